//! Columns as public tables and plant logs name them. Expected values are from the Python package
//! `iapws` 1.5.5.

use super::tests::enthalpies;
use super::*;
use crate::testing::{assert_prints, column, reference};
use crate::units::Property::{Pressure, Temperature};

fn run(file: &str) -> Output {
    batch(file.as_bytes(), &[]).unwrap_or_else(|error| panic!("{file}: {error}"))
}

#[track_caller]
fn assert_enthalpy(file: &str, printed: &str) {
    let found = enthalpies(file.as_bytes());
    assert_eq!(found.len(), 1, "{file}");
    assert_prints(found[0].parse().unwrap_or_else(|_| panic!("{}", run(file).csv)), printed);
}

#[test]
fn gauge_and_vacuum_in_the_words() {
    assert_enthalpy("T (°F),Gage pressure (psi)\n330,100", reference("h at 330 °F, 100 psig"));
    assert_enthalpy("T (°F),Gauge pressure\n330,100 psi", reference("h at 330 °F, 100 psig"));
    assert_enthalpy(
        "T (°C),Gauge pressure (kg/cm2)\n182,10",
        reference("h at 182 °C, 10 kgf/cm²g"),
    );
    assert_enthalpy("T (°F),Condenser vacuum pressure (inHg)\n117.99,28.09", "2588.80");
    assert_enthalpy("Exhaust temp (°F),Vacuum (in Hg)\n117.99,-28.09", "2588.80");
    assert_enthalpy(
        "T (°C),Vacuum pump pressure (bar abs)\n200,10",
        reference("h at 200 °C, 10 bar"),
    );
    let output =
        batch_with(b"T (C),p (barg)\n200,9.2", &Options::default().atmosphere(0.08)).unwrap();
    assert!(output.csv.contains("2828.26") && output.summary.contains("80 kPa"));
}

#[test]
fn several_temperatures_or_pressures() {
    let log = "Main steam temperature (boiler side) (℃),Main steam pressure (MPa),Feedwater temperature (℃)\n540,16.5,250";
    assert_enthalpy(log, reference("h at 540 °C, 16.5 MPa"));
    for file in [
        "T (°C),Differential pressure (kPa),Steam pressure (bar)\n200,35,10",
        "ΔT (K),dP (kPa),Ambient temperature (°C),Temp (°C),p (bar)\n5,35,20,200,10",
        "Outlet temperature (°C),Inlet temperature (°C),Inlet pressure (bar)\n90,200,10",
        "T_out (°C),T_in (°C),p_in (bar)\n90,200,10",
        "t (s),T2 (°C),T1 (°C),p1 (bar)\n7,90,200,10",
        "T (°C),T (K),p (bar)\n200,473.15,10",
        "Speisewassertemperatur [°C];Frischdampftemperatur [°C];Frischdampfdruck [bar]\n90;200;10",
        "SteamTemp_C,SteamPressure_bar,FlueGasTemp_C\n200,10,150",
    ] {
        assert_enthalpy(file, reference("h at 200 °C, 10 bar"));
    }
}

#[test]
fn columns_that_compete_are_asked_about() {
    let file = b"T1 (C),p1 (bar),T2 (C),p2 (bar)\n90,1,200,10";
    let headers = vec!["T1 (C)".to_owned(), "T2 (C)".to_owned()];
    assert_eq!(batch(file, &[]), Err(Error::SeveralColumns { property: Temperature, headers }));
    let output = batch_with(file, &Options::default().column(Temperature, Some(2))).unwrap();
    assert!(output.csv.contains("2828.26"));
    assert_eq!(
        batch_with(file, &Options::default().column(Pressure, Some(9))),
        Err(Error::NoSuchColumn(9))
    );
}

#[test]
fn impossible_options_are_refused() {
    let refusal = |options| batch_with(b"T (C),p (barg)\n200,9", &options).unwrap_err();
    let far_column = refusal(Options::default().column(Pressure, Some(usize::MAX)));
    assert!(far_column.to_string().starts_with("The file has no column"));
    for pressure in [-1.0, 0.0, f64::NAN, f64::INFINITY] {
        assert_eq!(refusal(Options::default().atmosphere(pressure)), Error::ImpossibleAtmosphere);
    }
}

#[test]
fn tables_of_saturation_give_both_phases() {
    for file in [
        "p (bar),Tsat (°C)\n10,179.88",
        "T (°F),Vapor Pressure (psia)\n212,14.71",
        "T (°C),hf (kJ/kg),hg (kJ/kg)\n100,419.04,2676.1",
        "T (°C),p (kPa),h_f (kJ/kg),h_fg (kJ/kg),v' (m3/kg),v'' (m3/kg)\n100,101.35,419.04,2257,0.001044,1.673",
        "Temperature (C)\tPressure (MPa)\tDensity (l, kg/m3)\tEnthalpy (l, kJ/mol)\tCp (l, J/mol*K)\tDensity (v, kg/m3)\t\
         Volume (v, m3/kg)\n100.00\t0.10142\t958.35\t7.5514\t75.946\t0.59817\t1.6718",
        "Temp.,Press.,Enthalpy,,\n,,Sat. liquid,Evap.,Sat. vapor\n°C,bar,kJ/kg,kJ/kg,kJ/kg\n100,1.014,419.04,2257.0,2676.1",
        "Gauge pressure (bar),Temperature (°C),Enthalpy of water (kJ/kg),Latent heat (kJ/kg),Enthalpy of steam (kJ/kg)\n0,100,419,2257,2676",
    ] {
        let output = run(file);
        assert_eq!(
            column(&output.csv, "phase"),
            ["Saturated liquid", "Saturated vapour"],
            "{file}"
        );
        assert_eq!(column(&output.csv, "message"), ["", ""], "{file}");
    }
    // 10 bar is the table's own value, and 179.88 °C follows from it.
    assert_prints(
        column(&run("p (bar),Tsat (°C)\n10,179.88").csv, "if97 h (kJ/kg)")[0].parse().unwrap(),
        reference("hf at 1 MPa"),
    );
    assert_eq!(
        column(&run("T (°C),p (bar),Tsat (°C)\n200,10,179.9").csv, "phase"),
        ["Superheated vapour"]
    );
}

#[test]
fn at_boiling_the_rest_of_the_row_settles_the_phase() {
    for (header, row, phase) in [
        ("h (kJ/kg)", "100,1.0142,2675.6", "Saturated vapour"),
        ("h (kJ/kg)", "100,1.013,419", "Saturated liquid"),
        ("v (m3/kg)", "180,10,0.194", "Saturated vapour"),
        ("Density (kg/m3)", "200,16,7.86", "Saturated vapour"),
        ("s (kJ/kg K)", "100,1.01418,4.3", "Wet steam"),
        ("Phase", "100,1.0142,vapor", "Saturated vapour"),
        ("Vapour enthalpy (kJ/kg)", "100,1.0142,2675.6", "Saturated vapour"),
        ("h (kJ/kg)", "200,15,2796", "Superheated vapour"),
    ] {
        let output = run(&format!("T (°C),p (bar),{header}\n{row}"));
        assert_eq!(column(&output.csv, "phase"), [phase], "{row}");
        assert!(!output.summary.contains("disagrees"), "{row}");
    }
}

#[test]
fn a_column_that_disagrees_is_pointed_out() {
    let output = run("T (°C),p (MPa),h (kJ/kg),Phase\n200,10,2828,steam\n200,1,2828,steam");
    let messages = column(&output.csv, "message");
    assert!(
        messages[0].contains("“h (kJ/kg)” disagrees")
            && messages[0].contains("“steam”")
            && messages[1].is_empty()
    );
    assert!(output.summary.contains("disagrees with “h (kJ/kg)” in 1 row"));
}

#[test]
fn density_and_superheat_are_inputs() {
    assert_prints(
        column(&run("T (°C),Density (kg/m3)\n300,5").csv, "if97 p (MPa)")[0].parse().unwrap(),
        "1.280348",
    );
    assert_enthalpy(
        "p (MN/m2),Superheat (K)\n2.1,40",
        reference("h at 2.1 MPa, 40 K of superheat"),
    );
}

#[test]
fn totals_are_kept_but_not_solved() {
    let output = run(
        "Case,T (K),p (MPa)\nMin,300,3\nMean,400,3\nMax,500,3\nA,300,3\nMax,500,3\nMean:,375,3",
    );
    let solved: Vec<bool> =
        column(&output.csv, "phase").iter().map(|phase| !phase.is_empty()).collect();
    assert_eq!(solved, [true, true, true, true, false, false]);
    assert!(
        output.summary.contains("2 rows with a total or a mean")
            && !output.summary.contains("could not")
    );
    assert!(column(&run("T (K),p (MPa)\n300,3\nTotal,3").csv, "message")[1].contains("not solved"));
}
