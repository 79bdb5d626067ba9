//! The present view as a link for someone else, which must mean what its sender saw.

use super::Visits;
use super::unlinked_data::Travel;
use super::visits::{EMBED, PROJECTOR};
use crate::app::browser;
use crate::app::link::Link;
use leptos::prelude::*;

const FILE_STAYS: &str = "Your data do not travel with this view, since they do not fit into a link. \
                          Any other tab or computer will ask for them, so keep the file at hand.";

impl Visits {
    pub fn shared_link(self) -> Link {
        untrack(|| {
            let mut link = self.address.link();
            if let Travel::AsCells(changes) = &*self.data.travel.read_value() {
                link.params.apply(changes);
            }
            self.formulas.add_to(&mut link);
            self.preferences.add_whole_to(&mut link.params);
            link
        })
    }

    /// What the shared link leaves behind, if anything.
    pub fn caution(self) -> Option<&'static str> {
        (*self.data.travel.read_value() == Travel::Stays).then_some(FILE_STAYS)
    }

    pub fn url(self) -> String {
        browser::url_of(&self.shared_link().href())
    }

    pub fn copy_link(self) {
        self.notices.copy(self.url());
        self.caution().inspect(|caution| self.notices.warn(caution));
    }

    /// The address of this view for a frame in another page.
    pub fn embedded_url(self) -> String {
        let mut link = self.shared_link();
        if self.screen.projector.get_untracked() {
            link.params.set(PROJECTOR, "1");
        }
        browser::url_of(&link.params.with(EMBED, "1").href(&link.path))
    }
}
