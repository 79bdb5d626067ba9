//! The code that puts the present view into a course's own page.

use super::dialog::{Caution, TextToCopy};
use super::qr_code::why_out_of_reach;
use crate::app::components::words::Words;
use crate::app::context::Notices;
use leptos::prelude::*;

/// A title may hold the name of a user's formula.
fn attribute(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;")
}

fn frame(url: &str, title: &str) -> String {
    let [url, title] = [url, title].map(attribute);
    format!(
        r#"<iframe src="{url}" title="{title}" width="100%" height="720" allow="clipboard-write" style="border: 1px solid #ccc"></iframe>"#
    )
}

#[component]
pub fn EmbedCode(url: String) -> impl IntoView {
    let notices = expect_context::<Notices>();
    let code = frame(&url, &document().title());
    let caution = why_out_of_reach().map(|reason| {
        view! { <p class="note"><Words text=format!("Your students will not see it yet, because {reason}") /></p> }
    });
    view! {
        <p><Words text="Paste this code into your course’s page. It shows this view, live, without the header and the footer." /></p>
        <TextToCopy label="The code of the frame" text=code.clone() />
        {caution}
        <Caution />
        <button type="button" on:click=move |_| notices.copy(code.clone())>"Copy the code"</button>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_users_text_stays_inside_its_attribute() {
        let code = frame("https://example.org/#/plots?a=1&b=2", r#""><script>"#);
        let start =
            r#"<iframe src="https://example.org/#/plots?a=1&amp;b=2" title="&quot;>&lt;script>" "#;
        assert!(code.starts_with(start), "{code}");
    }
}
