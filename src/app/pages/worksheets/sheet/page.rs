//! The finished page, which leads with the answers, or with blanks for them.

use super::{Against, Answer, Detail, Place, Sheet, VIEW, Worksheet, task};
use crate::app::document::table::{Cell, Table};
use crate::app::document::{Block, Document, Headline};
use crate::app::form::ADDITIONS;
use crate::correlations::statistics::percent_error;
use crate::ice::ICE;
use crate::if97::IF97;
use crate::units::Property;
use crate::units::dimension::Dimension;

const COLUMNS: [(&str, &str); 6] = [
    ("Quantity", ""),
    ("Value", ""),
    ("Unit", ""),
    ("Compared with", ""),
    ("Its value", ""),
    ("Error", "%"),
];
const CORRECT: &str = "Correct the marked fields, and the results that need them will come back.";

/// Room to write a hidden answer.
pub fn blank() -> Cell {
    Cell::words("_________")
}

fn table(caption: &str, mut rows: Vec<Vec<Cell>>) -> Option<Block> {
    let width = rows.iter().map(Vec::len).max()?;
    rows.iter_mut().for_each(|row| row.resize(width, Cell::words("")));
    let table = Table { rows, mixes_quantities: true, ..Table::new(caption, &COLUMNS[..width]) };
    Some(Block::Table(table.into()))
}

impl Sheet {
    pub fn finish(mut self, worksheet: &Worksheet) -> Document {
        let mut lead = if self.shows_answers() { self.results() } else { self.blanks() };
        self.form().mark_examples();
        if let (Some(Block::Headline(headline)), Some(remark)) =
            (lead.first_mut(), task::examples(&self.document.form))
        {
            headline.remark = format!("{} {remark}", headline.remark).trim_start().to_owned();
        }
        self.document.task = task::stated(&self, worksheet);
        let has_solved_states = self.shows_answers() && !self.points.is_empty();
        let mut document = self.document;
        if self.detail == Detail::Task {
            document.blocks.retain(|block| matches!(block, Block::Refusal(_)));
            document.extend(self.task_blocks);
        }
        // A sheet without answers of the usual kind leads with a table of its own. A table of solved
        // states counts as an answer too, since it would give away what the steps find.
        let leads_with_table = matches!(document.blocks.first(), Some(Block::Table(_)));
        let own_answers = usize::from(leads_with_table && (lead.is_empty() || has_solved_states));
        if document.form.keeps_source_units {
            let text = if document.form.follows_menu() {
                "The steps of this exercise keep its source’s units."
            } else {
                "This exercise keeps its source’s units. Its fields take any other unit too."
            };
            // A phone shows only the first block above the fields, so a sheet's own table stays first.
            document.blocks.insert(usize::from(leads_with_table), Block::Text(text.to_owned()));
        }
        if !document.form.is_valid() {
            match lead.first_mut() {
                Some(Block::Headline(headline)) => CORRECT.clone_into(&mut headline.remark),
                _ => lead.insert(0, Block::Headline(Headline::saying(CORRECT))),
            }
        }
        document.answer_blocks = lead.len() + own_answers;
        lead.append(&mut document.blocks);
        document.blocks = lead;
        document.form.put_last(ADDITIONS);
        document.form.put_last(VIEW);
        document
    }

    /// The headline, and the tables of the other answers.
    fn results(&self) -> Vec<Block> {
        let mut main: Vec<&Answer> =
            self.sought().filter(|answer| answer.place == Place::Headline).collect();
        if self.finding.is_some() {
            // What the search found takes the headline.
            main.clear();
        } else if main.is_empty() {
            main.extend(self.sought().take(2));
        }
        // An answer stands once, unless its row has more to say.
        let has_row = |answer: &Answer| {
            answer.against.is_some() || !main.iter().any(|&other| std::ptr::eq(other, answer))
        };
        let value = |answer: &&Answer| {
            let mut cell = self.cell(answer);
            cell.datum.take_if(|_| has_row(answer));
            (answer.label.clone(), cell, self.unit_of(answer).symbol)
        };
        let headline = Headline { values: main.iter().map(value).collect(), remark: String::new() };
        let headline = (!main.is_empty()).then_some(Block::Headline(headline));
        let at = |places: &'static [Place]| {
            self.answers.iter().filter(move |answer| places.contains(&answer.place))
        };
        let rows = |places| {
            at(places).filter(|answer| has_row(answer)).map(|answer| self.row(answer)).collect()
        };
        let unlisted = at(&[Place::Unlisted]).filter(|answer| !answer.value.is_nan());
        let unseen: Vec<Cell> = unlisted.map(|answer| self.cell(answer)).collect();
        let blocks = [
            self.finding.clone().or(headline),
            table("Results", rows(&[Place::Headline, Place::Asked])),
            table("More results", rows(&[Place::Further])),
            (!unseen.is_empty()).then_some(Block::Unseen(unseen)),
        ];
        blocks.into_iter().flatten().collect()
    }

    /// What is to find, after the reason if a search finds nothing.
    fn blanks(&self) -> Vec<Block> {
        let row = |label: &str, unit| vec![Cell::words(label), blank(), Cell::words(unit)];
        let rows = match &self.finding {
            Some(Block::Headline(found)) if self.is_solved => {
                found.values.iter().map(|(label, _, unit)| row(label, unit)).collect()
            }
            Some(why_none) => return vec![why_none.clone()],
            None => self
                .sought()
                .map(|answer| row(&answer.label, self.unit_of(answer).symbol))
                .collect(),
        };
        Vec::from_iter(table("To find", rows))
    }

    fn cell(&self, answer: &Answer) -> Cell {
        let cell = Cell::number(answer.value, self.unit_of(answer), self.notation().digits);
        cell.tagged(self.id, &answer.key, answer.value)
    }

    fn row(&self, answer: &Answer) -> Vec<Cell> {
        let (key, unit) = (&answer.key, self.unit_of(answer));
        let number = |value| Cell::number(value, unit, self.notation().digits);
        let mut row = vec![Cell::words(&answer.label), self.cell(answer), Cell::words(unit.symbol)];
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
        let error = percent_error(like, answer.value, reference);
        row.extend([Cell::words(name), cell, Cell::percent(error)]);
        row
    }
}
