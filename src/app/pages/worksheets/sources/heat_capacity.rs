//! Heat-capacity polynomials: mixing, integrating, and changing their units.

use crate::app::document::Block;
use crate::app::document::figure::{Axis, Figure, Ink, Mark, Series};
use crate::app::document::table::{Cell, Table};
use crate::app::form::{Control, Form};
use crate::app::pages::worksheets::sheet::{Footnote, Inputs, Sheet, Worksheet};
use crate::correlations::models::enthalpy_changes::{self, GAS_CONSTANT};
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::units::dimension::Dimension;
use crate::units::unit::*;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "heat-capacity",
    title: "Heat capacity of gases",
    summary: "Integrate a polynomial, and convert its units.",
    picture: "M8 4V42H58M8 32Q34 28 56 10M22 42V29M46 42V17",
    task: "A mixture of the gases in the table goes from {T1} to {T2}. Find its change of enthalpy, from \
        ⟨C_p⟩ = ⟨a⟩ + ⟨bT⟩ + ⟨cT⟩² + ⟨dT⟩³ in {unit}, with ⟨T⟩ in {scale}.| Another polynomial has the \
        coefficients {cp}, for {unit-from} and {scale-from}. Write it for {unit-to} and {scale-to}.",
    footnote: Footnote::Source(enthalpy_changes::SOURCE.citation),
    ask,
    solve,
};

/// The chapter's example 23.5, in Btu/(lb mol·°F) with T in °F: name, mole fraction, coefficients.
const STACK_GAS: [[&str; 3]; 4] = [
    ["N₂", "0.82", "6.895; 0.7624e-3; -0.7009e-7"],
    ["O₂", "0.073", "7.104; 0.7851e-3; -0.5528e-7"],
    ["CO₂", "0.092", "8.448; 5.757e-3; -21.59e-7; 3.059e-10"],
    ["CO", "0.015", "6.865; 0.8024e-3; -0.7367e-7"],
];
/// The chapter's problem 23.20, in J/(mol·K) with T in °C.
const ACETONE: &str = "71.96; 20.10e-2; -12.78e-5; 34.76e-9";

const LETTERS: [&str; 4] = ["a", "b", "c", "d"];
/// Fractions given to three decimals can miss one by this much.
const SUM_TOLERANCE: f64 = 0.0015;

type Cubic = [f64; 4];

fn cubic(inputs: &Inputs, key: &str) -> Option<Cubic> {
    let given = inputs.list(key)?;
    Some(std::array::from_fn(|k| given.get(k).copied().unwrap_or(0.0)))
}

/// The units of a polynomial's heat capacity and of its temperature, by the keys of their fields.
fn units(inputs: &Inputs, [cp, t]: [&str; 2]) -> Option<(Unit, Unit)> {
    let cp = Dimension::MolarHeatCapacity.find_unit(inputs.text(cp)?)?;
    Some((cp, Dimension::Temperature.find_unit(inputs.text(t)?)?))
}

/// The energy unit that goes with a heat-capacity unit, and the size of its degree in K.
fn energy_unit(cp_unit: Unit) -> (Unit, f64) {
    match cp_unit {
        BTU_PER_LBMOL_F => (BTU_PER_LBMOL, FAHRENHEIT.scale),
        CAL_PER_MOL_K => (CAL_PER_MOL, 1.0),
        _ => (J_PER_MOL, 1.0),
    }
}

struct Gas {
    name: String,
    fraction: f64,
    cubic: Cubic,
}

fn ask(form: &mut Form) {
    form.keeps_source_units = true;
    form.quantity("T1", "From", FAHRENHEIT, "550 °F");
    form.quantity("T2", "To", FAHRENHEIT, "200 °F");
    form.unit("unit", "⟨C_p⟩ is in", BTU_PER_LBMOL_F);
    form.unit("scale", "with ⟨T⟩ in", FAHRENHEIT);
    ask_gases(form);
    form.group("A polynomial to convert (acetone)");
    form.list("cp", "Coefficients to convert", NONE, ACETONE, LETTERS.len());
    form.unit("unit-from", "Given in", J_PER_MOL_K);
    form.unit("scale-from", "Given for ⟨T⟩ in", CELSIUS);
    form.unit("unit-to", "Wanted in", BTU_PER_LBMOL_F);
    form.unit("scale-to", "Wanted for ⟨T⟩ in", FAHRENHEIT);
}

fn ask_gases(form: &mut Form) {
    let counts =
        [1, 2, 3, 4, 5, 6].map(|count: usize| (count, count.to_string(), count.to_string()));
    let count =
        form.choice_with("gases", "Number of gases", &counts, &STACK_GAS.len().to_string(), &[]);
    for number in 1..=count {
        let [name, fraction, coefficients] =
            STACK_GAS.get(number - 1).copied().unwrap_or(["", "0", "7"]);
        form.group(&format!("Gas {number}"));
        form.field(&format!("name{number}"), &format!("Name {number}"), Control::Text, name);
        let key = format!("x{number}");
        if count > 1
            && let Some(x) =
                form.quantity(&key, &format!("Mole fraction {number}"), RATIO, fraction)
        {
            form.require((0.0..=1.0).contains(&x), &key, "A mole fraction lies between 0 and 1.");
        }
        let label = format!("Coefficients {number}: ⟨a⟩; ⟨b⟩; ⟨c⟩; ⟨d⟩");
        form.list(&format!("cp{number}"), &label, NONE, coefficients, LETTERS.len());
    }
}

fn gases(sheet: &mut Sheet) -> Option<Vec<Gas>> {
    let inputs = &sheet.inputs;
    let count: usize = inputs.text("gases")?.parse().ok()?;
    let gas = |number| {
        Some(Gas {
            name: inputs.text(&format!("name{number}"))?.to_owned(),
            fraction: if count == 1 { 1.0 } else { inputs.get(&format!("x{number}"))? },
            cubic: cubic(inputs, &format!("cp{number}"))?,
        })
    };
    let gases: Vec<Gas> = (1..=count).map(gas).collect::<Option<_>>()?;
    let sum: f64 = gases.iter().map(|gas| gas.fraction).sum();
    let message =
        format!("The mole fractions sum to {}, and must sum to 1.", format::short(sum, 6));
    sheet.form().require((sum - 1.0).abs() <= SUM_TOLERANCE, &format!("x{count}"), &message)?;
    Some(gases)
}

/// Its two halves are independent, so a fault in one leaves the other.
fn solve(sheet: &mut Sheet) -> Option<()> {
    integrate(sheet);
    convert(sheet)
}

/// The coefficients of the mixture.
fn mix(sheet: &mut Sheet, components: &[Gas]) -> Option<Cubic> {
    let columns = ["Gas", "⟨x⟩", "⟨a⟩", "⟨b⟩", "⟨c⟩", "⟨d⟩"].map(|title| (title, ""));
    let mut table = Table::new("The gases", &columns);
    for gas in components {
        let mut row =
            vec![Cell::verbatim(&format::excerpt(&gas.name)), Cell::given(gas.fraction, NONE)];
        row.extend(gas.cubic.map(|coefficient| Cell::given(coefficient, NONE)));
        table.rows.push(row);
    }
    sheet.add_to_task(|| Block::Table(table.into()));
    let mut mixed = [0.0; 4];
    for (k, letter) in LETTERS.into_iter().enumerate() {
        let mut terms = Vec::new();
        for (number, Gas { fraction, cubic, .. }) in (1..).zip(components) {
            sheet.set(&format!("x_{number}"), *fraction, NONE);
            sheet.set(&format!("{letter}_{number}"), cubic[k], NONE);
            terms.push(format!("x_{number}*{letter}_{number}"));
        }
        let shown = format!("{letter} = SUM(x_i*{letter}_i)");
        let title = format!("Coefficient ⟨{letter}⟩");
        mixed[k] = sheet.step_showing(&title, &shown, &terms.join("+"), NONE)?;
    }
    Some(mixed)
}

fn integrate(sheet: &mut Sheet) -> Option<()> {
    let components = gases(sheet)?;
    let (from, to) = (sheet.inputs.get("T1")?, sheet.inputs.get("T2")?);
    let (cp_unit, scale) = units(&sheet.inputs, ["unit", "scale"])?;
    sheet.document.heading("Enthalpy change from a polynomial");
    sheet.document.text(&format!(
        "⟨C_p⟩ = ⟨a⟩ + ⟨bT⟩ + ⟨cT⟩² + ⟨dT⟩³, in {} with ⟨T⟩ in {}. An ideal mixture takes the mean of each coefficient by mole fraction.",
        cp_unit.symbol, scale.symbol
    ));
    let mixed = mix(sheet, &components)?;
    let (energy, degree) = energy_unit(cp_unit);
    sheet.set_each(&[("T_1", from), ("T_2", to)], scale);
    sheet.set("k", scale.scale / degree, NONE);
    sheet.set("R", GAS_CONSTANT, cp_unit);
    let integral =
        "a*(T_2 - T_1) + b/2*(T_2^2 - T_1^2) + c/3*(T_2^3 - T_1^3) + d/4*(T_2^4 - T_1^4)";
    let (title, formula) = if scale.scale == degree {
        ("The integral of ⟨C_p⟩", format!("ΔH = {integral}"))
    } else {
        (
            "The integral of ⟨C_p⟩, times the ratio ⟨k⟩ of the two degrees",
            format!("ΔH = k*({integral})"),
        )
    };
    let change = sheet.step(title, &formula, energy)?;
    sheet.main_answer("Enthalpy change Δ⟨H⟩", "dH", change, energy);
    let cp = sheet.step("⟨C_p⟩ at the end", "C_p = a + b*T_2 + c*T_2^2 + d*T_2^3", cp_unit)?;
    let cv = sheet.step("⟨C_v⟩ at the end, for an ideal gas", "C_v = C_p - R", cp_unit)?;
    sheet.answer("⟨C_p⟩ at the end", "Cp", cp, cp_unit);
    sheet.answer("⟨C_v⟩ at the end", "Cv", cv, cp_unit);

    plot(sheet, mixed, (from.min(to), from.max(to)), (cp_unit, scale));
    Some(())
}

fn plot(sheet: &mut Sheet, cubic: Cubic, (low, high): (f64, f64), (cp_unit, scale): (Unit, Unit)) {
    let cp = |t: f64| {
        cubic.iter().rev().fold(0.0, |sum, coefficient| sum * scale.express(t) + coefficient)
    };
    let at = |t: f64| (t, cp_unit.to_base(cp(t)));
    let margin = 0.15 * (high - low).max(10.0);
    let (x, y) = (Axis::new("Temperature T", scale), Axis::new("Heat capacity ⟨C_p⟩", cp_unit));
    let mut figure = Figure::new("area", "Δ⟨H⟩ is the area under ⟨C_p⟩", x, y);
    let top: Vec<_> = steps((low, high), 40).map(at).collect();
    let area = [top.as_slice(), &[(high, 0.0), (low, 0.0)]].concat();
    let curve = steps(((low - margin).max(0.0), high + margin), 60).map(at);
    figure.add(Series::new("ΔH", Mark::Area, Ink::Palette(0), area));
    figure.add(Series::line("⟨C_p⟩", 0, curve.collect()));
    sheet.document.figure(figure);
    if top.iter().any(|&(_, cp)| cp <= GAS_CONSTANT) {
        let text = "⟨C_p⟩ falls below ⟨R⟩ between these temperatures, which no gas does.";
        sheet.document.note("Beyond the polynomial’s range", text);
    }
}

fn convert(sheet: &mut Sheet) -> Option<()> {
    let given = cubic(&sheet.inputs, "cp")?;
    let (old_cp, old_t) = units(&sheet.inputs, ["unit-from", "scale-from"])?;
    let (new_cp, new_t) = units(&sheet.inputs, ["unit-to", "scale-to"])?;
    sheet.document.heading("A polynomial in other units");
    sheet.document.text(&format!(
        "From {} with ⟨T⟩ in {} to {} with ⟨T⟩ in {}. The old temperature is ⟨αT⟩ + ⟨β⟩.",
        old_cp.symbol, old_t.symbol, new_cp.symbol, new_t.symbol
    ));
    sheet.set_each(&[("E_old", old_cp.scale), ("E_new", new_cp.scale)], NONE);
    sheet.set("α", new_t.scale / old_t.scale, NONE);
    sheet.set("β", old_t.express(new_t.to_base(0.0)), NONE);
    sheet.step("The ratio of the two units, each in J/(mol·K)", "f = E_old/E_new", NONE)?;
    for (letter, value) in LETTERS.into_iter().zip(given) {
        sheet.set(letter, value, NONE);
        let title = format!("Coefficient ⟨{letter}⟩ in the new unit");
        sheet.step(&title, &format!("{letter}_1 = f*{letter}"), NONE)?;
    }
    sheet.document.text("The polynomial now has ⟨αT⟩ + ⟨β⟩ in place of ⟨T⟩. Multiplying out gives a plain polynomial again.");
    let expansions = [
        "a_1 + b_1*β + c_1*β^2 + d_1*β^3",
        "α*(b_1 + 2*c_1*β + 3*d_1*β^2)",
        "α^2*(c_1 + 3*d_1*β)",
        "α^3*d_1",
    ];
    for (power, (letter, expansion)) in LETTERS.into_iter().zip(expansions).enumerate() {
        let title = format!("Expanded coefficient ⟨{letter}⟩");
        let value = sheet.step(&title, &format!("{letter}_2 = {expansion}"), NONE)?;
        let per = if power == 0 {
            String::new()
        } else {
            format!(", per {}{}", new_t.symbol, ["", "", "²", "³"][power])
        };
        let label = format!("Converted polynomial: ⟨{letter}⟩{per}");
        sheet.answer(&label, letter, value, Unit::label(new_cp.symbol));
    }
    Some(())
}
