//! The signals that every worksheet has as an exercise, and the frame of its page.

use super::answer_key::AnswerKey;
use super::blanks::blank_tables;
use super::blanks_view::BlanksView;
use super::draw::Drawer;
use super::memory;
use super::prepared::{Prepared, Request};
use super::template::Template;
use crate::app::browser;
use crate::app::components::blocks::Blocks;
use crate::app::components::entry::{Entry, Label, Message, TextInput};
use crate::app::components::layout::{ContentHeading, Task};
use crate::app::components::words::{Rich, Words};
use crate::app::context::{Lessons, Page, Visits, always_differs};
use crate::app::document::Content;
use crate::app::link::answers::{self, MY, STUDENT, WITHIN};
use crate::app::link::{Link, Params};
use crate::app::pages::worksheets::background::Background;
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub struct Exercise {
    page: Page,
    lessons: Lessons,
    /// With the keys that the page's fields have.
    pub link: Memo<Params>,
    /// Without the typed answers, so that a keystroke in one solves nothing anew.
    pub problem_link: Memo<Params>,
    /// `None` if the link names no worksheet.
    pub template: Memo<Option<Template>>,
    prepared: Memo<Option<Background<Prepared>>>,
    pub(super) key: Memo<Option<AnswerKey>>,
    /// Whether the link says `answers=ask`.
    pub is_set: Memo<bool>,
}

impl Exercise {
    pub fn new(
        link: Memo<Params>,
        template: impl Fn(&Params) -> Option<Template> + Send + Sync + 'static,
    ) -> Self {
        let problem_link = Memo::new(move |_| {
            link.read().only(&|key| !answers::is_students(key) && key != WITHIN)
        });
        let template = Memo::new(move |_| template(&problem_link.read()));
        let request = Memo::new(move |_| {
            let student = browser::decomposed(link.read().get(STUDENT).unwrap_or_default());
            Request::of(&link.get().with(STUDENT, &student))
        });
        let prepare = move |_: Option<&_>| {
            let (template, request) = (template.get()?, request.get());
            Some(Background::start(async move { Prepared::of(&template, &request).await }))
        };
        let prepared = Memo::new_with_compare(prepare, always_differs);
        let exercise = Self {
            page: expect_context(),
            lessons: expect_context(),
            link,
            problem_link,
            template,
            prepared,
            key: Memo::new(move |_| prepared.read().as_ref()?.result()?.key().cloned()),
            is_set: Memo::new(move |_| answers::are_asked(&problem_link.read())),
        };
        let visits = expect_context::<Visits>();
        Effect::watch(
            move || exercise.page.arrivals.get(),
            move |_, _, _| untrack(|| exercise.recall(visits)),
            true,
        );
        exercise
    }

    /// `None` while it is being worked out, and without a range, so that the page does not wait for the key.
    pub fn prepared(self) -> Option<Arc<Prepared>> {
        self.template.read().as_ref().filter(|template| template.has_ranges())?;
        self.prepared.read().as_ref()?.result()
    }

    pub fn is_busy(self) -> bool {
        self.prepared.read().as_ref().is_some_and(|work| work.result().is_none())
    }

    /// The template, if it is an exercise of the lesson that is being given.
    fn in_lesson(self) -> Option<Template> {
        let is_exercise =
            self.lessons.playing.get().is_some() && answers::are_hidden(&self.link.read());
        self.template.get().filter(|_| is_exercise)
    }

    fn recall(self, visits: Visits) {
        let address = self.page.address;
        if let Some(template) = self.in_lesson() {
            address.correct(|| {
                address.edit(|link| memory::recall(&template, link, visits.has_returned()))
            });
        }
    }

    fn set_student(self, name: &str) {
        match untrack(|| self.in_lesson()) {
            Some(template) => {
                self.page.address.edit(|link| memory::change_student(&template, link, name))
            }
            None => self.page.address.set(STUDENT, name),
        }
    }

    /// An emptied answer keeps its key, and so its field.
    pub(super) fn set_answer(self, name: &str, text: &str) {
        self.page.address.edit(|link| link.set(&format!("{MY}{name}"), text));
        untrack(|| {
            self.in_lesson().inspect(|template| memory::keep_answers(template, &self.link.read()))
        });
    }

    /// A page's content as its slides have it.
    pub fn on_slides(self, mut content: Content) -> Content {
        let link = self.link.read();
        if let Some(key) = self.key.read().as_ref().filter(|_| answers::are_hidden(&link)) {
            content.document.answer.extend(blank_tables(key, &link));
        }
        content
    }
}

/// A worksheet off the projector. Its children are the controls, which a set exercise does not have.
#[component]
pub fn ExerciseLayout(
    exercise: Exercise,
    content: Memo<Content>,
    /// Whether the controls hold the task, so that it need not stand above them.
    #[prop(optional)]
    has_task_in_controls: bool,
    children: ChildrenFn,
) -> impl IntoView {
    let is_set = move || exercise.is_set.get();
    let leave = move |_| {
        exercise.page.address.go(&Link::bare(&untrack(|| exercise.page.address.link()).path).href())
    };
    let is_in_lesson = move || exercise.lessons.playing.get().is_some();
    view! {
        <div class="titled">
            <ContentHeading content />
            <Student exercise />
            <a href="#/worksheets">"All worksheets"</a>
        </div>
        <Show when=move || is_set() || !has_task_in_controls><Task content /></Show>
        <div class="workspace" class:set-exercise=is_set>
            <Show when=move || !is_set()><div class="controls">{children()}</div></Show>
            <div class="results">
                <BlanksView exercise />
                <Blocks content />
            </div>
        </div>
        <p class="actions leave" hidden=move || !is_set()>
            <Words text="Your answers are sent to no one, and only this tab keeps them. Hand in your work as your instructor asks." />
            <button type="button" hidden=is_in_lesson on:click=leave>"Leave the exercise"</button>
        </p>
    }
}

/// What the projector has beside a worksheet's slide. Its children are the controls, as off the projector.
#[component]
pub fn SlideControls(exercise: Exercise, children: ChildrenFn) -> impl IntoView {
    view! {
        <Student exercise />
        <BlanksView exercise />
        <Show when=move || !exercise.is_set.get()>{children()}</Show>
    }
}

/// The field for the name that draws from the ranges, and a warning if few draws work.
#[component]
fn Student(exercise: Exercise) -> impl IntoView {
    let name = move || exercise.link.read().get(STUDENT).unwrap_or_default().to_owned();
    let entry = Entry::new(STUDENT, name, move |name| exercise.set_student(&name), || None);
    let has_ranges = move || exercise.template.read().as_ref().is_some_and(Template::has_ranges);
    let survey = move |_: Option<&_>| {
        let template = exercise.template.get().filter(Template::has_ranges)?;
        Some(Background::start(async move { Drawer::new(&template).await.warning().await }))
    };
    let survey = Memo::new_with_compare(survey, always_differs);
    let warning = Memo::new(move |_| survey.read().as_ref()?.result()?.as_ref().clone());
    let is_surveying = move || survey.read().as_ref().is_some_and(|work| work.result().is_none());
    view! {
        <Show when=move || has_ranges() || !entry.text.read().is_empty()>
            <div class="student" aria-busy=move || is_surveying().then_some("true")>
                <Label entry text="Numbers for" />
                <TextInput entry attr:placeholder="name or number" />
                <small hidden=has_ranges><Words text="This problem has no range, so it is the same for everyone." /></small>
                <Message entry />
                {move || warning.get().map(|text| view! { <p role="alert"><Rich text /></p> })}
            </div>
        </Show>
    }
}
