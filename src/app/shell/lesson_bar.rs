//! The caption at the foot of the screen while a lesson is being given.

use crate::app::components::words::LiveWords;
use crate::app::context::Lessons;
use leptos::prelude::*;

#[component]
pub fn LessonBar() -> impl IntoView {
    let lessons = expect_context::<Lessons>();
    let index = move || lessons.playing.get().unwrap_or_default();
    let count = move || lessons.open.read().views.len();
    let caption = move || {
        lessons.open.read().views.get(index()).map(|view| view.caption.clone()).unwrap_or_default()
    };
    view! {
        <Show when=move || lessons.playing.get().is_some()>
            <section class="lesson-bar" aria-label="Lesson">
                <p aria-live="polite"><LiveWords text=caption /></p>
                <div class="actions">
                    <LiveWords text=move || format!("{} of {}", index() + 1, count()) />
                    <button type="button" disabled=move || index() == 0 on:click=move |_| lessons.step(-1)>"Back"</button>
                    <button type="button" disabled=move || index() + 1 == count() on:click=move |_| lessons.step(1)>"Next"</button>
                    <button type="button" on:click=move |_| lessons.playing.set(None)>"End"</button>
                </div>
            </section>
        </Show>
    }
}
