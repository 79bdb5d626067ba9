//! Which formulas stand in which table.

use super::asked::Asked;
use super::results::Results;
use crate::app::link::Params;
use crate::app::text;
use crate::correlations::model::Origin;
use crate::correlations::pressure::formulas_behind;
use crate::correlations::{Catalogue, Error, Model, ModelPhase};
use crate::if97::{IF97, State};
use crate::units::Property::{self, *};
use crate::units::notation::Notation;

/// The columns of the main table. Enthalpy comes first, since most users come for it.
pub const MAIN: [Property; 4] = [Enthalpy, Volume, InternalEnergy, Entropy];
/// The columns of the tables of saturation.
const ENERGIES: [Property; 4] = [LiquidEnthalpy, LatentHeat, VapourEnthalpy, VapourInternalEnergy];
const VOLUMES_AND_ENTROPIES: [Property; 4] =
    [LiquidVolume, VapourVolume, LiquidEntropy, VapourEntropy];
/// If more formulas than this give only one column of a table, they get a list of their own.
const MOST_LONERS: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FormulaRow {
    pub id: String,
    pub name: String,
    pub caveat: &'static str,
    pub is_standard: bool,
    /// The columns that the model has a formula for.
    pub properties: Vec<Property>,
    /// Those of them that have a value here.
    pub valued: Vec<Property>,
    /// Why it should not be used here.
    pub outside: Option<String>,
    /// The id of its misprinted form.
    pub printed: Option<String>,
}

/// A table of formulas. With one column it is set as a compact list.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Comparison {
    pub columns: Vec<Property>,
    /// The row of the printed tables. It stands first, and keeps its place out of range too.
    pub by_hand: Option<FormulaRow>,
    /// Those in range.
    pub rows: Vec<FormulaRow>,
    /// Those out of range, if they are unfolded or open.
    pub outside_rows: Vec<FormulaRow>,
    pub outside_count: usize,
    pub is_unfolded: bool,
    /// The T and p that the formulas were given.
    pub place: (f64, f64),
}

/// What the tables of one state are made from.
pub struct Comparing<'a> {
    pub catalogue: &'a Catalogue,
    pub at: &'a State,
    pub results: &'a Results,
    pub asked: &'a Asked,
    pub notation: Notation,
}

impl Comparing<'_> {
    /// The main table, and the lists of the state's properties.
    pub fn of_state(&self) -> Vec<Comparison> {
        let mut tables = self.table_and_lists(&MAIN);
        // The volume was given, so the list of pressures takes the place of its own.
        let is_replaced = self.results.compares_pressure && !self.is_asked_for(Volume);
        tables.retain(|table| !(is_replaced && table.columns == [Volume]));
        let others = Property::basic()
            .filter(|property| !property.is_saturation() && !MAIN.contains(property));
        tables.extend(others.filter_map(|property| self.further_list(property)));
        tables
    }

    pub fn of_saturation(&self) -> Vec<Comparison> {
        let mut tables = self.table_and_lists(&ENERGIES);
        let lists = |properties: &'static [Property]| {
            properties.iter().filter_map(|&one| self.further_list(one))
        };
        tables.extend(lists(&[SaturationPressure, SaturationTemperature]));
        tables.extend(self.table_and_lists(&VOLUMES_AND_ENTROPIES));
        tables.extend(lists(&[
            LiquidInternalEnergy,
            VaporisationVolume,
            VaporisationInternalEnergy,
            VaporisationEntropy,
            SurfaceTension,
        ]));
        tables
    }

    /// All the formulas for one property, if it has any.
    pub fn list(&self, property: Property) -> Option<Comparison> {
        let models = self.models(&[property]);
        (!models.is_empty()).then(|| self.table(&[property], models))
    }

    /// Each model that applies to any of the columns, with those that it gives.
    fn models(&self, columns: &[Property]) -> Vec<(&Model, Vec<Property>)> {
        let given = |model: &Model| -> Vec<Property> {
            let is_given = |&property: &Property| {
                model.applies_to(formulas_behind(property), self.at)
                    && self.results.has(IF97, property)
                    && (property != Pressure || self.results.compares_pressure)
            };
            columns.iter().copied().filter(is_given).collect()
        };
        let models = self.catalogue.contenders().map(|model| (model, given(model)));
        models.filter(|(_, given)| !given.is_empty()).collect()
    }

    fn table_and_lists(&self, columns: &[Property]) -> Vec<Comparison> {
        let mut models = self.models(columns);
        let mut lists = Vec::new();
        for &column in columns {
            let is_loner = |(_, properties): &(&Model, Vec<Property>)| *properties == [column];
            if models.iter().filter(|model| is_loner(model)).count() > MOST_LONERS {
                let loners = models.extract_if(.., |model| is_loner(model)).collect();
                lists.push(self.table(&[column], loners));
            }
        }
        lists.insert(0, self.table(columns, models));
        lists
    }

    /// The list of a property that is in no table. One that has only a standard, or only repeats
    /// the errors of the volume, waits until its property is asked for.
    fn further_list(&self, property: Property) -> Option<Comparison> {
        let models = self.models(&[property]);
        let is_telling = |model: &Model| {
            model.origin == Origin::Own || model.is_formula() && property != Compressibility
        };
        let is_asked = self.is_asked_for(property);
        let is_shown = models.iter().any(|(model, _)| is_asked || is_telling(model));
        is_shown.then(|| self.table(&[property], models))
    }

    fn is_asked_for(&self, property: Property) -> bool {
        let opened = self.asked.opened.as_ref().map(|opened| opened.1);
        [self.asked.property, opened].contains(&Some(property))
    }

    fn table(&self, columns: &[Property], models: Vec<(&Model, Vec<Property>)>) -> Comparison {
        let (tables, formulas): (Vec<_>, Vec<_>) =
            models.into_iter().partition(|(model, _)| model.is_tables());
        let row = |(model, properties)| self.row(model, properties);
        let rows = formulas.into_iter().map(row);
        let (rows, mut outside_rows): (Vec<FormulaRow>, Vec<FormulaRow>) =
            rows.partition(|row| row.outside.is_none());
        let outside_count = outside_rows.len();
        let is_unfolded = self.asked.outside.is_some_and(|property| columns.contains(&property));
        outside_rows.retain(|row| is_unfolded || row.opened(self.asked).is_some());
        Comparison {
            columns: columns.to_vec(),
            by_hand: tables.into_iter().map(row).next(),
            rows,
            outside_rows,
            outside_count,
            is_unfolded,
            place: (self.at.temperature(), self.at.pressure()),
        }
    }

    fn row(&self, model: &Model, properties: Vec<Property>) -> FormulaRow {
        let mut valued = properties.clone();
        valued.retain(|&property| self.results.has(&model.id, property));
        let outside = match properties[0] {
            _ if model.is_tables() => {
                (valued.is_empty() && model.reader.is_some()).then(|| Error::NoEntries.to_string())
            }
            Pressure if valued.is_empty() => Some("no pressure gives this volume".to_owned()),
            first => model.objection(first, self.at, !valued.is_empty(), self.notation),
        };
        FormulaRow {
            id: model.id.clone(),
            name: model.name.clone(),
            caveat: text::caveat(model),
            is_standard: model.is_standard(),
            properties,
            valued,
            outside,
            printed: self.catalogue.as_printed(model).map(|printed| printed.id.clone()),
        }
    }
}

impl FormulaRow {
    /// The property whose formula is shown under it.
    pub fn opened(&self, asked: &Asked) -> Option<Property> {
        asked.opened_for(&self.id).filter(|property| self.properties.contains(property))
    }
}

impl Comparison {
    /// The rows in order, with `None` for the line that folds those out of range.
    pub fn lines(&self) -> Vec<Option<FormulaRow>> {
        let mut lines: Vec<_> =
            self.rows.iter().chain(&self.outside_rows).cloned().map(Some).collect();
        if self.outside_count > 0 {
            lines.insert(self.rows.len(), None);
        }
        lines
    }

    /// Whether a model's result is on the screen, in a row or in the details under one.
    pub fn shows(&self, model: &str, property: Property, asked: &Asked) -> bool {
        let shows = |row: &FormulaRow| {
            row.id == model
                || row.printed.as_deref() == Some(model) && row.opened(asked) == Some(property)
        };
        self.columns.contains(&property)
            && self.by_hand.iter().chain(&self.rows).chain(&self.outside_rows).any(shows)
    }

    /// The address of a model's plots, with the state marked.
    pub fn plots_href(&self, id: &str, property: Property, notation: Notation) -> String {
        Params::default()
            .with("property", formulas_behind(property).id())
            .with("T", &notation.typed(Temperature, self.place.0, 9))
            .with("p", &notation.absolute().typed(Pressure, self.place.1, 9))
            .href(&format!("plots/{id}"))
    }
}

/// A sentence that names the models for another phase.
pub fn unsuited(catalogue: &Catalogue, state: &State) -> Option<String> {
    let is_unsuited =
        |model: &&Model| model.phase != ModelPhase::Saturation && !model.serves(state);
    let models: Vec<&Model> = catalogue.contenders().filter(is_unsuited).collect();
    let phase = models.first()?.phase;
    let which = if models.iter().all(|model| model.phase == phase) {
        phase.name()
    } else {
        "a single phase"
    };
    let names: Vec<&str> = models.iter().map(|model| model.name()).collect();
    Some(format!(
        "These formulas are not shown, since they are only for {which}: {}.",
        names.join("; ")
    ))
}

/// A sentence that says where the user's own formulas of saturation are, if there are any.
pub fn own_at_saturation(catalogue: &Catalogue) -> Option<String> {
    let is_own =
        |model: &&Model| model.origin == Origin::Own && model.phase == ModelPhase::Saturation;
    let models = catalogue.contenders().filter(is_own);
    let names: Vec<String> = models.map(|model| format!("“{}”", model.name)).collect();
    (!names.is_empty()).then(|| format!("The tab of saturation has your {}.", names.join(", ")))
}
