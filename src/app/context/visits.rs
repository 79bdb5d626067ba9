//! Arriving at a link, and finding the way back to earlier ones.

use super::address::Way;
use super::later::Later;
use super::{Address, Formulas, Lessons, Notices, Preferences, Screen, UnlinkedData};
use crate::app::browser::tab_storage;
use crate::app::form::choice::not_on_offer;
use crate::app::link::state_keys::{is_state_key, with_state};
use crate::app::link::{FIGURE, Link, Params, answers, keys, lesson};
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::Element;

/// The keys that any page takes. They apply to the visit, and are not stored.
const SHARED_KEYS: [&str; 7] =
    ["units", "digits", keys::FORMULAS, PROJECTOR, EMBED, lesson::KEY, lesson::VIEW_KEY];
pub(super) const PROJECTOR: &str = "projector";
pub(super) const EMBED: &str = "embed";

/// The name under which the tab keeps the last links, one to a line.
const KEPT_LINKS: &str = "links";
/// The name under which it keeps a link that has been revised since the user last saw it.
const OUTDATED_LINK: &str = "outdated-link";

pub(super) fn without_shared_keys(link: &Link) -> Link {
    Link { path: link.path.clone(), params: link.params.only(&|key| !SHARED_KEYS.contains(&key)) }
}

#[derive(Clone, Copy)]
pub struct Visits {
    pub(super) address: Address,
    pub(super) preferences: Preferences,
    pub(super) formulas: Formulas,
    pub(super) screen: Screen,
    pub(super) notices: Notices,
    pub(super) data: UnlinkedData,
    pub(super) lessons: Lessons,
    later: Later,
    /// Counts the links that the user has come to. An edit is none.
    pub arrivals: ReadSignal<u32>,
    set_arrivals: WriteSignal<u32>,
    /// That of the latest.
    way: StoredValue<Way>,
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
            notices: expect_context(),
            data: expect_context(),
            later: expect_context(),
            way: StoredValue::default(),
            arrivals,
            set_arrivals,
            links,
            set_links,
            paths_in_old_units: StoredValue::default(),
            is_in_old_units: StoredValue::default(),
        };
        visits.arrive();
        visits.preferences.follow_storage();
        Effect::new(move || address.mirror(visits.whole_link()));
        // Another tab may replace the formula on show.
        let follow_formulas = move |_: &(), _: Option<&()>, _| {
            let renamed = visits.formulas.renamed_in(address.link());
            if renamed != address.link() {
                address.show(renamed);
            }
        };
        Effect::watch(move || visits.formulas.shelf.lists.track(), follow_formulas, false);
        // The navigation follows the address bar, and so stays out of a keystroke's way.
        Effect::watch(move || address.written.track(), move |_, _, _| visits.remember(), false);
        let picked = move || visits.preferences.systems_picked.get();
        Effect::watch(picked, move |_, _, _| visits.outdate_units(), false);
        window_event_listener(ev::hashchange, move |_| {
            visits.remember();
            visits.notices.warnings.write().clear();
            visits.arrive();
        });
        window_event_listener(ev::click, move |event| {
            address.flush();
            let clicked = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            let link = clicked.and_then(|clicked| clicked.closest("a[href^='#']").ok()?);
            link.and_then(|link| link.get_attribute("href")).inspect(|href| address.expect(href));
        });
        window_event_listener(ev::pagehide, move |_| address.flush());
        visits
    }

    /// What the user has stored or chosen since wins over what an entry of the history holds.
    fn arrive(self) {
        let (asked, way) = self.address.read_bar();
        self.way.set_value(way);
        let is_on = |key| asked.params.get(key).is_some_and(|on| on != "0");
        if is_on(PROJECTOR) && !way.is_return() {
            self.screen.projector.set(true);
        }
        if is_on(EMBED) {
            self.screen.is_embedded.set(true);
            self.address.keep_out_of_history();
        }
        let mut link = self.lessons.adopt(&asked, way).unwrap_or(asked);
        self.preferences.adopt(&link.params, way);
        self.formulas.adopt(&link.params, way);
        if way.needs_review() {
            self.notices.hide_undo();
            self.review(&mut link);
        }
        let own = self.revised(self.formulas.renamed_in(without_shared_keys(&link)));
        if way == Way::FromInside {
            self.offer_undo_of_arrival(&own);
        }
        self.is_in_old_units.set_value(self.comes_from_old_units(&own));
        self.address.show(own);
        *self.set_arrivals.write() += 1;
        self.remember();
    }

    /// Tells the user what a link from elsewhere says in vain.
    fn review(self, link: &mut Link) {
        if keys::page_takes(link.route().0, answers::KEY)
            && answers::hide_if_in_doubt(&mut link.params)
        {
            self.notices.warn("The link is unclear about “answers”, so they stay hidden.");
        }
        keys::remarks(link).iter().for_each(|remark| self.notices.warn(remark));
        for (key, value) in self.preferences.refused(&link.params).0 {
            self.notices.warn(&not_on_offer(&format!("{key}={value}")));
        }
    }

    /// Whether the user has come by Back or Forward, to a link that may be older than their last edits.
    pub fn has_returned(self) -> bool {
        self.way.get_value().is_return()
    }

    pub(super) fn name_unused(self, unused: &Params) {
        if self.way.get_value().needs_review() {
            keys::remark_on_unused(unused).inspect(|remark| self.notices.warn(remark));
        }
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
        keys::leave_out_excess(&mut link.params);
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

    /// The page's values, then all else that a reload needs.
    fn whole_link(self) -> Link {
        let mut link = self.address.link();
        self.preferences.add_to(&mut link.params);
        self.formulas.add_to(&mut link);
        self.lessons.add_to(&mut link.params);
        for (key, is_on) in [(PROJECTOR, self.screen.projector), (EMBED, self.screen.is_embedded)] {
            if is_on.get() {
                link.params.set(key, "1");
            }
        }
        link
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
