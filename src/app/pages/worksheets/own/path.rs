//! The path between a problem's states on the diagram.

use crate::app::pages::worksheets::prelude::{Leg, Point, Role};
use crate::equations::Solution;
use crate::equations::names::{StateId, StateKind};
use crate::equations::reading::script::Join;
use crate::if97::State;
use crate::processes::paths::shared_property;
use crate::units::Property::{Enthalpy, Entropy, Quality, Volume};

/// Those of the line `join`, or else the usual ones between the states that IF97 covers.
pub fn legs(solution: Solution) -> Vec<Leg> {
    let fixed = || solution.branch.states.iter().filter(|fixed| fixed.id != StateId::SURROUNDINGS);
    let states: Vec<(StateId, State)> =
        fixed().filter_map(|fixed| Some((fixed.id, fixed.state.of_if97()?))).collect();
    let point = |id| Some(Point { id, state: fixed().find(|fixed| fixed.id == id)?.state.clone() });
    let leg = |(from, to): Join| {
        let is_ideal = [from.kind, to.kind].contains(&StateKind::Ideal);
        let (from, to) = (point(from)?, point(to)?);
        let by = match from.state.of_if97().zip(to.state.of_if97()) {
            Some((from, to)) => shared_property(&from, &to).unwrap_or(Entropy),
            None if (from.value(Volume) / to.value(Volume) - 1.0).abs() < 1e-9 => Volume,
            None => Enthalpy,
        };
        Some(Leg::new(if is_ideal { Role::Ideal } else { Role::Real }, &from, &to, by))
    };
    solution
        .problem
        .joins
        .clone()
        .unwrap_or_else(|| usual_joins(&states))
        .into_iter()
        .filter_map(leg)
        .collect()
}

/// An ideal state and its real one are joined to the state that the first has its entropy from. Any other state is
/// joined to the one before it if the two share a property, and so is the first to the last.
fn usual_joins(states: &[(StateId, State)]) -> Vec<Join> {
    let (ideal, real): (Vec<_>, Vec<_>) =
        states.iter().partition(|entry| entry.0.kind == StateKind::Ideal);
    let shares =
        |a: &State, b: &State| shared_property(a, b).is_some_and(|property| property != Quality);
    let mut joins = Vec::new();
    for (id, state) in ideal {
        let is_inlet = |inlet: &&(StateId, State)| {
            inlet.0.number != id.number && (inlet.1.entropy() - state.entropy()).abs() < 1e-6
        };
        if let Some(&(inlet, _)) =
            real.iter().filter(is_inlet).min_by_key(|inlet| inlet.0.number.abs_diff(id.number))
        {
            joins.extend([(inlet, id), (inlet, StateId::real(id.number))]);
        }
    }
    let closing = real.last().zip(real.first()).filter(|_| real.len() > 2);
    for (from, to) in real.iter().zip(real.iter().skip(1)).chain(closing) {
        let is_reached = joins.iter().any(|join: &Join| join.1 == to.0);
        if !is_reached && (real.len() == 2 || shares(&from.1, &to.1)) {
            joins.push((from.0, to.0));
        }
    }
    joins
}
