//! The fold in which a worksheet or a lesson is set as homework.

use super::assignment::{Task, as_exercise, as_homework, description};
use super::class_field::{ClassField, KEPT_LIST};
use super::class_list::{ClassList, Reading};
use super::drawing::Drawing;
use super::key_file::{self, Problems};
use super::paper_view::{Paper, Papers};
use crate::app::browser::{self, download, tab_storage};
use crate::app::components::entry::{Entry, Label, Message, TextInput};
use crate::app::components::progress::Progress;
use crate::app::components::words::{LiveWords, Rich, Words};
use crate::app::context::{Lessons, Notices, Page, Preferences, Screen, Visits, always_differs};
use crate::app::link::answers::WITHIN;
use crate::app::link::lesson::View;
use crate::app::pages::worksheets::background::Background;
use crate::app::pages::worksheets::exercise::{USUAL_TOLERANCE, tolerance};
use leptos::prelude::*;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use web_sys::Element;

const NO_SECRET: &str = "Steamlab runs in the student’s browser, so it can keep no secret: anyone can get the answers from the link. \
    Use it for practice, or for homework that you mark from the key, and not for an exam.";

/// Its content is built only once it is opened.
#[component]
fn HomeworkFold(#[prop(optional)] starts_open: bool, children: ChildrenFn) -> impl IntoView {
    let (is_open, set_open) = signal(starts_open);
    let follow = move |event| set_open.set(event_target::<Element>(&event).has_attribute("open"));
    view! {
        <details class="fold homework" open=starts_open on:toggle=follow>
            <summary>"Set as homework"</summary>
            <Show when=move || is_open.get()>{children()}</Show>
        </details>
    }
}

#[component]
pub fn SheetAsHomework() -> impl IntoView {
    let page = expect_context::<Page>();
    let visits = expect_context::<Visits>();
    let link = move || {
        page.params.track();
        page.notation.track();
        as_exercise(visits.shared_link())
    };
    let content = move || {
        let within = Entry::new(
            WITHIN,
            move || page.params.read().get(WITHIN).unwrap_or(USUAL_TOLERANCE).to_owned(),
            move |text| page.address.edit(|params| params.set(WITHIN, &text)),
            move || tolerance(&page.params.read()).err(),
        );
        view! {
            <p><Words text="Type a range into any field, such as 400..550 by 10, and each student’s name draws a value from it. For several problems, choose Present, then Lessons, and add each to a new lesson." /></p>
            <div class="field">
                <Label entry=within text="Tolerance, %" />
                <TextInput entry=within />
                <Message entry=within />
            </div>
            <Homework
                tasks=Memo::new(move |_| Task::all(&[View::new(link(), "")]))
                title=Signal::stored(String::new())
                url=Callback::new(move |()| browser::url_of(&link().href()))
            />
        }
    };
    view! { <HomeworkFold starts_open=page.params.read_untracked().get(WITHIN).is_some()>{content()}</HomeworkFold> }
}

/// A lesson from someone else's link has none, so that the key is not one click away for its students.
#[component]
pub fn LessonAsHomework() -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let is_own = move || lessons.shelf.lists.read().is_saved(&lessons.open.read().id);
    let content = move || {
        let tasks = Memo::new(move |_| Task::all(&lessons.open.read().views));
        let survey = move |_: Option<&_>| Background::start(warnings(tasks.get()));
        let survey = Memo::new_with_compare(survey, always_differs);
        let warnings = Memo::new(move |_| {
            survey.read().result().map(|found| found.to_vec()).unwrap_or_default()
        });
        let summary = move || match tasks.read().len() {
            0 => "Add a worksheet to this lesson, and it becomes an exercise.",
            _ => "In the link for the class, each worksheet is an exercise, and shows no answers.",
        };
        view! {
            <p><LiveWords text=summary /></p>
            <For each=move || warnings.get() key=String::clone let:text><p role="alert"><Rich text /></p></For>
            <Show when=move || !tasks.read().is_empty()>
                <Homework
                    tasks
                    title=Signal::derive(move || lessons.open.read().title.clone())
                    url=Callback::new(move |()| Lessons::url_of(as_homework(&lessons.open.read())))
                />
            </Show>
        }
    };
    view! { <Show when=is_own><HomeworkFold>{content()}</HomeworkFold></Show> }
}

async fn warnings(tasks: Vec<Task>) -> Vec<String> {
    let mut warnings = Vec::new();
    for task in &tasks {
        warnings.extend(task.warnings().await);
    }
    warnings
}

#[component]
fn Homework(
    tasks: Memo<Vec<Task>>,
    title: Signal<String>,
    url: Callback<(), String>,
) -> impl IntoView {
    let notices = expect_context::<Notices>();
    let preferences = expect_context::<Preferences>();
    let screen = expect_context::<Screen>();
    let (pasted, reading) = (
        RwSignal::new(tab_storage::load(KEPT_LIST).unwrap_or_default()),
        RwSignal::new(Reading::default()),
    );
    let class = Memo::new(move |_| ClassList::read(&pasted.read(), reading.get()));
    let students = move || class.get().ok().filter(|class| !class.students.is_empty());
    let drawing = Drawing::new();
    // A key for the earlier problems or the earlier class would pass for the present one.
    Effect::watch(move || (tasks.track(), class.track()), move |_, _, _| drawing.stop(), false);

    let download = move |_| {
        let (Some(class), tasks) = (students(), tasks.get()) else { return };
        let drawn = Rc::new(RefCell::new(Vec::new()));
        let save = {
            let (tasks, class, drawn) = (tasks.clone(), class.clone(), drawn.clone());
            move || {
                download::save_csv(
                    "key",
                    &key_file::csv(
                        &tasks,
                        &class,
                        &drawn.borrow(),
                        untrack(|| preferences.notation()).decimal,
                    ),
                )
            }
        };
        drawing.start(tasks, &class, move |_, problems| drawn.borrow_mut().push(problems), save);
    };
    let (papers, shows_papers) = (RwSignal::new(Vec::new()), RwSignal::new(false));
    let print = move |_| {
        let (Some(class), tasks) = (students(), tasks.get()) else { return };
        let names: Vec<String> =
            class.students.iter().map(|student| student.name.clone()).collect();
        screen.set_projector(false);
        shows_papers.set(true);
        let add = {
            let tasks = tasks.clone();
            move |index: usize, problems: Problems| {
                papers.write().push(Arc::new(Paper::new(&names[index], &tasks, &problems)))
            }
        };
        drawing.start(tasks, &class, add, || {});
    };
    let close = Callback::new(move |()| {
        drawing.stop();
        shows_papers.set(false);
        papers.set(Vec::new());
    });
    let status = move || {
        view! {
            <Show when=move || drawing.is_running.get()><Progress task=drawing.progress on_cancel=close /></Show>
            {move || drawing.failure.get().map(|text| view! { <p role="alert"><Rich text /></p> })}
        }
    };
    let is_idle = move || !drawing.is_running.get();
    let is_unready = move || !is_idle() || students().is_none();
    view! {
        <p><LiveWords text=move || description(&tasks.read()) /></p>
        <p class="actions"><button type="button" on:click=move |_| notices.copy(untrack(|| url.run(())))>"Copy the link for the class"</button></p>
        <p class="note"><Words text=NO_SECRET /></p>
        <ClassField pasted reading class />
        <p class="actions">
            <button type="button" disabled=is_unready on:click=download><Words text="Download the key" /></button>
            <button type="button" disabled=is_unready on:click=print>"Print the sheets"</button>
        </p>
        <Show when=move || shows_papers.get() fallback=status>
            <Papers papers title is_complete=Signal::derive(move || is_idle() && drawing.failure.read().is_none()) on_close=close>{status()}</Papers>
        </Show>
    }
}
