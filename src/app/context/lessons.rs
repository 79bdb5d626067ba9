//! The user's lessons, the one that is open, and the view of it that is on show.

use super::address::Way;
use super::shelf::{Kept, Shelf};
use super::{Address, Notices};
use crate::app::browser::stored::{Flaw, Stored};
use crate::app::browser::{self, storage, tab_storage};
use crate::app::link::answers::STUDENT;
use crate::app::link::lesson::{KEY, Lesson, TOUR, VIEW_KEY};
use crate::app::link::{Link, Params};
use leptos::prelude::*;

impl Kept for Lesson {
    const KEY: &str = storage::LESSONS;
    const PLURAL: &str = "lessons";

    fn id(&self) -> String {
        self.id.clone()
    }

    fn within(stored: Stored) -> Vec<Self> {
        stored.lessons
    }

    fn stored(all: Vec<Self>) -> Stored {
        Stored::of(Vec::new(), all)
    }

    fn is_newer_than(&self, other: &Self) -> bool {
        self.changed > other.changed
    }
}

#[derive(Clone, Copy)]
pub struct Lessons {
    pub shelf: Shelf<Lesson>,
    pub(super) open_id: RwSignal<String>,
    /// The tour, unless one of the shelf's is open.
    pub open: Memo<Lesson>,
    /// The index of the view on show, while the lesson is being given.
    pub playing: RwSignal<Option<usize>>,
    /// Whether the open lesson is laid out for printing, in place of the page.
    pub is_on_paper: RwSignal<bool>,
    /// The open lesson as it travels in a link.
    in_link: Memo<String>,
    address: Address,
    pub(super) notices: Notices,
}

fn read(text: &str) -> Result<Lesson, Flaw> {
    if text == TOUR {
        return Ok(Lesson::tour());
    }
    let mut stored = storage::read(text)?;
    stored.lessons.pop().ok_or(stored.flaws.pop().unwrap_or(Flaw::Foreign))
}

fn as_in_link(lesson: Lesson) -> String {
    if lesson.is_tour() { TOUR.to_owned() } else { storage::to_json(&Lesson::stored(vec![lesson])) }
}

impl Lessons {
    pub(super) fn new() -> Self {
        let notices = expect_context();
        let shelf = Shelf::<Lesson>::new(notices);
        let last = shelf.lists.read_untracked().saved.last().map(Lesson::id);
        let open_id = RwSignal::new(last.unwrap_or(TOUR.to_owned()));
        let open = Memo::new(move |_| {
            shelf.lists.read().find(&open_id.read()).unwrap_or_else(Lesson::tour)
        });
        let in_link = Memo::new(move |_| as_in_link(open.get()));
        let playing = RwSignal::new(None);
        // The lesson or its view may be taken away, here or in another tab.
        Effect::new(move || {
            let is_gone = |index| {
                open.with(|lesson| lesson.id != *open_id.read() || index >= lesson.views.len())
            };
            if playing.get().is_some_and(is_gone) {
                playing.set(None);
            }
        });
        let is_on_paper = RwSignal::new(false);
        Self {
            shelf,
            open_id,
            open,
            playing,
            is_on_paper,
            in_link,
            address: expect_context(),
            notices,
        }
    }

    /// Opens one, without giving it.
    pub fn choose(self, id: &str) {
        self.playing.set(None);
        self.open_id.set(id.to_owned());
    }

    /// Opens the lesson of a link, without storing it. Returns the link of the view to show, if
    /// the link is not at that view already.
    pub(super) fn adopt(self, link: &Link, way: Way) -> Option<Link> {
        if way.is_return() {
            self.playing.set(None);
        }
        let refuse =
            |flaw| self.notices.warn(&format!("The lesson in this link cannot be opened. {flaw}"));
        let linked = read(link.params.get(KEY)?).map_err(refuse).ok()?;
        let lesson = self.present_form(&linked, way)?;
        // The link gives way to that of the first view, and the exercises may come later.
        if let Some(student) = link.params.get(STUDENT).filter(|_| way.needs_review()) {
            tab_storage::save(STUDENT, Some(student));
        }
        let entry = lesson.entry_from(&linked, link);
        self.open_id.set(lesson.id);
        self.playing.set(entry.as_ref().map(|(index, _)| *index));
        entry?.1
    }

    /// What the user has wins over an older copy. `None` for one that has been deleted.
    fn present_form(self, linked: &Lesson, way: Way) -> Option<Lesson> {
        let welcomed = |lesson: Lesson| {
            self.shelf.welcome(lesson.clone());
            lesson
        };
        match self.shelf.find(&linked.id) {
            _ if linked.is_tour() => Some(Lesson::tour()),
            known if self.shelf.has_seen(way) => known,
            None => Some(welcomed(linked.clone())),
            Some(known) if known.is_like(linked) => Some(known),
            // Its author has changed it, and the user may have changed their copy too.
            Some(known) if linked.is_newer_than(&known) => {
                let apart = linked.set_apart();
                Some(
                    self.shelf
                        .find(&apart.id)
                        .unwrap_or_else(|| welcomed(self.with_own_title(apart))),
                )
            }
            Some(known) => {
                self.notices
                    .say("You have a newer form of this lesson than the link, and see that.");
                Some(known)
            }
        }
    }

    /// Keeps a lesson that is being given in the address, so that a reload carries on with it.
    pub(super) fn add_to(self, params: &mut Params) {
        if let Some(index) = self.playing.get() {
            params.set(KEY, &self.in_link.read());
            params.set(VIEW_KEY, &(index + 1).to_string());
        }
    }

    /// The address that starts a lesson.
    pub fn url_of(lesson: Lesson) -> String {
        browser::url_of(&Params::default().with(KEY, &as_in_link(lesson)).href("calculator"))
    }

    /// Goes to a view of the open lesson, if it has one of that index.
    pub fn show(self, index: usize) {
        let Some(mut link) = self.open.read_untracked().views.get(index).map(|view| view.target())
        else {
            return;
        };
        window().scroll_to_with_x_and_y(0.0, 0.0);
        link.params.set(KEY, &self.in_link.read_untracked());
        link.params.set(VIEW_KEY, &(index + 1).to_string());
        self.address.go(&link.href());
    }

    /// Goes forwards or back, if a lesson is being given.
    pub fn step(self, by: isize) {
        if let Some(index) =
            self.playing.get_untracked().and_then(|index| index.checked_add_signed(by))
        {
            self.show(index);
        }
    }
}
