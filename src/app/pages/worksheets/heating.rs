//! The enthalpy change between two temperatures, through melting and boiling.

use super::work::{Against, Work};
use crate::app::document::figure::{Axis, Figure, Series};
use crate::app::form::Form;
use crate::correlations::models::enthalpy_changes;
use crate::ice;
use crate::if97::Saturation;
use crate::if97::regions::single_phase;
use crate::units::Property::Temperature;
use crate::units::notation::Notation;
use crate::units::unit::{Dimension, J_PER_MOL, KJ};

/// What the course notes print for ice, in J/(mol·K).
const ICE_PRINTED: f64 = 23.7;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Matter {
    Solid,
    Liquid,
    Vapour,
}

impl Matter {
    const ALL: [Self; 3] = [Self::Solid, Self::Liquid, Self::Vapour];

    fn name(self) -> &'static str {
        ["solid", "liquid", "vapour"][self as usize]
    }
}

/// A corner of the staircase.
#[derive(Clone, Copy, PartialEq)]
struct Stop {
    t: f64,
    matter: Matter,
}

struct Transition {
    t: f64,
    heat: f64,
    /// The phases below and above it.
    between: [Matter; 2],
    /// Its name when heating, and when cooling.
    names: [&'static str; 2],
}

struct Substance {
    molar_mass: f64,
    /// Of each phase. One that the route does not cross may be missing.
    capacities: [Option<f64>; 3],
    transitions: [Transition; 2],
    is_water: bool,
}

impl Substance {
    /// At a transition temperature the substance counts as liquid.
    fn stop_at(&self, t: f64) -> Stop {
        let [melting, boiling] = &self.transitions;
        let matter = match t {
            t if t < melting.t => Matter::Solid,
            t if t <= boiling.t => Matter::Liquid,
            _ => Matter::Vapour,
        };
        Stop { t, matter }
    }

    fn route(&self, from: f64, to: f64) -> Vec<Stop> {
        let cold = self.stop_at(from.min(to));
        let hot = self.stop_at(from.max(to));
        let mut stops = vec![cold];
        for &Transition { t, between: [below, above], .. } in &self.transitions {
            if cold.matter <= below && above <= hot.matter {
                stops.extend([Stop { t, matter: below }, Stop { t, matter: above }]);
            }
        }
        stops.push(hot);
        if to < from {
            stops.reverse();
        }
        stops
    }

    /// Water's enthalpy at a stop in kJ/kg, under the pressure that gives this boiling point.
    fn enthalpy(&self, Stop { t, matter }: Stop) -> Option<f64> {
        let line =
            Saturation::at_temperature(self.transitions[1].t).ok().filter(|_| self.is_water)?;
        Some(match matter {
            Matter::Solid => {
                ice::State::from_temperature_pressure(t, line.pressure()).ok()?.enthalpy()
            }
            Matter::Liquid if t == line.temperature() => line.liquid().enthalpy(),
            Matter::Vapour if t == line.temperature() => line.vapour().enthalpy(),
            _ => single_phase(t, line.pressure())?.enthalpy(),
        })
    }

    /// The standards' change in J/mol.
    fn change(&self, from: Stop, to: Stop) -> Option<f64> {
        Some((self.enthalpy(to)? - self.enthalpy(from)?) * self.molar_mass)
    }

    /// That change times a factor, under the name of the standard that gives it.
    fn reference(&self, from: Stop, to: Stop, factor: f64) -> Against {
        let has_ice = from.matter == Matter::Solid || to.matter == Matter::Solid;
        match self.change(from, to) {
            Some(change) if has_ice => Against::Ice(factor * change),
            change => change.map(|change| factor * change).into(),
        }
    }
}

fn ask_substance(form: &mut Form) -> Option<Substance> {
    let molar_mass = form.positive("M", "Molar mass", Dimension::MolarMass, "18.016 g/mol");
    form.molar_mass = Some(molar_mass);
    form.group("Heat capacities");
    let capacities = Matter::ALL.map(|matter| {
        let name = matter.name();
        let default = ["23.7", "75.4", "33.9"][matter as usize];
        form.positive(
            &format!("cp-{name}"),
            &format!("⟨C_p⟩ of the {name}"),
            Dimension::MolarHeatCapacity,
            default,
        )
    });
    form.group("Transitions");
    let melting = form.quantity("Tm", "Melting point", Dimension::Temperature, "0 °C");
    let fusion = form.positive("dHm", "Heat of fusion", Dimension::MolarEnergy, "6.01 kJ/mol");
    let boiling = form.quantity("Tb", "Boiling point", Dimension::Temperature, "100 °C");
    let vaporisation =
        form.positive("dHv", "Heat of vaporisation", Dimension::MolarEnergy, "40.65 kJ/mol");
    let is_water = form.toggle("water", "It is water: compare with the standards", true);
    form.require(melting? < boiling?, "Tb", "The boiling point must lie above the melting point.")?;
    let transitions = [
        Transition {
            t: melting?,
            heat: fusion?,
            between: [Matter::Solid, Matter::Liquid],
            names: ["Melting", "Freezing"],
        },
        Transition {
            t: boiling?,
            heat: vaporisation?,
            between: [Matter::Liquid, Matter::Vapour],
            names: ["Boiling", "Condensing"],
        },
    ];
    Some(Substance { molar_mass: molar_mass?, capacities, transitions, is_water })
}

pub fn work(work: &mut Work) -> Option<()> {
    let form = &mut work.document.form;
    let from = form.quantity("T1", "From", Dimension::Temperature, "-30 °C");
    let to = form.quantity("T2", "To", Dimension::Temperature, "130 °C");
    let mass = form.positive("m", "Mass", Dimension::Mass, "1 kg");
    let substance = ask_substance(form)?;
    let stops = substance.route(from?, to?);
    let is_leg = |pair: &&[Stop]| pair[0] != pair[1] || stops.len() == 2;
    let legs: Vec<(Stop, Stop)> =
        stops.windows(2).filter(is_leg).map(|pair| (pair[0], pair[1])).collect();

    work.document.heading("Step by step");
    let mut staircase = vec![(from?, 0.0)];
    for (number, &(start, end)) in (1..).zip(&legs) {
        let change = leg(work, &substance, number, start, end)?;
        staircase.push((end.t, staircase[number - 1].1 + change));
    }
    let reference = |factor| substance.reference(stops[0], stops[stops.len() - 1], factor);
    totals(work, legs.len(), mass, substance.molar_mass, &reference)?;
    let in_solid = legs
        .iter()
        .find(|(start, end)| [start.matter, end.matter] == [Matter::Solid; 2] && start != end);
    if let Some(&(start, end)) = in_solid.filter(|_| substance.capacities[0] == Some(ICE_PRINTED))
        && let Some(change) = substance.change(start, end)
    {
        correct_ice(work, end.t - start.t, change, reference(1.0))?;
    }
    work.document.text(
        "At exactly the melting or boiling point the substance counts as liquid. IF97, and IAPWS’s standard for ice, \
         are taken at the pressure that gives this boiling point.",
    );
    if work.document.notation.is_us() {
        work.document.text("Values per mole use the thermochemical Btu, which is 0.07 % smaller than the Btu of steam tables.");
    }
    work.document.figure(figure(staircase, work.document.notation));
    Some(())
}

/// The enthalpy change of one leg, in J/mol.
fn leg(
    work: &mut Work,
    substance: &Substance,
    number: usize,
    start: Stop,
    end: Stop,
) -> Option<f64> {
    let notation = work.document.notation;
    let (title, formula) = if start.matter == end.matter {
        work.set(&[
            ("C_p", substance.capacities[start.matter as usize]?),
            ("T_start", start.t),
            ("T_end", end.t),
        ]);
        let verb = if end.t < start.t { "Cooling" } else { "Heating" };
        let span = notation.span(Temperature, (start.t, end.t));
        (format!("{verb} the {}, {span}", start.matter.name()), "C_p*(T_end - T_start)")
    } else {
        let transition = substance.transitions.iter().find(|transition| transition.t == start.t)?;
        work.set(&[("ΔH_latent", transition.heat)]);
        let [heating, cooling] = transition.names;
        let (name, formula) = if end.matter > start.matter {
            (heating, "ΔH_latent")
        } else {
            (cooling, "-ΔH_latent")
        };
        (format!("{name} at {}", notation.phrase(Temperature, start.t)), formula)
    };
    let change = work.step(&title, &format!("ΔH_{number} = {formula}"), J_PER_MOL)?;
    work.answer(
        &title,
        &format!("dH{number}"),
        change,
        J_PER_MOL,
        substance.reference(start, end, 1.0),
    );
    Some(change)
}

fn totals(
    work: &mut Work,
    legs: usize,
    mass: Option<f64>,
    molar_mass: f64,
    reference: &dyn Fn(f64) -> Against,
) -> Option<()> {
    let terms: Vec<String> = (1..=legs).map(|number| format!("ΔH_{number}")).collect();
    let total = work.step("In all, per mole", &format!("ΔH = {}", terms.join(" + ")), J_PER_MOL)?;
    let mass = mass?;
    work.set(&[("m", mass), ("M", molar_mass)]);
    let heat =
        work.step("For the whole mass, with ⟨m⟩ in kg and ⟨M⟩ in g/mol", "Q = m*ΔH/M", KJ)?;
    work.answer("In all, per mole", "dH", total, J_PER_MOL, reference(1.0));
    work.answer("For the whole mass", "Q", heat, KJ, reference(mass / molar_mass));
    work.lead_with_last(2);
    Some(())
}

/// `change` is the standard's over that span of ice, in J/mol.
fn correct_ice(work: &mut Work, solid_span: f64, change: f64, reference: Against) -> Option<()> {
    work.erratum(&enthalpy_changes::ICE);
    work.set(&[("C_right", change / solid_span), ("C_book", ICE_PRINTED), ("ΔT_ice", solid_span)]);
    let equation = "ΔH_right = ΔH + (C_right - C_book)*ΔT_ice";
    let corrected = work.step("With the right heat capacity of ice", equation, J_PER_MOL)?;
    work.answer(
        "Per mole, with the right ⟨C_p⟩ of ice",
        "dH-corrected",
        corrected,
        J_PER_MOL,
        reference,
    );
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
