//! The formulas for a property, ranked by their error over a range.

use super::data_set::Mesh;
use super::statistics::Comparison;
use super::worst::Worst;
use super::{Catalogue, Model, ModelPhase, Observation, Range};
use crate::if97::Saturation;
use crate::numerics::order;
use crate::numerics::sampling::{log_steps, steps};
use crate::units::Property;

/// What a formula is wanted for.
#[derive(Clone, Copy, Debug)]
pub struct Need {
    pub property: Property,
    pub phase: ModelPhase,
    pub range: Range,
}

/// How a formula's stated range stands to the wanted one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coverage {
    Whole,
    Part,
    Nothing,
    Unstated,
}

#[derive(Clone, Debug)]
pub struct Candidate<'a> {
    pub model: &'a Model,
    pub property: Property,
    /// The mean of its errors at the need's points, in percent. `None` if it has a value at none.
    pub mean: Option<f64>,
    pub worst: Option<Worst>,
    pub coverage: Coverage,
    /// The characters of its spreadsheet formula, if it fits in one cell.
    pub length: Option<usize>,
}

impl Candidate<'_> {
    /// The size of its worst error in percent, if it has a value all over the range.
    pub fn bound(&self) -> Option<f64> {
        self.worst.filter(|worst| !worst.has_gaps).map(|worst| worst.percent.abs())
    }

    pub fn is_within(&self, percent: f64) -> bool {
        self.bound().is_some_and(|worst| worst <= percent)
    }
}

impl Need {
    /// The points of the mean error. Those at which a percentage means nothing are left out.
    pub fn observations(self) -> Vec<Observation> {
        let cells = if self.phase == ModelPhase::Saturation { 100 } else { 24 };
        let mesh = Mesh { phase: self.phase, range: self.range, cells, shift: 0.0 };
        let mut points = mesh.observations(self.property);
        points.extend(self.on_saturation(cells));
        points.retain(|point| point.value.abs() > self.property.near_zero());
        points
    }

    /// Where the range meets the saturation line, on which a formula is often at its worst.
    fn on_saturation(self, cells: usize) -> Vec<Observation> {
        let (Some(t), Some(p)) = (self.range.t, self.range.p) else { return Vec::new() };
        let lines = steps(t, cells)
            .map(Saturation::at_temperature)
            .chain(log_steps(p, cells).map(Saturation::at_pressure));
        let states = lines
            .flatten()
            .map(|line| if self.phase == ModelPhase::Liquid { line.liquid } else { line.vapour });
        states
            .filter(|state| self.range.contains(state.temperature(), state.pressure()))
            .filter_map(|state| Observation::of_state(&state, self.property))
            .collect()
    }

    /// Every short formula for this need, the most accurate first.
    pub fn rank<'a>(self, catalogue: &'a Catalogue, points: &[Observation]) -> Vec<Candidate<'a>> {
        let candidate = |model: &'a Model| {
            let range = model.range_for(self.property);
            let coverage =
                match points.iter().filter(|point| range.contains(point.t, point.p)).count() {
                    _ if range == Range::default() => Coverage::Unstated,
                    0 => Coverage::Nothing,
                    inside if inside == points.len() => Coverage::Whole,
                    _ => Coverage::Part,
                };
            let relation = model.relation(self.property)?;
            Some(Candidate {
                model,
                property: self.property,
                mean: Comparison::new(relation, points).summary().map(|error| error.mean),
                worst: Worst::over(relation, self.phase, self.range),
                coverage,
                length: relation.length(),
            })
        };
        let formulas =
            catalogue.serving(self.property, self.phase).filter(|model| model.is_formula());
        let mut candidates: Vec<Candidate> = formulas.filter_map(candidate).collect();
        let rank = |candidate: &Candidate| candidate.bound().unwrap_or(f64::INFINITY);
        order::sort_by_key(&mut candidates, rank);
        candidates
    }
}

/// The shortest formula whose worst error is within a percentage.
pub fn shortest_within<'a, 'b>(
    candidates: &'a [Candidate<'b>],
    percent: f64,
) -> Option<&'a Candidate<'b>> {
    let good = candidates
        .iter()
        .filter(|candidate| candidate.length.is_some() && candidate.is_within(percent));
    good.min_by_key(|candidate| candidate.length)
}
