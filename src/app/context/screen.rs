//! What the app is shown on.

use crate::app::charts::palette::Theme;
use leptos::prelude::*;
use leptos_use_device_pixel_ratio::use_device_pixel_ratio;
use leptos_use_media_query::use_media_query;

/// All that a page needs to know of the screen.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Display {
    pub theme: Theme,
    /// On the projector or on paper.
    pub shows_slides: bool,
    pub is_wide: bool,
    pub pixel_ratio: f64,
}

#[derive(Clone, Copy)]
pub struct Screen {
    pub projector: RwSignal<bool>,
    /// Whether the projector shows the header and the page's controls beside the slide.
    pub shows_controls: RwSignal<bool>,
    /// Whether the projector is dark, so that the room looks at the speaker.
    pub is_blank: RwSignal<bool>,
    /// Whether the app is in a frame of someone else's page.
    pub is_embedded: RwSignal<bool>,
    pub(super) display: Signal<Display>,
}

impl Screen {
    pub(super) fn new() -> Self {
        let projector = RwSignal::new(false);
        let is_dark = use_media_query("screen and (prefers-color-scheme: dark)");
        let is_wide = use_media_query("(min-width: 900px)");
        let pixel_ratio = use_device_pixel_ratio();
        let display = Signal::derive(move || Display {
            theme: Theme { dark: is_dark.get(), high_contrast: projector.get() },
            shows_slides: projector.get(),
            is_wide: is_wide.get(),
            pixel_ratio: pixel_ratio.get(),
        });
        Self::with(projector, display)
    }

    /// A printed slide, which is light, sharp, and takes no keys.
    pub(super) fn paper() -> Self {
        let theme = Theme { dark: false, high_contrast: true };
        let display = Display { theme, shows_slides: true, is_wide: true, pixel_ratio: 2.0 };
        Self::with(RwSignal::new(false), Signal::derive(move || display))
    }

    fn with(projector: RwSignal<bool>, display: Signal<Display>) -> Self {
        let [shows_controls, is_blank, is_embedded] = [false; 3].map(RwSignal::new);
        Self { projector, shows_controls, is_blank, is_embedded, display }
    }

    pub fn toggle_projector(self) {
        self.set_projector(!self.projector.get_untracked());
    }

    /// It always starts with the slide alone.
    pub fn set_projector(self, on: bool) {
        self.projector.set(on);
        self.shows_controls.set(false);
        self.is_blank.set(false);
    }
}
