//! The chapter's three tables.

use super::steps::{Double, Entries, Interpolated, between, show};
use super::{SOURCE, TASK};
use crate::app::document::table::{Column, Table};
use crate::app::link::{OPEN, Params};
use crate::app::pages::worksheets::prelude::*;
use crate::app::reports::about_model;
use crate::app::text;
use crate::booklet::TABLES;
use crate::correlations::data_set::rows;
use crate::correlations::models::enthalpy_changes;
use crate::if97::Saturation;
use crate::if97::regions::single_phase;
use crate::numerals::format;
use crate::units::Property::{self, *};
use crate::units::unit::*;

const SATURATED_WATER: &str = include_str!("../data/saturated-water.csv");
const GAS_ENTHALPIES: &str = include_str!("../data/gas-enthalpies.csv");

/// The columns of the table of saturated water, after its temperatures.
const SATURATED: [(Property, Unit); 6] = [
    (SaturationPressure, KPA),
    (LiquidVolume, M3_PER_KG),
    (VapourVolume, M3_PER_KG),
    (LiquidEnthalpy, KJ_PER_KG),
    (LatentHeat, KJ_PER_KG),
    (VapourEnthalpy, KJ_PER_KG),
];

/// Each gas with its column of the table.
const GASES: [(usize, &str, &str); 4] =
    [(1, "N2", "N₂"), (2, "O2", "O₂"), (3, "air", "Air"), (4, "H2", "H₂")];

fn printed(file: &'static str) -> Vec<Vec<String>> {
    rows(file).map(|row| row.into_iter().map(str::to_owned).collect()).collect()
}

/// A table's temperatures, and one of its columns.
fn columns(file: &'static str, column: usize) -> [Vec<f64>; 2] {
    [0, column].map(|column| rows(file).filter_map(|row| row[column].parse().ok()).collect())
}

struct Saturated {
    /// Its place in the table, after the temperatures.
    column: Choice<usize>,
    temperature: FieldKey,
}

/// To the calculator, with the look-up of a property open.
fn look_up_link(state: Params, property: Property) -> (&'static str, String) {
    let link = state.with(OPEN, &format!("{TABLES}.{}", property.id()));
    ("Look up this or any other state in the whole steam tables", link.href("calculator"))
}

pub fn ask_saturated(form: &mut SheetForm) -> Box<dyn AnySheet> {
    let options: Vec<_> = (1..)
        .zip(SATURATED)
        .map(|(column, (property, _))| (column, property.id(), property.title()))
        .collect();
    Box::new(Saturated {
        column: form.choose(|form| {
            form.choice_with("column", "Column", &options, VapourEnthalpy.id(), &[])
        }),
        temperature: form.quantity("T", "Temperature", KELVIN, "307 K"),
    })
}

impl Sheet for Saturated {
    /// The step, and the first of the two rows that it uses.
    type Solved = (Vec<WorkedStep>, usize);

    fn task(&self, prose: &mut Prose) {
        prose.say(TASK);
        prose.add(" For saturated water at {}, find this: {}.", &[&self.temperature, &self.column]);
    }

    fn footnote(&self) -> Footnote {
        SOURCE
    }

    fn see_also(&self, inputs: &Inputs) -> Option<(&'static str, String)> {
        let state = Params::default().with("T", &inputs.written(&self.temperature)?).with("x", "1");
        Some(look_up_link(state, SATURATED[self.column.value - 1].0))
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let (property, unit) = SATURATED[self.column.value - 1];
        let [ts, ys] = columns(SATURATED_WATER, self.column.value);
        let (at, row) = Entries { symbol: "T", unit: KELVIN, values: &ts }
            .locate(&self.temperature, results)?;
        let ends = [row, row + 1].map(|row| (ts[row], ys[row]));
        let value = between(
            &property.title(),
            ["T", property.symbol()],
            ends,
            at,
            unit,
            &mut results.working,
        )?;
        let exact =
            Saturation::at_temperature(inputs.get(&self.temperature)?).ok()?.get(property)?;
        results
            .answer(&text::titled(property), property.id(), value, unit)
            .against(Against::If97(exact));
        Some((results.working.take_steps(), row))
    }

    fn write(&self, (steps, first): Self::Solved, page: &mut SheetPage) -> Option<()> {
        page.steps(&steps);
        let mut table = Table::new("Properties of saturated water", &[("⟨T⟩", "K")]);
        table.columns.extend(
            SATURATED.map(|(property, unit)| Column::new(&text::symbol(property), unit.symbol)),
        );
        let is_used = |row, column| {
            [first, first + 1].contains(&row) && [0, self.column.value].contains(&column)
        };
        show(table, &printed(SATURATED_WATER), &is_used, page);
        page.text(
            "The result differs from IF97 for two reasons: the true curve is not straight, and this table is older than IF97.",
        );
        Some(())
    }
}

struct Gases {
    column: Choice<usize>,
    ends: [FieldKey; 2],
}

pub fn ask_gases(form: &mut SheetForm) -> Box<dyn AnySheet> {
    Box::new(Gases {
        column: form.choose(|form| form.choice("column", "Gas", &GASES)),
        ends: [
            form.quantity("T1", "From", KELVIN, "291 K"),
            form.quantity("T2", "To", KELVIN, "1373 K"),
        ],
    })
}

impl Sheet for Gases {
    /// The steps, and the first row that each end uses.
    type Solved = (Vec<WorkedStep>, [usize; 2]);

    fn task(&self, prose: &mut Prose) {
        prose.say(TASK);
        prose.add(
            " Find the change of enthalpy of {} from {} to {}.",
            &[&self.column, &self.ends[0], &self.ends[1]],
        );
    }

    fn footnote(&self) -> Footnote {
        SOURCE
    }

    fn solve(&self, _: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let [ts, hs] = columns(GAS_ENTHALPIES, self.column.value);
        let entries = Entries { symbol: "T", unit: KELVIN, values: &ts };
        let [start, end] = self.ends.each_ref().map(|key| entries.locate(key, results));
        let (places, working) = ([start?, end?], &mut results.working);
        for ((at, row), (title, symbol)) in
            places.into_iter().zip([("At the start", "H_start"), ("At the end", "H_end")])
        {
            between(
                title,
                ["T", symbol],
                [row, row + 1].map(|row| (ts[row], hs[row])),
                at,
                J_PER_MOL,
                working,
            )?;
        }
        let change = working.step("The change", "ΔH = H_end - H_start", J_PER_MOL)?;
        results.answer(
            &format!("Enthalpy change of {}", GASES[self.column.value - 1].2),
            "dH",
            change,
            J_PER_MOL,
        );
        Some((results.working.take_steps(), places.map(|place| place.1)))
    }

    fn write(&self, (steps, firsts): Self::Solved, page: &mut SheetPage) -> Option<()> {
        page.steps(&steps);
        page.text(
            "The example runs from 18 °C to 1100 °C, rounded to 291 K and 1373 K. J/mol is the same as kJ/kmol.",
        );
        let columns: Vec<_> =
            std::iter::once(("⟨T⟩", "K")).chain(GASES.map(|gas| (gas.2, "J/mol"))).collect();
        let is_used = |row, column| {
            firsts.iter().any(|&first| [first, first + 1].contains(&row))
                && [0, self.column.value].contains(&column)
        };
        show(
            Table::new("Enthalpies of combustion gases", &columns),
            &printed(GAS_ENTHALPIES),
            &is_used,
            page,
        );
        Some(())
    }
}

/// The chapter's example 23.7: the entries around its start and its end.
const SUPERHEATED: [(&str, Double); 2] = [
    ("start", steam_table(&[90.0, 95.0], &[600.0, 700.0], &[1328.7, 1378.1, 1328.4, 1377.8])),
    ("end", steam_table(&[50.0, 55.0], &[450.0, 500.0], &[1258.7, 1282.6, 1258.2, 1282.2])),
];

const fn steam_table<'a>(
    pressures: &'a [f64],
    temperatures: &'a [f64],
    values: &'a [f64],
) -> Double<'a> {
    let down = Entries { symbol: "p", unit: PSIA, values: pressures };
    Double {
        down,
        across: Entries { symbol: "T", unit: FAHRENHEIT, values: temperatures },
        values,
        unit: BTU_LB,
    }
}

struct Superheated {
    /// The temperature and the pressure at the start, and at the end.
    ends: [[FieldKey; 2]; 2],
    rounds: bool,
}

pub fn ask_superheated(form: &mut SheetForm) -> Box<dyn AnySheet> {
    let ends = [(1, "Start", "640 °F", "92 psia"), (2, "End", "480 °F", "52 psia")].map(
        |(number, name, t, p)| {
            [
                form.quantity(&format!("T{number}"), &format!("{name} temperature"), FAHRENHEIT, t),
                form.quantity(&format!("p{number}"), &format!("{name} pressure"), PSIA, p),
            ]
        },
    );
    Box::new(Superheated {
        ends,
        rounds: form.plain.toggle("round", "Round each step to 0.1, like the table", true),
    })
}

impl Sheet for Superheated {
    /// Each end, and then the step for the change.
    type Solved = (Vec<Interpolated>, Vec<WorkedStep>);

    fn task(&self, prose: &mut Prose) {
        let [[t1, p1], [t2, p2]] = &self.ends;
        prose.say(TASK);
        prose.add(
            " Find the change of enthalpy of steam from {} and {} to {} and {}.",
            &[t1, p1, t2, p2],
        );
    }

    fn footnote(&self) -> Footnote {
        SOURCE
    }

    /// It leads to the first state that the chapter's entries do not reach, if there is one.
    fn see_also(&self, inputs: &Inputs) -> Option<(&'static str, String)> {
        let is_beyond = |((place, table), [t, p]): &(&(&str, Double), &[FieldKey; 2])| {
            table.interpolate(place, [p, t], |h| h, &mut SheetResults::new(inputs)).is_none()
        };
        let [t, p] =
            SUPERHEATED.iter().zip(&self.ends).find(is_beyond).map_or(&self.ends[0], |end| end.1);
        let state = Params::default().with("T", &inputs.written(t)?).with("p", &inputs.written(p)?);
        Some(look_up_link(state, Enthalpy))
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        // A conversion's last bits must not decide a tie.
        let to_tenths = |h: f64| format::round_to_digits(10.0 * h, 12).round() / 10.0;
        let round: fn(f64) -> f64 = if self.rounds { to_tenths } else { |h| h };
        let (mut ends, mut exact) = (Vec::new(), Vec::new());
        for (number, ((place, table), [t, p])) in (1..).zip(SUPERHEATED.iter().zip(&self.ends)) {
            let symbol = format!("h_{place}");
            // The start's steps stand even while the end is wrong.
            let Some(end) = table.interpolate(&symbol, [p, t], round, results) else {
                return (!ends.is_empty()).then_some((ends, Vec::new()));
            };
            let value = BTU_LB.to_base(round(BTU_LB.express(end.value)));
            results.working.set(&symbol, value, BTU_LB);
            let by_if97 = single_phase(inputs.get(t)?, inputs.get(p)?)?.enthalpy();
            results
                .answer(&format!("⟨h⟩ at the {place}"), &format!("h{number}"), value, BTU_LB)
                .at(Place::Listed)
                .against(Against::If97(by_if97));
            ends.push(end);
            exact.push(by_if97);
        }
        let change = results.working.step("The change", "Δh = h_end - h_start", BTU_LB)?;
        results
            .answer("Enthalpy change Δ⟨h⟩", "dh", change, BTU_LB)
            .at(Place::Headline)
            .against(Against::If97(exact[1] - exact[0]));
        Some((ends, results.working.take_steps()))
    }

    fn write(&self, (ends, change): Self::Solved, page: &mut SheetPage) -> Option<()> {
        for ((place, table), end) in SUPERHEATED.iter().zip(ends) {
            page.heading(&format!("The {place}"));
            table.show(&end, page);
        }
        page.push(about_model::erratum(&enthalpy_changes::COLUMN_HEADING));
        page.steps(&change);
        Some(())
    }
}
