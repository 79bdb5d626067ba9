//! The key with which an instructor keeps the answers back.

use super::Params;

pub const KEY: &str = "answers";
pub const SHOW: &str = "show";
pub const HIDE: &str = "hide";

/// Whether a key is this one, even cut short or with something stuck to it.
fn is_meant(key: &str) -> bool {
    let key = key.to_ascii_lowercase();
    key.contains("answer") || key.len() >= 3 && KEY.starts_with(&key)
}

/// In doubt they are.
pub fn are_hidden(params: &Params) -> bool {
    params.0.iter().any(|(key, value)| {
        is_meant(key) && !value.eq_ignore_ascii_case(SHOW)
            || value.to_ascii_lowercase().contains("answers=h")
    })
}

/// Writes a doubtful wish as `answers=hide`, and tells whether there was one.
pub fn hide_if_in_doubt(params: &mut Params) -> bool {
    let is_plain = params.get(KEY).is_some_and(|value| value.eq_ignore_ascii_case(HIDE));
    let is_doubtful = !is_plain && are_hidden(params);
    if is_doubtful {
        params.retain(|key| !is_meant(key));
        params.set(KEY, HIDE);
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
        for query in ["", "answers=Show", "a=1"] {
            assert!(!are_hidden(&params(query)), "{query}");
        }
    }
}
