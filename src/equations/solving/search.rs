//! Finds the values of a plan's tried unknowns, with no guess from the user.

use super::evaluation::Miss;
use super::tearing::{Condition, Plan};
use super::trials::{Pick, Trial, Trials};
use crate::equations::reading::problem::{Problem, Variable};
use crate::numerics::goal::{Outcome, seek};
use crate::numerics::sampling::{log_steps, steps};
use crate::numerics::scan::Reading;
use crate::processes::unknown::trial_values;
use crate::units::Property;
use crate::units::dimension::Dimension;
use crate::water::Standards;
use std::cell::Cell;

/// So many plans for one block are tried, before it is said to have no solution.
const MOST_PLANS: usize = 3;
/// A relative miss below this is rounding.
pub const NOISE: f64 = 1e-11;

pub struct Root {
    /// Those of the plan's tried variables, in coherent SI.
    pub values: Vec<f64>,
    pub pick: Pick,
}

/// How sure it is that there are no further solutions.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Completeness {
    Searched,
    MayHaveMore,
    /// Every value between two of the roots is one too.
    Span,
}

pub enum Finding {
    Roots(Vec<Root>, Completeness),
    /// This condition holds whatever is tried, so it only repeats the others.
    Repeats(Condition),
    /// There are endless solutions, though no one condition repeats the others.
    #[cfg(feature = "fit")]
    Endless,
    /// With the goal, and the least and the greatest value that the other side reaches, if one side is constant.
    Nothing(Option<[f64; 3]>),
    #[cfg(not(feature = "fit"))]
    NeedsFit,
}

/// Searches by one plan after another: first among the usual values and IF97's states, and only then among
/// negative sizes, ice and the like. Gives the finding with the plan that led to it.
pub async fn search<'a>(
    problem: &Problem,
    plans: &'a [Plan],
    values: &[f64],
) -> Option<(&'a Plan, Finding)> {
    let mut first = None;
    for standards in [Standards::OnlyIf97, Standards::All] {
        for plan in plans.iter().take(MOST_PLANS) {
            let trials = Trials {
                problem,
                plan,
                values,
                standards,
                pick: Pick::First,
                has_had_choice: Cell::new(false),
            };
            match with_each_pick(trials).await {
                nothing @ Finding::Nothing(_) => _ = first.get_or_insert((plan, nothing)),
                found => return Some((plan, found)),
            }
        }
    }
    first
}

async fn with_each_pick(trials: Trials<'_>) -> Finding {
    let finding = by_plan(&trials).await;
    if !trials.has_had_choice.get() {
        return finding;
    }
    match (finding, by_plan(&Trials { pick: Pick::Last, ..trials }).await) {
        (Finding::Roots(mut roots, sureness), Finding::Roots(more, _)) => {
            roots.extend(more);
            Finding::Roots(roots, sureness)
        }
        (Finding::Nothing(_), Finding::Roots(roots, _)) => {
            Finding::Roots(roots, Completeness::MayHaveMore)
        }
        (finding, _) => finding,
    }
}

async fn by_plan(trials: &Trials<'_>) -> Finding {
    match trials.plan.tried[..] {
        [only] => for_one(trials, &trials.problem.variables[only]).await,
        #[cfg(feature = "fit")]
        _ => super::starts::for_several(trials).await,
        #[cfg(not(feature = "fit"))]
        _ => Finding::NeedsFit,
    }
}

/// Rising values in base units, between which a variable is sought.
fn places(variable: &Variable, trials: &Trials) -> Vec<f64> {
    let is_wide = trials.standards == Standards::All;
    let mut places = match (variable.name.property(), variable.dimension()) {
        (Some(Property::Enthalpy | Property::InternalEnergy), _) => {
            let coldest = if is_wide { -700.0 } else { -100.0 };
            steps((coldest, 4200.0), 43).chain(steps((4600.0, 7400.0), 7)).collect()
        }
        (Some(property), _) => return trial_values(property.dimension()),
        (None, Dimension::Fraction) => trial_values(Dimension::Number),
        (None, Dimension::Temperature) => {
            [Dimension::Temperature, Dimension::TemperatureDifference].map(trial_values).concat()
        }
        (None, dimension) => trial_values(dimension),
    };
    if variable.name.state().is_none() {
        let is_signed = is_wide || !variable.is_positive();
        // Without states, a trial costs next to nothing.
        if trials.plan.count_of_states() == 0 {
            places.extend(log_steps((1e-2, 1e4), 360).flat_map(|place| [place, -place]));
        }
        let opposite: Vec<f64> = places.iter().map(|place| -place).collect();
        places.extend(opposite.into_iter().filter(|_| is_wide).chain([0.0]));
        places.retain(|&place| is_signed || place > 0.0);
    }
    places.sort_unstable_by(f64::total_cmp);
    places.dedup_by(|a, b| (*a - *b).abs() <= 1e-9 * b.abs());
    places
}

async fn for_one(trials: &Trials<'_>, variable: &Variable) -> Finding {
    let size = variable.dimension().base_size();
    let places = places(variable, trials);
    let (goal, outcome, is_monotone) = trials
        .run(|trial| {
            let at = |place: f64| {
                let Trial { misses, traits } = trial(&[place * size]);
                (misses.and_then(|misses| misses.first().copied()), traits)
            };
            let misses: Vec<Miss> = places.iter().filter_map(|&place| at(place).0).collect();
            let goal = Goal::among(&misses);
            let reading = |place| {
                let (miss, traits) = at(place);
                Reading::new(miss.map(|miss| goal.reached_by(miss)), traits)
            };
            let mut outcome = seek(&reading, &places, goal.value());
            if let Outcome::Solutions(solutions) = &mut outcome {
                solutions
                    .retain(|solution| is_approached(solution.input, goal, &|place| at(place).0));
            }
            (goal, outcome, is_monotone(&misses))
        })
        .await;
    let reach = |low, high| {
        Finding::Nothing(matches!(goal, Goal::Side { .. }).then_some([goal.value(), low, high]))
    };
    match outcome {
        Outcome::Solutions(solutions) if solutions.is_empty() => Finding::Nothing(None),
        Outcome::Solutions(solutions) => {
            let sureness = match () {
                () if solutions.iter().any(|solution| solution.ends_span) => Completeness::Span,
                () if trials.has_had_choice.get() => Completeness::MayHaveMore,
                // Only a state's property has a range that a scan can cover closely.
                () if variable.name.state().is_none() && !is_monotone => Completeness::MayHaveMore,
                () => Completeness::Searched,
            };
            let roots = solutions
                .iter()
                .map(|solution| Root { values: vec![solution.input * size], pick: trials.pick });
            Finding::Roots(roots.collect(), sureness)
        }
        Outcome::Independent(value) if (value - goal.value()).abs() <= 1e-7 * value.abs() => trials
            .plan
            .conditions()
            .first()
            .map_or(Finding::Nothing(None), |&condition| Finding::Repeats(condition)),
        Outcome::Independent(value) => reach(value, value),
        Outcome::Missed([least, greatest]) => reach(least.1, greatest.1),
        Outcome::Undefined => Finding::Nothing(None),
    }
}

/// Whether the two sides of an equation draw together towards a root. They do not where it holds only through
/// rounding: at a 0/0, or where huge terms drown a gap that is still there.
fn is_approached(root: f64, goal: Goal, miss_at: &dyn Fn(f64) -> Option<Miss>) -> bool {
    let from = |side: f64| {
        let gap = |share: f64| {
            miss_at(root + side * share * (root.abs() + 1e-3))
                .map(|miss| (miss.sides[0] - miss.sides[1]).abs())
        };
        let (near, middle) = (gap(1e-6)?, gap(1e-4)?);
        let far = gap(1e-2).unwrap_or(1e2 * middle);
        // A goal that is a peak's value, rounded, is missed by that rounding.
        let is_rounded = near <= 1e-5 * goal.value().abs() && 2.0 * near < far;
        Some(is_rounded || 3.0 * near <= middle && 3.0 * middle <= far && 1e2 * near < far)
    };
    let sides = [-1.0, 1.0].map(from);
    sides.contains(&Some(true)) || !sides.contains(&Some(false))
}

/// Whether the gap between the two sides changes only one way.
fn is_monotone(misses: &[Miss]) -> bool {
    let gaps: Vec<f64> = misses.iter().map(|miss| miss.sides[0] - miss.sides[1]).collect();
    let moves =
        |way: f64| gaps.windows(2).any(|pair| way * (pair[1] - pair[0]) > 1e-6 * pair[0].abs());
    !(moves(1.0) && moves(-1.0))
}

/// What a search for one unknown aims at.
#[derive(Clone, Copy)]
enum Goal {
    /// The side with this index must reach the value that the other always has.
    Side { index: usize, value: f64 },
    /// Both sides change, and their relative difference must vanish.
    Balance,
}

impl Goal {
    fn among(misses: &[Miss]) -> Self {
        let constant = |index: usize| {
            let value = misses.first()?.sides[1 - index];
            let is_constant =
                misses.len() > 1 && misses.iter().all(|miss| miss.sides[1 - index] == value);
            (is_constant && value != 0.0).then_some(Self::Side { index, value })
        };
        constant(0).or(constant(1)).unwrap_or(Self::Balance)
    }

    fn value(self) -> f64 {
        if let Self::Side { value, .. } = self { value } else { 0.0 }
    }

    fn reached_by(self, miss: Miss) -> f64 {
        match self {
            Self::Side { index, .. } => miss.sides[index],
            Self::Balance if miss.relative().abs() < NOISE => 0.0,
            Self::Balance => miss.relative(),
        }
    }
}
