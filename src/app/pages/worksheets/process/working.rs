//! Steps in the user's units. They are also recorded, so that [`cost`](super::cost) can take them
//! again with a correlation's values.

use super::super::work::Work;
use crate::app::form::Form;
use crate::app::text;
use crate::correlations::Catalogue;
use crate::formula::Formula;
use crate::if97::{Saturation, State, ordered_pair};
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::notation::{self, Notation};
use crate::units::unit::{Dimension, KELVIN, RANKINE, Unit};

/// A state with its number, such as `2` or `2s`.
#[derive(Clone)]
pub struct Point {
    pub name: String,
    pub state: State,
}

impl Point {
    pub fn new(name: &str, state: State) -> Self {
        Self { name: name.to_owned(), state }
    }

    /// Such as `h_2`.
    pub fn symbol(&self, property: Property) -> String {
        format!("{}_{}", property.id(), self.name)
    }

    /// Its name in links and markup, such as `h2`.
    pub fn key(&self, property: Property) -> String {
        format!("{}{}", property.id(), self.name)
    }

    /// NaN where it has none, which a step refuses.
    pub fn value(&self, property: Property) -> f64 {
        self.state.get(property).unwrap_or(f64::NAN)
    }
}

/// How a state is found: by one property that is given, and one that an earlier step has fixed.
#[derive(Clone)]
pub struct Route {
    pub given: Property,
    pub by: Property,
    /// The symbol that holds the value of `by`.
    pub symbol: String,
}

impl Route {
    /// At the state's own pressure, and with a property as it is at `source`.
    pub fn by(by: Property, source: &Point) -> Self {
        Self { given: Pressure, by, symbol: source.symbol(by) }
    }

    /// With another property given in place of the pressure, if IF97 solves for that pair.
    pub fn given(self, given: Property) -> Self {
        if ordered_pair(given, self.by).is_ok() { Self { given, ..self } } else { self }
    }
}

/// Where a symbol's value comes from.
pub enum Origin {
    /// In the user's units.
    Given(f64),
    Table(Box<Point>, Property, Option<Route>),
    Formula(Formula),
}

pub struct Working<'a> {
    pub work: &'a mut Work,
    pub catalogue: &'a Catalogue,
    /// The states of the table.
    pub points: Vec<Point>,
    /// Each symbol, in the order of the working.
    pub record: Vec<(String, Origin)>,
    /// Results by the key of the field that could give them, as they would be typed.
    pub carried: Vec<(&'static str, String)>,
}

impl<'a> Working<'a> {
    pub fn new(work: &'a mut Work, catalogue: &'a Catalogue) -> Self {
        work.document.keep_per_mass();
        Self { work, catalogue, points: Vec::new(), record: Vec::new(), carried: Vec::new() }
    }

    pub fn form(&mut self) -> &mut Form {
        &mut self.work.document.form
    }

    pub fn notation(&self) -> Notation {
        self.work.document.notation
    }

    /// The user's unit as formulas need it, with pressures that are absolute.
    pub fn unit(&self, dimension: Dimension) -> Unit {
        self.notation().unit(dimension).absolute()
    }

    /// Adds a state to the table.
    pub fn point(&mut self, name: &str, state: State) -> Point {
        self.points.retain(|point| point.name != name);
        self.points.push(Point::new(name, state));
        Point::new(name, state)
    }

    /// Adds a base value to the results.
    pub fn answer(&mut self, label: &str, key: &str, base: f64, dimension: Dimension) {
        self.work.result(label, key, base, self.notation().unit(dimension));
    }

    /// Adds a state's temperature to the results, and its quality if it has one.
    pub fn answer_state(&mut self, place: &str, point: &Point) {
        for property in [Temperature, Quality] {
            if let Some(value) = point.state.get(property) {
                let label = format!("{place} {} ⟨{}⟩", property.name(), point.symbol(property));
                self.answer(&label, &point.key(property), value, property.dimension());
            }
        }
    }

    /// Gives a symbol a base value.
    pub fn set(&mut self, symbol: &str, base: f64, dimension: Dimension) {
        self.set_in(symbol, base, self.unit(dimension));
    }

    pub fn set_absolute_temperature(&mut self, symbol: &str, t: f64) {
        self.set_in(symbol, t, if self.notation().is_us() { RANKINE } else { KELVIN });
    }

    fn set_in(&mut self, symbol: &str, base: f64, unit: Unit) {
        self.work.set(&[(symbol, unit.express(base))]);
        self.record.push((symbol.to_owned(), Origin::Given(unit.express(base))));
    }

    /// Takes properties of a given state from the table of states.
    pub fn read(&mut self, point: &Point, properties: &[Property]) {
        for &property in properties {
            self.take(point, property, None);
        }
    }

    /// Takes a property from the table of states, without a step of its own.
    pub fn take(&mut self, point: &Point, property: Property, route: Option<Route>) {
        let symbol = point.symbol(property);
        let value = point.value(property);
        if self.form().find(&point.key(property)).is_some() {
            return self.set(&symbol, value, property.dimension());
        }
        self.work.set(&[(&symbol, self.unit(property.dimension()).express(value))]);
        self.record.push((symbol, Origin::Table(Box::new(point.clone()), property, route)));
    }

    /// Works out `symbol = formula`.
    pub fn step(&mut self, title: &str, equation: &str, dimension: Dimension) -> Option<()> {
        self.work.step(title, equation, self.unit(dimension))?;
        let (symbol, formula) = equation.split_once(" = ")?;
        self.record.push((symbol.to_owned(), Origin::Formula(Formula::builtin(formula))));
        Some(())
    }

    /// Finds a property of a state: by its quality under the dome, and else straight from IF97.
    pub fn look_up(&mut self, point: &Point, wanted: Property, route: Route) -> Option<()> {
        let is_wet = point.state.quality().is_some_and(|x| 0.0 < x && x < 1.0);
        let known =
            format!("{} and {}", self.stated(point, route.given), self.stated(point, route.by));
        if is_wet && wanted != Temperature && [Pressure, Temperature].contains(&route.given) {
            let title = format!("State {} has {known}, so it is wet", point.name);
            self.by_quality(&title, point, wanted, &route)?;
        } else {
            let title = format!("State {}, from IF97 at {known}", point.name);
            let unit = self.unit(wanted.dimension());
            self.work.look_up(&title, &point.symbol(wanted), point.value(wanted), unit);
        }
        self.take(point, wanted, Some(route));
        Some(())
    }

    /// The quality of a wet state, or else its temperature. Returns which.
    pub fn locate(&mut self, point: &Point, route: Route) -> Option<Property> {
        let wanted = if point.state.quality().is_some() { Quality } else { Temperature };
        self.look_up(point, wanted, route).map(|()| wanted)
    }

    fn by_quality(
        &mut self,
        title: &str,
        point: &Point,
        wanted: Property,
        route: &Route,
    ) -> Option<()> {
        let line = Saturation::at_pressure(point.state.pressure()).ok()?;
        for property in [route.by, wanted] {
            let unit = self.unit(property.dimension());
            for (side, state) in [("f", line.liquid()), ("g", line.vapour())] {
                let symbol = format!("{}_{side}", property.id());
                self.work.set(&[(&symbol, unit.express(state.get(property)?))]);
            }
        }
        let x = point.symbol(Quality);
        let by = route.by.id();
        let quality = format!("{x} = ({} - {by}_f)/({by}_g - {by}_f)", route.symbol);
        self.work.step(title, &quality, self.unit(Dimension::Fraction))?;
        if wanted != Quality {
            let id = wanted.id();
            let mixture = format!("{} = {id}_f + {x}*({id}_g - {id}_f)", point.symbol(wanted));
            let title = format!("Its {}", wanted.name());
            self.work.step(&title, &mixture, self.unit(wanted.dimension()))?;
        }
        Some(())
    }

    /// Such as "p = 1 MPa".
    fn stated(&self, point: &Point, property: Property) -> String {
        format!(
            "{} = {}",
            text::symbol(property),
            self.notation().phrase(property, point.value(property))
        )
    }

    /// The exit's enthalpy, for a turbine, a nozzle or a pump. `efficiency` is a symbol and its value.
    pub fn through_machine(
        &mut self,
        [inlet, exit]: [&Point; 2],
        ideal_exit: State,
        (symbol, efficiency): (&str, f64),
    ) -> Option<()> {
        if efficiency == 1.0 {
            return self.look_up(exit, Enthalpy, Route::by(Entropy, inlet));
        }
        let ideal = Point::new(&format!("{}s", exit.name), ideal_exit);
        self.look_up(&ideal, Enthalpy, Route::by(Entropy, inlet))?;
        self.set(symbol, efficiency, Dimension::Fraction);
        let [h_in, h_ideal, h_out] = [inlet, &ideal, exit].map(|point| point.symbol(Enthalpy));
        let equation = if exit.state.pressure() < inlet.state.pressure() {
            format!("{h_out} = {h_in} - {symbol}*({h_in} - {h_ideal})")
        } else {
            format!("{h_out} = {h_in} + ({h_ideal} - {h_in})/{symbol}")
        };
        let title = format!("The real state {}, from the efficiency", exit.name);
        self.step(&title, &equation, Dimension::Energy)
    }

    /// The entropy that an adiabatic device generates, by a formula in the entropies of `points`. No
    /// answer depends on it, so it is not recorded, and a short formula is not asked for them.
    pub fn entropy_balance(&mut self, title: &str, points: &[&Point], formula: &str) -> Option<()> {
        let unit = self.unit(Dimension::Entropy);
        for point in points {
            self.work.set(&[(&point.symbol(Entropy), unit.express(point.state.entropy()))]);
        }
        self.work.step_generating(title, &format!("s_gen = {formula}"), unit).map(drop)
    }

    /// The entropy that an adiabatic stream gains.
    pub fn entropy_generated(&mut self, inlet: &Point, exit: &Point) -> Option<()> {
        let gain = format!("{} - {}", exit.symbol(Entropy), inlet.symbol(Entropy));
        self.entropy_balance("Entropy generated", &[inlet, exit], &gain)
    }

    /// Keeps a result for the field `key`, should the user choose to give it instead.
    pub fn carry(&mut self, key: &'static str, base: f64, dimension: Dimension) {
        self.carried.push((key, notation::in_full(base, self.notation().unit(dimension))));
    }
}
