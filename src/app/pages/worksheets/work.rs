//! The working of a worksheet. A step's result is its own formula evaluated, so the formula, the
//! substitution and the result always agree.

use crate::app::document::table::{Cell, Table};
use crate::app::document::{Block, Document, Step};
use crate::app::reports::about_model;
use crate::correlations::source::Erratum;
use crate::correlations::statistics::percent_error;
use crate::formula::{Formula, typeset};
use crate::if97::IF97;
use crate::processes::exergy::without_rounding;
use crate::units::Property;
use crate::units::unit::{Dimension, Unit};

/// What an answer is compared with, in base units.
#[derive(Clone, Copy)]
pub enum Against {
    Nothing,
    If97(f64),
    /// A change that starts or ends in ice, by IAPWS's standard for it.
    Ice(f64),
    Named(&'static str, f64),
}

impl From<Option<f64>> for Against {
    /// IF97's value, where it has one.
    fn from(reference: Option<f64>) -> Self {
        reference.map_or(Self::Nothing, Self::If97)
    }
}

/// The key of the link that shows or hides the answers.
const ANSWERS: &str = "answers";
const HIDE: &str = "hide";

pub struct Work {
    pub id: &'static str,
    pub document: Document,
    /// Significant digits in the steps.
    pub digits: usize,
    pub hides_answers: bool,
    /// The places of the blocks that belong to the task, and so stay while the answers are hidden.
    task_blocks: Vec<usize>,
    symbols: Vec<(String, f64)>,
    answers: Vec<Vec<Cell>>,
    /// The first of the answers that stand in a second table.
    first_further: Option<usize>,
}

/// Room to write a hidden answer.
pub fn blank() -> Cell {
    Cell::words("____________")
}

impl Work {
    pub fn new(id: &'static str, document: Document) -> Self {
        let answers = document.form.params.get(ANSWERS).unwrap_or_default();
        Self {
            id,
            hides_answers: answers.eq_ignore_ascii_case(HIDE),
            task_blocks: Vec::new(),
            digits: document.notation.digits.max(6),
            document,
            symbols: Vec::new(),
            answers: Vec::new(),
            first_further: None,
        }
    }

    /// Gives symbols their values, in the units that the formulas want.
    pub fn set(&mut self, values: &[(&str, f64)]) {
        self.symbols.extend(values.iter().map(|&(name, value)| (name.to_owned(), value)));
    }

    /// Works out `symbol = formula`, whose result is in `unit`. Returns that number.
    pub fn step(&mut self, title: &str, equation: &str, unit: Unit) -> Option<f64> {
        self.step_showing(title, equation, equation.rsplit('=').next()?, unit)
    }

    /// Like [`Self::step`], showing one equation and computing another, as for a long sum.
    pub fn step_showing(
        &mut self,
        title: &str,
        equation: &str,
        computed: &str,
        unit: Unit,
    ) -> Option<f64> {
        self.step_tidied(title, equation, computed, unit, std::convert::identity)
    }

    /// Like [`Self::step`], for the entropy generated, which rounding must not make negative.
    pub fn step_generating(&mut self, title: &str, equation: &str, unit: Unit) -> Option<f64> {
        self.step_tidied(title, equation, equation.rsplit('=').next()?, unit, without_rounding)
    }

    fn step_tidied(
        &mut self,
        title: &str,
        equation: &str,
        computed: &str,
        unit: Unit,
        tidy: fn(f64) -> f64,
    ) -> Option<f64> {
        let symbol = equation.split('=').next()?.trim();
        let formula = Formula::builtin(computed);
        let latest = |name: &String| {
            self.symbols.iter().rfind(|known| known.0 == *name).map_or(f64::NAN, |known| known.1)
        };
        let values: Vec<f64> = formula.names().iter().map(latest).collect();
        let value = tidy(formula.evaluate(&|name| values[name]));
        let base = unit.to_base(value);
        if !base.is_finite() {
            self.document.refuse(&format!("“{title}” has no value with these numbers."));
            return None;
        }
        let mut results = vec![(
            Cell::number(base, unit, self.digits).tagged(self.id, symbol, base),
            unit.symbol,
        )];
        let own = self.reader_unit(unit);
        if own != unit {
            results.push((Cell::number(base, own, self.digits), own.symbol));
        }
        self.document.push(Block::Step(Box::new(Step {
            title: title.to_owned(),
            formula: typeset::equation(equation),
            substitution: typeset::substituted(&formula, &values, self.digits),
            results,
        })));
        self.set(&[(symbol, value)]);
        Some(value)
    }

    /// A step that reads a base value from a table, and so has no formula.
    pub fn look_up(&mut self, title: &str, symbol: &str, base: f64, unit: Unit) {
        let result = Cell::number(base, unit, self.digits).tagged(self.id, symbol, base);
        self.document.push(Block::Step(Box::new(Step {
            title: title.to_owned(),
            formula: typeset::equation(symbol),
            substitution: String::new(),
            results: vec![(result, unit.symbol)],
        })));
    }

    /// The user's unit for a result in `unit`. J/mol is SI enough to stay as it is.
    fn reader_unit(&self, unit: Unit) -> Unit {
        let notation = self.document.notation;
        let stays =
            unit.dimension == Dimension::Number || !notation.is_us() && unit.symbol == "J/mol";
        if stays { unit } else { notation.unit(unit.dimension) }
    }

    /// Adds a line to the table of results. `value` is in `unit`, and `key` names it in the markup.
    pub fn answer(&mut self, label: &str, key: &str, value: f64, unit: Unit, against: Against) {
        let base = unit.to_base(value);
        let digits = self.document.notation.digits;
        let shown = if self.document.notation.is_us() { self.reader_unit(unit) } else { unit };
        let mut row = self.row(label, key, base, shown);
        let compared = |name, model: Option<&str>, reference: f64| {
            let cell = Cell::number(reference, shown, digits);
            let cell = match model {
                Some(model) => cell.tagged(model, key, reference),
                None => cell,
            };
            let kind = if unit.dimension == Dimension::Energy {
                Property::Enthalpy
            } else {
                Property::Volume
            };
            [Cell::words(name), cell, Cell::percent(percent_error(kind, base, reference))]
        };
        match against {
            Against::Nothing => {}
            Against::If97(reference) => row.extend(compared("IF97", Some(IF97), reference)),
            Against::Ice(reference) => {
                row.extend(compared("IAPWS, with ice", Some(crate::ice::ICE), reference))
            }
            Against::Named(name, reference) => row.extend(compared(name, None, reference)),
        }
        self.add_answer(row);
    }

    /// Adds a line to the table of results: a base value, to be shown in `unit`.
    pub fn result(&mut self, label: &str, key: &str, base: f64, unit: Unit) {
        self.add_answer(self.row(label, key, base, unit));
    }

    /// Like a [block](Document::push), an answer that follows a refused choice is left out.
    fn add_answer(&mut self, row: Vec<Cell>) {
        if !self.document.form.has_refused_choice() {
            self.answers.push(row);
        }
    }

    fn row(&self, label: &str, key: &str, base: f64, unit: Unit) -> Vec<Cell> {
        let value = Cell::number(base, unit, self.document.notation.digits);
        vec![Cell::words(label), value.tagged(self.id, key, base), Cell::words(unit.symbol)]
    }

    /// Puts the following answers in a second table, so that the first fits a phone's screen.
    pub fn begin_further_results(&mut self) {
        self.first_further = Some(self.answers.len());
    }

    pub fn has_answer(&self, key: &str) -> bool {
        self.answers
            .iter()
            .filter_map(|row| row[1].datum.as_ref())
            .any(|datum| datum.property == key)
    }

    /// Makes the latest block a part of the task.
    pub fn keep_in_task(&mut self) {
        self.task_blocks.extend(self.document.blocks.len().checked_sub(1));
    }

    /// Leaves the task, any refusal, and a blank for each result.
    fn hide_answers(&mut self) {
        let blocks = std::mem::take(&mut self.document.blocks).into_iter().enumerate();
        let stays = |(place, block): &(usize, Block)| {
            self.task_blocks.contains(place) || matches!(block, Block::Refusal(_))
        };
        self.document.blocks = blocks.filter(stays).map(|(_, block)| block).collect();
        self.document.text("The answers and the working are hidden.");
        for row in &mut self.answers {
            row.truncate(3);
            row[1] = blank();
        }
    }

    /// Moves the last `count` answers to the top, where a total belongs.
    pub fn lead_with_last(&mut self, count: usize) {
        let count = count.min(self.answers.len());
        self.answers.rotate_right(count);
    }

    pub fn erratum(&mut self, erratum: &Erratum) {
        self.document.push(about_model::erratum(erratum));
    }

    /// The document, with its results first.
    pub fn finish(mut self) -> Document {
        self.document.form.group("");
        self.document.form.choice(ANSWERS, "Answers", &[((), "show", "Show"), ((), HIDE, "Hide")]);
        if self.hides_answers {
            self.hide_answers();
        }
        if !self.document.form.is_valid() {
            self.document.blocks.insert(
                0,
                Block::Text(
                    "Correct the marked fields, and the results that need them will come back."
                        .to_owned(),
                ),
            );
        }
        if let Some(width) = self.answers.iter().map(Vec::len).max() {
            let columns = [
                ("Quantity", ""),
                ("Value", ""),
                ("Unit", ""),
                ("Compared with", ""),
                ("Its value", ""),
                ("Error", "%"),
            ];
            self.answers.iter_mut().for_each(|row| row.resize(width, Cell::words("")));
            let further = self.answers.split_off(self.first_further.unwrap_or(self.answers.len()));
            let captions = if self.hides_answers {
                ["Also to find", "To find"]
            } else {
                ["More results", "Results"]
            };
            for (caption, rows) in captions.into_iter().zip([further, self.answers]) {
                if !rows.is_empty() {
                    self.document
                        .lead_with(Table { rows, ..Table::new(caption, &columns[..width]) });
                }
            }
        }
        self.document
    }
}
