//! Times IF97 beside the `seuif97` crate, on the same states in the same run.

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    native::main();
}

#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use seuif97::{OCP, OCV, OH, OS, OT, OU, OV, OW};
    use std::hint::black_box;
    use std::time::Instant;
    use steamlab::if97::{Region, State, solve};
    use steamlab::units::Property::*;

    const STATES: usize = 2000;
    const ROUNDS: usize = 60;

    /// T in K, p in MPa and h in kJ/kg.
    type Input = (f64, f64, f64);

    fn inputs(region: Region) -> Vec<Input> {
        let mut random = fastrand::Rng::with_seed(region as u64);
        let draw = || {
            let (t, p) = (273.15 + 2000.0 * random.f64(), 1e-3 * 1e5_f64.powf(random.f64()));
            let state = State::from_temperature_pressure(t, p)
                .ok()
                .filter(|state| state.region() == region)?;
            Some((t, p, state.get(Enthalpy)?))
        };
        std::iter::repeat_with(draw).flatten().take(STATES).collect()
    }

    fn nanoseconds(inputs: &[Input], run: impl Fn(Input) -> f64) -> f64 {
        let start = Instant::now();
        for &input in inputs {
            black_box(run(black_box(input)));
        }
        1e9 * start.elapsed().as_secs_f64() / inputs.len() as f64
    }

    /// The two take turns, and each keeps its best round, so that a busy machine favours neither.
    fn compare(
        task: &str,
        region: Region,
        ours: impl Fn(Input) -> f64,
        theirs: impl Fn(Input) -> f64,
    ) {
        let inputs = inputs(region);
        let (mut our_time, mut their_time) = (f64::MAX, f64::MAX);
        for _ in 0..ROUNDS {
            our_time = our_time.min(nanoseconds(&inputs, &ours));
            their_time = their_time.min(nanoseconds(&inputs, &theirs));
        }
        println!(
            "{task:<22}{:>7}{our_time:>14.0}{their_time:>13.0}{:>8.2}",
            region as u8,
            their_time / our_time
        );
    }

    pub fn main() {
        const REGIONS: [Region; 4] = [Region::One, Region::Two, Region::Three, Region::Five];
        println!(
            "{:<22}{:>7}{:>14}{:>13}{:>8}",
            "task", "region", "steamlab, ns", "seuif97, ns", "ratio"
        );
        for region in REGIONS {
            let ours = |(t, p, _)| {
                let seven = [
                    Volume,
                    InternalEnergy,
                    Enthalpy,
                    Entropy,
                    IsobaricHeatCapacity,
                    IsochoricHeatCapacity,
                    SpeedOfSound,
                ];
                State::from_temperature_pressure(t, p).map_or(0.0, |state| {
                    seven.iter().filter_map(|&property| state.get(property)).sum()
                })
            };
            let theirs = |(t, p, _): Input| {
                [OV, OU, OH, OS, OCP, OCV, OW]
                    .iter()
                    .map(|&id| seuif97::pt(p, t - 273.15, id))
                    .sum()
            };
            compare("seven from (T, p)", region, ours, theirs);
        }
        for region in REGIONS {
            let ours = |(_, p, h)| {
                solve((Pressure, p), (Enthalpy, h))
                    .ok()
                    .and_then(|states| states[0].get(Temperature))
                    .unwrap_or(0.0)
            };
            compare("T from (p, h)", region, ours, |(_, p, h)| seuif97::ph(p, h, OT));
        }
    }
}
