//! Weighs the ways of reading a file's columns, by their [names] and their numbers, and says whether
//! one of them clearly wins.

use super::column::{Basis, InputColumn};
use super::names;
use super::numbers::{Judge, Verdict};
use crate::numerics::order;
use crate::tables::Error;
use std::cmp::Reverse;

/// The numbers are asked only about this many readings, those with the best names.
const MOST_JUDGED: usize = 24;
/// How many rival headers a message lists.
const MOST_LISTED: usize = 6;

/// The columns that would fix the states: a pair, or the T or p of a table of saturation.
#[derive(Clone, Debug)]
pub struct Interpretation {
    pub columns: Vec<InputColumn>,
    /// What their headers earn.
    points: usize,
    verdict: Verdict,
}

impl Interpretation {
    fn new(columns: Vec<InputColumn>, points: usize, judge: &Judge) -> Self {
        Self { verdict: judge.verdict(&columns), columns, points }
    }

    /// The least that tells what one of its columns holds.
    pub fn basis(&self) -> Basis {
        self.columns.iter().map(|column| column.basis).min().unwrap_or(Basis::Hint)
    }

    /// Whether its headers are about different things, and nothing overrules them.
    pub fn is_unrelated(&self) -> bool {
        let are_at_odds =
            |a, b| names::name_different_things(a, b) && !names::name_water_and_its_place(a, b);
        matches!(&self.columns[..], [a, b] if are_at_odds(a, b))
            && self.verdict != Verdict::Confirmed
            && self.columns.iter().all(|column| column.basis != Basis::Choice)
    }

    pub fn is_impossible(&self) -> bool {
        self.verdict == Verdict::Impossible
    }

    /// Whether the numbers speak for this reading, and against another. Readings without a common
    /// column may both be right, so one that disagrees with the rest of the file is not ruled out.
    fn has_better_numbers(&self, other: &Self) -> bool {
        let shares_column = self
            .columns
            .iter()
            .any(|ours| other.columns.iter().any(|theirs| ours.index == theirs.index));
        match other.verdict {
            Verdict::Impossible => !self.is_impossible(),
            Verdict::Contradicted => self.verdict >= Verdict::Agreed && shares_column,
            _ => false,
        }
    }

    /// Whether it wins by its names or by its numbers, and loses by neither.
    fn beats(&self, rival: &Self) -> bool {
        let is_contender = rival.basis() >= self.basis() && !rival.is_unrelated();
        (self.points > rival.points || self.has_better_numbers(rival))
            && !(is_contender && rival.has_better_numbers(self))
    }

    fn titles(&self) -> Vec<String> {
        self.columns.iter().map(|column| column.title.clone()).collect()
    }
}

/// Each pair of a first and a second column, the best first.
pub fn pairs(
    firsts: &[InputColumn],
    seconds: &[InputColumn],
    judge: &Judge,
) -> Vec<Interpretation> {
    let all = firsts.iter().flat_map(|a| seconds.iter().map(move |b| (a, b)));
    let with_points =
        |(a, b)| (names::standing(a) + names::standing(b) + names::kinship(a, b), a, b);
    let mut scored: Vec<_> = all.filter(|(a, b)| a.index != b.index).map(with_points).collect();
    order::sort_by_key(&mut scored, |&(points, a, b)| Reverse((points, names::shared_words(a, b))));
    let best = scored.into_iter().take(MOST_JUDGED);
    in_order(
        best.map(|(points, a, b)| Interpretation::new(vec![a.clone(), b.clone()], points, judge))
            .collect(),
    )
}

/// Each column as the key of a table of saturation, the best first.
pub fn keys(columns: &[InputColumn], judge: &Judge) -> Vec<Interpretation> {
    let mut columns: Vec<&InputColumn> = columns.iter().collect();
    order::sort_by_key(&mut columns, |column| Reverse(names::standing(column)));
    let best = columns.into_iter().take(MOST_JUDGED);
    in_order(
        best.map(|column| {
            Interpretation::new(vec![column.clone()], names::standing(column), judge)
        })
        .collect(),
    )
}

fn in_order(mut readings: Vec<Interpretation>) -> Vec<Interpretation> {
    order::sort_by_key(&mut readings, |reading| {
        Reverse((reading.points, reading.verdict.min(Verdict::Agreed)))
    });
    readings
}

/// Why the first of some readings is not a clear winner, if it is not.
pub fn doubt(readings: &[Interpretation]) -> Option<Error> {
    let Some((best, others)) = readings.split_first() else { return Some(Error::NoHeader) };
    if best.basis() == Basis::Hint || best.basis() <= Basis::Unit && best.is_impossible() {
        return Some(Error::UncertainColumns(best.titles()));
    }
    let rivals: Vec<&Interpretation> = others.iter().filter(|rival| !best.beats(rival)).collect();
    for (nth, own) in best.columns.iter().enumerate() {
        if rivals.iter().any(|rival| rival.columns[nth].index != own.index) {
            return Some(several(rivals.iter().map(|rival| &rival.columns[nth]).chain([own])));
        }
    }
    let [a, b] = &best.columns[..] else { return None };
    best.is_unrelated().then(|| Error::UnrelatedColumns(a.title.clone(), b.title.clone()))
}

/// Asks which of some columns for one property is meant.
fn several<'a>(columns: impl Iterator<Item = &'a InputColumn>) -> Error {
    let mut columns: Vec<&InputColumn> = columns.collect();
    order::sort_by_key(&mut columns, |column| column.index);
    columns.dedup_by_key(|column| column.index);
    let headers = columns.iter().take(MOST_LISTED).map(|column| column.title.clone()).collect();
    columns.first().map_or(Error::NoHeader, |first| Error::SeveralColumns {
        property: first.property,
        headers,
    })
}

/// The column whose header goes best with those of its partners, and any doubt about it.
pub fn best_beside(
    columns: &[InputColumn],
    partners: &[InputColumn],
) -> Option<(InputColumn, Option<Error>)> {
    let points = |column: &InputColumn| {
        let kinships = partners.iter().map(|partner| names::kinship(column, partner));
        names::standing(column) + kinships.max().unwrap_or(0)
    };
    let most = columns.iter().map(points).max();
    let tied: Vec<&InputColumn> =
        columns.iter().filter(|column| Some(points(column)) == most).collect();
    let best = *tied.first()?;
    let doubt = match best.basis {
        _ if tied.len() > 1 => Some(several(tied.into_iter())),
        Basis::Hint => Some(Error::UncertainColumns(vec![best.title.clone()])),
        _ => None,
    };
    Some((best.clone(), doubt))
}
