use super::figure::{Axis, Figure};
use super::slides::{Slide, gist, slides};
use super::table::{Cell, Column, Table};
use super::{Block, Content, Headline, Step};
use crate::app::link::Params;
use crate::units::notation::Notation;

fn content() -> Content {
    Content::new("", &Params::default(), Notation::default())
}

fn figure(id: &str) -> Figure {
    Figure::new(id, "", Axis::percent_error(), Axis::percent_error())
}

/// Each cell names its row and its column, in ten characters.
fn table(rows: usize, columns: usize) -> Table {
    let cell = |row, column| Cell::figures(format!("{row:05}{column:05}"));
    Table {
        caption: "Numbers".to_owned(),
        columns: vec![Column::new("h", "kJ/kg"); columns],
        rows: (0..rows).map(|row| (0..columns).map(|column| cell(row, column)).collect()).collect(),
        ..Table::default()
    }
}

fn ids(slides: &[Slide]) -> Vec<&str> {
    slides.iter().map(|slide| slide.id.as_str()).collect()
}

fn tables_of(table: Table) -> Vec<Table> {
    let mut content = content();
    content.table(table);
    let only = |slide: Slide| match slide.blocks.as_slice() {
        [Block::Table(table)] => Table::clone(table),
        blocks => panic!("{blocks:?}"),
    };
    slides(&content.document).into_iter().map(only).collect()
}

#[test]
fn a_problem_comes_first_and_its_answer_last() {
    let mut content = content();
    content.document.task = "Find h.".to_owned();
    content.push_answer(Block::Headline(Headline::saying("42")));
    content.table(table(2, 3));
    content.heading("Step by step");
    content.extend(vec![Block::Step(Box::<Step>::default()); 4]);
    content.figure(figure("Ts"));
    content.footnote("Assumptions: none.");
    let slides = slides(&content.document);
    let order = ["problem", "Ts", "table-1", "step-1", "step-2", "step-3", "step-4", "answer"];
    assert_eq!(ids(&slides), order);
    assert_eq!(slides[0].blocks, [Block::Text("Assumptions: none.".to_owned())]);
    let steps = slides[3..7].iter().map(|slide| (slide.blocks.len(), slide.waiting));
    assert_eq!(Vec::from_iter(steps), [(3, 2), (3, 1), (3, 0), (1, 0)]);
    assert_eq!(slides[gist(&slides)].task, "Find h.");
}

#[test]
fn any_other_page_keeps_its_order_with_one_figure_or_table_to_a_slide() {
    let mut content = content();
    content.text("A line.");
    content.table(table(1, 2));
    content.table(table(1, 2));
    content.figure(figure("values"));
    content.figure(figure("errors"));
    content.heading("Only for the mouse");
    content.push(Block::Python("pass".to_owned()));
    let slides = slides(&content.document);
    assert_eq!(ids(&slides), ["table-1", "table-2", "values", "errors"]);
    assert_eq!((slides[0].blocks.len(), gist(&slides)), (2, 2));
}

#[test]
fn the_parts_of_a_table_have_every_cell_once_beside_its_first_column() {
    for (rows, columns, count) in [(1, 1, 1), (13, 7, 1), (14, 7, 2), (13, 8, 2), (38, 14, 9)] {
        let whole = table(rows, columns);
        let parts = tables_of(whole.clone());
        assert_eq!(parts.len(), count, "{rows} by {columns}");
        let mut seen = Vec::new();
        for row in parts.iter().flat_map(|part| &part.rows) {
            assert!(row.iter().all(|cell| cell.text[..5] == row[0].text[..5]));
            seen.extend(row[1..].iter().map(|cell| &cell.text));
        }
        seen.sort();
        let all = whole.rows.iter().flat_map(|row| &row[1..]).map(|cell| &cell.text);
        assert_eq!(seen, Vec::from_iter(all));
    }
}

#[test]
fn columns_under_one_title_stay_together() {
    let mut whole = table(3, 13);
    for (index, column) in whole.columns.iter_mut().enumerate().skip(1) {
        column.group = format!("Pressure {}", (index - 1) / 4);
    }
    let parts = tables_of(whole);
    assert_eq!(parts[2].groups(), [(String::new(), 1), ("Pressure 2".to_owned(), 4)]);
    assert_eq!(parts[2].caption, "Numbers, part 3 of 3");
}

#[test]
fn an_empty_page_has_one_empty_slide() {
    let mut content = content();
    content.table(table(0, 0));
    assert_eq!(slides(&content.document), [Slide::default()]);
}
