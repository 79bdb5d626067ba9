//! The observed values that a model is measured against.

use super::range::celsius;
use super::{ModelPhase, Range};
use crate::if97::regions::single_phase;
use crate::if97::{Saturation, State};
use crate::numerics::sampling::{log_steps, steps};
use crate::units::Property;
use crate::units::unit::CELSIUS;
use std::sync::Arc;

/// A property's value at one state, in base units.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Observation {
    /// The temperature, in K.
    pub t: f64,
    /// The pressure, in MPa.
    pub p: f64,
    /// What was observed there.
    pub value: f64,
    /// What a source says its formula gives there.
    pub printed: Option<f64>,
}

impl Observation {
    /// Stands for the pressure of data that give none, for a formula that has none.
    pub(crate) const NO_PRESSURE: f64 = 0.0;

    pub(crate) fn has_pressure(&self) -> bool {
        self.p != Self::NO_PRESSURE
    }

    /// A value at a temperature in K and a pressure in MPa.
    pub fn new(t: f64, p: f64, value: f64) -> Self {
        Self { t, p, value, printed: None }
    }

    pub(crate) fn of_state(state: &State, property: Property) -> Option<Self> {
        Some(Self {
            t: state.temperature(),
            p: state.pressure(),
            value: state.get(property)?,
            printed: None,
        })
    }

    /// IF97's value at (T, p), or for a property of saturation at T alone. `None` outside IF97.
    pub fn of_if97(property: Property, t: f64, p: f64) -> Option<Self> {
        if !property.is_saturation() {
            return Self::of_state(&single_phase(t, p)?, property);
        }
        let saturation = Saturation::at_temperature(t).ok()?;
        Some(Self {
            t,
            p: saturation.liquid.pressure(),
            value: saturation.get(property)?,
            printed: None,
        })
    }
}

type Observe = dyn Fn(Property) -> Vec<Observation> + Send + Sync;

/// A band of temperatures, from some pressure up.
#[derive(Clone, Copy)]
pub struct Gap {
    pub temperatures: (f64, f64),
    pub lowest_pressure: f64,
}

#[derive(Clone)]
pub struct DataSet {
    /// The name used in links.
    pub id: &'static str,
    pub label: String,
    /// What a legend calls its values.
    pub observer: &'static str,
    /// The states amid its points that it leaves out.
    pub gap: Option<Gap>,
    observe: Arc<Observe>,
}

impl std::fmt::Debug for DataSet {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.label)
    }
}

impl DataSet {
    pub fn new(
        id: &'static str,
        label: &str,
        observer: &'static str,
        observe: Arc<Observe>,
    ) -> Self {
        Self { id, label: label.to_owned(), observer, gap: None, observe }
    }

    pub fn observations(&self, property: Property) -> Vec<Observation> {
        (self.observe)(property)
    }

    /// IF97 along the saturation line, every `step` K. A property of one phase is the liquid's.
    pub fn saturation_line(span: (f64, f64), step: f64) -> Self {
        let observe = move |property: Property| {
            let observation = |t| {
                if property.is_saturation() {
                    Observation::of_if97(property, t, 0.0)
                } else {
                    Observation::of_state(&Saturation::at_temperature(t).ok()?.liquid, property)
                }
            };
            every(span, step).filter_map(observation).collect()
        };
        Self::new("if97", &format!("IF97 every {step} K"), "IF97", Arc::new(observe))
    }

    /// IF97 along an isobar, every kelvin.
    pub fn isobar(p: f64, span: (f64, f64)) -> Self {
        let observe = move |property| {
            every(span, 1.0).filter_map(|t| Observation::of_if97(property, t, p)).collect()
        };
        Self::new("if97", &format!("IF97 every 1 K at {p} MPa"), "IF97", Arc::new(observe))
    }

    /// IF97 on the layout of the usual textbook table of compressed liquid.
    pub fn compressed_grid() -> Self {
        let observe = |property| {
            let isobar =
                |p| every(celsius(20.0, 340.0), 20.0).filter_map(move |t| single_phase(t, p));
            let states = [5.0, 10.0, 15.0, 20.0, 30.0, 50.0].into_iter().flat_map(isobar);
            let liquid = states.filter(|state| !state.is_vapour());
            liquid.filter_map(|state| Observation::of_state(&state, property)).collect()
        };
        Self::new("grid", "IF97 on a textbook grid", "IF97", Arc::new(observe))
    }

    /// IF97 on the layout of the usual textbook table of superheated steam.
    pub fn superheated_grid() -> Self {
        let observe = |property| {
            grid_states().filter_map(|state| Observation::of_state(&state, property)).collect()
        };
        let gap = Some(Gap { temperatures: celsius(354.75, 425.0), lowest_pressure: 17.5 });
        Self { gap, ..Self::new("grid", "IF97 on a textbook grid", "IF97", Arc::new(observe)) }
    }

    /// IF97 on an even mesh over a range.
    pub fn mesh(phase: ModelPhase, range: Range) -> Self {
        let mesh = Mesh { phase, range, cells: 20, shift: 0.0 };
        let observe = move |property| mesh.observations(property);
        Self::new("if97", "IF97 over the range", "IF97", Arc::new(observe))
    }

    /// The observations inside a range, under the same name.
    pub fn within(&self, range: Range) -> Self {
        self.subset(self.id, &self.label, Arc::new(move |point| range.contains(point.t, point.p)))
    }

    /// The observations that `keep` accepts.
    pub fn subset(
        &self,
        id: &'static str,
        label: &str,
        keep: Arc<dyn Fn(&Observation) -> bool + Send + Sync>,
    ) -> Self {
        let whole = self.clone();
        let observe = move |property| {
            whole.observations(property).into_iter().filter(|point| keep(point)).collect()
        };
        Self { gap: self.gap, ..Self::new(id, label, self.observer, Arc::new(observe)) }
    }
}

fn every((from, to): (f64, f64), step: f64) -> impl Iterator<Item = f64> {
    (0..=((to - from) / step + 1e-9) as usize).map(move |i| (from + step * i as f64).min(to))
}

/// States that are evenly spaced in T and in log p, within one phase.
#[derive(Clone, Copy)]
pub struct Mesh {
    pub phase: ModelPhase,
    pub range: Range,
    /// Along each side. The saturation line gets four times as many.
    pub cells: usize,
    /// The share of a cell by which the points are moved off the corners.
    pub shift: f64,
}

impl Mesh {
    pub fn observations(self, property: Property) -> Vec<Observation> {
        let Some(temperatures) = self.range.t else { return Vec::new() };
        if self.phase == ModelPhase::Saturation {
            let line = self.shifted(steps(temperatures, 4 * self.cells).collect());
            return line
                .into_iter()
                .filter_map(|t| Observation::of_if97(property, t, 0.0))
                .collect();
        }
        let ts = self.shifted(steps(temperatures, self.cells).collect());
        let ps = self.shifted(log_steps(self.range.p.unwrap_or((1.0, 1.0)), self.cells).collect());
        ps.iter()
            .flat_map(|&p| ts.iter().filter_map(move |&t| single_phase(t, p)))
            .filter(|state| {
                self.phase.includes(state)
                    && self.range.contains(state.temperature(), state.pressure())
            })
            .filter_map(|state| Observation::of_state(&state, property))
            .collect()
    }

    fn shifted(self, values: Vec<f64>) -> Vec<f64> {
        if self.shift == 0.0 {
            return values;
        }
        values.windows(2).map(|pair| pair[0] + self.shift * (pair[1] - pair[0])).collect()
    }
}

/// The rows of a small built-in CSV file, without its header.
pub fn rows(file: &'static str) -> impl Iterator<Item = Vec<&'static str>> {
    file.lines().skip(1).map(|line| line.split(',').collect())
}

/// Al-Hamdi does not list his 523 points. This is the textbook layout less 354.75 to 425 °C at
/// 17.5 MPa and above, which comes to that count. Five of them lie outside IF97.
fn grid_states() -> impl Iterator<Item = State> {
    rows(include_str!("data/superheated-grid.csv")).flat_map(|row| {
        let p: f64 = row[0].parse().unwrap_or_default();
        row[1].split(' ').filter_map(move |t| match t.parse() {
            Ok(t) => single_phase(CELSIUS.to_base_decimal(t), p),
            Err(_) => Some(Saturation::at_pressure(p).ok()?.vapour),
        })
    })
}
