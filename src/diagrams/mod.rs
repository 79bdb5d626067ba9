//! The property diagrams, with the current state and the reader's pins.

mod isolines;
mod pins;

use crate::calculator::describe::phase_name;
use crate::calculator::{Calculation, PICK};
use crate::document::Document;
use crate::document::figure::{At, Axis, Extent, Figure, Ink, Mark, Pick, Reading, Series};
use crate::document::link::Params;
use crate::if97::{P_CRITICAL, State, T_CRITICAL};
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Quality, Temperature, Volume};
use crate::units::system::{Style, phrase};
use std::sync::Arc;

struct Diagram {
    id: &'static str,
    name: &'static str,
    x: Property,
    y: Property,
    /// The isolines on offer, and whether each is on at first.
    isolines: &'static [(Property, bool)],
}

#[rustfmt::skip]
const DIAGRAMS: [Diagram; 6] = [
    Diagram { id: "Ts", name: "T–s", x: Entropy, y: Temperature, isolines: &[(Pressure, true), (Quality, true), (Volume, false), (Enthalpy, false)] },
    Diagram { id: "hs", name: "h–s (Mollier)", x: Entropy, y: Enthalpy, isolines: &[(Pressure, true), (Temperature, true), (Quality, true), (Volume, false)] },
    Diagram { id: "ph", name: "p–h", x: Enthalpy, y: Pressure, isolines: &[(Temperature, true), (Quality, true), (Entropy, false), (Volume, false)] },
    Diagram { id: "pv", name: "p–v", x: Volume, y: Pressure, isolines: &[(Temperature, true), (Quality, false), (Entropy, false)] },
    Diagram { id: "Tv", name: "T–v", x: Volume, y: Temperature, isolines: &[(Pressure, true), (Quality, false), (Entropy, false)] },
    Diagram { id: "pT", name: "p–T", x: Temperature, y: Pressure, isolines: &[(Volume, true), (Entropy, false), (Enthalpy, false)] },
];

impl Diagram {
    fn place(&self, state: &State) -> (f64, f64) {
        (state.get(self.x).unwrap_or(f64::NAN), state.get(self.y).unwrap_or(f64::NAN))
    }

    fn trace(&self, states: &[State]) -> Vec<(f64, f64)> {
        states.iter().map(|state| self.place(state)).collect()
    }

    /// The labelled lines of one property, in the ink of this `index`.
    fn family(&self, index: usize, property: Property, style: Style) -> Vec<Series> {
        let mut family = isolines::family(property, style);
        // On p–v the isotherms crowd together in the vapour, and have room only in or above the dome.
        let is_crowded = self.id == "pv" && property == Temperature;
        let has_room = |state: &&State| {
            state.x.map_or(state.t > T_CRITICAL && state.p < 2.0 * P_CRITICAL, |x| x > 0.07)
        };
        if is_crowded {
            family.drain(family.len() - 3..family.len() - 1);
        }
        let name = format!("Constant {}", property.name());
        let series = |states: &[State], label: &str| {
            Series::new(&name, Mark::Guide(index), Ink::Palette(index), self.trace(states))
                .labelled(label)
        };
        let mut all = Vec::new();
        for (value, states) in family {
            let label = match property {
                Quality => format!("x = {value}"),
                _ => style.phrase(property, value),
            };
            let spot = states.iter().find(has_room).filter(|_| is_crowded);
            all.push(series(&states, if spot.is_some() { "" } else { &label }));
            all.extend(spot.map(|spot| series(&[*spot], &label)));
        }
        all
    }
}

/// The usual span of a property, widened to hold the marked states.
fn axis(property: Property, marked: &[State], style: Style) -> Axis {
    let (log, (mut low, mut high)) = match property {
        Temperature => (false, (273.15, 1073.15)),
        Pressure => (true, (isolines::LOWEST_PRESSURE, 100.0)),
        Volume => (true, (5e-4, 300.0)),
        Enthalpy => (false, (0.0, 4200.0)),
        _ => (false, (0.0, 10.0)),
    };
    for value in marked.iter().filter_map(|state| state.get(property)) {
        let margin = 0.03 * (high - low);
        let (below, above) =
            if log { (value / 2.0, value * 2.0) } else { (value - margin, value + margin) };
        (low, high) =
            (if value < low { below } else { low }, if value > high { above } else { high });
    }
    Axis::of(property, style).log(log).spanning(Extent::Fixed(low, high))
}

/// Reads the state at a point, rounded as the fields will show it.
fn probe(x: Property, y: Property, style: Style) -> At<Reading> {
    At(Arc::new(move |a, b| {
        let typed = Params::default()
            .with(x.id(), &style.typed(x, a, 5))
            .with(y.id(), &style.typed(y, b, 5));
        let calculation = Calculation::new(&typed, style);
        let state = calculation.current()?;
        let line = |property: Property| {
            Some(format!(
                "\n{} = {}",
                property.id(),
                phrase(state.get(property)?, style.unit_of(property), 5)
            ))
        };
        let lines: String = Property::INPUTS.into_iter().filter_map(line).collect();
        Some(Reading {
            text: format!("{}{lines}", phase_name(&state)),
            state: calculation.params(),
        })
    }))
}

pub fn page(params: &Params, style: Style) -> Document {
    let mut document = Document::new("Diagrams", params, style);
    let diagram = &DIAGRAMS[document.form.choice(
        "diagram",
        "Diagram",
        &DIAGRAMS.map(|diagram| (diagram.id, diagram.name)),
    )];
    let calculation = Calculation::new(params, style);
    if calculation.states.len() > 1 {
        let labels: Vec<_> = (1..)
            .zip(&calculation.states)
            .map(|(number, state)| (number.to_string(), format!("{number}. {}", phase_name(state))))
            .collect();
        let options: Vec<_> =
            labels.iter().map(|(number, label)| (number.as_str(), label.as_str())).collect();
        document.form.choice(PICK, "Several states have these values. Take", &options);
    }
    document.form.group("Lines of constant");
    let mut families = Vec::new();
    for &(property, on) in diagram.isolines {
        if document.form.toggle(&format!("lines-{}", property.id()), &property.title(), on) {
            families.push(property);
        }
    }
    let pins = pins::read(&mut document, &calculation);
    let marked: Vec<State> =
        pins.iter().map(|pin| pin.state).chain(calculation.states.iter().copied()).collect();

    let (x, y) = (axis(diagram.x, &marked, style), axis(diagram.y, &marked, style));
    let phase = calculation
        .states
        .get(calculation.pick)
        .map(|state| format!(": {}", phase_name(state).to_ascii_lowercase()));
    let title = format!("{} diagram of water{}", diagram.name, phase.unwrap_or_default());
    let mut figure = Figure::new(diagram.id, &title, x, y).wide();
    for (index, &(property, _)) in
        diagram.isolines.iter().enumerate().filter(|(_, family)| families.contains(&family.0))
    {
        figure.series.extend(diagram.family(index, property, style));
    }
    figure.add(
        Series::new("Saturation", Mark::Line(0), Ink::Text, diagram.trace(&isolines::dome()))
            .scenery(),
    );
    figure.add(
        Series::new(
            "Critical point",
            Mark::Dots(2),
            Ink::Text,
            diagram.trace(&[State::critical()]),
        )
        .scenery(),
    );
    for pin in &pins {
        figure.add(
            Series::new("Pinned", Mark::Dots(1), Ink::Text, diagram.trace(&[pin.state]))
                .labelled(&pin.label),
        );
    }
    let shown = calculation
        .saturated
        .as_ref()
        .filter(|_| calculation.states.is_empty())
        .map(|(line, _)| vec![line.liquid, line.vapour]);
    figure.add(Series::new(
        "Current state",
        Mark::Pin,
        Ink::Text,
        diagram.trace(&shown.unwrap_or(calculation.states.clone())),
    ));
    figure.probe = Some((Pick::SetsState, probe(diagram.x, diagram.y, style)));
    document.figure(figure);
    pins::tabulate(&mut document, &pins, calculation.states.get(calculation.pick));
    document
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::form::Control;
    use crate::testing::{assert_prints, params};

    #[test]
    fn every_diagram_reads_back_the_state_that_it_marks() {
        for diagram in &DIAGRAMS {
            let document = page(
                &params(&format!("diagram={}&lines-v=1&lines-s=1&lines-h=1", diagram.id)),
                Style::default(),
            );
            let figure = document.figures().next().unwrap();
            let (x, y) = figure.series.last().unwrap().points[0];
            let reading = figure.probe.as_ref().unwrap().1.0(x, y).unwrap();
            assert!(
                (Calculation::new(&reading.state, Style::default()).states[0].t - 573.15).abs()
                    < 0.1,
                "{}",
                reading.text
            );
            assert!(figure.series.iter().all(|series| !series.points.is_empty()), "{}", diagram.id);
        }
    }

    #[test]
    fn pins_live_in_the_link_and_give_differences() {
        let mut link = params("T=300K&p=3MPa");
        let document = page(&link, Style::default());
        let Control::Action(changes) =
            &document.form.fields.iter().find(|field| field.key == "pin").unwrap().control
        else {
            panic!()
        };
        link.apply(changes);
        let link = params(&link.with("T", "500K").query());
        // 975.542239 − 115.331273, from the standard's check states.
        assert_prints(page(&link, Style::default()).datum("if97", "dh"), "860.21097");
        assert!(page(&params("pin1=T%3Dice"), Style::default()).problems()[0].contains("pin"));
    }
}
