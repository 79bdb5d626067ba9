//! The results for every combination of the ranges, as a table and a plot.

use super::answer_key::{AnswerKey, Detail, Expected, all_asked};
use super::template::{Pick, Ranged, Template};
use crate::app::document::figure::{Axis, Figure, GAP, Series};
use crate::app::document::table::{Cell, Column, Table};
use crate::app::document::{Block, Content};
use crate::app::pages::worksheets::page::VIEW;
use crate::app::pages::worksheets::page::question::noun;
use crate::app::text;
use crate::numerals::format;
use crate::units::quantity::join;

pub const MOST_ROWS: usize = 1000;
const MOST_LINES: usize = 6;
/// The key of the result that is plotted.
const PLOT: &str = "plot";

pub struct Sweep {
    ranges: Vec<Ranged>,
    rows: Vec<(Pick, Result<AnswerKey, String>)>,
}

impl Sweep {
    pub async fn of(template: &Template) -> Self {
        let mut rows = Vec::new();
        for pick in template.all() {
            let key = template.solve(&pick, Detail::Answers).await;
            rows.push((pick, key));
        }
        Self { ranges: template.ranges.clone(), rows }
    }

    fn keys(&self) -> impl Iterator<Item = &AnswerKey> {
        self.rows.iter().filter_map(|row| row.1.as_ref().ok())
    }

    pub fn has_results(&self) -> bool {
        self.keys().next().is_some()
    }

    pub fn results(&self) -> Vec<&Expected> {
        all_asked(self.keys())
    }

    /// Asks which result to plot, and shows that above the table of all.
    pub fn show(&self, content: &mut Content) {
        let results = self.results();
        let options: Vec<_> =
            results.iter().map(|&result| (result, &result.name, &result.label)).collect();
        if let Some(&(first, ..)) = options.first() {
            let form = &mut content.form;
            // An edit may have left the problem without that result.
            if results.iter().all(|result| form.params.get(PLOT) != Some(&result.name)) {
                form.params.remove(PLOT);
            }
            form.group(VIEW);
            let plotted =
                if options.len() > 1 { form.menu(PLOT, "Plot", &options, "", &[]) } else { first };
            let (figure, remark) = self.figure("range", plotted);
            content.figure(figure.wide());
            content.extend(remark.map(Block::Text));
        }
        content.extend(
            self.failures().map(|text| {
                if self.has_results() { Block::Text(text) } else { Block::Refusal(text) }
            }),
        );
        if self.has_results() {
            content.table(self.table(content.form.notation.digits));
        }
    }

    /// The values of a pick, but for that of one range.
    fn named(&self, pick: &[usize], but: Option<usize>) -> String {
        let others =
            self.ranges.iter().zip(pick).enumerate().filter(|(place, _)| Some(*place) != but);
        let value = |(_, (ranged, &index)): (_, (&Ranged, &usize))| {
            join(&format::short(ranged.range.number(index), 6), ranged.unit())
        };
        others.map(value).collect::<Vec<_>>().join(", ")
    }

    pub fn failures(&self) -> Option<String> {
        let mut failed =
            self.rows.iter().filter_map(|(pick, key)| Some((pick, key.as_ref().err()?)));
        let (pick, why) = failed.next()?;
        let [failed, all] = [1 + failed.count(), self.rows.len()].map(format::count);
        Some(format!(
            "The problem is impossible in {failed} of the {all} rows. The first is at {}. {why}",
            self.named(pick, None)
        ))
    }

    pub fn table(&self, digits: usize) -> Table {
        let results = self.results();
        let mut table = Table::new("Results", &[]).exportable();
        table.columns.extend(
            self.ranges.iter().map(|ranged| Column::new(&ranged.label, ranged.unit().symbol)),
        );
        table
            .columns
            .extend(results.iter().map(|result| Column::new(&result.label, result.unit.symbol)));
        for (pick, key) in &self.rows {
            let key = key.as_ref().ok();
            let given = |(ranged, &index): (&Ranged, &usize)| {
                let cell = Cell::figures(format::short(ranged.range.number(index), 9));
                match key.and_then(|key| Some((key.model, key.given(&ranged.name)?))) {
                    Some((model, given)) if !given.unit.is_from_boiling() => {
                        cell.tagged(model, &ranged.name, given.base())
                    }
                    _ => cell,
                }
            };
            let result = |column: &&Expected| {
                let found = key?.find(&column.name)?;
                Some(Cell {
                    datum: found.markup.clone(),
                    ..Cell::number(found.value?, column.unit, digits)
                })
            };
            let results = results.iter().map(|column| result(column).unwrap_or_else(Cell::missing));
            table.rows.push(self.ranges.iter().zip(pick).map(given).chain(results).collect());
        }
        table
    }

    /// A result against the range that has the most values, with a line for each combination of the others.
    /// A remark comes with it if those are too many to draw.
    pub fn figure(&self, id: &str, result: &Expected) -> (Figure, Option<String>) {
        let across = (0..self.ranges.len())
            .rev()
            .max_by_key(|&place| self.ranges[place].range.count)
            .unwrap_or_default();
        let ranged = &self.ranges[across];
        let title =
            format!("{} against {}", result.label, noun(&ranged.label).trim_start_matches("the "));
        let mut figure = Figure::new(
            id,
            &title,
            Axis::new(&ranged.label, ranged.unit()),
            Axis::new(&result.label, result.unit),
        );
        let starts: Vec<&Pick> =
            self.rows.iter().map(|row| &row.0).filter(|pick| pick[across] == 0).collect();
        let count = starts.len().min(MOST_LINES);
        for line in 0..count {
            let start = starts[line * (starts.len() - 1) / (count - 1).max(1)];
            let is_on_line = |pick: &Pick| {
                (0..pick.len()).all(|place| place == across || pick[place] == start[place])
            };
            let point = |(pick, key): &(Pick, Result<AnswerKey, String>)| {
                let value = key.as_ref().ok().and_then(|key| key.find(&result.name)?.value);
                value.map_or(GAP, |value| (ranged.range.number(pick[across]), value))
            };
            let points = self.rows.iter().filter(|row| is_on_line(&row.0)).map(point).collect();
            figure.add(match self.named(start, Some(across)) {
                others if others.is_empty() => {
                    Series::line(&text::plain(&result.label), line, points)
                }
                others => Series::line(&others, line, points).labelled(&others),
            });
        }
        figure.names_lines = true;
        let remark = (starts.len() > count).then(|| {
            format!("The plot has {count} of the {} lines. The table has them all.", starts.len())
        });
        (figure, remark)
    }
}
