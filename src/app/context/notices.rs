//! Messages at the foot of the screen, and the one Undo.

use crate::app::browser::{self, clipboard, frame};
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;
use std::time::Duration;

/// How long Undo stays on show. Ctrl+Z works after that too.
const UNDO_ON_SHOW: Duration = Duration::from_secs(30);
const MOST_UNDOABLE: usize = 100;
const NO_PRINTING: &str =
    "This frame may not print, since its sandbox lacks allow-modals. It works in a tab of its own:";

/// A message that stays until it is closed, or the user goes elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Warning {
    pub text: String,
    /// Whether it comes with a link out of the frame.
    pub leads_out: bool,
}

struct Undoable {
    message: String,
    undo: Arc<dyn Fn() + Send + Sync>,
}

#[derive(Clone, Copy)]
pub struct Notices {
    message: RwSignal<String>,
    pub warnings: RwSignal<Vec<Warning>>,
    /// The latest last.
    undoable: RwSignal<Vec<Undoable>>,
    /// While Undo is on show, the timer that will hide it.
    hiding: RwSignal<Option<TimeoutHandle>>,
    /// A text that the browser refused to copy, while it is on show for the user to copy.
    pub uncopied: RwSignal<Option<String>>,
}

impl Notices {
    pub(super) fn new() -> Self {
        Self {
            message: RwSignal::default(),
            warnings: RwSignal::default(),
            undoable: RwSignal::default(),
            hiding: RwSignal::default(),
            uncopied: RwSignal::default(),
        }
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

    pub fn warn(self, text: &str) {
        self.add(Warning { text: text.to_owned(), leads_out: false });
    }

    /// For what a frame is not allowed to do.
    pub fn lead_out(self, text: &str) {
        self.add(Warning { text: text.to_owned(), leads_out: true });
    }

    fn add(self, warning: Warning) {
        if !self.warnings.read_untracked().contains(&warning) {
            self.warnings.write().push(warning);
        }
    }

    /// Says that some of the user's work has gone. `undo` must outlive the page that it was on.
    pub fn offer_undo(self, message: &str, undo: impl Fn() + Send + Sync + 'static) {
        self.undoable.update(|all| {
            all.drain(..(all.len() + 1).saturating_sub(MOST_UNDOABLE));
            all.push(Undoable { message: message.to_owned(), undo: Arc::new(undo) });
        });
        self.message.set(String::new());
        self.show_undo();
    }

    /// What Undo would take back, while that is on show.
    pub fn undo_on_show(self) -> Option<String> {
        self.hiding.get()?;
        Some(self.undoable.read().last()?.message.clone())
    }

    pub fn undo(self) {
        let Some(latest) = self.undoable.try_update(Vec::pop).flatten() else { return };
        self.say("Undone.");
        (latest.undo)();
        self.show_undo();
    }

    fn show_undo(self) {
        self.hide_undo();
        // A slide hides it, so it waits until the page is back.
        let end = move || {
            if browser::find(".projector").is_some() { self.show_undo() } else { self.hide_undo() }
        };
        self.hiding.set(set_timeout_with_handle(end, UNDO_ON_SHOW).ok());
    }

    pub fn hide_undo(self) {
        self.hiding.write().take().inspect(|timer| timer.clear());
    }

    /// Prints the page, or says why its frame may not.
    pub fn print(self) {
        let has_begun = StoredValue::new(false);
        let listener = window_event_listener(ev::beforeprint, move |_| has_begun.set_value(true));
        browser::print();
        listener.remove();
        if frame::is_framed() && !has_begun.get_value() {
            self.lead_out(NO_PRINTING);
        }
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
