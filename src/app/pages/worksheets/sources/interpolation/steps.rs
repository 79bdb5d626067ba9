//! Linear interpolation as steps of working, with the bracketing entries highlighted.

use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::pages::worksheets::sheet::Sheet;
use crate::numerals::format;
use crate::units::quantity;
use crate::units::unit::*;

/// The values down or across a table, in their unit.
pub struct Entries<'a> {
    pub symbol: &'a str,
    pub unit: Unit,
    pub values: &'a [f64],
}

impl Entries<'_> {
    /// The number in the table's unit, and the index of the entry before it. Refuses at the field
    /// `key` to extrapolate.
    pub fn locate(&self, sheet: &mut Sheet, key: &str, base: f64) -> Option<(f64, usize)> {
        let value = format::round_to_digits(self.unit.express(base), 12);
        let index = self
            .values
            .windows(2)
            .position(|pair| (pair[0].min(pair[1])..=pair[0].max(pair[1])).contains(&value));
        let [first, last] =
            [self.values.first()?, self.values.last()?].map(|&end| format::short(end, 9));
        let message = format!(
            "The table runs from {first} to {}. Going beyond that would be extrapolation.",
            quantity::join(&last, self.unit)
        );
        sheet.form().require(index.is_some(), key, &message)?;
        Some((value, index?))
    }
}

/// One step between two entries `(x, y)`, which are numbers as the table has them. `names` are the
/// symbols of x and of the result. Returns the result's base value.
pub fn between(
    sheet: &mut Sheet,
    title: &str,
    names: [&str; 2],
    ends: [(f64, f64); 2],
    x: f64,
    unit: Unit,
) -> Option<f64> {
    let [across, result] = names;
    let y = result.split('_').next()?;
    let (x1, x2, y1, y2) =
        (format!("{across}_1"), format!("{across}_2"), format!("{y}_1"), format!("{y}_2"));
    sheet.set_each(
        &[(&x1, ends[0].0), (&y1, ends[0].1), (&x2, ends[1].0), (&y2, ends[1].1), (across, x)],
        NONE,
    );
    sheet.step(
        title,
        &format!("{result} = {y1} + ({y2} - {y1})/({x2} - {x1})*({across} - {x1})"),
        unit,
    )
}

/// Shows a table, highlighting the cells that `is_used` accepts by row and column.
pub fn show(
    sheet: &mut Sheet,
    mut table: Table,
    rows: &[Vec<String>],
    is_used: &dyn Fn(usize, usize) -> bool,
) {
    let shows_answers = sheet.shows_answers();
    let row = |(i, row): (usize, &Vec<String>)| {
        row.iter()
            .enumerate()
            .map(|(j, text)| {
                Cell::figures(text.clone()).highlighted(shows_answers && is_used(i, j))
            })
            .collect()
    };
    table.rows = rows.iter().enumerate().map(row).collect();
    sheet.add_to_task(|| Block::Table(table.into()));
}

/// A table with two entrances.
pub struct Double<'a> {
    pub down: Entries<'a>,
    pub across: Entries<'a>,
    pub values: &'a [Vec<f64>],
    pub unit: Unit,
    pub result: &'a str,
}

impl Double<'_> {
    /// Down both columns, then across, to the two values `wanted` with the keys of their fields.
    /// `round` is applied to the two numbers in between.
    pub fn interpolate(
        &self,
        sheet: &mut Sheet,
        wanted: [(&str, f64); 2],
        round: fn(f64) -> f64,
    ) -> Option<f64> {
        let (down, across) = (
            self.down.locate(sheet, wanted[0].0, wanted[0].1),
            self.across.locate(sheet, wanted[1].0, wanted[1].1),
        );
        let ((x, i), (y, j)) = (down?, across?);
        let heading = |value: f64| {
            format!(
                "⟨{}⟩ = {}",
                self.across.symbol,
                quantity::join(&format::short(value, 9), self.across.unit)
            )
        };
        let mut table = Table::new(
            "The table’s nearest entries",
            &[(&format!("⟨{}⟩", self.down.symbol), self.down.unit.symbol)],
        );
        table.columns.extend(
            self.across.values.iter().map(|&value| Column::new(&heading(value), self.unit.symbol)),
        );
        let row = |(first, rest): (&f64, &Vec<f64>)| {
            std::iter::once(first).chain(rest).map(|&value| format::short(value, 9)).collect()
        };
        let rows: Vec<Vec<String>> = self.down.values.iter().zip(self.values).map(row).collect();
        show(sheet, table, &rows, &|row, column| {
            (row == i || row == i + 1) && (column == j + 1 || column == j + 2)
        });

        let letter = self.result.split('_').next()?;
        let mut ends = [(0.0, 0.0); 2];
        for (end, j) in ends.iter_mut().zip([j, j + 1]) {
            let entries = [i, i + 1].map(|i| (self.down.values[i], self.values[i][j]));
            let title = format!("Down the column {}", heading(self.across.values[j]));
            let value = between(sheet, &title, [self.down.symbol, letter], entries, x, self.unit)?;
            *end = (self.across.values[j], round(self.unit.express(value)));
        }
        between(sheet, "Then across", [self.across.symbol, self.result], ends, y, self.unit)
    }
}
