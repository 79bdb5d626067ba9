//! Which of the user's formulas a view uses, and so which its link must hold.

use crate::app::form::state_form::{PlusMinus, StateForm};
use crate::app::link::Link;
use crate::correlations::Model;
use crate::correlations::substitution::sides;
use crate::units::Property::{self, *};
use crate::units::notation::Notation;
use crate::water::Standards;

/// What a page of plots compares, if it sets all the formulas of one property side by side.
pub fn compared_property(link: &Link) -> Option<Property> {
    let asked = link.params.get("property").and_then(Property::from_id);
    match link.route() {
        ("plots", "latent-heat") => Some(LatentHeat),
        ("plots", "equations-of-state") => Some(Compressibility),
        ("plots", "all") => asked.or(Some(LatentHeat)),
        ("plots", "choose") => asked.or(Some(SaturationPressure)),
        ("plots", "closest") => asked.or(Some(Volume)),
        _ => None,
    }
}

/// Tells whether the page of a link has a row, a column or a line for a model.
pub fn shown_by(link: &Link) -> Box<dyn Fn(&Model) -> bool> {
    if let Some(compared) = compared_property(link) {
        let vapour = sides(compared).map(|[_, vapour]| vapour);
        let stands_in =
            move |property| Some(property) == vapour || (property, compared) == (Volume, Density);
        return Box::new(move |model| {
            model.properties().any(|property| property == compared || stands_in(property))
        });
    }
    match link.route() {
        // Its two tabs are one view, through which the clicker steps.
        ("calculator", _) => {
            let notation = Notation::default();
            let given = StateForm::read(&link.params, notation, PlusMinus::Taken, Standards::All);
            Box::new(move |model| {
                model.properties().any(|property| {
                    property.is_saturation()
                        || given.states.iter().any(|at| model.applies_to(property, at))
                })
            })
        }
        // Each formula has a column of its results.
        ("tables", "batch") => Box::new(|_| true),
        // The other pages name a formula by its id, which no other id contains.
        _ => {
            let href = link.href();
            Box::new(move |model| href.contains(&model.id))
        }
    }
}
