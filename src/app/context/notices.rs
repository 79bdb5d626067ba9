//! Passing messages at the foot of the screen.

use crate::app::browser::clipboard;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::time::Duration;

#[derive(Clone, Copy)]
pub struct Notices {
    message: RwSignal<String>,
    /// A text that the browser refused to copy, while it is on show for the user to copy.
    pub uncopied: RwSignal<Option<String>>,
}

impl Notices {
    pub(super) fn new() -> Self {
        Self { message: RwSignal::new(String::new()), uncopied: RwSignal::new(None) }
    }

    pub fn current(self) -> String {
        self.message.get()
    }

    /// Shows a message for as long as it takes to read.
    pub fn say(self, message: &str) {
        let message = message.to_owned();
        let duration = Duration::from_millis(2000 + 60 * message.len() as u64);
        self.message.set(message.clone());
        let clear = move || {
            if self.message.get_untracked() == message {
                self.message.set(String::new());
            }
        };
        set_timeout(clear, duration);
    }

    /// Copies text, or shows it if the browser refuses.
    pub fn copy(self, text: String) {
        spawn_local(async move {
            if clipboard::copy(&text).await {
                self.say("Copied.");
            } else {
                self.uncopied.set(Some(text));
            }
        });
    }
}
