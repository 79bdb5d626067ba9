//! The class's sheets, laid out for printing in the place of the page.

use super::assignment::Task;
use super::key_file::Problems;
use crate::app::browser;
use crate::app::components::blocks::BlockView;
use crate::app::components::layout::with_units_glued;
use crate::app::components::words::{Rich, Words};
use crate::app::context::{Notices, Page, Screen};
use crate::app::document::Document;
use crate::app::pages::worksheets::exercise::answer_key::AnswerKey;
use crate::app::pages::worksheets::exercise::template::Pick;
use leptos::context::Provider;
use leptos::ev;
use leptos::portal::Portal;
use leptos::prelude::*;
use std::sync::Arc;

/// All that one student gets.
pub struct Paper {
    student: String,
    /// Each with its heading.
    problems: Vec<(String, Document)>,
}

impl Paper {
    pub fn new(student: &str, tasks: &[Task], problems: &Problems) -> Self {
        let problem = |(task, (pick, key)): (&Task, &(Pick, AnswerKey))| {
            let document = task.on_paper(pick, key).document;
            let caption = if task.caption.is_empty() { &document.title } else { &task.caption };
            (format!("{}. {caption}", task.number), document)
        };
        Self {
            student: student.to_owned(),
            problems: tasks.iter().zip(problems).map(problem).collect(),
        }
    }
}

/// Its children stand above the papers, and tell how far they have come.
#[component]
pub fn Papers(
    papers: RwSignal<Vec<Arc<Paper>>>,
    #[prop(into)] title: Signal<String>,
    #[prop(into)] is_complete: Signal<bool>,
    on_close: Callback<()>,
    children: ChildrenFn,
) -> impl IntoView {
    let notices = expect_context::<Notices>();
    let children = StoredValue::new(children);
    let back = window_event_listener(ev::hashchange, move |_| on_close.run(()));
    let screen = expect_context::<Screen>();
    Effect::new(move || {
        if screen.projector.get() {
            on_close.run(());
        }
    });
    on_cleanup(move || back.remove());
    browser::focus_soon(".class-sheets .close".to_owned());
    let paper = move |index: usize| {
        let paper = papers.read_untracked().get(index).cloned();
        paper.map(|paper| view! { <PaperView paper title=title.get_untracked() /> })
    };
    view! {
        <Portal>
            <Provider value=Page::new()>
                <main class="class-sheets">
                    <div class="actions">
                        <button type="button" disabled=move || !is_complete.get() on:click=move |_| notices.print()>"Print"</button>
                        <button type="button" class="close" on:click=move |_| on_close.run(())>"Close"</button>
                        <Words text="Each student starts on a new page." />
                        {children.read_value()()}
                    </div>
                    <For each=move || 0..papers.read().len() key=|&index| index children=paper />
                </main>
            </Provider>
        </Portal>
    }
}

#[component]
fn PaperView(paper: Arc<Paper>, title: String) -> impl IntoView {
    let problem = |(heading, document): &(String, Document)| {
        let blocks = document
            .blocks()
            .map(|block| view! { <BlockView block=block.clone() /> })
            .collect_view();
        view! {
            <section>
                <h3><Words text=heading.clone() /></h3>
                <p class="task"><Rich text=with_units_glued(&document.task) /></p>
                <div class="blocks">{blocks}</div>
            </section>
        }
    };
    view! {
        <article>
            <h2><span translate="no">{paper.student.clone()}</span> <small><Words text=title /></small></h2>
            {paper.problems.iter().map(problem).collect_view()}
        </article>
    }
}
