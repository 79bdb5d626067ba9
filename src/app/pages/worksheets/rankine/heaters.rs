//! The feedwater heaters as rows of the form: `open1`, `open2`, `closed1` and so on.

use super::names::kind_name;
use super::sweep;
use crate::app::form::{Form, value_list};
use crate::app::link::Params;
use crate::app::pages::worksheets::sheet::Inputs;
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

/// The kind and the key of each row, in the order of the form.
pub fn rows(is_there: &dyn Fn(&str) -> bool) -> Vec<(HeaterKind, String)> {
    let all = KINDS.into_iter().flat_map(|kind| keys(kind).map(move |key| (kind, key)));
    all.filter(|(_, key)| is_there(key)).collect()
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

pub fn ask(form: &mut Form) {
    let rows = rows(&|key| form.links(&[key]));
    form.group("Feedwater heaters");
    for (count, (kind, key)) in (1..).zip(&rows) {
        let name = format!("{} heater {}", kind_name(*kind), &key[kind_name(*kind).len()..]);
        form.signed(key, &format!("Pressure of {name}"), MPA, "");
        form.offer_to_remove(&name, &[&[key.as_str()], sweep::keys_if_varied(form, key)].concat());
        let too_many = format!("Give at most {MOST_HEATERS} heaters, open and closed together.");
        form.require(count <= MOST_HEATERS, key, &too_many);
    }
    if rows.iter().any(|row| row.0 == HeaterKind::Closed) {
        form.signed("ttd", "Feed’s shortfall from boiling (TTD)", KELVIN_STEP, "0 K");
    }
    let pressure = roomiest_pressure(form, &rows).unwrap_or_default();
    for kind in KINDS.into_iter().filter(|_| rows.len() < MOST_HEATERS) {
        if let Some(key) = keys(kind).find(|key| !form.links(&[key])) {
            let name = format!("{} heater", format::capitalised(kind_name(kind)));
            form.offer_to_add(&name, &[(&key, &pressure)]);
        }
    }
}

/// Where a new heater starts: in the middle of the widest gap between the plant's pressures.
fn roomiest_pressure(form: &Form, rows: &[(HeaterKind, String)]) -> Option<String> {
    let inputs = Inputs::of(form);
    let mut pressures = vec![inputs.get("condenser")?, inputs.state("1")?.pressure()];
    pressures.extend(rows.iter().filter_map(|(_, key)| inputs.get(key)));
    pressures.sort_unstable_by(f64::total_cmp);
    let gap = pressures.windows(2).max_by(|a, b| (a[1] / a[0]).total_cmp(&(b[1] / b[0])))?;
    let middle = Some((gap[0] * gap[1]).sqrt()).filter(|middle| middle.is_finite())?;
    Some(form.notation.typed(Pressure, middle, 2))
}
