//! The Gibbs energy as the function that generates every other property.

mod equation;
mod givens;
mod steps;

use crate::app::document::Block;
use crate::app::document::table::{Cell, Column, Table};
use crate::app::form::near_boiling::Saturated;
use crate::app::link::Params;
use crate::app::link::answers::MY;
use crate::app::pages::worksheets::prelude::*;
use crate::app::pages::worksheets::sheet::point::key_of;
use crate::app::text;
use crate::if97::dome_edge::beside_boiling;
use crate::if97::{IF97, State};
use crate::numerals::format;
use crate::units::Property::{self, Enthalpy, Entropy, InternalEnergy, Temperature, Volume};
use crate::units::notation;
use crate::units::unit::{KELVIN, MPA};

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

/// Released links have a student's answers under keys such as `h1`. This gives them those of any exercise.
pub fn with_answer_keys(params: &Params) -> Params {
    let is_answer = |key: &str| {
        PROPERTIES.iter().any(|&property| {
            (1..=STATES.len()).any(|number| key.eq_ignore_ascii_case(&key_of(property, number)))
        })
    };
    let mut link = params.only(&|key| !is_answer(key));
    for (key, text) in params.only(&is_answer).0 {
        let key = format!("{MY}{}", key.to_ascii_lowercase());
        if link.get(&key).is_none() {
            link.set(&key, &text);
        }
    }
    link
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
        Self { states, shown }
    }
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
        let states = [first?, second?, third?];
        results.points.extend((1..).zip(states).map(|(number, state)| Point::new(number, state)));
        results.asks_of_states = Some((&PROPERTIES, DIGITS));
        Some(states)
    }

    fn write(&self, states: Self::Solved, page: &mut SheetPage) -> Option<()> {
        if page.shows_answers {
            let table = table("The properties at the three states, to nine digits", &states, true);
            page.content.push_answer(Block::Table(table.exportable().into()));
        } else {
            givens::all(&states).into_iter().for_each(|block| page.give(block));
        }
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

/// In the exercise's layout. Its values have markup if they `are_results`.
fn table(caption: &str, states: &[State], are_results: bool) -> Table {
    let mut table = Table::new(caption, &[("Property", "")]);
    let title = |state: &State| {
        let t = notation::phrase(state.temperature(), KELVIN, DIGITS);
        format!("{t}, {}", notation::phrase(state.pressure(), MPA, DIGITS))
    };
    table.columns.extend(states.iter().map(|state| Column::new(&title(state), "")));
    for property in PROPERTIES {
        let name = Cell::words(&format!(
            "{}, {}",
            text::symbol(property),
            property.dimension().usual_unit().symbol
        ));
        let cell = |state: &State| {
            let exact = state.get(property).unwrap_or_default();
            let cell = Cell::figures(exercise_format(exact));
            if are_results { cell.tagged(IF97, property.id(), exact) } else { cell }
        };
        table.rows.push([name].into_iter().chain(states.iter().map(cell)).collect());
    }
    table
}
