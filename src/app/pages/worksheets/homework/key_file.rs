//! Each student's problems, and the file with their givens and answers.

use super::assignment::Task;
use super::class_list::ClassList;
use crate::app::pages::worksheets::exercise::Drawer;
use crate::app::pages::worksheets::exercise::answer_key::{AnswerKey, all_asked};
use crate::app::pages::worksheets::exercise::template::Pick;
use crate::app::text;
use crate::tables::writing::export::{Writer, header};
use crate::units::DecimalMark;

/// The fewest significant digits of an answer in the file.
const DIGITS: usize = 6;

/// A student's problem for each task.
pub type Problems = Vec<(Pick, AnswerKey)>;

/// Draws every student's problems, and hands them to `take` in the order of the list. It fails with the
/// first task that is impossible.
pub async fn draw_all(
    tasks: &[Task],
    names: &[String],
    mut take: impl FnMut(usize, Problems),
) -> Result<(), String> {
    let mut drawers = Vec::new();
    for task in tasks {
        drawers.push(Drawer::new(&task.template).await);
    }
    for (index, name) in names.iter().enumerate() {
        let mut problems = Vec::new();
        for (task, drawer) in tasks.iter().zip(&drawers) {
            let problem = drawer.draw(name).await;
            problems.push(
                problem.map_err(|why| format!("Problem {} is impossible. {why}", task.number))?,
            );
        }
        take(index, problems);
    }
    Ok(())
}

/// A column of numbers, with a cell for each student.
struct Column {
    title: String,
    cells: Vec<Option<f64>>,
    /// A given has none, and is written as it was typed.
    digits: Option<usize>,
}

fn columns(task: &Task, problems: &[&(Pick, AnswerKey)]) -> Vec<Column> {
    let mut columns = Vec::new();
    let mut add = |name: &str, unit, digits, cell: &dyn Fn(&Pick, &AnswerKey) -> Option<f64>| {
        let cells: Vec<_> = problems.iter().map(|(pick, key)| cell(pick, key)).collect();
        let title = header(&format!("Problem {} {}", task.number, text::plain(name)), unit);
        columns.extend(cells.iter().any(Option::is_some).then_some(Column {
            title,
            cells,
            digits,
        }));
    };
    let ranges = &task.template.ranges;
    for (place, ranged) in ranges.iter().enumerate() {
        add(&format!("given {}", ranged.name), ranged.unit().symbol, None, &|pick, _| {
            Some(ranged.range.number(pick[place]))
        });
    }
    for (name, given) in problems.iter().take(1).flat_map(|(_, key)| &key.givens) {
        if ranges.iter().all(|ranged| ranged.name != *name) {
            add(&format!("given {name}"), given.unit.symbol, None, &|_, _| Some(given.number));
        }
    }
    let asked_digits = problems.first().and_then(|(_, key)| key.grid.digits);
    let digits = Some(asked_digits.unwrap_or(DIGITS).max(task.template.notation.digits));
    for asked in all_asked(problems.iter().map(|problem| &problem.1)) {
        let (name, unit) = (&asked.name, asked.unit);
        add(name, unit.symbol, digits, &|_, key| Some(unit.express(key.find(name)?.value?)));
        add(&format!("{name} by the tables"), unit.symbol, digits, &|_, key| {
            Some(unit.express(key.find(name)?.by_tables?))
        });
    }
    columns
}

/// A row for each student, who has their problems at the same place in `drawn`.
pub fn csv(tasks: &[Task], class: &ClassList, drawn: &[Problems], mark: DecimalMark) -> String {
    let of_task = |(place, task)| {
        columns(task, &drawn.iter().map(|problems| &problems[place]).collect::<Vec<_>>())
    };
    let columns: Vec<Column> = tasks.iter().enumerate().flat_map(of_task).collect();
    let mut text = String::new();
    let mut writer = Writer::csv(&mut text, mark);
    writer.text("Student");
    class
        .titles
        .iter()
        .chain(columns.iter().map(|column| &column.title))
        .for_each(|title| writer.text(title));
    writer.end_row();
    for (row, student) in class.students.iter().enumerate() {
        [&student.name].into_iter().chain(&student.others).for_each(|cell| writer.text(cell));
        for column in &columns {
            match (column.cells[row], column.digits) {
                (Some(given), None) => writer.exact(given),
                (value, digits) => writer.number(value, digits.unwrap_or(DIGITS)),
            }
        }
        writer.end_row();
    }
    text
}
