//! A look-up in the steam tables as a tutor shows it: which table, which entries, and the arithmetic.

use super::{look_up_entries, look_up_steps};
use crate::app::document::Block;
use crate::app::text;
use crate::booklet::entries::{Address, Phase, Side};
use crate::booklet::estimate::Basis;
use crate::booklet::look_up::{LookUp, Question, Route};
use crate::booklet::{Booklet, Value};
use crate::if97::T_CRITICAL;
use crate::units::Property::{self, Pressure, Quality, Temperature, Volume};
use crate::units::notation::{Notation, phrase};

pub const OTHER_BOOKS: &str = "The entries are IF97’s, rounded. Your book’s last digit may differ, since books use other standards.";
const SOLVED: &str =
    "No table goes by the values that fix this state, so IF97 has first found where it lies.";
const STAND_IN: &str =
    "That table has no entries between this state and boiling, so a saturated state stands in.";
const FAR_APART: &str = "These pressures lie far apart. The volume follows a curve between them, so a straight line is a poor guess.";
const NO_ENTRIES: &str =
    "The tables have no entries on both sides of this state, and Steamlab does not extrapolate.";

/// The three parts of a look-up. The last two are empty where the tables do not reach.
pub struct Shown {
    pub which_table: Vec<Block>,
    pub entries: Vec<Block>,
    pub arithmetic: Vec<Block>,
}

impl Shown {
    /// All of it, under its headings.
    pub fn blocks(self) -> Vec<Block> {
        self.parts().into_iter().flatten().collect()
    }

    pub fn parts(self) -> [Vec<Block>; 3] {
        [
            ("1. Which table?", self.which_table),
            ("2. The entries around the state", self.entries),
            ("3. Interpolate", self.arithmetic),
        ]
        .map(|(title, blocks)| {
            let heading = (!blocks.is_empty()).then(|| Block::Subheading(title.to_owned()));
            heading.into_iter().chain(blocks).collect()
        })
    }
}

/// Tables have absolute pressures, and are per unit of mass.
pub fn in_tables(notation: Notation) -> Notation {
    notation.absolute().per_mass()
}

pub fn show(
    booklet: &Booklet,
    question: Question,
    property: Property,
    notation: Notation,
) -> Shown {
    let (side, property) = Side::of(property).unwrap_or((Side::Liquid, property));
    let LookUp { route, estimate } = booklet.look_up(question, side);
    let solved = matches!(question, Question::Solved(..)).then(|| SOLVED.to_owned());
    let sentences = solved.into_iter().chain(reason(
        booklet,
        question,
        (route, estimate.is_some()),
        in_tables(notation),
    ));
    let mut which_table: Vec<Block> = sentences.map(Block::Text).collect();
    let Some(estimate) = estimate else {
        which_table.push(Block::Text(NO_ENTRIES.to_owned()));
        return Shown { which_table, entries: Vec::new(), arithmetic: Vec::new() };
    };
    let wanted = wanted(question, route, property);
    let steps = look_up_steps::Steps::of(&estimate, &wanted, route, notation);
    let is_of_saturation =
        |&(address, _): &(Address, _)| matches!(address, Address::Saturated { .. });
    if matches!(route, Route::Single(_)) && steps.read.iter().any(is_of_saturation) {
        which_table.push(Block::Text(STAND_IN.to_owned()));
    }
    let mut entries = look_up_entries::tables(booklet, &steps.read, in_tables(notation));
    if let (Volume, Route::Single(_), Basis::Between { by: Pressure, ends }) =
        (property, route, &estimate.basis)
        && ends[0].get(Volume) > 1.6 * ends[1].get(Volume)
    {
        entries.push(Block::Text(FAR_APART.to_owned()));
    }
    Shown { which_table, entries, arithmetic: steps.blocks }
}

/// What says where the state is, unless that is given, and then the property that was asked for.
fn wanted(question: Question, route: Route, property: Property) -> Vec<Property> {
    let (Question::State((held, _), (other, _)) | Question::Solved((held, _), (other, _))) =
        question
    else {
        return vec![property];
    };
    let place = match route {
        Route::Wet => Quality,
        _ if held == Pressure => Temperature,
        _ => Pressure,
    };
    let mut wanted = vec![place, property];
    wanted.dedup();
    wanted.retain(|&each| each != held && each != other);
    wanted
}

/// `None` if the tables cannot even tell which of them it would be.
fn reason(
    booklet: &Booklet,
    question: Question,
    (route, is_reached): (Route, bool),
    notation: Notation,
) -> Option<String> {
    let stated = |(property, value): Value| phrase(value, notation.unit_of(property), 6);
    let saturated = |by: Property| format!("the table of saturation by {}", by.name());
    let (held, other) = match question {
        Question::State(held, other) | Question::Solved(held, other) => (held, other),
        Question::Saturation(at) => {
            return Some(format!(
                "Water is boiling at {}, so use {}.",
                stated(at),
                saturated(at.0)
            ));
        }
    };
    let is_mixed = other.0 != Quality || other.1 > 0.0 && other.1 < 1.0;
    let table = match route {
        Route::Saturation(side) => {
            format!("find its {} in {}", text::symbol(side.name_of(other.0)), saturated(Pressure))
        }
        Route::Wet if is_mixed => format!("use {}, and the lever rule", saturated(held.0)),
        Route::Wet => format!("use {}", saturated(held.0)),
        Route::Single(Phase::Vapour) => "use the table of superheated steam".to_owned(),
        Route::Single(Phase::Liquid) => "use the table of compressed liquid".to_owned(),
        Route::AsSaturated => format!(
            "it is a liquid. Its table starts at {}, so take it as saturated liquid, from {}",
            stated((Pressure, booklet.compressed_from())),
            saturated(Temperature),
        ),
    };
    let is_liquid = matches!(route, Route::AsSaturated | Route::Single(Phase::Liquid));
    let finding = match other.0 {
        _ if held.0 == Quality => "It is saturated vapour".to_owned(),
        Quality if is_mixed => "It has a quality".to_owned(),
        Quality => format!("It is saturated {}", if other.1 == 0.0 { "liquid" } else { "vapour" }),
        Pressure => beside_boiling(booklet, (held.1, other.1), is_liquid, notation),
        by => match booklet.both_sides(held) {
            None if !is_reached => return None,
            None => format!("The table of saturation does not reach {}", stated(held)),
            Some(sides) => {
                let [f, g] =
                    [(Side::Liquid, &sides[0]), (Side::Vapour, &sides[1])].map(|(side, at)| {
                        format!("{} = {}", text::symbol(side.name_of(by)), stated((by, at.get(by))))
                    });
                let place = match route {
                    Route::Wet => "between them",
                    _ if is_liquid => "below both",
                    _ => "above both",
                };
                let given = format!("{} = {}", text::symbol(by), stated(other));
                format!("At {}, {f} and {g}. The given {given} lies {place}", stated(held))
            }
        },
    };
    Some(format!("{finding}, so {table}."))
}

/// The comparison of a temperature with the boiling point at a pressure.
fn beside_boiling(
    booklet: &Booklet,
    (t, p): (f64, f64),
    is_liquid: bool,
    notation: Notation,
) -> String {
    let degrees = |t| phrase(t, notation.unit_of(Temperature), 6);
    let (given, pressure) = (degrees(t), notation.phrase(Pressure, p));
    let comparison = if is_liquid { "colder" } else { "hotter" };
    let boiling = booklet.at_boiling((Pressure, p), Side::Vapour).map(|at| at.get(Temperature));
    match boiling.map(|boiling| (boiling, phrase(boiling, notation.unit_of(Temperature), 5))) {
        Some((boiling, shown)) if (t < boiling) == is_liquid && shown != given => {
            format!("By the tables, water at {pressure} boils at {shown}. {given} is {comparison}")
        }
        Some((_, shown)) => format!(
            "By the tables, water at {pressure} boils at {shown}, but they are too coarse to tell here. \
             By IF97, {given} is {comparison} than boiling"
        ),
        None if p < booklet.compressed_from() => {
            format!(
                "The table of saturation does not reach {pressure}. {given} is {comparison} than boiling"
            )
        }
        None => format!(
            "At {pressure} water does not boil. {given} is {comparison} than the critical point, {}",
            degrees(T_CRITICAL)
        ),
    }
}
