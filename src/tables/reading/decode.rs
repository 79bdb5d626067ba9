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
        _ if zeros(1) > mostly => Some("utf-16le"),
        _ if zeros(0) > mostly => Some("utf-16be"),
        _ => str::from_utf8(bytes).is_ok().then_some("utf-8"),
    }
}

pub fn decode(bytes: &[u8], label: &str, decoder: Option<Decoder>) -> Result<String, Error> {
    if let [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] = bytes {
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
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') { Err(Error::NotText) } else { Ok(text.to_owned()) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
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
