//! The answer that stands above a problem in words, as a worksheet's does.

use super::expression::{named_number, split_name};
use super::solution::{Solution, SolvedLine};
use crate::app::document::table::Cell;
use crate::app::document::{Block, Headline};
use crate::app::link::state_list::StateList;

/// A problem seldom asks for more, and its working ends with what it asks for.
const MOST_RESULTS: usize = 3;

/// The last of the lines that have a name and a formula.
pub fn last_results(list: &StateList, solution: &Solution) -> Option<Block> {
    let result = |(line, solved): (&String, &SolvedLine)| {
        let name = split_name(line).0.filter(|_| named_number(line).is_none())?;
        let answer = solved.as_ref().ok()?.as_ref()?;
        // The line itself has the markup.
        Some((name.to_owned(), Cell { datum: None, ..answer.cell.clone() }, answer.unit.symbol))
    };
    let mut values: Vec<_> = list.lines.iter().zip(&solution.lines).filter_map(result).collect();
    values.drain(..values.len().saturating_sub(MOST_RESULTS));
    (!values.is_empty()).then(|| Block::Headline(Headline { values, remark: String::new() }))
}
