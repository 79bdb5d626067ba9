//! How a component reads its part of the page's answers.

use super::answer::Answer;
use super::compare::Comparison;
use super::content::Calculation;
use crate::units::Property;
use crate::units::notation::Notation;
use crate::water::Standard;
use leptos::prelude::*;

/// One of the answers. Once that has gone, its parts read as their defaults.
#[derive(Clone, Copy)]
pub struct AnswerRef {
    pub calculation: ReadSignal<Calculation>,
    pub index: usize,
    pub standard: Standard,
}

impl AnswerRef {
    pub fn plotted(self) -> Option<Property> {
        self.calculation.read().plotted.curves.property()
    }

    pub fn notation(self) -> Notation {
        self.with(|answer| answer.notation)
    }

    pub fn with<T: Default>(self, read: impl FnOnce(&Answer) -> T) -> T {
        self.calculation.read().answers.get(self.index).map(read).unwrap_or_default()
    }

    /// A part of the answer, which tells of a change only if that part has changed.
    pub fn memo<T>(self, read: impl Fn(&Answer) -> T + Send + Sync + 'static) -> Memo<T>
    where
        T: Default + PartialEq + Send + Sync + 'static,
    {
        Memo::new(move |_| self.with(&read))
    }

    /// The table that has these columns.
    pub fn table<T: Default>(self, columns: &[Property], read: impl FnOnce(&Comparison) -> T) -> T {
        self.with(|answer| {
            let table = answer.comparisons.iter().find(|table| table.columns == columns);
            table.map(read).unwrap_or_default()
        })
    }
}
