//! Solves a problem without keeping the page from its keystrokes.

use crate::app::browser::pace::Pace;
use crate::equations::Error;
use crate::equations::reading::problem::Problem;
use crate::equations::solved::{Solved, Solving};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;

/// The solving of one text. It stops when this is dropped, so no result can reach a later text.
pub struct Progress(Arc<ArcRwSignal<Option<Arc<Solved>>>>);

impl Progress {
    /// Nearly every problem is solved before this returns. Any other goes on between the user's keystrokes.
    pub fn start(statements: &[String], atmosphere: f64) -> Result<Self, Error> {
        let mut pace = Pace::new();
        let mut solving = Solving::new(Problem::read(statements, atmosphere)?);
        let mut solved = None;
        while solved.is_none() && !pace.is_stretch_over() {
            solved = solving.advance();
        }
        let is_done = solved.is_some();
        let result = Arc::new(ArcRwSignal::new(solved.map(Arc::new)));
        let wanted = Arc::downgrade(&result);
        if !is_done {
            spawn_local(async move {
                loop {
                    pace.breathe().await;
                    let Some(result) = wanted.upgrade() else { return };
                    if let Some(solved) = solving.advance() {
                        return result.set(Some(Arc::new(solved)));
                    }
                }
            });
        }
        Ok(Self(result))
    }

    /// `None` while it is being solved.
    pub fn solved(&self) -> Option<Arc<Solved>> {
        self.0.get()
    }
}
