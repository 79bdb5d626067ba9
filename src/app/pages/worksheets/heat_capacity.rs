//! Heat-capacity polynomials: mixing, integrating, and changing their units.

use super::work::{Against, Work};
use crate::app::document::figure::{Axis, Figure, Ink, Mark, Series};
use crate::app::document::table::{Cell, Table};
use crate::app::form::{Control, Form};
use crate::correlations::models::enthalpy_changes::GAS_CONSTANT;
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::units::unit::*;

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

fn cubic(form: &mut Form, key: &str, label: &str, default: &str) -> Option<Cubic> {
    let given = form.list(key, label, Dimension::Number, default, LETTERS.len())?;
    Some(std::array::from_fn(|k| given.get(k).copied().unwrap_or(0.0)))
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

fn components(form: &mut Form) -> Option<Vec<Gas>> {
    let counts =
        [1, 2, 3, 4, 5, 6].map(|count: usize| (count, count.to_string(), count.to_string()));
    let count =
        form.choice_with("gases", "Number of gases", &counts, &STACK_GAS.len().to_string(), &[]);
    let mut components = Vec::new();
    for number in 1..=count {
        let [name, fraction, coefficients] =
            STACK_GAS.get(number - 1).copied().unwrap_or(["", "0", "7"]);
        form.group(&format!("Gas {number}"));
        let name =
            form.field(&format!("name{number}"), &format!("Name {number}"), Control::Text, name);
        let key = format!("x{number}");
        let fraction = if count == 1 {
            Some(1.0)
        } else {
            form.quantity(&key, &format!("Mole fraction {number}"), Dimension::Ratio, fraction)
        };
        let fraction = fraction.filter(|x| {
            form.require((0.0..=1.0).contains(x), &key, "A mole fraction lies between 0 and 1.")
                .is_some()
        });
        let cubic = cubic(
            form,
            &format!("cp{number}"),
            &format!("Coefficients {number}: ⟨a⟩; ⟨b⟩; ⟨c⟩; ⟨d⟩"),
            coefficients,
        );
        components.push(fraction.zip(cubic).map(|(fraction, cubic)| Gas { name, fraction, cubic }));
    }
    let components: Vec<_> = components.into_iter().collect::<Option<_>>()?;
    let sum: f64 = components.iter().map(|gas| gas.fraction).sum();
    let message =
        format!("The mole fractions sum to {}, and must sum to 1.", format::short(sum, 6));
    form.require((sum - 1.0).abs() <= SUM_TOLERANCE, &format!("x{count}"), &message)?;
    Some(components)
}

pub fn work(work: &mut Work) -> Option<()> {
    let form = &mut work.document.form;
    let from = form.quantity("T1", "From", Dimension::Temperature, "550 °F");
    let to = form.quantity("T2", "To", Dimension::Temperature, "200 °F");
    let units = (
        form.unit("unit", "⟨C_p⟩ is in", BTU_PER_LBMOL_F),
        form.unit("scale", "with ⟨T⟩ in", FAHRENHEIT),
    );
    let components = components(form);
    form.group("A polynomial to convert (acetone)");
    let polynomial = cubic(form, "cp", "Coefficients to convert", ACETONE);
    let old = (
        form.unit("unit-from", "Given in", J_PER_MOL_K),
        form.unit("scale-from", "Given for ⟨T⟩ in", CELSIUS),
    );
    let new = (
        form.unit("unit-to", "Wanted in", BTU_PER_LBMOL_F),
        form.unit("scale-to", "Wanted for ⟨T⟩ in", FAHRENHEIT),
    );
    if let Some((components, span)) = components.zip(from.zip(to)) {
        integrate(work, &components, span, units);
    }
    convert(work, polynomial?, old, new)
}

/// The coefficients of the mixture.
fn mix(work: &mut Work, components: &[Gas]) -> Option<Cubic> {
    let mut table = Table::new(
        "The gases",
        &["Gas", "⟨x⟩", "⟨a⟩", "⟨b⟩", "⟨c⟩", "⟨d⟩"].map(|title| (title, "")),
    );
    for gas in components {
        let mut row =
            vec![Cell::verbatim(&format::excerpt(&gas.name)), Cell::given(gas.fraction, NONE)];
        row.extend(gas.cubic.map(|coefficient| Cell::given(coefficient, NONE)));
        table.rows.push(row);
    }
    work.document.table(table);
    let mut mixed = [0.0; 4];
    for (k, letter) in LETTERS.into_iter().enumerate() {
        let mut terms = Vec::new();
        for (number, Gas { fraction, cubic, .. }) in (1..).zip(components) {
            work.set(&[
                (&format!("x_{number}"), *fraction),
                (&format!("{letter}_{number}"), cubic[k]),
            ]);
            terms.push(format!("x_{number}*{letter}_{number}"));
        }
        let shown = format!("{letter} = SUM(x_i*{letter}_i)");
        mixed[k] =
            work.step_showing(&format!("Coefficient ⟨{letter}⟩"), &shown, &terms.join("+"), NONE)?;
    }
    Some(mixed)
}

fn integrate(
    work: &mut Work,
    components: &[Gas],
    (from, to): (f64, f64),
    (cp_unit, scale): (Unit, Unit),
) -> Option<()> {
    work.document.heading("Enthalpy change from a polynomial");
    work.document.text(&format!(
        "⟨C_p⟩ = ⟨a⟩ + ⟨bT⟩ + ⟨cT⟩² + ⟨dT⟩³, in {} with ⟨T⟩ in {}. An ideal mixture takes the mean of each coefficient by mole fraction.",
        cp_unit.symbol, scale.symbol
    ));
    let mixed = mix(work, components)?;
    let (energy, degree) = energy_unit(cp_unit);
    work.set(&[
        ("T_1", scale.express(from)),
        ("T_2", scale.express(to)),
        ("k", scale.scale / degree),
        ("R", cp_unit.express(GAS_CONSTANT)),
    ]);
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
    let change = work.step(title, &formula, energy)?;
    work.answer("Enthalpy change Δ⟨H⟩", "dH", change, energy, Against::Nothing);
    let cp = work.step("⟨C_p⟩ at the end", "C_p = a + b*T_2 + c*T_2^2 + d*T_2^3", cp_unit)?;
    let cv = work.step("⟨C_v⟩ at the end, for an ideal gas", "C_v = C_p - R", cp_unit)?;
    work.answer("⟨C_p⟩ at the end", "Cp", cp, cp_unit, Against::Nothing);
    work.answer("⟨C_v⟩ at the end", "Cv", cv, cp_unit, Against::Nothing);

    plot(work, mixed, (from.min(to), from.max(to)), (cp_unit, scale));
    Some(())
}

fn plot(work: &mut Work, cubic: Cubic, (low, high): (f64, f64), (cp_unit, scale): (Unit, Unit)) {
    let cp = |t: f64| {
        cubic.iter().rev().fold(0.0, |sum, coefficient| sum * scale.express(t) + coefficient)
    };
    let at = |t: f64| (t, cp_unit.to_base(cp(t)));
    let margin = 0.15 * (high - low).max(10.0);
    let mut figure = Figure::new(
        "area",
        "Δ⟨H⟩ is the area under ⟨C_p⟩",
        Axis::new("Temperature T", scale),
        Axis::new("Heat capacity ⟨C_p⟩", cp_unit),
    );
    let area: Vec<_> = steps((low, high), 40).map(at).chain([(high, 0.0), (low, 0.0)]).collect();
    let is_unphysical = area.iter().take(41).any(|point| point.1 <= GAS_CONSTANT);
    figure.add(Series::new("ΔH", Mark::Area, Ink::Palette(0), area));
    figure.add(Series::line(
        "⟨C_p⟩",
        0,
        steps(((low - margin).max(0.0), high + margin), 60).map(at).collect(),
    ));
    work.document.figure(figure);
    if is_unphysical {
        work.document.note(
            "Beyond the polynomial’s range",
            "⟨C_p⟩ falls below ⟨R⟩ between these temperatures, which no gas does.",
        );
    }
}

fn convert(work: &mut Work, given: Cubic, old: (Unit, Unit), new: (Unit, Unit)) -> Option<()> {
    work.document.heading("A polynomial in other units");
    work.document.text(&format!(
        "From {} with ⟨T⟩ in {} to {} with ⟨T⟩ in {}. The old temperature is ⟨αT⟩ + ⟨β⟩.",
        old.0.symbol, old.1.symbol, new.0.symbol, new.1.symbol
    ));
    work.set(&[
        ("E_old", old.0.scale),
        ("E_new", new.0.scale),
        ("α", new.1.scale / old.1.scale),
        ("β", old.1.express(new.1.to_base(0.0))),
    ]);
    work.step("The ratio of the two units, each in J/(mol·K)", "f = E_old/E_new", NONE)?;
    for (letter, value) in LETTERS.into_iter().zip(given) {
        work.set(&[(letter, value)]);
        work.step(
            &format!("Coefficient ⟨{letter}⟩ in the new unit"),
            &format!("{letter}_1 = f*{letter}"),
            NONE,
        )?;
    }
    work.document.text("The polynomial now has ⟨αT⟩ + ⟨β⟩ in place of ⟨T⟩. Multiplying out gives a plain polynomial again.");
    let expansions = [
        "a_1 + b_1*β + c_1*β^2 + d_1*β^3",
        "α*(b_1 + 2*c_1*β + 3*d_1*β^2)",
        "α^2*(c_1 + 3*d_1*β)",
        "α^3*d_1",
    ];
    for (power, (letter, expansion)) in LETTERS.into_iter().zip(expansions).enumerate() {
        let value = work.step(
            &format!("Expanded coefficient ⟨{letter}⟩"),
            &format!("{letter}_2 = {expansion}"),
            NONE,
        )?;
        let per = if power == 0 {
            String::new()
        } else {
            format!(", per {}{}", new.1.symbol, ["", "", "²", "³"][power])
        };
        work.answer(
            &format!("Converted polynomial: ⟨{letter}⟩{per}"),
            letter,
            value,
            Unit::label(new.0.symbol),
            Against::Nothing,
        );
    }
    Some(())
}
