//! Works out the list: each state and each line after those that it uses.

use super::expression::{self, Expression};
use super::solution::{Answer, Degrees, Solved, SolvedLine, SolvedPin};
use crate::app::document::table::Cell;
use crate::app::form::atmosphere;
use crate::app::form::error::FieldError;
use crate::app::form::state_form::StateForm;
use crate::app::link::state_keys::{PICK, QUALITY};
use crate::app::link::state_list::reference::{self, Reference, SURROUNDINGS, Wanted};
use crate::app::link::state_list::{Pin, StateList};
use crate::app::link::{Changes, Params};
use crate::if97::{Saturation, State};
use crate::numerals::format;
use crate::numerics::scan::Reading;
use crate::processes::flow_exergy;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::units::measure::Measure;
use crate::units::notation::{self, Notation};
use crate::units::unit::Unit;
use std::collections::BTreeSet;

/// An index into the list's states or lines.
#[derive(Clone, Copy, PartialEq)]
enum Item {
    Pin(usize),
    Line(usize),
}

/// What a formula comes to.
struct Value {
    measure: Measure,
    /// The unit typed after it.
    typed_unit: Option<Unit>,
    /// Whether one of its names is a temperature.
    uses_temperature: bool,
    degrees: Degrees,
}

#[derive(Clone)]
pub struct Solver<'a> {
    list: &'a StateList,
    /// The link's key for the atmosphere, if it has one.
    atmosphere: Params,
    notation: Notation,
    surroundings: Option<State>,
    pins: Vec<Option<SolvedPin>>,
    lines: Vec<Option<SolvedLine>>,
    /// The items being worked out, each waiting for the next.
    under_way: Vec<Item>,
    /// The chains that were found to lead back to their start.
    circles: Vec<Vec<Item>>,
}

/// `form` was read from `keys`, which have a number in the place of each of the pin's formulas.
fn conversions(pin: &Pin, form: &StateForm, keys: &Params) -> Changes {
    let is_formula = |key: &str| {
        pin.inputs
            .iter()
            .any(|(property, text)| property.id() == key && expression::is_formula(text, *property))
    };
    let mut changes = form.conversions(keys);
    changes.retain(|(key, _)| !is_formula(key));
    changes
}

fn refuse<T>(message: &str) -> Result<T, FieldError> {
    Err(FieldError::new(message))
}

impl<'a> Solver<'a> {
    pub fn new(
        list: &'a StateList,
        params: &Params,
        notation: Notation,
        surroundings: Option<State>,
    ) -> Self {
        Self {
            list,
            atmosphere: params.only(&|key| key == atmosphere::KEY),
            notation,
            surroundings,
            pins: vec![None; list.pins.len()],
            lines: vec![None; list.lines.len()],
            under_way: Vec::new(),
            circles: Vec::new(),
        }
    }

    /// A solver for a list that differs only in what has no value in `known`, so that the rest need
    /// not be worked out again.
    pub fn for_variant<'b>(&self, list: &'b StateList, known: Option<&Solved>) -> Solver<'b> {
        let mut solver = Solver::new(list, &self.atmosphere, self.notation, self.surroundings);
        if let Some((pins, lines)) = known {
            solver.pins = pins.iter().map(|pin| pin.state().map(|_| pin.clone())).collect();
            let has_value = |line: &SolvedLine| matches!(line, Ok(Some(_))).then(|| line.clone());
            solver.lines = lines.iter().map(has_value).collect();
        }
        solver
    }

    pub fn solve_all(mut self) -> Solved {
        let pins = (0..self.pins.len()).map(Item::Pin);
        pins.chain((0..self.lines.len()).map(Item::Line)).for_each(|item| self.visit(item));
        (self.pins.into_iter().flatten().collect(), self.lines.into_iter().flatten().collect())
    }

    /// One name's value in base units, and what tells a search that it has passed a corner or an edge.
    pub fn reading(mut self, name: &str) -> Reading {
        let value = self.value_of_name(name).ok().map(Measure::base);
        let mut traits = Vec::new();
        for pin in self.pins.iter().flatten() {
            traits.extend(pin.state().map(|state| state.region() as u8));
            let messages = pin.errors.iter().flatten().map(|error| &error.message);
            let letters = messages.chain(&pin.refusal).flat_map(|message| message.bytes());
            traits.extend(letters.filter(u8::is_ascii_lowercase));
        }
        Reading::new(value, traits)
    }

    /// Works out an item, unless that is done or would go round in a circle.
    fn visit(&mut self, item: Item) {
        if let Some(start) = self.under_way.iter().position(|&other| other == item) {
            self.circles.push(self.under_way[start..].to_vec());
            return;
        }
        self.under_way.push(item);
        match item {
            Item::Pin(index) if self.pins[index].is_none() => {
                self.pins[index] = Some(self.solve_pin(&self.list.pins[index]));
            }
            Item::Line(index) if self.lines[index].is_none() => {
                self.lines[index] = Some(self.solve_line(index));
            }
            _ => {}
        }
        self.under_way.pop();
    }

    fn solve_pin(&mut self, pin: &Pin) -> SolvedPin {
        let mut solved =
            SolvedPin { number: pin.number, label: pin.label(), ..SolvedPin::default() };
        for ((property, text), error) in pin.inputs.iter().zip(&mut solved.errors) {
            let value = self.value_of_field(*property, text, &mut solved.counted_lines);
            solved.keys.0.push((property.id().to_owned(), value.clone().unwrap_or_default()));
            *error = value.err();
        }
        let whole = Params(
            [&solved.keys, &pin.details, &self.atmosphere].map(|part| part.0.as_slice()).concat(),
        );
        let form = StateForm::new(&whole, self.notation);
        // A field that is still empty is no mistake.
        for input in form.inputs.iter().filter(|input| !input.text.trim().is_empty()) {
            let index = usize::from(pin.inputs[0].0 != input.property);
            solved.errors[index] = solved.errors[index].take().or_else(|| input.error.clone());
        }
        let boiling = (form.boiling.is_some() && form.states.is_empty()).then(|| {
            "On the saturation line T and p do not fix the state. Give x in place of one of them.".to_owned()
        });
        solved.keys.0.append(&mut pin.details.only(&|key| key == PICK || key == QUALITY).0);
        SolvedPin {
            conversions: conversions(pin, &form, &whole),
            remark: form.boiling_remark(),
            states: form.states,
            pick: form.pick,
            refusal: form.refusal.or(boiling),
            uses_atmosphere: form.uses_atmosphere,
            ..solved
        }
    }

    /// A field's text, with a formula replaced by its value. Adds to `counted_lines` what that counts.
    fn value_of_field(
        &mut self,
        property: Property,
        text: &str,
        counted_lines: &mut BTreeSet<usize>,
    ) -> Result<String, FieldError> {
        if !expression::is_formula(text, property) {
            return Ok(text.to_owned());
        }
        let Value { measure, degrees, .. } = self.evaluate(text, 0)?;
        counted_lines.extend(degrees.counted);
        if !measure.has_dimension(property.dimension()) {
            let kind = expression::kind_of(measure, self.notation);
            return refuse(&format!(
                "This gives {kind}, but the field is for the {}. Choose another property beside it.",
                property.name()
            ));
        }
        Ok(notation::in_full(measure.base(), self.notation.absolute().unit_of(property)))
    }

    fn solve_line(&mut self, index: usize) -> SolvedLine {
        let line: &'a str = &self.list.lines[index];
        let (name, start) = expression::split_name(line);
        if let Some(name) = name {
            self.check_name(name, index)?;
        }
        if line[start..].trim().is_empty() {
            return Ok(None);
        }
        let Value { measure, typed_unit, uses_temperature, mut degrees } =
            self.evaluate(line, start)?;
        match typed_unit.and_then(|unit| expression::how_counted(line, measure, unit)) {
            Some(refusal) if name.is_some_and(expression::names_difference) => return Err(refusal),
            // After a temperature, a unit only says how to show it.
            Some(_) if !uses_temperature => _ = degrees.carried.insert(index),
            _ => {}
        }
        let unit = typed_unit
            .filter(|&unit| measure.fits(unit))
            .unwrap_or_else(|| measure.unit(self.notation));
        let cell = Cell::figures(format::significant(measure.express(unit), self.notation.digits));
        let cell = cell.tagged("result", &(index + 1).to_string(), measure.base());
        Ok(Some(Answer { measure, cell, unit, degrees }))
    }

    fn check_name(&self, name: &str, index: usize) -> Result<(), FieldError> {
        let quoted = format::excerpt(name);
        if name.contains(['+', '-', '−', '*', '/', '(']) {
            let line = &self.list.lines[index];
            let other_side = line[expression::split_name(line).1..].trim();
            let readings = vec![format!("balance = {name}-({other_side})")];
            Err(FieldError { readings, ..FieldError::new(expression::HOW_TO_BALANCE) })
        } else if Reference::parse(name).is_some() {
            refuse(&format!("“{quoted}” is a property of a state. Give this line another name."))
        } else if !name.starts_with(char::is_alphabetic) || !name.chars().all(reference::is_in_word)
        {
            refuse("A name before = is one word that starts with a letter, such as w_net.")
        } else if self.line_named(name) != Some(index) {
            refuse(&format!("An earlier line is already named “{quoted}”."))
        } else {
            Ok(())
        }
    }

    fn line_named(&self, name: &str) -> Option<usize> {
        self.list.lines.iter().position(|line| expression::split_name(line).0 == Some(name))
    }

    /// Works out the formula that starts at a byte of a text.
    fn evaluate(&mut self, text: &str, start: usize) -> Result<Value, FieldError> {
        let expression = Expression::parse(text, start)?;
        let names = expression.formula.names().iter().map(|name| self.value_of_name(name));
        let names = names.collect::<Result<Vec<_>, _>>()?;
        let measure = expression.evaluate(&names, self.notation)?;
        let answer =
            |name: &String| self.lines[self.line_named(name)?].as_ref()?.as_ref().ok()?.as_ref();
        let used = expression.formula.names().iter().filter_map(answer);
        let used: BTreeSet<usize> =
            used.flat_map(|answer| answer.degrees.carried.clone()).collect();
        let mut degrees = Degrees::default();
        if !used.is_empty() && expression.formula.counts_from_absolute_zero(&names, expression.unit)
        {
            degrees.counted = used;
        } else if measure.is_temperature() {
            degrees.carried = used;
        }
        let uses_temperature = names.iter().any(|name| name.is_temperature());
        Ok(Value { measure, typed_unit: expression.unit, uses_temperature, degrees })
    }

    fn value_of_name(&mut self, name: &str) -> Result<Measure, FieldError> {
        if let Some(reference) = Reference::parse(name) {
            return self.value_of_reference(name, reference);
        }
        let Some(index) = self.line_named(name) else {
            if name == "π" || name.eq_ignore_ascii_case("pi") {
                return Ok(Measure::new(std::f64::consts::PI, Dimension::Number));
            }
            return refuse(&format!(
                "“{}” is not a number or a known name. Write a property with its state’s number, such as h1, or the name of a line of results.",
                format::excerpt(name)
            ));
        };
        self.visit(Item::Line(index));
        match &self.lines[index] {
            Some(Ok(Some(answer))) => Ok(answer.measure),
            _ => Err(self.lacking(Item::Line(index))),
        }
    }

    fn value_of_reference(
        &mut self,
        name: &str,
        Reference { wanted, number }: Reference,
    ) -> Result<Measure, FieldError> {
        let state = self.state_numbered(name, number)?;
        let Wanted::Property(property) = wanted else {
            let surroundings = self.state_numbered(name, SURROUNDINGS)?;
            return Ok(Measure::new(flow_exergy(&state, &surroundings), Dimension::Energy));
        };
        let value = if property.is_saturation() {
            let line = Saturation::at_pressure(state.pressure());
            line.map_err(|error| FieldError::of_state(error, self.notation))?.get(property)
        } else {
            state.get(property)
        };
        match value {
            Some(value) => Ok(Measure::new(value, property.dimension())),
            None => refuse(&format!(
                "State {number} has no {}: it is {}.",
                property.name(),
                state.phase_name().to_ascii_lowercase()
            )),
        }
    }

    /// The state that the reference `name` needs.
    fn state_numbered(&mut self, name: &str, number: usize) -> Result<State, FieldError> {
        if number == SURROUNDINGS {
            let lacking =
                || FieldError::new("This needs the surroundings, which are not right yet.");
            return self.surroundings.ok_or_else(lacking);
        }
        let Some(index) = self.list.pins.iter().position(|pin| pin.number == number) else {
            return refuse(&format!(
                "“{}” needs state {number}, which is not in the list.",
                format::excerpt(name)
            ));
        };
        self.visit(Item::Pin(index));
        self.pins[index]
            .as_ref()
            .and_then(SolvedPin::state)
            .ok_or_else(|| self.lacking(Item::Pin(index)))
    }

    /// Why the item under way cannot have the value of `needed`.
    fn lacking(&self, needed: Item) -> FieldError {
        let is_ours = |circle: &&Vec<Item>| {
            circle.contains(&needed)
                && self.under_way.last().is_some_and(|item| circle.contains(item))
        };
        let message = match self.circles.iter().find(is_ours) {
            Some(circle) => {
                let others: Vec<_> = circle[1..]
                    .iter()
                    .chain(&circle[..1])
                    .map(|&item| self.name_of(item))
                    .collect();
                format!(
                    "The reference is circular: {} needs {}.",
                    self.name_of(circle[0]),
                    others.join(", which needs ")
                )
            }
            None => format!("This needs {}, which has no value yet.", self.name_of(needed)),
        };
        FieldError::new(&message)
    }

    fn name_of(&self, item: Item) -> String {
        match item {
            Item::Pin(index) => format!("state {}", self.list.pins[index].number),
            Item::Line(index) => {
                let name = expression::split_name(&self.list.lines[index]).0;
                format!("“{}”", format::excerpt(name.unwrap_or_default()))
            }
        }
    }
}
