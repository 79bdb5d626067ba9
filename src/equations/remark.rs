//! What is said about a problem, by its cause.

use super::names::{Name, StateId};
use crate::numerals::format;
use crate::units::dimension::{Dimension, Powers};
use crate::units::measure::Measure;
use crate::units::notation::{Notation, phrase};
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{KELVIN, RANKINE, Unit};
use crate::water;

/// What people add to a temperature to make it absolute.
const ABSOLUTE_ZEROS: [f64; 4] = [273.0, 273.15, 459.67, 460.0];
/// So many of the free names are listed.
const MOST_LISTED: usize = 6;

/// What a remark on a problem is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A line cannot be read, and is left out.
    Unreadable,
    /// A line's units do not fit, and it is left out.
    Units,
    /// Some lines give no value, or no state of water.
    NoSolution,
    /// Some lines disagree, and none of them is used.
    TooMany,
    /// Some names or states are not fixed.
    TooFew,
    /// The results stand, but may not be what was meant.
    Caution,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cause {
    Unreadable(String),
    UnlikeTerms([Powers; 2]),
    UnlikeSides([Powers; 2]),
    /// A bare number is added to, or set equal to, a value with these powers.
    NeedsUnit(f64, Powers),
    NotPlain(Powers),
    /// A formula has these powers, and the unit after it has others.
    WrongUnit(Powers),
    NoValue,
    NoState(StateId, water::Error),
    /// With the name of the ice.
    OtherIce(StateId, String),
    /// With the name of the phase.
    NoSuchProperty(Name, String),
    /// With the goal, and the least and the greatest value that the other side reaches.
    NoSolution(Option<[Measure; 3]>),
    /// A search for several unknowns has failed from each of its starts.
    NoneFromStarts,
    TooEntangled,
    #[cfg(not(feature = "fit"))]
    NeedsFit,
    TwoValues(Name, [Measure; 2]),
    SidesDiffer {
        statement: Option<usize>,
        powers: Powers,
        sides: [f64; 2],
    },
    TooFew {
        count: usize,
        free: Vec<Name>,
    },
    Endless,
    Boiling(StateId),
    /// With how far it is above boiling, in K.
    NearBoiling(StateId, f64),
    ReadAsUnit {
        unit: String,
        name: String,
    },
    ReadAsDifference(Quantity),
    /// With its name, if it has one.
    CountedFromZero(Option<String>, Quantity),
    CannotShow(Name, Unit),
    Slip {
        name: Name,
        like: Name,
    },
    /// With the name that it has as a property of state 1.
    NoStateNumber(Name, Name),
    IdealPressure(StateId),
    Conversion(f64),
    AboveOne(Name),
    NotJoined(StateId),
    MayHaveMore,
    Span,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    /// The indices of the statements that it is about.
    pub statements: Vec<usize>,
    pub cause: Cause,
}

impl Remark {
    pub fn at(statement: usize, cause: Cause) -> Self {
        Self { statements: vec![statement], cause }
    }

    pub fn general(cause: Cause) -> Self {
        Self { statements: Vec::new(), cause }
    }
}

/// A sentence after "Line 3: " or "Lines 1 to 4 and 7: ", if there are any lines. They must rise.
pub fn with_lines(lines: &[usize], sentence: &str) -> String {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => vec![format!("{first} to {last}")],
        few => few.iter().map(usize::to_string).collect(),
    };
    let runs: Vec<String> = lines.chunk_by(|a, b| a + 1 == *b).flat_map(run).collect();
    match lines {
        [] => sentence.to_owned(),
        [only] => format!("Line {only}: {sentence}"),
        _ => format!("Lines {}: {sentence}", format::listed(&runs)),
    }
}

fn unit_of(powers: Powers, notation: Notation) -> &'static str {
    Measure { value: 1.0, powers, is_temperature: false }.unit(notation).symbol
}

fn kind_of(powers: Powers, notation: Notation) -> String {
    match unit_of(powers, notation) {
        "" => "a pure number".to_owned(),
        symbol => format!("a value in {symbol}"),
    }
}

fn quoted(name: &Name) -> String {
    format!("“{}”", format::excerpt(&name.to_string()))
}

impl Cause {
    pub fn kind(&self) -> Kind {
        use Cause::*;
        match self {
            Unreadable(_) => Kind::Unreadable,
            UnlikeTerms(_) | UnlikeSides(_) | NeedsUnit(..) | NotPlain(_) | WrongUnit(_) => {
                Kind::Units
            }
            NoValue | NoState(..) | OtherIce(..) | NoSuchProperty(..) | NoSolution(_)
            | NoneFromStarts | TooEntangled => Kind::NoSolution,
            #[cfg(not(feature = "fit"))]
            NeedsFit => Kind::NoSolution,
            TwoValues(..) | SidesDiffer { .. } => Kind::TooMany,
            TooFew { .. } | Endless | Boiling(_) => Kind::TooFew,
            NearBoiling(..)
            | ReadAsUnit { .. }
            | ReadAsDifference(_)
            | CountedFromZero(..)
            | CannotShow(..)
            | Slip { .. }
            | NoStateNumber(..)
            | IdealPressure(_)
            | Conversion(_)
            | AboveOne(_)
            | NotJoined(_)
            | MayHaveMore
            | Span => Kind::Caution,
        }
    }

    /// Whether something that is written is wrong, and not just missing or doubtful.
    pub fn is_fault(&self) -> bool {
        !matches!(self.kind(), Kind::TooFew | Kind::Caution)
    }

    /// `lines` has the line of each statement.
    pub fn describe(&self, lines: &[usize], notation: Notation) -> String {
        let kind = |powers: &Powers| kind_of(*powers, notation);
        let typed = |typed: &Quantity| quantity::join(&format::short(typed.number, 9), typed.unit);
        let advice = |powers: &[Powers; 2]| {
            let has_bare = powers.iter().any(|powers| powers.is_like(Powers::default()));
            if has_bare { " A number may lack its unit." } else { "" }
        };
        match self {
            Self::Unreadable(problem) => problem.clone(),
            Self::UnlikeTerms(both @ [a, b]) => format!("This adds or subtracts {} and {}.{}", kind(a), kind(b), advice(both)),
            Self::UnlikeSides(both @ [a, b]) => format!("One side is {}, and the other is {}.{}", kind(a), kind(b), advice(both)),
            Self::NeedsUnit(number, powers) => needs_unit(*number, *powers, notation),
            Self::NotPlain(powers) => format!("An exponent or a logarithm takes a pure number, and this has {}.", kind(powers)),
            Self::WrongUnit(powers) => format!("This gives {}, which the unit at its end does not fit.", kind(powers)),
            Self::NoValue => {
                "No value fits this. It may divide by zero, or take the root or logarithm of a negative number.".to_owned()
            }
            Self::NoState(state, error) => format!("State {state} cannot be found. {}", error.describe(notation)),
            Self::OtherIce(state, ice) => {
                format!("State {state} is a high-pressure ice ({ice}), for which there are no properties. Check the unit of its pressure.")
            }
            Self::NoSuchProperty(name, phase) => format!("There is no {name}, since that state is {}.", phase.to_lowercase()),
            Self::NoSolution(reach) => no_solution(*reach, notation),
            Self::NoneFromStarts => {
                "A search for several unknowns at once found no solution, though there may be one. Try a value for one of them in place of a result.".to_owned()
            }
            Self::TooEntangled => "Too many unknowns depend on each other here. Give one of them a value.".to_owned(),
            #[cfg(not(feature = "fit"))]
            Self::NeedsFit => {
                "Several unknowns must be sought at once here. Build steamlab with `--features fit` for that.".to_owned()
            }
            Self::TwoValues(name, [a, b]) => format!(
                "These disagree. {} comes out as both {} and {}, which differ by {}. Correct one line, or leave it out.",
                quoted(name),
                a.phrase(notation),
                b.phrase(notation),
                Measure { value: (a.value - b.value).abs(), is_temperature: false, ..*a }.phrase(notation),
            ),
            &Self::SidesDiffer { statement, powers, sides: [a, b] } => {
                let [a, b, gap] = [a, b, (a - b).abs()].map(|value| Measure { value, powers, is_temperature: false }.phrase(notation));
                let line = statement.map(|statement| format!(" of line {}", lines[statement])).unwrap_or_default();
                format!("These disagree. The two sides{line} come out as {a} and {b}, which differ by {gap}. Correct one line, or leave it out.")
            }
            Self::TooFew { count, free } => too_few(*count, free),
            Self::Endless => "These equations repeat each other, so they have endless solutions. Another is needed.".to_owned(),
            Self::Boiling(state) => {
                format!("State {state} is at the boiling point, where T and p do not fix it. Give x{state}, or another property.")
            }
            Self::NearBoiling(state, above) => format!(
                "State {state} is {} {} boiling. If it is meant to be saturated, write x{state} = 1 for steam or x{state} = 0 for liquid, in place of its T.",
                phrase(above.abs(), notation.unit(Dimension::TemperatureDifference), 2),
                if *above < 0.0 { "below" } else { "above" },
            ),
            Self::ReadAsUnit { unit, name } => {
                format!("“{unit}” is read as a unit. If “{name}” is your name, write its * or / with a space on each side.")
            }
            Self::ReadAsDifference(value) => format!("{} is taken as a difference of temperatures.", typed(value)),
            Self::CountedFromZero(name, value) => {
                let step = if value.unit.scale == 1.0 { KELVIN } else { RANKINE };
                let what = name.as_ref().map_or_else(|| typed(value), |name| format!("“{}”", format::excerpt(name)));
                format!("Here {what} counts as {}. If it is a difference, give it in {}.", phrase(value.base(), step, 9), step.symbol)
            }
            Self::CannotShow(name, unit) => format!("{} cannot be given in {}.", quoted(name), unit.symbol),
            Self::Slip { name, like } => format!("{} stands only once. Did you mean {}?", quoted(name), quoted(like)),
            Self::NoStateNumber(name, like) => {
                format!("{} is no property of a state. For that, write the state’s number, as in {like}.", quoted(name))
            }
            Self::IdealPressure(state) => format!("State {state} has no pressure yet. Most often p{state} = p{}.", state.number),
            Self::Conversion(factor) => {
                format!("If the {} converts units, leave it out. Units are converted for you.", format::short(*factor, 9))
            }
            Self::AboveOne(name) => format!("{} is above 1, which no efficiency is. A percentage needs its % sign.", quoted(name)),
            Self::NotJoined(state) => format!("No equation has state {state}, so it cannot be joined."),
            Self::MayHaveMore => "The search cannot rule out further solutions.".to_owned(),
            Self::Span => "Every value between two of these solutions fits too.".to_owned(),
        }
    }
}

fn needs_unit(number: f64, powers: Powers, notation: Notation) -> String {
    let shown = format::short(number, 9);
    if powers.is_like(Dimension::Temperature.powers()) && ABSOLUTE_ZEROS.contains(&number) {
        return format!("Temperatures in an equation are already absolute. Leave out the {shown}.");
    }
    format!("The {shown} needs a unit, such as {}.", unit_of(powers, notation))
}

fn no_solution(reach: Option<[Measure; 3]>, notation: Notation) -> String {
    let why = reach.map(|[goal, least, most]| {
        let [wanted, low, high] = [goal, least, most].map(|measure| measure.phrase(notation));
        match () {
            () if low == high => format!(" What should be {wanted} is always {low}."),
            () if (least.value..most.value).contains(&goal.value) => {
                format!(
                    " What should be {wanted} jumps over that value, as it may where water boils."
                )
            }
            () => format!(" What should be {wanted} runs only from {low} to {high}."),
        }
    });
    format!("No solution was found.{}", why.unwrap_or_default())
}

fn too_few(count: usize, free: &[Name]) -> String {
    let (states, plain): (Vec<&Name>, Vec<&Name>) =
        free.iter().partition(|name| name.state().is_some());
    let mut things: Vec<String> = Vec::new();
    for name in states.into_iter().chain(plain) {
        let thing = name
            .state()
            .map_or_else(|| format::excerpt(&name.to_string()), |state| format!("state {state}"));
        if !things.contains(&thing) {
            things.push(thing);
        }
    }
    if things.len() > MOST_LISTED {
        things.splice(MOST_LISTED - 1.., ["another unknown".to_owned()]);
    }
    match (count, things.split_last()) {
        (1, Some((last, []))) => format!("One more equation is needed, for {last}."),
        (1, Some((last, others))) => {
            format!("One more equation is needed, for {} or {last}.", others.join(", "))
        }
        _ => format!(
            "{count} more equations are needed. Nothing yet fixes {}.",
            format::listed(&things)
        ),
    }
}
