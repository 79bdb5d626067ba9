//! The way forwards and back, for a presenter's clicker and the bar.

use crate::app::context::{Lessons, Screen, Slides};
use leptos::prelude::*;

/// Steps through the lesson that is being given, or else through the slides of the page.
#[derive(Clone, Copy)]
pub struct Clicker {
    lessons: Lessons,
    slides: Slides,
    screen: Screen,
}

impl Clicker {
    pub fn new() -> Self {
        Self { lessons: expect_context(), slides: expect_context(), screen: expect_context() }
    }

    pub fn is_in_lesson(self) -> bool {
        self.lessons.playing.get().is_some()
    }

    pub fn is_in_use(self) -> bool {
        (self.is_in_lesson() || self.screen.projector.get()) && !self.lessons.is_on_paper.get()
    }

    /// The index of what is on show, and how many there are.
    pub fn place(self) -> (usize, usize) {
        match self.lessons.playing.get() {
            Some(index) => (index, self.lessons.open.read().views.len()),
            None => self.slides.outline.with(|outline| (outline.current, outline.slides.len())),
        }
    }

    pub fn can_step(self, by: isize) -> bool {
        let (index, count) = self.place();
        let has_neighbour = self.slides.outline.read().neighbours[usize::from(by > 0)].is_some();
        index.checked_add_signed(by).is_some_and(|next| next < count)
            || has_neighbour && !self.is_in_lesson()
            || self.stays_in_view(by)
    }

    /// Whether a step in a lesson leads to another part of the view's table, or to the answer to its question.
    fn stays_in_view(self, by: isize) -> bool {
        let Some(index) = self.lessons.playing.get() else { return false };
        let outline = self.slides.outline.read();
        outline.stays_with_question(by)
            || self
                .lessons
                .open
                .read()
                .views
                .get(index)
                .is_some_and(|view| outline.stays_in_table(by, view))
    }

    pub fn step(self, by: isize) {
        let changes_view = untrack(|| self.is_in_lesson() && !self.stays_in_view(by));
        if changes_view { self.lessons.step(by) } else { self.slides.step(by) }
    }
}
