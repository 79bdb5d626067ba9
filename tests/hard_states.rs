//! Inputs on which steam software tends to fail. Expected values are from the Python package
//! `iapws` 1.5.5.

mod common;

use common::*;
use steamlab::if97::{Error, Phase, Region, Saturation, State, solve};
use steamlab::units::ParseError;
use steamlab::units::Property::{self, *};

fn typed(a: (Property, &str), b: (Property, &str)) -> Result<Vec<State>, Error> {
    solve((a.0, a.0.parse(a.1).unwrap()), (b.0, b.0.parse(b.1).unwrap()))
}

#[track_caller]
fn only(a: (Property, &str), b: (Property, &str)) -> State {
    let states = typed(a, b).unwrap();
    assert_eq!(states.len(), 1, "{states:?}");
    states[0]
}

#[test]
fn vapour_just_past_the_line() {
    for (t, p, h) in [
        ("100 °C", "1 atm", reference("h at 100 °C, 1 atm")),
        ("20 °C", "2300 Pa", reference("h at 20 °C, 2300 Pa")),
        ("280 K", "0.1 Pa", reference("h at 280 K, 0.1 Pa")),
    ] {
        let state = only((Temperature, t), (Pressure, p));
        assert_eq!(state.phase(), Phase::Vapour);
        assert_prints(get(&state, Enthalpy), h);
    }
}

#[test]
fn on_the_line_no_phase_is_picked() {
    let exact = Saturation::at_temperature(640.0).unwrap().get(SaturationPressure).unwrap();
    for (t, p) in [(640.0, exact), (300.0, 0.003_536_589_41), (273.16, 611.657e-6)] {
        assert_eq!(
            State::from_temperature_pressure(t, p),
            Err(Error::Saturated { temperature: t })
        );
    }
}

#[test]
fn the_freezing_point_is_the_limit() {
    for t in ["0 °C", "32 °F", "491.67 R"] {
        let state = only((Temperature, t), (Pressure, "1 bar"));
        assert_prints(get(&state, Volume), reference("v at 0 °C, 1 bar"));
        assert_prints(get(&state, Enthalpy), reference("h at 0 °C, 1 bar"));
    }
    let message = typed((Temperature, "−5 °C"), (Pressure, "1 atm")).unwrap_err().to_string();
    assert!(
        message.contains("below") && message.contains("0 to 2000 °C") && message.contains("ice"),
        "{message}"
    );
}

#[test]
fn saturated_vapour() {
    assert_prints(
        get(&only((Pressure, "17 MPa"), (Quality, "1")), Enthalpy),
        reference("hg at 17 MPa"),
    );
    let gauge = only((Pressure, "150 psig"), (Quality, "100 %"));
    assert_prints(get(&gauge, Pressure), reference("150 psig"));
    assert_prints(get(&gauge, Temperature), reference("Tsat at 150 psig"));
}

#[test]
fn exactly_the_liquid_entropy() {
    let sf = Saturation::at_pressure(1.0).unwrap().get(LiquidEntropy).unwrap();
    let states = solve((Pressure, 1.0), (Entropy, sf)).unwrap();
    assert_eq!((states.len(), states[0].get(Quality)), (1, Some(0.0)));
    assert_prints(get(&states[0], Enthalpy), reference("hf at 1 MPa"));
}

#[test]
fn region_5_and_the_gap_between_regions() {
    let hot = only((Pressure, "1"), (Enthalpy, "4219.58072"));
    assert_eq!(hot.region(), Region::Five);
    assert_prints(get(&hot, Temperature), reference("T at 1 MPa, h = 4219.58072"));
    let in_gap =
        only((Pressure, "20"), (Enthalpy, reference("h midway between regions 1 and 3 at 20 MPa")));
    assert!((get(&in_gap, Temperature) - 623.15).abs() < 0.001);
}

#[test]
fn two_answers() {
    let states = typed((Temperature, "300 K"), (Enthalpy, "120")).unwrap();
    assert_eq!(states.len(), 2);
    assert_prints(get(&states[0], Quality), reference("x at 300 K, h = 120"));
    assert_prints(get(&states[1], Pressure), reference("p at 300 K, h = 120"));
    assert_eq!((states[0].get(IsobaricHeatCapacity), states[0].get(SpeedOfSound)), (None, None));

    let states = typed((Pressure, "0.1"), (Volume, "0.0010001")).unwrap();
    assert_eq!(states.len(), 2);
    assert_prints(
        get(&states[0], Temperature),
        reference("T at 0.1 MPa, v = 0.0010001, below 277 K"),
    );
    assert_prints(
        get(&states[1], Temperature),
        reference("T at 0.1 MPa, v = 0.0010001, below 300 K"),
    );
}

#[test]
fn quality_with_another_property() {
    assert_prints(only((Volume, "0.5"), (Quality, "1")).temperature() - 273.15, "140.637");
    let states = typed((Enthalpy, "2700"), (Quality, "1")).unwrap();
    assert_eq!(states.len(), 2);
    assert_prints(states[0].temperature() - 273.15, "115.954");
    assert_prints(states[1].temperature() - 273.15, "320.218");
}

#[test]
fn values_in_the_units_of_the_plant() {
    let boiling = |pressure| only((Pressure, pressure), (Quality, "dry saturated")).temperature();
    assert_prints(boiling("10 kg/cm2g") - 273.15, reference("Tsat at 10 kgf/cm²g, in °C"));
    assert_prints(Temperature.convert(boiling("28.09 \"Hg vacuum"), "°F").unwrap(), "98.174");
    assert_prints(only((Enthalpy, "54.97725 kJ/mol"), (Pressure, "1")).temperature(), "573.15");
    assert_prints(only((Temperature, "300"), (Density, "5 kg/m3")).pressure(), "1.280348");
}

#[test]
fn cold_liquid_from_enthalpy_and_entropy() {
    let state = only((Enthalpy, "29.0909546"), (Entropy, "0.104102576"));
    assert_prints(get(&state, Temperature), reference("T at h = 29.0909546, s = 0.104102576"));
    assert_prints(get(&state, Pressure), reference("p at h = 29.0909546, s = 0.104102576"));
}

#[test]
fn a_refusal_holds_a_range_that_works() {
    for (given, refused) in [
        ((Pressure, 1.0), (Enthalpy, 9000.0)),
        ((Pressure, 0.1), (Volume, 0.0009)),
        ((Temperature, 400.0), (InternalEnergy, 10.0)),
        ((Entropy, 7.0), (Enthalpy, 100.0)),
        ((Quality, 1.0), (Enthalpy, 2900.0)),
        ((Pressure, 1.0), (Density, 0.0)),
        ((Volume, 0.01), (InternalEnergy, 9000.0)),
    ] {
        let Err(Error::OutOfRange { property, range, .. }) = solve(given, refused) else {
            panic!("{given:?} {refused:?} was not refused");
        };
        assert_eq!(property, refused.0);
        for value in [range.0, 0.5 * (range.0 + range.1), range.1] {
            assert!(solve(given, (property, value)).is_ok(), "{given:?} {value}");
        }
        assert!(solve(given, (property, range.1 * 1.001)).is_err());
    }
    assert_eq!(solve((Volume, 1.0), (Entropy, 7.0)), Err(Error::UnsupportedPair(Volume, Entropy)));
}

#[test]
fn values_as_people_type_them() {
    for text in ["300c", "300 degC", " 300  °C ", "300℃", "573.15 k", "572F", "300 degrees Celsius"]
    {
        assert_eq!(Temperature.parse(text), Ok(573.15), "{text}");
    }
    for (text, pressure) in [
        ("1,5 bar", 0.15),
        ("3 mpa", 3.0),
        ("1e5 Pa", 0.1),
        ("1 013.25 hPa", 0.101_325),
        ("0 bar(g)", 0.101_325),
    ] {
        assert_eq!(Pressure.parse(text), Ok(pressure), "{text}");
    }
    assert_eq!(Entropy.parse("6.5 kJ kg⁻¹ K⁻¹"), Ok(6.5));
    let Err(ParseError::Ambiguous { decimal, thousands, .. }) = Pressure.parse("1,013 bar") else {
        panic!()
    };
    assert_eq!((decimal.as_str(), thousands.as_str()), ("1.013 bar", "1013 bar"));
    assert!(matches!(Temperature.parse("3 bar"), Err(ParseError::UnknownUnit { .. })));
}

#[test]
fn a_turn_of_a_quality_line_between_uneven_samples_is_found() {
    let x = (Quality, 0.544_400_157_759_222);
    let original = solve((Temperature, 623.758_288_393_047), x).unwrap()[0];
    let states = solve((Enthalpy, original.enthalpy()), x).unwrap();
    assert!(states.iter().any(|state| (state.temperature() - original.temperature()).abs() < 1e-4));
}
