//! The Gibbs energy as the function that generates every other property.

mod equation;
mod steps;

use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::Form;
use crate::app::form::near_boiling::Saturated;
use crate::app::pages::worksheets::prelude::*;
use crate::app::pages::worksheets::sheet::point::key_of;
use crate::app::text;
use crate::if97::dome_edge::beside_boiling;
use crate::if97::{IF97, State};
use crate::numerals::format;
use crate::units::Property::{self, Enthalpy, Entropy, InternalEnergy, Temperature, Volume};
use crate::units::unit::{KELVIN, MPA};
use crate::units::{notation, quantity};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "gibbs",
    title: "The Gibbs generating function",
    summary: "IF97 by hand, to nine digits.",
    picture: "M6 36Q20 14 40 10L58 20Q38 24 26 44ZM16 40Q30 19 49 15M21 19L40 28",
    kind: Kind::Exercise,
    ask: |form| Box::new(GibbsSheet::ask(form)),
};

const STATES: [(usize, &str, &str); 3] = [(1, "1", "1"), (2, "2", "2"), (3, "3", "3")];
const EXAMPLE: [[&str; 2]; 3] = [["300 K", "3 MPa"], ["300 K", "80 MPa"], ["500 K", "3 MPa"]];
const PROPERTIES: [Property; 4] = [Volume, Enthalpy, InternalEnergy, Entropy];
const DIGITS: usize = 9;
const WHY_HELMHOLTZ: &str = "Near the critical point a tiny change in pressure makes a large change in density, and below it one \
    ⟨T⟩ and ⟨p⟩ belong to both liquid and vapour. So ⟨g⟩(⟨T⟩, ⟨p⟩) has a kink that no power series can \
    follow, while ⟨f⟩(⟨T⟩, ⟨ρ⟩) stays smooth. The values above solve ⟨p⟩ = ⟨ρ⟩²(∂⟨f⟩/∂⟨ρ⟩) for the density.";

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

struct GibbsSheet {
    /// The temperature and the pressure of each state.
    states: [[FieldKey; 2]; 3],
    /// The number of the one that is worked through.
    shown: usize,
}

impl GibbsSheet {
    fn ask(form: &mut SheetForm) -> Self {
        form.plain.keeps_source_units = true;
        let notation = form.plain.notation.per_mass();
        form.plain.notation = if notation.is_us() { notation } else { notation.preferring(KELVIN) };
        let states = [1, 2, 3].map(|number| {
            let ([t, p], key) = (EXAMPLE[number - 1], format!("T{number}"));
            form.group(&format!("State {number}"));
            let label = format!("Temperature {number}");
            let t = form.choose(|form| form.temperature_or_superheat(&key, &label, KELVIN, t));
            let p = form.quantity(&format!("p{number}"), &format!("Pressure {number}"), MPA, p);
            if let Some((t, pressure)) =
                t.value.filter(|t| !t.unit.is_from_boiling()).zip(form.inputs().get(&p))
            {
                let edits = |phase: Saturated| Some(phase.as_temperature(&key, notation));
                form.plain.remark_on_boiling(p.name(), (t.base(), pressure), &edits);
            }
            [t.key, p]
        });
        form.group("");
        let shown = form.plain.choice("state", "Work through state", &STATES);
        ask_answers(&mut form.plain, shown);
        Self { states, shown }
    }
}

fn ask_answers(form: &mut Form, number: usize) {
    form.group(&format!("Your answers for state {number}"));
    // Answers are asked for in the units of the exercise's table.
    let menu = std::mem::take(&mut form.notation);
    for property in PROPERTIES {
        let (key, label) = (key_of(property, number), format!("Your {}", text::symbol(property)));
        form.optional_signed(&key, &label, property.dimension().usual_unit(), "");
    }
    form.notation = menu;
}

fn state(
    [t_key, p_key]: &[FieldKey; 2],
    inputs: &Inputs,
    results: &mut SheetResults,
) -> Option<State> {
    let (t, p) = (inputs.typed(t_key)?, inputs.get(p_key)?);
    let state = if t.unit.is_from_boiling() {
        beside_boiling(t, p)
    } else {
        State::from_temperature_pressure(t.base(), p)
    };
    let is_too_hot_or_cold = state.is_err_and(|error| error.property() == Some(Temperature));
    results.accept_state(state, if is_too_hot_or_cold { t_key } else { p_key })
}

impl Sheet for GibbsSheet {
    type Solved = [State; 3];

    fn task(&self, prose: &mut Prose) {
        let fields: Vec<&dyn Stated> = self.states.iter().flatten().map(|key| key as _).collect();
        prose.add(
            "From IF97’s equation for the Gibbs energy, find ⟨v⟩, ⟨h⟩, ⟨u⟩ and ⟨s⟩ to nine digits \
            at three states: at {} and {}, at {} and {}, and at {} and {}.",
            &fields,
        );
    }

    fn footnote(&self) -> Footnote {
        Footnote::Source(
            "A steam-tables exercise from the course CH365, Department of Chemistry & Life Science, 2024, based on the IF97 standard, IAPWS R7-97(2012).",
        )
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved> {
        let [first, second, third] =
            self.states.each_ref().map(|keys| state(keys, inputs, results));
        Some([first?, second?, third?])
    }

    fn write(&self, states: Self::Solved, page: &mut SheetPage) -> Option<()> {
        tables(&states, page);
        for (number, [t, p]) in (1..).zip(&self.states) {
            page.working().given(&format!("T_{number}"), t);
            page.working().given(&format!("p_{number}"), p);
        }
        let equations = page.working().as_equations(&[]);
        page.push(page.link_to(&equations));

        let state = states[self.shown - 1];
        let region = state.region_of_equation();
        page.heading(&format!(
            "State {}, by the equation of IF97’s region {}",
            self.shown, region as u8
        ));
        match equation::equation(region) {
            Some(equation) => steps::derive(&equation, &state, page)?,
            None => page.note("Region 3 uses the Helmholtz function", WHY_HELMHOLTZ),
        }
        Some(())
    }
}

/// The exercise's table, and the student's answers against it.
fn tables(states: &[State; 3], page: &mut SheetPage) {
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
            let shown = if page.shows_answers { figures } else { blank() };
            row.push(shown.clone());
            let key = key_of(property, number);
            let Some(Ok(typed)) =
                page.content.form.params.get(&key).map(|text| quantity::parse(text, unit))
            else {
                continue;
            };
            let agreeing = agreeing_digits(typed.base(), exact);
            let score = Cell::words(&format!("{agreeing} of {DIGITS}"));
            answers.rows.push(vec![
                Cell::words(&format!("{} of state {number}", text::symbol(property))),
                Cell::figures(exercise_format(typed.base())),
                Cell { datum: None, ..shown },
                score.tagged(page.id, &format!("digits-{key}"), agreeing as f64),
            ]);
        }
        values.rows.push(row);
    }
    page.content.push_answer(Block::Table(values.into()));
    if !answers.rows.is_empty() {
        page.add_to_task(Block::Table(answers.into()));
    }
}
