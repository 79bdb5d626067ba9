//! Where a cycle loses the work that its heat could have given.

use super::names::kind_name;
use crate::app::document::Block;
use crate::app::document::table::{Cell, Table};
use crate::app::pages::worksheets::parts::waste::{self, Surroundings};
use crate::app::pages::worksheets::prelude::{
    FieldKey, Inputs, Prose, SheetForm, SheetPage, SheetResults,
};
use crate::app::typeset;
use crate::numerals::format;
use crate::processes::{Cycle, Device, Error, Input, Part};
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

const SOURCE: &str = "source";
/// In K, until the user gives another.
const USUAL_SOURCE: f64 = 1573.15;

/// Both fields are there, or neither.
pub struct Exergy {
    surroundings: Surroundings,
    source: Option<FieldKey>,
    /// The fields that the user has typed in.
    typed: Vec<FieldKey>,
}

pub struct Destroyed {
    /// The source's and the surroundings'.
    temperatures: (f64, f64),
    in_each_part: Result<Vec<f64>, Error>,
}

impl Exergy {
    pub fn ask(form: &mut SheetForm) -> Self {
        let surroundings = Surroundings::ask_with(form, &[waste::KEY, SOURCE]);
        let example = form.plain.notation.typed(Temperature, USUAL_SOURCE, 6);
        let label = "Temperature of the heat source ⟨T_s⟩";
        let source = surroundings.is_added().then(|| form.signed(SOURCE, label, CELSIUS, &example));
        let typed = surroundings.0.iter().chain(&source).filter(|key| form.links(&[key.name()]));
        Self { typed: typed.cloned().collect(), surroundings, source }
    }

    pub fn state(&self, prose: &mut Prose) {
        prose.add(" The source of heat is at {}.", &[&self.source]);
        self.surroundings.state(prose);
    }

    pub fn answer(
        &self,
        cycle: &Cycle,
        inputs: &Inputs,
        results: &mut SheetResults,
    ) -> Option<Destroyed> {
        let temperatures = inputs
            .or(self.source.as_ref(), USUAL_SOURCE)
            .zip(self.surroundings.temperature(inputs));
        let in_each_part =
            temperatures.map(|(source, surroundings)| cycle.exergy_destroyed(source, surroundings));
        let total =
            in_each_part.as_ref().and_then(|each| Some(each.as_ref().ok()?.iter().sum::<f64>()));
        let place = self.surroundings.place();
        results
            .answer("Exergy destroyed in all", "destroyed-total", total, Dimension::Energy)
            .at(place);
        if let Some(&Err(error)) = in_each_part.as_ref() {
            let key =
                if error.input == Input::Source { &self.source } else { &self.surroundings.0 };
            // The cycle itself is sound, so a value that the user did not type is no mistake of theirs.
            if let Some(key) = key.as_ref().filter(|key| self.typed.contains(key)) {
                results.accept::<()>(Err(error), |_| key);
            }
        }
        Some(Destroyed { temperatures: temperatures?, in_each_part: in_each_part? })
    }

    pub fn write(&self, cycle: &Cycle, destroyed: &Destroyed, page: &mut SheetPage) {
        page.optional_part(self.surroundings.is_added(), |page| report(cycle, destroyed, page));
    }
}

fn report(cycle: &Cycle, destroyed: &Destroyed, page: &mut SheetPage) -> Option<()> {
    let (notation, (source, surroundings)) = (page.notation(), destroyed.temperatures);
    page.heading("Exergy destroyed");
    let explain = |error: &&Error| {
        let advice = if error.input == Input::Source {
            "Set the heat source"
        } else {
            "Set the surroundings"
        };
        page.note(advice, &error.cause.describe(notation));
    };
    let destroyed = destroyed.in_each_part.as_ref().inspect_err(explain).ok()?;
    page.text(&format!(
        "This is the work that each device loses, per unit mass through the boiler. ⟨y⟩ is a stream’s share of the flow, \
         and ⟨q⟩ the heat that enters. ⟨T⟩ is {} where heat goes in, and {} for the condenser. Both are \
         taken as absolute temperatures.",
        notation.phrase(Temperature, source),
        notation.phrase(Temperature, surroundings),
    ));
    let balance = "X = T_0*(SUM(y_out*s_out) - SUM(y_in*s_in) - q/T)";
    page.push(Block::Equation(typeset::equation(balance)));
    page.push(Block::Table(table(page, cycle, destroyed).into()));
    Some(())
}

fn table(page: &SheetPage, cycle: &Cycle, destroyed: &[f64]) -> Table {
    let unit = page.notation().unit(Dimension::Energy);
    let total: f64 = destroyed.iter().sum();
    let row = |(part, &exergy): (&Part, &f64)| {
        let cell = Cell::number(exergy, unit, page.notation().digits);
        vec![
            Cell::words(&name(part)),
            cell.tagged(page.id, "destroyed", exergy),
            Cell::figures(format::fixed(100.0 * exergy / total, 1)),
        ]
    };
    let columns = [("Device", ""), ("⟨X⟩", unit.symbol), ("Share", "%")];
    let mut table = Table::new("Exergy destroyed in each device", &columns).exportable();
    table.rows.extend(cycle.parts().iter().zip(destroyed).map(row));
    table
}
