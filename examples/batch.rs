//! Solves every row of a CSV file or a workbook. It is `steamlab batch` under another name, and in
//! a checkout it has the feature `workbook` without being asked.
//!
//! `cargo run --release --example batch -- FILE [CHOICE]...`

fn main() -> std::process::ExitCode {
    steamlab::run_command(std::iter::once("batch".into()).chain(std::env::args_os().skip(1)))
}
