//! What a device wastes: the entropy that it generates, and the exergy that it destroys.

use crate::app::pages::worksheets::prelude::{
    FieldKey, Inputs, Place, Point, Prose, SheetForm, SheetPage, SheetResults, Working,
};
use crate::if97::State;
use crate::processes::exergy::{Waste, without_rounding};
use crate::units::Property::{Entropy, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::CELSIUS;

pub const KEY: &str = "surroundings";
/// In K, until the user gives another.
const USUAL: f64 = 298.15;

/// The field of their temperature, if the exergy has been added. Until then, what depends on them is
/// only in the markup.
pub struct Surroundings(pub Option<FieldKey>);

/// What a device wastes, if the surroundings can exchange its heat.
pub struct Losses {
    pub waste: Option<Waste>,
    /// Whether the entropy generated is on the page.
    shows_entropy: bool,
}

impl Surroundings {
    pub fn ask(form: &mut SheetForm) -> Self {
        Self::ask_with(form, &[KEY])
    }

    /// The field if the link has one of these keys, or else the button that adds it.
    pub fn ask_with(form: &mut SheetForm, keys: &[&str]) -> Self {
        let example = form.plain.notation.typed(Temperature, USUAL, 6);
        if !form.links(keys) {
            form.plain.offer_to_add("Exergy", &[(KEY, &example)]);
            return Self(None);
        }
        form.group("For the exergy");
        let key = form.quantity(KEY, "Temperature of the surroundings ⟨T_0⟩", CELSIUS, &example);
        form.plain.offer_to_remove("the exergy", keys);
        Self(Some(key))
    }

    pub fn state(&self, prose: &mut Prose) {
        prose.add(" The surroundings are at {}.", &[&self.0]);
    }

    pub fn is_added(&self) -> bool {
        self.0.is_some()
    }

    pub fn temperature(&self, inputs: &Inputs) -> Option<f64> {
        inputs.or(self.0.as_ref(), USUAL)
    }

    /// The place of an answer that depends on them.
    pub fn place(&self) -> Place {
        if self.is_added() { Place::Asked } else { Place::Unlisted }
    }

    /// Adds both answers, from the inlets with their flows.
    pub fn answer(
        &self,
        (inlets, exit, heat): (&[(State, f64)], &State, f64),
        inputs: &Inputs,
        results: &mut SheetResults,
    ) -> Losses {
        let waste = self.temperature(inputs).and_then(|t| Waste::of(inlets, exit, heat, t));
        let place = if heat == 0.0 && !self.is_added() { Place::Further } else { self.place() };
        if let Some(Waste { generated, destroyed }) = waste {
            results
                .answer("Entropy generated", "generated", generated, Dimension::Entropy)
                .at(place);
            results
                .answer("Exergy destroyed", "destroyed", destroyed, Dimension::Energy)
                .at(self.place());
        }
        Losses { waste, shows_entropy: place != Place::Unlisted }
    }

    /// The steps, by a formula for the entropy generated that may use the entropies of `points`, and `T_0`.
    /// A machine adds the equation of its second-law efficiency.
    pub fn write(
        &self,
        losses: &Losses,
        (points, formula): (&[&Point], &str),
        second_law: Option<&str>,
        page: &mut SheetPage,
    ) {
        if losses.waste.is_none() {
            let text = "Surroundings at this temperature cannot exchange this heat: entropy would be lost. So \
                there is no value for the entropy generated, or for the exergy destroyed.";
            if self.is_added() && self.temperature(&page.inputs()).is_some() {
                page.caution("Check the heat", text);
            }
            return;
        }
        let generated = |working: &mut Working| {
            points.iter().for_each(|point| working.read_exact(point, Entropy));
            let title = "Entropy generated, per unit of the whole flow";
            working.step(title, &format!("s_gen = {formula}"), Dimension::Entropy)?;
            working.tidy_last(without_rounding);
            Some(())
        };
        let is_apart = losses.shows_entropy && !self.is_added();
        if is_apart {
            generated(page.working());
        }
        page.optional_part(self.is_added(), |page| {
            let working = page.working();
            if self.0.as_ref().and_then(|key| working.given("T_0", key)).is_none() {
                working.set("T_0", USUAL, Dimension::Temperature);
            }
            if !is_apart {
                generated(working)?;
            }
            let title = "Exergy destroyed, with the absolute temperature";
            working.step(title, "x_dest = T_0*s_gen", Dimension::Energy)?;
            working.step("Second-law efficiency", second_law?, Dimension::Ratio).map(drop)
        });
    }
}
