//! A problem's variables, and the relations that tie them together.

use super::equation::{Equation, Sides, Value};
use super::script::{self, Join, Statement};
use super::side::Setting;
use super::{degrees, dimensions};
use crate::equations::names::{Name, StateId, is_name};
use crate::equations::remark::{Cause, Remark};
use crate::equations::{Error, MOST_NAMES, MOST_STATES};
use crate::numerals::format;
use crate::processes::unknown::is_size;
use crate::units::Property::{self, *};
use crate::units::dimension::{Dimension, Powers};
use crate::units::measure::Measure;
use crate::units::unit::{ATMOSPHERE, Unit};

/// Every state has a variable for each of these, whether or not a line names it.
pub const OF_A_STATE: [Property; 7] =
    [Temperature, Pressure, Quality, Volume, InternalEnergy, Enthalpy, Entropy];
const MOST_JOINS: usize = 100;

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub powers: Powers,
    /// Whether it is a temperature, and no difference of two.
    pub is_temperature: bool,
    /// The value that a line gives it.
    pub typed: Option<Value>,
    /// The unit in which the user has asked for it.
    pub shown_in: Option<Unit>,
}

impl Variable {
    fn new(name: Name) -> Self {
        let dimension = match name {
            Name::Plain(_) => Dimension::Number,
            Name::Property(property, _) => property.dimension(),
            Name::Exergy(_) => Dimension::Energy,
        };
        let is_temperature = dimension == Dimension::Temperature;
        Self { name, powers: dimension.powers(), is_temperature, typed: None, shown_in: None }
    }

    pub fn dimension(&self) -> Dimension {
        Dimension::with_powers(self.powers)
    }

    pub fn is_positive(&self) -> bool {
        is_size(self.dimension())
    }

    /// From its value in coherent SI.
    pub fn measure(&self, value: f64) -> Measure {
        let is_sure = self.name.state().is_some() || self.typed.is_some();
        let is_temperature = self.is_temperature && (is_sure || value >= degrees::COLDEST);
        Measure { value, powers: self.powers, is_temperature }
    }
}

#[derive(Debug)]
pub enum Law {
    Equation(Box<Equation>),
    /// A property of saturation, and the variable with the T or p at which it is taken.
    Saturation {
        value: usize,
        at: usize,
    },
    /// Any two of a state's properties fix the others.
    State(StateId),
}

/// Why a relation is in the problem.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    /// The index of the user's statement.
    Statement(usize),
    /// It says what a name means.
    Definition,
    /// It gives the surroundings' T or p, if the user does not.
    UsualSurroundings,
    /// It takes saturation at a state's T, if its p is not to be had. With the relation that it then replaces.
    InPlaceOf(usize),
}

#[derive(Debug)]
pub struct Relation {
    pub law: Law,
    pub source: Source,
    /// For a state, in the order of [`OF_A_STATE`].
    pub variables: Vec<usize>,
}

impl Relation {
    pub fn equation(&self) -> Option<&Equation> {
        match &self.law {
            Law::Equation(equation) => Some(equation),
            _ => None,
        }
    }

    pub fn statement(&self) -> Option<usize> {
        match self.source {
            Source::Statement(statement) => Some(statement),
            _ => None,
        }
    }

    /// Whether it is a line such as `m = 2 kg/s`.
    pub fn is_given(&self) -> bool {
        self.equation()
            .is_some_and(|equation| equation.value.is_some() && equation.subject().is_some())
    }
}

#[derive(Debug, Default)]
pub struct Problem {
    pub variables: Vec<Variable>,
    pub relations: Vec<Relation>,
    /// For each variable, the relations that have it.
    pub uses: Vec<Vec<usize>>,
    /// In order.
    pub states: Vec<StateId>,
    /// The variables after `find`.
    pub wanted: Vec<usize>,
    /// `None` if no line says which states are joined.
    pub joins: Option<Vec<Join>>,
    /// What can be said before solving. A line with a fault has no relation.
    pub remarks: Vec<Remark>,
}

impl Problem {
    /// Gauge pressures count from an atmosphere in MPa.
    pub fn read(statements: &[String], atmosphere: f64) -> Result<Self, Error> {
        let statements: Vec<Statement> =
            statements.iter().map(|text| Statement::read(text)).collect();
        let names = names_in(&statements)?;
        let mut problem = Self::default();
        for (index, &statement) in statements.iter().enumerate() {
            if let Err(cause) =
                problem.take(index, statement, Setting { names: &names, atmosphere })
            {
                problem.remarks.push(Remark::at(index, cause));
            }
        }
        problem.add_states()?;
        problem.check_units();
        problem.tell_differences_from_temperatures();
        problem.add_definitions();
        problem.uses = vec![Vec::new(); problem.variables.len()];
        for (index, relation) in problem.relations.iter().enumerate() {
            relation.variables.iter().for_each(|&variable| problem.uses[variable].push(index));
        }
        Ok(problem)
    }

    pub fn find(&self, name: &Name) -> Option<usize> {
        self.variables.iter().position(|variable| variable.name == *name)
    }

    /// How many of the user's equations have a variable.
    pub fn count_of_lines(&self, variable: usize) -> usize {
        self.uses[variable]
            .iter()
            .filter(|&&relation| self.relations[relation].statement().is_some())
            .count()
    }

    /// The powers of each variable, given the values that exponents have turned out to have.
    pub fn dimensions(&self, values: &[f64]) -> dimensions::Dimensions {
        let fixed: Vec<_> = self
            .variables
            .iter()
            .map(|variable| variable.name.state().map(|_| variable.powers))
            .collect();
        let equations: Vec<&Equation> =
            self.relations.iter().filter_map(Relation::equation).collect();
        dimensions::find(&equations, &fixed, values)
    }

    fn variable(&mut self, name: Name) -> usize {
        self.find(&name).unwrap_or_else(|| {
            self.variables.push(Variable::new(name));
            self.variables.len() - 1
        })
    }

    fn take(&mut self, index: usize, statement: Statement, setting: Setting) -> Result<(), Cause> {
        match statement {
            Statement::Equation(left, right) => {
                let mut sides = Sides::read(left, right, setting)?;
                let cautions = sides.0.iter_mut().filter_map(|side| side.caution.take());
                self.remarks.extend(cautions.map(|cause| Remark::at(index, cause)));
                self.add_equation(sides, Source::Statement(index));
            }
            Statement::Find(list) => {
                let items =
                    list.trim_end_matches('.').split(',').flat_map(|item| item.split(" and "));
                // Spaces separate names too, unless they are around a unit or in a sentence.
                let items = items.flat_map(|item| {
                    let is_list = !item.contains(" in ") && !item.trim_start().starts_with("the ");
                    item.split(move |letter| letter == ' ' && is_list)
                });
                for item in items.map(str::trim).filter(|item| !item.is_empty()) {
                    self.want(item)?;
                }
            }
            Statement::Join(paths) => {
                let joins = self.joins.get_or_insert_default();
                let more =
                    script::joins(paths).filter(|more| joins.len() + more.len() <= MOST_JOINS);
                joins.extend(more.ok_or_else(|| {
                    Cause::Unreadable(format!(
                        "Put dashes between the states’ numbers, and a comma between two paths: join 1-2-3, 1-2s. There can be {MOST_JOINS} joins."
                    ))
                })?);
            }
            Statement::Unknown => {
                let how = "An equation needs an equals sign. Put # before a comment.";
                return Err(Cause::Unreadable(how.to_owned()));
            }
        }
        Ok(())
    }

    /// `W`, or `W in MW`.
    fn want(&mut self, item: &str) -> Result<(), Cause> {
        let (name, unit) = item
            .split_once(" in ")
            .map_or((item, None), |(name, unit)| (name.trim(), Some(unit.trim())));
        let unreadable = |text: &str, what: &str| {
            Cause::Unreadable(format!(
                "“{}” is not {what}. Write, for example: find T2, W in MW.",
                format::excerpt(text)
            ))
        };
        if !is_name(name) || self.variables.len() > MOST_NAMES {
            return Err(unreadable(name, "a name"));
        }
        let variable = self.variable(Name::parse(name));
        if !self.wanted.contains(&variable) {
            self.wanted.push(variable);
        }
        if let Some(text) = unit {
            self.variables[variable].shown_in =
                Some(Unit::named(text).ok_or_else(|| unreadable(text, "an absolute unit"))?);
        }
        Ok(())
    }

    fn add_equation(&mut self, sides: Sides, source: Source) {
        let equation = sides.into_equation(&mut |name| self.variable(name));
        let variables = equation.variables().collect();
        self.relations.push(Relation { law: Law::Equation(Box::new(equation)), source, variables });
    }

    fn add_states(&mut self) -> Result<(), Error> {
        let has_exergy =
            self.variables.iter().any(|variable| matches!(variable.name, Name::Exergy(_)));
        let named = self.variables.iter().filter_map(|variable| variable.name.state());
        for state in named.chain(has_exergy.then_some(StateId::SURROUNDINGS)) {
            if let Err(place) = self.states.binary_search(&state) {
                self.states.insert(place, state);
            }
        }
        if self.states.iter().filter(|&&state| state != StateId::SURROUNDINGS).count() > MOST_STATES
        {
            return Err(Error::TooManyStates);
        }
        Ok(())
    }

    /// Drops the equations whose units do not fit. So far there are no other relations.
    fn check_units(&mut self) {
        let mut values = vec![f64::NAN; self.variables.len()];
        for equation in self.relations.iter().filter_map(Relation::equation) {
            if let Some((subject, value)) = equation.subject().zip(equation.value) {
                values[subject] = value.quantity.base();
            }
        }
        let found = self.dimensions(&values);
        for (mut relation, outcome) in
            std::mem::take(&mut self.relations).into_iter().zip(found.of_equations)
        {
            match (outcome, &mut relation.law) {
                (Ok(powers), Law::Equation(equation)) => {
                    equation.powers = powers;
                    if let Some(subject) = equation.subject() {
                        let shown_in = &mut self.variables[subject].shown_in;
                        *shown_in = shown_in.or(equation.shown_in);
                    }
                    self.relations.push(relation);
                }
                (outcome, _) => self.remarks.extend(
                    relation
                        .statement()
                        .zip(outcome.err())
                        .map(|(at, cause)| Remark::at(at, cause)),
                ),
            }
        }
        for (variable, powers) in self.variables.iter_mut().zip(found.of_variables) {
            variable.powers = powers;
            if let Some(unit) =
                variable.shown_in.take_if(|unit| !unit.dimension.powers().is_like(powers))
            {
                self.remarks.push(Remark::general(Cause::CannotShow(variable.name.clone(), unit)));
            }
        }
    }

    fn tell_differences_from_temperatures(&mut self) {
        let equations: Vec<&Equation> =
            self.relations.iter().filter_map(Relation::equation).collect();
        degrees::classify(&equations, &mut self.variables);
        for relation in &mut self.relations {
            let (Some(statement), Law::Equation(equation)) =
                (relation.statement(), &mut relation.law)
            else {
                continue;
            };
            self.remarks.extend(
                degrees::take_as_difference(equation, &self.variables)
                    .map(|cause| Remark::at(statement, cause)),
            );
            if let Some((subject, value)) = equation.subject().zip(equation.value) {
                self.variables[subject].typed = Some(value);
            }
        }
        for relation in &self.relations {
            let doubt =
                relation.equation().and_then(|equation| degrees::doubt(equation, &self.variables));
            self.remarks
                .extend(relation.statement().zip(doubt).map(|(at, cause)| Remark::at(at, cause)));
        }
    }

    /// Adds what the names of the states' properties mean.
    fn add_definitions(&mut self) {
        for variable in 0..self.variables.len() {
            match self.variables[variable].name {
                Name::Exergy(n) => self.define(
                    &format!("ex{n}"),
                    &format!("h{n} - h0 - T0*(s{n} - s0)"),
                    Source::Definition,
                ),
                Name::Property(Density, n) => {
                    self.define(&format!("rho{n}"), &format!("1/v{n}"), Source::Definition)
                }
                Name::Property(property, state) if property.is_saturation() => {
                    self.define_saturation(variable, property, state)
                }
                _ => {}
            }
        }
        for state in self.states.clone() {
            let variables =
                OF_A_STATE.map(|property| self.variable(Name::Property(property, state))).into();
            self.relations.push(Relation {
                law: Law::State(state),
                source: Source::Definition,
                variables,
            });
        }
        self.define_surroundings();
    }

    /// Gives the surroundings the usual T and p, as far as those are needed and the user says nothing of them.
    fn define_surroundings(&mut self) {
        let of_surroundings = |variable: &usize| {
            self.variables[*variable].name.state() == Some(StateId::SURROUNDINGS)
        };
        let others =
            self.relations.iter().filter(|relation| !matches!(relation.law, Law::State(_)));
        let used: Vec<usize> = others
            .flat_map(|relation| relation.variables.iter().copied())
            .filter(of_surroundings)
            .collect();
        let stated = self
            .relations
            .iter()
            .filter(|relation| relation.statement().is_some())
            .filter_map(|relation| relation.equation()?.subject());
        let mut spoken_for: Vec<usize> =
            stated.chain(self.wanted.iter().copied()).filter(of_surroundings).collect();
        let property = |variable: &usize| self.variables[*variable].name.property();
        let needs_state = used
            .iter()
            .chain(&spoken_for)
            .any(|variable| !matches!(property(variable), Some(Temperature | Pressure)));
        // To ask for h0 is not to give it.
        spoken_for.retain(|variable| {
            !self.wanted.contains(variable)
                || matches!(property(variable), Some(Temperature | Pressure))
        });
        let is_among =
            |list: &[usize], wanted| list.iter().any(|variable| property(variable) == Some(wanted));
        let given =
            OF_A_STATE.into_iter().filter(|&property| is_among(&spoken_for, property)).count();
        let usual = [(Temperature, "T0", "25 °C"), (Pressure, "p0", "1 atm")].into_iter();
        let lacking = usual.filter(|usual| {
            !is_among(&spoken_for, usual.0) && (needs_state || is_among(&used, usual.0))
        });
        for (_, name, value) in lacking.take(2_usize.saturating_sub(given)).collect::<Vec<_>>() {
            self.define(name, value, Source::UsualSurroundings);
        }
    }

    fn define(&mut self, left: &str, right: &str, source: Source) {
        if let Ok(sides) = Sides::read(left, right, Setting { names: &[], atmosphere: ATMOSPHERE })
        {
            self.add_equation(sides, source);
        }
    }

    fn define_saturation(&mut self, value: usize, property: Property, state: StateId) {
        let usual = self.relations.len();
        let ways: &[(Property, Source)] = match property {
            SaturationPressure => &[(Temperature, Source::Definition)],
            SaturationTemperature => &[(Pressure, Source::Definition)],
            _ => &[(Pressure, Source::Definition), (Temperature, Source::InPlaceOf(usual))],
        };
        for &(by, source) in ways {
            let at = self.variable(Name::Property(by, state));
            self.relations.push(Relation {
                law: Law::Saturation { value, at },
                source,
                variables: vec![value, at],
            });
        }
    }
}

/// The names that stand outside any unit. They are needed to tell where the units end.
fn names_in(statements: &[Statement]) -> Result<Vec<String>, Error> {
    let mut names: Vec<String> = Vec::new();
    for statement in statements {
        let Statement::Equation(left, right) = statement else { continue };
        let Ok(sides) = Sides::read(left, right, Setting { names: &[], atmosphere: ATMOSPHERE })
        else {
            continue;
        };
        for name in sides.names() {
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
        if names.len() > MOST_NAMES {
            return Err(Error::TooManyNames);
        }
    }
    Ok(names)
}
