//! The evidence of the numbers: whether columns, read one way, give states that the other columns agree with.

use super::column::{self, InputColumn};
use super::header::Side;
use super::names::name_different_things;
use super::spreadsheet::Spreadsheet;
use crate::if97::dome_edge::{Found, Given, boils_within_digits, line_meant, solve_given};
use crate::if97::{self, Saturation, State, region4};
use crate::numerals::format;
use crate::numerals::number::Marks;
use crate::numerics::order::median;
use crate::tables::{Options, Separator};
use crate::units::DecimalMark;
use crate::units::Property::{Pressure, Quality, Temperature};
use crate::units::unit::{ATMOSPHERE, Reference, Unit};

/// A cell that is further than this from the result, relatively, disagrees with it. Old steam
/// tables stay well within it.
pub const DISAGREEMENT: f64 = 0.03;
/// A unit or a phase is inferred only from numbers that agree this well.
pub const CLOSE_AGREEMENT: f64 = 0.015;
/// On the saturation line, a share of the temperature is worth about this many of the pressure.
const WEIGHT_OF_T: f64 = 12.0;
/// How many of the other columns are asked.
const MOST_WITNESSES: usize = 4;

/// What the numbers say of a way of reading the columns, from the worst to the best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// No row gives a state.
    Impossible,
    /// Other columns could agree with the states, and none does.
    Contradicted,
    Open,
    Agreed,
    /// They agree in a way that columns of different things would not.
    Confirmed,
}

/// What a row's inputs give.
enum Outcome {
    State(State),
    Line(Box<Saturation>),
}

/// Judges by the sheet's sample of rows.
pub struct Judge<'a> {
    sheet: &'a Spreadsheet,
    marks: Marks,
    atmosphere: f64,
    named: Vec<InputColumn>,
}

/// How far a T and p lie off the saturation line, as a share of the pressure.
fn gap_to_line(inputs: &[Given]) -> Option<f64> {
    let &[t, p] = inputs else { return None };
    let boils = (if97::limits::T_MIN..=if97::T_CRITICAL).contains(&t.value());
    ((t.property, p.property) == (Temperature, Pressure) && boils)
        .then(|| (p.value() / region4::pressure(t.value()) - 1.0).abs())
}

fn solve(inputs: &[Given]) -> Option<Outcome> {
    let on_line = |line: Result<Saturation, _>| Some(Outcome::Line(Box::new(line.ok()?)));
    match *inputs {
        [key] => on_line(key.saturation()),
        [t, p] if gap_to_line(inputs).is_some_and(|gap| gap < DISAGREEMENT) => {
            on_line(line_meant(t, p))
        }
        [a, b] => match solve_given(a, b).ok()? {
            Found::States(states) => states.first().copied().map(Outcome::State),
            Found::Boiling(line) => Some(Outcome::Line(line)),
        },
        _ => None,
    }
}

impl<'a> Judge<'a> {
    pub fn new(sheet: &'a Spreadsheet, options: &Options) -> Self {
        let marks = match options.decimal_mark {
            _ if sheet.is_of_workbook() => Marks::Both,
            Some(DecimalMark::Point) => Marks::Point,
            Some(DecimalMark::Comma) => Marks::Comma,
            None if sheet.separator == Separator::Comma => Marks::Point,
            None => Marks::Both,
        };
        let atmosphere = options.atmospheric_pressure().unwrap_or(ATMOSPHERE);
        Self { sheet, marks, atmosphere, named: column::named(sheet).collect() }
    }

    /// One for each row of the sample.
    fn values(&self, column: &InputColumn) -> Vec<Option<Given>> {
        let value = |cell| column.read(cell, self.marks, self.atmosphere)?.ok();
        column.sampled(self.sheet).map(value).collect()
    }

    /// For each row of the sample, the values of all these columns, if it has them.
    fn inputs(&self, columns: &[InputColumn]) -> Vec<Option<Vec<Given>>> {
        let values: Vec<_> = columns.iter().map(|column| self.values(column)).collect();
        (0..self.sheet.sample.len())
            .map(|row| values.iter().map(|column| column[row]).collect())
            .collect()
    }

    fn outcomes(&self, columns: &[InputColumn]) -> Vec<Option<Outcome>> {
        self.inputs(columns).iter().map(|inputs| solve(inputs.as_ref()?)).collect()
    }

    /// How far a column typically is from what the outcomes expect of it, relatively.
    fn misfit(&self, witness: &InputColumn, outcomes: &[Option<Outcome>]) -> Option<f64> {
        let misfit = |(given, outcome): (Option<Given>, &Option<Outcome>)| {
            let expected = match outcome.as_ref()? {
                Outcome::State(state) => {
                    state.get(witness.property).filter(|_| witness.side == Side::Own)
                }
                Outcome::Line(line) => witness.value_on(line),
            }?;
            let given = given?;
            let excess =
                (given.value() - expected).abs() - given.rounding() - given.property.near_zero();
            let weight = if given.property == Temperature { WEIGHT_OF_T } else { 1.0 };
            Some(weight * excess.max(0.0) / expected.abs().max(f64::MIN_POSITIVE))
        };
        median(self.values(witness).into_iter().zip(outcomes).filter_map(misfit))
    }

    /// The misfit of each other column that could be about the same water. One without a unit is taken
    /// in the unit that fits best.
    fn misfits(&self, columns: &[InputColumn]) -> Vec<f64> {
        let is_witness = |witness: &&InputColumn| {
            let is_other = |column: &InputColumn| {
                column.property != witness.property || witness.side != Side::Own
            };
            witness.property != Quality
                && columns.iter().all(|column| column.index != witness.index && is_other(column))
                && columns.iter().any(|column| !name_different_things(column, witness))
        };
        let outcomes = self.outcomes(columns);
        let least = |witness| {
            self.in_each_unit(witness)
                .iter()
                .filter_map(|witness| self.misfit(witness, &outcomes))
                .reduce(f64::min)
        };
        self.named.iter().filter(is_witness).take(MOST_WITNESSES).filter_map(least).collect()
    }

    fn least_misfit(&self, columns: &[InputColumn]) -> Option<f64> {
        self.misfits(columns).into_iter().reduce(f64::min)
    }

    /// The column itself, or if it lacks a unit, a copy for each that it could be in.
    fn in_each_unit(&self, column: &InputColumn) -> Vec<InputColumn> {
        if !column.lacks_unit(self.sheet) {
            return vec![column.clone()];
        }
        let is_usual =
            |unit: &Unit| unit.reference != Reference::Vacuum || column.reference == unit.reference;
        column
            .possible_units()
            .filter(is_usual)
            .map(|unit| InputColumn { unit: Some(unit), ..column.clone() })
            .collect()
    }

    /// How far the rows typically lie off the saturation line, if they lie along it.
    fn gap_along_line(&self, columns: &[InputColumn]) -> Option<f64> {
        let inputs = self.inputs(columns);
        let gaps =
            inputs.iter().flatten().map(|inputs| gap_to_line(inputs).unwrap_or(f64::INFINITY));
        median(gaps).filter(|&gap| gap < DISAGREEMENT)
    }

    pub fn verdict(&self, columns: &[InputColumn]) -> Verdict {
        if columns.iter().any(|column| column.lacks_unit(self.sheet)) {
            let have_numbers = columns.iter().all(|column| column.has_numbers(self.sheet));
            return if have_numbers { Verdict::Open } else { Verdict::Impossible };
        }
        if self.outcomes(columns).iter().all(Option::is_none) {
            return Verdict::Impossible;
        }
        if self.gap_along_line(columns).is_some() {
            return Verdict::Confirmed;
        }
        match self.least_misfit(columns) {
            None => Verdict::Open,
            Some(misfit) if misfit > DISAGREEMENT => Verdict::Contradicted,
            Some(_) if self.would_notice_change(columns) => Verdict::Confirmed,
            Some(_) => Verdict::Agreed,
        }
    }

    /// Whether the agreement would end if the last column were a third as large. The enthalpy of
    /// a liquid or a thin gas agrees with nearly any pressure.
    fn would_notice_change(&self, columns: &[InputColumn]) -> bool {
        let mut changed = columns.to_vec();
        let Some(unit) = changed.last_mut().and_then(|last| last.unit.as_mut()) else {
            return false;
        };
        unit.scale /= 3.0;
        self.least_misfit(&changed).is_some_and(|misfit| misfit > DISAGREEMENT)
    }

    /// How far a column is from the saturation that a column of T or p gives.
    pub fn misfit_on_line(&self, key: &InputColumn, witness: &InputColumn) -> Option<f64> {
        self.misfit(witness, &self.outcomes(std::slice::from_ref(key)))
    }

    /// How far a further column is from what the columns that fix the states expect of it.
    pub fn misfit_beside(&self, leading: &[InputColumn], witness: &InputColumn) -> Option<f64> {
        let of_state = InputColumn { side: Side::Own, ..witness.clone() };
        let keys = leading.iter().filter(|key| matches!(key.property, Temperature | Pressure));
        let on_line = keys
            .filter(|_| witness.side != Side::Own)
            .filter_map(|key| self.misfit_on_line(key, witness));
        on_line.chain(self.misfit(&of_state, &self.outcomes(leading))).reduce(f64::min)
    }

    /// A further column, in the unit that fits best if it lacks one. If none fits, it gets the usual one.
    pub fn in_likeliest_unit(&self, leading: &[InputColumn], witness: InputColumn) -> InputColumn {
        if !witness.lacks_unit(self.sheet) {
            return witness;
        }
        let judged = self.in_each_unit(&witness).into_iter().filter_map(|column| {
            Some((
                self.misfit_beside(leading, &column).filter(|&misfit| misfit <= DISAGREEMENT)?,
                column,
            ))
        });
        let usual = Some(witness.property.dimension().usual_unit());
        judged
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map_or(InputColumn { unit: usual, ..witness }, |best| best.1)
    }

    /// If every row of a T and a p boils within its digits, the index of the one that the table goes by.
    /// That has the rounder numbers, and the other was computed from it.
    pub fn key_of_saturation(&self, columns: [&InputColumn; 2]) -> Option<usize> {
        let mut records = self.sheet.records();
        let (mut digits, mut first, mut varies) = ([0, 0], None, false);
        // 100 °C at 0.1 MPa is a round state that happens to be near boiling.
        let mut has_computed_value = false;
        while records.advance_to_data() {
            let read = |column: &InputColumn| {
                column.read(records.cell(column.index), self.marks, self.atmosphere)?.ok()
            };
            let [Some(t), Some(p)] = columns.map(read) else { continue };
            if !boils_within_digits(t, p) {
                return None;
            }
            varies |= *first.get_or_insert(p.value()) != p.value();
            for (sum, given) in digits.iter_mut().zip([t, p]) {
                let own = format::exact(given.quantity.number)
                    .replace('.', "")
                    .trim_matches(['0', '-'])
                    .len();
                *sum += own;
                has_computed_value |= own > 2;
            }
        }
        (varies && has_computed_value).then_some(usize::from(digits[1] <= digits[0]))
    }

    /// How far the rest of the file is from agreeing with these columns, if most of their rows give a state.
    fn misfit_of(&self, columns: &[InputColumn]) -> Option<f64> {
        let solved = self.outcomes(columns).iter().flatten().count();
        let worst = || self.misfits(columns).into_iter().reduce(f64::max);
        self.gap_along_line(columns).or_else(worst).filter(|_| 2 * solved > self.sheet.sample.len())
    }

    /// One of the columns that fix a state, in the unit with which the numbers agree best, if they
    /// then agree closely.
    pub fn in_agreeing_unit(&self, columns: &[InputColumn], nth: usize) -> Option<InputColumn> {
        let judged = self
            .in_each_unit(&InputColumn { unit: None, ..columns[nth].clone() })
            .into_iter()
            .filter_map(|column| {
                let mut reading = columns.to_vec();
                reading[nth] = column.clone();
                Some((self.misfit_of(&reading).filter(|&misfit| misfit < CLOSE_AGREEMENT)?, column))
            });
        judged.min_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1)
    }

    /// For each of the columns that fix a state, the unit that it lacks, if only that one makes the
    /// numbers agree.
    pub fn units_that_agree(&self, columns: &[InputColumn]) -> Vec<Option<Unit>> {
        let mut readings = vec![Vec::new()];
        for column in columns {
            let units = self.in_each_unit(column);
            let extended = |start: &Vec<InputColumn>| {
                Vec::from_iter(
                    units
                        .iter()
                        .map(|next| [start.as_slice(), std::slice::from_ref(next)].concat()),
                )
            };
            readings = readings.iter().flat_map(extended).collect();
        }
        let judged =
            readings.iter().filter_map(|reading| Some((reading, self.misfit_of(reading)?)));
        let judged: Vec<_> = judged.collect();
        let least = judged.iter().map(|each| each.1).fold(f64::INFINITY, f64::min);
        // A bar and an atmosphere differ by little more than a percent.
        let close =
            || judged.iter().filter(|each| least < CLOSE_AGREEMENT && each.1 < 2.0 * least + 0.003);
        let settled = |nth: usize| {
            let unit = close().next()?.0[nth].unit?;
            let is_alone = close().all(|each| each.0[nth].unit == Some(unit));
            (is_alone && columns[nth].unit.is_none()).then_some(unit)
        };
        (0..columns.len()).map(settled).collect()
    }

    /// Whether most rows of a temperature and a property such as the density are liquid, with too few
    /// digits to tell the pressure.
    pub fn leaves_pressure_open(&self, columns: &[InputColumn]) -> bool {
        if columns.iter().any(|column| column.lacks_unit(self.sheet)) {
            return false;
        }
        let rows: Vec<Vec<Given>> = self.inputs(columns).into_iter().flatten().collect();
        let is_open =
            |row: &&Vec<Given>| matches!(row[..], [t, other] if other.leaves_pressure_open_at(t));
        !rows.is_empty() && 2 * rows.iter().filter(is_open).count() >= rows.len()
    }
}
