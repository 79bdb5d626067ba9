//! What must be said beside a formula's name, for a comparison to be fair.

use super::Model;
use super::model::Origin;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Caveat {
    /// It takes values from IF97, and so has a head start.
    UsesIf97,
    /// We corrected the printed formula, and cannot prove that correction.
    OurReading,
    /// The form is a paper's, and the constants are ours.
    OurRefit,
}

impl Caveat {
    /// As it stands after the formula's name.
    pub fn words(self) -> &'static str {
        match self {
            Self::UsesIf97 => "uses IF97",
            Self::OurReading => "our reading",
            Self::OurRefit => "our fit",
        }
    }
}

impl Model {
    pub(crate) fn caveat(&self) -> Option<Caveat> {
        let is_inferred = || self.errata.iter().any(|erratum| erratum.inferred);
        match self.origin {
            _ if self.borrows => Some(Caveat::UsesIf97),
            Origin::Refit { .. } => Some(Caveat::OurRefit),
            Origin::Published if is_inferred() => Some(Caveat::OurReading),
            _ => None,
        }
    }

    /// Whether it is a published formula that takes nothing from IF97. A refit or a user's formula
    /// was usually fitted to the very values that it is compared with.
    pub(crate) fn is_independent(&self) -> bool {
        self.origin == Origin::Published && !self.borrows
    }
}
