//! Has a worker open a workbook. `src/worker.rs` is its other side, and lists the messages.

use super::find;
use crate::tables::Error;
use crate::tables::reading::spreadsheet::SheetText;
use gloo_file::{Blob, ObjectUrl};
use js_sys::{Array, Uint8Array};
use std::cell::Cell;
use wasm_bindgen::prelude::{Closure, JsCast, JsValue};
use web_sys::{MessageEvent, Worker};

const NOT_STARTED: &str = "The part of Steamlab that opens workbooks could not be started. Check the connection and \
                           reload the page, or save the sheet as CSV.";

pub enum Report {
    /// The share done.
    Progress(f64),
    /// The sheets, or why there are none.
    Done(Result<Vec<SheetText>, String>),
}

/// A worker at its task. Dropping it stops the work, and frees its memory.
pub struct Unpacking {
    worker: Worker,
    _listener: Closure<dyn Fn(web_sys::Event)>,
    _source: Option<ObjectUrl>,
}

impl Unpacking {
    pub fn start(file: &[u8], report: impl Fn(Report) + 'static) -> Result<Self, String> {
        let (worker, source) = start_worker().ok_or(NOT_STARTED)?;
        let (port, bytes) = (worker.clone(), Uint8Array::from(file));
        let has_started = Cell::new(false);
        let listen = move |event: web_sys::Event| {
            // Otherwise the page would take the worker's error for a fault of its own.
            event.prevent_default();
            match event.dyn_ref().map(MessageEvent::data) {
                // An error: the worker did not load, or a parser gave up on the file.
                None if has_started.get() => {
                    report(Report::Done(Err(Error::DamagedWorkbook.to_string())))
                }
                None => report(Report::Done(Err(NOT_STARTED.to_owned()))),
                Some(data) if data.is_null() => {
                    has_started.set(true);
                    let _ = port.post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()));
                }
                Some(data) => report(read_message(&data)),
            }
        };
        let listener = Closure::new(listen);
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        Ok(Self { worker, _listener: listener, _source: source })
    }
}

impl Drop for Unpacking {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

/// The page names the worker's script. In the one file, it holds that script itself.
fn start_worker() -> Option<(Worker, Option<ObjectUrl>)> {
    let script = find("#workbook-worker")?;
    if let Some(url) = script.get_attribute("data-src") {
        return Some((Worker::new(&url).ok()?, None));
    }
    let code = script.text_content()?;
    let source = ObjectUrl::from(Blob::new_with_options(code.as_str(), Some("text/javascript")));
    Some((Worker::new(&source).ok()?, Some(source)))
}

fn read_message(data: &JsValue) -> Report {
    let sheet = |pair: JsValue| {
        let [name, text] = [0, 1]
            .map(|index| pair.unchecked_ref::<Array>().get(index).as_string().unwrap_or_default());
        SheetText { name, text }
    };
    match (data.as_f64(), data.as_string()) {
        (Some(share), _) => Report::Progress(share),
        (_, Some(message)) => Report::Done(Err(message)),
        _ => Report::Done(Ok(data.unchecked_ref::<Array>().iter().map(sheet).collect())),
    }
}
