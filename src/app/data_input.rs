//! A spreadsheet from the reader: pasted, typed, or opened as a file.

use super::browser;
use super::inputs::{Binding, Entry};
use super::node::{Node, el, live};
use super::reactive::{Var, derive, effect};
use super::state::App;
use crate::tables::Error;
use crate::tables::reader::{MAX_BYTES, Sheet};
use leptos::prelude::event_target;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, Event, HtmlInputElement};

/// Cells up to this length travel in the link, as the key `cells`.
const LINKED: usize = 2000;
/// A longer paste is taken like a file, since a text box that large is slow.
const EDITABLE: usize = 100_000;

#[derive(Clone, Copy)]
pub struct DataInput {
    app: App,
    text: Var<String>,
    /// Names the data when they are not those in the text box.
    source: Var<String>,
    pub sheet: Var<Option<Result<Sheet, Error>>>,
}

impl DataInput {
    pub fn new(app: App, example: &str) -> Self {
        let this = Self {
            app,
            text: Var::new(String::new()),
            source: Var::new(String::new()),
            sheet: Var::new(None),
        };
        let linked = derive(move || app.address.get("cells"));
        let first = linked.peek();
        this.type_in(if first.is_empty() { example } else { &first });
        effect(move || {
            let cells = linked.get();
            if !cells.is_empty() && *cells != *this.text.peek() {
                this.type_in(&cells);
            }
        });
        this
    }

    fn type_in(self, text: &str) {
        self.text.set(text.to_owned());
        self.source.set(String::new());
        self.sheet.set((!text.trim().is_empty()).then(|| Sheet::open(text.as_bytes())));
    }

    fn take(self, name: &str, opened: Result<Sheet, Error>) {
        // Units that were chosen for other data must not be applied to these.
        self.app.address.edit(&|params| *params = params.only(&|key| !key.starts_with("column-")));
        self.source.set(format!("Using {name}. Edit the cells above to use those again."));
        self.sheet.set(Some(opened));
    }

    fn open(self, input: &HtmlInputElement) {
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // Lets the same file be chosen again after it was edited.
        input.set_value("");
        if file.size() > MAX_BYTES as f64 {
            return self.take(&file.name(), Err(Error::TooLarge));
        }
        browser::spawn(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => {
                    self.take(&file.name(), Sheet::open(&js_sys::Uint8Array::new(&buffer).to_vec()))
                }
                Err(_) => self.app.say("The browser could not read that file."),
            }
        });
    }

    pub fn view(self) -> Node {
        let typed = move |text: &str| {
            self.app.address.set("cells", if text.len() <= LINKED { text } else { "" });
            self.type_in(text);
        };
        let paste = move |event: ClipboardEvent| {
            let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
            if let Some(text) = pasted.filter(|text| text.len() > EDITABLE) {
                event.prevent_default();
                self.take("the pasted cells", Sheet::open(text.as_bytes()));
            }
        };
        let entry = Entry {
            id: "cells",
            binding: Binding::new(move || self.text.get().clone(), typed),
            problem: derive(|| None),
        };
        let picker = el("input").attr("type", "file").attr("accept", ".csv,.tsv,.txt,text/*");
        el("div.data-input")
            .child(entry.label("Paste cells, with a header row"))
            .child(entry.textarea(5).on("paste", paste))
            .child(
                el("label").text("Or open a CSV file of up to 20 MB ").child(
                    picker.on("change", move |event: Event| self.open(&event_target(&event))),
                ),
            )
            .child(
                el("p").attr("id", "cells-problem").child(live(move || self.source.get().clone())),
            )
    }
}
