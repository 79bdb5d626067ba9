//! The QR code that puts the same state on the students' phones.

use super::dialog::Caution;
use crate::app::components::words::Words;
use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

/// The blank border that a scanner needs, in modules.
const QUIET: i32 = 4;

#[component]
pub fn SharedLink(url: String) -> impl IntoView {
    let picture = match encode(&url) {
        Ok(code) => view! { <Picture code /> }.into_any(),
        Err(reason) => {
            view! { <p><Words text=format!("There is no QR code, because {reason}") /></p> }
                .into_any()
        }
    };
    view! {
        {picture}
        <Caution />
        <p class="url" translate="no">{url}</p>
    }
}

#[component]
fn Picture(code: QrCode) -> impl IntoView {
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            path += &format!("M{} {}h1v1h-1z", x + QUIET, y + QUIET);
        }
    }
    let side = code.size() + 2 * QUIET;
    view! {
        <svg class="qr" role="img" aria-label="QR code of the link" viewBox=format!("0 0 {side} {side}")>
            <path d=path />
        </svg>
    }
}

/// Why the students' own devices cannot open the app at its present address.
pub fn why_out_of_reach() -> Option<&'static str> {
    let location = window().location();
    if location.protocol().unwrap_or_default() == "file:" {
        return Some(
            "this page is a file on this computer, which another device cannot open. Put Steamlab \
             on a web server, or send the students the file.",
        );
    }
    is_loopback(&location.hostname().unwrap_or_default()).then_some(
        "this address works only on this computer. \
         Put Steamlab on a web server that the students can reach.",
    )
}

/// The code, or why a phone could not use one.
fn encode(url: &str) -> Result<QrCode, &'static str> {
    if let Some(reason) = why_out_of_reach() {
        return Err(reason);
    }
    QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low)
        .map_err(|_| "this link is too long for one. Copy the link instead.")
}

fn is_loopback(host: &str) -> bool {
    ["localhost", "[::1]", "0.0.0.0"].contains(&host)
        || host.ends_with(".localhost")
        || host.starts_with("127.")
}
