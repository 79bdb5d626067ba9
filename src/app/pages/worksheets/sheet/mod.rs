//! The one engine of all worksheets.
//!
//! A worksheet is two functions. `ask` declares its fields, which give plain [`Inputs`] by key.
//! `solve` takes those from a [`Sheet`], and adds its answers by key and its working. Every value
//! that passes between them is in base units.

mod answers;
pub mod diagram;
mod faults;
pub mod fields;
mod inputs;
mod point;
pub mod rate;
pub mod short_formula;
mod states;
mod steps;
pub mod switch;

pub use answers::blank;
pub use inputs::Inputs;
pub use point::{Lookup, Point, key_of};

use crate::app::document::{Block, Document};
use crate::app::form::Form;
use crate::app::link::Params;
use crate::formula::Formula;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::unit::Unit;

/// It stops at an input that is missing or impossible, or at a step without a value.
pub type Solve = fn(&mut Sheet) -> Option<()>;

pub struct Worksheet {
    /// Its name in the route, and the `data-model` of its results.
    pub id: &'static str,
    pub tab: &'static str,
    pub title: &'static str,
    pub task: &'static str,
    pub footnote: Footnote,
    pub ask: fn(&mut Form),
    pub solve: Solve,
}

pub enum Footnote {
    Assumptions(&'static str),
    Source(&'static str),
    BlogPost(&'static str),
}

/// How much of a sheet is written out.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// Nothing: its results are only wanted as numbers.
    Numbers,
    /// The task, with the answers hidden.
    Task,
    Whole,
}

/// The unit of a symbol, a step or an answer. It is made from a `Dimension` or from a `Unit`.
#[derive(Clone, Copy, PartialEq)]
pub enum Units {
    /// The one that the units menu has for this dimension.
    Menu(Dimension),
    /// One that a source's formula needs.
    Fixed(Unit),
}

/// What an answer is compared with.
#[derive(Clone, Copy)]
pub enum Against {
    If97(f64),
    /// A change that starts or ends in ice, by IAPWS's standard for it.
    Ice(f64),
    Tabulated(f64),
}

struct Answer {
    label: String,
    key: String,
    value: f64,
    units: Units,
    against: Option<Against>,
}

/// A name that formulas can use.
struct Symbol {
    name: String,
    /// Its value in `unit`, which is what a formula takes.
    number: f64,
    unit: Unit,
    origin: Origin,
}

enum Origin {
    Given,
    /// A property from the steam tables, and how its state is found if that is not given.
    Table(Box<Point>, Property, Option<Lookup>),
    Step(Formula),
}

pub struct Sheet {
    pub id: &'static str,
    pub inputs: Inputs,
    /// The fields, and the working so far.
    pub document: Document,
    /// Significant digits in the steps.
    pub digits: usize,
    detail: Detail,
    points: Vec<Point>,
    symbols: Vec<Symbol>,
    answers: Vec<Answer>,
    /// The first of the answers that stand in a second table.
    first_further: Option<usize>,
    /// The blocks that stay while the answers are hidden.
    task_blocks: Vec<Block>,
    /// The answers to work out again with a short formula: each one's key, and its symbol.
    retried: Vec<(String, String)>,
}

impl Worksheet {
    /// Reads a link, and solves the problem that it states.
    pub fn work(&self, params: &Params, notation: Notation, detail: Detail) -> Sheet {
        let mut document = Document::new(self.title, params, notation);
        (self.ask)(&mut document.form);
        document.notation = document.form.notation;
        let mut sheet = Sheet::new(self.id, Inputs::of(&document.form), document, detail);
        (self.solve)(&mut sheet);
        sheet
    }
}

impl Sheet {
    fn new(id: &'static str, inputs: Inputs, document: Document, detail: Detail) -> Self {
        Self {
            id,
            inputs,
            digits: document.notation.digits.max(6),
            document,
            detail,
            points: Vec::new(),
            symbols: Vec::new(),
            answers: Vec::new(),
            first_further: None,
            task_blocks: Vec::new(),
            retried: Vec::new(),
        }
    }

    /// Solves a problem with no fields and no typesetting, for its [results](Self::result) alone.
    pub fn solved(solve: Solve, inputs: Inputs) -> Self {
        let document = Document::new("", &Params::default(), Notation::default());
        let mut sheet = Self::new("", inputs, document, Detail::Numbers);
        solve(&mut sheet);
        sheet
    }

    /// The value with this `data-property`: an answer, or a property of a state such as `h2`.
    pub fn result(&self, key: &str) -> Option<f64> {
        let answer = self.answers.iter().find(|answer| answer.key == key);
        answer.map(|answer| answer.value).or_else(|| {
            let (property, name) = point::split_key(key)?;
            self.point_named(name)?.state.get(property)
        })
    }

    fn point_named(&self, name: &str) -> Option<&Point> {
        self.points.iter().find(|point| point.name == name)
    }

    pub fn notation(&self) -> Notation {
        self.document.notation
    }

    pub fn form(&mut self) -> &mut Form {
        &mut self.document.form
    }

    /// The unit that a formula takes. Its pressures are absolute.
    pub fn unit(&self, units: impl Into<Units>) -> Unit {
        match units.into() {
            Units::Menu(dimension) => self.notation().unit(dimension).absolute(),
            Units::Fixed(unit) => unit,
        }
    }

    pub fn shows_answers(&self) -> bool {
        self.detail == Detail::Whole
    }

    /// Adds what only shows how the answers come about, if anyone is to see it.
    pub fn explain(&mut self, explain: impl FnOnce(&mut Self) -> Option<()>) -> Option<()> {
        if self.shows_answers() { explain(self) } else { Some(()) }
    }

    /// Adds a block that belongs to the task, and so stays while the answers are hidden.
    pub fn add_to_task(&mut self, block: impl FnOnce() -> Block) {
        match self.detail {
            Detail::Numbers => {}
            Detail::Task => self.task_blocks.push(block()),
            Detail::Whole => self.document.push(block()),
        }
    }
}

impl From<Dimension> for Units {
    fn from(dimension: Dimension) -> Self {
        Self::Menu(dimension)
    }
}

impl From<Unit> for Units {
    fn from(unit: Unit) -> Self {
        Self::Fixed(unit)
    }
}
