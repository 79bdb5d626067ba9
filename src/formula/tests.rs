use super::*;
use crate::numerals::DecimalMark;

fn value(text: &str) -> f64 {
    Formula::parse(text).unwrap_or_else(|error| panic!("{text}: {error}")).evaluate(&|_| 3.0)
}

#[test]
fn follows_excel() {
    for (text, expected) in [
        ("=-2^2", 4.0),
        ("0-2^2", -4.0),
        ("2^3^2", 64.0),
        ("2^-1", 0.5),
        ("1/2", 0.5),
        ("8/4/2", 1.0),
        ("1+2*t", 7.0),
        ("50%*4", 2.0),
        ("log(1000)", 3.0),
        ("LOG(8, 2)", 3.0),
        ("1.0*LOG(8,2)", 3.0),
        ("LOG(8;2)", 3.0),
        ("2,5*LOG(t/0,03)", 5.0),
        ("0,5*1,013", 0.5065),
        ("Log10(100)+Ln(Exp(1))", 3.0),
        ("POWER(2,t)+SQRT(ABS(-16))", 12.0),
        ("POWER(1,5;2)", 2.25),
        ("1,5 × 2 − 1E+1", -7.0),
    ] {
        assert!((value(text) - expected).abs() < 1e-14, "{text}");
    }
}

#[test]
fn points_at_the_mistake() {
    for (text, position, cause) in [
        ("1+*2", 3, "should stand here"),
        ("2*(t+1", 3, "never closed"),
        ("t+1)", 4, "closes nothing"),
        ("2t", 2, "operator is missing"),
        ("é+SIN(t)", 3, "not a function"),
        ("1+", 3, "ends"),
        ("POWER(2)", 1, "exponent"),
        ("LN(t;2)", 5, "too many"),
        ("t*1,013", 3, "ambiguous"),
        ("LOG(t/273,15)", 10, "ambiguous"),
        ("SUM(t)", 1, "not a function"),
    ] {
        let error = Formula::parse(text).unwrap_err();
        assert!(error.position == position && error.problem.contains(cause), "{text}: {error}");
    }
}

#[test]
fn limits_are_exact() {
    let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(value(&nested(64)), 1.0);
    assert!(Formula::parse(&nested(65)).unwrap_err().problem.contains("64"));
    let longest = format!("{}10", "1+".repeat(999));
    assert_eq!(value(&longest), 1009.0);
    assert!(Formula::parse(&format!("{longest}0")).unwrap_err().problem.contains("2,000"));
    assert_eq!(value(&format!("{}1", "-".repeat(1999))), -1.0);
}

/// A random, fully bracketed formula with its value at t = 3.
fn random_formula(random: &mut fastrand::Rng, depth: u32) -> (String, f64) {
    if depth == 0 {
        let number = f64::from(random.u8(1..40)) / 4.0;
        return if random.bool() { ("t".to_owned(), 3.0) } else { (number.to_string(), number) };
    }
    let [(a, x), (b, y)] =
        [depth - 1, random.u32(..depth)].map(|depth| random_formula(random, depth));
    match random.u8(..6) {
        0 => (format!("({a} + {b})"), x + y),
        1 => (format!("({a}-{b})"), x - y),
        2 => (format!("({a}*{b})"), x * y),
        3 => (format!("({a}/(1+abs({b})))"), x / (1.0 + y.abs())),
        4 => (format!("SQRT(ABS({a}))"), x.abs().sqrt()),
        _ => (format!("-{a}"), -x),
    }
}

#[test]
fn random_formulas_have_their_value_and_survive_copying() {
    let mut random = fastrand::Rng::with_seed(6);
    for _ in 0..2000 {
        let (text, expected) = random_formula(&mut random, 5);
        assert_eq!(value(&text), expected, "{text}");
        for mark in [DecimalMark::Point, DecimalMark::Comma] {
            let formula = Formula::parse(&text).unwrap();
            let copied = formula.for_spreadsheet(&|_| write::Term::Text("A2".to_owned()), mark);
            assert_eq!(value(&copied), expected, "{copied}");
            assert!(!copied.contains(if mark == DecimalMark::Point { ',' } else { '.' }));
        }
    }
}

/// Mutates good formulas into mostly bad ones. `FUZZ` sets how many.
pub fn fuzzed_texts() -> impl Iterator<Item = String> {
    let scraps = [
        "(", ")", ",", ";", "^", "-", "%", "e", "E−", ".", "9", "LOG(", "PI(", "=", " ", "é", "𝑥",
        "∂", "_", "<b>", "&", "\0", "²", "×",
    ];
    let mut random = fastrand::Rng::with_seed(7);
    (0..std::env::var("FUZZ").map_or(20_000, |text| text.parse().unwrap())).map(move |_| {
        let mut text: Vec<String> =
            random_formula(&mut random, 3).0.chars().map(String::from).collect();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(..text.len());
            text[at] = if random.u8(..8) == 0 {
                random.char(..).to_string()
            } else {
                scraps[random.usize(..scraps.len())].to_owned()
            };
        }
        text.concat()
    })
}

#[test]
fn fuzzed_text_never_panics() {
    for text in fuzzed_texts() {
        match Formula::parse(&text) {
            Ok(formula) => _ = formula.evaluate(&|_| 3.0),
            Err(error) => {
                assert!((1..=text.chars().count() + 1).contains(&error.position), "{text}")
            }
        }
    }
}
