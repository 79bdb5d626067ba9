//! The plot beside the results: one property along a line through the state, or a diagram.

use super::answer::{Answer, Tab, has_plot};
use super::asked::Asked;
use super::phase_figures;
use super::results::Results;
use crate::app::document::figure::{Figure, Mark, Series};
use crate::app::form::state_form::StateForm;
use crate::app::reports::error_figures::YOUR_STATE;
use crate::app::reports::sweep_figures::{REFERENCE, Swept};
use crate::correlations::sweep::Sweep;
use crate::correlations::{Catalogue, Model};
use crate::if97::{IF97, Saturation, State};
use crate::units::Property::{self, Enthalpy, LatentHeat, Pressure, Temperature};
use crate::units::notation::Notation;
use std::sync::Arc;

const STEPS: usize = 60;

/// What the curves depend on. It stays the same while the state moves along them.
#[derive(Clone, Debug, PartialEq)]
pub enum Curves {
    Formulas {
        property: Property,
        sweep: Sweep,
        /// The id of the open formula.
        picked: Option<String>,
    },
    /// Temperature against a property, for wet steam.
    Dome(Property),
    Phases,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plotted {
    pub curves: Curves,
    pub notation: Notation,
    /// Where the state is.
    pub pin: Option<(f64, f64)>,
    /// The name of each formula that has a line there, with its error.
    pub errors: Vec<(String, f64)>,
    /// The two phases of wet steam.
    line: Option<Saturation>,
}

/// The property that was asked for, or else the first of the tab.
pub fn property(tab: Tab, asked: &Asked, results: &Results) -> Option<Property> {
    let at_saturation = tab == Tab::Saturation;
    let usual = if at_saturation { LatentHeat } else { Enthalpy };
    let is_offered =
        |&own: &Property| own.is_saturation() == at_saturation && has_plot(results, own);
    let found = asked.property.into_iter().chain([usual]).find(is_offered);
    found.filter(|_| tab != Tab::None && !asked.phases)
}

impl Plotted {
    /// The plot of the answer's property or, without one, the phases.
    pub fn choose(
        answer: Option<&Answer>,
        given: &StateForm,
        asked: &Asked,
        catalogue: &Catalogue,
    ) -> Self {
        let of_property =
            answer.and_then(|answer| Self::of_property(answer, answer.plotted?, asked, catalogue));
        of_property.unwrap_or_else(|| Self {
            curves: Curves::Phases,
            notation: given.notation,
            pin: place(answer, given),
            errors: Vec::new(),
            line: None,
        })
    }

    fn of_property(
        answer: &Answer,
        property: Property,
        asked: &Asked,
        catalogue: &Catalogue,
    ) -> Option<Self> {
        let Answer { notation, ref results, .. } = *answer;
        let value = results.find(IF97, property)?.value;
        let (at, sweep): (State, _) = if property.is_saturation() {
            (answer.saturation.line?.vapour, Sweep::Saturation)
        } else {
            (answer.state?, Sweep::through(&answer.state?, asked.along))
        };
        if answer.is_wet() && !property.is_saturation() {
            let (pin, line) = (Some((value, at.temperature())), answer.saturation.line);
            return Some(Self {
                curves: Curves::Dome(property),
                notation,
                pin,
                errors: Vec::new(),
                line,
            });
        }
        let is_picked = |model: &&Model| asked.opened_for(&model.id) == Some(property);
        let is_drawn = |model: &&Model| {
            is_picked(model) || model.range_for(property).contains(at.temperature(), at.pressure())
        };
        let error =
            |model: &Model| Some((model.name.clone(), results.find(&model.id, property)?.percent?));
        let models = || catalogue.serving(property, sweep.phase());
        let picked = models().find(is_picked).map(|model| model.id.clone());
        Some(Self {
            curves: Curves::Formulas { property, sweep, picked },
            notation,
            pin: Some((at.get(sweep.along())?, value)),
            errors: models().filter(is_drawn).filter_map(error).collect(),
            line: None,
        })
    }

    /// The figure of its curves, with the state on it.
    pub fn marked(&self, curves: &Figure) -> Figure {
        let mut figure = curves.clone();
        let Some(pin) = self.pin else { return figure };
        match (&self.curves, self.line) {
            (Curves::Formulas { .. }, _) => {
                figure.series.insert(0, Series::upright(pin.0));
                if let Some(errors) = &mut figure.above {
                    self.mark_errors(Arc::make_mut(errors), pin.0);
                }
            }
            (&Curves::Dome(property), Some(line)) => {
                phase_figures::add_lever(&mut figure, &line, property, pin.0);
            }
            (Curves::Phases, _) => phase_figures::reach(&mut figure, pin),
            _ => {}
        }
        figure.add(Series::pin(YOUR_STATE, pin));
        figure
    }

    fn mark_errors(&self, figure: &mut Figure, across: f64) {
        figure.series.insert(0, Series::upright(across));
        // The first formulas come last, so that their dots lie on top.
        for (name, percent) in self.errors.iter().rev() {
            let line = figure.series.iter().find(|series| series.name == *name);
            let dot = |line: &Series| {
                Series::new(name, Mark::Dots(0), line.ink, vec![(across, *percent)])
            };
            figure.series.extend(line.map(dot));
        }
    }
}

/// The T and p of an answer or, without one, those that were typed.
fn place(answer: Option<&Answer>, given: &StateForm) -> Option<(f64, f64)> {
    let value = |property| {
        let found = answer.and_then(|own| own.results.find(own.standard.id, property));
        let input = given.inputs.iter().find(|input| input.property == property);
        let typed = input.and_then(|input| input.typed).filter(|own| !own.unit.is_from_boiling());
        found.map(|finding| finding.value).or(typed.map(|typed| typed.base()))
    };
    value(Temperature).zip(value(Pressure)).filter(|&place| phase_figures::can_reach(place))
}

impl Curves {
    pub fn property(&self) -> Option<Property> {
        match *self {
            Self::Formulas { property, .. } | Self::Dome(property) => Some(property),
            Self::Phases => None,
        }
    }

    /// What changes along the curves, if the user can choose that.
    pub fn along(&self) -> Option<Property> {
        match *self {
            Self::Formulas { sweep, .. } if sweep != Sweep::Saturation => Some(sweep.along()),
            _ => None,
        }
    }

    pub fn figure(&self, catalogue: &Catalogue, notation: Notation) -> Figure {
        match *self {
            Self::Formulas { property, sweep, ref picked } => {
                let swept = Swept::new(catalogue, property, sweep, STEPS);
                let [mut values, errors] =
                    Swept { picked: picked.as_deref(), ..swept }.figures(notation);
                // The lines have their names above, and lie too close together down here.
                let formulas = values.series.iter_mut().filter(|series| series.name != REFERENCE);
                formulas.for_each(|series| series.label.clear());
                Figure {
                    subject: format!("{}: formulas against IF97", property.title()),
                    above: (errors.series.len() > 1).then(|| Arc::new(errors)),
                    ..values
                }
            }
            Self::Dome(property) => phase_figures::dome(property, notation),
            Self::Phases => phase_figures::phases(notation),
        }
    }
}
