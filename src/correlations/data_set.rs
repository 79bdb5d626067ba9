//! The observed values that a model is measured against.

use crate::if97::regions::single_phase;
use crate::if97::{Saturation, State};
use crate::units::Property;
use crate::units::unit::CELSIUS;
use std::sync::Arc;

/// In base units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub t: f64,
    pub p: f64,
    pub value: f64,
    /// What the source says its formula gives here.
    pub printed: Option<f64>,
}

impl Observation {
    pub fn of_state(state: &State, property: Property) -> Option<Self> {
        Some(Self { t: state.t, p: state.p, value: state.get(property)?, printed: None })
    }

    /// IF97 at saturation, or at (T, p), as the property requires.
    pub fn of_if97(property: Property, t: f64, p: f64) -> Option<Self> {
        if !property.is_saturation() {
            return Self::of_state(&single_phase(t, p)?, property);
        }
        let saturation = Saturation::at_temperature(t).ok()?;
        Some(Self { t, p: saturation.liquid.p, value: saturation.get(property)?, printed: None })
    }
}

type Observe = dyn Fn(Property) -> Vec<Observation> + Send + Sync;

#[derive(Clone)]
pub struct DataSet {
    /// The name used in links.
    pub id: &'static str,
    pub label: String,
    /// What a legend calls its values.
    pub observer: &'static str,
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
        Self { id, label: label.to_owned(), observer, observe }
    }

    pub fn observations(&self, property: Property) -> Vec<Observation> {
        (self.observe)(property)
    }

    /// IF97 along the saturation line, every `step` K.
    pub fn saturation_line((from, to): (f64, f64), step: f64) -> Self {
        let observe = move |property| {
            let temperatures = (0..=((to - from) / step + 1e-9) as usize)
                .map(|i| (from + step * i as f64).min(to));
            temperatures.filter_map(|t| Observation::of_if97(property, t, 0.0)).collect()
        };
        Self::new("if97", &format!("IF97 every {step} K"), "IF97", Arc::new(observe))
    }

    /// IF97 on the layout of the usual textbook table of superheated steam.
    pub fn superheated_grid() -> Self {
        let observe = |property| {
            grid_states().filter_map(|state| Observation::of_state(&state, property)).collect()
        };
        Self::new("grid", "IF97 on a textbook grid", "IF97", Arc::new(observe))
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
        Self::new(id, label, self.observer, Arc::new(observe))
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
