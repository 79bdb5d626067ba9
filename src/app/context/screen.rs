//! What the app is shown on.

use crate::app::charts::palette::Theme;
use leptos::prelude::*;
use leptos_use_device_pixel_ratio::use_device_pixel_ratio;
use leptos_use_media_query::use_media_query;

/// All that a page needs to know of the screen.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Display {
    pub theme: Theme,
    pub is_wide: bool,
    pub pixel_ratio: f64,
}

#[derive(Clone, Copy)]
pub struct Screen {
    pub projector: RwSignal<bool>,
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
            is_wide: is_wide.get(),
            pixel_ratio: pixel_ratio.get(),
        });
        Self { projector, display }
    }

    pub fn toggle_projector(self) {
        self.projector.update(|on| *on = !*on);
    }
}
