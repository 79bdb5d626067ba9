//! Factors are those of NIST Special Publication 811, appendix B.

use super::ParseError;
use super::Property::{self, *};
use super::dimension::Dimension;

#[track_caller]
fn assert_reads(property: Property, texts: &[&str], expected: f64) {
    for text in texts {
        let value = property.parse(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert!((value - expected).abs() <= 1e-6 * expected.abs(), "{text} gives {value}");
    }
}

#[test]
fn pressures_in_any_usual_spelling() {
    let technical =
        ["10 kg/cm2(a)", "10 ata", "10 kgf/cm² abs", "10 kp/cm^2", "10 кгс/см2", "10 at"];
    assert_reads(Pressure, &technical, 0.980_665);
    let gauge = ["10 kgf/cm2(g)", "10 kg/cm2g", "10 atü", "10 atg", "10 kg/sq cm gauge"];
    assert_reads(Pressure, &gauge, 0.980_665 + 0.101_325);
    let bar = [
        "1000 mbar(a)",
        "1 bar absolute",
        "1 BARA",
        "0.1 MN/m2",
        "100 kN m-2",
        "0.1 N/mm²",
        "100kPa(a)",
        "1e5 pa",
    ];
    assert_reads(Pressure, &bar, 0.1);
    assert_reads(
        Pressure,
        &["1 inHgA", "1 inches Hg", "1 inch of mercury", "1 \"Hg", "2.54 cmHg"],
        3.386_389e-3,
    );
    assert_reads(
        Pressure,
        &["1000 lb/in2", "1 ksi", "1000 psi", "1000 pounds per square inch absolute"],
        6.894_757,
    );
    assert_reads(
        Pressure,
        &["100 psig", "100 psi (gage)", "100 lbf/in² gauge"],
        0.689_475_7 + 0.101_325,
    );
    assert_reads(Pressure, &["1 inH2O", "25.4 mm WC"], 249.0889e-6);
    let vacuum =
        ["28 \"Hg vacuum", "28 inHgV", "28 in. Hg vac", "-28 inHg vacuum", "-28 inHg gauge"];
    assert_reads(Pressure, &vacuum, 0.101_325 - 28.0 * 3.386_388_64e-3);
    assert_reads(Pressure, &["500 mbarg", "0.5 bar(e)", "0.05 gauge"], 0.151_325);
}

#[test]
fn compound_and_molar_units() {
    assert_reads(
        Entropy,
        &["1 kcal/kg K", "1 cal/(g·°C)", "1 Btu/lbm-R", "4186.8 J/K/kg", "1 BTU/lb°F"],
        4.1868,
    );
    assert_reads(
        Entropy,
        &["18.015268 J/mol*K", "18.015268 kJ/(kmol K)", "0.018015268 kJ/mol/K"],
        1.0,
    );
    assert_reads(
        Enthalpy,
        &["18.015268 kJ/mol", "18015.268 kJ/kmol", "1 GJ/t", "1e6 J kg-1"],
        1000.0,
    );
    assert_reads(
        Volume,
        &["18.015268 m3/kmol", "0.018015268 m³/mol", "1000 cm3/g", "1000 l/kg"],
        1.0,
    );
    assert_reads(Density, &["1 mol/l", "1000 mol/m3", "0.018015268 g/ml"], 18.015_268);
    assert_eq!(Enthalpy.convert(1000.0, "J/mol").map(f64::round), Ok(18015.0));
}

#[test]
fn arithmetic() {
    assert_reads(
        Volume,
        &["0.5/0.59", "=0,5/0,59", "(0.5)/0.59 m3/kg", "500 / 0.59 L/kg"],
        0.847_457_6,
    );
    assert_reads(Enthalpy, &["3196.59-0.85*1091.38 kJ/kg", "3196.59 − 85% × 1091.38"], 2268.917);
    assert_reads(Quality, &["1-0.22", "1-22%", "100-22 %", "39%*2", "SQRT(0.6084)"], 0.78);
    assert_eq!(Quality.parse("1-1"), Ok(0.0));
    assert_reads(Pressure, &["10^5 Pa", "2*10^4+8e4 Pa"], 0.1);
    for text in ["1/0", "2*", "(1+2", "3*1,013", "1,013*3"] {
        assert!(matches!(Volume.parse(text), Err(ParseError::Arithmetic(_))), "{text}");
    }
    assert_eq!(Volume.parse("2*big"), Err(ParseError::NotANumber("big".to_owned())));
}

#[test]
fn quality_in_words() {
    assert_reads(
        Quality,
        &["78% dry", "0.78 dry", "22 % wet", "22% moisture", "0.22 wet", "78 percent"],
        0.78,
    );
    assert_reads(Quality, &["sat liquid", "Saturated water", "sat. liq."], 0.0);
    assert_reads(Quality, &["dry saturated", "sat vapor", "dry and saturated steam"], 1.0);
    for text in ["saturated", "wet steam", "liquid and vapour"] {
        assert!(Quality.parse(text).is_err(), "{text}");
    }
}

#[test]
fn superheat_is_no_temperature_on_its_own() {
    assert_eq!(Temperature.parse("40 K superheat"), Err(ParseError::FromBoiling));
    assert!(Temperature.convert(400.0, "K superheat").is_err());
}

#[test]
fn the_further_properties_have_units_in_every_system() {
    use super::notation::{Notation, SYSTEMS};
    let symbols = |id: &str| {
        let system = SYSTEMS.into_iter().find(|system| system.id == id).unwrap();
        let notation = Notation { system, ..Notation::default() };
        let symbols = Property::MORE.iter().map(|&property| notation.unit_of(property).symbol);
        symbols.collect::<Vec<_>>().join(" ").trim().to_owned()
    };
    assert_eq!(symbols("SI"), "kJ/kg kJ/kg mm²/s mm²/s 1/K 1/MPa K/MPa  MPa");
    assert_eq!(symbols("SI-barg"), "kJ/kg kJ/kg mm²/s mm²/s 1/K 1/MPa K/MPa  bar");
    assert_eq!(symbols("US"), "Btu/lb Btu/lb ft²/s ft²/s 1/°R 1/psi °F/psi  psia");
    assert_reads(KinematicViscosity, &["1 cSt", "1e-6 m2/s"], 1e-6);
    assert_reads(Expansion, &["0.0018 K⁻¹", "0.0018 1/K", "0.001 1/°F"], 0.0018);
}

#[test]
fn the_pressures_of_vacuum_work() {
    let spellings =
        ["100 mTorr", "100 millitorr", "100 micron", "100 microns", "100 µmHg", "100 microns Hg"];
    assert_reads(Pressure, &spellings, 13.332_24e-6);
    assert_reads(Pressure, &["100 µbar"], 1e-5);
}

#[track_caller]
fn assert_sizes(dimension: Dimension, sizes: &[(&str, f64)]) {
    for (text, expected) in sizes {
        let unit = dimension.find_unit(text).unwrap_or_else(|| panic!("{text} is refused"));
        assert!((unit.scale / expected - 1.0).abs() < 1e-6, "{text} is {unit:?}");
        let again = dimension.find_unit(unit.symbol).map(|again| again.scale / unit.scale);
        assert!(
            again.is_some_and(|ratio| (ratio - 1.0).abs() < 1e-12),
            "{unit:?} is not read back"
        );
    }
}

#[test]
fn any_product_or_quotient_is_read() {
    let pound_an_hour = 1.259_979e-4;
    assert_sizes(
        Dimension::MassFlow,
        &[
            ("lbs/hr", pound_an_hour),
            ("klb/hr", 1e3 * pound_an_hour),
            ("kgs/hr", 1.0 / 3600.0),
            ("tonnes per day", 1.0 / 86.4),
            ("kg s^-1", 1.0),
            ("lb min^-1", 60.0 * pound_an_hour),
            ("mol/s", 0.018_015_268),
            ("lb mol/h", 18.015_268 * pound_an_hour),
        ],
    );
    assert_sizes(Dimension::Power, &[("MMBtu/hr", 293.0711), ("hp", 0.745_699_9), ("kN·m/s", 1.0)]);
    assert_sizes(
        Dimension::Speed,
        &[("m/min", 1.0 / 60.0), ("km/h", 1.0 / 3.6), ("mph", 0.447_04)],
    );
    assert_sizes(
        Dimension::TotalVolume,
        &[("gal", 3.785_412e-3), ("cm^3", 1e-6), ("cu. in.", 1.638_706e-5)],
    );
    assert_sizes(
        Dimension::Energy,
        &[
            ("kW/(kg/s)", 1.0),
            ("(m/s)^2", 1e-3),
            ("ft·lbf/lb", 2.989_067e-3),
            ("Btu lb_m^-1", 2.326),
        ],
    );
    assert_sizes(Dimension::Pressure, &[("mPa", 1.0), ("mn/m2", 1.0), ("MN/mm²", 1e6)]);
    assert_sizes(Dimension::Conductivity, &[("Btu·in/(h·ft²·°F)", 0.144_227_9), ("mw/mk", 1e-3)]);
    assert_sizes(Dimension::Viscosity, &[("mPa·s", 1e-3), ("N s/m2", 1.0)]);
    assert_sizes(Dimension::MolarEnergy, &[("kcal/kmol", 4.184)]);
}

#[test]
fn a_unit_of_another_dimension_is_refused() {
    for (dimension, text) in [
        (Dimension::Energy, "kg/kJ"),
        (Dimension::Energy, "kJ*kg"),
        (Dimension::Energy, "f (kJ/kg)"),
        (Dimension::TotalEnergy, "kW/h"),
        (Dimension::Power, "MBtu/h"),
        (Dimension::Pressure, "1/MPa"),
        (Dimension::MolarEnergy, "kJ/kg"),
    ] {
        assert_eq!(dimension.find_unit(text), None, "{text}");
    }
}

#[test]
fn no_text_brings_a_panic_or_a_unit_without_a_size() {
    let scraps = [
        "m", "k", "g", "s", "(", ")", "/", "^", "-", "1", "2", "4", " ", "·", "°", "é", "sq", "bar",
    ];
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..3000 {
        let text: String =
            (0..random.usize(1..12)).map(|_| scraps[random.usize(..scraps.len())]).collect();
        for property in [Pressure, Entropy, Temperature] {
            assert!(property.parse(&format!("1 {text}")).ok().is_none_or(f64::is_finite), "{text}");
        }
    }
    let towering = format!("{}m{}", "(".repeat(19), ")4".repeat(19));
    assert_eq!(Dimension::Length.find_unit(&towering), None);
}
