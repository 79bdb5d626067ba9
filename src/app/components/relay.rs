//! A computed value for subscribers that come and go.

use leptos::prelude::*;

/// Like a memo, but it forgets subscribers that have gone whenever it changes, which a memo never does.
/// Rows that are made and dropped with the keystrokes read from one of these.
pub fn relay<T: Send + Sync + 'static>(compute: impl Fn() -> T + 'static) -> ReadSignal<T> {
    let (value, set_value) = signal(untrack(&compute));
    Effect::new(move || set_value.set(compute()));
    value
}
