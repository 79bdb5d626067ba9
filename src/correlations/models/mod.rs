//! The models, in a file for each source or family.

pub mod al_hamdi;
pub mod al_janabi;
pub mod cubics;
pub mod enthalpy_changes;
pub mod equations_of_state;
pub mod handy;
pub mod iapws95;
pub mod latent_heat;
pub mod liquid;
pub mod saturation_families;
pub mod tables;
pub mod textbook;
pub mod vapour_pressure;
