//! What the browser keeps for a user, and how formulas and lessons travel in a link or a file.
//! See docs/links.md.

use crate::app::link::lesson::{self, Lesson};
use crate::app::link::user_formula::UserFormula;
use crate::numerals::format;
use crate::units::DecimalMark;
use crate::units::notation::Notation;
use serde::{Deserialize, Serialize};

const VERSION: u32 = 1;

/// Why a text cannot be taken.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Flaw {
    #[error("It was not saved by Steamlab, or it is damaged.")]
    Foreign,
    #[error("It was saved by a later release of Steamlab.")]
    LaterRelease,
    #[error("The formula “{0}” is damaged.")]
    Formula(String),
    #[error(transparent)]
    Lesson(#[from] lesson::Error),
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
}

impl Stored {
    pub fn of_notation(notation: Notation) -> Self {
        Self {
            version: VERSION,
            units: Some(notation.system.id.to_owned()),
            digits: Some(notation.digits),
            decimal: Some(notation.decimal.write(".".to_owned())),
            ..Self::default()
        }
    }

    pub fn of_formulas(formulas: Vec<UserFormula>) -> Self {
        Self { version: VERSION, formulas, ..Self::default() }
    }

    pub fn of_lessons(lessons: Vec<Lesson>) -> Self {
        Self { version: VERSION, lessons, ..Self::default() }
    }

    pub fn check(&self) -> Result<(), Flaw> {
        if self.version != VERSION {
            return Err(if self.version > VERSION { Flaw::LaterRelease } else { Flaw::Foreign });
        }
        if let Some(damaged) = self.formulas.iter().find(|formula| formula.model().is_none()) {
            return Err(Flaw::Formula(format::excerpt(&damaged.name)));
        }
        Ok(self.lessons.iter().try_for_each(Lesson::check)?)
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

    fn read(text: &str) -> Option<Stored> {
        serde_json::from_str::<Stored>(text).ok().filter(|stored| stored.check().is_ok())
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
        let text = r#"{"version":1,"lessons":[{"title":"Week 3","views":[{"link":"plots/handy?figure=parity","caption":"<b>Look</b>"}]}]}"#;
        let stored = read(text).unwrap();
        assert_eq!(stored.lessons[0].views[0].href(), "#/plots/handy?figure=parity");
        assert_eq!(serde_json::to_string(&stored).unwrap(), text);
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
            &FORMULAS_1.replace(":1,", ":2,"),
            &FORMULAS_1.replace("a-b*t", "a-"),
            &FORMULAS_1.replace("hfg", "T"),
        ] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
