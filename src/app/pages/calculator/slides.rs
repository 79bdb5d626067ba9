//! The calculator's slides. Each is one property: its formulas, and their plot.

use super::answer::Answer;
use super::asked::{self, PHASES, PLOT};
use super::compare::MAIN;
use super::content::Calculation;
use super::saturation::TEXTBOOK;
use crate::app::context::Outline;
use crate::app::link::Params;
use crate::units::Property::{self, *};

/// What follows the state's own properties. These have the most formulas.
const AT_SATURATION: [Property; 3] = [LatentHeat, VapourEnthalpy, SaturationPressure];

/// The plot of a slide, with `None` for the diagram of the phases.
type Plot = Option<Property>;

fn usual() -> impl Iterator<Item = Plot> {
    MAIN.into_iter().chain(AT_SATURATION).map(Some)
}

/// A plot that the user has chosen, and that has none of the usual slides.
fn own_plot(params: &Params) -> Option<Plot> {
    let id = params.get(PLOT)?;
    let plot = if id == PHASES { None } else { Some(Property::from_id(id)?) };
    usual().all(|other| other != plot).then_some(plot)
}

/// The user's own plot comes first.
pub fn outline(calculation: &Calculation, params: &Params) -> Outline {
    let answer = calculation.answers.iter().find(|answer| answer.is_chosen());
    let has_slide = |plot: &Plot| {
        plot.is_none_or(|property| answer.is_some_and(|answer| answer.can_plot(property)))
    };
    let mut plots: Vec<Plot> =
        own_plot(params).into_iter().chain(usual()).filter(has_slide).collect();
    let plotted = calculation.plotted.curves.property();
    let current = plots.iter().position(|&plot| plot == plotted).unwrap_or_else(|| {
        plots.insert(0, plotted);
        0
    });
    let slide = |plot: Plot| match plot {
        Some(property) => (property.id().to_owned(), property.title()),
        None => (PHASES.to_owned(), "The phases".to_owned()),
    };
    let slides = plots.into_iter().map(slide).collect();
    Outline { slides, current, on_turn: Some(turn_to), ..Outline::default() }
}

/// Changes the plot as a click on its property would, but the user's own keeps its slide.
fn turn_to(params: &mut Params, id: &str) {
    let own = own_plot(params);
    match Property::from_id(id) {
        Some(property) => asked::plot(params, property),
        None => asked::plot_phases(params),
    }
    if let Some(own) = own {
        params.set(PLOT, own.map_or(PHASES, Property::id));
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
