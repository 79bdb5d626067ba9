//! Closed systems: a rigid tank, and a cylinder with a piston.

use super::{Cause, Error, Input};
use crate::fluid::KJ_PER_MJ;
use crate::if97::limits::{P_MAX, P_MIN};
use crate::if97::{Saturation, State, ordered_pair, solve};
use crate::numerics::sampling::steps;
use crate::numerics::scan;
use crate::units::Property::{self, Density, Entropy, Pressure, Quality, Temperature, Volume};

/// A property with its value in base units.
type Value = (Property, f64);

/// A search along a path covers all of IF97's pressures, or else all its volumes, in this many steps.
const SEARCH_STEPS: usize = 200;
/// In m³/kg, from below the densest liquid's to above the thinnest vapour's.
const VOLUMES: (f64, f64) = (9e-4, 2.0 / P_MIN);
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
        search(start, Pressure, &|_| held, until)
    }
}

fn polytropic_end(start: &State, n: f64, until: Value) -> Result<State, Error> {
    Input::Exponent.require(n.is_finite(), Cause::NotFinite)?;
    let volume_at =
        |p: f64| (Volume, start.specific_volume() * (start.pressure() / p).powf(1.0 / n));
    let pressure_at = |v: f64| (Pressure, start.pressure() * (start.specific_volume() / v).powf(n));
    let states = match by_volume(until) {
        (Pressure, p) => {
            Input::Exit.require_positive(p)?;
            solve(until, volume_at(p))
        }
        (Volume, v) => {
            Input::Exit.require_positive(v)?;
            solve(pressure_at(v), until)
        }
        // The search steps through whichever of the two changes more along the path.
        _ if n.abs() < 1.0 => return search(start, Volume, &pressure_at, until),
        _ => return search(start, Pressure, &volume_at, until),
    };
    nearest(start, states.map_err(Input::Exit.no_state())?)
}

/// Finds a value on a path, which gives one more property at each pressure or at each volume.
fn search(
    start: &State,
    along: Property,
    path: &dyn Fn(f64) -> Value,
    (property, wanted): Value,
) -> Result<State, Error> {
    Input::Exit.require(wanted.is_finite(), Cause::NotFinite)?;
    let (origin, (low, high)) = if along == Pressure {
        (start.pressure(), (P_MIN, P_MAX))
    } else {
        (start.specific_volume(), VOLUMES)
    };
    // A place is the logarithm of the ratio to the start, which is itself one of the places.
    let ends = ((low / origin).ln(), (high / origin).ln());
    let mut places: Vec<f64> = steps(ends, SEARCH_STEPS).collect();
    places.insert(places.partition_point(|&place| place < 0.0), 0.0);

    let states_at = |place: f64| {
        let value = origin * place.exp();
        solve((along, value), path(value)).unwrap_or_default()
    };
    let size = if property == Quality { 1.0 } else { wanted.abs().max(property.near_zero()) };
    let mut found = Vec::new();
    // Around its density maximum, liquid has two states at one p and v. Each is followed.
    for branch in [<[State]>::first, <[State]>::last] {
        let miss = |place| {
            let states = states_at(place);
            let state = branch(&states)?;
            Some((continued(state, property)? - wanted, (state.region(), states.len())))
        };
        let roots = scan::roots_of(&miss, &places, ROUNDING * size);
        found.extend(roots.into_iter().filter_map(|place| branch(&states_at(place)).copied()));
    }
    // Where one of two states leaves IF97, rounding blurs the jump to the other.
    found.retain(|state| {
        continued(state, property).is_some_and(|own| (own - wanted).abs() < JUMP * size)
    });
    if property == Quality {
        let exact = |state: State| {
            Saturation::at_pressure(state.pressure()).ok()?.with_quality(wanted).ok()
        };
        found = found.into_iter().filter_map(exact).collect();
    }
    nearest(start, found)
}

/// A property, with the quality carried on past the dome so that a search can cross 0 and 1.
fn continued(state: &State, property: Property) -> Option<f64> {
    if property != Quality {
        return state.get(property);
    }
    let Saturation { liquid, vapour } = Saturation::at_pressure(state.pressure()).ok()?;
    Some(
        (state.specific_volume() - liquid.specific_volume())
            / (vapour.specific_volume() - liquid.specific_volume()),
    )
}

fn nearest(start: &State, states: Vec<State>) -> Result<State, Error> {
    let distance = |state: &State| {
        (state.pressure() / start.pressure()).ln().abs()
            + (state.temperature() / start.temperature()).ln().abs()
    };
    let found = states.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
    found.ok_or(Input::Exit.fails(Cause::NotOnPath))
}
