//! What a worksheet is. docs/architecture.md shows how to write one.

use super::prelude::{Inputs, Prose, SheetForm, SheetPage, SheetResults};

/// A worksheet as the gallery lists it.
pub struct Worksheet {
    /// Its name in the route, and the `data-model` of its results.
    pub id: &'static str,
    pub title: &'static str,
    /// What it is for, in a line.
    pub summary: &'static str,
    /// The SVG path of its small picture, which is 64 by 48.
    pub picture: &'static str,
    pub kind: Kind,
    /// Declares the fields, and gives the [`Sheet`] that holds their keys.
    pub ask: fn(&mut SheetForm) -> Box<dyn AnySheet>,
}

impl PartialEq for Worksheet {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A device, a closed system or a cycle. Any of its inputs can be the unknown, and its task ends
    /// with what to find.
    SteamProblem,
    /// An exercise from a source.
    Exercise,
}

pub enum Footnote {
    Assumptions(String),
    Source(&'static str),
    BlogPost(&'static str),
}

/// The keys of a worksheet's fields, and what is done with their values. All values are in base units.
pub trait Sheet {
    /// What `solve` hands to `write`.
    type Solved;

    /// States the givens in prose.
    fn task(&self, prose: &mut Prose);

    fn footnote(&self) -> Footnote;

    /// The words and the address of a link that is offered even where the sheet has no solution.
    fn see_also(&self, _: &Inputs) -> Option<(&'static str, String)> {
        None
    }

    /// Finds the answers. It stops with `None` at an input that is missing or impossible. A search for
    /// an unknown calls it some hundreds of times.
    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Self::Solved>;

    /// Writes what follows the answers. It stops with `None` at a step that has no value.
    fn write(&self, solved: Self::Solved, page: &mut SheetPage) -> Option<()>;
}

/// Writes the page of a problem that has been solved.
pub type Writer<'a> = Box<dyn FnOnce(&mut SheetPage) -> Option<()> + 'a>;

/// A [`Sheet`] as the engine holds it, whatever its type of `Solved` is.
pub trait AnySheet {
    fn givens(&self, prose: &mut Prose);
    fn closing_note(&self) -> Footnote;
    fn further_link(&self, inputs: &Inputs) -> Option<(&'static str, String)>;
    /// There is a writer if `solve` came to its end.
    fn run(&self, inputs: &Inputs) -> (SheetResults, Option<Writer<'_>>);
}

impl<S: Sheet> AnySheet for S {
    fn givens(&self, prose: &mut Prose) {
        self.task(prose);
    }

    fn closing_note(&self) -> Footnote {
        self.footnote()
    }

    fn further_link(&self, inputs: &Inputs) -> Option<(&'static str, String)> {
        self.see_also(inputs)
    }

    fn run(&self, inputs: &Inputs) -> (SheetResults, Option<Writer<'_>>) {
        let mut results = SheetResults::new(inputs);
        let solved = self.solve(inputs, &mut results);
        results.is_solved = solved.is_some();
        let writer = |solved| -> Writer { Box::new(move |page| self.write(solved, page)) };
        (results, solved.map(writer))
    }
}
