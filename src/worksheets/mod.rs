//! Calculations step by step. Each opens on its source's example.

mod exchanger;
mod gibbs;
mod heat_capacity;
mod heating;
mod interpolate;
mod interpolation;
mod latent_heat;
mod shortcut;
mod work;

use crate::correlations::{chapter, handy};
use crate::document::Document;
use crate::document::link::Params;
use crate::units::format;
use crate::units::system::Style;
use work::Work;

pub struct Worksheet {
    pub id: &'static str,
    pub tab: &'static str,
    title: &'static str,
    source: &'static str,
    /// Stops at a field that has a problem, or a step without a value.
    work: fn(&mut Work) -> Option<()>,
}

const CHAPTER: &str = chapter::SOURCE.citation;
const POST: &str = handy::SOURCE.citation;

pub static WORKSHEETS: [Worksheet; 7] = [
    Worksheet {
        id: "gibbs",
        tab: "Gibbs function",
        title: "The Gibbs generating function",
        source: gibbs::SOURCE,
        work: gibbs::work,
    },
    Worksheet {
        id: "latent-heat",
        tab: "Latent heat",
        title: "Estimating latent heat",
        source: CHAPTER,
        work: latent_heat::work,
    },
    Worksheet {
        id: "heat-capacity",
        tab: "Heat capacity",
        title: "Heat capacity",
        source: CHAPTER,
        work: heat_capacity::work,
    },
    Worksheet {
        id: "heating",
        tab: "Heating",
        title: "Heating through phase changes",
        source: CHAPTER,
        work: heating::work,
    },
    Worksheet {
        id: "interpolation",
        tab: "Interpolation",
        title: "Interpolating in tables",
        source: CHAPTER,
        work: interpolation::work,
    },
    Worksheet {
        id: "exchanger",
        tab: "Exchanger",
        title: "Duty of a steam heater",
        source: POST,
        work: exchanger::work,
    },
    Worksheet {
        id: "shortcut",
        tab: "Shortcut line",
        title: "A local line for the latent heat",
        source: POST,
        work: shortcut::work,
    },
];

/// The page `#/worksheets/<id>`. Without an id it is the first.
pub fn page(id: &str, params: &Params, style: Style) -> Document {
    let Some(sheet) = WORKSHEETS.iter().find(|sheet| sheet.id == id || id.is_empty()) else {
        let mut document = Document::new("Worksheets", params, style);
        document.refuse(&format!(
            "There is no worksheet called “{}”. Choose one from the list.",
            format::excerpt(id)
        ));
        return document;
    };
    let mut work = Work::new(sheet.id, Document::new(sheet.title, params, style));
    (sheet.work)(&mut work);
    let mut document = work.finish();
    document.text(&format!("Source: {}", sheet.source));
    document
}

#[cfg(test)]
mod tests;
