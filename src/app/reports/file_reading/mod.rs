//! How a user's file is read: its first rows with a menu over each column, and what has to be asked.

mod menus;
mod questions;
mod rivals;

pub use menus::{Menu, PreviewColumn};
pub use rivals::Guess;

use crate::app::document::{Block, Content, Offer};
use crate::app::form::atmosphere;
use crate::app::form::choice::not_on_offer;
use crate::app::form::file_form::{self, PREFIX, PRESSURE, SHEET, SKIP};
use crate::app::link::Params;
use crate::tables::reading::book::{Book, Propose};
use crate::tables::reading::column::InputColumn;
use crate::tables::reading::layout::Layout;
use crate::tables::reading::numbers::Judge;
use crate::tables::reading::remarks;
use crate::tables::reading::spreadsheet::Spreadsheet;
use crate::tables::{Error, Options};
use crate::units::Property;
use crate::units::notation::Notation;
use questions::{answers, ask_pressure, ask_units};

/// A user's file, or why it cannot be opened.
pub type Opened = Result<Book, String>;

/// What a page wants from a file.
pub struct Purpose<'a> {
    /// What a column can be taken as.
    pub roles: &'a [Property],
    pub propose: Propose<'a>,
    /// The page's own words for a doubt, where it has any.
    pub explain: &'a dyn Fn(&Error) -> Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FileReading {
    /// For a workbook with several sheets.
    pub sheets: Option<Menu>,
    /// What stands in the way. Empty once the file has been read.
    pub question: String,
    /// What was guessed in reading it.
    pub guesses: Vec<Guess>,
    /// The likely pairs of columns, if there are several.
    pub pairs: Option<Menu>,
    pub columns: Vec<PreviewColumn>,
    /// Its form has the field for one pressure of all rows, where that is given or needed.
    pub pressure: Content,
    /// The buttons that answer the question.
    pub answers: Vec<Offer>,
    /// The menus for where the header is, and which way the table lies.
    pub shape: Vec<Menu>,
    /// Its form has the fields for the file's format, and any that the page adds.
    pub format: Content,
    /// What to run, once nothing is missing.
    pub plan: Option<(Spreadsheet, Layout)>,
}

impl FileReading {
    pub fn new(params: &Params, notation: Notation, opened: &Opened, purpose: &Purpose) -> Self {
        let mut this = Self {
            sheets: None,
            question: String::new(),
            guesses: Vec::new(),
            pairs: None,
            shape: Vec::new(),
            pressure: Content::new("", params, notation),
            columns: Vec::new(),
            format: Content::new("", params, notation),
            answers: Vec::new(),
            plan: None,
        };
        match opened {
            Ok(book) => this.read_book(book, purpose),
            Err(message) => this.question.clone_from(message),
        }
        if let Some(value) = file_form::malformed_number(params) {
            this.question = not_on_offer(&value);
        }
        this.format.form.uses_atmosphere |= std::mem::take(&mut this.pressure.form.uses_atmosphere);
        if !(this.question.is_empty()
            && this.pressure.form.is_valid()
            && this.format.form.is_valid())
        {
            this.plan = None;
        }
        this
    }

    /// The line that it is folded under.
    pub fn summary(&self) -> String {
        match &self.plan {
            Some((sheet, layout)) => layout.explain(sheet),
            None => "Say how the file is to be read.".to_owned(),
        }
    }

    /// A page's content for the projector, which hides the place where the guesses and the question stand.
    pub fn projected(reading: Option<&Self>, mut content: Content) -> Content {
        let guesses = reading.iter().flat_map(|reading| &reading.guesses);
        let notes = guesses.map(|guess| Block::Note("A guess".to_owned(), guess.text.clone()));
        let question =
            reading.map(|reading| reading.question.clone()).filter(|text| !text.is_empty());
        let notes = notes.chain(question.map(Block::Refusal));
        content.document.working.splice(0..0, notes);
        content
    }

    /// Whether there is anything to choose. A file that cannot be opened has only its question.
    pub fn has_choices(&self) -> bool {
        !self.shape.is_empty()
    }

    /// Whether it needs an answer, or holds one of the user's.
    pub fn is_unfolded(&self) -> bool {
        let form = &self.format.form;
        let is_own = |key: &str| {
            // These two have their controls outside the fold.
            key.starts_with(PREFIX) && ![SHEET, SKIP].contains(&key)
                || key == atmosphere::KEY
                || form.find(key).is_some()
        };
        form.params.0.iter().any(|(key, _)| is_own(key))
            || self.plan.as_ref().is_none_or(|(_, layout)| layout.is_ambiguous)
    }

    fn read_book(&mut self, book: &Book, purpose: &Purpose) {
        let form = &mut self.pressure.form;
        let params = form.params.clone();
        let mut options = file_form::options(&params, purpose.roles);
        if let Some(pressure) = form.links(&[PRESSURE]).then(|| ask_pressure(form)).flatten() {
            options = options.pressure(pressure);
        }
        let chosen = book.choose(&options, purpose.propose);
        if book.sheets.len() > 1 || chosen.is_err() {
            self.sheets = Some(menus::sheets(book, chosen.as_ref().ok().copied(), &params));
        }
        let index = match chosen {
            Ok(index) => index,
            Err(error) => return self.question = error.to_string(),
        };
        let (name, opened) = &book.sheets[index];
        match opened {
            Ok(sheet) => self.read_sheet(sheet, &options, purpose),
            Err(error) => self.question = explain(error, purpose),
        }
        let about_columns = self
            .plan
            .iter()
            .flat_map(|(sheet, layout)| remarks::about_columns(sheet, &layout.columns, &options));
        let remarks =
            book.remark_on(index, &options, purpose.propose).into_iter().chain(about_columns);
        self.guesses = remarks.map(|remark| Guess::new(remark, purpose.roles, &params)).collect();
        let can_be_helped = !matches!(opened, Err(Error::NotText | Error::Empty | Error::TooLarge));
        if can_be_helped || !file_form::opening_keys(&params).0.is_empty() {
            let sheet = opened.as_ref().ok();
            self.shape = menus::shape(sheet, book.is_workbook.then_some(name), &params);
            let (form, layout) = (&mut self.format.form, self.plan.as_ref().map(|plan| &plan.1));
            let has_doubtful_text = layout.is_some_and(|layout| layout.is_ambiguous);
            if !book.is_workbook || has_doubtful_text || file_form::has_decimal_mark(&params) {
                file_form::ask_decimal_mark(form, layout);
            }
            if !book.is_workbook {
                file_form::ask_text_format(form, sheet);
            }
        }
    }

    fn read_sheet(&mut self, sheet: &Spreadsheet, options: &Options, purpose: &Purpose) {
        let proposal = (purpose.propose)(sheet, options);
        let inputs = &proposal.selection.inputs;
        let lacking: Vec<&InputColumn> =
            inputs.iter().filter(|column| column.lacks_unit(sheet)).collect();
        let mut likely_units = Vec::new();
        if !lacking.is_empty() {
            let leading = &inputs[..proposal.selection.leading];
            let settled = Judge::new(sheet, options).units_that_agree(leading);
            likely_units.extend(
                leading.iter().zip(settled).filter_map(|(column, unit)| Some((column, unit?))),
            );
        }
        let params = &self.format.form.params;
        let shown = menus::Shown {
            sheet,
            roles: purpose.roles,
            params,
            proposal: &proposal,
            likely_units: &likely_units,
        };
        // What was proposed before the user chose a column keeps its place.
        let unchosen = (!options.columns.is_empty())
            .then(|| (purpose.propose)(sheet, &options.without_columns()));
        let first_proposal = unchosen.as_ref().unwrap_or(&proposal);
        self.pairs = shown.likely_pairs(&first_proposal.likely);
        self.columns = shown.columns(first_proposal);

        if proposal.doubt.is_some() || !lacking.is_empty() {
            let about_columns = proposal.doubt.iter().map(|doubt| explain(doubt, purpose));
            let sentences: Vec<String> =
                about_columns.chain(ask_units(&lacking, &likely_units)).collect();
            self.question = sentences.join(" ");
            self.answers =
                answers(&proposal, &likely_units, purpose.roles, &mut self.pressure.form);
            return;
        }
        match Layout::new(sheet, proposal.selection, options) {
            Ok(layout) => {
                self.format.form.uses_atmosphere |= layout.uses_atmosphere;
                self.plan = Some((sheet.clone(), layout));
            }
            Err(error) => self.question = explain(&error, purpose),
        }
    }
}

/// Why a file cannot be read, with any other way that the page offers.
fn explain(error: &Error, purpose: &Purpose) -> String {
    (purpose.explain)(error).unwrap_or_else(|| match error {
        Error::NotText => {
            "This is neither a text file with columns nor an xlsx, xls or ods workbook. It may be a web page or a PDF \
             under another name. In the spreadsheet, save it as one of these, or copy the cells and paste them."
                .to_owned()
        }
        Error::NoHeader => "No header names two properties, as “T (°C), p (bar)” would. Choose what each column holds.".to_owned(),
        _ => error.to_string(),
    })
}

/// Opens a text as a page would.
#[cfg(test)]
pub fn opened(text: &str, params: &Params) -> Opened {
    Ok(Book::of_text(text.as_bytes(), &file_form::options(params, &[])))
}

#[cfg(test)]
mod tests;
