//! The reader's spreadsheet of states, run in stretches so that the page keeps responding.

use super::{progress, title};
use crate::app::blocks::blocks;
use crate::app::browser::{CsvFile, Pace};
use crate::app::data_input::DataInput;
use crate::app::fields::fields;
use crate::app::inputs::button;
use crate::app::state::{App, derived};
use crate::document::Document;
use crate::tables::batch::{self, Batch};
use crate::tables::export::{Rows, Writer};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

const EXAMPLE: &str =
    "Point, T (°C), p (bar)\nBoiler outlet, 450, 60\nExtraction, 250, 8\nFeed water, 105, 70\n";
/// Rows between two looks at the clock.
const STRIDE: usize = 50;

/// Writes all rows to a file. `carry_on` is told the share done, and may stop the work.
pub async fn write_all(rows: &mut dyn Rows, carry_on: &dyn Fn(f64) -> bool) -> Option<CsvFile> {
    let (file, mut pace, mut text) = (CsvFile::new(), Pace::new(), String::new());
    while rows.write(&mut Writer::new(&mut text, ','), STRIDE) {
        if pace.breathe().await {
            carry_on(rows.progress()).then_some(())?;
            file.append(&text);
            text.clear();
        }
    }
    file.append(&text);
    Some(file)
}

#[derive(Clone)]
enum Run {
    Idle,
    Running,
    Cancelled,
    Done(Arc<Document>),
}

pub fn page(app: App) -> AnyView {
    let input = DataInput::new(app, EXAMPLE);
    let question = derived(move || {
        batch::ask(&app.address.params.get(), app.style.get(), input.sheet.get().as_deref())
    });
    let (run, share, file) =
        (RwSignal::new(Run::Idle), RwSignal::new(0.0), StoredValue::new_local(None::<CsvFile>));
    // Each run has a number, and stops when it is no longer the latest.
    let latest = StoredValue::new(0_u32);
    let next = move || {
        latest.try_update_value(|latest| {
            *latest += 1;
            *latest
        })
    };
    let start = move || {
        let (number, asked, catalogue) = (next(), question.get(), app.catalogue.get());
        file.set_value(None);
        share.set(0.0);
        run.set(if asked.1.is_some() { Run::Running } else { Run::Idle });
        let Some((sheet, layout)) = asked.1.clone() else { return };
        spawn_local(async move {
            let mut batch = Batch::new(sheet, layout, &catalogue, asked.0.style);
            let carry_on = |done| latest.try_get_value() == number && share.try_set(done).is_none();
            if let Some(written) = write_all(&mut batch, &carry_on).await.filter(|_| carry_on(1.0))
            {
                file.set_value(Some(written));
                run.set(Run::Done(Arc::new(batch.report())));
            }
        });
    };
    Effect::new(start);
    let cancel = move || {
        next();
        run.set(Run::Cancelled);
    };
    let asked = derived(move || question.get().0.clone());
    let answered = derived(move || match run.get() {
        Run::Done(report) => Document::clone(&report),
        _ => Document::clone(&asked.get()),
    });
    let status = move || match run.get() {
        Run::Idle => None,
        Run::Running => Some(progress(share, button("Cancel", cancel))),
        Run::Cancelled => Some(button("Cancelled. Run again", move || untrack(start))),
        Run::Done(_) => Some(button("Download CSV", move || {
            file.with_value(|file| file.iter().for_each(|file| file.download("batch")))
        })),
    };
    view! {
        {title(asked)}
        {input.view()}
        <div class="toolbar">{fields(app, asked)}<div class="actions">{status}</div></div>
        {blocks(app, answered)}
    }
    .into_any()
}
