//! The table of saturated ice and vapour.

use crate::app::document::Content;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::Form;
use crate::app::form::error::FieldError;
use crate::ice::{ICE, Sublimation};
use crate::tables::writing::export::{Writer, header};
use crate::units::Property::{
    self, Enthalpy, Entropy, InternalEnergy, Pressure, Temperature, Volume,
};
use crate::units::notation::Notation;

#[derive(Clone, Copy)]
enum Side {
    Ice,
    /// Vapour less ice.
    Change,
    Vapour,
}

/// The id, the title, and what each column holds.
const COLUMNS: [(&str, &str, Property, Side); 13] = [
    ("T", "⟨T⟩", Temperature, Side::Ice),
    ("psub", "⟨p_sub⟩", Pressure, Side::Ice),
    ("vi", "⟨v_i⟩", Volume, Side::Ice),
    ("vg", "⟨v_g⟩", Volume, Side::Vapour),
    ("ui", "⟨u_i⟩", InternalEnergy, Side::Ice),
    ("uig", "⟨u_ig⟩", InternalEnergy, Side::Change),
    ("ug", "⟨u_g⟩", InternalEnergy, Side::Vapour),
    ("hi", "⟨h_i⟩", Enthalpy, Side::Ice),
    ("hig", "⟨h_ig⟩", Enthalpy, Side::Change),
    ("hg", "⟨h_g⟩", Enthalpy, Side::Vapour),
    ("si", "⟨s_i⟩", Entropy, Side::Ice),
    ("sig", "⟨s_ig⟩", Entropy, Side::Change),
    ("sg", "⟨s_g⟩", Entropy, Side::Vapour),
];

fn value(line: &Sublimation, property: Property, side: Side) -> Option<f64> {
    match side {
        Side::Ice => line.ice().get(property),
        Side::Change => Some(line.vapour().get(property)? - line.ice().get(property)?),
        Side::Vapour => line.vapour().get(property),
    }
}

fn lines(temperatures: &[f64]) -> impl Iterator<Item = Sublimation> {
    temperatures.iter().filter_map(|&t| Sublimation::at_temperature(t).ok())
}

pub fn check_temperature(form: &mut Form, key: &str, t: f64, notation: Notation) {
    if let Err(error) = Sublimation::at_temperature(t) {
        form.flag(key, FieldError::new(&error.describe(notation)));
    }
}

pub fn show(content: &mut Content, temperatures: &[f64]) {
    // A gauge would read nearly the same full vacuum in every row.
    let notation = content.form.notation.absolute();
    let mut table = Table::new("Saturated ice and vapour (IAPWS R10-06, R14-08 and IAPWS-95)", &[]);
    for (_, title, property, _) in COLUMNS {
        table.columns.push(Column::new(title, notation.unit_of(property).symbol));
    }
    for line in lines(temperatures) {
        let cell = |&(id, _, property, side): &(&str, &str, Property, Side)| {
            value(&line, property, side).map_or_else(Cell::missing, |value| {
                Cell::figures(notation.number(property, value)).tagged(ICE, id, value)
            })
        };
        let mut cells: Vec<Cell> = COLUMNS.iter().map(cell).collect();
        cells[0].text = Cell::given(line.temperature(), notation.unit_of(Temperature)).text;
        table.rows.push(cells);
    }
    content.table(table);
    content.text("The subscript i means ice, g means vapour, and ig is the change from ice to vapour. Energy and entropy count from liquid water at the triple point, so those of ice are negative. The vapour is IAPWS-95, extrapolated below the triple point.");
}

pub fn write_header(writer: &mut Writer, notation: Notation) {
    for (id, _, property, _) in COLUMNS {
        writer.text(&header(&format!("{ICE} {id}"), notation.absolute().unit_of(property).symbol));
    }
    writer.end_row();
}

pub fn write_rows(writer: &mut Writer, temperatures: &[f64], notation: Notation) {
    for line in lines(temperatures) {
        for (_, _, property, side) in COLUMNS {
            let unit = notation.absolute().unit_of(property);
            let number = value(&line, property, side).map(|value| unit.express(value));
            writer.number(number, notation.digits.max(6));
        }
        writer.end_row();
    }
}
