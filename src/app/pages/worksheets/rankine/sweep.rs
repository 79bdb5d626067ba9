//! The efficiency and the exit quality, as one input of the cycle is varied.

use super::heaters;
use crate::app::document::figure::{Axis, Figure, GAP, Series};
use crate::app::form::Form;
use crate::app::notation::value_as_typed;
use crate::app::pages::worksheets::sheet::{Sheet, Solve, key_of};
use crate::numerics::sampling::steps;
use crate::processes::Rankine;
use crate::units::Property;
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
    fn new(key: &str, label: &str, dimension: Dimension, value: f64) -> Self {
        let range = match dimension {
            Dimension::Pressure => (0.3 * value, 2.0 * value),
            Dimension::Temperature => (value - 100.0, value + 200.0),
            Dimension::Fraction | Dimension::Ratio => (0.6, 1.0),
            _ => (0.9 * value, 1.1 * value),
        };
        Self { key: key.to_owned(), label: label.to_owned(), dimension, value, range }
    }
}

fn offered(sheet: &Sheet, plant: &Rankine) -> Vec<Swept> {
    use Dimension::{Pressure, Ratio, Temperature};
    let inputs = &sheet.inputs;
    let of_inlet = |property: Property| {
        let (key, label) = (key_of(property, 1), format!("Inlet {}", property.name()));
        let value = plant.inlet.get(property).unwrap_or_default();
        Swept::new(&key, &label, property.dimension(), value)
    };
    let in_turbine = |key: &str, label: &str, p| Swept {
        range: (1.5 * plant.condenser, 0.9 * plant.inlet.pressure()),
        ..Swept::new(key, label, Pressure, p)
    };
    let mut all: Vec<Swept> = inputs.properties("1").into_iter().map(of_inlet).collect();
    all.extend([
        Swept::new("condenser", "Condenser pressure", Pressure, plant.condenser),
        Swept::new("eta-turbine", "Turbine efficiency", Ratio, plant.turbine_efficiency),
        Swept::new("eta-pump", "Pump efficiency", Ratio, plant.pump_efficiency),
    ]);
    if let Some(reheat) = plant.reheat {
        all.push(in_turbine("reheat-p", "Reheat pressure", reheat.pressure));
        all.push(Swept::new("reheat-T", "Reheat temperature", Temperature, reheat.temperature));
    }
    for ((_, key), heater) in heaters::rows(&|key| inputs.has(key)).iter().zip(&plant.heaters) {
        let field = sheet.document.form.find(key);
        all.extend(field.map(|field| in_turbine(key, &field.label, heater.pressure)));
    }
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

/// Each point is the sheet itself, solved again with one input changed.
pub fn show(sheet: &mut Sheet, plant: &Rankine, solve: Solve) -> Option<()> {
    let offered = is_added(sheet.form()).then(|| offered(sheet, plant))?;
    let swept = ask(sheet.form(), &offered)?;
    let solved = |value| (value, Sheet::solved(solve, sheet.inputs.with(&swept.key, value)));
    let runs: Vec<(f64, Sheet)> = steps(swept.range, POINTS - 1).map(solved).collect();
    let count_with = |key| runs.iter().filter(|(_, run)| run.result(key).is_some()).count();
    let failed = POINTS - count_with("efficiency");
    let message = "The cycle is impossible all through this range.";
    sheet.form().require(failed < POINTS, "to", message)?;

    for (id, key, y) in [
        ("sweep-efficiency", "efficiency", Axis::new("Thermal efficiency", PERCENT)),
        ("sweep-quality", "exit-quality", Axis::new("Exit quality", FRACTION)),
    ] {
        let title = format!("{} against {}", y.name, swept.label.to_ascii_lowercase());
        let x = Axis::new(&swept.label, sheet.notation().unit(swept.dimension));
        let mut figure = Figure::new(id, &title, x, y);
        let points = runs.iter().map(|(value, run)| run.result(key).map_or(GAP, |y| (*value, y)));
        figure.add(Series::line("With the other inputs fixed", 0, points.collect()));
        figure
            .series
            .extend(sheet.result(key).map(|y| Series::pin("Your cycle", (swept.value, y))));
        sheet.document.figure(figure);
    }
    if failed > 0 {
        sheet.document.text(&format!(
            "At {failed} of the {POINTS} values the cycle is impossible, and the lines stop."
        ));
    }
    if count_with("exit-T") > 0 {
        sheet.document.text("Where the turbine’s exit is superheated, it has no quality to plot.");
    }
    Some(())
}
