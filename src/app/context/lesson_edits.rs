//! Making, changing and deleting lessons. Each change is stored at once.

use super::Lessons;
use super::shelf::Unsaved;
use crate::app::link::lesson::{Lesson, MOST_VIEWS, View};
use crate::numerals::format::excerpt;
use js_sys::{Date, Math};
use leptos::prelude::*;

fn new_id() -> String {
    format!("{:012x}", (Math::random() * 2_f64.powi(48)) as u64)
}

impl Lessons {
    pub fn begin(self) {
        let lesson = Lesson { id: new_id(), title: "My lesson".to_owned(), ..Lesson::default() };
        self.choose(&lesson.id);
        self.shelf.report(self.shelf.put(self.with_own_title(lesson)));
    }

    /// A title that another lesson has gets a number.
    pub(super) fn with_own_title(self, lesson: Lesson) -> Lesson {
        let mut others = self.shelf.lists.read_untracked().all();
        others.push(Lesson::tour());
        others.retain(|other| other.id != lesson.id);
        lesson.titled_unlike(&others)
    }

    /// Changes the open lesson. One that was not the user's becomes their copy.
    pub fn edit(self, change: impl FnOnce(&mut Lesson)) {
        if self.open.read_untracked().is_tour() {
            let copy = Lesson { id: new_id(), ..Lesson::tour() };
            self.open_id.set(copy.id.clone());
            self.shelf.welcome(copy);
        }
        self.edit_one(&self.open_id.get_untracked(), change);
    }

    fn edit_one(self, id: &str, change: impl FnOnce(&mut Lesson)) {
        self.shelf.refresh();
        let Some(mut lesson) = self.shelf.find(id) else { return };
        if !self.shelf.lists.read_untracked().is_saved(id) {
            lesson = self.with_own_title(lesson);
        }
        change(&mut lesson);
        // Another computer's clock may be ahead of this one's.
        lesson.changed = Date::now().max(lesson.changed + 1.0);
        match lesson.check() {
            Ok(()) => self.shelf.report(self.shelf.put(lesson)),
            Err(flaw) => self.notices.say(&flaw.to_string()),
        }
    }

    pub fn remove_view(self, index: usize) {
        let mut removed = None;
        self.edit(|lesson| {
            removed = (index < lesson.views.len()).then(|| lesson.views.remove(index))
        });
        let (Some(view), id) = (removed, self.open_id.get_untracked()) else { return };
        let undo = move || self.put_view_back(&id, index, view.clone());
        self.notices.offer_undo(&format!("Removed view {}.", index + 1), undo);
    }

    fn put_view_back(self, id: &str, index: usize, view: View) {
        match self.shelf.find(id) {
            None => self.notices.say("That view’s lesson has been deleted since."),
            Some(lesson) if lesson.views.len() >= MOST_VIEWS => {
                let lesson = Lesson { id: new_id(), views: vec![view], ..lesson };
                self.shelf.report(self.shelf.put(self.with_own_title(lesson)));
                self.notices.say("Its lesson is full now, so the view is back in a new one.");
            }
            Some(_) => {
                self.edit_one(id, |lesson| lesson.views.insert(index.min(lesson.views.len()), view))
            }
        }
    }

    pub fn delete(self) {
        let lesson = self.open.get_untracked();
        let (id, message) = (lesson.id.clone(), format!("Deleted “{}”.", excerpt(lesson.name())));
        self.shelf.remove(&lesson.id, &message, move || self.choose(&id));
    }

    /// Adds one from a file, and opens it. The user's own form of it stays too.
    pub fn add(self, lesson: Lesson) -> Result<(), Unsaved> {
        let known = self.shelf.lists.read_untracked().all();
        let is_taken = known.iter().any(|other| other.id == lesson.id);
        let apart = lesson.set_apart();
        let same = known.into_iter().find(|other| other.is_like(&lesson) || other.id == apart.id);
        let lesson =
            same.unwrap_or_else(|| self.with_own_title(if is_taken { apart } else { lesson }));
        self.choose(&lesson.id);
        self.shelf.put(lesson)
    }
}
