//! The parts of the page.

use super::{best_formula, chooser, comparisons, model_page, overview};
use crate::app::document::Content;
use crate::app::link::Params;
use crate::correlations::Catalogue;
use crate::numerals::format;
use crate::units::notation::Notation;

/// A part that is not about one model.
pub struct Overview {
    /// What follows `#/plots/`.
    pub id: &'static str,
    pub title: &'static str,
    build: fn(&mut Content, &Catalogue) -> Option<()>,
}

pub const OVERVIEWS: [Overview; 6] = [
    Overview { id: "", title: "Do the claims hold?", build: overview::page },
    Overview { id: "choose", title: "Choose a formula", build: chooser::page },
    Overview { id: "closest", title: "Which formula, where", build: best_formula::page },
    Overview {
        id: "equations-of-state",
        title: "Equations of state",
        build: comparisons::equations_of_state,
    },
    Overview {
        id: "latent-heat",
        title: "All formulas for latent heat",
        build: comparisons::latent_heat,
    },
    Overview { id: "all", title: "All formulas for a property", build: comparisons::any_property },
];

/// The page `#/plots/<part>`.
pub fn page(part: &str, params: &Params, notation: Notation, catalogue: &Catalogue) -> Content {
    if let Some(model) = catalogue.get(part) {
        return model_page::page(model, params, notation, catalogue);
    }
    let Some(overview) = OVERVIEWS.iter().find(|overview| overview.id == part) else {
        let mut content = Content::new("Error plots", params, notation);
        content.refuse(&format!(
            "There are no plots called “{}”. Choose from the list.",
            format::excerpt(part)
        ));
        return content;
    };
    let mut content = Content::new(overview.title, params, notation);
    (overview.build)(&mut content, catalogue);
    content
}
