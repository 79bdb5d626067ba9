//! The list of worksheets. Each opens on a solved example.

use super::devices::{closed, flash, heater, machines, mixer, nozzle, throttle};
use super::rankine;
use super::sheet::{Detail, Footnote, VIEW, Worksheet, from_template, short_formula, switch};
use super::sources::{
    exchanger, gibbs, heat_capacity, heating, interpolation, latent_heat, shortcut,
};
use crate::app::document::Document;
use crate::app::link::answers::{self, HIDE, SHOW};
use crate::app::link::{Params, keys};
use crate::correlations::Catalogue;
use crate::numerals::format;
use crate::units::notation::Notation;

/// The keys that a sheet keeps for later, or reads without a field.
const WITHOUT_FIELD: &str =
    "solve goal equals solution answers diagram model sweep from to pick# quality#";

/// As the gallery shows them.
pub static GROUPS: [(&str, &[&Worksheet]); 3] = [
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
    ("Closed systems and cycles", &[&closed::TANK, &closed::PISTON, &rankine::WORKSHEET]),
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

/// Whether a link leads to the gallery. Released links reach the Gibbs sheet with its keys and no id.
pub fn is_gallery(id: &str, params: &Params) -> bool {
    id.is_empty() && params.0.is_empty()
}

pub fn find(id: &str) -> Option<&'static Worksheet> {
    let id = if id.is_empty() { "gibbs" } else { id };
    GROUPS.iter().flat_map(|group| group.1).find(|sheet| sheet.id == id).copied()
}

/// The link with the keys that the fields have.
pub fn completed_link(worksheet: &Worksheet, params: &Params, notation: Notation) -> Params {
    switch::completed_link(worksheet, &rankine::with_rows(params), notation)
}

/// The keys of its link that a sheet has no use for.
pub fn unused_keys(Document { form, .. }: &Document) -> Params {
    let is_used = |key: &str| {
        form.find(key).is_some() || keys::any_page_takes(key) || keys::is_among(WITHOUT_FIELD, key)
    };
    // After an error some fields are missing.
    let is_whole = !form.fields.is_empty() && form.is_valid();
    form.params.only(&|key| is_whole && !is_used(key))
}

/// The page `#/worksheets/<id>`.
pub fn page(id: &str, params: &Params, notation: Notation, catalogue: &Catalogue) -> Document {
    let Some(worksheet) = find(id) else {
        let mut document = Document::new("Worksheets", params, notation);
        document.refuse(&format!(
            "There is no worksheet called “{}”. Choose one under “All worksheets”.",
            format::excerpt(id)
        ));
        return document;
    };
    let params = completed_link(worksheet, params, notation);
    let detail = if answers::are_hidden(&params) { Detail::Task } else { Detail::Whole };
    let mut sheet = worksheet.work(&params, notation, detail);
    short_formula::show(&mut sheet, catalogue);
    sheet.form().group(VIEW);
    sheet.form().choice(answers::KEY, "Answers", &[((), SHOW, "Show"), ((), HIDE, "Hide")]);
    let mut document = sheet.finish(worksheet);
    document.text(&match worksheet.footnote {
        Footnote::Assumptions(template) => format!(
            "Assumptions: {} The properties are IF97’s, the industrial standard for steam.",
            from_template(template, &document.form)
        ),
        Footnote::Source(citation) => format!("Source: {citation}"),
        Footnote::BlogPost(citation) => format!("Source, a post on an engineer’s blog: {citation}"),
    });
    document
}
