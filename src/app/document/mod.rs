//! A page as data: the fields that it asks for, and the blocks that it shows.
//!
//! Plots, diagrams, tables, worksheets and fits are functions from a link's values to a
//! [`Document`]. The app has one renderer for them all, and tests need no browser.

pub mod drawing;
pub mod figure;
pub mod slides;
#[cfg(test)]
mod slides_tests;
pub mod state_table;
pub mod table;
mod table_parts;
pub mod translation;

use crate::app::form::{Control, Form, atmosphere};
use crate::app::link::unknown::{self, EQUALS, GOAL, MARK, SOLVE};
use crate::app::link::{Changes, Params};
use crate::units::notation::Notation;
use figure::Figure;
use std::sync::Arc;
use table::{Cell, Table};

/// Text in blocks may hold symbols; see [`text`].
#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Headline(Headline),
    Heading(String),
    Text(String),
    /// A remark set apart, with its title: an erratum, a caution.
    Note(String, String),
    /// What a page finds, in a few words and then in full.
    Verdict(String, String),
    /// Why there is no result.
    Refusal(String),
    /// MathML.
    Equation(String),
    Step(Box<Step>),
    Table(Arc<Table>),
    Figure(Arc<Figure>),
    Drawing(Box<drawing::Drawing>),
    /// Text to copy into a spreadsheet, with what it is.
    Copyable(String, String),
    /// A Python function to copy.
    Python(String),
    /// Words that lead to an address in the app.
    Link(String, String),
    /// A button.
    Offer(Offer),
    /// Blocks other than figures, folded under a line.
    Fold(String, Vec<Block>),
    /// Results that have no place on the screen, and stay in the markup for programs to read.
    Unseen(Vec<Cell>),
}

/// Some edits of the link, under the words that offer them.
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub label: String,
    pub changes: Changes,
}

impl Offer {
    pub fn new(label: &str, changes: Changes) -> Self {
        Self { label: label.to_owned(), changes }
    }
}

/// The answer in large type, which stays in view while the fields are edited.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Headline {
    /// Each with its name before it, and its unit after it.
    pub values: Vec<(String, Cell, &'static str)>,
    pub remark: String,
}

impl Headline {
    pub fn saying(remark: &str) -> Self {
        Self { values: Vec::new(), remark: remark.to_owned() }
    }
}

/// One line of working.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    pub title: String,
    /// MathML.
    pub formula: String,
    /// MathML.
    pub substitution: String,
    /// The result with its unit, then again in the user's unit where that differs.
    pub results: Vec<(Cell, &'static str)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub title: String,
    /// What its figures are about, for when they leave the page.
    pub subject: String,
    /// The problem that it solves, in prose.
    pub task: String,
    pub form: Form,
    pub notation: Notation,
    pub blocks: Vec<Block>,
    /// How many of the first blocks give the answer, which the slides keep for last.
    pub answer_blocks: usize,
}

impl Document {
    pub fn new(title: &str, params: &Params, notation: Notation) -> Self {
        Self {
            title: title.to_owned(),
            subject: title.to_owned(),
            task: String::new(),
            form: Form::new(params, notation),
            notation: atmosphere::notation(notation, params),
            blocks: Vec::new(),
            answer_blocks: 0,
        }
    }

    /// Adds a block. After a choice that was refused, the page carries on with the default so that
    /// it has all its fields. What it then finds answers another question, and is left out.
    pub fn push(&mut self, block: Block) {
        if !self.form.has_refused_choice() || matches!(block, Block::Refusal(_)) {
            self.blocks.push(block);
        }
    }

    pub fn extend(&mut self, blocks: impl IntoIterator<Item = Block>) {
        blocks.into_iter().for_each(|block| self.push(block));
    }

    pub fn heading(&mut self, text: &str) {
        self.push(Block::Heading(text.to_owned()));
    }

    pub fn text(&mut self, text: &str) {
        self.push(Block::Text(text.to_owned()));
    }

    pub fn note(&mut self, title: &str, text: &str) {
        self.push(Block::Note(title.to_owned(), text.to_owned()));
    }

    pub fn refuse(&mut self, text: &str) {
        self.push(Block::Refusal(text.to_owned()));
    }

    pub fn table(&mut self, table: Table) {
        self.push(Block::Table(Arc::new(table)));
    }

    /// Folds what `fill` adds under a line, unless it adds nothing.
    pub fn fold(&mut self, summary: &str, fill: impl FnOnce(&mut Self)) {
        let start = self.blocks.len();
        fill(self);
        let folded = self.blocks.split_off(start);
        if !folded.is_empty() {
            self.push(Block::Fold(summary.to_owned(), folded));
        }
    }

    /// Of the blocks from this index on, keeps only the results of their tables, and those unseen.
    pub fn hide_from(&mut self, start: usize) {
        let mut results = Vec::new();
        for block in self.blocks.split_off(start) {
            if let Block::Table(table) = block {
                results.extend(
                    table.rows.iter().flatten().filter(|cell| cell.datum.is_some()).cloned(),
                );
            }
        }
        self.push(Block::Unseen(results));
    }

    pub fn figure(&mut self, figure: Figure) {
        self.push(Block::Figure(Arc::new(Figure { subject: self.subject.clone(), ..figure })));
    }

    /// Writes a field's new value into the link, with all that follows from the change.
    pub fn edit(&self, params: &mut Params, key: &str, value: &str) {
        let mut value = value.to_owned();
        let can_be_unknown = self.form.offers(SOLVE, key);
        if key == SOLVE || can_be_unknown && value.contains(MARK) {
            params.apply(&self.form.found);
        }
        match self.form.find(key).map(|field| &field.control) {
            Some(Control::Action(changes)) => return params.apply(changes),
            _ if key == SOLVE && value.is_empty() => return unknown::stop_solving(params),
            // The menu's first goal is the one meant, even if a change of the problem reorders it.
            Some(_) if key == EQUALS => {
                self.form.find(GOAL).iter().for_each(|goal| params.set(GOAL, &goal.value));
            }
            Some(Control::Choice { resets, .. }) => {
                params.retain(|key| !key.starts_with("hide-"));
                unknown::remove(params, resets);
            }
            Some(&Control::Quantity { preferred, .. }) if can_be_unknown => {
                let Some(text) = unknown::after_typing(params, key, &value, preferred) else {
                    return;
                };
                value = text;
            }
            _ => {}
        }
        // Other data may lie anywhere, but a map or a diagram stays where it is.
        if self.figures().any(|figure| figure.probe.is_none()) {
            params.retain(|key| !key.starts_with("zoom-"));
        }
        params.set(key, &value);
    }

    pub fn is_refused(&self) -> bool {
        matches!(self.blocks.first(), Some(Block::Refusal(_)))
    }

    pub fn figures(&self) -> impl Iterator<Item = &Arc<Figure>> {
        self.blocks.iter().filter_map(|block| match block {
            Block::Figure(figure) => Some(figure),
            _ => None,
        })
    }

    /// The blocks, each fold followed by its own.
    fn unfolded(&self) -> impl Iterator<Item = &Block> {
        self.blocks.iter().flat_map(|block| {
            let inside = if let Block::Fold(_, blocks) = block { blocks.as_slice() } else { &[] };
            std::iter::once(block).chain(inside)
        })
    }

    /// Every cell that is marked up as a result.
    pub fn results(&self) -> impl Iterator<Item = &Cell> {
        let cells = self.unfolded().flat_map(|block| match block {
            Block::Table(table) => table.rows.iter().flatten().collect(),
            Block::Step(step) => step.results.iter().map(|result| &result.0).collect(),
            Block::Headline(headline) => headline.values.iter().map(|value| &value.1).collect(),
            Block::Unseen(cells) => cells.iter().collect(),
            _ => Vec::new(),
        });
        cells.filter(|cell| cell.datum.is_some())
    }
}

#[cfg(test)]
impl Document {
    /// The value of the first result with this markup.
    #[track_caller]
    pub fn datum(&self, model: &str, property: &str) -> f64 {
        let found = self
            .results()
            .filter_map(|cell| cell.datum.as_ref())
            .find(|d| d.model == model && d.property == property);
        found
            .unwrap_or_else(|| panic!("no {model} {property}; problems: {:?}", self.problems()))
            .value
    }

    /// Every message at a field, as `key: message`, and every refusal.
    pub fn problems(&self) -> Vec<String> {
        let at_fields =
            self.form.fields.iter().filter_map(|field| {
                Some(format!("{}: {}", field.key, field.error.as_ref()?.message))
            });
        let refusals = self.blocks.iter().filter_map(|block| match block {
            Block::Refusal(text) => Some(text.clone()),
            _ => None,
        });
        at_fields.chain(refusals).collect()
    }

    /// All the words and numbers that a user would see outside figures.
    pub fn prose(&self) -> String {
        let lines = self.unfolded().flat_map(|block| match block {
            Block::Heading(text)
            | Block::Fold(text, _)
            | Block::Python(text)
            | Block::Text(text)
            | Block::Refusal(text)
            | Block::Equation(text) => vec![text.clone()],
            Block::Note(title, text)
            | Block::Verdict(title, text)
            | Block::Copyable(title, text)
            | Block::Link(title, text) => {
                vec![title.clone(), text.clone()]
            }
            Block::Offer(offer) => vec![offer.label.clone()],
            Block::Step(step) => vec![step.substitution.clone(), step.results[0].0.text.clone()],
            Block::Table(table) => {
                table.rows.iter().flatten().map(|cell| cell.text.clone()).collect()
            }
            Block::Headline(Headline { values, remark }) => {
                let texts = values.iter().flat_map(|(name, cell, unit)| [name, &cell.text, *unit]);
                texts.chain([remark.as_str()]).map(str::to_owned).collect()
            }
            Block::Figure(_) | Block::Drawing(_) | Block::Unseen(_) => Vec::new(),
        });
        lines.collect::<Vec<_>>().join("\n")
    }
}
