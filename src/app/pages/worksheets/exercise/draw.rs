//! A student's own problem, which their name draws from the ranges.
//!
//! What a name draws is released. So nothing may change in `identity`, `pick`, the count of tries, or
//! the rule by which a draw is refused.

use super::answer_key::{AnswerKey, Detail};
use super::template::{Pick, Ranged, Template};
use crate::numerals::format;
use std::ops::RangeInclusive;

const ACCENTS: RangeInclusive<char> = '\u{300}'..='\u{36f}';
const MOST_TRIES: u32 = 200;
/// How many draws are tried to tell the instructor how many work.
const SAMPLE: usize = 60;
/// Fewer than this share are few.
const FEW: f64 = 1.0 / 3.0;

/// A name less all that can differ when one student types it twice. It is empty if there is no name.
/// Its letters must be decomposed, with each accent a character of its own.
pub fn identity(name: &str) -> String {
    // Capitals come first, since some letters have two small forms.
    let mut letters = name.to_uppercase().to_lowercase().replace('’', "'");
    letters.retain(|letter| !ACCENTS.contains(&letter));
    // Form encoders write a plus for a space.
    let words = letters.split(|letter: char| letter.is_whitespace() || ",+".contains(letter));
    let mut words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words.sort_unstable();
    words.join(" ")
}

/// FNV-1a, then the finish of SplitMix64, so that names which differ by one digit draw far apart.
fn hash(text: &str) -> u64 {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    let hash = text.bytes().fold(0xcbf2_9ce4_8422_2325, step);
    let hash = (hash ^ (hash >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let hash = (hash ^ (hash >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    hash ^ (hash >> 31)
}

/// Each range has a draw of its own, which neither the others nor their order change.
fn pick(template: &Template, identity: &str, attempt: u32) -> Pick {
    let index = |Ranged { name, range, .. }: &Ranged| {
        (hash(&format!("{identity}\n{name}\n{attempt}")) % range.count as u64) as usize
    };
    template.ranges.iter().map(index).collect()
}

pub struct Drawer<'a> {
    template: &'a Template,
    /// The problem that every student's must be like, or why it is impossible.
    middle: Result<AnswerKey, String>,
}

impl<'a> Drawer<'a> {
    pub async fn new(template: &'a Template) -> Self {
        Self { template, middle: template.solve(&template.middle(), Detail::Answers).await }
    }

    async fn usable(&self, pick: &[usize], detail: Detail) -> Option<AnswerKey> {
        let key = self.template.solve(pick, detail).await.ok()?;
        self.middle.as_ref().ok().is_none_or(|middle| middle.is_like(&key)).then_some(key)
    }

    /// A student's problem with its whole key. If no try works it is the one in the middle, or why that is impossible.
    pub async fn draw(&self, student: &str) -> Result<(Pick, AnswerKey), String> {
        let identity = identity(student);
        let mut refused = Vec::new();
        for attempt in 0..MOST_TRIES {
            let pick = pick(self.template, &identity, attempt);
            if refused.contains(&pick) {
                continue;
            }
            match self.usable(&pick, Detail::Whole).await {
                Some(key) => return Ok((pick, key)),
                None => refused.push(pick),
            }
        }
        let middle = self.template.middle();
        self.template.solve(&middle, Detail::Whole).await.map(|key| (middle, key))
    }

    /// What an instructor must know before setting the problem, if anything.
    pub async fn warning(&self) -> Option<String> {
        if self.template.ranges.is_empty() || !self.template.faults.is_empty() {
            return None;
        }
        let picks: Vec<Pick> = if self.template.count() <= SAMPLE {
            self.template.all().collect()
        } else {
            (0..SAMPLE as u32).map(|attempt| pick(self.template, "", attempt)).collect()
        };
        let enough = (FEW * picks.len() as f64).ceil() as usize;
        let mut working = 0;
        for pick in &picks {
            working += usize::from(self.usable(pick, Detail::Answers).await.is_some());
            if working == enough && self.middle.is_ok() {
                return None;
            }
        }
        let tried = format::count(picks.len());
        let share = match working {
            0 => format!("None of {tried} draws from these ranges works."),
            1 => format!("Only 1 of {tried} draws from these ranges works."),
            _ => format!("Only {working} of {tried} draws from these ranges work."),
        };
        match &self.middle {
            Ok(_) => Some(format!(
                "{share} The others are impossible, or a state changes its phase. For homework, narrow the ranges."
            )),
            Err(why) => Some(format!(
                "{share} The problem in the middle of the ranges is impossible, so change them before you set homework. {why}"
            )),
        }
    }
}
