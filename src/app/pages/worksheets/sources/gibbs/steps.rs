//! One state by hand: the sums of the equation, and the properties that follow from them.

use super::DIGITS;
use super::equation::Equation;
use crate::app::document::Block;
use crate::app::document::table::{Cell, Table};
use crate::app::pages::worksheets::prelude::{SheetPage, Working};
use crate::fluid::series::PowerSeries;
use crate::if97::{R, State};
use crate::numerals::format;
use crate::units::Property::{Enthalpy, Entropy, InternalEnergy, Volume};
use crate::units::unit::{KELVIN, KELVIN_STEP, KJ_PER_KG, KJ_PER_KG_K, MPA, NONE};

/// Tabulates a series term by term. Returns the sums for γ and for its derivatives by π and τ.
fn terms(
    page: &mut SheetPage,
    caption: &str,
    series: &PowerSeries,
    (x, dx): (f64, f64),
    y: f64,
) -> [f64; 3] {
    let columns = ["⟨i⟩", "⟨I⟩", "⟨J⟩", "⟨n⟩", "Term of ⟨γ⟩", "Term of ⟨γ_π⟩", "Term of ⟨γ_τ⟩"]
        .map(|title| (title, ""));
    let mut table =
        Table::new(&format!("The {} {caption}", series.terms.len()), &columns).exportable();
    let mut sums = [0.0; 3];
    for (number, &(i, j, n)) in (1..).zip(series.terms) {
        let term = n * x.powi(i) * y.powi(j);
        let parts = [term, term * f64::from(i) * dx / x, term * f64::from(j) / y];
        sums = std::array::from_fn(|k| sums[k] + parts[k]);
        let given = [f64::from(number), f64::from(i), f64::from(j), n]
            .map(|value| Cell::figures(format::short(value, 14)));
        table.rows.push(
            given.into_iter().chain(parts.map(|part| Cell::number(part, NONE, DIGITS))).collect(),
        );
    }
    let label = std::iter::once(Cell::words("Sum")).chain(std::iter::repeat_n(Cell::words(""), 3));
    table.rows.push(
        label.chain(sums.map(|sum| Cell::number(sum, NONE, DIGITS).highlighted(true))).collect(),
    );
    page.push(Block::Table(table.into()));
    sums
}

pub fn derive(equation: &Equation, state: &State, page: &mut SheetPage) -> Option<()> {
    page.digits = DIGITS;
    let working = page.working();
    working.set_each(&[("T", state.temperature()), ("T_ref", equation.t_star)], KELVIN);
    working.set_each(&[("p", state.pressure()), ("p_ref", equation.p_star)], MPA);
    working.set("R", R, KJ_PER_KG_K);
    let pi = working.step("Reduced pressure", "π = p/p_ref", NONE)?;
    let tau = working.step("Inverse reduced temperature", "τ = T_ref/T", NONE)?;
    let ideal =
        equation.ideal.map(|series| terms(page, "ideal-gas terms", series, (1.0, 0.0), tau));
    let caption = if ideal.is_some() { "residual terms" } else { "terms" };
    let x = (equation.x.0 + equation.x.1 * pi, equation.x.1);
    let sums = terms(page, caption, equation.series, x, tau - equation.shift);
    let titles = ["Gibbs energy over ⟨RT⟩", "Its derivative by ⟨π⟩", "Its derivative by ⟨τ⟩"];
    for k in 0..3 {
        page.working()
            .set_each(&[("S", sums[k]), ("S_0", ideal.map_or(0.0, |ideal| ideal[k]))], NONE);
        let computed =
            if ideal.is_some() { ["LN(π) + S_0 + S", "1/π + S", "S_0 + S"][k] } else { "S" };
        page.working().step_showing(titles[k], equation.texts[k], computed, NONE)?;
    }
    page.working().step("Gibbs energy", "g = R*T*γ", KJ_PER_KG)?;
    page.heading("The properties, each with a finite-difference check");
    properties(equation, state, page.working())
}

fn properties(equation: &Equation, state: &State, working: &mut Working) -> Option<()> {
    let (t, p) = (state.temperature(), state.pressure());
    // Small enough for the curvature not to show, large enough for rounding not to.
    let dp = if equation.ideal.is_some() { 1e-5 * p } else { 1e-3 };
    let dt = 1e-3;
    let g = |t, p| (equation.state)(t, p).gibbs_energy();
    let changes = [("Δg_p", g(t, p + dp) - g(t, p - dp)), ("Δg_T", g(t + dt, p) - g(t - dt, p))];
    working.set_each(&changes, KJ_PER_KG);
    working.set("Δp", 2.0 * dp, MPA);
    working.set("ΔT", 2.0 * dt, KELVIN_STEP);
    for (property, formula, check) in [
        (Volume, "v = ∂g/∂p = R*T*π*γ_π/p", "v_check = Δg_p/Δp"),
        (
            InternalEnergy,
            "u = g - T*(∂g/∂T) - p*(∂g/∂p) = R*T*(τ*γ_τ - π*γ_π)",
            "u_check = g - T*(Δg_T/ΔT) - p*(Δg_p/Δp)",
        ),
        (Entropy, "s = -(∂g/∂T) = R*(τ*γ_τ - γ)", "s_check = -(Δg_T/ΔT)"),
        (Enthalpy, "h = g - T*(∂g/∂T) = R*T*τ*γ_τ", "h_check = g - T*(Δg_T/ΔT)"),
    ] {
        let unit = property.dimension().usual_unit();
        working.step(&property.title(), formula, unit)?;
        working.step("Check, by central differences of ⟨g⟩", check, unit)?;
    }
    Some(())
}
