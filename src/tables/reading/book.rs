//! A file's sheets, and which of them is meant. A text file has one.

use super::remarks::{self, Remark};
use super::selection::Proposal;
use super::sides;
use super::spreadsheet::SheetText;
use super::spreadsheet::Spreadsheet;
use crate::numerals::format::excerpt;
use crate::tables::{Error, Options};

/// Picks the columns of a sheet, for a batch or for a fit.
pub type Propose<'a> = &'a dyn Fn(&Spreadsheet, &Options) -> Proposal;

#[derive(Clone, Debug, PartialEq)]
pub struct Book {
    /// Each with its name. There is at least one.
    pub sheets: Vec<(String, Result<Spreadsheet, Error>)>,
    pub is_workbook: bool,
}

impl Book {
    pub fn of_text(file: &[u8], options: &Options) -> Self {
        let sheet = Spreadsheet::open(file, options).map(sides::with_sides_assigned);
        Self { sheets: vec![(String::new(), sheet)], is_workbook: false }
    }

    pub fn of_workbook(sheets: &[SheetText], options: &Options) -> Self {
        let open = |sheet: &SheetText| {
            (
                sheet.name.clone(),
                Spreadsheet::of_sheet(sheet, options).map(sides::with_sides_assigned),
            )
        };
        Self { sheets: sheets.iter().map(open).collect(), is_workbook: true }
    }

    /// The app opens workbooks in a worker instead.
    pub fn open(file: &[u8], options: &Options) -> Result<Self, Error> {
        #[cfg(feature = "workbook")]
        if super::decode::is_workbook(file) {
            return Ok(Self::of_workbook(
                &crate::tables::workbook::sheets(file, &|_| ())?,
                options,
            ));
        }
        Ok(Self::of_text(file, options))
    }

    /// The index of the sheet that the options name, or else of the first that has states.
    pub fn choose(&self, options: &Options, propose: Propose) -> Result<usize, Error> {
        let indices = 0..self.sheets.len();
        match options.sheet.as_ref().filter(|_| self.is_workbook) {
            Some(name) => indices
                .into_iter()
                .find(|&index| self.sheets[index].0.to_lowercase() == name.to_lowercase())
                .ok_or_else(|| Error::NoSuchSheet(excerpt(name))),
            None if indices.len() == 1 => Ok(0),
            None => {
                let mut best = (Promise::Nothing, 0);
                for (index, (_, opened)) in self.sheets.iter().enumerate() {
                    best = best.min((promise(opened, options, propose), index));
                    if best.0 == Promise::States {
                        break;
                    }
                }
                Ok(best.1)
            }
        }
    }

    /// Names the other sheets that have states, unless it was the user who chose this one.
    pub fn remark_on(&self, chosen: usize, options: &Options, propose: Propose) -> Option<Remark> {
        // No sheet before the chosen one has states.
        let later = self.sheets[chosen + 1..].iter().filter(|_| options.sheet.is_none());
        let others =
            later.filter(|(_, opened)| promise(opened, options, propose) == Promise::States);
        let names: Vec<&str> = others.map(|(name, _)| name.as_str()).collect();
        remarks::other_sheets(&self.sheets[chosen].0, &names)
    }
}

/// What a sheet seems to hold, from the best to the worst.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Promise {
    /// Though it may still have to be asked which columns or units are meant.
    States,
    SomeProperty,
    Columns,
    Nothing,
}

fn promise(opened: &Result<Spreadsheet, Error>, options: &Options, propose: Propose) -> Promise {
    let sheet = match opened {
        Ok(sheet) => sheet,
        // Passing over these would hide why they cannot be read.
        Err(Error::Blocks(_) | Error::TooManyColumns | Error::TooManyRows) => {
            return Promise::SomeProperty;
        }
        Err(_) => return Promise::Nothing,
    };
    let Proposal { selection, doubt, .. } = propose(sheet, options);
    let leading = &selection.inputs[..selection.leading];
    let has_numbers = !leading.is_empty() && leading.iter().all(|column| column.has_numbers(sheet));
    match doubt {
        _ if !has_numbers => Promise::Columns,
        Some(Error::NoHeader | Error::OneColumn { .. } | Error::UncertainColumns(_)) => {
            Promise::SomeProperty
        }
        _ => Promise::States,
    }
}
