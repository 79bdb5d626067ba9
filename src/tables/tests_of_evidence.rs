//! Files whose columns only the evidence can settle, and those that must be asked about. Expected
//! values are from the Python package `iapws` 1.5.5.

use super::*;
use crate::testing::{assert_prints, column, reference};
use crate::units::Property::*;

fn run(file: &str, options: &Options) -> String {
    batch_with(file.as_bytes(), options).unwrap_or_else(|error| panic!("{file}: {error}")).csv
}

fn question(file: &str) -> Error {
    batch(file.as_bytes(), &[]).expect_err(file)
}

fn guesses(file: &str) -> Vec<Guess> {
    guess(file.as_bytes(), &Options::default()).unwrap()
}

/// Asserts a column's figures, by their keys in the reference table.
#[track_caller]
fn assert_column(csv: &str, header: &str, keys: &[&str]) {
    let mut cells = column(csv, header);
    cells.retain(|cell| !cell.is_empty());
    assert_eq!(cells.len(), keys.len(), "{csv}");
    cells
        .iter()
        .zip(keys)
        .for_each(|(cell, key)| assert_prints(cell.parse().unwrap(), reference(key)));
}

#[track_caller]
fn assert_enthalpies(file: &str, keys: &[&str]) {
    assert_column(&run(file, &Options::default()), "if97 h (kJ/kg)", keys);
}

#[test]
fn a_unit_is_read_whole() {
    for unit in ["(J/kg K)", "[kJ/(kg °C)]", "(kJ kg-1 K)", "(W/m, K)", "J/kg K", "(J/kg (K))"] {
        let file = format!("Pressure (bar);Boiling point (°C);Specific heat {unit}\n2;120.2;2130");
        assert_enthalpies(&file, &["hf at 2 bar", "hg at 2 bar"]);
    }
}

#[test]
fn the_numbers_tell_the_two_phases_in_any_language() {
    for file in [
        "p (bar),T (°C),enthalpy_liquid (kJ/kg),enthalpy_gas (kJ/kg)\n2,120.2,504.7,2706.2",
        "p (bar),T (°C),Enthalpie Dampf (kJ/kg),Enthalpie flüssig (kJ/kg)\n2,120.2,2706.2,504.7",
        "Presión (bar);Agua (kJ/kg);Vapor (kJ/kg)\n2;504,7;2706,2",
        "p (bar),rho1 (kg/m3),rho2 (kg/m3)\n2,942.9,1.129",
    ] {
        assert_enthalpies(file, &["hf at 2 bar", "hg at 2 bar"]);
    }
    let no_phases = question("p (bar),h1 (kJ/kg),h2 (kJ/kg)\n2,300,2900");
    assert!(matches!(no_phases, Error::SeveralColumns { property: Enthalpy, .. }));
}

#[test]
fn columns_of_different_things_are_no_state_until_the_user_says_so() {
    for header in [
        "Steam temp (°C),Furnace pressure (MPa)",
        "Steam (°C),Zyzzyva (MPa)",
        "Main steam temp (°C),Reheat steam pressure (MPa)",
        "T1 (°C),p2 (MPa)",
        "Pump A temp (°C),Pump B pressure (MPa)",
        "HP 1 temp (°C),LP 1 pressure (MPa)",
    ] {
        let file = format!("{header}\n540,16");
        assert!(matches!(question(&file), Error::UnrelatedColumns(..)), "{header}");
        let options = Options::default().column(Temperature, Some(0)).column(Pressure, Some(1));
        assert_column(&run(&file, &options), "if97 h (kJ/kg)", &["h at 540 °C, 16 MPa"]);
    }
    // A thin gas has nearly this enthalpy at any pressure, so that proves nothing.
    let thin = "Steam temp (°C),Furnace pressure (Pa),Steam enthalpy (kJ/kg)\n540,120,3560";
    assert!(matches!(question(thin), Error::UnrelatedColumns(..)));
}

#[test]
fn tags_and_agreeing_numbers_need_no_question() {
    for file in [
        "Steam temp TT101 (°C),Steam pressure PT207 (MPa)\n540,16",
        "Steam T1 (°C),Static pressure [MPa] avg\n540,16",
        "Steam temp TE5 (°C),PI-7 (MPa) (a)\n540,16",
        "Temp (ITS-90) (°C),p1 (MPa)\n540,16",
        "Dampftemperatur (°C);Frischdampfdruck (MPa)\n540;16",
        "Température de vapeur (°C);Pression absolue (MPa)\n540;16",
        "Steam temp (°C),Boiler pressure (MPa),Steam volume (m3/kg)\n540,16,0.0210",
        "T1 (°C),T2 (°C),p (MPa),h (kJ/kg)\n90,540,16,3412",
        "T1 (°C),T2 (°C),p (MPa)\n-9999,540,16",
    ] {
        assert_enthalpies(file, &["h at 540 °C, 16 MPa"]);
    }
    assert!(batch(b"Steam temp (C),Drum pressure (bar)\n179.9,10\n212.4,20", &[]).is_ok());
}

#[test]
fn names_and_numbers_that_conflict_are_asked_about() {
    let file = "Steam temp (°C),Outlet temp (°C),p (MPa)\n-9999,540,16";
    assert!(matches!(question(file), Error::SeveralColumns { property: Temperature, .. }));
    assert_eq!(guesses(file)[0].header, "Outlet temp (°C)");
    assert!(matches!(question("Gas (K),Gas (MPa)\n-5,900"), Error::UncertainColumns(_)));
}

#[test]
fn a_liquids_pressure_is_asked_for() {
    let one_atmosphere = Options::default().pressure(0.101_325);
    for file in [
        "T (°C),Density (kg/m3)\n20,998.2",
        "T (°C),v (m3/kg)\n20,0.001002",
        "T (°C),h (kJ/kg)\n20,83.9",
    ] {
        assert!(matches!(question(file), Error::LiquidWithoutPressure(_)), "{file}");
        assert_column(&run(file, &one_atmosphere), "if97 h (kJ/kg)", &["h at 20 °C, 1 atm"]);
    }
    let insisting = run("T (°C),Density (kg/m3)\n20,998.2", &Options::default().trust_digits());
    assert_eq!(column(&insisting, "phase"), ["Compressed liquid"]);
    let alone = "T (°C)\n20";
    assert!(matches!(question(alone), Error::OneColumn { property: Temperature, .. }));
    assert_column(&run(alone, &one_atmosphere), "if97 h (kJ/kg)", &["h at 20 °C, 1 atm"]);
    assert_eq!(
        batch_with(alone.as_bytes(), &Options::default().pressure(0.0)),
        Err(Error::ImpossiblePressure)
    );
    let saturated = run("p (bar)\n2", &Options::default().column(SaturationPressure, Some(0)));
    assert_column(&saturated, "if97 h (kJ/kg)", &["hf at 2 bar", "hg at 2 bar"]);
    // The standard's own nine digits do fix it, at 3 MPa.
    let precise = run("T (K),v (m3/kg)\n300,0.00100215168", &Options::default());
    assert_prints(column(&precise, "if97 p (MPa)")[0].parse().unwrap(), "3.000");
}

#[test]
fn units_are_found_beyond_the_rows_of_a_plant_log() {
    for head in [
        "Time,MS TEMP,MS PRESS\nTag,TT101,PT101\nKind,PV,PV\n,DEGC,MPA",
        "Time,MS TEMP,MS PRESS\nTag,TT101,PT101\nMax,600,25\nUnit,DEGC,MPA",
        "Unit,DEGC,MPA\nTime,MS TEMP,MS PRESS",
    ] {
        let file = format!("{head}\n08:00,540,16");
        assert_enthalpies(&file, &["h at 540 °C, 16 MPa"]);
        assert_eq!(column(&run(&file, &Options::default()), "Time"), ["08:00"]);
    }
}

#[test]
fn the_likely_pair_among_many_columns_shares_its_words() {
    let others: String = (0..96).map(|number| format!("Unit{number}.level,")).collect();
    let file = format!(
        "{others}Turbine.steam_pressure_in_raw,Boiler.drum_T_raw,Pump.water_pressure_out_raw,Turbine.steam_T_in_raw\n{}",
        "5,".repeat(100)
    );
    assert!(matches!(question(&file), Error::UncertainColumns(_)));
    let columns: Vec<usize> = guesses(&file).iter().map(|guess| guess.column).collect();
    assert_eq!(columns, [99, 96]);
}

#[test]
fn a_unit_is_proposed_only_where_the_numbers_settle_it() {
    let units = |file| guesses(file).iter().map(|guess| guess.likely_unit).collect::<Vec<_>>();
    assert_eq!(units("T,p\n212,14.696\n400,247.26"), [Some("°F"), Some("psia")]);
    assert_eq!(units("p,Tsat,hf,hg\n1,99.6,417.4,2675\n10,179.9,762.5,2777"), [Some("bar")]);
    assert_eq!(units("T,p,h (kJ/kg),v (m3/kg)\n400,100,3097,0.02644"), [Some("°C"), Some("bar")]);
    assert_eq!(units("T,p\n300,3\n400,5"), [None, None]);
    assert!(matches!(question("T,p\n212,14.696\n400,247.26"), Error::MissingUnit { .. }));
}

#[test]
fn a_table_on_its_side_or_in_blocks_is_read() {
    for file in [
        "p (bar),160,10\nT (°C),540,200",
        "Run 7\nState;Unit;A;B\nPressure;MPa;16,0;1\nTemperature;°C;540;200",
        "Steam\nP = 16 MPa\nT (°C),h (kJ/kg)\n540,3412\n\nP = 10 bar (179.9 °C)\nT (°C),h (kJ/kg)\n200,2828",
        "P = 16 MPa\nT h\nC kJ/kg\n540 3412\nP = 1 MPa\n200 2828",
        "T,v,h,v,h\n°C,m3/kg,kJ/kg,m3/kg,kJ/kg\n,P = 16 MPa,,P = 1.0 MPa (179.9°C),\n540,0.021,3412,,\n200,,,0.206,2828",
    ] {
        assert_enthalpies(file, &["h at 540 °C, 16 MPa", "h at 200 °C, 10 bar"]);
    }
    for file in [
        "P = 0.1 MPa\n100,1.696\nP = 1 MPa\n200,0.206",
        "P = 0.1 MPa,,P = 1 MPa\nT (C),v (m3/kg),T (C),s (kJ/kgK)\n100,1.696,200,6.69",
    ] {
        assert!(matches!(question(file), Error::Blocks(_)), "{file}");
    }
}

#[test]
fn the_user_can_point_at_the_header() {
    let file = "T (K),p (MPa)\n1,2\nSensor,2nd sensor\nC,bar\n200,10";
    let columns = Options::default().column(Temperature, Some(0)).column(Pressure, Some(1));
    let options = columns.clone().header_row(Some(2)).unit(Temperature, "C").unit(Pressure, "bar");
    assert_column(&run(file, &options), "if97 h (kJ/kg)", &["h at 200 °C, 10 bar"]);
    assert_eq!(batch_with(file.as_bytes(), &columns.header_row(Some(5))), Err(Error::NoSuchRow(5)));
    let turned = options.header_row(None).sideways(true);
    assert_column(
        &run("200,540\n10,160", &turned),
        "if97 h (kJ/kg)",
        &["h at 200 °C, 10 bar", "h at 540 °C, 16 MPa"],
    );
}

#[test]
fn ice_and_iapws95_go_on_where_if97_ends() {
    let saturation = "T (°C),p (kPa),hf (kJ/kg),hg (kJ/kg)\n-10,0.29,-42,2482\n100,101.4,419,2676";
    assert!(!run(saturation, &Options::default()).contains("ice h"));
    let file = "T (°C),p (bar)\n-10,1\n20,2000\n20,20000\n200,10";
    for options in [Options::default(), Options::default().model("iapws95")] {
        let csv = run(file, &options);
        assert_column(&csv, "ice h (kJ/kg)", &["ice: h at -10 °C, 1 bar"]);
        assert_column(&csv, "if97 h (kJ/kg)", &["h at 200 °C, 10 bar"]);
        assert_prints(
            column(&csv, "iapws95 h (kJ/kg)")[1].parse().unwrap(),
            reference("iapws95: h at 20 °C, 2000 bar"),
        );
        assert_eq!(csv.matches("iapws95 h (kJ/kg)").count(), 1);
        assert_eq!(column(&csv, "phase"), ["Ice", "Compressed liquid", "", "Superheated vapour"]);
        let messages = column(&csv, "message");
        assert!(
            messages[0].contains("ice")
                && messages[1].contains("IAPWS-95")
                && messages[2].contains("ice VI")
        );
    }
}

#[test]
fn the_rounded_critical_point_is_the_critical_point() {
    for file in [
        "Tsat (°C)\n373.95",
        "T (°C),x\n373.95,1",
        "psat (MPa)\n22.1",
        "T (°C),p (kPa),hf (kJ/kg),hg (kJ/kg)\n373.95,22064,2084.3,2084.3",
    ] {
        assert_eq!(column(&run(file, &Options::default()), "phase")[0], "Critical point", "{file}");
    }
    assert!(
        column(&run("Tsat (°C)\n374.14", &Options::default()), "message")[0]
            .contains("no saturation")
    );
}

#[test]
fn a_note_or_the_weather_heads_no_block() {
    for file in [
        "p (MPa),h (kJ/kg),Note\n1,2828,T = 20 C\n1,2828,\n1,2828,T = 25 C\n1,2828,",
        "Ambient T: 20 C\np (MPa),h (kJ/kg)\n1,2828\nAmbient T: 25 C\n1,2828",
    ] {
        assert!(run(file, &Options::default()).starts_with("p (MPa),h (kJ/kg),"), "{file}");
    }
}

#[test]
fn a_second_table_is_not_read_in_the_units_of_the_first() {
    for header in ["T (K),p (kPa)", "p (bar),T (°C)", "T,p\nK,kPa"] {
        let file = format!(
            "T (°C),p (bar)\n200,10\nx,x\n200,10\nRun 2\n{header}\n500,100\nT (°C),p (bar)\n540,160"
        );
        assert_enthalpies(
            &file,
            &["h at 200 °C, 10 bar", "h at 200 °C, 10 bar", "h at 540 °C, 16 MPa"],
        );
        assert!(run(&file, &Options::default()).contains("heads another table"));
    }
}

#[test]
fn tables_as_textbooks_set_them() {
    let saturation = "Press.;Sat. temp.;Enthalpy, kJ/kg;;;Entropy, kJ/kg·K;\n\
                      P kPa;Tsat °C;Sat. liquid, hf;Evap., hfg;Sat. vapor, hg;Sat. liquid;Sat. vapor\n\
                      200;120.21;504.71;2201.6;2706.3;1.5302;7.1270";
    assert_enthalpies(saturation, &["hf at 2 bar", "hg at 2 bar"]);
    assert_eq!(column(&run(saturation, &Options::default()), "message"), ["", ""]);
    let blocks = "T (°C),h (kJ/kg),h (kJ/kg)\n,P = 1 MPa,P = 2 bar\nSat.,,2706.3\n200,2828,";
    assert_enthalpies(blocks, &["h at 200 °C, 10 bar", "hg at 2 bar"]);
}

#[test]
fn what_stands_around_the_table_is_heeded() {
    let titled = batch(b"All pressures are gauge\nT (C),p (bar)\n200,10", &[]).unwrap();
    assert!(titled.summary.contains("read as an absolute pressure"));
    let with_note = "Run,T (°C),p (bar)\n1,200,10\nAverage,200,10\nTwo readings were lost";
    assert_enthalpies(with_note, &["h at 200 °C, 10 bar"]);
    assert_eq!(
        guesses("Time,10LBA10CT001,10LBA10CP001\n,°C,bar\n09:00,450,60")[0].header,
        "10LBA10CT001 °C"
    );
}

#[test]
fn any_mix_of_cells_and_options_gives_a_whole_table_or_an_error() {
    let cells = "T (°C)|p (bar)|T|p|Tsat|hf (kJ/kg)|h_gas|Density (kg/m3)|x|Steam temp|Oil p|°C|MPa|P = 1 MPa|T = 20 C|Sat.|Mean|\
                 Enthalpy, kJ/kg ß|é (K)||||100|1.013|998.2|-10|2000|373.95|0|1,5|2676|1e300|5 barg|3 K superheat";
    let cells: Vec<&str> = cells.split('|').collect();
    let mut random = fastrand::Rng::with_seed(23);
    let mut solved = 0;
    for _ in 0..600 {
        let width = random.usize(1..5);
        let line = |number: usize| {
            let among = if number == 0 {
                0..19
            } else if random.usize(..4) == 0 {
                0..cells.len()
            } else {
                19..cells.len()
            };
            (0..width).map(|_| cells[random.usize(among.clone())]).collect::<Vec<_>>().join(";")
        };
        let file = (0..5).map(line).collect::<Vec<_>>().join("\n");
        let mut options = Options::default();
        for _ in 0..random.usize(..4) {
            options = match random.usize(..6) {
                0 => options.pressure(0.1),
                1 => options.sideways(random.bool()),
                2 => options.header_row(random.usize(..5).checked_sub(1)),
                3 => options.missing_unit(Temperature, "C").missing_unit(Pressure, "bar"),
                _ => options.column(
                    [Temperature, Pressure, SaturationTemperature, Density][random.usize(..4)],
                    Some(random.usize(..4)),
                ),
            };
        }
        let guessed = guess(file.as_bytes(), &options);
        if let Ok(output) = batch_with(file.as_bytes(), &options) {
            // The reader refuses rows of unequal length.
            assert!(
                guessed.is_ok()
                    && !column(&output.csv, "phase").is_empty()
                    && !output.csv.contains("NaN"),
                "{file}"
            );
            solved += 1;
        }
    }
    assert!(solved > 60, "{solved}");
}
