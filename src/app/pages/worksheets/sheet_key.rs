//! From a sheet's link to the key of its problem.

use super::content::solved;
use super::exercise::answer_key::{AnswerKey, Detail};
use super::page::question::SOLVED;
use super::page::unknown::Problem;
use super::prelude::Worksheet;
use crate::app::link::Params;
use crate::app::link::answers::{self, ASK};
use crate::app::link::unknown::{self, EQUALS, GOAL};
use crate::app::notation::in_full;
use crate::numerics::roots;
use crate::units::notation::Notation;

/// The key of a link that has no range, or why its problem is impossible.
pub fn answer_key(
    worksheet: &Worksheet,
    link: &Params,
    notation: Notation,
    detail: Detail,
) -> Result<AnswerKey, String> {
    // With the answers hidden nothing is typeset or drawn.
    let (problem, page) =
        solved(worksheet, &link.clone().with(answers::KEY, ASK), notation, detail);
    if let Some(why) = page.fault(&problem) {
        return Err(why);
    }
    let mut key = page.answer_key(&problem);
    if detail == Detail::Whole {
        page.complete(&mut key);
        let by_tables = unknown_by_tables(worksheet, link, notation, &problem);
        key.values
            .iter_mut()
            .filter(|value| value.name == SOLVED)
            .for_each(|solved| solved.by_tables = by_tables);
    }
    Ok(key)
}

/// The value of the unknown at which the tables give the known result.
fn unknown_by_tables(
    worksheet: &Worksheet,
    link: &Params,
    notation: Notation,
    problem: &Problem,
) -> Option<f64> {
    let (input, form) = (problem.unknown.as_ref()?, &problem.form.plain);
    let (goal, wanted) = (&form.find(GOAL)?.value, form.find(EQUALS)?.typed.first()?.base());
    let miss = |value| {
        let mut link = link.clone().with(&input.key, &in_full(value, input.dimension.usual_unit()));
        unknown::stop_solving(&mut link);
        Some(
            answer_key(worksheet, &link, notation, Detail::Whole).ok()?.find(goal)?.by_tables?
                - wanted,
        )
    };
    roots::near(&miss, problem.found?)
}
