//! Steam properties by IAPWS-IF97, beside the published short correlations and their errors.
//!
//! | Module | What it holds |
//! |---|---|
//! | [`units`] | The properties by name, values as people type them, and conversion |
//! | [`if97`] | States from any offered pair, saturation, and transport |
//! | [`iapws95`] | The scientific standard that IF97 was fitted to, up to 1000 MPa |
//! | [`ice`] | Ice Ih, melting and sublimation, and which phase is stable |
//! | [`correlations`] | The catalogue of short formulas, their measured errors, and models of your own |
//! | [`processes`] | Turbines, pumps and other devices, closed systems, and the Rankine cycle |
//! | [`equations`] | A problem written as its equations, in any order |
//! | [`tables`] | A CSV file or a workbook of states through all of the above |
//! | `fit` | A formula's constants fitted to data, with the feature `fit` |
//!
//! Values are in K, MPa, m³/kg, kJ/kg, kJ/(kg·K), m/s, Pa·s, W/(m·K) and N/m. Nothing panics on
//! bad input: every failure is a typed error.
//!
//! ```
//! use steamlab::if97::State;
//! use steamlab::units::Property::{Enthalpy, Pressure, Temperature};
//!
//! let (t, p) = (Temperature.parse("300 °C")?, Pressure.parse("10 bar")?);
//! let steam = State::from_temperature_pressure(t, p)?;
//! println!("{:.1} Btu/lb", Enthalpy.convert(steam.enthalpy(), "Btu/lb")?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The feature `serde` makes the results serialisable, and `workbook` opens xlsx, xls and ods files.
//! The features `app` and `worker` build the web app.

// Some of the physics has only the app as its caller. A build with the app finds any that has none.
#![cfg_attr(not(feature = "app"), allow(dead_code))]

mod booklet;
mod command;
pub mod correlations;
pub mod equations;
#[cfg(feature = "fit")]
pub mod fit;
mod fluid;
mod formula;
pub mod iapws95;
pub mod ice;
pub mod if97;
mod numerals;
mod numerics;
pub mod processes;
pub mod tables;
pub mod units;
mod water;

#[doc(hidden)]
pub use command::run_command;

#[cfg(feature = "app")]
mod app;
#[cfg(feature = "app")]
#[doc(hidden)]
pub use app::start;

#[cfg(feature = "worker")]
mod worker;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::start_worker;

#[cfg(test)]
mod testing;
