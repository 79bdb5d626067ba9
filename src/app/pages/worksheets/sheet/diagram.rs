//! A process on the T–s, h–s or p–v diagram.

use super::{Sheet, VIEW};
use crate::app::document::Document;
use crate::app::document::figure::{Axis, Extent, Figure, GAP, Ink, Mark, Series};
use crate::if97::{P_CRITICAL, State, T_CRITICAL, T_TRIPLE};
use crate::processes::is_same_pressure;
use crate::processes::isolines::{dome, isobar};
use crate::processes::paths::trace;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Temperature, Volume};
use crate::water;
use std::sync::LazyLock;

const DASHED: usize = 1;
const MOST_ISOBARS: usize = 16;

static DOME: LazyLock<Vec<State>> = LazyLock::new(dome);

/// The properties across and up.
type Plane = (Property, Property);

const PLANES: [(Plane, &str, &str); 3] = [
    ((Entropy, Temperature), "Ts", "T–s"),
    ((Entropy, Enthalpy), "hs", "h–s"),
    ((Volume, Pressure), "pv", "p–v"),
];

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
    states: Vec<State>,
}

impl Leg {
    /// As [`trace`] joins them.
    pub fn new(role: Role, from: State, to: State, by: Property) -> Self {
        Self { role, states: trace(&from, &to, by) }
    }

    /// The real path of a turbine, a nozzle or a pump, and the ideal one where that differs.
    pub fn of_machine(inlet: State, ideal_exit: State, exit: State) -> Vec<Self> {
        let mut legs = vec![Self::new(Role::Real, inlet, exit, Entropy)];
        legs.extend(
            (ideal_exit != exit).then(|| Self::new(Role::Ideal, inlet, ideal_exit, Entropy)),
        );
        legs
    }
}

/// Asks which diagram, and draws the table's states on it with the path.
pub fn show(sheet: &mut Sheet, default: &str, legs: &[Leg]) {
    let named = sheet.points.iter().map(|point| (point.name.clone(), point.state.into()));
    draw(&mut sheet.document, default, legs, &named.collect::<Vec<_>>());
}

/// Likewise for any states, each with its name.
pub fn draw(
    document: &mut Document,
    default: &str,
    legs: &[Leg],
    points: &[(String, water::State)],
) {
    let notation = document.notation;
    document.form.group(VIEW);
    let options = PLANES.map(|option| (option, option.1, option.2));
    let (plane, id, name) = document.form.choice_with("diagram", "Diagram", &options, default, &[]);
    let place = |state: &State| {
        (state.get(plane.0).unwrap_or(f64::NAN), state.get(plane.1).unwrap_or(f64::NAN))
    };
    let places = |states: &[State]| states.iter().map(place).collect::<Vec<_>>();

    let without_points = if points.is_empty() { &DOME[..] } else { &[] };
    let extent = |property| {
        let on_path = legs.iter().flat_map(|leg| &leg.states).chain(without_points);
        let values = on_path
            .map(|state| state.get(property))
            .chain(points.iter().map(|point| point.1.get(property)));
        values
            .flatten()
            .fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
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
        let own = legs.iter().filter(|leg| leg.role == role);
        let points: Vec<_> =
            own.flat_map(|leg| places(&leg.states).into_iter().chain([GAP])).collect();
        if !points.is_empty() {
            figure.add(Series::new(name, mark, ink, points));
        }
    }
    for (name, state) in points.iter().rev() {
        let place = Vec::from_iter(state.get(plane.0).zip(state.get(plane.1)));
        figure.add(Series::new("States", Mark::Dots(0), Ink::Text, place).labelled(name));
    }
    document.figure(figure);
}

/// The pressures of IF97's states, each once, unless they are too many to draw.
fn pressures(points: &[(String, water::State)]) -> Vec<f64> {
    let mut pressures: Vec<f64> = Vec::new();
    for pressure in points.iter().filter_map(|point| Some(point.1.of_if97()?.pressure())) {
        if !pressures.iter().any(|&p| is_same_pressure(p, pressure)) {
            pressures.push(pressure);
        }
    }
    if pressures.len() > MOST_ISOBARS { Vec::new() } else { pressures }
}

/// T–s and p–v hold the whole dome. Like a Mollier chart, h–s holds only the part that is used.
fn span(plane: Plane, property: Property, extent: &dyn Fn(Property) -> (f64, f64)) -> (f64, f64) {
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
