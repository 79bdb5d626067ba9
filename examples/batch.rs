//! Prints what the Tables page makes of a CSV file. How it was read goes to standard error.
//!
//! `cargo run --release --example batch -- FILE [T=K] [p=bar] …` where the optional words give the
//! unit of a column whose header has none.

use std::io::{Read, Write};
use std::process::ExitCode;
use steamlab::tables::{Error, batch};
use steamlab::units::Property;

const USAGE: &str = "usage: batch FILE [PROPERTY=UNIT]...";
/// One byte past the library's limit is enough for it to refuse.
const MOST_BYTES: u64 = 20_000_001;

fn run() -> Result<(), String> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (path, units) = arguments.split_first().ok_or(USAGE)?;
    let units = units.iter().map(|word| {
        word.split_once('=').and_then(|(id, unit)| Some((Property::from_id(id)?, unit)))
    });
    let units: Vec<_> = units.collect::<Option<_>>().ok_or(USAGE)?;
    let mut file = Vec::new();
    let read =
        std::fs::File::open(path).and_then(|opened| opened.take(MOST_BYTES).read_to_end(&mut file));
    read.map_err(|error| format!("{path}: {error}"))?;
    let output = batch(&file, &units).map_err(|error| match &error {
        Error::MissingUnit { property, .. } => {
            format!("{error} Add {}=UNIT after the file name.", property.id())
        }
        _ => error.to_string(),
    })?;
    eprintln!("{}", output.summary);
    match std::io::stdout().write_all(output.csv.as_bytes()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.to_string()),
        _ => Ok(()),
    }
}

fn main() -> ExitCode {
    run().map_or_else(
        |message| {
            eprintln!("{message}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
