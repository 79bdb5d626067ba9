use super::content::{self, OwnContent, Status};
use super::findings::Mark;
use crate::app::document::Block;
use crate::app::document::slides::slides;
use crate::app::link::own_problem::{EXAMPLES, examples};
use crate::app::link::{Params, params};
use crate::app::pages::worksheets::exercise::template::Template;
use crate::equations;
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};

fn page_in(link: &Params, notation: Notation) -> OwnContent {
    let outcome = equations::solve(&content::text(link)).unwrap();
    let template = Template::of_equations(&outcome.script.statements, link, notation);
    content::page(link, &outcome.script, (&template, None), Status::Solved(&outcome.solved))
}

fn page(text: &str) -> OwnContent {
    page_in(&Params::default().with("text", text), Notation::default())
}

/// The keys under which `iapws` has given the answers that stand beside the examples.
const CHECKED: [&str; 14] = [
    "worked: A turbine",
    "two stages: kW",
    "worked: Reheat with two turbines",
    "example: share used in cogeneration",
    "example: cooling water",
    "worked: Two-stream exchanger",
    "example: spray",
    "example: boiler",
    "example: K after the pipe",
    "worked: A tank by its volumes",
    "example: kg in the filled tank",
    "example: kJ to empty the tank",
    "example: MPa under the spring",
    "worked: Ice in hot water",
];

#[test]
fn each_example_gives_the_answer_beside_it() {
    assert_eq!(examples().count(), CHECKED.len());
    for example in examples() {
        let answer =
            EXAMPLES.lines().skip_while(|line| !line.ends_with(example.title)).nth(1).unwrap();
        assert!(
            CHECKED.iter().any(|&key| answer.split(' ').nth(2) == Some(reference(key))),
            "{answer}"
        );
        let outcome = equations::solve(example.text).unwrap();
        assert!(
            outcome.notes().is_empty() && outcome.solutions().count() == 1,
            "{}: {outcome:?}",
            example.title
        );
        // As a further line, an answer must agree to its digits.
        let checked = equations::solve(&format!("{}\n{answer}", example.text)).unwrap();
        assert_eq!(checked.notes(), [], "{}", example.title);
    }
}

#[test]
fn each_value_has_its_markup_once_in_every_system_of_units() {
    for (example, system) in examples().zip(SYSTEMS.into_iter().cycle()) {
        let link = Params::default().with("text", example.text);
        let content = page_in(&link, Notation { system, ..Notation::default() }).content;
        let outcome = equations::solve(example.text).unwrap();
        for (name, value) in outcome.solutions().next().unwrap().values() {
            let marked: Vec<_> = content
                .document
                .results()
                .filter_map(|cell| cell.datum.as_ref())
                .filter(|datum| datum.property == name)
                .collect();
            assert!(
                marked.len() == 1 && (marked[0].value - value).abs() <= 1e-8 * value.abs(),
                "{name}: {marked:?}"
            );
        }
    }
}

#[test]
fn each_line_shows_what_it_found() {
    let shown = page_in(&params(""), Notation::default());
    let power = reference("worked: A turbine");
    assert_prints(shown.content.datum("own", "W"), power);
    let names: Vec<&str> =
        shown.findings.iter().filter_map(|finding| finding.text.split(' ').next()).collect();
    assert_eq!(names, ["", "", "", "", "", "", "p2s", "s2s", "h2", "W", ""]);
    assert_eq!(
        (&*shown.findings[9].text, shown.findings[9].mark),
        (&*format!("W = {power} kW"), Mark::Answer)
    );

    let findings = page("y^3 + y = 10\n2*y = 4\nz = y +").findings;
    assert_eq!(
        [0, 1, 2].map(|line| &*findings[line].text),
        ["✓ agrees", "y = 2.00000", "✗ cannot be read"]
    );
    assert_eq!(page("y^3 + y = 10").findings[0].text, "y = 2.00000");
    assert_eq!(page("T1 = 900").findings[0].text, "T1 = 900.000 °C");
}

#[test]
fn the_usual_path_joins_an_inlet_to_both_its_exits_and_closes_a_cycle() {
    let count_of_legs = |title: &str| {
        let text = examples().find(|example| example.title == title).unwrap().text;
        super::path::legs(equations::solve(text).unwrap().solutions().next().unwrap()).len()
    };
    let titles = [
        "A turbine",
        "Two-stage turbine",
        "Reheat with two turbines",
        "Condenser with cooling water",
    ];
    assert_eq!(titles.map(count_of_legs), [2, 4, 8, 2]);
}

#[test]
fn several_solutions_are_listed_and_the_link_chooses_one() {
    let link = params("text=y^2 = 4&solution=2");
    let content = page_in(&link, Notation::default()).content;
    assert_eq!(content.datum("own", "y"), -2.0);
    assert!(matches!(&content.document.answer[1], Block::Table(table) if table.rows.len() == 2));
    assert_eq!(
        page_in(&link.with("text", "y = 2*2*1 + z\nz = 0"), Notation::default())
            .content
            .datum("own", "y"),
        4.0
    );
}

#[test]
fn hidden_answers_leave_no_value_on_the_page() {
    let shown = page_in(&params("answers=hide"), Notation::default());
    assert!(shown.findings.is_empty() && shown.content.document.results().next().is_none());
    let set = page_in(&params("answers=ask"), Notation::default()).content;
    assert!(
        set.document.task.ends_with("m = 120 kg/min; 0.85 = (h1 - h2)/(h1 - h2s).")
            && set.form.fields.is_empty()
    );
}

#[test]
fn the_slides_go_from_the_words_to_the_answer() {
    let slides = slides(&page_in(&params(""), Notation::default()).for_slides().document);
    assert!(
        slides[0].task.starts_with("A turbine takes")
            && slides.iter().any(|slide| slide.title() == "Equations")
    );
    assert_eq!(slides.last().unwrap().id, "answer");
}

#[test]
fn a_faulty_range_is_named_and_so_are_words_that_state_its_value() {
    let notes = page("# Steam is at 400 °C.\nT1 = 400..550 by 10\np1 = 1..2 by 0").notes;
    let notes: Vec<String> = notes.iter().map(ToString::to_string).collect();
    assert!(
        notes.len() == 2 && notes[0].starts_with("Line 2: The words at the top say 400."),
        "{notes:?}"
    );
    assert!(notes[1].starts_with("Line 3: The step"));
}
