//! What the browser keeps for a user, and how formulas and lessons travel in a link or a file.
//! See docs/links.md.

use crate::app::link::lesson::{self, Lesson};
use crate::app::link::user_formula::UserFormula;
use crate::numerals::format;
use crate::units::DecimalMark;
use crate::units::notation::Notation;
use serde::{Deserialize, Serialize};

/// Version 2 gives a lesson its id, and a formula the ids of those that it has replaced.
const LATEST: u32 = 2;
/// Of formulas, and of lessons, in one text.
pub const MOST_ENTRIES: usize = 200;

/// Why a text cannot be taken.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Flaw {
    #[error("It was not saved by Steamlab, or it is damaged.")]
    Foreign,
    #[error("It was saved by a later release of Steamlab.")]
    LaterRelease,
    #[error("The formula “{0}” is damaged.")]
    Formula(String),
    #[error("The lesson “{0}” is damaged. {1}")]
    Lesson(String, lesson::Error),
    #[error("Number {0} of the {1} is damaged.")]
    Entry(usize, &'static str),
    #[error("That would make more than {MOST_ENTRIES} formulas or lessons.")]
    TooMany,
}

/// Each part is optional, so that one shape serves storage, links and files.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Stored {
    version: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    units: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    digits: Option<usize>,
    /// The decimal mark of exports.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    decimal: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub formulas: Vec<UserFormula>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lessons: Vec<Lesson>,
    /// One for each entry that was left out in reading it.
    #[serde(skip)]
    pub flaws: Vec<Flaw>,
}

impl Stored {
    pub fn of_notation(notation: Notation) -> Self {
        Self {
            version: 1,
            units: Some(notation.system.id.to_owned()),
            digits: Some(notation.digits),
            decimal: Some(notation.decimal.write(".".to_owned())),
            ..Self::default()
        }
    }

    /// It has the lowest version that can hold them, so that earlier releases read what they can.
    pub fn of(formulas: Vec<UserFormula>, lessons: Vec<Lesson>) -> Self {
        let is_plain =
            lessons.is_empty() && formulas.iter().all(|formula| formula.earlier.is_empty());
        Self { version: if is_plain { 1 } else { LATEST }, formulas, lessons, ..Self::default() }
    }

    /// For a text of which nothing can be read.
    pub fn of_flaw(flaw: Flaw) -> Self {
        Self { flaws: vec![flaw], ..Self::default() }
    }

    /// Takes the entries that are sound. `None` stands for one that could not even be read.
    pub fn with_entries(
        mut self,
        formulas: Vec<Option<UserFormula>>,
        lessons: Vec<Option<Lesson>>,
    ) -> Result<Self, Flaw> {
        match self.version {
            0 => return Err(Flaw::Foreign),
            version if version > LATEST => return Err(Flaw::LaterRelease),
            _ if formulas.len().max(lessons.len()) > MOST_ENTRIES => return Err(Flaw::TooMany),
            _ => {}
        }
        for (number, formula) in (1..).zip(formulas) {
            match formula {
                Some(formula) if formula.is_sound() => self.formulas.push(formula),
                Some(formula) => self.flaws.push(Flaw::Formula(format::excerpt(&formula.name))),
                None => self.flaws.push(Flaw::Entry(number, "formulas")),
            }
        }
        for (number, lesson) in (1..).zip(lessons) {
            match lesson.map(|lesson| (lesson.check(), lesson)) {
                Some((Ok(()), lesson)) => self.add(lesson),
                Some((Err(error), lesson)) => {
                    self.flaws.push(Flaw::Lesson(format::excerpt(lesson.name()), error));
                }
                None => self.flaws.push(Flaw::Entry(number, "lessons")),
            }
        }
        Ok(self)
    }

    /// A lesson of version 1 gets its id here.
    fn add(&mut self, mut lesson: Lesson) {
        while lesson.id.is_empty()
            || lesson.is_tour()
            || self.lessons.iter().any(|other| other.id == lesson.id)
        {
            lesson = lesson.set_apart();
        }
        self.lessons.push(lesson);
    }

    /// Why the first few entries that were left out could not be read.
    pub fn left_out(&self) -> Option<String> {
        const NAMED: usize = 3;
        let mut sentences: Vec<String> =
            self.flaws.iter().take(NAMED).map(Flaw::to_string).collect();
        let more = self.flaws.len().saturating_sub(NAMED);
        sentences.extend((more > 0).then(|| format!("That goes for {more} more.")));
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }

    /// `usual` is the decimal mark where none was stored.
    pub fn notation(&self, usual: DecimalMark) -> Notation {
        let decimal = match self.decimal.as_deref() {
            Some(",") => DecimalMark::Comma,
            Some(".") => DecimalMark::Point,
            _ => usual,
        };
        Notation { decimal, ..Notation::default() }.with(self.units.as_deref(), self.digits)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_prints;
    use crate::units::Property::LatentHeat;

    // These texts are in users' browsers and links. Never edit them: add the next version's.
    const PREFERENCES_1: &str = r#"{"version":1,"units":"US","digits":9}"#;
    const FORMULAS_1: &str = r#"{"version":1,"formulas":[{"name":"Line","formula":"=a-b*t","property":"hfg","units":["°C","MPa","kJ/kg"],"liquid":false,"range":[493.15,533.15,0.01,1.0],"constants":[2924.0,4.84]}]}"#;

    const LESSONS_1: &str = r#"{"version":1,"lessons":[{"title":"Week 3","views":[{"link":"plots/handy?figure=parity","caption":"<b>Look</b>"}]}]}"#;
    const LESSONS_2: &str = r#"{"version":2,"lessons":[{"id":"0123456789ab","changed":1798700000000.0,"title":"Week 3","views":[{"link":"fit","caption":""}]}]}"#;

    fn sifted(text: &str) -> Option<Stored> {
        let mut stored: Stored = serde_json::from_str(text).ok()?;
        let formulas = stored.formulas.drain(..).map(Some).collect();
        let lessons = stored.lessons.drain(..).map(Some).collect();
        stored.with_entries(formulas, lessons).ok()
    }

    fn read(text: &str) -> Option<Stored> {
        sifted(text).filter(|stored| stored.flaws.is_empty())
    }

    #[test]
    fn version_1_opens_whole() {
        let notation = read(PREFERENCES_1).unwrap().notation(DecimalMark::Comma);
        assert_eq!(notation.decimal, DecimalMark::Comma);
        assert_eq!((notation.system.id, notation.digits), ("US", 9));
        let stored = read(FORMULAS_1).unwrap();
        let model = stored.formulas[0].model().unwrap();
        assert_prints(model.evaluate(LatentHeat, 513.15, 3.3).unwrap(), "1762.4");
        assert_eq!(model.id(), "user-1f39f3be");
        assert_eq!(serde_json::to_string(&stored).unwrap(), FORMULAS_1);
    }

    #[test]
    fn lessons_of_version_1_open_whole() {
        let lessons = read(LESSONS_1).unwrap().lessons;
        assert_eq!(
            (lessons[0].title.as_str(), lessons[0].views[0].caption.as_str()),
            ("Week 3", "<b>Look</b>")
        );
        assert_eq!(lessons[0].views[0].href(), "#/plots/handy?figure=parity");
        let migrated = serde_json::to_string(&Stored::of(Vec::new(), lessons.clone())).unwrap();
        assert!(migrated.starts_with(r#"{"version":2,"#) && !lessons[0].id.is_empty());
        assert_eq!(read(&migrated).unwrap().lessons, lessons);
    }

    #[test]
    fn lessons_of_version_2_open_whole() {
        assert_eq!(serde_json::to_string(&read(LESSONS_2).unwrap()).unwrap(), LESSONS_2);
    }

    #[test]
    fn a_damaged_entry_costs_only_itself_and_twins_get_two_ids() {
        let lesson = |title, link| {
            format!(r#"{{"title":"{title}","views":[{{"link":"{link}","caption":""}}]}}"#)
        };
        let lessons = [lesson("A", "fit"), lesson("B", "nowhere"), lesson("A", "fit")].join(",");
        let stored = sifted(&format!(r#"{{"version":1,"lessons":[{lessons}]}}"#)).unwrap();
        assert!(matches!(&stored.lessons[..], [first, second] if first.id != second.id));
        assert!(stored.left_out().unwrap().contains("“B”"));
    }

    #[test]
    fn a_stored_comma_in_a_logarithm_keeps_its_meaning() {
        let stored = read(&FORMULAS_1.replace("=a-b*t", "=a-b*LOG(t/30,2)")).unwrap();
        // 2924 − 4.84 × log₂ 8
        assert_prints(
            stored.formulas[0].model().unwrap().evaluate(LatentHeat, 513.15, 3.3).unwrap(),
            "2909.48",
        );
    }

    #[test]
    fn damaged_and_later_texts_are_not_half_read() {
        for text in [
            "",
            "{",
            "[]",
            &FORMULAS_1.replace(":1,", ":3,"),
            &FORMULAS_1.replace("a-b*t", "a-"),
            &FORMULAS_1.replace("hfg", "T"),
            &FORMULAS_1.replace(r#""liquid""#, r#""earlier":["a"],"liquid""#),
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
