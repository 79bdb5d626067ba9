//! Undoes what mail and chat do to a link. A link as the app wrote it passes unchanged.

use super::{Link, keys};
use percent_encoding::percent_decode_str;

/// A link that is forwarded may be escaped again each time.
const MOST_LAYERS: usize = 3;

/// What a sentence may put right after a link.
const PUNCTUATION: [&str; 7] = [".", ",", ";", ":", "!", "*", "'"];
/// The same for those that a browser escapes. The app writes them so too.
const ESCAPED_PUNCTUATION: [&str; 5] = ["%20", "%3E", "%E2%80%9D", "%E2%80%99", "%E3%80%82"];

pub fn mended(hash: &str) -> Link {
    let mut hash = hash.to_owned();
    for _ in 0..MOST_LAYERS {
        hash = match hash.split_once('?') {
            Some((path, query)) => {
                let pairs: Vec<String> = query.split('&').map(unescaped).collect();
                format!("{path}?{}", pairs.join("&"))
            }
            None => decoded(&hash),
        };
    }
    Link::parse(without_punctuation(&hash))
}

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// A key and its value, less one layer of escapes that do not belong there.
fn unescaped(pair: &str) -> String {
    let entity = ["amp;", "amp%3B", "amp%3b", "#38;", "#038;", "%2338;"];
    if let Some(rest) = entity.into_iter().find_map(|entity| pair.strip_prefix(entity)) {
        return rest.to_owned();
    }
    let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
    if decoded(key).contains('=') {
        return decoded(pair);
    }
    // A text may hold `&a=1` itself, but then its `=` is escaped too. JSON does, even under a misspelt key.
    let is_text = keys::takes_any_text(key) || value.starts_with("%7B");
    let starts_pair = |rest: &str| {
        let rest = if is_text { rest.to_owned() } else { decoded(rest) };
        rest.split_once('=')
            .is_some_and(|(key, _)| key.chars().all(|c| c.is_alphanumeric() || c == '-'))
    };
    let mut pieces = pair.split("%26");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |whole, rest| whole + if starts_pair(rest) { "&" } else { "%26" } + rest)
}

fn without_punctuation(mut hash: &str) -> &str {
    let last = hash.rsplit(['&', '?']).find(|pair| !pair.is_empty()).unwrap_or_default();
    let key = last.split_once('=').unwrap_or_default().0;
    let is_prose = keys::takes_prose(key);
    let is_verbatim = is_prose || keys::is_among("cells text result# pin#", key);
    let text = decoded(last);
    let count = |mark: char| text.matches(mark).count();
    let brackets = count(')').saturating_sub(count('('));
    let mut unpaired = vec![(")", brackets), ("]", count(']').saturating_sub(count('[')))];
    let mut marks = Vec::from_iter(PUNCTUATION.into_iter().filter(|_| !is_prose));
    if !is_verbatim {
        unpaired.extend([("%29", brackets), ("%22", count('"') % 2)]);
        marks.extend(ESCAPED_PUNCTUATION);
        // Alone, it asks for an unknown.
        marks.extend((!last.ends_with('=')).then_some("?"));
    }
    loop {
        let closing = unpaired.iter_mut().find(|(mark, left)| *left > 0 && hash.ends_with(mark));
        let mark = match closing {
            Some((mark, left)) => {
                *left -= 1;
                Some(*mark)
            }
            None => marks.iter().copied().find(|mark| hash.ends_with(mark)),
        };
        let Some(mark) = mark else { return hash };
        hash = &hash[..hash.len() - mark.len()];
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::link::Params;

    #[test]
    fn a_link_survives_the_post() {
        let sent = "#/worksheets/turbine?T1=450%20%C2%B0C&eta=90%25&answers=hide";
        for arrived in [
            sent.replace('&', "&amp;"),
            sent.replace('&', "&amp;amp;"),
            sent.replace('&', "&amp%3B"),
            sent.replace('&', "&#38;"),
            sent.replace('&', "%26"),
            sent.replace('=', "%3D"),
            sent.replace('=', "%3d").replace('&', "%26"),
            sent.replace('=', "%3D").replace('&', "%26").replacen("%3D", "=", 1),
            sent.replace('%', "%25").replace('=', "%3D").replace('&', "%26").replace('?', "%3F"),
            format!("{sent}."),
            format!("{sent})."),
            format!("{sent}%3E,"),
            format!("{sent}%22"),
            format!("{sent}%29?"),
        ] {
            assert_eq!(mended(&arrived), Link::parse(sent), "{arrived}");
        }
        let problem = "#/diagrams?problem=A%26B%3Dc.&pin1=T%3D300&units=SI";
        assert_eq!(mended(&problem.replace('&', "%26")), Link::parse(problem));
        assert_eq!(mended("#/worksheets/turbine)."), Link::bare("worksheets/turbine"));
    }

    #[test]
    fn what_belongs_to_a_value_stays() {
        for link in [
            "#/diagrams?result1=(h1-h2)/(h1-h4)",
            "#/diagrams?problem=Find%20h%20(in%20kJ).",
            "#/diagrams?pin1=T%3D500%3Bp%3D10&result1=m%20%3D%20?",
            "#/tables/batch?cells=a%26b%3Dc,%22T%22",
        ] {
            assert_eq!(mended(link), Link::parse(link), "{link}");
        }
    }

    #[test]
    fn the_apps_own_links_pass_unchanged() {
        let mut random = fastrand::Rng::with_seed(36);
        let pieces = [
            "1", ".", ",", "(", ")", "&", "=", "%", "%26", "amp;", "?", "é", "!", "]", "\"", " ",
            ">",
        ];
        for _ in 0..2000 {
            let mut text = || -> String {
                (0..random.usize(..6)).map(|_| pieces[random.usize(..pieces.len())]).collect()
            };
            let params = Params::default().with("problem", &text()).with("text", &text());
            let link = Link { path: "fit/formula".to_owned(), params };
            assert_eq!(mended(&link.href()), link);
        }
    }
}
