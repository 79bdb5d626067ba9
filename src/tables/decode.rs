//! Bytes to text, in the encodings that spreadsheets save.

use super::Error;

/// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9F.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text, and whether its encoding had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(String, bool), Error> {
    let mut is_guessed = false;
    let zeros = |parity: usize| {
        bytes.iter().skip(parity).step_by(2).take(200).filter(|&&byte| byte == 0).count()
    };
    let mostly = bytes.len().min(400) / 4;
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => return Err(Error::NotText),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if zeros(1) > mostly => utf16(bytes, u16::from_le_bytes),
        _ if zeros(0) > mostly => utf16(bytes, u16::from_be_bytes),
        _ => {
            // Byte by byte, so that one stray letter does not garble a file that is otherwise UTF-8.
            let mut text = String::with_capacity(bytes.len());
            for chunk in bytes.utf8_chunks() {
                text.push_str(chunk.valid());
                text.extend(chunk.invalid().iter().copied().map(windows_1252));
                is_guessed |= !chunk.invalid().is_empty();
            }
            text
        }
    };
    // DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') { Err(Error::NotText) } else { Ok((text.to_owned(), is_guessed)) }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(byte: u8) -> char {
    let special =
        byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(usize::from(index)));
    special.unwrap_or(char::from(byte))
}
