//! The library's errors, each at the field that is at fault.

use super::point::key_of;
use super::{Sheet, switch};
use crate::app::form::error::FieldError;
use crate::processes::{Cause, Error, Input};
use crate::units::Property::Pressure;

impl Sheet {
    /// What the library gave, or else its error at a field.
    pub fn accept<T>(&mut self, found: Result<T, Error>) -> Option<T> {
        found.map_err(|error| self.flag(&fields_for(error), error)).ok()
    }

    /// Shows an error at the first of these fields that the sheet has.
    pub fn flag(&mut self, keys: &[String], error: Error) {
        self.fault = Some((keys.to_vec(), error));
        let form = self.form();
        let Some(field) = keys.iter().find_map(|key| form.find(key)).or(form.fields.last()) else {
            return;
        };
        // A pressure in the message reads best in the unit that was typed, if one was.
        let typed = field.typed.last().map(|typed| typed.unit);
        let is_typed = field.value.ends_with(char::is_alphabetic);
        let unit = typed.filter(|unit| is_typed && unit.dimension == Pressure.dimension());
        let notation = unit.map_or(form.notation, |unit| form.notation.preferring(unit));
        form.flag(&field.key.clone(), FieldError::new(&error.cause.describe(notation)));
    }
}

/// The fields that may stand for an input, the likeliest first.
fn fields_for(error: Error) -> Vec<String> {
    let keys: &[&str] = match error.input {
        Input::Inlet => return state_fields_for(error.cause, "1"),
        Input::Exit => return [vec!["p3".to_owned()], state_fields_for(error.cause, "2")].concat(),
        Input::ExpansionEfficiency => &["eta", "eta-turbine"],
        Input::PumpEfficiency => &["eta", "eta-pump"],
        Input::Speed => &["V1"],
        Input::ExitSpeed => &["V2"],
        Input::Flow(0) => &["m1"],
        Input::Flow(_) => &["m2"],
        Input::Heat => &["q"],
        Input::Size => &["volume", "mass"],
        Input::Exponent => &["n"],
        Input::Condenser => &["condenser"],
        Input::ReheatPressure => &["reheat-p"],
        Input::ReheatTemperature => &["reheat-T"],
        // The cycle's sheet knows which of its rows this is.
        Input::FeedHeater(_) => &[],
        Input::TerminalDifference => &["ttd"],
        Input::Source => &["source"],
        Input::Surroundings => &["surroundings"],
    };
    keys.iter().map(|&key| key.to_owned()).collect()
}

fn state_fields_for(cause: Cause, number: &str) -> Vec<String> {
    let blames_pressure = matches!(
        cause,
        Cause::PressureMustFall(_) | Cause::PressureCannotRise(_) | Cause::PressureMustExceed(_)
    );
    let (pressure, others): (Vec<_>, Vec<_>) =
        switch::state_keys(number).into_iter().partition(|key| *key == key_of(Pressure, number));
    if blames_pressure { [pressure, others].concat() } else { [others, pressure].concat() }
}
