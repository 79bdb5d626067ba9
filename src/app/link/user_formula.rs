//! A user's own formula: as it is stored, as it travels in a link, and as a model.

use super::fingerprint;
use crate::correlations::closed_form::FormulaUnits;
use crate::correlations::{ClosedForm, Model, ModelPhase, Range, Relation};
use crate::formula::Formula;
use crate::formula::write::Term;
use crate::numerals::format;
use crate::units::{DecimalMark, Property};
use serde::{Deserialize, Serialize};

/// How many of a formula's earlier forms are remembered.
const MOST_EARLIER: usize = 50;

/// Every field is plain text or a number, so that later releases can always read it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UserFormula {
    pub name: String,
    pub formula: String,
    /// A property's id.
    pub property: String,
    /// The symbols of the units of T, p and the result.
    pub units: [String; 3],
    pub liquid: bool,
    /// The lowest and highest T in K, then p in MPa.
    pub range: [f64; 4],
    /// In order of first use.
    pub constants: Vec<f64>,
    /// The ids of the formulas that it has replaced, the latest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub earlier: Vec<String>,
}

/// The properties that a formula can give.
pub fn properties() -> impl Iterator<Item = Property> {
    let inputs = [Property::Temperature, Property::Pressure, Property::Quality];
    Property::basic().filter(move |property| !inputs.contains(property))
}

/// A text that means `formula` both when it is typed and when it is stored. That is `text` itself,
/// unless it has a comma in LOG that the two read differently.
pub fn unambiguous(text: &str, formula: &Formula) -> String {
    let means_it = |read: Result<Formula, _>| read.as_ref() == Ok(formula);
    if means_it(Formula::parse(text)) && means_it(Formula::parse_stored(text)) {
        return text.to_owned();
    }
    formula.for_spreadsheet(&|name| Term::Text(formula.names()[name].clone()), DecimalMark::Point)
}

impl UserFormula {
    /// Made from the content, so that a formula has the same id in every browser and two
    /// different ones never replace each other.
    pub fn id(&self) -> String {
        let numbers =
            self.range.iter().chain(&self.constants).flat_map(|number| number.to_le_bytes());
        let words = [&self.name, &self.formula, &self.property]
            .into_iter()
            .chain(&self.units)
            .flat_map(|word| word.bytes().chain([0]));
        format!("user-{}", fingerprint(words.chain(numbers).chain([u8::from(self.liquid)])))
    }

    /// Its earlier ids are rewritten wherever a link has them, so they must be no other text.
    pub fn is_sound(&self) -> bool {
        let is_id = |id: &String| id.starts_with("user-") && id.len() == self.id().len();
        self.earlier.iter().all(is_id) && self.model().is_some()
    }

    /// As the heir of some that it replaces.
    pub fn after(&self, replaced: &[Self]) -> Self {
        let ids = replaced.iter().flat_map(|old| [old.id()].into_iter().chain(old.earlier.clone()));
        let mut earlier = Vec::new();
        for id in ids.filter(|id| *id != self.id()).take(MOST_EARLIER) {
            if !earlier.contains(&id) {
                earlier.push(id);
            }
        }
        Self { earlier, ..self.clone() }
    }

    /// With a number after its name, if some before it among `all` have that name too.
    pub fn name_among(&self, all: &[Self]) -> String {
        let before = all.iter().take_while(|other| other.id() != self.id());
        let name = format::excerpt(&self.name);
        match before.filter(|other| other.name == self.name).count() {
            0 => name,
            namesakes => format!("{name} ({})", namesakes + 1),
        }
    }

    /// `None` if it makes no sense, as after a link was mangled.
    pub fn model(&self) -> Option<Model> {
        let property = properties().find(|property| property.id() == self.property)?;
        let units =
            FormulaUnits::named(property, self.units.each_ref().map(String::as_str)).ok()?;
        let form = ClosedForm::new(
            property,
            Formula::parse_stored(&self.formula).ok()?,
            &self.constants,
            units,
        );
        if form.constants.len() != self.constants.len() {
            return None;
        }
        let [t0, t1, p0, p1] = self.range;
        let temperatures = Range::default().with_temperature(t0, t1);
        let (phase, range) = match (property.is_saturation(), self.liquid) {
            (true, _) => (ModelPhase::Saturation, temperatures),
            (false, true) => (ModelPhase::Liquid, temperatures.with_pressure(p0, p1)),
            (false, false) => (ModelPhase::Vapour, temperatures.with_pressure(p0, p1)),
        };
        let name = format::excerpt(&self.name);
        Model::own(&self.id(), &name, phase, range, vec![Relation::closed(form)]).ok()
    }
}
