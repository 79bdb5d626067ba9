//! The enthalpy change between two temperatures, through melting and boiling.

use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::form::Control;
use crate::app::pages::worksheets::prelude::*;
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
    kind: Kind::Exercise,
    ask: |form| Box::new(HeatingSheet::ask(form)),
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

/// Where the heating starts or ends.
struct End {
    temperature: FieldKey,
    /// It is asked for only at a melting or a boiling point.
    phase: Option<Matter>,
}

struct HeatingSheet {
    ends: [End; 2],
    molar_mass: FieldKey,
    mass: FieldKey,
    /// Those of the solid, the liquid and the vapour.
    heat_capacities: [FieldKey; 3],
    melting: FieldKey,
    fusion: FieldKey,
    boiling: FieldKey,
    vaporisation: FieldKey,
    /// Whether to compare with the standards. Only what can be water is asked.
    is_water: Option<bool>,
}

struct Solved {
    steps: Vec<WorkedStep>,
    /// The step that corrects the course notes' ice, where that applies.
    correction: Vec<WorkedStep>,
    /// The temperature and the enthalpy at each corner.
    staircase: Vec<(f64, f64)>,
}

/// Asks which phase an end is in, if its temperature leaves that open.
fn ask_phase(
    form: &mut SheetForm,
    (key, label): (&str, &str),
    temperature: &FieldKey,
    stops: &[Stop],
) -> Option<Matter> {
    let [colder, hotter] = stops else { return None };
    let names = [colder, hotter].map(|stop| name_of(stop.matter));
    let options = names.map(|name| (name.to_owned(), format::capitalised(name))).into();
    let point = if colder.matter == Matter::Solid { "melting" } else { "boiling" };
    let chosen = form.plain.field(
        key,
        label,
        Control::Choice { options, resets: Vec::new(), is_menu: false },
        "",
    );
    let question =
        format!("This is the {point} point. Is the substance {} or {} there?", names[0], names[1]);
    let phase = stops.iter().map(|stop| stop.matter).find(|&matter| name_of(matter) == chosen);
    form.plain.require(phase.is_some(), key, &question);
    form.plain.put_after(key, temperature.name());
    phase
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

impl HeatingSheet {
    fn ask(form: &mut SheetForm) -> Self {
        form.plain.keeps_source_units = true;
        form.plain.notation = form.plain.notation.per_mass();
        let from = form.quantity("T1", "From", CELSIUS, "-30 °C");
        let to = form.quantity("T2", "To", CELSIUS, "130 °C");
        let molar_mass = form.positive("M", "Molar mass", G_PER_MOL, "18.016 g/mol");
        form.plain.molar_mass = Some(form.inputs().get(&molar_mass));
        let mass = form.positive("m", "Mass", KG, "1 kg");
        form.group("Heat capacities");
        let examples =
            [(Matter::Solid, "23.7"), (Matter::Liquid, "75.4"), (Matter::Vapour, "33.9")];
        let heat_capacities = examples.map(|(matter, example)| {
            let name = name_of(matter);
            form.positive(
                &format!("cp-{name}"),
                &format!("⟨C_p⟩ of the {name}"),
                J_PER_MOL_K,
                example,
            )
        });
        form.group("Transitions");
        let mut sheet = Self {
            ends: [from, to].map(|temperature| End { temperature, phase: None }),
            molar_mass,
            mass,
            heat_capacities,
            melting: form.quantity("Tm", "Melting point", CELSIUS, "0 °C"),
            fusion: form.positive("dHm", "Heat of fusion", KJ_PER_MOL, "6.01 kJ/mol"),
            boiling: form.quantity("Tb", "Boiling point", CELSIUS, "100 °C"),
            vaporisation: form.positive("dHv", "Heat of vaporisation", KJ_PER_MOL, "40.65 kJ/mol"),
            is_water: None,
        };
        sheet.ask_what_is_open(form);
        sheet
    }

    /// Asks whether it is water, and in which phases its ends are, as far as the numbers leave that open.
    fn ask_what_is_open(&mut self, form: &mut SheetForm) {
        let inputs = form.inputs();
        let transitions = self.transitions(&inputs);
        let known = transitions.zip(inputs.get(&self.molar_mass));
        if known.is_none_or(|(points, molar_mass)| points.can_be_water(molar_mass)) {
            self.is_water =
                Some(form.plain.toggle("water", "It is water: compare with the standards", true));
        }
        let Some(transitions) = transitions else { return };
        if transitions.melting >= transitions.boiling {
            return form.require(
                false,
                &self.boiling,
                "The boiling point must lie above the melting point.",
            );
        }
        for (end, field) in
            self.ends.iter_mut().zip([("phase1", "It starts as"), ("phase2", "It ends as")])
        {
            let stops = inputs.get(&end.temperature).map(|t| transitions.stops_at(t));
            end.phase = ask_phase(form, field, &end.temperature, &stops.unwrap_or_default());
        }
    }

    fn transitions(&self, inputs: &Inputs) -> Option<Transitions> {
        Some(Transitions {
            melting: inputs.get(&self.melting)?,
            boiling: inputs.get(&self.boiling)?,
        })
    }

    fn heat_capacity(&self, matter: Matter) -> &FieldKey {
        let [solid, liquid, vapour] = &self.heat_capacities;
        match matter {
            Matter::Solid => solid,
            Matter::Liquid => liquid,
            Matter::Vapour => vapour,
        }
    }

    /// Takes the step of one leg. Gives its title, and its change of enthalpy in J/mol.
    fn leg(
        &self,
        number: usize,
        (start, end): (Stop, Stop),
        working: &mut Working,
    ) -> Option<(String, f64)> {
        let notation = working.inputs.notation;
        let (title, formula) = if start.matter == end.matter {
            let name = name_of(start.matter);
            working.set("C_p", working.inputs.get(self.heat_capacity(start.matter))?, J_PER_MOL_K);
            working.set_each(&[("T_start", start.t), ("T_end", end.t)], KELVIN);
            let verb = if end.t < start.t { "Cooling" } else { "Heating" };
            let span = notation.span(Temperature, (start.t, end.t));
            (format!("{verb} the {name}, {span}"), "C_p*(T_end - T_start)")
        } else {
            let (name, key, formula) = match (start.matter, end.matter) {
                (Matter::Solid, _) => ("Melting", &self.fusion, "ΔH_latent"),
                (_, Matter::Solid) => ("Freezing", &self.fusion, "-ΔH_latent"),
                (_, Matter::Vapour) => ("Boiling", &self.vaporisation, "ΔH_latent"),
                _ => ("Condensing", &self.vaporisation, "-ΔH_latent"),
            };
            working.set("ΔH_latent", working.inputs.get(key)?, J_PER_MOL);
            (format!("{name} at {}", notation.phrase(Temperature, start.t)), formula)
        };
        let change = working.step(&title, &format!("ΔH_{number} = {formula}"), J_PER_MOL)?;
        Some((title, change))
    }

    /// Adds the two totals, before the answers of the legs.
    fn totals(
        &self,
        substance: &Substance,
        legs: usize,
        whole: (Stop, Stop),
        results: &mut SheetResults,
    ) -> Option<()> {
        let working = &mut results.working;
        let terms: Vec<String> = (1..=legs).map(|number| format!("ΔH_{number}")).collect();
        let total =
            working.step("In all, per mole", &format!("ΔH = {}", terms.join(" + ")), J_PER_MOL)?;
        let mass = working.inputs.get(&self.mass)?;
        working.set("m", mass, KG);
        working.set("M", substance.molar_mass, G_PER_MOL);
        let heat = working.step(
            "For the whole mass, with ⟨m⟩ in kg and ⟨M⟩ in g/mol",
            "Q = m*ΔH/M",
            KJ,
        )?;
        results
            .answer("In all, per mole", "dH", total, J_PER_MOL)
            .against(substance.reference(whole, 1.0));
        let reference = substance.reference(whole, mass / substance.molar_mass);
        results
            .answer("Heat for the whole mass", "Q", heat, KJ)
            .at(Place::Headline)
            .against(reference);
        results.answers.rotate_right(2);
        Some(())
    }
}

impl Sheet for HeatingSheet {
    type Solved = Solved;

    fn task(&self, prose: &mut Prose) {
        let [from, to] = &self.ends;
        let phase = |end: &End| end.phase.map(|matter| format!(", as a {}", name_of(matter)));
        prose.add(
            "Find the heat that takes {} of a substance from {}",
            &[&self.mass, &from.temperature],
        );
        prose.say(&phase(from).map(|words| words + ",").unwrap_or_default());
        prose.add(" to {}", &[&to.temperature]);
        prose.say(&phase(to).unwrap_or_default());
        prose.add(". Its molar mass is {}.", &[&self.molar_mass]);
        let transitions: [&dyn Stated; 4] =
            [&self.fusion, &self.melting, &self.vaporisation, &self.boiling];
        prose.add(" It takes {} to melt at {}, and {} to boil at {}.", &transitions);
        let [solid, liquid, vapour] = &self.heat_capacities;
        prose.add(
            " Its heat capacity is {} as a solid, {} as a liquid and {} as a vapour.",
            &[solid, liquid, vapour],
        );
    }

    fn footnote(&self) -> Footnote {
        Footnote::Source(enthalpy_changes::SOURCE.citation)
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Solved> {
        let (transitions, molar_mass) = (self.transitions(inputs)?, inputs.get(&self.molar_mass)?);
        let substance =
            Substance { transitions, molar_mass, is_water: self.is_water == Some(true) };
        let stop = |end: &End| {
            let stops = transitions.stops_at(inputs.get(&end.temperature)?);
            stops.into_iter().find(|stop| end.phase.is_none_or(|matter| matter == stop.matter))
        };
        let legs = transitions.legs(stop(&self.ends[0])?, stop(&self.ends[1])?);
        let whole = (legs.first()?.0, legs.last()?.1);

        let mut staircase = vec![(whole.0.t, 0.0)];
        for (number, &leg) in (1..).zip(&legs) {
            let (title, change) = self.leg(number, leg, &mut results.working)?;
            results
                .answer(&title, &format!("dH{number}"), change, J_PER_MOL)
                .at(Place::Listed)
                .against(substance.reference(leg, 1.0));
            staircase.push((leg.1.t, staircase[number - 1].1 + change));
        }
        self.totals(&substance, legs.len(), whole, results)?;
        let steps = results.working.take_steps();
        let is_in_solid = |(start, end): &&(Stop, Stop)| {
            [start.matter, end.matter] == [Matter::Solid; 2] && start != end
        };
        if let Some(&(start, end)) = legs.iter().find(is_in_solid)
            && let Some(change) = substance.change((start, end))
            && inputs
                .get(self.heat_capacity(Matter::Solid))
                .is_some_and(|cp| (cp - ICE_PRINTED).abs() < 1e-9)
        {
            let corrected = correct_ice(end.t - start.t, change, &mut results.working)?;
            let label = "Per mole, with the right ⟨C_p⟩ of ice";
            results
                .answer(label, "dH-corrected", corrected, J_PER_MOL)
                .at(Place::Listed)
                .against(substance.reference(whole, 1.0));
        }
        Some(Solved { steps, correction: results.working.take_steps(), staircase })
    }

    fn write(
        &self,
        Solved { steps, correction, staircase }: Solved,
        page: &mut SheetPage,
    ) -> Option<()> {
        page.heading("Step by step");
        page.steps(&steps);
        if !correction.is_empty() {
            page.push(about_model::erratum(&enthalpy_changes::ICE));
            page.steps(&correction);
        }
        match self.is_water {
            Some(true) => page.text("IF97, and IAPWS’s standard for ice, are taken at the pressure that gives this boiling point."),
            Some(false) => {}
            None => page.text("The molar mass or the melting point is not that of water, so nothing is compared with the standards."),
        }
        if page.notation().is_us() {
            page.text("Values per mole use the thermochemical Btu, which is 0.07 % smaller than the Btu of steam tables.");
        }
        page.figure(figure(staircase, page.notation()));
        Some(())
    }
}

/// `change` is the standard's over that span of ice, in J/mol.
fn correct_ice(span: f64, change: f64, working: &mut Working) -> Option<f64> {
    working.set_each(&[("C_right", change / span), ("C_book", ICE_PRINTED)], J_PER_MOL_K);
    working.set("ΔT_ice", span, KELVIN_STEP);
    let equation = "ΔH_right = ΔH + (C_right - C_book)*ΔT_ice";
    working.step("With the right heat capacity of ice", equation, J_PER_MOL)
}

fn figure(staircase: Vec<(f64, f64)>, notation: Notation) -> Figure {
    let x = Axis::of(Temperature, notation);
    let y = Axis::new("Enthalpy change ΔH", notation.unit(Dimension::MolarEnergy));
    let mut figure =
        Figure::new("staircase", "Sensible heat slopes, latent heat is vertical", x, y);
    figure.add(Series::line("This worksheet", 0, staircase));
    figure
}
