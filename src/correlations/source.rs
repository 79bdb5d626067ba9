//! Where a model comes from, and what is wrong with the printed page.

#[derive(Debug)]
pub struct Source {
    pub short: &'static str,
    pub citation: &'static str,
    /// What a reader must know to judge how its claims were checked.
    pub caveat: &'static str,
    /// Misprints that belong to no one model.
    pub errata: &'static [Erratum],
}

#[derive(Debug)]
pub struct Erratum {
    pub title: &'static str,
    /// Whether the correction is our inference rather than proven.
    pub inferred: bool,
    /// A function, so that the figures in it are computed.
    pub evidence: fn() -> String,
}

impl Erratum {
    pub fn heading(&self) -> String {
        let kind = if self.inferred { "Probable erratum (an inference)" } else { "Erratum" };
        format!("{kind}: {}", self.title)
    }
}
