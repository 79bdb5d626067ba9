//! All that the page shows for each state that has the typed values.

use super::compare::{Group, SaturationChoice};
use super::describe::PropertyLine;
use super::ice::IcePoints;
use super::plot::Plotted;
use crate::app::document::table::Table;
use crate::units::Property;
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    pub title: String,
    /// The standard that gives the state, and its region.
    pub standard: String,
    pub reason: String,
    /// T and p.
    pub place: Option<(f64, f64)>,
    /// Whether it is the one that is plotted, and kept when the pair changes.
    pub is_current: bool,
    pub caption: &'static str,
    pub lines: Vec<PropertyLine>,
    pub both_phases: Option<Arc<Table>>,
    pub ice: Option<IcePoints>,
    pub groups: Vec<Group>,
    pub reduced: String,
    /// A line on the models for another phase, and their names.
    pub unsuited: Option<(String, String)>,
    pub saturation: SaturationChoice,
    pub plotted: Option<Plotted>,
}

impl Answer {
    /// Why the state is in its phase, and where it would freeze if that is near.
    pub fn explanation(&self) -> String {
        match self.ice.as_ref().and_then(|ice| ice.sentence.as_ref()) {
            Some(freezing) => format!("{} {freezing}", self.reason),
            None => self.reason.clone(),
        }
    }

    /// The properties that have models: those of the state, or those of saturation.
    pub fn compared(&self, at_saturation: bool) -> Vec<Property> {
        let all = self.groups.iter().map(|group| group.property);
        all.filter(|property| property.is_saturation() == at_saturation).collect()
    }
}
