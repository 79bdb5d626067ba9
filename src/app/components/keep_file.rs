//! The user's formulas and lessons as a file, since a browser may clear its storage.

use super::layout::Refusal;
use crate::app::browser::stored::{Flaw, Stored};
use crate::app::browser::{download, storage};
use crate::app::context::{Formulas, Lessons, Notices};
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::HtmlInputElement;

/// Room for some dozens of lessons, each at its limits.
const MOST_BYTES: u64 = 100_000_000;

async fn read(
    file: gloo_file::File,
    formulas: Formulas,
    lessons: Lessons,
) -> Result<Stored, String> {
    if file.size() > MOST_BYTES {
        return Err("It is larger than 100 MB.".to_owned());
    }
    let text = gloo_file::futures::read_as_text(&file)
        .await
        .map_err(|_| "The browser could not read it.")?;
    let stored = storage::read(&text).map_err(|flaw| flaw.to_string())?;
    if stored.formulas.is_empty() && stored.lessons.is_empty() {
        return Err(stored.left_out().unwrap_or("It holds no formula and no lesson.".to_owned()));
    }
    let fits = formulas.shelf.has_room_for(&stored.formulas)
        && lessons.shelf.has_room_for(&stored.lessons);
    fits.then_some(stored).ok_or(Flaw::TooMany.to_string())
}

/// Adds a file's formulas and lessons to the user's, and says what has become of them.
fn add(stored: Stored, formulas: Formulas, lessons: Lessons, notices: Notices) {
    notices.say(&format!(
        "Loaded. Formulas: {}. Lessons: {}.",
        stored.formulas.len(),
        stored.lessons.len()
    ));
    if let Some(flaws) = stored.left_out() {
        notices.warn(&format!("Not all of the file can be read. {flaws}"));
    }
    let of_formulas = stored.formulas.into_iter().map(|formula| formulas.add(formula));
    let of_lessons = stored.lessons.into_iter().map(|lesson| lessons.add(lesson));
    let unsaved: Vec<_> = of_formulas.chain(of_lessons).filter_map(Result::err).collect();
    for alike in unsaved.chunk_by(|a, b| a == b) {
        alike[0].report(&format!("{} from the file", alike.len()), notices);
    }
}

#[component]
pub fn KeepFile() -> impl IntoView {
    let formulas = expect_context::<Formulas>();
    let lessons = expect_context::<Lessons>();
    let notices = expect_context::<Notices>();
    let refusal = RwSignal::new(String::new());
    let save = move |_| {
        let stored =
            Stored::of(formulas.shelf.lists.read().all(), lessons.shelf.lists.read().all());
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
            let outcome = read(file.into(), formulas, lessons).await;
            let message = outcome.map(|stored| add(stored, formulas, lessons, notices)).err();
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
