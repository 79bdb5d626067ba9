//! The interpolation worksheet, on the chapter's tables or the user's.

mod steps;

use crate::app::document::table::{Column, Table};
use crate::app::form::{Control, Form, value_list};
use crate::app::pages::worksheets::sheet::{Against, Footnote, Sheet, Solve, Worksheet};
use crate::app::reports::about_model;
use crate::app::text;
use crate::correlations::data_set::rows;
use crate::correlations::models::enthalpy_changes;
use crate::if97::Saturation;
use crate::if97::regions::single_phase;
use crate::numerals::format;
use crate::units::ParseError;
use crate::units::Property::{self, *};
use crate::units::unit::*;
use steps::{Double, Entries, between, show};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "interpolation",
    title: "Interpolating in tables",
    summary: "A value between two entries, or among four.",
    picture: "M8 4V42H58M16 34L52 10M16 31v6M52 7v6M36 42V21H8",
    task: "Interpolate along a straight line between the entries of a table.\
        | For saturated water at {T}, find this: {column}.{table=saturated}\
        | Find the change of enthalpy of {column} from {T1} to {T2}.{table=gases}\
        | Find the change of enthalpy of steam from {T1} and {p1} to {T2} and {p2}.{table=superheated}\
        | Find ⟨y⟩ at ⟨x⟩ = {x}.{table=own}| Find ⟨z⟩ at ⟨x⟩ = {x} and ⟨y⟩ = {y}.{table=own-double}",
    footnote: Footnote::Source(enthalpy_changes::SOURCE.citation),
    ask,
    solve,
};

const MOST_ENTRIES: usize = 50;

/// Each table has its own fields and its own working.
type Part = (fn(&mut Form), Solve);

const TABLES: [(Part, &str, &str); 5] = [
    ((ask_saturated, saturated), "saturated", "Saturated water"),
    ((ask_gases, gases), "gases", "Enthalpies of gases"),
    ((ask_superheated, superheated), "superheated", "Superheated steam, in T and p"),
    ((ask_own_single, own_single), "own", "Your numbers"),
    ((ask_own_double, own_double), "own-double", "Your numbers, in x and y"),
];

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

/// One of the chapter's tables, as printed and by columns.
fn chapter_table(file: &'static str) -> (Vec<Vec<String>>, impl Fn(usize) -> Vec<f64>) {
    let printed = rows(file).map(|row| row.into_iter().map(str::to_owned).collect()).collect();
    (printed, move |column| rows(file).filter_map(|row| row[column].parse().ok()).collect())
}

/// The entry of a table at an index, and the next.
fn around(index: usize, xs: &[f64], ys: &[f64]) -> [(f64, f64); 2] {
    [index, index + 1].map(|i| (xs[i], ys[i]))
}

fn ask(form: &mut Form) {
    form.keeps_source_units = true;
    let keys = ["column", "T", "T1", "T2", "p1", "p2", "x", "y", "xs", "ys", "zs"];
    let (ask_part, _) = form.choice_with("table", "Table", &TABLES, "", &keys);
    ask_part(form);
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let (_, solve_part) = sheet.inputs.choice("table", &TABLES)?;
    solve_part(sheet)
}

fn ask_saturated(form: &mut Form) {
    let options = SATURATED.map(|(property, _)| ((), property.id(), property.title()));
    form.choice_with("column", "Column", &options, VapourEnthalpy.id(), &[]);
    form.quantity("T", "Temperature", KELVIN, "307 K");
}

fn saturated(sheet: &mut Sheet) -> Option<()> {
    let (name, t) = (sheet.inputs.text("column")?, sheet.inputs.get("T")?);
    let (column, (property, unit)) =
        (1..).zip(SATURATED).find(|(_, listed)| listed.0.id() == name)?;
    let (printed, numbers) = chapter_table(include_str!("../data/saturated-water.csv"));
    let [ts, ys] = [0, column].map(numbers);
    let (at, i) = Entries { symbol: "T", unit: KELVIN, values: &ts }.locate(sheet, "T", t)?;
    let names = ["T", property.symbol()];
    let value = between(sheet, &property.title(), names, around(i, &ts, &ys), at, unit)?;
    let exact = Saturation::at_temperature(t).ok()?.get(property)?;
    sheet.answer(&text::titled(property), property.id(), value, unit);
    sheet.compare(Against::If97(exact));
    let mut table = Table::new("Properties of saturated water", &[("⟨T⟩", "K")]);
    table.columns.extend(
        SATURATED.map(|(property, unit)| Column::new(&text::symbol(property), unit.symbol)),
    );
    show(sheet, table, &printed, &|row, j| (row == i || row == i + 1) && (j == 0 || j == column));
    sheet.document.text(
        "The result differs from IF97 for two reasons: the true curve is not straight, and this table is older than IF97.",
    );
    Some(())
}

fn ask_gases(form: &mut Form) {
    form.choice("column", "Gas", &GASES);
    form.quantity("T1", "From", KELVIN, "291 K");
    form.quantity("T2", "To", KELVIN, "1373 K");
}

fn gases(sheet: &mut Sheet) -> Option<()> {
    let column = sheet.inputs.choice("column", &GASES)?;
    let ends = ["T1", "T2"].map(|key| (key, sheet.inputs.get(key)));
    let (printed, numbers) = chapter_table(include_str!("../data/gas-enthalpies.csv"));
    let [ts, hs] = [0, column].map(numbers);
    let places = ends
        .map(|(key, t)| Entries { symbol: "T", unit: KELVIN, values: &ts }.locate(sheet, key, t?));
    let places = [places[0]?, places[1]?];
    for ((at, i), (title, symbol)) in
        places.into_iter().zip([("At the start", "H_start"), ("At the end", "H_end")])
    {
        between(sheet, title, ["T", symbol], around(i, &ts, &hs), at, J_PER_MOL)?;
    }
    let change = sheet.step("The change", "ΔH = H_end - H_start", J_PER_MOL)?;
    sheet.answer(&format!("Enthalpy change of {}", GASES[column - 1].2), "dH", change, J_PER_MOL);
    sheet.document.text(
        "The example runs from 18 °C to 1100 °C, rounded to 291 K and 1373 K. J/mol is the same as kJ/kmol.",
    );
    let columns: Vec<_> =
        std::iter::once(("⟨T⟩", "K")).chain(GASES.map(|gas| (gas.2, "J/mol"))).collect();
    let is_used =
        |row, j| places.iter().any(|&(_, i)| row == i || row == i + 1) && (j == 0 || j == column);
    show(sheet, Table::new("Enthalpies of combustion gases", &columns), &printed, &is_used);
    Some(())
}

fn ask_superheated(form: &mut Form) {
    for (number, name, t, p) in [(1, "Start", "640 °F", "92 psia"), (2, "End", "480 °F", "52 psia")]
    {
        form.quantity(&format!("T{number}"), &format!("{name} temperature"), FAHRENHEIT, t);
        form.quantity(&format!("p{number}"), &format!("{name} pressure"), PSIA, p);
    }
    form.toggle("round", "Round each step to 0.1, like the table", true);
}

fn superheated(sheet: &mut Sheet) -> Option<()> {
    // The chapter's example 23.7: pressures, temperatures and enthalpies around each state.
    let tables = [
        ("start", [90.0, 95.0], [600.0, 700.0], [[1328.7, 1378.1], [1328.4, 1377.8]]),
        ("end", [50.0, 55.0], [450.0, 500.0], [[1258.7, 1282.6], [1258.2, 1282.2]]),
    ];
    // A conversion's last bits must not decide a tie.
    let to_tenths = |h: f64| format::round_to_digits(10.0 * h, 12).round() / 10.0;
    let round: fn(f64) -> f64 = if sheet.inputs.is_on("round") { to_tenths } else { |h| h };
    let mut exact = Vec::new();
    for (number, (place, ps, ts, hs)) in (1..).zip(tables) {
        let [p_key, t_key] = ["p", "T"].map(|symbol| format!("{symbol}{number}"));
        let (t, p) = (sheet.inputs.get(&t_key)?, sheet.inputs.get(&p_key)?);
        sheet.document.heading(&format!("The {place}"));
        let down = Entries { symbol: "p", unit: PSIA, values: &ps };
        let across = Entries { symbol: "T", unit: FAHRENHEIT, values: &ts };
        let result = &format!("h_{place}");
        let table = Double { down, across, values: &hs.map(Vec::from), unit: BTU_LB, result };
        let unrounded = table.interpolate(sheet, [(&p_key, p), (&t_key, t)], round)?;
        let value = BTU_LB.to_base(round(BTU_LB.express(unrounded)));
        sheet.set(result, value, BTU_LB);
        exact.push(single_phase(t, p)?.enthalpy());
        sheet.answer(&format!("⟨h⟩ at the {place}"), &format!("h{number}"), value, BTU_LB);
        sheet.compare(exact.last().copied().map(Against::If97));
    }
    sheet.document.push(about_model::erratum(&enthalpy_changes::COLUMN_HEADING));
    let change = sheet.step("The change", "Δh = h_end - h_start", BTU_LB)?;
    sheet.main_answer("Enthalpy change Δ⟨h⟩", "dh", change, BTU_LB);
    sheet.compare(Against::If97(exact[1] - exact[0]));
    Some(())
}

/// A list that can head a table: two values or more, all rising or all falling.
fn ask_scale(form: &mut Form, key: &str, label: &str, example: &str) {
    if let Some(values) = form.list(key, label, NONE, example, MOST_ENTRIES) {
        let is_ordered = values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b);
        let message = "Give two values or more, all rising or all falling.";
        form.require(values.len() > 1 && is_ordered, key, message);
    }
}

fn ask_own_single(form: &mut Form) {
    ask_scale(form, "xs", "Values of ⟨x⟩", "300; 305; 310");
    form.list("ys", "Values of ⟨y⟩", NONE, "2550.1; 2559.1; 2568.2", MOST_ENTRIES);
    form.number("x", "Wanted at ⟨x⟩", "307");
}

fn own_single(sheet: &mut Sheet) -> Option<()> {
    let (xs, ys, x) = (sheet.inputs.list("xs")?, sheet.inputs.list("ys")?, sheet.inputs.get("x"));
    let message = format!("Give {} values, one for each x.", xs.len());
    sheet.form().require(xs.len() == ys.len(), "ys", &message)?;
    let (at, i) = Entries { symbol: "x", unit: NONE, values: &xs }.locate(sheet, "x", x?)?;
    let title = "Between the two nearest entries";
    let value = between(sheet, title, ["x", "y"], around(i, &xs, &ys), at, NONE)?;
    sheet.answer("⟨y⟩", "result", value, NONE);
    let rows: Vec<_> =
        xs.iter().zip(&ys).map(|(&x, &y)| vec![format::short(x, 9), format::short(y, 9)]).collect();
    show(sheet, Table::new("Your table", &[("⟨x⟩", ""), ("⟨y⟩", "")]), &rows, &|row, _| {
        row == i || row == i + 1
    });
    Some(())
}

fn ask_own_double(form: &mut Form) {
    ask_scale(form, "xs", "Values of ⟨x⟩, down", "90; 95");
    ask_scale(form, "ys", "Values of ⟨y⟩, across", "600; 700");
    let example = "1328.7; 1378.1\n1328.4; 1377.8";
    form.field("zs", "Values of ⟨z⟩, a line for each ⟨x⟩", Control::Lines(4), example);
    form.number("x", "Wanted at ⟨x⟩", "92");
    form.number("y", "Wanted at ⟨y⟩", "640");
}

fn own_double(sheet: &mut Sheet) -> Option<()> {
    let (inputs, form) = (&sheet.inputs, &mut sheet.document.form);
    let (xs, ys, text) = (inputs.list("xs")?, inputs.list("ys")?, inputs.text("zs")?);
    let (x, y) = (inputs.get("x"), inputs.get("y"));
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
        .interpolate(sheet, [("x", x?), ("y", y?)], |z| z)?;
    sheet.answer("⟨z⟩", "result", value, NONE);
    Some(())
}
