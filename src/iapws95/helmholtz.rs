//! The one potential: φ = f/RT = φ° + φʳ, in δ = ρ/ρc and τ = Tc/T.

use super::R;
use super::coefficients::{
    CRITICAL, DISTANCE, EXPONENTIAL, GAUSSIAN, IDEAL, POLYNOMIAL, THETA, VIBRATIONS,
};
use super::sums::{Point, Sums};
use crate::fluid::series::Derivatives;
use crate::fluid::state::Fluid;
use crate::fluid::{KJ_PER_MJ, RHO_CRITICAL, T_CRITICAL, potential};

/// Below this exponent a bell-shaped term and its derivatives are lost in rounding.
const NEGLIGIBLE_BELL: f64 = -60.0;
/// Likewise for exp(−δᶜ), which has powers up to τ⁵⁰ to overcome.
const NEGLIGIBLE_DECAY: f64 = -120.0;

/// φ°, the ideal gas.
pub fn ideal(delta: f64, tau: f64) -> Derivatives {
    let [n1, n2, n3] = IDEAL;
    let f = delta.ln() + n1 + n2 * tau + n3 * tau.ln();
    let mut sums = Derivatives { f, x: 1.0, xx: -1.0, y: n2 * tau + n3, yy: -n3, xy: 0.0 };
    for &(n, gamma) in &VIBRATIONS {
        let energy = gamma * tau;
        let excited = (-energy).exp();
        let ratio = energy / (1.0 - excited);
        sums.f += n * (1.0 - excited).ln();
        sums.y += n * ratio * excited;
        sums.yy -= n * ratio * ratio * excited;
    }
    sums
}

/// φʳ, the departure from it.
pub fn residual(delta: f64, tau: f64) -> Sums {
    let point = Point::new(delta, tau);
    let mut sums = POLYNOMIAL(&point);
    let cube = delta * delta * delta;
    let powers = [1.0, delta, delta * delta, cube, cube * delta, cube * delta * delta, cube * cube];
    for &(c, terms) in &EXPONENTIAL {
        let f = -powers[c as usize];
        if f > NEGLIGIBLE_DECAY {
            let c = f64::from(c);
            let decay = Sums { f, d: c * f, dd: c * c * f, ddd: c * c * c * f, ..Sums::default() };
            sums.add_product(&terms(&point), &decay);
        }
    }
    for (shape, terms) in &GAUSSIAN {
        let exponent = bell(shape, &point);
        if exponent.f > NEGLIGIBLE_BELL {
            sums.add_product(&terms(&point), &exponent);
        }
    }
    add_critical_terms(&mut sums, &point);
    sums
}

/// −α(δ − ε)² − β(τ − γ)²
#[inline(always)]
fn bell(&[alpha, beta, gamma, epsilon]: &[f64; 4], &Point { delta, tau, .. }: &Point) -> Sums {
    let by_delta = -2.0 * alpha * delta;
    let by_tau = -2.0 * beta * tau;
    Sums {
        f: -alpha * (delta - epsilon) * (delta - epsilon) - beta * (tau - gamma) * (tau - gamma),
        d: by_delta * (delta - epsilon),
        dd: by_delta * (2.0 * delta - epsilon),
        ddd: by_delta * (4.0 * delta - epsilon),
        t: by_tau * (tau - gamma),
        tt: by_tau * (2.0 * tau - gamma),
        dt: 0.0,
    }
}

/// Terms 55 and 56, each as nδ·exp(b ln Δ + ln ψ).
fn add_critical_terms(sums: &mut Sums, point: &Point) {
    let mut shared = None;
    for &(n, b, c, d) in &CRITICAL {
        let psi = bell(&[c, d, 1.0, 1.0], point);
        if psi.f <= NEGLIGIBLE_BELL {
            continue;
        }
        // At the critical point Δ = 0, and the terms vanish with their first derivatives.
        let Some(log) = shared.get_or_insert_with(|| log_distance(point)) else { return };
        let exponent = Sums {
            f: psi.f + b * log.f,
            d: psi.d + b * log.d,
            dd: psi.dd + b * log.dd,
            ddd: psi.ddd + b * log.ddd,
            t: psi.t + b * log.t,
            tt: psi.tt + b * log.tt,
            dt: b * log.dt,
        };
        let f = n * point.delta;
        sums.add_product(&Sums { f, d: f, dd: f, ddd: f, ..Sums::default() }, &exponent);
    }
}

/// ln Δ. Unlike the release's forms, these do not divide by δ − 1. The third derivative is left
/// out, which only makes a search near the critical point take another step.
fn log_distance(&Point { delta, tau, .. }: &Point) -> Option<Sums> {
    let offset = delta - 1.0;
    // k·|δ − 1|ᵐ and its first two derivatives by δ. Both m are whole numbers of thirds, and one
    // cube root is much quicker than two general powers.
    let cube_root = offset.abs().cbrt();
    let power = |k: f64, m: f64| {
        let lowest = k * cube_root.powi((3.0 * (m - 2.0)).round() as i32);
        [lowest * offset * offset, m * lowest * offset, m * (m - 1.0) * lowest]
    };
    let [bend, theta_d, theta_dd] = power(THETA.0, 1.0 / THETA.1);
    let [rest, rest_d, rest_dd] = power(DISTANCE.0, 2.0 * DISTANCE.1);
    let theta = 1.0 - tau + bend;
    let distance = theta * theta + rest;
    if distance == 0.0 {
        return None;
    }
    let d = delta * (2.0 * theta * theta_d + rest_d) / distance;
    let dd = delta * delta * (2.0 * (theta_d * theta_d + theta * theta_dd) + rest_dd) / distance;
    let t = -2.0 * tau * theta / distance;
    Some(Sums {
        f: distance.ln(),
        d,
        dd: dd + d - d * d,
        ddd: 0.0,
        t,
        tt: 2.0 * tau * tau / distance + t - t * t,
        dt: -2.0 * delta * tau * theta_d / distance - d * t,
    })
}

/// One density on an isotherm, with what the searches need to know there.
#[derive(Clone, Copy)]
pub struct Trial {
    pub t: f64,
    pub delta: f64,
    residual: Sums,
}

impl Trial {
    pub fn new(t: f64, delta: f64) -> Self {
        Self { t, delta, residual: residual(delta, T_CRITICAL / t) }
    }

    /// p/(ρc·RT)
    pub fn pressure(&self) -> f64 {
        self.delta * (1.0 + self.residual.d)
    }

    /// Its derivative by δ.
    pub fn slope(&self) -> f64 {
        1.0 + self.residual.d + self.residual.dd
    }

    /// Its second derivative by δ.
    pub fn curvature(&self) -> f64 {
        (self.residual.dd + self.residual.ddd) / self.delta
    }

    /// g/RT, less a function of T alone.
    pub fn gibbs(&self) -> f64 {
        self.delta.ln() + self.residual.f + self.residual.d
    }

    /// The single phase of this density, stable or not.
    pub fn fluid(&self) -> Fluid {
        let ideal = ideal(self.delta, T_CRITICAL / self.t);
        let residual = self.residual.derivatives();
        let phi = Derivatives {
            f: ideal.f + residual.f,
            x: ideal.x + residual.x,
            xx: ideal.xx + residual.xx,
            y: ideal.y + residual.y,
            yy: ideal.yy + residual.yy,
            xy: residual.xy,
        };
        potential::from_helmholtz(R, self.t, self.delta * RHO_CRITICAL, phi)
    }
}

/// p/(ρc·RT), which is also the ideal gas's δ.
pub fn reduced_pressure(t: f64, p: f64) -> f64 {
    p * KJ_PER_MJ / (RHO_CRITICAL * R * t)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_prints, column};

    /// Table 6 of the release, and a state at which terms 52 to 56 count.
    #[test]
    fn both_parts_have_the_check_values() {
        for (csv, t, rho) in [
            (include_str!("../../tests/data/iapws95-table6.csv"), 500.0, 838.025),
            (include_str!("../../tests/data/iapws95-near-critical.csv"), 647.0, 358.0),
        ] {
            let (delta, tau) = (rho / RHO_CRITICAL, T_CRITICAL / t);
            for (name, phi) in
                [("ideal", ideal(delta, tau)), ("residual", residual(delta, tau).derivatives())]
            {
                let values = [
                    phi.f,
                    phi.x / delta,
                    phi.xx / (delta * delta),
                    phi.y / tau,
                    phi.yy / (tau * tau),
                    phi.xy / (delta * tau),
                ];
                let printed = column(csv, name);
                for (i, value) in values.into_iter().enumerate() {
                    assert_prints(value, &printed[i]);
                }
            }
        }
    }

    #[test]
    fn curvature_is_the_derivative_of_the_slope() {
        for (t, delta) in [(300.0, 3.1), (500.0, 0.02), (560.0, 2.3), (900.0, 1.0)] {
            let slope = |delta| Trial::new(t, delta).slope();
            let numerical = (slope(delta + 1e-6) - slope(delta - 1e-6)) / 2e-6;
            assert!((Trial::new(t, delta).curvature() / numerical - 1.0).abs() < 1e-6, "{t} K");
        }
    }
}
