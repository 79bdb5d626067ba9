//! The isolines of a diagram that is zoomed in: more of them, and traced more finely.

use super::isolines::{self, Isoline};
use crate::if97::{State, solve};
use crate::numerals::format::round_to_digits;
use crate::numerics::sampling::steps;
use crate::processes::isolines::{LOWEST_PRESSURE, isoline};
use crate::processes::paths::subdivided;
use crate::units::Property::{self, Pressure, Quality, Volume};
use crate::units::notation::Notation;
use std::sync::{Mutex, PoisonError};

/// A family has at most about this many evenly spaced lines.
const MOST_LINES: f64 = 12.0;
/// No step of a line is longer than this share of the window.
const LONGEST_STEP: f64 = 0.04;
/// The families of one diagram, which are kept because dragging a state redraws them all.
const KEPT_FAMILIES: usize = 4;

/// Whether a property spans decades, and so has a logarithmic axis.
pub fn is_logarithmic(property: Property) -> bool {
    matches!(property, Pressure | Volume)
}

/// What is shown of one axis, in base units.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Span {
    property: Property,
    low: f64,
    high: f64,
}

impl Span {
    /// Where a state lies, from 0 at the low end to 1 at the high end.
    fn share(self, state: &State) -> f64 {
        let value = state.get(self.property).unwrap_or_default();
        if is_logarithmic(self.property) {
            (value / self.low).ln() / (self.high / self.low).ln()
        } else {
            (value - self.low) / (self.high - self.low)
        }
    }

    fn at(self, share: f64) -> (Property, f64) {
        if is_logarithmic(self.property) {
            (self.property, self.low * (self.high / self.low).powf(share))
        } else {
            (self.property, self.low + share * (self.high - self.low))
        }
    }

    fn is_valid(self) -> bool {
        let is_wide = self.high - self.low > 1e-7 * self.high.abs();
        is_wide && self.high.is_finite() && (self.low > 0.0 || !is_logarithmic(self.property))
    }
}

/// The part of a diagram that is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CloseUp([Span; 2]);

impl CloseUp {
    /// From the text of a chart's `zoom-<id>` key.
    pub fn read(zoom: &str, x: Property, y: Property) -> Option<Self> {
        let mut edges = zoom.split('_').map(|edge| edge.parse().ok());
        let mut span = |property| {
            Some(Span { property, low: edges.next()??, high: edges.next()?? })
                .filter(|span| span.is_valid())
        };
        Some(Self([span(x)?, span(y)?]))
    }

    /// A line of constant `held`, with more states where it passes through the window.
    pub fn refined(self, line: &[State], held: Property) -> Vec<State> {
        let is_coarse = |a: &State, b: &State, _| {
            let ends = self.0.map(|span| (span.share(a), span.share(b)));
            let length = |(a, b): (f64, f64)| (a - b).abs();
            // The line may bulge beyond the box around its ends.
            let is_near = |&(a, b): &(f64, f64)| {
                let reach = 0.5 * length((a, b));
                a.min(b) - reach < 1.0 && a.max(b) + reach > 0.0
            };
            ends.iter().all(is_near) && ends.into_iter().any(|ends| length(ends) > LONGEST_STEP)
        };
        subdivided(line, held, &is_coarse)
    }

    /// The lines of one property that suit the window.
    pub fn family(self, property: Property, notation: Notation) -> Vec<Isoline> {
        type Kept = ((CloseUp, Property, Notation), Vec<Isoline>);
        static KEPT: Mutex<Vec<Kept>> = Mutex::new(Vec::new());
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        let key = (self, property, notation);
        if let Some((_, family)) = kept.iter().find(|kept| kept.0 == key) {
            return family.clone();
        }
        let line = |value| (value, self.refined(&isoline(property, value, 40), property).into());
        let family: Vec<Isoline> = self.values(property, notation).into_iter().map(line).collect();
        kept.insert(0, (key, family.clone()));
        kept.truncate(KEPT_FAMILIES);
        family
    }

    /// Round values across the window, unless the usual ones are as close together.
    fn values(self, property: Property, notation: Notation) -> Vec<f64> {
        let usual = isolines::values(property, notation);
        let Some((low, high)) = self.range_of(property) else { return usual };
        let unit = notation.absolute().unit_of(property);
        let (from, to) = (unit.express(low), unit.express(high));
        let numbers = if is_logarithmic(property) && to > 10.0 * from {
            one_two_five(from, to)
        } else {
            evenly(from, to)
        };
        let is_edge = |value: f64| property == Quality && (value <= 0.0 || value >= 1.0);
        let values =
            numbers.into_iter().map(|number| unit.to_base_decimal(round_to_digits(number, 9)));
        let finer: Vec<f64> = values.filter(|&value| !is_edge(value)).collect();
        let shown = usual.iter().filter(|value| (low..=high).contains(value)).count();
        if finer.len() > shown { finer } else { usual }
    }

    /// The least and greatest values on a grid over the window.
    fn range_of(self, property: Property) -> Option<(f64, f64)> {
        let [x, y] = self.0;
        let shares = || steps((0.0, 1.0), 8);
        let points = shares().flat_map(|across| shares().map(move |up| (x.at(across), y.at(up))));
        let states = points.filter_map(|(x, y)| solve(x, y).ok()?.first().copied());
        let values = states
            .filter(|state| state.pressure() >= LOWEST_PRESSURE)
            .filter_map(|state| state.get(property));
        let (low, high) = values
            .fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        (low < high).then_some((low, high))
    }
}

/// The numbers that are 1, 2 or 5 times a power of ten.
fn one_two_five(from: f64, to: f64) -> Vec<f64> {
    let decades = from.log10().floor() as i32..=to.log10().floor() as i32;
    let numbers =
        decades.flat_map(|decade| [1.0, 2.0, 5.0].map(|digit| digit * 10f64.powi(decade)));
    numbers.filter(|number| (from..=to).contains(number)).collect()
}

/// The multiples of a round step. It stays large enough for six digits to tell the labels apart.
fn evenly(from: f64, to: f64) -> Vec<f64> {
    let least = ((to - from) / MOST_LINES).max(1e-5 * to.abs());
    let Some(&step) = one_two_five(least, 10.0 * least).first() else { return Vec::new() };
    ((from / step).ceil() as i64..=(to / step).floor() as i64)
        .map(|count| count as f64 * step)
        .collect()
}
