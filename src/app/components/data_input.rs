//! Where the user gives a spreadsheet: pasted, typed, opened or dropped.

use super::entry::{Entry, Label, TextArea};
use super::unpacker::UnpackerStatus;
use super::user_data::UserData;
use super::words::{LiveWords, Words};
use crate::app::browser;
use crate::app::context::Notices;
use crate::app::link::keys::LONGEST_CELLS;
use crate::app::reports::file_reading::FileReading;
use crate::tables::reading::limits::MAX_BYTES;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_event_listener::use_event_listener;
use web_sys::{ClipboardEvent, DragEvent, FileList, HtmlInputElement};

const PASTED: &str = "the pasted cells";

fn open(files: Option<FileList>, data: UserData, notices: Notices) {
    let Some(file) = files.and_then(|files| files.get(0)).map(gloo_file::File::from) else {
        return;
    };
    spawn_local(async move {
        if file.size() > MAX_BYTES as u64 {
            return data.use_file(file.name(), None);
        }
        match gloo_file::futures::read_as_bytes(&file).await {
            Ok(bytes) => data.use_file(file.name(), Some(bytes)),
            Err(_) => notices.say("The browser could not read that file."),
        }
    });
}

/// `on_drop` brings up the part of the page that uses a dropped file.
pub fn accept_drops(data: UserData, on_drop: impl Fn() + 'static) {
    let notices = expect_context::<Notices>();
    let has_files = |event: &DragEvent| {
        event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    let _ = use_event_listener(window(), ev::dragover, move |event| {
        if has_files(&event) {
            event.prevent_default();
            browser::set_root_class("dropping", true);
        }
    });
    let _ =
        use_event_listener(window(), ev::dragleave, |_| browser::set_root_class("dropping", false));
    let _ = use_event_listener(window(), ev::drop, move |event| {
        browser::set_root_class("dropping", false);
        if has_files(&event) {
            event.prevent_default();
            on_drop();
            open(event.data_transfer().and_then(|data| data.files()), data, notices);
        }
    });
}

#[component]
pub fn DataInput(data: UserData, reading: Memo<Option<FileReading>>) -> impl IntoView {
    let notices = expect_context::<Notices>();
    data.follow_travel(reading);
    let entry =
        Entry::new("cells", move || data.cells.get(), move |text| data.type_in(text), || None)
            .unlimited();
    // A longer paste is taken like a file, since a text box that large is slow.
    let paste = move |event: ClipboardEvent| {
        let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        if let Some(text) = pasted.filter(|text| text.len() > LONGEST_CELLS) {
            event.prevent_default();
            data.use_file(PASTED.to_owned(), Some(text.into_bytes()));
        }
    };
    let pick = move |event| {
        let input: HtmlInputElement = event_target(&event);
        open(input.files(), data, notices);
        // Lets the same file be chosen again after it was edited.
        input.set_value("");
    };
    let source = move || {
        data.file
            .get()
            .map(|file| format!("Using {}. Typing in the box replaces it.", file.name))
            .unwrap_or_default()
    };
    view! {
        <div class="data-input" on:paste=paste>
            <Label entry text="Paste cells, with a header row" />
            <TextArea entry rows=5 />
            <label>
                <Words text="Or open or drop a file: xlsx, xls, ods or CSV " />
                <input type="file" accept=".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt,.dat,text/*" on:change=pick />
            </label>
            <p id=entry.message_id()><LiveWords text=source /></p>
        </div>
        <UnpackerStatus unpacker=data.unpacker />
    }
}
