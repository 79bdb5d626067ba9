//! Cuts the text of a unit into words, each with the power that its signs give it.

use super::parts;

/// Letters that may spell one simple unit or several, with any exponents.
#[derive(Clone, Debug, PartialEq)]
pub struct Word {
    pub letters: String,
    /// −1 below a slash.
    pub power: i32,
}

/// What is replaced in a text of lower case, in this order.
#[rustfmt::skip]
const RESPELLINGS: &[(&str, &str)] = &[
    ("℃", " c"), ("℉", " f"), ("degrees", " "), ("degree", " "), ("deg", " "), (" per ", "/"), (" by ", "/"), (" of ", " "),
    ("square", "sq"), ("cubic", "cu"), ("sq ", "sq"), ("cu ", "cu"), ("''", "in"), ("\"", "in"), ("**", "^"),
    ("^(-1)", "-1"), ("^(-2)", "-2"), ("^(-3)", "-3"), ("^-", "-"),
    // These hold no plural.
    ("kgs-1", "kg s-1"), ("lbs-1", "lb s-1"),
    // Millimetres of mercury, as they are often misspelled, and in Russian.
    ("/hg", "hg"), ("/h2o", "h2o"), ("ст", ""),
];

/// The names that are also written as two words.
const PARTED_NAMES: [&str; 9] =
    ["lb m", "lb mol", "lb-mol", "g mol", "g-mol", "kg f/", "kg-f/", "lb f/", "lb-f/"];

/// A text in lower case, with one spelling for each sign.
pub fn plain(text: &str) -> String {
    // With a capital, the F of `Btu/lbF` is a degree. The dots of `k.Pa` and `M.Pa` part no units.
    let lower = text
        .replace("lbF", "lb F")
        .replace("BTU/LBF", "Btu/lb F")
        .replace("k.", "k")
        .replace("M.P", "MP")
        .to_lowercase();
    let lower: String = without_dots(&lower).chars().map(plain_sign).collect();
    let respell = |text: String, &(written, meant): &(&str, &str)| {
        if text.contains(written) { text.replace(written, meant) } else { text }
    };
    RESPELLINGS.iter().fold(lower.trim().to_owned(), respell).trim().to_owned()
}

fn plain_sign(letter: char) -> char {
    match letter {
        'µ' | 'μ' => 'u',
        '″' | '”' => '"',
        '·' | '⋅' | '∙' | '×' => '*',
        '⁻' | '−' | '–' => '-',
        '¹' => '1',
        '²' | '₂' => '2',
        '³' => '3',
        '⁴' => '4',
        '[' | '{' | '<' => '(',
        ']' | '}' | '>' => ')',
        // A degree sign starts a word, as in `lb°F`.
        '°' | 'º' | '˚' | '_' => ' ',
        letter if letter.is_whitespace() => ' ',
        letter => letter,
    }
}

/// A dot parts two units, as in `kg.s-1`, unless it stands between the initials of one, as in `p.s.i.`.
fn without_dots(text: &str) -> String {
    let is_sign = |letter: char| !letter.is_alphabetic();
    let spells_unit = |trio: &[&str]| {
        let first = trio[0].rsplit(is_sign).next().unwrap_or_default();
        let name = [first, trio[1], trio[2].split(is_sign).next().unwrap_or_default()].concat();
        let are_initials = first.len() == 1 && trio[1].len() == 1 && !trio[2].starts_with('°');
        are_initials && name.len() <= 3 && !parts::spelled(&name).is_empty()
    };
    let has_initials = Vec::from_iter(text.split('.')).windows(3).any(spells_unit);
    text.replace(". ", " ").replace('.', if has_initials { "" } else { " " })
}

/// The text with `lb m` as `lbm` and the like, if it has such a name. It may mean either.
pub fn with_names_joined(text: &str) -> Option<String> {
    let join = |text: String, name: &&str| {
        // The m of `lb min` belongs to the minute.
        let has_name = text.match_indices(name).any(|(at, _)| {
            *name != "lb m" || !text[at + name.len()..].starts_with(char::is_alphabetic)
        });
        if has_name { text.replace(name, &name.replace([' ', '-'], "")) } else { text }
    };
    let plain = plain(text);
    Some(PARTED_NAMES.iter().fold(plain.clone(), join)).filter(|joined| *joined != plain)
}

/// A text without its spaces and signs: `kJ/(kg·K)` gives `kjkgk`.
pub fn letters(text: &str) -> String {
    let is_kept = |letter: char| !letter.is_ascii() || letter.is_alphanumeric() || letter == '%';
    plain(text).replace(|letter| !is_kept(letter), "")
}

/// Whether a text multiplies, and nowhere divides.
pub fn is_product(text: &str) -> bool {
    let text = plain(text);
    text.contains('*') && !text.contains(['/', '-'])
}

/// Whether a text is like `kJkgK` or `kJ_kg`, with neither signs nor spaces. Two letters are rather a prefix and a
/// unit, as in `ms`.
pub fn is_run_together(text: &str) -> bool {
    text.chars().all(|letter| letter.is_alphanumeric() || letter == '_') && text.chars().count() > 2
}

/// All that follows a slash is divided by, up to the end of its brackets: `kJ/kg K` is `kJ/(kg·K)`.
pub fn split(text: &str) -> Vec<Word> {
    let text = plain(text);
    let mut rest = text.as_str();
    let mut words = Vec::new();
    // What follows a stray closing bracket counts too, or `bar) avg` would be `bar` with a `g` for gauge.
    while !rest.is_empty() {
        words.extend(group(&mut rest));
    }
    words
}

/// Takes words up to a closing bracket, or to the end.
fn group(text: &mut &str) -> Vec<Word> {
    let mut words = Vec::new();
    let mut power = 1;
    while let Some(sign) = text.chars().next() {
        let length = word_length(text);
        let (word, rest) = text.split_at(length.max(sign.len_utf8()));
        *text = rest;
        match sign {
            // The 1 of `1/K`.
            _ if word == "1" && rest.trim_start().starts_with('/') => {}
            _ if length > 0 => words.push(Word { letters: word.to_owned(), power }),
            '/' => power = -1,
            '(' => {
                let inner = group(text);
                let (exponent, rest) = exponent(text);
                *text = rest;
                // Brackets within brackets could raise a power beyond any integer.
                let raised = |word: Word| Word {
                    power: (word.power * power * exponent).clamp(-99, 99),
                    ..word
                };
                words.extend(inner.into_iter().map(raised));
            }
            ')' => break,
            _ => {}
        }
    }
    words
}

/// The bytes up to the first sign. A hyphen is a sign unless it starts an exponent.
fn word_length(text: &str) -> usize {
    let is_sign = |&(at, letter): &(usize, char)| match letter {
        '-' => !text[at + 1..].starts_with(|next: char| next.is_ascii_digit()),
        letter => " /*(),".contains(letter),
    };
    text.char_indices().find(is_sign).map_or(text.len(), |(at, _)| at)
}

/// The exponent at the start of a text, which is 1 if there is none, and what follows it.
fn exponent(text: &str) -> (i32, &str) {
    let bare = text.strip_prefix('^').unwrap_or(text);
    let (sign, digits) = bare.strip_prefix('-').map_or((1, bare), |digits| (-1, digits));
    match digits.chars().next().and_then(|digit| digit.to_digit(5)) {
        // An h1 is an enthalpy, and no hour.
        Some(digit) if digit > 1 || digit == 1 && sign < 0 => (sign * digit as i32, &digits[1..]),
        _ => (1, text),
    }
}

impl Word {
    /// Each way of cutting a name off the word's start: the name, its power, and the other letters.
    pub fn cuts(&self) -> Vec<(&str, i32, &str)> {
        let mut cuts = Vec::new();
        for (prefix, raised) in [("", 1), ("sq", 2), ("cu", 3)] {
            let Some(letters) = self.letters.strip_prefix(prefix) else { continue };
            for (at, last) in letters.char_indices() {
                let (name, rest) = letters.split_at(at + last.len_utf8());
                let (exponent, rest) = exponent(rest);
                cuts.push((name, self.power * raised * exponent, rest));
            }
        }
        cuts
    }
}
