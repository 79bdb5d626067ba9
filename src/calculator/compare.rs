//! Every model beside IF97, property by property.

use crate::accuracy::statistics::percent_error;
use crate::correlations::model::Domain;
use crate::correlations::{Catalogue, Model};
use crate::document::link::Params;
use crate::document::table::{Cell, all_alike};
use crate::if97::{Saturation, State};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::format;
use crate::units::system::Style;

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub id: String,
    pub name: String,
    pub value: Cell,
    pub percent: Option<f64>,
    pub error: Cell,
    /// Outside its range, or without a value.
    pub muted: bool,
    pub standing: String,
    /// The value and error of the formula as its source prints it.
    pub printed: Option<(Cell, Cell)>,
}

impl Row {
    /// Whether it is so far off that its figures should not set the width of a column.
    pub fn is_wild(&self) -> bool {
        self.percent.is_some_and(|percent| percent.abs() >= 1000.0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub property: Property,
    pub reference: Cell,
    pub unit: &'static str,
    pub rows: Vec<Row>,
    /// The longest [tail](Cell::tail) of the values that count.
    pub tail: f64,
}

impl Group {
    /// Whether the two differ in nothing but their figures and their standings.
    pub fn is_like(&self, other: &Self) -> bool {
        let rows = |a: &Row, b: &Row| {
            let printed = |a: &(Cell, Cell), b: &(Cell, Cell)| a.0.is_like(&b.0);
            (&a.id, &a.name) == (&b.id, &b.name)
                && a.value.is_like(&b.value)
                && all_alike(a.printed.as_slice(), b.printed.as_slice(), printed)
        };
        (self.property, self.unit) == (other.property, other.unit)
            && all_alike(&self.rows, &other.rows, rows)
    }
}

fn error_cell(percent: Option<f64>) -> Cell {
    let cell = Cell::percent(percent);
    if percent.is_some() { Cell::figures(cell.text + " %") } else { cell }
}

/// The keys that mark a state on a model's plots.
pub fn marking(state: &State, style: Style) -> Params {
    Params::default()
        .with("T", &style.typed(Temperature, state.t, 9))
        .with("p", &style.typed(Pressure, state.p, 9))
}

/// The share of its track that an error's bar fills: logarithmic, from 0.01 % to 100 %.
pub fn bar_length(percent: f64) -> f64 {
    ((percent.abs().log10() + 2.0) / 4.0).clamp(0.0, 1.0)
}

fn groups(
    catalogue: &Catalogue,
    at: &State,
    applies: &dyn Fn(&Model) -> bool,
    reference: &dyn Fn(Property) -> Option<f64>,
    style: Style,
) -> Vec<Group> {
    let group = |property: Property| {
        let reference = reference(property)?;
        let result = |model: &Model| {
            let value = model.evaluate(property, at.t, at.p);
            let cell = value.map_or_else(
                |_| Cell::missing(),
                |value| Cell::result(&model.id, property, value, style),
            );
            (
                cell,
                value.ok().and_then(|value| percent_error(property, value, reference)),
                value.err(),
            )
        };
        let row = |model: &Model| {
            let (value, percent, error) = result(model);
            let standing = model.range.standing(at.t, at.p);
            Row {
                id: model.id.clone(),
                name: model.name.clone(),
                value,
                percent,
                error: error_cell(percent),
                muted: standing.is_outside() || error.is_some(),
                standing: error.filter(|_| !standing.is_outside()).map_or_else(
                    || model.range.verdict(standing, style),
                    |error| error.to_string(),
                ),
                printed: catalogue
                    .as_printed(model)
                    .map(result)
                    .map(|(cell, percent, _)| (cell, error_cell(percent))),
            }
        };
        let rows: Vec<Row> =
            catalogue.giving(property).filter(|model| applies(model)).map(row).collect();
        let reference = Cell::figures(style.number(property, reference));
        let tails =
            rows.iter().filter(|row| !row.muted && !row.is_wild()).map(|row| row.value.tail());
        let tail = tails.fold(reference.tail(), f64::max);
        (!rows.is_empty()).then_some(Group {
            property,
            reference,
            unit: style.unit_of(property).symbol,
            rows,
            tail,
        })
    };
    catalogue.properties().into_iter().filter_map(group).collect()
}

pub fn at_state(catalogue: &Catalogue, state: &State, style: Style) -> Vec<Group> {
    groups(
        catalogue,
        state,
        &|model| model.domain.includes(state),
        &|property| state.get(property),
        style,
    )
}

pub fn at_saturation(catalogue: &Catalogue, line: &Saturation, style: Style) -> Vec<Group> {
    groups(catalogue, &line.vapour, &|_| true, &|property| line.get(property), style)
}

/// The models that have no meaning for a state: a line that says why, and their names.
pub fn folded(catalogue: &Catalogue, state: &State) -> Option<(String, String)> {
    let models: Vec<&Model> = catalogue
        .contenders()
        .filter(|model| model.domain != Domain::Saturation && !model.domain.includes(state))
        .collect();
    let phase = super::describe::phase_name(state).to_ascii_lowercase();
    let summary = match models.len() {
        0 => return None,
        1 => format!("1 model has no meaning for {phase}"),
        count => format!("{} models have no meaning for {phase}", format::count(count)),
    };
    let names: Vec<_> = models
        .iter()
        .map(|model| format!("{} (for {})", model.name, model.domain.name()))
        .collect();
    Some((summary, names.join(", ")))
}

/// The saturation state that the saturation models are given.
#[derive(Clone, Debug, PartialEq)]
pub struct SaturationChoice {
    pub line: Option<Saturation>,
    /// Whether the other choice exists too, and differs.
    pub can_switch: bool,
    pub sentence: String,
}

pub fn choose_saturation(state: &State, prefer_pressure: bool, style: Style) -> SaturationChoice {
    let (by_t, by_p) =
        (Saturation::at_temperature(state.t).ok(), Saturation::at_pressure(state.p).ok());
    let by_pressure = by_t.is_none() || prefer_pressure && by_p.is_some();
    let line = if by_pressure { by_p } else { by_t };
    let sentence = line.map_or("Liquid and vapour coexist neither at this temperature nor at this pressure.".to_owned(), |line| {
        let (t, p) = (style.phrase(Temperature, line.liquid.t), style.phrase(Pressure, line.liquid.p));
        match (by_pressure, by_t) {
            (false, _) => format!("Saturation at this temperature: {t} and {p}."),
            (true, Some(_)) => format!("Saturation at this pressure: {p} and {t}."),
            (true, None) => format!("Saturation at this pressure, since there is none at this temperature: {p} and {t}."),
        }
    });
    SaturationChoice {
        line,
        can_switch: by_t.is_some() && by_p.is_some() && state.x.is_none(),
        sentence,
    }
}
