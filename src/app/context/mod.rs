//! What outlives a page, given to the components as context.
//! Pages read these values through [`Page`].

mod address;
mod formulas;
pub mod later;
mod lesson_edits;
mod lessons;
mod link_undo;
mod notices;
mod page;
mod preferences;
mod screen;
mod sharing;
mod shelf;
pub mod shown_formulas;
mod slides;
mod unlinked_data;
mod visits;

pub use address::Address;
pub use formulas::Formulas;
pub use lessons::Lessons;
pub use notices::{Notices, Warning};
pub use page::{Page, always_differs};
pub use preferences::Preferences;
pub use screen::Screen;
pub use slides::{Outline, Slides};
pub use unlinked_data::{Data, File, Travel, UnlinkedData};
pub use visits::Visits;

use crate::app::link::Link;
use leptos::prelude::*;

pub fn provide(download: later::Download) {
    provide_context(Notices::new());
    provide_context(later::Later::new(download));
    provide_context(Address::new());
    provide_context(Screen::new());
    provide_context(Preferences::new());
    provide_context(Formulas::new());
    let lessons = Lessons::new();
    provide_context(lessons);
    provide_context(Slides::new(Signal::derive(move || lessons.playing.get().is_some())));
    provide_context(UnlinkedData::new());
    provide_context(Visits::new());
}

/// Has the components from here down show a lesson's view as a slide on paper, whatever the
/// address bar says.
pub fn provide_for_paper(link: &Link) {
    let formulas = expect_context::<Formulas>();
    formulas.adopt(&link.params, address::Way::FromInside);
    let address = Address::new();
    address.show(formulas.renamed_in(visits::without_shared_keys(link)));
    provide_context(address);
    provide_context(Screen::paper());
    provide_context(Slides::new(Signal::stored(true)));
    let preferences = Preferences::new();
    preferences.adopt(&link.params, address::Way::FromInside);
    provide_context(preferences);
}
