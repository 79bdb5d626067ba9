//! The tables that the user types.

use super::steps::{Double, Entries, Interpolated, between, show};
use super::{SOURCE, TASK};
use crate::app::document::table::Table;
use crate::app::form::{Control, value_list};
use crate::app::pages::worksheets::prelude::*;
use crate::numerals::format;
use crate::units::ParseError;
use crate::units::unit::NONE;

const MOST_ENTRIES: usize = 50;

/// A list that can head a table: two values or more, all rising or all falling.
fn ask_scale(form: &mut SheetForm, key: &str, label: &str, example: &str) -> FieldKey {
    let list = form.choose(|form| form.list(key, label, NONE, example, MOST_ENTRIES));
    if let Some(values) = list.value {
        let is_ordered = values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b);
        let message = "Give two values or more, all rising or all falling.";
        form.require(values.len() > 1 && is_ordered, &list.key, message);
    }
    list.key
}

struct OneWay {
    xs: FieldKey,
    ys: FieldKey,
    x: FieldKey,
}

pub fn ask_single(form: &mut SheetForm) -> Box<dyn AnySheet> {
    Box::new(OneWay {
        xs: ask_scale(form, "xs", "Values of ⟨x⟩", "300; 305; 310"),
        ys: form.declare(|form| {
            form.list("ys", "Values of ⟨y⟩", NONE, "2550.1; 2559.1; 2568.2", MOST_ENTRIES)
        }),
        x: form.signed("x", "Wanted at ⟨x⟩", NONE, "307"),
    })
}

impl Sheet for OneWay {
    /// The step, the table, and the first of the two rows that are used.
    type Solved = (Vec<WorkedStep>, Vec<(f64, f64)>, usize);

    fn task(&self, prose: &mut Prose) {
        prose.say(TASK);
        prose.add(" Find ⟨y⟩ at ⟨x⟩ = {}.", &[&self.x]);
    }

    fn footnote(&self) -> Footnote {
        SOURCE
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let (xs, ys) = (inputs.list(&self.xs)?, inputs.list(&self.ys)?);
        results.require(
            xs.len() == ys.len(),
            &self.ys,
            &format!("Give {} values, one for each x.", xs.len()),
        )?;
        let (at, row) =
            Entries { symbol: "x", unit: NONE, values: &xs }.locate(&self.x, results)?;
        let (rows, title): (Vec<_>, _) =
            (xs.into_iter().zip(ys).collect(), "Between the two nearest entries");
        let value =
            between(title, ["x", "y"], [rows[row], rows[row + 1]], at, NONE, &mut results.working)?;
        results.answer("⟨y⟩", "result", value, NONE);
        Some((results.working.take_steps(), rows, row))
    }

    fn write(&self, (steps, rows, first): Self::Solved, page: &mut SheetPage) -> Option<()> {
        page.steps(&steps);
        let rows: Vec<_> =
            rows.into_iter().map(|(x, y)| vec![format::short(x, 9), format::short(y, 9)]).collect();
        let table = Table::new("Your table", &[("⟨x⟩", ""), ("⟨y⟩", "")]);
        show(table, &rows, &|row, _| [first, first + 1].contains(&row), page);
        Some(())
    }
}

struct TwoWay {
    xs: FieldKey,
    ys: FieldKey,
    /// Its field, and the text of its lines.
    zs: Choice<String>,
    wanted: [FieldKey; 2],
}

pub fn ask_double(form: &mut SheetForm) -> Box<dyn AnySheet> {
    let example = "1328.7; 1378.1\n1328.4; 1377.8";
    Box::new(TwoWay {
        xs: ask_scale(form, "xs", "Values of ⟨x⟩, down", "90; 95"),
        ys: ask_scale(form, "ys", "Values of ⟨y⟩, across", "600; 700"),
        zs: form.choose(|form| {
            form.field("zs", "Values of ⟨z⟩, a line for each ⟨x⟩", Control::Lines(4), example)
        }),
        wanted: [
            form.signed("x", "Wanted at ⟨x⟩", NONE, "92"),
            form.signed("y", "Wanted at ⟨y⟩", NONE, "640"),
        ],
    })
}

/// The table with the values of x, y and z.
fn two_way_table([xs, ys, values]: &[Vec<f64>; 3]) -> Double<'_> {
    let entries = |symbol, values| Entries { symbol, unit: NONE, values };
    Double { down: entries("x", xs), across: entries("y", ys), values, unit: NONE }
}

impl Sheet for TwoWay {
    type Solved = ([Vec<f64>; 3], Interpolated);

    fn task(&self, prose: &mut Prose) {
        prose.say(TASK);
        prose.add(" Find ⟨z⟩ at ⟨x⟩ = {} and ⟨y⟩ = {}.", &[&self.wanted[0], &self.wanted[1]]);
    }

    fn footnote(&self) -> Footnote {
        SOURCE
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let (xs, ys) = (inputs.list(&self.xs)?, inputs.list(&self.ys)?);
        let row = |line| {
            Ok(value_list::parse_list(line, NONE)?.iter().map(|value| value.number).collect())
        };
        let rows: Result<Vec<Vec<f64>>, ParseError> =
            self.zs.value.lines().filter(|line| !line.trim().is_empty()).map(row).collect();
        let rows =
            rows.map_err(|error| results.require(false, &self.zs.key, &error.to_string())).ok()?;
        let fits = rows.len() == xs.len() && rows.iter().all(|row| row.len() == ys.len());
        results.require(
            fits,
            &self.zs.key,
            &format!("Give {} lines of {} values.", xs.len(), ys.len()),
        )?;
        let numbers = [xs, ys, rows.concat()];
        let found = two_way_table(&numbers).interpolate(
            "z_wanted",
            self.wanted.each_ref(),
            |z| z,
            results,
        )?;
        results.answer("⟨z⟩", "result", found.value, NONE);
        Some((numbers, found))
    }

    fn write(&self, (numbers, found): Self::Solved, page: &mut SheetPage) -> Option<()> {
        two_way_table(&numbers).show(&found, page);
        Some(())
    }
}
