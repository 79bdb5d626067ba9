//! Steam tables in the textbook layout, over ranges that the user sets.

use super::columns::{cells, titles};
use super::ice;
use super::rows::Rows;
use crate::app::document::Content;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::Form;
use crate::app::link::Params;
use crate::app::text;
use crate::correlations::{Catalogue, Model, ModelPhase};
use crate::ice::ICE;
use crate::if97::limits::{P_MAX, P_MIN};
use crate::if97::regions::single_phase;
use crate::if97::{P_CRITICAL, Saturation, State};
use crate::numerals::format::{self, round_to_digits};
use crate::tables::writing::columns::{Columns, Subject};
use crate::tables::writing::export::Writer;
use crate::units::DecimalMark;
use crate::units::Property::{self, *};
use crate::units::notation::Notation;
use crate::units::unit::{
    BAR, BARG, CELSIUS, FAHRENHEIT, FAHRENHEIT_STEP, KELVIN_STEP, MPA, PSIA, Unit,
};

const MAX_ROWS: usize = 100_000;
/// More than this would make the page slow. The download has them all.
const SHOWN_ROWS: usize = 1000;
const MAX_PRESSURES: usize = 60;

/// A file has these after the others, for spreadsheets that count on the others' places.
const LAST_IN_FILES: [Property; 3] =
    [VaporisationVolume, VaporisationInternalEnergy, VaporisationEntropy];
const SINGLE: [Property; 4] = [Volume, InternalEnergy, Enthalpy, Entropy];

struct Kind {
    id: &'static str,
    title: &'static str,
    phase: ModelPhase,
    stepped: Property,
    /// From, to, step and pressures: in SI, then in US units.
    defaults: [[&'static str; 4]; 2],
}

impl Kind {
    /// Round values in the user's units.
    fn defaults(&self, notation: Notation) -> [&'static str; 4] {
        let [from, to, step, pressures] = self.defaults[usize::from(notation.is_us())];
        match (notation.unit_of(Pressure).uses_atmosphere(), self.stepped, self.phase) {
            (true, Pressure, _) => ["0 barg", "30 barg", "1 bar", ""],
            (true, _, ModelPhase::Vapour) => [from, to, step, "0; 5; 10; 20; 50; 100 barg"],
            (true, _, ModelPhase::Liquid) => [from, to, step, "50; 100; 150; 200; 300; 500 barg"],
            _ => [from, to, step, pressures],
        }
    }

    fn is_ice(&self) -> bool {
        self.id == ICE
    }

    fn saturation(&self, stepped: f64) -> Result<Saturation, crate::if97::Error> {
        match self.stepped {
            Pressure => Saturation::at_pressure(stepped),
            _ => Saturation::at_temperature(stepped),
        }
    }
}

#[rustfmt::skip]
static KINDS: [Kind; 5] = [
    Kind { id: "saturation-T", title: "Saturated water, by temperature", phase: ModelPhase::Saturation, stepped: Temperature,
           defaults: [["0 °C", "370 °C", "10 K", ""], ["40 °F", "700 °F", "20 °F", ""]] },
    Kind { id: "saturation-p", title: "Saturated water, by pressure", phase: ModelPhase::Saturation, stepped: Pressure,
           defaults: [["0.1 MPa", "3 MPa", "0.1 MPa", ""], ["10 psia", "400 psia", "10 psia", ""]] },
    Kind { id: "superheated", title: "Superheated steam", phase: ModelPhase::Vapour, stepped: Temperature,
           defaults: [["100 °C", "800 °C", "50 K", "0.1; 0.5; 1; 2; 5; 10 MPa"], ["200 °F", "1400 °F", "100 °F", "15; 50; 100; 300; 600; 1500 psia"]] },
    Kind { id: "compressed", title: "Compressed liquid", phase: ModelPhase::Liquid, stepped: Temperature,
           defaults: [["0 °C", "360 °C", "20 K", "5; 10; 15; 20; 30; 50 MPa"], ["50 °F", "700 °F", "50 °F", "500; 1000; 1500; 2000; 3000; 5000 psia"]] },
    Kind { id: ICE, title: "Saturated ice and vapour", phase: ModelPhase::Saturation, stepped: Temperature,
           defaults: [["-40 °C", "0 °C", "2 K", ""], ["-40 °F", "32 °F", "4 °F", ""]] },
];

/// The units of a bare value and of a bare step. Here released links have them follow `units`.
fn bare_units(property: Property, notation: Notation) -> (Unit, Unit) {
    match (property, notation.is_us()) {
        (Temperature, false) => (CELSIUS, KELVIN_STEP),
        (Temperature, true) => (FAHRENHEIT, FAHRENHEIT_STEP),
        (_, true) => (PSIA, PSIA),
        _ if notation.unit_of(Pressure).uses_atmosphere() => (BARG, BAR),
        _ => (MPA, MPA),
    }
}

/// The whole table as a file: one row for each state.
#[derive(Clone)]
pub struct Listing {
    kind: &'static Kind,
    steps: Vec<f64>,
    pressures: Vec<f64>,
    models: Vec<Model>,
    notation: Notation,
    next: usize,
}

/// The page, and what its download would hold.
pub fn page(
    params: &Params,
    notation: Notation,
    catalogue: &Catalogue,
) -> (Content, Option<Listing>) {
    let mut content = Content::new("Steam tables", params, notation);
    let listing = ask(&mut content, catalogue).filter(|_| !content.form.has_refused_choice());
    match &listing {
        Some(listing) if listing.kind.is_ice() => listing.show_ice(&mut content),
        Some(listing) if listing.kind.phase == ModelPhase::Saturation => {
            listing.show_saturated(&mut content)
        }
        Some(listing) => listing.show_single_phase(&mut content),
        None => {}
    }
    (content, listing)
}

/// The correlation to set beside IF97, if there is one for this phase and the user wants it.
fn ask_model(form: &mut Form, phase: ModelPhase, catalogue: &Catalogue) -> Option<Model> {
    let offered: Vec<Model> =
        catalogue.contenders().filter_map(|model| model.part_for(phase)).collect();
    let mut options = vec![(None, "none", "None".to_owned())];
    options.extend(offered.iter().map(|model| (Some(model), model.id(), text::named(model))));
    if options.len() > 1 {
        form.choice("model", "Formula beside it", &options).cloned()
    } else {
        None
    }
}

fn ask(content: &mut Content, catalogue: &Catalogue) -> Option<Listing> {
    let notation = content.form.notation;
    let form = &mut content.form;
    let kinds = KINDS.each_ref().map(|kind| (kind, kind.id, kind.title));
    let kind = form.choice_with(
        "table",
        "Table",
        &kinds,
        "",
        &["from", "to", "step", "pressures", "model"],
    );
    let [from, to, step, pressures] = kind.defaults(notation);
    let (bare, bare_step) = bare_units(kind.stepped, notation);
    let from = form.quantity("from", "From", bare, from);
    let to = form.quantity("to", "To", bare, to);
    let step = form.difference("step", "Step", bare_step, step);
    let is_saturated = kind.phase == ModelPhase::Saturation;
    let pressures = if is_saturated {
        Some(Vec::new())
    } else {
        let (bare, _) = bare_units(Pressure, notation);
        form.list("pressures", "Pressures", bare, pressures, MAX_PRESSURES)
    };
    form.write_out_units(&["from", "to", "step", "pressures"]);
    let models = if kind.is_ice() {
        Vec::new()
    } else {
        Vec::from_iter(ask_model(form, kind.phase, catalogue))
    };

    let (from, to, step, pressures) = (from?, to?, step?, pressures?);
    for (key, value) in [("from", from), ("to", to)] {
        if kind.is_ice() {
            ice::check_temperature(form, key, value, notation);
        } else if is_saturated {
            form.accept_state(key, kind.saturation(value));
        } else {
            form.require_temperature(key, value);
        }
    }
    let message =
        format!("IF97 holds above zero and up to {}.", notation.absolute().phrase(Pressure, P_MAX));
    form.require(pressures.iter().all(|p| (P_MIN..=P_MAX).contains(p)), "pressures", &message);
    form.require(to >= from, "to", "The end must not lie below the start.")?;
    let count = ((to - from) / step + 1e-9).floor() + 1.0;
    let message = format!(
        "That would make more than the limit of {} rows. Take a larger step or a shorter range.",
        format::count(MAX_ROWS)
    );
    form.require(count * pressures.len().max(1) as f64 <= MAX_ROWS as f64, "step", &message)?;
    let steps = (0..count as usize)
        .map(|i| round_to_digits(from + step * i as f64, 14).clamp(from, to))
        .collect();

    form.is_valid().then_some(Listing { kind, steps, pressures, models, notation, next: 0 })
}

impl Listing {
    fn saturation(&self, value: f64) -> Subject {
        Subject {
            saturation: self.kind.saturation(value).ok(),
            given: Some([self.kind.stepped, Property::Quality]),
            ..Subject::default()
        }
    }

    /// The state, if it is in the table's phase. Past the critical pressure both tables carry on.
    fn single_phase(&self, t: f64, p: f64) -> Option<State> {
        single_phase(t, p).filter(|state| self.kind.phase.includes(state) || p >= P_CRITICAL)
    }

    fn saturated_state(&self, p: f64) -> Option<State> {
        let line = Saturation::at_pressure(p).ok()?;
        Some(if self.kind.phase == ModelPhase::Vapour { line.vapour() } else { line.liquid() })
    }

    fn table(&self) -> Table {
        Table::new(&format!("{} (IAPWS-IF97)", self.kind.title), &[])
    }

    fn note_cut(content: &mut Content, total: usize) {
        if total > SHOWN_ROWS {
            let [shown, total] = [SHOWN_ROWS, total].map(format::count);
            content.note("Cut short", &format!("The page shows and prints about {shown} of {total} rows. The download has them all."));
        }
    }

    fn note_muted(&self, content: &mut Content) {
        if !self.models.is_empty() {
            content.text("Values in grey italics lie outside the formula’s stated range.");
        }
    }

    fn saturated_columns(&self, mut properties: Vec<Property>) -> Columns {
        properties.swap(0, usize::from(self.kind.stepped == Pressure));
        Columns::new(&properties, self.models.clone(), self.notation)
    }

    fn show_saturated(&self, content: &mut Content) {
        let columns = self.saturated_columns(Property::SATURATED.to_vec());
        let row = |&value: &f64| {
            let mut cells = cells(&columns, &self.saturation(value), self.notation);
            cells[0].text = Cell::given(value, self.notation.unit_of(self.kind.stepped)).text;
            cells
        };
        let rows = self.steps.iter().take(SHOWN_ROWS).map(row).collect();
        Self::note_cut(content, self.steps.len());
        let group = if self.models.is_empty() { "" } else { "IF97" };
        content.table(Table { columns: titles(&columns, group), rows, ..self.table() });
        self.note_muted(content);
    }

    fn show_ice(&self, content: &mut Content) {
        Self::note_cut(content, self.steps.len());
        ice::show(content, &self.steps[..self.steps.len().min(SHOWN_ROWS)]);
    }

    fn show_single_phase(&self, content: &mut Content) {
        let columns = Columns::new(&SINGLE, self.models.clone(), self.notation);
        let t_unit = self.notation.unit_of(Temperature);
        Self::note_cut(content, self.steps.len() * self.pressures.len());
        let mut continues = false;
        for band in self.pressures.chunks(if self.models.is_empty() { 3 } else { 1 }) {
            let mut table = Table { continues, ..self.table() };
            table.columns.push(Column::new("⟨T⟩", t_unit.symbol));
            for &p in band {
                let boiling = self.saturated_state(p).map(|state| {
                    format!(
                        " (boils at {})",
                        self.notation.phrase(Temperature, state.temperature())
                    )
                });
                table.columns.extend(titles(
                    &columns,
                    &format!(
                        "⟨p⟩ = {}{}",
                        self.notation.phrase(Pressure, p),
                        boiling.unwrap_or_default()
                    ),
                ));
            }
            let mut add = |label: Cell, state: &dyn Fn(f64) -> Option<State>| {
                let states: Vec<_> = band.iter().map(|&p| state(p)).collect();
                if states.iter().any(Option::is_some) {
                    let cells = states.into_iter().flat_map(|state| {
                        cells(&columns, &Subject { state, ..Subject::default() }, self.notation)
                    });
                    table.rows.push(std::iter::once(label).chain(cells).collect());
                }
            };
            add(Cell::figures("Sat".to_owned()), &|p| self.saturated_state(p));
            for &t in self.steps.iter().take(SHOWN_ROWS / self.pressures.len()) {
                add(Cell::given(t, t_unit), &|p| self.single_phase(t, p));
            }
            if table.rows.is_empty() {
                content.refuse(&format!(
                    "At {} there is no {} in this range.",
                    self.notation.phrase(Pressure, band[0]),
                    self.kind.phase.name()
                ));
            } else {
                content.table(table);
                continues = true;
            }
        }
        self.note_muted(content);
    }

    fn file_columns(&self) -> Columns {
        if self.pressures.is_empty() {
            let first = Property::SATURATED
                .into_iter()
                .filter(|property| !LAST_IN_FILES.contains(property));
            self.saturated_columns(first.chain(LAST_IN_FILES).collect())
        } else {
            let properties = [&[Pressure, Temperature], &SINGLE[..]].concat();
            Columns::new(&properties, self.models.clone(), self.notation)
        }
    }

    /// Writes the rows that are due, up to `end`.
    fn write_water(&self, writer: &mut Writer, end: usize) {
        let columns = self.file_columns();
        if self.next == 0 {
            columns.write_header(writer);
            writer.end_row();
        }
        for index in self.next..end {
            let subject = match self.pressures.get(index / (self.steps.len() + 1)) {
                None => self.saturation(self.steps[index]),
                Some(&p) => {
                    let step = (index % (self.steps.len() + 1)).checked_sub(1);
                    let state = step.map_or_else(
                        || self.saturated_state(p),
                        |step| self.single_phase(self.steps[step], p),
                    );
                    Subject { state, ..Subject::default() }
                }
            };
            if subject.state.is_some() || subject.saturation.is_some() {
                columns.write(writer, &subject, self.notation.digits.max(6));
                writer.end_row();
            }
        }
    }

    pub fn name(&self) -> &'static str {
        self.kind.id
    }

    /// Each pressure has its saturated row, then its steps.
    fn length(&self) -> usize {
        if self.pressures.is_empty() {
            self.steps.len()
        } else {
            self.pressures.len() * (self.steps.len() + 1)
        }
    }
}

impl Rows for Listing {
    fn write(&mut self, writer: &mut Writer, count: usize) -> bool {
        let end = self.length().min(self.next.saturating_add(count));
        if self.kind.is_ice() {
            if self.next == 0 {
                ice::write_header(writer, self.notation);
            }
            ice::write_rows(writer, &self.steps[self.next..end], self.notation);
        } else {
            self.write_water(writer, end);
        }
        self.next = end;
        end < self.length()
    }

    fn mark(&self) -> DecimalMark {
        self.notation.decimal
    }

    fn progress(&self) -> f64 {
        self.next as f64 / self.length() as f64
    }
}
