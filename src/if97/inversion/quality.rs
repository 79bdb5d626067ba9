//! The search for x with v, u, h or s, along the line of that quality.

use super::{EXACT, NINE_DIGITS, PropertyValue, miss, scale, value_of};
use crate::if97::limits::{T_MIN, T_REGION_3};
use crate::if97::{Error, Saturation, State, T_CRITICAL, region4};
use crate::numerics::roots::{self, Sample};
use crate::numerics::sampling::{log_steps, steps};
use crate::units::Property;
use std::sync::LazyLock;

/// The saturation line on one side of 623.15 K, where it changes equations. The samples are close
/// enough to show every turn that a line of one quality takes.
struct Stretch {
    in_region_3: bool,
    samples: Vec<Saturation>,
}

static STRETCHES: LazyLock<[Stretch; 2]> = LazyLock::new(|| {
    // A sample just inside an end reveals a turn that is close to it.
    const INSIDE: f64 = 1e-5;
    let cold = steps((T_MIN + 1.0, 290.0), 8).chain(steps((295.0, T_REGION_3 - 1.0), 40));
    let cold =
        [T_MIN, T_MIN + INSIDE].into_iter().chain(cold).chain([T_REGION_3 - INSIDE, T_REGION_3]);
    let closing_in: Vec<f64> = log_steps((1e-6, 0.2), 50).collect();
    let gaps =
        steps((23.0, 5.0), 18).chain(steps((4.9, 0.3), 46)).chain(closing_in.into_iter().rev());
    let hot = [T_REGION_3, T_REGION_3 + INSIDE]
        .into_iter()
        .chain(gaps.chain([0.0]).map(|gap| T_CRITICAL - gap));
    [Stretch::new(false, cold.collect()), Stretch::new(true, hot.collect())]
});

impl Stretch {
    fn new(in_region_3: bool, temperatures: Vec<f64>) -> Self {
        let samples =
            temperatures.into_iter().map(|t| Saturation::at(t, region4::pressure(t), in_region_3));
        Self { in_region_3, samples: samples.collect() }
    }

    fn state(&self, t: f64, x: f64) -> State {
        Saturation::at(t, region4::pressure(t), self.in_region_3).mixture(x)
    }

    /// The value at each sample, with the turns that `matters` accepts moved to their exact place.
    fn knots(&self, x: f64, property: Property, matters: impl Fn(f64, f64) -> bool) -> Vec<Sample> {
        let sample = |line: &Saturation| {
            let liquid = value_of(&line.liquid, property);
            (line.liquid.fluid.t, liquid + x * (value_of(&line.vapour, property) - liquid))
        };
        let samples: Vec<Sample> = self.samples.iter().map(sample).collect();
        let mut knots = samples.clone();
        for (trio, knot) in samples.windows(3).zip(&mut knots[1..]) {
            let [before, after] = [trio[1].1 - trio[0].1, trio[2].1 - trio[1].1];
            // The samples are unevenly spaced, so how far a turn may reach follows from the slopes.
            let slopes =
                before.abs() / (trio[1].0 - trio[0].0) + after.abs() / (trio[2].0 - trio[1].0);
            if roots::straddles(before, after)
                && matters(trio[1].1, slopes * (trio[2].0 - trio[0].0))
            {
                let value = |t| value_of(&self.state(t, x), property);
                *knot = roots::turning_point(&value, trio[0].0, trio[2].0, after.signum());
            }
        }
        knots
    }

    fn states(&self, x: f64, input: PropertyValue) -> Vec<State> {
        let (property, wanted) = input;
        let knots = self.knots(x, property, |value, reach| (value - wanted).abs() <= 2.0 * reach);
        let relative = |value: f64| (value - wanted) / scale(input);
        let knots: Vec<Sample> = knots.into_iter().map(|(t, value)| (t, relative(value))).collect();
        let f = |t| relative(value_of(&self.state(t, x), property));
        // Beside the critical point rounding blurs the densities, so the next few floats are tried too.
        let sharpened = |t: f64| {
            let tries = if T_CRITICAL - t < 0.01 { 500 } else { 0 };
            let neighbours = std::iter::successors(Some(t), |t| Some(t.next_down())).take(tries);
            neighbours.into_iter().find(|&t| f(t).abs() <= EXACT).unwrap_or(t)
        };
        roots::all(&f, &knots, EXACT).into_iter().map(|t| self.state(sharpened(t), x)).collect()
    }
}

pub fn search(x: f64, input: PropertyValue) -> Result<Vec<State>, Error> {
    Error::check(Property::Quality, x, (0.0, 1.0), None)?;
    let [cold, hot] = &*STRETCHES;
    let mut states = cold.states(x, input);
    states.extend(hot.states(x, input));
    let distance = |state: &State| miss(state, input).abs();
    // In its last thousandth of a kelvin the dome closes in small jumps, and a jump looks like a root.
    if states.iter().any(|state| distance(state) <= EXACT) {
        states.retain(|state| T_CRITICAL - state.fluid.t > 1e-3 || distance(state) <= EXACT);
    }
    let [before, after] =
        [&cold.samples[cold.samples.len() - 1], &hot.samples[0]].map(|line| line.mixture(x));
    let is_in_gap = roots::straddles(miss(&before, input), miss(&after, input));
    if is_in_gap && !states.iter().any(|state| before.is_twin(state)) {
        states.push(if distance(&before) <= distance(&after) { before } else { after });
    }
    if !states.is_empty() {
        return Ok(states);
    }
    let landmarks = STRETCHES.iter().flat_map(|stretch| {
        stretch.knots(x, input.0, |_, _| true).into_iter().map(move |knot| (stretch, knot))
    });
    let mut range = (f64::MAX, f64::MIN);
    for (stretch, (t, value)) in landmarks {
        if (value - input.1).abs() <= NINE_DIGITS * scale(input) {
            return Ok(vec![stretch.state(t, x)]);
        }
        range = (range.0.min(value), range.1.max(value));
    }
    Err(Error::outside(input.0, input.1, range, Some((Property::Quality, x))))
}
