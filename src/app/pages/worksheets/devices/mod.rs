//! The worksheets for a single device or a closed system. The library solves each problem, and the
//! sheet shows the same answer as a student would reach it.

mod closed;
pub mod flash;
pub mod heater;
pub mod machines;
pub mod mixer;
pub mod nozzle;
pub mod piston;
pub mod tank;
pub mod throttle;

use super::prelude::{Footnote, SheetPage};
use crate::if97::State;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Quality, Temperature, Volume};

/// The columns of a table of streams.
const COLUMNS: &[Property] = &[Temperature, Pressure, Quality, Volume, Enthalpy, Entropy];

fn adiabatic() -> Footnote {
    let text = "The flow is steady, no heat is lost, and changes of speed and height are left out.";
    Footnote::Assumptions(text.to_owned())
}

/// For a device that is meant for steam.
fn remark_on_liquid(inlet: State, page: &mut SheetPage) {
    if inlet.is_liquid() {
        let text = "The inlet is liquid water, and not steam. For steam, give a higher temperature or a lower pressure.";
        page.caution("Check the inlet", text);
    }
}
