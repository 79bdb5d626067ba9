//! "As from the tables". Expected values are from `tests/reference/booklet.py`.

use super::content::GROUPS;
use super::prelude::Kind;
use super::tests::{sheet, sheet_in};
use crate::app::document::Block;
use crate::testing::{assert_prints, reference};
use crate::units::notation::{Notation, SYSTEMS};

const TURBINE: &str = "T1=275&p1=1.3&p2=50kPa&eta=1&model=tables";

#[test]
fn the_answer_is_the_one_that_a_student_gets() {
    for (id, query, key, expected) in [
        ("turbine", TURBINE, "work", "tables: work of a turbine"),
        ("turbine", TURBINE, "h1", "tables si: h at 275 and 1.3"),
        (
            "rankine",
            "T1=350&p1=3&condenser=75kPa&model=tables",
            "efficiency",
            "tables: efficiency of a cycle",
        ),
        ("tank", "model=tables", "heat", "tables: heat into a tank"),
    ] {
        assert_prints(sheet(id, query).datum("tables", key), reference(expected));
    }
}

#[test]
fn each_value_that_a_step_reads_opens_its_look_up() {
    let content = sheet("turbine", TURBINE);
    let looked_up = |block: &Block| match block {
        Block::Fold(summary, blocks)
            if blocks.iter().any(|block| matches!(block, Block::Table(_))) =>
        {
            Some(summary.split(' ').next()?.to_owned())
        }
        _ => None,
    };
    let symbols: Vec<String> = content.document.blocks().filter_map(looked_up).collect();
    assert_eq!(symbols, ["⟨h_1⟩", "⟨s_1⟩", "⟨h_2⟩", "⟨T_2⟩", "⟨x_2⟩"]);
}

#[test]
fn every_example_comes_out_near_if97_from_the_tables() {
    let sheets =
        GROUPS.iter().flat_map(|group| group.1).filter(|sheet| sheet.kind == Kind::SteamProblem);
    let examples = sheets.map(|sheet| (sheet.id, ""));
    let others = [
        (
            "rankine",
            "T1=600&p1=15&condenser=10kPa&closed=4&open=0.5&reheat-p=4&eta-pump=0.8&surroundings=20",
        ),
        ("turbine", "T1=50 K superheat&p1=2&power=1MW"),
        ("turbine", "p2=0.1&x2=1&q=-20kW&z=6"),
        ("throttle", "p1=1.2&T2=150&p2=1atm"),
        ("piston", "process=isothermal&p2=200kPa"),
        ("piston", "process=isentropic&p2=150kPa"),
        ("piston", "process=polytropic&p2=200kPa"),
        ("heater", "T1=-10&p1=0.1&q=900"),
    ];
    for (id, query) in examples.chain(others) {
        for system in SYSTEMS.into_iter().filter(|system| system.id != "US" || query.is_empty()) {
            let content = sheet_in(
                id,
                &format!("{query}&model=tables"),
                Notation { system, ..Notation::default() },
            );
            assert_eq!(content.problems(), [""; 0], "{id}?{query}");
            let is_it = |block: &&Block| matches!(block, Block::Table(table) if table.caption == "As from the tables");
            let Some(Block::Table(table)) = content.document.answer.iter().find(is_it) else {
                panic!("{id}?{query}")
            };
            assert!(!table.rows.is_empty());
            for row in &table.rows {
                let found = row[1]
                    .datum
                    .as_ref()
                    .unwrap_or_else(|| panic!("{id}?{query}: {}", row[0].text));
                let exact = content.datum(id, &found.property);
                // A piston's heat is what is left of its work, and may be next to nothing.
                let work = if id == "piston" { content.datum(id, "work") } else { 0.0 };
                let scale = if found.property == "heat" {
                    exact.abs().max(work.abs())
                } else {
                    exact.abs()
                };
                assert!(
                    (found.value - exact).abs() <= 0.02 * scale,
                    "{id}?{query}: {found:?} for {exact}"
                );
            }
        }
    }
}

#[test]
fn the_interpolation_sheet_points_to_the_look_up_of_a_state_that_it_refuses() {
    let content = sheet("interpolation", "table=superheated&T2=275 °C&p2=1.3 MPa");
    let is_link = |block: &Block| matches!(block, Block::Link(_, href) if href.contains("T=275") && href.ends_with("open=tables.h"));
    assert!(!content.problems().is_empty() && content.document.blocks().any(is_link));
}

#[test]
fn a_tank_that_ends_dry_is_found_by_its_volume_in_the_tables() {
    // 13.091 m³/kg lies between the rows of 10 and 15 kPa. By IF97 the end is at 21 kPa.
    let pressure = sheet("tank", "T1=200&p1=0.03&x2=1&model=tables").datum("tables", "p2");
    assert!((0.010..0.015).contains(&pressure), "{pressure}");
}

#[test]
fn water_that_does_not_flash_by_the_tables_gives_no_steam() {
    let content = sheet("flash", "T1=100&p1=4.5&p2=0.103&model=tables");
    assert_eq!(content.datum("tables", "steam"), 0.0);
    assert!(content.prose().contains("The tables are far off here"));
}
