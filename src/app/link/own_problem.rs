//! The link of the worksheet on which a problem is written as its equations, and its worked examples.

use super::Params;

pub const ID: &str = "own";
pub const PATH: &str = "worksheets/own";
/// The key of the equations.
pub const TEXT: &str = "text";

pub struct Example {
    pub title: &'static str,
    pub text: &'static str,
}

impl Example {
    pub fn href(&self) -> String {
        Params::default().with(TEXT, self.text).href(PATH)
    }
}

/// In the file each starts with `== ` and its title. The line after that has its checked answer, which only
/// the tests read.
pub fn examples() -> impl Iterator<Item = Example> {
    EXAMPLES.split("== ").filter_map(|example| {
        let (title, rest) = example.split_once('\n')?;
        Some(Example { title, text: rest.split_once('\n')?.1.trim_end() })
    })
}

pub const EXAMPLES: &str = include_str!("examples.txt");
