//! Where a cycle loses the work that its heat could have given.

use super::names::kind_name;
use crate::app::document::Block;
use crate::app::document::table::{Cell, Table};
use crate::app::pages::worksheets::sheet::Sheet;
use crate::formula::typeset;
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

pub fn show(sheet: &mut Sheet, cycle: &Cycle) -> Option<()> {
    let notation = sheet.notation();
    let form = sheet.form();
    form.group("For the exergy");
    let source = form.signed("source", "Heat source ⟨T_s⟩", CELSIUS, "1300 °C");
    let surroundings = form.signed("surroundings", "Surroundings ⟨T_0⟩", CELSIUS, "25 °C");
    let (source, surroundings) = source.zip(surroundings)?;
    sheet.document.heading("Exergy destroyed");
    let destroyed = match cycle.exergy_destroyed(source, surroundings) {
        Ok(destroyed) => destroyed,
        Err(error) => {
            let (key, name) = match error.input {
                Input::Source => ("source", "Set the heat source"),
                _ => ("surroundings", "Set the surroundings"),
            };
            // The cycle itself is sound, so a value that the user did not type is no mistake of theirs.
            if sheet.document.form.params.get(key).is_some() {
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
    let row = |name: &str, key: &str, exergy: f64| {
        vec![
            Cell::words(name),
            Cell::number(exergy, unit, sheet.notation().digits).tagged(sheet.id, key, exergy),
            Cell::figures(format::fixed(100.0 * exergy / total, 1)),
        ]
    };
    let columns = [("Device", ""), ("⟨X⟩", unit.symbol), ("Share", "%")];
    let mut table = Table::new("Exergy destroyed in each device", &columns).exportable();
    let parts = cycle.parts().iter().zip(destroyed);
    table.rows.extend(parts.map(|(part, &exergy)| row(&name(part), "destroyed", exergy)));
    table.rows.push(row("In all", "destroyed-total", total));
    table
}
