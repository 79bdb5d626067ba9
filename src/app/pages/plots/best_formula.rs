//! The map of the formula to take at each state: the shortest that will do, or the closest.

use super::maps;
use crate::app::document::Content;
use crate::app::document::figure::{At, Category, Figure, Map};
use crate::app::link::Switch;
use crate::app::text;
use crate::correlations::{Catalogue, Model};
use crate::if97::State;
use crate::if97::regions::single_phase;
use crate::numerals::format;
use crate::numerics::order;
use crate::units::Property;
use crate::units::notation::Notation;
use std::sync::Arc;

/// Models that are all within this percentage of IF97 tie, since IF97 itself is no surer.
const TIE: f64 = 0.01;
/// Percent errors this close differ only by rounding, and the first model keeps its place.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Copy, PartialEq)]
enum Question {
    /// The shortest formula within this percentage.
    ShortestWithin(f64),
    Closest,
}

/// The formulas that take part, in the legend's order.
struct Contest {
    question: Question,
    property: Property,
    in_range_only: bool,
    /// Each with its class on the map. Class 0 is for no one formula.
    entrants: Vec<(u8, Model)>,
}

impl Contest {
    /// The class of a state, and the error that decided it.
    fn winner(&self, state: &State) -> Option<(u8, f64)> {
        let is_eligible = |model: &Model| {
            !self.in_range_only || model.range.contains(state.temperature(), state.pressure())
        };
        let errors = (self.entrants.iter().filter(|entrant| is_eligible(&entrant.1)))
            .filter_map(|(class, model)| Some((*class, model.error_at(self.property, state)?)));
        let mut best: Option<(u8, f64)> = None;
        for (class, error) in errors {
            let least = best.map_or(f64::INFINITY, |best| best.1.abs());
            match self.question {
                Question::ShortestWithin(limit) if error.abs() <= limit => {
                    return Some((class, error));
                }
                Question::Closest if error.abs().max(least) < TIE => return Some((0, error)),
                _ if error.abs() < least - ROUNDING => best = Some((class, error)),
                _ => {}
            }
        }
        // The best of them wins only if the closest is wanted. Otherwise none was good enough.
        best.map(|(class, error)| {
            (if self.question == Question::Closest { class } else { 0 }, error)
        })
    }
}

pub fn page(content: &mut Content, catalogue: &Catalogue) -> Option<()> {
    let formulas = |property| catalogue.giving(property).filter(|model| model.is_formula());
    let is_offered =
        |property: &Property| !property.is_saturation() && formulas(*property).count() > 1;
    let properties: Vec<Property> = catalogue.properties().into_iter().filter(is_offered).collect();
    let form = &mut content.form;
    let property = form.property(&properties)?;
    let questions =
        [(true, "shortest", "The shortest that will do"), (false, "closest", "The closest")];
    let within = form
        .choice("by", "Formula", &questions)
        .then(|| form.percentage("within", "Error that you accept, %", "1"));
    let in_range_only = form.toggle("inside", "Only within each stated range", true);
    let question = match within {
        Some(within) => Question::ShortestWithin(within?),
        None => Question::Closest,
    };

    let mut models: Vec<&Model> = formulas(property).collect();
    let length = |model: &Model| model.relation(property)?.length();
    let mut unwritten = Vec::new();
    if question != Question::Closest {
        unwritten.extend(models.extract_if(.., |model| length(model).is_none()).map(Model::name));
        order::sort_by_key(&mut models, |model| length(model));
    }
    let switch = |model: &Model| Switch::of_formula(&model.id, &form.params, !model.borrows);
    let switches = models.iter().map(|model| switch(model)).collect();
    let contest = Contest { question, property, in_range_only, entrants: Vec::new() };
    content.figure(map(contest, &models, switches, content.form.notation));
    content.text(
        "Where the map is blank, no formula applies. Click a name in the legend to leave that formula out, or to \
         bring it in. Those that take values from IF97 have a head start, so they are left out at first.",
    );
    if question != Question::Closest {
        content.text("The legend starts with the shortest formula, counted in the characters of one spreadsheet cell.");
    }
    if !unwritten.is_empty() {
        content.text(&format!(
            "These do not fit in one cell, so they are not on this map: {}.",
            unwritten.join("; ")
        ));
    }
    Some(())
}

fn map(
    mut contest: Contest,
    models: &[&Model],
    switches: Vec<Switch>,
    notation: Notation,
) -> Figure {
    let symbol = text::symbol(contest.property);
    let (title, no_one) = match contest.question {
        Question::ShortestWithin(within) => {
            let within = format::exact(within);
            (
                format!("The shortest formula for {symbol} within {within}\u{a0}% of IF97"),
                format!("None within {within} %"),
            )
        }
        Question::Closest => {
            (format!("The formula closest to IF97 in {symbol}"), format!("Several within {TIE} %"))
        }
    };
    let mut categories = vec![Category { name: no_one, caveat: "", switch: None }];
    for ((class, &model), switch) in (1..u8::MAX).zip(models).zip(switches) {
        contest.entrants.extend(switch.is_on.then(|| (class, model.clone())));
        categories.push(Category {
            name: model.name.clone(),
            caveat: text::caveat(model),
            switch: Some(switch),
        });
    }
    let contest = Arc::new(contest);
    let (read, names) = (Arc::clone(&contest), categories.clone());
    let describe = move |state: &State| {
        let (class, error) = read.winner(state)?;
        let Category { name, caveat, .. } = &names[usize::from(class)];
        let name = text::with_caveat(name, caveat);
        Some(if class == 0 { name } else { format!("{name}: {} %", format::signed_percent(error)) })
    };
    let mut figure = maps::base("closest", &title, contest.property, notation, describe);
    let class = At(Arc::new(move |t, p| contest.winner(&single_phase(t, p)?)));
    figure.series.extend(maps::area_names(&class, &categories));
    figure.map = Some(Map { class, categories, band_scale: 1.0, is_slow: false });
    figure
}
