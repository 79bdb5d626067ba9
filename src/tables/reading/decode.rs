//! Bytes to text, in the encodings that spreadsheets save.

use crate::numerals::format::excerpt;
use crate::tables::{Decoder, Error};

pub const WINDOWS_1252: &str = "windows-1252";

/// Labels with their names. The first four need no decoder.
pub const ENCODINGS: [(&str, &str); 10] = [
    ("utf-8", "UTF-8"),
    ("utf-16le", "UTF-16"),
    ("utf-16be", "UTF-16, big-endian"),
    (WINDOWS_1252, "Windows-1252"),
    ("windows-1251", "Windows-1251"),
    ("gbk", "GBK"),
    ("shift_jis", "Shift-JIS"),
    ("big5", "Big5"),
    ("euc-kr", "EUC-KR"),
    ("windows-1250", "Windows-1250"),
];

/// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9F.
const WESTERN: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub fn name(label: &str) -> &str {
    ENCODINGS.iter().find(|encoding| encoding.0 == label).map_or(label, |encoding| encoding.1)
}

/// The Unicode encoding that a file shows itself to be in, if it is in one.
pub fn unicode_label(bytes: &[u8]) -> Option<&'static str> {
    let zeros = |parity: usize| {
        bytes.iter().skip(parity).step_by(2).take(200).filter(|&&byte| byte == 0).count()
    };
    let mostly = bytes.len().min(400) / 4;
    match bytes {
        [0xFF, 0xFE, ..] => Some("utf-16le"),
        [0xFE, 0xFF, ..] => Some("utf-16be"),
        // Zeros that pad a cell fall on even and odd places alike.
        _ if zeros(1) > mostly.max(2 * zeros(0)) => Some("utf-16le"),
        _ if zeros(0) > mostly.max(2 * zeros(1)) => Some("utf-16be"),
        _ => str::from_utf8(bytes).is_ok().then_some("utf-8"),
    }
}

/// Whether a file starts as workbooks do: as a zip archive, or as a compound file.
pub fn is_workbook(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..])
}

/// Whether a text is that of a program's own format, and not meant to be read in columns.
fn is_foreign(text: &str) -> bool {
    let head: String = text.trim_start().chars().take(2000).collect();
    let is_code = |letter: &char| {
        letter.is_ascii_control() && !letter.is_ascii_whitespace() && *letter != '\0'
    };
    let lower = head.to_ascii_lowercase();
    // Many programs export a web page, or a piece of one, under the name of a workbook.
    let has_table = || ["<table", "<TABLE", "<tr", "<TR"].iter().any(|tag| text.contains(tag));
    ["%pdf", "<?xml", "<html", "<!doctype"].iter().any(|start| lower.starts_with(start))
        || (lower.starts_with('<') || lower.starts_with("mime-version")) && has_table()
        || text.contains('\0') && head.chars().filter(is_code).count() > head.len() / 100
}

pub fn decode(bytes: &[u8], label: &str, decoder: Option<Decoder>) -> Result<String, Error> {
    if is_workbook(bytes) {
        return Err(Error::NotText);
    }
    let text = match label {
        "utf-8" => String::from_utf8_lossy(bytes).into_owned(),
        "utf-16le" => utf16(bytes, u16::from_le_bytes),
        "utf-16be" => utf16(bytes, u16::from_be_bytes),
        WINDOWS_1252 => western(bytes),
        _ => decoder
            .and_then(|decode| decode(label, bytes))
            .ok_or_else(|| Error::UnknownEncoding(excerpt(label)))?,
    };
    // DOS programs end a file with Ctrl-Z, and exports of fixed width pad their cells with NUL.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if is_foreign(text) { Err(Error::NotText) } else { Ok(text.replace('\0', "")) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// What is valid UTF-8 stays, so that one stray letter does not garble the rest of a file.
fn western(bytes: &[u8]) -> String {
    let letter = |&byte: &u8| {
        let special =
            byte.checked_sub(0x80).and_then(|index| WESTERN.chars().nth(usize::from(index)));
        special.unwrap_or(char::from(byte))
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(letter));
    }
    text
}
