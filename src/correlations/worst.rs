//! A formula's worst error over a range. That is a promise, so it is searched for and not sampled.

use super::statistics::percent_error;
use super::{Error, Model, ModelPhase, Observation, Range, Relation};
use crate::if97::limits::{P_MAX, P_MAX_REGION_5, T_MAX, T_MIN, T_REGION_3, T_REGION_5};
use crate::if97::regions::{boundary23_temperature, single_phase};
use crate::if97::{P_CRITICAL, Saturation, T_CRITICAL, region4};
use crate::numerics::peak::greatest;
use crate::numerics::sampling::steps;
use crate::units::Property;
use std::cell::Cell;

/// Where a range of pressures that is open below is taken to start, in MPa. That is about the triple point's.
const LOWEST_PRESSURE: f64 = 6e-4;

/// The latent heat falls to zero at the critical point, so that any formula's percent error grows
/// without bound there. The search over a whole range ends at this temperature, in K.
const HOTTEST_LATENT_HEAT: f64 = 643.15;

/// The largest error, in percent and with its sign.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Worst {
    pub percent: f64,
    pub at: Observation,
    /// Whether the formula has no value somewhere in the range. This is then the worst of the rest.
    pub has_gaps: bool,
}

struct Search<'a> {
    relation: &'a Relation,
    worst: Cell<Option<(f64, Observation)>>,
    has_gaps: Cell<bool>,
}

impl Worst {
    /// Where [`Self::in_range_of`] ends, if that is short of the model's range.
    pub fn cut_short(model: &Model, property: Property) -> Option<f64> {
        let goes_on = model.range_for(property).t.is_none_or(|t| t.1 > HOTTEST_LATENT_HEAT);
        (property == Property::LatentHeat && goes_on).then_some(HOTTEST_LATENT_HEAT)
    }

    /// Over all of a model's stated range that IF97 covers. Where no limit is stated, IF97's stands.
    pub fn in_range_of(model: &Model, property: Property) -> Option<Self> {
        let (relation, phase) = (model.relation(property)?, model.phase_for(property));
        // The tables take a liquid as saturated. Near 0 °C that is 100 % off, which would hide their coarseness.
        let phase = if model.is_tables() && phase == ModelPhase::Fluid {
            ModelPhase::Vapour
        } else {
            phase
        };
        let stated = model.range_for(property);
        let hottest = if phase.serves(ModelPhase::Vapour) { T_MAX } else { T_CRITICAL };
        let hottest = Self::cut_short(model, property).unwrap_or(hottest);
        let (low, high) = stated.t.map_or((T_MIN, hottest), |t| (t.0.max(T_MIN), t.1.min(hottest)));
        let (lowest, highest) = stated.p.unwrap_or((0.0, P_MAX));
        let lowest = if lowest > 0.0 { lowest } else { LOWEST_PRESSURE };
        let p = Some((lowest, highest.min(P_MAX)));
        let spans =
            stated.excluded.map_or(vec![(low, high)], |(from, to)| vec![(low, from), (to, high)]);
        let in_span = |t| Self::over(relation, phase, Range { t: Some(t), p, excluded: None });
        let found = spans.into_iter().filter_map(in_span);
        found.reduce(|a, b| {
            let larger = if a.percent.abs() < b.percent.abs() { b } else { a };
            Self { has_gaps: a.has_gaps || b.has_gaps, ..larger }
        })
    }

    /// Against IF97, over the part of a range that is in a phase. `None` if there is no error there.
    pub fn over(relation: &Relation, phase: ModelPhase, range: Range) -> Option<Self> {
        let search = Search::new(relation);
        let temperatures = range.t?;
        if phase == ModelPhase::Saturation {
            let observe = |t| Observation::of_if97(relation.property, t, 0.0);
            return Self::along_saturation(relation, temperatures, &observe);
        }
        let corners = [temperatures.0, temperatures.1, T_REGION_3]
            .map(|t| region4::pressure(t.min(T_CRITICAL)));
        let landmarks =
            corners.into_iter().chain(both_sides(P_MAX_REGION_5)).chain(closing_in(P_CRITICAL));
        let pressures = places(range.p?, landmarks.chain(ladder(1e-4, 1.6)));
        for side in
            [ModelPhase::Liquid, ModelPhase::Vapour].into_iter().filter(|&side| phase.serves(side))
        {
            greatest(&|p| search.along_isobar(side, p, temperatures), &pressures);
        }
        search.found()
    }

    /// Against what `observe` gives at each temperature of saturation.
    pub fn along_saturation(
        relation: &Relation,
        temperatures: (f64, f64),
        observe: &dyn Fn(f64) -> Option<Observation>,
    ) -> Option<Self> {
        let search = Search::new(relation);
        let landmarks = near_critical().chain(closing_in(T_MIN)).chain(ladder(T_MIN, 1.005));
        let error =
            |t| observe(t).and_then(|point| search.error_at(point, relation.at(point.t, point.p)));
        greatest(&error, &places(temperatures, landmarks));
        search.found()
    }
}

impl<'a> Search<'a> {
    fn new(relation: &'a Relation) -> Self {
        Self { relation, worst: Cell::new(None), has_gaps: Cell::new(false) }
    }

    fn found(&self) -> Option<Worst> {
        self.worst.get().map(|(percent, at)| Worst { percent, at, has_gaps: self.has_gaps.get() })
    }

    /// The size of the error of the formula's `value` at one point, which is kept if it is the worst so far.
    fn error_at(&self, point: Observation, value: Result<f64, Error>) -> Option<f64> {
        let property = self.relation.property;
        let point = Some(point).filter(|point| point.value.abs() > property.near_zero())?;
        let value = value.inspect_err(|_| self.has_gaps.set(true)).ok()?;
        let percent = percent_error(property, value, point.value)?;
        if self.worst.get().is_none_or(|(worst, _)| percent.abs() > worst.abs()) {
            self.worst.set(Some((percent, point)));
        }
        Some(percent.abs())
    }

    /// The size of the worst error at one pressure, up to the saturated state itself.
    fn along_isobar(&self, side: ModelPhase, p: f64, (low, high): (f64, f64)) -> Option<f64> {
        let line = Saturation::at_pressure(p).ok();
        let border =
            line.map_or(if p < P_CRITICAL { 0.0 } else { T_CRITICAL }, |line| line.temperature());
        let high = if p > P_MAX_REGION_5 { high.min(T_REGION_5) } else { high };
        let (span, saturated) = match side {
            ModelPhase::Liquid => ((low, high.min(border)), line.map(|line| line.liquid)),
            _ => ((low.max(border), high), line.map(|line| line.vapour)),
        };
        let error = |t| {
            let state = saturated
                .filter(|_| t == border)
                .or_else(|| single_phase(t, p).filter(|state| side.includes(state)))?;
            self.error_at(
                Observation::of_state(&state, self.relation.property)?,
                self.relation.at_state(&state),
            )
        };
        let mut landmarks: Vec<f64> =
            closing_in(T_MIN).chain(both_sides(T_REGION_5)).chain(ladder(T_MIN, 1.05)).collect();
        if p > region4::pressure(T_REGION_3) {
            landmarks.extend(near_critical().chain(both_sides(boundary23_temperature(p))));
        }
        (span.0 <= span.1).then(|| greatest(&error, &places(span, landmarks.into_iter())))?
    }
}

/// The ends of a span, a few even steps, and the landmarks inside it. These last are the same for
/// every span, so a wider one is looked at no less closely.
fn places((low, high): (f64, f64), landmarks: impl Iterator<Item = f64>) -> Vec<f64> {
    let inside = landmarks.filter(|place| (low..high).contains(place));
    let mut places: Vec<f64> = steps((low, high), 4).chain(inside).collect();
    places.sort_unstable_by(f64::total_cmp);
    places.dedup();
    places
}

/// Values that grow by a factor, to beyond any temperature and pressure of IF97.
fn ladder(first: f64, factor: f64) -> impl Iterator<Item = f64> {
    std::iter::successors(Some(first), move |last| Some(last * factor))
        .take_while(|&next| next < 2500.0)
}

/// Values ever closer to one at which the properties change fast, or pass through zero.
fn closing_in(centre: f64) -> impl Iterator<Item = f64> {
    let distances = ladder(3e-4, 2.0).take(17);
    distances.flat_map(move |distance| [centre - distance, centre + distance]).chain([centre])
}

/// IF97 jumps a little where it changes its equation.
fn both_sides(seam: f64) -> [f64; 2] {
    [seam * (1.0 - 1e-12), seam * (1.0 + 1e-12)]
}

fn near_critical() -> impl Iterator<Item = f64> {
    closing_in(T_CRITICAL).chain(both_sides(T_REGION_3))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::correlations::Catalogue;
    use crate::units::Property::LatentHeat;

    fn size(relation: &Relation, phase: ModelPhase, range: Range) -> f64 {
        match Worst::over(relation, phase, range) {
            Some(worst) if worst.has_gaps => f64::INFINITY,
            worst => worst.map_or(0.0, |worst| worst.percent.abs()),
        }
    }

    /// A span and a wider one. Many end at a limit, or close to the critical point.
    fn nested(
        random: &mut fastrand::Rng,
        (low, high): (f64, f64),
        critical: f64,
    ) -> [(f64, f64); 2] {
        let mut ends = [0; 4].map(|_| match random.usize(..8) {
            0 => low,
            1 => high,
            2 | 3 => (critical + (random.f64() - 0.5) * 10_f64.powi(random.i32(-1..2))).min(high),
            _ => low * (high / low).powf(random.f64()),
        });
        ends.sort_by(f64::total_cmp);
        [(ends[1], ends[2]), (ends[0], ends[3])]
    }

    #[test]
    fn a_wider_range_never_has_a_smaller_worst_error() {
        let mut random = fastrand::Rng::with_seed(33);
        for model in Catalogue::standard().models().iter().filter(|model| !model.is_standard()) {
            for relation in &model.relations {
                let phase = model.phase_for(relation.property);
                let hottest = if phase.serves(ModelPhase::Vapour) { 2273.15 } else { T_CRITICAL };
                for _ in 0..12 {
                    let t = nested(&mut random, (T_MIN, hottest), T_CRITICAL);
                    let p = nested(&mut random, (1e-3, 100.0), P_CRITICAL);
                    let ranges = [0, 1].map(|nth| Range {
                        t: Some(t[nth]),
                        p: Some(p[nth]),
                        excluded: None,
                    });
                    let [narrow, wide] = ranges.map(|range| size(relation, phase, range));
                    // A peak is found to about four digits.
                    assert!(
                        wide >= narrow * (1.0 - 1e-4),
                        "{} {relation:?}: {narrow} in {ranges:?}",
                        model.id
                    );
                }
            }
        }
    }

    /// IF97's latent heat falls to zero at the critical point in another way than DIPPR's.
    #[test]
    fn the_last_tenth_of_a_kelvin_counts() {
        let catalogue = Catalogue::standard();
        let relation = catalogue.get("dippr-106").unwrap().relation(LatentHeat).unwrap();
        let range = Range::of_temperature((T_MIN, T_CRITICAL));
        assert!(size(relation, ModelPhase::Saturation, range) > 33.0);
    }
}
