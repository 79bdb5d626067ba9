//! Which keys each page takes, and how much each can hold.

use super::state_keys::is_state_key;
use super::{Link, Params, answers, lesson, own_problem};
use crate::numerals::format;

/// The user's own formulas.
pub const FORMULAS: &str = "formulas";
/// Cells that were typed or pasted.
pub const CELLS: &str = "cells";
/// The name of a file that is not in the link.
pub const FILE: &str = "file";
/// Tells data that are not in the link from any others.
pub const FILE_MARK: &str = "file-mark";

/// In characters, for any value but the three that hold more.
pub const LONGEST_VALUE: usize = 10_000;
pub const LONGEST_CELLS: usize = 100_000;
const LONGEST_STORED: usize = 2_000_000;
const MOST_KEYS: usize = 500;

// In these lists `#` stands for a number, and `*` for any ending.
const OF_A_VIEW: &str = "figure zoom-* hide-*";
const OF_ANY_PAGE: &str = "units digits formulas projector embed lesson lesson-view atm table-p table-T table-psat table-Tsat with-*";
const OF_A_FILE: &str = "cells file file-mark column-*";
const OF_AN_EXERCISE: &str = "answers student within my-* plot";
const OF_OWN_PROBLEM: &str = "text diagram solution";
/// What a worksheet keeps for later, while it has no field for it.
const KEPT_BY_A_SHEET: &str =
    "solve goal equals solution diagram model sweep from to pick# quality#";
const OF_PAGES: [(&str, &str); 6] = [
    ("calculator", "plot along open outside sat other-plot answers"),
    ("plots", "property data form isobars T p equation by within inside phase from to p-from p-to"),
    (
        "diagrams",
        "diagram lines-* pin# label# result# T0 p0 join problem solve goal equals solution",
    ),
    ("tables", "table from to step pressures model model#"),
    // Each sheet knows its own.
    ("worksheets", "*"),
    (
        "fit",
        "model property data aim round N text name unit unit-t unit-p phase from to p-from p-to fit start-*",
    ),
];

pub fn is_among(list: &str, key: &str) -> bool {
    list.split(' ').any(|name| match name.split_at(name.len() - 1) {
        (start, "*") => key.starts_with(start),
        (start, "#") => key.strip_prefix(start).is_some_and(|rest| rest.parse::<usize>().is_ok()),
        _ => key == name,
    })
}

pub fn is_page(name: &str) -> bool {
    OF_PAGES.iter().any(|page| page.0 == name)
}

/// Whether it only says how results are looked at.
pub fn is_view_key(key: &str) -> bool {
    is_among(OF_A_VIEW, key)
}

pub fn any_page_takes(key: &str) -> bool {
    is_view_key(key) || is_among(OF_ANY_PAGE, key)
}

pub fn own_problem_takes(key: &str) -> bool {
    any_page_takes(key) || is_among(OF_OWN_PROBLEM, key) || is_among(OF_AN_EXERCISE, key)
}

pub fn a_sheet_keeps(key: &str) -> bool {
    is_among(KEPT_BY_A_SHEET, key) || is_among(OF_AN_EXERCISE, key)
}

pub fn page_takes(page: &str, key: &str) -> bool {
    let is_listed = OF_PAGES.iter().any(|&(name, keys)| name == page && is_among(keys, key));
    is_listed
        || any_page_takes(key)
        || matches!(page, "calculator" | "diagrams") && is_state_key(key)
        || matches!(page, "tables" | "fit") && is_among(OF_A_FILE, key)
}

/// Whether its value may end as a sentence does.
pub fn takes_prose(key: &str) -> bool {
    is_among("problem label# name file column-sheet", key)
}

/// Whether its value may itself hold something like `&a=1`.
pub fn takes_any_text(key: &str) -> bool {
    takes_prose(key) || [CELLS, FORMULAS, lesson::KEY, "text"].contains(&key)
}

/// The part of a link that would take time to type again, and what to call that.
pub fn work_in(link: &Link) -> Option<(&'static str, Params)> {
    let listed = |list| link.params.only(&|key| is_among(list, key));
    Some(match link.route() {
        ("diagrams", _) => ("your states on Diagrams", listed("pin# label# result# problem")),
        ("worksheets", own_problem::ID) => ("your own problem", listed(own_problem::TEXT)),
        ("worksheets", _) => {
            let is_work = |key: &str| !any_page_takes(key) && !answers::is_students(key);
            ("your values on the worksheet", link.params.only(&is_work))
        }
        ("fit", "formula") => ("what you had typed in Fit", listed("text start-* cells file-mark")),
        ("fit", _) | ("tables", "batch") => ("your data", listed("cells file-mark")),
        _ => return None,
    })
}

/// Names the keys of a link that are not used, if there are any.
pub fn remark_on_unused(unused: &Params) -> Option<String> {
    const NAMED: usize = 5;
    let name = |(key, _): &(String, String)| format!("“{}”", format::excerpt(key));
    let mut names: Vec<String> = unused.0.iter().take(NAMED).map(name).collect();
    let more = unused.0.len().saturating_sub(NAMED);
    names.extend((more > 0).then(|| format!("{more} more")));
    (!names.is_empty())
        .then(|| format!("This page does not use {} in the link.", format::listed(&names)))
}

/// What a link says that its page will not follow.
pub fn remarks(link: &Link) -> Vec<String> {
    let (page, pairs) = (link.route().0, &link.params.0);
    let unknown = link.params.only(&|key| is_page(page) && !page_takes(page, key));
    let differs = |(key, value): &&(String, String)| link.params.get(key) != Some(value);
    let repeated = pairs.iter().take(MOST_KEYS).find(differs).filter(|pair| !is_state_key(&pair.0));
    let repeated = repeated.map(|(key, _)| {
        format!("The link gives “{}” twice, and the first counts.", format::excerpt(key))
    });
    remark_on_unused(&unknown).into_iter().chain(repeated).collect()
}

fn limit(key: &str) -> usize {
    match key {
        CELLS => LONGEST_CELLS,
        FORMULAS | lesson::KEY => LONGEST_STORED,
        _ => LONGEST_VALUE,
    }
}

fn is_too_long((key, value): &(String, String)) -> bool {
    value.len() > limit(key) && value.chars().count() > limit(key)
}

/// Why a link is refused before any page reads it.
pub fn excess(params: &Params) -> Option<String> {
    if params.0.len() > MOST_KEYS {
        return Some(format!("A link has at most {MOST_KEYS} keys, and this one has more."));
    }
    let (key, _) = params.0.iter().find(|pair| is_too_long(pair))?;
    Some(format!(
        "In this link “{}” is too long. It takes at most {} characters.",
        format::excerpt(key),
        format::count(limit(key)),
    ))
}

pub fn leave_out_excess(params: &mut Params) {
    params.0.truncate(MOST_KEYS);
    params.0.retain(|pair| !is_too_long(pair));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::routes::ROUTES;

    #[test]
    fn each_page_has_its_list() {
        assert_eq!(ROUTES.map(|route| route.path), OF_PAGES.map(|page| page.0));
    }

    #[test]
    fn what_a_page_will_not_follow_is_named() {
        let remarks = |link| remarks(&Link::parse(link)).concat();
        assert_eq!(remarks("calculator?t=300&P=1&plot=v&zoom-values=1&units=US"), "");
        assert_eq!(remarks("diagrams?pin12=T%3D1&lines-s=1"), "");
        assert!(remarks("calculator?temp=300&p=1&pin1=x").contains("“temp” and “pin1”"));
        assert!(remarks("tables?from=1&from=2").contains("“from” twice"));
    }

    #[test]
    fn a_value_past_its_limit_is_refused_by_name() {
        let mut params = Params::default().with("join", &"°".repeat(LONGEST_VALUE)).with("T", "1");
        assert_eq!(excess(&params), None);
        params.set("join", &"1".repeat(LONGEST_VALUE + 1));
        assert!(excess(&params).unwrap().contains("“join”"));
        leave_out_excess(&mut params);
        assert_eq!(params, Params::default().with("T", "1"));
    }
}
