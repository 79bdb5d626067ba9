//! Where a model comes from, and what is wrong with the printed page.

use crate::units::symbols::plain;

/// A paper, a book or a post.
#[derive(Debug)]
pub struct Source {
    pub(crate) name: &'static str,
    /// What it is, for someone who has not heard of it.
    pub(crate) kind: &'static str,
    pub(crate) citation: &'static str,
    /// Where its constants were read, if that was not in the source itself.
    pub(crate) read_in: Option<&'static str>,
    pub(crate) caveat: &'static str,
    pub(crate) errata: &'static [Erratum],
}

impl Source {
    /// A source whose formula we know only from others.
    pub(crate) const fn second_hand(
        name: &'static str,
        citation: &'static str,
        read_in: &'static str,
    ) -> Self {
        Self {
            name,
            kind: "Known at second hand",
            citation,
            read_in: Some(read_in),
            caveat: "",
            errata: &[],
        }
    }

    /// Where the constants were read, if the source itself was not. Such constants were checked
    /// against IF97.
    pub fn read_in(&self) -> Option<&str> {
        self.read_in
    }
    /// A short name.
    pub fn name(&self) -> &str {
        self.name
    }

    /// Its authors and title.
    pub fn citation(&self) -> &str {
        self.citation
    }

    /// What one must know to judge how its claims were checked. It may be empty.
    pub fn caveat(&self) -> &str {
        self.caveat
    }

    /// Its misprints that belong to no one model.
    pub fn errata(&self) -> &[Erratum] {
        self.errata
    }
}

/// A misprint, with the evidence for it.
#[derive(Debug)]
pub struct Erratum {
    pub(crate) title: &'static str,
    pub(crate) inferred: bool,
    /// A function, so that the figures in it are computed.
    pub(crate) evidence: fn() -> String,
}

impl Erratum {
    /// The correction, in a few words.
    pub fn title(&self) -> String {
        plain(self.title)
    }

    /// Whether the correction is an inference, and not proven.
    pub fn is_inferred(&self) -> bool {
        self.inferred
    }

    /// Why the printed form cannot be right.
    pub fn evidence(&self) -> String {
        plain(&(self.evidence)())
    }
}
