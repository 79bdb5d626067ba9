//! The one engine of all worksheets.
//!
//! A worksheet is two functions. `ask` declares its fields, which give plain [`Inputs`] by key.
//! `solve` takes those from a [`Sheet`], and adds its answers by key and its working. Every value
//! that passes between them is in base units.

mod answers;
mod continuation;
pub mod diagram;
mod faults;
pub mod fields;
mod inputs;
mod page;
mod point;
pub mod rate;
pub mod short_formula;
mod states;
mod steps;
pub mod switch;
mod task;
mod unknown;
pub mod waste;

pub use continuation::Relations;
pub use inputs::Inputs;
pub use page::blank;
pub use point::{Lookup, Point, key_of};
pub use task::from_template;

use crate::app::document::{Block, Document};
use crate::app::form::Form;
use crate::app::link::Params;
use crate::app::reports::unknown::Variable;
use crate::formula::Formula;
use crate::processes;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::unit::Unit;

/// It stops at an input that is missing or impossible, or at a step without a value.
pub type Solve = fn(&mut Sheet) -> Option<()>;

pub struct Worksheet {
    /// Its name in the route, and the `data-model` of its results.
    pub id: &'static str,
    pub title: &'static str,
    /// What it is for, in a line, and the path of its small picture, which is 64 by 48.
    pub summary: &'static str,
    pub picture: &'static str,
    /// The problem in prose, as a [template](task).
    pub task: &'static str,
    pub footnote: Footnote,
    pub ask: fn(&mut Form),
    pub solve: Solve,
}

pub enum Footnote {
    /// A [template](task), so that it speaks only of the parts that the problem has.
    Assumptions(&'static str),
    Source(&'static str),
    BlogPost(&'static str),
}

/// The group of the fields that only say what the page shows.
pub const VIEW: &str = "On this page";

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

/// Where an answer stands.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Headline,
    /// Among those that the task asks for.
    Asked,
    /// In a second table.
    Further,
    /// Nowhere, but it can be the known result of a search.
    Unlisted,
}

struct Answer {
    label: String,
    key: String,
    value: f64,
    units: Units,
    against: Option<Against>,
    place: Place,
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
    /// Where the next answer goes.
    next_place: Place,
    /// Whether `solve` came to its end.
    is_solved: bool,
    /// What the library refused, and the fields that may be at fault.
    fault: Option<(Vec<String>, processes::Error)>,
    /// The input to find, if the link asks for a search.
    unknown: Option<Variable>,
    /// What that search found, or why it found nothing.
    finding: Option<Block>,
    /// The blocks that stay while the answers are hidden.
    task_blocks: Vec<Block>,
    /// The answers to work out again with a short formula: each one's key, and its symbol.
    retried: Vec<(String, String)>,
}

impl Worksheet {
    /// Whether it is a device, a closed system or a cycle, and no exercise from a source.
    pub fn is_steam_problem(&self) -> bool {
        matches!(self.footnote, Footnote::Assumptions(_))
    }

    /// Reads a link, and solves the problem that it states.
    pub fn work(&self, params: &Params, notation: Notation, detail: Detail) -> Sheet {
        if self.is_steam_problem() {
            return unknown::work(self, params, notation, detail);
        }
        let mut sheet = self.read(params, notation, detail);
        sheet.run(self.solve);
        sheet
    }

    /// A sheet with its fields, and nothing solved.
    fn read(&self, params: &Params, notation: Notation, detail: Detail) -> Sheet {
        let mut document = Document::new(self.title, params, notation);
        (self.ask)(&mut document.form);
        document.notation = document.form.notation;
        Sheet::new(self.id, Inputs::of(&document.form), document, detail)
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
            next_place: Place::Asked,
            is_solved: false,
            fault: None,
            unknown: None,
            finding: None,
            task_blocks: Vec::new(),
            retried: Vec::new(),
        }
    }

    /// Solves a problem with no fields and no typesetting, for its [results](Self::result) alone.
    pub fn solved(solve: Solve, inputs: Inputs) -> Self {
        let document = Document::new("", &Params::default(), Notation::default());
        let mut sheet = Self::new("", inputs, document, Detail::Numbers);
        sheet.run(solve);
        sheet
    }

    fn run(&mut self, solve: Solve) {
        self.is_solved = solve(self).is_some();
    }

    /// The value with this `data-property`: an answer, or a property of a state such as `h2`. Of
    /// several answers with one key, the second is named as in `bled2`.
    pub fn result(&self, key: &str) -> Option<f64> {
        let nth =
            |key: &str, index| self.answers.iter().filter(|answer| answer.key == key).nth(index);
        let name = key.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let repeated = || nth(name, key[name.len()..].parse::<usize>().ok()?.checked_sub(1)?);
        if let Some(answer) = nth(key, 0).or_else(repeated) {
            return Some(answer.value).filter(|value| !value.is_nan());
        }
        let (property, name) = point::split_key(key)?;
        self.point_named(name)?.state.get(property)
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
