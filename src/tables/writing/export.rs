//! Rows as text for a spreadsheet, in which no text ever becomes a formula.

use crate::numerals::format;
use crate::numerals::number::{self, Marks};
use crate::units::DecimalMark;

/// What a spreadsheet may split a line at, whichever separator it was written with.
const SPLITS: [char; 5] = [',', ';', '\t', '\n', '\r'];

/// Writes cells straight into a string. The `csv` crate's writer would copy each number twice,
/// and a batch holds millions.
pub struct Writer<'a> {
    out: &'a mut String,
    separator: char,
    mark: DecimalMark,
    at_start: bool,
}

impl<'a> Writer<'a> {
    /// For a file. Spreadsheets with a decimal comma expect semicolons.
    pub fn csv(out: &'a mut String, mark: DecimalMark) -> Self {
        let separator = if mark == DecimalMark::Comma { ';' } else { ',' };
        Self { out, separator, mark, at_start: true }
    }

    /// For the clipboard.
    pub fn tabbed(out: &'a mut String, mark: DecimalMark) -> Self {
        Self { separator: '\t', ..Self::csv(out, mark) }
    }

    pub fn mark(&self) -> DecimalMark {
        self.mark
    }

    fn separate(&mut self) {
        if !std::mem::take(&mut self.at_start) {
            self.out.push(self.separator);
        }
    }

    pub fn text(&mut self, text: &str) {
        self.separate();
        let starts_plainly = text.bytes().next().is_none_or(|byte| byte.is_ascii_alphanumeric());
        let is_plain = starts_plainly && !text.contains(SPLITS) && !text.contains('"');
        let is_number = || is_number(text) && !text.contains(self.separator);
        if is_plain || is_number() {
            return self.out.push_str(text);
        }
        let safe = guarded(text);
        if safe.contains(SPLITS) || safe.contains('"') {
            self.out.push_str(&format!("\"{}\"", safe.replace('"', "\"\"")));
        } else {
            self.out.push_str(&safe);
        }
    }

    pub fn number(&mut self, value: Option<f64>, digits: usize) {
        self.separate();
        let start = self.out.len();
        if let Some(value) = value.filter(|value| value.is_finite()) {
            format::push_plain(self.out, value, digits);
        }
        if self.mark == DecimalMark::Comma
            && let Some(point) = self.out[start..].find('.')
        {
            self.out.replace_range(start + point..=start + point, ",");
        }
    }

    /// A number with just the digits that it has.
    pub fn exact(&mut self, value: f64) {
        self.separate();
        self.out.push_str(&self.mark.write(format::exact(value)));
    }

    pub fn end_row(&mut self) {
        self.out.push('\n');
        self.at_start = true;
    }
}

/// A text with a `'` wherever a spreadsheet could start a formula. Quotation marks protect a cell only
/// if the spreadsheet splits where we do, so that may also be inside it.
fn guarded(text: &str) -> String {
    let starts_badly =
        text.starts_with(['\t', '\r']) || formula_sign(text).is_some() && !is_number(text);
    let mut safe = String::from(if starts_badly { "'" } else { "" });
    for (at, letter) in text.char_indices() {
        safe.push(letter);
        if SPLITS.contains(&letter) && could_run(&text[at + 1..]) {
            safe.push('\'');
        }
    }
    safe
}

/// The sign with which a formula would start, and what follows it.
fn formula_sign(text: &str) -> Option<(char, &str)> {
    let start = text.trim_start_matches(|c: char| {
        c == '"' || c == ' ' || c.is_whitespace() && !SPLITS.contains(&c)
    });
    let sign = start.chars().next().filter(|&sign| "=+-@＝＋－＠".contains(sign))?;
    Some((sign, &start[sign.len_utf8()..]))
}

/// Whether the rest of a cell could run as a formula. A signed number among words, as in `-5 open`, cannot.
fn could_run(rest: &str) -> bool {
    let Some((sign, after)) = formula_sign(rest) else { return false };
    // "-1" is a number, but "-1,2+A1" is a formula where the comma is the decimal mark.
    let is_digit = |c: char| c.is_ascii_digit();
    let is_end =
        |&(at, split): &(usize, &str)| split != "," || !after[at + 1..].starts_with(is_digit);
    let piece = &after[..after.match_indices(SPLITS).find(is_end).map_or(after.len(), |end| end.0)];
    let is_prose = piece.starts_with(is_digit)
        && piece.chars().all(|c| c.is_alphanumeric() || " .,°%".contains(c));
    !(is_prose && "+-".contains(sign))
}

/// With either decimal mark, and perhaps a percent sign.
fn is_number(text: &str) -> bool {
    let digits = text.strip_suffix('%').unwrap_or(text);
    digits.bytes().all(|byte| b"0123456789+-.,eE ".contains(&byte))
        && matches!(number::split(digits, Marks::Both), Ok((_, "")))
}

/// A column's header, such as `T (°C)`.
pub fn header(title: &str, unit: &str) -> String {
    if unit.is_empty() { title.to_owned() } else { format!("{title} ({unit})") }
}
