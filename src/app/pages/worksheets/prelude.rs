//! What a worksheet is written with.

pub use super::page::SheetPage;
pub use super::page::diagram::{Leg, Plane, Role};
pub use super::page::form::{Choice, SheetForm};
pub use super::page::prose::{Prose, Stated};
pub use super::page::switch::Given;
pub use super::sheet::inputs::{FieldKey, Inputs, PropertyKey, StateKey};
pub use super::sheet::point::{Lookup, Point};
pub use super::sheet::results::{Against, Answer, Fault, Place, SheetResults};
pub use super::sheet::working::{WorkedStep, Working};
pub use super::worksheet::{AnySheet, Footnote, Kind, Sheet, Worksheet};
