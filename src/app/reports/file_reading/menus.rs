//! The menus with which a user points at a file's sheet, header, columns and units.

use crate::app::document::Offer;
use crate::app::form::file_form::{
    HEADER, NONE, PREFIX, PRESSURE, SHEET, SIDEWAYS, SKIP, column_key, missing_unit_key, unit_key,
};
use crate::app::link::{Changes, Params};
use crate::numerals::format::{cut_short, excerpt};
use crate::tables::reading::book::Book;
use crate::tables::reading::column::InputColumn;
use crate::tables::reading::header::Side;
use crate::tables::reading::selection::Proposal;
use crate::tables::reading::shape::Shape;
use crate::tables::reading::spreadsheet::Spreadsheet;
use crate::units::Property::{self, *};
use crate::units::unit::Unit;

const SHOWN_ROWS: usize = 4;
/// So much of a row fits into a menu on a phone.
const ROW_LETTERS: usize = 28;
/// So many columns fit across a laptop's screen.
const SMALL_FILE: usize = 6;

/// A choice whose options may each edit several keys of the link.
#[derive(Clone, Debug, PartialEq)]
pub struct Menu {
    /// That of its element.
    pub id: String,
    pub label: String,
    pub options: Vec<Offer>,
    pub chosen: usize,
}

impl Menu {
    /// While nothing is `chosen`, it starts with an option that says so.
    fn new(id: &str, label: &str, mut options: Vec<Offer>, chosen: Option<usize>) -> Self {
        if chosen.is_none() {
            options.insert(0, Offer::new("Choose…", Vec::new()));
        }
        Self {
            id: format!("menu-{id}"),
            label: label.to_owned(),
            options,
            chosen: chosen.unwrap_or(0),
        }
    }
}

/// One of the file's columns, with its first cells.
#[derive(Clone, Debug, PartialEq)]
pub struct PreviewColumn {
    pub title: String,
    pub role: Menu,
    /// For a column that is read.
    pub unit: Option<Menu>,
    pub cells: Vec<String>,
}

pub fn set(key: &str, value: &str) -> (String, Option<String>) {
    (key.to_owned(), Some(value.to_owned()))
}

pub fn remove(key: &str) -> (String, Option<String>) {
    (key.to_owned(), None)
}

/// The edits that forget the choices for a file, but for those of these keys.
fn forgetting(params: &Params, is_kept: &dyn Fn(&str) -> bool) -> Changes {
    params
        .0
        .iter()
        .filter(|(key, _)| key.starts_with(PREFIX) && !is_kept(key))
        .map(|(key, _)| remove(key))
        .collect()
}

/// The edits that choose a sheet, and forget what was chosen on another.
pub fn choosing_sheet(name: &str, params: &Params) -> Changes {
    [forgetting(params, &|_| false), vec![set(SHEET, name)]].concat()
}

pub fn sheets(book: &Book, chosen: Option<usize>, params: &Params) -> Menu {
    let option = |name: &str| Offer::new(&excerpt(name), choosing_sheet(name, params));
    Menu::new("sheet", "Sheet", book.sheets.iter().map(|sheet| option(&sheet.0)).collect(), chosen)
}

/// The menus for where the header is, and which way the table lies. `name` is that of a workbook's sheet.
pub fn shape(sheet: Option<&Spreadsheet>, name: Option<&String>, params: &Params) -> Vec<Menu> {
    // These choices are about this sheet, and must not make another seem the better one.
    let staying: Changes = name.iter().map(|name| set(SHEET, name)).collect();
    let mut menus = Vec::new();
    if let Some(sheet) = sheet.filter(|sheet| sheet.shape != Shape::Blocks) {
        let sideways = (sheet.shape == Shape::Sideways).then(|| set(SIDEWAYS, "1"));
        let option = |label: &str, value: &str| {
            let changes = [set(HEADER, value), remove(SKIP)]
                .into_iter()
                .chain(sideways.clone())
                .chain(staying.clone());
            Offer::new(label, changes.collect())
        };
        let mut rows = vec![option("There is none", NONE)];
        rows.extend((1..).zip(sheet.top_rows()).map(|(number, row): (usize, _)| {
            option(&cut_short(&row, ROW_LETTERS), &number.to_string())
        }));
        menus.push(Menu::new(
            "header",
            "Header",
            rows,
            Some(sheet.header_row.map_or(0, |index| index + 1)),
        ));
    }
    let turning = |label, value| {
        let is_format =
            |key: &str| ["encoding", "separator", "decimal"].iter().any(|end| key.ends_with(end));
        Offer::new(
            label,
            [forgetting(params, &is_format), staying.clone(), vec![set(SIDEWAYS, value)]].concat(),
        )
    };
    let mut ways = vec![turning("A row", "0"), turning("A column", "1")];
    let chosen = sheet.map(|sheet| match sheet.shape {
        Shape::Upright => 0,
        Shape::Sideways => 1,
        Shape::Blocks => 2,
    });
    ways.extend((chosen == Some(2)).then(|| Offer::new("A row of a block", Vec::new())));
    menus.push(Menu::new("sideways", "Each state is", ways, chosen));
    menus
}

/// The property of saturation for a temperature or a pressure, and the reverse.
fn twin(property: Property) -> Option<Property> {
    match property {
        Temperature => Some(SaturationTemperature),
        Pressure => Some(SaturationPressure),
        SaturationTemperature => Some(Temperature),
        SaturationPressure => Some(Pressure),
        _ => None,
    }
}

/// Whether a page lets the user say that a column is on the saturation line. In a fit, a property of
/// saturation is the one that is fitted.
fn offers_saturation(roles: &[Property]) -> bool {
    roles.contains(&SaturationTemperature) && roles.contains(&SaturationPressure)
}

/// What a column is taken as.
fn role(column: &InputColumn, roles: &[Property]) -> Property {
    twin(column.serves)
        .filter(|_| column.side == Side::Line && offers_saturation(roles))
        .unwrap_or(column.serves)
}

/// The edits that choose these columns, as they are.
pub fn choosing(columns: &[InputColumn], roles: &[Property]) -> Changes {
    let in_file = columns.iter().filter(|column| column.constant.is_none());
    in_file
        .map(|column| set(&column_key(role(column, roles)), &(column.index + 1).to_string()))
        .collect()
}

/// Like [`choosing`], in place of any columns that were chosen before.
pub fn choosing_instead(columns: &[InputColumn], roles: &[Property], params: &Params) -> Changes {
    let forgotten = forgetting(params, &|key| !key.ends_with("-from") && !key.ends_with("-unit"));
    [forgotten, choosing(columns, roles)].concat()
}

/// A sheet, and how it is proposed to be read.
pub struct Shown<'a> {
    pub sheet: &'a Spreadsheet,
    pub roles: &'a [Property],
    pub params: &'a Params,
    pub proposal: &'a Proposal,
    pub likely_units: &'a [(&'a InputColumn, Unit)],
}

impl Shown<'_> {
    fn input(&self, index: usize) -> Option<&InputColumn> {
        self.proposal.selection.inputs.iter().find(|column| column.index == index)
    }

    /// The pairs that the headers suggest, if there are several.
    pub fn likely_pairs(&self, likely: &[Vec<InputColumn>]) -> Option<Menu> {
        let option = |columns: &Vec<InputColumn>| {
            let titles: Vec<&str> = columns.iter().map(|column| column.title.as_str()).collect();
            Offer::new(&titles.join(" and "), choosing_instead(columns, self.roles, self.params))
        };
        let is_in_use = |columns: &Vec<InputColumn>| {
            columns.iter().all(|column| self.input(column.index).is_some())
        };
        let chosen = likely.iter().position(is_in_use);
        (likely.len() > 1).then(|| {
            Menu::new("pairs", "Likely columns", likely.iter().map(option).collect(), chosen)
        })
    }

    /// The columns that are read come first, where a narrow screen shows them. In a small file they
    /// are those of the first proposal, so that no choice moves a column.
    pub fn columns(&self, first_proposal: &Proposal) -> Vec<PreviewColumn> {
        let count = self.sheet.headers.len();
        let proposal = if count > SMALL_FILE { self.proposal } else { first_proposal };
        let is_read =
            |index: &usize| proposal.selection.inputs.iter().any(|column| column.index == *index);
        let (read, others): (Vec<usize>, Vec<usize>) = (0..count).partition(is_read);
        read.into_iter().chain(others).map(|index| self.column(index)).collect()
    }

    fn column(&self, index: usize) -> PreviewColumn {
        let title = match excerpt(&self.sheet.headers[index]) {
            title if title.is_empty() => format!("Column {}", index + 1),
            title => title,
        };
        PreviewColumn {
            role: self.role_menu(index, &title),
            unit: self.input(index).map(|column| self.unit_menu(column, &title)),
            cells: self
                .sheet
                .sample
                .iter()
                .take(SHOWN_ROWS)
                .map(|row| excerpt(&row[index]))
                .collect(),
            title,
        }
    }

    fn role_menu(&self, index: usize, title: &str) -> Menu {
        let input = self.input(index);
        let current = input.map(|column| role(column, self.roles));
        let released: Changes = current.iter().map(|&role| remove(&column_key(role))).collect();
        let unused = input.iter().map(|column| set(&column_key(column.serves), NONE));
        let is_compared =
            self.proposal.selection.evidence.iter().any(|column| column.index == index);
        let label = if is_compared { "Only compared" } else { "Not used" };
        let mut options = vec![Offer::new(label, released.iter().cloned().chain(unused).collect())];
        for &role in self.roles {
            let twin = twin(role).filter(|_| offers_saturation(self.roles));
            let base = twin.filter(|_| role.is_saturation()).unwrap_or(role);
            let mut changes = released.clone();
            changes.extend(twin.map(|twin| remove(&column_key(twin))));
            // A unit stays only with its own column.
            if input.is_none_or(|column| column.serves != base) {
                changes.extend([remove(&unit_key(base)), remove(&missing_unit_key(base))]);
            }
            changes.extend((base == Pressure || base != role).then(|| remove(PRESSURE)));
            changes.push(set(&column_key(role), &(index + 1).to_string()));
            options.push(Offer::new(&role.title(), changes));
        }
        let chosen =
            self.roles.iter().position(|&role| Some(role) == current).map_or(0, |nth| nth + 1);
        Menu::new(&format!("role-{index}"), &format!("What “{title}” holds"), options, Some(chosen))
    }

    fn unit_menu(&self, column: &InputColumn, title: &str) -> Menu {
        let likely =
            self.likely_units.iter().find(|each| each.0.index == column.index).map(|each| each.1);
        let current = column.unit.or(likely);
        let (key, mut units): (_, Vec<Unit>) = match column.has_own_unit {
            true => (unit_key(column.serves), column.property.dimension().menu().collect()),
            false => (missing_unit_key(column.serves), column.possible_units().collect()),
        };
        // The header's own unit may be none of those listed, as 10⁴ Pa is not.
        let heading = self.sheet.headings.get(column.index).and_then(Option::as_ref);
        let own = heading
            .filter(|heading| heading.property == column.property)
            .and_then(|heading| heading.unit);
        for unit in [own, current].into_iter().flatten() {
            units.extend((!units.contains(&unit)).then_some(unit));
        }
        let option = |unit: &Unit| {
            let name = if unit.symbol.is_empty() { "fraction" } else { unit.symbol };
            let chosen = (Some(*unit) != own).then(|| set(&key, name));
            Offer::new(name, [remove(&unit_key(column.serves))].into_iter().chain(chosen).collect())
        };
        let chosen = units.iter().position(|&unit| Some(unit) == current);
        let id = format!("unit-{}", column.index);
        let mut menu = Menu::new(
            &id,
            &format!("Unit of “{title}”"),
            units.iter().map(option).collect(),
            chosen,
        );
        if chosen.is_none() {
            let label =
                if column.lacks_unit(self.sheet) { "Which unit?" } else { "As in each cell" };
            label.clone_into(&mut menu.options[0].label);
        }
        menu
    }
}
