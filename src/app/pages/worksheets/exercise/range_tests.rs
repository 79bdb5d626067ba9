//! Ranges, and what a name draws from them. The draws are from `tests/reference/draws.py`.

use super::draw::Drawer;
use super::prepared::{Prepared, Request};
use super::template::Template;
use crate::app::document::{Block, Content};
use crate::app::link::params;
use crate::app::pages::worksheets::content::{GROUPS, completed_link, find};
use crate::app::pages::worksheets::own;
use crate::app::pages::worksheets::tests::{sheet, sheet_in};
use crate::equations::reading::script::Script;
use crate::numerics::pausing::finish;
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};

const RANGES: &str = "T1=400..550 by 10&p1=3..6 by 0.5";

pub fn template(id: &str, query: &str, notation: Notation) -> Template {
    let link = params(query);
    match find(id) {
        Some(sheet) => Template::of_sheet(sheet, &completed_link(sheet, &link, notation), notation),
        None => Template::of_equations(
            &Script::read(&own::text(&link)).unwrap().statements,
            &link,
            notation,
        ),
    }
}

fn marked(content: &Content, property: &str) -> Vec<f64> {
    let data = content.document.results().filter_map(|cell| cell.datum.as_ref());
    data.filter(|datum| datum.property == property).map(|datum| datum.value).collect()
}

fn drawn(id: &str, query: &str, student: &str, name: &str) -> f64 {
    let template = template(id, query, Notation::default());
    let (_, key) = finish(async { Drawer::new(&template).await.draw(student).await }).unwrap();
    key.given(name).unwrap().number
}

fn warning(query: &str) -> String {
    let template = template("turbine", query, Notation::default());
    finish(async { Drawer::new(&template).await.warning().await }).unwrap_or_default()
}

#[test]
fn a_range_gives_a_row_and_a_point_for_each_value() {
    let content = sheet("turbine", "T1=400..550 by 10");
    let works = marked(&content, "work");
    assert_eq!((works.len(), content.problems()), (16, vec![]));
    assert_prints(works[0], reference("turbine: work"));
    assert_eq!(works[15], sheet("turbine", "T1=550").datum("turbine", "work"));
    assert_eq!(content.document.figures().next().unwrap().series[0].points[15], (550.0, works[15]));
    assert!(content.document.task.contains("400 to 550 °C"), "{}", content.document.task);
    assert_eq!(content.form.find("T1").unwrap().value, "400..550 by 10");
}

#[test]
fn several_ranges_give_every_combination_up_to_the_limit() {
    let content = sheet("turbine", &format!("{RANGES}&plot=x2"));
    assert_eq!(marked(&content, "work").len(), 16 * 7);
    let figure = content.document.figures().next().unwrap();
    assert_eq!((figure.series.len(), figure.title.starts_with("Exit quality")), (6, true));
    let too_many = format!("{RANGES}&eta=0.8..0.9 by 0.01");
    assert!(sheet("turbine", &too_many).problems()[0].contains("at most 1"));
    assert_eq!(sheet("turbine", &format!("{too_many}&student=a")).problems(), [""; 0]);
}

#[test]
fn an_impossible_value_costs_only_its_row() {
    let content = sheet("turbine", "p2=1..9 by 2");
    assert_eq!((marked(&content, "work").len(), content.problems()), (2, vec![]));
    assert!(content.prose().contains("impossible in 3 of the 5 rows. The first is at 5 MPa"));
    assert!(sheet("turbine", "T1=400..550 by 0").problems()[0].starts_with("T1: The step"));
}

#[test]
fn every_sheet_takes_a_range_in_every_field() {
    for worksheet in GROUPS.iter().flat_map(|group| group.1) {
        for field in sheet(worksheet.id, "").form.fields {
            let [typed] = field.typed[..] else { continue };
            let number = typed.number;
            let range = format!("{number}..{} by {} {}", number + 2e-3, 1e-3, typed.unit.symbol);
            let query = params("").with(&field.key, &range).query();
            let content = sheet(worksheet.id, &query);
            let has_rows =
                |block: &Block| matches!(block, Block::Table(table) if table.rows.len() == 3);
            assert!(
                content.document.blocks().any(has_rows),
                "{}?{query}: {:?}",
                worksheet.id,
                content.problems()
            );
            assert_eq!(
                sheet(worksheet.id, &format!("{query}&student=a")).problems(),
                [""; 0],
                "{}?{query}",
                worksheet.id
            );
        }
    }
    let solved = marked(&sheet("mixer", "solve=m2&goal=T3&equals=60..80 by 10"), "solved");
    assert_eq!(
        (solved.len(), solved[0]),
        (3, sheet("mixer", "solve=m2&goal=T3&equals=60").datum("mixer", "solved"))
    );
}

#[test]
fn a_line_of_the_users_equations_takes_a_range() {
    let link = "text=T1=400..550 by 50 °C\np1=4\np2=10 kPa\np2s=p2\ns2s=s1\n0.85..0.95 by 0.1=(h1-h2)/(h1-h2s)\nw=h1-h2";
    let Prepared::Sweep(sweep) = finish(Prepared::of(
        &template("own", link, Notation::default()),
        &Request::of(&params("")),
    )) else {
        panic!("no table")
    };
    let rows = sweep.table(6).rows;
    assert_eq!(rows.len(), 8);
    assert_prints(rows[0][2].datum.as_ref().unwrap().value, reference("turbine: work"));
}

#[test]
fn what_a_name_draws_never_changes() {
    let own = "text=p1=3..6 by 0.5\nt_1=400..550 by 10";
    for (id, query) in [("turbine", RANGES), ("rankine", RANGES), ("own", own)] {
        for student in ["s1042", " S1042\t"] {
            assert_prints(drawn(id, query, student, "T1"), reference("draws: °C for s1042"));
            assert_prints(drawn(id, query, student, "p1"), reference("draws: MPa for s1042"));
        }
    }
    for student in ["Jose\u{301} O'Neill", "O’NEILL,\u{a0}JOSE", "jose+o'neill"] {
        assert_prints(drawn("turbine", RANGES, student, "T1"), reference("draws: °C for a name"));
    }
    for system in SYSTEMS {
        let content = sheet_in(
            "turbine",
            &format!("{RANGES}&student=s1042"),
            Notation { system, ..Notation::default() },
        );
        assert_prints(content.datum("turbine", "T1") - 273.15, reference("draws: °C for s1042"));
        assert_eq!(content.form.conversions, []);
    }
}

#[test]
fn a_draw_in_another_phase_is_drawn_again() {
    let inlets =
        (0..50).map(|number| drawn("turbine", "T1=100..500 by 10", &format!("s{number}"), "T1"));
    assert_prints(inlets.sum(), reference("draws: sum of 50 superheated inlets"));
    for student in (0..20).map(|number| number.to_string()) {
        assert!(drawn("turbine", "p2=1..9 by 1", &student, "p2") < 4.0);
        assert!(drawn("own", "text=m1=1..9 by 1 kg\nm1+m2=7 kg", &student, "m1") <= 7.0);
    }
}

#[test]
fn the_instructor_is_told_if_few_draws_work() {
    assert_eq!([RANGES, "T1=100..500 by 10"].map(warning), ["", ""]);
    assert!(warning("p2=3..30 by 1").starts_with("Only 1 of 28 draws"));
    assert!(warning("p2=5..9 by 1").starts_with("None of 5 draws"));
    let few = warning("T1=200..310 by 10&eta=0.5..1.5 by 0.1&flow=-9..11 by 1");
    assert!(few.starts_with("Only") && few.contains("narrow the ranges"), "{few}");
    assert!(sheet("turbine", "p2=5..9 by 1&student=a").problems().concat().contains("No draw"));
}

#[test]
fn a_choice_of_what_is_given_keeps_the_ranges() {
    let link = completed_link(
        find("turbine").unwrap(),
        &params("T1=390..410 by 10&given-rate=power"),
        Notation::default(),
    );
    assert_eq!(link.get("T1"), Some("390..410 by 10"));
    assert_prints(marked(&sheet("turbine", &link.query()), "flow")[1], "10.0000");
}

#[test]
fn a_set_exercise_has_no_switch_and_no_table_of_results() {
    for query in [RANGES.to_owned(), format!("{RANGES}&student=s1042"), "sweep=T1".to_owned()] {
        let content = sheet("rankine", &format!("{query}&answers=ask"));
        assert!(content.form.find("answers").is_none() && content.problems().is_empty(), "{query}");
        assert_eq!(
            (content.document.results().count(), content.document.figures().count()),
            (0, 0)
        );
    }
}
