//! The user's lessons, the one that is open, and the view of it that is on show.

use super::{Address, Notices};
use crate::app::browser::storage;
use crate::app::browser::stored::{Flaw, Stored};
use crate::app::link::lesson::{KEY, Lesson, TOUR, VIEW_KEY, View};
use crate::app::link::{Link, Params};
use leptos::ev;
use leptos::prelude::*;

pub const MOST_LESSONS: usize = 20;

#[derive(Clone, Copy)]
pub struct Lessons {
    pub saved: RwSignal<Vec<Lesson>>,
    pub open: RwSignal<Lesson>,
    /// The index of the view on show, while the lesson is being given.
    pub playing: RwSignal<Option<usize>>,
    /// Whether the open lesson is laid out for printing, in place of the page.
    pub is_on_paper: RwSignal<bool>,
    /// The open lesson as it travels in a link.
    in_link: Memo<String>,
    is_page: fn(&str) -> bool,
    address: Address,
    notices: Notices,
}

fn load() -> Vec<Lesson> {
    storage::load(storage::LESSONS).lessons
}

impl Lessons {
    pub(super) fn new(is_page: fn(&str) -> bool) -> Self {
        let saved = RwSignal::new(load());
        let open =
            RwSignal::new(saved.read_untracked().last().cloned().unwrap_or_else(Lesson::tour));
        let in_link = Memo::new(move |_| match open.get() {
            lesson if lesson == Lesson::tour() => TOUR.to_owned(),
            lesson => storage::to_json(&Stored::of_lessons(vec![lesson])),
        });
        // Another tab has changed the storage.
        window_event_listener(ev::storage, move |_| saved.set(load()));
        let playing = RwSignal::new(None);
        Self {
            saved,
            open,
            playing,
            is_on_paper: RwSignal::new(false),
            in_link,
            is_page,
            address: expect_context(),
            notices: expect_context(),
        }
    }

    pub fn check(self, lesson: &Lesson) -> Result<(), Flaw> {
        lesson.check()?;
        Ok(lesson.check_pages(self.is_page)?)
    }

    fn read(self, text: &str) -> Result<Lesson, Flaw> {
        let lesson = if text == TOUR {
            Lesson::tour()
        } else {
            storage::read(text)?.lessons.pop().ok_or(Flaw::Foreign)?
        };
        self.check(&lesson).map(|()| lesson)
    }

    /// Opens the lesson of a link, without storing it. Returns the link of the view to show, if
    /// the link is not at that view already.
    pub(super) fn adopt(self, link: &Link) -> Option<Link> {
        let refuse =
            |flaw| self.notices.say(&format!("The lesson in this link cannot be opened. {flaw}"));
        let lesson = self.read(link.params.get(KEY)?).map_err(refuse).ok()?;
        let entry = lesson.entry(link);
        self.open.set(lesson);
        self.playing.set(entry.as_ref().map(|(index, _)| *index));
        entry?.1
    }

    /// Keeps a lesson that is being given in the address, so that a reload carries on with it.
    pub(super) fn add_to(self, params: &mut Params) {
        if let Some(index) = self.playing.get() {
            params.set(KEY, &self.in_link.read());
            params.set(VIEW_KEY, &(index + 1).to_string());
        }
    }

    /// The address that starts the open lesson.
    pub fn href(self) -> String {
        Params::default().with(KEY, &self.in_link.read_untracked()).href("calculator")
    }

    /// Goes to a view of the open lesson, if it has one of that index.
    pub fn show(self, index: usize) {
        let Some(href) = self.open.read_untracked().views.get(index).map(View::href) else {
            return;
        };
        window().scroll_to_with_x_and_y(0.0, 0.0);
        let joint = if href.contains('?') { '&' } else { '?' };
        let own = Params::default()
            .with(KEY, &self.in_link.read_untracked())
            .with(VIEW_KEY, &(index + 1).to_string());
        self.address.go(&format!("{href}{joint}{}", own.query()));
    }

    /// Goes forwards or back, if a lesson is being given.
    pub fn step(self, by: isize) {
        if let Some(index) =
            self.playing.get_untracked().and_then(|index| index.checked_add_signed(by))
        {
            self.show(index);
        }
    }

    /// Changes the open lesson, and stores it. One that was not the user's becomes their copy.
    pub fn edit(self, change: impl FnOnce(&mut Lesson)) {
        let before = self.open.get_untracked();
        let mut lesson = before.clone();
        change(&mut lesson);
        if let Err(flaw) = self.check(&lesson) {
            return self.notices.say(&flaw.to_string());
        }
        let mut all = load();
        match all.iter_mut().find(|saved| **saved == before) {
            Some(saved) => *saved = lesson.clone(),
            None => all.push(lesson.clone()),
        }
        if self.playing.get_untracked().is_some_and(|index| index >= lesson.views.len()) {
            self.playing.set(None);
        }
        self.open.set(lesson);
        if let Err(why) = self.store(all) {
            self.notices
                .say(&format!("{why} This lesson works for now: copy its link to keep it."));
        }
    }

    /// Takes the open lesson out of storage. It stays open, so that a slip can be undone.
    pub fn forget(self) {
        let mut all = load();
        all.retain(|saved| *saved != *self.open.read_untracked());
        self.notices.say(&self.store(all).map_or_else(
            |why| why,
            |()| "Deleted. It stays open until you choose another.".to_owned(),
        ));
    }

    /// The stored lessons, then those of `more` that are not among them.
    pub fn merged(more: &[Lesson]) -> Vec<Lesson> {
        let mut all = load();
        for lesson in more {
            if !all.contains(lesson) {
                all.push(lesson.clone());
            }
        }
        all
    }

    /// Replaces the stored lessons, or says why not.
    pub fn store(self, all: Vec<Lesson>) -> Result<(), String> {
        if all.len() > MOST_LESSONS {
            return Err(format!("At most {MOST_LESSONS} lessons can be saved."));
        }
        let stored = Stored::of_lessons(all);
        storage::save(storage::LESSONS, &stored)
            .ok_or("This browser’s storage is blocked or full.")?;
        self.saved.set(stored.lessons);
        Ok(())
    }
}
