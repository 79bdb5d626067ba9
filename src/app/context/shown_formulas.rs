//! Which of the user's formulas a view uses, and so which its link must hold.

use crate::app::form::state_form::{PlusMinus, StateForm};
use crate::app::link::Link;
use crate::correlations::Model;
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

/// Whether the page of a link has a row, a column or a line for a model.
pub fn is_shown(model: &Model, link: &Link) -> bool {
    if let Some(compared) = compared_property(link) {
        let stands_in = |property: Property| property.id() == format!("{}g", compared.id());
        return model.properties().any(|property| {
            property == compared || stands_in(property) || (property, compared) == (Volume, Density)
        });
    }
    match link.route() {
        // Its two tabs are one view, through which the clicker steps.
        ("calculator", _) => {
            let given = StateForm::read(
                &link.params,
                Notation::default(),
                PlusMinus::Taken,
                Standards::All,
            );
            let has_row = |property: Property| {
                property.is_saturation()
                    || given.states.iter().any(|at| model.applies_to(property, at))
            };
            model.properties().any(has_row)
        }
        // Each formula has a column of its results.
        ("tables", "batch") => true,
        _ => link.href().contains(&model.id),
    }
}
