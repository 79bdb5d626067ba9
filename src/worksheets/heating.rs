//! The enthalpy change between two temperatures, through melting and boiling.

use super::work::{Against, Work};
use crate::correlations::chapter;
use crate::document::figure::{Axis, Figure, Series};
use crate::if97::regions::single_phase;
use crate::if97::{Saturation, State};
use crate::units::Property::Temperature;
use crate::units::unit::{Dimension, J_PER_MOL, KJ};

/// J/(mol·K): what the chapter prints for ice, and IAPWS's value at −15 °C.
const ICE_PRINTED: f64 = 23.7;
const ICE_IAPWS: f64 = 35.8;

const PHASES: [&str; 3] = ["solid", "liquid", "vapour"];
/// Each transition's name when heating, and when cooling.
const TRANSITIONS: [[&str; 2]; 2] = [["Melting", "Freezing"], ["Boiling", "Condensing"]];

/// A temperature, and an index into [`PHASES`].
type Stop = (f64, usize);

/// The corners of the staircase. At a transition temperature the substance counts as liquid.
fn route(from: f64, to: f64, transitions: [f64; 2]) -> Vec<Stop> {
    let phase = |t: f64| usize::from(t >= transitions[0]) + usize::from(t > transitions[1]);
    let (low, high) = (from.min(to), from.max(to));
    let mut stops = vec![(low, phase(low))];
    stops.extend(
        (phase(low)..phase(high)).flat_map(|k| [(transitions[k], k), (transitions[k], k + 1)]),
    );
    stops.push((high, phase(high)));
    if to < from {
        stops.reverse();
    }
    stops
}

/// Water at a stop, under the pressure at which it boils at `line`.
fn water((t, phase): Stop, line: &Saturation) -> Option<State> {
    match phase {
        0 => None,
        _ if t == line.liquid.t => Some(if phase == 1 { line.liquid } else { line.vapour }),
        _ => single_phase(t, line.liquid.p),
    }
}

pub fn work(work: &mut Work) -> Option<()> {
    let (style, form) = (work.document.style, &mut work.document.form);
    let from = form.quantity("T1", "From", Dimension::Temperature, "-30 °C");
    let to = form.quantity("T2", "To", Dimension::Temperature, "130 °C");
    let mass = form.positive("m", "Mass", Dimension::Mass, "1 kg");
    let molar_mass = form.positive("M", "Molar mass", Dimension::MolarMass, "18.016 g/mol");
    form.molar_mass = molar_mass;
    form.group("Heat capacities");
    let capacities =
        [("solid", "23.7"), ("liquid", "75.4"), ("vapour", "33.9")].map(|(phase, cp)| {
            form.positive(
                &format!("cp-{phase}"),
                &format!("⟨C_p⟩ of the {phase}"),
                Dimension::MolarHeatCapacity,
                cp,
            )
        });
    form.group("Transitions");
    let melting = form.quantity("Tm", "Melting point", Dimension::Temperature, "0 °C");
    let fusion = form.positive("dHm", "Heat of fusion", Dimension::MolarEnergy, "6.01 kJ/mol");
    let boiling = form.quantity("Tb", "Boiling point", Dimension::Temperature, "100 °C");
    let vaporisation =
        form.positive("dHv", "Heat of vaporisation", Dimension::MolarEnergy, "40.65 kJ/mol");
    let is_water = form.toggle("water", "It is water: compare with IF97", true);
    form.require(melting? < boiling?, "Tb", "The boiling point must lie above the melting point.")?;
    let (molar_mass, latent) = (molar_mass?, [fusion?, vaporisation?]);
    let line = Saturation::at_temperature(boiling?).ok().filter(|_| is_water);
    let if97 = |a: Stop, b: Stop| Some((water(b, &line?)?.h - water(a, &line?)?.h) * molar_mass);
    let stops = route(from?, to?, [melting?, boiling?]);

    let mut staircase = vec![(stops[0].0, 0.0)];
    let (mut legs, mut solid_span) = (Vec::new(), 0.0);
    work.document.heading("Leg by leg");
    for pair in stops.windows(2).filter(|pair| pair[0] != pair[1] || stops.len() == 2) {
        let ((t1, before), (t2, after)) = (pair[0], pair[1]);
        let symbol = format!("ΔH_{}", legs.len() + 1);
        let (title, formula) = if before == after {
            work.set(&[("C_p", capacities[before]?), ("T_start", t1), ("T_end", t2)]);
            solid_span += if before == 0 { t2 - t1 } else { 0.0 };
            let verb = if t2 < t1 { "Cooling" } else { "Heating" };
            (
                format!("{verb} the {}, {}", PHASES[before], style.span(Temperature, (t1, t2))),
                "C_p*(T_end - T_start)",
            )
        } else {
            let (k, is_cooling) = (before.min(after), after < before);
            work.set(&[("ΔH_latent", latent[k])]);
            let title = format!(
                "{} at {}",
                TRANSITIONS[k][usize::from(is_cooling)],
                style.phrase(Temperature, t1)
            );
            (title, if is_cooling { "-ΔH_latent" } else { "ΔH_latent" })
        };
        let change = work.step(&title, &format!("{symbol} = {formula}"), J_PER_MOL)?;
        work.answer(
            &title,
            &format!("dH{}", legs.len() + 1),
            change,
            J_PER_MOL,
            if97(pair[0], pair[1]).map_or(Against::Nothing, Against::If97),
        );
        staircase.push((t2, staircase[legs.len()].1 + change));
        legs.push(symbol);
    }
    let total = work.step("In all, per mole", &format!("ΔH = {}", legs.join(" + ")), J_PER_MOL)?;
    work.set(&[("m", mass?), ("M", molar_mass)]);
    let heat =
        work.step("For the whole mass, with ⟨m⟩ in kg and ⟨M⟩ in g/mol", "Q = m*ΔH/M", KJ)?;
    let reference = if97(stops[0], stops[stops.len() - 1]);
    work.answer(
        "In all, per mole",
        "dH",
        total,
        J_PER_MOL,
        reference.map_or(Against::Nothing, Against::If97),
    );
    work.answer(
        "For the whole mass",
        "Q",
        heat,
        KJ,
        reference.map_or(Against::Nothing, |reference| {
            Against::If97(reference * mass.unwrap_or(0.0) / molar_mass)
        }),
    );
    work.lead_with_last(2);
    if is_water && solid_span != 0.0 && capacities[0] == Some(ICE_PRINTED) {
        work.erratum(&chapter::ICE);
        work.set(&[("C_right", ICE_IAPWS), ("C_book", ICE_PRINTED), ("ΔT_ice", solid_span)]);
        let corrected = work.step(
            "With the right heat capacity of ice",
            "ΔH_right = ΔH + (C_right - C_book)*ΔT_ice",
            J_PER_MOL,
        )?;
        work.answer(
            "Per mole, with the right ⟨C_p⟩ of ice",
            "dH-corrected",
            corrected,
            J_PER_MOL,
            Against::Nothing,
        );
    }
    work.document.text(
        "At exactly the melting or boiling point the substance counts as liquid. IF97 is taken at the pressure that gives \
         this boiling point, and does not cover ice.",
    );

    if style.is_us() {
        work.document.text("Btu per mole are the chapter’s thermochemical ones, which are 0.07 % smaller than the steam tables’ Btu.");
    }

    let y = Axis::new("Enthalpy change ΔH", style.unit(Dimension::MolarEnergy));
    let mut figure = Figure::new(
        "staircase",
        "Sensible heat slopes, latent heat is vertical",
        Axis::of(Temperature, style),
        y,
    );
    figure.add(Series::line("This worksheet", 0, staircase));
    work.document.figure(figure);
    Some(())
}
