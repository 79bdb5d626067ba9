//! A column that is read as a property, and the columns that a sheet offers for one.

use super::header::{self, Heading, Side};
use super::split::{is_formula, is_numeric};
use super::spreadsheet::Spreadsheet;
use crate::if97::Saturation;
use crate::if97::dome_edge::Given;
use crate::numerals::format::excerpt;
use crate::numerals::number::{self, Marks};
use crate::tables::{Error, Options};
use crate::units::ParseError;
use crate::units::Property::{self, Pressure};
use crate::units::quantity::{self, Quantity};
use crate::units::unit::{MPA, Reference, Unit};

/// What tells that a column holds its property, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    /// A name or a symbol among words that we do not know.
    Hint,
    /// A header that is nothing but a unit, such as `degC`. It yields to any column that has a name.
    LoneUnit,
    /// Only its unit, as in `TI-101 (°C)`.
    Unit,
    Name,
    /// The user has said so.
    Choice,
}

#[derive(Clone, Debug, PartialEq)]
pub struct InputColumn {
    pub index: usize,
    /// Its header, cut short for a message.
    pub title: String,
    pub property: Property,
    pub side: Side,
    /// `None` where every cell gives its own.
    pub unit: Option<Unit>,
    /// The header's unit without the power of ten before it, if there is one and it counts.
    pub unscaled: Option<Unit>,
    /// What the header's words count it from.
    pub reference: Reference,
    /// The property under which the options name it.
    pub serves: Property,
    /// Whether the header gives a unit.
    pub has_own_unit: bool,
    pub basis: Basis,
    /// The words that tell it from other columns of its property.
    pub qualifiers: Vec<String>,
    /// The value of every row, for a column that the user gives and the file does not have.
    pub constant: Option<f64>,
}

impl InputColumn {
    pub fn of(sheet: &Spreadsheet, index: usize, heading: &Heading) -> Self {
        let Heading { property, side, unit, unscaled, reference, .. } = *heading;
        Self {
            index,
            title: sheet.headers.get(index).map(|title| excerpt(title)).unwrap_or_default(),
            property,
            side,
            unit,
            unscaled,
            reference,
            serves: property,
            has_own_unit: unit.is_some(),
            basis: if heading.is_named { Basis::Name } else { Basis::Unit },
            qualifiers: heading.qualifiers.clone(),
            constant: None,
        }
    }

    /// A column that was chosen for a property, whatever its header says.
    pub fn chosen(sheet: &Spreadsheet, index: usize, property: Property) -> Result<Self, Error> {
        let title = sheet.headers.get(index).ok_or(Error::NoSuchColumn(index))?;
        let read = sheet.headings[index].as_ref().or(sheet.hints[index].as_ref());
        let heading =
            read.filter(|heading| heading.property == property).cloned().unwrap_or_else(|| {
                Heading::plain(property, header::unit_in(title, property.dimension()))
            });
        Ok(Self { side: Side::Own, basis: Basis::Choice, ..Self::of(sheet, index, &heading) })
    }

    /// One pressure for all rows, in MPa. It stands after the file's last column.
    fn of_pressure(sheet: &Spreadsheet, pressure: f64) -> Self {
        let column = Self::of(sheet, sheet.headers.len(), &Heading::plain(Pressure, Some(MPA)));
        Self { title: "the pressure of all rows".to_owned(), constant: Some(pressure), ..column }
    }

    /// With the unit that the options give for a property, where they give one.
    pub fn with_unit_for(mut self, property: Property, options: &Options) -> Result<Self, Error> {
        let dimension = self.property.dimension();
        let named = |list: &[(Property, String)]| {
            list.iter().find(|each| each.0 == property).map(|each| each.1.clone())
        };
        if let Some(text) = named(&options.units) {
            self.unit = Some(
                dimension.find_unit(&text).ok_or_else(|| Error::Unit(dimension.unknown(&text)))?,
            );
            self.unscaled = None;
        }
        let answer = named(&options.missing_units).and_then(|text| dimension.read_unit(&text));
        let answer =
            answer.map(
                |(unit, is_explicit)| {
                    if is_explicit { unit } else { unit.with_reference(self.reference) }
                },
            );
        self.unit = self.unit.or(answer);
        self.serves = property;
        Ok(self)
    }

    /// Whether it is the same measurement in another unit.
    pub fn repeats(&self, other: &Self) -> bool {
        (self.property, &self.qualifiers) == (other.property, &other.qualifiers)
            && self.unit.zip(other.unit).is_some_and(|(a, b)| a != b)
    }

    /// The value in one of its cells. `None` for an empty cell or a dash.
    pub fn read(
        &self,
        cell: &str,
        marks: Marks,
        atmosphere: f64,
    ) -> Option<Result<Given, ParseError>> {
        let property = self.property;
        if let Some(number) = self.constant {
            let digits = f64::DIGITS as usize;
            return Some(Ok(Given { property, quantity: Quantity { number, unit: MPA }, digits }));
        }
        let cell =
            Some(cell.trim_matches('"')).filter(|cell| cell.contains(char::is_alphanumeric))?;
        let bare = self.unit.unwrap_or(property.dimension().usual_unit());
        Some(quantity::parse_cell(cell, bare, marks).map(|mut quantity| {
            if self.unit.is_none() && self.reference != Reference::Absolute {
                let suffix = number::split(cell, Marks::Point).map_or("", |(_, suffix)| suffix);
                if let Some((unit, false)) = property.dimension().read_unit(suffix) {
                    quantity.unit = unit.with_reference(self.reference);
                }
            }
            let digits = number::significant_digits(cell);
            Given { property, quantity: quantity.at_atmosphere(atmosphere), digits }
        }))
    }

    /// Its cells in the sheet's sample.
    pub fn sampled<'a>(&self, sheet: &'a Spreadsheet) -> impl Iterator<Item = &'a str> {
        sheet.sample.iter().map(|row| row.get(self.index).map_or("", String::as_str))
    }

    /// A formula stands for a number, even if it lacks one.
    pub fn has_numbers(&self, sheet: &Spreadsheet) -> bool {
        self.constant.is_some()
            || self.sampled(sheet).any(|cell| is_numeric(cell) || is_formula(cell))
    }

    /// Whether it has bare numbers, and nothing says what they are in.
    pub fn lacks_unit(&self, sheet: &Spreadsheet) -> bool {
        let is_bare =
            |cell: &str| matches!(number::split(cell.trim_matches('"'), Marks::Both), Ok((_, "")));
        self.unit.is_none() && self.sampled(sheet).any(is_bare)
    }

    /// Whether its value can tell liquid from vapour at boiling. In a unit that we guessed it cannot.
    pub fn tells_phase(&self) -> bool {
        let is_known = self.has_own_unit || self.basis == Basis::Choice;
        is_known && self.property.has_two_phases() && Property::INPUTS.contains(&self.property)
    }

    /// The listed units that its header allows.
    pub fn possible_units(&self) -> impl Iterator<Item = Unit> {
        self.property.dimension().menu().filter(|unit| {
            !unit.is_from_boiling()
                && (self.reference == Reference::Absolute || unit.reference == self.reference)
        })
    }

    /// What it should hold in a row of a table of saturation. `None` if it names no phase.
    pub fn value_on(&self, line: &Saturation) -> Option<f64> {
        let [liquid, vapour] = [line.liquid, line.vapour].map(|state| state.get(self.property));
        match self.side {
            Side::Own if self.property.has_two_phases() => None,
            Side::Own | Side::Line | Side::Liquid => liquid,
            Side::Vapour => vapour,
            Side::Evaporation => Some(vapour? - liquid?),
        }
    }
}

/// The columns whose headers name a property of the water.
pub fn named(sheet: &Spreadsheet) -> impl Iterator<Item = InputColumn> {
    sheet.headings.iter().enumerate().filter_map(|(index, heading)| {
        Some(InputColumn::of(sheet, index, heading.as_ref().filter(|heading| !heading.is_aside)?))
    })
}

/// The columns that could hold a property on a side, without a repeat in another unit.
pub fn candidates(sheet: &Spreadsheet, property: Property, side: Side) -> Vec<InputColumn> {
    let mut found: Vec<InputColumn> = Vec::new();
    for (index, (read, hint)) in sheet.headings.iter().zip(&sheet.hints).enumerate() {
        let fits = |heading: &&Heading| {
            (heading.property, heading.side, heading.is_aside) == (property, side, false)
        };
        let Some(heading) = read.as_ref().or(hint.as_ref()).filter(fits) else { continue };
        let mut column = InputColumn::of(sheet, index, heading);
        if read.is_none() {
            let is_lone_unit = !heading.is_named && heading.qualifiers.is_empty();
            // A lone letter may be a symbol.
            let is_sure = is_lone_unit && column.title.len() > 1;
            column.basis = if is_sure { Basis::LoneUnit } else { Basis::Hint };
        }
        if !found.iter().any(|earlier| earlier.basis == column.basis && earlier.repeats(&column)) {
            found.push(column);
        }
    }
    found
}

/// The candidates for an input: what the options say, or else the columns that they leave free.
pub fn offered(
    sheet: &Spreadsheet,
    property: Property,
    side: Side,
    options: &Options,
) -> Result<Vec<InputColumn>, Error> {
    let constant = options.pressure_of_all_rows()?.filter(|_| property == Pressure);
    Ok(match (constant, options.column_for(property)) {
        (Some(pressure), _) if side == Side::Own => vec![InputColumn::of_pressure(sheet, pressure)],
        (None, Some(Some(index))) if side == Side::Own => {
            vec![InputColumn::chosen(sheet, index, property)?]
        }
        (None, None) => {
            let mut columns = candidates(sheet, property, side);
            columns.retain(|column| !options.has_chosen(column.index));
            columns
        }
        _ => Vec::new(),
    })
}

/// These columns without those that are only hinted at.
pub fn without_hints(mut columns: Vec<InputColumn>) -> Vec<InputColumn> {
    columns.retain(|column| column.basis > Basis::Hint);
    columns
}
