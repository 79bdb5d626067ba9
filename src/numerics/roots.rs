//! Roots and turning points of a function of one variable, without derivatives.

/// An argument and the function's value there.
pub type Sample = (f64, f64);

/// Far more than Brent's method takes on a continuous function.
const MAX_STEPS: usize = 200;

pub fn straddles(a: f64, b: f64) -> bool {
    (a < 0.0 && b > 0.0) || (a > 0.0 && b < 0.0)
}

/// The root between two points, to rounding, by Brent's method. If they do not straddle zero, the
/// one that comes closer.
pub fn brent(f: &dyn Fn(f64) -> f64, (mut a, mut fa): Sample, (mut b, mut fb): Sample) -> f64 {
    if !straddles(fa, fb) {
        return if fa.abs() <= fb.abs() { a } else { b };
    }
    let (mut c, mut fc) = (a, fa);
    let (mut step, mut previous) = (b - a, b - a);
    for _ in 0..MAX_STEPS {
        if !straddles(fb, fc) {
            (c, fc, step, previous) = (a, fa, b - a, b - a);
        }
        if fc.abs() < fb.abs() {
            (a, fa, b, fb, c, fc) = (b, fb, c, fc, b, fb);
        }
        let (tolerance, half) = (2.0 * f64::EPSILON * b.abs() + 1e-19, 0.5 * (c - b));
        if half.abs() <= tolerance || fb == 0.0 {
            break;
        }
        let secant = fb * (b - a) / (fa - fb);
        // Inverse quadratic interpolation, written as a correction to the secant step.
        let curved = || secant + fb * fa / (fc - fb) * ((c - a) / (fc - fa) - (a - b) / (fa - fb));
        let guess = if a == c { secant } else { curved() };
        let useful = previous.abs() >= tolerance && fa.abs() > fb.abs();
        let safe = (0.0..1.5).contains(&(guess / half)) && guess.abs() < 0.5 * previous.abs();
        (previous, step) = if useful && safe { (step, guess) } else { (half, half) };
        (a, fa) = (b, fb);
        b += if step.abs() > tolerance { step } else { tolerance.copysign(half) };
        fb = f(b);
    }
    b
}

/// [`brent`] over an interval.
pub fn brent_in(f: &dyn Fn(f64) -> f64, (low, high): (f64, f64)) -> f64 {
    brent(f, (low, f(low)), (high, f(high)))
}

/// The last place where a test holds, on the way from one where it does to one where it does not. It is
/// found to a billionth of that way.
pub fn last_where(holds: &dyn Fn(f64) -> bool, mut inside: f64, mut outside: f64) -> f64 {
    for _ in 0..30 {
        let middle = 0.5 * (inside + outside);
        *(if holds(middle) { &mut inside } else { &mut outside }) = middle;
    }
    inside
}

/// The ends of an interval and the turning points inside it: between neighbours `f` is monotone.
pub fn knots(f: &dyn Fn(f64) -> f64, (low, high): (f64, f64)) -> Vec<Sample> {
    // The samples just inside the ends reveal a turn that is close to one.
    const SHARES: [f64; 11] = [0.0, 1e-7, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 1.0 - 1e-7, 1.0];
    let samples = SHARES.map(|share| {
        let x = if share == 1.0 { high } else { low + share * (high - low) };
        (x, f(x))
    });
    let mut knots = vec![samples[0]];
    knots.extend(turning_points(f, &samples));
    knots.push(samples[SHARES.len() - 1]);
    knots
}

/// The turning point wherever a row of samples changes its direction.
pub fn turning_points(f: &dyn Fn(f64) -> f64, samples: &[Sample]) -> impl Iterator<Item = Sample> {
    samples.windows(3).filter_map(move |trio| {
        let (before, after) = (trio[1].1 - trio[0].1, trio[2].1 - trio[1].1);
        straddles(before, after).then(|| turning_point(f, trio[0].0, trio[2].0, after.signum()))
    })
}

/// The least value of `sign`·f, by golden section. The value converges twice as fast as its place.
pub fn turning_point(f: &dyn Fn(f64) -> f64, mut a: f64, mut b: f64, sign: f64) -> Sample {
    const GOLDEN: f64 = 0.618_033_988_749_895;
    let mut best = a + GOLDEN * (b - a);
    let mut least = f(best);
    for _ in 0..40 {
        let x = a + GOLDEN * (best - a);
        let value = f(x);
        if sign * value < sign * least {
            (b, best, least) = (best, x, value);
        } else {
            (a, b) = (b, x);
        }
    }
    (best, least)
}

/// Every root between monotone `knots`. A knot within `tolerance` of zero counts too, unless the
/// function crosses zero beside it.
pub fn all(f: &dyn Fn(f64) -> f64, knots: &[Sample], tolerance: f64) -> Vec<f64> {
    let crosses = |i: usize| i + 1 < knots.len() && straddles(knots[i].1, knots[i + 1].1);
    let mut roots = Vec::new();
    for (i, &(x, value)) in knots.iter().enumerate() {
        if crosses(i) {
            roots.push(brent(f, knots[i], knots[i + 1]));
        } else if value.abs() <= tolerance && !(i > 0 && crosses(i - 1)) {
            roots.push(x);
        }
    }
    roots
}

/// The root that lies close to `start`, by the secant method. `None` if it does not settle there.
pub fn near(f: &dyn Fn(f64) -> Option<f64>, start: f64) -> Option<f64> {
    const MOST_STEPS: usize = 12;
    let size = if start == 0.0 { 1.0 } else { start.abs() };
    let (mut before, mut x) = ((start, f(start)?), start - 1e-4 * size);
    for _ in 0..MOST_STEPS {
        let y = f(x)?;
        let step = y * (x - before.0) / (y - before.1);
        if step.abs() <= 1e-7 * size {
            return Some(x - step);
        }
        (before, x) = ((x, y), Some(x - step).filter(|next| next.is_finite())?);
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn converges_to_rounding_in_few_steps() {
        let calls = std::cell::Cell::new(0);
        let root = brent_in(
            &|x| {
                calls.set(calls.get() + 1);
                x.exp() - 2.0
            },
            (0.0, 3.0),
        );
        assert!((root - std::f64::consts::LN_2).abs() < 1e-15);
        assert!(calls.get() <= 13, "{} calls", calls.get());
    }

    #[test]
    fn finds_two_close_roots_and_a_double_one() {
        let close = |x: f64| (x - 0.42) * (x - 0.4201);
        let roots = all(&close, &knots(&close, (0.0, 1.0)), 0.0);
        assert!((roots[0] - 0.42).abs() < 1e-12 && (roots[1] - 0.4201).abs() < 1e-12);
        let double = |x: f64| (x - 0.42).powi(2);
        assert_eq!(all(&double, &knots(&double, (0.0, 1.0)), 1e-14).len(), 1);
    }
}
