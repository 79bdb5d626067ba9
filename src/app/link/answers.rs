//! The keys of an exercise: with which an instructor keeps the answers back, and a student gives their own.

use super::Params;

pub const KEY: &str = "answers";
pub const SHOW: &str = "show";
pub const HIDE: &str = "hide";
/// Hides them too, and leaves the page no switch that would show them.
pub const ASK: &str = "ask";

/// The name or the number of the student whose problem it is.
pub const STUDENT: &str = "student";
/// The key of a student's answer is this, and the name of the result.
pub const MY: &str = "my-";
/// The tolerance, in percent.
pub const WITHIN: &str = "within";

/// Whether a key holds what a student has typed.
pub fn is_students(key: &str) -> bool {
    key == STUDENT || key.starts_with(MY)
}

/// Whether a key is this one, even cut short or with something stuck to it.
fn is_meant(key: &str) -> bool {
    let key = key.to_ascii_lowercase();
    key.contains("answer") && !key.starts_with(MY) || key.len() >= 3 && KEY.starts_with(&key)
}

/// In doubt they are.
pub fn are_hidden(params: &Params) -> bool {
    are_asked(params)
        || params.0.iter().any(|(key, value)| {
            is_meant(key) && !value.eq_ignore_ascii_case(SHOW)
                || value.to_ascii_lowercase().contains("answers=h")
        })
}

/// Whether the link says `answers=ask`, or what is left of that.
pub fn are_asked(params: &Params) -> bool {
    params.0.iter().any(|(key, value)| {
        let value = value.to_ascii_lowercase();
        is_meant(key) && value.starts_with('a') || value.contains("answers=a")
    })
}

/// Writes a doubtful wish as `answers=hide` or `answers=ask`, and tells whether there was one.
pub fn hide_if_in_doubt(params: &mut Params) -> bool {
    let meant = if are_asked(params) { ASK } else { HIDE };
    let is_plain = params.get(KEY).is_some_and(|value| value.eq_ignore_ascii_case(meant));
    let is_doubtful = !is_plain && are_hidden(params);
    if is_doubtful {
        params.retain(|key| !is_meant(key));
        params.set(KEY, meant);
    }
    is_doubtful
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::link::params;

    #[test]
    fn in_doubt_the_answers_stay_hidden() {
        for query in [
            "answers=hi",
            "answers",
            "answ",
            "Answers=hide",
            "answers=show&answers=hide?",
            "T1=4;answers=hide",
        ] {
            let mut link = params(query);
            assert!(hide_if_in_doubt(&mut link), "{query}");
            assert_eq!(link.only(&is_meant), params("answers=hide"), "{query}");
        }
        for query in ["answers=as", "answers=show&answers=ask", "T1=4;answers=ask"] {
            let mut link = params(query);
            assert!(hide_if_in_doubt(&mut link), "{query}");
            assert_eq!(link.only(&is_meant), params("answers=ask"), "{query}");
        }
        assert!(!hide_if_in_doubt(&mut params("answers=ask")));
        for query in ["", "answers=Show", "a=1", "my-answer=a"] {
            assert!(!are_hidden(&params(query)), "{query}");
        }
    }
}
