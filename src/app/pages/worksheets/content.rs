//! The list of worksheets. Each opens on a solved example.

use super::devices::{flash, heater, machines, mixer, nozzle, piston, tank, throttle};
use super::exercise::answer_key::Detail;
use super::exercise::prepared::{self, Prepared};
use super::exercise::template::Template;
use super::page::form::show_fault;
use super::page::unknown::Problem;
use super::page::{VIEW, ask_whether_answers_show, short_formula, switch};
use super::prelude::{Footnote, Kind, Prose, SheetPage, Worksheet};
use super::rankine;
use super::sources::{
    exchanger, gibbs, heat_capacity, heating, interpolation, latent_heat, shortcut,
};
use crate::app::document::{Block, Content};
use crate::app::form::range::Range;
use crate::app::form::{ADDITIONS, Control, Field, Form};
use crate::app::link::answers::{self, ASK};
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
pub fn completed_link(
    worksheet: &'static Worksheet,
    params: &Params,
    notation: Notation,
) -> Params {
    let link = if *worksheet == gibbs::WORKSHEET {
        gibbs::with_answer_keys(params)
    } else {
        rankine::with_rows(params)
    };
    // A choice of what is given carries a value over, which takes a problem with definite numbers.
    let template = Template::of_sheet(worksheet, &link, notation);
    let middle = template.link_with(&link, &template.middle());
    let mut completed = switch::completed_link(worksheet, &middle, notation);
    for name in template.ranges.iter().map(|ranged| &ranged.name) {
        if completed.get(name) == middle.get(name) {
            completed.set(name, link.get(name).unwrap_or_default());
        }
    }
    completed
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

pub fn no_such_sheet(id: &str, params: &Params, notation: Notation) -> Content {
    let mut content = Content::new("Worksheets", params, notation);
    content.refuse(&format!(
        "There is no worksheet called “{}”. Choose one under “All worksheets”.",
        format::excerpt(id)
    ));
    content
}

/// The page of a [completed link](completed_link). `prepared` is `None` while that is being worked out.
pub fn page(
    worksheet: &Worksheet,
    link: &Params,
    (template, prepared): (&Template, Option<&Prepared>),
    catalogue: &Catalogue,
) -> Content {
    let Some(pick) = prepared::single(template, prepared) else {
        return page_of_ranges(worksheet, link, template, prepared);
    };
    let (problem, mut page) =
        solved(worksheet, &template.link_with(link, &pick), template.notation, Detail::Whole);
    short_formula::show(&mut page, catalogue);
    if !template.has_ranges() {
        offer_range(&mut page.content.form);
    }
    let mut content = finished(worksheet, &problem, page);
    if *worksheet == rankine::WORKSHEET {
        rankine::add_released_sweep(&mut content);
    }
    template.restore(&mut content.form, link);
    content
}

/// The task alone, as a student gets it.
pub fn handed_out(worksheet: &Worksheet, link: &Params, notation: Notation) -> Content {
    let (problem, page) =
        solved(worksheet, &link.clone().with(answers::KEY, ASK), notation, Detail::Whole);
    finished(worksheet, &problem, page)
}

/// It has its working if the whole is wanted.
pub fn solved(
    worksheet: &Worksheet,
    link: &Params,
    notation: Notation,
    detail: Detail,
) -> (Problem, SheetPage) {
    let problem = Problem::read(worksheet, link, notation);
    let (results, writer) = problem.solve();
    let mut form = problem.form.plain.clone();
    results.faults.iter().for_each(|(key, fault)| show_fault(&mut form, key, fault));
    let mut page = SheetPage::new(worksheet.id, Content::with_form(worksheet.title, form), results);
    remark_on_units(&mut page.content);
    let is_complete =
        writer.filter(|_| detail == Detail::Whole).and_then(|write| write(&mut page)).is_some();
    page.end_working(is_complete);
    if let Some((words, href)) = problem.sheet.further_link(&problem.inputs) {
        page.push(Block::Link(words.to_owned(), href));
    }
    (problem, page)
}

fn finished(worksheet: &Worksheet, problem: &Problem, mut page: SheetPage) -> Content {
    page.lead_with_answers(problem.finding.clone());
    page.content.document.task = task(worksheet, problem, &page);
    closed(problem, page)
}

/// With the footnote, and with the fields that come last.
fn closed(problem: &Problem, mut page: SheetPage) -> Content {
    ask_whether_answers_show(&mut page.content.form);
    page.content.footnote(&footnote(problem.sheet.closing_note(), page.results.leaves_if97()));
    page.content.form.put_last(ADDITIONS);
    page.content.form.put_last(VIEW);
    page.content
}

/// Its fields and its task are those of the problem in the middle of the ranges.
fn page_of_ranges(
    worksheet: &Worksheet,
    link: &Params,
    template: &Template,
    prepared: Option<&Prepared>,
) -> Content {
    let middle = template.link_with(link, &template.middle());
    let (problem, mut page) = solved(worksheet, &middle, template.notation, Detail::Answers);
    let form = &mut page.content.form;
    if prepared.is_some_and(Prepared::has_rows) {
        form.fields.iter_mut().for_each(|field| field.error = None);
    }
    template.restore(form, link);
    form.mark_examples();
    page.content.document.task = task(worksheet, &problem, &page);
    page.content.document.working.clear();
    prepared::show_ranges(&mut page.content, template, prepared);
    closed(&problem, page)
}

/// The button that turns the first number into a range, and so shows how one is written.
fn offer_range(form: &mut Form) {
    let around = |field: &Field| {
        let typed = field.typed.first().filter(|typed| typed.number != 0.0)?;
        let text = Range::text_for((0.9 * typed.number, 1.1 * typed.number), typed.unit);
        matches!(field.control, Control::Quantity { is_list: false, .. })
            .then(|| (field.key.clone(), text))
    };
    if let Some((key, text)) = form.fields.iter().find_map(around) {
        form.offer_to_add("Vary an input", &[(&key, &text)]);
    }
}

fn remark_on_units(Content { form, document }: &mut Content) {
    let text = if form.follows_menu() {
        "The steps of this exercise keep its source’s units."
    } else {
        "This exercise keeps its source’s units. Its fields take any other unit too."
    };
    let has_steps = !answers::are_hidden(&form.params);
    document
        .working
        .extend((form.keeps_source_units && has_steps).then(|| Block::Text(text.to_owned())));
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
