//! The property diagrams, with the current state and the user's pins.

use super::as_equations::Equations;
use super::close_up::{CloseUp, is_logarithmic};
use super::solution::{Solution, SolvedPin, pick_options};
use super::{isolines, joins, tables};
use crate::app::document::Content;
use crate::app::document::figure::{At, Axis, Extent, Figure, Ink, Mark, Pick, Readout, Series};
use crate::app::form::atmosphere;
use crate::app::form::state_form::{PlusMinus, StateForm};
use crate::app::link::state_keys::PICK;
use crate::app::link::state_list::joins::{Join, KEY as JOIN};
use crate::app::link::state_list::{PROBLEM, StateList};
use crate::app::link::unknown::SOLUTION;
use crate::app::link::{Params, own_problem};
use crate::ice::Curve;
use crate::if97::{P_CRITICAL, State, T_CRITICAL};
use crate::processes::isolines::{LOWEST_PRESSURE, dome};
use crate::processes::paths::{shared_property, trace};
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Quality, Temperature, Volume};
use crate::units::notation::{Notation, phrase};
use crate::water::Standards;
use std::sync::Arc;

pub struct Diagram {
    pub id: &'static str,
    name: &'static str,
    x: Property,
    y: Property,
    /// The isolines on offer, and whether each is on at first.
    isolines: &'static [(Property, bool)],
}

#[rustfmt::skip]
pub const DIAGRAMS: [Diagram; 7] = [
    Diagram { id: "Ts", name: "T–s", x: Entropy, y: Temperature, isolines: &[(Pressure, true), (Quality, true), (Volume, false), (Enthalpy, false)] },
    Diagram { id: "hs", name: "h–s (Mollier)", x: Entropy, y: Enthalpy, isolines: &[(Pressure, true), (Temperature, true), (Quality, true), (Volume, false)] },
    Diagram { id: "ph", name: "p–h", x: Enthalpy, y: Pressure, isolines: &[(Temperature, true), (Quality, true), (Entropy, false), (Volume, false)] },
    Diagram { id: "pv", name: "p–v", x: Volume, y: Pressure, isolines: &[(Temperature, true), (Quality, false), (Entropy, false)] },
    Diagram { id: "Tv", name: "T–v", x: Volume, y: Temperature, isolines: &[(Pressure, true), (Quality, false), (Entropy, false)] },
    Diagram { id: "Th", name: "T–h", x: Enthalpy, y: Temperature, isolines: &[(Pressure, true), (Quality, true), (Entropy, false), (Volume, false)] },
    Diagram { id: "pT", name: "p–T", x: Temperature, y: Pressure, isolines: &[(Volume, true), (Entropy, false), (Enthalpy, false)] },
];

/// An ink that no family of isolines has.
const PATH_INK: Ink = Ink::Palette(6);

/// The corner to which the p–T diagram reaches out for ice, in K and MPa.
const COLDEST_ICE: (f64, f64) = (213.15, 1e-5);

impl Diagram {
    fn has_ice(&self) -> bool {
        (self.x, self.y) == (Temperature, Pressure)
    }

    fn place(&self, state: &State) -> (f64, f64) {
        (state.get(self.x).unwrap_or(f64::NAN), state.get(self.y).unwrap_or(f64::NAN))
    }

    fn places(&self, states: &[State]) -> Vec<(f64, f64)> {
        states.iter().map(|state| self.place(state)).collect()
    }

    /// The labelled lines of one property, in the ink of this `index`.
    fn family(
        &self,
        index: usize,
        property: Property,
        close_up: Option<CloseUp>,
        notation: Notation,
    ) -> Vec<Series> {
        let mut family = match close_up {
            Some(close_up) => close_up.family(property, notation),
            None => isolines::family(property, notation),
        };
        // On p–v the isotherms crowd together in the vapour, and have room only in or above the dome.
        let is_crowded = self.id == "pv" && property == Temperature && close_up.is_none();
        let has_room = |state: &&State| {
            state.quality().map_or(
                state.temperature() > T_CRITICAL && state.pressure() < 2.0 * P_CRITICAL,
                |x| x > 0.07,
            )
        };
        if is_crowded {
            // Of the three hottest isotherms, only the last has room.
            family.drain(family.len() - 3..family.len() - 1);
        }
        let name = format!("Constant {}", property.name());
        let series = |states: &[State], label: &str| {
            Series::new(&name, Mark::Guide(index), Ink::Palette(index), self.places(states))
                .labelled(label)
        };
        let mut all = Vec::new();
        for (value, states) in family {
            let label = match property {
                Quality => format!("x = {value}"),
                _ => notation.absolute().phrase(property, value),
            };
            let spot = states.iter().find(has_room).filter(|_| is_crowded);
            all.push(series(&states, if spot.is_some() { "" } else { &label }));
            all.extend(spot.map(|spot| series(&[*spot], &label)));
        }
        all
    }

    /// The ways between the joined states, each along the property that its ends share.
    fn paths(&self, joins: &[Join], solution: &Solution, close_up: Option<CloseUp>) -> Vec<Series> {
        let path = |&(from, to): &Join| {
            let (a, b) = solution.pin(from)?.state().zip(solution.pin(to)?.state())?;
            let Some(held) = shared_property(&a, &b) else {
                let ends = self.places(&[a, b]);
                return Some(Series::new("No shared property", Mark::Line(1), Ink::Muted, ends));
            };
            let path = refined(trace(&a, &b, held), held, close_up);
            Some(Series::new("Path", Mark::Line(0), PATH_INK, self.places(&path)))
        };
        joins.iter().filter_map(path).map(Series::scenery).collect()
    }
}

fn refined(line: Vec<State>, held: Property, close_up: Option<CloseUp>) -> Vec<State> {
    match close_up {
        Some(close_up) => close_up.refined(&line, held),
        None => line,
    }
}

/// The usual span of a property, widened to hold the marked states.
fn axis(property: Property, marked: &[State], notation: Notation) -> Axis {
    let log = is_logarithmic(property);
    let (mut low, mut high) = match property {
        Temperature => (273.15, 1073.15),
        Pressure => (LOWEST_PRESSURE, 100.0),
        Volume => (5e-4, 300.0),
        Enthalpy => (0.0, 4200.0),
        _ => (0.0, 10.0),
    };
    for value in marked.iter().filter_map(|state| state.get(property)) {
        let margin = 0.03 * (high - low);
        if value < low {
            low = if log { value / 2.0 } else { value - margin };
        } else if value > high {
            high = if log { value * 2.0 } else { value + margin };
        }
    }
    Axis::of(property, notation).log(log).spanning(Extent::Fixed(low, high))
}

/// Reads the state at a point, rounded as the fields will show it.
fn probe(x: Property, y: Property, notation: Notation) -> At<Readout> {
    At(Arc::new(move |a, b| {
        let typed = Params::default()
            .with(x.id(), &notation.typed(x, a, 5))
            .with(y.id(), &notation.typed(y, b, 5));
        let given = StateForm::new(&typed, notation);
        let state = given.current()?;
        let line = |property: Property| {
            let value = phrase(state.get(property)?, notation.unit_of(property), 5);
            Some(format!("\n{} = {value}", property.id()))
        };
        let lines: String = Property::INPUTS
            .into_iter()
            .filter(|&input| input != Property::Density)
            .filter_map(line)
            .collect();
        Some(Readout { text: format!("{}{lines}", state.phase_name()), state: given.params() })
    }))
}

/// `params` holds the zoom too, since the isolines follow it.
pub fn page(params: &Params, solution: &Solution, notation: Notation) -> Content {
    let mut content = Content::new("Diagrams", params, notation);
    let form = &mut content.form;
    let options = DIAGRAMS.each_ref().map(|each| (each, each.id, each.name));
    let diagram = form.choice("diagram", "Diagram", &options);
    // Seven short names still fit in a row of buttons.
    form.show_as_menu("diagram", false);
    let zoom = params.get(&format!("zoom-{}", diagram.id));
    let close_up = zoom.and_then(|zoom| CloseUp::read(zoom, diagram.x, diagram.y));
    let given = StateForm::read(params, notation, PlusMinus::Unused, Standards::OnlyIf97);
    let notation = given.notation;
    form.uses_atmosphere = given.uses_atmosphere || solution.uses_atmosphere();
    let options: Vec<_> =
        pick_options(&given.states).map(|(pick, name)| ((), pick, name)).collect();
    if options.len() > 1 {
        form.choice(PICK, "Several states have these values. Take", &options);
    }
    form.group("Lines of constant");
    let mut lines = Vec::new();
    for (index, &(property, on)) in diagram.isolines.iter().enumerate() {
        if form.toggle(&format!("lines-{}", property.id()), &property.title(), on) {
            lines.extend(diagram.family(index, property, close_up, notation));
        }
    }
    let outline = diagram.places(&refined(dome(), Quality, close_up));
    lines.push(Series::new("Saturation", Mark::Line(0), Ink::Text, outline).scenery());
    if diagram.has_ice() {
        lines.extend(ice_curves());
    }
    let list = StateList::read(params);
    let joins = joins::read(&list, solution).unwrap_or_default();
    lines.extend(diagram.paths(&joins, solution, close_up));
    params.get(PROBLEM).unwrap_or_default().clone_into(&mut content.document.task);
    if let Some(answer) = solution.worked.as_ref().and_then(|worked| worked.answer.clone()) {
        content.push_answer(answer);
    }
    content.figure(figure(diagram, lines, &solution.pins, &given, notation));
    let chosen = list.settings.get(JOIN).map(|_| joins.as_slice());
    tables::add(&mut content, solution, chosen, given.states.get(given.pick).copied());
    content
}

/// The address of the list as the user's own problem.
pub fn as_own_problem(params: &Params, solution: &Solution) -> String {
    let list = StateList::read(params);
    let text = Equations::of(&list, params).text(&joins::text(&list, solution));
    let mut link = params.only(&|key| key == atmosphere::KEY).with(own_problem::TEXT, &text);
    if let Some(number) =
        solution.worked.as_ref().map(|worked| worked.solution).filter(|&number| number > 1)
    {
        link.set(SOLUTION, &number.to_string());
    }
    link.href(own_problem::PATH)
}

fn ice_curves() -> [Series; 2] {
    let curve = |name, mark, points| Series::new(name, mark, Ink::Text, points).scenery();
    let sublimation = Curve::Sublimation.points(100).collect();
    [
        curve("Melting", Mark::Line(1), Curve::melting_line()),
        curve("Sublimation", Mark::Line(2), sublimation),
    ]
}

fn figure(
    diagram: &Diagram,
    lines: Vec<Series>,
    pins: &[SolvedPin],
    given: &StateForm,
    notation: Notation,
) -> Figure {
    let marked: Vec<State> =
        pins.iter().filter_map(SolvedPin::state).chain(given.states.iter().copied()).collect();
    let [mut x, mut y] = [diagram.x, diagram.y].map(|property| axis(property, &marked, notation));
    for (axis, lowest) in [(&mut x, COLDEST_ICE.0), (&mut y, COLDEST_ICE.1)] {
        if let (true, Extent::Fixed(low, high)) = (diagram.has_ice(), axis.extent) {
            axis.extent = Extent::Fixed(low.min(lowest), high);
        }
    }
    let phase = given
        .states
        .get(given.pick)
        .map(|state| format!(": {}", state.phase_name().to_ascii_lowercase()));
    let title = format!("{} diagram of water{}", diagram.name, phase.unwrap_or_default());
    let mut figure = Figure { series: lines, ..Figure::new(diagram.id, &title, x, y).wide() };
    let series = |name: &str, mark, states: &[State]| {
        Series::new(name, mark, Ink::Text, diagram.places(states))
    };
    figure.add(series("Critical point", Mark::Dots(2), &[State::critical()]).scenery());
    for pin in pins {
        let dot = |state| series("Pinned", Mark::Dots(1), &[state]).labelled(&pin.label);
        figure.series.extend(pin.state().map(dot));
    }
    let current = match given.boiling {
        Some(line) if given.states.is_empty() => vec![line.liquid, line.vapour],
        _ => given.states.clone(),
    };
    figure.add(series("Current state", Mark::Pin, &current));
    figure.probe = Some((Pick::SetsState, probe(diagram.x, diagram.y, notation.absolute())));
    figure
}
