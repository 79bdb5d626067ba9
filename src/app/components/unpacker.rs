//! Follows the user's file, and opens it in a worker if it is a workbook.

use super::progress::{Progress, Task};
use super::words::Words;
use crate::app::browser::workbook::{Report, Unpacking};
use crate::app::context::File;
use crate::tables::reading::decode::is_workbook;
use crate::tables::reading::spreadsheet::SheetText;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

#[derive(Clone, PartialEq)]
pub enum Unpacked {
    /// Also while there is no workbook.
    NotYet,
    Cancelled,
    /// The sheets, or why there are none.
    Done(Result<Arc<[SheetText]>, String>),
}

#[derive(Clone, Copy)]
pub struct Unpacker {
    file: Memo<Option<File>>,
    /// With its file, so that the sheets of one are never taken for those of the next.
    outcome: RwSignal<(Option<File>, Unpacked)>,
    work: StoredValue<Option<Unpacking>, LocalStorage>,
    task: Task,
}

fn workbook_in(file: &Option<File>) -> Option<&[u8]> {
    file.as_ref()?.bytes.as_deref().map(Vec::as_slice).filter(|bytes| is_workbook(bytes))
}

impl Unpacker {
    pub fn new(file: Memo<Option<File>>) -> Self {
        let outcome = RwSignal::new((None, Unpacked::NotYet));
        let this = Self { file, outcome, work: StoredValue::new_local(None), task: Task::new() };
        Effect::new(move || this.start(file.get()));
        this
    }

    /// `None` unless the file is a workbook.
    pub fn state(self) -> Option<Unpacked> {
        let file = self.file.read();
        workbook_in(&file)?;
        let (of, outcome) = self.outcome.get();
        Some(if of == *file { outcome } else { Unpacked::NotYet })
    }

    fn start(self, file: Option<File>) {
        let run = self.task.start();
        self.finish(None, Unpacked::NotYet);
        let Some(bytes) = workbook_in(&file) else { return };
        let own = file.clone();
        let follow = move |report| match report {
            Report::Progress(share) => _ = run.report(share),
            Report::Done(sheets) => {
                let file = own.clone();
                // Finishing drops this listener, which has to return first.
                spawn_local(async move {
                    if run.is_wanted() {
                        self.finish(file, Unpacked::Done(sheets.map(Arc::from)));
                    }
                });
            }
        };
        match Unpacking::start(bytes, follow) {
            Ok(work) => self.work.set_value(Some(work)),
            Err(message) => self.finish(file, Unpacked::Done(Err(message))),
        }
    }

    fn finish(self, file: Option<File>, outcome: Unpacked) {
        self.work.set_value(None);
        self.outcome.set((file, outcome));
    }
}

/// Shows the progress of opening a workbook, and lets the user cancel it.
#[component]
pub fn UnpackerStatus(unpacker: Unpacker) -> impl IntoView {
    let cancel = Callback::new(move |()| {
        unpacker.finish(unpacker.file.get_untracked(), Unpacked::Cancelled)
    });
    view! {
        <Show when=move || unpacker.state() == Some(Unpacked::NotYet)>
            <Progress task=unpacker.task on_cancel=cancel />
        </Show>
        <Show when=move || unpacker.state() == Some(Unpacked::Cancelled)>
            <p class="actions">
                <button type="button" on:click=move |_| unpacker.start(unpacker.file.get_untracked())>
                    <Words text="Cancelled. Open again" />
                </button>
            </p>
        </Show>
    }
}
