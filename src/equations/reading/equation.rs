//! One equation, whose names are the problem's variables and its own constants.

use super::side::{Setting, Side};
use crate::equations::names::{Name, is_name, is_pi};
use crate::equations::remark::Cause;
use crate::formula::{Formula, Node};
use crate::units::Property;
use crate::units::dimension::Powers;
use crate::units::quantity::Quantity;
use crate::units::unit::{FRACTION, KELVIN_STEP, NONE, Reference, Unit};
use std::sync::OnceLock;

pub use super::side::Value;

/// What a name in a formula stands for.
#[derive(Clone, Copy, Debug)]
pub enum Operand {
    /// An index into the problem's variables.
    Variable(usize),
    /// As it was typed, and in coherent SI.
    Constant(Quantity, f64),
}

impl Operand {
    pub fn constant(typed: Quantity) -> Self {
        Self::Constant(typed, typed.base() * typed.unit.dimension.base_size())
    }

    pub fn variable(self) -> Option<usize> {
        match self {
            Self::Variable(variable) => Some(variable),
            Self::Constant(..) => None,
        }
    }
}

#[derive(Debug)]
pub struct Equation {
    /// They share their names.
    pub sides: [Formula; 2],
    /// One for each of those names.
    pub operands: Vec<Operand>,
    /// Set if the right side is one number. An equation that has it on the left is turned round.
    pub value: Option<Value>,
    /// The unit after a formula, in which its result is shown.
    pub shown_in: Option<Unit>,
    /// Those of either side.
    pub powers: Powers,
    /// For each operand, the formula that gives it from the others.
    isolated: Vec<OnceLock<Option<Formula>>>,
}

/// An equation's sides, before their names are known as variables.
pub struct Sides(pub [Side; 2]);

impl Sides {
    pub fn read(left: &str, right: &str, setting: Setting) -> Result<Self, Cause> {
        if left.is_empty() || right.is_empty() {
            return Err(Cause::Unreadable("One side of this equation is empty.".to_owned()));
        }
        if is_pi(left) {
            return Err(Cause::Unreadable(format!(
                "“{left}” is the number 3.14159. For an inlet’s pressure, write p1."
            )));
        }
        let alone = |text: &str| is_name(text).then(|| Name::parse(text));
        let read =
            |text, other| Side::read(text, alone(other).and_then(|name| name.property()), setting);
        let (mut sides, mut texts) = ([read(left, right)?, read(right, left)?], [left, right]);
        if sides[0].value.is_some() {
            sides.reverse();
            texts.reverse();
        }
        match (sides[1].value, alone(texts[0])) {
            (Some(value), Some(name)) if value.quantity.unit.is_from_boiling() => {
                Self::beside_boiling(&name, value)
            }
            _ => Ok(Self(sides)),
        }
    }

    /// `T1 = 20 K superheat` says that T1 is Tsat1 + 20 K. With 0 K it says that x1 is 1.
    fn beside_boiling(name: &Name, value: Value) -> Result<Self, Cause> {
        let Name::Property(Property::Temperature, state) = name else {
            return Err(Cause::Unreadable(
                "Only a state’s T can be counted from boiling.".to_owned(),
            ));
        };
        let (left, quantity) = match value.quantity.base() {
            0.0 => {
                let is_vapour = value.quantity.unit.reference == Reference::Superheat;
                (format!("x{state}"), Quantity { number: f64::from(is_vapour), unit: FRACTION })
            }
            number => (format!("T{state} - Tsat{state}"), Quantity { number, unit: KELVIN_STEP }),
        };
        Ok(Self([Side::of_formula(&left, &[])?, Side::of_value(Value { quantity, ..value })]))
    }

    fn constant(&self, name: &str) -> Option<Quantity> {
        let mut constants = self.0.iter().flat_map(|side| &side.constants);
        let typed = constants.find(|constant| constant.0 == name).map(|constant| constant.1);
        typed.or(is_pi(name).then_some(Quantity { number: std::f64::consts::PI, unit: NONE }))
    }

    /// Those of its variables, as they are spelled.
    pub fn names(&self) -> impl Iterator<Item = &String> {
        let all = self.0.iter().flat_map(|side| side.formula.names());
        all.filter(|name| self.constant(name).is_none())
    }

    /// `variable` gives the index of a name.
    pub fn into_equation(self, variable: &mut dyn FnMut(Name) -> usize) -> Equation {
        let usual = |name: &str| match self.constant(name) {
            Some(_) => name.to_owned(),
            None => Name::parse(name).to_string(),
        };
        let sides = Formula::sharing_names(self.0.each_ref().map(|side| &side.formula), &usual);
        let operand = |name: &String| match self.constant(name) {
            Some(typed) => Operand::constant(typed),
            None => Operand::Variable(variable(Name::parse(name))),
        };
        let operands: Vec<Operand> = sides[0].names().iter().map(operand).collect();
        Equation {
            isolated: vec![OnceLock::new(); operands.len()],
            value: self.0[1].value,
            shown_in: self.0[1].shown_in.or(self.0[0].shown_in),
            powers: Powers::default(),
            sides,
            operands,
        }
    }
}

impl Equation {
    pub fn variables(&self) -> impl Iterator<Item = usize> {
        self.operands.iter().filter_map(|operand| operand.variable())
    }

    /// The operand that is all of one side.
    pub fn alone_on(&self, side: usize) -> Option<Operand> {
        match self.sides[side].nodes() {
            &[Node::Name(name)] => Some(self.operands[name]),
            _ => None,
        }
    }

    /// The variable that is all of the left side.
    pub fn subject(&self) -> Option<usize> {
        self.alone_on(0)?.variable()
    }

    /// The formula that gives a variable from the other operands, if there is one.
    pub fn isolating(&self, variable: usize, is_positive: bool) -> Option<&Formula> {
        let name = self.operands.iter().position(|operand| operand.variable() == Some(variable))?;
        let isolate = || Formula::isolating(name, self.sides.each_ref(), is_positive);
        self.isolated[name].get_or_init(isolate).as_ref()
    }

    /// The value of each operand, given those of all variables. All are in coherent SI.
    pub fn operand_values(&self, values: &[f64]) -> Vec<f64> {
        let value = |operand: &Operand| match *operand {
            Operand::Variable(variable) => values[variable],
            Operand::Constant(_, value) => value,
        };
        self.operands.iter().map(value).collect()
    }

    /// The value of each node of one side.
    pub fn node_values(&self, side: usize, values: &[f64]) -> Vec<f64> {
        let (formula, operands) = (&self.sides[side], self.operand_values(values));
        let mut nodes = vec![0.0; formula.nodes().len()];
        formula.evaluate_nodes(&|name| operands[name], &mut nodes);
        nodes
    }
}
