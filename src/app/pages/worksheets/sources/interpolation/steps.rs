//! Linear interpolation as steps of working, with the bracketing entries highlighted.

use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::pages::worksheets::prelude::{
    FieldKey, SheetPage, SheetResults, WorkedStep, Working,
};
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
    /// A field's number in the table's unit, and the index of the entry before it. It refuses to extrapolate.
    pub fn locate(&self, key: &FieldKey, results: &mut SheetResults) -> Option<(f64, usize)> {
        let base = results.working.inputs.get(key)?;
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
        results.require(index.is_some(), key, &message)?;
        Some((value, index?))
    }
}

/// One step between two entries `(x, y)`, which are numbers as the table has them. `names` are the
/// symbols of x and of the result. Returns the result's base value.
pub fn between(
    title: &str,
    names: [&str; 2],
    ends: [(f64, f64); 2],
    x: f64,
    unit: Unit,
    working: &mut Working,
) -> Option<f64> {
    let [across, result] = names;
    let y = result.split('_').next()?;
    let (x1, x2, y1, y2) =
        (format!("{across}_1"), format!("{across}_2"), format!("{y}_1"), format!("{y}_2"));
    working.set_each(
        &[(&x1, ends[0].0), (&y1, ends[0].1), (&x2, ends[1].0), (&y2, ends[1].1), (across, x)],
        NONE,
    );
    working.numerical_step(
        title,
        &format!("{result} = {y1} + ({y2} - {y1})/({x2} - {x1})*({across} - {x1})"),
        unit,
    )
}

/// Shows a table, highlighting the cells that `is_used` accepts by row and column.
pub fn show(
    mut table: Table,
    rows: &[Vec<String>],
    is_used: &dyn Fn(usize, usize) -> bool,
    page: &mut SheetPage,
) {
    let shows_answers = page.shows_answers;
    let row = |(i, row): (usize, &Vec<String>)| {
        row.iter()
            .enumerate()
            .map(|(j, text)| {
                Cell::figures(text.clone()).highlighted(shows_answers && is_used(i, j))
            })
            .collect()
    };
    table.rows = rows.iter().enumerate().map(row).collect();
    page.add_to_task(Block::Table(table.into()));
}

/// A table with two entrances.
pub struct Double<'a> {
    pub down: Entries<'a>,
    pub across: Entries<'a>,
    /// Row by row.
    pub values: &'a [f64],
    pub unit: Unit,
}

/// A value from among four entries.
pub struct Interpolated {
    pub value: f64,
    /// The row and the column of the first of them.
    corner: (usize, usize),
    steps: Vec<WorkedStep>,
}

impl Double<'_> {
    fn heading(&self, value: f64) -> String {
        format!(
            "⟨{}⟩ = {}",
            self.across.symbol,
            quantity::join(&format::short(value, 9), self.across.unit)
        )
    }

    /// Down both columns, then across, to the values of the two fields `wanted`. `round` is applied to
    /// the two numbers in between.
    pub fn interpolate(
        &self,
        symbol: &str,
        wanted: [&FieldKey; 2],
        round: fn(f64) -> f64,
        results: &mut SheetResults,
    ) -> Option<Interpolated> {
        let (down, across) =
            (self.down.locate(wanted[0], results), self.across.locate(wanted[1], results));
        let ((x, row), (y, column), working) = (down?, across?, &mut results.working);
        let (letter, width) = (symbol.split('_').next()?, self.across.values.len());
        let mut go_down = |column: usize| {
            let entries = [row, row + 1]
                .map(|row| (self.down.values[row], self.values[row * width + column]));
            let title = format!("Down the column {}", self.heading(self.across.values[column]));
            let value =
                between(&title, [self.down.symbol, letter], entries, x, self.unit, working)?;
            Some((self.across.values[column], round(self.unit.express(value))))
        };
        let ends = [go_down(column)?, go_down(column + 1)?];
        let value =
            between("Then across", [self.across.symbol, symbol], ends, y, self.unit, working)?;
        Some(Interpolated { value, corner: (row, column), steps: working.take_steps() })
    }

    /// The table with the entries that were used, and the steps.
    pub fn show(&self, found: &Interpolated, page: &mut SheetPage) {
        let first = (&*format!("⟨{}⟩", self.down.symbol), self.down.unit.symbol);
        let mut table = Table::new("The table’s nearest entries", &[first]);
        table.columns.extend(
            self.across
                .values
                .iter()
                .map(|&value| Column::new(&self.heading(value), self.unit.symbol)),
        );
        let row = |(first, rest): (&f64, &[f64])| {
            std::iter::once(first).chain(rest).map(|&value| format::short(value, 9)).collect()
        };
        let rows = self.down.values.iter().zip(self.values.chunks(self.across.values.len()));
        let (i, j) = found.corner;
        let is_used = |row, column| [i, i + 1].contains(&row) && [j + 1, j + 2].contains(&column);
        show(table, &rows.map(row).collect::<Vec<_>>(), &is_used, page);
        page.steps(&found.steps);
    }
}
