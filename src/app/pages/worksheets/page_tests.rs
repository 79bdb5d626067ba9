//! What a sheet shows around its numbers: the prose, the optional fields, and the exercise.

use super::content::{GROUPS, is_gallery};
use super::tests::sheet;
use crate::app::document::{Block, Content};
use crate::app::form::{ADDITIONS, Control};
use crate::app::link::params;
use crate::app::text;

fn task(id: &str, query: &str) -> String {
    text::plain(&sheet(id, query).document.task).replace('\u{a0}', " ")
}

pub fn first_column(content: &Content, caption: &str) -> Vec<String> {
    let rows = content.document.blocks().flat_map(|block| match block {
        Block::Table(table) if table.caption == caption => &table.rows[..],
        _ => &[],
    });
    rows.map(|row| text::plain(&row[0].text)).collect()
}

#[test]
fn a_task_has_the_real_givens_and_what_to_find() {
    assert_eq!(
        task("turbine", ""),
        "Steam enters a turbine at T1 = 400 °C and p1 = 4 MPa. It leaves at p2 = 0.01 MPa. The isentropic \
         efficiency is 85 %. The mass flow is 10 kg/s. Find the work out w, the power, the exit temperature \
         T2 and the exit quality x2."
    );
    assert_eq!(
        task("mixer", "solve=m2&goal=T3&equals=60C"),
        "Two streams of water mix in an insulated chamber. One enters at T1 = 20 °C and p1 = 0.3 MPa, with a \
         flow of 2 kg/s. The other enters at T2 = 300 °C and p2 = 0.3 MPa. The exit temperature T3 is 60 °C. \
         Find the mass flow ṁ2."
    );
    let plant = task("rankine", "open=12;3 bar&reheat-p=1");
    assert!(plant.contains("reheated once, at 1 MPa, to its first temperature."), "{plant}");
    assert!(plant.contains("heating at 12 bar and 3 bar.") && !plant.contains("closed"), "{plant}");
    // The empty `T` is not made up from `T1` and `T2`.
    assert!(
        task("latent-heat", "").contains("Then find")
            && !task("latent-heat", "T=").contains("Then find")
    );
    for worksheet in GROUPS.iter().flat_map(|group| group.1) {
        let shown = task(worksheet.id, "");
        assert!(shown.contains(|c: char| c.is_ascii_digit()) && !shown.contains(['{', '|', '…']));
        assert_eq!(shown, task(worksheet.id, "answers=hide"));
    }
}

#[test]
fn a_cycle_s_assumptions_name_only_the_parts_that_it_has() {
    let named = |query: &str| {
        let prose = sheet("rankine", query).prose();
        let (_, assumptions) = prose.split_once("Assumptions:").unwrap();
        ["open heater", "closed heater", "reheater"].map(|part| assumptions.contains(part))
    };
    assert_eq!(named(""), [false, false, false]);
    assert_eq!(named("open=0.5"), [true, false, false]);
    assert_eq!(named("closed=2&reheat-p=1"), [false, true, true]);
}

#[test]
fn an_exercise_has_blanks_for_what_is_not_given_and_betrays_no_unknown() {
    let content = sheet("turbine", "solve=p2&goal=x2&equals=1&answers=hide");
    assert_eq!(first_column(&content, "To find"), ["Pressure p2"]);
    let plain = first_column(&sheet("turbine", "answers=hide"), "To find");
    assert_eq!(plain, ["Work out w", "Power", "Exit temperature T2", "Exit quality x2"]);
    let two = sheet("rankine", "solve=open1&goal=efficiency&equals=26.5%&answers=hide");
    assert!(first_column(&two, "To find").len() == 1 && two.form.find("solution").is_none());
    assert_eq!(first_column(&content, "States"), ["1", "2s", "2"]);
    let fields = content.form.fields.iter().map(|field| field.value.as_str());
    let all = [content.prose(), content.document.task.clone(), fields.collect()].concat();
    assert!(!all.contains("0.308") && !all.contains("wet"), "{all}");
}

#[test]
fn each_addition_gives_a_sound_sheet_and_can_be_removed_again() {
    for worksheet in GROUPS.iter().flat_map(|group| group.1) {
        let plain = sheet(worksheet.id, "");
        for button in plain.form.fields.iter().filter(|field| field.group == ADDITIONS) {
            let Control::Action(changes) = &button.control else { panic!() };
            let mut link = params("");
            link.apply(changes);
            let added = sheet(worksheet.id, &link.query());
            assert_eq!(added.problems(), [""; 0], "{link:?}");
            // A range is removed by typing a value over it.
            if added.document.figures().any(|figure| figure.id == "range") {
                continue;
            }
            let (_, keys) = added.form.find(&changes[0].0).unwrap().removal.clone().unwrap();
            let mut link = added.form.params.clone();
            link.retain(|key| !keys.iter().any(|removed| removed == key));
            assert!(sheet(worksheet.id, &link.query()).form.find(&changes[0].0).is_none());
        }
    }
}

#[test]
fn what_is_not_added_is_off_the_screen_but_keeps_its_released_markup() {
    let (plain, added) = (sheet("rankine", ""), sheet("rankine", "source=1300"));
    assert!(!plain.prose().contains("Exergy") && added.prose().contains("Exergy"));
    for key in ["destroyed", "destroyed-total"] {
        assert_eq!(plain.datum("rankine", key), added.datum("rankine", key));
    }
    assert!(!plain.prose().contains("short formula"));
    for id in ["turbine", "pump", "nozzle", "throttle", "mixer", "flash"] {
        let (plain, added) = (sheet(id, ""), sheet(id, "surroundings=25"));
        let speaks_of_exergy =
            |content: &Content| format!("{:?}", content.document).contains("Exergy");
        assert!(!speaks_of_exergy(&plain) && speaks_of_exergy(&added), "{id}");
        for key in ["generated", "destroyed", "s_gen", "x_dest"] {
            assert_eq!(plain.datum(id, key), added.datum(id, key), "{id} {key}");
        }
    }
    let inputs = plain.form.fields.iter().filter(|field| !field.typed.is_empty());
    assert_eq!(inputs.count(), 6);
}

#[test]
fn the_bare_route_is_the_gallery_unless_it_has_the_keys_of_the_gibbs_sheet() {
    assert!(is_gallery("", &params("")) && !is_gallery("", &params("T1=700")));
    assert_eq!(sheet("", "T1=700").document.title, sheet("gibbs", "").document.title);
}

/// From `iapws` 1.5.5, the exits have 404.72 of 595.92 m/s, 719.21 of 552.53, and 1231.68 of 415.67.
/// The last is wet, and its speed of sound is a central difference along the isentrope.
#[test]
fn a_nozzle_says_when_its_exit_is_faster_than_sound() {
    let prose = |query| sheet("nozzle", query).prose();
    assert!(!prose("p2=3").contains("Mach"));
    assert!(prose("p2=1.5").contains("Mach number is 1.30. "));
    assert!(prose("p2=0.1").contains("Mach number is 2.96, if liquid and vapour stay"));
    assert!(!prose("p2=1.5&answers=hide").contains("Mach"));
}

#[test]
fn the_first_step_of_a_machine_says_why_its_ideal_exit_keeps_the_entropy() {
    for (id, query) in [("turbine", ""), ("turbine", "p2=0.1&x2=1"), ("pump", ""), ("nozzle", "")] {
        let first = sheet(id, query).document.working.into_iter().find_map(|block| match block {
            Block::Step(step) => Some(step.title),
            _ => None,
        });
        assert!(first.unwrap().ends_with("the entropy stays"), "{id}?{query}");
    }
}

#[test]
fn with_the_power_given_the_flow_leads_unless_a_search_does() {
    for id in ["turbine", "pump", "heater"] {
        let content = sheet(id, "power=500");
        let Block::Headline(headline) = &content.document.answer[0] else { panic!("{id}") };
        assert_eq!(headline.values[0].0, "Mass flow");
    }
    let search = sheet("turbine", "power=500&solve=p2&goal=x2&equals=1");
    assert!(first_column(&search, "Results").iter().any(|label| label == "Mass flow"));
}
