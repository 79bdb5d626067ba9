//! The efficiency and the exit quality, as one input of the cycle is varied.

use super::CycleSheet;
use crate::app::document::Content;
use crate::app::document::figure::{Axis, Figure, GAP, Series};
use crate::app::form::Form;
use crate::app::notation::value_as_typed;
use crate::app::pages::worksheets::prelude::{FieldKey, Inputs, PropertyKey};
use crate::numerics::sampling::steps;
use crate::processes::{Cycle, Rankine};
use crate::units::dimension::Dimension;
use crate::units::unit::{FRACTION, PERCENT};

const POINTS: usize = 100;
const KEYS: [&str; 3] = ["sweep", "from", "to"];

fn is_added(form: &Form) -> bool {
    form.params.get("sweep").is_some_and(|key| !key.eq_ignore_ascii_case("none"))
}

/// The button that adds a sweep, which starts with the condenser's pressure.
pub fn offer(form: &mut Form) {
    if !is_added(form) {
        form.offer_to_add("Vary an input", &[("sweep", "condenser")]);
    }
}

/// The keys that must go when this input does.
pub fn keys_if_varied(form: &Form, key: &str) -> &'static [&'static str] {
    if form.params.get("sweep") == Some(key) { &KEYS } else { &[] }
}

/// An input that can be varied.
#[derive(Clone)]
struct Swept {
    key: String,
    label: String,
    dimension: Dimension,
    /// As it stands in the plant.
    value: f64,
    /// A range that is worth a first look.
    range: (f64, f64),
}

impl Swept {
    fn new(key: &FieldKey, label: &str, dimension: Dimension, value: f64) -> Self {
        let range = match dimension {
            Dimension::Pressure => (0.3 * value, 2.0 * value),
            Dimension::Temperature => (value - 100.0, value + 200.0),
            Dimension::Fraction | Dimension::Ratio => (0.6, 1.0),
            _ => (0.9 * value, 1.1 * value),
        };
        Self { key: key.name().to_owned(), label: label.to_owned(), dimension, value, range }
    }
}

fn offered(sheet: &CycleSheet, plant: &Rankine, form: &Form) -> Vec<Swept> {
    use Dimension::{Pressure, Ratio, Temperature};
    let of_inlet = |PropertyKey { property, key, .. }: &PropertyKey| {
        let value = plant.inlet.get(*property).unwrap_or_default();
        Swept::new(key, &format!("Inlet {}", property.name()), property.dimension(), value)
    };
    let labelled = |key: &FieldKey, dimension, value| {
        Swept::new(key, form.find(key.name()).map_or("", |field| &field.label), dimension, value)
    };
    let in_turbine = |key, p| Swept {
        range: (1.5 * plant.condenser, 0.9 * plant.inlet.pressure()),
        ..labelled(key, Pressure, p)
    };
    let mut all: Vec<Swept> = sheet.inlet.pair.iter().map(of_inlet).collect();
    all.extend([
        labelled(&sheet.condenser, Pressure, plant.condenser),
        labelled(&sheet.turbine_efficiency, Ratio, plant.turbine_efficiency),
        labelled(&sheet.pump_efficiency, Ratio, plant.pump_efficiency),
    ]);
    if let Some((keys, reheat)) = sheet.reheat.as_ref().zip(plant.reheat) {
        all.push(in_turbine(&keys.pressure, reheat.pressure));
        all.push(labelled(&keys.temperature, Temperature, reheat.temperature));
    }
    let heaters = sheet.heaters.rows.iter().zip(&plant.heaters);
    all.extend(heaters.map(|((_, key), heater)| in_turbine(key, heater.pressure)));
    all
}

/// The input to vary, with the range that the user wants.
fn ask(form: &mut Form, offered: &[Swept]) -> Option<Swept> {
    form.group("Vary one input");
    let options: Vec<_> = offered.iter().map(|swept| (swept, &swept.key, &swept.label)).collect();
    let swept = form.menu("sweep", "Vary", &options, "", &["from", "to"]).clone();
    form.offer_to_remove("the sweep", &KEYS);
    let (low, high) = swept.range;
    let [from, to] = [("from", "From", low), ("to", "To", high)].map(|(key, label, value)| {
        let example = value_as_typed(value, form.notation.unit(swept.dimension), 3);
        form.signed(key, label, swept.dimension.usual_unit(), &example)
    });
    form.require(from? != to?, "to", "The two ends must differ.")?;
    Some(Swept { range: (from?, to?), ..swept })
}

/// A result of a cycle, which it may lack.
type Plotted = fn(&Cycle) -> Option<f64>;

impl CycleSheet {
    /// Each point is the plant solved again, with one input changed.
    pub(super) fn sweep(
        &self,
        (plant, cycle): (&Rankine, &Cycle),
        inputs: &Inputs,
        content: &mut Content,
    ) -> Option<()> {
        let offered = is_added(&content.form).then(|| offered(self, plant, &content.form))?;
        let swept = ask(&mut content.form, &offered)?;
        let solved = |value| self.plant(&inputs.with(&swept.key, value))?.solve().ok();
        let runs: Vec<_> =
            steps(swept.range, POINTS - 1).map(|value| (value, solved(value))).collect();
        let failed = runs.iter().filter(|run| run.1.is_none()).count();
        let message = "The cycle is impossible all through this range.";
        content.form.require(failed < POINTS, "to", message)?;

        let figures: [(_, Plotted, _); 2] = [
            (
                "sweep-efficiency",
                |cycle| Some(cycle.efficiency()),
                Axis::new("Thermal efficiency", PERCENT),
            ),
            (
                "sweep-quality",
                |cycle| cycle.exhaust().quality(),
                Axis::new("Exit quality", FRACTION),
            ),
        ];
        for (id, result, y) in figures {
            let title = format!("{} against {}", y.name, swept.label.to_ascii_lowercase());
            let x = Axis::new(&swept.label, inputs.notation.unit(swept.dimension));
            let mut figure = Figure::new(id, &title, x, y);
            let points = runs
                .iter()
                .map(|(value, run)| run.as_ref().and_then(result).map_or(GAP, |y| (*value, y)));
            figure.add(Series::line("With the other inputs fixed", 0, points.collect()));
            figure
                .series
                .extend(result(cycle).map(|y| Series::pin("Your cycle", (swept.value, y))));
            content.figure(figure);
        }
        if failed > 0 {
            content.text(&format!(
                "At {failed} of the {POINTS} values the cycle is impossible, and the lines stop."
            ));
        }
        if runs.iter().flat_map(|run| &run.1).any(|run| run.exhaust().quality().is_none()) {
            content.text("Where the turbine’s exit is superheated, it has no quality to plot.");
        }
        Some(())
    }
}
