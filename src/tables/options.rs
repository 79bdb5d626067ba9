//! The choices that overrule what a file seems to say.

use super::{Error, Separator};
use crate::units::unit::ATMOSPHERE;
use crate::units::{DecimalMark, Property};

/// Turns bytes into text, given an encoding's label such as `shift_jis`. `None` if it does not know
/// the label. The crate `encoding_rs` can do this.
pub type Decoder = fn(label: &str, bytes: &[u8]) -> Option<String>;

/// How a file is read and written. What is left unsaid is taken from the file.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) columns: Vec<(Property, Option<usize>)>,
    pub(crate) units: Vec<(Property, String)>,
    pub(crate) missing_units: Vec<(Property, String)>,
    pressure: Option<f64>,
    pub(crate) trusts_digits: bool,
    pub(crate) sheet: Option<String>,
    pub(crate) header_row: Option<Option<usize>>,
    pub(crate) is_sideways: Option<bool>,
    pub(crate) separator: Option<Separator>,
    pub(crate) decimal_mark: Option<DecimalMark>,
    pub(crate) encoding: Option<String>,
    pub(crate) decoder: Option<Decoder>,
    atmosphere: Option<f64>,
    pub(crate) output_mark: Option<DecimalMark>,
    pub(crate) added_models: Vec<String>,
}

impl Options {
    /// Takes a property from the column of this index, counted from 0, or with `None` from no column.
    /// A saturation temperature or a vapour pressure makes the file a table of saturation.
    pub fn column(mut self, property: Property, index: Option<usize>) -> Self {
        self.columns.insert(0, (property, index));
        self
    }

    /// Reads a property's column in this unit, whatever its header says.
    pub fn unit(mut self, property: Property, unit: &str) -> Self {
        self.units.insert(0, (property, unit.to_owned()));
        self
    }

    /// Reads a property's column in this unit if its header names none.
    pub fn missing_unit(mut self, property: Property, unit: &str) -> Self {
        self.missing_units.push((property, unit.to_owned()));
        self
    }

    /// Gives every row this pressure, in MPa. One that is not above zero is refused when a file is read.
    pub fn pressure(self, pressure: f64) -> Self {
        Self { pressure: Some(pressure), ..self }
    }

    /// Solves a liquid from its temperature and a property such as its density, even if the digits
    /// are too few to fix its pressure.
    pub fn trust_digits(self) -> Self {
        Self { trusts_digits: true, ..self }
    }

    /// Reads the workbook's sheet of this name, and not the first that has states.
    pub fn sheet(self, name: &str) -> Self {
        Self { sheet: Some(name.to_owned()), ..self }
    }

    /// Takes the header from the row of this index, counted from 0 without the empty rows. `None` says
    /// that there is no header.
    pub fn header_row(self, index: Option<usize>) -> Self {
        Self { header_row: Some(index), ..self }
    }

    /// Whether the table lies on its side, with a state in each column. With `false` it is read row by
    /// row as it stands, even if it seems to be in blocks.
    pub fn sideways(self, is_sideways: bool) -> Self {
        Self { is_sideways: Some(is_sideways), ..self }
    }

    /// What separates the cells.
    pub fn separator(self, separator: Separator) -> Self {
        Self { separator: Some(separator), ..self }
    }

    /// The decimal mark of the file's numbers.
    pub fn decimal_mark(self, mark: DecimalMark) -> Self {
        Self { decimal_mark: Some(mark), ..self }
    }

    /// The file's encoding: `utf-8`, `utf-16le`, `utf-16be`, `windows-1252`, or any label that the
    /// [decoder](Self::decoder) knows.
    pub fn encoding(self, label: &str) -> Self {
        Self { encoding: Some(label.to_ascii_lowercase()), ..self }
    }

    /// Adds further encodings. A file that is not Unicode is then tried in the Cyrillic and East
    /// Asian ones too, and read in the one that makes most sense of its header.
    pub fn decoder(self, decoder: Decoder) -> Self {
        Self { decoder: Some(decoder), ..self }
    }

    /// The pressure that gauge and vacuum count from, in MPa. It is 0.101325 unless given. One that
    /// is not above zero is refused when a file is read.
    pub fn atmosphere(self, pressure: f64) -> Self {
        Self { atmosphere: Some(pressure), ..self }
    }

    /// Writes every number with this mark, those of the file's own columns too. With commas,
    /// semicolons separate the cells.
    pub fn output_mark(self, mark: DecimalMark) -> Self {
        Self { output_mark: Some(mark), ..self }
    }

    /// Adds the columns of the catalogue's model with this id to the usual ones.
    pub fn model(mut self, id: &str) -> Self {
        self.added_models.push(id.to_owned());
        self
    }

    pub(crate) fn atmospheric_pressure(&self) -> Result<f64, Error> {
        let pressure = self.atmosphere.unwrap_or(ATMOSPHERE);
        if is_possible(pressure) { Ok(pressure) } else { Err(Error::ImpossibleAtmosphere) }
    }

    pub(crate) fn pressure_of_all_rows(&self) -> Result<Option<f64>, Error> {
        if self.pressure.is_none_or(is_possible) {
            Ok(self.pressure)
        } else {
            Err(Error::ImpossiblePressure)
        }
    }

    pub(crate) fn without_columns(&self) -> Self {
        Self { columns: Vec::new(), ..self.clone() }
    }

    /// Whether the column of this index was chosen for some property.
    pub(crate) fn has_chosen(&self, index: usize) -> bool {
        self.columns.iter().any(|choice| choice.1 == Some(index))
    }

    /// `None` if nothing was said about the property.
    pub(crate) fn column_for(&self, property: Property) -> Option<Option<usize>> {
        self.columns.iter().find(|choice| choice.0 == property).map(|choice| choice.1)
    }
}

fn is_possible(pressure: f64) -> bool {
    pressure > 0.0 && pressure.is_finite()
}
