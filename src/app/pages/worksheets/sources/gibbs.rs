//! The Gibbs energy as the function that generates every other property.

use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::Form;
use crate::app::form::near_boiling::Saturated;
use crate::app::pages::worksheets::sheet::{Footnote, Sheet, Worksheet, blank, key_of};
use crate::app::text;
use crate::fluid::series::PowerSeries;
use crate::if97::dome_edge::beside_boiling;
use crate::if97::{IF97, R, Region, State, region1, region2, region5};
use crate::numerals::format;
use crate::units::Property::{
    self, Enthalpy, Entropy, InternalEnergy, Pressure, Temperature, Volume,
};
use crate::units::unit::{KELVIN, KJ_PER_KG, KJ_PER_KG_K, M3_PER_KG, MPA, NONE};
use crate::units::{notation, quantity};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "gibbs",
    title: "The Gibbs generating function",
    summary: "IF97 by hand, to nine digits.",
    picture: "M6 36Q20 14 40 10L58 20Q38 24 26 44ZM16 40Q30 19 49 15M21 19L40 28",
    task: "From IF97’s equation for the Gibbs energy, find ⟨v⟩, ⟨h⟩, ⟨u⟩ and ⟨s⟩ to nine digits \
        at three states: at {T1} and {p1}, at {T2} and {p2}, and at {T3} and {p3}.",
    footnote: Footnote::Source(
        "A steam-tables exercise from the course CH365, Department of Chemistry & Life Science, 2024, based on the IF97 standard, IAPWS R7-97(2012).",
    ),
    ask,
    solve,
};

const STATES: [(usize, &str, &str); 3] = [(1, "1", "1"), (2, "2", "2"), (3, "3", "3")];
const EXAMPLE: [[&str; 2]; 3] = [["300 K", "3 MPa"], ["300 K", "80 MPa"], ["500 K", "3 MPa"]];
const PROPERTIES: [Property; 4] = [Volume, Enthalpy, InternalEnergy, Entropy];
const DIGITS: usize = 9;
const WHY_HELMHOLTZ: &str = "Near the critical point a tiny change in pressure makes a large change in density, and below it one \
    ⟨T⟩ and ⟨p⟩ belong to both liquid and vapour. So ⟨g⟩(⟨T⟩, ⟨p⟩) has a kink that no power series can \
    follow, while ⟨f⟩(⟨T⟩, ⟨ρ⟩) stays smooth. The values above solve ⟨p⟩ = ⟨ρ⟩²(∂⟨f⟩/∂⟨ρ⟩) for the density.";

/// A Gibbs equation: its reducing values, and its sums as tables and as text.
struct Equation {
    p_star: f64,
    t_star: f64,
    state: fn(f64, f64) -> State,
    series: &'static PowerSeries,
    /// The series runs in `x.0 + x.1·π` and in `τ − shift`.
    x: (f64, f64),
    shift: f64,
    ideal: Option<&'static PowerSeries>,
    /// γ, and its derivatives by π and by τ.
    texts: [&'static str; 3],
}

fn equation(region: Region) -> Option<Equation> {
    let vapour = Equation {
        p_star: 1.0,
        t_star: region2::T_STAR,
        state: region2::state,
        series: &region2::RESIDUAL,
        x: (0.0, 1.0),
        shift: region2::TAU_SHIFT,
        ideal: Some(&region2::IDEAL),
        texts: [
            "γ = LN(π) + SUM(n°*τ^J°) + SUM(n*π^I*(τ - 0.5)^J)",
            "γ_π = 1/π + SUM(n*I*π^(I - 1)*(τ - 0.5)^J)",
            "γ_τ = SUM(n°*J°*τ^(J° - 1)) + SUM(n*π^I*J*(τ - 0.5)^(J - 1))",
        ],
    };
    match region {
        Region::One => Some(Equation {
            p_star: region1::P_STAR,
            t_star: region1::T_STAR,
            state: region1::state,
            series: &region1::GIBBS,
            x: (region1::PI_SHIFT, -1.0),
            shift: region1::TAU_SHIFT,
            ideal: None,
            texts: [
                "γ = SUM(n*(7.1 - π)^I*(τ - 1.222)^J)",
                "γ_π = -SUM(n*I*(7.1 - π)^(I - 1)*(τ - 1.222)^J)",
                "γ_τ = SUM(n*(7.1 - π)^I*J*(τ - 1.222)^(J - 1))",
            ],
        }),
        Region::Two => Some(vapour),
        Region::Five => Some(Equation {
            t_star: region5::T_STAR,
            state: region5::state,
            series: &region5::RESIDUAL,
            shift: 0.0,
            ideal: Some(&region5::IDEAL),
            texts: [
                "γ = LN(π) + SUM(n°*τ^J°) + SUM(n*π^I*τ^J)",
                "γ_π = 1/π + SUM(n*I*π^(I - 1)*τ^J)",
                "γ_τ = SUM(n°*J°*τ^(J° - 1)) + SUM(n*π^I*J*τ^(J - 1))",
            ],
            ..vapour
        }),
        Region::Three | Region::Four => None,
    }
}

/// Nine digits as the exercise sets them: 0.100 215 168 × 10⁻².
fn exercise_format(value: f64) -> String {
    let (digits, exponent) = format::digits_and_exponent(value, DIGITS);
    let sign = if value < 0.0 { "−" } else { "" };
    let (millions, thousands, ones) = (digits / 1_000_000, digits / 1000 % 1000, digits % 1000);
    let mantissa = format!("{sign}0.{millions:03} {thousands:03} {ones:03}");
    if exponent == -1 {
        mantissa
    } else {
        format!("{mantissa} × 10{}", format::superscript(&(exponent + 1).to_string()))
    }
}

/// The most significant digits, up to nine, at which `answer` is within half a unit of `exact`.
fn agreeing_digits(answer: f64, exact: f64) -> usize {
    let (_, exponent) = format::digits_and_exponent(exact, DIGITS);
    (1..=DIGITS)
        .take_while(|&digits| {
            (answer - exact).abs() <= 0.5 * 10f64.powi(exponent + 1 - digits as i32)
        })
        .count()
}

fn ask(form: &mut Form) {
    form.keeps_source_units = true;
    let notation = form.notation.per_mass();
    form.notation = if notation.is_us() { notation } else { notation.preferring(KELVIN) };
    for (number, [t, p]) in (1..).zip(EXAMPLE) {
        form.group(&format!("State {number}"));
        let key = format!("T{number}");
        let t = form.temperature_or_superheat(&key, &format!("Temperature {number}"), KELVIN, t);
        let p = form.quantity(&format!("p{number}"), &format!("Pressure {number}"), MPA, p);
        if let Some((t, p)) = t.filter(|t| !t.unit.is_from_boiling()).zip(p) {
            let edits = |phase: Saturated| Some(phase.as_temperature(&key, notation));
            form.remark_on_boiling(&format!("p{number}"), (t.base(), p), &edits);
        }
    }
    form.group("");
    let number = form.choice("state", "Work through state", &STATES);
    form.group(&format!("Your answers for state {number}"));
    // Answers are asked for in the units of the exercise's table.
    let menu = std::mem::take(&mut form.notation);
    for property in PROPERTIES {
        let (key, label) = (key_of(property, number), format!("Your {}", text::symbol(property)));
        form.optional_signed(&key, &label, property.dimension().usual_unit(), "");
    }
    form.notation = menu;
}

fn state(sheet: &mut Sheet, number: usize) -> Option<State> {
    let [t_key, p_key] = ["T", "p"].map(|symbol| format!("{symbol}{number}"));
    let (t, p) = (sheet.inputs.typed(&t_key)?, sheet.inputs.get(&p_key)?);
    let state = if t.unit.is_from_boiling() {
        beside_boiling(t, p)
    } else {
        State::from_temperature_pressure(t.base(), p)
    };
    let is_too_hot_or_cold = state.is_err_and(|error| error.property() == Some(Temperature));
    sheet.form().accept_state(if is_too_hot_or_cold { &t_key } else { &p_key }, state)
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let [first, second, third] = [1, 2, 3].map(|number| state(sheet, number));
    let states = [first?, second?, third?];
    tables(sheet, &states);
    sheet.offer_to_continue(&|list| {
        for number in 1..=states.len() {
            let [t, p] = [Temperature, Pressure].map(|each| list.typed(&key_of(each, number)));
            list.state(number, &format!("T={t};p={p}"));
        }
    });

    let shown = sheet.inputs.choice("state", &STATES)?;
    let state = states[shown - 1];
    let region = state.region_of_equation();
    sheet
        .document
        .heading(&format!("State {shown}, by the equation of IF97’s region {}", region as u8));
    let Some(equation) = equation(region) else {
        sheet.document.note("Region 3 uses the Helmholtz function", WHY_HELMHOLTZ);
        return Some(());
    };
    derive(sheet, &equation, &state)
}

/// The exercise's table, and the student's answers against it.
fn tables(sheet: &mut Sheet, states: &[State; 3]) {
    let mut values =
        Table::new("The properties at the three states, to nine digits", &[("Property", "")])
            .exportable();
    let title = |state: &State| {
        let t = notation::phrase(state.temperature(), KELVIN, DIGITS);
        format!("{t}, {}", notation::phrase(state.pressure(), MPA, DIGITS))
    };
    values.columns.extend(states.iter().map(|state| Column::new(&title(state), "")));
    let mut answers = Table::new(
        "Your answers",
        &[("Answer", ""), ("Yours", ""), ("IF97", ""), ("Digits that agree", "")],
    );
    for property in PROPERTIES {
        let unit = property.dimension().usual_unit();
        let mut row = vec![Cell::words(&format!("{}, {}", text::symbol(property), unit.symbol))];
        for (number, state) in (1..).zip(states) {
            let exact = state.get(property).unwrap_or_default();
            let figures = Cell::figures(exercise_format(exact)).tagged(IF97, property.id(), exact);
            let shown = if sheet.shows_answers() { figures } else { blank() };
            row.push(shown.clone());
            let key = key_of(property, number);
            let Some(Ok(typed)) =
                sheet.form().params.get(&key).map(|text| quantity::parse(text, unit))
            else {
                continue;
            };
            let agreeing = agreeing_digits(typed.base(), exact);
            let score = Cell::words(&format!("{agreeing} of {DIGITS}"));
            answers.rows.push(vec![
                Cell::words(&format!("{} of state {number}", text::symbol(property))),
                Cell::figures(exercise_format(typed.base())),
                Cell { datum: None, ..shown },
                score.tagged(sheet.id, &format!("digits-{key}"), agreeing as f64),
            ]);
        }
        values.rows.push(row);
    }
    for table in [values, answers].into_iter().filter(|table| !table.rows.is_empty()) {
        sheet.add_to_task(|| Block::Table(table.into()));
    }
}

/// Tabulates a series term by term. Returns the sums for γ and for its derivatives by π and τ.
fn terms(
    sheet: &mut Sheet,
    caption: &str,
    series: &PowerSeries,
    (x, dx): (f64, f64),
    y: f64,
) -> [f64; 3] {
    let columns = ["⟨i⟩", "⟨I⟩", "⟨J⟩", "⟨n⟩", "Term of ⟨γ⟩", "Term of ⟨γ_π⟩", "Term of ⟨γ_τ⟩"]
        .map(|title| (title, ""));
    let mut table =
        Table::new(&format!("The {} {caption}", series.terms.len()), &columns).exportable();
    let mut sums = [0.0; 3];
    for (number, &(i, j, n)) in (1..).zip(series.terms) {
        let term = n * x.powi(i) * y.powi(j);
        let parts = [term, term * f64::from(i) * dx / x, term * f64::from(j) / y];
        sums = std::array::from_fn(|k| sums[k] + parts[k]);
        let given = [f64::from(number), f64::from(i), f64::from(j), n]
            .map(|value| Cell::figures(format::short(value, 14)));
        table.rows.push(
            given.into_iter().chain(parts.map(|part| Cell::number(part, NONE, DIGITS))).collect(),
        );
    }
    let label = std::iter::once(Cell::words("Sum")).chain(std::iter::repeat_n(Cell::words(""), 3));
    table.rows.push(
        label.chain(sums.map(|sum| Cell::number(sum, NONE, DIGITS).highlighted(true))).collect(),
    );
    sheet.document.table(table);
    sums
}

fn derive(sheet: &mut Sheet, equation: &Equation, state: &State) -> Option<()> {
    let (t, p) = (state.temperature(), state.pressure());
    sheet.digits = DIGITS;
    sheet.set_each(
        &[("T", t), ("p", p), ("R", R), ("T_ref", equation.t_star), ("p_ref", equation.p_star)],
        NONE,
    );
    let pi = sheet.step("Reduced pressure", "π = p/p_ref", NONE)?;
    let tau = sheet.step("Inverse reduced temperature", "τ = T_ref/T", NONE)?;
    let ideal =
        equation.ideal.map(|series| terms(sheet, "ideal-gas terms", series, (1.0, 0.0), tau));
    let caption = if ideal.is_some() { "residual terms" } else { "terms" };
    let x = (equation.x.0 + equation.x.1 * pi, equation.x.1);
    let sums = terms(sheet, caption, equation.series, x, tau - equation.shift);
    let titles = ["Gibbs energy over ⟨RT⟩", "Its derivative by ⟨π⟩", "Its derivative by ⟨τ⟩"];
    for k in 0..3 {
        sheet.set_each(&[("S", sums[k]), ("S_0", ideal.map_or(0.0, |ideal| ideal[k]))], NONE);
        let computed =
            if ideal.is_some() { ["LN(π) + S_0 + S", "1/π + S", "S_0 + S"][k] } else { "S" };
        sheet.step_showing(titles[k], equation.texts[k], computed, NONE)?;
    }
    sheet.step("Gibbs energy", "g = R*T*γ", KJ_PER_KG)?;
    properties(sheet, equation, state)
}

fn properties(sheet: &mut Sheet, equation: &Equation, state: &State) -> Option<()> {
    let (t, p) = (state.temperature(), state.pressure());

    sheet.document.heading("The properties, each with a finite-difference check");
    // Small enough for the curvature not to show, large enough for rounding not to.
    let dp = if equation.ideal.is_some() { 1e-5 * p } else { 1e-3 };
    let dt = 1e-3;
    let g = |t, p| (equation.state)(t, p).gibbs_energy();
    sheet.set_each(&[("Δg_p", g(t, p + dp) - g(t, p - dp)), ("Δp", 2.0 * dp)], NONE);
    sheet.set_each(&[("Δg_T", g(t + dt, p) - g(t - dt, p)), ("ΔT", 2.0 * dt)], NONE);
    for (property, formula, check, unit) in [
        (Volume, "v = ∂g/∂p = R*T*π*γ_π/(1000*p)", "v_check = Δg_p/(1000*Δp)", M3_PER_KG),
        (
            InternalEnergy,
            "u = g - T*(∂g/∂T) - p*(∂g/∂p) = R*T*(τ*γ_τ - π*γ_π)",
            "u_check = g - T*(Δg_T/ΔT) - p*(Δg_p/Δp)",
            KJ_PER_KG,
        ),
        (Entropy, "s = -(∂g/∂T) = R*(τ*γ_τ - γ)", "s_check = -(Δg_T/ΔT)", KJ_PER_KG_K),
        (Enthalpy, "h = g - T*(∂g/∂T) = R*T*τ*γ_τ", "h_check = g - T*(Δg_T/ΔT)", KJ_PER_KG),
    ] {
        sheet.step(&property.title(), formula, unit)?;
        sheet.step("Check, by central differences of ⟨g⟩", check, unit)?;
    }
    sheet.document.text("⟨p⟩ is in MPa and ⟨g⟩ in kJ/kg, which brings in the factor 1000.");
    Some(())
}
