//! Vapour that has cooled below boiling and not yet condensed (R7-97, section 6.2).

use super::region2::{T_STAR, TAU_SHIFT};
use super::{R, Region, Saturation, State, T_CRITICAL, region4};
use crate::fluid::potential;
use crate::fluid::series::{PowerSeries, series};
use crate::fluid::state::ON_SATURATION;
use crate::numerics::roots;
use crate::units::Property::{Pressure, Temperature};
use crate::units::notation::Notation;

/// From the triple point, in MPa.
const PRESSURES: (f64, f64) = (611.657e-6, 10.0);
/// The equation ends where the steam would be this dry, if it condensed at the same h and p.
const LEAST_QUALITY: f64 = 0.95;
/// At every pressure that end lies less than this far below boiling, in K.
const SEARCH_DEPTH: f64 = 70.0;

/// Region 2's ideal part, with its first two coefficients changed.
const IDEAL: PowerSeries = series![
    (0, 0, -9.6937268393049),
    (0, 1, 10.087275970006),
    (0, -5, -0.005608791128302),
    (0, -4, 0.071452738081455),
    (0, -3, -0.40710498223928),
    (0, -2, 1.4240819171444),
    (0, -1, -4.383951131945),
    (0, 2, -0.28408632460772),
    (0, 3, 0.021268463753307),
];

/// R7-97, table 16.
const RESIDUAL: PowerSeries = series![
    (1, 0, -0.0073362260186506),
    (1, 2, -0.088223831943146),
    (1, 5, -0.072334555213245),
    (1, 11, -0.0040813178534455),
    (2, 1, 0.0020097803380207),
    (2, 7, -0.053045921898642),
    (2, 16, -0.007619040908697),
    (3, 4, -0.0063498037657313),
    (3, 16, -0.086043093028588),
    (4, 7, 0.007532158152277),
    (4, 10, -0.0079238375446139),
    (5, 9, -0.00022888160778447),
    (5, 10, -0.002645650148281),
];

/// Why IF97 has no metastable vapour for the inputs. Values are in base units.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum MetastableError {
    /// The pressure is not between the triple point's and 10 MPa.
    #[error("IF97 has metastable vapour only from {}.", Notation::default().span(Pressure, PRESSURES))]
    Pressure,
    /// The temperature is not between 5 % equilibrium moisture and boiling.
    #[error("At this pressure IF97 has metastable vapour only from {}.", Notation::default().span(Temperature, *.range))]
    Temperature {
        /// The least and greatest temperatures that would work.
        range: (f64, f64),
    },
}

impl State {
    /// Supercooled vapour at a temperature in K and a pressure in MPa, as in a nozzle before the
    /// steam condenses. Its region is 2, and its phase is vapour.
    ///
    /// ```
    /// let supercooled = steamlab::if97::State::metastable_vapour(450.0, 1.0)?;
    /// assert!((supercooled.enthalpy() - 2768.81115).abs() < 1e-5);
    /// # Ok::<(), steamlab::if97::MetastableError>(())
    /// ```
    ///
    /// # Errors
    /// Above boiling, beyond 5 % equilibrium moisture, or outside 611.657 Pa to 10 MPa.
    pub fn metastable_vapour(temperature: f64, pressure: f64) -> Result<Self, MetastableError> {
        let in_range = (PRESSURES.0..=PRESSURES.1).contains(&pressure);
        let line = Saturation::at_pressure(pressure).ok().filter(|_| in_range);
        let line = line.ok_or(MetastableError::Pressure)?;
        let boiling = line.temperature();
        let least_enthalpy = line.mixture(LEAST_QUALITY).fluid.h;
        let excess = |t: f64| state(t, pressure).fluid.h - least_enthalpy;
        let coldest = roots::brent_in(&excess, (boiling - SEARCH_DEPTH, boiling));
        if (coldest..=boiling).contains(&temperature) {
            Ok(state(temperature, pressure))
        } else {
            Err(MetastableError::Temperature { range: (coldest, boiling) })
        }
    }

    /// Whether this is a [metastable vapour](Self::metastable_vapour). At its T and p the stable
    /// phase would be the liquid.
    pub(crate) fn is_metastable(&self) -> bool {
        self.region == Region::Two
            && self.fluid.t < T_CRITICAL
            && self.fluid.p > (1.0 + ON_SATURATION) * region4::pressure(self.fluid.t)
    }
}

fn state(t: f64, p: f64) -> State {
    let tau = T_STAR / t;
    let y = tau - TAU_SHIFT;
    let residual = (RESIDUAL.evaluate)(p, y).chain(1.0, tau / y);
    let gamma = residual.plus_ideal((IDEAL.evaluate)(p, tau)).plus_log(1.0, p);
    State::new(Region::Two, potential::from_gibbs(R, t, p, gamma))
}
