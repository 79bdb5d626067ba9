//! A state: its phase, the standard's values, and each formula with its error.

use super::Failure;
use super::question::Question;
use super::table::{Row, Table};
use crate::booklet::{Booklet, Reader, look_up};
use crate::correlations::caveat::Caveat;
use crate::correlations::statistics::percent_error;
use crate::correlations::{Catalogue, Model};
use crate::if97::dome_edge::few_kelvin_from_boiling;
use crate::if97::{Saturation, State};
use crate::numerals::format;
use crate::units::Property::{self, Compressibility, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::notation::{self, Notation};
use crate::water::slips::{self, SmallerUnits};
use crate::water::{self, BeyondIf97, Found, Standard, Standards};

pub fn output(question: &Question) -> Result<String, Failure> {
    let [a, b] = question.givens;
    let found = water::solve(a, b, Standards::All).map_err(|error| {
        let name = error.property().map(|input| format!("{}: ", input.id())).unwrap_or_default();
        Failure::Refusal(format!("{name}{}{}", error.describe(question.prose()), doubt(question)))
    })?;
    let is_boiling = matches!(found, Found::Boiling(_));
    let answers = match found {
        Found::States(states) => states.iter().map(|state| by_if97(state, question)).collect(),
        Found::Boiling(line) => vec![by_if97(&with_quality(&line, question)?, question)],
        Found::Beyond(state) => vec![by_another_standard(&state, question)?],
    };
    if question.quality.is_some() && !is_boiling {
        super::remark("quality is not used, since it only settles a T and p at saturation.");
    }
    if question.atmosphere.is_some() && !question.uses_atmosphere() {
        super::remark("atm is not used, since no pressure is gauge or vacuum.");
    }
    picked(&answers, question.pick)
}

fn with_quality(line: &Saturation, question: &Question) -> Result<State, Failure> {
    let quality = question.quality.ok_or_else(|| {
        Failure::Refusal(format!(
            "Water boils at {}, so both phases can be present. Add the vapour’s share, as in quality=0.5.",
            place((line.temperature(), line.pressure()), question.prose()),
        ))
    })?;
    line.with_quality(quality)
        .map_err(|error| Failure::Refusal(slips::explain(error, question.prose())))
}

/// The answer with this number, or else all of them.
fn picked(answers: &[String], pick: Option<usize>) -> Result<String, Failure> {
    let count = answers.len();
    let numbered = |(answer, number)| format!("\nState {number} of {count}: {answer}");
    match (answers, pick) {
        ([only], None) => Ok(only.clone()),
        (_, None) => Ok(format!(
            "{count} states have these values. Add pick=1 or the like for one of them.\n{}",
            answers.iter().zip(1..).map(numbered).collect::<String>()
        )),
        (_, Some(number)) => answers.get(number - 1).cloned().ok_or_else(|| {
            Failure::Refusal(format!(
                "pick: There is no state {number}. These values give {count}."
            ))
        }),
    }
}

fn place((t, p): (f64, f64), prose: Notation) -> String {
    format!("{} and {}", prose.phrase(Temperature, t), prose.phrase(Pressure, p))
}

/// "Did you mean Pa?" after a space, or nothing.
fn doubt(question: &Question) -> String {
    let smaller = question.givens.iter().find_map(|given| SmallerUnits::of(given.quantity));
    smaller.map(|units| format!(" {}", units.question())).unwrap_or_default()
}

fn by_another_standard(state: &BeyondIf97, question: &Question) -> Result<String, Failure> {
    let title = format!("{} at {}", state.phase_name(), place(state.place(), question.prose()));
    let standard = state.standard().ok_or_else(|| {
        let doubt = doubt(question);
        Failure::Refusal(format!(
            "{title}. Steamlab has no properties for the high-pressure ices.{doubt}"
        ))
    })?;
    if question.saturation_at.is_some() {
        super::remark("sat is not used, since IF97 does not cover this state.");
    }
    let mut report = Report::new(question.notation);
    report.add_standard(standard.name, &of_state(), &|property| state.get(property));
    Ok(format!(
        "{title}\nIF97 does not cover this state, so no formula is compared.\n{}",
        report.table.write()
    ))
}

/// Where the models are compared, and how the printed tables are asked for it.
#[derive(Clone, Copy)]
struct Place<'a> {
    state: &'a State,
    in_tables: look_up::Question,
}

fn by_if97(state: &State, question: &Question) -> String {
    let (t, p, prose) = (state.temperature(), state.pressure(), question.prose());
    let catalogue = Catalogue::with_tables(Some(Reader::new(Booklet::usual(question.notation))));
    let pair = question.givens.map(|given| given.property);
    let mut report = Report::new(question.notation);
    let heading = format!("{}, region {}", Standard::IF97.name, state.region() as u8);
    report.add_comparison(
        &heading,
        &of_state(),
        &|property| state.get(property),
        (&catalogue, Place { state, in_tables: look_up::Question::about(state, pair) }),
    );

    if let Some(line) = saturation(state, question.saturation_at) {
        let boiling = place((line.temperature(), line.pressure()), prose);
        let heading = format!("{}, for water boiling at {boiling}", Standard::IF97.name);
        let properties: Vec<_> =
            Property::all().filter(|property| property.is_saturation()).collect();
        let get = |property| line.get(property);
        let is_wet_by_pressure = state.quality().is_some() && pair[0] == Pressure;
        let by = question.saturation_at.unwrap_or(if is_wet_by_pressure {
            Pressure
        } else {
            Property::Temperature
        });
        let in_tables = look_up::Question::about_saturation(&line.vapour, by);
        report.add_comparison(
            &heading,
            &properties,
            &get,
            (&catalogue, Place { state: &line.vapour, in_tables }),
        );
    }
    let boiling = from_boiling(state, question).unwrap_or_default();
    format!("{} at {}\n{boiling}{}", state.phase_name(), place((t, p), prose), report.table.write())
}

/// Boiling water at the state's T or p. It takes the other if there is none at the one wanted.
fn saturation(state: &State, wanted: Option<Property>) -> Option<Saturation> {
    let at_t = Saturation::at_temperature(state.temperature()).ok();
    let at_p = Saturation::at_pressure(state.pressure()).ok();
    let (first, other) = if wanted == Some(Pressure) { (at_p, at_t) } else { (at_t, at_p) };
    if let (Some(wanted), None) = (wanted, &first) {
        let name = wanted.name();
        super::remark(&format!("sat is not used, since water does not boil at this {name}."));
    }
    first.or(other)
}

/// A line on how far a liquid or a vapour is from boiling at its pressure.
fn from_boiling(state: &State, question: &Question) -> Option<String> {
    let boiling = Saturation::at_pressure(state.pressure()).ok()?.temperature();
    if state.quality().is_some() {
        return None;
    }
    let (above, prose) = (state.temperature() - boiling, question.prose());
    // A typed T and p close to boiling are often a saturated state, rounded into either phase.
    let [t, p] = question.givens;
    let may_be_saturated = (t.property, p.property) == (Temperature, Pressure)
        && !t.quantity.unit.is_from_boiling()
        && few_kelvin_from_boiling(t.value(), p.value()).is_some();
    let advice = " For saturated steam or liquid, give x=1 or x=0 in place of T.";
    Some(format!(
        "This is {} {} boiling at {}.{}\n",
        notation::phrase(above.abs(), prose.unit(Dimension::TemperatureDifference), 4),
        if above < 0.0 { "below" } else { "above" },
        prose.phrase(Temperature, boiling),
        if may_be_saturated { advice } else { "" },
    ))
}

fn of_state() -> Vec<Property> {
    Property::basic().filter(|property| !property.is_saturation()).collect()
}

fn titled(property: Property) -> String {
    if property.name().ends_with(property.id()) {
        return property.title();
    }
    format!("{} {}", property.title(), property.id())
}

/// The value that a standard gives for a property.
type Get<'a> = &'a dyn Fn(Property) -> Option<f64>;

struct Report {
    table: Table,
    notation: Notation,
}

impl Report {
    fn new(notation: Notation) -> Self {
        Self { table: Table::default(), notation }
    }

    /// Written as any program reads it.
    fn number(&self, property: Property, value: f64) -> String {
        format::plain(self.notation.unit_of(property).express(value), self.notation.digits)
    }

    fn add_standard(&mut self, heading: &str, properties: &[Property], get: Get) {
        self.table.add_heading(heading.to_owned());
        for &property in properties {
            let Some(value) = get(property).filter(|value| value.is_finite()) else { continue };
            self.table.add_row(Row {
                name: titled(property),
                number: self.number(property, value),
                unit: self.notation.unit_of(property).symbol,
                ..Row::default()
            });
        }
    }

    /// IF97's values, and then for each property the formulas that give it at a state.
    fn add_comparison(
        &mut self,
        heading: &str,
        properties: &[Property],
        get: Get,
        (catalogue, at): (&Catalogue, Place),
    ) {
        self.add_standard(heading, properties, get);
        // Z would only repeat the errors of the volume.
        for &property in properties.iter().filter(|&&property| property != Compressibility) {
            let models: Vec<&Model> = catalogue
                .contenders()
                .filter(|model| model.applies_to(property, at.state))
                .collect();
            let has_formula = models.iter().any(|model| !model.is_standard());
            if let Some(reference) = get(property).filter(|value| has_formula && value.is_finite())
            {
                self.add_formulas(property, reference, &models, at);
            }
        }
    }

    fn add_formulas(&mut self, property: Property, reference: f64, models: &[&Model], at: Place) {
        self.table.add_heading(match self.notation.unit_of(property).symbol {
            "" => titled(property),
            unit => format!("{}, in {unit}", titled(property)),
        });
        let (name, number) = (Standard::IF97.name.to_owned(), self.number(property, reference));
        self.table.add_row(Row { name, number, ..Row::default() });
        let row = |model: &&Model| {
            let value = match &model.reader {
                Some(reader) => reader.value(at.in_tables, property),
                None => {
                    model.relation(property).and_then(|relation| relation.at_state(at.state).ok())
                }
            };
            let percent = value.and_then(|value| percent_error(property, value, reference));
            let objection = model.objection(property, at.state, value.is_some(), self.notation);
            let notes = model.caveat().map(Caveat::words).into_iter().chain(objection.as_deref());
            let row = Row {
                name: model.name.clone(),
                number: value.map(|value| self.number(property, value)).unwrap_or_default(),
                percent: percent.map(format::signed_percent).unwrap_or_default().replace('−', "-"),
                note: notes.collect::<Vec<_>>().join("; "),
                ..Row::default()
            };
            (row, objection.is_none())
        };
        let (inside, outside): (Vec<_>, Vec<_>) =
            models.iter().map(row).partition(|&(_, is_inside)| is_inside);
        inside.into_iter().chain(outside).for_each(|(row, _)| self.table.add_row(row));
    }
}
