//! How good one model is: what its source claims, what we measure, and its worst error anywhere.

use super::claims;
use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::reports::about_model;
use crate::app::reports::error_table::{self, unsigned};
use crate::app::text;
use crate::correlations::data_set::DataSet;
use crate::correlations::statistics::Comparison;
use crate::correlations::worst::Worst;
use crate::correlations::{Claim, Model, Observation, Range, Relation, Statistic};
use crate::numerals::format;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;

/// A label as it reads inside a sentence.
pub fn lowered(label: &str) -> String {
    label.strip_prefix("The ").map_or_else(|| label.to_owned(), |rest| format!("the {rest}"))
}

/// One model's errors in the property on show.
pub struct Judgement<'a> {
    model: &'a Model,
    property: Property,
    data: &'a DataSet,
    /// Against IF97, anywhere in its range. The other standard has no such range, and is too slow to search.
    worst: Option<Worst>,
    /// Whether its source prints it in another form.
    pub is_corrected: bool,
    notation: Notation,
}

impl<'a> Judgement<'a> {
    pub fn new(
        model: &'a Model,
        property: Property,
        data: &'a DataSet,
        notation: Notation,
    ) -> Self {
        let worst = (!model.is_standard()).then(|| Worst::in_range_of(model, property)).flatten();
        Self { model, property, data, worst, is_corrected: false, notation }
    }

    fn claims(&self) -> impl Iterator<Item = &'a Claim> {
        self.model.claims.iter().filter(|claim| claim.property == self.property)
    }

    /// The mean error that is claimed for the data on show.
    pub fn claimed_mean(&self) -> Option<f64> {
        let first = self.claims().next()?;
        let is_comparable = first.statistic == Statistic::Mean && first.unit() == "%";
        (is_comparable && first.data.id == self.data.id).then_some(first.size)
    }

    /// The opening lines of the page. The other standard is not on trial.
    pub fn verdict(&self) -> Option<Block> {
        let (title, mut sentences) = match self.claims().next() {
            _ if self.model.is_standard() => return None,
            Some(claim) => self.on_claim(claim)?,
            None if self.model.is_tables() => {
                ("The error of interpolating".to_owned(), self.without_claim())
            }
            None => ("No claimed error".to_owned(), self.without_claim()),
        };
        let caveat = about_model::caveat(self.model);
        sentences.extend(caveat.map(str::to_owned));
        let is_unsaid = self.is_corrected && caveat.is_none();
        let title = if is_unsaid { format!("{title}, once corrected") } else { title };
        Some(Block::Verdict(title, sentences.join(" ")))
    }

    fn on_claim(&self, claim: &Claim) -> Option<(String, Vec<String>)> {
        let measure = |claim: &Claim| Some(claim.answer(&self.model.measured_for(claim)?));
        let measured = measure(claim)?;
        let unit = claim.unit();
        let mut sentences = vec![format!(
            "Claimed by {}: {}. We measure {} {unit}.",
            claim.by,
            about_model::claim(self.model, self.property)?,
            unsigned(measured).text,
        )];
        // Where the error comes from, if the claim was also checked on parts of the data.
        let on_part = |part: &Claim| {
            Some(format!(
                "{} {unit} on {}",
                unsigned(measure(part)?).text,
                lowered(&part.data.label)
            ))
        };
        let is_part = |other: &&Claim| other.size == claim.size && other.data.id != claim.data.id;
        let parts: Vec<String> = self.claims().filter(is_part).filter_map(on_part).collect();
        sentences.extend((!parts.is_empty()).then(|| format!("It is {}.", parts.join(", and "))));
        Some((claims::verdict_in_words(claim, measured), sentences))
    }

    fn without_claim(&self) -> Vec<String> {
        let mean = self
            .model
            .measured_error(self.property)
            .zip(self.model.data_for(self.property).first());
        let mean = mean.map(|(error, data)| {
            format!(
                "We measure {} % on average, against {}.",
                unsigned(error.mean).text,
                lowered(&data.label)
            )
        });
        let worst = self.worst.map(|worst| {
            let place = error_table::place(&worst.at, self.property, self.notation);
            let percent = format::signed_percent(worst.percent);
            format!("Its worst {} is {percent} %, at {place}.", self.whole_range())
        });
        mean.into_iter().chain(worst).collect()
    }

    fn is_of_tabulated_vapour(&self) -> bool {
        self.model.is_tables() && !self.property.is_saturation()
    }

    fn has_stated_range(&self) -> bool {
        self.model.range_for(self.property) != Range::default()
    }

    /// Where the search for the worst error ends, if that is short of the range.
    fn end_of_search(&self, property: Property) -> Option<String> {
        Some(self.notation.phrase(Temperature, Worst::cut_short(self.model, property)?))
    }

    fn whole_range(&self) -> String {
        match self.end_of_search(self.property) {
            Some(end) => format!("up to {end}"),
            None if self.is_of_tabulated_vapour() => "for a vapour".to_owned(),
            None if self.has_stated_range() => "in its stated range".to_owned(),
            None if self.property.is_saturation() => "on the saturation line".to_owned(),
            None => "anywhere".to_owned(),
        }
    }

    /// All that the model gives on the same data.
    fn relations(&self) -> impl Iterator<Item = &'a Relation> {
        let (model, data) = (self.model, self.model.data_for(self.property));
        model
            .relations
            .iter()
            .filter(move |other| std::ptr::eq(model.data_for(other.property), data))
    }

    /// The errors of those relations. Those of the property on show are marked up.
    pub fn table(&self) -> Table {
        const CLAIMED: usize = 3;
        let Self { model, data, notation, .. } = *self;
        let mut table =
            error_table::table(&format!("Against {}", lowered(&data.label)), "Property");
        table.columns.insert(CLAIMED, Column::new("Claimed", ""));
        table.columns.extend(self.worst.map(|_| Column::new("Worst in range", "%")));
        for relation in self.relations() {
            let property = relation.property;
            let is_shown = property == self.property;
            let claim = about_model::claim(model, property);
            let row = |label: Cell, points: &[Observation], marked: Option<&str>| {
                let comparison = Comparison::new(relation, points);
                let mut row = error_table::row(&comparison, property, label, marked, notation);
                row.insert(CLAIMED, Cell::words(claim.as_deref().unwrap_or("no claim")));
                row
            };
            let mut points = data.observations(property);
            let label = Cell::words(&text::titled(property))
                .highlighted(is_shown && model.relations.len() > 1);
            let worst = self.worst_cell(property);
            let mut whole = row(label, &points, is_shown.then_some(&model.id));
            whole.extend(worst.clone());
            table.rows.push(whole);

            let Some((from, to)) = model.range_for(property).excluded.filter(|_| is_shown) else {
                continue;
            };
            points.retain(|point| !(from..=to).contains(&point.t));
            let label =
                Cell::words(&format!("{} without the excluded band", text::symbol(property)));
            let unmarked = worst.map(|cell| Cell { datum: None, ..cell });
            table.rows.push(row(label, &points, None).into_iter().chain(unmarked).collect());
        }
        table
    }

    /// `None` if the table has no such column.
    fn worst_cell(&self, property: Property) -> Option<Cell> {
        let shown = self.worst?.percent;
        Some(if property == self.property {
            Cell::percent(Some(shown)).tagged(&self.model.id, "worst", shown.abs())
        } else {
            Cell::percent(Worst::in_range_of(self.model, property).map(|worst| worst.percent))
        })
    }

    /// What the table's columns mean, and what its points leave out. `skipped` had no error.
    pub fn key(&self, skipped: usize) -> String {
        let mut sentences = vec![error_table::KEY.to_owned()];
        sentences.extend(self.data.gap.map(|gap| {
            format!(
                "The grid leaves out the critical region, which is {} at {} and above.",
                self.notation.span(Temperature, gap.temperatures),
                self.notation.absolute().phrase(Pressure, gap.lowest_pressure),
            )
        }));
        sentences.extend(self.worst.map(|worst| {
            let range = match self.has_stated_range() {
                _ if self.is_of_tabulated_vapour() => "the table of superheated steam".to_owned(),
                true => "all of the stated range".to_owned(),
                false => format!("all of IF97’s {}, since no range is stated", self.model.phase_for(self.property).name()),
            };
            let gaps = if worst.has_gaps { " In places the formula has no value at all." } else { "" };
            format!(
                "“Worst in range” is against IF97, and is searched for over {range}. For {} it lies at {}.{gaps}",
                text::symbol(self.property),
                error_table::place(&worst.at, self.property, self.notation),
            )
        }));
        let mut listed = self.worst.iter().flat_map(|_| self.relations());
        sentences.extend(listed.find_map(|relation| self.end_of_search(relation.property)).map(|end| {
            format!("For the latent heat, which falls to zero at the critical point, that search ends at {end}.")
        }));
        sentences.extend((skipped > 0).then(|| {
            format!("Points left out, because the formula has no value or IF97’s is too near zero: {skipped}.")
        }));
        sentences.join(" ")
    }
}
