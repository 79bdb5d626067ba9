//! Reads a number the way people write it.

use super::ParseError;
use super::format::SUPERSCRIPTS;

/// The mark that separates decimals.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DecimalMark {
    /// 1.5
    #[default]
    Point,
    /// 1,5
    Comma,
}

impl DecimalMark {
    /// A plain number, which has a point, with this mark.
    pub(crate) fn write(self, plain: String) -> String {
        if self == Self::Comma { plain.replace('.', ",") } else { plain }
    }
}

/// What the context tells about the decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marks {
    /// A point is decimal; `1,013` is ambiguous.
    Unknown,
    Point,
    Comma,
    /// Both occur, so `1,013` and `1.013` are ambiguous.
    Mixed,
    /// Either is decimal, as in a workbook whose numbers stand beside text with decimal commas.
    Both,
}

const MINUS: [char; 4] = ['-', '−', '–', '‑'];

/// Reads text that holds one number and nothing else.
pub fn parse(text: &str) -> Result<f64, ParseError> {
    match split(text, Marks::Unknown)? {
        (value, "") => Ok(value),
        _ => Err(not_a_number(text)),
    }
}

/// Reads the number at the start of `text`, and returns it with what follows.
pub fn split(text: &str, mark: Marks) -> Result<(f64, &str), ParseError> {
    let text = text.trim();
    if text.is_empty() {
        return Err(ParseError::Empty);
    }
    // Nearly every cell of a large file is of this kind.
    if matches!(mark, Marks::Unknown | Marks::Point)
        && text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
        && let Some(value) = text.parse().ok().filter(|value: &f64| value.is_finite())
    {
        return Ok((value, ""));
    }
    let (negative, mantissa, rest) = split_mantissa(text);
    let (exponent, rest) = split_exponent(rest);
    let sign = if negative { "-" } else { "" };
    let plain = match (read_marks(mantissa), mark) {
        (None, _) => return Err(not_a_number(text)),
        (Some(Digits::Sure(plain, _)), _) => plain,
        (Some(Digits::Either(decimal, _)), _) if exponent.is_some() => decimal,
        (Some(Digits::Either(decimal, '.')), Marks::Unknown | Marks::Point)
        | (Some(Digits::Either(decimal, ',')), Marks::Comma)
        | (Some(Digits::Either(decimal, _)), Marks::Both) => decimal,
        (Some(Digits::Either(decimal, _)), Marks::Point | Marks::Comma) => decimal.replace('.', ""),
        (Some(Digits::Either(decimal, _)), _) => {
            let rewrite = |digits: &str| format!("{sign}{digits} {rest}").trim_end().to_owned();
            return Err(ParseError::Ambiguous {
                text: text.to_owned(),
                thousands: rewrite(&decimal.replace('.', "")),
                decimal: rewrite(&decimal),
            });
        }
    };
    let plain = exponent.map_or_else(|| plain.clone(), |power| format!("{plain}e{power}"));
    match plain.parse::<f64>() {
        Ok(value) if value.is_finite() => Ok((if negative { -value } else { value }, rest)),
        Ok(_) => Err(ParseError::TooLarge),
        Err(_) => Err(not_a_number(text)),
    }
}

/// A text that starts with a number, with that number's decimal mark changed. Its digits stay, unless
/// it has its thousands set apart.
pub fn with_mark(text: &str, marks: Marks, mark: DecimalMark) -> Option<String> {
    let text = text.trim();
    let (value, rest) = split(text, marks).ok()?;
    let digits = text[..text.len() - rest.len()].trim_end();
    let plain = Some(digits.replace(',', ".")).filter(|plain| plain.parse() == Ok(value));
    let plain = plain.unwrap_or_else(|| super::format::exact(value));
    Some(mark.write(plain) + &text[digits.len()..])
}

/// The decimal mark that `text` can only be using, if it shows one.
pub fn evident_mark(text: &str) -> Option<char> {
    match read_marks(split_mantissa(text.trim()).1)? {
        Digits::Sure(_, mark) => mark,
        Digits::Either(..) => None,
    }
}

/// How many significant digits the number at the start of `text` shows.
pub fn significant_digits(text: &str) -> usize {
    split_mantissa(text.trim())
        .1
        .chars()
        .filter(char::is_ascii_digit)
        .skip_while(|&c| c == '0')
        .count()
}

pub fn not_a_number(text: &str) -> ParseError {
    ParseError::NotANumber(super::format::excerpt(text.trim()))
}

fn is_spacer(c: char) -> bool {
    c.is_whitespace() && c != '\t' || c == '\'' || c == '’'
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(MINUS) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn split_mantissa(text: &str) -> (bool, &str, &str) {
    let (negative, body) = split_sign(text);
    let belongs = |c: char| c.is_ascii_digit() || c == '.' || c == ',' || is_spacer(c);
    let (mantissa, rest) = body.split_at(body.find(|c| !belongs(c)).unwrap_or(body.len()));
    (negative, mantissa.trim(), rest)
}

/// Takes `e5`, `×10^5`, `*^5` or `× 10⁻²` from the start of `text`.
fn split_exponent(text: &str) -> (Option<i32>, &str) {
    let power_of_ten = || {
        let after = text.strip_prefix(['×', 'x', 'X', '*', '·'])?.trim_start();
        let raised = after.strip_prefix("10").unwrap_or(after).trim_start();
        let superscript = raised.starts_with('⁻') || raised.starts_with(SUPERSCRIPTS);
        raised.strip_prefix('^').or(superscript.then_some(raised))
    };
    let Some(after) = text.strip_prefix(['e', 'E']).or_else(power_of_ten) else {
        return (None, text);
    };
    let after = after.trim_start();
    let (negative, digits) = after.strip_prefix('⁻').map_or(split_sign(after), |rest| (true, rest));
    let digit = |c: char| {
        c.to_digit(10).or_else(|| Some(SUPERSCRIPTS.iter().position(|&s| s == c)? as u32))
    };
    let (power, rest) =
        digits.split_at(digits.find(|c| digit(c).is_none()).unwrap_or(digits.len()));
    if power.is_empty() {
        return (None, text);
    }
    let power = power.chars().filter_map(digit).fold(0, |sum, d| (sum * 10 + d as i32).min(9999));
    (Some(if negative { -power } else { power }), rest.trim_start())
}

enum Digits {
    /// Plain digits, and the decimal mark that they prove.
    Sure(String, Option<char>),
    /// The decimal reading of digits such as `1,013`, and the mark in doubt.
    Either(String, char),
}

fn read_marks(mantissa: &str) -> Option<Digits> {
    let other = |mark| if mark == '.' { ',' } else { '.' };
    let Some(at) = mantissa.rfind(['.', ',']) else {
        return Some(Digits::Sure(ungroup(mantissa, ' ')?, None));
    };
    let mark = char::from(mantissa.as_bytes()[at]);
    let (whole, fraction) = (mantissa[..at].trim_end(), &mantissa[at + 1..]);
    if whole.contains(mark) {
        return Some(Digits::Sure(ungroup(mantissa, mark)?, Some(other(mark))));
    }
    let fraction: String = fraction.chars().filter(char::is_ascii_digit).collect();
    let plain = format!("{}.{fraction}", ungroup(whole, other(mark))?);
    let could_group =
        (1..=3).contains(&whole.len()) && !whole.starts_with('0') && fraction.len() == 3;
    Some(if could_group { Digits::Either(plain, mark) } else { Digits::Sure(plain, Some(mark)) })
}

/// Joins digits that `separator` or spaces set apart in proper groups of three.
fn ungroup(digits: &str, separator: char) -> Option<String> {
    let groups: Vec<&str> = digits.split(|c| c == separator || is_spacer(c)).collect();
    let proper = groups.len() == 1
        || (1..=3).contains(&groups[0].len()) && groups[1..].iter().all(|group| group.len() == 3);
    let joined = groups.concat();
    (proper && joined.bytes().all(|byte| byte.is_ascii_digit())).then_some(joined)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_people_write() {
        for (text, value) in [
            ("1.", 1.0),
            (".5", 0.5),
            ("1,5", 1.5),
            ("0,013", 0.013),
            ("1013,250", 1013.25),
            ("1.013", 1.013),
            ("1,013.25", 1013.25),
            ("1.013,25", 1013.25),
            ("1\u{202f}013,25", 1013.25),
            ("1'013.25", 1013.25),
            ("1,000,000", 1e6),
            ("− 5", -5.0),
            ("1,013E+05", 101_300.0),
            ("0.100 215 168 × 10⁻²", 0.001_002_151_68),
            ("2.5*10^3", 2500.0),
            ("1.5*^-3", 0.0015),
        ] {
            assert_eq!(parse(text), Ok(value), "{text}");
        }
    }

    #[test]
    fn refuses_what_is_no_number() {
        for text in ["abc", "NaN", "inf", "-", ".", "1 5", "1,2,3", "1..2", "1e", "3x10", "--1"] {
            assert!(matches!(parse(text), Err(ParseError::NotANumber(_))), "{text}");
        }
        assert_eq!(parse("1e999"), Err(ParseError::TooLarge));
        assert_eq!(parse("  "), Err(ParseError::Empty));
    }

    #[test]
    fn context_settles_a_doubtful_mark() {
        assert_eq!(split("1,013", Marks::Comma), Ok((1.013, "")));
        assert_eq!(split("1,013", Marks::Point), Ok((1013.0, "")));
        assert_eq!(split("1.013", Marks::Comma), Ok((1013.0, "")));
        assert!(matches!(split("1.013", Marks::Mixed), Err(ParseError::Ambiguous { .. })));
    }
}
