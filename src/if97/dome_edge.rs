//! States from values as people give them, which are rounded. At the edge of the dome the last
//! digit would pick the phase, and the rules here keep it from doing so.

use super::{
    Error, P_CRITICAL, Phase, Saturation, State, T_CRITICAL, ordered_pair, region4, solve,
};
use crate::numerals::format::round_to_digits;
use crate::units::Property::{self, Pressure, Quality, Temperature};
use crate::units::quantity::Quantity;
use crate::units::unit::Reference;

/// Within this many kelvin of boiling, a measured T and p leave the phase in doubt.
pub const NEAR_BOILING: f64 = 0.1;
/// Within this many kelvin of boiling, whoever typed a T and p may have meant the other phase.
pub const FEW_KELVIN: f64 = 5.0;
/// A temperature this close to another, in K, is that one rounded to two decimals.
pub const SAME_TEMPERATURE: f64 = 0.005;
/// A value with this many digits that matches a saturation value in all of them was copied from it.
const COPIED_DIGITS: usize = 6;
const ALL_DIGITS: usize = 17;
/// With fewer digits than this, a value past an end of the saturation line is not taken for that end.
const END_DIGITS: usize = 3;
/// A liquid under everyday pressure is within this share of the saturated one, in any table.
const LIKE_SATURATED_LIQUID: f64 = 0.003;
/// Inputs of nine digits can leave a saturated state this far off the dome, relatively.
const NINE_DIGIT_BLUR: f64 = 2e-9;

/// A value as it was written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Given {
    pub property: Property,
    pub quantity: Quantity,
    /// The significant digits that it shows.
    pub digits: usize,
}

impl Given {
    /// A base value that was computed, and so has all the digits that a number can hold.
    pub fn exact(property: Property, value: f64) -> Self {
        let quantity = Quantity::of_base(value, property.dimension());
        Self { property, quantity, digits: ALL_DIGITS }
    }

    pub fn value(self) -> f64 {
        self.quantity.base()
    }

    /// Half a unit in its last digit, in base units.
    pub fn rounding(self) -> f64 {
        let Quantity { number, unit } = self.quantity;
        let first_place = if number == 0.0 { -1.0 } else { number.abs().log10().floor() };
        0.5 * 10f64.powi(first_place as i32 + 1 - self.digits as i32) * unit.scale.abs()
    }

    /// Saturation at this temperature or pressure. A value past an end of the line is that end, if
    /// it rounds to it, as the critical point does to 373.95 °C.
    pub fn saturation(self) -> Result<Saturation, Error> {
        let at = match self.property {
            Temperature => Saturation::at_temperature,
            _ => Saturation::at_pressure,
        };
        at(self.value()).or_else(|error| match error {
            Error::NoSaturation { range: (low, high), .. } => {
                let end = if self.value() < low { low } else { high };
                let is_rounded = self.digits >= END_DIGITS && self.is_copy_of(end);
                if is_rounded { at(end) } else { Err(error) }
            }
            _ => Err(error),
        })
    }

    /// Whether this value of v, ρ, u, h or s is a liquid's at a temperature, and too coarse to tell
    /// its pressure to a tenth.
    pub fn leaves_pressure_open_at(self, t: Self) -> bool {
        let has_liquid = t.property == Temperature && self.property.has_two_phases();
        let Some(line) = has_liquid.then(|| Saturation::at_temperature(t.value()).ok()).flatten()
        else {
            return false;
        };
        let liquid = line.liquid.get(self.property).unwrap_or_default();
        let slack =
            LIKE_SATURATED_LIQUID * liquid.abs() + self.rounding() + self.property.near_zero();
        let pressure =
            |value: f64| match solve((Temperature, t.value()), (self.property, value)).ok()?[..] {
                [state] if state.quality().is_none() => Some(state.pressure()),
                _ => None,
            };
        let is_fixed = || {
            let [low, high] =
                [-1.0, 1.0].map(|sign| pressure(self.value() + sign * self.rounding()));
            low.zip(high).is_some_and(|(low, high)| (high / low - 1.0).abs() < 0.1)
        };
        self.digits <= COPIED_DIGITS && (self.value() - liquid).abs() <= slack && !is_fixed()
    }

    /// Whether this is `exact`, rounded as when it is copied from a result.
    fn is_copy_of(self, exact: f64) -> bool {
        let Quantity { number, unit } = self.quantity;
        round_to_digits(unit.express(exact), self.digits) == number
    }

    fn may_be_copied(self) -> bool {
        self.digits >= COPIED_DIGITS && self.digits != ALL_DIGITS && self.property != Quality
    }
}

/// What two given values fix.
#[derive(Clone, Debug, PartialEq)]
pub enum Found {
    States(Vec<State>),
    /// T and p are on the saturation line, and the quality is still open.
    Boiling(Box<Saturation>),
}

/// Like [`solve`], for values that were rounded when they were written.
pub fn solve_given(a: Given, b: Given) -> Result<Found, Error> {
    let is_in_order = ordered_pair(a.property, b.property)?.0 == a.property;
    let (first, second) = if is_in_order { (a, b) } else { (b, a) };
    if first.quantity.unit.is_from_boiling() {
        if second.property != Pressure {
            return Err(Error::NoPressure);
        }
        return Ok(Found::States(vec![beside_boiling(first.quantity, second.value())?]));
    }
    let line = || match first.property {
        Temperature => Saturation::at_temperature(first.value()).ok(),
        Pressure => Saturation::at_pressure(first.value()).ok(),
        _ => None,
    };
    let edge_value = || {
        let line = line()?;
        let edges = [line.liquid, line.vapour];
        edges.iter().filter_map(|edge| edge.get(second.property)).find(|&v| second.is_copy_of(v))
    };
    let value = second.may_be_copied().then(edge_value).flatten().unwrap_or(second.value());
    let states = match solve((first.property, first.value()), (second.property, value)) {
        Err(Error::Saturated { temperature }) => {
            return Ok(Found::Boiling(Box::new(Saturation::at_temperature(temperature)?)));
        }
        other => other?,
    };
    let is_critical = states.iter().any(|state| state.phase() == Phase::Critical);
    if second.property == Pressure
        && first.may_be_copied()
        && !is_critical
        && let Ok(line) = Saturation::at_pressure(value)
        && first.is_copy_of(line.temperature())
    {
        return Ok(Found::Boiling(Box::new(line)));
    }
    Ok(Found::States(without_twins(&states).map(onto_edge).collect()))
}

/// The state at some superheat or subcooling.
pub fn beside_boiling(difference: Quantity, pressure: f64) -> Result<State, Error> {
    let line = Saturation::at_pressure(pressure)?;
    match State::from_temperature_pressure(line.temperature() + difference.base(), line.pressure())
    {
        Err(Error::Saturated { .. }) if difference.unit.reference == Reference::Superheat => {
            Ok(line.vapour)
        }
        Err(Error::Saturated { .. }) => Ok(line.liquid),
        other => other,
    }
}

/// How far a T and p lie above boiling, if that is [a few kelvin](FEW_KELVIN) either way. `None` too
/// on the saturation line itself.
pub fn few_kelvin_from_boiling(t: f64, p: f64) -> Option<f64> {
    let boils = (region4::pressure(super::limits::T_MIN)..P_CRITICAL).contains(&p);
    let above = boils.then(|| t - region4::temperature(p))?;
    let is_off_line = || State::from_temperature_pressure(t, p).is_ok();
    (above.abs() <= FEW_KELVIN && is_off_line()).then_some(above)
}

/// How a T and a p stand to the saturation line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Closeness {
    /// So close that no measurement could tell the phase.
    AtBoiling,
    /// Further off, but no more than their last digits allow.
    WithinRounding,
    OffLine,
}

pub fn closeness(t: Given, p: Given) -> Closeness {
    let lowest = region4::pressure(super::limits::T_MIN);
    if t.quantity.unit.is_from_boiling() || !(0.99 * lowest..P_CRITICAL).contains(&p.value()) {
        return Closeness::OffLine;
    }
    let boiling = region4::temperature(p.value());
    match (t.value() - boiling).abs() {
        gap if gap < NEAR_BOILING => Closeness::AtBoiling,
        gap if gap < NEAR_BOILING + t.rounding() + p.rounding() / region4::slope(boiling) => {
            Closeness::WithinRounding
        }
        _ => Closeness::OffLine,
    }
}

/// Whether a T and p are a row of a table of saturation, as far as their digits tell. Whole degrees
/// still tell that, but the one digit of 1 MPa does not.
pub fn boils_within_digits(t: Given, p: Given) -> bool {
    const COARSEST: f64 = 0.5;
    let is_near = |line: Saturation| {
        let rounding = t.rounding() + p.rounding() / region4::slope(line.temperature());
        (t.value() - line.temperature()).abs() < NEAR_BOILING + rounding.min(COARSEST)
    };
    !t.quantity.unit.is_from_boiling() && p.saturation().is_ok_and(is_near)
}

/// The saturation that a T and p at boiling stand for. In a table the rounder of the two is exact,
/// and the other was computed from it.
pub fn line_meant(t: Given, p: Given) -> Result<Saturation, Error> {
    let is_round = |given: Given| given.quantity.number.fract() == 0.0;
    if is_round(t) && !is_round(p) || t.digits < p.digits {
        t.saturation().or_else(|_| p.saturation())
    } else {
        p.saturation().or_else(|_| t.saturation())
    }
}

impl Saturation {
    /// The state that has a value of v, ρ, u, h or s. One that is as close to a saturated phase as
    /// steam tables are to each other is that phase.
    pub(crate) fn state_with(&self, given: Given) -> Option<State> {
        let is_volume = matches!(given.property, Property::Volume | Property::Density);
        let agreement =
            if is_volume || self.liquid.fluid.t > super::limits::T_REGION_3 { 0.02 } else { 0.003 };
        let is_at = |edge: &State| {
            let exact = edge.get(given.property).unwrap_or_default();
            let slack = agreement * exact.abs() + given.rounding() + given.property.near_zero();
            (given.value() - exact).abs() <= slack
        };
        let (property, value) = match given.property {
            Property::Density => (Property::Volume, 1.0 / given.value()),
            property => (property, given.value()),
        };
        let [liquid, vapour] = [self.liquid.get(property)?, self.vapour.get(property)?];
        let x = (value - liquid) / (vapour - liquid);
        let nearer = if x < 0.5 { self.liquid } else { self.vapour };
        (!x.is_nan()).then(|| if is_at(&nearer) { nearer } else { self.mixture(x) })
    }
}

/// A state that only the rounding of its inputs keeps off the edge of the dome is put on it.
fn onto_edge(state: State) -> State {
    let is_beside_edge = match state.fluid.x {
        Some(x) => x > 0.0 && x < 1.0 && x.min(1.0 - x) < 1e-3,
        None => {
            state.fluid.t < T_CRITICAL
                && (state.fluid.p / region4::pressure(state.fluid.t) - 1.0).abs() < NINE_DIGIT_BLUR
        }
    };
    if !is_beside_edge {
        return state;
    }
    let Ok(line) = Saturation::at_temperature(state.fluid.t) else { return state };
    let is_same = |edge: &State| state.is_within(edge, 0.0, NINE_DIGIT_BLUR);
    [line.liquid, line.vapour].into_iter().find(is_same).unwrap_or(state)
}

/// Where two regions overlap by a few millikelvin, keeps the one that owns the boundary.
fn without_twins(states: &[State]) -> impl Iterator<Item = State> {
    let rank = |index: usize| (states[index].region as u8, index);
    let yields = move |index: usize| {
        (0..states.len())
            .any(|other| rank(other) < rank(index) && states[index].is_twin(&states[other]))
    };
    (0..states.len()).filter(move |&index| !yields(index)).map(|index| states[index])
}

impl State {
    /// The state's own saturation, or the one that it is about to reach.
    pub(crate) fn nearby_boiling(&self) -> Option<Saturation> {
        let is_near = self.fluid.p < P_CRITICAL
            && (region4::temperature(self.fluid.p) - self.fluid.t).abs() < NEAR_BOILING;
        // Just below the lowest saturation pressure, only the temperature has a saturation state.
        let line = || {
            Saturation::at_pressure(self.fluid.p)
                .or_else(|_| Saturation::at_temperature(self.fluid.t))
        };
        is_near.then(line)?.ok()
    }

    /// The region whose equation gives a single phase, or a phase at the edge of the dome.
    pub(crate) fn region_of_equation(&self) -> super::Region {
        use super::Region;
        match self.region {
            Region::Four if self.fluid.t > super::limits::T_REGION_3 => Region::Three,
            Region::Four if self.is_vapour() => Region::Two,
            Region::Four => Region::One,
            region => region,
        }
    }

    /// The saturated state with the same T if that is kept, or else the same p, or as near to it as saturation comes.
    pub(crate) fn saturated_keeping(&self, kept: Property) -> Self {
        let lowest = region4::pressure(super::T_TRIPLE);
        let line = match kept {
            Temperature => Saturation::at_temperature(self.fluid.t.min(T_CRITICAL)),
            _ => Saturation::at_pressure(self.fluid.p.clamp(lowest, P_CRITICAL)),
        };
        line.map_or(*self, |line| if self.is_vapour() { line.vapour } else { line.liquid })
    }
}

impl Saturation {
    /// A typed temperature in K. Superheat and subcooling count from this boiling point.
    pub(crate) fn temperature_typed_as(&self, typed: Quantity) -> f64 {
        typed.base() + if typed.unit.is_from_boiling() { self.temperature() } else { 0.0 }
    }

    /// How far a temperature lies above boiling. One that is the boiling point, rounded to two
    /// decimals, lies at it.
    pub(crate) fn superheat_of(&self, temperature: f64) -> f64 {
        let above = temperature - self.temperature();
        if above.abs() <= SAME_TEMPERATURE { 0.0 } else { above }
    }
}
