//! What the link asks to see of a state, and the edits that ask for something else.

use crate::app::link::{FIGURE, OPEN, Params, Switch, answers};
use crate::app::reports::line_choice::LineChoice;
use crate::booklet::TABLES;
use crate::units::Property::{self, Enthalpy, LatentHeat, Pressure, Temperature};

/// The key of the plotted property. A property of saturation also opens that tab.
pub const PLOT: &str = "plot";
/// Its value for the diagram of the phases.
pub const PHASES: &str = "phases";
/// The key that says whether T or p changes in the plot.
const ALONG: &str = "along";
/// The key of the property whose formulas are shown even out of their range.
pub const OUTSIDE: &str = "outside";
/// The key that says whether saturation is taken at the state's T or its p.
const SATURATION: &str = "sat";
/// The key of the property that the other tab last plotted.
const OTHER_PLOT: &str = "other-plot";
/// The name of the slide that shows the look-up in the tables.
pub const LOOK_UP: &str = "look-up";
/// When the room is asked first, the slide that shows the errors has this after the property in its name.
pub const WITH_ERRORS: &str = "-errors";

#[derive(Clone, Debug, PartialEq)]
pub struct Asked {
    /// The property to plot, which an open formula or an unfolded table also implies.
    pub property: Option<Property>,
    pub phases: bool,
    pub along: Property,
    /// The id of a model, and the property whose formula is shown.
    pub opened: Option<(String, Property)>,
    pub outside: Option<Property>,
    pub saturation_at_p: bool,
    /// Whether it is for a slide, which has only the plotted property's formulas.
    pub is_slide: bool,
    /// Whether the slide is the look-up in the tables.
    pub shows_look_up: bool,
    /// Whether the slide keeps its errors for the next press.
    pub hides_errors: bool,
    pub lines: LineChoice,
}

/// The property that a key's value or a slide's name stands for.
pub fn property_named(name: &str) -> Option<Property> {
    Property::from_id(name.trim_end_matches(WITH_ERRORS))
}

impl Asked {
    pub fn for_slide(params: &Params) -> Self {
        let is_answered = params.get(FIGURE).is_some_and(|name| name.ends_with(WITH_ERRORS));
        let asked = Self::read(params);
        let in_tables = asked.opened_for(TABLES);
        let shows_look_up = params.get(FIGURE).map_or(in_tables.is_some(), |name| name == LOOK_UP);
        Self {
            is_slide: true,
            shows_look_up,
            property: if shows_look_up { in_tables.or(Some(Enthalpy)) } else { asked.property },
            phases: asked.phases && !shows_look_up,
            hides_errors: answers::are_hidden(params) && !is_answered,
            ..asked
        }
    }

    pub fn read(params: &Params) -> Self {
        let named = |key| params.get(key).and_then(property_named);
        let opened = params.get(OPEN).and_then(|text| {
            let (id, property) = text.rsplit_once('.')?;
            Some((id.to_owned(), Property::from_id(property)?))
        });
        // A slide is named after its plot.
        let plot = if named(FIGURE).is_some() || params.get(FIGURE) == Some(PHASES) {
            FIGURE
        } else {
            PLOT
        };
        let phases = params.get(plot) == Some(PHASES);
        let implied = (opened.as_ref().map(|opened| opened.1))
            .or(named(OUTSIDE))
            .or(params.get(SATURATION).map(|_| LatentHeat));
        Self {
            property: named(plot).or(implied).filter(|_| !phases),
            phases,
            along: if named(ALONG) == Some(Pressure) { Pressure } else { Temperature },
            opened,
            outside: named(OUTSIDE),
            saturation_at_p: params.get(SATURATION) == Some("p"),
            is_slide: false,
            shows_look_up: false,
            hides_errors: false,
            lines: LineChoice::read(params),
        }
    }

    /// The property for which a model is open.
    pub fn opened_for(&self, id: &str) -> Option<Property> {
        self.opened.as_ref().filter(|opened| opened.0 == id).map(|opened| opened.1)
    }
}

/// The view of one plot would not suit another.
fn forget_view(params: &mut Params) {
    params.retain(|key| !key.starts_with("zoom-") && !key.starts_with("hide-"));
}

/// Plots a property. An open formula follows it.
pub fn plot(params: &mut Params, property: Property) {
    let asked = Asked::read(params);
    if asked.property != Some(property) {
        forget_view(params);
    }
    params.remove(FIGURE);
    params.set(PLOT, property.id());
    if let Some((id, _)) = asked.opened {
        params.set(OPEN, &format!("{id}.{}", property.id()));
    }
}

/// Plots a property with no formula open.
pub fn plot_alone(params: &mut Params, property: Property) {
    params.remove(OPEN);
    plot(params, property);
}

/// Goes to the tab whose plot is at first `usual`. Each tab comes back with the plot that it had.
pub fn turn_tab(params: &mut Params, plotted: Option<Property>, usual: Property) {
    let is_on_tab = |property: &Property| property.is_saturation() == usual.is_saturation();
    let remembered = params.get(OTHER_PLOT).and_then(Property::from_id);
    plot_alone(params, plotted.into_iter().chain(remembered).find(is_on_tab).unwrap_or(usual));
    if let Some(left) = plotted.filter(|plotted| !is_on_tab(plotted)) {
        params.set(OTHER_PLOT, left.id());
    }
}

/// Opens a model's formula, and plots its property.
pub fn open(params: &mut Params, id: &str, property: Property) {
    plot(params, property);
    let switch = Switch::of_formula(id, params, true);
    if !switch.is_on {
        params.remove(&switch.key);
    }
    params.set(OPEN, &format!("{id}.{}", property.id()));
}

pub fn plot_phases(params: &mut Params) {
    forget_view(params);
    params.remove(FIGURE);
    params.set(PLOT, PHASES);
}

/// `along` is the id of T or p.
pub fn turn_plot(params: &mut Params, along: &str) {
    params.retain(|key| !key.starts_with("zoom-"));
    params.set(ALONG, along);
}

/// `at` is the id of T or p.
pub fn take_saturation(params: &mut Params, at: &str) {
    params.set(SATURATION, at);
}
