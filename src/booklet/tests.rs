//! Expected values are from `tests/reference/booklet.py`.

use super::Booklet;
use super::entries::{Address, Phase, Side, TABULATED};
use super::estimate::{Basis, Estimate};
use super::look_up::{Question, Route};
use crate::if97::regions::single_phase;
use crate::testing::{assert_prints, reference};
use crate::units::Property::{self, *};
use crate::units::notation::{Notation, System};
use std::sync::Arc;

fn units(system: &str) -> Notation {
    Notation { system: System::named(system).unwrap(), ..Notation::default() }
}

fn booklet(system: &str) -> Arc<Booklet> {
    Booklet::usual(units(system))
}

fn at(t: f64, p: f64) -> Question {
    Question::State((Temperature, t), (Pressure, p))
}

#[test]
fn a_state_of_one_phase_is_read_as_the_reference_reads_it() {
    for (system, t, p, property, key) in [
        ("SI", 275.0, 1.3, Enthalpy, "tables si: h at 275 and 1.3"),
        ("SI", 275.0, 1.3, Volume, "tables si: v at 275 and 1.3"),
        ("SI", 275.0, 1.3, InternalEnergy, "tables si: u at 275 and 1.3"),
        ("SI", 275.0, 1.3, Entropy, "tables si: s at 275 and 1.3"),
        ("SI", 200.0, 0.03, Volume, "tables si: v at 200 and 0.03"),
        ("SI", 195.0, 1.3, Enthalpy, "tables si: h at 195 and 1.3"),
        ("SI", 195.0, 1.3, Volume, "tables si: v at 195 and 1.3"),
        ("SI", 430.0, 22.5, Enthalpy, "tables si: h at 430 and 22.5"),
        ("SI", 1234.0, 0.77, Entropy, "tables si: s at 1234 and 0.77"),
        ("SI", 82.0, 1.0, Enthalpy, "tables si: h at 82 and 1"),
        ("SI", 133.0, 12.0, InternalEnergy, "tables si: u at 133 and 12"),
        ("SI", 290.0, 9.0, Enthalpy, "tables si: h at 290 and 9"),
        ("US", 640.0, 92.0, Enthalpy, "tables us: h at 640 and 92"),
        ("US", 640.0, 92.0, Volume, "tables us: v at 640 and 92"),
        ("US", 640.0, 92.0, Entropy, "tables us: s at 640 and 92"),
        ("US", 333.0, 105.0, Enthalpy, "tables us: h at 333 and 105"),
        ("US", 222.0, 1234.0, InternalEnergy, "tables us: u at 222 and 1234"),
    ] {
        let booklet = booklet(system);
        let unit = |property| units(system).unit_of(property);
        let question = at(unit(Temperature).to_base(t), unit(Pressure).to_base(p));
        assert_prints(
            unit(property).express(booklet.value(question, property).unwrap()),
            reference(key),
        );
    }
}

#[test]
fn every_other_pair_is_read_as_the_reference_reads_it() {
    let booklet = booklet("SI");
    for (a, b, property, key) in [
        ((Pressure, 0.012), (Quality, 0.9), Enthalpy, "tables: h at 12 kPa and x = 0.9"),
        ((Temperature, 355.15), (Quality, 0.3), Pressure, "tables: psat at 82 °C"),
        ((Volume, 2.0), (Temperature, 355.15), Quality, "tables: x at 82 °C and 2 m³/kg"),
        ((Pressure, 1.3), (Entropy, 7.0), Temperature, "tables: °C at 1.3 MPa and s = 7"),
        ((Pressure, 1.3), (Entropy, 7.0), Enthalpy, "tables: h at 1.3 MPa and s = 7"),
        ((Pressure, 12.0), (Enthalpy, 1000.0), Temperature, "tables: °C at 12 MPa and h = 1000"),
        ((Pressure, 1.0), (InternalEnergy, 400.0), Temperature, "tables: °C at 1 MPa and u = 400"),
        ((Volume, 0.2), (Quality, 1.0), Pressure, "tables: MPa of dry steam with 0.2 m³/kg"),
        ((Temperature, 548.15), (Density, 5.0), Pressure, "tables: MPa at 275 °C and 0.2 m³/kg"),
    ] {
        let found = booklet
            .value(Question::of_values(&crate::if97::solve(a, b).unwrap()[0], [a, b]), property)
            .unwrap();
        assert_prints(units("SI").unit_of(property).express(found), reference(key));
    }
    let boiling = booklet.value(Question::Saturation((Temperature, 355.15)), SaturationPressure);
    assert_prints(boiling.unwrap(), reference("tables: psat at 82 °C"));
}

#[test]
fn the_users_entries_replace_those_between_them() {
    let (pressures, temperatures) = (vec![1.0, 1.5], vec![513.15, 583.15]);
    let own = Booklet::new(
        false,
        &super::layout::OwnEntries { pressures, temperatures, ..Default::default() },
    );
    let found = own.value(at(548.15, 1.3), Enthalpy).unwrap();
    assert_prints(found, reference("tables: h between 240 and 310 °C, 1 and 1.5 MPa"));
    let wet = Question::State((Temperature, 548.15), (Quality, 0.5));
    for elsewhere in [at(703.15, 22.5), at(355.15, 1.0), wet] {
        assert_eq!(own.value(elsewhere, Enthalpy), booklet("SI").value(elsewhere, Enthalpy));
    }
}

#[test]
fn nothing_is_extrapolated() {
    for (t, p) in [(400.0, 0.005), (1600.0, 1.0), (700.0, 61.0), (640.0, 27.0), (1200.0, 55.0)] {
        assert_eq!(booklet("SI").value(at(t, p), Enthalpy), None, "{t} K, {p} MPa");
    }
}

/// Half of the last printed digit.
fn rounding(property: Property, number: f64) -> f64 {
    match property {
        Volume => 5e-5 * number,
        Entropy => 5e-5,
        _ => 0.05,
    }
}

#[test]
fn on_an_entry_it_gives_if97_rounded() {
    for system in ["SI", "US"] {
        let booklet = booklet(system);
        let isobars =
            [Phase::Vapour, Phase::Liquid].into_iter().flat_map(|phase| booklet.isobars(phase));
        for &address in isobars.flat_map(|isobar| &isobar.addresses) {
            let Address::OnIsobar { p, t: Some(t), .. } = address else { continue };
            let found = booklet.look_up(at(t, p), Side::Liquid).estimate.unwrap();
            assert!(matches!(found.basis, Basis::Entry(own) if own == address), "{address:?}");
            for property in TABULATED {
                let unit = units(system).unit_of(property);
                let exact = unit.express(single_phase(t, p).unwrap().get(property).unwrap());
                let miss = (unit.express(found.get(property)) - exact).abs();
                assert!(miss <= 1.000_001 * rounding(property, exact), "{address:?} {property:?}");
            }
        }
    }
}

fn entries(estimate: &Estimate) -> Vec<&Estimate> {
    match &estimate.basis {
        Basis::Entry(_) => vec![estimate],
        Basis::Between { ends, .. } => ends.iter().flat_map(entries).collect(),
    }
}

#[test]
fn elsewhere_it_lies_between_neighbours_of_its_own_phase_and_is_found_again() {
    let mut random = fastrand::Rng::with_seed(39);
    for (booklet, _) in ["SI", "US"].map(booklet).iter().cycle().zip(0..6000) {
        let (t, p) = (274.0 + 790.0 * random.f64().powi(2), 0.01 * 2000_f64.powf(random.f64()));
        let state = single_phase(t, p).unwrap();
        let look_up = booklet.look_up(at(t, p), Side::Liquid);
        let found = look_up.estimate.unwrap_or_else(|| panic!("{t} K, {p} MPa"));
        let entries = entries(&found);
        assert!(entries.len() <= 4);
        for entry in &entries {
            assert_eq!(entry.get(Volume) < 0.0031, state.is_liquid(), "{t} K, {p} MPa");
        }
        for property in TABULATED {
            let is_on_side = |side: f64| {
                entries
                    .iter()
                    .any(|entry| side * (entry.get(property) - found.get(property)) >= -1e-9)
            };
            assert!(is_on_side(1.0) && is_on_side(-1.0), "{t} K, {p} MPa");
        }
        let back = booklet
            .look_up(Question::State((Pressure, p), (Enthalpy, found.get(Enthalpy))), Side::Liquid);
        // Beside boiling, the two ways read other entries.
        let has_saturated = |estimate: &Estimate| {
            self::entries(estimate)
                .iter()
                .any(|entry| matches!(entry.basis, Basis::Entry(Address::Saturated { .. })))
        };
        let again = back.estimate.unwrap();
        let is_plain =
            back.route == Route::AsSaturated || !has_saturated(&found) && !has_saturated(&again);
        let allowed = if is_plain { 1e-6 } else { 3.0 };
        assert!(
            (again.get(Temperature) - t).abs() < allowed,
            "{t} K, {p} MPa: {}",
            again.get(Temperature)
        );
    }
}
