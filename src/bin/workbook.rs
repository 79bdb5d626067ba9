//! The web app's worker, which opens workbooks while the page stays alive.

fn main() {
    #[cfg(target_arch = "wasm32")]
    steamlab::start_worker();
}
