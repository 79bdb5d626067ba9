//! What the source hands out with its exercise: the equation, its constants, the relations and the test values.

use super::equation::{Equation, equation};
use super::table;
use crate::app::document::Block;
use crate::app::document::table::{Cell, Table};
use crate::app::typeset;
use crate::fluid::series::PowerSeries;
use crate::if97::{R, State};
use crate::numerals::format;

const RELATIONS: [&str; 4] =
    ["v = ∂g/∂p", "u = g - T*(∂g/∂T) - p*(∂g/∂p)", "s = -(∂g/∂T)", "h = g - T*(∂g/∂T)"];
const NO_GIBBS: &str = "Here IF97 has an equation for the Helmholtz function instead. Take it from the standard, IAPWS R7-97(2012).";

/// With an equation for each region that a state is in.
pub fn all(states: &[State; 3]) -> Vec<Block> {
    let mut blocks = vec![Block::Heading("The relations".to_owned())];
    blocks.extend(RELATIONS.map(|relation| Block::Equation(typeset::equation(relation))));
    let regions = states.map(|state| state.region_of_equation());
    for (place, region) in regions
        .into_iter()
        .enumerate()
        .filter(|(place, region)| !regions[..*place].contains(region))
    {
        let numbers: Vec<String> = (place..regions.len())
            .filter(|&other| regions[other] == region)
            .map(|other| (other + 1).to_string())
            .collect();
        let noun = if numbers.len() == 1 { "state" } else { "states" };
        blocks.push(Block::Heading(format!(
            "The equation for {noun} {}: IF97’s region {}",
            format::listed(&numbers),
            region as u8
        )));
        blocks.extend(
            equation(region).map_or(vec![Block::Text(NO_GIBBS.to_owned())], |equation| {
                of_region(&equation, states)
            }),
        );
    }
    blocks
}

fn of_region(equation: &Equation, states: &[State]) -> Vec<Block> {
    let [p_ref, t_ref, r] =
        [equation.p_star, equation.t_star, R].map(|constant| format::short(constant, 9));
    let mut blocks = Vec::from(
        ["g = R*T*γ", equation.texts[0]].map(|text| Block::Equation(typeset::equation(text))),
    );
    blocks.push(Block::Text(format!(
        "Here ⟨π⟩ = ⟨p⟩/({p_ref} MPa), ⟨τ⟩ = ({t_ref} K)/⟨T⟩, and ⟨R⟩ = {r} kJ/(kg·K)."
    )));
    let tests = equation.tests.map(|(t, p)| (equation.state)(t, p));
    blocks.push(Block::Table(table("Test values, from the standard", &tests, false).into()));
    let is_test = |state: &State| equation.tests.contains(&(state.temperature(), state.pressure()));
    if states.iter().any(is_test) {
        let text = "As in the source, the task is to reproduce test values with your own calculation. The check counts the digits that agree.";
        blocks.push(Block::Text(text.to_owned()));
    }
    blocks.extend(
        equation.ideal.map(|series| {
            constants("The constants of the first sum", series, ["", "⟨J⟩°", "⟨n⟩°"])
        }),
    );
    blocks.push(constants("The constants", equation.series, ["⟨I⟩", "⟨J⟩", "⟨n⟩"]));
    blocks
}

/// A column without a title is left out.
fn constants(caption: &str, series: &PowerSeries, titles: [&str; 3]) -> Block {
    let skipped = titles.iter().take_while(|title| title.is_empty()).count();
    let columns: Vec<_> =
        ["⟨i⟩"].iter().chain(&titles[skipped..]).map(|&title| (title, "")).collect();
    let mut table = Table::new(caption, &columns).exportable();
    for (number, &(i, j, n)) in (1..).zip(series.terms) {
        let values = [f64::from(number)]
            .into_iter()
            .chain([f64::from(i), f64::from(j), n].into_iter().skip(skipped));
        table.rows.push(values.map(|value| Cell::figures(format::short(value, 14))).collect());
    }
    Block::Table(table.into())
}
