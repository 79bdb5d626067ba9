//! The static dielectric constant (IAPWS R8-97) and the ionization constant (R11-24).

use super::state::Fluid;
use super::{RHO_CRITICAL, T_CRITICAL};
use crate::units::unit::MOLAR_MASS;
use std::f64::consts::PI;
use std::ops::RangeInclusive;

/// In K. The release's 873 K is taken as 600 °C.
const PERMITTIVITY_RANGE: RangeInclusive<f64> = 238.0..=873.15;
/// In K.
const IONIZATION_RANGE: RangeInclusive<f64> = 273.15..=1273.15;
/// In kg/m³.
const IONIZATION_MAX_DENSITY: f64 = 1250.0;
const KG_PER_MOL: f64 = 1e-3 * MOLAR_MASS;

// R8-97 was fitted with these values, in SI units, so newer ones must not replace them.
const AVOGADRO: f64 = 6.022_136_7e23;
const BOLTZMANN: f64 = 1.380_658e-23;
const DIPOLE_MOMENT: f64 = 6.138e-30;
const POLARIZABILITY: f64 = 1.636e-40;
const VACUUM_PERMITTIVITY: f64 = 1.0 / (4e-7 * PI * 299_792_458.0 * 299_792_458.0);

/// The terms N δⁱ τʲ of the Harris–Alder factor g, as (i, j, N).
const HARRIS_ALDER: [(i32, f64, f64); 11] = [
    (1, 0.25, 0.978224486826),
    (1, 1.0, -0.957771379375),
    (1, 2.5, 0.237511794148),
    (2, 1.5, 0.714692244396),
    (3, 1.5, -0.298217036956),
    (3, 2.5, -0.108863472196),
    (4, 2.0, 0.0949327488264),
    (5, 2.0, -0.00980469816509),
    (6, 5.0, 1.6516763497e-5),
    (7, 0.5, 9.37359795772e-5),
    (10, 10.0, -1.2317921872e-10),
];
/// Its last term, N δ (T/T₀ − 1)^q, as (N, T₀, q).
const SUPERCOOLED_TERM: (f64, f64, f64) = (0.00196096504426, 228.0, -1.2);

// The coefficients of R11-24.
/// n, the ions' coordination number.
const COORDINATION: f64 = 6.0;
const ALPHA: [f64; 3] = [-0.702132, 8681.05, -24145.1];
const BETA: [f64; 3] = [0.813876, -51.4471, -0.46992];
const GAMMA: [f64; 4] = [0.61415, 48251.33, -67707.93, 10102100.0];

fn is_one_phase(fluid: &Fluid) -> bool {
    fluid.x.is_none_or(|x| x == 0.0 || x == 1.0)
}

pub fn permittivity(fluid: &Fluid) -> Option<f64> {
    let holds = is_one_phase(fluid) && PERMITTIVITY_RANGE.contains(&fluid.t);
    holds.then(|| dielectric_constant(fluid.t, 1.0 / fluid.v))
}

pub fn ionization(fluid: &Fluid) -> Option<f64> {
    let rho = 1.0 / fluid.v;
    let in_range = IONIZATION_RANGE.contains(&fluid.t) && rho <= IONIZATION_MAX_DENSITY;
    (is_one_phase(fluid) && in_range).then(|| pkw(fluid.t, rho))
}

fn dielectric_constant(t: f64, rho: f64) -> f64 {
    let delta = rho / RHO_CRITICAL;
    let tau = T_CRITICAL / t;
    let sum: f64 = HARRIS_ALDER.iter().map(|&(i, j, n)| n * delta.powi(i) * tau.powf(j)).sum();
    let (n, t0, q) = SUPERCOOLED_TERM;
    let g = 1.0 + sum + n * delta * (t / t0 - 1.0).powf(q);
    let molecules = AVOGADRO * rho / KG_PER_MOL;
    let a = molecules * DIPOLE_MOMENT.powi(2) * g / (VACUUM_PERMITTIVITY * BOLTZMANN * t);
    let b = molecules * POLARIZABILITY / (3.0 * VACUUM_PERMITTIVITY);
    let root = (9.0 + 2.0 * a + 18.0 * b + a * a + 10.0 * a * b + 9.0 * b * b).sqrt();
    (1.0 + a + 5.0 * b + root) / (4.0 - 4.0 * b)
}

fn pkw(t: f64, rho: f64) -> f64 {
    // The release takes the density in g/cm³.
    let d = 1e-3 * rho;
    let z = d * (ALPHA[0] + ALPHA[1] / t + ALPHA[2] * d.powf(2.0 / 3.0) / (t * t)).exp();
    let solvation = (1.0 + z).log10() - z / (z + 1.0) * d * (BETA[0] + BETA[1] / t + BETA[2] * d);
    let ideal_gas = GAMMA[0] + (GAMMA[1] + (GAMMA[2] + GAMMA[3] / t) / t) / t;
    -2.0 * COORDINATION * solvation + ideal_gas + 2.0 * KG_PER_MOL.log10()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::iapws95::{Branch, State};
    use crate::testing::{assert_prints, column};

    /// The state at 240 K is supercooled liquid.
    #[test]
    fn permittivity_has_the_check_values() {
        let csv = include_str!("../../tests/data/dielectric-checks.csv");
        let [t, p, rho, epsilon] =
            ["T_K", "p_MPa", "rho_mol_dm3", "epsilon"].map(|name| column(csv, name));
        assert_eq!(t.len(), 10);
        for i in 0..t.len() {
            let state =
                State::on_branch(t[i].parse().unwrap(), p[i].parse().unwrap(), Branch::Liquid)
                    .unwrap();
            assert_prints(state.density() / MOLAR_MASS, &rho[i]);
            assert_prints(state.relative_permittivity().unwrap(), &epsilon[i]);
        }
    }

    #[test]
    fn ionization_has_the_check_values() {
        let csv = include_str!("../../tests/data/ionization-checks.csv");
        let [t, rho, expected] = ["T_K", "rho_kg_m3", "pKw"].map(|name| column(csv, name));
        assert_eq!(t.len(), 6);
        for i in 0..t.len() {
            assert_prints(pkw(t[i].parse().unwrap(), rho[i].parse().unwrap()), &expected[i]);
        }
    }
}
