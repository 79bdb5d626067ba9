//! A short cut for (p, h) and (p, s), on which every process leans: Newton's method from a rough
//! guess, on the basic equations. Near a border it gives up, and the search along the line decides.

use super::{PropertyValue, is_interior, newton, value_of};
use crate::fluid::series::Derivatives;
use crate::if97::limits::{P_MAX_REGION_5, T_MAX, T_MIN, T_REGION_3, T_REGION_3_END, T_REGION_5};
use crate::if97::regions::{boundary23_pressure, boundary23_temperature};
use crate::if97::{
    P_CRITICAL, R, RHO_CRITICAL, Saturation, State, T_CRITICAL, region1, region2, region4, region5,
};
use crate::units::Property::{Enthalpy, Pressure};

const MAX_STEPS: usize = 10;
/// After a step this small, relative to T, the next would be lost in rounding.
const LAST_STEP: f64 = 1e-8;
/// Within this many kelvin of a border, two equations may both have the value, or neither.
const MARGIN: f64 = 0.2;

/// `input` is an enthalpy or an entropy.
pub fn solve(p: f64, input: PropertyValue) -> Option<State> {
    let is_dense = p >= region4::pressure(T_REGION_3);
    let (hottest_liquid, coldest_vapour) = if is_dense {
        (T_REGION_3, boundary23_temperature(p))
    } else {
        let boiling = region4::temperature(p.max(region4::pressure(T_MIN)));
        (boiling, boiling)
    };
    let (as_liquid, as_vapour) = (liquid_guess(p, input), vapour_guess(p, input));
    let liquid = || {
        let t = temperature(region1::gamma, p, input, as_liquid, (T_MIN, hottest_liquid))?;
        Some(region1::state(t, p))
    };
    let vapour = || {
        let t = temperature(region2::gamma, p, input, as_vapour, (coldest_vapour, T_REGION_5))?;
        Some(region2::state(t, p))
    };
    let hot = || {
        let t = temperature(region5::gamma, p, input, as_vapour, (T_REGION_5, T_MAX))?;
        (p <= P_MAX_REGION_5).then(|| region5::state(t, p))
    };
    let between = || wet(p, input).or_else(|| is_dense.then(|| dense(p, input)).flatten());
    // The guesses only choose the order of the attempts.
    if as_liquid < hottest_liquid {
        liquid().or_else(between)
    } else if as_vapour > T_REGION_5 {
        hot().or_else(vapour)
    } else if as_vapour > coldest_vapour {
        vapour().or_else(between)
    } else {
        between().or_else(vapour).or_else(liquid)
    }
}

/// For a liquid of constant cp and v.
fn liquid_guess(p: f64, (property, value): PropertyValue) -> f64 {
    const CP: f64 = 4.2;
    if property == Enthalpy { T_MIN + (value - 0.7 * p) / CP } else { T_MIN * (value / CP).exp() }
}

/// For an ideal gas of constant cp, counted from 600 K and 1 MPa.
fn vapour_guess(p: f64, (property, value): PropertyValue) -> f64 {
    const CP: f64 = 2.05;
    if property == Enthalpy {
        600.0 + (value - 3129.0) / CP
    } else {
        600.0 * ((value - 7.245 + R * p.ln()) / CP).exp()
    }
}

/// The temperature at which a Gibbs equation has the value, if that is well inside a span.
fn temperature(
    gamma: impl Fn(f64, f64) -> Derivatives,
    p: f64,
    (property, value): PropertyValue,
    guess: f64,
    (coldest, hottest): (f64, f64),
) -> Option<f64> {
    let confined = |t: f64| t.max(coldest + MARGIN).min(hottest - MARGIN);
    let mut t = confined(guess);
    for _ in 0..MAX_STEPS {
        // These are h/RT, s/R and cp/R.
        let Derivatives { f, y, yy, .. } = gamma(t, p);
        let miss = if property == Enthalpy { y - value / (R * t) } else { y - f - value / R };
        let step = miss / yy;
        let next = t * (1.0 + step);
        if step.abs() < LAST_STEP {
            return (confined(next) == next).then_some(next);
        }
        t = Some(confined(next)).filter(|&next| next != t)?;
    }
    None
}

fn wet(p: f64, (property, value): PropertyValue) -> Option<State> {
    let line = Saturation::at_pressure(p).ok().filter(|_| p < P_CRITICAL)?;
    let [liquid, vapour] = [line.liquid, line.vapour].map(|edge| value_of(&edge, property));
    Some(line.mixture((value - liquid) / (vapour - liquid))).filter(is_interior)
}

/// A single phase in region 3.
fn dense(p: f64, input: PropertyValue) -> Option<State> {
    let state = newton::dense((Pressure, p), input)?.with_pressure(p);
    let (t, is_liquid) = (state.fluid.t, state.fluid.v * RHO_CRITICAL < 1.0);
    let is_in_region = (T_REGION_3..T_REGION_3_END).contains(&t) && p > boundary23_pressure(t);
    // The equation also has metastable and unstable states under the dome.
    let is_stable = state.fluid.single_phase?.dp_drho > 0.0
        && (t >= T_CRITICAL || is_liquid == (p > region4::pressure(t)));
    (is_in_region && is_stable && is_interior(&state)).then_some(state)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::if97::inversion::{Line, line, miss};
    use crate::units::Property::Entropy;

    #[test]
    fn nearly_always_answers_and_then_agrees_with_the_search_along_the_line() {
        let mut random = fastrand::Rng::with_seed(22);
        let (mut found, mut missed) = (0, 0);
        for round in 0..20_000 {
            // Every other pressure is one of region 3.
            let p = if round % 2 == 0 {
                1e-4 * 1e6_f64.powf(random.f64())
            } else {
                16.0 + 84.0 * random.f64().powi(3)
            };
            for input in [(Enthalpy, 7500.0 * random.f64()), (Entropy, 13.0 * random.f64())] {
                match (solve(p, input), line::search(Line::Isobar(p), input)) {
                    (Some(state), searched) => {
                        let [same] = searched.unwrap()[..] else { panic!("{p} {input:?}") };
                        assert_eq!(state.region, same.region, "{p} {input:?}");
                        assert!(state.is_within(&same, 1e-11, 1e-9), "{p} {input:?}");
                        assert!(miss(&state, input).abs() < 1e-10, "{p} {input:?}");
                        found += 1;
                    }
                    (None, searched) => missed += usize::from(searched.is_ok()),
                }
            }
        }
        assert!(missed * 50 < found, "{missed} missed, {found} found");
    }
}
