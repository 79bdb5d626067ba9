//! The calculator's slides. Each is one property: its formulas, and their plot.

use super::answer::Answer;
use super::asked::{self, PHASES};
use super::compare::MAIN;
use super::content::Calculation;
use super::saturation::TEXTBOOK;
use crate::app::context::Outline;
use crate::app::link::Params;
use crate::units::Property::{self, *};

/// What follows the state's own properties. These have the most formulas.
const AT_SATURATION: [Property; 3] = [LatentHeat, VapourEnthalpy, SaturationPressure];

/// Any other plot that the link asks for is a slide before these.
pub fn outline(calculation: &Calculation) -> Outline {
    let answer = calculation.answers.iter().find(|answer| answer.is_chosen());
    let has_slide = |&property: &Property| answer.is_some_and(|own| own.can_plot(property));
    let mut plots: Vec<Option<Property>> =
        MAIN.into_iter().chain(AT_SATURATION).filter(has_slide).map(Some).collect();
    let plotted = calculation.plotted.curves.property();
    let current = plots.iter().position(|&own| own == plotted).unwrap_or_else(|| {
        plots.insert(0, plotted);
        0
    });
    let slide = |plot: Option<Property>| match plot {
        Some(property) => (property.id().to_owned(), property.title()),
        None => (PHASES.to_owned(), "The phases".to_owned()),
    };
    let slides = plots.into_iter().map(slide).collect();
    Outline { slides, current, on_turn: Some(turn_to), ..Outline::default() }
}

/// The plot is set as well, so that it stays when the projector is left.
fn turn_to(params: &mut Params, id: &str) {
    match Property::from_id(id) {
        Some(property) => asked::plot(params, property),
        None => asked::plot_phases(params),
    }
}

/// The standard's values that stand on the slide of a property.
pub fn featured(answer: &Answer) -> Vec<Property> {
    let mut featured = match answer.plotted {
        Some(plotted) if plotted.is_saturation() => {
            let phases = TEXTBOOK.iter().map(|row| row.1).find(|row| row.contains(&plotted));
            let phases = phases.iter().flatten().copied();
            [SaturationTemperature, SaturationPressure].into_iter().chain(phases).collect()
        }
        _ => MAIN.to_vec(),
    };
    featured.extend(answer.plotted.filter(|plotted| !featured.contains(plotted)));
    featured.retain(|&property| answer.results.has(answer.standard.id, property));
    featured
}
