//! The Fit page: refit a paper, or try a formula of one's own.

use super::{part, progress, tabs, title, workspace};
use crate::app::blocks::blocks;
use crate::app::browser::{self, Pace};
use crate::app::data_input::DataInput;
use crate::app::fields::fields;
use crate::app::inputs::button;
use crate::app::node::{Node, el, live};
use crate::app::reactive::{Derived, Runs, Var, compute, derive, effect, show};
use crate::app::state::App;
use crate::fit::solver::{Error, Problem};
use crate::fit::user::UserFormula;
use crate::fit::{editor, page};

type Answer = Result<Vec<f64>, Error>;

/// Solves the current problem in stretches.
#[derive(Clone, Copy)]
struct Fitter {
    problem: Derived<Option<Problem>>,
    /// With its problem, so that an answer is never shown beside another question.
    solved: Var<Option<(Problem, Answer)>>,
    share: Var<f64>,
    runs: Runs,
}

impl Fitter {
    fn answer(self) -> Option<Answer> {
        let (problem, solved) = (self.problem.get(), self.solved.get());
        solved
            .as_ref()
            .filter(|solved| Some(&solved.0) == problem.as_ref())
            .map(|solved| solved.1.clone())
    }

    fn start(self) {
        let (is_latest, Some(problem)) = (self.runs.next(), self.problem.get().clone()) else {
            return;
        };
        self.solved.set(None);
        self.share.set(0.0);
        browser::spawn(async move {
            let mut pace = Pace::new();
            let answer = problem
                .solve(async |done| {
                    !pace.breathe().await || is_latest().then(|| self.share.set(done)).is_some()
                })
                .await;
            if is_latest() {
                self.solved.set(Some((problem, answer)));
            }
        });
    }

    fn cancel(self) {
        let _ = self.runs.next();
        self.solved
            .set(self.problem.peek().clone().map(|problem| (problem, Err(Error::Cancelled))));
    }

    fn status(self) -> Option<Node> {
        match self.answer() {
            None if self.problem.get().is_some() => {
                Some(progress(self.share, button("Cancel", move || self.cancel())))
            }
            Some(Err(Error::Cancelled)) => Some(button("Fit again", move || self.start())),
            _ => None,
        }
    }
}

pub fn page(app: App) -> Node {
    let (part, input) = (part(app), DataInput::new(app, ""));
    let is_own = move || *part.get() == "formula";
    let asked = compute(move || {
        let (params, style, file) = (app.address.params.get(), app.style(), input.sheet.get());
        if is_own() {
            editor::page(&params, style, file.as_ref())
        } else {
            page::refit(&params, style, &app.catalogue.get(), file.as_ref())
        }
    });
    let problem = derive(move || {
        asked.get().setup.as_ref().filter(|setup| setup.fits).map(|setup| setup.problem.clone())
    });
    let fitter =
        Fitter { problem, solved: Var::new(None), share: Var::new(0.0), runs: Runs::new() };
    effect(move || fitter.start());
    let outcome = compute(move || asked.get().answered(fitter.answer().as_ref()));
    let document = compute(move || outcome.get().0.clone());

    let save_label = move || {
        let outcome = outcome.get();
        let formula = outcome.1.as_ref()?;
        let is_taken =
            app.saved.get().iter().any(|saved| saved.name == formula.name && saved != formula);
        Some(if is_taken { "Replace the saved one of this name" } else { "Save this formula" })
    };
    let save = move |label| {
        el("p.actions").child(button(label, move || {
            outcome.peek().1.iter().for_each(|formula| app.save(formula, true))
        }))
    };
    let controls = vec![
        fields(app, document),
        show(move || asked.get().wants_file(), move || input.view()),
        live(move || save_label().map(save)),
        live(move || is_own().then(|| formulas(app))),
    ];
    let results =
        vec![el("div.status").child(live(move || fitter.status())), blocks(app, document)];
    vec![
        tabs(app, "fit", &[("", "Refit a paper"), ("formula", "Your own formula")]),
        title(document),
        el("div.fit").child(workspace(controls, results)),
    ]
    .into()
}

/// The formulas that are saved, and those that came in a link.
fn formulas(app: App) -> Node {
    let entry = |formula: &UserFormula, is_saved: bool| {
        let (kept, removed) = (formula.clone(), formula.clone());
        el("li")
            .child(
                el("a")
                    .attr("href", &editor::editing(formula).href("fit/formula"))
                    .text(&formula.name),
            )
            .child(el("a").attr("href", &format!("#/plots/{}", formula.id())).text("Plots"))
            .child((!is_saved).then(|| button("Save", move || app.save(&kept, false))).into())
            .child(button(if is_saved { "Remove" } else { "Discard" }, move || {
                app.remove(&removed)
            }))
    };
    let mut lists = Vec::new();
    for (title, formulas, is_saved) in [
        ("Saved in this browser", app.saved.get(), true),
        ("For this visit only", app.guests.get(), false),
    ] {
        if !formulas.is_empty() {
            lists.push(el("p.group").text(title));
            lists.push(
                el("ul.formulas")
                    .children(formulas.iter().map(|formula| entry(formula, is_saved)).collect()),
            );
        }
    }
    lists.into()
}
