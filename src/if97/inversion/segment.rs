//! Isobars and isotherms, cut into the segments on which one smooth equation holds.

use super::{PropertyValue, miss};
use crate::if97::limits::*;
use crate::if97::region3::{self, Side};
use crate::if97::regions::*;
use crate::if97::{
    P_CRITICAL, Region, Saturation, State, T_CRITICAL, region1, region2, region4, region5,
};
use crate::numerics::roots;
use crate::units::Property;

#[derive(Clone, Copy, Debug)]
pub enum Line {
    Isobar(f64),
    Isotherm(f64),
}

/// A stretch of a line, traced by one parameter that runs over `span`.
pub struct Segment {
    line: Line,
    kind: Kind,
    pub span: (f64, f64),
}

enum Kind {
    /// A Gibbs equation, traced by T, or by ln p between the two pressures.
    Gibbs(fn(f64, f64) -> State, (f64, f64)),
    /// Region 3, traced by density, which stays well conditioned at the critical point. On an
    /// isobar the temperature is sought between the two given.
    Dense((f64, f64)),
    /// Traced by quality.
    Wet(Box<Saturation>),
}

impl Line {
    pub fn given(self) -> PropertyValue {
        match self {
            Self::Isobar(p) => (Property::Pressure, p),
            Self::Isotherm(t) => (Property::Temperature, t),
        }
    }

    /// All segments from the liquid end to the vapour end, each with its region.
    pub fn segments(self) -> impl Iterator<Item = (Region, Segment)> {
        STRETCHES.into_iter().filter_map(move |stretch| Some((stretch.0, self.segment(stretch)?)))
    }

    /// States for drawing the line, down to a pressure. Every corner is among them.
    pub fn trace(self, lowest_pressure: f64, steps: usize) -> Vec<State> {
        let states = self.segments().flat_map(|(_, segment)| {
            let (from, mut to) = segment.span;
            if let (Kind::Gibbs(..), Self::Isotherm(_)) = (&segment.kind, self) {
                to = to.max(lowest_pressure.ln()).min(from);
            }
            (0..=steps).map(move |i| segment.state(from + (to - from) * i as f64 / steps as f64))
        });
        states.collect()
    }

    /// The segments in one region.
    pub fn segments_in(self, region: Region) -> impl Iterator<Item = Segment> {
        STRETCHES.into_iter().filter(move |s| s.0 == region).filter_map(move |s| self.segment(s))
    }

    fn segment(self, (region, side): (Region, Side)) -> Option<Segment> {
        if region == Region::Four {
            let saturation = match self {
                Self::Isobar(p) if p < P_CRITICAL => Saturation::at_pressure(p).ok()?,
                Self::Isotherm(t) if t < T_CRITICAL => Saturation::at_temperature(t).ok()?,
                _ => return None,
            };
            return Some(Segment {
                line: self,
                kind: Kind::Wet(Box::new(saturation)),
                span: (0.0, 1.0),
            });
        }
        let (from, to) = match self {
            Self::Isobar(p) => temperatures(p, region, side)?,
            Self::Isotherm(t) => pressures(t, region, side)?,
        };
        let equation = match region {
            Region::One => region1::state,
            Region::Two => region2::state,
            Region::Five => region5::state,
            _ => {
                let density = |end| match self {
                    Self::Isobar(p) => 1.0 / region3::state(end, p, side).fluid.v,
                    Self::Isotherm(t) => 1.0 / region3::state(t, end, side).fluid.v,
                };
                return Some(Segment {
                    line: self,
                    kind: Kind::Dense((from, to)),
                    span: (density(from), density(to)),
                });
            }
        };
        let span = if matches!(self, Self::Isobar(_)) { (from, to) } else { (from.ln(), to.ln()) };
        Some(Segment { line: self, kind: Kind::Gibbs(equation, (from, to)), span })
    }
}

/// Above the critical point, the liquid side of region 3 is the whole of it.
const STRETCHES: [(Region, Side); 6] = [
    (Region::One, Side::Liquid),
    (Region::Three, Side::Liquid),
    (Region::Four, Side::Liquid),
    (Region::Three, Side::Vapour),
    (Region::Two, Side::Vapour),
    (Region::Five, Side::Vapour),
];

/// The temperatures between which an isobar crosses a region.
fn temperatures(p: f64, region: Region, side: Side) -> Option<(f64, f64)> {
    let (boils, dense) = (p >= region4::pressure(T_MIN), p >= region4::pressure(T_REGION_3));
    let boiling = || region4::temperature(p).max(T_MIN);
    let border = || boundary23_temperature(p).max(T_REGION_3);
    match (region, side) {
        (Region::One, _) if dense => Some((T_MIN, T_REGION_3)),
        (Region::One, _) if boils => Some((T_MIN, boiling())),
        (Region::Three, Side::Liquid) if p >= P_CRITICAL => Some((T_REGION_3, border())),
        (Region::Three, Side::Liquid) if dense => Some((T_REGION_3, boiling())),
        (Region::Three, Side::Vapour) if dense && p < P_CRITICAL => Some((boiling(), border())),
        (Region::Two, _) if dense => Some((border(), T_REGION_5)),
        (Region::Two, _) => Some((if boils { boiling() } else { T_MIN }, T_REGION_5)),
        (Region::Five, _) if p <= P_MAX_REGION_5 => Some((T_REGION_5, T_MAX)),
        _ => None,
    }
}

/// The pressures, high then low, between which an isotherm crosses a region.
fn pressures(t: f64, region: Region, side: Side) -> Option<(f64, f64)> {
    let (boiling, border) = (|| region4::pressure(t), || boundary23_pressure(t).min(P_MAX));
    // Both neighbours hold on a boundary, which a search across a region must reach.
    let dense = (T_REGION_3..T_REGION_3_END).contains(&t);
    match (region, side) {
        (Region::One, _) if t <= T_REGION_3 => Some((P_MAX, boiling())),
        (Region::Three, Side::Liquid) if dense && t >= T_CRITICAL => Some((P_MAX, border())),
        (Region::Three, Side::Liquid) if dense => Some((P_MAX, boiling())),
        (Region::Three, Side::Vapour) if dense && t < T_CRITICAL => Some((boiling(), border())),
        (Region::Two, _) if t <= T_REGION_3 => Some((boiling(), P_MIN)),
        (Region::Two, _) if t <= T_REGION_5 => Some((border(), P_MIN)),
        (Region::Five, _) if t >= T_REGION_5 => Some((P_MAX_REGION_5, P_MIN)),
        _ => None,
    }
}

impl Segment {
    pub fn state(&self, along: f64) -> State {
        match (&self.kind, self.line) {
            (Kind::Wet(saturation), _) => saturation.mixture(along),
            (Kind::Gibbs(equation, _), Line::Isobar(p)) => equation(along, p),
            (Kind::Gibbs(equation, (high, low)), Line::Isotherm(t)) => {
                equation(t, along.exp().min(*high).max(*low))
            }
            (Kind::Dense((high, low)), Line::Isotherm(t)) => {
                let state = region3::at_density(t, along);
                state.with_pressure(state.fluid.p.min(*high).max(*low))
            }
            (&Kind::Dense((cold, hot)), Line::Isobar(p)) => {
                let share = (along - self.span.0) / (self.span.1 - self.span.0);
                let guess = cold + share.max(0.0) * (hot - cold);
                region3::on_isochore(along, p, guess, (cold, hot)).with_pressure(p)
            }
        }
    }

    /// The state closest to an input that is monotone along the segment.
    pub fn nearest(&self, input: PropertyValue) -> State {
        self.state(roots::brent_in(&|along| miss(&self.state(along), input), self.span))
    }
}
