//! The address after `#`: a path, and the values on screen as a person would type them.

pub mod answers;
pub mod keys;
pub mod lesson;
pub mod mending;
pub mod own_problem;
pub mod state_keys;
pub mod state_list;
pub mod unknown;
pub mod user_formula;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// The key that names the figure at which a page opens, or on the projector its slide.
pub const FIGURE: &str = "figure";
/// The key of the formula that is open in the calculator, such as `al-hamdi.h`.
pub const OPEN: &str = "open";

/// Keys to set, or with `None` to remove.
pub type Changes = Vec<(String, Option<String>)>;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Params(pub Vec<(String, String)>);

/// A key that turns something on with `1` and off with `0`, and what holds now.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Switch {
    pub key: String,
    pub is_on: bool,
}

impl Switch {
    const FORMULA: &str = "with-";

    /// Whether the formula of this id takes part in a figure.
    pub fn of_formula(id: &str, params: &Params, default: bool) -> Self {
        let key = format!("{}{id}", Self::FORMULA);
        Self { is_on: params.get(&key).map_or(default, |value| value != "0"), key }
    }

    pub fn is_formula_key(key: &str) -> bool {
        key.starts_with(Self::FORMULA)
    }

    pub fn turn(&self, params: &mut Params, on: bool) {
        params.set(&self.key, if on { "1" } else { "0" });
    }
}

impl Params {
    /// Reads `a=1&b=2`. Nothing is refused here: each page judges its own values.
    pub fn parse(query: &str) -> Self {
        let decode = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let pairs = query.split('&').filter(|pair| !pair.is_empty());
        let pairs = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        Self(pairs.map(|(key, value)| (decode(key), spaced(decode(value), value))).collect())
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|pair| pair.0 == key).map(|pair| pair.1.as_str())
    }

    pub fn set(&mut self, key: &str, value: &str) {
        match self.0.iter_mut().find(|pair| pair.0 == key) {
            Some(pair) => value.clone_into(&mut pair.1),
            None => self.0.push((key.to_owned(), value.to_owned())),
        }
    }

    pub fn with(mut self, key: &str, value: &str) -> Self {
        self.set(key, value);
        self
    }

    pub fn remove(&mut self, key: &str) {
        self.retain(|other| other != key);
    }

    pub fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.0.retain(|pair| keep(&pair.0));
    }

    /// The values whose keys pass a test.
    pub fn only(&self, keep: &dyn Fn(&str) -> bool) -> Self {
        Self(self.0.iter().filter(|pair| keep(&pair.0)).cloned().collect())
    }

    pub fn apply(&mut self, changes: &Changes) {
        for (key, value) in changes {
            match value {
                Some(value) => self.set(key, value),
                None => self.remove(key),
            }
        }
    }

    pub fn query(&self) -> String {
        let encode = |text| utf8_percent_encode(text, ESCAPED);
        let pairs: Vec<_> = self
            .0
            .iter()
            .map(|(key, value)| format!("{}={}", encode(key), encode(value)))
            .collect();
        let query = pairs.join("&");
        // A full stop at its end would be taken for that of a sentence.
        query.strip_suffix('.').map(|rest| format!("{rest}%2E")).unwrap_or(query)
    }

    /// `T=300 °C;p=1 MPa`, for a value inside a link. It reads better than a second layer of escapes.
    pub fn packed(&self) -> String {
        self.0.iter().map(|(key, value)| format!("{key}={value}")).collect::<Vec<_>>().join(";")
    }

    pub fn unpacked(text: &str) -> Self {
        let pairs = text.split(';').filter_map(|pair| pair.split_once('='));
        Self(pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect())
    }

    /// The address of `path` with these values.
    pub fn href(&self, path: &str) -> String {
        if self.0.is_empty() { format!("#/{path}") } else { format!("#/{path}?{}", self.query()) }
    }
}

/// FNV-1a, which unlike the standard library's hash will never change.
pub fn fingerprint(bytes: impl Iterator<Item = u8>) -> String {
    let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    format!("{:08x}", bytes.fold(0x811c_9dc5, step))
}

/// Form encoders write `300 K` as `300+K`. A plus elsewhere, as in `1e+5` or a formula, stays one.
fn spaced(decoded: String, raw: &str) -> String {
    match decoded.split_once('+') {
        Some((number, unit))
            if raw.contains('+') && number.parse::<f64>().is_ok() && is_unit(unit) =>
        {
            format!("{number} {unit}")
        }
        _ => decoded,
    }
}

fn is_unit(text: &str) -> bool {
    crate::units::Property::INPUTS.iter().any(|input| input.dimension().find_unit(text).is_some())
        && text != "1"
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Link {
    /// Without slashes at its ends.
    pub path: String,
    pub params: Params,
}

impl Link {
    pub fn parse(hash: &str) -> Self {
        let hash = hash.trim_start_matches('#');
        let (path, query) = hash.split_once('?').unwrap_or((hash, ""));
        let path = path.trim_matches('/').to_ascii_lowercase();
        Self {
            path: if path.is_empty() { "calculator".to_owned() } else { path },
            params: Params::parse(query),
        }
    }

    /// A path without values.
    pub fn bare(path: &str) -> Self {
        Self { path: path.to_owned(), params: Params::default() }
    }

    pub fn href(&self) -> String {
        self.params.href(&self.path)
    }

    pub fn route(&self) -> (&str, &str) {
        Self::split_path(&self.path)
    }

    /// The page, and the part of it that a path names.
    pub fn split_path(path: &str) -> (&str, &str) {
        path.split_once('/').unwrap_or((path, ""))
    }
}

#[cfg(test)]
pub fn params(query: &str) -> Params {
    Params::parse(query)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_survives_a_link() {
        let params =
            Params::default().with("T", "300 °C").with("a&b", "1+K=#%?<b>\n𝑥").with("c", "1+K");
        assert_eq!(
            Link::parse(&params.href("plots/x")),
            Link { path: "plots/x".to_owned(), params }
        );
    }

    #[test]
    fn mangled_links_still_parse() {
        let link = Link::parse("#/Plots/Al-Janabi/?T=300+K&&p=1e+5Pa&x=%E0%A4%A&lone");
        assert_eq!(link.route(), ("plots", "al-janabi"));
        assert_eq!(
            ["T", "p", "lone"].map(|key| link.params.get(key)),
            [Some("300 K"), Some("1e+5Pa"), Some("")]
        );
        assert_eq!(Link::parse("").route(), ("calculator", ""));
    }
}
