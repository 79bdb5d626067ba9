//! The arguments that ask for a state. Their names are the calculator's keys.

use super::{Failure, text_of};
use crate::if97::dome_edge::Given;
use crate::numerals::format::{self, excerpt};
use crate::numerals::number;
use crate::units::notation::{DIGITS, Notation, SYSTEMS, System};
use crate::units::unit::ATMOSPHERE;
use crate::units::{Property, atmosphere, quantity};
use std::ffi::OsString;
use std::fmt::Display;

pub struct Question {
    /// In the order of [`Property::INPUTS`], so T comes before p.
    pub givens: [Given; 2],
    /// For a T and p on the saturation line.
    pub quality: Option<f64>,
    /// One of several states, counted from 1.
    pub pick: Option<usize>,
    /// T or p: the one of the state's that the saturation should share.
    pub saturation_at: Option<Property>,
    /// In MPa.
    pub atmosphere: Option<f64>,
    pub notation: Notation,
}

/// The options that a state and a problem share.
pub struct Settings {
    pub notation: Notation,
    /// In MPa.
    pub atmosphere: Option<f64>,
}

impl Settings {
    pub fn read(arguments: &[OsString]) -> Result<Self, Failure> {
        let mut rest = Arguments::read(arguments)?;
        let settings = rest.take_settings()?;
        rest.refuse_others().map(|()| settings)
    }
}

/// `NAME=VALUE`.
#[derive(Clone, Copy)]
struct Argument<'a> {
    name: &'a str,
    value: &'a str,
}

impl<'a> Argument<'a> {
    fn read(argument: &'a OsString) -> Result<Self, Failure> {
        let text = text_of(argument)?;
        let (name, value) = text.split_once('=').ok_or_else(|| {
            Failure::usage(&format!(
                "“{}” is not NAME=VALUE, as in T=300C. Put no spaces around the =, \
                 and put quotes around a value with a space: \"p=10 bar\".",
                excerpt(text)
            ))
        })?;
        Ok(Self { name: name.trim(), value: value.trim() })
    }

    fn refusal(self, error: impl Display) -> Failure {
        Failure::Refusal(format!("{}: {error}", self.name))
    }

    /// For a value that is none of those on offer.
    fn takes_only(self, offer: &str) -> Failure {
        Failure::usage(&format!("{} takes {offer}, and not “{}”.", self.name, excerpt(self.value)))
    }

    fn given(self, property: Property, shown: Notation, atmosphere: f64) -> Result<Given, Failure> {
        let read_in = |bare| quantity::parse_input(self.value, bare);
        let typed =
            read_in(property.dimension().usual_unit()).map_err(|error| self.refusal(error))?;
        // Someone who asks for results in °F may well mean a bare number in °F too.
        if read_in(shown.unit_of(property)).is_ok_and(|other| other.unit != typed.unit) {
            let (name, value, unit) = (self.name, self.value, typed.unit.symbol);
            super::remark(&format!("{name}={value} has no unit, so it is taken in {unit}."));
        }
        let quantity = typed.at_atmosphere(atmosphere);
        Ok(Given { property, quantity, digits: number::significant_digits(self.value) })
    }

    fn system(self) -> Result<System, Failure> {
        let ids = SYSTEMS.map(|system| system.id).join(", ");
        System::named(self.value).ok_or_else(|| self.takes_only(&format!("one of {ids}")))
    }

    fn digits(self) -> Result<usize, Failure> {
        let digits = self.value.parse().ok().filter(|digits| DIGITS.contains(digits));
        digits.ok_or_else(|| self.takes_only(&format!("{} to {}", DIGITS.start(), DIGITS.end())))
    }

    fn pick(self) -> Result<usize, Failure> {
        let number = self.value.parse().ok().filter(|&number| number > 0);
        number.ok_or_else(|| self.takes_only("the number of a state"))
    }

    fn temperature_or_pressure(self) -> Result<Property, Failure> {
        Property::input_named(self.value)
            .filter(|property| matches!(property, Property::Temperature | Property::Pressure))
            .ok_or_else(|| self.takes_only("T or p"))
    }
}

/// The arguments that have not been used yet.
struct Arguments<'a>(Vec<Argument<'a>>);

impl<'a> Arguments<'a> {
    fn read(arguments: &'a [OsString]) -> Result<Self, Failure> {
        Ok(Self(arguments.iter().map(Argument::read).collect::<Result<_, _>>()?))
    }

    fn take_settings(&mut self) -> Result<Settings, Failure> {
        let mut notation = Notation::default();
        if let Some(units) = self.take("units")? {
            notation.system = units.system()?;
        }
        if let Some(digits) = self.take("digits")? {
            notation.digits = digits.digits()?;
        }
        let read = |atm: Argument| atmosphere::parse(atm.value).map_err(|error| atm.refusal(error));
        let atmosphere = self.take("atm")?.map(read).transpose()?;
        Ok(Settings {
            notation: notation.at_atmosphere(atmosphere.unwrap_or(ATMOSPHERE)),
            atmosphere,
        })
    }

    fn refuse_others(self) -> Result<(), Failure> {
        let Some(unknown) = self.0.first() else { return Ok(()) };
        Err(Failure::usage(&format!("“{}” is not an input or an option.", excerpt(unknown.name))))
    }

    /// Takes the argument of a name, in any letter case.
    fn take(&mut self, name: &str) -> Result<Option<Argument<'a>>, Failure> {
        let mut named = self.0.extract_if(.., |other| other.name.eq_ignore_ascii_case(name));
        match (named.next(), named.next()) {
            (first, None) => Ok(first),
            _ => Err(Failure::usage(&format!("{name} is given twice."))),
        }
    }

    fn take_inputs(&mut self) -> Result<Vec<(Property, Argument<'a>)>, Failure> {
        let mut inputs = Vec::new();
        for property in Property::INPUTS {
            inputs.extend(self.take(property.id())?.map(|argument| (property, argument)));
        }
        Ok(inputs)
    }
}

impl Question {
    /// Unlike the calculator, it takes no value from an example.
    pub fn read(arguments: &[OsString]) -> Result<Self, Failure> {
        let mut rest = Arguments::read(arguments)?;
        let Settings { notation, atmosphere } = rest.take_settings()?;
        let pick = rest.take("pick")?.map(Argument::pick).transpose()?;
        let saturation_at = rest.take("sat")?.map(Argument::temperature_or_pressure).transpose()?;
        let quality = rest.take("quality")?;
        let inputs = rest.take_inputs()?;
        rest.refuse_others()?;
        let [first, second] = inputs[..] else { return Err(not_two(&inputs)) };

        let outside = atmosphere.unwrap_or(ATMOSPHERE);
        let read_quality =
            |x: Argument| Property::Quality.parse(x.value).map_err(|error| x.refusal(error));
        let given =
            |(property, argument): (_, Argument)| argument.given(property, notation, outside);
        Ok(Self {
            givens: [given(first)?, given(second)?],
            quality: quality.map(read_quality).transpose()?,
            pick,
            saturation_at,
            atmosphere,
            notation,
        })
    }

    /// The notation with the units that were typed, for sentences.
    pub fn prose(&self) -> Notation {
        self.givens
            .iter()
            .map(|given| given.quantity.unit)
            .fold(self.notation, Notation::preferring)
    }

    /// Whether a value or the results count from the atmosphere.
    pub fn uses_atmosphere(&self) -> bool {
        self.notation.unit_of(Property::Pressure).uses_atmosphere()
            || self.givens.iter().any(|given| given.quantity.unit.uses_atmosphere())
    }
}

fn not_two(inputs: &[(Property, Argument)]) -> Failure {
    let names: Vec<String> = inputs.iter().map(|(property, _)| property.id().to_owned()).collect();
    let given = match &names[..] {
        [] => String::new(),
        [only] => format!(" Only {only} is given. For wet or saturated steam, the other is x."),
        _ => format!(" {} are too many.", format::listed(&names)),
    };
    Failure::usage(&format!("Two values fix a state, as in T=300C p=1MPa.{given}"))
}
