//! How a component reads its part of the page's answers.

use super::answer::Answer;
use super::compare::{Group, Row};
use crate::units::Property;
use leptos::prelude::*;

/// One of the answers. Once that has gone, its parts read as their defaults.
#[derive(Clone, Copy)]
pub struct AnswerRef {
    pub answers: ReadSignal<Vec<Answer>>,
    pub index: usize,
}

impl AnswerRef {
    pub fn with<T: Default>(self, read: impl FnOnce(&Answer) -> T) -> T {
        self.answers.read().get(self.index).map(read).unwrap_or_default()
    }

    pub fn group<T: Default>(self, property: Property, read: impl FnOnce(&Group) -> T) -> T {
        self.with(|answer| {
            answer
                .groups
                .iter()
                .find(|group| group.property == property)
                .map(read)
                .unwrap_or_default()
        })
    }

    pub fn row<T: Default>(self, property: Property, id: &str, read: impl FnOnce(&Row) -> T) -> T {
        self.group(property, |group| {
            group.rows.iter().find(|row| row.id == id).map(read).unwrap_or_default()
        })
    }
}
