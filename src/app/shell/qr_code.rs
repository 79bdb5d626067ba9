//! The QR code that puts the same state on the students' phones.

use crate::app::components::words::Words;
use leptos::html;
use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

/// The blank border that a scanner needs, in modules.
const QUIET: i32 = 4;

/// It is open while it has an address to show.
#[component]
pub fn QrDialog(url: RwSignal<Option<String>>) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    Effect::new(move || {
        if let Some(dialog) = dialog.get().filter(|_| url.read().is_some()) {
            let _ = dialog.show_modal();
        }
    });
    view! {
        <dialog node_ref=dialog aria-label="Share this page" on:close=move |_| url.set(None)>
            {move || url.get().map(|url| view! { <SharedLink url /> })}
            <form method="dialog">
                <button>"Close"</button>
            </form>
        </dialog>
    }
}

#[component]
fn SharedLink(url: String) -> impl IntoView {
    let picture = match encode(&url) {
        Ok(code) => view! { <Picture code /> }.into_any(),
        Err(reason) => {
            view! { <p><Words text=format!("There is no QR code, because {reason}") /></p> }
                .into_any()
        }
    };
    view! {
        {picture}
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

/// The code, or why a phone could not use one.
fn encode(url: &str) -> Result<QrCode, &'static str> {
    let location = window().location();
    if location.protocol().unwrap_or_default() == "file:" {
        return Err(
            "this page is a file on this computer, which a phone cannot open. Put Steamlab \
                    on a web server, or send the students the file.",
        );
    }
    if is_loopback(&location.hostname().unwrap_or_default()) {
        return Err("this address is a loopback one: on a phone it would mean the phone itself. \
                    Put Steamlab on a web server that the students can reach.");
    }
    QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low).map_err(
        |_| "this link is too long for one. Copy the link instead, or remove some saved formulas.",
    )
}

fn is_loopback(host: &str) -> bool {
    ["localhost", "[::1]", "0.0.0.0"].contains(&host)
        || host.ends_with(".localhost")
        || host.starts_with("127.")
}
