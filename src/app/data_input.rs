//! A spreadsheet from the reader: pasted, typed, or opened as a file.

use super::inputs::Binding;
use super::state::App;
use crate::tables::Error;
use crate::tables::reader::{MAX_BYTES, Sheet};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, HtmlInputElement};

/// Cells up to this length travel in the link, as the key `cells`.
const LINKED: usize = 2000;
/// A longer paste is taken like a file, since a text box that large is slow.
const EDITABLE: usize = 100_000;

pub type Opened = Option<Arc<Result<Sheet, Error>>>;

#[derive(Clone, Copy)]
pub struct DataInput {
    app: App,
    text: RwSignal<String>,
    /// A name for the data that are not in the text box, with what came of opening them.
    file: RwSignal<Option<(String, Opened)>>,
    pub sheet: Signal<Opened>,
}

impl DataInput {
    pub fn new(app: App, example: &str) -> Self {
        let linked = Memo::new(move |_| app.address.get("cells"));
        let text = RwSignal::new(linked.get_untracked().unwrap_or_else(|| example.to_owned()));
        let file = RwSignal::new(None::<(String, Opened)>);
        Effect::new(move || {
            if let Some(cells) =
                linked.get().filter(|cells| text.with_untracked(|text| text != cells))
            {
                text.set(cells);
                file.set(None);
            }
        });
        let typed = Memo::new(move |_| {
            text.with(|text| {
                (!text.trim().is_empty()).then(|| Arc::new(Sheet::open(text.as_bytes())))
            })
        });
        Self {
            app,
            text,
            file,
            sheet: Signal::derive(move || file.get().map_or_else(|| typed.get(), |file| file.1)),
        }
    }

    fn take(self, name: String, opened: Result<Sheet, Error>) {
        // Units that were chosen for other data must not be applied to these.
        self.app.address.edit(&|params| params.0.retain(|pair| !pair.0.starts_with("column-")));
        self.file.try_set(Some((name, Some(Arc::new(opened)))));
    }

    fn open(self, input: &HtmlInputElement) {
        let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
        // Lets the same file be chosen again after it was edited.
        input.set_value("");
        if file.size() > MAX_BYTES as f64 {
            return self.take(file.name(), Err(Error::TooLarge));
        }
        spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => {
                    self.take(file.name(), Sheet::open(&js_sys::Uint8Array::new(&buffer).to_vec()))
                }
                Err(_) => self.app.say("The browser could not read that file."),
            }
        });
    }

    pub fn view(self) -> AnyView {
        let change = Callback::new(move |text: String| {
            self.app.address.set("cells", if text.len() <= LINKED { &text } else { "" });
            self.text.set(text);
            self.file.set(None);
        });
        let paste = move |event: ClipboardEvent| {
            let pasted = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok());
            if let Some(text) = pasted.filter(|text| text.len() > EDITABLE) {
                event.prevent_default();
                self.take("the pasted cells".to_owned(), Sheet::open(text.as_bytes()));
            }
        };
        let binding = Binding {
            id: "cells".to_owned(),
            text: self.text.into(),
            problem: Signal::stored(None),
            change,
        };
        let source = move || {
            self.file.with(|file| {
                file.as_ref().map(|(name, _)| {
                    format!("Using {name}. Edit the cells above to use them again.")
                })
            })
        };
        view! {
            <div class="data-input" on:paste=paste>
                <label for="cells">"Paste cells, with a header row"</label>
                {binding.textarea(6)}
                <label>
                    "Or open a CSV file of up to 20 MB "
                    <input type="file" accept=".csv,.tsv,.txt,text/*" on:change=move |event| self.open(&event_target(&event)) />
                </label>
                <p id="cells-problem">{source}</p>
            </div>
        }
        .into_any()
    }
}
