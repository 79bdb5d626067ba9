//! What outlives a page, given to the components as context.
//! Pages read these values through [`Page`].

mod address;
mod formulas;
mod lessons;
mod notices;
mod page;
mod preferences;
mod screen;
mod unlinked_data;
mod visits;

pub use address::Address;
pub use formulas::Formulas;
pub use lessons::Lessons;
pub use notices::Notices;
pub use page::{Page, always_differs};
pub use preferences::Preferences;
pub use screen::Screen;
pub use unlinked_data::{File, UnlinkedData};
pub use visits::Visits;

use leptos::prelude::provide_context;

/// `is_page` knows the names of the app's pages.
pub fn provide(is_page: fn(&str) -> bool) {
    provide_context(Notices::new());
    provide_context(Address::new());
    provide_context(Screen::new());
    provide_context(Preferences::new());
    provide_context(Formulas::new());
    provide_context(Lessons::new(is_page));
    provide_context(Visits::new());
    provide_context(UnlinkedData::new());
}
