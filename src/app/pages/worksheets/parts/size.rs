//! The size of a device: one of the mass flow and the power is given, and fixes the other.

use crate::app::pages::worksheets::prelude::{
    FieldKey, Given, Inputs, Place, Prose, SheetForm, SheetResults, Working,
};
use crate::units::dimension::Dimension;
use crate::units::unit::{KG_PER_S, KW};

pub const FLOW: &str = "flow";
pub const POWER: &str = "power";

pub enum Size {
    /// It may stay empty, and all is then per unit of mass.
    Flow(FieldKey),
    Power(FieldKey),
}

/// The field of a mass flow that a problem can do without.
pub fn ask_flow(form: &mut SheetForm, example: &str) -> FieldKey {
    form.dispensable(FLOW, "Mass flow", KG_PER_S, example)
}

impl Size {
    /// `name` is what the sheet calls its power, and `example` is a mass flow.
    pub fn ask(form: &mut SheetForm, name: &str, example: &str) -> Self {
        form.group("Size");
        let by_power = form.links(&[POWER]);
        let options: [(&[Given], _); 2] =
            [(&[Given::Field(FLOW)], "Mass flow"), (&[Given::Field(POWER)], name)];
        form.either(("rate", "Given"), options, by_power);
        if !by_power {
            return Self::Flow(ask_flow(form, example));
        }
        let power = form.signed(POWER, name, KW, "");
        let both = "The link also gives the mass flow. Choose one of the two above.";
        form.require(!form.links(&[FLOW]), &power, both);
        Self::Power(power)
    }

    /// Like [`Self::ask`], where another field has given the power already.
    pub fn ask_beside_power(form: &mut SheetForm, name: &str, example: &str) -> Self {
        if form.links(&[POWER]) {
            return Self::ask(form, name, example);
        }
        form.group("Size");
        Self::Flow(ask_flow(form, example))
    }

    /// `name` is what a sentence calls the power.
    pub fn state(&self, prose: &mut Prose, name: &str) {
        match self {
            Self::Flow(flow) => prose.add(" The mass flow is {}.", &[flow]),
            Self::Power(power) => prose.add(&format!(" The {name} is {{}}."), &[power]),
        }
    }

    pub fn given_flow(&self, inputs: &Inputs) -> Option<f64> {
        let Self::Flow(flow) = self else { return None };
        inputs.get(flow)
    }

    /// Adds the power and the mass flow to the answers, and tells whether they have values. `energy` is in kJ/kg.
    pub fn answer(
        &self,
        name: &str,
        energy: f64,
        inputs: &Inputs,
        results: &mut SheetResults,
    ) -> bool {
        let (flow, power) = self.flow_and_power(energy, inputs, results).unzip();
        results.answer(name, POWER, power, Dimension::Power);
        // Whoever gives the power is after the flow.
        let place = if matches!(self, Self::Power(_)) { Place::Headline } else { Place::Asked };
        results.answer("Mass flow", FLOW, flow, Dimension::MassFlow).at(place);
        flow.is_some()
    }

    fn flow_and_power(
        &self,
        energy: f64,
        inputs: &Inputs,
        results: &mut SheetResults,
    ) -> Option<(f64, f64)> {
        let Self::Power(key) = self else {
            return self.given_flow(inputs).map(|flow| (flow, flow * energy));
        };
        let power = inputs.get(key)?;
        let flow = power / energy;
        let idle = "This stream takes up no energy, so its flow cannot be found from this.";
        results.require(flow.is_finite(), key, idle)?;
        let sign = if energy < 0.0 { "below" } else { "above" };
        results.require(flow > 0.0, key, &format!("For this stream it must be {sign} zero."))?;
        Some((flow, power))
    }

    /// Gives its value to `ṁ`, or to the symbol of the power.
    pub fn set_given(&self, power: &str, working: &mut Working) -> Option<f64> {
        match self {
            Self::Flow(key) => working.given("ṁ", key),
            Self::Power(key) => working.given(power, key),
        }
    }

    /// The step that gives the other one. The symbols are the power's and the specific energy's.
    pub fn step(
        &self,
        name: &str,
        [power, energy]: [&str; 2],
        working: &mut Working,
    ) -> Option<f64> {
        self.set_given(power, working)?;
        match self {
            Self::Flow(_) => working.step(name, &format!("{power} = ṁ*{energy}"), Dimension::Power),
            Self::Power(_) => {
                working.step("Mass flow", &format!("ṁ = {power}/{energy}"), Dimension::MassFlow)
            }
        }
    }
}
