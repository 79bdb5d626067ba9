//! The list of worksheets. Each opens on a solved example.

use super::devices::{flash, heater, machines, mixer, nozzle, piston, tank, throttle};
use super::page::form::show_fault;
use super::page::unknown::Problem;
use super::page::{VIEW, ask_whether_answers_show, short_formula, switch};
use super::prelude::{Footnote, Kind, Prose, SheetPage, Worksheet};
use super::rankine;
use super::sources::{
    exchanger, gibbs, heat_capacity, heating, interpolation, latent_heat, shortcut,
};
use crate::app::document::{Block, Content};
use crate::app::form::ADDITIONS;
use crate::app::link::{Params, keys};
use crate::correlations::Catalogue;
use crate::numerals::format;
use crate::units::notation::Notation;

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
    ("Closed systems and cycles", &[&tank::WORKSHEET, &piston::WORKSHEET, &rankine::WORKSHEET]),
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
pub fn unused_keys(Content { form, .. }: &Content) -> Params {
    let is_used = |key: &str| {
        form.find(key).is_some() || keys::any_page_takes(key) || keys::a_sheet_keeps(key)
    };
    // After an error some fields are missing.
    let is_whole = !form.fields.is_empty() && form.is_valid();
    form.params.only(&|key| is_whole && !is_used(key))
}

/// The page `#/worksheets/<id>`.
pub fn page(id: &str, params: &Params, notation: Notation, catalogue: &Catalogue) -> Content {
    let Some(worksheet) = find(id) else {
        let mut content = Content::new("Worksheets", params, notation);
        content.refuse(&format!(
            "There is no worksheet called “{}”. Choose one under “All worksheets”.",
            format::excerpt(id)
        ));
        return content;
    };
    let problem = Problem::read(worksheet, &completed_link(worksheet, params, notation), notation);
    let (results, writer) = problem.solve();
    let mut form = problem.form.plain.clone();
    results.faults.iter().for_each(|(key, fault)| show_fault(&mut form, key, fault));

    let mut page = SheetPage::new(worksheet.id, Content::with_form(worksheet.title, form), results);
    remark_on_units(&mut page.content);
    let is_complete = writer.and_then(|write| write(&mut page)).is_some();
    page.end_working(is_complete);
    if let Some((words, href)) = problem.sheet.further_link(&problem.inputs) {
        page.push(Block::Link(words.to_owned(), href));
    }
    short_formula::show(&mut page, catalogue);
    ask_whether_answers_show(&mut page.content.form);
    page.lead_with_answers(problem.finding.clone());
    page.content.document.task = task(worksheet, &problem, &page);
    page.content.footnote(&footnote(problem.sheet.closing_note(), page.results.leaves_if97()));
    page.content.form.put_last(ADDITIONS);
    page.content.form.put_last(VIEW);
    page.content
}

fn remark_on_units(Content { form, document }: &mut Content) {
    let text = if form.follows_menu() {
        "The steps of this exercise keep its source’s units."
    } else {
        "This exercise keeps its source’s units. Its fields take any other unit too."
    };
    document.working.extend(form.keeps_source_units.then(|| Block::Text(text.to_owned())));
}

/// The givens, and then what to find.
fn task(worksheet: &Worksheet, problem: &Problem, page: &SheetPage) -> String {
    let mut prose = Prose::new(&page.content.form);
    problem.sheet.givens(&mut prose);
    match &problem.unknown {
        _ if worksheet.kind == Kind::Exercise => {}
        Some(unknown) => prose.ask_for(std::slice::from_ref(&unknown.noun)),
        None => prose.ask_for(&page.sought_nouns()),
    }
    prose.text
}

fn footnote(footnote: Footnote, leaves_if97: bool) -> String {
    let beyond = if leaves_if97 { " Ice, and water beyond IF97, are IAPWS’s too." } else { "" };
    match footnote {
        Footnote::Assumptions(text) => format!(
            "Assumptions: {text} The properties are IF97’s, the industrial standard for steam.{beyond}"
        ),
        Footnote::Source(citation) => format!("Source: {citation}"),
        Footnote::BlogPost(citation) => format!("Source, a post on an engineer’s blog: {citation}"),
    }
}
