//! What a student has typed in a lesson, which the tab keeps from one view to the next.
//!
//! A view's link is the instructor's, so going on to it would otherwise lose the name and the answers.

use super::draw::identity;
use super::template::{Kind, Template};
use crate::app::browser::{self, tab_storage};
use crate::app::link::answers::{MY, STUDENT};
use crate::app::link::{Params, fingerprint};

/// Each problem has a place for each student, so a shared computer mixes none up.
fn place(template: &Template, link: &Params) -> String {
    let problem = match &template.kind {
        Kind::Sheet(worksheet) => worksheet.id.to_owned(),
        Kind::Equations(statements) => statements.join("\n"),
    };
    let student = link.get(STUDENT).map(str::to_owned).or_else(|| tab_storage::load(STUDENT));
    let student = identity(&browser::decomposed(&student.unwrap_or_default()));
    format!("answers.{}", fingerprint([problem, template.link.query(), student].join("\n").bytes()))
}

fn is_answer(key: &str) -> bool {
    key.starts_with(MY)
}

pub fn keep_answers(template: &Template, link: &Params) {
    let answers = link.only(&is_answer).query();
    tab_storage::save(
        &place(template, link),
        Some(answers.as_str()).filter(|answers| !answers.is_empty()),
    );
}

/// Another name has other numbers, so the answers on the page give way to its own.
pub fn change_student(template: &Template, link: &mut Params, name: &str) {
    keep_answers(template, link);
    tab_storage::save(STUDENT, Some(name));
    link.set(STUDENT, name);
    link.retain(|key| !is_answer(key));
    recall(template, link, false);
}

/// Adds what the link lacks. If the link `is_older` than what was typed last, that wins.
pub fn recall(template: &Template, link: &mut Params, is_older: bool) {
    let needs_student = template.has_ranges() && (is_older || link.get(STUDENT).is_none());
    if let Some(student) = tab_storage::load(STUDENT).filter(|_| needs_student) {
        if link.get(STUDENT) != Some(&student) {
            link.retain(|key| !is_answer(key));
        }
        link.set(STUDENT, &student);
    }
    let needs_answers = is_older || link.only(&is_answer).0.is_empty();
    if let Some(answers) = tab_storage::load(&place(template, link)).filter(|_| needs_answers) {
        link.retain(|key| !is_answer(key));
        link.0.extend(Params::parse(&answers).0);
    }
}
