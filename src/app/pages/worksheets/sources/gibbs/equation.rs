//! IF97's equations for the Gibbs energy, as the exercise works them.

use crate::fluid::series::PowerSeries;
use crate::if97::{Region, State, region1, region2, region5};

/// A Gibbs equation: its reducing values, and its sums as tables and as text.
pub struct Equation {
    pub p_star: f64,
    pub t_star: f64,
    pub state: fn(f64, f64) -> State,
    pub series: &'static PowerSeries,
    /// The series runs in `x.0 + x.1·π` and in `τ − shift`.
    pub x: (f64, f64),
    pub shift: f64,
    pub ideal: Option<&'static PowerSeries>,
    /// γ, and its derivatives by π and by τ.
    pub texts: [&'static str; 3],
    /// The T and p at which the standard gives values to check a program by.
    pub tests: [(f64, f64); 3],
}

pub fn equation(region: Region) -> Option<Equation> {
    let vapour = Equation {
        p_star: 1.0,
        t_star: region2::T_STAR,
        state: region2::state,
        series: &region2::RESIDUAL,
        x: (0.0, 1.0),
        shift: region2::TAU_SHIFT,
        ideal: Some(&region2::IDEAL),
        texts: [
            "γ = LN(π) + SUM(n°*τ^J°) + SUM(n*π^I*(τ - 0.5)^J)",
            "γ_π = 1/π + SUM(n*I*π^(I - 1)*(τ - 0.5)^J)",
            "γ_τ = SUM(n°*J°*τ^(J° - 1)) + SUM(n*π^I*J*(τ - 0.5)^(J - 1))",
        ],
        tests: [(300.0, 0.0035), (700.0, 0.0035), (700.0, 30.0)],
    };
    match region {
        Region::One => Some(Equation {
            p_star: region1::P_STAR,
            t_star: region1::T_STAR,
            state: region1::state,
            series: &region1::GIBBS,
            x: (region1::PI_SHIFT, -1.0),
            shift: region1::TAU_SHIFT,
            ideal: None,
            texts: [
                "γ = SUM(n*(7.1 - π)^I*(τ - 1.222)^J)",
                "γ_π = -SUM(n*I*(7.1 - π)^(I - 1)*(τ - 1.222)^J)",
                "γ_τ = SUM(n*(7.1 - π)^I*J*(τ - 1.222)^(J - 1))",
            ],
            tests: [(300.0, 3.0), (300.0, 80.0), (500.0, 3.0)],
        }),
        Region::Two => Some(vapour),
        Region::Five => Some(Equation {
            t_star: region5::T_STAR,
            state: region5::state,
            series: &region5::RESIDUAL,
            shift: 0.0,
            ideal: Some(&region5::IDEAL),
            texts: [
                "γ = LN(π) + SUM(n°*τ^J°) + SUM(n*π^I*τ^J)",
                "γ_π = 1/π + SUM(n*I*π^(I - 1)*τ^J)",
                "γ_τ = SUM(n°*J°*τ^(J° - 1)) + SUM(n*π^I*J*τ^(J - 1))",
            ],
            tests: [(1500.0, 0.5), (1500.0, 30.0), (2000.0, 30.0)],
            ..vapour
        }),
        Region::Three | Region::Four => None,
    }
}
