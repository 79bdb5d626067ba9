//! The reader's spreadsheet of states, run in stretches so that the page keeps responding.

use super::{progress, title};
use crate::app::blocks::blocks;
use crate::app::browser::{self, CsvFile, Pace};
use crate::app::data_input::DataInput;
use crate::app::fields::fields;
use crate::app::inputs::button;
use crate::app::node::{Node, el, live};
use crate::app::reactive::{Runs, Var, compute, effect};
use crate::app::state::App;
use crate::document::Document;
use crate::tables::batch::{self, Batch};
use crate::tables::export::{Rows, Writer};
use std::cell::RefCell;
use std::rc::Rc;

const EXAMPLE: &str =
    "Point, T (°C), p (bar)\nBoiler outlet, 450, 60\nExtraction, 250, 8\nFeed water, 105, 70\n";
/// Rows between two looks at the clock.
const STRIDE: usize = 50;
/// Bytes that are handed to the browser at a time. Each handover takes some milliseconds.
const PART: usize = 4_000_000;

/// Writes all rows to a file. `carry_on` is told the share done, and may stop the work.
pub async fn write_all(rows: &mut dyn Rows, carry_on: &dyn Fn(f64) -> bool) -> Option<CsvFile> {
    let (file, mut pace, mut text) = (CsvFile::new(), Pace::new(), String::new());
    while rows.write(&mut Writer::new(&mut text, ','), STRIDE) {
        if pace.breathe().await {
            carry_on(rows.progress()).then_some(())?;
        }
        if text.len() > PART {
            file.append(&text);
            text.clear();
        }
    }
    file.append(&text);
    Some(file)
}

enum Run {
    Idle,
    Running,
    Cancelled,
    Done(Box<Document>),
}

pub fn page(app: App) -> Node {
    let input = DataInput::new(app, EXAMPLE);
    let question = compute(move || {
        batch::ask(&app.address.params.get(), app.style(), input.sheet.get().as_ref())
    });
    let (run, share, runs, retries) =
        (Var::new(Run::Idle), Var::new(0.0), Runs::new(), Var::new(false));
    let file = Rc::new(RefCell::new(None));
    let written = Rc::clone(&file);
    effect(move || {
        let (is_latest, asked, catalogue, _) =
            (runs.next(), question.get(), app.catalogue.get(), retries.get());
        written.take();
        share.set(0.0);
        run.set(if asked.1.is_some() { Run::Running } else { Run::Idle });
        let (Some((sheet, layout)), written) = (asked.1.clone(), Rc::clone(&written)) else {
            return;
        };
        browser::spawn(async move {
            let mut batch = Batch::new(sheet, layout, &catalogue, asked.0.style);
            let carry_on = |done| is_latest().then(|| share.set(done)).is_some();
            let file = write_all(&mut batch, &carry_on).await;
            if is_latest() {
                written.replace(file);
                run.set(Run::Done(Box::new(batch.report())));
            }
        });
    });
    let cancel = move || {
        let _ = runs.next();
        run.set(Run::Cancelled);
    };
    let status = move || match *run.get() {
        Run::Idle => None,
        Run::Running => Some(progress(share, button("Cancel", cancel))),
        Run::Cancelled => Some(button("Cancelled. Run again", move || retries.flip())),
        Run::Done(_) => {
            let file = Rc::clone(&file);
            Some(button("Download CSV", move || {
                file.borrow().iter().for_each(|file: &CsvFile| file.download("batch"))
            }))
        }
    };
    let asked = compute(move || question.get().0.clone());
    let answered = compute(move || {
        if let Run::Done(report) = &*run.get() {
            Document::clone(report)
        } else {
            asked.get().clone()
        }
    });
    let toolbar =
        el("div.toolbar").child(fields(app, asked)).child(el("div.actions").child(live(status)));
    vec![title(asked), input.view(), toolbar, blocks(app, answered)].into()
}
