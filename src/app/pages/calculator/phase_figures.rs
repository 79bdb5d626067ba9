//! Diagrams that show where a state lies: in the dome, and among the phases.

use super::compare::MAIN;
use crate::app::document::figure::{Axis, Extent, Figure, Ink, Mark, Series, curve};
use crate::ice::Curve;
use crate::if97::limits::{P_MAX, P_MAX_REGION_5, P_MIN, T_MAX, T_MIN, T_REGION_5};
use crate::if97::{P_CRITICAL, Saturation, State, T_CRITICAL, T_TRIPLE, region4};
use crate::numerics::sampling::steps;
use crate::processes::isolines;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;

/// What the diagram of the phases spans, in K and MPa, unless a state lies further out.
const TEMPERATURES: (f64, f64) = (150.0, 1150.0);
const PRESSURES: (f64, f64) = (1e-6, 2e3);

pub fn dome(property: Property, notation: Notation) -> Figure {
    let (x, y) = (Axis::of(property, notation), Axis::of(Temperature, notation));
    let mut figure = Figure::new("dome", "In the dome, between liquid ⟨f⟩ and vapour ⟨g⟩", x, y);
    let place = |state: &State| Some((state.get(property)?, state.temperature()));
    let outline = isolines::dome().iter().filter_map(place).collect();
    figure.add(Series::new("Saturation line", Mark::Line(0), Ink::Text, outline));
    Figure { subject: "Wet steam".to_owned(), names_lines: true, ..figure }
}

/// Adds the line from the liquid to the vapour, in the two parts into which a mixture's value cuts it.
pub fn add_lever(figure: &mut Figure, line: &Saturation, property: Property, value: f64) {
    let Some((liquid, vapour)) = line.liquid.get(property).zip(line.vapour.get(property)) else {
        return;
    };
    let t = line.temperature();
    let parts = [("Liquid", "f", liquid, "x", 1), ("Vapour", "g", vapour, "1 − x", 0)];
    for (phase, letter, end, share, ink) in parts {
        let ink = Ink::Palette(ink);
        // Only where the property is the sum of its phases' shares are the lengths those shares.
        if !figure.x.log && MAIN.contains(&property) {
            figure.add(Series { ink, ..Series::name_at(share, (end.midpoint(value), t)) });
        }
        figure.add(Series::new("Lever", Mark::Line(0), ink, vec![(end, t), (value, t)]));
        figure.add(Series::new(phase, Mark::Dots(0), Ink::Text, vec![(end, t)]).labelled(letter));
    }
}

pub fn phases(notation: Notation) -> Figure {
    let x = Axis::of(Temperature, notation).spanning(Extent::Fixed(TEMPERATURES.0, TEMPERATURES.1));
    let y =
        Axis::of(Pressure, notation).log(true).spanning(Extent::Fixed(PRESSURES.0, PRESSURES.1));
    let mut figure = Figure::new("phases", "The phases of water", x, y);
    let range = vec![
        (T_MIN, P_MIN),
        (T_MIN, P_MAX),
        (T_REGION_5, P_MAX),
        (T_REGION_5, P_MAX_REGION_5),
        (T_MAX, P_MAX_REGION_5),
        (T_MAX, P_MIN),
    ];
    figure.add(Series::new("Range of IF97", Mark::Line(1), Ink::Palette(0), range).scenery());
    figure.add(Series { ink: Ink::Palette(0), ..Series::name_at("Range of IF97", (850.0, 190.0)) });
    let boiling = curve(steps((T_TRIPLE, T_CRITICAL), 60), &|t| Some(region4::pressure(t)));
    for (name, points) in [
        ("Boiling", boiling),
        ("Melting", Curve::melting_line()),
        ("Sublimation", Curve::Sublimation.points(60).collect()),
    ] {
        figure.add(Series::new(name, Mark::Line(0), Ink::Text, points).scenery());
    }
    let critical = vec![(T_CRITICAL, P_CRITICAL)];
    let critical = Series::new("Critical point", Mark::Dots(0), Ink::Text, critical);
    figure.add(critical.labelled("Critical point").scenery());
    for (name, point) in
        [("Ice", (205.0, 3.0)), ("Liquid", (420.0, 30.0)), ("Vapour", (750.0, 0.005))]
    {
        figure.add(Series::name_at(name, point));
    }
    Figure { subject: "Water".to_owned(), names_lines: true, ..figure }
}

/// Whether the diagram of the phases would still be legible if it reached out to a T and p.
pub fn can_reach((t, p): (f64, f64)) -> bool {
    (0.0..2.0 * T_MAX).contains(&t) && (1e-15..1e6).contains(&p)
}

/// Widens the diagram of the phases, so that it has room around a T and p.
pub fn reach(figure: &mut Figure, (t, p): (f64, f64)) {
    figure.x.extent = Extent::Fixed(TEMPERATURES.0.min(0.7 * t), TEMPERATURES.1.max(1.1 * t));
    figure.y.extent = Extent::Fixed(PRESSURES.0.min(0.2 * p), PRESSURES.1.max(5.0 * p));
}
