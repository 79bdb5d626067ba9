//! Rows as text for a spreadsheet, in which no text ever becomes a formula.

use crate::numerals::format;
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
    #[cfg(feature = "app")]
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
        if starts_plainly && !text.contains(SPLITS) && !text.contains('"') {
            return self.out.push_str(text);
        }
        // Quotation marks protect a cell only if the spreadsheet splits where we do.
        let guarded = |piece: &str| {
            // "-1" is a number, but "-1,2+A1" is a formula where the comma is the decimal mark.
            let is_last = !piece.ends_with(SPLITS);
            let is_number =
                is_last && is_plain_number(piece) || is_plain_number(&text.replace(',', "."));
            let is_safe = !starts_formula(piece) || is_number;
            format!("{}{piece}", if is_safe { "" } else { "'" })
        };
        let lead = if text.starts_with(['\t', '\r']) { "'" } else { "" };
        let safe: String = [lead.to_owned()]
            .into_iter()
            .chain(text.split_inclusive(SPLITS).map(guarded))
            .collect();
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

    /// Like [`Self::exact`], for a number of percent.
    pub fn percent(&mut self, value: f64) {
        self.exact(value);
        self.out.push('%');
    }

    pub fn end_row(&mut self) {
        self.out.push('\n');
        self.at_start = true;
    }
}

fn starts_formula(text: &str) -> bool {
    let start = text.trim_start_matches(|c: char| c == '"' || c.is_whitespace());
    start.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

fn is_plain_number(text: &str) -> bool {
    let text = text.trim();
    text.strip_suffix('%').unwrap_or(text).parse::<f64>().is_ok_and(f64::is_finite)
}

/// A column's header, such as `T (°C)`.
pub fn header(title: &str, unit: &str) -> String {
    if unit.is_empty() { title.to_owned() } else { format!("{title} ({unit})") }
}
