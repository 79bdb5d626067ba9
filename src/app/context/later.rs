//! The part of the app that is downloaded after the calculator's first result.
//!
//! The build puts into that part whatever is reached only through [`LaterPart`].

use crate::app::charts::Chart;
use crate::app::link::Params;
use crate::booklet::Reader;
use crate::booklet::look_up::Question;
use crate::correlations::Model;
use crate::units::notation::Notation;
use crate::units::{DecimalMark, Property};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::pin::Pin;

/// What is given in a look-up, and the property to find.
pub type Sought = (Question, Property);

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
    pub read_tables: fn(&Params, Notation) -> Reader,
    pub warn_of_book: fn(&Params) -> Option<String>,
    pub look_up: fn(Signal<Option<Sought>>) -> AnyView,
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
}

impl Later {
    pub(super) fn new(download: Download) -> Self {
        Self { arrival: RwSignal::new(Arrival::NotAsked), download }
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
            spawn_local(async move {
                let part = (self.download)().await;
                self.arrival.set(part.map_or(Arrival::Failed, Arrival::Here));
            });
        }
    }

    /// Starts the download, unless something else has asked for it.
    pub fn fetch_once(self) {
        if matches!(self.arrival.get_untracked(), Arrival::NotAsked) {
            self.fetch();
        }
    }

    /// Like [`Self::fetch`], and waits for the outcome.
    pub async fn part(self) -> Option<LaterPart> {
        self.fetch();
        (self.download)().await
    }
}
