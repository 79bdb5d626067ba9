//! The panel in which lessons are chosen and made. It stays open while the user collects views.

use super::present_view::{figure_with_open_menu, present_view};
use crate::app::browser;
use crate::app::components::keep_file::KeepFile;
use crate::app::components::later::from_later_part;
use crate::app::components::words::{LiveWords, Words};
use crate::app::context::{Lessons, Notices, Screen, Slides, Visits};
use crate::app::link::answers;
use crate::app::link::lesson::{LONGEST_TEXT, Lesson, MOST_VIEWS, View};
use crate::app::pages::LessonAsHomework;
use leptos::prelude::*;
use leptos::{ev, html};

#[component]
pub fn LessonPanel(is_open: RwSignal<bool>) -> impl IntoView {
    view! {
        <aside class="lesson-panel" aria-label="Lessons">
            <div class="actions">
                <h2>"Lessons"</h2>
                <button type="button" on:click=move |_| is_open.set(false)>"Close"</button>
            </div>
            {from_later_part(move |part| (part.lessons)(is_open))}
        </aside>
    }
}

/// What the panel holds.
#[component]
pub fn LessonEditor(is_open: RwSignal<bool>) -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let visits = expect_context::<Visits>();
    let notices = expect_context::<Notices>();
    let slides = expect_context::<Slides>();
    let screen = expect_context::<Screen>();
    let count = move || lessons.open.read().views.len();
    // Whether the line that comes next is that of a view just added.
    let is_caption_wanted = StoredValue::new(false);
    // A menu closes between the press and the click.
    let singled_out = StoredValue::new(None);
    let add = move |_| {
        let index = count();
        let figure = singled_out.write_value().take().or_else(figure_with_open_menu);
        lessons.edit(|lesson| lesson.views.push(present_view(visits, slides, figure)));
        if count() > index {
            is_caption_wanted.set_value(true);
            visits.caution().inspect(|caution| notices.warn(caution));
        }
    };
    let copy = move |_| {
        notices.copy(Lessons::url_of(lessons.open.get_untracked()));
        if lessons.open.read().views.iter().any(|view| answers::are_hidden(&view.target().params)) {
            notices.warn("A link keeps no secret, so anyone can show its hidden answers. Do not use it for an exam.");
        }
        if let Some(index) = lessons.open.read().views.iter().position(View::needs_file) {
            notices.warn(&format!(
                "The data of view {} do not travel with the lesson, so send their file as well.",
                index + 1
            ));
        }
    };
    let start = move |_| {
        is_open.set(false);
        notices.hide_undo();
        screen.set_projector(true);
        lessons.show(0);
    };
    view! {
        <Shelf />
        <label>
            "Title"
            <input
                type="text"
                id="lesson-title"
                maxlength=LONGEST_TEXT
                prop:value=move || lessons.open.read().title.clone()
                on:input=move |event| lessons.edit(|lesson| lesson.title = event_target_value(&event))
            />
        </label>
        <div class="actions">
            <button type="button" on:pointerdown=move |_| singled_out.set_value(figure_with_open_menu()) on:click=add>"Add this view"</button>
            <button type="button" disabled=move || count() == 0 on:click=start>"Start"</button>
            <button type="button" disabled=move || count() == 0 on:click=copy>
                "Copy the lesson’s link"
            </button>
            <button type="button" disabled=move || count() == 0 on:click=move |_| lessons.is_on_paper.set(true)>
                "Print the lesson"
            </button>
        </div>
        <LessonAsHomework />
        <ol>
            <For each=move || 0..count() key=|index| *index let:index>
                <ViewLine index is_new=is_caption_wanted.try_update_value(std::mem::take).unwrap_or_default() />
            </For>
        </ol>
        <p>
            <Words text=format!("Go to any page, figure or slide, and add it. A lesson holds up to {MOST_VIEWS} views. A clicker or the arrow keys step through them.") />
        </p>
        <KeepFile />
    }
}

/// The tour and the user's own lessons.
#[component]
fn Shelf() -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let lists = lessons.shelf.lists;
    let button = move |lesson: Lesson| {
        let id = StoredValue::new(lesson.id);
        let name = move || {
            lists.read().find(&id.read_value()).unwrap_or_else(Lesson::tour).name().to_owned()
        };
        let is_guest = move || lists.read().guests.iter().any(|guest| guest.id == *id.read_value());
        let is_open = move || (lessons.open.read().id == *id.read_value()).to_string();
        view! {
            <button type="button" aria-pressed=is_open on:click=move |_| lessons.choose(&id.read_value())>
                <LiveWords text=name /> <small hidden=move || !is_guest()>" for this visit only"</small>
            </button>
        }
    };
    let all = move || [vec![Lesson::tour()], lists.read().all()].concat();
    let is_saved = move || lists.read().is_saved(&lessons.open.read().id);
    let begin = move |_| {
        lessons.begin();
        browser::focus_soon("#lesson-title".to_owned());
    };
    let delete = move |_| {
        lessons.delete();
        browser::focus_soon("#undo".to_owned());
    };
    view! {
        <div class="shelf"><For each=all key=|lesson| lesson.id.clone() children=button /></div>
        <div class="actions">
            <button type="button" on:click=begin>"New lesson"</button>
            <button type="button" hidden=is_saved on:click=move |_| lessons.edit(|_| {})>"Keep a copy"</button>
            <button type="button" hidden=move || lessons.open.read().is_tour() on:click=delete>"Delete this lesson"</button>
        </div>
    }
}

/// A new line takes the focus with its caption selected, so that typing replaces that.
#[component]
fn ViewLine(index: usize, is_new: bool) -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let field = NodeRef::<html::Textarea>::new();
    Effect::new(move || {
        if let Some(field) = field.get().filter(|_| is_new) {
            let _ = field.focus();
            field.select();
        }
    });
    let number = index + 1;
    let caption = move || {
        lessons.open.read().views.get(index).map(|view| view.caption.clone()).unwrap_or_default()
    };
    let is_last = move || number >= lessons.open.read().views.len();
    // Another tab may just have removed a view.
    let swap = move |other: usize| {
        lessons.edit(|lesson| {
            if index.max(other) < lesson.views.len() {
                lesson.views.swap(index, other);
            }
        });
    };
    let write = move |event| {
        lessons.edit(|lesson| {
            if let Some(view) = lesson.views.get_mut(index) {
                view.caption = event_target_value(&event);
            }
        });
    };
    // A slide would not show a line break.
    let keep_one_paragraph = |event: ev::KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
        }
    };
    view! {
        <li>
            <textarea
                node_ref=field
                rows=3
                aria-label=format!("Caption of view {number}")
                maxlength=LONGEST_TEXT
                prop:value=caption
                on:input=write
                on:keydown=keep_one_paragraph
            ></textarea>
            <div class="actions">
                <button type="button" aria-label=format!("Show view {number}") on:click=move |_| lessons.show(index)>"Show"</button>
                <button type="button" aria-label=format!("Move view {number} up") disabled=index == 0 on:click=move |_| swap(index - 1)>"↑"</button>
                <button type="button" aria-label=format!("Move view {number} down") disabled=is_last on:click=move |_| swap(index + 1)>"↓"</button>
                <button type="button" aria-label=format!("Remove view {number}") on:click=move |_| lessons.remove_view(index)>
                    "Remove"
                </button>
            </div>
        </li>
    }
}
