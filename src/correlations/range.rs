//! The range that a source states for its model.

use crate::units::Property::{Pressure, Temperature};
use crate::units::system::Style;
use crate::units::unit::CELSIUS;

type Span = Option<(f64, f64)>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Range {
    pub t: Span,
    pub p: Span,
    /// Temperatures that are left out.
    pub excluded: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Inside,
    Unstated,
    OutsideT,
    OutsideP,
    Excluded,
}

impl Standing {
    pub fn is_outside(self) -> bool {
        !matches!(self, Self::Inside | Self::Unstated)
    }
}

/// A span in K from its ends in °C.
pub fn celsius(from: f64, to: f64) -> (f64, f64) {
    (CELSIUS.to_base_decimal(from), CELSIUS.to_base_decimal(to))
}

impl Range {
    pub fn of_temperature(t: (f64, f64)) -> Self {
        Self { t: Some(t), ..Self::default() }
    }

    pub fn standing(&self, t: f64, p: f64) -> Standing {
        let within = |span: Span, value| span.map(|(low, high)| (low..=high).contains(&value));
        match (within(self.t, t), within(self.p, p), within(self.excluded, t)) {
            (Some(false), ..) => Standing::OutsideT,
            (_, Some(false), _) => Standing::OutsideP,
            (.., Some(true)) => Standing::Excluded,
            (None, None, _) => Standing::Unstated,
            _ => Standing::Inside,
        }
    }

    /// A few words on a standing, with the limit that is broken.
    pub fn verdict(&self, standing: Standing, style: Style) -> String {
        let span = |property, span: Span| style.span(property, span.unwrap_or_default());
        match standing {
            Standing::Inside => "in range".to_owned(),
            Standing::Unstated => "no stated range".to_owned(),
            Standing::OutsideT => format!("out of range: {}", span(Temperature, self.t)),
            Standing::OutsideP => format!("out of range: {}", span(Pressure, self.p)),
            Standing::Excluded => {
                format!("out of range: excludes {}", span(Temperature, self.excluded))
            }
        }
    }

    pub fn describe(&self, style: Style) -> String {
        let parts = [
            self.t.map(|t| style.span(Temperature, t)),
            self.p.map(|p| style.span(Pressure, p)),
            self.excluded.map(|t| format!("except {}", style.span(Temperature, t))),
        ];
        let parts: Vec<_> = parts.into_iter().flatten().collect();
        if parts.is_empty() { "none stated".to_owned() } else { parts.join(", ") }
    }
}
