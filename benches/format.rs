//! Times our writing of numbers beside the standard library's, on the same values in the same run.

// The module is private to the library, and only one of its functions is timed.
#[allow(dead_code, unused_imports)]
#[path = "../src/numerals/format.rs"]
mod format;

use std::fmt::Write;
use std::hint::black_box;
use std::time::Instant;

const VALUES: usize = 100_000;
const ROUNDS: usize = 20;

fn nanoseconds(values: &[f64], write: impl Fn(&mut String, f64)) -> f64 {
    let mut out = String::with_capacity(24 * values.len());
    let start = Instant::now();
    values.iter().for_each(|&value| write(&mut out, black_box(value)));
    black_box(out);
    1e9 * start.elapsed().as_secs_f64() / values.len() as f64
}

fn main() {
    // From the volume of a liquid to the enthalpy of steam.
    let mut random = fastrand::Rng::with_seed(1);
    let values: Vec<f64> = (0..VALUES).map(|_| 1e-3 * 4e6_f64.powf(random.f64())).collect();
    println!("Digits  Steamlab, ns  write!, ns   Ratio");
    for digits in [6, 9] {
        let ours = |out: &mut String, value| format::push_plain(out, value, digits);
        // This is less work than ours, since it does not move the point.
        let theirs = |out: &mut String, value: f64| {
            let _ = write!(out, "{value:.*e}", digits - 1);
        };
        let (mut our_time, mut their_time) = (f64::MAX, f64::MAX);
        for _ in 0..ROUNDS {
            our_time = our_time.min(nanoseconds(&values, ours));
            their_time = their_time.min(nanoseconds(&values, theirs));
        }
        println!("{digits:>6}{our_time:>14.0}{their_time:>12.0}{:>8.1}", their_time / our_time);
    }
}
