use super::look_up::show;
use crate::app::document::{Block, Step};
use crate::booklet::Booklet;
use crate::booklet::entries::TABULATED;
use crate::booklet::look_up::Question;
use crate::formula::Formula;
use crate::if97::{Saturation, regions::single_phase};
use crate::numerals::{format, number};
use crate::units::Property::{self, *};
use crate::units::notation::{Notation, SYSTEMS};

/// The numbers of a step as a spreadsheet would take them.
fn as_text(markup: &str) -> String {
    let marked = markup
        .replace("</mrow><mrow>", "<>)/(<>")
        .replace("<mfrac>", "<>((<>")
        .replace("</mfrac>", "<>))<>");
    let text: String = marked.split('<').filter_map(|part| Some(part.split_once('>')?.1)).collect();
    let text: String = text.chars().filter(|c| !c.is_whitespace() && *c != '=').collect();
    let text = text.replace('−', "-").replace(")(", ")*(").replace('×', "*");
    let powers = (1..10).map(|power| {
        (format!("10{}", format::superscript(&format!("-{power}"))), format!("1e-{power}"))
    });
    let text = powers.fold(text, |text, (power, plain)| text.replace(&power, &plain));
    ('0'..='9').fold(text, |text, digit| text.replace(&format!("{digit}("), &format!("{digit}*(")))
}

fn shown_result(step: &Step) -> f64 {
    number::parse(&step.results[0].0.text).unwrap()
}

#[test]
fn the_shown_arithmetic_gives_the_shown_result_for_every_pair() {
    const PAIRS: [[Property; 2]; 8] = [
        [Temperature, Pressure],
        [Temperature, Quality],
        [Pressure, Quality],
        [Pressure, Volume],
        [Pressure, InternalEnergy],
        [Pressure, Enthalpy],
        [Pressure, Entropy],
        [Temperature, Volume],
    ];
    let mut random = fastrand::Rng::with_seed(39);
    for _ in 0..1500 {
        let notation =
            Notation { system: SYSTEMS[random.usize(..SYSTEMS.len())], ..Notation::default() };
        let (pair, property) = (PAIRS[random.usize(..PAIRS.len())], TABULATED[random.usize(..4)]);
        let p = 0.012 * 1500_f64.powf(random.f64());
        let state = if pair[1] == Quality || random.bool() {
            Saturation::at_pressure(p).unwrap().with_quality(random.f64()).unwrap()
        } else {
            single_phase(285.0 + 600.0 * random.f64(), p).unwrap()
        };
        let question = Question::about(&state, pair);
        let booklet = Booklet::usual(notation);
        let shown = show(&booklet, question, property, notation);
        let steps: Vec<&Step> = shown
            .arithmetic
            .iter()
            .filter_map(|block| match block {
                Block::Step(step) => Some(&**step),
                _ => None,
            })
            .collect();
        assert!(!steps.is_empty() && !shown.entries.is_empty(), "{question:?}");
        for step in steps.iter().filter(|step| !step.substitution.is_empty()) {
            let text = as_text(&step.substitution);
            let again = Formula::parse(&text).expect(&text).evaluate(&|_| f64::NAN);
            assert_eq!(
                format::round_to_digits(again, 6),
                shown_result(step),
                "{question:?}: {text}"
            );
        }
        if !pair.contains(&property) {
            let value = super::look_up::in_tables(notation)
                .unit_of(property)
                .express(booklet.value(question, property).unwrap());
            assert_eq!(
                shown_result(steps[steps.len() - 1]),
                format::round_to_digits(value, 6),
                "{question:?}"
            );
        }
    }
}

#[test]
fn it_marks_the_four_entries_around_a_vapour() {
    let question = Question::State((Temperature, 548.15), (Pressure, 1.3));
    let shown = show(&Booklet::usual(Notation::default()), question, Enthalpy, Notation::default());
    let [Block::Table(table)] = &shown.entries[..] else { panic!() };
    let marked = table.rows.iter().flatten().filter(|cell| cell.highlighted).map(|cell| &cell.text);
    assert_eq!(marked.collect::<Vec<_>>(), ["2935.7", "2927.9", "3046.4", "3041.0"]);
    assert!(
        matches!(&shown.which_table[..], [Block::Text(text)] if text.contains("boils at 191.61"))
    );
    assert_eq!(shown.arithmetic.len(), 3);
}

#[test]
fn it_says_when_no_table_goes_by_what_is_given() {
    let (notation, state) = (Notation::default(), single_phase(548.15, 1.3).unwrap());
    let says_so = |pair| {
        let shown =
            show(&Booklet::usual(notation), Question::about(&state, pair), Enthalpy, notation);
        matches!(&shown.which_table[0], Block::Text(text) if text.contains("IF97 has first found"))
    };
    assert!(says_so([Volume, InternalEnergy]) && !says_so([Temperature, Entropy]));
}
