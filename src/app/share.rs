//! The QR code that puts the same state on the students' phones.

use super::inputs::button;
use super::state::App;
use leptos::html;
use leptos::prelude::*;
use qrcodegen::{QrCode, QrCodeEcc};

/// The blank border that a scanner needs, in modules.
const QUIET: i32 = 4;

/// Why a phone could not open this address, if it could not.
fn unreachable() -> Option<&'static str> {
    let location = window().location();
    let host = location.hostname().unwrap_or_default();
    if location.protocol().unwrap_or_default() == "file:" {
        Some(
            "There is no QR code, because this page is a file on this computer, which a phone cannot open. Put Steamlab on a web server, or send the students the file.",
        )
    } else if host == "localhost"
        || host.ends_with(".localhost")
        || host.starts_with("127.")
        || host == "[::1]"
        || host == "0.0.0.0"
    {
        Some(
            "There is no QR code, because this address is a loopback one: on a phone it would mean the phone itself. Put Steamlab on a web server that the students can reach.",
        )
    } else {
        None
    }
}

fn code(url: &str) -> AnyView {
    let too_long = "There is no QR code, because this link is too long for one. Copy the link instead, or remove some saved formulas.";
    let code = unreachable().map_or_else(
        || QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low).map_err(|_| too_long),
        Err,
    );
    let code = match code {
        Ok(code) => code,
        Err(reason) => return view! { <p>{reason}</p> }.into_any(),
    };
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let path: String = modules
        .filter(|&(x, y)| code.get_module(x, y))
        .map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET, y + QUIET))
        .collect();
    let side = code.size() + 2 * QUIET;
    view! {
        <svg class="qr" role="img" aria-label="QR code of the link" viewBox=format!("0 0 {side} {side}")>
            <path d=path />
        </svg>
    }
    .into_any()
}

pub fn qr_button(app: App) -> AnyView {
    let (dialog, url) = (NodeRef::<html::Dialog>::new(), RwSignal::new(None::<String>));
    let open = move || {
        url.set(Some(app.url()));
        dialog.get_untracked().map(|dialog| dialog.show_modal());
    };
    view! {
        {button("QR code", open)}
        <dialog node_ref=dialog aria-label="Share this page" on:close=move |_| url.set(None)>
            {move || url.get().map(|url| view! { {code(&url)} <p class="url">{url}</p> })}
            <form method="dialog"><button>"Close"</button></form>
        </dialog>
    }
    .into_any()
}
