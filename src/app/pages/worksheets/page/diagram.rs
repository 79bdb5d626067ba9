//! A process on the T–s, h–s or p–v diagram.

use super::VIEW;
use crate::app::document::Content;
use crate::app::document::figure::{Axis, Extent, Figure, GAP, Ink, Mark, Series};
use crate::app::pages::worksheets::sheet::point::Point;
use crate::equations::reading::script::Join;
use crate::if97::{P_CRITICAL, State, T_CRITICAL, T_TRIPLE};
use crate::processes::is_same_pressure;
use crate::processes::isolines::{dome, isobar};
use crate::processes::paths::trace_any;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Temperature, Volume};
use crate::water;
use std::sync::LazyLock;

pub const KEY: &str = "diagram";
const DASHED: usize = 1;
const MOST_ISOBARS: usize = 16;

static DOME: LazyLock<Vec<State>> = LazyLock::new(dome);

#[derive(Clone, Copy)]
pub enum Plane {
    Ts,
    Hs,
    Pv,
}

impl Plane {
    /// The properties across and up, its name in a link, and its label.
    fn described(self) -> ((Property, Property), &'static str, &'static str) {
        match self {
            Self::Ts => ((Entropy, Temperature), "Ts", "T–s"),
            Self::Hs => ((Entropy, Enthalpy), "hs", "h–s"),
            Self::Pv => ((Volume, Pressure), "pv", "p–v"),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Real,
    Ideal,
    /// A bleed or a drain.
    Side,
}

/// A stretch of the path between two states.
pub struct Leg {
    role: Role,
    ends: [Point; 2],
    by: Property,
}

impl Leg {
    /// The property `by` changes evenly along it, or stays constant if the two states share it.
    pub fn new(role: Role, from: &Point, to: &Point, by: Property) -> Self {
        Self { role, ends: [from.clone(), to.clone()], by }
    }

    /// The real path of a turbine, a nozzle or a pump, and the ideal one where that differs.
    pub fn of_machine([inlet, ideal, exit]: [&Point; 3]) -> Vec<Self> {
        let mut legs = vec![Self::new(Role::Real, inlet, exit, Entropy)];
        legs.extend((ideal.id != exit.id).then(|| Self::new(Role::Ideal, inlet, ideal, Entropy)));
        legs
    }

    pub fn join(&self) -> Join {
        (self.ends[0].id, self.ends[1].id)
    }
}

/// Asks which diagram, and draws some states on it with their path.
pub fn draw(content: &mut Content, usual: Plane, legs: &[Leg], points: &[Point]) {
    let notation = content.form.notation;
    content.form.group(VIEW);
    let options = [Plane::Ts, Plane::Hs, Plane::Pv].map(Plane::described);
    let options = options.map(|option| (option, option.1, option.2));
    let (plane, id, name) =
        content.form.choice_with(KEY, "Diagram", &options, usual.described().1, &[]);
    let trace = |leg: &Leg| trace_any(&leg.ends[0].state, &leg.ends[1].state, leg.by);
    let paths: Vec<(Role, Vec<water::State>)> =
        legs.iter().map(|leg| (leg.role, trace(leg))).collect();
    let place = |state: &State| {
        (state.get(plane.0).unwrap_or(f64::NAN), state.get(plane.1).unwrap_or(f64::NAN))
    };
    let places = |states: &[State]| states.iter().map(place).collect::<Vec<_>>();

    let without_points = if points.is_empty() { &DOME[..] } else { &[] };
    let extent = |property| {
        let states =
            paths.iter().flat_map(|path| &path.1).chain(points.iter().map(|point| &point.state));
        let of_dome = without_points.iter().map(|state| state.get(property));
        let values = states.map(|state| state.get(property)).chain(of_dome).flatten();
        values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
    };
    let [x, y] = [plane.0, plane.1].map(|property| {
        let (low, high) = span(plane, property, &extent);
        let is_log = plane.0 == Volume;
        Axis::of(property, notation).log(is_log).spanning(Extent::Fixed(low, high))
    });
    let mut figure = Figure::new(id, &format!("The path on the {name} diagram"), x, y).wide();
    for p in pressures(points).into_iter().filter(|_| plane.1 != Pressure) {
        let line = places(&isobar(p));
        let label = notation.phrase(Pressure, p);
        figure.add(Series::new("Isobars", Mark::Guide(0), Ink::Muted, line).labelled(&label));
    }
    figure.add(Series::new("Saturation", Mark::Line(0), Ink::Muted, places(&DOME)).scenery());
    for (role, name, mark, ink) in [
        (Role::Side, "Bleeds and drains", Mark::Line(2), Ink::Palette(2)),
        (Role::Ideal, "Ideal path", Mark::Line(DASHED), Ink::Palette(1)),
        (Role::Real, "Path", Mark::Line(0), Ink::Palette(0)),
    ] {
        let place = |state: &water::State| (state.value(plane.0), state.value(plane.1));
        let in_role = paths.iter().filter(|path| path.0 == role);
        let points: Vec<_> =
            in_role.flat_map(|path| path.1.iter().map(place).chain([GAP])).collect();
        if !points.is_empty() {
            figure.add(Series::new(name, mark, ink, points));
        }
    }
    for Point { id, state } in points.iter().rev() {
        let place = Vec::from_iter(state.get(plane.0).zip(state.get(plane.1)));
        figure
            .add(Series::new("States", Mark::Dots(0), Ink::Text, place).labelled(&id.to_string()));
    }
    content.figure(figure);
}

/// The pressures of IF97's states, each once, unless they are too many to draw.
fn pressures(points: &[Point]) -> Vec<f64> {
    let mut pressures: Vec<f64> = Vec::new();
    for pressure in points.iter().filter_map(|point| Some(point.state.of_if97()?.pressure())) {
        if !pressures.iter().any(|&p| is_same_pressure(p, pressure)) {
            pressures.push(pressure);
        }
    }
    if pressures.len() > MOST_ISOBARS { Vec::new() } else { pressures }
}

/// T–s and p–v hold the whole dome. Like a Mollier chart, h–s holds only the part that is used.
fn span(
    plane: (Property, Property),
    property: Property,
    extent: &dyn Fn(Property) -> (f64, f64),
) -> (f64, f64) {
    let (low, high) = extent(property);
    let size = |property| extent(property).1 - extent(property).0;
    // On h–s an isobar's slope is T, which relates the room that the two axes need.
    let slope = extent(Temperature).1;
    let room = (0.2 * size(Enthalpy).max(slope * size(Entropy))).max(0.1);
    match property {
        Enthalpy => (low - room, high + room),
        Entropy if plane.1 == Enthalpy => (low - 2.0 * room / slope, high + 2.0 * room / slope),
        Entropy => ((low - 0.3).min(0.0), (high + 0.5).max(9.5)),
        Temperature => ((low - 15.0).min(T_TRIPLE), high.max(T_CRITICAL) + 50.0),
        Pressure => (low / 3.0, 2.0 * high.max(P_CRITICAL)),
        _ => (5e-4, (4.0 * high).max(1.0)),
    }
}
