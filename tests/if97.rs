//! IF97 against the standard, an independent library, and thermodynamics.

mod common;

use common::*;
use steamlab::if97::{Error, Phase, Region, Saturation, State, solve};
use steamlab::units::Property::{self, *};

const CHECKED: [Property; 7] = [
    Volume,
    InternalEnergy,
    Enthalpy,
    Entropy,
    IsobaricHeatCapacity,
    IsochoricHeatCapacity,
    SpeedOfSound,
];

fn random_states(seed: u64, count: usize) -> impl Iterator<Item = State> {
    let mut random = fastrand::Rng::with_seed(seed);
    let ranges = [(2273.15, 1e-3), (1073.15, 1e-3), (860.0, 16.0)];
    (0..count).filter_map(move |i| {
        let (hottest, lowest) = ranges[i % ranges.len()];
        let t = between(&mut random, 273.16, hottest);
        State::from_temperature_pressure(t, log_between(&mut random, lowest, 100.0)).ok()
    })
}

#[test]
fn twelve_check_states_to_nine_digits() {
    let rows: Vec<_> = include_str!("data/if97-check-states.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 12);
    for (place, row) in (1..).zip(rows) {
        let mut cells: Vec<&str> = row.split(',').collect();
        // The standard gives no cv.
        cells.insert(8, reference(&format!("cv of check state {place}")));
        let number = |i: usize| cells[i].parse::<f64>().unwrap();
        // The standard fixes its region 3 states by density, and rounds their pressure.
        let state = match cells[0] {
            "3" => solve((Temperature, number(1)), (Volume, number(3))).unwrap()[0],
            _ => at(number(1), number(2)),
        };
        assert_eq!((state.region() as u8).to_string(), cells[0]);
        assert_prints(get(&state, Pressure), cells[2]);
        for (property, printed) in CHECKED.iter().zip(&cells[3..]) {
            assert_prints(get(&state, *property), printed);
        }
        assert_close(get(&at(number(1), number(2)), Volume), number(3), 2e-8);
    }
}

#[test]
fn saturation_check_values() {
    for (t, p) in [(300.0, "0.00353658941"), (500.0, "2.63889776"), (600.0, "12.3443146")] {
        assert_prints(Saturation::at_temperature(t).unwrap().get(SaturationPressure).unwrap(), p);
    }
    for (p, t) in [(0.1, "372.755919"), (1.0, "453.035632"), (10.0, "584.149488")] {
        assert_prints(Saturation::at_pressure(p).unwrap().get(SaturationTemperature).unwrap(), t);
    }
}

#[test]
fn transport_check_values() {
    for (t, p, viscosity, conductivity) in [
        (
            298.15,
            0.1,
            reference("viscosity at 298.15 K, 0.1 MPa, in µPa·s"),
            reference("conductivity at 298.15 K, 0.1 MPa, in mW/(m·K)"),
        ),
        (
            620.0,
            20.0,
            reference("viscosity at 620 K, 20 MPa, in µPa·s"),
            reference("conductivity at 620 K, 20 MPa, in mW/(m·K)"),
        ),
        (
            660.0,
            25.0,
            reference("viscosity at 660 K, 25 MPa, in µPa·s"),
            reference("conductivity at 660 K, 25 MPa, in mW/(m·K)"),
        ),
    ] {
        assert_prints(1e6 * get(&at(t, p), Viscosity), viscosity);
        assert_prints(1e3 * get(&at(t, p), Conductivity), conductivity);
    }
    assert_prints(get(&at(298.15, 0.1), Prandtl), reference("Prandtl number at 298.15 K, 0.1 MPa"));
    assert_prints(
        1e3 * Saturation::at_temperature(300.0).unwrap().get(SurfaceTension).unwrap(),
        reference("surface tension at 300 K, in mN/m"),
    );
    assert_eq!(at(1200.0, 1.0).get(Viscosity), None);
}

#[test]
#[cfg(not(target_arch = "wasm32"))]
fn agrees_with_seuif97() {
    use seuif97::{OCP, OCV, OH, OS, OU, OV, OW};
    for state in random_states(1, 6000) {
        let (t, p) = (get(&state, Temperature), get(&state, Pressure));
        for (property, id) in CHECKED.into_iter().zip([OV, OU, OH, OS, OCP, OCV, OW]) {
            // Its region 3 takes the density from backward equations, and cp magnifies their error.
            let tolerance = match (state.region(), property) {
                (Region::Three, IsobaricHeatCapacity) => 2e-4,
                // It computes (a − b²)/c for the standard's a − b²/c. The check states cover this cv.
                (Region::Five, IsochoricHeatCapacity) => continue,
                (Region::Three, _) => 2e-5,
                _ => 1e-9,
            };
            let (ours, theirs) = (get(&state, property), seuif97::pt(p, t - 273.15, id));
            assert!(
                (ours - theirs).abs() <= tolerance * theirs.abs(),
                "{property:?} at {t} K, {p} MPa: {ours}, {theirs}"
            );
        }
    }
}

#[test]
fn region_3_meets_its_own_pressure() {
    let dense: Vec<_> =
        random_states(2, 6000).filter(|state| state.region() == Region::Three).collect();
    assert!(dense.len() > 300);
    for state in dense {
        // h − u is pv as the equation has it, whatever pressure was asked for.
        let pressure =
            (get(&state, Enthalpy) - get(&state, InternalEnergy)) / get(&state, Volume) / 1e3;
        assert_close(pressure, get(&state, Pressure), 1e-11);
    }
}

#[test]
fn enthalpy_is_u_plus_pv_and_cp_is_its_slope() {
    for state in random_states(3, 3000) {
        let [t, p, v, u, h] =
            [Temperature, Pressure, Volume, InternalEnergy, Enthalpy].map(|key| get(&state, key));
        assert_close(u + 1e3 * p * v, h, 1e-10);
        let (colder, hotter) = (at(t - 1e-4, p), at(t + 1e-4, p));
        if (colder.region(), colder.phase()) == (hotter.region(), hotter.phase()) {
            let slope = (get(&hotter, Enthalpy) - get(&colder, Enthalpy)) / 2e-4;
            assert_close(slope, get(&state, IsobaricHeatCapacity), 1e-5);
        }
    }
}

#[test]
fn both_phases_have_the_same_gibbs_energy() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..2000 {
        let t = 647.096 - log_between(&mut random, 1e-4, 373.9);
        let saturation = Saturation::at_temperature(t).unwrap();
        let gibbs = |state: State| get(&state, Enthalpy) - t * get(&state, Entropy);
        // The standard allows 0.2 kJ/kg between its equations.
        assert!((gibbs(saturation.liquid()) - gibbs(saturation.vapour())).abs() < 0.2, "{t} K");
        assert!(
            get(&saturation.liquid(), Density) > 322.0
                && get(&saturation.vapour(), Density) < 322.0,
            "{t} K"
        );
    }
}

#[test]
fn cp_diverges_at_the_critical_point() {
    let critical = at(647.096, 22.064);
    assert_eq!(critical.phase(), Phase::Critical);
    assert_close(get(&critical, Density), 322.0, 1e-15);
    assert_eq!((critical.get(IsobaricHeatCapacity), critical.get(Conductivity)), (None, None));
}

#[test]
fn hostile_numbers_give_errors_or_finite_states() {
    let values = [
        f64::NAN,
        f64::INFINITY,
        f64::MAX,
        f64::MIN,
        1e300,
        1e-300,
        -1.0,
        0.0,
        1.0,
        647.096,
        22.064,
    ];
    let inputs = [Temperature, Pressure, Quality, Volume, InternalEnergy, Enthalpy, Entropy];
    let all: Vec<_> = inputs.iter().flat_map(|&key| values.map(|value| (key, value))).collect();
    for (&a, &b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        match solve(a, b) {
            Ok(states) => {
                let finite = |state: &State| {
                    CHECKED.iter().filter_map(|&key| state.get(key)).all(f64::is_finite)
                };
                assert!(!states.is_empty() && states.iter().all(finite), "{a:?} {b:?}");
            }
            Err(error) => assert!(!error.to_string().contains("NaN"), "{error}"),
        }
    }
    assert_eq!(solve((Temperature, f64::NAN), (Pressure, 1.0)), Err(Error::NotFinite(Temperature)));
}
