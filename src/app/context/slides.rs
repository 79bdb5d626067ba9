//! The slides of the page on the projector, as far as the clicker and the bar need to know them.

use super::Address;
use crate::app::document::slides::is_further_part;
use crate::app::link::lesson::View;
use crate::app::link::{FIGURE, Link, Params};
use leptos::prelude::*;

/// The name by which a link asks for a page's last slide.
const LAST: &str = "last";

#[derive(Clone, Default)]
pub struct Outline {
    /// The id and the title of each slide.
    pub slides: Vec<(String, String)>,
    pub current: usize,
    /// The indices of the slides that go on with the table of the slide before.
    pub continuing: Vec<usize>,
    /// The index of the slide that asks, if the one on show asks a question or answers it.
    pub question: Option<usize>,
    /// The pages that come before the first slide and after the last.
    pub neighbours: [Option<Link>; 2],
    /// Makes any further change to the link that goes with a slide's id.
    pub on_turn: Option<fn(&mut Params, &str)>,
}

impl Outline {
    /// The ids of the slides that hold the rest of the table on show.
    pub fn further_parts(&self) -> Vec<String> {
        let later = self.slides.iter().enumerate().skip(self.current + 1);
        later
            .take_while(|(index, _)| self.continuing.contains(index))
            .map(|(_, slide)| slide.0.clone())
            .collect()
    }

    /// Whether one step leads from a question to its answer, or back.
    pub fn stays_with_question(&self, by: isize) -> bool {
        self.question.is_some_and(|question| (question == self.current) == (by > 0))
    }

    /// Whether one step, forwards or back, leads to another part of the table of a lesson's view.
    pub fn stays_in_table(&self, by: isize, view: &View) -> bool {
        let is_at_start =
            self.slides.get(self.current).map(|slide| slide.0.clone()) == view.slide();
        let later_of_the_two = self.current + usize::from(by > 0);
        Self::has_whole_table(view)
            && self.continuing.contains(&later_of_the_two)
            && (by > 0 || !is_at_start)
    }

    /// A view of a table is the whole table, unless it was made at one of the later parts.
    pub fn has_whole_table(view: &View) -> bool {
        !view.slide().is_some_and(|id| is_further_part(&id))
    }
}

#[derive(Clone, Copy)]
pub struct Slides {
    /// Empty while the projector is off.
    pub outline: ReadSignal<Outline>,
    set_outline: WriteSignal<Outline>,
    /// Whether the page is a view of a lesson, which has one slide for it.
    pub is_in_lesson: Signal<bool>,
    address: Address,
}

impl Slides {
    pub(super) fn new(is_in_lesson: Signal<bool>) -> Self {
        let (outline, set_outline) = signal(Outline::default());
        Self { outline, set_outline, is_in_lesson, address: expect_context() }
    }

    /// The index of the slide that a link names, if it is among these.
    pub fn named(ids: &[&str], name: &str) -> Option<usize> {
        if name == LAST { ids.len().checked_sub(1) } else { ids.iter().position(|id| *id == name) }
    }

    /// Follows a page's slides for as long as the component that calls this lasts.
    pub fn follow(self, outline: impl Fn() -> Outline + 'static) {
        Effect::new(move || self.set_outline.set(outline()));
        on_cleanup(move || drop(self.set_outline.try_set(Outline::default())));
    }

    pub fn current_id(self) -> Option<String> {
        let outline = self.outline.read();
        Some(outline.slides.get(outline.current)?.0.clone())
    }

    pub fn show(self, id: &str) {
        let on_turn = self.outline.read_untracked().on_turn;
        self.address.edit(|params| {
            on_turn.inspect(|on_turn| on_turn(params, id));
            params.set(FIGURE, id);
        });
    }

    /// Goes one slide forwards or back, and from either end to the neighbouring page.
    pub fn step(self, by: isize) {
        let Outline { slides, current, neighbours: [before, after], .. } =
            self.outline.get_untracked();
        match (current.checked_add_signed(by).and_then(|index| slides.get(index)), before, after) {
            (Some((id, _)), _, _) => self.show(id),
            (None, _, Some(after)) if by > 0 => self.address.go(&after.href()),
            (None, Some(before), _) if by < 0 => {
                self.address.go(&before.params.with(FIGURE, LAST).href(&before.path));
            }
            _ => {}
        }
    }
}
