//! The list of worksheets. Each opens on a solved example.

use super::devices::{closed, flash, heater, machines, mixer, nozzle, throttle};
use super::rankine;
use super::sheet::{Detail, Footnote, Worksheet, short_formula, switch};
use super::sources::{
    exchanger, gibbs, heat_capacity, heating, interpolation, latent_heat, shortcut,
};
use crate::app::document::Document;
use crate::app::link::Params;
use crate::correlations::Catalogue;
use crate::numerals::format;
use crate::units::notation::Notation;

/// The key of the link that shows or hides the answers.
const ANSWERS: &str = "answers";
const HIDE: &str = "hide";

/// The menu.
pub static GROUPS: [(&str, &[&Worksheet]); 4] = [
    (
        "Devices",
        &[
            &machines::TURBINE,
            &machines::PUMP,
            &nozzle::WORKSHEET,
            &throttle::WORKSHEET,
            &mixer::WORKSHEET,
            &flash::WORKSHEET,
            &heater::WORKSHEET,
        ],
    ),
    ("Closed systems", &[&closed::TANK, &closed::PISTON]),
    ("Cycles", &[&rankine::WORKSHEET]),
    (
        "Exercises from the sources",
        &[
            &gibbs::WORKSHEET,
            &latent_heat::WORKSHEET,
            &heat_capacity::WORKSHEET,
            &heating::WORKSHEET,
            &interpolation::WORKSHEET,
            &exchanger::WORKSHEET,
            &shortcut::WORKSHEET,
        ],
    ),
];

/// Released links reach the Gibbs sheet without an id.
pub fn find(id: &str) -> Option<&'static Worksheet> {
    let id = if id.is_empty() { "gibbs" } else { id };
    GROUPS.iter().flat_map(|group| group.1).find(|sheet| sheet.id == id).copied()
}

/// The page `#/worksheets/<id>`.
pub fn page(id: &str, params: &Params, notation: Notation, catalogue: &Catalogue) -> Document {
    let Some(worksheet) = find(id) else {
        let mut document = Document::new("Worksheets", params, notation);
        document.refuse(&format!(
            "There is no worksheet called “{}”. Choose one from the list.",
            format::excerpt(id)
        ));
        return document;
    };
    let params = switch::settled(worksheet, params, notation);
    let hides_answers = params.get(ANSWERS).is_some_and(|text| text.eq_ignore_ascii_case(HIDE));
    let detail = if hides_answers { Detail::Task } else { Detail::Whole };
    let mut sheet = worksheet.work(&params, notation, detail);
    short_formula::show(&mut sheet, catalogue);
    sheet.form().group("");
    sheet.form().choice(ANSWERS, "Answers", &[((), "show", "Show"), ((), HIDE, "Hide")]);
    let mut document = sheet.finish();
    document.text(&match worksheet.footnote {
        Footnote::Assumptions(text) => format!(
            "Assumptions: {text} The properties are IF97’s, the industrial standard for steam."
        ),
        Footnote::Source(citation) => format!("Source: {citation}"),
        Footnote::BlogPost(citation) => format!("Source, a post on an engineer’s blog: {citation}"),
    });
    document
}
