//! The efficiency and the exit quality, as one input of the cycle is varied.

use super::super::inputs;
use super::super::working::Working;
use super::kind_name;
use crate::app::document::figure::{Axis, Figure, GAP, Series};
use crate::app::form::state_form::StateForm;
use crate::if97::dome_edge::{Found, Given, solve_given};
use crate::numerics::sampling::steps;
use crate::processes::{Cycle, Rankine};
use crate::units::Property;
use crate::units::notation::{self, Notation};
use crate::units::quantity::Quantity;
use crate::units::unit::{Dimension, FRACTION, PERCENT};

const POINTS: usize = 100;

/// An input that can be varied.
#[derive(Clone, Copy)]
enum Knob {
    Inlet(Property),
    Condenser,
    TurbineEfficiency,
    PumpEfficiency,
    ReheatPressure,
    ReheatTemperature,
    Heater(usize),
}

#[derive(Clone)]
struct Swept {
    knob: Knob,
    /// Its name in the link.
    key: String,
    label: String,
    dimension: Dimension,
    /// As it stands in the plant.
    value: f64,
}

fn offered(plant: &Rankine, inlet: &StateForm) -> Vec<Swept> {
    let mut all = Vec::new();
    let mut add = |knob, key: &str, label: &str, dimension, value| {
        all.push(Swept { knob, key: key.to_owned(), label: label.to_owned(), dimension, value });
    };
    for property in <[Property; 2]>::from(inlet.pair()) {
        let value = plant.inlet.get(property).unwrap_or_default();
        let label = format!("Inlet {}", property.name());
        add(
            Knob::Inlet(property),
            &format!("{}1", property.id()),
            &label,
            property.dimension(),
            value,
        );
    }
    add(Knob::Condenser, "condenser", "Condenser pressure", Dimension::Pressure, plant.condenser);
    add(
        Knob::TurbineEfficiency,
        "eta-turbine",
        "Turbine efficiency",
        Dimension::Ratio,
        plant.turbine_efficiency,
    );
    add(
        Knob::PumpEfficiency,
        "eta-pump",
        "Pump efficiency",
        Dimension::Ratio,
        plant.pump_efficiency,
    );
    if let Some(reheat) = plant.reheat {
        add(
            Knob::ReheatPressure,
            "reheat-p",
            "Reheat pressure",
            Dimension::Pressure,
            reheat.pressure,
        );
        add(
            Knob::ReheatTemperature,
            "reheat-T",
            "Reheat temperature",
            Dimension::Temperature,
            reheat.temperature,
        );
    }
    for (index, heater) in plant.heaters.iter().enumerate() {
        let kind = kind_name(heater.kind);
        let number =
            plant.heaters[..=index].iter().filter(|other| other.kind == heater.kind).count();
        let label = format!("Pressure of {kind} heater {number}");
        add(
            Knob::Heater(index),
            &format!("{kind}{number}"),
            &label,
            Dimension::Pressure,
            heater.pressure,
        );
    }
    all
}

impl Swept {
    /// A range that is worth a first look.
    fn usual_range(&self, plant: &Rankine) -> (f64, f64) {
        match (self.knob, self.dimension) {
            (Knob::ReheatPressure | Knob::Heater(_), _) => {
                (1.5 * plant.condenser, 0.9 * plant.inlet.pressure())
            }
            (_, Dimension::Pressure) => (0.3 * self.value, 2.0 * self.value),
            (_, Dimension::Temperature) => (self.value - 100.0, self.value + 200.0),
            (_, Dimension::Fraction | Dimension::Ratio) => (0.6, 1.0),
            _ => (0.9 * self.value, 1.1 * self.value),
        }
    }
}

/// What a sweep starts from.
struct Base<'a> {
    plant: &'a Rankine,
    inlet: &'a StateForm,
    /// Whether the reheat has no temperature of its own, and so follows the inlet's.
    reheat_follows: bool,
}

impl Base<'_> {
    fn solve_with(&self, knob: Knob, value: f64) -> Option<Cycle> {
        let mut plant = self.plant.clone();
        match knob {
            Knob::Inlet(property) => self.move_inlet(&mut plant, property, value)?,
            Knob::Condenser => plant.condenser = value,
            Knob::TurbineEfficiency => plant.turbine_efficiency = value,
            Knob::PumpEfficiency => plant.pump_efficiency = value,
            Knob::ReheatPressure => plant.reheat.as_mut()?.pressure = value,
            Knob::ReheatTemperature => plant.reheat.as_mut()?.temperature = value,
            Knob::Heater(index) => plant.heaters[index].pressure = value,
        }
        plant.solve().ok()
    }

    /// The other input stays as it was typed, so that degrees of superheat follow the pressure.
    fn move_inlet(&self, plant: &mut Rankine, property: Property, value: f64) -> Option<()> {
        let other = self.inlet.inputs.iter().find(|input| input.property != property)?;
        let unit = property.dimension().usual_unit();
        let exact = |property, quantity| Given { property, quantity, digits: f64::DIGITS as usize };
        let moved = exact(property, Quantity { number: unit.express(value), unit });
        let Found::States(states) = solve_given(moved, exact(other.property, other.typed?)).ok()?
        else {
            return None;
        };
        plant.inlet = *states.get(self.inlet.pick).or(states.last())?;
        if let Some(reheat) = plant.reheat.as_mut().filter(|_| self.reheat_follows) {
            reheat.temperature = plant.inlet.temperature();
        }
        Some(())
    }
}

fn ask(working: &mut Working, plant: &Rankine, inlet: &StateForm) -> Option<(Swept, (f64, f64))> {
    let notation = working.notation();
    let form = working.form();
    form.group("Vary one input");
    let mut options = vec![(None, "none".to_owned(), "Nothing".to_owned())];
    options.extend(
        offered(plant, inlet)
            .into_iter()
            .map(|swept| (Some(swept.clone()), swept.key, swept.label)),
    );
    let swept = form.menu("sweep", "Vary", &options, "", &["from", "to"])?;
    let (low, high) = swept.usual_range(plant);
    let [from, to] = [("from", "From", low), ("to", "To", high)].map(|(key, label, value)| {
        let example = notation::typed(value, notation.unit(swept.dimension), 3);
        inputs::required(form, key, label, swept.dimension.usual_unit(), &example)
    });
    form.require(from? != to?, "to", "The two ends must differ.")?;
    Some((swept, (from?, to?)))
}

pub fn show(working: &mut Working, plant: &Rankine, inlet: &StateForm) -> Option<()> {
    if working.work.hides_answers {
        return None;
    }
    let (swept, range) = ask(working, plant, inlet)?;
    let reheat_follows = working.form().find("reheat-T")?.value.trim().is_empty();
    let base = Base { plant, inlet, reheat_follows };
    let cycles: Vec<_> =
        steps(range, POINTS - 1).map(|value| (value, base.solve_with(swept.knob, value))).collect();
    let failed = cycles.iter().filter(|(_, cycle)| cycle.is_none()).count();
    working.form().require(
        failed < POINTS,
        "to",
        "The cycle is impossible all through this range.",
    )?;

    let notation = working.notation();
    let own = plant.solve().ok()?;
    let plots: [(&str, Axis, Output); 2] = [
        ("sweep-efficiency", Axis::new("Thermal efficiency", PERCENT), |cycle| {
            Some(cycle.efficiency())
        }),
        ("sweep-quality", Axis::new("Exit quality", FRACTION), |cycle| cycle.exhaust().quality()),
    ];
    for (id, y, output) in plots {
        let place = |(value, cycle): &(f64, Option<Cycle>)| {
            cycle.as_ref().and_then(output).map_or(GAP, |y| (*value, y))
        };
        let title = format!("{} against {}", y.name, swept.label.to_ascii_lowercase());
        let mut figure = Figure::new(id, &title, axis(&swept, notation), y);
        figure.add(Series::line(
            "With the other inputs fixed",
            0,
            cycles.iter().map(place).collect(),
        ));
        figure.series.extend(output(&own).map(|y| Series::pin("Your cycle", (swept.value, y))));
        working.work.document.figure(figure);
    }
    let is_ever_dry =
        cycles.iter().flat_map(|(_, cycle)| cycle).any(|cycle| cycle.exhaust().quality().is_none());
    if failed > 0 {
        working.work.document.text(&format!(
            "At {failed} of the {POINTS} values the cycle is impossible, and the lines stop."
        ));
    }
    if is_ever_dry {
        working
            .work
            .document
            .text("Where the turbine’s exit is superheated, it has no quality to plot.");
    }
    Some(())
}

type Output = fn(&Cycle) -> Option<f64>;

fn axis(swept: &Swept, notation: Notation) -> Axis {
    Axis::new(&swept.label, notation.unit(swept.dimension))
}
