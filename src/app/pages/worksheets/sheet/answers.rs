//! A sheet's answers, and the finished page that leads with them.

use super::{Against, Answer, Sheet, Units};
use crate::app::document::table::{Cell, Table};
use crate::app::document::{Block, Document};
use crate::correlations::statistics::percent_error;
use crate::ice::ICE;
use crate::if97::IF97;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::unit::Unit;

const COLUMNS: [(&str, &str); 6] = [
    ("Quantity", ""),
    ("Value", ""),
    ("Unit", ""),
    ("Compared with", ""),
    ("Its value", ""),
    ("Error", "%"),
];

/// Room to write a hidden answer.
pub fn blank() -> Cell {
    Cell::words("____________")
}

impl Sheet {
    /// Adds a base value to the results. `key` is its `data-property`.
    pub fn answer(&mut self, label: &str, key: &str, value: f64, units: impl Into<Units>) {
        let (label, key, units) = (label.to_owned(), key.to_owned(), units.into());
        // Like a block, an answer that follows a refused choice is left out.
        if !self.document.form.has_refused_choice() {
            self.answers.push(Answer { label, key, value, units, against: None });
        }
    }

    /// Sets the latest answer beside a reference, if there is one.
    pub fn compare(&mut self, against: impl Into<Option<Against>>) {
        if let Some(answer) = self.answers.last_mut() {
            answer.against = against.into();
        }
    }

    /// Puts the following answers in a second table, so that the first fits a phone's screen.
    pub fn begin_further_answers(&mut self) {
        self.first_further = Some(self.answers.len());
    }

    /// Moves the last `count` answers to the top, where a total belongs.
    pub fn lead_with_last(&mut self, count: usize) {
        let count = count.min(self.answers.len());
        self.answers.rotate_right(count);
    }

    /// The user's unit for an answer, unless the sheet keeps its source's.
    pub(super) fn unit_of(&self, answer: &Answer) -> Unit {
        match answer.units {
            Units::Menu(dimension) => {
                // A total and its parts must share their unit, so the largest chooses the multiple.
                let alike = self.answers.iter().filter(|other| other.units == answer.units);
                let largest = alike.map(|other| other.value.abs()).fold(0.0, f64::max);
                self.notation().unit_for(dimension, largest)
            }
            Units::Fixed(unit) => self.document.form.unit_in_place_of(unit, answer.value),
        }
    }

    fn row(&self, answer: &Answer) -> Vec<Cell> {
        let Answer { label, key, .. } = answer;
        let (value, unit) = (answer.value, self.unit_of(answer));
        if !self.shows_answers() {
            return vec![Cell::words(label), blank(), Cell::words(unit.symbol)];
        }
        let number = |value| Cell::number(value, unit, self.notation().digits);
        let mut row = vec![
            Cell::words(label),
            number(value).tagged(self.id, key, value),
            Cell::words(unit.symbol),
        ];
        let (name, reference, cell) = match answer.against {
            None => return row,
            Some(Against::If97(exact)) => ("IF97", exact, number(exact).tagged(IF97, key, exact)),
            Some(Against::Ice(exact)) => {
                ("IAPWS, with ice", exact, number(exact).tagged(ICE, key, exact))
            }
            Some(Against::Tabulated(listed)) => ("Tabulated", listed, number(listed)),
        };
        // An energy near zero has no percent error, whereas any other quantity does.
        let is_energy = unit.dimension == Dimension::Energy;
        let like = if is_energy { Property::Enthalpy } else { Property::Volume };
        row.extend([Cell::words(name), cell, Cell::percent(percent_error(like, value, reference))]);
        row
    }

    /// The page, with its results first.
    pub fn finish(mut self) -> Document {
        let mut rows: Vec<Vec<Cell>> = self.answers.iter().map(|answer| self.row(answer)).collect();
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        rows.iter_mut().for_each(|row| row.resize(width, Cell::words("")));
        let further = rows.split_off(self.first_further.unwrap_or(rows.len()));
        let mut captions = ["More results", "Results"];
        if !self.shows_answers() {
            captions = ["Also to find", "To find"];
            self.document.blocks.retain(|block| matches!(block, Block::Refusal(_)));
            self.document.extend(self.task_blocks);
            self.document.text("The answers and the working are hidden.");
        }
        let mut document = self.document;
        if document.form.keeps_source_units {
            let text = if document.form.follows_menu() {
                "The steps of this exercise keep its source’s units."
            } else {
                "This exercise keeps its source’s units. Its fields take any other unit too."
            };
            // A phone shows only the first block above the fields, so a sheet's own table stays first.
            let place = usize::from(matches!(document.blocks.first(), Some(Block::Table(_))));
            document.blocks.insert(place, Block::Text(text.to_owned()));
        }
        if !document.form.is_valid() {
            let text = "Correct the marked fields, and the results that need them will come back.";
            document.blocks.insert(0, Block::Text(text.to_owned()));
        }
        for (caption, rows) in captions.into_iter().zip([further, rows]) {
            if !rows.is_empty() {
                document.lead_with(Table { rows, ..Table::new(caption, &COLUMNS[..width]) });
            }
        }
        document
    }
}
