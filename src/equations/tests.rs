//! Expected values are from the Python package `iapws`, by `tests/reference/equations.py`.

use super::{Error, Kind, Outcome};
use crate::testing::{assert_prints, reference};

const TURBINE: &str = "T1 = 400 °C; p1 = 4 MPa; p2 = 0.1 MPa; x2 = 1; m = 120 kg/min; Q = -20 kW; g = 9.81 m/s2; z = 6 m; \
    Q + m*(h1 + g*z) = W + m*h2";
const TANK: &str = "p1 = 1 bar; V = 2 m3; Vl = 0.02 m3; m = Vl/vf1 + (V-Vl)/vg1; V = m*v1";
const INLET: &str =
    "p2 = 10 kPa; x2 = 0.9; h1 - h2 = 1000 kJ/kg; 0.85 = (h1-h2)/(h1-h2s); p2s = p2; s2s = s1";
const EXCHANGER: &str = "p1 = 0.3 MPa; x1 = 1; T3 = 20 °C; p3 = 0.5 MPa; p4 = p3; mw = 3 kg/s; UA = 8 kW/K; Q = mw*(h4-h3); \
    Q = UA*(T4-T3)/LN((T1-T3)/(T1-T4)); Q = ms*hfg1";
const REHEAT: &str = "p1 = 12 MPa; s2 = s1; p3 = p2; T3 = T1; s4 = s3; p4 = 10 kPa; x4 = 0.88; p5 = p4; x5 = 0; p6 = p1; s6 = s5; \
    0.43 = 1 - (h4 - h5)/(h1 - h6 + h3 - h2)";
const ICE: &str = "T1 = -10 °C; p1 = 1 bar; T2 = 60 °C; p2 = p1; q = h2 - h1";

/// Each problem, one of its names, and the key of that one's value.
const SOLVED: [(&str, &str, &str); 9] = [
    (TURBINE, "W", "equations: kW with a loss and a height"),
    (TANK, "m", "equations: kg in the tank"),
    (INLET, "p1", "equations: MPa at the inlet"),
    (EXCHANGER, "T4", "equations: K after the exchanger"),
    (REHEAT, "T1", "equations: K before the turbines"),
    (REHEAT, "p2", "equations: MPa of the reheat"),
    (ICE, "q", "equations: kJ/kg from ice"),
    ("T1 = 100; q = hfg1", "q", "equations: hfg at 100 °C"),
    ("T1 = 300; p1 = 1; s2 = s1; v2 = 3*v1", "p2", "equations: MPa at three times the volume"),
];

/// Each `;` is a new line.
fn solve(text: &str) -> Outcome {
    super::solve(&text.replace("; ", "\n")).unwrap()
}

fn all(outcome: &Outcome, name: &str) -> Vec<f64> {
    outcome.solutions().filter_map(|solution| solution.get(name)).collect()
}

/// The value of a name in the first solution of a problem that has no fault.
#[track_caller]
fn value(text: &str, name: &str) -> f64 {
    let outcome = solve(text);
    let found = all(&outcome, name);
    assert!(outcome.is_complete() && !found.is_empty(), "{text}: {outcome:?}");
    found[0]
}

fn notes(text: &str) -> String {
    solve(text).notes().iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")
}

#[test]
fn problems_are_solved_with_their_lines_in_any_order() {
    let mut random = fastrand::Rng::with_seed(37);
    for (text, name, key) in SOLVED {
        let mut lines: Vec<&str> = text.split("; ").collect();
        for _ in 0..8 {
            assert_prints(value(&lines.join("; "), name), reference(key));
            // The cycle's equations also hold for a "reheat" above the boiler's pressure.
            assert_eq!(
                solve(&lines.join("; ")).solutions().count(),
                if text == REHEAT { 2 } else { 1 }
            );
            random.shuffle(&mut lines);
        }
    }
}

#[test]
fn a_result_in_place_of_a_given_leads_back_to_that_given() {
    let mut random = fastrand::Rng::with_seed(37);
    for (text, result, unit, givens) in [
        (TURBINE, "W", "kW", &["T1", "p1", "p2", "x2", "m", "Q", "g", "z"][..]),
        (TANK, "m", "kg", &["p1", "V", "Vl"]),
        (INLET, "T1", "K", &["p2", "x2"]),
        (EXCHANGER, "ms", "kg/s", &["p1", "T3", "mw", "UA"]),
        (REHEAT, "T1", "K", &["p1", "p4", "x4"]),
        (ICE, "q", "kJ/kg", &["T1", "T2"]),
    ] {
        let known = format!("{result} = {} {unit}", value(text, result));
        for given in givens {
            let is_given =
                |line: &str| line.starts_with(&format!("{given} = ")) && !line.contains('*');
            let mut lines: Vec<&str> =
                text.split("; ").filter(|line| !is_given(line)).chain([&*known]).collect();
            random.shuffle(&mut lines);
            let (outcome, expected) = (solve(&lines.join("; ")), value(text, given));
            let is_found =
                all(&outcome, given).iter().any(|found| (found / expected - 1.0).abs() < 1e-6);
            assert!(outcome.is_complete() && is_found, "{given} in {lines:?}: {outcome:?}");
        }
    }
}

#[test]
fn numbers_take_their_units_anywhere() {
    for (text, expected) in [
        ("V = 200 m/s; y = -V^2/2", -20.0),
        ("y = 2^3^2", 512.0),
        ("y = 2 kg/s*(300 kJ/kg - 100000 J/kg)", 400.0),
        ("g = 10 m/s^2; y = 200 kg*g*3 m", 6.0),
        ("m = 4 kg/s; y = 100 kW / m", 25.0),
        ("y = 4 kJ/(kg K)*(30 °C - -10 °C)", 160.0),
        ("y = 4,5 kJ/kg K * 2 K", 9.0),
        ("T1 = 20; T2 = T1 + 9 °F; y = T2", 298.15),
        ("T1 = 20; T2 - T1 = 10 °C; y = T2", 303.15),
        ("dT = 10 °C; y = 2*dT", 20.0),
        ("p1 = 2 barg; y = p1", 0.301_325),
        ("y = 2*10^5 Pa", 0.2),
        ("n = 1.5; p1 = 8; v1 = 0.03; p1*v1^n = y*(4*v1)^n", 1.0),
        ("a = 85 %; y = a*2 %", 0.017),
        ("d = 2 m; y = pi*d^2/4", std::f64::consts::PI),
        ("m₁ = 3 kg; m1 = b = y", 3.0),
        ("p_1 = 1; T1 = 20 K superheat; y = t1 - Tsat1", 20.0),
        ("p1 = 1; T1 = 0 K superheat; y = x1", 1.0),
        ("p1 = 1; x1 = sat liquid; y = h1 - hf1 + 0", 0.0),
        ("a + y = 5 kg/s; a - 3*y = 1 kg/s", 1.0),
        ("c = 4 kJ/kg-K; d = 2 kJ/kg.K; y = c/d", 2.0),
        ("a' = 2, a = 3; y = a'*[a + 1]; find a y", 8.0),
        ("p[1] = 1; T[1] = 200; y = p1", 1.0),
    ] {
        assert!((value(text, "y") - expected).abs() < 1e-9, "{text}: {:?}", solve(text));
    }
}

#[test]
fn exergy_counts_from_the_usual_surroundings_or_from_the_users() {
    assert_prints(value("T1 = 450; p1 = 3; y = ex1", "y"), reference("exergy against 298.15 K"));
    assert_prints(
        value("T1 = 450; p1 = 3; y = ex1; T0 = 10", "y"),
        reference("exergy against 283.15 K"),
    );
}

#[test]
fn a_state_at_boiling_waits_for_a_third_property() {
    assert!(
        (value("p1 = 1; x1 = 0; p2 = p1; T2 = T1; h2 = h1 + hfg1/4", "x2") - 0.25).abs() < 1e-12
    );
    assert_eq!(value("T1 = 100; p1 = 101.325 kPa; x1 = 1", "x1"), 1.0);
    let heated = "T1 = 200; x1 = 0.5; T2 = T1; p2 = p1; u2 - u1 + p1*(v2 - v1) = hfg1/4";
    assert!((value(heated, "x2") - 0.75).abs() < 1e-9);
    assert_eq!(solve("T1 = 100; p1 = 101.325 kPa; h1 = 3000").notes()[0].kind, Kind::TooMany);
    assert!(notes("p1 = 1; T1 = Tsat1").contains("Give x1"));
    assert!(notes("T1 = 177; p1 = 1").contains("2.9 K below boiling"));
}

#[test]
fn too_few_equations_give_what_they_can() {
    let outcome = solve(&TURBINE.replace("x2 = 1; ", ""));
    assert_eq!(outcome.notes()[0].to_string(), "One more equation is needed, for state 2 or W.");
    assert!(all(&outcome, "h1").len() == 1 && all(&outcome, "W").is_empty());
    assert!(notes("a = b + c").starts_with("2 more equations are needed"));
    assert!(notes("a = b; b = c; c = a").starts_with("One more equation"));
    assert_eq!(value("a = b; b = c; c = a; a*b + c = 6; d = SQRT(a)", "a"), 2.0);
}

#[test]
fn a_spare_line_is_a_check_or_names_those_that_disagree() {
    let power = value(TURBINE, "W");
    for check in [
        "h1 = 3214.4",
        "h1 = 3214",
        "W = 1059 kW",
        "W = 1.06 MW",
        "T2 = 99.6; W = 1058.97 kW; h1 = 3214",
    ] {
        assert_eq!(value(&format!("{TURBINE}; {check}"), "W"), power, "{check}");
        assert_eq!(value(&format!("{check}; {TURBINE}"), "W"), power, "{check}");
    }
    let wrong = solve(&format!("{TURBINE}; h1 = 3000 kJ/kg"));
    let note = &wrong.notes()[0];
    assert_eq!((note.kind, &note.lines[..]), (Kind::TooMany, &[1, 2, 10][..]));
    assert!(note.message.contains("differ by 214.3"), "{note}");
    assert!(all(&wrong, "W").is_empty() && all(&wrong, "h2").len() == 1);
    for check in ["W = 1062 kW", "W = 1100 kW", "x1 = 1"] {
        assert_eq!(solve(&format!("{TURBINE}; {check}")).notes()[0].kind, Kind::TooMany, "{check}");
    }
}

#[test]
fn a_check_is_judged_alike_wherever_it_stands_and_overrules_no_plain_given() {
    for text in ["T1 = 400; p1 = 4; s1 = 6.8", "s1 = 6.8; T1 = 400; p1 = 4"] {
        assert_eq!(value(text, "T1"), 673.15);
    }
    for text in ["T1 = 405; p1 = 4; h1 = 3225", "T1 = 300; p1 = 1; ex1 = 900 kJ/kg"] {
        assert_eq!(solve(text).notes()[0].kind, Kind::TooMany, "{text}");
    }
}

#[test]
fn what_holds_only_through_rounding_is_no_solution() {
    assert_eq!(
        all(&solve("p1 = 1; T1 = 300; p2 = 0.3; T2 = 200; p1*v1^n = p2*v2^n"), "n").len(),
        1
    );
    let mixer = "T1 = 380; p1 = 2.5; T2 = 60; p2 = p1; p3 = p1; m2 = 0.7 kg/s; m3 = m1 + m2; m1*h1 + m2*h2 = m3*h3; \
        S = m3*s3 - m1*s1 - m2*s2; S = 0.7635 kW/K";
    assert_eq!(all(&solve(mixer), "m1").len(), 1);
    for text in ["y^2 + 1 = y^2", "SQRT(y^2 + 1) = y"] {
        assert_eq!(solve(text).notes()[0].kind, Kind::NoSolution, "{text}");
    }
}

#[test]
fn several_solutions_are_listed() {
    let cubic = solve("y^3 - 33*y^2 + 362*y = 1320");
    assert_eq!(all(&cubic, "y").iter().map(|y| y.round()).collect::<Vec<_>>(), [10.0, 11.0, 12.0]);
    assert!(cubic.notes()[0].message.contains("cannot rule out"));
    assert_eq!(all(&solve("y^2 = 4"), "y"), [2.0, -2.0]);
    // A little steam, or a liquid under high pressure.
    let states = solve("T1 = 100; h1 = 450");
    let qualities: Vec<_> =
        states.solutions().map(|solution| solution.get("x1").is_some()).collect();
    assert_eq!(qualities, [true, false]);
}

#[cfg(feature = "fit")]
#[test]
fn unknowns_that_cannot_be_torn_apart_are_sought_together() {
    let linear = "a + b + c = 6 kg/s; a - b + 2*c = 5 kg/s; 3*a + b - c = 2 kg/s";
    assert!((value(linear, "c") - 3.0).abs() < 1e-9);
    let mixer = "T1 = 380; T2 = 60; m1 = 6 kg/s; p2 = p1; p3 = p1; d = 0.2 m; m3 = m1 + m2; m1*h1 + m2*h2 = m3*h3; \
        m3 = pi*d^2/4*V/v3; S = m3*s3 - m1*s1 - m2*s2";
    let forwards = format!("{mixer}; p1 = 2.5; m2 = 0.7 kg/s");
    let backwards = solve(&format!(
        "{mixer}; V = {} m/s; S = {} kW/K",
        value(&forwards, "V"),
        value(&forwards, "S")
    ));
    assert!(all(&backwards, "p1").iter().any(|p| (p - 2.5).abs() < 1e-6), "{backwards:?}");
    let circles = solve("a^2 + b^2 = 5; a^2 - b^2 + ABS(a*b) = 5");
    assert!(all(&circles, "a").iter().any(|a| (a - 2.0).abs() < 1e-7), "{circles:?}");
    assert!(circles.notes()[0].message.contains("cannot rule out"));
    // The standard's check state at 700 K and 30 MPa, by two functions of it that give no property alone.
    let state = "h1 + 100 K*s1 + p1*v1 = 3311.91902 kJ/kg; (h1 + p1*v1)/(T1*s1) = 0.77133503";
    let outcome = solve(state);
    assert!(all(&outcome, "T1").iter().any(|t| (t - 700.0).abs() < 0.01), "{outcome:?}");
}

#[cfg(not(feature = "fit"))]
#[test]
fn a_search_for_several_unknowns_names_its_feature() {
    assert!(notes("a^2 + b^2 = 5; a^2 - b^2 = 3").contains("--features fit"));
}

#[test]
fn a_mistake_is_named_and_leaves_the_other_lines_working() {
    for (line, cause) in [
        ("y = h1-", "The formula ends"),
        ("y = h1 - 100", "The 100 needs a unit, such as kJ/kg"),
        ("y = h1 - s1", "kJ/kg and a value in kJ/(kg·K)"),
        ("h2 = s1", "One side is a value in kJ/kg"),
        ("y = T1 + 273.15", "already absolute"),
        ("y = LN(p1)", "takes a pure number"),
        ("y = h1/(h1 - h1)", "divide by zero"),
        ("y = 0.85(h1 - u1)", "To multiply"),
        ("y = 0.5 s2", "To multiply"),
        ("y = 12*h1 kW", "does not fit"),
        ("y = p1 + 1 barg", "not absolute"),
        ("y = x1", "There is no x1"),
        ("y = 200 +- 1", "±"),
        ("y = 1,000 kg", "1000"),
        ("y =", "is empty"),
        ("Steam enters", "equals sign"),
        ("join 1 to 2", "dashes"),
        ("find the power", "not a name"),
        ("h2 = 9*h1; p2 = 1", "above the range"),
        ("y^2 = -1", "runs only from"),
        ("p2 = 5000; T2 = 20", "high-pressure ice"),
    ] {
        let outcome = solve(&format!("T1 = 400; p1 = 4; {line}"));
        let note = &outcome.notes()[0];
        assert!(note.message.contains(cause) && note.lines.contains(&3), "{line}: {note}");
        assert!(!outcome.is_complete() && all(&outcome, "h1").len() == 1, "{line}");
    }
}

#[test]
fn doubts_are_pointed_out() {
    for (text, doubt) in [
        (&*TURBINE.replace("m*h2", "m*H2"), "“H2” stands only once. Did you mean “h2”?"),
        (&TURBINE.replace("m*h2", "M*h2"), "Did you mean “m”?"),
        ("flow = 2 kg/s; y = 3*flow + 4*folw", "Did you mean “flow”?"),
        ("rise = 10 °C; y = 4 kJ/(kg K)*rise", "“rise” counts as 283.15 K"),
        ("rise = 10 °C; T1 = 20; T2 = T1 + rise", "“rise” counts as 283.15 K"),
        ("m = 2 kg/s; y = 10 kW/m", "“kW/m” is read as a unit"),
        ("w = 2; y = 3*w; find Y", "Did you mean “y”?"),
        ("T1 = 20; join 1-2", "cannot be joined"),
        ("V = 50 m/s; e = V^2/2000", "If the 2000 converts units"),
        ("eta = 85; y = 2*eta", "needs its % sign"),
        ("p_in = 1 MPa; T_in = 300 C; p2 = 1; u2 = h_in", "“h_in” is no property of a state"),
        ("T1 = 400; p1 = 4; p2 = 1; s2s = s1; w = h1 - h2s", "p2s = p2"),
    ] {
        assert!(notes(text).contains(doubt), "{text}: {}", notes(text));
    }
    for (text, ..) in SOLVED {
        assert_eq!(notes(text), "", "{text}");
    }
}

#[test]
fn a_problem_past_a_limit_is_refused() {
    let lines = |count: usize, line: &dyn Fn(usize) -> String| {
        (1..=count).map(line).collect::<Vec<_>>().join("\n")
    };
    assert!(super::solve(&lines(200, &|n| format!("a{n} = {n}"))).unwrap().is_complete());
    assert_eq!(
        super::solve(&lines(201, &|n| format!("a{n} = {n}"))).unwrap_err(),
        Error::TooManyLines
    );
    assert!(super::solve(&lines(40, &|n| format!("T{n} = 20; p{n} = 1"))).unwrap().is_complete());
    assert_eq!(
        super::solve(&lines(41, &|n| format!("T{n} = 20"))).unwrap_err(),
        Error::TooManyStates
    );
}

#[test]
fn any_text_gives_finite_values_and_no_panic() {
    let words = [
        "T1", "p1", "h1", "s2", "x2", "v2s", "hf1", "ex1", "rho2", "T0", "a", "b", "m", "0", "1",
        "2", "0.5", "300", "1e300", "20 °C", "1 bar", "3 kg/s", "%", "K", "+", "-", "*", "/", "^",
        "(", ")", "LN(", "SQRT(", "=", "=", "#", "é", "find ",
    ];
    let mut random = fastrand::Rng::with_seed(37);
    for _ in 0..1500 {
        let mut word = |among: std::ops::Range<usize>| words[random.usize(among)];
        let mut line = || match word(0..3) {
            "T1" => (0..5).map(|_| word(0..words.len())).collect(),
            "p1" => format!("{} = {}", word(0..13), word(0..22)),
            _ => format!("{} = {}{}{}", word(0..22), word(0..22), word(24..29), word(0..22)),
        };
        let text = (0..6).map(|_| line()).collect::<Vec<_>>().join("\n");
        let outcome = solve(&text);
        assert!(
            outcome
                .solutions()
                .flat_map(|solution| solution.values())
                .all(|named| named.1.is_finite()),
            "{text}"
        );
        assert!(!notes(&text).contains("NaN"), "{text}");
    }
}
