//! A problem in which one input is unknown. The sheet is solved for its numbers at many values of
//! that input, and then worked in full at the one that gives the known result.

use super::answers::field_giving;
use super::{Answer, Detail, Inputs, Sheet, Solve, Units, Worksheet, switch};
use crate::app::document::Block;
use crate::app::form::{Control, Field, Form};
use crate::app::link::Params;
use crate::app::link::unknown::{GOAL, MARK, SOLUTION, SOLVE};
use crate::app::notation::in_full;
use crate::app::reports::unknown::{Question, Variable, ask_goal, ask_unknown, prompt};
use crate::app::text;
use crate::numerics::scan::{Reading, Scan};
use crate::processes::unknown::{kind_of, trial_values};
use crate::processes::{Cause, is_same_pressure};
use crate::units::Property;
use crate::units::notation::Notation;

pub(super) fn work(
    worksheet: &Worksheet,
    params: &Params,
    notation: Notation,
    detail: Detail,
) -> Sheet {
    // With its key in the link, an unknown that is optional, such as a reheat's pressure, has its field.
    let mut link = params.clone();
    if let Some(key) = params.get(SOLVE).filter(|key| !key.is_empty()) {
        link.set(&switch::usual_key(key), "");
    }
    let mut sheet = worksheet.read(&link, notation, detail);
    let mut form = Form::new(params, notation);
    let inputs: Vec<Variable> = sheet.document.form.fields.iter().filter_map(input).collect();
    let Some(unknown) = ask_unknown(&mut form, &inputs) else {
        hint_at_mark(sheet.form());
        sheet.form().begin_with(form);
        sheet.run(worksheet.solve);
        return sheet;
    };

    let search = Search { solve: worksheet.solve, inputs: sheet.inputs.clone(), unknown: &unknown };
    let results = search.results(params.get(GOAL));
    let (value, finding) = match ask_goal(&mut form, &results) {
        Some((goal, wanted)) => {
            let question = Question { unknown: unknown.clone(), goal, wanted };
            let result = |value| search.reading(value, &|sheet| sheet.result(&question.goal.key));
            question.answer(&result, worksheet.id, &mut form)
        }
        None if results.is_empty() => (None, search.blame(&mut sheet)),
        None => (None, prompt(&unknown)),
    };
    if let Some(value) = value {
        link.set(&unknown.key, &in_full(value, unknown.dimension.usual_unit()));
        sheet = worksheet.read(&link, notation, detail);
        sheet.inputs = sheet.inputs.with(&unknown.key, value);
        sheet.run(worksheet.solve);
        let text = in_full(value, unknown.unit_for(value, sheet.notation()));
        sheet.form().found = vec![(unknown.key.clone(), Some(text))];
    }
    // This choice would give the answers away.
    form.fields.retain(|field| field.key != SOLUTION || detail == Detail::Whole);
    mark(sheet.form(), &unknown.key);
    sheet.form().params = params.clone();
    sheet.form().begin_with(form);
    // A field that is wrong explains by itself why nothing is found.
    sheet.finding = Some(finding).filter(|_| value.is_some() || sheet.document.form.is_valid());
    sheet.unknown = Some(unknown);
    sheet
}

fn input(field: &Field) -> Option<Variable> {
    let Control::Quantity { bare, .. } = field.control else { return None };
    Some(Variable::new(&field.key, &field.label, bare.dimension))
}

/// Whoever empties a field may not know its value.
fn hint_at_mark(form: &mut Form) {
    let empty = form.fields.iter_mut().filter(|field| field.value.is_empty());
    for error in
        empty.filter(|field| input(field).is_some()).filter_map(|field| field.error.as_mut())
    {
        error.message += " If this is the unknown, type a question mark.";
        error.readings.push(MARK.to_owned());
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

struct Search<'a> {
    solve: Solve,
    inputs: Inputs,
    unknown: &'a Variable,
}

impl Search<'_> {
    fn sheet_at(&self, value: f64) -> Sheet {
        Sheet::solved(self.solve, self.inputs.with(&self.unknown.key, value))
    }

    /// A result, and what tells the search that it has passed a corner, a jump or an edge.
    fn reading(&self, value: f64, result: &dyn Fn(&Sheet) -> Option<f64>) -> Reading {
        let sheet = self.sheet_at(value);
        if !sheet.is_solved {
            let kind = sheet.fault.map(|(_, error)| kind_of(error.cause));
            return Reading::new(None, kind.unwrap_or_default());
        }
        let regions = sheet.points.iter().map(|point| point.state.region() as u8);
        // These change where a heater passes another, and the states get other numbers.
        let pressure_changes = sheet.points.windows(2).map(|pair| {
            let (from, to) = (pair[0].state.pressure(), pair[1].state.pressure());
            if is_same_pressure(from, to) { 0 } else { 1 + u8::from(from < to) }
        });
        Reading::new(result(&sheet), regions.chain(pressure_changes))
    }

    /// What can be the known result: those of a sheet that is solved, and has the `wanted` if any does.
    fn results(&self, wanted: Option<&str>) -> Vec<Variable> {
        let trials = trial_values(self.unknown.dimension);
        let is_wanted =
            |result: &Variable| wanted.is_none_or(|key| key.eq_ignore_ascii_case(&result.key));
        let solved =
            || trials.iter().map(|&value| self.sheet_at(value)).filter(|sheet| sheet.is_solved);
        let mut lists = solved().map(|sheet| results_of(&sheet, wanted));
        let Some(first) = lists.next() else {
            // The values that are possible may all lie between two trials.
            let is_possible = |value| self.reading(value, &|_| Some(0.0));
            let found = Scan::new(&is_possible, &trials).samples().next();
            return found
                .map_or(Vec::new(), |(value, _)| results_of(&self.sheet_at(value), wanted));
        };
        if first.iter().any(is_wanted) {
            return first;
        }
        lists.find(|list| list.iter().any(is_wanted)).unwrap_or(first)
    }

    /// For a problem that no value solves. Flags an input that is wrong whatever the others are.
    fn blame(&self, sheet: &mut Sheet) -> Block {
        for value in trial_values(self.unknown.dimension) {
            if let Some((keys, error)) = self.sheet_at(value).fault
                && !keys.contains(&self.unknown.key)
                && let Cause::NotAnEfficiency
                | Cause::NotPositive
                | Cause::Negative
                | Cause::HeldConstant = error.cause
            {
                sheet.flag(&keys, error);
            }
        }
        let input = &self.unknown.noun;
        Block::Refusal(format!(
            "This problem is impossible, whatever {input} is. Type a guess in place of the “?” to see why."
        ))
    }
}

/// Its answers, and then its states' properties. One that is given counts only if it is `wanted`.
fn results_of(sheet: &Sheet, wanted: Option<&str>) -> Vec<Variable> {
    let mut results: Vec<Variable> = Vec::new();
    let is_offered = |key: &str, field: &str| !sheet.inputs.has(field) || wanted == Some(key);
    for (index, answer @ Answer { label, key, units, .. }) in sheet.answers.iter().enumerate() {
        let mut result = match *units {
            Units::Menu(dimension) => Variable::new(key, label, dimension),
            Units::Fixed(unit) => {
                Variable { unit: Some(unit), ..Variable::new(key, label, unit.dimension) }
            }
        };
        let repeats = sheet.answers[..index].iter().filter(|other| other.key == *key).count();
        if repeats > 0 {
            result.key = format!("{key}{}", repeats + 1);
        }
        results.extend(is_offered(key, field_giving(answer)).then_some(result));
    }
    for point in &sheet.points {
        for property in Property::INPUTS {
            let key = point.key(property);
            if is_offered(&key, &key) && !sheet.answers.iter().any(|answer| answer.key == key) {
                let label = text::of_state(property, &point.name);
                results.push(Variable::new(&key, &label, property.dimension()));
            }
        }
    }
    results
}
