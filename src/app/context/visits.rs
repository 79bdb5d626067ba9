//! Arriving at a link, sharing the present one, and finding the way back to earlier ones.

use super::later::Later;
use super::{Address, Formulas, Lessons, Preferences, Screen};
use crate::app::browser::{self, tab_storage};
use crate::app::link::state_keys::{is_state_key, with_state};
use crate::app::link::{FIGURE, Link, lesson};
use leptos::ev;
use leptos::prelude::*;

/// The keys that any page takes. They apply to the visit, and are not stored.
const SHARED_KEYS: [&str; 7] =
    ["units", "digits", "formulas", PROJECTOR, EMBED, lesson::KEY, lesson::VIEW_KEY];
const PROJECTOR: &str = "projector";
const EMBED: &str = "embed";

/// The name under which the tab keeps the last links, one to a line.
const KEPT_LINKS: &str = "links";
/// The name under which it keeps a link that has been revised since the user last saw it.
const OUTDATED_LINK: &str = "outdated-link";

pub(super) fn without_shared_keys(link: &Link) -> Link {
    Link { path: link.path.clone(), params: link.params.only(&|key| !SHARED_KEYS.contains(&key)) }
}

#[derive(Clone, Copy)]
pub struct Visits {
    address: Address,
    preferences: Preferences,
    formulas: Formulas,
    lessons: Lessons,
    screen: Screen,
    later: Later,
    /// Counts the links that the user has come to. An edit is none.
    pub arrivals: ReadSignal<u32>,
    set_arrivals: WriteSignal<u32>,
    /// The last link of each path in this tab, the latest last.
    links: ReadSignal<Vec<Link>>,
    set_links: WriteSignal<Vec<Link>>,
    /// The paths whose last links are from before the user last picked a system of units.
    paths_in_old_units: StoredValue<Vec<String>>,
    /// Whether the latest arrival was at one of those links.
    is_in_old_units: StoredValue<bool>,
}

impl Visits {
    pub(super) fn new() -> Self {
        let kept = tab_storage::load(KEPT_LINKS).unwrap_or_default();
        let (links, set_links) = signal(kept.lines().map(Link::parse).collect());
        let (arrivals, set_arrivals) = signal(0);
        let address: Address = expect_context();
        let visits = Self {
            address,
            preferences: expect_context(),
            formulas: expect_context(),
            lessons: expect_context(),
            screen: expect_context(),
            later: expect_context(),
            arrivals,
            set_arrivals,
            links,
            set_links,
            paths_in_old_units: StoredValue::default(),
            is_in_old_units: StoredValue::default(),
        };
        visits.arrive();
        Effect::new(move || {
            let mut link = visits.whole_link();
            visits.lessons.add_to(&mut link.params);
            if visits.screen.is_embedded.get() {
                link.params.set(EMBED, "1");
            }
            address.mirror(link);
        });
        // The navigation follows the address bar, and so stays out of a keystroke's way.
        Effect::watch(move || address.written.track(), move |_, _, _| visits.remember(), false);
        let picked = move || visits.preferences.systems_picked.get();
        Effect::watch(picked, move |_, _, _| visits.outdate_units(), false);
        window_event_listener(ev::hashchange, move |_| {
            visits.remember();
            visits.arrive();
        });
        window_event_listener(ev::click, move |_| address.flush());
        window_event_listener(ev::pagehide, move |_| address.flush());
        visits
    }

    fn arrive(self) {
        let asked = self.address.read_bar();
        let is_on = |key| asked.params.get(key).is_some_and(|on| on != "0");
        if is_on(PROJECTOR) {
            self.screen.projector.set(true);
        }
        if is_on(EMBED) {
            self.screen.is_embedded.set(true);
            self.address.keep_out_of_history();
        }
        let link = self.lessons.adopt(&asked).unwrap_or(asked);
        let own = self.revised(without_shared_keys(&link));
        self.is_in_old_units.set_value(self.comes_from_old_units(&own));
        self.address.show(own);
        self.preferences.adopt(&link.params);
        self.formulas.adopt(&link.params);
        *self.set_arrivals.write() += 1;
        self.remember();
    }

    /// The page on screen converts its own link. The others do so when the user comes back to them.
    fn outdate_units(self) {
        let current = untrack(|| self.address.link()).path;
        let links = self.links.read_untracked();
        let others = links.iter().map(|link| link.path.clone()).filter(|path| *path != current);
        self.paths_in_old_units.set_value(others.collect());
        // A page that still waits for its code converts its link when it starts.
        if self.later.here().is_none() {
            self.is_in_old_units.set_value(true);
        }
    }

    /// A link from elsewhere is shown as it was written, so only one that the user left counts.
    fn comes_from_old_units(self, link: &Link) -> bool {
        let is_outdated = self.paths_in_old_units.read_value().contains(&link.path);
        self.paths_in_old_units.write_value().retain(|path| *path != link.path);
        // The navigation may have brought the state along from another page.
        let last = untrack(|| self.last_of_path(&link.path));
        let is_same =
            |old: &Link| with_state(&last.params, &old.params.only(&is_state_key)) == link.params;
        is_outdated && (*link == last || self.links.read_untracked().iter().any(is_same))
    }

    pub(super) fn arrived_in_old_units(self) -> bool {
        self.is_in_old_units.get_value()
    }

    fn remember(self) {
        let mut link = untrack(|| self.address.link());
        // The navigation leads to the top of a page.
        link.params.remove(FIGURE);
        self.update_links(|links| {
            links.retain(|old| old.path != link.path);
            links.push(link);
        });
    }

    fn update_links(self, change: impl FnOnce(&mut Vec<Link>)) {
        self.set_links.update(change);
        let hrefs: Vec<String> = self.links.read_untracked().iter().map(Link::href).collect();
        tab_storage::save(KEPT_LINKS, Some(&hrefs.join("\n")));
    }

    /// The page's values, then whatever differs from a first visit.
    pub fn whole_link(self) -> Link {
        let mut link = self.address.link();
        self.preferences.add_to(&mut link.params);
        self.formulas.add_to(&mut link.params);
        link
    }

    /// The address to hand to someone else.
    pub fn url(self) -> String {
        browser::url_of(&untrack(|| self.whole_link()).href())
    }

    /// The address of this view for a frame in another page.
    pub fn embedded_url(self) -> String {
        let mut link = untrack(|| self.whole_link());
        if self.screen.projector.get_untracked() {
            link.params.set(PROJECTOR, "1");
        }
        browser::url_of(&link.params.with(EMBED, "1").href(&link.path))
    }

    /// A path as it was left.
    pub fn last_of_path(self, path: &str) -> Link {
        self.latest(|link| link.path == path).unwrap_or_else(|| Link::bare(path))
    }

    /// Changes what another path will show when the user goes back to it.
    pub fn revise(self, link: Link) {
        if tab_storage::load(OUTDATED_LINK).is_none() {
            let seen = untrack(|| self.last_of_path(&link.path));
            tab_storage::save(OUTDATED_LINK, Some(&seen.href()));
        }
        self.update_links(|links| match links.iter_mut().find(|old| old.path == link.path) {
            Some(old) => *old = link,
            None => links.insert(0, link),
        });
    }

    /// The browser's Back leads to a link as it was before a revision, which would then be lost.
    fn revised(self, link: Link) -> Link {
        let outdated = tab_storage::load(OUTDATED_LINK).map(|href| Link::parse(&href));
        let Some(outdated) = outdated.filter(|old| old.path == link.path) else { return link };
        tab_storage::save(OUTDATED_LINK, None);
        if link != outdated {
            return link;
        }
        let revised = untrack(|| self.last_of_path(&link.path));
        // Written at once, since a Back while the app starts is announced a second time.
        self.address.mirror(revised.clone());
        self.address.flush();
        revised
    }

    /// Whichever part of a page was seen last.
    pub fn last_of_page(self, page: &str) -> Link {
        self.latest(|link| link.route().0 == page).unwrap_or_else(|| Link::bare(page))
    }

    /// A link with the state that was last seen on any of the paths that have one.
    pub fn with_latest_state(self, link: Link, has_state: impl Fn(&str) -> bool) -> Link {
        let Some(latest) = self.latest(|other| has_state(&other.path)) else { return link };
        Link { params: with_state(&link.params, &latest.params.only(&is_state_key)), ..link }
    }

    fn latest(self, matches: impl Fn(&Link) -> bool) -> Option<Link> {
        self.links.read().iter().rfind(|link| matches(link)).cloned()
    }
}
