//! All of a file is used, or named to the user. Expected values are from the Python package `iapws` 1.5.5.

use super::*;
use crate::testing::{assert_prints, column, reference};
use crate::units::DecimalMark;
use crate::units::Property::{Pressure, Temperature};

fn run(file: &str) -> Output {
    batch(file.as_bytes(), &[]).unwrap_or_else(|error| panic!("{file}: {error}"))
}

#[track_caller]
fn assert_enthalpies(output: &Output, keys: &[&str]) {
    let cells = column(&output.csv, "if97 h (kJ/kg)");
    assert_eq!(cells.len(), keys.len(), "{}", output.summary);
    cells
        .iter()
        .zip(keys)
        .for_each(|(cell, key)| assert_prints(cell.parse().unwrap(), reference(key)));
}

#[test]
fn a_power_of_ten_before_a_unit_is_used_and_named() {
    for (header, cell) in [
        ("p (10⁵ Pa)", "10"),
        ("p (1e5 Pa)", "10"),
        ("p (100 kPa)", "10"),
        ("p/10⁵ Pa", "10"),
        ("p / (10^5 Pa)", "10"),
        ("Pressure [0.1 MPa]", "10"),
        ("Pressure in 100 kPa", "10"),
        ("p_1e5_Pa", "10"),
        ("p (10⁴Pa)", "100"),
        ("p (10^-2 bar)", "1000"),
        ("Gauge pressure (10 kPa)", "89.8675"),
    ] {
        let output = run(&format!("T (°C),{header}\n300,{cell}"));
        assert_enthalpies(&output, &["h at 300 °C, 1 MPa"]);
        assert!(output.summary.contains("part of its unit"), "{header}");
    }
    for file in [
        "T (0.1 °C);p (0,1 MPa)\n3000;10",
        "T (°C),p (k Pa)\n300,1000",
        "T (°C),PT 100 bar pressure (bar)\n300,10",
    ] {
        assert_enthalpies(&run(file), &["h at 300 °C, 1 MPa"]);
    }
}

#[test]
fn a_number_that_is_no_factor_changes_nothing() {
    for header in [
        "T1/°C;p/bar",
        "Temp (PT 100, °C);Pressure (0-16 bar)",
        "T (±0.1 °C);Pressure {bar}",
        "Unit 10/Temperature (°C);Unit 10/Pressure (bar)",
        "10/TI/101 Temp (°C);Plant/10LBA10CP001 (bar)",
        "Temp 1E-101 (°C);p (bar)",
        "T (°C);Pressure (avg/10 min) (bar)",
        "Temp (°C) 2024/10/01;Pression (en bar)",
        "HX101 temp (°C);Pressure 01/10/2024 (bar)",
    ] {
        assert_enthalpies(&run(&format!("{header}\n300;10")), &["h at 300 °C, 1 MPa"]);
    }
}

#[test]
fn any_other_factor_is_asked_about() {
    for header in [
        "p (105 Pa)",
        "p/105 Pa",
        "p (10-1 MPa)",
        "p (2 bar)",
        "p (10E5 Pa)",
        "p (1/10 MPa)",
        "p (1 / 10 MPa)",
        "p (×10⁵ Pa)",
        "p (x 10^5 Pa)",
        "p × 10⁻⁵ (Pa)",
        "p·10 (MPa)",
        "p*10 (MPa)",
        "p/100 (Pa)",
        "p (MPa) x10",
        "p (Pa x 1000)",
        "p 1e5 (Pa)",
        "p (1,000 Pa)",
        "p ('000 Pa)",
        "p (kilo Pa)",
        "p (thousand Pa)",
        "p (bar above atm)",
    ] {
        let outcome = batch(format!("T (°C);{header}\n300;10").as_bytes(), &[]);
        let outcome = outcome.map(|output| output.summary);
        assert!(
            matches!(outcome, Err(Error::MissingUnit { property: Pressure, .. })),
            "{header}: {outcome:?}"
        );
    }
}

#[test]
fn words_and_rows_that_were_passed_over_are_named() {
    let summary = run("Run 7\nT (°C),log p (kPa)\n300,10\n# 400,10").summary;
    assert!(summary.contains("mere labels: “log”"), "{summary}");
    assert!(summary.contains("Left out: 1 row above the header and 1 row of comment"), "{summary}");
    assert!(!run("Steam temp (°C),Steam pressure (bar)\n300,10").summary.contains("labels"));
}

#[test]
fn rival_columns_are_named_until_the_user_chooses() {
    let file = "Main steam temperature,Main steam pressure (MPa),Temp (°C),Pressure (kPa)\n540,12.5,120,99.2";
    let rivals = "also has “Main steam temperature” and “Main steam pressure (MPa)”";
    assert!(run(file).summary.contains(rivals));
    let options = Options::default().column(Temperature, Some(0)).column(Pressure, Some(1));
    let output = batch_with(file.as_bytes(), &options.missing_unit(Temperature, "C")).unwrap();
    assert_enthalpies(&output, &["h at 540 °C, 12.5 MPa"]);
    assert!(!output.summary.contains("guess"));
    let boiling = run("p (MPa),T (°C),Drum T (°C)\n0.5,151.8,300\n0.7,165.0,310").summary;
    assert!(
        boiling.contains("table of saturation") && boiling.contains("also has “Drum T (°C)”"),
        "{boiling}"
    );
    assert!(
        !run("T (°C),T (K),p (bar),Ambient T (°C)\n300,573.15,10,20").summary.contains("guess")
    );
}

#[test]
fn steam_and_the_place_where_it_is_make_one_state_with_a_remark() {
    for header in [
        "Steam temp (°C),Boiler pressure (bar)",
        "Steam temp (°C),Drum pressure (bar)",
        "Main steam temperature (°C),Header 2 pressure (bar)",
        "Turbine inlet temperature (°C),Steam pressure (bar)",
    ] {
        let output = run(&format!("{header}\n300,10"));
        assert_enthalpies(&output, &["h at 300 °C, 1 MPa"]);
        assert!(output.summary.contains("taken as one state"), "{header}");
    }
    for header in [
        "Furnace temp (°C),Steam pressure (bar)",
        "Inlet temp (°C),Outlet pressure (bar)",
        "Steam temp (°C),Turbine outlet pressure (bar)",
    ] {
        let outcome = batch(format!("{header}\n300,10").as_bytes(), &[]);
        assert!(matches!(outcome, Err(Error::UnrelatedColumns(..))), "{header}");
    }
}

#[test]
fn a_column_without_a_unit_is_compared_in_any_usual_one() {
    let summary = run("p (bar),hf,hg\n12.35,209.3,2591.3\n101.42,419.1,2675.6").summary;
    assert!(
        summary.contains("disagrees with “hf” in 2 rows")
            && summary.contains("“p (bar)” were in kPa"),
        "{summary}"
    );
    let summary = run("p (kPa),hf,hg\n1,417.4,2675\n10,762.7,2777").summary;
    assert!(summary.contains("were in bar"), "{summary}");
    for other_fluid in [
        "T (°C),p (kPa),hf,hg\n20,572.07,79.32,261.59",
        "T (°C),p (kPa),hf (kJ/kg),hg (kJ/kg)\n20,572.07,79.32,261.59",
        "T (°C),p (kPa),h\n100,100,340",
    ] {
        assert!(run(other_fluid).summary.contains("disagrees"), "{other_fluid}");
    }
    for agreeing in [
        "p (kPa),hf,hg\n101.42,419.1,2675.6",
        "p (psia),hf,hg\n14.696,180.2,1150.3",
        "T (°C),p (MPa),h\n300,1,3051700",
    ] {
        assert!(!run(agreeing).summary.contains("agree"), "{agreeing}");
    }
}

#[test]
fn rows_that_all_boil_are_a_table_of_saturation() {
    let file = "Pressure (MPa),Temperature (°C)\n0.5,151.8\n0.7,165.0";
    let output = run(file);
    assert_enthalpies(
        &output,
        &["hf at 0.5 MPa", "hg at 0.5 MPa", "hf at 0.7 MPa", "hg at 0.7 MPa"],
    );
    assert!(output.summary.contains("taken as a table of saturation"));
    let by_temperature = run("T (°C),p (kPa)\n20,2.3\n100,101.3\n373.95,22064").csv;
    assert_eq!(
        column(&by_temperature, "if97 T (°C)")[..3],
        ["20.0000000", "20.0000000", "100.000000"]
    );

    let chosen = Options::default().column(Pressure, Some(0)).column(Temperature, Some(1));
    let messages = column(&batch_with(file.as_bytes(), &chosen).unwrap().csv, "message");
    assert!(
        messages.len() == 2 && messages.iter().all(|message| message.contains("check the phase"))
    );
    // One row is off the line, or the digits are too few to tell.
    for file in [
        &format!("{file}\n1,300"),
        "p (MPa),T (°C)\n1,185\n2,200",
        "p (MPa),T (°C)\n0.1,100\n1,180",
    ] {
        assert!(!run(file).summary.contains("table of saturation"), "{file}");
    }
}

#[test]
fn a_header_may_have_a_number_beside_it_or_be_a_mere_unit() {
    for file in [
        "Boiler test,,,\nP (MPa),T (°C),Atmosphere,0.1013\n1,300,,",
        "Design T (°C),540,Design p (MPa),16\nP (MPa),T (°C)\n1,300",
        "degC,p (bar)\n300,10",
        "deg F,bar\n572,10",
    ] {
        assert_enthalpies(&run(file), &["h at 300 °C, 1 MPa"]);
    }
}

#[test]
fn a_number_in_the_header_is_named_and_never_taken_for_a_label() {
    let summary = run("P (barg),T (°C),Atmosphere (bar),0.85\n1,300,,").summary;
    assert!(summary.contains("Left out: the number “0.85” in the header"), "{summary}");
    assert!(batch(b"T (C),100 p (MPa)\n300,10", &[]).is_err());
}

#[test]
fn a_header_is_known_by_a_symbol_after_its_unit_and_in_any_spelling() {
    use reading::header::{Side, read};
    let meaning = |header| read(header).map(|heading| (heading.property, heading.side));
    assert_eq!(meaning("energy (kJ/kg) uf"), Some((Property::InternalEnergy, Side::Liquid)));
    for header in
        ["Enthalpy of Vapourization (kJ/kg)", "Heat of vapourisation [kJ/kg]", "Evap. (kJ/kg) hfg"]
    {
        assert_eq!(meaning(header), Some((Property::Enthalpy, Side::Evaporation)), "{header}");
    }
    let summary = run("p (bar),energy (kJ/kg) uf,energy (kJ/kg) ug\n100,1393.3,2545.2").summary;
    assert!(!summary.contains("disagrees"), "{summary}");
}

#[test]
fn no_header_brings_a_panic_or_a_unit_without_a_size() {
    let scraps =
        "p|T|uf|Vapour pressure|(|)|[|/|,| |_|é|ℂ|İ|10|1|0.|⁵|⁻|^|e|×|x|Pa|°C|kJ/kg|g|k.|.|'";
    let scraps: Vec<&str> = scraps.split('|').collect();
    let mut random = fastrand::Rng::with_seed(33);
    let mut units = 0;
    for _ in 0..20_000 {
        let title: String =
            (0..random.usize(2..10)).map(|_| scraps[random.usize(..scraps.len())]).collect();
        if let Some(unit) = reading::header::hint(&title).and_then(|heading| heading.unit) {
            assert!(unit.scale.is_normal() && unit.offset.is_finite(), "{title}");
            units += 1;
        }
    }
    assert!(units > 50, "{units}");
}

#[test]
fn own_cells_come_back_as_they_were() {
    let notes = ["1.10", "08.30", "valve, -5 open", "a; +3 bar", "1,013.25", "007", "5.0 %"];
    let rows = notes.map(|note| format!("300.0,1.00,\"{note}\"\n")).concat();
    let file = format!("T (°C),p (MPa),Note\n{rows}");
    let in_mark =
        |mark| batch_with(file.as_bytes(), &Options::default().output_mark(mark)).unwrap().csv;
    assert_eq!(column(&in_mark(DecimalMark::Point), "Note"), notes);
    assert_eq!(column(&in_mark(DecimalMark::Point), "p (MPa)")[0], "1.00");
    let with_commas = in_mark(DecimalMark::Comma);
    for start in [
        "300,0;1,00;1,10;",
        "300,0;1,00;08.30;",
        "300,0;1,00;\"valve, -5 open\";",
        "300,0;1,00;1013,25;",
    ] {
        assert!(with_commas.contains(start), "{start}");
    }
    let csv = run("T (K),p (MPa),Note\n300,3,\"a, -1,2+A1\"\n300,3,\"a; -5 +SUM(A1)\"").csv;
    assert_eq!(column(&csv, "Note"), ["a,' -1,2+A1", "a;' -5 +SUM(A1)"]);
}

#[test]
fn a_row_of_tags_comes_back_in_the_header() {
    for head in [
        "Time,MS TEMP,MS PRESS\nTag,TT101,PT101\nKind,PV,PV\n,DEGC,MPA",
        "Time,MS TEMP,MS PRESS\nTag,TT101,PT101\n,DEGC,MPA",
        "Tag,TT101,PT101\nTime,MS TEMP (°C),MS PRESS (MPa)",
    ] {
        let csv = run(&format!("{head}\n08:00,540,16")).csv;
        let titles: Vec<&str> = csv.split(',').take(3).collect();
        assert!(titles[1].contains("TT101") && titles[2].contains("PT101"), "{titles:?}");
    }
}

#[test]
fn a_formula_without_its_value_and_a_web_page_are_named() {
    let outcome = batch(b"T (C),p (bar)\n300,=2*5\n400,=B2", &[]);
    assert_eq!(outcome, Err(Error::FormulasWithoutValues("p (bar)".to_owned())));
    assert!(
        column(&run("T (C),p (bar)\n300,10\n400,=B2").csv, "message")[1]
            .contains("not been worked out")
    );
    for start in
        ["<div>", "<meta charset=utf-8>", "\n<style>td {}</style>", "MIME-Version: 1.0\n\n"]
    {
        let page = format!("{start}<table>\n<tr><td>T (C),</td><td>p (bar)</td></tr>\n</table>");
        assert_eq!(batch(page.as_bytes(), &[]), Err(Error::NotText), "{start}");
    }
}

#[test]
fn the_modules_of_the_reader_use_only_those_above_them() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/src/tables/reading");
    let source = |name: &str| std::fs::read_to_string(format!("{folder}/{name}.rs")).unwrap();
    let list = source("mod");
    let names: Vec<&str> =
        list.lines().filter_map(|line| line.split_once("mod ")?.1.strip_suffix(';')).collect();
    assert!(names.len() > 15);
    for (place, name) in names.iter().enumerate() {
        let text = source(name);
        let used = text.split("super::").skip(1).filter_map(|rest| rest.split([':', ';']).next());
        used.for_each(|other| assert!(names[..place].contains(&other), "{name} uses {other}"));
    }
}
