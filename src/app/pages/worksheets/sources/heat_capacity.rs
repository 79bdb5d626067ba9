//! Heat-capacity polynomials: mixing, integrating, and changing their units.

use crate::app::document::Block;
use crate::app::document::figure::{Axis, Figure, Ink, Mark, Series};
use crate::app::document::table::{Cell, Table};
use crate::app::form::Control;
use crate::app::pages::worksheets::prelude::*;
use crate::correlations::models::enthalpy_changes::{self, GAS_CONSTANT};
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::units::unit::*;

pub static WORKSHEET: Worksheet = Worksheet {
    id: "heat-capacity",
    title: "Heat capacity of gases",
    summary: "Integrate a polynomial, and convert its units.",
    picture: "M8 4V42H58M8 32Q34 28 56 10M22 42V29M46 42V17",
    kind: Kind::Exercise,
    ask: |form| Box::new(HeatCapacitySheet::ask(form)),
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

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Both,
    Integral,
    Conversion,
}

const PARTS: [(Part, &str, &str); 3] = [
    (Part::Both, "both", "Both problems"),
    (Part::Integral, "enthalpy", "Enthalpy change (example 23.5)"),
    (Part::Conversion, "units", "Other units (problem 23.20)"),
];

const LETTERS: [&str; 4] = ["a", "b", "c", "d"];
/// Fractions given to three decimals can miss one by this much.
const SUM_TOLERANCE: f64 = 0.0015;

type Cubic = [f64; 4];

fn cubic(inputs: &Inputs, key: &FieldKey) -> Option<Cubic> {
    let given = inputs.list(key)?;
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

/// The units of a polynomial's heat capacity and of its temperature.
struct PolynomialUnits {
    cp: Choice<Unit>,
    t: Choice<Unit>,
}

impl PolynomialUnits {
    /// Each comes with its key, its label and its example.
    fn ask(form: &mut SheetForm, both: [(&str, &str, Unit); 2]) -> Self {
        let [cp, t] =
            both.map(|(key, label, unit)| form.choose(|form| form.unit(key, label, unit)));
        Self { cp, t }
    }

    fn units(&self) -> (Unit, Unit) {
        (self.cp.value, self.t.value)
    }
}

struct GasKeys {
    name: String,
    /// A gas on its own has none.
    fraction: Option<FieldKey>,
    cubic: FieldKey,
}

struct HeatCapacitySheet {
    part: Part,
    from: FieldKey,
    to: FieldKey,
    units: PolynomialUnits,
    gases: Vec<GasKeys>,
    to_convert: FieldKey,
    old_units: PolynomialUnits,
    new_units: PolynomialUnits,
}

struct Gas {
    name: String,
    fraction: f64,
    cubic: Cubic,
}

/// The first half of the exercise.
struct Integral {
    gases: Vec<Gas>,
    mixed: Cubic,
    span: (f64, f64),
    steps: Vec<WorkedStep>,
}

/// The second: the steps for the new unit, and then those for the new temperature.
type Conversion = [Vec<WorkedStep>; 2];

fn ask_gases(form: &mut SheetForm) -> Vec<GasKeys> {
    let counts =
        [1, 2, 3, 4, 5, 6].map(|count: usize| (count, count.to_string(), count.to_string()));
    let count = form.plain.choice_with(
        "gases",
        "Number of gases",
        &counts,
        &STACK_GAS.len().to_string(),
        &[],
    );
    let ask = |number: usize| {
        let [name, fraction, coefficients] =
            STACK_GAS.get(number - 1).copied().unwrap_or(["", "0", "7"]);
        form.group(&format!("Gas {number}"));
        let name = form.plain.field(
            &format!("name{number}"),
            &format!("Name {number}"),
            Control::Text,
            name,
        );
        let fraction = (count > 1).then(|| {
            let key = form.quantity(
                &format!("x{number}"),
                &format!("Mole fraction {number}"),
                RATIO,
                fraction,
            );
            let is_share = form.inputs().get(&key).is_none_or(|x| (0.0..=1.0).contains(&x));
            form.require(is_share, &key, "A mole fraction lies between 0 and 1.");
            key
        });
        let label = format!("Coefficients {number}: ⟨a⟩; ⟨b⟩; ⟨c⟩; ⟨d⟩");
        let cubic = form.declare(|form| {
            form.list(&format!("cp{number}"), &label, NONE, coefficients, LETTERS.len())
        });
        GasKeys { name, fraction, cubic }
    };
    (1..=count).map(ask).collect()
}

impl HeatCapacitySheet {
    fn ask(form: &mut SheetForm) -> Self {
        form.plain.keeps_source_units = true;
        let part = form.plain.choice("part", "Work out", &PARTS);
        let (from, to, units, gases) = form.part(part != Part::Conversion, |form| {
            let from = form.quantity("T1", "From", FAHRENHEIT, "550 °F");
            let to = form.quantity("T2", "To", FAHRENHEIT, "200 °F");
            let units =
                [("unit", "⟨C_p⟩ is in", BTU_PER_LBMOL_F), ("scale", "with ⟨T⟩ in", FAHRENHEIT)];
            (from, to, PolynomialUnits::ask(form, units), ask_gases(form))
        });
        form.group("A polynomial to convert (acetone)");
        let (to_convert, [old_units, new_units]) = form.part(part != Part::Integral, |form| {
            let cubic = form.declare(|form| {
                form.list("cp", "Coefficients to convert", NONE, ACETONE, LETTERS.len())
            });
            let old = [
                ("unit-from", "Given in", J_PER_MOL_K),
                ("scale-from", "Given for ⟨T⟩ in", CELSIUS),
            ];
            let new = [
                ("unit-to", "Wanted in", BTU_PER_LBMOL_F),
                ("scale-to", "Wanted for ⟨T⟩ in", FAHRENHEIT),
            ];
            (cubic, [old, new].map(|both| PolynomialUnits::ask(form, both)))
        });
        Self { part, from, to, units, gases, to_convert, old_units, new_units }
    }

    fn gases(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Vec<Gas>> {
        let gas = |keys: &GasKeys| {
            let fraction = inputs.or(keys.fraction.as_ref(), 1.0)?;
            Some(Gas { name: keys.name.clone(), fraction, cubic: cubic(inputs, &keys.cubic)? })
        };
        let gases: Vec<Gas> = self.gases.iter().map(gas).collect::<Option<_>>()?;
        if let Some(last) = &self.gases.last()?.fraction {
            let sum: f64 = gases.iter().map(|gas| gas.fraction).sum();
            let message =
                format!("The mole fractions sum to {}, and must sum to 1.", format::short(sum, 6));
            results.require((sum - 1.0).abs() <= SUM_TOLERANCE, last, &message)?;
        }
        Some(gases)
    }

    fn integrate(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Integral> {
        let gases = self.gases(inputs, results)?;
        let (from, to) = (inputs.get(&self.from)?, inputs.get(&self.to)?);
        let ((cp_unit, scale), working) = (self.units.units(), &mut results.working);
        let mixed = mix(&gases, working)?;
        let (energy, degree) = energy_unit(cp_unit);
        working.set_each(&[("T_1", from), ("T_2", to)], scale);
        working.set("k", scale.scale / degree, NONE);
        working.set("R", GAS_CONSTANT, cp_unit);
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
        let change = working.numerical_step(title, &formula, energy)?;
        results.answer("Enthalpy change Δ⟨H⟩", "dH", change, energy).at(Place::Headline);
        let working = &mut results.working;
        let cp = working.numerical_step(
            "⟨C_p⟩ at the end",
            "C_p = a + b*T_2 + c*T_2^2 + d*T_2^3",
            cp_unit,
        )?;
        let cv = working.numerical_step(
            "⟨C_v⟩ at the end, for an ideal gas",
            "C_v = C_p - R",
            cp_unit,
        )?;
        results.answer("⟨C_p⟩ at the end", "Cp", cp, cp_unit).at(Place::Listed);
        results.answer("⟨C_v⟩ at the end", "Cv", cv, cp_unit).at(Place::Listed);
        Some(Integral {
            gases,
            mixed,
            span: (from.min(to), from.max(to)),
            steps: results.working.take_steps(),
        })
    }

    fn convert(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Conversion> {
        let (given, working) = (cubic(inputs, &self.to_convert)?, &mut results.working);
        let ((old_cp, old_t), (new_cp, new_t)) = (self.old_units.units(), self.new_units.units());
        working.set_each(&[("E_old", old_cp.scale), ("E_new", new_cp.scale)], NONE);
        working.set("α", new_t.scale / old_t.scale, NONE);
        working.set("β", old_t.express(new_t.to_base(0.0)), NONE);
        working.numerical_step(
            "The ratio of the two units, each in J/(mol·K)",
            "f = E_old/E_new",
            NONE,
        )?;
        for (letter, value) in LETTERS.into_iter().zip(given) {
            working.set(letter, value, NONE);
            let title = format!("Coefficient ⟨{letter}⟩ in the new unit");
            working.numerical_step(&title, &format!("{letter}_1 = f*{letter}"), NONE)?;
        }
        let in_new_unit = working.take_steps();
        let expansions = [
            "a_1 + b_1*β + c_1*β^2 + d_1*β^3",
            "α*(b_1 + 2*c_1*β + 3*d_1*β^2)",
            "α^2*(c_1 + 3*d_1*β)",
            "α^3*d_1",
        ];
        for (power, (letter, expansion)) in LETTERS.into_iter().zip(expansions).enumerate() {
            let title = format!("Expanded coefficient ⟨{letter}⟩");
            let value = results.working.numerical_step(
                &title,
                &format!("{letter}_2 = {expansion}"),
                NONE,
            )?;
            let per = if power == 0 {
                String::new()
            } else {
                format!(", per {}{}", new_t.symbol, ["", "", "²", "³"][power])
            };
            let label = format!("Converted polynomial: ⟨{letter}⟩{per}");
            results.answer(&label, letter, value, Unit::label(new_cp.symbol));
        }
        Some([in_new_unit, results.working.take_steps()])
    }
}

impl Sheet for HeatCapacitySheet {
    type Solved = (Option<Integral>, Vec<WorkedStep>, Option<Conversion>);

    fn task(&self, prose: &mut Prose) {
        prose.add(
            "A mixture of the gases in the table goes from {} to {}. Find its change of enthalpy, from \
            ⟨C_p⟩ = ⟨a⟩ + ⟨bT⟩ + ⟨cT⟩² + ⟨dT⟩³ in {}, with ⟨T⟩ in {}.",
            &[&self.from, &self.to, &self.units.cp, &self.units.t],
        );
        prose.say(match self.part {
            Part::Both => " Another polynomial",
            Part::Integral => "",
            Part::Conversion => "A heat capacity ⟨C_p⟩ = ⟨a⟩ + ⟨bT⟩ + ⟨cT⟩² + ⟨dT⟩³",
        });
        prose.add(
            " has the coefficients {}, for {} and {}. Write it for {} and {}.",
            &[
                &self.to_convert,
                &self.old_units.cp,
                &self.old_units.t,
                &self.new_units.cp,
                &self.new_units.t,
            ],
        );
    }

    fn footnote(&self) -> Footnote {
        Footnote::Source(enthalpy_changes::SOURCE.citation)
    }

    /// Its two halves are independent, so a fault in one leaves the other.
    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let integral = self.integrate(inputs, results);
        let unfinished = results.working.take_steps();
        Some((integral, unfinished, self.convert(inputs, results)))
    }

    fn write(
        &self,
        (integral, unfinished, conversion): Self::Solved,
        page: &mut SheetPage,
    ) -> Option<()> {
        page.steps(&unfinished);
        if let Some(Integral { gases, mixed, span, steps }) = integral {
            let (cp_unit, scale) = self.units.units();
            page.heading("Enthalpy change from a polynomial");
            page.text(&format!(
        "⟨C_p⟩ = ⟨a⟩ + ⟨bT⟩ + ⟨cT⟩² + ⟨dT⟩³, in {} with ⟨T⟩ in {}. An ideal mixture takes the mean of each coefficient by mole fraction.",
        cp_unit.symbol, scale.symbol
    ));
            page.add_to_task(table(&gases));
            page.steps(&steps);
            plot(mixed, span, (cp_unit, scale), page);
        }
        let [in_new_unit, expanded] = conversion?;
        let ((old_cp, old_t), (new_cp, new_t)) = (self.old_units.units(), self.new_units.units());
        if old_cp != new_cp {
            let factor = format::short(new_cp.scale / old_cp.scale, 6);
            page.give(Block::Text(format!("1 {} is {factor} {}.", new_cp.symbol, old_cp.symbol)));
        }
        page.heading("A polynomial in other units");
        page.text(&format!(
            "From {} with ⟨T⟩ in {} to {} with ⟨T⟩ in {}. The old temperature is ⟨αT⟩ + ⟨β⟩.",
            old_cp.symbol, old_t.symbol, new_cp.symbol, new_t.symbol
        ));
        page.steps(&in_new_unit);
        page.text("The polynomial now has ⟨αT⟩ + ⟨β⟩ in place of ⟨T⟩. Multiplying out gives a plain polynomial again.");
        page.steps(&expanded);
        Some(())
    }
}

fn table(gases: &[Gas]) -> Block {
    let columns = ["Gas", "⟨x⟩", "⟨a⟩", "⟨b⟩", "⟨c⟩", "⟨d⟩"].map(|title| (title, ""));
    let mut table = Table::new("The gases", &columns);
    for gas in gases {
        let mut row =
            vec![Cell::verbatim(&format::excerpt(&gas.name)), Cell::given(gas.fraction, NONE)];
        row.extend(gas.cubic.map(|coefficient| Cell::given(coefficient, NONE)));
        table.rows.push(row);
    }
    Block::Table(table.into())
}

/// The coefficients of the mixture.
fn mix(gases: &[Gas], working: &mut Working) -> Option<Cubic> {
    let mut mixed = [0.0; 4];
    for (k, letter) in LETTERS.into_iter().enumerate() {
        let mut terms = Vec::new();
        for (number, Gas { fraction, cubic, .. }) in (1..).zip(gases) {
            working.set(&format!("x_{number}"), *fraction, NONE);
            working.set(&format!("{letter}_{number}"), cubic[k], NONE);
            terms.push(format!("x_{number}*{letter}_{number}"));
        }
        let shown = format!("{letter} = SUM(x_i*{letter}_i)");
        let title = format!("Coefficient ⟨{letter}⟩");
        mixed[k] = working.step_showing(&title, &shown, &terms.join("+"), NONE)?;
    }
    Some(mixed)
}

fn plot(
    cubic: Cubic,
    (low, high): (f64, f64),
    (cp_unit, scale): (Unit, Unit),
    page: &mut SheetPage,
) {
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
    page.figure(figure);
    if top.iter().any(|&(_, cp)| cp <= GAS_CONSTANT) {
        let text = "⟨C_p⟩ falls below ⟨R⟩ between these temperatures, which no gas does.";
        page.note("Beyond the polynomial’s range", text);
    }
}
