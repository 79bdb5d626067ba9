//! The QR code that puts the same state on the students' phones.

use super::inputs::button;
use super::node::{Node, el, live};
use super::reactive::Var;
use super::state::App;
use leptos::prelude::window;
use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlDialogElement};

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

fn code(url: &str) -> Result<Node, &'static str> {
    let too_long = "There is no QR code, because this link is too long for one. Copy the link instead, or remove some saved formulas.";
    let code = unreachable().map_or_else(
        || QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low).map_err(|_| too_long),
        Err,
    )?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            path += &format!("M{} {}h1v1h-1z", x + QUIET, y + QUIET);
        }
    }
    let side = code.size() + 2 * QUIET;
    let picture = el("svg.qr")
        .attr("role", "img")
        .attr("aria-label", "QR code of the link")
        .attr("viewBox", &format!("0 0 {side} {side}"));
    Ok(picture.child(el("path").attr("d", &path)))
}

pub fn qr_button(app: App) -> Node {
    // Empty while the dialog is closed.
    let url = Var::new(String::new());
    let content = move || {
        let url = url.get();
        (!url.is_empty()).then(|| {
            vec![code(&url).unwrap_or_else(|reason| el("p").text(reason)), el("p.url").text(&url)]
                .into()
        })
    };
    let dialog = el("dialog")
        .attr("aria-label", "Share this page")
        .child(live::<Option<Node>>(content))
        .child(el("form").attr("method", "dialog").child(el("button").text("Close")))
        .on("close", move |_: Event| url.set(String::new()))
        .watch(move |dialog| {
            if !url.get().is_empty() {
                let _ = dialog.unchecked_ref::<HtmlDialogElement>().show_modal();
            }
        });
    vec![button("QR code", move || url.set(app.url())), dialog].into()
}
