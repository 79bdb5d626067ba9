//! Helpers for the unit tests.

/// The figure that the Python package `iapws` gives for a key, by `tests/reference/check.py`.
#[track_caller]
pub fn reference(key: &str) -> &'static str {
    let mut rows =
        include_str!("../tests/data/reference.tsv").lines().filter_map(|row| row.split_once('\t'));
    rows.find(|row| row.0 == key).unwrap_or_else(|| panic!("no reference value for “{key}”")).1
}

/// Asserts that `actual` rounds to the printed figure.
#[track_caller]
pub fn assert_prints(actual: f64, printed: &str) {
    let decimals = printed.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    assert_eq!(format!("{actual:.decimals$}"), printed, "unrounded: {actual}");
}

/// A CSV text's cells under a header.
pub fn column(csv: &str, header: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    let index = reader
        .headers()
        .unwrap()
        .iter()
        .position(|name| name == header)
        .unwrap_or_else(|| panic!("no {header}"));
    reader.records().map(|record| record.unwrap()[index].to_owned()).collect()
}
