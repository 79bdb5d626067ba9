//! Where the fluid ends: the melting and sublimation curves of IAPWS R14-08(2011).

use crate::numerics::order;
use crate::numerics::{roots, sampling};

/// A line of the phase diagram between an ice and the fluid.
///
/// ```
/// use steamlab::ice::Curve;
///
/// let pressure = Curve::MeltingIh.pressure(260.0).unwrap();
/// assert!((pressure - 138.268).abs() < 1e-3);
/// assert_eq!(Curve::MeltingIh.pressure(280.0), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Curve {
    /// Ice Ih and vapour.
    Sublimation,
    /// Ice Ih and liquid.
    MeltingIh,
    /// Ice III and liquid.
    MeltingIII,
    /// Ice V and liquid.
    MeltingV,
    /// Ice VI and liquid.
    MeltingVI,
    /// Ice VII and fluid.
    MeltingVII,
}

struct Equation {
    temperatures: (f64, f64),
    /// The T and p that reduce the variables to θ and π.
    reference: (f64, f64),
    /// Each (a, b).
    terms: &'static [(f64, f64)],
}

/// In the order of the variants.
static EQUATIONS: [Equation; 6] = [
    Equation {
        temperatures: (50.0, 273.16),
        reference: (273.16, 0.000611657),
        terms: &[(-21.2144006, 0.00333333333), (27.3203819, 1.20666667), (-6.1059813, 1.70333333)],
    },
    Equation {
        temperatures: (251.165, 273.16),
        reference: (273.16, 0.000611657),
        terms: &[(1195393.37, 3.0), (80818.3159, 25.75), (3338.2686, 103.75)],
    },
    Equation {
        temperatures: (251.165, 256.164),
        reference: (251.165, 208.566),
        terms: &[(-0.299948, 60.0)],
    },
    Equation {
        temperatures: (256.164, 273.31),
        reference: (256.164, 350.1),
        terms: &[(-1.18721, 8.0)],
    },
    Equation {
        temperatures: (273.31, 355.0),
        reference: (273.31, 632.4),
        terms: &[(-1.07476, 4.6)],
    },
    Equation {
        temperatures: (355.0, 715.0),
        reference: (355.0, 2216.0),
        terms: &[(1.73683, -1.0), (-0.0544606, 5.0), (8.06106e-8, 22.0)],
    },
];

impl Curve {
    /// The melting curves, from the triple point to ever higher pressures.
    pub const MELTING: [Self; 5] =
        [Self::MeltingIh, Self::MeltingIII, Self::MeltingV, Self::MeltingVI, Self::MeltingVII];

    /// Its lowest and highest temperature, in K.
    pub fn temperatures(self) -> (f64, f64) {
        EQUATIONS[self as usize].temperatures
    }

    /// The pressure in MPa at a temperature in K, or `None` beyond the curve's ends.
    pub fn pressure(self, temperature: f64) -> Option<f64> {
        let (coldest, hottest) = self.temperatures();
        (coldest..=hottest).contains(&temperature).then(|| self.evaluate(temperature))
    }

    /// The temperature in K at a pressure in MPa, or `None` beyond the curve's ends.
    ///
    /// ```
    /// let melting = steamlab::ice::Curve::MeltingIh.temperature(138.268).unwrap();
    /// assert!((melting - 260.0).abs() < 1e-4);
    /// ```
    pub fn temperature(self, pressure: f64) -> Option<f64> {
        /// A pressure that misses an end by no more than this, relatively, is at it.
        const ROUNDING: f64 = 1e-9;
        let miss = |t| (self.evaluate(t) / pressure).ln();
        let (coldest, hottest) = self.temperatures();
        let ends = [coldest, hottest].map(|t| (t, miss(t)));
        roots::all(&miss, &ends, ROUNDING).pop()
    }

    /// `steps` + 1 points (T, p) along the whole curve, in order of rising pressure. So the
    /// [melting curves](Self::MELTING) join up into one line.
    pub fn points(self, steps: usize) -> impl Iterator<Item = (f64, f64)> {
        let (coldest, hottest) = self.temperatures();
        let ends = if self == Self::MeltingIh { (hottest, coldest) } else { (coldest, hottest) };
        sampling::steps(ends, steps).map(move |t| (t, self.evaluate(t)))
    }

    /// Points (T, p) along all the melting curves, close enough together to draw.
    pub(crate) fn melting_line() -> Vec<(f64, f64)> {
        let (_, triple) = Self::MeltingIh.temperatures();
        // Most of the way up ice Ih's curve is within a hundredth of a kelvin of the triple point.
        let steep = sampling::log_steps((1e-6, 1.0), 30)
            .map(|below| (triple - below, Self::MeltingIh.evaluate(triple - below)));
        let mut points: Vec<_> =
            Self::MELTING.into_iter().flat_map(|curve| curve.points(40)).chain(steep).collect();
        order::sort_by_key(&mut points, |point| point.1);
        points
    }

    /// The pressure of the triple point at which its equation starts.
    pub(crate) fn reference_pressure(self) -> f64 {
        EQUATIONS[self as usize].reference.1
    }

    pub(crate) fn evaluate(self, t: f64) -> f64 {
        let Equation { reference, terms, .. } = EQUATIONS[self as usize];
        let theta = t / reference.0;
        let sum =
            |offset: f64| terms.iter().map(|(a, b)| a * (offset - theta.powf(*b))).sum::<f64>();
        let pi = match self {
            Self::Sublimation => (-sum(0.0) / theta).exp(),
            Self::MeltingVII => sum(1.0).exp(),
            _ => 1.0 + sum(1.0),
        };
        pi * reference.1
    }
}
