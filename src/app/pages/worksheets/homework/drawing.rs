//! The long work of drawing a whole class's problems.

use super::assignment::Task;
use super::class_list::ClassList;
use super::key_file::{Problems, draw_all};
use crate::app::browser::{self, pace::Pace};
use crate::app::components::progress;
use crate::numerics::pausing::Pausing;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::cell::Cell;

#[derive(Clone, Copy)]
pub struct Drawing {
    pub progress: progress::Task,
    pub is_running: RwSignal<bool>,
    pub failure: RwSignal<Option<String>>,
}

impl Drawing {
    pub fn new() -> Self {
        Self {
            progress: progress::Task::new(),
            is_running: RwSignal::new(false),
            failure: RwSignal::new(None),
        }
    }

    pub fn stop(self) {
        self.failure.set(None);
        self.progress.stop();
        self.is_running.set(false);
    }

    /// `take` gets each student's problems as they come. `finish` runs unless the work fails or is cancelled.
    pub fn start(
        self,
        tasks: Vec<Task>,
        class: &ClassList,
        mut take: impl FnMut(usize, Problems) + 'static,
        finish: impl FnOnce() + 'static,
    ) {
        let names: Vec<String> =
            class.students.iter().map(|student| browser::decomposed(&student.name)).collect();
        let run = self.progress.start();
        self.is_running.set(true);
        self.failure.set(None);
        spawn_local(async move {
            let (mut pace, done) = (Pace::new(), Cell::new(0));
            let mut work = Pausing::new(draw_all(&tasks, &names, |index, problems| {
                take(index, problems);
                done.set(index + 1);
            }));
            let outcome = loop {
                if pace.breathe().await && !run.report(done.get() as f64 / names.len() as f64) {
                    return;
                }
                if let Some(outcome) = work.advance() {
                    break outcome;
                }
            };
            self.is_running.set(false);
            outcome.map_or_else(|why| self.failure.set(Some(why)), |()| finish());
        });
    }
}
