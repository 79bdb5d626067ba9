//! The part of the app that is downloaded after the calculator's first result.
//!
//! The build puts into that part whatever is reached only through [`LaterPart`].

use super::Notices;
use crate::app::charts::Chart;
use crate::correlations::Model;
use crate::units::notation::Notation;
use crate::units::{DecimalMark, Property};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::pin::Pin;

pub const WAITING: &str = "Loading the rest of Steamlab…";
pub const MISSING: &str = "The rest of Steamlab could not be loaded. The calculator still works. \
                           Check the connection and try again, or else reload the page.";

/// The ways into the later part. `shell/later_part.rs` fills them in.
#[derive(Clone, Copy)]
pub struct LaterPart {
    pub plots: fn() -> AnyView,
    pub diagrams: fn() -> AnyView,
    pub tables: fn() -> AnyView,
    pub worksheets: fn() -> AnyView,
    pub fit: fn() -> AnyView,
    pub lessons: fn(is_open: RwSignal<bool>) -> AnyView,
    pub handout: fn() -> AnyView,
    pub shared_link: fn(url: String) -> AnyView,
    pub embed_code: fn(url: String) -> AnyView,
    pub about_model: fn(&Model, Property, Notation) -> AnyView,
    pub save_png: fn(&Chart),
    pub save_svg: fn(&Chart),
    pub save_csv: fn(&Chart, DecimalMark),
}

#[derive(Clone, Copy)]
pub enum Arrival {
    NotAsked,
    Awaited,
    Failed,
    Here(LaterPart),
}

/// Downloads the part, or gives `None`. Calls that overlap share one download.
pub type Download = fn() -> Pin<Box<dyn Future<Output = Option<LaterPart>>>>;

#[derive(Clone, Copy)]
pub struct Later {
    arrival: RwSignal<Arrival>,
    download: Download,
    notices: Notices,
}

impl Later {
    pub(super) fn new(download: Download) -> Self {
        Self { arrival: RwSignal::new(Arrival::NotAsked), download, notices: expect_context() }
    }

    pub fn arrival(self) -> Arrival {
        self.arrival.get()
    }

    /// The part, if it is here. Nothing is told when that changes.
    pub fn here(self) -> Option<LaterPart> {
        match self.arrival.get_untracked() {
            Arrival::Here(part) => Some(part),
            _ => None,
        }
    }

    /// Starts the download, or tries it again after a failure.
    pub fn fetch(self) {
        if matches!(self.arrival.get_untracked(), Arrival::NotAsked | Arrival::Failed) {
            self.arrival.set(Arrival::Awaited);
            spawn_local(async move { _ = self.download().await });
        }
    }

    /// Does something with the part as soon as it is here, and tells the user of any wait.
    pub fn run(self, job: impl FnOnce(LaterPart) + 'static) {
        if let Some(part) = self.here() {
            return job(part);
        }
        self.notices.say(WAITING);
        let give_up = move || self.notices.say(MISSING);
        spawn_local(async move { self.download().await.map_or_else(give_up, job) });
    }

    async fn download(self) -> Option<LaterPart> {
        let part = (self.download)().await;
        // Saying it twice would build the page again.
        if self.here().is_none() {
            self.arrival.set(part.map_or(Arrival::Failed, Arrival::Here));
        }
        part
    }
}
