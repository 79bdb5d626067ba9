//! Starts the web app.

#[cfg(target_arch = "wasm32")]
fn main() {
    steamlab::start();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() {
    eprintln!("Steamlab runs in a browser. Start it with `scripts/run` or `trunk serve`.");
}
