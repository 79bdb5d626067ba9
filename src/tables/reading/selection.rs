//! Which columns of a file fix its states, and which of the rest can be checked against them.

use super::column::{self, Basis, InputColumn, offered, without_hints};
use super::header::{self, Side};
use super::names;
use super::numbers::Judge;
use super::ranking::{self, Interpretation};
use super::spreadsheet::Spreadsheet;
use super::vocabulary;
use crate::if97::{self, PAIRS};
use crate::numerics::order;
use crate::tables::{Error, Options};
use crate::units::Property::{self, *};
use crate::units::dimension::Dimension;
use crate::units::unit::Unit;

/// How many ways of reading a file are offered.
const MOST_OFFERED: usize = 12;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    /// At most one column for each property. A row uses the first offered pair that it fills.
    pub inputs: Vec<InputColumn>,
    /// How many of the inputs, from the first, the header itself offers as the pair. In a table of
    /// saturation it is one.
    pub leading: usize,
    /// Further columns that a result can be compared with.
    pub evidence: Vec<InputColumn>,
    /// The column that gives the phase in words.
    pub phase_words: Option<usize>,
    /// Whether there are columns for both saturated phases.
    pub has_both_phases: bool,
    /// Whether it is a table of saturation only because the T and p of every row are at boiling.
    pub boils_in_every_row: bool,
}

/// The best guess at how a file is meant.
#[derive(Clone, Debug, Default)]
pub struct Proposal {
    pub selection: Selection,
    /// What must be asked before it is used.
    pub doubt: Option<Error>,
    /// The likeliest pairs of columns, the best first.
    pub likely: Vec<Vec<InputColumn>>,
}

impl Proposal {
    pub fn refused(error: Error) -> Self {
        Self { doubt: Some(error), ..Self::default() }
    }

    pub fn without_doubt(self) -> Result<Selection, Error> {
        self.doubt.map_or(Ok(self.selection), Err)
    }
}

/// The readings for each kind of inputs that the file has, such as T with p. The usual kinds come first.
fn kinds(
    sheet: &Spreadsheet,
    options: &Options,
    judge: &Judge,
) -> Result<Vec<Vec<Interpretation>>, Error> {
    let own = |property| offered(sheet, property, Side::Own, options);
    let on_line = |property| offered(sheet, property, Side::Line, options);
    for (chosen, property) in [(SaturationTemperature, Temperature), (SaturationPressure, Pressure)]
    {
        if let Some(Some(index)) = options.column_for(chosen) {
            let key =
                [InputColumn { side: Side::Line, ..InputColumn::chosen(sheet, index, property)? }];
            let with_quality = ranking::pairs(&key, &without_hints(own(Quality)?), judge);
            return Ok(vec![if with_quality.is_empty() {
                ranking::keys(&key, judge)
            } else {
                with_quality
            }]);
        }
    }
    let mut kinds = Vec::new();
    for &(a, b) in PAIRS {
        kinds.push(ranking::pairs(&own(a)?, &own(b)?, judge));
    }
    for &(a, b) in PAIRS.iter().filter(|pair| pair.1 != Pressure) {
        kinds.push(ranking::pairs(&on_line(a)?, &own(b)?, judge));
    }
    if sheet.headings.iter().flatten().any(|heading| heading.side != Side::Own) {
        let mut keys =
            vec![own(Temperature)?, own(Pressure)?, on_line(Temperature)?, on_line(Pressure)?];
        order::sort_by_key(&mut keys, |columns| {
            columns.first().map(|column| (column.side == Side::Line, column.index))
        });
        kinds.extend(keys.iter().map(|columns| ranking::keys(columns, judge)));
    }
    Ok(kinds)
}

/// The readings that are worth offering, the best guess first.
pub fn likeliest(mut readings: Vec<Interpretation>) -> Vec<Vec<InputColumn>> {
    order::sort_by_key(&mut readings, |reading| (reading.is_impossible(), reading.is_unrelated()));
    let is_sound = |reading: &Interpretation| !reading.is_impossible() && !reading.is_unrelated();
    let has_sound = readings.first().is_some_and(is_sound);
    let offered = readings.into_iter().filter(|reading| is_sound(reading) || !has_sound);
    offered.take(MOST_OFFERED).map(|reading| reading.columns).collect()
}

/// What there is to show of a file that has no pair, and why that is not enough.
fn without_pair(
    sheet: &Spreadsheet,
    options: &Options,
) -> Result<(Vec<InputColumn>, Error), Error> {
    let mut found = Vec::new();
    for property in Property::INPUTS {
        let columns = without_hints(offered(sheet, property, Side::Own, options)?);
        found.extend(ranking::best_beside(&columns, &[]).map(|(column, _)| column));
    }
    let doubt = match &found[..] {
        [a, b, ..] => if97::Error::UnsupportedPair(a.property, b.property).into(),
        [only] if matches!(only.property, Temperature | Pressure) && only.constant.is_none() => {
            Error::OneColumn { header: only.title.clone(), property: only.property }
        }
        _ => Error::NoHeader,
    };
    Ok((found, doubt))
}

/// Proposes the columns of a batch.
pub fn propose(sheet: &Spreadsheet, options: &Options) -> Proposal {
    try_propose(sheet, options).unwrap_or_else(Proposal::refused)
}

fn try_propose(sheet: &Spreadsheet, options: &Options) -> Result<Proposal, Error> {
    let judge = Judge::new(sheet, options);
    let mut kinds = kinds(sheet, options, &judge)?;
    kinds.retain(|kind| !kind.is_empty());
    // The first kind that the headers really name has to win. The others only help to guess.
    order::sort_by_key(&mut kinds, |kind| kind[0].basis() < Basis::Unit);
    let (leading, mut doubt, likely) = match kinds.first() {
        None => without_pair(sheet, options)
            .map(|(columns, doubt)| (columns, Some(doubt), Vec::new()))?,
        Some(first) => match ranking::doubt(first) {
            None => (first[0].columns.clone(), None, likeliest(first.clone())),
            doubt => {
                let likely = likeliest(if first.iter().all(Interpretation::is_unrelated) {
                    kinds.concat()
                } else {
                    first.clone()
                });
                (likely[0].clone(), doubt, likely)
            }
        },
    };
    let mut selection = around(leading, sheet, options, &judge)?;
    if doubt.is_none() {
        take_as_saturated_if_boiling(&mut selection, sheet, &judge);
    }
    if let [t, other] = &selection.inputs[..selection.leading]
        && doubt.is_none()
        && !options.trusts_digits
        && judge.leaves_pressure_open(&selection.inputs[..2])
    {
        if t.side == Side::Line {
            selection.leading = 1;
        } else {
            doubt = Some(Error::LiquidWithoutPressure(other.title.clone()));
        }
    }
    Ok(Proposal { selection, doubt, likely })
}

/// Where every row is at boiling and nothing tells the phase, the last digits must not pick one.
fn take_as_saturated_if_boiling(selection: &mut Selection, sheet: &Spreadsheet, judge: &Judge) {
    let [t, p] = &selection.inputs[..] else { return };
    let is_own = |column: &InputColumn, property| {
        (column.property, column.side) == (property, Side::Own)
            && column.basis != Basis::Choice
            && column.constant.is_none()
            && !column.lacks_unit(sheet)
    };
    let tells_phase = selection.has_both_phases
        || selection.phase_words.is_some()
        || selection.evidence.iter().any(InputColumn::tells_phase);
    if is_own(t, Temperature)
        && is_own(p, Pressure)
        && !tells_phase
        && let Some(key) = judge.key_of_saturation([t, p])
    {
        selection.inputs.swap(0, key);
        selection.leading = 1;
        selection.boils_in_every_row = true;
    }
}

/// The leading columns, with the others that are about the same water.
fn around(
    leading: Vec<InputColumn>,
    sheet: &Spreadsheet,
    options: &Options,
    judge: &Judge,
) -> Result<Selection, Error> {
    let is_related = |column: &InputColumn| {
        let is_of_water = |word: &String| vocabulary::has(vocabulary::WATER, word);
        column.qualifiers.iter().all(is_of_water)
            || leading.iter().any(|lead| names::shared_words(lead, column) > 0)
    };
    let mut inputs = leading.clone();
    for property in Property::INPUTS
        .into_iter()
        .filter(|&input| leading.iter().all(|lead| lead.property != input))
    {
        let columns = offered(sheet, property, Side::Own, options)?;
        let Some((column, None)) = ranking::best_beside(&columns, &leading) else { continue };
        let is_wanted =
            column.basis == Basis::Choice || column.unit.is_some() && is_related(&column);
        if is_wanted && column.constant.is_none() {
            inputs.push(column);
        }
    }
    let with_unit = |column: InputColumn| {
        let property = column.property;
        column.with_unit_for(property, options)
    };
    let inputs: Vec<InputColumn> = inputs.into_iter().map(with_unit).collect::<Result<_, _>>()?;
    let can_be_checked = |column: &InputColumn| {
        let is_input = |input: &InputColumn| input.property == column.property;
        let is_further = column.side != Side::Own
            || !Property::INPUTS.contains(&column.property)
            || inputs.iter().any(|input| input.repeats(column))
            || column.unit.is_none() && !inputs.iter().any(is_input);
        let is_free = inputs.iter().all(|input| input.index != column.index)
            && options.column_for(column.property) != Some(None);
        is_further
            && is_free
            && is_related(column)
            && column.property.dimension() != Dimension::Number
            && !column.unit.is_some_and(Unit::is_from_boiling)
    };
    let evidence = column::named(sheet).filter(can_be_checked);
    let evidence =
        evidence.map(|column| judge.in_likeliest_unit(&inputs[..leading.len()], column)).collect();
    let has = |side| sheet.headings.iter().flatten().any(|heading| heading.side == side);
    Ok(Selection {
        leading: leading.len(),
        inputs,
        boils_in_every_row: false,
        evidence,
        phase_words: sheet.headers.iter().position(|title| header::names_phase(title)),
        has_both_phases: has(Side::Evaporation) || has(Side::Liquid) && has(Side::Vapour),
    })
}
