//! The values at which an unknown input of a steam problem is tried, and why a trial may fail.

use super::Cause;
use crate::if97;
use crate::if97::limits::{P_MAX, T_MAX, T_MIN};
use crate::numerics::sampling::{log_steps, steps};
use crate::units::dimension::Dimension;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::mem::discriminant;

/// No mass, flow or other size in a problem lies outside this range, in base units.
const SIZES: (f64, f64) = (1e-9, 1e9);

/// Whether a value of this dimension is above zero in any usual problem.
pub fn is_size(dimension: Dimension) -> bool {
    use Dimension::*;
    matches!(
        dimension,
        Mass | MassFlow
            | Length
            | Area
            | TotalVolume
            | VolumeFlow
            | Time
            | Speed
            | Volume
            | Density
            | Pressure
            | Temperature
    )
}

/// Rising values that cover all that is sensible, and lie closest where steam has its states. A
/// search finds the edges of a problem's own range between them.
pub fn trial_values(dimension: Dimension) -> Vec<f64> {
    let mut values: Vec<f64> = Vec::new();
    let mut even = |span, count| values.extend(steps(span, count));
    match dimension {
        Dimension::Temperature => even((T_MIN, 1073.15), 40),
        Dimension::TemperatureDifference => even((0.0, 400.0), 40),
        Dimension::Fraction | Dimension::Ratio => even((0.0, 1.0), 40),
        Dimension::Energy => even((-4200.0, 4200.0), 56),
        Dimension::Entropy => even((-0.1, 12.0), 40),
        Dimension::Speed => even((0.0, 2000.0), 20),
        Dimension::Number => even((-2.0, 2.0), 40),
        _ => {}
    }
    let (span, count, has_sign) = match dimension {
        Dimension::Fraction | Dimension::Ratio => return values,
        Dimension::Temperature => ((100.0, 2.0 * T_MAX), 20, false),
        Dimension::Pressure => ((1e-6, P_MAX), 64, false),
        Dimension::Volume => ((9e-4, 1e6), 72, false),
        Dimension::Density => ((1e-6, 1.1e3), 72, false),
        Dimension::Speed => ((1e-3, 1e4), 14, false),
        size if is_size(size) => (SIZES, 54, false),
        _ => (SIZES, 36, true),
    };
    values.extend(log_steps(span, count));
    if has_sign {
        values.extend(log_steps(span, count).map(|value| -value));
    }
    values.sort_unstable_by(f64::total_cmp);
    values.dedup_by(|a, b| (*a - *b).abs() <= 1e-9 * b.abs());
    values
}

/// What a search knows a failed trial by. It is the same for all causes of one kind, whatever their numbers.
/// Between two kinds, such as too cold and too hot, there may be a narrow stretch that works.
pub fn kind_of(cause: Cause) -> [u8; 8] {
    use if97::Error::{NoSaturation, OutOfRange};
    let mut hasher = DefaultHasher::new();
    discriminant(&cause).hash(&mut hasher);
    if let Cause::NoState(error) = cause {
        (discriminant(&error), error.property()).hash(&mut hasher);
        if let OutOfRange { value, range, .. } | NoSaturation { value, range, .. } = error {
            (value < range.0).hash(&mut hasher);
        }
    }
    hasher.finish().to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn causes_differ_by_their_kind_and_their_side_but_not_by_their_numbers() {
        let at = |t| {
            kind_of(Cause::NoState(if97::State::from_temperature_pressure(t, 1.0).unwrap_err()))
        };
        assert!(at(100.0) == at(200.0) && at(200.0) != at(3000.0));
        assert_eq!(kind_of(Cause::TooHot(300.0)), kind_of(Cause::TooHot(400.0)));
        assert_ne!(kind_of(Cause::TooHot(300.0)), kind_of(Cause::TooCold(300.0)));
    }
}
