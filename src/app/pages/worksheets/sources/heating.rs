//! The enthalpy change between two temperatures, through melting and boiling.

use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::form::{Control, Form};
use crate::app::pages::worksheets::sheet::{Against, Footnote, Inputs, Sheet, Worksheet};
use crate::app::reports::about_model;
use crate::correlations::models::enthalpy_changes;
use crate::numerals::format;
use crate::processes::heating::{Matter, Stop, Transitions};
use crate::units::Property::Temperature;
use crate::units::dimension::Dimension;
use crate::units::notation::Notation;
use crate::units::unit::{
    CELSIUS, G_PER_MOL, J_PER_MOL, J_PER_MOL_K, KELVIN, KELVIN_STEP, KG, KJ, KJ_PER_MOL,
};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "heating",
    title: "From solid to vapour",
    summary: "The heat to melt and boil any substance.",
    picture: "M8 4V42H58M10 40l5-8h9l7-14H50l6-11",
    task: "Find the heat that takes {m} of a substance from {T1}|, as a solid,{phase1=solid}\
        |, as a liquid,{phase1=liquid}|, as a vapour,{phase1=vapour}| to {T2}|, as a solid{phase2=solid}\
        |, as a liquid{phase2=liquid}|, as a vapour{phase2=vapour}|. Its molar mass is {M}. \
        It takes {dHm} to melt at {Tm}, and {dHv} to boil at {Tb}. Its heat capacity is {cp-solid} as a solid, \
        {cp-liquid} as a liquid and {cp-vapour} as a vapour.",
    footnote: Footnote::Source(enthalpy_changes::SOURCE.citation),
    ask,
    solve,
};

/// What the course notes print for ice, in J/(mol·K).
const ICE_PRINTED: f64 = 23.7;

fn name_of(matter: Matter) -> &'static str {
    match matter {
        Matter::Solid => "solid",
        Matter::Liquid => "liquid",
        Matter::Vapour => "vapour",
    }
}

/// The keys of an end's temperature and of its phase, and the label of the latter.
struct End {
    temperature: &'static str,
    phase: &'static str,
    label: &'static str,
}

const ENDS: [End; 2] = [
    End { temperature: "T1", phase: "phase1", label: "It starts as" },
    End { temperature: "T2", phase: "phase2", label: "It ends as" },
];

fn ask(form: &mut Form) {
    form.keeps_source_units = true;
    form.notation = form.notation.per_mass();
    let from = form.quantity("T1", "From", CELSIUS, "-30 °C");
    let to = form.quantity("T2", "To", CELSIUS, "130 °C");
    let molar_mass = form.positive("M", "Molar mass", G_PER_MOL, "18.016 g/mol");
    form.molar_mass = Some(molar_mass);
    form.positive("m", "Mass", KG, "1 kg");
    form.group("Heat capacities");
    for (matter, example) in
        [(Matter::Solid, "23.7"), (Matter::Liquid, "75.4"), (Matter::Vapour, "33.9")]
    {
        let name = name_of(matter);
        form.positive(&format!("cp-{name}"), &format!("⟨C_p⟩ of the {name}"), J_PER_MOL_K, example);
    }
    form.group("Transitions");
    let melting = form.quantity("Tm", "Melting point", CELSIUS, "0 °C");
    form.positive("dHm", "Heat of fusion", KJ_PER_MOL, "6.01 kJ/mol");
    let boiling = form.quantity("Tb", "Boiling point", CELSIUS, "100 °C");
    form.positive("dHv", "Heat of vaporisation", KJ_PER_MOL, "40.65 kJ/mol");
    let transitions =
        melting.zip(boiling).map(|(melting, boiling)| Transitions { melting, boiling });
    if transitions
        .zip(molar_mass)
        .is_none_or(|(points, molar_mass)| points.can_be_water(molar_mass))
    {
        form.toggle("water", "It is water: compare with the standards", true);
    }
    let Some(transitions) = transitions else { return };
    let is_in_order = transitions.melting < transitions.boiling;
    form.require(is_in_order, "Tb", "The boiling point must lie above the melting point.");
    for (t, keys) in [from, to].into_iter().zip(ENDS).filter(|_| is_in_order) {
        ask_phase(form, keys, &t.map(|t| transitions.stops_at(t)).unwrap_or_default());
    }
}

/// Asks which phase an end is in, if its temperature leaves that open.
fn ask_phase(form: &mut Form, End { temperature, phase: key, label }: End, stops: &[Stop]) {
    let [colder, hotter] = stops else { return };
    let names = [colder, hotter].map(|stop| name_of(stop.matter));
    let options = names.map(|name| (name.to_owned(), format::capitalised(name))).into();
    let point = if colder.matter == Matter::Solid { "melting" } else { "boiling" };
    let chosen =
        form.field(key, label, Control::Choice { options, resets: Vec::new(), is_menu: false }, "");
    let question =
        format!("This is the {point} point. Is the substance {} or {} there?", names[0], names[1]);
    form.require(names.contains(&chosen.as_str()), key, &question);
    form.put_after(key, temperature);
}

/// Where the heating starts or ends.
fn end(
    inputs: &Inputs,
    transitions: Transitions,
    End { temperature, phase, .. }: End,
) -> Option<Stop> {
    match transitions.stops_at(inputs.get(temperature)?)[..] {
        [only] => Some(only),
        ref both => {
            both.iter().copied().find(|stop| inputs.text(phase) == Some(name_of(stop.matter)))
        }
    }
}

/// What the comparison with the standards needs to know.
struct Substance {
    transitions: Transitions,
    molar_mass: f64,
    is_water: bool,
}

impl Substance {
    /// The standards' change in J/mol, if this is water.
    fn change(&self, (from, to): (Stop, Stop)) -> Option<f64> {
        let change = self.is_water.then(|| self.transitions.change_in_water(from, to))??;
        Some(change * self.molar_mass)
    }

    /// That change times a factor, under the name of the standard that gives it.
    fn reference(&self, (from, to): (Stop, Stop), factor: f64) -> Option<Against> {
        let change = factor * self.change((from, to))?;
        let has_ice = from.matter == Matter::Solid || to.matter == Matter::Solid;
        Some(if has_ice { Against::Ice(change) } else { Against::If97(change) })
    }
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let inputs = &sheet.inputs;
    let transitions = Transitions { melting: inputs.get("Tm")?, boiling: inputs.get("Tb")? };
    let is_water = inputs.has("water") && inputs.is_on("water");
    let substance = Substance { transitions, molar_mass: inputs.get("M")?, is_water };
    let [from, to] = ENDS.map(|keys| end(inputs, transitions, keys));
    let legs = transitions.legs(from?, to?);
    let whole = (legs.first()?.0, legs.last()?.1);

    sheet.document.heading("Step by step");
    let mut staircase = vec![(whole.0.t, 0.0)];
    for (number, &(start, end)) in (1..).zip(&legs) {
        let change = leg(sheet, number, start, end)?;
        sheet.compare(substance.reference((start, end), 1.0));
        staircase.push((end.t, staircase[number - 1].1 + change));
    }
    totals(sheet, &substance, legs.len(), whole)?;
    let is_in_solid = |(start, end): &&(Stop, Stop)| {
        [start.matter, end.matter] == [Matter::Solid; 2] && start != end
    };
    if let Some(&(start, end)) = legs.iter().find(is_in_solid)
        && let Some(change) = substance.change((start, end))
        && sheet.inputs.get("cp-solid").is_some_and(|cp| (cp - ICE_PRINTED).abs() < 1e-9)
    {
        correct_ice(sheet, end.t - start.t, change)?;
        sheet.compare(substance.reference(whole, 1.0));
    }
    if is_water {
        sheet.document.text("IF97, and IAPWS’s standard for ice, are taken at the pressure that gives this boiling point.");
    } else if !sheet.inputs.has("water") {
        sheet.document.text("The molar mass or the melting point is not that of water, so nothing is compared with the standards.");
    }
    if sheet.notation().is_us() {
        sheet.document.text("Values per mole use the thermochemical Btu, which is 0.07 % smaller than the Btu of steam tables.");
    }
    sheet.document.figure(figure(staircase, sheet.notation()));
    Some(())
}

/// The enthalpy change of one leg, in J/mol.
fn leg(sheet: &mut Sheet, number: usize, start: Stop, end: Stop) -> Option<f64> {
    let notation = sheet.notation();
    let (title, formula) = if start.matter == end.matter {
        let name = name_of(start.matter);
        sheet.set("C_p", sheet.inputs.get(&format!("cp-{name}"))?, J_PER_MOL_K);
        sheet.set_each(&[("T_start", start.t), ("T_end", end.t)], KELVIN);
        let verb = if end.t < start.t { "Cooling" } else { "Heating" };
        let span = notation.span(Temperature, (start.t, end.t));
        (format!("{verb} the {name}, {span}"), "C_p*(T_end - T_start)")
    } else {
        let (name, key, formula) = match (start.matter, end.matter) {
            (Matter::Solid, _) => ("Melting", "dHm", "ΔH_latent"),
            (_, Matter::Solid) => ("Freezing", "dHm", "-ΔH_latent"),
            (_, Matter::Vapour) => ("Boiling", "dHv", "ΔH_latent"),
            _ => ("Condensing", "dHv", "-ΔH_latent"),
        };
        sheet.set("ΔH_latent", sheet.inputs.get(key)?, J_PER_MOL);
        (format!("{name} at {}", notation.phrase(Temperature, start.t)), formula)
    };
    let change = sheet.step(&title, &format!("ΔH_{number} = {formula}"), J_PER_MOL)?;
    sheet.answer(&title, &format!("dH{number}"), change, J_PER_MOL);
    Some(change)
}

fn totals(
    sheet: &mut Sheet,
    substance: &Substance,
    legs: usize,
    whole: (Stop, Stop),
) -> Option<()> {
    let terms: Vec<String> = (1..=legs).map(|number| format!("ΔH_{number}")).collect();
    let total =
        sheet.step("In all, per mole", &format!("ΔH = {}", terms.join(" + ")), J_PER_MOL)?;
    let mass = sheet.inputs.get("m")?;
    sheet.set("m", mass, KG);
    sheet.set("M", substance.molar_mass, G_PER_MOL);
    let heat =
        sheet.step("For the whole mass, with ⟨m⟩ in kg and ⟨M⟩ in g/mol", "Q = m*ΔH/M", KJ)?;
    sheet.answer("In all, per mole", "dH", total, J_PER_MOL);
    sheet.compare(substance.reference(whole, 1.0));
    sheet.main_answer("Heat for the whole mass", "Q", heat, KJ);
    sheet.compare(substance.reference(whole, mass / substance.molar_mass));
    sheet.lead_with_last(2);
    Some(())
}

/// `change` is the standard's over that span of ice, in J/mol.
fn correct_ice(sheet: &mut Sheet, span: f64, change: f64) -> Option<()> {
    sheet.document.push(about_model::erratum(&enthalpy_changes::ICE));
    sheet.set_each(&[("C_right", change / span), ("C_book", ICE_PRINTED)], J_PER_MOL_K);
    sheet.set("ΔT_ice", span, KELVIN_STEP);
    let equation = "ΔH_right = ΔH + (C_right - C_book)*ΔT_ice";
    let corrected = sheet.step("With the right heat capacity of ice", equation, J_PER_MOL)?;
    sheet.answer("Per mole, with the right ⟨C_p⟩ of ice", "dH-corrected", corrected, J_PER_MOL);
    Some(())
}

fn figure(staircase: Vec<(f64, f64)>, notation: Notation) -> Figure {
    let x = Axis::of(Temperature, notation);
    let y = Axis::new("Enthalpy change ΔH", notation.unit(Dimension::MolarEnergy));
    let mut figure =
        Figure::new("staircase", "Sensible heat slopes, latent heat is vertical", x, y);
    figure.add(Series::line("This worksheet", 0, staircase));
    figure
}
