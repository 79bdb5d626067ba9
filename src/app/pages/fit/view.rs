//! The page's layout, and the fit that runs behind it.

use super::{editor, setup};
use crate::app::browser::pace::Pace;
use crate::app::components::blocks::Blocks;
use crate::app::components::data_input::{DataInput, accept_drops};
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::fields::Fields;
use crate::app::components::file_reading::FileReadingView;
use crate::app::components::keep_file::KeepFile;
use crate::app::components::layout::{ContentHeading, Tabs};
use crate::app::components::progress::{Progress, Task};
use crate::app::components::user_data::UserData;
use crate::app::components::words::LiveWords;
use crate::app::context::{Formulas, Page, always_differs};
use crate::app::link::user_formula::UserFormula;
use crate::app::reports::file_reading::FileReading;
use crate::fit::solver::{Error, Problem};
use leptos::prelude::*;
use leptos::task::spawn_local;

type Constants = Result<Vec<f64>, Error>;

/// Solves the current problem in stretches.
#[derive(Clone, Copy)]
struct Fitter {
    problem: Memo<Option<Problem>>,
    /// With its problem, so that an answer is never shown beside another question.
    solved: RwSignal<Option<(Problem, Constants)>>,
    task: Task,
}

impl Fitter {
    fn answer(self) -> Option<Constants> {
        let (problem, answer) = self.solved.get()?;
        (Some(problem) == *self.problem.read()).then_some(answer)
    }

    fn start(self) {
        let run = self.task.start();
        let Some(problem) = self.problem.get() else { return };
        self.solved.set(None);
        spawn_local(async move {
            let mut pace = Pace::new();
            let answer =
                problem.solve(async |share| !pace.breathe().await || run.report(share)).await;
            if run.is_wanted() {
                self.solved.set(Some((problem, answer)));
            }
        });
    }

    fn cancel(self) {
        self.solved.set(self.problem.get().map(|problem| (problem, Err(Error::Cancelled))));
    }
}

#[component]
pub fn FitPage() -> impl IntoView {
    let page = expect_context::<Page>();
    let data = UserData::new("fit", "");
    data.share_among_parts();
    accept_drops(data, move || page.address.set("data", "file"));
    let is_own = move || page.part.get() == "formula";
    let ask = move |_: Option<&_>| {
        let params = page.params.read();
        let file = data.opened.read();
        if is_own() {
            editor::page(&params, page.notation.get(), file.as_ref())
        } else {
            setup::refit(&params, page.notation.get(), &page.catalogue.read(), file.as_ref())
        }
    };
    let question = Memo::new_with_compare(ask, always_differs);
    let problem = Memo::new(move |_| question.read().problem());
    let fitter = Fitter { problem, solved: RwSignal::new(None), task: Task::new() };
    Effect::new(move || fitter.start());
    let outcome = Memo::new(move |_| question.read().answered(fitter.answer().as_ref()));
    let content = Memo::new(move |_| outcome.read().0.clone());
    let reading = Memo::new(move |_| question.read().reading.clone());
    let formula = Memo::new(move |_| outcome.read().1.clone());
    let settings = move || {
        view! {
            <Fields content />
            <SaveButton formula />
            <Show when=is_own><div class="kept-formulas"><FormulaLists /></div></Show>
        }
    };
    let data_and_status = move || {
        view! {
            <Show when=move || question.read().wants_file()><DataInput data reading /></Show>
            <FileReadingView reading invitation="Change" />
            <Status fitter />
        }
    };
    let projected =
        Memo::new(move |_| FileReading::projected(reading.read().as_ref(), content.get()));
    let slides = move || view! { <Deck content=projected>{settings()} {data_and_status()}</Deck> };
    view! {
        <Tabs page="fit" parts=vec![("", "Refit a paper"), ("formula", "Your own formula")]>
            <PageOrSlides slides>
                <ContentHeading content />
                <div class="fit">
                    <div class="workspace">
                        <div class="controls">{settings()}</div>
                        <div class="results">{data_and_status()} <Blocks content /></div>
                    </div>
                </div>
            </PageOrSlides>
        </Tabs>
    }
}

#[component]
fn Status(fitter: Fitter) -> impl IntoView {
    view! {
        <div class="status">
            <Show when=move || fitter.problem.read().is_some() && fitter.answer().is_none()>
                <Progress task=fitter.task on_cancel=Callback::new(move |()| fitter.cancel()) />
            </Show>
            <Show when=move || fitter.answer() == Some(Err(Error::Cancelled))>
                <button type="button" on:click=move |_| fitter.start()>"Fit again"</button>
            </Show>
        </div>
    }
}

#[component]
fn SaveButton(formula: Memo<Option<UserFormula>>) -> impl IntoView {
    let formulas = expect_context::<Formulas>();
    let is_name_taken = Memo::new(move |_| {
        let Some(formula) = formula.get() else { return false };
        formulas
            .shelf
            .lists
            .read()
            .saved
            .iter()
            .any(|saved| saved.name == formula.name && saved.id() != formula.id())
    });
    let save = move |_| formula.get().iter().for_each(|formula| formulas.replace(formula));
    view! {
        <Show when=move || formula.read().is_some()>
            <p class="actions">
                <button type="button" on:click=save>
                    <LiveWords text=move || if is_name_taken.get() { "Replace the saved one of this name" } else { "Save this formula" } />
                </button>
            </p>
        </Show>
    }
}

/// The formulas that are saved, and those that came in a link.
#[component]
fn FormulaLists() -> impl IntoView {
    let formulas = expect_context::<Formulas>();
    let saved = Memo::new(move |_| formulas.shelf.lists.get().saved);
    let guests = Memo::new(move |_| formulas.shelf.lists.get().guests);
    view! {
        <Show when=move || !saved.read().is_empty()>
            <p class="group">"Saved in this browser"</p>
            <ul class="formulas">
                <For each=move || saved.get() key=UserFormula::id let:formula>
                    <li>
                        <FormulaLinks formula=formula.clone() />
                        <button type="button" on:click=move |_| formulas.remove(&formula)>"Remove"</button>
                    </li>
                </For>
            </ul>
        </Show>
        <Show when=move || !guests.read().is_empty()>
            <p class="group">"For this visit only"</p>
            <ul class="formulas">
                <For each=move || guests.get() key=UserFormula::id let:formula>
                    <Guest formula />
                </For>
            </ul>
        </Show>
        <KeepFile />
    }
}

#[component]
fn Guest(formula: UserFormula) -> impl IntoView {
    let formulas = expect_context::<Formulas>();
    let formula = StoredValue::new(formula);
    view! {
        <li>
            <FormulaLinks formula=formula.get_value() />
            <button type="button" on:click=move |_| formulas.save(&formula.get_value())>"Save"</button>
            <button type="button" on:click=move |_| formulas.remove(&formula.get_value())>"Discard"</button>
        </li>
    }
}

#[component]
fn FormulaLinks(formula: UserFormula) -> impl IntoView {
    let lists = expect_context::<Formulas>().shelf.lists;
    let (editor, plots) = (editor::editing(&formula), format!("#/plots/{}", formula.id()));
    let name = move || formula.name_among(&lists.read().all());
    view! {
        <a href=editor.href("fit/formula") translate="no">{name}</a>
        <a href=plots>"Plots"</a>
    }
}
