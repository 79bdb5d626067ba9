//! The interpolation worksheet, on the chapter's tables or the user's. Each table is a sheet of its own.

mod chapter;
mod steps;
mod typed;

use crate::app::pages::worksheets::prelude::{Footnote, Kind, SheetForm, Worksheet};
use crate::app::pages::worksheets::worksheet::AnySheet;
use crate::correlations::models::enthalpy_changes;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "interpolation",
    title: "Interpolating in tables",
    summary: "A value between two entries, or among four.",
    picture: "M8 4V42H58M16 34L52 10M16 31v6M52 7v6M36 42V21H8",
    kind: Kind::Exercise,
    ask,
};

const TASK: &str = "Interpolate along a straight line between the entries of a table.";
const SOURCE: Footnote = Footnote::Source(enthalpy_changes::SOURCE.citation);

type Ask = fn(&mut SheetForm) -> Box<dyn AnySheet>;

const TABLES: [(Ask, &str, &str); 5] = [
    (chapter::ask_saturated, "saturated", "Saturated water"),
    (chapter::ask_gases, "gases", "Gases (example 23.6)"),
    (chapter::ask_superheated, "superheated", "Superheated steam (example 23.7)"),
    (typed::ask_single, "own", "Your numbers"),
    (typed::ask_double, "own-double", "Your numbers, in x and y"),
];

fn ask(form: &mut SheetForm) -> Box<dyn AnySheet> {
    form.plain.keeps_source_units = true;
    let keys = ["column", "T", "T1", "T2", "p1", "p2", "x", "y", "xs", "ys", "zs"];
    form.plain.choice_with("table", "Table", &TABLES, "", &keys)(form)
}
