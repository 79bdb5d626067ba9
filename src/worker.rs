//! The worker's side of opening a workbook. `app/browser/workbook.rs` has the page's side.
//!
//! | Message | Meaning |
//! |---|---|
//! | `null` | The worker has started, and the page may send the file's bytes |
//! | A number | The share done |
//! | A string | Why the workbook cannot be read |
//! | An array | The sheets, each as an array of its name and its text |

use crate::tables::workbook::{self, SheetText};
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::{Closure, JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(message: JsValue) {
    let _ = scope().post_message(&message);
}

fn open(event: MessageEvent) {
    let file = Uint8Array::new(&event.data()).to_vec();
    let as_array = |sheet: SheetText| Array::of2(&sheet.name.into(), &sheet.text.into());
    post(match workbook::sheets(&file, &|share| post(share.into())) {
        Ok(sheets) => sheets.into_iter().map(as_array).collect::<Array>().into(),
        Err(error) => error.to_string().into(),
    });
}

/// Waits for one workbook, and answers with its sheets.
pub fn start_worker() {
    scope().set_onmessage(Some(Closure::once_into_js(open).unchecked_ref()));
    post(JsValue::NULL);
}
