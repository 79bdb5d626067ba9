//! The native program, as a shell runs it. `tests/install.test.js` installs it.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use common::*;
use std::process::{Command, Stdio};
use steamlab::correlations::{Catalogue, ModelPhase};

struct Outcome {
    status: Option<i32>,
    out: String,
    err: String,
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_steamlab"));
    command.args(arguments);
    command
}

fn run(arguments: &[&str]) -> Outcome {
    let output = command(arguments).output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code(), out, err }
}

#[track_caller]
fn printed(arguments: &[&str]) -> String {
    let Outcome { status, out, err } = run(arguments);
    assert_eq!((status, err.as_str()), (Some(0), ""), "{arguments:?}");
    out
}

/// The cells of the first row of this name.
#[track_caller]
fn row<'a>(text: &'a str, name: &str) -> Vec<&'a str> {
    let cells = |line: &'a str| line.split("  ").map(str::trim).filter(|cell| !cell.is_empty());
    let mut rows = text.lines().map(|line| cells(line).collect::<Vec<_>>());
    rows.find(|row| row.first() == Some(&name)).unwrap_or_else(|| panic!("no {name} in {text}"))
}

#[test]
fn it_prints_the_phase_the_standard_and_each_error() {
    let text = printed(&["T=300C", "p=1MPa"]);
    assert!(text.starts_with("Superheated vapour at 300 °C and 1 MPa\n"), "{text}");
    // Table 36 of the standard has 453.035632 K.
    assert_eq!(text.lines().nth(1), Some("This is 120.1 K above boiling at 179.886 °C."));
    assert_eq!(row(&text, "Enthalpy h")[1..], [reference("h at 300 °C, 1 MPa"), "kJ/kg"]);
    // RT/p, against IF97's 0.257979.
    assert_eq!(row(&text, "Ideal gas")[1..], ["0.264524", "+2.54", "%"]);
    assert_eq!(row(&text, "Virial in volume").last(), Some(&"uses IF97"));
    assert_eq!(row(&text, "Buck").last(), Some(&"out of range: 0 to 50 °C"));
}

#[test]
fn every_formula_has_a_row_in_its_phase() {
    let [vapour, liquid] = ["T=300", "T=20"].map(|t| printed(&[t, "p=1"]));
    let catalogue = Catalogue::standard();
    let misprints: Vec<_> =
        catalogue.models().iter().filter_map(|own| Some(catalogue.as_printed(own)?.id())).collect();
    for model in catalogue.models().iter().filter(|model| !misprints.contains(&model.id())) {
        let text = if model.phase() == ModelPhase::Liquid { &liquid } else { &vapour };
        assert!(row(text, model.name()).len() > 1, "{}", model.name());
    }
}

#[test]
fn the_numbers_align_on_their_points() {
    let text = printed(&["T=20C", "p=1bar", "units=US"]);
    let rows = text.lines().filter(|line| line.starts_with("  ") && line.contains('.'));
    let mut places: Vec<_> = rows.map(|row| row.chars().position(|sign| sign == '.')).collect();
    assert!(places.len() > 100);
    places.dedup();
    assert_eq!(places.len(), 1, "{text}");
}

#[test]
fn it_takes_the_calculators_values_and_units() {
    let enthalpy = |arguments: &[&str]| {
        let text = printed(&[arguments, &["digits=9"]].concat());
        row(&text, "Enthalpy h")[1].parse().unwrap()
    };
    let cases: [(&[&str], &str); 8] = [
        (&["p=10,0 bar", "t=200"], "h at 200 °C, 10 bar"),
        (&["T=330°F", "P=100psig"], "h at 330 °F, 100 psig"),
        (&["T=200", "p=9.05barg", "atm=95"], "h at 200 °C, 10 bar"),
        (&["T=40 K superheat", "p=21bar"], "h at 2.1 MPa, 40 K of superheat"),
        (&["x=100%", "p=2bar"], "hg at 2 bar"),
        (&["T=-10", "p=1atm"], "ice: h at -10 °C, 1 atm"),
        (&["T=20", "p=2000bar"], "iapws95: h at 20 °C, 2000 bar"),
        (&["T=-20", "x=0.5"], "h of half ice and half vapour at -20 °C"),
    ];
    for (arguments, key) in cases {
        assert_prints(enthalpy(arguments), reference(key));
    }
    // Table 5 of the standard.
    assert_prints(enthalpy(&["T=300K", "p=3"]), "115.331273");
    let text = printed(&["T=400F", "p=20psia", "units=us"]);
    let u = reference("u at 400 °F, 20 psia, in Btu/lb");
    assert_eq!(row(&text, "Internal energy u")[1..], [u, "Btu/lb"]);
}

#[test]
fn what_two_values_leave_open_is_said_and_can_be_settled() {
    let both = printed(&["T=300K", "h=115.331273"]);
    assert!(both.starts_with("2 states") && both.contains("\nState 1 of 2: Wet steam"), "{both}");
    let second = printed(&["T=300K", "h=115.331273", "pick=2"]);
    assert!(second.starts_with("Compressed liquid at 300 K and 3 MPa"), "{second}");

    let boiling = ["T=100", &format!("p={}", reference("psat at 100 °C"))];
    assert!(run(&boiling).err.contains("quality=0.5"));
    assert!(printed(&[boiling[0], boiling[1], "quality=0.25"]).starts_with("Wet steam"));
    assert!(printed(&["T=100", "p=1atm"]).contains("give x=1 or x=0"));

    let at_pressure = printed(&["T=300", "p=200kPa", "sat=p"]);
    let boils = reference("Tsat at 200 kPa, in °C");
    assert_eq!(row(&at_pressure, "Saturation temperature Tsat")[1], boils);
}

#[test]
fn what_is_not_used_or_may_be_meant_otherwise_is_said() {
    let cases: [(&[&str], &str); 6] = [
        (&["T=300", "p=1", "quality=0.5"], "quality is not used"),
        (&["T=300", "p=1", "atm=95"], "atm is not used"),
        (&["T=300", "p=30", "sat=p"], "sat is not used"),
        (&["T=400", "p=1", "sat=T"], "sat is not used"),
        (&["T=-10", "p=1atm", "sat=p"], "sat is not used"),
        (&["T=500", "p=200psia", "units=US"], "T=500 has no unit, so it is taken in °C"),
    ];
    for (arguments, remark) in cases {
        let Outcome { status, err, .. } = run(arguments);
        assert_eq!((status, err.lines().count()), (Some(0), 1), "{arguments:?}: {err}");
        assert!(err.starts_with(remark), "{arguments:?}: {err}");
    }
}

#[test]
fn a_failure_names_its_cause_on_standard_error() {
    let cases: [(&[&str], i32, &str); 22] = [
        (&["T=20", "p=101325"], 1, "Did you mean Pa?"),
        (&["T=20", "p=950"], 1, "Did you mean bar or kPa?"),
        (&["p=1", "x=90"], 1, "type the % sign"),
        (&["T=2500", "p=1"], 1, "T: Temperature 2500 °C is above"),
        (&["T=100", "p=101325"], 1, "p: This is beyond every standard"),
        (&["T=-20", "p=900"], 1, "Ice VI"),
        (&["T=300", "p=120kg/min"], 1, "“kg/min” is not a unit that fits"),
        (&["T=20", "p=1,013bar"], 1, "ambiguous"),
        (&["T=NaN", "p=1"], 1, "not a number"),
        (&["h=3000", "u=2800"], 1, "not offered"),
        (&["T=20", "p=1barg", "atm=1"], 1, "atm: Give the atmosphere"),
        (&["T=300", "p=1", "pick=2"], 1, "no state 2"),
        (&["batch", "no such file.csv"], 1, "no such file.csv: "),
        (&[], 2, "usage: steamlab"),
        (&["T=300"], 2, "Only T is given"),
        (&["T=300", "p=1", "x=1"], 2, "T, p and x are too many"),
        (&["T=300", "p=1", "t=400"], 2, "T is given twice"),
        (&["T=300", "p=10", "bar"], 2, "“bar” is not NAME=VALUE"),
        (&["T=300", "p=1", "unit=US"], 2, "“unit” is not an input"),
        (&["T=300", "p=1", "digits=12"], 2, "3 to 9"),
        (&["batch"], 2, "usage: steamlab batch"),
        (&["batch", "file.csv", "colour=red"], 2, "“colour=red” is not a choice"),
    ];
    for (arguments, expected, cause) in cases {
        let Outcome { status, out, err } = run(arguments);
        assert_eq!((status, out.as_str()), (Some(expected), ""), "{arguments:?}");
        assert!(err.contains(cause), "{arguments:?}: {err}");
    }
}

#[test]
fn it_has_help_and_a_version() {
    assert!(printed(&["--help"]).contains("steamlab T=300C p=1MPa"));
    assert!(printed(&["batch", "-h"]).contains("T-from=3"));
    assert_eq!(printed(&["--version"]), format!("steamlab {}\n", env!("CARGO_PKG_VERSION")));
    assert_eq!(printed(&["batch", "-V"]), printed(&["--version"]));
}

#[test]
fn a_closed_pipe_is_no_panic() {
    let closed = || Stdio::from(std::io::pipe().unwrap().1);
    for (arguments, expected) in [(["T=300", "p=1"], 0), (["T=hot", "p=1"], 1)] {
        let status = command(&arguments).stdout(closed()).stderr(closed()).status().unwrap();
        assert_eq!(status.code(), Some(expected));
    }
}

#[test]
fn a_batch_gives_the_table_and_says_how_it_read_the_file() {
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/states.csv");
    std::fs::write(file, "T;p (MPa)\n300;3\n").unwrap();
    let asked = run(&["batch", file]);
    assert!(asked.status == Some(1) && asked.err.contains("in the form T=°C"), "{}", asked.err);
    let Outcome { status, out, err } = run(&["batch", file, "T=K", "output=point"]);
    assert_eq!(status, Some(0));
    assert!(out.contains("115.331273") && err.contains("1 row"), "{out}{err}");
}

#[test]
fn a_batch_takes_a_bare_atmosphere_in_the_unit_that_fits() {
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/gauge.csv");
    std::fs::write(file, "T (K),p (barg)\n300,29.05\n").unwrap();
    for atmosphere in ["atm=95", "atm=0.095", "atm=0.95bar"] {
        assert!(run(&["batch", file, atmosphere]).out.contains("115.331273"), "{atmosphere}");
    }
}

/// Solves equations that come on standard input.
fn solve(equations: &[u8], options: &[&str]) -> Outcome {
    let mut command = command(&[&["solve", "-"], options].concat());
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    std::io::Write::write_all(&mut child.stdin.take().unwrap(), equations).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code(), out, err }
}

#[test]
fn equations_are_solved_from_a_file_in_any_usual_encoding() {
    let text = "T1 = -10 °C\r\np1 = 1 bar\r\nT2 = 60 °C\r\np2 = p1\r\nq = h2 - h1\r\n";
    let western: Vec<u8> = text.chars().map(|letter| letter as u8).collect();
    let utf16: Vec<u8> =
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &western, &utf16] {
        let Outcome { status, out, err } = solve(bytes, &[]);
        assert_eq!((status, err.as_str()), (Some(0), ""));
        assert_eq!(row(&out, "q"), ["q", reference("equations: kJ/kg from ice"), "kJ/kg"]);
        assert!(out.contains("State 1: Ice"), "{out}");
    }
    assert_eq!(
        row(&solve(text.as_bytes(), &["units=US", "digits=3"]).out, "T2"),
        ["T2", "140", "°F"]
    );
}

#[test]
fn unfinished_equations_print_what_they_give_and_are_refused() {
    let Outcome { status, out, err } = solve(b"T1 = 300\np1 = 1\nw = h1 - h2", &[]);
    assert_eq!(status, Some(1));
    assert!(
        out.contains("State 1: Superheated") && err.contains("One more equation"),
        "{out}{err}"
    );
    assert_eq!(solve(b"# nothing", &[]).status, Some(1));
    assert_eq!(run(&["solve", "no-such-file"]).status, Some(1));
    assert_eq!([run(&["solve"]).status, run(&["solve", "-", "colour=red"]).status], [Some(2); 2]);
}
