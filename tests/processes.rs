//! Devices, closed systems and cycles keep the first and second laws, on seeded random inputs.
//! The worksheets' tests hold the worked cases.

mod common;

use common::{assert_close, assert_prints, at, between, log_between, reference};
use fastrand::Rng;
use steamlab::if97::{Saturation, State, solve};
use steamlab::processes::*;
use steamlab::units::Property::{self, *};

const BALANCE: f64 = 1e-9;

fn steam(random: &mut Rng) -> State {
    at(between(random, 680.0, 1000.0), log_between(random, 0.5, 30.0))
}

fn water(random: &mut Rng) -> State {
    let line = Saturation::at_pressure(log_between(random, 0.005, 15.0)).unwrap();
    match random.u8(..3) {
        0 => at(between(random, 285.0, line.temperature() - 1.0), line.pressure()),
        1 => line.with_quality(random.f64()).unwrap(),
        _ => at(line.temperature() + between(random, 20.0, 300.0), line.pressure()),
    }
}

#[track_caller]
fn assert_no_entropy_lost(before: f64, after: f64) {
    assert!(after >= before - BALANCE, "{before} became {after}");
}

#[test]
fn flow_exergy_of_steam() {
    assert_prints(
        flow_exergy(&at(723.15, 3.0), &at(298.15, 0.101325)),
        reference("exergy against 298.15 K"),
    );
}

#[test]
fn machines_keep_both_laws_and_give_their_efficiency_back() {
    let mut random = Rng::with_seed(1);
    for _ in 0..300 {
        let inlet = steam(&mut random);
        let pressure = log_between(&mut random, 0.005, 0.4);
        let efficiency = between(&mut random, 0.4, 1.0);
        let turbine = Turbine::new(inlet, pressure, efficiency).unwrap();
        assert_no_entropy_lost(inlet.entropy(), turbine.exit.entropy());
        assert_close(turbine.ideal_exit.entropy(), inlet.entropy(), BALANCE);
        assert_close(
            Turbine::between(inlet, turbine.exit).unwrap().efficiency,
            efficiency,
            BALANCE,
        );

        let nozzle = Nozzle::new(inlet, 50.0, pressure, efficiency).unwrap();
        let energy = |state: State, speed: f64| state.enthalpy() + speed * speed / 2000.0;
        assert_close(energy(nozzle.exit, nozzle.exit_speed), energy(inlet, 50.0), BALANCE);

        let liquid = Saturation::at_pressure(pressure).unwrap().liquid();
        let pump = Pump::new(liquid, inlet.pressure(), efficiency).unwrap();
        assert_no_entropy_lost(liquid.entropy(), pump.exit.entropy());
        assert_close(Pump::between(liquid, pump.exit).unwrap().efficiency, efficiency, 1e-7);
    }
}

#[test]
fn vessels_keep_both_laws() {
    let mut random = Rng::with_seed(2);
    for _ in 0..300 {
        let [a, b] = [water(&mut random), water(&mut random)];
        let pressure = a.pressure().min(b.pressure()) * between(&mut random, 0.3, 0.99);
        let exit = Throttle::new(a, pressure).unwrap().exit;
        assert_close(exit.enthalpy(), a.enthalpy(), BALANCE);
        assert_no_entropy_lost(a.entropy(), exit.entropy());
        let line = Throttle::from_exit(a.pressure(), exit).unwrap().inlet;
        assert_close(line.temperature(), a.temperature(), BALANCE);

        let flow = log_between(&mut random, 0.01, 100.0);
        let Mixer { exit, flow: total, .. } = Mixer::new([(a, 1.0), (b, flow)], pressure).unwrap();
        assert_close(total, 1.0 + flow, BALANCE);
        assert_close(total * exit.enthalpy(), a.enthalpy() + flow * b.enthalpy(), BALANCE);
        assert_no_entropy_lost(a.entropy() + flow * b.entropy(), total * exit.entropy());

        let Flash { mixture, phases, fraction, .. } = Flash::new(a, pressure).unwrap();
        if mixture.quality().is_some() {
            let leaving = phases.liquid().enthalpy() + fraction * phases.latent_heat();
            assert_close(leaving, a.enthalpy(), BALANCE);
        } else {
            assert_eq!(fraction == 1.0, a.enthalpy() > phases.vapour().enthalpy());
        }

        let heat = between(&mut random, 10.0, 500.0);
        assert_close(Heater::new(a, pressure, heat).unwrap().heat(), heat, BALANCE);
    }
}

/// ∫p dv by Simpson's rule in ln v, in kJ/kg.
fn boundary_work(from: f64, to: f64, pressure: impl Fn(f64) -> f64) -> f64 {
    const STEPS: i32 = 40;
    let step = (to / from).ln() / f64::from(STEPS);
    let term = |i: i32| {
        let v = from * (step * f64::from(i)).exp();
        let weight = if i % STEPS == 0 { 1 } else { 2 + 2 * (i % 2) };
        f64::from(weight) * 1000.0 * pressure(v) * v
    };
    (0..=STEPS).map(term).sum::<f64>() * step / 3.0
}

#[test]
fn a_pistons_work_is_the_area_under_its_path() {
    let mut random = Rng::with_seed(3);
    for _ in 0..10 {
        let start = at(between(&mut random, 700.0, 800.0), log_between(&mut random, 0.1, 2.0));
        let (p, v) = (start.pressure(), start.specific_volume());
        let end = v * between(&mut random, 1.05, 1.3);
        let n = between(&mut random, 0.5, 1.4);
        for path in [
            Path::Isobaric,
            Path::Isothermal,
            Path::Isentropic,
            Path::Polytropic(1.0),
            Path::Polytropic(n),
        ] {
            let end_at = |volume| Piston::new(2.0, start, path, (Volume, volume)).unwrap();
            let piston = end_at(end);
            let pressure = |volume: f64| match path {
                Path::Polytropic(n) => p * (v / volume).powf(n),
                _ => end_at(volume).end.pressure(),
            };
            assert_close(piston.work, 2.0 * boundary_work(v, end, pressure), 1e-8);
            let stored = 2.0 * (piston.end.internal_energy() - start.internal_energy());
            assert!((piston.heat - piston.work - stored).abs() < BALANCE * piston.work);
        }
    }
}

#[test]
fn any_property_of_the_end_gives_the_same_end() {
    let start = solve((Pressure, 1.0), (Quality, 0.9)).unwrap()[0];
    let ends: [&dyn Fn((Property, f64)) -> State; 3] = [
        &|until| Tank::new(1.0, start, until).unwrap().end,
        &|until| Piston::new(1.0, start, Path::Isentropic, until).unwrap().end,
        &|until| Piston::new(1.0, start, Path::Polytropic(1.3), until).unwrap().end,
    ];
    for end_at in ends {
        let end = end_at((Pressure, 0.4));
        for property in [Temperature, Quality, InternalEnergy, Enthalpy] {
            assert_close(end_at((property, end.get(property).unwrap())).pressure(), 0.4, 1e-8);
        }
    }
}

/// A start of any phase, with cold liquid among them, whose density has a maximum.
fn any_start(random: &mut Rng) -> State {
    match random.u8(..4) {
        0 => steam(random),
        1 => at(between(random, 274.0, 285.0), log_between(random, 0.01, 50.0)),
        _ => water(random),
    }
}

#[test]
fn every_state_on_a_path_is_found_again_from_each_of_its_properties() {
    let mut random = Rng::with_seed(5);
    let mut tried = 0;
    for _ in 0..100 {
        let start = any_start(&mut random);
        let n =
            log_between(&mut random, 0.005, 50.0) * if random.u8(..6) == 0 { -1.0 } else { 1.0 };
        let end_at = |path: Option<Path>, until| match path {
            Some(path) => Piston::new(1.0, start, path, until).map(|piston| piston.end),
            None => Tank::new(1.0, start, until).map(|tank| tank.end),
        };
        let ratio = log_between(&mut random, 0.1, 10.0);
        let pressure = |power: f64| (Pressure, start.pressure() * ratio.powf(power));
        let paths = [
            (Some(Path::Polytropic(n)), pressure(n.abs().min(1.0))),
            (Some(Path::Isentropic), pressure(1.0)),
            (None, pressure(1.0)),
        ];
        for (path, until) in paths {
            let Ok(end) = end_at(path, until) else { continue };
            tried += 1;
            for property in [Temperature, Quality, Volume, InternalEnergy, Enthalpy, Entropy] {
                let is_held =
                    matches!((path, property), (Some(Path::Isentropic), Entropy) | (None, Volume));
                let Some(value) = end.get(property).filter(|_| !is_held) else { continue };
                let case = format!("{path:?} from {start:?} to {property:?} = {value}");
                let found = end_at(path, (property, value)).expect(&case);
                assert!(
                    (found.get(property).unwrap() - value).abs() < 1e-6 * value.abs() + 1e-9,
                    "{case}: {found:?}"
                );
                // Of several states with the value, the nearest is taken. The margin is for a liquid's u,
                // which hardly changes along an isentrope, and so fixes its pressure only roughly.
                let distance = |state: State| {
                    (state.pressure() / start.pressure()).ln().abs()
                        + (state.temperature() / start.temperature()).ln().abs()
                };
                assert!(distance(found) < distance(end) + 0.01, "{case}");
            }
        }
    }
    assert!(tried > 200, "{tried}");
}

#[test]
fn a_path_is_followed_when_it_is_flat_and_up_to_the_edge_of_if97() {
    let end =
        |start, n, t| Piston::new(1.0, start, Path::Polytropic(n), (Temperature, t)).unwrap().end;
    assert_prints(end(at(573.15, 1.0), 0.02, 600.0).pressure(), reference("flat polytrope: MPa"));
    assert_prints(
        end(at(873.15, 10.0), 1.1, 1067.47).pressure(),
        reference("steep polytrope: MPa"),
    );
}

#[test]
fn a_cycle_starts_from_stable_steam() {
    let cause = |inlet| Rankine::new(inlet, 0.01).solve().unwrap_err().cause;
    assert_eq!(cause(Saturation::at_pressure(10.0).unwrap().liquid()), Cause::NotSteam);
    assert_eq!(cause(State::metastable_vapour(450.0, 1.0).unwrap()), Cause::Metastable);
    assert!(Rankine::new(Saturation::at_pressure(10.0).unwrap().vapour(), 0.01).solve().is_ok());
}

#[test]
fn a_condenser_at_the_temperature_of_the_surroundings_destroys_nothing() {
    for pressure in [0.004, 0.01, 0.075, 0.2, 0.5] {
        let cycle = Rankine::new(at(623.15, 8.0), pressure).solve().unwrap();
        let condenser = cycle.parts().iter().position(|part| part.device == Device::Condenser);
        let (low, high) = cycle.temperatures();
        for surroundings in [low, (100.0 * low).round() / 100.0] {
            let destroyed = cycle.exergy_destroyed(high, surroundings).unwrap();
            assert_eq!(destroyed[condenser.unwrap()], 0.0);
            assert!(destroyed.iter().all(|&exergy| exergy >= 0.0), "{destroyed:?}");
        }
    }
}

fn plant(random: &mut Rng) -> Rankine {
    let inlet = steam(random);
    let mut plant = Rankine::new(inlet, log_between(random, 0.004, 0.1));
    plant.turbine_efficiency = between(random, 0.6, 1.0);
    plant.pump_efficiency = between(random, 0.6, 1.0);
    let pressure = |random: &mut Rng| log_between(random, 0.11, 0.6 * inlet.pressure());
    for _ in 0..random.usize(..=4) {
        let kind = if random.bool() { HeaterKind::Open } else { HeaterKind::Closed };
        plant.heaters.push(FeedHeater { kind, pressure: pressure(random) });
    }
    if random.bool() {
        let at_bleed =
            plant.heaters.first().filter(|_| random.bool()).map(|heater| heater.pressure);
        let pressure = at_bleed.unwrap_or_else(|| pressure(random));
        plant.reheat = Some(Reheat { pressure, temperature: inlet.temperature() });
    }
    plant
}

fn assert_balanced(cycle: &Cycle) {
    let flow = |streams: &[Stream]| streams.iter().map(|stream| stream.flow).sum::<f64>();
    let energy = |streams: &[Stream]| {
        streams
            .iter()
            .map(|stream| stream.flow * cycle.states()[stream.state].enthalpy())
            .sum::<f64>()
    };
    let mut surplus = vec![0.0; cycle.states().len()];
    for part in cycle.parts() {
        assert_close(flow(&part.exits), flow(&part.inlets), BALANCE);
        if matches!(part.device, Device::FeedHeater(_) | Device::Valve) {
            assert_close(energy(&part.exits), energy(&part.inlets), BALANCE);
        }
        part.exits.iter().for_each(|stream| surplus[stream.state] += stream.flow);
        part.inlets.iter().for_each(|stream| surplus[stream.state] -= stream.flow);
    }
    assert!(surplus.iter().all(|flow| flow.abs() < BALANCE), "{surplus:?}");
    assert_close(cycle.heat_in() - cycle.heat_out(), cycle.net_work(), BALANCE);
}

#[test]
fn cycles_keep_both_laws_and_stay_below_carnot() {
    let mut random = Rng::with_seed(4);
    let mut solved = 0;
    for _ in 0..400 {
        let cycle = match plant(&mut random).solve() {
            Err(Error { cause: Cause::NegativeBleed(_), .. }) => continue,
            other => other.unwrap(),
        };
        solved += 1;
        assert_balanced(&cycle);
        assert!(0.0 < cycle.efficiency() && cycle.efficiency() < cycle.carnot_efficiency());
        assert!(cycle.bled_fractions().iter().all(|&fraction| fraction >= 0.0));
        let destroyed = cycle.exergy_destroyed(1500.0, 290.0).unwrap();
        assert!(destroyed.iter().all(|&exergy| exergy > -BALANCE), "{destroyed:?}");
        let supplied = cycle.heat_in() * (1.0 - 290.0 / 1500.0);
        assert_close(destroyed.iter().sum::<f64>() + cycle.net_work(), supplied, BALANCE);
    }
    assert!(solved > 350, "{solved}");
}

#[test]
fn no_number_brings_a_panic_or_a_nan() {
    let inlet = at(700.0, 5.0);
    for bad in [f64::NAN, f64::INFINITY, -1.0, 0.0, 1e300] {
        assert!(Turbine::new(inlet, bad, 0.9).is_err() && Turbine::new(inlet, 1.0, bad).is_err());
        assert!(Pump::new(inlet, bad, 0.9).is_err() && Pump::new(inlet, 6.0, bad).is_err());
        assert!(Throttle::new(inlet, bad).is_err() && Throttle::from_exit(bad, inlet).is_err());
        assert!(Flash::new(inlet, bad).is_err() && Heater::new(inlet, bad, 1.0).is_err());
        assert!(Mixer::new([(inlet, 1.0); 2], bad).is_err());
        assert!(Tank::new(1.0, inlet, (Temperature, bad)).is_err());
        assert!(Piston::new(1.0, inlet, Path::Polytropic(1.2), (Temperature, bad)).is_err());
        assert!(Rankine::new(inlet, bad).solve().is_err());
        let mut plant = Rankine::new(inlet, 0.01);
        plant.heaters.push(FeedHeater { kind: HeaterKind::Closed, pressure: bad });
        assert_eq!(plant.solve().unwrap_err().input, Input::FeedHeater(0));
    }
}
