//! What a student has typed in a lesson, which the tab keeps from one view to the next.
//!
//! A view's link is the instructor's, so going on to it would otherwise lose the name and the answers.

use super::draw::identity;
use super::template::{Kind, Template};
use crate::app::browser::tab_storage;
use crate::app::link::answers::{MY, STUDENT};
use crate::app::link::{Params, fingerprint};

/// Each problem has a place for each student, so a shared computer mixes none up.
fn place(template: &Template, link: &Params) -> String {
    let problem = match &template.kind {
        Kind::Sheet(worksheet) => worksheet.id.to_owned(),
        Kind::Equations(statements) => statements.join("\n"),
    };
    let student = identity(link.get(STUDENT).unwrap_or_default());
    format!("answers.{}", fingerprint([problem, template.link.query(), student].join("\n").bytes()))
}

pub fn keep_student(name: &str) {
    tab_storage::save(STUDENT, Some(name));
}

pub fn keep_answers(template: &Template, link: &Params) {
    tab_storage::save(&place(template, link), Some(&link.only(&|key| key.starts_with(MY)).query()));
}

/// Adds what the link lacks. If the link `is_older` than what was typed last, that wins.
pub fn recall(template: &Template, link: &mut Params, is_older: bool) {
    let lacks_student = template.has_ranges() && link.get(STUDENT).is_none();
    if let Some(student) = tab_storage::load(STUDENT).filter(|_| lacks_student) {
        link.set(STUDENT, &student);
    }
    let lacks_answers = !link.0.iter().any(|(key, _)| key.starts_with(MY));
    if let Some(answers) =
        tab_storage::load(&place(template, link)).filter(|_| lacks_answers || is_older)
    {
        link.retain(|key| !key.starts_with(MY));
        link.0.extend(Params::parse(&answers).0);
    }
}
