//! Starts the web app in a browser, and the command anywhere else.

#[cfg(all(feature = "app", target_arch = "wasm32"))]
fn main() {
    steamlab::start();
}

#[cfg(not(all(feature = "app", target_arch = "wasm32")))]
fn main() -> std::process::ExitCode {
    steamlab::run_command(std::env::args_os().skip(1))
}
