//! Numbers as text. `plain` forms suit files and fields; [`pretty`] sets them for reading.
//!
//! The digits are worked out by hand, because a large batch writes millions of numbers and takes
//! much longer with `format!`. `benches/format.rs` compares the two.

use std::fmt::Write;

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Stands in for a value that does not exist.
pub const NO_VALUE: &str = "–";

/// The powers of ten that an `f64` holds exactly.
const TENS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// `value` times the exact power of ten that leaves `digits` digits before the point.
fn shifted(value: f64, digits: usize) -> Option<(f64, usize)> {
    let size = value.abs();
    // The binary exponent tells the shift to within a few places.
    let decades = (((size.to_bits() >> 52) as i32 - 1022) * 1233) >> 12;
    let mut shift = (digits as i32 - 2 - decades).max(0) as usize;
    while size * TENS.get(shift)? < TENS[digits - 1] {
        shift += 1;
    }
    (size < TENS[digits]).then(|| (value * TENS[shift], shift))
}

/// Rounds to between 1 and 17 significant digits.
pub fn round_to_digits(value: f64, digits: usize) -> f64 {
    let digits = digits.clamp(1, 17);
    match shifted(value, digits) {
        Some((scaled, shift)) if digits <= 15 => scaled.round() / TENS[shift],
        _ => format!("{value:.*e}", digits - 1).parse().unwrap_or(value),
    }
}

/// The leading digits of `value`, correctly rounded, and the decimal exponent of the first.
pub fn digits_and_exponent(value: f64, digits: usize) -> (u64, i32) {
    // One exact multiplication decides all but near-ties, several times faster than `format!`.
    if let Some((scaled, shift)) = shifted(value.abs(), digits).filter(|_| digits <= 12) {
        let rounded = (scaled + 0.5).floor();
        if (scaled - rounded).abs() < 0.499 && rounded < TENS[digits] {
            return (rounded as u64, digits as i32 - 1 - shift as i32);
        }
    }
    let text = format!("{:.*e}", digits - 1, value.abs());
    let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
    (mantissa.replace('.', "").parse().unwrap_or(0), exponent.parse().unwrap_or(0))
}

/// Appends `value` to `digits` significant digits, trailing zeros included.
pub fn push_plain(out: &mut String, value: f64, digits: usize) {
    if !value.is_finite() {
        return out.push_str(NO_VALUE);
    }
    if value == 0.0 {
        return out.push('0');
    }
    let digits = digits.clamp(1, 17);
    let (leading, exponent) = digits_and_exponent(value, digits);
    let scientific = !(-4..9).contains(&exponent);
    let whole = if scientific { 1 } else { exponent + 1 };
    if value < 0.0 {
        out.push('-');
    }
    if whole <= 0 {
        out.push_str(&"0.000"[..(2 - whole) as usize]);
    }
    // Filled from the right: the digits, any zeros that stand for lost ones, and the point.
    let mut figures = [b'0'; 18];
    let point = usize::try_from(whole).ok().filter(|whole| (1..digits).contains(whole));
    let (mut place, mut rest) = (digits + usize::from(point.is_some()), leading);
    let length = place.max(whole.max(0) as usize);
    while place > 0 {
        place -= 1;
        if Some(place) == point {
            figures[place] = b'.';
        } else {
            (figures[place], rest) = (b'0' + (rest % 10) as u8, rest / 10);
        }
    }
    out.push_str(str::from_utf8(&figures[..length]).unwrap_or_default());
    if scientific {
        let _ = write!(out, "e{exponent}");
    }
}

pub fn plain(value: f64, digits: usize) -> String {
    let mut out = String::new();
    push_plain(&mut out, value, digits);
    out
}

/// Like [`plain`], without trailing zeros.
pub fn plain_short(value: f64, digits: usize) -> String {
    let text = plain(value, digits);
    let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    if !mantissa.contains('.') {
        return text;
    }
    [mantissa.trim_end_matches('0').trim_end_matches('.'), exponent].concat()
}

/// The shortest text that reads back as exactly `value`.
pub fn exact(value: f64) -> String {
    let moderate = value == 0.0 || (1e-4..1e15).contains(&value.abs());
    if moderate { format!("{value}") } else { format!("{value:e}") }
}

/// Sets a plain number with a true minus sign and a power of ten.
pub fn pretty(plain: &str) -> String {
    let (mantissa, exponent) = plain.split_once('e').unwrap_or((plain, ""));
    let mantissa = mantissa.replace('-', "−");
    if exponent.is_empty() { mantissa } else { format!("{mantissa}×10{}", superscript(exponent)) }
}

pub fn superscript(integer: &str) -> String {
    integer.chars().map(|c| c.to_digit(10).map_or('⁻', |d| SUPERSCRIPTS[d as usize])).collect()
}

/// For reading, to `digits` significant digits.
pub fn significant(value: f64, digits: usize) -> String {
    pretty(&plain(value, digits))
}

/// For reading, always with a power of ten.
pub fn scientific(value: f64, digits: usize) -> String {
    pretty(&format!("{value:.*e}", digits.max(1) - 1))
}

/// For reading, to at most `digits` significant digits.
pub fn short(value: f64, digits: usize) -> String {
    pretty(&plain_short(value, digits))
}

/// For reading, to a number of decimals.
pub fn fixed(value: f64, decimals: usize) -> String {
    if !value.is_finite() || value.abs() >= 1e9 {
        return significant(value, 3);
    }
    pretty(&format!("{value:.decimals$}"))
}

/// A signed percent, without the % sign, to the decimals that its size deserves.
pub fn signed_percent(percent: f64) -> String {
    let text = match percent.abs() {
        size if size < 0.0005 => return "0.000".to_owned(),
        size if size < 0.1 => fixed(percent, 3),
        size if size < 100.0 => fixed(percent, 2),
        size if size < 1e5 => fixed(percent, 0),
        _ => significant(percent, 2),
    };
    if percent > 0.0 { format!("+{text}") } else { text }
}

/// A count with its thousands set apart: 100,000.
pub fn count(number: usize) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", count(number / 1000), number % 1000)
    }
}

/// "1 row", or "1,200 rows".
pub fn rows(number: usize) -> String {
    if number == 1 { "1 row".to_owned() } else { format!("{} rows", count(number)) }
}

/// User text, cut to a length that suits a message.
pub fn excerpt(text: &str) -> String {
    cut_short(text, 40)
}

/// At most so many letters, and an ellipsis if there were more.
pub fn cut_short(text: &str, letters: usize) -> String {
    text.char_indices()
        .nth(letters)
        .map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// "a, b and c".
pub fn listed(items: &[String]) -> String {
    match items {
        [first @ .., last] if !first.is_empty() => format!("{} and {last}", first.join(", ")),
        _ => items.concat(),
    }
}

pub fn capitalised(text: &str) -> String {
    let mut text = text.to_owned();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn significant_digits() {
        assert_eq!(significant(0.257_979_4, 6), "0.257979");
        assert_eq!(significant(3051.7, 3), "3050");
        assert_eq!(significant(9.999_999_7, 6), "10.0000");
        assert_eq!(significant(-1.5e-7, 3), "−1.50×10⁻⁷");
        assert_eq!(significant(0.000_971_180_894, 9), "0.000971180894");
        assert_eq!(short(100.0, 6), "100");
        assert_eq!(significant(f64::NAN, 6), NO_VALUE);
        assert_eq!(count(100_000), "100,000");
    }

    #[test]
    fn the_fast_path_rounds_as_the_standard_library_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let rough = (random.f64() - 0.5) * 10f64.powi(random.i32(-25..12));
            // Short decimals sit on the ties that are hardest to round.
            let value = round_to_digits(rough, random.usize(1..=17));
            let digits = random.usize(1..=17);
            let expected: f64 = format!("{value:.*e}", digits - 1).parse().unwrap();
            assert_eq!(plain(value, digits).parse::<f64>(), Ok(expected), "{value:e} to {digits}");
        }
    }
}
