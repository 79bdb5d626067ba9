//! The Fit page: refit a paper, or try a formula of one's own.

use super::{part, progress, tabs, title, workspace};
use crate::app::blocks::blocks;
use crate::app::browser::Pace;
use crate::app::data_input::DataInput;
use crate::app::fields::fields;
use crate::app::inputs::button;
use crate::app::state::{App, derived};
use crate::fit::page;
use crate::fit::solver::{Error, Problem};
use crate::fit::user::UserFormula;
use leptos::prelude::*;
use leptos::task::spawn_local;

type Answer = Result<Vec<f64>, Error>;

/// Solves the current problem in stretches.
#[derive(Clone, Copy)]
struct Fitter {
    problem: Memo<Option<Problem>>,
    /// With its problem, so that an answer is never shown beside another question.
    solved: RwSignal<Option<(Problem, Answer)>>,
    share: RwSignal<f64>,
    /// Each run has a number, and stops when it is no longer the latest.
    latest: StoredValue<u32>,
}

impl Fitter {
    fn answer(self) -> Option<Answer> {
        self.problem.with(|problem| {
            self.solved.with(|solved| {
                solved
                    .as_ref()
                    .filter(|solved| Some(&solved.0) == problem.as_ref())
                    .map(|solved| solved.1.clone())
            })
        })
    }

    fn start(self) {
        self.latest.update_value(|latest| *latest += 1);
        let (number, Some(problem)) = (self.latest.get_value(), self.problem.get()) else { return };
        self.solved.set(None);
        self.share.set(0.0);
        spawn_local(async move {
            let (mut pace, is_latest) =
                (Pace::new(), || self.latest.try_get_value() == Some(number));
            let answer = problem
                .solve(async |done| {
                    !pace.breathe().await || is_latest() && self.share.try_set(done).is_none()
                })
                .await;
            if is_latest() {
                self.solved.set(Some((problem, answer)));
            }
        });
    }

    fn cancel(self) {
        self.latest.update_value(|latest| *latest += 1);
        self.solved
            .set(self.problem.get_untracked().map(|problem| (problem, Err(Error::Cancelled))));
    }
}

pub fn page(app: App) -> AnyView {
    let (part, input) = (part(app), DataInput::new(app, ""));
    let is_own = Memo::new(move |_| part.get() == "formula");
    let asked = derived(move || {
        let (params, style, file) = (app.address.params.get(), app.style.get(), input.sheet.get());
        if is_own.get() {
            page::own(&params, style, file.as_deref())
        } else {
            page::refit(&params, style, &app.catalogue.get(), file.as_deref())
        }
    });
    let problem = Memo::new(move |_| {
        asked.get().setup.as_ref().filter(|setup| setup.fits).map(|setup| setup.problem.clone())
    });
    let fitter = Fitter {
        problem,
        solved: RwSignal::new(None),
        share: RwSignal::new(0.0),
        latest: StoredValue::new(0),
    };
    Effect::new(move || fitter.start());
    let answer = Memo::new(move |_| fitter.answer());
    let outcome = derived(move || asked.get().answered(answer.get().as_ref()));
    let document = derived(move || outcome.get().0.clone());

    let status = move || match answer.get() {
        None if problem.with(Option::is_some) => {
            Some(progress(fitter.share, button("Cancel", move || fitter.cancel())))
        }
        Some(Err(Error::Cancelled)) => {
            Some(button("Fit again", move || untrack(|| fitter.start())))
        }
        _ => None,
    };
    let can_save = Memo::new(move |_| outcome.get().1.is_some());
    let save = move || {
        can_save.get().then(|| {
            button("Save this formula", move || {
                outcome.get_untracked().1.iter().for_each(|formula| app.save(formula))
            })
        })
    };
    let wants_file = Memo::new(move |_| asked.get().wants_file());
    let controls = view! {
        {fields(app, document)}
        {move || wants_file.get().then(|| untrack(|| input.view()))}
        <div class="actions">{save}</div>
        {move || is_own.get().then(|| formulas(app))}
    };
    let results = view! { <div class="status">{status}</div>{blocks(app, document)} };
    view! {
        {tabs(app, "fit", &[("", "Refit a paper"), ("formula", "Your own formula")])}
        {title(document)}
        <div class="fit" class:own-formula=is_own>{workspace(controls.into_any(), results.into_any())}</div>
    }
    .into_any()
}

/// The formulas that are saved, and those that came in a link.
fn formulas(app: App) -> AnyView {
    let entry = |formula: UserFormula, is_saved: bool| {
        let (kept, removed) = (formula.clone(), formula.clone());
        view! {
            <li>
                <a href=page::editing(&formula).href("fit/formula")>{formula.name.clone()}</a>
                <a href=format!("#/plots/{}", formula.id())>"Plots"</a>
                {(!is_saved).then(|| button("Save", move || app.save(&kept)))}
                {button("Remove", move || app.remove(&removed))}
            </li>
        }
    };
    let list = |title: &'static str, formulas: Vec<UserFormula>, is_saved| {
        (!formulas.is_empty()).then(|| view! { <p class="group">{title}</p><ul class="formulas">{formulas.into_iter().map(|formula| entry(formula, is_saved)).collect_view()}</ul> })
    };
    (
        list("Saved in this browser", app.saved.get(), true),
        list("In this link, and not saved", app.guests.get(), false),
    )
        .into_any()
}
