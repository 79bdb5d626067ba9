//! Closed systems: a rigid tank, and a cylinder with a piston.

use super::{Cause, Error, Input};
use crate::fluid::KJ_PER_MJ;
use crate::if97::limits::{P_MAX, P_MIN};
use crate::if97::{Saturation, State, ordered_pair, solve};
use crate::numerics::sampling::log_steps;
use crate::numerics::scan::{Reading, Scan};
use crate::units::Property::{self, Density, Entropy, Pressure, Temperature, Volume};

/// A property with its value in base units.
type Value = (Property, f64);

/// A search covers these pressures, in MPa, in this many steps. Below them steam is an ideal gas,
/// which holds no surprises, and one step will do.
const SEARCHED: ((f64, f64), usize) = ((1e-4, P_MAX), 48);
/// A relative miss this small is rounding, so a state at the end of a path still counts.
const ROUNDING: f64 = 1e-9;
/// One this large is a jump, and no state with the value.
const JUMP: f64 = 1e-6;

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
        let end = end_holding(&start, (Volume, start.specific_volume()), until)?;
        let mass = volume / start.specific_volume();
        let heat = mass * (end.internal_energy() - start.internal_energy());
        Input::Size.require(heat.is_finite(), Cause::NotFinite)?;
        Ok(Self { end, mass, heat })
    }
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
                end_holding(&start, (Pressure, start.pressure()), until)
            }
            Path::Isothermal => end_holding(&start, (Temperature, start.temperature()), until),
            Path::Isentropic => end_holding(&start, (Entropy, start.entropy()), until),
            Path::Polytropic(n) => polytropic_end(&start, n, until),
        }?;
        let stored = end.internal_energy() - start.internal_energy();
        let work = match path {
            Path::Isobaric => {
                KJ_PER_MJ * start.pressure() * (end.specific_volume() - start.specific_volume())
            }
            Path::Isothermal => start.temperature() * (end.entropy() - start.entropy()) - stored,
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

fn end_holding(start: &State, held: Value, until: Value) -> Result<State, Error> {
    Input::Exit.require(by_volume(until).0 != held.0, Cause::HeldConstant)?;
    if ordered_pair(held.0, until.0).is_ok() {
        nearest(start, solve(held, until).map_err(Input::Exit.no_state())?)
    } else {
        // One of the two is h, u or s, which has a single state at each pressure.
        let until = by_volume(until);
        let (line, other) = if until.0 == Volume { (held, until) } else { (until, held) };
        let size = other.1.abs().max(other.0.near_zero());
        let miss = |state: &State| (state.get(other.0).unwrap_or(f64::NAN) - other.1) / size;
        Input::Exit.require(until.1.is_finite(), Cause::NotFinite)?;
        nearest(start, crossings(start, line, &miss))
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
            let miss = |state: &State| {
                let growth = (state.specific_volume() / v_start).ln();
                ((state.pressure() / p_start).ln() + n * growth) / (1.0 + n.abs())
            };
            let mut found = crossings(start, until, &miss);
            // An isotherm crosses the whole dome at one pressure.
            if let (Temperature, Ok(line)) = (property, Saturation::at_temperature(value)) {
                let states = solve(until, volume_at(line.pressure())).unwrap_or_default();
                found.extend(states.into_iter().filter(|state| state.quality().is_some()));
            }
            Ok(found)
        }
    };
    nearest(start, states.map_err(Input::Exit.no_state())?)
}

/// The states at which a relative `miss` is zero, on the line where one property has a value.
fn crossings(start: &State, line: Value, miss: &dyn Fn(&State) -> f64) -> Vec<State> {
    // A place is the logarithm of a pressure's ratio to the start's, which is itself one of them.
    let place_of = |p: f64| (p / start.pressure()).ln();
    let pressures = std::iter::once(P_MIN).chain(log_steps(SEARCHED.0, SEARCHED.1));
    let mut places: Vec<f64> = pressures.map(place_of).collect();
    places.insert(places.partition_point(|&place| place < 0.0), 0.0);

    let state_at = |place: f64| {
        let p = (start.pressure() * place.exp()).clamp(P_MIN, P_MAX);
        solve((Pressure, p), line).ok()?.pop()
    };
    let reading = |place| {
        let state = state_at(place);
        let traits = state.map(|state| [state.region() as u8, u8::from(state.is_liquid())]);
        Reading::new(state.as_ref().map(miss), traits.into_iter().flatten())
    };
    let roots = Scan::new(&reading, &places).places_of(0.0, ROUNDING);
    roots.into_iter().filter_map(state_at).filter(|state| miss(state).abs() < JUMP).collect()
}

fn nearest(start: &State, states: Vec<State>) -> Result<State, Error> {
    let distance = |state: &State| {
        (state.pressure() / start.pressure()).ln().abs()
            + (state.temperature() / start.temperature()).ln().abs()
    };
    let found = states.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
    found.ok_or(Input::Exit.fails(Cause::NotOnPath))
}
