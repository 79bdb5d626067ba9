//! A page as data: the blocks that it shows, beside the fields that it asks for.
//!
//! Plots, diagrams, tables, worksheets and fits are functions from a link's values to a
//! [`Content`]. The app has one renderer for them all, and tests need no browser.

mod content;
pub mod drawing;
pub mod figure;
pub mod slides;
#[cfg(test)]
mod slides_tests;
pub mod state_table;
pub mod table;
mod table_parts;
pub mod translation;

pub use content::Content;

use crate::app::link::Changes;
use figure::Figure;
use std::sync::Arc;
use table::{Cell, Table};

/// Text in blocks may hold symbols; see [`text`].
#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Headline(Headline),
    Heading(String),
    /// The heading of a part within a fold or a row.
    Subheading(String),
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

/// What a page shows, in its order. The slides keep the answer for last.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub title: String,
    /// What its figures are about, for when they leave the page.
    pub subject: String,
    /// The problem that it solves, in prose.
    pub task: String,
    pub answer: Vec<Block>,
    /// How the answer comes about. A page that solves no problem has all its blocks here.
    pub working: Vec<Block>,
    /// The assumptions or the source.
    pub footnote: Option<Block>,
}

impl Document {
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.answer.iter().chain(&self.working).chain(&self.footnote)
    }

    pub fn is_refused(&self) -> bool {
        matches!(self.blocks().next(), Some(Block::Refusal(_)))
    }

    pub fn figures(&self) -> impl Iterator<Item = &Arc<Figure>> {
        self.blocks().filter_map(|block| match block {
            Block::Figure(figure) => Some(figure),
            _ => None,
        })
    }

    /// Whether a zoom still makes sense after an edit. Data may then lie anywhere, but a map or a
    /// diagram stays where it is.
    pub fn keeps_zoom(&self) -> bool {
        self.figures().all(|figure| figure.probe.is_some())
    }

    /// The blocks, each fold followed by its own.
    fn unfolded(&self) -> impl Iterator<Item = &Block> {
        self.blocks().flat_map(|block| {
            let inside = if let Block::Fold(_, blocks) = block { blocks.as_slice() } else { &[] };
            std::iter::once(block).chain(inside)
        })
    }

    /// Every cell that is marked up as a result.
    pub fn results(&self) -> impl Iterator<Item = &Cell> {
        self.unfolded().flat_map(Block::results)
    }
}

impl Block {
    /// Its cells that are marked up as results.
    pub fn results(&self) -> impl Iterator<Item = &Cell> {
        let cells: Vec<&Cell> = match self {
            Self::Table(table) => table.rows.iter().flatten().collect(),
            Self::Step(step) => step.results.iter().map(|result| &result.0).collect(),
            Self::Headline(headline) => headline.values.iter().map(|value| &value.1).collect(),
            Self::Unseen(cells) => cells.iter().collect(),
            _ => Vec::new(),
        };
        cells.into_iter().filter(|cell| cell.datum.is_some())
    }
}
