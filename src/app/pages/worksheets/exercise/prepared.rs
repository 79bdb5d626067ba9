//! What a link's ranges come to, and the page that shows it.

use super::answer_key::{AnswerKey, Detail};
use super::draw::{Drawer, identity};
use super::sweep::{MOST_ROWS, Sweep};
use super::template::{Pick, Template};
use crate::app::document::{Block, Content, Headline};
use crate::app::link::Params;
use crate::app::link::answers::{self, MY, STUDENT};
use crate::numerals::format;

/// What a link wants of its template. A keystroke in an answer leaves it the same.
#[derive(Clone, PartialEq)]
pub struct Request {
    /// Empty if there is none.
    student: String,
    shows_answers: bool,
    has_typed_answers: bool,
}

impl Request {
    pub fn of(link: &Params) -> Self {
        Self {
            student: identity(link.get(STUDENT).unwrap_or_default()),
            shows_answers: !answers::are_hidden(link),
            has_typed_answers: link.0.iter().any(|(key, _)| key.starts_with(MY)),
        }
    }
}

pub enum Prepared {
    /// One problem. It has its key if that is needed, and if the problem is possible.
    Single(Pick, Option<AnswerKey>),
    /// No draw works, for this reason.
    Impossible(String),
    /// The answers are hidden, and the numbers wait for a name.
    Nameless,
    Sweep(Sweep),
    /// With the count of combinations.
    TooMany(usize),
    /// A range cannot be read, which is said where it stands.
    Faulty,
}

impl Prepared {
    pub async fn of(template: &Template, request: &Request) -> Self {
        let needs_key = !request.shows_answers || request.has_typed_answers;
        if !template.faults.is_empty() {
            Self::Faulty
        } else if template.ranges.is_empty() {
            let key = if needs_key { template.solve(&[], Detail::Whole).await.ok() } else { None };
            Self::Single(Pick::new(), key)
        } else if !request.student.is_empty() {
            let drawn = Drawer::new(template).await.draw(&request.student).await;
            drawn.map_or_else(Self::Impossible, |(pick, key)| Self::Single(pick, Some(key)))
        } else if !request.shows_answers {
            Self::Nameless
        } else if template.count() > MOST_ROWS {
            Self::TooMany(template.count())
        } else {
            Self::Sweep(Sweep::of(template).await)
        }
    }

    /// Whether it is a table in which some row is possible.
    pub fn has_rows(&self) -> bool {
        matches!(self, Self::Sweep(sweep) if sweep.has_results())
    }

    pub fn key(&self) -> Option<&AnswerKey> {
        if let Self::Single(_, key) = self { key.as_ref() } else { None }
    }
}

/// The numbers of the one problem that the page works, if there is one. `prepared` is `None` until it is known.
pub fn single(template: &Template, prepared: Option<&Prepared>) -> Option<Pick> {
    match prepared {
        Some(Prepared::Single(pick, _)) => Some(pick.clone()),
        _ => (!template.has_ranges()).then(Pick::new),
    }
}

/// Fills a page that works no single problem.
pub fn show_ranges(content: &mut Content, template: &Template, prepared: Option<&Prepared>) {
    let say = |content: &mut Content, text: &str| {
        content.push_answer(Block::Headline(Headline::saying(text)))
    };
    match prepared {
        None | Some(Prepared::Single(..)) => say(content, "Solving…"),
        Some(Prepared::Faulty) if answers::are_asked(&content.form.params) => {
            content.extend(template.fault().map(Block::Refusal))
        }
        Some(Prepared::Faulty) => {
            say(content, "Correct the marked range, and the results will come back.")
        }
        Some(Prepared::Nameless) => say(
            content,
            "Type your name or number under “Numbers for”, just as your instructor has it. You then get your own problem.",
        ),
        Some(Prepared::Impossible(why)) => content
            .refuse(&format!("No draw from these ranges gives a problem that is possible. {why}")),
        Some(&Prepared::TooMany(count)) => {
            let count = if count < 1_000_000_000 {
                format::count(count)
            } else {
                "over a billion".to_owned()
            };
            content.refuse(&format!(
                "These ranges have {count} combinations, and a table has at most {}. Take larger steps. \
                 A student’s name still draws from them all.",
                format::count(MOST_ROWS)
            ));
        }
        Some(Prepared::Sweep(sweep)) => {
            sweep.show(content);
            content.text("For one problem with its steps, its comparisons and a check of answers, type a name under “Numbers for”, or a value in the place of each range.");
        }
    }
}
