//! A model in words: formula, constants, range, claim, errata and source.

use crate::correlations::Model;
use crate::correlations::closed_form::ClosedForm;
use crate::correlations::model::Statistic;
use crate::correlations::source::Erratum;
use crate::document::{Block, text};
use crate::formula::typeset;
use crate::units::system::Style;
use crate::units::{Property, format};

pub fn erratum(erratum: &Erratum) -> Block {
    Block::Note(erratum.heading(), (erratum.evidence)())
}

/// A constant's name as a symbol: `C10` has the subscript 10.
pub fn constant_symbol(name: &str) -> String {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    if name.contains('_') {
        format!("⟨{name}⟩")
    } else {
        format!("⟨{stem}_{}⟩", &name[stem.len()..])
    }
}

pub fn spreadsheet(property: Property, form: &ClosedForm) -> Block {
    Block::Copyable(form.spreadsheet_caption(&text::symbol(property)), form.spreadsheet())
}

/// The typeset formula, with its units and the values of its constants.
pub fn formula(property: Property, form: &ClosedForm) -> [Block; 2] {
    let constant = |(name, value): (&String, &f64)| {
        format!("{}\u{a0}=\u{a0}{}", constant_symbol(name), format::pretty(&format::exact(*value)))
    };
    let constants: Vec<_> = form.constant_names.iter().zip(&form.constants).map(constant).collect();
    let gives = if form.units.result.symbol.is_empty() {
        String::new()
    } else {
        format!(" Gives {}.", form.units.result.symbol)
    };
    let constants =
        if constants.is_empty() { String::new() } else { format!(" {}.", constants.join(",  ")) };
    [
        Block::Equation(typeset::defining(property.symbol(), &form.formula)),
        Block::Text(format!("{}{gives}{constants}", form.units_sentence())),
    ]
}

/// The error that the source claims for a property.
pub fn claim(model: &Model, property: Property) -> Option<String> {
    let claim = model.claims.iter().find(|claim| claim.property == property)?;
    let kind = if claim.statistic == Statistic::Mean { "on average" } else { "at most" };
    let is_elsewhere = model.data.first().is_some_and(|data| data.id != claim.data.id);
    Some(format!(
        "{} % {kind}{}",
        claim.percent,
        if is_elsewhere { format!(", against {}", claim.data.label) } else { String::new() }
    ))
}

pub fn model(model: &Model, property: Property, style: Style) -> Vec<Block> {
    let form = model.output(property).and_then(|output| output.form.as_ref());
    let mut blocks: Vec<Block> =
        model.equations.iter().map(|text| Block::Equation(typeset::equation(text))).collect();
    if let Some(form) = form.filter(|_| blocks.is_empty()) {
        blocks.extend(formula(property, form));
    }
    if !model.remark.is_empty() {
        blocks.push(Block::Text(model.remark.to_owned()));
    }
    blocks.push(Block::Text(format!(
        "For {}. Range: {}. Claimed error: {}.",
        model.domain.name(),
        model.range.describe(style),
        claim(model, property).unwrap_or_else(|| "none".to_owned()),
    )));
    blocks.extend(model.errata.iter().map(erratum));
    blocks
        .extend(form.filter(|form| !form.slots.is_empty()).map(|form| spreadsheet(property, form)));
    blocks.push(Block::Text(format!("Source: {}", model.source.citation)));
    blocks
}
