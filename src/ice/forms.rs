//! Which ice is stable where.

use super::curves::Curve;
use crate::fluid::T_TRIPLE;

/// The triple points (K, MPa) that ice II has with Ih and III, with III and V, and with V and VI.
/// No standard covers them, and these are the rounded values of the usual phase diagram.
const ICE_II: [(f64, f64); 3] = [(238.0, 213.0), (249.0, 344.0), (218.0, 620.0)];
/// Points (K, MPa) on the border of ice Ih with ice II, up to their triple point with III. They are
/// from SeaFreeze (Journaux and others, 2020).
const IH_TO_II: [(f64, f64); 5] =
    [(100.0, 110.0), (150.0, 145.0), (200.0, 180.0), (220.0, 196.0), ICE_II[0]];
/// Below these temperatures in K, ordered ices may replace V and VI, and VII.
const ORDERING: (f64, f64) = (200.0, 278.0);

/// A crystal form of ice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Ordinary ice, the only one for which the library has properties.
    Ih,
    /// Ice II.
    II,
    /// Ice III.
    III,
    /// Ice V.
    V,
    /// Ice VI.
    VI,
    /// Ice VII.
    VII,
    /// One of the cold, dense ices, which the library does not tell apart.
    Other,
}

impl Form {
    /// The ice that is stable at a temperature in K and a pressure in MPa. `None` where the fluid
    /// is, and above 715 K or 20.6 GPa, where the melting curves end.
    ///
    /// The border with the fluid is the standard's. Those between two ices are straight lines through
    /// a few known points, so close to one the name may be its neighbour's.
    ///
    /// ```
    /// use steamlab::ice::Form;
    ///
    /// assert_eq!(Form::stable_at(263.15, 0.1), Some(Form::Ih));
    /// assert_eq!(Form::stable_at(263.15, 200.0), None);
    /// assert_eq!(Form::stable_at(263.15, 500.0), Some(Form::V));
    /// ```
    pub fn stable_at(temperature: f64, pressure: f64) -> Option<Self> {
        let (t, p) = (temperature, pressure);
        let highest = Curve::MeltingVII.evaluate(Curve::MeltingVII.temperatures().1);
        if !(t >= 0.0 && p > 0.0 && p <= highest) {
            None
        } else if p <= Curve::MeltingIII.reference_pressure() {
            let form = if p > densest_ice_ih(t) { Self::II } else { Self::Ih };
            is_frozen(t, p).then_some(form)
        } else {
            let melting = Curve::MELTING[1..].iter().find_map(|curve| curve.pressure(t));
            let is_solid = melting.map_or(t < T_TRIPLE, |melting| p > melting);
            is_solid.then(|| Self::dense(t, p))
        }
    }

    fn dense(t: f64, p: f64) -> Self {
        let (form, coldest) = if p > Curve::MeltingVII.reference_pressure() {
            (Self::VII, ORDERING.1)
        } else if p > Curve::MeltingVI.reference_pressure() {
            (Self::VI, ORDERING.0)
        } else if t < warmest_ice_ii(p) {
            // Ice II is itself ordered, and stays to absolute zero.
            (Self::II, 0.0)
        } else if p > Curve::MeltingV.reference_pressure() {
            (Self::V, ORDERING.0)
        } else {
            (Self::III, ORDERING.0)
        };
        if t < coldest { Self::Other } else { form }
    }

    /// Its name within a sentence, such as "ice VI".
    pub fn name(self) -> &'static str {
        match self {
            Self::Ih => "ice Ih",
            Self::II => "ice II",
            Self::III => "ice III",
            Self::V => "ice V",
            Self::VI => "ice VI",
            Self::VII => "ice VII",
            Self::Other => "a high-pressure ice",
        }
    }
}

/// For pressures up to the highest at which ice Ih melts.
fn is_frozen(t: f64, p: f64) -> bool {
    t < T_TRIPLE
        && Curve::Sublimation.pressure(t).is_none_or(|sublimation| p > sublimation)
        && Curve::MeltingIh.pressure(t).is_none_or(|melting| p < melting)
}

/// The pressure at which ice Ih turns to ice II.
fn densest_ice_ih(t: f64) -> f64 {
    along_lines(&IH_TO_II, t)
}

fn warmest_ice_ii(p: f64) -> f64 {
    along_lines(&ICE_II.map(|(t, p)| (p, t)), p)
}

/// The value at `x` on straight lines through points of rising x. The outer lines carry on.
fn along_lines(points: &[(f64, f64)], x: f64) -> f64 {
    let next = points.partition_point(|point| point.0 < x).clamp(1, points.len() - 1);
    let ((x0, y0), (x1, y1)) = (points[next - 1], points[next]);
    y0 + (y1 - y0) * (x - x0) / (x1 - x0)
}
