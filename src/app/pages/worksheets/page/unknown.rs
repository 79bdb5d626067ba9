//! The problem that a link states. If one input is unknown, it is searched for and then put in.

use super::form::{SheetForm, show_fault};
use super::question::{Question, Variable, ask_goal, ask_unknown, prompt};
use super::switch;
use crate::app::document::Block;
use crate::app::form::{Control, Form};
use crate::app::link::unknown::{GOAL, MARK, SOLUTION, SOLVE};
use crate::app::link::{Params, answers};
use crate::app::notation::in_full;
use crate::app::pages::worksheets::sheet::Units;
use crate::app::pages::worksheets::sheet::inputs::Inputs;
use crate::app::pages::worksheets::sheet::results::SheetResults;
use crate::app::pages::worksheets::sheet::search::Search;
use crate::app::pages::worksheets::worksheet::{AnySheet, Kind, Worksheet, Writer};
use crate::app::text;
use crate::numerics::goal::Outcome;
use crate::units::Property;
use crate::units::notation::Notation;

pub struct Problem {
    pub form: SheetForm,
    pub sheet: Box<dyn AnySheet>,
    pub inputs: Inputs,
    /// The input to find, if the link asks for a search.
    pub unknown: Option<Variable>,
    /// Each value of it that fits, as a span from its least to its greatest.
    pub solutions: Vec<(f64, f64)>,
    /// The one that is put in.
    pub found: Option<f64>,
    /// What that search found, or why it found nothing.
    pub finding: Option<Block>,
    /// It cannot be solved after a choice that was refused, or while the unknown has no value.
    is_complete: bool,
}

impl Problem {
    pub fn read(worksheet: &Worksheet, params: &Params, notation: Notation) -> Self {
        if worksheet.kind == Kind::Exercise {
            return Self::as_given(worksheet, params, notation);
        }
        // With its key in the link, an unknown that is optional, such as a reheat's pressure, has its field.
        let mut link = params.clone();
        if let Some(key) = params.get(SOLVE).filter(|key| !key.is_empty()) {
            link.set(&switch::usual_key(key), "");
        }
        let mut problem = Self::as_given(worksheet, &link, notation);
        let mut form = Form::new(params, notation);
        let inputs = problem.form.numbers();
        let inputs: Vec<Variable> = inputs
            .map(|(field, dimension)| Variable::new(&field.key, &field.label, dimension))
            .collect();
        let Some(unknown) = ask_unknown(&mut form, &inputs) else {
            hint_at_mark(&mut problem.form.plain);
            problem.is_complete &= !form.has_refused_choice();
            problem.form.plain.begin_with(form);
            return problem;
        };

        let (value, finding) = problem.search(&unknown, worksheet.id, &mut form);
        problem.is_complete = false;
        if let Some(value) = value {
            link.set(&unknown.key, &in_full(value, unknown.dimension.usual_unit()));
            let solutions = problem.solutions;
            problem = Self {
                solutions,
                found: Some(value),
                ..Self::as_given(worksheet, &link, notation)
            };
            problem.inputs = problem.inputs.with(&unknown.key, value);
            let text = in_full(value, unknown.unit_for(value, form.notation));
            problem.form.plain.found = vec![(unknown.key.clone(), Some(text))];
        }
        // This choice would give the answers away.
        form.fields.retain(|field| field.key != SOLUTION || !answers::are_hidden(params));
        let whole = &mut problem.form.plain;
        mark(whole, &unknown.key);
        whole.params = params.clone();
        whole.begin_with(form);
        // A field that is wrong explains by itself why nothing is found.
        problem.finding = Some(finding).filter(|_| value.is_some() || whole.is_valid());
        problem.unknown = Some(unknown);
        problem
    }

    fn as_given(worksheet: &Worksheet, params: &Params, notation: Notation) -> Self {
        let mut form = SheetForm::new(params, notation);
        let sheet = (worksheet.ask)(&mut form);
        let (inputs, is_complete) = (form.inputs(), !form.plain.has_refused_choice());
        Self {
            form,
            sheet,
            inputs,
            unknown: None,
            solutions: Vec::new(),
            found: None,
            finding: None,
            is_complete,
        }
    }

    /// There is a writer if solving came to its end.
    pub fn solve(&self) -> (SheetResults, Option<Writer<'_>>) {
        if self.is_complete {
            self.sheet.run(&self.inputs)
        } else {
            (SheetResults::new(&self.inputs), None)
        }
    }

    /// Asks in `form` for the known result. Gives the solution to show, and the block that tells the outcome.
    fn search(&mut self, unknown: &Variable, model: &str, form: &mut Form) -> (Option<f64>, Block) {
        let solve_at = |value| self.sheet.run(&self.inputs.with(&unknown.key, value)).0;
        let search = Search { solve_at: &solve_at, dimension: unknown.dimension };
        let linked = form.params.get(GOAL);
        let has_linked = |results: &SheetResults| {
            let goals = goals(results, linked);
            linked.is_none_or(|key| goals.iter().any(|goal| key.eq_ignore_ascii_case(&goal.key)))
        };
        let sample = self.is_complete.then(|| search.sample(&has_linked)).flatten();
        let goals = sample.map_or(Vec::new(), |results| goals(&results, linked));
        match ask_goal(form, &goals) {
            Some((goal, wanted)) => {
                let outcome = search.outcome(&goal.key, wanted);
                if let Outcome::Solutions(solutions) = &outcome {
                    let spans = solutions.chunk_by(|_, next| next.ends_span);
                    self.solutions =
                        spans.map(|span| (span[0].input, span[span.len() - 1].input)).collect();
                }
                Question { unknown: unknown.clone(), goal, wanted }.answer(outcome, model, form)
            }
            None if goals.is_empty() => {
                for (key, fault) in
                    search.plain_faults().into_iter().filter(|at| at.0.name() != unknown.key)
                {
                    show_fault(&mut self.form.plain, &key, &fault);
                }
                let text = format!(
                    "This problem is impossible, whatever {} is. Type a guess in place of the “?” to see why.",
                    unknown.noun
                );
                (None, Block::Refusal(text))
            }
            None => (None, prompt(unknown)),
        }
    }
}

/// Whoever empties a field may not know its value.
fn hint_at_mark(form: &mut Form) {
    for field in &mut form.fields {
        if let (Control::Quantity { .. }, "", Some(error)) =
            (&field.control, &*field.value, &mut field.error)
        {
            error.message += " If this is the unknown, type a question mark.";
            error.readings.push(MARK.to_owned());
        }
    }
}

/// Shows a field as the unknown, with no trace of the value that it was read with.
fn mark(form: &mut Form, key: &str) {
    form.conversions.retain(|(converted, _)| converted != key);
    let Some(field) = form.find_mut(key) else { return };
    MARK.clone_into(&mut field.value);
    field.typed.clear();
    field.error = None;
    // No one typed the state that is near boiling.
    let group = field.group.clone();
    form.fields
        .iter_mut()
        .filter(|field| field.group == group)
        .for_each(|field| field.remark = None);
}

/// What can be the known result: the answers, and then the states' properties. One that is given counts
/// only if it is the `linked` one.
fn goals(results: &SheetResults, linked: Option<&str>) -> Vec<Variable> {
    let is_offered =
        |key: &str, field: &str| !results.working.inputs.has(field) || linked == Some(key);
    let mut goals = Vec::new();
    for (name, answer) in
        results.named_answers().filter(|(_, answer)| is_offered(&answer.key, &answer.field))
    {
        goals.push(match answer.units {
            Units::Menu(dimension) => Variable::new(&name, &answer.label, dimension),
            Units::Fixed(unit) => {
                Variable { unit: Some(unit), ..Variable::new(&name, &answer.label, unit.dimension) }
            }
        });
    }
    for point in &results.points {
        for property in Property::INPUTS {
            let key = point.key(property);
            if is_offered(&key, &key) && !results.answers.iter().any(|answer| answer.key == key) {
                let label = text::of_state(property, point.id);
                goals.push(Variable::new(&key, &label, property.dimension()));
            }
        }
    }
    goals
}
