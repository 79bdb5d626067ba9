//! The native program: a state with every formula's error, a file of states, or a problem's equations.

mod batch;
mod question;
mod solve;
mod state;
mod table;

use std::ffi::{OsStr, OsString};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

const USAGE: &str = "usage: steamlab NAME=VALUE NAME=VALUE [OPTION]...
       steamlab batch FILE [CHOICE]...
       steamlab solve FILE [OPTION]...";

const HELP: &str =
    "Prints the phase of water, its properties by IAPWS-IF97, and every short formula
with its error. `steamlab batch --help` tells how to solve a file of states,
and `steamlab solve --help` how to solve a problem’s equations.

Two of T, p, x, v, rho, u, h and s fix the state, in any usual unit. A bare number
is in °C, MPa, m³/kg, kg/m³, kJ/kg or kJ/(kg·K).

  steamlab T=300C p=1MPa
  steamlab p=150psig x=0.9 units=US
  steamlab \"T=40 K superheat\" \"p=21 bar\"

Options:
  units=US       the units of the results: SI, SI-K, SI-kPa, SI-bar, SI-barg,
                 SI-mol or US
  digits=9       their significant digits, from 3 to 9
  atm=95kPa      the atmosphere behind gauge and vacuum
  quality=0.5    the vapour’s share, for a T and p on the saturation line
  pick=2         one of several states that have the two values
  sat=p          takes saturation at the state’s pressure, and not at its T
  -h, --help     this text
  -V, --version  the version

The exit status is 1 if the values are refused, and 2 if the usage is wrong.";

/// Why nothing is printed. Each holds its message.
#[derive(Debug, PartialEq)]
enum Failure {
    /// The values or the file give no result.
    Refusal(String),
    /// The arguments do not follow the help.
    Usage(String),
}

impl Failure {
    fn usage(fault: &str) -> Self {
        Self::Usage(format!("{fault}\n{USAGE}\n`steamlab --help` tells more."))
    }
}

/// Runs the program on its arguments, which do not include its name.
pub fn run_command(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let arguments: Vec<OsString> = arguments.into_iter().collect();
    let (message, status) = match output(&arguments).and_then(|text| print(&text)) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Refusal(message)) => (message, 1),
        Err(Failure::Usage(message)) => (message, 2),
    };
    remark(&message);
    ExitCode::from(status)
}

fn output(arguments: &[OsString]) -> Result<String, Failure> {
    match arguments {
        _ if arguments.iter().any(|argument| argument == "--version" || argument == "-V") => {
            Ok(format!("steamlab {}\n", env!("CARGO_PKG_VERSION")))
        }
        [first, rest @ ..] if first == "batch" => batch::output(rest),
        [first, rest @ ..] if first == "solve" => solve::output(rest),
        _ if asks_for_help(arguments) => Ok(format!("{USAGE}\n\n{HELP}\n")),
        _ => state::output(&question::Question::read(arguments)?),
    }
}

fn asks_for_help(arguments: &[OsString]) -> bool {
    arguments.iter().any(|argument| argument == "--help" || argument == "-h")
        || arguments == ["help"]
}

fn text_of(argument: &OsStr) -> Result<&str, Failure> {
    let fault = || Failure::usage(&format!("“{}” is not in UTF-8.", argument.display()));
    argument.to_str().ok_or_else(fault)
}

/// A reader such as `head` may leave early, which is no fault.
fn print(text: &str) -> Result<(), Failure> {
    let mut out = std::io::stdout();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Failure::Refusal(format!("The results could not be written: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. `eprintln!` would panic if that were closed.
fn remark(text: &str) {
    let _ = writeln!(std::io::stderr(), "{text}");
}
