//! The user's spreadsheet of states, run in stretches.

use super::batch::{self, PreviewedBatch};
use super::rows::write_file;
use crate::app::browser::download::CsvFile;
use crate::app::components::blocks::Blocks;
use crate::app::components::data_input::{DataInput, UserData};
use crate::app::components::fields::Fields;
use crate::app::components::layout::DocumentHeading;
use crate::app::components::progress::{Progress, Task};
use crate::app::components::words::{LiveWords, Words};
use crate::app::context::Page;
use crate::app::document::Document;

use leptos::prelude::*;
use leptos::task::spawn_local;

enum Status {
    Idle,
    Running,
    Cancelled,
    Done { report: Box<Document>, file: CsvFile },
}

#[component]
pub fn BatchPart(data: UserData) -> impl IntoView {
    let page = expect_context::<Page>();

    let question = Memo::new(move |_| {
        batch::ask(
            &page.params.read(),
            page.notation.get(),
            &page.catalogue.read(),
            data.sheet.read().as_ref(),
        )
    });
    let task = Task::new();
    let status = RwSignal::new_local(Status::Idle);
    let start = move || {
        let run = task.start();
        let Some((sheet, layout)) = question.get().plan else { return status.set(Status::Idle) };
        let notation = question.read().document.notation;
        let mut batch = PreviewedBatch::new(
            sheet,
            layout,
            &page.catalogue.read(),
            &question.read().added_models,
            notation,
        );
        status.set(Status::Running);
        spawn_local(async move {
            let file = write_file(&mut batch, &|share| run.report(share)).await;
            if let Some(file) = file.filter(|_| run.is_wanted()) {
                status.set(Status::Done { report: Box::new(batch.report()), file });
            }
        });
    };
    Effect::new(start);
    let download = move |_| {
        if let Status::Done { file, .. } = &*status.read() {
            file.save("batch");
        }
    };
    let action = move || {
        match *status.read() {
        Status::Idle => ().into_any(),
        Status::Running => view! { <Progress task on_cancel=Callback::new(move |()| status.set(Status::Cancelled)) /> }.into_any(),
        Status::Cancelled => view! { <button type="button" on:click=move |_| start()><Words text="Cancelled. Run again" /></button> }.into_any(),
        Status::Done { .. } => view! { <button type="button" on:click=download><Words text="Download CSV" /></button> }.into_any(),
    }
    };
    let asked = Memo::new(move |_| question.read().document.clone());
    let is_unfolded = Memo::new(move |_| question.read().is_unfolded());
    let answered = Memo::new(move |_| match &*status.read() {
        Status::Done { report, .. } => Document::clone(report),
        _ => asked.get(),
    });
    view! {
        <div class="batch">
            <DocumentHeading document=asked />
            <DataInput data />
            <details class="reading" prop:open=is_unfolded hidden=move || asked.read().form.fields.is_empty()>
                <summary><LiveWords text=move || question.read().reading() /> " " <span class="change">"Change, or add a formula"</span></summary>
                <div class="toolbar"><Fields document=asked /></div>
            </details>
            <div class="actions">{action}</div>
            <Blocks document=answered />
        </div>
    }
}
