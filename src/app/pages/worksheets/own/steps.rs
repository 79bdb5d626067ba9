//! The working: a step for each value, in the order in which they were found.

use crate::app::document::table::Cell;
use crate::app::document::{Block, Step};
use crate::app::typeset::{self, Leaf};
use crate::equations::Solution;
use crate::equations::names::Name;
use crate::equations::reading::equation::{Equation, Operand};
use crate::equations::reading::problem::{Law, Source};
use crate::equations::reading::script::Script;
use crate::equations::remark::with_lines;
use crate::equations::solved::Known;
use crate::equations::solving::branch::Step as Solving;
use crate::equations::solving::frontier::{Action, Move};
use crate::numerals::format;
use crate::units::measure::Measure;
use crate::units::notation::Notation;
use crate::units::quantity::join;

/// A name as the typesetter and a sentence take it: `h_2s`.
fn symbol(name: &Name) -> String {
    match name {
        Name::Plain(name) => {
            match name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len()) {
                (stem, number) if !number.is_empty() && !stem.contains('_') => {
                    format::excerpt(&format!("{stem}_{number}"))
                }
                _ => format::excerpt(name),
            }
        }
        Name::Property(property, state) if property.symbol().contains('_') => {
            format!("{},{state}", property.symbol())
        }
        Name::Property(property, state) => format!("{}_{state}", property.symbol()),
        Name::Exergy(state) => format!("ex_{state}"),
    }
}

/// A name in a sentence.
pub fn label(name: &Name) -> String {
    format!("⟨{}⟩", symbol(name))
}

/// A value with its unit, and without markup.
pub fn cell(known: Known, notation: Notation) -> (Cell, &'static str) {
    let unit = known.unit(notation);
    (Cell::figures(format::significant(known.measure.express(unit), notation.digits)), unit.symbol)
}

pub struct Explanation<'a> {
    pub solution: Solution<'a>,
    pub script: &'a Script,
    pub notation: Notation,
    /// The variables that the page leads with.
    pub answers: &'a [usize],
}

impl Explanation<'_> {
    /// Each step comes with the variable that it gives.
    pub fn steps(&self) -> Vec<(usize, Block)> {
        let mut steps = Vec::new();
        for step in &self.solution.branch.steps {
            match step {
                Solving::Search { tried, relations } => {
                    let statements = relations
                        .iter()
                        .filter_map(|&index| self.solution.problem.relations[index].statement());
                    let title = with_lines(
                        &self.script.lines_of(statements),
                        "No value follows directly, so a search finds the one that fits",
                    );
                    steps.extend(
                        tried.iter().filter_map(|&variable| self.looked_up(&title, variable)),
                    );
                }
                Solving::Move(made) => steps.extend(self.of_move(made)),
            }
        }
        steps
    }

    fn of_move(&self, made: &Move) -> Vec<(usize, Block)> {
        let problem = self.solution.problem;
        let relation = &problem.relations[made.relation];
        match (&made.action, &relation.law) {
            (&Action::Isolate(variable), Law::Equation(equation)) => {
                let step = match relation.source {
                    Source::UsualSurroundings => {
                        self.looked_up("The surroundings are taken as usual", variable)
                    }
                    _ if relation.is_given() => None,
                    Source::Statement(line) => self.worked_out(
                        &format!("Line {}", self.script.lines[line]),
                        equation,
                        variable,
                    ),
                    _ => self.worked_out("By definition", equation, variable),
                };
                Vec::from_iter(step)
            }
            (&Action::Saturate { value, at }, _) => {
                Vec::from_iter(self.looked_up(&format!("Saturation at {}", self.stated(at)), value))
            }
            (Action::Fix { pair, found, .. }, Law::State(id)) => {
                let fixed = self.solution.branch.states.iter().find(|fixed| fixed.id == *id);
                let standard = fixed.and_then(|fixed| fixed.state.standard()).unwrap_or_default();
                let title = format!(
                    "State {id}, from {} at {} and {}",
                    standard.name,
                    self.stated(pair[0]),
                    self.stated(pair[1])
                );
                let is_used = |variable: &&usize| {
                    problem.uses[**variable].len() > 1 || self.answers.contains(variable)
                };
                found
                    .iter()
                    .filter(is_used)
                    .filter_map(|&variable| self.looked_up(&title, variable))
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    fn stated(&self, variable: usize) -> String {
        let phrase = |known: Known| {
            let unit = known.unit(self.notation);
            let number = format::short(known.measure.express(unit), self.notation.digits);
            format!("{} = {}", label(&known.variable.name), join(&number, unit))
        };
        self.solution.known(variable).map(phrase).unwrap_or_default()
    }

    fn step(
        &self,
        title: &str,
        variable: usize,
        [formula, substitution]: [String; 2],
    ) -> Option<(usize, Block)> {
        let results = vec![cell(self.solution.known(variable)?, self.notation)];
        Some((
            variable,
            Block::Step(Box::new(Step { title: title.to_owned(), formula, substitution, results })),
        ))
    }

    fn symbol_of(&self, variable: usize) -> String {
        symbol(&self.solution.problem.variables[variable].name)
    }

    fn looked_up(&self, title: &str, variable: usize) -> Option<(usize, Block)> {
        self.step(title, variable, [typeset::alone(&self.symbol_of(variable)), String::new()])
    }

    fn worked_out(
        &self,
        title: &str,
        equation: &Equation,
        variable: usize,
    ) -> Option<(usize, Block)> {
        let formula = equation
            .isolating(variable, self.solution.problem.variables[variable].is_positive())?;
        let as_symbol = |name: usize| match equation.operands[name] {
            Operand::Variable(variable) => Leaf::Symbol(self.symbol_of(variable)),
            Operand::Constant(typed, _) if typed.number == std::f64::consts::PI => {
                Leaf::Symbol("π".to_owned())
            }
            Operand::Constant(typed, _) => {
                Leaf::Quantity { number: typed.number, digits: 15, unit: typed.unit.symbol }
            }
        };
        let as_number = |name: usize| match equation.operands[name]
            .variable()
            .and_then(|variable| self.solution.known(variable))
        {
            Some(known) => {
                // In a formula a temperature counts from absolute zero.
                let measure = Measure { is_temperature: false, ..known.measure };
                let unit = measure.unit(self.notation);
                Leaf::Quantity {
                    number: measure.express(unit),
                    digits: self.notation.digits,
                    unit: unit.symbol,
                }
            }
            None => as_symbol(name),
        };
        let symbolic = typeset::with_leaves(Some(&self.symbol_of(variable)), formula, &as_symbol);
        let is_copy = formula.nodes().len() == 1;
        let substitution =
            if is_copy { String::new() } else { typeset::with_leaves(None, formula, &as_number) };
        self.step(title, variable, [symbolic, substitution])
    }
}
