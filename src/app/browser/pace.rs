//! Paces long work, so that the page keeps responding.

use super::now;
use js_sys::Promise;
use leptos::prelude::window;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::MessageChannel;

/// How long a stretch of work may keep the page from responding, in milliseconds.
const STRETCH: f64 = 25.0;

/// How long to wait for a message, in milliseconds.
const PATIENCE: i32 = 100;

pub struct Pace {
    stretch_began: f64,
}

impl Pace {
    pub fn new() -> Self {
        Self { stretch_began: now() }
    }

    pub fn is_stretch_over(&self) -> bool {
        now() - self.stretch_began >= STRETCH
    }

    /// Lets the browser in if the stretch is over, and tells whether it did.
    pub async fn breathe(&mut self) -> bool {
        if !self.is_stretch_over() {
            return false;
        }
        // A message comes back at once, where a timer is held up, above all in a hidden tab.
        if let Ok(channel) = MessageChannel::new() {
            let receiver = channel.port1();
            let sender = channel.port2();
            let arrival = Promise::new(&mut |resolve, _| {
                receiver.set_onmessage(Some(&resolve));
                // WebKit sends the message through its network process, which can stall.
                let _ = window()
                    .set_timeout_with_callback_and_timeout_and_arguments_0(&resolve, PATIENCE);
            });
            let _ = sender.post_message(&JsValue::NULL);
            let _ = JsFuture::from(arrival).await;
            receiver.close();
        }
        self.stretch_began = now();
        true
    }
}
