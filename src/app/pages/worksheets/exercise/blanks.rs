//! Which values an exercise has a blank for, and those blanks on a slide or on paper.

use super::answer_key::{AnswerKey, Expected};
use super::check::{Checker, bare_unit};
use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::link::Params;
use crate::app::link::answers::{self, MY};
use crate::app::pages::worksheets::sheet::point::key_of;
use crate::app::text;
use crate::equations::names::StateId;
use crate::numerals::format;
use crate::units::quantity::with_unit;
use crate::units::unit::Unit;

/// Room to write an answer by hand.
const RULE: &str = "_________";

#[derive(Clone, Default, PartialEq)]
pub struct Blanks {
    /// Each of these has a line of its own.
    pub listed: Vec<Expected>,
    pub columns: Vec<Column>,
    pub states: Vec<(StateId, Vec<Expected>)>,
    /// Whether the table of states is what the task asks for, and no mere aid.
    pub asks_for_states: bool,
    /// The names of the link's answers that this problem has no value for.
    pub unknown: Vec<String>,
}

impl Blanks {
    /// With the answers shown, there are blanks only for those that the link has.
    pub fn new(key: &AnswerKey, link: &Params) -> Self {
        let mut blanks =
            if answers::are_hidden(link) { Self::of_task(key) } else { Self::default() };
        for (name, text) in
            link.0.iter().filter_map(|(key, text)| Some((key.strip_prefix(MY)?, text)))
        {
            let mut all =
                blanks.listed.iter().chain(blanks.states.iter().flat_map(|state| &state.1));
            match key.find(name) {
                _ if all.any(|expected| expected.name == name) => {}
                Some(expected) => blanks.listed.push(expected.clone()),
                None if text.trim().is_empty() => {}
                None => blanks.unknown.push(format!("“{}”", format::excerpt(name))),
            }
        }
        blanks
    }

    fn of_task(key: &AnswerKey) -> Self {
        let (grid, asks_for_states) = (&key.grid, key.grid.digits.is_some());
        let row = |&id: &StateId| {
            let cells =
                grid.properties.iter().filter_map(|&property| key.find(&key_of(property, id)));
            (id, cells.cloned().collect::<Vec<_>>())
        };
        let mut states: Vec<_> = grid.states.iter().map(row).collect();
        let columns: Vec<_> =
            states.first().iter().flat_map(|state| &state.1).map(|cell| cell.unit).collect();
        for (_, cells) in &mut states {
            cells.iter_mut().zip(&columns).for_each(|(cell, unit)| cell.unit = *unit);
        }
        let column =
            |(&property, unit): (_, &Unit)| Column::new(&text::symbol(property), unit.symbol);
        Self {
            listed: key.asked().filter(|_| !asks_for_states).cloned().collect(),
            columns: grid.properties.iter().zip(&columns).map(column).collect(),
            states,
            asks_for_states,
            unknown: Vec::new(),
        }
    }
}

/// The blanks for a slide or for paper, where nothing can be typed. An answer that the link has stands
/// there with its mark.
pub fn blank_tables(key: &AnswerKey, link: &Params) -> Vec<Block> {
    let (blanks, checker) = (Blanks::new(key, link), Checker { key, link });
    let cell =
        |expected: &Expected| match (checker.typed(&expected.name), checker.verdict(expected)) {
            (Some(typed), Some(Ok(verdict))) => {
                let typed = with_unit(typed, bare_unit(expected));
                let number = typed.trim_end_matches(expected.unit.symbol).trim_end();
                Cell::verbatim(&format!("{} {}", format::excerpt(number), mark(verdict.is_right())))
            }
            _ => Cell::words(RULE),
        };
    let mut listed = Table::new("To find", &[("Quantity", ""), ("Value", ""), ("Unit", "")]);
    let row = |expected: &Expected| {
        vec![Cell::words(&expected.label), cell(expected), Cell::words(expected.unit.symbol)]
    };
    listed.rows = blanks.listed.iter().map(row).collect();
    let mut states = Table::new("States", &[("State", "")]);
    states.columns.extend(blanks.columns.clone());
    for (id, cells) in &blanks.states {
        states.rows.push(
            [Cell::words(&id.to_string())].into_iter().chain(cells.iter().map(cell)).collect(),
        );
    }
    let tables = [listed, states].into_iter().filter(|table| !table.rows.is_empty());
    tables.map(|table| Block::Table(table.into())).collect()
}

pub fn mark(is_right: bool) -> &'static str {
    if is_right { "✓" } else { "✗" }
}
