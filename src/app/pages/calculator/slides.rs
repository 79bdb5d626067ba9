//! The calculator's slides. Each is one property: its formulas, and their plot.

use super::asked::{self, LOOK_UP, PHASES, PLOT, WITH_ERRORS};
use super::compare::MAIN;
use super::content::Calculation;
use crate::app::context::Outline;
use crate::app::link::{Params, answers};
use crate::units::Property::{self, *};

/// What follows the state's own properties. These have the most formulas.
const AT_SATURATION: [Property; 3] = [LatentHeat, VapourEnthalpy, SaturationPressure];

/// The plot of a slide, with `None` for the diagram of the phases.
type Plot = Option<Property>;

fn usual() -> impl Iterator<Item = Plot> {
    [Pressure].into_iter().chain(MAIN).chain(AT_SATURATION).map(Some)
}

/// A plot that the user has chosen, and that has none of the usual slides.
fn own_plot(params: &Params) -> Option<Plot> {
    let id = params.get(PLOT)?;
    let plot = if id == PHASES { None } else { Some(Property::from_id(id)?) };
    usual().all(|other| other != plot).then_some(plot)
}

/// The user's own plot comes first. When the room is asked first, a plot of formulas takes two slides.
pub fn outline(calculation: &Calculation, params: &Params) -> Outline {
    let answer = calculation.answers.iter().find(|answer| answer.is_chosen());
    let has_slide = |plot: &Plot| {
        plot.is_none_or(|property| answer.is_some_and(|answer| answer.can_plot(property)))
    };
    let mut plots: Vec<Plot> =
        own_plot(params).into_iter().chain(usual()).filter(has_slide).collect();
    let plotted = calculation.plotted.curves.property();
    if !plots.contains(&plotted) {
        plots.insert(0, plotted);
    }
    let has_errors = |property| {
        let mut findings = answer.iter().flat_map(|answer| answer.results.iter());
        findings.any(|finding| finding.property == property && finding.percent.is_some())
    };
    let mut outline = Outline { on_turn: Some(turn_to), ..Outline::default() };
    for plot in plots {
        let first = outline.slides.len();
        let (id, title) = plot.map_or((PHASES, "The phases".to_owned()), |property| {
            (property.id(), property.title())
        });
        let asks = answers::are_hidden(params) && plot.is_some_and(has_errors);
        let reply =
            asks.then(|| (format!("{id}{WITH_ERRORS}"), format!("{title}, with the errors")));
        outline.slides.extend([(id.to_owned(), title)].into_iter().chain(reply));
        if plot == plotted {
            outline.current = first + usize::from(asks && !calculation.asked.hides_errors);
            outline.question = asks.then_some(first);
        }
    }
    if answer.is_some_and(|answer| answer.question.is_some()) {
        if calculation.asked.shows_look_up {
            (outline.current, outline.question) = (outline.slides.len(), None);
        }
        outline.slides.push((LOOK_UP.to_owned(), "The look-up in the tables".to_owned()));
    }
    outline
}

/// Changes the plot as a click on its property would, but the user's own keeps its slide.
fn turn_to(params: &mut Params, id: &str) {
    if id == LOOK_UP {
        return;
    }
    let own = own_plot(params);
    match asked::property_named(id) {
        Some(property) => asked::plot(params, property),
        None => asked::plot_phases(params),
    }
    if let Some(own) = own {
        params.set(PLOT, own.map_or(PHASES, Property::id));
    }
}
