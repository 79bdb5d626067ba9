//! A model in words: formula, constants, range, claim, errata and source.

use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::text;
use crate::app::typeset;
use crate::correlations::caveat::Caveat;
use crate::correlations::closed_form::Role;
use crate::correlations::model::Origin;
use crate::correlations::range;
use crate::correlations::{ClosedForm, Erratum, Model, Range, Source, Statistic};
use crate::formula::{Function, Node};
use crate::numerals::format;
use crate::units::Property::{self, Temperature};
use crate::units::notation::Notation;

pub fn erratum(erratum: &Erratum) -> Block {
    let kind = if erratum.inferred { "Probable erratum (an inference)" } else { "Erratum" };
    Block::Note(format!("{kind}: {}", erratum.title), (erratum.evidence)())
}

pub fn range(range: Range, notation: Notation) -> String {
    let parts = [
        range.t.map(|t| notation.span(Temperature, t)),
        range.p.map(|p| range::pressures(p, notation)),
        range.excluded.map(|t| format!("except {}", notation.span(Temperature, t))),
    ];
    let parts: Vec<_> = parts.into_iter().flatten().collect();
    if parts.is_empty() { "none stated".to_owned() } else { parts.join(", ") }
}

/// The units of the variables that a formula uses, each introduced by the given words.
fn variables(form: &ClosedForm, words: [&str; 2]) -> String {
    let all = [(Role::Temperature, form.units.t), (Role::Pressure, form.units.p)];
    let used = all.iter().zip(words).filter(|((role, _), _)| form.roles.contains(role));
    let parts: Vec<_> =
        used.map(|((_, unit), words)| format!("{words} in {}", unit.symbol)).collect();
    parts.join(" and ")
}

/// "Takes the temperature in °C and the pressure in kPa."
pub fn units_sentence(form: &ClosedForm) -> String {
    match variables(form, ["the temperature", "the pressure"]).as_str() {
        "" => String::new(),
        variables => format!("Takes {variables}."),
    }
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

pub fn spreadsheet(form: &ClosedForm, notation: Notation) -> Block {
    let unit = match form.units.result.symbol {
        "" => String::new(),
        symbol => format!(" in {symbol}"),
    };
    let cells = variables(form, ["⟨T⟩ (cell A2)", "⟨p⟩ (cell B2)"]);
    let caption = format!("For a spreadsheet: {}{unit}, from {cells}", text::symbol(form.property));
    let formula = form.spreadsheet(notation.decimal);
    let has_function = form
        .formula
        .nodes()
        .iter()
        .any(|node| matches!(node, Node::Unary(function, _) if *function != Function::Negate));
    let names = if has_function {
        ". An Excel in another language may have its own names for these functions"
    } else {
        ""
    };
    Block::Copyable(caption + names, formula)
}

/// The typeset formula, and a sentence with its units. `constants` follows that.
fn equations(form: &ClosedForm, constants: &str) -> Vec<Block> {
    let gives = if form.units.result.symbol.is_empty() {
        String::new()
    } else {
        format!(" Gives {}.", form.units.result.symbol)
    };
    let equation = |name: &str, formula| Block::Equation(typeset::defining(name, formula));
    let mut blocks: Vec<Block> =
        form.lines.iter().map(|line| equation(line.name, &line.formula)).collect();
    if blocks.is_empty() {
        blocks.push(equation(form.property.symbol(), &form.formula));
    }
    blocks.push(Block::Text(format!("{}{gives}{constants}", units_sentence(form))));
    blocks
}

/// The typeset formula, with its units and the values of its constants.
pub fn formula(form: &ClosedForm) -> Vec<Block> {
    let constant = |(name, value): (&str, f64)| {
        format!("{}\u{a0}=\u{a0}{}", constant_symbol(name), format::pretty(&format::exact(value)))
    };
    let constants: Vec<_> = form.constants().map(constant).collect();
    let listed =
        if constants.is_empty() { String::new() } else { format!(" {}.", constants.join(",  ")) };
    equations(form, &listed)
}

/// The constants of a form that serves several properties, with a column for each.
pub fn constants_table(model: &Model) -> Option<Table> {
    let forms: Vec<&ClosedForm> =
        model.properties().filter_map(|property| model.formula(property)).collect();
    let [first, _, ..] = forms[..] else { return None };
    if first.constants.is_empty() || forms.iter().any(|form| form.formula != first.formula) {
        return None;
    }
    let caption = match model.paper {
        Some(paper) => format!("The constants: table {} of the paper", paper.constants_table),
        None => "The constants".to_owned(),
    };
    let mut table = Table::new(&caption, &[("Constant", "")]).exportable();
    table.columns.extend(forms.iter().map(|form| Column::new(&text::symbol(form.property), "")));
    // A paper prints its small constants with six decimals, which shows how few digits they have.
    let text = |value: f64| match model.paper {
        Some(_) if value.abs() < 1.0 => format::fixed(value, 6),
        _ => format::pretty(&format::exact(value)),
    };
    for (index, name) in first.constant_names.iter().enumerate() {
        let values = forms.iter().map(|form| Cell::figures(text(form.constants[index])));
        table.rows.push([Cell::words(&constant_symbol(name))].into_iter().chain(values).collect());
    }
    Some(table)
}

/// What a formula's caveat means, as a sentence.
pub fn caveat(model: &Model) -> Option<&'static str> {
    Some(match model.caveat()? {
        Caveat::UsesIf97 if model.is_tables() => {
            "Its entries are IF97’s, so this is the error of the method alone. A plot is blank where it has no entries."
        }
        Caveat::UsesIf97 => "It takes values from IF97, so it has a head start against IF97.",
        Caveat::OurReading => {
            "This is our reading of a misprinted formula, and we cannot prove it."
        }
        Caveat::OurRefit => "The form is the paper’s, but we fitted these constants.",
    })
}

/// The first error that is claimed for a property, such as "0.58 % on average".
pub fn claim(model: &Model, property: Property) -> Option<String> {
    let claim = model.claims.iter().find(|claim| claim.property == property)?;
    let kind = if claim.statistic == Statistic::Mean { "on average" } else { "at most" };
    let is_elsewhere =
        model.data_for(property).first().is_some_and(|data| data.id != claim.data.id);
    let data = if is_elsewhere { format!(", against {}", claim.data.label) } else { String::new() };
    Some(format!("{} {} {kind}{data}", claim.size, claim.unit()))
}

/// The citation, and how we came by the constants.
pub fn provenance(source: &Source) -> String {
    match source.read_in {
        None => format!("Source: {}", source.citation),
        Some(read_in) => format!(
            "Source: {} We have not read the original. The formula comes from {read_in}, and was checked against IF97.",
            source.citation
        ),
    }
}

/// Without a table of `constants`, those of this property follow the formula in a sentence.
pub fn model(
    model: &Model,
    property: Property,
    constants: Option<Table>,
    notation: Notation,
) -> Vec<Block> {
    let form = model.formula(property);
    let mut blocks: Vec<Block> =
        model.equations.iter().map(|text| Block::Equation(typeset::equation(text))).collect();
    if let Some(form) = form.filter(|_| blocks.is_empty()) {
        blocks.extend(if constants.is_some() { equations(form, "") } else { formula(form) });
    }
    blocks.extend(constants.map(|table| Block::Table(table.into())));
    if !model.remark.is_empty() {
        blocks.push(Block::Text(model.remark.to_owned()));
    }
    let claimant =
        model.claims.iter().find(|claim| claim.property == property).map(|claim| claim.by);
    let claimed = match claim(model, property).zip(claimant) {
        Some((claim, by)) => format!(" Error claimed by {by}: {claim}."),
        None if model.origin == Origin::Published => " We found no claimed error.".to_owned(),
        None => String::new(),
    };
    blocks.push(Block::Text(format!(
        "For {}. Range: {}.{claimed}",
        if model.is_tables() {
            "liquid, vapour, wet steam and saturation"
        } else {
            model.phase_for(property).name()
        },
        range(model.range_for(property), notation),
    )));
    blocks.extend(model.errata.iter().map(erratum));
    blocks
        .extend(form.filter(|form| !form.roles.is_empty()).map(|form| spreadsheet(form, notation)));
    blocks.push(Block::Text(provenance(model.source)));
    blocks
}
