//! Where a cycle loses the work that its heat could have given.

use super::names::kind_name;
use crate::app::document::Block;
use crate::app::document::table::{Cell, Table};
use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::{Sheet, waste};
use crate::app::typeset;
use crate::numerals::format;
use crate::processes::{Cycle, Device, Input, Part};
use crate::units::Property::Temperature;
use crate::units::dimension::Dimension;
use crate::units::unit::CELSIUS;

fn name(part: &Part) -> String {
    let device = match part.device {
        Device::Turbine { .. } => "Turbine".to_owned(),
        Device::Reheater => "Reheater".to_owned(),
        Device::Condenser => "Condenser".to_owned(),
        Device::Pump { .. } => "Pump".to_owned(),
        Device::FeedHeater(kind) => format!("{} heater", format::capitalised(kind_name(kind))),
        Device::Valve => "Valve".to_owned(),
        Device::Boiler => "Boiler".to_owned(),
    };
    format!("{device}, {} to {}", part.inlets[0].state + 1, part.exits[0].state + 1)
}

const KEYS: [&str; 2] = [waste::SURROUNDINGS, "source"];
/// In K, until the user gives another.
const USUAL_SOURCE: f64 = 1573.15;

pub fn ask(form: &mut Form) {
    if waste::ask_with(form, &KEYS) {
        let example = form.notation.typed(Temperature, USUAL_SOURCE, 6);
        form.signed("source", "Temperature of the heat source ⟨T_s⟩", CELSIUS, &example);
    }
}

/// The source's and the surroundings'.
fn temperatures(sheet: &Sheet) -> Option<(f64, f64)> {
    sheet.inputs.or("source", USUAL_SOURCE).zip(waste::surroundings(sheet))
}

pub fn answer(sheet: &mut Sheet, cycle: &Cycle) {
    let destroyed = |(source, surroundings)| cycle.exergy_destroyed(source, surroundings).ok();
    let total = temperatures(sheet).and_then(destroyed).map(|each| each.iter().sum());
    let (label, key) = ("Exergy destroyed in all", "destroyed-total");
    if sheet.inputs.has("source") {
        sheet.answer_if_any(label, key, total, Dimension::Energy.into());
    } else {
        sheet.unlisted(label, key, total, Dimension::Energy);
    }
}

/// Until the exergy is added, its results are only in the markup.
pub fn show(sheet: &mut Sheet, cycle: &Cycle) {
    let start = sheet.document.blocks.len();
    report(sheet, cycle);
    if !sheet.inputs.has("source") {
        sheet.document.hide_from(start);
    }
}

fn report(sheet: &mut Sheet, cycle: &Cycle) -> Option<()> {
    let (notation, (source, surroundings)) = (sheet.notation(), temperatures(sheet)?);
    sheet.document.heading("Exergy destroyed");
    let destroyed = match cycle.exergy_destroyed(source, surroundings) {
        Ok(destroyed) => destroyed,
        Err(error) => {
            let (key, name) = match error.input {
                Input::Source => ("source", "Set the heat source"),
                _ => ("surroundings", "Set the surroundings"),
            };
            // The cycle itself is sound, so a value that the user did not type is no mistake of theirs.
            if sheet.form().links(&[key]) {
                sheet.flag(&[key.to_owned()], error);
            }
            sheet.document.note(name, &error.cause.describe(notation));
            return None;
        }
    };
    sheet.document.text(&format!(
        "This is the work that each device loses, per unit mass through the boiler. ⟨y⟩ is a stream’s share of the flow, \
         and ⟨q⟩ the heat that enters. ⟨T⟩ is {} for the boiler and the reheater, and {} for the condenser. Both are \
         taken as absolute temperatures.",
        notation.phrase(Temperature, source),
        notation.phrase(Temperature, surroundings),
    ));
    let balance = "X = T_0*(SUM(y_out*s_out) - SUM(y_in*s_in) - q/T)";
    sheet.document.push(Block::Equation(typeset::equation(balance)));
    let table = table(sheet, cycle, &destroyed);
    sheet.document.table(table);
    Some(())
}

fn table(sheet: &Sheet, cycle: &Cycle, destroyed: &[f64]) -> Table {
    let unit = sheet.unit(Dimension::Energy);
    let total: f64 = destroyed.iter().sum();
    let row = |(part, &exergy): (&Part, &f64)| {
        let cell = Cell::number(exergy, unit, sheet.notation().digits);
        vec![
            Cell::words(&name(part)),
            cell.tagged(sheet.id, "destroyed", exergy),
            Cell::figures(format::fixed(100.0 * exergy / total, 1)),
        ]
    };
    let columns = [("Device", ""), ("⟨X⟩", unit.symbol), ("Share", "%")];
    let mut table = Table::new("Exergy destroyed in each device", &columns).exportable();
    table.rows.extend(cycle.parts().iter().zip(destroyed).map(row));
    table
}
