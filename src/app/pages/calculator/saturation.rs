//! The boiling water beside a state, and the lever rule between its two phases.

use crate::app::document::table::{Cell, Table};
use crate::app::text;
use crate::booklet::look_up::Question;
use crate::if97::{IF97, Saturation, State};
use crate::numerals::format;
use crate::units::Property::{self, *};
use crate::units::notation::Notation;

/// The rows of a textbook's table: each property with its liquid, difference and vapour.
pub const TEXTBOOK: [(Property, [Property; 3]); 4] =
    [row(Enthalpy), row(Volume), row(InternalEnergy), row(Entropy)];
/// What stands beside that table.
pub const BESIDE_TEXTBOOK: [Property; 3] =
    [SaturationTemperature, SaturationPressure, SurfaceTension];

const fn row(property: Property) -> (Property, [Property; 3]) {
    (property, property.sides().expect("it is checked as the constant is compiled"))
}

pub fn listed() -> Vec<Property> {
    [&Property::SATURATED[..], &[SurfaceTension]].concat()
}

/// The saturation state that the saturation models are given.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SaturationChoice {
    pub line: Option<Saturation>,
    pub by_pressure: bool,
    /// Whether the state itself lies on that line.
    is_wet: bool,
    /// For a title: "for water boiling at 300 °C", or only "at saturation" if it cannot boil.
    pub place: String,
    /// "Boiling at 300 °C" and "Boiling at 5 bar", if there are two such states to choose from.
    pub options: Option<[String; 2]>,
    pub sentence: String,
}

impl SaturationChoice {
    pub fn new(state: &State, prefer_pressure: bool, prose: Notation) -> Self {
        let by_t = Saturation::at_temperature(state.temperature()).ok();
        let by_p = Saturation::at_pressure(state.pressure()).ok();
        let by_pressure = by_t.is_none() || prefer_pressure && by_p.is_some();
        let t = prose.phrase(Temperature, state.temperature());
        let p = prose.phrase(Pressure, state.pressure());
        let can_switch = by_t.is_some() && by_p.is_some() && state.quality().is_none();
        let latent = "The difference in ⟨h⟩ is the latent heat.";
        let sentence = match (by_t, by_p) {
            (None, None) => format!("Water boils neither at {t} nor at {p}."),
            (None, _) => format!("Water boiling at {p}, since it cannot boil at {t}. {latent}"),
            _ if can_switch => latent.to_owned(),
            _ => format!("Water boiling at {t}. {latent}"),
        };
        let (line, given) = if by_pressure { (by_p, &p) } else { (by_t, &t) };
        let place = match line {
            Some(_) => format!("for water boiling at {given}"),
            None => "at saturation".to_owned(),
        };
        Self {
            line,
            by_pressure,
            is_wet: state.quality().is_some(),
            place,
            options: can_switch.then(|| [t, p].map(|value| format!("Boiling at {value}"))),
            sentence,
        }
    }

    /// What a student would look up in the tables. Wet steam is found by the `first` of its given properties.
    pub fn question(&self, first: Property) -> Option<Question> {
        let is_by_pressure = self.by_pressure || self.is_wet && first == Pressure;
        Some(Question::about_saturation(
            &self.line?.vapour,
            if is_by_pressure { Pressure } else { Temperature },
        ))
    }

    /// The same choice of saturation, for another state.
    pub fn line_beside(&self, state: &State) -> Option<Saturation> {
        match self.by_pressure {
            true => Saturation::at_pressure(state.pressure()).ok(),
            false => Saturation::at_temperature(state.temperature()).ok(),
        }
    }

    /// The rule for a property of a mixture, in symbols and then in numbers.
    pub fn lever_rule(
        &self,
        state: &State,
        (property, [liquid, difference, _]): (Property, [Property; 3]),
        notation: Notation,
    ) -> Option<[String; 2]> {
        let line = self.line?;
        let [whole, low, step] = [property, liquid, difference].map(text::symbol);
        let number = |value| notation.number(property, value);
        let numbers = format!(
            "= {} + {} × {} = {}\u{a0}{}",
            number(line.get(liquid)?),
            format::short(state.quality()?, notation.digits),
            number(line.get(difference)?),
            number(state.get(property)?),
            notation.unit_of(property).symbol,
        );
        Some([format!("{whole} = {low} + ⟨x⟩\u{202f}{step}"), numbers])
    }
}

/// Saturated liquid and vapour side by side.
pub fn both_phases(line: &Saturation, notation: Notation) -> Table {
    let caption = format!("Both phases at {}", notation.phrase(Temperature, line.temperature()));
    let mut table =
        Table::new(&caption, &[("Property", ""), ("Liquid", ""), ("Vapour", ""), ("Unit", "")]);
    for (property, [liquid, _, vapour]) in TEXTBOOK {
        let [liquid, vapour] = [liquid, vapour].map(|phase| {
            line.get(phase)
                .map_or_else(Cell::missing, |value| Cell::result(IF97, phase, value, notation))
        });
        table.rows.push(vec![
            Cell::words(&text::symbol(property)),
            liquid,
            vapour,
            Cell::words(notation.unit_of(property).symbol),
        ]);
    }
    table
}

/// What wet steam lacks as a whole, but each of its phases has.
pub fn phases_of_mixture(line: &Saturation, notation: Notation) -> Table {
    let columns = [("Property", ""), ("Liquid", ""), ("Vapour", ""), ("Unit", "")];
    let mut table = Table::new("What only its two phases have", &columns);
    for property in [IsobaricHeatCapacity, Viscosity, Conductivity, Prandtl, SpeedOfSound] {
        let cell = |state: State, phase| {
            let key = format!("{}-{phase}", property.id());
            let result =
                |value| Cell::figures(notation.number(property, value)).tagged(IF97, &key, value);
            state.get(property).filter(|value| value.is_finite()).map_or_else(Cell::missing, result)
        };
        table.rows.push(vec![
            Cell::words(&text::titled(property)),
            cell(line.liquid, "liquid"),
            cell(line.vapour, "vapour"),
            Cell::words(notation.unit_of(property).symbol),
        ]);
    }
    table
}
