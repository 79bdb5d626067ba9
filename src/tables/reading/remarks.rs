//! The guesses behind a way of reading a file, each with its rivals.

use super::column::{Basis, InputColumn, candidates};
use super::names;
use super::numbers::{DISAGREEMENT, Judge};
use super::selection::Selection;
use super::spreadsheet::Spreadsheet;
use crate::numerals::format::{self, excerpt};
use crate::tables::Options;
use std::cmp::Reverse;

/// How many rivals one remark names. It counts the rest.
const MOST_RIVALS: usize = 4;

#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    pub text: String,
    pub rivals: Vec<Rival>,
}

/// Another way to read the file.
#[derive(Clone, Debug, PartialEq)]
pub enum Rival {
    /// These columns fix the states.
    Columns(Vec<InputColumn>),
    /// This column is in the unit that it has here.
    Unit(InputColumn),
    /// The T and p of a row are one state, however close to boiling.
    SingleStates(Vec<InputColumn>),
    /// The workbook's sheet of this name.
    Sheet(String),
}

/// “a”, “b” and “c”, or the first of them and a count of the rest.
fn quoted(names: &[&str]) -> String {
    let mut items: Vec<String> =
        names.iter().take(MOST_RIVALS).map(|name| format!("“{}”", excerpt(name))).collect();
    items
        .extend((names.len() > MOST_RIVALS).then(|| format!("{} more", names.len() - MOST_RIVALS)));
    format::listed(&items)
}

fn titles(columns: &[InputColumn]) -> String {
    quoted(&Vec::from_iter(columns.iter().map(|column| column.title.as_str())))
}

/// That a sheet was read, though these others have states too.
pub fn other_sheets(read: &str, others: &[&str]) -> Option<Remark> {
    let text = format!(
        "Only the sheet {} was read. There are also states on {}.",
        quoted(&[read]),
        quoted(others)
    );
    let rivals = others.iter().take(MOST_RIVALS).map(|&name| Rival::Sheet(name.to_owned()));
    (!others.is_empty()).then(|| Remark { text, rivals: rivals.collect() })
}

/// What was guessed in choosing a sheet's columns.
pub fn about_columns(sheet: &Spreadsheet, selection: &Selection, options: &Options) -> Vec<Remark> {
    let leading = &selection.inputs[..selection.leading];
    let remarks = [
        other_columns(sheet, selection, options),
        one_state(leading),
        saturation(selection),
        other_unit(sheet, selection, options),
    ];
    remarks.into_iter().flatten().chain(selection.inputs.iter().filter_map(factor)).collect()
}

fn other_columns(sheet: &Spreadsheet, selection: &Selection, options: &Options) -> Option<Remark> {
    let leading =
        &selection.inputs[..if selection.boils_in_every_row { 2 } else { selection.leading }];
    let is_unused = |column: &InputColumn| {
        let is_it = |used: &InputColumn| used.index == column.index || used.repeats(column);
        column.has_numbers(sheet)
            && !selection.inputs.iter().any(is_it)
            && !options.has_chosen(column.index)
    };
    // For each column that is read, the others that could take its place. A user's choice is no guess.
    let others_for = |chosen: &InputColumn| {
        let is_guess = chosen.basis != Basis::Choice && chosen.constant.is_none();
        let others = candidates(sheet, chosen.property, chosen.side)
            .into_iter()
            .filter(|other| is_guess && is_unused(other));
        // One that lacks a unit is offered in that of the column whose place it takes.
        others
            .map(|other| InputColumn {
                unit: other.unit.or(chosen.unit),
                serves: chosen.serves,
                ..other
            })
            .collect()
    };
    let others: Vec<Vec<InputColumn>> = leading.iter().map(others_for).collect();
    let with_best_partners = |rival: &InputColumn| {
        let partner = |(chosen, others): (&InputColumn, &Vec<InputColumn>)| {
            let columns = [chosen].into_iter().chain(others);
            let best = columns.min_by_key(|each| {
                (each.index != rival.index, Reverse(names::kinship(each, rival)))
            });
            best.unwrap_or(chosen).clone()
        };
        Rival::Columns(leading.iter().zip(&others).map(partner).collect())
    };
    let unused = others.concat();
    let mut rivals = Vec::new();
    for rival in unused.iter().map(with_best_partners) {
        if !rivals.contains(&rival) && rivals.len() < MOST_RIVALS {
            rivals.push(rival);
        }
    }
    let text = format!(
        "It is a guess that you mean {}. The file also has {}.",
        titles(leading),
        titles(&unused)
    );
    (!rivals.is_empty()).then_some(Remark { text, rivals })
}

fn one_state(leading: &[InputColumn]) -> Option<Remark> {
    let [a, b] = leading else { return None };
    let is_guess = a.basis != Basis::Choice && b.basis != Basis::Choice;
    let text = format!("{} were taken as one state, though their names differ.", titles(leading));
    (is_guess && names::name_different_things(a, b)).then_some(Remark { text, rivals: Vec::new() })
}

fn saturation(selection: &Selection) -> Option<Remark> {
    let text = format!(
        "In every row {} are at boiling, as far as their digits tell. So this was taken as a table of saturation.",
        titles(&selection.inputs)
    );
    let rivals = vec![Rival::SingleStates(selection.inputs.clone())];
    selection.boils_in_every_row.then_some(Remark { text, rivals })
}

/// Where further columns disagree with the states, another unit in which they would agree.
fn other_unit(sheet: &Spreadsheet, selection: &Selection, options: &Options) -> Option<Remark> {
    let judge = Judge::new(sheet, options);
    let (leading, further) = selection.inputs.split_at(selection.leading);
    let disagrees = |witness: &InputColumn| {
        judge.misfit_beside(leading, witness).is_some_and(|misfit| misfit > DISAGREEMENT)
    };
    further.iter().chain(&selection.evidence).find(|witness| disagrees(witness))?;
    let in_file = (0..leading.len()).filter(|&nth| leading[nth].constant.is_none());
    let mut changed = in_file.filter_map(|nth| {
        judge.in_agreeing_unit(leading, nth).filter(|other| other.unit != leading[nth].unit)
    });
    let column = changed.next()?;
    let text = format!(
        "The file’s numbers disagree with each other. They would agree if “{}” were in {}.",
        column.title, column.unit?.symbol
    );
    Some(Remark { text, rivals: vec![Rival::Unit(column)] })
}

/// A number before a unit may also be a sensor's range, as in `Pressure (10 bar)`.
fn factor(column: &InputColumn) -> Option<Remark> {
    let (unit, unscaled) = column.unit.zip(column.unscaled)?;
    let text = format!(
        "The number in “{}” was taken as part of its unit, so a 1 there stands for {} {}.",
        column.title,
        format::short(unit.scale / unscaled.scale, 6),
        unscaled.symbol
    );
    Some(Remark {
        text,
        rivals: vec![Rival::Unit(InputColumn { unit: Some(unscaled), ..column.clone() })],
    })
}
