//! The page's first part: the papers' own figures, and every claim against what we measure.

use super::claims::{self, Judged};
use crate::app::document::Content;
use crate::app::document::figure::{Axis, Figure, Ink, Mark, Series};
use crate::app::reports::error_figures::Plotted;
use crate::app::text;
use crate::correlations::statistics::Comparison;
use crate::correlations::{Catalogue, Claim, Verdict};
use crate::units::Property::{self, Enthalpy, VapourEnthalpy};
use crate::units::unit::Unit;

/// The two papers whose figures open the page.
const PAPERS: [(&str, Property); 2] = [("al-janabi", VapourEnthalpy), ("al-hamdi", Enthalpy)];

pub fn page(content: &mut Content, catalogue: &Catalogue) -> Option<()> {
    let judged = claims::judged(catalogue);
    claims::summary(content, &judged);
    for (id, property) in PAPERS {
        let model = catalogue.get(id)?;
        let data = model.data.first()?;
        let comparison = Comparison::new(model.relation(property)?, &data.observations(property));
        let comparisons = &[(model.name(), &comparison)];
        let plotted = Plotted {
            property,
            comparisons,
            model: Some(model),
            marked: None,
            notation: content.form.notation,
        };
        let figure =
            if property.is_saturation() { plotted.values(data.observer) } else { plotted.parity() };
        let title =
            format!("{}: observed and calculated {}", text::named(model), text::symbol(property));
        content.figure(Figure { id: id.to_owned(), title, ..figure });
    }
    content.figure(claims_figure(&judged));
    claims::by_source(content, catalogue);
    Some(())
}

/// The claims that are in percent, with a mark for each verdict.
fn claims_figure(judged: &[Judged]) -> Figure {
    let axis = |name| Axis::new(name, Unit::label("%")).log(true);
    let title = "Each claim against the error that we measure";
    let mut figure =
        Figure::new("claims", title, axis("Claimed error"), axis("Measured error")).wide();
    figure.add(
        Series::new("As claimed", Mark::Guide(0), Ink::Text, vec![(1e-3, 1e-3), (1e3, 1e3)]).aid(),
    );
    // Later labels find their room first, and those by the right edge have the least.
    let mut judged = judged.to_vec();
    judged.sort_by(|a, b| a.claim.size.total_cmp(&b.claim.size));
    for Judged { model, claim, measured, verdict } in judged {
        let index = match verdict {
            _ if claim.unit() != "%" => continue,
            Verdict::Holds => 0,
            Verdict::Fails => 1,
            Verdict::RoughlyHolds => 2,
            Verdict::NotReproduced => 3,
            Verdict::Withheld(_) => continue,
        };
        let mut label = text::plain(&format!("{} {}", model.name, text::symbol(claim.property)));
        let is_rival =
            |other: &Claim| other.property == claim.property && other.statistic != claim.statistic;
        if model.claims.iter().any(is_rival) {
            label = format!("{label}, {}", claims::statistic(claim));
        }
        let dot = Series::dots(claims::name(verdict), index, vec![(claim.size, measured)]);
        figure.add(Series { notes: vec![label.clone()], ..dot.labelled(&label) });
    }
    figure
}
