//! A page's form and its document, as the page fills them in side by side.

use super::figure::Figure;
use super::table::Table;
use super::{Block, Document};
use crate::app::form::Form;
use crate::app::link::Params;
use crate::units::notation::Notation;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Content {
    pub form: Form,
    pub document: Document,
}

impl Content {
    pub fn new(title: &str, params: &Params, notation: Notation) -> Self {
        Self::with_form(title, Form::new(params, notation))
    }

    pub fn with_form(title: &str, form: Form) -> Self {
        let (title, subject) = (title.to_owned(), title.to_owned());
        Self { form, document: Document { title, subject, ..Document::default() } }
    }

    /// After a choice that was refused, the page carries on with the default so that it has all its
    /// fields. What it then finds answers another question, and is left out.
    fn admits(&self, block: &Block) -> bool {
        !self.form.has_refused_choice() || matches!(block, Block::Refusal(_))
    }

    /// Adds a block to the working.
    pub fn push(&mut self, block: Block) {
        if self.admits(&block) {
            self.document.working.push(block);
        }
    }

    pub fn push_answer(&mut self, block: Block) {
        if self.admits(&block) {
            self.document.answer.push(block);
        }
    }

    pub fn footnote(&mut self, text: &str) {
        self.document.footnote =
            Some(Block::Text(text.to_owned())).filter(|note| self.admits(note));
    }

    pub fn extend(&mut self, blocks: impl IntoIterator<Item = Block>) {
        blocks.into_iter().for_each(|block| self.push(block));
    }

    pub fn heading(&mut self, text: &str) {
        self.push(Block::Heading(text.to_owned()));
    }

    pub fn text(&mut self, text: &str) {
        self.push(Block::Text(text.to_owned()));
    }

    pub fn note(&mut self, title: &str, text: &str) {
        self.push(Block::Note(title.to_owned(), text.to_owned()));
    }

    pub fn refuse(&mut self, text: &str) {
        self.push(Block::Refusal(text.to_owned()));
    }

    pub fn table(&mut self, table: Table) {
        self.push(Block::Table(Arc::new(table)));
    }

    pub fn figure(&mut self, figure: Figure) {
        let subject = self.document.subject.clone();
        self.push(Block::Figure(Arc::new(Figure { subject, ..figure })));
    }

    /// Folds what `fill` adds under a line, unless it adds nothing.
    pub fn fold(&mut self, summary: &str, fill: impl FnOnce(&mut Self)) {
        let start = self.document.working.len();
        fill(self);
        let folded = self.document.working.split_off(start);
        if !folded.is_empty() {
            self.push(Block::Fold(summary.to_owned(), folded));
        }
    }
}

#[cfg(test)]
impl Content {
    /// The value of the first result with this markup.
    #[track_caller]
    pub fn datum(&self, model: &str, property: &str) -> f64 {
        let found = self
            .document
            .results()
            .filter_map(|cell| cell.datum.as_ref())
            .find(|d| d.model == model && d.property == property);
        found
            .unwrap_or_else(|| panic!("no {model} {property}; problems: {:?}", self.problems()))
            .value
    }

    /// Every message at a field, as `key: message`, and every refusal.
    pub fn problems(&self) -> Vec<String> {
        let at_fields =
            self.form.fields.iter().filter_map(|field| {
                Some(format!("{}: {}", field.key, field.error.as_ref()?.message))
            });
        let refusals = self.document.blocks().filter_map(|block| match block {
            Block::Refusal(text) => Some(text.clone()),
            _ => None,
        });
        at_fields.chain(refusals).collect()
    }

    /// All the words and numbers that a user would see outside figures.
    pub fn prose(&self) -> String {
        let lines = self.document.unfolded().flat_map(|block| match block {
            Block::Heading(text)
            | Block::Subheading(text)
            | Block::Fold(text, _)
            | Block::Python(text)
            | Block::Text(text)
            | Block::Refusal(text)
            | Block::Equation(text) => vec![text.clone()],
            Block::Note(title, text)
            | Block::Verdict(title, text)
            | Block::Copyable(title, text)
            | Block::Link(title, text) => {
                vec![title.clone(), text.clone()]
            }
            Block::Offer(offer) => vec![offer.label.clone()],
            Block::Step(step) => vec![step.substitution.clone(), step.results[0].0.text.clone()],
            Block::Table(table) => {
                table.rows.iter().flatten().map(|cell| cell.text.clone()).collect()
            }
            Block::Headline(super::Headline { values, remark }) => {
                let texts = values.iter().flat_map(|(name, cell, unit)| [name, &cell.text, *unit]);
                texts.chain([remark.as_str()]).map(str::to_owned).collect()
            }
            Block::Figure(_) | Block::Drawing(_) | Block::Unseen(_) => Vec::new(),
        });
        lines.collect::<Vec<_>>().join("\n")
    }
}
