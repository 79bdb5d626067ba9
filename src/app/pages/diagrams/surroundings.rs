//! The surroundings that exergy is counted from.

use crate::app::document::Content;
use crate::app::link::Params;
use crate::if97::{self, State};
use crate::units::Property::Pressure;
use crate::units::notation::Notation;
use crate::units::unit::{CELSIUS, MPA};

#[derive(Clone, Debug, PartialEq)]
pub struct Surroundings {
    /// Its two fields.
    pub content: Content,
    pub state: Option<State>,
    pub uses_atmosphere: bool,
}

impl Surroundings {
    pub fn read(params: &Params, notation: Notation) -> Self {
        let mut content = Content::new("Surroundings", params, notation);
        let form = &mut content.form;
        form.group("Surroundings, for exergy");
        let t = form.quantity("T0", "⟨T_0⟩", CELSIUS, "25 °C");
        let p = form.quantity("p0", "⟨p_0⟩", MPA, "0.101325 MPa");
        let state = t.zip(p).and_then(|(t, p)| {
            let found = State::from_temperature_pressure(t, p);
            let is_boiling = matches!(found, Err(if97::Error::Saturated { .. }));
            form.require(
                !is_boiling,
                "T0",
                "Water boils at this temperature and pressure. Change one of them.",
            )?;
            form.remark_on_boiling("p0", (t, p), &|_| None);
            let blames_pressure = found.is_err_and(|error| error.property() == Some(Pressure));
            form.accept_state(if blames_pressure { "p0" } else { "T0" }, found)
        });
        // The page has one field for the atmosphere, among its other fields.
        let uses_atmosphere = std::mem::take(&mut form.uses_atmosphere);
        Self { content, state, uses_atmosphere }
    }
}
