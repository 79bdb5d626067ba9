//! What the projector adds to the page, since it hides the fields and the lines of results.

use super::solution::{Solution, SolvedLine};
use super::typing;
use crate::app::document::table::{Cell, Table};
use crate::app::document::{Block, Document};
use crate::app::form::state_form::StateForm;
use crate::app::link::state_list::StateList;
use crate::app::text;

pub fn projected(
    mut document: Document,
    given: &StateForm,
    list: &StateList,
    solution: &Solution,
) -> Document {
    let mut table =
        Table::new("Values and formulas", &[("Formula", ""), ("Value", ""), ("Unit", "")]);
    table.mixes_quantities = true;
    let row = |(index, line)| row(&typing::shown_line(list, index), line);
    table.rows.extend(solution.lines.iter().enumerate().filter_map(row));
    if !table.rows.is_empty() {
        let remark = |(index, line): (usize, &String)| {
            Some(Block::Note(line.clone(), solution.how_counted(index, line)?.message))
        };
        let remarks = list.lines.iter().enumerate().filter_map(remark);
        for block in remarks.chain([Block::Table(table.into())]) {
            document.blocks.insert(document.answer_blocks, block);
            document.answer_blocks += 1;
        }
    }
    // The arrow keys move the current state, so its values stand above the diagram.
    let diagram = document.blocks.iter().position(|block| matches!(block, Block::Figure(_)));
    if let Some(place) = diagram.filter(|_| document.task.is_empty()) {
        document.blocks.insert(place, current_state(given));
    }
    document
}

fn row(typed: &str, line: &SolvedLine) -> Option<Vec<Cell>> {
    let (value, unit) = match line {
        Ok(answer) => answer.as_ref().map(|answer| (answer.cell.clone(), answer.unit.symbol))?,
        Err(_) => (Cell::missing(), ""),
    };
    Some(vec![Cell::verbatim(typed), value, Cell::words(unit)])
}

fn current_state(given: &StateForm) -> Block {
    let Some(state) = given.current() else {
        let at_field = given.inputs.iter().find_map(|input| Some(&input.error.as_ref()?.message));
        return Block::Refusal(at_field.or(given.refusal.as_ref()).cloned().unwrap_or_default());
    };
    let (first, second) = given.pair();
    let value = |property| {
        let value = given.prose.phrase(property, state.get(property)?);
        Some(format!("{} = {value}", text::symbol(property)))
    };
    let values: Vec<String> = [first, second].into_iter().filter_map(value).collect();
    Block::Text(format!("The current state is at {}.", values.join(" and ")))
}
