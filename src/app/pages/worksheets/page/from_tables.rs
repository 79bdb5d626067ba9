//! "As from the tables": the answers that a careful student gets, with each look-up and each step.

use super::{SheetPage, short_formula, steps};
use crate::app::document::Block;
use crate::app::document::table::Cell;
use crate::app::pages::worksheets::sheet::by_hand::{ByHand, Move, TableReading, Way};
use crate::app::pages::worksheets::sheet::point::symbol_of;
use crate::app::pages::worksheets::sheet::results::Answer;
use crate::app::pages::worksheets::sheet::working::Working;
use crate::app::reports::look_up::{self, OTHER_BOOKS};
use crate::booklet::look_up::Question;
use crate::booklet::{Booklet, TABLES};
use crate::units::Property::{Enthalpy, Pressure, Volume};
use crate::units::dimension::Dimension;

pub const TITLE: &str = "As from the tables";

/// An answer that is off by more than this share gets a caution.
const FAR_OFF: f64 = 0.03;

pub fn report(page: &mut SheetPage, booklet: &Booklet) {
    let mut by_hand = ByHand::new(&page.results.working, booklet);
    let answers: Vec<(&Answer, f64)> = page
        .sought()
        .filter_map(|answer| Some((answer, page.by_tables(answer, &mut by_hand)?)))
        .collect();
    let table = short_formula::beside_if97(page, (TITLE, "Tables", TABLES), &answers);
    let is_answer = |key: &str| answers.iter().any(|(answer, _)| answer.key == key);
    let mut blocks = vec![
        Block::Heading(TITLE.to_owned()),
        Block::Text(format!(
            "The steps are taken again, with each value looked up as in a book. {OTHER_BOOKS}"
        )),
    ];
    if !page.content.form.found.is_empty() {
        let text = "It keeps the value that was found with IF97. The tables only check the steps from there.";
        blocks.push(Block::Note("The unknown is not sought again".to_owned(), text.to_owned()));
    }
    let mut unseen = Vec::new();
    for made in &by_hand.moves {
        match made {
            Move::Step(step) => {
                blocks.push(steps::block(step, TABLES, page.digits, page.notation()))
            }
            Move::Read(read) => {
                blocks.push(reading(read, booklet, page));
                let key = read.point.key(read.property);
                let cell = Cell::figures(page.notation().number(read.property, read.value));
                unseen.extend((!is_answer(&key)).then(|| cell.tagged(TABLES, &key, read.value)));
            }
        }
    }
    blocks.push(Block::Unseen(unseen));
    let is_far_off = |&(answer, value): &(&Answer, f64)| {
        answer.value.is_some_and(|exact| (value - exact).abs() > FAR_OFF * exact.abs())
    };
    let caution = answers.iter().any(is_far_off).then(|| {
        let text =
            "Their entries lie too far apart, or the answer is a small difference of rough values.";
        Block::Note("The tables are far off here".to_owned(), text.to_owned())
    });
    page.content
        .document
        .answer
        .splice(0..0, [Block::Table(table.into())].into_iter().chain(caution));
    page.content.extend(blocks);
}

/// A value, which opens to how it was found.
fn reading(read: &TableReading, booklet: &Booklet, page: &SheetPage) -> Block {
    let TableReading { ref point, property, value, way } = *read;
    let (notation, symbol) = (page.notation().absolute(), point.symbol(property));
    let exact = notation.phrase(property, point.value(property));
    let summary =
        format!("⟨{symbol}⟩ = {}, where IF97 has {exact}", notation.phrase(property, value));
    let shown = |question, property| look_up::show(booklet, question, property, notation).blocks();
    match way {
        Way::LookedUp(question @ Question::Solved(..)) => Block::Fold(
            format!("{summary}. IF97 had to place this state"),
            shown(question, property),
        ),
        Way::LookedUp(question) => Block::Fold(summary, shown(question, property)),
        Way::NotWet(question) => Block::Fold(
            format!("{summary}. By the tables it is not wet"),
            shown(question, Enthalpy),
        ),
        Way::Pumped { inlet, enthalpy, volume, pressures } => {
            let [h, v, p] = [Enthalpy, Volume, Pressure].map(|property| symbol_of(property, inlet));
            let (mut working, at_exit) = (Working::new(&page.inputs()), point.symbol(Pressure));
            working.set(&h, enthalpy, Dimension::Energy);
            working.set(&v, volume, Dimension::Volume);
            working.set_each(&[(&p, pressures[0]), (&at_exit, pressures[1])], Dimension::Pressure);
            let title = "The tables are too coarse for a pump. A liquid hardly shrinks, so take its volume as constant";
            working.step(
                title,
                &format!("{symbol} = {h} + {v}*({at_exit} - {p})"),
                Dimension::Energy,
            );
            let step = |step| steps::block(step, TABLES, page.digits, notation);
            Block::Fold(summary, working.take_steps().iter().map(step).collect())
        }
        Way::OutOfReach => Block::Note(
            format!("The tables do not reach state {}", point.id),
            format!("So ⟨{symbol}⟩ stays at {exact}, as above."),
        ),
    }
}
