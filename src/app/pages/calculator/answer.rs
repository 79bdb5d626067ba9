//! All that the page shows for each state that has the typed values.

use super::asked::Asked;
use super::compare::{Comparison, MAIN};
use super::describe::Description;
use super::ice::IcePoints;
use super::results::{Finding, Results, UNCERTAINTY};
use super::saturation::{SaturationChoice, TEXTBOOK};
use super::uncertainty::Band;
use crate::app::document::table::Table;
use crate::app::form::state_form::StateForm;
use crate::booklet::look_up::Question;
use crate::if97::{IF97, State};
use crate::units::Property::{self, *};
use crate::units::notation::Notation;
use crate::water::Standard;
use std::sync::Arc;

/// What says where a state is.
const PLACE: [Property; 3] = [Temperature, Pressure, Quality];
/// What stands under the comparison.
const OTHERS: [Property; 8] = [
    Density,
    IsobaricHeatCapacity,
    IsochoricHeatCapacity,
    SpeedOfSound,
    Compressibility,
    Viscosity,
    Conductivity,
    Prandtl,
];
/// The id of the vapour that has not yet condensed, just below boiling.
pub const METASTABLE: &str = "if97-metastable";

/// Every property of a state that the page shows.
pub fn listed() -> Vec<Property> {
    [&PLACE[..], &MAIN, &OTHERS, Property::MORE].concat()
}

/// The properties of a state that stand outside its folds.
pub fn prominent() -> Vec<Property> {
    [&MAIN[..], &PLACE, &OTHERS].concat()
}

/// Only a property that IF97 gives is plotted, since the formulas are compared with that.
pub fn has_plot(results: &Results, property: Property) -> bool {
    let is_result = !PLACE.contains(&property) || property == Pressure && results.compares_pressure;
    is_result && results.has(IF97, property)
}

/// What stands under a state's title.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    /// Nothing, since another of several states is chosen.
    #[default]
    None,
    State,
    Saturation,
}

impl Tab {
    /// What it plots unless the user asks for something else.
    pub fn usual_plot(self, results: &Results) -> Property {
        match self {
            Self::Saturation => LatentHeat,
            _ if results.compares_pressure => Pressure,
            _ => Enthalpy,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    pub description: Description,
    pub standard: Standard,
    /// `None` outside IF97, and while the quality is still wanted.
    pub state: Option<State>,
    /// What the tab would have a student look up in the tables.
    pub question: Option<Question>,
    pub notation: Notation,
    pub results: Results,
    /// The properties that stand beside the title.
    pub headline: Vec<Property>,
    pub tab: Tab,
    /// The property of the plot, if this is the chosen state.
    pub plotted: Option<Property>,
    /// Those of the tab.
    pub comparisons: Vec<Comparison>,
    /// For wet steam, and for a single phase that is very near to boiling.
    pub both_phases: Option<Arc<Table>>,
    pub ice: Option<IcePoints>,
    pub saturation: SaturationChoice,
    pub band: Band,
}

impl Answer {
    fn having(&self, properties: &[Property]) -> Vec<Property> {
        let has = |&property: &Property| self.results.has(self.standard.id, property);
        properties.iter().copied().filter(has).collect()
    }

    /// Puts T, p and x beside the title, unless a field shows them just so. A state that is not
    /// the chosen one has no table, so its main properties stand there too.
    pub fn write_headline(&mut self, given: &StateForm) {
        let is_typed = |&property: &Property| {
            let unit = self.notation.unit_of(property);
            given.inputs.iter().any(|input| {
                input.property == property && input.typed.is_some_and(|typed| typed.unit == unit)
            })
        };
        let main = if self.tab == Tab::None { &MAIN[..] } else { &[] };
        let mut headline = self.having(&[&PLACE[..], main].concat());
        headline.retain(|property| !is_typed(property));
        self.headline = headline;
    }

    pub fn is_chosen(&self) -> bool {
        self.tab != Tab::None
    }

    pub fn is_wet(&self) -> bool {
        self.state.is_some_and(|state| !state.is_liquid() && !state.is_vapour())
    }

    /// The properties under the comparison. A single phase keeps those that it lacks, to say why.
    pub fn others(&self) -> Vec<Property> {
        if self.state.is_some() && !self.is_wet() { OTHERS.to_vec() } else { self.having(&OTHERS) }
    }

    /// The properties that few users need, and those that were typed.
    pub fn more(&self) -> Vec<Property> {
        let mut more = self.having(&[&PLACE[..], Property::MORE].concat());
        more.retain(|property| !self.headline.contains(property));
        more
    }

    pub fn metastable(&self) -> Vec<Property> {
        let own = self.results.iter().filter(|finding| finding.model == METASTABLE);
        own.map(|finding| finding.property).collect()
    }

    pub fn can_plot(&self, property: Property) -> bool {
        has_plot(&self.results, property)
    }

    /// The standard's values that stand on the slide of its plot.
    pub fn featured(&self) -> Vec<Property> {
        let mut featured = match self.plotted {
            Some(plotted) if plotted.is_saturation() => {
                let phases = TEXTBOOK.iter().map(|row| row.1).find(|row| row.contains(&plotted));
                let phases = phases.iter().flatten().copied();
                [SaturationTemperature, SaturationPressure].into_iter().chain(phases).collect()
            }
            _ => MAIN.to_vec(),
        };
        let is_new =
            |property: &Property| !featured.contains(property) && !self.headline.contains(property);
        featured.extend(self.plotted.filter(is_new));
        self.having(&featured)
    }

    /// The results that the page has no place for at the moment.
    pub fn unplaced<'a>(&'a self, asked: &'a Asked) -> impl Iterator<Item = &'a Finding> {
        let featured = (asked.is_slide && self.is_chosen()).then(|| self.featured());
        self.results.iter().filter(move |&&Finding { ref model, property, .. }| {
            let tab = if property.is_saturation() { Tab::Saturation } else { Tab::State };
            let is_placed = if model == self.standard.id || model == UNCERTAINTY {
                featured.as_ref().map_or(tab == self.tab, |shown| shown.contains(&property))
                    || self.headline.contains(&property)
            } else {
                model == METASTABLE && tab == self.tab && !asked.is_slide
                    || self.comparisons.iter().any(|table| table.shows(model, property, asked))
            };
            !is_placed
        })
    }
}
