//! The search for (s, h) and (v, u) in wet steam, along T.

use super::{EXACT, PropertyValue, excess, miss, value_of, without_rounding};
use crate::if97::limits::{T_MIN, T_REGION_3};
use crate::if97::{Saturation, State, T_CRITICAL, region4};
use crate::numerics::roots;
use crate::units::Property;

/// One of the two parts of the dome, with the inputs.
pub struct Dome {
    in_region_3: bool,
    held: PropertyValue,
    sought: PropertyValue,
    span: (f64, f64),
}

impl Dome {
    pub fn new(in_region_3: bool, held: PropertyValue, sought: PropertyValue) -> Self {
        let span = if in_region_3 { (T_REGION_3, T_CRITICAL) } else { (T_MIN, T_REGION_3) };
        Self { in_region_3, held, sought, span }
    }

    /// Saturation, and the quality that meets the held input there, even past 0 and 1.
    fn at(&self, t: f64) -> (Saturation, Option<f64>) {
        let line = Saturation::at(t, region4::pressure(t), self.in_region_3);
        let (liquid, vapour) =
            (value_of(&line.liquid, self.held.0), value_of(&line.vapour, self.held.0));
        (line, (vapour > liquid).then(|| (self.held.1 - liquid) / (vapour - liquid)))
    }

    /// By the lever rule, with x no less than `least`. Below x = 0 it turns, and can have two roots.
    fn excess(&self, t: f64, least: f64) -> f64 {
        let (line, quality) = self.at(t);
        let (liquid, vapour) = (miss(&line.liquid, self.sought), miss(&line.vapour, self.sought));
        quality.map_or_else(
            || excess(&line.liquid, self.held, self.sought),
            |x| liquid + x.max(least) * (vapour - liquid),
        )
    }

    fn mixture(&self, t: f64) -> State {
        let (line, quality) = self.at(t);
        line.mixture(quality.unwrap_or(0.0))
    }

    /// The answer, if it is well inside the dome.
    pub fn direct(&self) -> State {
        // At the critical point itself the lever has no length.
        let span = (self.span.0, self.span.1.min(T_CRITICAL - 0.01));
        self.mixture(roots::brent_in(&|t| without_rounding(self.excess(t, 0.0)), span))
    }

    pub fn candidates(&self) -> Vec<State> {
        let f = |t| self.excess(t, f64::MIN);
        let mut places = roots::all(&f, &roots::knots(&f, self.span), EXACT);
        places.extend([self.span.0, self.span.1]);
        let mut states: Vec<State> = places.into_iter().map(|t| self.mixture(t)).collect();
        if self.held.0 == Property::Entropy {
            // Beside the turn a root is blurred by rounding, so the saturated liquid is tried by itself.
            let liquid = |t| self.at(t).0.liquid;
            states.push(liquid(roots::brent_in(&|t| miss(&liquid(t), self.held), self.span)));
        }
        states
    }
}
