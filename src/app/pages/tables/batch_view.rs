//! The user's spreadsheet of states, run in stretches.

use super::batch;
use super::rows::write_file;
use crate::app::browser::download::CsvFile;
use crate::app::components::blocks::Blocks;
use crate::app::components::data_input::DataInput;
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::file_reading::FileReadingView;
use crate::app::components::layout::ContentHeading;
use crate::app::components::progress::{Progress, Task};
use crate::app::components::user_data::UserData;
use crate::app::components::words::Words;
use crate::app::context::{Notices, Page};
use crate::app::document::Content;
use crate::app::reports::file_reading::FileReading;
use leptos::prelude::*;
use leptos::task::spawn_local;

enum Status {
    Idle,
    Running,
    Cancelled,
    Done { report: Box<Content>, file: CsvFile },
}

#[component]
pub fn BatchPart(data: UserData) -> impl IntoView {
    let page = expect_context::<Page>();
    let notices = expect_context::<Notices>();
    let question = Memo::new(move |_| {
        batch::ask(
            &page.params.read(),
            page.notation.get(),
            &page.catalogue.read(),
            data.opened.read().as_ref(),
        )
    });
    let task = Task::new();
    let status = RwSignal::new_local(Status::Idle);
    let start = move || {
        let run = task.start();
        let Some(mut batch) = question.read().batch(&page.catalogue.read()) else {
            return status.set(Status::Idle);
        };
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
    let copy = move |_| match question
        .read()
        .batch(&page.catalogue.read())
        .map(|batch| batch.into_cells())
    {
        Some(Ok(cells)) => notices.copy(cells),
        Some(Err(message)) => notices.say(&message),
        None => {}
    };
    let action = move || {
        match *status.read() {
        Status::Idle => ().into_any(),
        Status::Running => view! { <Progress task on_cancel=Callback::new(move |()| status.set(Status::Cancelled)) /> }.into_any(),
        Status::Cancelled => view! { <button type="button" on:click=move |_| start()><Words text="Cancelled. Run again" /></button> }.into_any(),
        Status::Done { .. } => view! {
            <button type="button" on:click=copy><Words text="Copy as cells" /></button>
            <button type="button" on:click=download><Words text="Download CSV" /></button>
        }.into_any(),
    }
    };
    let asked = Memo::new(move |_| question.read().content.clone());
    let reading = Memo::new(move |_| question.read().reading.clone());
    let answered = Memo::new(move |_| match &*status.read() {
        Status::Done { report, .. } => Content::clone(report),
        _ => asked.get(),
    });
    let controls = move || {
        view! {
            <DataInput data reading />
            <FileReadingView reading invitation="Change, or add a formula" />
            <div class="actions">{action}</div>
        }
    };
    let projected =
        Memo::new(move |_| FileReading::projected(reading.read().as_ref(), answered.get()));
    let slides = move || view! { <Deck content=projected>{controls()}</Deck> };
    view! {
        <PageOrSlides slides>
            <div class="batch">
                <ContentHeading content=asked />
                {controls()}
                <Blocks content=answered />
            </div>
        </PageOrSlides>
    }
}
