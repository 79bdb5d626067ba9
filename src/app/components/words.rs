//! Text that survives a browser's translator.
//!
//! A translator replaces the page's text nodes by its own, and Leptos would go on writing to the old
//! ones. So these components own an element, and replace all that is in it. They also mark what
//! must [not be translated](untranslatable).

use crate::app::document::translation::untranslatable;
use crate::app::text;
use leptos::prelude::*;

/// Text as it is, which may be a user's.
#[component]
pub fn Words(#[prop(into)] text: String) -> impl IntoView {
    view! { <span inner_html=marked(&text) /> }
}

/// Text that changes. It is left alone while it stays the same, so its translation stays too.
#[component]
pub fn LiveWords(#[prop(into)] text: TextProp) -> impl IntoView {
    let text = Memo::new(move |_| text.get().to_string());
    move || (!text.read().is_empty()).then(|| view! { <Words text=text.get() /> })
}

/// Our own text, whose symbols are set in italics, with their subscripts.
#[component]
pub fn Rich(#[prop(into)] text: String) -> impl IntoView {
    view! { <span inner_html=with_symbols(&text) /> }
}

/// The value of `translate` for an element that can hold no markup, such as an option.
pub fn translate_whole(text: &str) -> Option<&'static str> {
    (text.contains('⟨') || !untranslatable(text).is_empty()).then_some("no")
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

fn marked(text: &str) -> String {
    let mut html = String::new();
    let mut done = 0;
    for stretch in untranslatable(text) {
        html += &escaped(&text[done..stretch.start]);
        done = stretch.end;
        html += &format!("<span translate=\"no\">{}</span>", escaped(&text[stretch]));
    }
    html + &escaped(&text[done..])
}

fn with_symbols(text: &str) -> String {
    let run = |(before, letter, subscript): (&str, &str, &str)| {
        let symbol = match (escaped(letter), escaped(subscript)) {
            (letter, _) if letter.is_empty() => return marked(before),
            (letter, subscript) if subscript.is_empty() => letter,
            (letter, subscript) => format!("{letter}<sub>{subscript}</sub>"),
        };
        format!("{}<var translate=\"no\">{symbol}</var>", marked(before))
    };
    text::runs(text).into_iter().map(run).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_users_text_makes_no_markup() {
        assert_eq!(marked("<b>fish &amp; chips"), "&lt;b>fish &amp;amp; chips");
        assert_eq!(
            with_symbols("“<i>” ⟨<a_<b⟩"),
            "“<span translate=\"no\">&lt;i></span>” <var translate=\"no\">&lt;a<sub>&lt;b</sub></var>"
        );
    }
}
