//! The user's formulas and lessons as a file, since a browser may clear its storage.

use super::layout::Refusal;
use crate::app::browser::stored::Stored;
use crate::app::browser::{download, storage};
use crate::app::context::{Formulas, Lessons, Notices};
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::HtmlInputElement;

/// Room for every lesson and formula at its limit.
const MOST_BYTES: u64 = 8_000_000;

/// Adds a file's formulas and lessons to the stored ones, and says what it held.
async fn load(
    file: gloo_file::File,
    formulas: Formulas,
    lessons: Lessons,
) -> Result<String, String> {
    if file.size() > MOST_BYTES {
        return Err("It is larger than 8 MB.".to_owned());
    }
    let text = gloo_file::futures::read_as_text(&file)
        .await
        .map_err(|_| "The browser could not read it.")?;
    let stored = storage::read(&text).map_err(|flaw| flaw.to_string())?;
    if stored.formulas.is_empty() && stored.lessons.is_empty() {
        return Err("It holds no formula and no lesson.".to_owned());
    }
    stored
        .lessons
        .iter()
        .try_for_each(|lesson| lessons.check(lesson))
        .map_err(|flaw| flaw.to_string())?;
    let all_formulas = Formulas::merged(&stored.formulas)?;
    lessons.store(Lessons::merged(&stored.lessons))?;
    formulas.store_all(all_formulas).ok_or("This browser’s storage is blocked or full.")?;
    if let Some(lesson) = stored.lessons.last() {
        lessons.playing.set(None);
        lessons.open.set(lesson.clone());
    }
    Ok(format!("Loaded. Formulas: {}. Lessons: {}.", stored.formulas.len(), stored.lessons.len()))
}

#[component]
pub fn KeepFile() -> impl IntoView {
    let formulas = expect_context::<Formulas>();
    let lessons = expect_context::<Lessons>();
    let notices = expect_context::<Notices>();
    let refusal = RwSignal::new(String::new());
    let save = move |_| {
        let open = lessons.open.get();
        let mut stored = Stored::of_formulas(formulas.lists.read().all());
        stored.lessons = Lessons::merged(&Vec::from_iter(open.is_worth_keeping().then_some(open)));
        if stored.formulas.is_empty() && stored.lessons.is_empty() {
            return notices.say("There is nothing to save yet.");
        }
        download::save_text(
            "formulas-and-lessons.json",
            "application/json",
            &storage::to_json(&stored),
        );
    };
    let open = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // So that the same file can be chosen again.
        input.set_value("");
        spawn_local(async move {
            let outcome = load(file.into(), formulas, lessons).await;
            let message = outcome.map(|loaded| notices.say(&loaded)).err();
            refusal.try_set(
                message
                    .map(|why| format!("The file was not loaded. {why} What you had is unchanged."))
                    .unwrap_or_default(),
            );
        });
    };
    view! {
        <div class="actions keep-file">
            <small>"A browser may clear what it stores. Safari does after seven days without a visit."</small>
            <button type="button" on:click=save>"Save formulas and lessons to a file"</button>
            <label>"Load such a file " <input type="file" accept=".json,application/json" on:change=open /></label>
        </div>
        {move || Some(refusal.get()).filter(|message| !message.is_empty()).map(|message| view! { <Refusal message /> })}
    }
}
