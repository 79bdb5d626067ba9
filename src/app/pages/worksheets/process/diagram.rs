//! A process on the T–s, h–s or p–v diagram.

use super::working::Working;
use crate::app::document::figure::{Axis, Extent, Figure, GAP, Ink, Mark, Series};
use crate::app::document::isolines;
use crate::if97::{Line, P_CRITICAL, Saturation, State, T_CRITICAL, T_TRIPLE, solve};
use crate::numerics::sampling::{log_steps, steps};
use crate::processes::is_same_pressure;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Temperature, Volume};
use std::sync::LazyLock;

/// Steps along one smooth stretch of a path.
const STEPS: usize = 16;
const DASHED: usize = 1;

static DOME: LazyLock<Vec<State>> = LazyLock::new(isolines::dome);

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
    /// Along the isobar if the two share one. Otherwise `even` changes evenly with ln p, which
    /// keeps it constant if they share that.
    pub fn new(role: Role, from: State, to: State, even: Property) -> Self {
        let states = match even {
            _ if is_same_pressure(from.pressure(), to.pressure()) => isobar(from, to),
            Temperature => isotherm(from, to),
            _ => across_pressures(from, to, even),
        };
        Self { role, states }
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

fn first_state(a: (Property, f64), b: (Property, f64)) -> Option<State> {
    solve(a, b).ok()?.first().copied()
}

/// The ends, and between them the edges of the dome that a line of constant T or p crosses.
fn corners(from: State, to: State, line: Option<Saturation>) -> Vec<State> {
    let is_between =
        |edge: &State| (edge.entropy() - from.entropy()) * (to.entropy() - edge.entropy()) > 0.0;
    let mut edges: Vec<State> =
        line.into_iter().flat_map(|line| [line.liquid, line.vapour]).filter(is_between).collect();
    if to.entropy() < from.entropy() {
        edges.reverse();
    }
    [&[from], edges.as_slice(), &[to]].concat()
}

/// Joins corners by the states that `between` gives. Under the dome the line is straight.
fn joined(corners: &[State], between: &dyn Fn(State, State) -> Vec<State>) -> Vec<State> {
    let mut states = vec![corners[0]];
    for pair in corners.windows(2) {
        if pair.iter().any(|corner| corner.quality().is_none()) {
            states.extend(between(pair[0], pair[1]));
        }
        states.push(pair[1]);
    }
    states
}

fn isobar(from: State, to: State) -> Vec<State> {
    joined(&corners(from, to, Saturation::at_pressure(from.pressure()).ok()), &|a, b| {
        // A short stretch is as good as straight.
        let count = ((b.entropy() - a.entropy()).abs() * 8.0) as usize + 2;
        steps((a.entropy(), b.entropy()), count)
            .filter_map(|s| first_state((Pressure, from.pressure()), (Entropy, s)))
            .collect()
    })
}

fn isotherm(from: State, to: State) -> Vec<State> {
    joined(&corners(from, to, Saturation::at_temperature(from.temperature()).ok()), &|a, b| {
        let volumes = log_steps((a.specific_volume(), b.specific_volume()), 2 * STEPS);
        volumes
            .filter_map(|v| first_state((Temperature, from.temperature()), (Volume, v)))
            .collect()
    })
}

fn across_pressures(from: State, to: State, even: Property) -> Vec<State> {
    let ends = (from.get(even).unwrap_or_default(), to.get(even).unwrap_or_default());
    // The less the volume changes, the straighter the path. A pump's is as good as straight.
    let count = if even == Volume {
        STEPS
    } else {
        (4.0 * (to.specific_volume() / from.specific_volume()).ln().abs()) as usize + 2
    };
    let count = count.min(STEPS);
    let values: Vec<f64> = if even == Volume {
        log_steps(ends, count).collect()
    } else {
        steps(ends, count).collect()
    };
    let inner =
        log_steps((from.pressure(), to.pressure()), count).zip(values).skip(1).take(count - 1);
    let inner = inner.filter_map(|(p, value)| first_state((Pressure, p), (even, value)));
    [from].into_iter().chain(inner).chain([to]).collect()
}

/// Asks which diagram, and draws the table's states on it with the path.
pub fn show(working: &mut Working, default: &str, legs: &[Leg]) {
    if working.work.hides_answers {
        return;
    }
    let notation = working.notation();
    working.form().group("The path");
    let options = PLANES.map(|option| (option, option.1, option.2));
    let (plane, id, name) =
        working.form().choice_with("diagram", "Diagram", &options, default, &[]);
    let place = |state: &State| {
        (state.get(plane.0).unwrap_or(f64::NAN), state.get(plane.1).unwrap_or(f64::NAN))
    };
    let trace = |states: &[State]| states.iter().map(place).collect::<Vec<_>>();

    let on_path: Vec<State> = legs.iter().flat_map(|leg| leg.states.iter().copied()).collect();
    let [x, y] = [plane.0, plane.1].map(|property| {
        let (low, high) = span(plane, property, &on_path);
        let is_log = plane.0 == Volume;
        Axis::of(property, notation).log(is_log).spanning(Extent::Fixed(low, high))
    });
    let mut figure = Figure::new(id, &format!("The path on the {name} diagram"), x, y).wide();
    for p in pressures(working).into_iter().filter(|_| plane.1 != Pressure) {
        let line = trace(&Line::Isobar(p).trace(isolines::LOWEST_PRESSURE, 2 * STEPS));
        let label = notation.phrase(Pressure, p);
        figure.add(Series::new("Isobars", Mark::Guide(0), Ink::Muted, line).labelled(&label));
    }
    figure.add(Series::new("Saturation", Mark::Line(0), Ink::Muted, trace(&DOME)).scenery());
    for (role, name, mark, ink) in [
        (Role::Side, "Bleeds and drains", Mark::Line(2), Ink::Palette(2)),
        (Role::Ideal, "Ideal path", Mark::Line(DASHED), Ink::Palette(1)),
        (Role::Real, "Path", Mark::Line(0), Ink::Palette(0)),
    ] {
        let own = legs.iter().filter(|leg| leg.role == role);
        let points: Vec<_> =
            own.flat_map(|leg| trace(&leg.states).into_iter().chain([GAP])).collect();
        if !points.is_empty() {
            figure.add(Series::new(name, mark, ink, points));
        }
    }
    for point in working.points.iter().rev() {
        let dot = Series::new("States", Mark::Dots(0), Ink::Text, vec![place(&point.state)]);
        figure.add(dot.labelled(&point.name));
    }
    working.work.document.figure(figure);
}

/// The pressures of the table, each once.
fn pressures(working: &Working) -> Vec<f64> {
    let mut pressures: Vec<f64> = Vec::new();
    for point in &working.points {
        if !pressures.iter().any(|&p| is_same_pressure(p, point.state.pressure())) {
            pressures.push(point.state.pressure());
        }
    }
    pressures
}

/// T–s and p–v hold the whole dome. Like a Mollier chart, h–s holds only the part that is used.
fn span(plane: Plane, property: Property, states: &[State]) -> (f64, f64) {
    let extent = |property| {
        let values = states.iter().filter_map(|state| state.get(property));
        values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
    };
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
