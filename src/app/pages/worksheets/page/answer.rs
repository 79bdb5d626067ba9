//! What a page leads with: the answers, unless they are hidden.

use super::question::noun;
use super::{SheetPage, prose};
use crate::app::document::table::{Cell, Table};
use crate::app::document::{Block, Headline};
use crate::app::form::Form;
use crate::app::link::answers;
use crate::app::pages::worksheets::sheet::Units;
use crate::app::pages::worksheets::sheet::results::{Against, Answer, Place};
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
const CORRECT: &str = "Correct the marked fields, and the results that need them will come back.";

fn table(caption: &str, mut rows: Vec<Vec<Cell>>) -> Option<Block> {
    let width = rows.iter().map(Vec::len).max()?;
    rows.iter_mut().for_each(|row| row.resize(width, Cell::words("")));
    let table = Table { rows, mixes_quantities: true, ..Table::new(caption, &COLUMNS[..width]) };
    Some(Block::Table(table.into()))
}

/// The user's unit for one of some answers, unless the sheet keeps its source's.
pub(super) fn unit_of(answer: &Answer, all: &[Answer], form: &Form) -> Unit {
    match answer.units {
        Units::Menu(dimension) => {
            // A total and its parts must share their unit, so the largest chooses the multiple.
            let alike = all.iter().filter(|other| other.units == answer.units);
            let largest = alike.filter_map(|other| other.value).map(f64::abs).fold(0.0, f64::max);
            form.notation.unit_for(dimension, largest)
        }
        Units::Fixed(unit) => form.unit_in_place_of(unit, answer.value.unwrap_or_default()),
    }
}

impl SheetPage {
    /// Puts the answers first on the page. What a search for an unknown has found leads them.
    pub fn lead_with_answers(&mut self, finding: Option<Block>) {
        let mut lead = if self.shows_answers {
            self.answers(finding)
        } else {
            Vec::from_iter(finding.filter(|_| !self.results.is_solved))
        };
        let form = &mut self.content.form;
        form.mark_examples();
        let examples = prose::examples(form);
        match lead.first_mut() {
            // A set exercise shows no fields.
            _ if answers::are_asked(&form.params) => {
                lead.extend(form.first_fault().map(Block::Refusal))
            }
            Some(Block::Headline(headline)) if !form.is_valid() => {
                CORRECT.clone_into(&mut headline.remark)
            }
            Some(Block::Headline(headline)) => {
                let remark = format!("{} {}", headline.remark, examples.unwrap_or_default());
                remark.trim().clone_into(&mut headline.remark);
            }
            _ if !form.is_valid() => lead.insert(0, Block::Headline(Headline::saying(CORRECT))),
            _ => {}
        }
        self.content.document.answer.splice(0..0, lead);
    }

    /// What a sentence calls each answer that the task asks for.
    pub fn sought_nouns(&self) -> Vec<String> {
        self.sought().map(|answer| noun(&answer.label)).collect()
    }

    fn answers_at(&self, places: &'static [Place]) -> impl Iterator<Item = &Answer> {
        let is_there =
            move |answer: &&Answer| places.contains(&answer.place) && answer.value.is_some();
        self.results.answers.iter().filter(is_there)
    }

    /// The answers that the task asks for. Those that it gives are not among them.
    pub(super) fn sought(&self) -> impl Iterator<Item = &Answer> {
        let asked = self.answers_at(&[Place::Headline, Place::Asked]);
        asked.filter(|answer| !self.results.working.inputs.has(&answer.field))
    }

    pub(super) fn unit_of(&self, answer: &Answer) -> Unit {
        unit_of(answer, &self.results.answers, &self.content.form)
    }

    /// The headline, and the tables of the other answers.
    fn answers(&self, finding: Option<Block>) -> Vec<Block> {
        let mut main: Vec<&Answer> =
            self.sought().filter(|answer| answer.place == Place::Headline).collect();
        if finding.is_some() {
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
        let rows = |places| {
            let shown = self.answers_at(places).filter(|answer| has_row(answer));
            shown.map(|answer| self.row(answer)).collect()
        };
        let unseen: Vec<Cell> =
            self.answers_at(&[Place::Unlisted]).map(|answer| self.cell(answer)).collect();
        let blocks = [
            finding.or(headline),
            table("Results", rows(&[Place::Headline, Place::Asked, Place::Listed])),
            table("More results", rows(&[Place::Further])),
            (!unseen.is_empty()).then_some(Block::Unseen(unseen)),
        ];
        blocks.into_iter().flatten().collect()
    }

    fn cell(&self, answer: &Answer) -> Cell {
        let Some(value) = answer.value else { return Cell::missing() };
        let cell = Cell::number(value, self.unit_of(answer), self.notation().digits);
        cell.tagged(self.id, &answer.key, value)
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
        let error = answer.value.and_then(|value| percent_error(like, value, reference));
        row.extend([Cell::words(name), cell, Cell::percent(error)]);
        row
    }
}
