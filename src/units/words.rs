//! Cuts the text of a unit into words, each with the power that its signs give it.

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
    (".", ""), ("degrees", ""), ("degree", ""), ("deg", ""), (" per ", "/"), (" by ", "/"), (" of ", " "),
    ("square", "sq"), ("cubic", "cu"), ("sq ", "sq"), ("cu ", "cu"), ("''", "in"), ("\"", "in"), ("**", "^"),
    ("^(-1)", "-1"), ("^(-2)", "-2"), ("^(-3)", "-3"),
    // The m of `lb_m` and `lb mol` is no metre.
    ("lb m", "lbm"), ("lb-mol", "lbmol"), ("g mol", "gmol"), ("g-mol", "gmol"),
    // Millimetres of mercury, as they are often misspelled, and in Russian.
    ("/hg", "hg"), ("/h2o", "h2o"), ("ст", ""),
];

/// A text in lower case, with one spelling for each sign.
pub fn plain(text: &str) -> String {
    let letter = |letter: char| match letter {
        '℃' => Some('c'),
        '℉' => Some('f'),
        'µ' | 'μ' => Some('u'),
        '″' | '”' => Some('"'),
        '·' | '⋅' | '∙' | '×' => Some('*'),
        '⁻' | '−' | '–' => Some('-'),
        '¹' => Some('1'),
        '²' | '₂' => Some('2'),
        '³' => Some('3'),
        '⁴' => Some('4'),
        '[' => Some('('),
        ']' => Some(')'),
        '°' | 'º' | '˚' => None,
        letter if letter.is_whitespace() || letter == '_' => Some(' '),
        letter => Some(letter),
    };
    let lower: String = text.to_lowercase().chars().filter_map(letter).collect();
    let respell = |text: String, &(written, meant): &(&str, &str)| {
        if text.contains(written) { text.replace(written, meant) } else { text }
    };
    RESPELLINGS.iter().fold(lower.trim().to_owned(), respell)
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
