//! Closed systems: a rigid tank, and a cylinder with a piston.

use super::crossing::Line;
use super::{Cause, Error, Input};
use crate::fluid::KJ_PER_MJ;
use crate::if97::{Saturation, State, ordered_pair, solve};
use crate::numerics::rounding::difference;
use crate::units::Property::{
    self, Density, Enthalpy, Entropy, InternalEnergy, Pressure, Temperature, Volume,
};
use crate::water;

/// A property with its value in base units.
type Value = (Property, f64);

/// Water in a rigid, closed tank.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tank {
    /// The state at the end.
    pub end: State,
    /// In kg.
    pub mass: f64,
    /// The heat that goes in, in kJ.
    pub heat: f64,
}

impl Tank {
    /// A tank of a volume in m³, heated or cooled until one property has a value in base units.
    ///
    /// ```
    /// use steamlab::if97::Saturation;
    /// use steamlab::processes::Tank;
    /// use steamlab::units::Property::Pressure;
    ///
    /// let start = Saturation::at_pressure(0.1)?.with_quality(0.5)?;
    /// let tank = Tank::new(0.5, start, (Pressure, 0.15))?;
    /// assert!((tank.heat - 298.088).abs() < 1e-3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The volume is not above zero, or no state of this density has the value.
    pub fn new(volume: f64, start: State, until: (Property, f64)) -> Result<Self, Error> {
        Input::Size.require_positive(volume)?;
        let end = end_holding(place(&start), (Volume, start.specific_volume()), until)?;
        let (mass, heat) = tank_balance(volume, &start.into(), &end.into())?;
        Ok(Self { end, mass, heat })
    }
}

/// The mass in a tank, and the heat that goes in.
pub(super) fn tank_balance(
    volume: f64,
    start: &water::State,
    end: &water::State,
) -> Result<(f64, f64), Error> {
    let mass = volume / start.value(Volume);
    let heat = mass * difference(end.value(InternalEnergy), start.value(InternalEnergy));
    Input::Size.require(heat.is_finite(), Cause::NotFinite)?;
    Ok((mass, heat))
}

/// What stays constant while a piston moves.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Path {
    /// The pressure.
    Isobaric,
    /// The temperature.
    Isothermal,
    /// The entropy.
    Isentropic,
    /// pvⁿ, with this n.
    Polytropic(f64),
}

/// Water behind a piston that moves slowly and without friction.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piston {
    /// The state at the end.
    pub end: State,
    /// The work that comes out, ∫p dV, in kJ.
    pub work: f64,
    /// The heat that goes in, in kJ.
    pub heat: f64,
}

impl Piston {
    /// A mass in kg follows a path until one property has a value in base units. Of several such
    /// states, the end is the nearest to the start.
    ///
    /// # Errors
    /// The mass is not above zero, or no state on the path has the value.
    pub fn new(mass: f64, start: State, path: Path, until: (Property, f64)) -> Result<Self, Error> {
        Input::Size.require_positive(mass)?;
        let end = match path {
            Path::Isobaric | Path::Polytropic(0.0) => {
                end_holding(place(&start), (Pressure, start.pressure()), until)
            }
            Path::Isothermal => {
                end_holding(place(&start), (Temperature, start.temperature()), until)
            }
            Path::Isentropic => end_holding(place(&start), (Entropy, start.entropy()), until),
            Path::Polytropic(n) => polytropic_end(&start, n, until),
        }?;
        let stored = difference(end.internal_energy(), start.internal_energy());
        let work = match path {
            Path::Isobaric => {
                KJ_PER_MJ
                    * start.pressure()
                    * difference(end.specific_volume(), start.specific_volume())
            }
            Path::Isothermal => {
                start.temperature() * difference(end.entropy(), start.entropy()) - stored
            }
            Path::Isentropic => -stored,
            Path::Polytropic(n) => polytropic_work(&start, &end, n),
        };
        let (work, heat) = (mass * work, mass * (stored + work));
        Input::Size.require(work.is_finite() && heat.is_finite(), Cause::NotFinite)?;
        Ok(Self { end, work, heat })
    }
}

/// In kJ/kg. This form keeps its digits as n nears 1.
fn polytropic_work(start: &State, end: &State, n: f64) -> f64 {
    let growth = (end.specific_volume() / start.specific_volume()).ln();
    let integral = if n == 1.0 { growth } else { ((1.0 - n) * growth).exp_m1() / (1.0 - n) };
    KJ_PER_MJ * start.pressure() * start.specific_volume() * integral
}

/// A density as the volume that it stands for.
fn by_volume(value: Value) -> Value {
    if value.0 == Density { (Volume, 1.0 / value.1) } else { value }
}

/// A state's T and p.
fn place(state: &State) -> (f64, f64) {
    (state.temperature(), state.pressure())
}

/// `start` is the T and p at which the path begins.
pub(super) fn end_holding(start: (f64, f64), held: Value, until: Value) -> Result<State, Error> {
    Input::Exit.require(by_volume(until).0 != held.0, Cause::HeldConstant)?;
    if ordered_pair(held.0, until.0).is_ok() {
        nearest(start, solve(held, until).map_err(Input::Exit.no_state())?)
    } else {
        Input::Exit.require(until.1.is_finite(), Cause::NotFinite)?;
        // One of the two is h or s, and the other changes one way only along its line.
        let is_line = |value: Value| value.0 == Enthalpy || value.0 == Entropy;
        let (line, other) = if is_line(held) { (held, by_volume(until)) } else { (until, held) };
        let size = other.1.abs().max(other.0.near_zero());
        let miss = |state: &State| (state.get(other.0).unwrap_or(f64::NAN) - other.1) / size;
        nearest(start, Line { origin: start.1, value: line }.only_crossing(&miss))
    }
}

fn polytropic_end(start: &State, n: f64, until: Value) -> Result<State, Error> {
    Input::Exponent.require(n.is_finite(), Cause::NotFinite)?;
    Input::Exit.require(until.1.is_finite(), Cause::NotFinite)?;
    let (p_start, v_start) = (start.pressure(), start.specific_volume());
    let volume_at = |p: f64| (Volume, v_start * (p_start / p).powf(1.0 / n));
    let states = match by_volume(until) {
        (Pressure, p) => {
            Input::Exit.require_positive(p)?;
            solve(until, volume_at(p))
        }
        (Volume, v) => {
            Input::Exit.require_positive(v)?;
            solve((Pressure, p_start * (v_start / v).powf(n)), until)
        }
        (property, value) => {
            let miss =
                |p: f64, v: f64| ((p / p_start).ln() + n * (v / v_start).ln()) / (1.0 + n.abs());
            let mut found = Line { origin: p_start, value: until }.crossings(&miss);
            // An isotherm crosses the whole dome at one pressure.
            if let (Temperature, Ok(line)) = (property, Saturation::at_temperature(value)) {
                let states = solve(until, volume_at(line.pressure())).unwrap_or_default();
                found.extend(states.into_iter().filter(|state| state.quality().is_some()));
            }
            Ok(found)
        }
    };
    nearest(place(start), states.map_err(Input::Exit.no_state())?)
}

/// How far apart two pairs of T and p are.
pub(super) fn distance((t, p): (f64, f64), other: (f64, f64)) -> f64 {
    (other.1 / p).ln().abs() + (other.0 / t).ln().abs()
}

fn nearest(start: (f64, f64), states: Vec<State>) -> Result<State, Error> {
    let away = |state: &State| distance(start, place(state));
    let found = states.into_iter().min_by(|a, b| away(a).total_cmp(&away(b)));
    found.ok_or(Input::Exit.fails(Cause::NotOnPath))
}
