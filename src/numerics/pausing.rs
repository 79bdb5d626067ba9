//! Long work that can be done a little at a time, so that a page can take a keystroke in between.

use std::pin::Pin;
use std::task::{Context, Poll, Waker};

/// Hands control back to whoever advances the work.
pub async fn pause() {
    let mut has_paused = false;
    std::future::poll_fn(|_| {
        if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }
    })
    .await;
}

/// Work that waits for nothing but its own [`pause`]s.
pub struct Pausing<'a, T>(Pin<Box<dyn Future<Output = T> + 'a>>);

impl<'a, T> Pausing<'a, T> {
    pub fn new(work: impl Future<Output = T> + 'a) -> Self {
        Self(Box::pin(work))
    }

    /// Goes on to the next pause. It must not be called again once it has given its result.
    pub fn advance(&mut self) -> Option<T> {
        match self.0.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }
}

/// Does all of some work at once.
pub fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut work = Pausing::new(work);
    loop {
        if let Some(result) = work.advance() {
            return result;
        }
    }
}
