//! Expected values are the papers' own, or were computed apart from this library with the Python
//! package `iapws` 1.5.5.

use super::models::al_janabi;
use super::*;
use crate::fluid::KJ_PER_MJ;
use crate::formula::Formula;
use crate::if97::{P_CRITICAL, R, T_CRITICAL, region4};
use crate::testing::{assert_prints, reference};
use crate::units::Property::*;

#[test]
fn values_at_300_c_and_1_mpa() {
    let catalogue = Catalogue::standard();
    for (id, property, expected) in [
        ("al-hamdi", Volume, reference("al_hamdi v at 300 °C, 1 MPa")),
        ("al-hamdi", InternalEnergy, reference("al_hamdi u at 300 °C, 1 MPa")),
        ("al-hamdi", Enthalpy, reference("al_hamdi h at 300 °C, 1 MPa")),
        ("al-hamdi", Entropy, reference("al_hamdi s at 300 °C, 1 MPa")),
        ("ideal-gas", Volume, reference("ideal_gas v at 300 °C, 1 MPa")),
        ("van-der-waals", Volume, reference("van_der_waals v at 300 °C, 1 MPa")),
        ("virial-pressure", Volume, reference("virial_pressure v at 300 °C, 1 MPa")),
        ("virial-volume", Volume, reference("virial_volume v at 300 °C, 1 MPa")),
    ] {
        assert_prints(
            catalogue.get(id).unwrap().evaluate(property, 573.15, 1.0).unwrap(),
            expected,
        );
    }
    assert_prints(
        catalogue.get("al-hamdi-printed").unwrap().evaluate(Enthalpy, 323.15, 0.01).unwrap(),
        reference("al_hamdi h at 50 °C, 0.01 MPa, as printed"),
    );
}

#[test]
fn values_at_saturation() {
    let catalogue = Catalogue::standard();
    for (id, t, expected) in [
        ("handy", 473.15, reference("handy at 200 °C")),
        ("handy-linear", 513.15, reference("handy_linear at 240 °C")),
        ("clapeyron", 473.15, reference("clapeyron at 200 °C")),
        ("clausius-clapeyron", 473.15, reference("clausius_clapeyron at 200 °C")),
        ("watson", 473.15, reference("watson at 200 °C")),
        ("chen", 473.15, reference("chen at 200 °C")),
        ("riedel", 473.15, reference("riedel at 200 °C")),
        ("antoine", 473.15, reference("antoine at 200 °C")),
    ] {
        assert_prints(
            catalogue.get(id).unwrap().relations[0].at(t, region4::pressure(t)).unwrap(),
            expected,
        );
    }
}

#[test]
fn al_janabi_reproduces_all_71_rows() {
    let catalogue = Catalogue::standard();
    let model = catalogue.get("al-janabi").unwrap();
    for (property, tolerance) in [(VapourInternalEnergy, 0.0075), (VapourEnthalpy, 0.0535)] {
        let rows = model.data[0].observations(property);
        assert_eq!(rows.len().to_string(), reference("rows of Al-Janabi's table"));
        for row in rows {
            assert!(
                (model.evaluate(property, row.t, row.p).unwrap() - row.printed.unwrap()).abs()
                    < tolerance,
                "{row:?}"
            );
        }
    }
}

#[test]
fn only_one_sign_pattern_reproduces_the_enthalpy_column() {
    let rows = Catalogue::standard().get("al-janabi").unwrap().data[0].observations(VapourEnthalpy);
    let fits = |flips: &usize| {
        let signed = std::array::from_fn(|i| {
            al_janabi::H_PRINTED[i] * if (flips << 1) >> i & 1 == 1 { -1.0 } else { 1.0 }
        });
        let form = al_janabi::form(VapourEnthalpy, &signed);
        rows.iter().all(|row| (form.evaluate(row.t, row.p) - row.printed.unwrap()).abs() < 1.0)
    };
    assert_eq!((0..64).filter(fits).collect::<Vec<_>>(), [0b1001]);
}

#[test]
fn van_der_waals_gives_the_largest_root() {
    let catalogue = Catalogue::standard();
    let a = 27.0 * (R * T_CRITICAL / KJ_PER_MJ).powi(2) / (64.0 * P_CRITICAL);
    let b = R * T_CRITICAL / KJ_PER_MJ / (8.0 * P_CRITICAL);
    for (t, p) in [
        (273.15, 1e-9),
        (300.0, 0.0035),
        (600.0, 12.3),
        (647.0, 22.03),
        (650.0, 100.0),
        (2273.0, 50.0),
    ] {
        let v = catalogue.get("van-der-waals").unwrap().evaluate(Volume, t, p).unwrap();
        let pressure = |v: f64| R * t / KJ_PER_MJ / (v - b) - a / (v * v);
        assert!((pressure(v) / p - 1.0).abs() < 1e-12, "{t} K");
        assert!((1..400).all(|i| pressure(v * (1.0 + 0.01 * f64::from(i))) < p), "{t} K");
    }
}

#[test]
fn failures_are_typed() {
    let catalogue = Catalogue::standard();
    let evaluate = |id, property, t, p| catalogue.get(id).unwrap().evaluate(property, t, p);
    assert_eq!(evaluate("virial-volume", Volume, 660.0, 100.0), Err(Error::NoVapourRoot));
    assert_eq!(evaluate("al-hamdi", Volume, 273.15, 1e-4), Err(Error::Undefined));
    assert_eq!(evaluate("handy", LatentHeat, f64::NAN, 1.0), Err(Error::Undefined));
    assert_eq!(evaluate("handy", Volume, 400.0, 1.0), Err(Error::NotGiven(Volume)));
}

#[test]
fn every_spreadsheet_formula_gives_the_model() {
    let mut implicit = Vec::new();
    for model in Catalogue::standard().models() {
        for relation in &model.relations {
            let Some(form) = &relation.form else {
                implicit.push(model.id.clone());
                continue;
            };
            // Our parser has no comparisons. A browser test runs the two branches in Python.
            if form.spreadsheet(crate::units::DecimalMark::Point).contains('<') {
                continue;
            }
            let cell = Formula::parse(&form.spreadsheet(crate::units::DecimalMark::Comma)).unwrap();
            assert!(cell.names().iter().all(|name| name == "A2" || name == "B2"), "{}", model.id);
            for point in model.data_for(relation.property)[0].observations(relation.property) {
                let input = |name: usize| {
                    if cell.names()[name] == "A2" {
                        form.units.t.express(point.t)
                    } else {
                        form.units.p.express(point.p)
                    }
                };
                let copied = form.units.result.to_base(cell.evaluate(&input));
                let expected = relation.at(point.t, point.p).unwrap();
                assert!(
                    (copied / expected - 1.0).abs() < 1e-8,
                    "{} {point:?}: {copied}, {expected}",
                    model.id
                );
            }
        }
    }
    implicit.dedup();
    assert_eq!(
        implicit,
        [
            "van-der-waals",
            "virial-volume",
            "clapeyron",
            "saturated-liquid",
            "pressure-corrected",
            "redlich-kwong",
            "soave",
            "peng-robinson",
            "iapws95",
            "tables"
        ]
    );
}

#[test]
fn errata_compute_their_evidence() {
    let catalogue = Catalogue::standard();
    let evidence = |id| (catalogue.get(id).unwrap().errata[0].evidence)();
    assert!(
        [
            "−28351",
            reference("al_hamdi h at 50 °C, 0.01 MPa, corrected"),
            reference("h at 50 °C, 0.01 MPa")
        ]
        .iter()
        .all(|figure| evidence("al-hamdi").contains(figure))
    );
    assert!(evidence("watson").contains("0.5131 and 1157.6"));
    assert!(evidence("clausius-clapeyron").contains("30.80"));
    assert!(evidence("al-janabi").contains(reference("al_janabi u at 100 °C")));
}
