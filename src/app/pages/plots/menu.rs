//! The list of plots, by property.

use super::content::OVERVIEWS;
use crate::app::link::{Link, Params};
use crate::app::text;
use crate::correlations::model::Origin;
use crate::correlations::{Catalogue, Model};
use crate::units::Property::{self, *};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Listed {
    /// What follows `#/plots/`.
    pub part: String,
    /// `None` for an overview.
    pub property: Option<Property>,
    pub title: String,
}

impl Listed {
    pub fn link(&self) -> Link {
        let params =
            self.property.map(|property| Params::default().with("property", property.id()));
        let path = format!("plots/{}", self.part).trim_end_matches('/').to_owned();
        Link { path, params: params.unwrap_or_default() }
    }
}

/// What else textbooks call a property.
fn other_names(property: Property) -> &'static str {
    match property {
        SaturationPressure => "saturation pressure",
        SaturationTemperature => "boiling point",
        LatentHeat => "heat or enthalpy of vaporization, evaporation or condensation",
        IsobaricHeatCapacity => "specific heat",
        Volume | LiquidVolume | VapourVolume => "density",
        Compressibility => "equation of state, chart against reduced pressure",
        _ => "",
    }
}

/// Whether a model answers to every word of a search, by its name, its source or the property.
fn matches(search: &str, model: &Model, property: Property) -> bool {
    let words = format!(
        "{} {} {} {} {} {} {}",
        model.id,
        model.name,
        model.source.name,
        text::plain(&text::titled(property)),
        property.id(),
        other_names(property),
        if property.is_saturation() { "saturated" } else { "" },
    );
    // British and American spellings find the same.
    let fold =
        |text: &str| text.to_lowercase().replace("vapour", "vapor").replace("isation", "ization");
    let words = fold(&words);
    fold(search).split_whitespace().all(|word| words.contains(word))
}

/// The overviews, then each property with its models. A search leaves only what it finds.
pub fn contents(catalogue: &Catalogue, search: &str) -> Vec<Listed> {
    let listed = |part: &str, property, title: &str| Listed {
        part: part.to_owned(),
        property,
        title: title.to_owned(),
    };
    let mut contents = Vec::new();
    if search.trim().is_empty() {
        // The last two are listed under their properties.
        contents.extend(
            OVERVIEWS[..4].iter().map(|overview| listed(overview.id, None, overview.title)),
        );
    }
    for property in catalogue.properties_with_formulas() {
        let found: Vec<&Model> =
            catalogue.giving(property).filter(|model| matches(search, model, property)).collect();
        if !found.is_empty() {
            contents.push(listed("all", Some(property), "All in one chart"));
            contents
                .extend(found.iter().map(|model| listed(&model.id, Some(property), &model.name)));
        }
    }
    contents
}

/// The line of the list that a page belongs to. A misprinted form is listed with its correction.
pub fn current(catalogue: &Catalogue, part: &str, property: Option<&str>) -> Option<Listed> {
    let (part, property) = match catalogue.get(part) {
        Some(Model { origin: Origin::Misprint { of }, .. }) => (*of, property),
        _ if part == "latent-heat" => ("all", Some(Property::LatentHeat.id())),
        _ => (part, property),
    };
    let is_asked = |listed: Property| property.is_none_or(|id| id == listed.id());
    contents(catalogue, "")
        .into_iter()
        .find(|listed| listed.part == part && listed.property.is_none_or(is_asked))
}

/// The lines before and after one.
pub fn neighbours(catalogue: &Catalogue, current: &Listed) -> [Option<Listed>; 2] {
    let contents = contents(catalogue, "");
    let index = contents.iter().position(|listed| listed == current);
    [-1, 1].map(|step| contents.get(index?.checked_add_signed(step)?).cloned())
}
