//! The equations beside what comes of them.

use super::content::{self, Status};
use super::editor::{Editor, FIELD, Notes};
use crate::app::browser;
use crate::app::components::deck::{Deck, PageOrSlides};
use crate::app::components::entry::Entry;
use crate::app::components::fields::Fields;
use crate::app::components::words::Words;
use crate::app::components::worked_examples::WorkedExamples;
use crate::app::context::{Page, always_differs};
use crate::app::form::atmosphere;
use crate::app::link::own_problem::TEXT;
use crate::app::link::{Params, keys};
use crate::app::pages::worksheets::background::Background;
use crate::app::pages::worksheets::exercise::prepared;
use crate::app::pages::worksheets::exercise::template::Template;
use crate::app::pages::worksheets::exercise::view::{Exercise, ExerciseLayout, SlideControls};
use crate::app::pages::worksheets::homework::view::SheetAsHomework;
use crate::equations::reading::problem::Problem;
use crate::equations::reading::script::Script;
use crate::equations::solved::Solved;
use leptos::prelude::*;

/// How to write each thing, and what it is.
const HELP: [(&str, &str); 11] = [
    (
        "T1 p1 x1 v1 rho1 u1 h1 s1",
        "The properties of state 1. Any two fix the rest. An ideal state may end in s, as in h2s.",
    ),
    (
        "Tsat1 hf1 hg1 hfg1",
        "Saturation at the pressure of state 1, or at its temperature if that is all it has. Likewise for v, u and s.",
    ),
    ("ex1", "The flow exergy. The surroundings are at 25 °C and 1 atm, unless you give T0 and p0."),
    ("m, Q, eta_pump", "Any other name is yours. Capitals count, so V1 is not v1."),
    ("9.81 m/s2", "A number takes its unit anywhere. No factor of 1000 or 273.15 is ever needed."),
    ("T1 = 400", "A bare number for a state is in °C, MPa, m³/kg, kJ/kg or kJ/(kg·K)."),
    ("+ - * / ^ LN() EXP() SQRT() pi", "Arithmetic. Always write the * of a product."),
    (
        "T1 = 400..550 by 10 °C",
        "A range. It gives a table of results, or each student a value of their own.",
    ),
    ("find T2, W in MW", "What stands as the answer, and in which unit."),
    ("join 1-2-3, 1-2s", "The paths on the diagram."),
    (
        "# A turbine…",
        "A comment. Those at the top are the problem in words, in which {T1} stands for its value.",
    ),
];

#[component]
pub fn OwnProblem() -> impl IntoView {
    let page = expect_context::<Page>();
    let text = Memo::new(move |_| content::text(&page.params.read()));
    let script = Memo::new(move |_| Script::read(&text.read()).map_err(|error| error.to_string()));
    let template = move |link: &Params| {
        Template::of_equations(
            &script.get().unwrap_or_default().statements,
            link,
            page.notation.get(),
        )
    };
    let exercise = Exercise::new(page.params, move |link| Some(template(link)));
    let ranges = move || Some((exercise.template.get()?, exercise.prepared()));
    // The statements, each with one number in the place of a range.
    let definite = Memo::new(move |_| {
        let Some((template, prepared)) = ranges() else { return Vec::new() };
        template.statements_with(
            &prepared::single(&template, prepared.as_deref()).unwrap_or(template.middle()),
        )
    });
    // Only these start the solver, so neither a comment nor a choice of units does.
    let question = Memo::new(move |_| {
        let atmosphere = atmosphere::read(&page.params.read()).map_err(|error| error.message)?;
        script.get().map(|_| (definite.get(), atmosphere))
    });
    let solve = move |_: Option<&_>| {
        let (statements, atmosphere) = question.get()?;
        let problem = Problem::read(&statements, atmosphere).map_err(|error| error.to_string())?;
        Ok::<_, String>(Background::start(Solved::of(problem)))
    };
    let solving = Memo::new_with_compare(solve, always_differs);
    let shown = Memo::new(move |_| {
        let solving = solving.read();
        let solved = solving.as_ref().map(Background::result);
        let status = match &solved {
            Ok(solved) => solved.as_deref().map_or(Status::Solving, Status::Solved),
            Err(why) => Status::Refused(why),
        };
        let link = exercise.problem_link.read();
        let (template, prepared) = ranges().unwrap_or_else(|| (template(&link), None));
        content::page(
            &link,
            &script.get().unwrap_or_default(),
            (&template, prepared.as_deref()),
            status,
        )
    });
    let is_busy = move || {
        let is_solving = solving.read().as_ref().is_ok_and(|work| work.result().is_none());
        (is_solving || exercise.is_busy()).then_some("true")
    };
    let content = Memo::new(move |_| shown.read().content.clone());
    let findings = Memo::new(move |_| shown.read().findings.clone());
    let notes = Memo::new(move |_| shown.read().notes.clone());
    page.name_unused_keys(move || {
        page.params.read_untracked().only(&|key| !keys::own_problem_takes(key))
    });

    let write = move |text: String| page.address.edit(|params| params.set(TEXT, &text));
    let entry = Entry::new(TEXT, move || text.get(), write, || None);
    let start_anew = move |_| {
        page.undoably("Cleared your equations.", || write(String::new()));
        browser::focus(FIELD);
    };
    let help = |(code, text): (&'static str, &'static str)| view! { <dt translate="no"><code>{code}</code></dt> <dd><Words text /></dd> };
    let controls = move || {
        view! {
            <Editor entry findings />
            <Notes notes />
            <p class="actions">
                <span class="advice">"Write what you know, one equation to a line, in any order."</span>
                <button type="button" on:click=start_anew>"Clear"</button>
            </p>
            <details class="fold"><summary>"Names and units"</summary><dl class="syntax">{HELP.map(help)}</dl></details>
            <details class="fold"><summary>"Examples"</summary><WorkedExamples /></details>
            <Fields content />
        }
    };
    let slides = move || {
        let content = Memo::new(move |_| exercise.on_slides(shown.read().for_slides()));
        view! {
            <Deck content attr:aria-busy=is_busy>
                <SlideControls exercise><div class="own-problem">{controls()}</div></SlideControls>
            </Deck>
        }
    };
    view! {
        <PageOrSlides slides>
            <div class="worksheet own-problem" aria-busy=is_busy>
                <ExerciseLayout exercise content has_task_in_controls=true>{controls()} <SheetAsHomework /></ExerciseLayout>
            </div>
        </PageOrSlides>
    }
}
