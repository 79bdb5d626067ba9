//! A spreadsheet from the user: pasted, typed, opened or dropped.

use super::entry::{Entry, Label, TextArea};
use super::unpacker::{Unpacked, Unpacker, UnpackerStatus};
use super::words::{LiveWords, Words};
use crate::app::browser;
use crate::app::context::{File, Notices, Page, UnlinkedData};
use crate::app::form::file_form;
use crate::app::reports::file_reading::Opened;
use crate::tables::Error;
use crate::tables::reading::book::Book;
use crate::tables::reading::limits::MAX_BYTES;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_event_listener::use_event_listener;
use std::sync::Arc;
use web_sys::{ClipboardEvent, DragEvent, FileList, HtmlInputElement};

/// Cells up to this length travel in the link, as the key `cells`.
const LINKED: usize = 2000;
/// A longer paste is taken like a file, since a text box that large is slow.
const EDITABLE: usize = 100_000;

/// The user's data, which the page owns so that they outlast the component.
#[derive(Clone, Copy)]
pub struct UserData {
    page: Page,
    /// The page's name, under which its data are kept.
    name: &'static str,
    kept: UnlinkedData,
    notices: Notices,
    cells: RwSignal<String>,
    /// A file or a long paste. It stands in for the cells until they are edited.
    file: RwSignal<Option<File>>,
    unpacker: Unpacker,
    /// `None` while there are no data, or a workbook is still being opened.
    pub opened: Memo<Option<Opened>>,
}

impl UserData {
    /// `on_drop` brings up the part of the page that uses a dropped file.
    pub fn new(name: &'static str, example: &str, on_drop: Callback<()>) -> Self {
        let page = expect_context::<Page>();
        let linked = Memo::new(move |_| page.value("cells"));
        let kept = expect_context::<UnlinkedData>();
        let (cells, file) = match linked.get_untracked() {
            cells if !cells.is_empty() => (cells, None),
            _ => (kept.cells(name).unwrap_or_else(|| example.to_owned()), kept.file(name)),
        };
        let (cells, file) = (RwSignal::new(cells), RwSignal::new(file));
        let opening = Memo::new(move |_| file_form::opening_keys(&page.params.read()));
        let unpacker = Unpacker::new(file);
        let opened = Memo::new(move |_| {
            let options = file_form::options(&opening.read(), &[]).decoder(browser::decode);
            match (unpacker.state(), file.get()) {
                (Some(Unpacked::Done(sheets)), _) => {
                    Some(sheets.map(|sheets| Book::of_workbook(&sheets, &options)))
                }
                (Some(_), _) => None,
                (_, Some(File { bytes: Some(bytes), .. })) => {
                    Some(Ok(Book::of_text(&bytes, &options)))
                }
                (_, Some(File { bytes: None, .. })) => Some(Err(Error::TooLarge.to_string())),
                (_, None) => cells.with(|text| {
                    (!text.trim().is_empty()).then(|| Ok(Book::of_text(text.as_bytes(), &options)))
                }),
            }
        });
        let data =
            Self { page, name, kept, notices: expect_context(), cells, file, unpacker, opened };
        // Back, or another link, brings other cells.
        Effect::new(move || {
            let linked = linked.get();
            let is_in_use = linked == cells.get_untracked() && file.read_untracked().is_none();
            if !linked.is_empty() && !is_in_use {
                data.use_cells(linked);
            }
        });
        data.accept_drops(on_drop);
        data
    }

    fn accept_drops(self, on_drop: Callback<()>) {
        let has_files = |event: &DragEvent| {
            event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
        };
        let _ = use_event_listener(window(), ev::dragover, move |event| {
            if has_files(&event) {
                event.prevent_default();
                browser::set_root_class("dropping", true);
            }
        });
        let _ = use_event_listener(window(), ev::dragleave, |_| {
            browser::set_root_class("dropping", false)
        });
        let _ = use_event_listener(window(), ev::drop, move |event| {
            browser::set_root_class("dropping", false);
            if has_files(&event) {
                event.prevent_default();
                on_drop.run(());
                self.open(event.data_transfer().and_then(|data| data.files()));
            }
        });
    }

    /// What was chosen for other data must not be applied to these.
    fn forget_choices(self) {
        self.page.address.edit(|params| params.retain(|key| !key.starts_with(file_form::PREFIX)));
    }

    fn use_cells(self, text: String) {
        self.cells.set(text);
        self.file.set(None);
    }

    fn type_in(self, text: String) {
        let has_new_header = self.cells.read_untracked().lines().next() != text.lines().next();
        if has_new_header || self.file.read_untracked().is_some() {
            self.forget_choices();
        }
        let fits_link = text.len() <= LINKED;
        self.page.address.set("cells", if fits_link { &text } else { "" });
        self.kept.keep_cells(self.name, (!fits_link).then_some(&text));
        self.kept.keep_file(self.name, None);
        self.use_cells(text);
    }

    fn use_file(self, name: String, bytes: Option<Vec<u8>>) {
        let file = Some(File { name, bytes: bytes.map(Arc::new) });
        // The page may have been left while the file was read.
        if self.file.try_set(file.clone()).is_none() {
            self.forget_choices();
            // The link must not name other data than those in use.
            self.page.address.set("cells", "");
            self.kept.keep_cells(self.name, Some(&self.cells.read_untracked()));
            self.kept.keep_file(self.name, file);
        }
    }

    fn open(self, files: Option<FileList>) {
        let Some(file) = files.and_then(|files| files.get(0)).map(gloo_file::File::from) else {
            return;
        };
        if file.size() > MAX_BYTES as u64 {
            return self.use_file(file.name(), None);
        }
        spawn_local(async move {
            match gloo_file::futures::read_as_bytes(&file).await {
                Ok(bytes) => self.use_file(file.name(), Some(bytes)),
                Err(_) => self.notices.say("The browser could not read that file."),
            }
        });
    }
}

#[component]
pub fn DataInput(data: UserData) -> impl IntoView {
    let entry =
        Entry::new("cells", move || data.cells.get(), move |text| data.type_in(text), || None);
    let paste = move |event: ClipboardEvent| {
        let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
        if let Some(text) = pasted.filter(|text| text.len() > EDITABLE) {
            event.prevent_default();
            data.use_file("the pasted cells".to_owned(), Some(text.into_bytes()));
        }
    };
    let pick = move |event| {
        let input: HtmlInputElement = event_target(&event);
        data.open(input.files());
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
