//! On a slow device, what is on screen answers a keystroke first and the rest follows.

use crate::app::browser::{self, Observer};
use crate::app::node::{Node, live};
use crate::app::reactive::Var;
use leptos::prelude::queue_microtask;
use wasm_bindgen::JsCast;
use web_sys::IntersectionObserverEntry;

/// An update that takes longer than this, in milliseconds, leaves the browser too little of a frame.
const SLOW: f64 = 7.0;
/// After this many slow updates in a row, it is the device and not bad luck.
const STREAK: u32 = 5;
/// How long a part that is off screen then waits, in milliseconds. No one scrolls to it sooner.
const DELAY: f64 = 40.0;

#[derive(Clone, Copy)]
pub struct Triage {
    streak: Var<u32>,
}

impl Triage {
    pub fn new() -> Self {
        Self { streak: Var::new(0) }
    }

    /// Times the update that is just beginning. All its effects run before the next microtask.
    pub fn time_update(self) {
        let start = browser::now();
        queue_microtask(move || {
            if !self.streak.is_gone() && *self.streak.peek() < STREAK {
                self.streak.set(if browser::now() - start > SLOW {
                    *self.streak.peek() + 1
                } else {
                    0
                });
            }
        });
    }

    /// Fills `container` with a live part that may wait while it is off screen.
    pub fn part(self, container: Node, view: Box<dyn Fn() -> Node>) -> Node {
        let (is_seen, is_due, wake) = (Var::new(true), Var::new(true), Var::new(()));
        let part = move || {
            wake.get();
            if *is_due.peek() || *is_seen.peek() || *self.streak.peek() < STREAK {
                is_due.set(false);
                return view();
            }
            browser::after(DELAY, move || {
                is_due.set(true);
                wake.set(());
            });
            Node::unchanged()
        };
        let seen = move |entry: wasm_bindgen::JsValue| {
            is_seen.set(entry.unchecked_into::<IntersectionObserverEntry>().is_intersecting())
        };
        Observer::of_visibility(Box::new(seen)).attach(container.child(live(part)))
    }
}
