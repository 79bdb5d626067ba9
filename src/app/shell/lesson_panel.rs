//! The panel in which lessons are chosen and made. It stays open while the user collects views.

use super::present_view::present_view;
use crate::app::browser;
use crate::app::components::keep_file::KeepFile;
use crate::app::components::later::from_later_part;
use crate::app::components::words::{LiveWords, Words};
use crate::app::context::{Lessons, Notices, Preferences, Screen, Slides, Visits};
use crate::app::link::lesson::{LONGEST_TEXT, Lesson, MOST_VIEWS};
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
    let preferences = expect_context::<Preferences>();
    let screen = expect_context::<Screen>();
    let count = move || lessons.open.read().views.len();
    // Whether the line that comes next is that of a view just added.
    let is_caption_wanted = StoredValue::new(false);
    let add = move |_| {
        let index = count();
        lessons.edit(|lesson| lesson.views.push(present_view(visits, slides, preferences)));
        if count() > index {
            is_caption_wanted.set_value(true);
        }
    };
    let start = move |_| {
        is_open.set(false);
        screen.shows_controls.set(false);
        lessons.show(0);
    };
    view! {
        <Shelf />
        <label>
            "Title"
            <input
                type="text"
                maxlength=LONGEST_TEXT
                prop:value=move || lessons.open.read().title.clone()
                on:input=move |event| lessons.edit(|lesson| lesson.title = event_target_value(&event))
            />
        </label>
        <div class="actions">
            <button type="button" on:click=add>"Add this view"</button>
            <button type="button" disabled=move || count() == 0 on:click=start>"Start"</button>
            <button type="button" disabled=move || count() == 0 on:click=move |_| notices.copy(browser::url_of(&lessons.href()))>
                "Copy the lesson’s link"
            </button>
            <button type="button" disabled=move || count() == 0 on:click=move |_| lessons.is_on_paper.set(true)>
                "Print the lesson"
            </button>
        </div>
        <ol>
            <For each=move || 0..count() key=|index| *index let:index>
                <ViewLine index is_new=is_caption_wanted.try_update_value(std::mem::take).unwrap_or_default() />
            </For>
        </ol>
        <p>
            <Words text=format!("Go to any page, figure or slide, and add it. A lesson holds up to {MOST_VIEWS} views. PageDown and PageUp, or a clicker, step through them.") />
        </p>
        <KeepFile />
    }
}

/// The tour and the user's own lessons.
#[component]
fn Shelf() -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let choose = move |lesson| {
        lessons.playing.set(None);
        lessons.open.set(lesson);
    };
    let button = move |lesson: Lesson| {
        let title = if lesson.title.trim().is_empty() {
            "Untitled".to_owned()
        } else {
            lesson.title.clone()
        };
        let is_open = *lessons.open.read() == lesson;
        view! { <button type="button" aria-pressed=is_open.to_string() on:click=move |_| choose(lesson.clone())><Words text=title /></button> }
    };
    let is_saved = move || lessons.saved.read().contains(&lessons.open.read());
    view! {
        <div class="shelf">
            {move || std::iter::once(Lesson::tour()).chain(lessons.saved.get()).map(button).collect_view()}
        </div>
        <div class="actions">
            <button type="button" on:click=move |_| choose(Lesson { title: "My lesson".to_owned(), views: Vec::new() })>
                "New lesson"
            </button>
            <button type="button" on:click=move |_| if is_saved() { lessons.forget() } else { lessons.edit(|_| {}) }>
                <LiveWords text=move || if is_saved() { "Delete this lesson" } else { "Keep a copy" } />
            </button>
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
    let swap = move |other: usize| lessons.edit(|lesson| lesson.views.swap(index, other));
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
                on:input=move |event| lessons.edit(|lesson| lesson.views[index].caption = event_target_value(&event))
                on:keydown=keep_one_paragraph
            ></textarea>
            <div class="actions">
                <button type="button" aria-label=format!("Show view {number}") on:click=move |_| lessons.show(index)>"Show"</button>
                <button type="button" aria-label=format!("Move view {number} up") disabled=index == 0 on:click=move |_| swap(index - 1)>"↑"</button>
                <button type="button" aria-label=format!("Move view {number} down") disabled=is_last on:click=move |_| swap(index + 1)>"↓"</button>
                <button type="button" aria-label=format!("Remove view {number}") on:click=move |_| lessons.edit(|lesson| drop(lesson.views.remove(index)))>
                    "Remove"
                </button>
            </div>
        </li>
    }
}
