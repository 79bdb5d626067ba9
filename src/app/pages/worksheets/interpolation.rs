//! The interpolation worksheet, on the chapter's tables or the user's.

use super::interpolate::{Double, Entries, between, show};
use super::work::{Against, Work};
use crate::app::document::table::{Column, Table};
use crate::app::form::{Control, value_list};
use crate::app::text;
use crate::correlations::data_set::rows;
use crate::correlations::models::enthalpy_changes;
use crate::if97::Saturation;
use crate::if97::regions::single_phase;
use crate::numerals::format;
use crate::units::ParseError;
use crate::units::Property::*;
use crate::units::unit::*;

const MOST_ENTRIES: usize = 50;

/// One of the chapter's tables, as printed and by columns.
fn chapter_table(file: &'static str) -> (Vec<Vec<String>>, impl Fn(usize) -> Vec<f64>) {
    let printed = rows(file).map(|row| row.into_iter().map(str::to_owned).collect()).collect();
    (printed, move |column| rows(file).filter_map(|row| row[column].parse().ok()).collect())
}

pub fn work(work: &mut Work) -> Option<()> {
    type Part = fn(&mut Work) -> Option<()>;
    let tables: [(Part, &str, &str); 5] = [
        (saturated, "saturated", "Saturated water"),
        (gases, "gases", "Enthalpies of gases"),
        (superheated, "superheated", "Superheated steam, in T and p"),
        (own_single, "own", "Your numbers"),
        (own_double, "own-double", "Your numbers, in x and y"),
    ];
    let keys = ["column", "T", "T1", "T2", "p1", "p2", "x", "y", "xs", "ys", "zs"];
    let part = work.document.form.choice_with("table", "Table", &tables, "", &keys);
    part(work)
}

fn saturated(work: &mut Work) -> Option<()> {
    let listed = [
        (SaturationPressure, KPA),
        (LiquidVolume, M3_PER_KG),
        (VapourVolume, M3_PER_KG),
        (LiquidEnthalpy, KJ_PER_KG),
        (LatentHeat, KJ_PER_KG),
        (VapourEnthalpy, KJ_PER_KG),
    ];
    let options: Vec<_> = (1..)
        .zip(listed)
        .map(|(column, (property, _))| (column, property.id(), property.title()))
        .collect();
    let column: usize =
        work.document.form.choice_with("column", "Column", &options, VapourEnthalpy.id(), &[]);
    let t = work.document.form.quantity("T", "Temperature", Dimension::Temperature, "307 K")?;
    let (property, unit) = listed[column - 1];
    let (printed, numbers) = chapter_table(include_str!("data/saturated-water.csv"));
    let [ts, ys] = [0, column].map(numbers);
    let (at, i) = Entries { symbol: "T", unit: KELVIN, values: &ts }.locate(work, "T", t)?;
    let value = between(
        work,
        &property.title(),
        ["T", property.symbol()],
        [(ts[i], ys[i]), (ts[i + 1], ys[i + 1])],
        at,
        unit,
    )?;
    let exact = Saturation::at_temperature(t).ok()?.get(property)?;
    work.answer(&text::titled(property), property.id(), value, unit, Against::If97(exact));
    let mut table = Table::new("Properties of saturated water", &[("⟨T⟩", "K")]);
    table
        .columns
        .extend(listed.map(|(property, unit)| Column::new(&text::symbol(property), unit.symbol)));
    show(work, table, &printed, &|row, j| (row == i || row == i + 1) && (j == 0 || j == column));
    work.document.text(
        "The result differs from IF97 for two reasons: the true curve is not straight, and this table is older than IF97.",
    );
    Some(())
}

fn gases(work: &mut Work) -> Option<()> {
    // Each with its column of the table.
    let gases = [(1, "N2", "N₂"), (2, "O2", "O₂"), (3, "air", "Air"), (4, "H2", "H₂")];
    let form = &mut work.document.form;
    let column = form.choice("column", "Gas", &gases);
    let ends = [("T1", "From", "291 K"), ("T2", "To", "1373 K")]
        .map(|(key, label, t)| (key, form.quantity(key, label, Dimension::Temperature, t)));
    let (printed, numbers) = chapter_table(include_str!("data/gas-enthalpies.csv"));
    let [ts, hs] = [0, column].map(numbers);
    let places = ends
        .map(|(key, t)| Entries { symbol: "T", unit: KELVIN, values: &ts }.locate(work, key, t?));
    let places = [places[0]?, places[1]?];
    for ((at, i), (title, symbol)) in
        places.into_iter().zip([("At the start", "H_start"), ("At the end", "H_end")])
    {
        between(
            work,
            title,
            ["T", symbol],
            [(ts[i], hs[i]), (ts[i + 1], hs[i + 1])],
            at,
            J_PER_MOL,
        )?;
    }
    let change = work.step("The change", "ΔH = H_end - H_start", J_PER_MOL)?;
    work.answer(
        &format!("Enthalpy change of {}", gases[column - 1].2),
        "dH",
        change,
        J_PER_MOL,
        Against::Nothing,
    );
    work.document.text(
        "The example runs from 18 °C to 1100 °C, rounded to 291 K and 1373 K. J/mol is the same as kJ/kmol.",
    );
    let columns: Vec<_> =
        std::iter::once(("⟨T⟩", "K")).chain(gases.map(|gas| (gas.2, "J/mol"))).collect();
    let is_used =
        |row, j| places.iter().any(|&(_, i)| row == i || row == i + 1) && (j == 0 || j == column);
    show(work, Table::new("Enthalpies of combustion gases", &columns), &printed, &is_used);
    Some(())
}

fn superheated(work: &mut Work) -> Option<()> {
    // The chapter's example 23.7: pressures, temperatures and enthalpies around each state.
    let tables = [
        ([90.0, 95.0], [600.0, 700.0], [[1328.7, 1378.1], [1328.4, 1377.8]], "h_start"),
        ([50.0, 55.0], [450.0, 500.0], [[1258.7, 1282.6], [1258.2, 1282.2]], "h_end"),
    ];
    let form = &mut work.document.form;
    let states = [("1", "Start", "640 °F", "92 psia"), ("2", "End", "480 °F", "52 psia")].map(
        |(number, name, t, p)| {
            let t = form.quantity(
                &format!("T{number}"),
                &format!("{name} temperature"),
                Dimension::Temperature,
                t,
            );
            t.zip(form.quantity(
                &format!("p{number}"),
                &format!("{name} pressure"),
                Dimension::Pressure,
                p,
            ))
        },
    );
    let rounds = form.toggle("round", "Round each step to 0.1, like the table", true);
    let round: fn(f64) -> f64 = if rounds { |h| (10.0 * h).round() / 10.0 } else { |h| h };
    let mut exact = Vec::new();
    for (number, ((ps, ts, hs, result), state)) in (1..).zip(tables.into_iter().zip(states)) {
        let (t, p) = state?;
        work.document.heading(["The start", "The end"][number - 1]);
        let down = Entries { symbol: "p", unit: PSIA, values: &ps };
        let across = Entries { symbol: "T", unit: FAHRENHEIT, values: &ts };
        let table = Double { down, across, values: &hs.map(Vec::from), unit: BTU_LB, result };
        let value = round(table.interpolate(
            work,
            [(&format!("p{number}"), p), (&format!("T{number}"), t)],
            round,
        )?);
        work.set(&[(result, value)]);
        exact.push(single_phase(t, p)?.enthalpy());
        work.answer(
            ["⟨h⟩ at the start", "⟨h⟩ at the end"][number - 1],
            &format!("h{number}"),
            value,
            BTU_LB,
            Against::If97(exact[number - 1]),
        );
    }
    work.erratum(&enthalpy_changes::COLUMN_HEADING);
    let change = work.step("The change", "Δh = h_end - h_start", BTU_LB)?;
    work.answer("Enthalpy change Δ⟨h⟩", "dh", change, BTU_LB, Against::If97(exact[1] - exact[0]));
    Some(())
}

/// A list that can head a table: two values or more, all rising or all falling.
fn own_scale(work: &mut Work, key: &str, label: &str, default: &str) -> Option<Vec<f64>> {
    let form = &mut work.document.form;
    let values = form.list(key, label, Dimension::Number, default, MOST_ENTRIES)?;
    let is_ordered = values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b);
    form.require(
        values.len() > 1 && is_ordered,
        key,
        "Give two values or more, all rising or all falling.",
    )?;
    Some(values)
}

fn own_single(work: &mut Work) -> Option<()> {
    let xs = own_scale(work, "xs", "Values of ⟨x⟩", "300; 305; 310");
    let form = &mut work.document.form;
    let ys =
        form.list("ys", "Values of ⟨y⟩", Dimension::Number, "2550.1; 2559.1; 2568.2", MOST_ENTRIES);
    let x = form.number("x", "Wanted at ⟨x⟩", "307");
    let (xs, ys) = (xs?, ys?);
    form.require(
        xs.len() == ys.len(),
        "ys",
        &format!("Give {} values, one for each x.", xs.len()),
    )?;
    let (at, i) = Entries { symbol: "x", unit: NONE, values: &xs }.locate(work, "x", x?)?;
    let value = between(
        work,
        "Between the two nearest entries",
        ["x", "y"],
        [(xs[i], ys[i]), (xs[i + 1], ys[i + 1])],
        at,
        NONE,
    )?;
    work.answer("⟨y⟩", "result", value, NONE, Against::Nothing);
    let rows: Vec<_> =
        xs.iter().zip(&ys).map(|(&x, &y)| vec![format::short(x, 9), format::short(y, 9)]).collect();
    show(work, Table::new("Your table", &[("⟨x⟩", ""), ("⟨y⟩", "")]), &rows, &|row, _| {
        row == i || row == i + 1
    });
    Some(())
}

fn own_double(work: &mut Work) -> Option<()> {
    let xs = own_scale(work, "xs", "Values of ⟨x⟩, down", "90; 95");
    let ys = own_scale(work, "ys", "Values of ⟨y⟩, across", "600; 700");
    let form = &mut work.document.form;
    let text = form.field(
        "zs",
        "Values of ⟨z⟩, a line for each ⟨x⟩",
        Control::Lines(4),
        "1328.7; 1378.1\n1328.4; 1377.8",
    );
    let x = form.number("x", "Wanted at ⟨x⟩", "92");
    let y = form.number("y", "Wanted at ⟨y⟩", "640");
    let (xs, ys) = (xs?, ys?);
    let row =
        |line| Ok(value_list::parse_list(line, NONE)?.iter().map(|value| value.number).collect());
    let values: Result<Vec<Vec<f64>>, ParseError> =
        text.lines().filter(|line| !line.trim().is_empty()).map(row).collect();
    let values = values.map_err(|error| form.require(false, "zs", &error.to_string())).ok()?;
    let fits = values.len() == xs.len() && values.iter().all(|row| row.len() == ys.len());
    form.require(fits, "zs", &format!("Give {} lines of {} values.", xs.len(), ys.len()))?;
    let down = Entries { symbol: "x", unit: NONE, values: &xs };
    let across = Entries { symbol: "y", unit: NONE, values: &ys };
    let value = Double { down, across, values: &values, unit: NONE, result: "z_wanted" }
        .interpolate(work, [("x", x?), ("y", y?)], |z| z)?;
    work.answer("⟨z⟩", "result", value, NONE, Against::Nothing);
    Some(())
}
