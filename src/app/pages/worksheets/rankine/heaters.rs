//! The feedwater heaters as rows of the form: `open1`, `open2`, `closed1` and so on.

use super::names::kind_name;
use crate::app::form::{Form, value_list};
use crate::app::link::Params;
use crate::app::pages::worksheets::prelude::{FieldKey, Prose, SheetForm, Stated};
use crate::numerals::format;
use crate::processes::HeaterKind;
use crate::units::Property::Pressure;
use crate::units::quantity::{Quantity, join};
use crate::units::unit::{KELVIN_STEP, MPA, NONE};

const KINDS: [HeaterKind; 2] = [HeaterKind::Open, HeaterKind::Closed];
const MOST_HEATERS: usize = 4;
/// Rows beyond the limit are read up to this number, so that the user can remove them.
const LAST_NUMBER: usize = 9;

fn keys(kind: HeaterKind) -> impl Iterator<Item = String> {
    (1..=LAST_NUMBER).map(move |number| format!("{}{number}", kind_name(kind)))
}

/// A link may list the heaters of a kind, as in `closed=4;1.5`. This gives each its own key.
pub fn with_rows(params: &Params) -> Params {
    let mut link = params.clone();
    for kind in KINDS {
        let Some(list) = params.get(kind_name(kind)) else { continue };
        link.remove(kind_name(kind));
        // Bare numbers stay bare, so that messages about them follow the units menu.
        let text = |item: &Quantity| {
            let unit = if list.contains(char::is_alphabetic) { item.unit } else { NONE };
            join(&format::exact(item.number), unit)
        };
        let texts = match value_list::parse_list(list, MPA) {
            Ok(items) => items.iter().map(text).collect(),
            Err(_) if list.trim().is_empty() => Vec::new(),
            // Its field then says what is wrong.
            Err(_) => vec![list.to_owned()],
        };
        keys(kind).zip(texts).for_each(|(key, text)| link.set(&key, &text));
    }
    link
}

pub struct Heaters {
    /// The kind of each and the field of its pressure, in the order of the form.
    pub rows: Vec<(HeaterKind, FieldKey)>,
    /// The terminal temperature difference, if a heater is closed.
    pub shortfall: Option<FieldKey>,
}

impl Heaters {
    /// `span` is the plant's lowest and highest pressure.
    pub fn ask(form: &mut SheetForm, span: Option<(f64, f64)>) -> Self {
        form.group("Feedwater heaters");
        let mut rows = Vec::new();
        for kind in KINDS {
            for (number, key) in (1..).zip(keys(kind)) {
                if !form.links(&[&key]) {
                    continue;
                }
                let name = format!("{} heater {number}", kind_name(kind));
                let field = form.signed(&key, &format!("Pressure of {name}"), MPA, "");
                form.plain.offer_to_remove(&name, &[&key]);
                let too_many =
                    format!("Give at most {MOST_HEATERS} heaters, open and closed together.");
                form.require(rows.len() < MOST_HEATERS, &field, &too_many);
                rows.push((kind, field));
            }
        }
        let has_closed = rows.iter().any(|row| row.0 == HeaterKind::Closed);
        let shortfall = has_closed
            .then(|| form.signed("ttd", "Feed’s shortfall from boiling (TTD)", KELVIN_STEP, "0 K"));
        let heaters = Self { rows, shortfall };
        if heaters.rows.len() < MOST_HEATERS {
            heaters.offer_another(form, span);
        }
        heaters
    }

    /// A new heater starts in the middle of the widest gap between the plant's pressures.
    fn offer_another(&self, form: &mut SheetForm, span: Option<(f64, f64)>) {
        let inputs = form.inputs();
        let roomiest = span.and_then(|(lowest, highest)| {
            let mut pressures = vec![lowest, highest];
            pressures.extend(self.rows.iter().filter_map(|(_, key)| inputs.get(key)));
            pressures.sort_unstable_by(f64::total_cmp);
            let gap =
                pressures.windows(2).max_by(|a, b| (a[1] / a[0]).total_cmp(&(b[1] / b[0])))?;
            Some((gap[0] * gap[1]).sqrt()).filter(|middle| middle.is_finite())
        });
        let pressure = roomiest.map(|p| inputs.notation.typed(Pressure, p, 2)).unwrap_or_default();
        for kind in KINDS {
            if let Some(key) = keys(kind).find(|key| !form.links(&[key])) {
                let name = format!("{} heater", format::capitalised(kind_name(kind)));
                form.plain.offer_to_add(&name, &[(&key, &pressure)]);
            }
        }
    }

    pub fn state(&self, prose: &mut Prose) {
        for kind in KINDS {
            let bleeds =
                Bleeds(self.rows.iter().filter(|row| row.0 == kind).map(|row| &row.1).collect());
            prose.add(
                &format!(" Steam is bled for {} feedwater heating at {{}}.", kind_name(kind)),
                &[&bleeds],
            );
        }
        let shortfall =
            " The feed leaves each closed heater {} below the boiling point of its bleed.";
        prose.add(shortfall, &[&self.shortfall]);
    }
}

/// The pressures of the heaters of one kind.
struct Bleeds<'a>(Vec<&'a FieldKey>);

impl Stated for Bleeds<'_> {
    fn stated(&self, form: &Form) -> Option<String> {
        let value = |key: &&FieldKey| key.stated(form).unwrap_or("an unknown pressure".to_owned());
        (!self.0.is_empty()).then(|| format::listed(&self.0.iter().map(value).collect::<Vec<_>>()))
    }
}
