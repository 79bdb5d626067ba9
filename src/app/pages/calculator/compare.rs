//! Every model beside IF97, property by property.

use super::describe::Aligned;
use crate::app::document::table::Cell;
use crate::app::link::Params;
use crate::app::reports::about_model;
use crate::correlations::model::Origin;
use crate::correlations::range::Standing;
use crate::correlations::statistics::percent_error;
use crate::correlations::{Catalogue, Model, ModelPhase};
use crate::if97::{Saturation, State};
use crate::units::Property::{self, Compressibility, Enthalpy, Pressure, Temperature};
use crate::units::notation::Notation;

/// The key of the open row, such as `al-hamdi.h`.
pub const OPEN: &str = "open";
/// The key of the property whose models are shown even out of their range.
pub const OUTSIDE: &str = "outside";
/// The tail of "−0.018 %", the longest that an error usually has.
const ERROR_TAIL: f64 = 5.5;

/// The part of a row that most keystrokes leave as it is.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RowStyle {
    pub name: String,
    /// Outside its range, or without a value.
    pub is_outside: bool,
    pub is_standard: bool,
    pub is_folded: bool,
    pub is_open: bool,
    pub has_misprint: bool,
    /// Why it is outside, or a mark if it states no range.
    pub standing: String,
    pub notation: Notation,
}

impl RowStyle {
    pub fn class(&self) -> &'static str {
        match self {
            Self { is_outside: true, .. } => "model muted",
            Self { is_standard: true, .. } => "model standard",
            _ => "model",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub id: String,
    pub style: RowStyle,
    pub value: Aligned,
    pub percent: Option<f64>,
    pub error: Aligned,
    /// The value and the error of the formula as its source prints it.
    pub printed: [Aligned; 2],
}

impl Row {
    /// Whether it is so far off that its figures should not be lined up with the others.
    fn is_wild(&self) -> bool {
        self.percent.is_some_and(|percent| percent.abs() >= 1000.0)
    }

    /// The share of its track that the error's bar fills: signed, and logarithmic from 0.01 % to 100 %.
    pub fn bar(&self) -> f64 {
        let length = |percent: f64| ((percent.abs().log10() + 2.0) / 4.0).clamp(0.0, 1.0);
        self.percent.map_or(0.0, |percent| length(percent).copysign(percent))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub property: Property,
    /// The state that the models were given.
    pub at: State,
    /// IF97's value.
    pub value: f64,
    pub reference: Aligned,
    pub unit: &'static str,
    /// Those in range come first.
    pub rows: Vec<Row>,
    pub shows_outside: bool,
    /// A closed group is one line.
    pub is_open: bool,
    pub is_plotted: bool,
    /// Whether the plot stands under it, as on a phone.
    pub holds_plot: bool,
}

impl Group {
    pub fn outside_count(&self) -> usize {
        self.rows.iter().filter(|row| row.style.is_outside).count()
    }

    /// The ids of the rows, with `None` for the line above those that are out of range.
    pub fn order(&self) -> Vec<Option<String>> {
        let mut order: Vec<_> = self.rows.iter().map(|row| Some(row.id.clone())).collect();
        if self.outside_count() > 0 {
            order.insert(self.rows.len() - self.outside_count(), None);
        }
        order
    }

    /// A folded row keeps its value in the document. Its error need not follow every keystroke.
    pub fn drop_unseen_errors(&mut self) {
        for row in self.rows.iter_mut().filter(|row| !self.is_open || row.style.is_folded) {
            row.error = Aligned::default();
            row.percent = None;
        }
    }

    /// What a click on its title offers.
    pub fn invitation(&self) -> String {
        match self.rows.len() {
            _ if self.is_plotted => "plotted".to_owned(),
            _ if self.is_open => "plot".to_owned(),
            _ if self.property == Compressibility => "the same errors as in volume".to_owned(),
            count => format!("{count} to compare"),
        }
    }
}

/// The model and the property of the open row.
pub fn opened(params: &Params) -> Option<(&str, Property)> {
    let (id, property) = params.get(OPEN)?.rsplit_once('.')?;
    Some((id, Property::from_id(property)?))
}

/// The address of a model's plots, with the state marked.
pub fn plots_href(id: &str, group: &Group, notation: Notation) -> String {
    Params::default()
        .with("property", group.property.id())
        .with("T", &notation.typed(Temperature, group.at.temperature(), 9))
        .with("p", &notation.absolute().typed(Pressure, group.at.pressure(), 9))
        .href(&format!("plots/{id}"))
}

/// What the rows of one group share.
struct Comparing<'a> {
    catalogue: &'a Catalogue,
    property: Property,
    at: &'a State,
    reference: f64,
    params: &'a Params,
    notation: Notation,
}

impl Comparing<'_> {
    /// The cells of a model's value and its error, and that error.
    fn result(&self, model: &Model, value: Option<f64>) -> ([Aligned; 2], Option<f64>) {
        let percent = value.and_then(|value| percent_error(self.property, value, self.reference));
        let value = value.map_or_else(Cell::missing, |value| {
            Cell::result(&model.id, self.property, value, self.notation)
        });
        let mut error = Cell::percent(percent);
        if percent.is_some() {
            error.text += " %";
        }
        ([value, error].map(|cell| Aligned { cell, tail: 0.0 }), percent)
    }

    fn row(&self, model: &Model) -> Option<Row> {
        let Self { property, at, notation, .. } = *self;
        let evaluated = model.relation(property)?.at_state(at);
        let ([value, error], percent) = self.result(model, evaluated.ok());
        let printed = self.catalogue.as_printed(model);
        let range = model.range_for(property);
        let (is_outside, standing) =
            match (range.standing(at.temperature(), at.pressure()), evaluated) {
                (Standing::Inside, Ok(_)) => (false, String::new()),
                (Standing::Unstated, Ok(_)) => (false, "*".to_owned()),
                (Standing::Inside | Standing::Unstated, Err(error)) => (true, error.to_string()),
                _ => {
                    (true, about_model::standing(range, at.temperature(), at.pressure(), notation))
                }
            };
        let is_open = opened(self.params) == Some((model.id(), property));
        let style = RowStyle {
            name: model.name.clone(),
            is_outside,
            is_standard: model.is_standard(),
            is_folded: is_outside && !is_open && !self.shows_outside(),
            is_open,
            has_misprint: printed.is_some(),
            standing,
            notation,
        };
        let as_printed = |model: &Model| {
            self.result(model, model.evaluate(property, at.temperature(), at.pressure()).ok()).0
        };
        Some(Row {
            id: model.id.clone(),
            style,
            value,
            percent,
            error,
            printed: printed.map(as_printed).unwrap_or_default(),
        })
    }

    fn shows_outside(&self) -> bool {
        self.params.get(OUTSIDE) == Some(self.property.id())
    }

    /// Whether a model keeps its group open. At saturation only our first-hand sources and the
    /// user's formulas do, or the page would be twice as long. Z would only repeat v.
    fn opens_group(&self, model: &Model) -> bool {
        let is_minor = self.property.is_saturation() && model.source.read_in.is_some();
        model.origin == Origin::Own
            || !(model.is_standard() || is_minor || self.property == Compressibility)
    }

    fn group(&self) -> Option<Group> {
        let Self { property, at, notation, .. } = *self;
        let applies = |model: &&Model| property.is_saturation() || model.phase.includes(at);
        let models: Vec<&Model> = self.catalogue.giving(property).filter(applies).collect();
        let (outside, mut rows): (Vec<Row>, Vec<Row>) =
            models.iter().filter_map(|model| self.row(model)).partition(|row| row.style.is_outside);
        let reference = Cell::figures(notation.number(property, self.reference));
        let tails = rows.iter().filter(|row| !row.is_wild()).map(|row| row.value.cell.tail());
        let tail = tails.fold(reference.tail(), f64::max);
        rows.extend(outside);
        for row in rows.iter_mut().filter(|row| !row.is_wild()) {
            row.value.tail = tail;
            row.error.tail = ERROR_TAIL;
        }
        (!rows.is_empty()).then(|| Group {
            property,
            at: *at,
            value: self.reference,
            reference: Aligned { cell: reference, tail },
            unit: notation.unit_of(property).symbol,
            shows_outside: self.shows_outside(),
            is_open: models.iter().any(|model| self.opens_group(model))
                || rows.iter().any(|row| row.style.is_open),
            rows,
            is_plotted: false,
            holds_plot: false,
        })
    }
}

/// Enthalpy comes first, since most users come for it.
fn groups(
    catalogue: &Catalogue,
    at: &State,
    reference: &dyn Fn(Property) -> Option<f64>,
    params: &Params,
    notation: Notation,
) -> Vec<Group> {
    let group = |property| {
        Comparing { catalogue, property, at, reference: reference(property)?, params, notation }
            .group()
    };
    let others = catalogue.properties().into_iter().filter(|&property| property != Enthalpy);
    std::iter::once(Enthalpy).chain(others).filter_map(group).collect()
}

pub fn at_state(
    catalogue: &Catalogue,
    state: &State,
    params: &Params,
    notation: Notation,
) -> Vec<Group> {
    groups(catalogue, state, &|property| state.get(property), params, notation)
}

pub fn at_saturation(
    catalogue: &Catalogue,
    line: &Saturation,
    params: &Params,
    notation: Notation,
) -> Vec<Group> {
    groups(catalogue, &line.vapour, &|property| line.get(property), params, notation)
}

/// The models that are for another phase: a line that says so, and their names.
pub fn unsuited(catalogue: &Catalogue, state: &State) -> Option<(String, String)> {
    let is_unsuited =
        |model: &&Model| model.phase != ModelPhase::Saturation && !model.phase.includes(state);
    let models: Vec<&Model> = catalogue.contenders().filter(is_unsuited).collect();
    let phase = models.first()?.phase;
    let which = if models.iter().all(|model| model.phase == phase) {
        phase.name()
    } else {
        "a single phase"
    };
    let names: Vec<&str> = models.iter().map(|model| model.name()).collect();
    Some((format!("Not shown: formulas that are only for {which}"), names.join("; ")))
}

/// The saturation state that the saturation models are given.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SaturationChoice {
    pub line: Option<Saturation>,
    pub by_pressure: bool,
    /// Whether the other choice exists too, and differs.
    pub can_switch: bool,
    pub sentence: String,
}

pub fn choose_saturation(
    state: &State,
    prefer_pressure: bool,
    notation: Notation,
) -> SaturationChoice {
    let by_t = Saturation::at_temperature(state.temperature()).ok();
    let by_p = Saturation::at_pressure(state.pressure()).ok();
    let by_pressure = by_t.is_none() || prefer_pressure && by_p.is_some();
    let line = if by_pressure { by_p } else { by_t };
    let sentence = line.map_or("Liquid and vapour coexist neither at this temperature nor at this pressure.".to_owned(), |line| {
        let t = notation.phrase(Temperature, line.temperature());
        let p = notation.phrase(Pressure, line.pressure());
        match (by_pressure, by_t) {
            (false, _) => format!("Saturation at this temperature: {t} and {p}."),
            (true, Some(_)) => format!("Saturation at this pressure: {p} and {t}."),
            (true, None) => format!("Saturation at this pressure, since there is none at this temperature: {p} and {t}."),
        }
    });
    SaturationChoice {
        line,
        by_pressure,
        can_switch: by_t.is_some() && by_p.is_some() && state.quality().is_none(),
        sentence,
    }
}
