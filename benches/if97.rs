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
    use steamlab::units::Property::{self, *};

    const STATES: usize = 2000;
    const ROUNDS: usize = 60;

    /// T in K, p in MPa, h in kJ/kg and s in kJ/(kg·K).
    type Input = (f64, f64, f64, f64);

    fn inputs(region: Region) -> Vec<Input> {
        let mut random = fastrand::Rng::with_seed(region as u64);
        let draw = || {
            let (t, p) = (273.15 + 2000.0 * random.f64(), 1e-3 * 1e5_f64.powf(random.f64()));
            let state = State::from_temperature_pressure(t, p)
                .ok()
                .filter(|state| state.region() == region)?;
            Some((t, p, state.enthalpy(), state.entropy()))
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

    /// T and six more properties, from p and `given`. `other` is the one of h and s that is not given.
    fn our_state(p: f64, given: (Property, f64), other: Property) -> f64 {
        let wanted = [
            Temperature,
            Volume,
            InternalEnergy,
            other,
            IsobaricHeatCapacity,
            IsochoricHeatCapacity,
            SpeedOfSound,
        ];
        solve((Pressure, p), given)
            .map_or(0.0, |states| wanted.iter().filter_map(|&each| states[0].get(each)).sum())
    }

    /// The same from their T, in °C.
    fn their_state(p: f64, t: f64, other: i32) -> f64 {
        t + [OV, OU, other, OCP, OCV, OW].iter().map(|&id| seuif97::pt(p, t, id)).sum::<f64>()
    }

    pub fn main() {
        const REGIONS: [Region; 4] = [Region::One, Region::Two, Region::Three, Region::Five];
        println!(
            "{:<22}{:>7}{:>14}{:>13}{:>8}",
            "task", "region", "steamlab, ns", "seuif97, ns", "ratio"
        );
        for region in REGIONS {
            let ours = |(t, p, _, _)| {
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
            let theirs = |(t, p, _, _): Input| {
                [OV, OU, OH, OS, OCP, OCV, OW]
                    .iter()
                    .map(|&id| seuif97::pt(p, t - 273.15, id))
                    .sum()
            };
            compare("seven from (T, p)", region, ours, theirs);
        }
        for region in REGIONS {
            let ours = |(_, p, h, _)| our_state(p, (Enthalpy, h), Entropy);
            let theirs = |(_, p, h, _)| their_state(p, seuif97::ph(p, h, OT), OS);
            compare("seven from (p, h)", region, ours, theirs);
        }
        for region in REGIONS {
            let ours = |(_, p, _, s)| our_state(p, (Entropy, s), Enthalpy);
            let theirs = |(_, p, _, s)| their_state(p, seuif97::ps(p, s, OT), OH);
            compare("seven from (p, s)", region, ours, theirs);
        }
    }
}
