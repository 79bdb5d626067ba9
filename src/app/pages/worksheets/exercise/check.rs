//! Judges a student's answers. Nothing that it says gives a right one away.

use super::answer_key::{AnswerKey, Expected, Source};
use crate::app::form::error::FieldError;
use crate::app::form::{Form, atmosphere};
use crate::app::link::Params;
use crate::app::link::answers::{MY, WITHIN};
use crate::app::text;
use crate::numerals::format;
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{CELSIUS, NONE, Unit};

/// In percent.
pub const USUAL_TOLERANCE: &str = "1";
const MOST_TOLERANCE: f64 = 50.0;
/// A result is near zero below this share of the largest value of its kind. At a tolerance of 1 %, that
/// leaves an energy the 0.1 kJ/kg to which tables are printed.
const NEAR_ZERO: f64 = 0.005;
/// A temperature is judged by its degrees Celsius, but as if it had at least this many. A share of its
/// kelvins would be too lax, since 1 % of them is 3 K in a room.
const LEAST_DEGREES: f64 = 100.0;
/// A value that is right, and yet off by this share of the tolerance, can spoil a difference.
const ROUGH: f64 = 0.2;
/// What rounding leaves of a zero, in base units.
const NOISE: f64 = 1e-12;
const MOST_POWER_OF_TEN: i32 = 9;

/// The link's tolerance, in percent.
pub fn tolerance(link: &Params) -> Result<f64, FieldError> {
    let link = link
        .only(&|key| key == WITHIN && link.get(key).is_some_and(|text| !text.trim().is_empty()));
    let percent = Form::new(&link, Notation::default()).percentage(WITHIN, "", USUAL_TOLERANCE);
    percent.filter(|&percent| percent <= MOST_TOLERANCE).ok_or_else(|| {
        FieldError::new(&format!(
            "The tolerance must be a number of percent, above 0 and up to {MOST_TOLERANCE}."
        ))
    })
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Right,
    /// It is as close to what the steam tables give.
    RightByTables,
    WrongSign,
    /// It is the number of the temperature on another scale.
    WrongScale,
    /// A quality, for a state that has none.
    WrongPhase,
    /// By this power of ten, which is above zero whichever way it is off.
    WrongPower(i32),
    Wrong,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Verdict {
    pub outcome: Outcome,
    /// In percent.
    pub tolerance: f64,
    is_temperature: bool,
    /// How many digits agree, and how many are asked for, if the exercise counts them.
    pub digits: Option<(usize, usize)>,
}

impl Verdict {
    pub fn is_right(self) -> bool {
        matches!(self.outcome, Outcome::Right | Outcome::RightByTables)
    }

    pub fn message(self) -> String {
        let [percent, kelvin] =
            [1.0, LEAST_DEGREES / 100.0].map(|factor| format::short(factor * self.tolerance, 6));
        let within = if self.is_temperature {
            format!("within {kelvin} K or {percent} %")
        } else {
            format!("within {percent} %")
        };
        match self.outcome {
            Outcome::Right => format!("Right, {within}."),
            Outcome::RightByTables => format!("Right, {within} of what the steam tables give."),
            Outcome::WrongSign => "The sign is wrong.".to_owned(),
            Outcome::WrongScale => "Check the unit of your temperature.".to_owned(),
            Outcome::WrongPhase => "Check the phase of this state.".to_owned(),
            Outcome::WrongPower(1) => "It is off by a factor of ten.".to_owned(),
            Outcome::WrongPower(power) => format!(
                "It is off by a factor of {}, a power of ten. Check the unit.",
                format::count(10_usize.pow(power.unsigned_abs()))
            ),
            Outcome::Wrong => format!("Not {within}."),
        }
    }
}

/// The unit of a bare number in a link. One that has no others to choose from is only a name.
pub fn bare_unit(expected: &Expected) -> Unit {
    expected.unit.dimension.units().next().unwrap_or(expected.unit)
}

pub struct Checker<'a> {
    pub key: &'a AnswerKey,
    pub link: &'a Params,
}

impl Checker<'_> {
    /// What the student has typed for a value, unless that is nothing.
    pub fn typed(&self, name: &str) -> Option<&str> {
        self.link.get(&format!("{MY}{name}")).map(str::trim).filter(|text| !text.is_empty())
    }

    /// `None` while nothing is typed, and an error if that cannot be read.
    pub fn verdict(&self, expected: &Expected) -> Option<Result<Verdict, FieldError>> {
        let text = self.typed(&expected.name)?;
        Some(tolerance(self.link).and_then(|tolerance| self.judge(text, expected, tolerance)))
    }

    fn judge(
        &self,
        text: &str,
        expected: &Expected,
        tolerance: f64,
    ) -> Result<Verdict, FieldError> {
        let is_temperature = expected.unit.dimension == Dimension::Temperature;
        let verdict = Verdict { outcome: Outcome::Right, tolerance, is_temperature, digits: None };
        // A table has a dash for the quality of a single phase.
        if expected.value.is_none() && ["-", "–", "—"].contains(&text) {
            return Ok(verdict);
        }
        let typed = self.read(text, expected)?;
        let digits = self.key.grid.digits.zip(expected.value).filter(|_| expected.is_asked);
        Ok(Verdict {
            outcome: self.outcome(typed, expected, tolerance / 100.0),
            digits: digits.map(|(most, exact)| (agreeing_digits(typed.base(), exact, most), most)),
            ..verdict
        })
    }

    fn read(&self, text: &str, expected: &Expected) -> Result<Quantity, FieldError> {
        let typed = match expected.unit.dimension {
            Dimension::Number => quantity::parse(text.trim_end_matches(expected.unit.symbol), NONE),
            _ => quantity::parse(text, bare_unit(expected)),
        };
        atmosphere::apply(typed?, self.link)
    }

    /// It compares base values, so the unit that was typed does not change the verdict.
    fn outcome(&self, typed: Quantity, expected: &Expected, share: f64) -> Outcome {
        let Some(exact) = expected.value else { return Outcome::WrongPhase };
        let dimension = expected.unit.dimension;
        let floor = NEAR_ZERO * self.largest(dimension);
        let size = |right: f64| match dimension {
            Dimension::Temperature => CELSIUS.express(right).abs().max(LEAST_DEGREES),
            _ => right.abs().max(floor),
        };
        let is_within =
            |value: f64, right: f64| (value - right).abs() <= share * size(right) + NOISE;
        let is_near = |right: f64| is_within(typed.base(), right);
        if is_near(exact)
            || expected.others.iter().any(|&(low, high)| is_near(typed.base().max(low).min(high)))
        {
            return Outcome::Right;
        }
        if expected.by_tables.is_some_and(is_near) {
            return Outcome::RightByTables;
        }
        // These slips are in the number as it was written.
        let would_fit = |factor: f64| {
            let mut numbers = [exact]
                .into_iter()
                .chain(expected.by_tables)
                .map(|right| typed.unit.express(right));
            typed.number != 0.0
                && numbers.any(|right| (factor * typed.number - right).abs() <= share * right.abs())
        };
        let is_off_by =
            |&power: &i32| would_fit(10_f64.powi(power)) || would_fit(10_f64.powi(-power));
        if would_fit(-1.0) {
            return Outcome::WrongSign;
        }
        if dimension == Dimension::Temperature
            && dimension.units().any(|unit| is_within(unit.to_base(typed.number), exact))
        {
            return Outcome::WrongScale;
        }
        (1..=MOST_POWER_OF_TEN).find(is_off_by).map_or(Outcome::Wrong, Outcome::WrongPower)
    }

    /// The size of the values whose difference a result of this dimension may be. It is zero for one that
    /// is no difference, such as a pressure.
    fn largest(&self, dimension: Dimension) -> f64 {
        use Dimension::*;
        let of = |dimension| {
            let found = self.key.values.iter().filter(|other| other.unit.dimension == dimension);
            let givens = self.key.givens.iter().filter(|given| given.1.unit.dimension == dimension);
            let values =
                found.filter_map(|other| other.value).chain(givens.map(|given| given.1.base()));
            values.map(f64::abs).fold(0.0, f64::max)
        };
        let total = |amount, specific| of(dimension).max(of(amount) * of(specific));
        match dimension {
            Energy | Entropy | MolarEnergy => of(dimension),
            TotalEnergy => total(Mass, Energy),
            Power => total(MassFlow, Energy),
            TotalEntropy => total(Mass, Entropy),
            EntropyFlow => total(MassFlow, Entropy),
            TemperatureDifference => of(Temperature),
            Fraction => 1.0,
            _ => 0.0,
        }
    }

    /// Of the typed values that are wrong, the one that the working comes to first.
    pub fn first_slip(&self) -> Option<String> {
        let slip = |expected: &Expected| {
            let verdict = self.verdict(expected)?.ok().filter(|verdict| !verdict.is_right())?;
            Some((expected.origin.clone()?, expected.label.clone(), verdict))
        };
        let ((place, source), label, verdict) =
            self.key.values.iter().filter_map(slip).min_by_key(|slip| slip.0.0)?;
        let hint =
            if verdict.outcome == Outcome::Wrong { String::new() } else { verdict.message() };
        let source = match source {
            Source::Given => "It follows straight from the problem’s text.".to_owned(),
            Source::Step(title) => format!("It comes from the step “{title}”."),
            Source::Equation(line) => format!("It comes from the equation “{line}”."),
            Source::LookUp(state, None) => format!("It comes from looking up state {state}."),
            Source::LookUp(state, Some(pair)) => {
                let [a, b] = pair.map(text::symbol);
                format!("It comes from looking up state {state} by its {a} and {b}.")
            }
        };
        let rough = self.first_rough(place).map(|rough| {
            format!("Check this one too: {}. It is within the tolerance, but rough enough to spoil a difference.", rough.label)
        });
        let sentences = [
            format!("Your first value that is off: {label}."),
            source,
            hint,
            rough.unwrap_or_default(),
        ];
        let sentences: Vec<String> =
            sentences.into_iter().filter(|text| !text.is_empty()).collect();
        Some(sentences.join(" "))
    }

    /// The earliest value before a place in the working that is only just right.
    fn first_rough(&self, before: usize) -> Option<&Expected> {
        let place = |expected: &Expected| Some(expected.origin.as_ref()?.0);
        let strict = ROUGH * tolerance(self.link).ok()?;
        let is_rough = |expected: &&Expected| {
            let verdict =
                self.typed(&expected.name).and_then(|text| self.judge(text, expected, strict).ok());
            place(expected).is_some_and(|place| place < before)
                && verdict.is_some_and(|verdict| !verdict.is_right())
        };
        self.key.values.iter().filter(is_rough).min_by_key(|expected| place(expected))
    }
}

/// The most significant digits at which `answer` is within half a unit of `exact`.
fn agreeing_digits(answer: f64, exact: f64, most: usize) -> usize {
    let (_, exponent) = format::digits_and_exponent(exact, most);
    let agrees =
        |&digits: &usize| (answer - exact).abs() <= 0.5 * 10_f64.powi(exponent + 1 - digits as i32);
    (1..=most).take_while(agrees).count()
}
