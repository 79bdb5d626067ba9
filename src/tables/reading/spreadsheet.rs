//! Opens a file as people save it: finds its encoding, its separator and its header.

use super::decode::{ENCODINGS, WINDOWS_1252, decode, unicode_label};
use super::header::{Heading, Side};
use super::header_rows::{self, Header, Merit, Search};
use super::split::Records;
use crate::tables::{Error, Options, Separator};
use std::sync::Arc;

pub const MAX_BYTES: usize = 20_000_000;
const MAX_LINES: usize = 1_000_000;
/// The bytes that are looked at to find the encoding and the separator.
const HEAD: usize = 300_000;

/// A file whose header has been found.
#[derive(Clone, Debug, PartialEq)]
pub struct Spreadsheet {
    text: Arc<[u8]>,
    /// Its label.
    pub encoding: String,
    pub is_encoding_guessed: bool,
    pub separator: Separator,
    /// The byte at which the rows begin.
    start: u64,
    pub headers: Vec<String>,
    /// What each column holds, where its header names a property.
    pub headings: Vec<Option<Heading>>,
}

impl Spreadsheet {
    pub fn open(file: &[u8], options: &Options) -> Result<Self, Error> {
        if file.len() > MAX_BYTES {
            return Err(Error::TooLarge);
        }
        let known = options.encoding.as_deref().or_else(|| unicode_label(file));
        let encoding = known.unwrap_or_else(|| guess_encoding(file, options));
        let text = decode(file, encoding, options.decoder)?;
        if text.trim().is_empty() {
            return Err(Error::Empty);
        }
        if ['\n', '\r'].into_iter().any(|end| text.matches(end).count() > MAX_LINES) {
            return Err(Error::TooManyRows);
        }
        let (separator, header, _) = find_header(&text, options)?;
        Ok(Self {
            text: separator.prepare(&text),
            encoding: encoding.to_owned(),
            is_encoding_guessed: known.is_none(),
            separator,
            start: header.data_start,
            headers: header.titles,
            headings: with_named_sides(header.headings),
        })
    }

    pub fn records(&self) -> Records {
        Records::new(&self.text, self.separator, self.start)
    }

    /// An unclosed quotation mark makes one last row of all that follows it. `offset` is where
    /// that row starts among the rows.
    pub fn check_last_row(&self, offset: u64) -> Result<(), Error> {
        let start = (self.start + offset) as usize;
        let row = self.text[start..].trim_ascii();
        let is_open =
            row.iter().filter(|&&byte| byte == b'"').count() % 2 == 1 && row.contains(&b'\n');
        if !is_open {
            return Ok(());
        }
        let quote = start + self.text[start..].iter().position(|&byte| byte == b'"').unwrap_or(0);
        Err(Error::OpenQuote(self.text[..quote].split(|&byte| byte == b'\n').count()))
    }
}

/// The separator that splits the rows most consistently, with the header that it gives.
fn find_header(text: &str, options: &Options) -> Result<(Separator, Header, Merit), Error> {
    let end = (0..=HEAD.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let mut best: Option<(Separator, Header, Merit)> = None;
    let mut is_too_wide = false;
    for &separator in
        Separator::ALL.iter().filter(|&&each| options.separator.is_none_or(|chosen| chosen == each))
    {
        match header_rows::search(Records::new(&separator.prepare(&text[..end]), separator, 0)) {
            Search::Found(header, merit) if best.as_ref().is_none_or(|best| merit > best.2) => {
                best = Some((separator, header, merit));
            }
            Search::TooWide => is_too_wide = true,
            _ => {}
        }
    }
    let names_two =
        |found: &(Separator, Header, Merit)| found.1.headings.iter().flatten().count() >= 2;
    if is_too_wide {
        best.filter(names_two).ok_or(Error::TooManyColumns)
    } else {
        best.ok_or(Error::NoHeader)
    }
}

/// The code page that makes most sense of the header.
fn guess_encoding(file: &[u8], options: &Options) -> &'static str {
    let sense = |label: &str| {
        let text = decode(&file[..file.len().min(HEAD)], label, options.decoder).ok()?;
        Some(find_header(&text, options).ok()?.2.sense)
    };
    let code_pages =
        ENCODINGS.iter().map(|encoding| encoding.0).skip_while(|&label| label != WINDOWS_1252);
    // Of several that are as good, this takes the first.
    code_pages.min_by_key(|label| std::cmp::Reverse(sense(label))).unwrap_or(WINDOWS_1252)
}

/// In a table of saturation, "water" and "steam" name the two phases.
fn with_named_sides(mut headings: Vec<Option<Heading>>) -> Vec<Option<Heading>> {
    let has_sides = headings
        .iter()
        .flatten()
        .any(|heading| matches!(heading.side, Side::Liquid | Side::Evaporation));
    for heading in
        headings.iter_mut().flatten().filter(|heading| has_sides && heading.side == Side::Own)
    {
        if heading.property.has_two_phases() {
            match heading.qualifiers.as_slice() {
                [word] if word == "water" => heading.side = Side::Liquid,
                [word] if word == "steam" || word == "total" => heading.side = Side::Vapour,
                _ => {}
            }
        }
    }
    headings
}
