//! What the user keeps: formulas, or lessons. Each has an id, and is the same one in every tab.

use super::Notices;
use super::address::Way;
use crate::app::browser::stored::{MOST_ENTRIES, Stored};
use crate::app::browser::{frame, storage, tab_storage};
use leptos::ev;
use leptos::prelude::*;

/// Of each kind. Every formula adds rows to the calculator and columns to a batch.
const MOST_SAVED: usize = 20;

pub trait Kept: Clone + PartialEq + Send + Sync + 'static {
    /// Its key in local storage.
    const KEY: &str;
    const PLURAL: &str;

    fn id(&self) -> String;
    fn within(stored: Stored) -> Vec<Self>;
    fn stored(all: Vec<Self>) -> Stored;

    /// Of two that have one id.
    fn is_newer_than(&self, other: &Self) -> bool;
}

#[derive(Clone, PartialEq)]
pub struct Lists<T> {
    pub saved: Vec<T>,
    /// Those that came in a link, or could not be stored. They last until the tab is closed.
    pub guests: Vec<T>,
}

impl<T: Kept> Lists<T> {
    /// Each once. A guest with a saved one's id is a change of it that could not be stored.
    pub fn all(&self) -> Vec<T> {
        let saved = self.saved.iter().filter(|item| place(&self.guests, &item.id()).is_none());
        saved.chain(&self.guests).cloned().collect()
    }

    pub fn find(&self, id: &str) -> Option<T> {
        self.guests.iter().chain(&self.saved).find(|item| item.id() == id).cloned()
    }

    pub fn is_saved(&self, id: &str) -> bool {
        place(&self.saved, id).is_some() && place(&self.guests, id).is_none()
    }
}

fn place<T: Kept>(list: &[T], id: &str) -> Option<usize> {
    list.iter().position(|item| item.id() == id)
}

/// Why something is kept only for the visit.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Unsaved {
    #[error("At most {MOST_SAVED} {0} can be saved.")]
    Full(&'static str),
    #[error("This browser’s storage is blocked or full.")]
    Refused,
    #[error("This frame’s storage is blocked, since its sandbox lacks allow-same-origin.")]
    Sandboxed,
}

impl Unsaved {
    /// Tells the user why, and what has become of `what`.
    pub fn report(self, what: &str, notices: Notices) {
        let text = format!("{self} So {what} will last only until this tab is closed.");
        if self == Self::Sandboxed { notices.lead_out(&text) } else { notices.warn(&text) }
    }
}

pub struct Shelf<T: Kept> {
    pub lists: ReadSignal<Lists<T>>,
    set_lists: WriteSignal<Lists<T>>,
    /// Whether the tab has kept its guests through a reload.
    remembers: bool,
    notices: Notices,
}

// Deriving these would ask the same of `T`.
impl<T: Kept> Copy for Shelf<T> {}
impl<T: Kept> Clone for Shelf<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Kept> Shelf<T> {
    pub(super) fn new(notices: Notices) -> Self {
        let kept = tab_storage::load(T::PLURAL).and_then(|text| storage::read(&text).ok());
        let remembers = kept.is_some();
        let guests = kept.map(T::within).unwrap_or_default();
        Self::keep_for_tab(&guests);
        let (lists, set_lists) = signal(Lists { saved: Vec::new(), guests });
        let shelf = Self { lists, set_lists, remembers, notices };
        let stored = storage::load(T::KEY);
        if let Some(flaws) = stored.left_out() {
            notices.warn(&format!("Not all of your saved {} can be read. {flaws}", T::PLURAL));
        }
        shelf.follow(T::within(stored));
        for item in storage::take_back(T::KEY).map(T::within).unwrap_or_default() {
            if shelf.find(&item.id()).is_none_or(|known| item.is_newer_than(&known)) {
                let _ = shelf.put(item);
            }
        }
        // Another tab has changed the storage.
        window_event_listener(ev::storage, move |_| shelf.refresh());
        shelf
    }

    fn keep_for_tab(guests: &[T]) {
        tab_storage::save(T::PLURAL, Some(&storage::to_json(&T::stored(guests.to_vec()))));
    }

    /// Whether it has already taken what a link holds. What it then lacks, the user has removed.
    pub(super) fn has_seen(self, way: Way) -> bool {
        way.is_return() || way == Way::Reload && self.remembers
    }

    /// Takes what the storage holds, which outdates any older guest.
    fn follow(self, saved: Vec<T>) {
        let is_outdated = |guest: &T| {
            place(&saved, &guest.id()).is_some_and(|index| !guest.is_newer_than(&saved[index]))
        };
        self.change_guests(|guests| guests.retain(|guest| !is_outdated(guest)));
        self.set_lists.write().saved = saved;
    }

    pub fn refresh(self) {
        self.follow(T::within(storage::load(T::KEY)));
    }

    fn refreshed(self) -> Vec<T> {
        self.refresh();
        self.lists.read_untracked().saved.clone()
    }

    fn change_guests(self, change: impl FnOnce(&mut Vec<T>)) {
        let mut guests = self.lists.read_untracked().guests.clone();
        change(&mut guests);
        if guests != self.lists.read_untracked().guests {
            Self::keep_for_tab(&guests);
            self.set_lists.write().guests = guests;
        }
    }

    fn store(self, saved: Vec<T>) -> Result<(), Unsaved> {
        let refusal = if frame::lacks_origin() { Unsaved::Sandboxed } else { Unsaved::Refused };
        storage::save(T::KEY, &T::stored(saved.clone())).ok_or(refusal)?;
        self.set_lists.write().saved = saved;
        Ok(())
    }

    pub fn find(self, id: &str) -> Option<T> {
        self.lists.read_untracked().find(id)
    }

    /// Whether a file of all that it has, and of these, could still be loaded.
    pub fn has_room_for(self, more: &[T]) -> bool {
        let known: Vec<String> = self.lists.read_untracked().all().iter().map(T::id).collect();
        known.len() + more.iter().filter(|item| !known.contains(&item.id())).count() <= MOST_ENTRIES
    }

    /// Keeps it for the visit.
    pub fn welcome(self, item: T) {
        self.change_guests(|guests| match place(guests, &item.id()) {
            Some(index) => guests[index] = item,
            None => guests.push(item),
        });
    }

    /// Stores it, or else keeps it for the visit.
    pub fn put(self, item: T) -> Result<(), Unsaved> {
        self.put_in(item, &[], usize::MAX)
    }

    /// Likewise, in place of the saved ones that have some ids, or else at an index.
    pub fn put_in(self, item: T, replaced: &[String], index: usize) -> Result<(), Unsaved> {
        let (id, mut saved) = (item.id(), self.refreshed());
        let goes = |other: &T| other.id() == id || replaced.contains(&other.id());
        let index = saved.iter().position(goes).unwrap_or(index.min(saved.len()));
        let count = saved.len();
        saved.retain(|other| !goes(other));
        saved.insert(index, item.clone());
        let is_full = saved.len() > count.max(MOST_SAVED);
        let outcome = if is_full { Err(Unsaved::Full(T::PLURAL)) } else { self.store(saved) };
        match outcome {
            Ok(()) => self.change_guests(|guests| guests.retain(|guest| guest.id() != id)),
            Err(_) => self.welcome(item),
        }
        outcome
    }

    /// Takes one away, saved or not, and says so in `message`, with Undo.
    pub fn remove(self, id: &str, message: &str, on_undo: impl Fn() + Send + Sync + 'static) {
        let mut saved = self.refreshed();
        let (Some(item), index) = (self.find(id), place(&saved, id)) else { return };
        saved.retain(|other| other.id() != id);
        if let Some(Err(why)) = index.map(|_| self.store(saved)) {
            return self.notices.say(&why.to_string());
        }
        self.change_guests(|guests| guests.retain(|guest| guest.id() != id));
        self.notices.offer_undo(message, move || {
            self.refresh();
            match index {
                // It has come back by another way, and may have been changed since.
                _ if self.lists.read_untracked().is_saved(&item.id()) => {}
                Some(index) => self.report(self.put_in(item.clone(), &[], index)),
                None => self.welcome(item.clone()),
            }
            on_undo();
        });
    }

    pub fn report(self, outcome: Result<(), Unsaved>) {
        if let Err(why) = outcome {
            why.report("this one", self.notices);
        }
    }
}
