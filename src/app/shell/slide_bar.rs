//! The foot of the projector and of a lesson: the caption, the way on, and the one button for all else.

use super::clicker::Clicker;
use crate::app::components::choices::Select;
use crate::app::components::words::LiveWords;
use crate::app::context::{Lessons, Screen, Slides};
use leptos::prelude::*;

#[component]
pub fn SlideBar(clicker: Clicker) -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let screen = expect_context::<Screen>();
    let caption = move || {
        let index = lessons.playing.get()?;
        Some(lessons.open.read().views.get(index)?.caption.clone())
    };
    let place = move || match clicker.place() {
        (_, 0) => String::new(),
        (index, count) => format!("{} of {count}", index + 1),
    };
    let step = move |by: isize, name: &'static str, sign: &'static str| {
        view! {
            <button
                type="button"
                class="repeats"
                aria-label=name
                title=name
                aria-disabled=move || (!clicker.can_step(by)).then_some("true")
                on:click=move |_| clicker.step(by)
            >
                {sign}
            </button>
        }
    };
    let is_slide_alone = move || screen.projector.get() && !screen.shows_controls.get();
    view! {
        <Show when=move || clicker.is_in_use()>
            <section
                class="slide-bar"
                class:lesson=move || clicker.is_in_lesson()
                aria-label=move || if clicker.is_in_lesson() { "Lesson" } else { "Slides" }
            >
                <p aria-live="polite"><LiveWords text=move || caption().unwrap_or_default() /></p>
                <div class="actions">
                    <Show when=move || screen.shows_controls.get()><SlideMenu /></Show>
                    {step(-1, "Back", "‹")}
                    <LiveWords text=place />
                    {step(1, "Next", "›")}
                    <button type="button" hidden=screen.projector on:click=move |_| screen.set_projector(true)>"Projector"</button>
                    <button
                        type="button"
                        hidden=move || is_slide_alone() || !clicker.is_in_lesson()
                        on:click=move |_| lessons.playing.set(None)
                    >
                        "End the lesson"
                    </button>
                    <button type="button" hidden=move || !screen.shows_controls.get() on:click=move |_| screen.set_projector(false)>
                        "Leave the projector"
                    </button>
                    <button
                        type="button"
                        hidden=move || !screen.projector.get()
                        aria-expanded=move || screen.shows_controls.get().to_string()
                        on:click=move |_| screen.shows_controls.update(|shown| *shown = !*shown)
                    >
                        "Controls"
                    </button>
                </div>
            </section>
        </Show>
    }
}

/// Goes straight to any slide of the page.
#[component]
fn SlideMenu() -> impl IntoView {
    let slides = expect_context::<Slides>();
    let options = Memo::new(move |_| slides.outline.read().slides.clone());
    let value = Signal::derive(move || slides.current_id().unwrap_or_default());
    let on_change = Callback::new(move |id: String| slides.show(&id));
    move || {
        let options = options.get();
        (options.len() > 1)
            .then(|| view! { <Select label="Slide of this page" options value on_change /> })
    }
}
