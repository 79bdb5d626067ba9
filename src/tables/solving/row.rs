//! The states of one row. Two of its cells fix them, and the others are evidence.

use crate::ice::Stable;
use crate::if97::dome_edge::{
    Closeness, Given, NEAR_BOILING, boils_within_digits, closeness, line_meant,
};
use crate::if97::{self, PAIRS, Phase, Saturation, State, limits};
use crate::numerals::format;
use crate::numerics::order;
use crate::tables::reading::column::InputColumn;
use crate::tables::reading::header::Side;
use crate::tables::reading::layout::Layout;
use crate::tables::reading::numbers::DISAGREEMENT;
use crate::tables::reading::split::Records;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::notation::{Notation, phrase};
use crate::units::spelling::quality_in_words;
use crate::water::{self, BeyondIf97, Found, Standards};

/// In kelvin, the usual share by which a cell disagrees would hide a wrong column.
const DISAGREEMENT_IN_T: f64 = 0.01;

pub struct Solved {
    pub states: Vec<State>,
    /// What water is there, for a row that has no state in IF97.
    pub beyond: Option<Stable>,
    /// Whether the states are the two phases of a table of saturation.
    pub is_saturation: bool,
    /// The properties that fixed the states, if not T and p.
    pub given: Option<[Property; 2]>,
    pub remarks: Vec<String>,
    /// The indices of the columns that disagree with the states.
    pub disagreeing: Vec<usize>,
}

impl Solved {
    fn of(states: Vec<State>) -> Self {
        Self {
            states,
            beyond: None,
            is_saturation: false,
            given: None,
            remarks: Vec::new(),
            disagreeing: Vec::new(),
        }
    }

    fn beyond_if97(stable: Stable) -> Result<Self, String> {
        let remark = match stable {
            Stable::Fluid(_) => "IF97 ends before this state, so IAPWS-95 gives it.",
            Stable::Ice(_) => "IF97 does not cover ice, so IAPWS-06 gives it.",
            Stable::OtherIce(form) => {
                return Err(format!(
                    "Water here is {}, for which there are no properties.",
                    form.name()
                ));
            }
        };
        Ok(Self { beyond: Some(stable), ..Self::of(Vec::new()) }.saying(remark.to_owned()))
    }

    fn saying(mut self, remark: String) -> Self {
        self.remarks.push(remark);
        self
    }
}

/// What water is at a T and p outside IF97, if another standard knows. A batch has columns only for
/// the single phases that this pair gives.
pub fn beyond_if97(t: Given, p: Given) -> Option<Stable> {
    let is_t_and_p = (t.property, p.property) == (Temperature, Pressure);
    let is_outside = is_t_and_p && !limits::holds_at(t.value(), p.value());
    match is_outside.then(|| water::solve(t, p, Standards::All))? {
        Ok(Found::Beyond(BeyondIf97::OnePhase { stable, .. })) => Some(*stable),
        _ => None,
    }
}

/// A cell that speaks for a saturated state.
struct Witness {
    state: State,
    /// That of its column.
    title: String,
    /// `None` for a word.
    value: Option<Given>,
}

pub struct DataRow<'a> {
    layout: &'a Layout,
    records: &'a Records,
    headers: &'a [String],
    notation: Notation,
    /// One for each input column. `None` where the cell is empty.
    pub cells: Vec<Option<Result<Given, String>>>,
}

impl<'a> DataRow<'a> {
    pub fn read(
        layout: &'a Layout,
        records: &'a Records,
        headers: &'a [String],
        notation: Notation,
    ) -> Self {
        let cells =
            layout.columns.inputs.iter().map(|column| layout.read(records, column)).collect();
        Self { layout, records, headers, notation, cells }
    }

    fn inputs(&self) -> &'a [InputColumn] {
        &self.layout.columns.inputs
    }

    fn given(&self, nth: usize) -> Result<Given, String> {
        self.cells[nth].clone().unwrap_or_else(|| {
            Err(format!("The {} is missing.", self.inputs()[nth].property.name()))
        })
    }

    /// The place among the inputs of a property whose cell is filled.
    fn filled(&self, property: Property) -> Option<usize> {
        (0..self.cells.len())
            .find(|&nth| self.inputs()[nth].property == property && self.cells[nth].is_some())
    }

    /// With the units of its cells.
    fn prose(&self) -> Notation {
        let units = self.cells.iter().flatten().flatten().map(|given| given.quantity.unit);
        units.fold(self.notation, Notation::preferring)
    }

    fn describe(&self, error: if97::Error) -> String {
        error.describe(self.prose())
    }

    pub fn solve(&self) -> Result<Solved, String> {
        if self.layout.columns.leading == 1 {
            let at = self.given(0)?;
            let line = at.saturation().map_err(|error| self.describe(error))?;
            return Ok(Solved { given: Some([at.property, Quality]), ..self.both_phases(line) });
        }
        if let Some(p) = self.pressure_beside_word_for_boiling() {
            let line = p.saturation().map_err(|error| self.describe(error))?;
            return Ok(self.witness(&line).map_or_else(
                || self.both_phases(line),
                |witness| Solved::of(vec![witness.state]),
            ));
        }
        let first_filled = || PAIRS.iter().find_map(|&(a, b)| self.filled(a).zip(self.filled(b)));
        let has_leading = self.cells[..2].iter().all(Option::is_some);
        let (first, second) = if has_leading { (0, 1) } else { first_filled().unwrap_or((0, 1)) };
        let (a, b) = (self.given(first)?, self.given(second)?);
        // Beside columns for two phases, rounding alone would pick ice or vapour.
        if let Some(stable) = beyond_if97(a, b).filter(|_| !self.layout.columns.has_both_phases) {
            return Solved::beyond_if97(stable);
        }
        let found = water::solve(a, b, Standards::OnlyIf97).map_err(|error| match error {
            water::Error::If97(error) => self.describe(error),
            other => other.describe(self.prose()),
        });
        let mut solved = match (a.property, b.property) {
            (Temperature, Pressure) => self.decide_phase(a, b, found)?,
            (Temperature | Pressure, Quality) if found.is_err() => {
                let state = a.saturation().and_then(|line| line.with_quality(b.value()));
                Solved::of(vec![state.map_err(|error| self.describe(error))?])
            }
            _ => Solved::of(self.states_of(found?)?),
        };
        solved.given = Some([a.property, b.property]);
        if !solved.is_saturation {
            self.check(&mut solved, [first, second]);
        }
        Ok(solved)
    }

    /// Textbooks start each block of a table with "Sat." in place of the temperature.
    fn pressure_beside_word_for_boiling(&self) -> Option<Given> {
        let ([t, p, ..], [Some(Err(_)), Some(Ok(pressure)), ..]) = (self.inputs(), &self.cells[..])
        else {
            return None;
        };
        let word = self.records.cell(t.index).trim_end_matches('.').to_lowercase();
        let says_boiling = ["sat", "tsat", "saturated", "saturation"].contains(&word.as_str());
        (says_boiling && (t.property, p.property) == (Temperature, Pressure)).then_some(*pressure)
    }

    fn states_of(&self, found: Found) -> Result<Vec<State>, String> {
        match found {
            Found::States(states) => Ok(states),
            Found::Beyond(state) => Err(format!("IF97 does not cover {}.", state.phase_name())),
            Found::Boiling(line) => {
                Err(self.describe(if97::Error::Saturated { temperature: line.temperature() }))
            }
        }
    }

    /// At boiling, T and p do not fix the phase, so the rest of the row is asked.
    fn decide_phase(
        &self,
        t: Given,
        p: Given,
        found: Result<Found, String>,
    ) -> Result<Solved, String> {
        let closeness = closeness(t, p);
        let is_at_boiling = closeness == Closeness::AtBoiling;
        let line = || line_meant(t, p).map_err(|error| self.describe(error));
        let quality = self.filled(Quality).and_then(|nth| self.given(nth).ok());
        let is_near = closeness != Closeness::OffLine;
        if let Some(quality) = quality.filter(|_| is_near) {
            let by_pressure = Saturation::at_pressure(p.value()).or_else(|_| line_meant(t, p));
            let state = by_pressure
                .and_then(|line| line.with_quality(quality.value()))
                .map_err(|error| self.describe(error))?;
            if is_at_boiling || !is_on_side_of(&found, &state) {
                return Ok(Solved::of(vec![state])
                    .saying("T is at boiling, so p and x were used.".to_owned()));
            }
        }
        let is_tabulated = || {
            is_near
                || t.saturation()
                    .is_ok_and(|line| (line.pressure() / p.value() - 1.0).abs() < DISAGREEMENT)
        };
        let witness = if is_near { self.witness(&line()?) } else { None };
        match witness {
            None if self.layout.columns.has_both_phases && is_tabulated() => {
                Ok(self.both_phases(line()?))
            }
            Some(Witness { state, title, value })
                if is_at_boiling
                    || !is_on_side_of(&found, &state)
                    || value.is_some_and(|value| fits_as_well(&state, &found, value)) =>
            {
                Ok(Solved::of(vec![state])
                    .saying(format!("T and p are at boiling, so “{title}” settled the phase.")))
            }
            _ if is_at_boiling => Ok(Solved::of(self.states_of(found?)?)
                .saying(format!("Within {NEAR_BOILING} K of boiling, so check the phase."))),
            None if is_near && boils_within_digits(t, p) => Ok(Solved::of(self.states_of(found?)?)
                .saying("At boiling as far as its digits tell, so check the phase.".to_owned())),
            _ => Ok(Solved::of(self.states_of(found?)?)),
        }
    }

    fn witness(&self, line: &Saturation) -> Option<Witness> {
        let columns = &self.layout.columns;
        let of_one_phase = |column: &&InputColumn| {
            column.tells_phase() && (column.side == Side::Own || !columns.has_both_phases)
        };
        // The enthalpy tells a wet state best.
        let mut candidates: Vec<_> =
            columns.inputs.iter().chain(&columns.evidence).filter(of_one_phase).collect();
        order::sort_by_key(&mut candidates, |column| column.property != Property::Enthalpy);
        let by_value = candidates.into_iter().find_map(|column| {
            let value = self.layout.read(self.records, column)?.ok()?;
            Some(Witness {
                state: line.state_with(value)?,
                title: column.title.clone(),
                value: Some(value),
            })
        });
        let by_word = || {
            let title = self.headers[columns.phase_words?].clone();
            Some(Witness { state: line.mixture(self.phase_word()?), title, value: None })
        };
        by_value.or_else(by_word)
    }

    /// 0 if the row calls itself liquid, and 1 for vapour.
    fn phase_word(&self) -> Option<f64> {
        let word = self.records.cell(self.layout.columns.phase_words?).to_lowercase();
        let plain = word
            .replace("superheated", "vapour")
            .replace("compressed", "liquid")
            .replace("subcooled", "liquid");
        quality_in_words(match plain.as_str() {
            "l" | "f" => "liquid",
            "v" | "g" => "vapour",
            other => other,
        })
    }

    fn both_phases(&self, line: Saturation) -> Solved {
        let mut solved =
            Solved { is_saturation: true, ..Solved::of(vec![line.liquid, line.vapour]) };
        let columns = &self.layout.columns;
        for column in columns.inputs[1..].iter().chain(&columns.evidence) {
            self.compare(&mut solved, column, column.value_on(&line).as_slice());
        }
        solved
    }

    /// Compares the cells that were not used with the states.
    fn check(&self, solved: &mut Solved, used: [usize; 2]) {
        let columns = &self.layout.columns;
        let unused = columns
            .inputs
            .iter()
            .enumerate()
            .filter(|(nth, _)| !used.contains(nth))
            .map(|(_, column)| column);
        let states = solved.states.clone();
        for column in unused.chain(&columns.evidence) {
            let value = |state: &State| match (column.side, column.property) {
                (Side::Line, Temperature) => {
                    Some(Saturation::at_pressure(state.pressure()).ok()?.temperature())
                }
                (Side::Line, _) => {
                    Some(Saturation::at_temperature(state.temperature()).ok()?.pressure())
                }
                (Side::Own, property) => state.get(property),
                (_, property) => state.get(property).filter(|_| !columns.has_both_phases),
            };
            let mut expected: Vec<f64> = states.iter().filter_map(value).collect();
            if columns.has_both_phases && column.property.has_two_phases() {
                // Columns for the two phases may go with the state's T or with its p.
                let lines = states.iter().flat_map(|state| {
                    [
                        Saturation::at_pressure(state.pressure()),
                        Saturation::at_temperature(state.temperature()),
                    ]
                });
                expected.extend(lines.flatten().filter_map(|line| column.value_on(&line)));
            }
            if column.property == Quality && expected.is_empty() && self.filled(Quality).is_some() {
                solved.remarks.push(
                    "The quality was not used, since this state is not saturated.".to_owned(),
                );
            }
            self.compare(solved, column, &expected);
        }
        let is_contradicted = |word: f64| {
            states.iter().all(|state| {
                state.phase() == if word == 0.0 { Phase::Vapour } else { Phase::Liquid }
            })
        };
        if let Some(index) =
            columns.phase_words.filter(|_| self.phase_word().is_some_and(is_contradicted))
        {
            solved.remarks.push(format!(
                "The row calls itself “{}”, which disagrees.",
                format::excerpt(self.records.cell(index))
            ));
            solved.disagreeing.push(index);
        }
    }

    /// Remarks on a cell that is far from all of the `expected` values.
    fn compare(&self, solved: &mut Solved, column: &InputColumn, expected: &[f64]) {
        let Some(&first) = expected.first() else { return };
        let Some(Ok(given)) = self.layout.read(self.records, column) else { return };
        let share = if column.property == Temperature { DISAGREEMENT_IN_T } else { DISAGREEMENT };
        let floor =
            if column.property == Quality { DISAGREEMENT } else { column.property.near_zero() };
        let agrees = |&value: &f64| {
            (given.value() - value).abs() <= share * value.abs() + given.rounding() + floor
        };
        let unit = given.quantity.unit;
        if !expected.iter().any(agrees) && !unit.is_from_boiling() {
            solved.remarks.push(format!(
                "“{}” disagrees: the result has {}.",
                column.title,
                phrase(first, unit, 5)
            ));
            solved.disagreeing.push(column.index);
        }
    }
}

/// Whether T and p on their own gave the single phase that lies beside a saturated state.
fn is_on_side_of(found: &Result<Found, String>, saturated: &State) -> bool {
    let Ok(Found::States(states)) = found else { return false };
    states
        .iter()
        .all(|state| saturated.quality() == Some(if state.is_vapour() { 1.0 } else { 0.0 }))
}

/// Whether a saturated state is as close to a cell as the single phase is, as far as its digits tell.
fn fits_as_well(saturated: &State, found: &Result<Found, String>, cell: Given) -> bool {
    let Ok(Found::States(states)) = found else { return true };
    let distance =
        |state: &State| (state.get(cell.property).unwrap_or_default() - cell.value()).abs();
    states.iter().all(|state| distance(saturated) <= distance(state) + cell.rounding())
}
