//! The range that a source states for its model.

use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;
use crate::units::unit::CELSIUS;

type Span = Option<(f64, f64)>;

/// The temperatures, in K, and the pressures, in MPa, for which a model is stated. The default
/// states no limits.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Range {
    pub(crate) t: Span,
    pub(crate) p: Span,
    pub(crate) excluded: Span,
}

/// Where a state lies with respect to a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Inside,
    Unstated,
    OutsideT,
    OutsideP,
    Excluded,
}

impl Standing {
    /// The input that lies outside the range, if one does.
    pub fn broken_limit(self) -> Option<Property> {
        match self {
            Self::Inside | Self::Unstated => None,
            Self::OutsideT | Self::Excluded => Some(Temperature),
            Self::OutsideP => Some(Pressure),
        }
    }
}

/// A span in K from its ends in °C.
pub fn celsius(from: f64, to: f64) -> (f64, f64) {
    (CELSIUS.to_base_decimal(from), CELSIUS.to_base_decimal(to))
}

/// A span of pressures in words. It may start at zero.
pub fn pressures(span: (f64, f64), notation: Notation) -> String {
    if span.0 > 0.0 {
        notation.span(Pressure, span)
    } else {
        format!("up to {}", notation.absolute().phrase(Pressure, span.1))
    }
}

impl Range {
    pub(crate) fn of_temperature(t: (f64, f64)) -> Self {
        Self { t: Some(t), ..Self::default() }
    }

    /// This range, with these limits of temperature.
    #[must_use]
    pub fn with_temperature(self, lowest: f64, highest: f64) -> Self {
        Self { t: Some((lowest, highest)), ..self }
    }

    /// This range, with these limits of pressure.
    #[must_use]
    pub fn with_pressure(self, lowest: f64, highest: f64) -> Self {
        Self { p: Some((lowest, highest)), ..self }
    }

    /// The lowest and highest temperature, if they are stated.
    pub fn temperature(&self) -> Option<(f64, f64)> {
        self.t
    }

    /// The lowest and highest pressure, if they are stated.
    pub fn pressure(&self) -> Option<(f64, f64)> {
        self.p
    }

    /// A band of temperatures that is left out.
    pub fn excluded_temperatures(&self) -> Option<(f64, f64)> {
        self.excluded
    }

    /// Whether a state breaks none of the stated limits.
    pub fn contains(&self, temperature: f64, pressure: f64) -> bool {
        self.standing(temperature, pressure).broken_limit().is_none()
    }

    pub(crate) fn standing(&self, t: f64, p: f64) -> Standing {
        let within = |span: Span, value| span.map(|(low, high)| (low..=high).contains(&value));
        match (within(self.t, t), within(self.p, p), within(self.excluded, t)) {
            (Some(false), ..) => Standing::OutsideT,
            (_, Some(false), _) => Standing::OutsideP,
            (.., Some(true)) => Standing::Excluded,
            (None, None, _) => Standing::Unstated,
            _ => Standing::Inside,
        }
    }

    /// A few words on the limit that a state breaks, if it breaks one.
    pub(crate) fn describe_breach(&self, t: f64, p: f64, notation: Notation) -> Option<String> {
        let limit = match self.standing(t, p) {
            Standing::Inside | Standing::Unstated => return None,
            Standing::OutsideT => notation.span(Temperature, self.t?),
            Standing::OutsideP => pressures(self.p?, notation),
            Standing::Excluded => {
                format!("excludes {}", notation.span(Temperature, self.excluded?))
            }
        };
        Some(format!("out of range: {limit}"))
    }

    pub(crate) fn is_empty(&self) -> bool {
        let rises = |(low, high): (f64, f64)| 0.0 < low && low < high;
        !(self.t.is_none_or(rises) && self.p.is_none_or(rises))
    }
}
