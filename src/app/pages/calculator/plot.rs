//! The plot beside the results: one property along a line through the state.

use super::compare::{self, Group};
use crate::app::document::figure::{Figure, Series};
use crate::app::link::Params;
use crate::app::reports::error_figures::YOUR_STATE;
use crate::app::reports::sweep_figures::Swept;
use crate::correlations::Catalogue;
use crate::correlations::sweep::Sweep;
use crate::units::Property::{self, LatentHeat, Pressure, Temperature};
use crate::units::notation::Notation;

/// The key of the plotted property.
pub const PLOT: &str = "plot";
/// The key that says whether T or p changes.
pub const ALONG: &str = "along";
const STEPS: usize = 60;

/// The property that the user has asked for, by name or by opening a row.
pub fn asked(params: &Params) -> Option<Property> {
    params.get(PLOT).and_then(Property::from_id).or_else(|| Some(compare::opened(params)?.1))
}

/// What the curves depend on. It stays the same while the state moves along them.
#[derive(Clone, Debug, PartialEq)]
pub struct Curves {
    property: Property,
    pub sweep: Sweep,
    picked: Option<String>,
    notation: Notation,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plotted {
    pub property: Property,
    pub curves: Curves,
    /// Where the state is on the figure of values, and on that of errors.
    pub marks: [(f64, f64); 2],
}

impl Plotted {
    /// The property that was asked for, or else the first of the state's, or else the latent heat.
    pub fn choose(groups: &[Group], params: &Params, notation: Notation) -> Option<Self> {
        let named = |property| groups.iter().find(|group| group.property == property);
        let first = groups.first().filter(|group| !group.property.is_saturation());
        let group = asked(params).and_then(named).or(first).or_else(|| named(LatentHeat))?;
        let along = if params.get(ALONG) == Some("p") { Pressure } else { Temperature };
        let sweep = if group.property.is_saturation() {
            Sweep::Saturation
        } else {
            Sweep::through(&group.at, along)
        };
        let picked = group.rows.iter().find(|row| row.style.is_open);
        let across = group.at.get(sweep.along())?;
        Some(Self {
            property: group.property,
            curves: Curves {
                property: group.property,
                sweep,
                picked: picked.map(|row| row.id.clone()),
                notation,
            },
            marks: [
                (across, group.value),
                (across, picked.and_then(|row| row.percent).unwrap_or(0.0)),
            ],
        })
    }
}

impl Curves {
    pub fn figures(&self, catalogue: &Catalogue) -> [Figure; 2] {
        let swept = Swept::new(catalogue, self.property, self.sweep, STEPS);
        let subject = format!("{}: formulas against IF97", self.property.title());
        let figures = Swept { picked: self.picked.as_deref(), ..swept }.figures(self.notation);
        figures.map(|figure| Figure { subject: subject.clone(), ..figure })
    }
}

pub fn marked(figure: &Figure, mark: (f64, f64)) -> Figure {
    let mut figure = figure.clone();
    figure.add(Series::pin(YOUR_STATE, mark));
    figure
}
