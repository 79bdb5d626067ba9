//! What is claimed for each source's formulas, what we measure, and the verdict.

use crate::app::document::Content;
use crate::app::document::table::{Cell, Table};
use crate::app::link::Params;
use crate::app::reports::about_model;
use crate::app::reports::error_table::unsigned;
use crate::app::text;
use crate::correlations::model::Origin;
use crate::correlations::{Catalogue, Claim, Erratum, Model, Source, Statistic, Verdict};
use crate::numerals::format;

pub fn name(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Holds => "Holds",
        Verdict::RoughlyHolds => "Roughly holds",
        Verdict::NotReproduced => "Not reproduced",
        Verdict::Fails => "Fails",
        Verdict::Withheld(_) => "No verdict",
    }
}

pub fn verdict_in_words(claim: &Claim, measured: f64) -> String {
    let verdict = claim.verdict(measured);
    let times = format::short(measured / claim.size, 2);
    match verdict {
        Verdict::Holds => format!("✓ {}", name(verdict)),
        Verdict::RoughlyHolds => format!("≈ {}", name(verdict)),
        Verdict::NotReproduced => format!("{}: {times} times the claim", name(verdict)),
        Verdict::Fails => format!("✗ {}: {times} times the claim", name(verdict)),
        Verdict::Withheld(reason) => format!("{}: {reason}", name(verdict)),
    }
}

/// Which error the claim is about.
pub fn statistic(claim: &Claim) -> &'static str {
    if claim.statistic == Statistic::Mean { "mean" } else { "worst" }
}

fn row(model: &Model, claim: &Claim) -> Option<Vec<Cell>> {
    let error = model.measured_for(claim)?;
    let measured = claim.answer(&error);
    let plot = Params::default().with("property", claim.property.id()).with("data", claim.data.id);
    let statistic = statistic(claim);
    let markup = format!("{statistic}-error-{}", claim.property.id());
    Some(vec![
        Cell::verbatim(&text::named(model)).linked(plot.href(&format!("plots/{}", model.id))),
        Cell::words(&format!("{}, {statistic}, {}", text::symbol(claim.property), claim.unit())),
        Cell::figures(format::exact(claim.size)),
        unsigned(measured).tagged(&model.id, &markup, measured),
        Cell::words(&verdict_in_words(claim, measured)),
        Cell::words(&format!(
            "{} ({})",
            claim.data.label,
            counted(error.points, "point", "points")
        )),
    ])
}

fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// A fold with a source's claims and errata, if it has any.
fn add_source(content: &mut Content, catalogue: &Catalogue, source: &Source) {
    let models =
        || catalogue.models().iter().filter(|model| model.taken_from().name == source.name);
    let corrected = models().filter(|model| !matches!(model.origin, Origin::Misprint { .. }));
    let errata: Vec<&Erratum> =
        corrected.flat_map(|model| model.errata).chain(source.errata).collect();
    let columns = ["Formula", "Error of", "Claimed", "Measured", "Verdict", "Measured on"];
    let mut table =
        Table::new(&format!("Claims: {}", source.name), &columns.map(|title| (title, "")));
    let mut claimants = Vec::new();
    for model in models() {
        table.rows.extend(model.claims.iter().filter_map(|claim| row(model, claim)));
        claimants.extend(model.claims.iter().map(|claim| claim.by));
    }
    claimants.dedup();
    let contents = match (table.rows.is_empty(), errata.len()) {
        (true, 0) => return,
        (false, 0) => "claims".to_owned(),
        (true, count) => counted(count, "erratum", "errata"),
        (false, count) => format!("claims, and {}", counted(count, "erratum", "errata")),
    };
    content.fold(&format!("{}: {contents}", source.name), |content| {
        content.text(&about_model::provenance(source));
        if !table.rows.is_empty() {
            content.table(table);
            content.text(&format!(
                "Claimed by {}. {}",
                claimants.join(", then by "),
                source.caveat
            ));
        }
        content.extend(errata.into_iter().map(about_model::erratum));
    });
}

/// A claim that has a verdict.
#[derive(Clone, Copy)]
pub struct Judged<'a> {
    pub model: &'a Model,
    pub claim: &'a Claim,
    pub measured: f64,
    pub verdict: Verdict,
}

pub fn judged(catalogue: &Catalogue) -> Vec<Judged<'_>> {
    let mut all = Vec::new();
    for model in catalogue.models() {
        for claim in &model.claims {
            let Some(error) = model.measured_for(claim) else { continue };
            let measured = claim.answer(&error);
            all.push(Judged { model, claim, measured, verdict: claim.verdict(measured) });
        }
    }
    all.retain(|judged| !matches!(judged.verdict, Verdict::Withheld(_)));
    all
}

/// As in "2 hold, 1 fails".
fn tally(judged: &[Judged]) -> String {
    let words = [
        (Verdict::Holds, "holds", "hold"),
        (Verdict::RoughlyHolds, "roughly holds", "roughly hold"),
        (Verdict::NotReproduced, "could not be reproduced", "could not be reproduced"),
        (Verdict::Fails, "fails", "fail"),
    ];
    let part = |(verdict, one, many)| {
        let count = judged.iter().filter(|judged| judged.verdict == verdict).count();
        (count > 0).then(|| counted(count, one, many))
    };
    words.into_iter().filter_map(part).collect::<Vec<_>>().join(", ")
}

/// Whose claims these are, and how they fared. The sources that we have read get a line each.
pub fn summary(content: &mut Content, all: &[Judged]) {
    content.text(&format!(
        "The authors of short steam formulas often say how accurate they are. We measured {} such claims again: {}. \
         “Our reading” marks a misprinted formula, whose correction we cannot prove.",
        all.len(),
        tally(all)
    ));
    let columns = [("Source", ""), ("What it is", ""), ("How its claims fared", "")];
    let mut table = Table::new("Whose claims these are", &columns);
    let (read, others): (Vec<Judged>, Vec<Judged>) =
        all.iter().partition(|judged| judged.model.taken_from().read_in.is_none());
    for own in read.chunk_by(|a, b| a.model.taken_from().name == b.model.taken_from().name) {
        let model = own[0].model;
        table.rows.push(vec![
            Cell::verbatim(model.taken_from().name).linked(format!("#/plots/{}", model.id)),
            Cell::words(model.taken_from().kind),
            Cell::words(&tally(own)),
        ]);
    }
    let mut sources: Vec<&str> =
        others.iter().map(|judged| judged.model.taken_from().name).collect();
    sources.dedup();
    let source = format!("{} other sources", sources.len());
    table
        .rows
        .push([&source, "Formulas known at second hand", &tally(&others)].map(Cell::words).into());
    content.table(table);
}

pub fn by_source(content: &mut Content, catalogue: &Catalogue) {
    content.text(
        "The chart of the claims has those that are in percent. Above its line, a formula is worse than claimed. \
         A claim roughly holds if the measured error exceeds it \
         by no more than a quarter. Where we had to reconstruct the points or the formula, a larger error only \
         means that we could not reproduce the claim. A mean is the average absolute percent error (AAPE). \
         An erratum is a misprint in the source.",
    );
    content.heading("Claims and errata, by source");
    let mut seen = Vec::new();
    for source in catalogue.models().iter().map(Model::taken_from) {
        if !seen.contains(&source.name) {
            seen.push(source.name);
            add_source(content, catalogue, source);
        }
    }
}
