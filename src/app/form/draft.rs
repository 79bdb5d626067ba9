//! What a field for a quantity holds while it is being edited.

use super::{range, value_list};
use crate::numerals::{format, number};
use crate::units::dimension::Dimension;
use crate::units::quantity::{join, narrowed, split_typed};
use crate::units::uncertain::Uncertain;
use crate::units::unit::Unit;

/// No one types a number with more digits than this. It was carried over, and is shown rounded.
const MOST_TYPED_DIGITS: usize = 10;
const SHOWN_DIGITS: usize = 6;

/// A quantity being edited: what the field shows, and the unit picked beside it.
#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub shown: String,
    pub unit: Unit,
    /// Whether it holds several numbers, which share the unit.
    is_list: bool,
    /// Two dimensions, if it takes the units of both.
    kinds: Option<[Dimension; 2]>,
    /// All the digits of a number that is shown rounded. They stay until it is edited.
    unrounded: Option<String>,
}

/// A number with all its digits, as its field shows it.
pub fn rounded(number: &str) -> Option<String> {
    let value =
        number.parse().ok().filter(|_| number::significant_digits(number) > MOST_TYPED_DIGITS)?;
    Some(format::plain_short(value, SHOWN_DIGITS))
}

impl Draft {
    /// An empty field that offers a unit.
    pub fn new(unit: Unit, is_list: bool) -> Self {
        Self { shown: String::new(), unit, is_list, kinds: None, unrounded: None }
    }

    /// This field, taking the units of another dimension too.
    pub fn or_in(self, other: Option<Dimension>) -> Self {
        Self { kinds: other.map(|other| [self.unit.dimension, other]), ..self }
    }

    fn unit_of_either_kind(&self, symbol: &str) -> Option<Unit> {
        self.kinds?.into_iter().find_map(|kind| kind.find_unit(symbol))
    }

    /// The number or numbers of a text, and the unit after them.
    fn split<'a>(&self, text: &'a str) -> Option<(String, &'a str)> {
        if range::is_range(text) {
            return range::split_unit(text);
        }
        let (number, unit) =
            if self.is_list { value_list::split_unit(text) } else { split_typed(text) }?;
        Some((number.to_owned(), unit))
    }

    /// The unit that a suffix names. Only its symbol matters here, so any molar mass will do.
    fn unit_named(&self, suffix: &str) -> Option<Unit> {
        (self.unit_of_either_kind(suffix))
            .or_else(|| self.unit.respelled(suffix))
            .or_else(|| self.unit.dimension.unit_across_moles(suffix, 1.0))
    }

    /// The parts of a text with a ±. The picker's unit is that of the first.
    fn uncertain(&self, text: &str) -> Option<Uncertain> {
        Uncertain::split(text, self.unit.dimension).filter(|_| !self.is_list)
    }

    /// This draft of a value, with an uncertainty after it.
    fn followed_by(self, parts: &Uncertain) -> Self {
        if parts.has_own_unit() {
            return Self { shown: parts.around(&self.text()), unrounded: None, ..self };
        }
        let unrounded = self.unrounded.map(|number| parts.around(&number));
        Self { shown: parts.around(&self.shown), unrounded, ..self }
    }

    /// With the text of a link. Its unit goes to the picker, and so stands once.
    pub fn linked(&self, text: &str) -> Self {
        if let Some(parts) = self.uncertain(text) {
            return self.linked(&parts.value).followed_by(&parts);
        }
        let draft = self.typed(text);
        let is_known = |suffix: &str| suffix.is_empty() || self.unit_named(suffix).is_some();
        match self.split(&narrowed(text)).filter(|(_, suffix)| is_known(suffix)) {
            Some((number, _)) => match rounded(&number) {
                Some(shown) => Self { shown, unrounded: Some(number), ..draft },
                None => Self { shown: number, ..draft },
            },
            None => draft,
        }
    }

    /// After typing. A typed unit moves the picker, and stays there for later bare numbers.
    pub fn typed(&self, shown: &str) -> Self {
        let narrow = self.uncertain(shown).map_or(narrowed(shown), |parts| parts.value.into());
        let suffix =
            self.split(&narrow).map(|(_, suffix)| suffix).filter(|suffix| !suffix.is_empty());
        let unit = suffix.and_then(|suffix| self.unit_named(suffix)).unwrap_or(self.unit);
        Self { shown: shown.to_owned(), unit, unrounded: None, ..*self }
    }

    /// After picking a unit, which replaces a typed one. The number stays.
    pub fn picked(&self, symbol: &str) -> Self {
        if let Some(parts) = self.uncertain(&self.text()) {
            return self.linked(&parts.value).picked(symbol).followed_by(&parts);
        }
        let number = self.split(&self.shown).map_or(self.shown.clone(), |(number, _)| number);
        let unit = self.unit.dimension.find_unit(symbol).or(self.unit_of_either_kind(symbol));
        let unit = unit.unwrap_or(self.unit);
        Self { shown: number, unit, ..self.clone() }
    }

    /// The text for the link, which always has its whole unit.
    pub fn text(&self) -> String {
        let whole = self.unrounded.as_ref().unwrap_or(&self.shown);
        if let Some(parts) = self.uncertain(whole) {
            // The page asks whether that unit is meant for both numbers.
            if parts.apart.is_some() {
                return whole.clone();
            }
            let value = Self { shown: parts.value.clone(), unrounded: None, ..*self };
            return parts.around(&value.text());
        }
        let is_partial = |suffix: &str| {
            suffix.is_empty()
                || self.unit.dimension.find_unit(suffix).is_none()
                    && self.unit.respelled(suffix).is_some()
        };
        match self.split(&narrowed(whole)) {
            Some((number, suffix)) if is_partial(suffix) => join(&number, self.unit),
            _ => self.shown.clone(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::units::unit::{FAHRENHEIT, J_PER_MOL_K, MPA};

    fn from_link(text: &str, bare: Unit) -> Draft {
        Draft::new(bare, false).linked(text)
    }

    #[test]
    fn the_unit_of_a_link_stands_once() {
        let draft = from_link("300C", FAHRENHEIT);
        assert_eq!((draft.shown.as_str(), draft.unit.symbol), ("300", "°C"));
        let list = Draft::new(MPA, true).linked("12; 3bar");
        assert_eq!((list.shown.as_str(), list.unit.symbol), ("12; 3", "bar"));
        for (typed, linked) in
            [("12;", "12 bar"), ("1 2", "1 2 bar"), ("1; 2 psi", "1; 2 psi"), ("", "")]
        {
            assert_eq!(list.typed(typed).text(), linked);
        }
    }

    #[test]
    fn a_draft_keeps_what_was_typed() {
        let draft = from_link("1 MPa", MPA);
        assert_eq!((draft.shown.as_str(), draft.typed("2.").text().as_str()), ("1", "2. MPa"));
        assert_eq!(draft.typed("3bar").typed("4").text(), "4 bar");
        assert_eq!(draft.typed("3bar").picked("MPa").text(), "3 MPa");
        assert_eq!(from_link("3 oops", MPA).text(), "3 oops");
        assert_eq!(draft.picked("bar").typed("1+2/3").text(), "1+2/3 bar");
        assert_eq!(from_link("", FAHRENHEIT).typed("40 superheat").text(), "40 °F superheat");
    }

    #[test]
    fn a_range_has_the_picker_s_unit() {
        let draft = from_link("700 °F", FAHRENHEIT).typed("700..900 by 50");
        assert_eq!(draft.text(), "700..900 by 50 °F");
        assert_eq!(draft.typed("400..500 K by 5").picked("°C").text(), "400..500 by 5 °C");
        assert_eq!(from_link("1..2 bar by 0.5", MPA).text(), "1..2 by 0.5 bar");
    }

    #[test]
    fn a_unit_per_mass_stays_in_force_in_a_field_per_mole() {
        let draft = from_link("75.4", J_PER_MOL_K).typed("4.18 J/(g K)");
        assert_eq!(draft.unit.symbol, "J/(g·K)");
        assert_eq!(draft.typed("4.2").text(), "4.2 J/(g·K)");
        assert_eq!(from_link("4.2 J/(g·K)", J_PER_MOL_K).shown, "4.2");
    }

    #[test]
    fn the_picker_has_the_unit_of_a_value_with_an_uncertainty() {
        let draft = from_link("10 bar ± 0.5 %", MPA);
        assert_eq!((draft.shown.as_str(), draft.unit.symbol), ("10 ± 0.5 %", "bar"));
        assert_eq!(draft.typed("12+-1").text(), "12 bar ± 1");
        assert_eq!(draft.typed("120 ± 1 psia").typed("120 ± 2").text(), "120 psia ± 2");
        assert_eq!(draft.picked("kPa").text(), "10 kPa ± 0.5 %");
        let mixed = from_link("1 MPa ± 5 kPa", MPA).picked("bar");
        assert_eq!((mixed.shown.as_str(), mixed.unit.symbol), ("1 bar ± 5 kPa", "bar"));
    }

    #[test]
    fn a_converted_value_keeps_its_digits_until_it_is_edited() {
        let draft = from_link("145.0377377302092 psia", MPA);
        assert_eq!(
            (draft.shown.as_str(), draft.text().as_str()),
            ("145.038", "145.0377377302092 psia")
        );
        assert_eq!(draft.typed("145.03").text(), "145.03 psia");
    }
}
