//! A workbook's values as text, which a spreadsheet reads back as the same values.

use crate::numerals::format;
use calamine::{Data, ExcelDateTime};

/// Whether a number is shown with a percent sign.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Percent {
    #[default]
    No,
    /// 0.85 is shown as 85 %.
    Scaled,
    /// 85 is shown as 85 %, since the sign is mere text in the format.
    Appended,
}

/// What a cell holds. For a formula, that is its stored value.
pub fn text(value: Data, percent: Percent) -> String {
    match value {
        Data::Int(value) => number(value as f64, percent),
        Data::Float(value) => number(value, percent),
        Data::Bool(value) => if value { "TRUE" } else { "FALSE" }.to_owned(),
        Data::DateTime(value) => date(value),
        Data::DateTimeIso(value) => iso_date(&value),
        Data::String(value) | Data::DurationIso(value) => value,
        Data::Error(error) => error.to_string(),
        Data::Empty => String::new(),
    }
}

/// A formula that has no value. The reader of a table knows it by its equals sign.
pub fn formula(text: &str) -> String {
    const MOST_LETTERS: usize = 200;
    format!("={}", format::cut_short(if text.is_empty() { "formula" } else { text }, MOST_LETTERS))
}

pub fn number(value: f64, percent: Percent) -> String {
    match percent {
        _ if !value.is_finite() => "#NUM!".to_owned(),
        // Moving the point keeps the digits, where multiplying would make 7.000000000000001 of 0.07.
        Percent::Scaled => {
            let shifted = format!("{value}e2").parse().unwrap_or(100.0 * value);
            format!("{}%", format::exact(shifted))
        }
        Percent::Appended => format!("{}%", format::exact(value)),
        Percent::No => format::exact(value),
    }
}

/// How the number format with this code shows a percent sign.
pub fn percent_in_format(code: &str) -> Percent {
    let (mut found, mut is_quoted) = (Percent::No, false);
    let mut letters = code.chars();
    while let Some(letter) = letters.next() {
        match letter {
            '"' => is_quoted = !is_quoted,
            '%' if is_quoted => found = Percent::Appended,
            _ if is_quoted => {}
            '%' => return Percent::Scaled,
            '\\' if letters.next() == Some('%') => found = Percent::Appended,
            '_' | '*' => _ = letters.next(),
            _ => {}
        }
    }
    found
}

/// A time of day, or a span of time, as `08:30:00`.
pub fn clock(seconds: f64) -> String {
    let milliseconds = (1000.0 * seconds.abs()).round() as u64;
    let (whole, fraction) = (milliseconds / 1000, milliseconds % 1000);
    let sign = if seconds < 0.0 { "-" } else { "" };
    let time = format!("{sign}{:02}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
    if fraction == 0 { time } else { format!("{time}.{fraction:03}") }
}

/// `2024-03-01T08:30:00` as `2024-03-01 08:30:00`, and midnight as the day alone.
pub fn iso_date(date: &str) -> String {
    date.trim_end_matches("T00:00:00").replacen('T', " ", 1)
}

fn date(value: ExcelDateTime) -> String {
    let days = value.as_f64();
    if value.is_duration() || days < 1.0 {
        return clock(86_400.0 * days);
    }
    let (year, month, day, hour, minute, second, milli) = value.to_ymd_hms_milli();
    let minutes = 60.0 * f64::from(hour) + f64::from(minute);
    let time = clock(60.0 * minutes + f64::from(second) + f64::from(milli) / 1000.0);
    iso_date(&format!("{year:04}-{month:02}-{day:02}T{time}"))
}
