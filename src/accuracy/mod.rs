//! How good each model is: statistics, the sources' claims, plots and maps.

mod claims;
mod comparisons;
pub mod describe;
pub mod figures;
mod maps;
mod model_page;
pub mod statistics;

pub use model_page::choose_property;

use crate::correlations::Catalogue;
use crate::document::Document;
use crate::document::link::Params;
use crate::units::format;
use crate::units::system::Style;

/// The pages under `#/plots`, as (group, path, title).
pub fn contents(catalogue: &Catalogue) -> Vec<(&'static str, String, String)> {
    let overview = std::iter::once(("", "Claims and errata"))
        .chain(comparisons::PAGES.iter().map(|page| (page.id, page.title)));
    let overview = overview.map(|(id, title)| ("Overview", id.to_owned(), title.to_owned()));
    overview
        .chain(
            catalogue
                .contenders()
                .map(|model| (model.source.short, model.id.clone(), model.name.clone())),
        )
        .collect()
}

/// The page `#/plots/<id>`.
pub fn page(id: &str, params: &Params, style: Style, catalogue: &Catalogue) -> Document {
    if let Some(model) = catalogue.get(id) {
        return model_page::page(model, params, style, catalogue);
    }
    if let Some(page) = comparisons::PAGES.iter().find(|page| page.id == id) {
        let mut document = Document::new(page.title, params, style);
        (page.build)(&mut document, catalogue);
        return document;
    }
    let mut document = Document::new("Do the claims hold?", params, style);
    if !id.is_empty() {
        document.refuse(&format!(
            "There are no plots called “{}”. These are the models that have some.",
            format::excerpt(id)
        ));
    }
    claims::page(&mut document, catalogue);
    document
}

#[cfg(test)]
mod tests;
