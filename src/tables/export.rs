//! Rows as text for a spreadsheet, in which no text ever becomes a formula.

use crate::document::table::{Kind, Table};
use crate::document::text;
use crate::units::{format, number};

/// Writes cells straight into a string. The `csv` crate's writer would copy each number twice,
/// and a batch holds millions.
pub struct Writer<'a> {
    out: &'a mut String,
    separator: char,
    at_start: bool,
}

impl<'a> Writer<'a> {
    pub fn new(out: &'a mut String, separator: char) -> Self {
        Self { out, separator, at_start: true }
    }

    fn separate(&mut self) {
        if !std::mem::take(&mut self.at_start) {
            self.out.push(self.separator);
        }
    }

    pub fn text(&mut self, text: &str) {
        self.separate();
        let starts_plainly = text.bytes().next().is_none_or(|byte| byte.is_ascii_alphanumeric());
        let is_risky = !starts_plainly
            && (text.starts_with(['\t', '\r'])
                || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']));
        let guard = if is_risky && !is_plain_number(text) { "'" } else { "" };
        // Semicolons and tabs are quoted too, for spreadsheets that split on them.
        if text.bytes().any(|byte| matches!(byte, b',' | b';' | b'\t' | b'"' | b'\n' | b'\r')) {
            self.out.push_str(&format!("\"{guard}{}\"", text.replace('"', "\"\"")));
        } else {
            self.out.extend([guard, text]);
        }
    }

    pub fn number(&mut self, value: Option<f64>, digits: usize) {
        self.separate();
        if let Some(value) = value.filter(|value| value.is_finite()) {
            format::push_plain(self.out, value, digits);
        }
    }

    pub fn end_row(&mut self) {
        self.out.push('\n');
        self.at_start = true;
    }
}

fn is_plain_number(text: &str) -> bool {
    text.replace(',', ".").parse::<f64>().is_ok_and(f64::is_finite)
}

/// A long listing that is written a part at a time, so that a page can stay responsive.
pub trait Rows {
    /// Appends up to `count` further rows, after the header if it is due. False once all are out.
    fn write(&mut self, writer: &mut Writer, count: usize) -> bool;

    /// From 0 to 1.
    fn progress(&self) -> f64;
}

/// A table as it is shown, with numbers in a form that spreadsheets read.
pub fn table(table: &Table, separator: char) -> String {
    let mut out = String::new();
    let mut writer = Writer::new(&mut out, separator);
    table.columns.iter().for_each(|column| writer.text(&column.header()));
    writer.end_row();
    for row in &table.rows {
        for cell in row {
            match cell.kind {
                Kind::Words => writer.text(&text::plain(&cell.text)),
                Kind::Verbatim => writer.text(&cell.text),
                Kind::Number => {
                    writer.text(&number::parse(&cell.text).map(format::exact).unwrap_or_default())
                }
            }
        }
        writer.end_row();
    }
    out
}
