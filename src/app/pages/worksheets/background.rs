//! Work that does not keep the page from its keystrokes.

use crate::app::browser::pace::Pace;
use crate::numerics::pausing::Pausing;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

/// The work stops when this is dropped, so no result can stand beside a later input.
pub struct Background<T>(Arc<ArcRwSignal<Option<Arc<T>>>>);

impl<T: Send + Sync + 'static> Background<T> {
    /// Most work is done before this returns. Any other goes on between the user's keystrokes.
    pub fn start(work: impl Future<Output = T> + 'static) -> Self {
        let (mut pace, mut work) = (Pace::new(), Pausing::new(work));
        let mut done = work.advance();
        while done.is_none() && !pace.is_stretch_over() {
            done = work.advance();
        }
        let is_done = done.is_some();
        let result = Arc::new(ArcRwSignal::new(done.map(Arc::new)));
        let wanted = Arc::downgrade(&result);
        if !is_done {
            spawn_local(async move {
                loop {
                    pace.breathe().await;
                    let Some(result) = wanted.upgrade() else { return };
                    if let Some(done) = work.advance() {
                        return result.set(Some(Arc::new(done)));
                    }
                }
            });
        }
        Self(result)
    }

    /// `None` while the work goes on.
    pub fn result(&self) -> Option<Arc<T>> {
        self.0.get()
    }
}
