//! The plot beside the results: one property along a line through the state, or a diagram.

use super::answer::{Answer, Tab, has_plot};
use super::asked::Asked;
use super::phase_figures;
use super::results::Results;
use crate::app::document::figure::{Figure, Ink, LineSwitch, Mark, Series};
use crate::app::form::state_form::StateForm;
use crate::app::reports::error_figures::YOUR_STATE;
use crate::app::reports::line_choice::LineChoice;
use crate::app::reports::sweep_figures::{self, REFERENCE, Swept};
use crate::correlations::pressure::formulas_behind;
use crate::correlations::sweep::Sweep;
use crate::correlations::{Catalogue, Model};
use crate::if97::{IF97, Saturation, State};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;
use std::sync::Arc;

const STEPS: usize = 60;
const BAND: &str = "Uncertainty";

/// What the curves depend on. It stays the same while the state moves along them.
#[derive(Clone, Debug, PartialEq)]
pub enum Curves {
    Formulas {
        property: Property,
        sweep: Sweep,
        choice: LineChoice,
        shows_errors: bool,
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
    /// The state's T and p.
    place: Option<(f64, f64)>,
    /// The uncertainty of its plotted value.
    uncertainty: Option<f64>,
    /// The name of each formula that is in its range there, with its error.
    pub errors: Vec<(String, f64)>,
    /// The id of each formula whose line the user can switch.
    switches: Vec<(String, LineSwitch)>,
    /// The two phases of wet steam.
    line: Option<Saturation>,
}

/// The property that was asked for, or else the first of the tab.
pub fn property(tab: Tab, asked: &Asked, results: &Results) -> Option<Property> {
    let at_saturation = tab == Tab::Saturation;
    let is_offered = |&property: &Property| {
        property.is_saturation() == at_saturation && has_plot(results, property)
    };
    let found = asked.property.into_iter().chain([tab.usual_plot(results)]).find(is_offered);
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
        of_property
            .unwrap_or_else(|| Self::new(Curves::Phases, given.notation, place(answer, given)))
    }

    fn new(curves: Curves, notation: Notation, pin: Option<(f64, f64)>) -> Self {
        Self {
            curves,
            notation,
            pin,
            place: None,
            uncertainty: None,
            errors: Vec::new(),
            switches: Vec::new(),
            line: None,
        }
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
        } else if property == Pressure {
            (answer.state?, Sweep::of_dense_vapour(&answer.state?))
        } else {
            (answer.state?, Sweep::through(&answer.state?, asked.along))
        };
        let uncertainty = results.uncertainty(property);
        if answer.is_wet() && !property.is_saturation() {
            let dome = Self::new(Curves::Dome(property), notation, Some((value, at.temperature())));
            return Some(Self { uncertainty, line: answer.saturation.line, ..dome });
        }
        let models: Vec<&Model> =
            catalogue.serving(formulas_behind(property), sweep.phase()).collect();
        let is_picked = |model: &&Model| asked.opened_for(&model.id) == Some(property);
        let is_drawn = |model: &&Model| {
            is_picked(model) || model.range_for(property).contains(at.temperature(), at.pressure())
        };
        let error =
            |model: &Model| Some((model.name.clone(), results.find(&model.id, property)?.percent?));
        let mut choice = asked.lines.clone();
        choice.picked = models.iter().copied().find(is_picked).map(|model| model.id.clone());
        choice.has_tables = true;
        choice.is_alone = asked.is_slide && choice.picked.is_some();
        let ids = models.iter().map(|model| model.id.clone());
        let switches = ids.zip(choice.lines(&models)).collect();
        let pin = Some((at.get(sweep_figures::across(property, sweep))?, value));
        let curves =
            Curves::Formulas { property, sweep, choice, shows_errors: !asked.hides_errors };
        Some(Self {
            place: Some((at.temperature(), at.pressure())),
            uncertainty,
            errors: models.iter().copied().filter(is_drawn).filter_map(error).collect(),
            switches,
            ..Self::new(curves, notation, pin)
        })
    }

    /// The line of a formula whose row has some properties, if one of them is plotted.
    pub fn line_of(&self, id: &str, properties: &[Property]) -> Option<LineSwitch> {
        self.curves.property().filter(|plotted| properties.contains(plotted))?;
        Some(self.switches.iter().find(|line| line.0 == id)?.1.clone())
    }

    /// The figure of its curves, with the state on it.
    pub fn marked(&self, curves: &Figure) -> Figure {
        let mut figure = curves.clone();
        let Some(pin) = self.pin else { return figure };
        match (&self.curves, self.line) {
            (Curves::Formulas { .. }, _) => self.mark_state(&mut figure, pin),
            (&Curves::Dome(property), Some(line)) => {
                let band = |size| Series::upright_band(BAND, (pin.0 - size, pin.0 + size));
                figure.series.splice(0..0, self.uncertainty.map(band));
                phase_figures::add_lever(&mut figure, &line, property, pin.0);
            }
            (Curves::Phases, _) => phase_figures::reach(&mut figure, pin),
            _ => {}
        }
        figure.add(Series { places: Vec::from_iter(self.place), ..Series::pin(YOUR_STATE, pin) });
        figure
    }

    /// The upright through the state, its errors, and the band of its uncertainty.
    fn mark_state(&self, figure: &mut Figure, (across, value): (f64, f64)) {
        figure.series.insert(0, Series::upright(across));
        let (panel, band) = match &mut figure.above {
            Some(errors) => {
                let errors = Arc::make_mut(errors);
                self.mark_errors(errors, across);
                (errors, self.uncertainty.map(|size| (0.0, 100.0 * size / value.abs())))
            }
            None => (figure, self.uncertainty.map(|size| (value, size))),
        };
        let band = band.and_then(|(middle, size)| level_band(panel, middle, size));
        panel.series.splice(0..0, band);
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

/// A shade around a value, as wide as IF97's line.
fn level_band(figure: &Figure, middle: f64, size: f64) -> Option<Series> {
    let reference = &figure.series.iter().find(|series| series.name == REFERENCE)?.points;
    let (left, right) = (reference.first()?.0, reference.last()?.0);
    let (low, high) = (middle - size, middle + size);
    // It ends at the right, where its label goes.
    let corners = vec![(right, low), (left, low), (left, high), (right, high)];
    Some(Series::new(BAND, Mark::Area, Ink::Muted, corners).labelled(BAND).aid())
}

/// The T and p of an answer or, without one, those that were typed.
fn place(answer: Option<&Answer>, given: &StateForm) -> Option<(f64, f64)> {
    let value = |property| {
        let found = answer.and_then(|answer| answer.results.find(answer.standard.id, property));
        let input = given.inputs.iter().find(|input| input.property == property);
        let typed =
            input.and_then(|input| input.typed).filter(|typed| !typed.unit.is_from_boiling());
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
            Self::Formulas { property: Pressure, .. }
            | Self::Formulas { sweep: Sweep::Saturation, .. } => None,
            Self::Formulas { sweep, .. } => Some(sweep.along()),
            _ => None,
        }
    }

    pub fn figure(&self, catalogue: &Catalogue, notation: Notation) -> Figure {
        match *self {
            Self::Formulas { property, sweep, ref choice, shows_errors } => {
                let swept = Swept::new(catalogue, property, sweep, STEPS, choice);
                let [mut values, errors] = swept.figures(notation);
                // The lines have their names above, and lie too close together down here.
                let formulas = values.series.iter_mut().filter(|series| series.name != REFERENCE);
                formulas.filter(|_| shows_errors).for_each(|series| series.label.clear());
                Figure {
                    subject: format!("{}: formulas against IF97", property.title()),
                    above: (shows_errors && errors.series.len() > 1).then(|| Arc::new(errors)),
                    ..values
                }
            }
            Self::Dome(property) => phase_figures::dome(property, notation),
            Self::Phases => phase_figures::phases(notation),
        }
    }
}
