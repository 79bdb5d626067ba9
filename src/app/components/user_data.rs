//! The user's spreadsheet. The link holds it or names it, and no other data ever stand in for it.

use super::unpacker::{Unpacked, Unpacker};
use crate::app::browser;
use crate::app::context::{Data, File, Notices, Page, Travel, UnlinkedData};
use crate::app::form::file_form;
use crate::app::link::Params;
use crate::app::link::keys::{CELLS, FILE, FILE_MARK};
use crate::app::reports::file_reading::{FileReading, Opened};
use crate::numerals::format::excerpt;
use crate::tables::Error;
use crate::tables::reading::book::Book;
use crate::tables::reading::decode::decode;
use crate::tables::reading::spreadsheet::Origin;
use leptos::prelude::*;
use std::sync::Arc;

/// Cells up to this length travel in the link.
const LINKED: usize = 2000;

fn is_data_key(key: &str) -> bool {
    [CELLS, FILE, FILE_MARK].contains(&key)
}

fn is_choice(key: &str) -> bool {
    key.starts_with(file_form::PREFIX)
}

/// The page owns it, so that an opened workbook outlasts the components.
#[derive(Clone, Copy)]
pub struct UserData {
    page: Page,
    /// The page's name, under which its data are kept.
    name: &'static str,
    kept: UnlinkedData,
    notices: Notices,
    /// Or what to say of data that the link names, and that are not here.
    data: Memo<Result<Data, String>>,
    /// What stands in the box. A file takes its place without clearing it.
    pub cells: Memo<String>,
    pub file: Memo<Option<File>>,
    pub unpacker: Unpacker,
    /// `None` while there are no data, or a workbook is still being opened.
    pub opened: Memo<Option<Opened>>,
}

fn missing(keys: &Params) -> String {
    match keys.get(FILE).map(excerpt) {
        Some(name) => format!(
            "This view was made with “{name}”, which is not in its link. Open that file again."
        ),
        None => "This view was made with cells that do not fit into its link. Paste them again."
            .to_owned(),
    }
}

impl UserData {
    pub fn new(name: &'static str, example: &'static str) -> Self {
        let page = expect_context::<Page>();
        let kept = expect_context::<UnlinkedData>();
        let keys = Memo::new(move |_| page.params.read().only(&is_data_key));
        let data = Memo::new(move |_| {
            let keys = keys.read();
            match (keys.get(CELLS), keys.get(FILE_MARK)) {
                (None, Some(mark)) => kept.find(name, mark).ok_or_else(|| missing(&keys)),
                (None, None) if keys.get(FILE).is_some() => Err(missing(&keys)),
                (cells, _) => Ok(Data::Cells(cells.unwrap_or(example).to_owned())),
            }
        });
        let cells = Memo::new(move |before: Option<&String>| match &*data.read() {
            Ok(Data::Cells(text)) => text.clone(),
            Ok(Data::File(_)) => before.cloned().unwrap_or_default(),
            Err(_) => String::new(),
        });
        let file = Memo::new(move |_| match &*data.read() {
            Ok(Data::File(file)) => Some(file.clone()),
            _ => None,
        });
        let opening = Memo::new(move |_| file_form::opening_keys(&page.params.read()));
        let unpacker = Unpacker::new(file);
        let opened = Memo::new(move |_| {
            let options = file_form::options(&opening.read(), &[]).decoder(browser::decode);
            match (unpacker.state(), &*data.read()) {
                (Some(Unpacked::Done(sheets)), _) => {
                    Some(sheets.map(|sheets| Book::of_workbook(&sheets, &options)))
                }
                (Some(_), _) => None,
                (_, Err(missing)) => Some(Err(missing.clone())),
                (_, Ok(Data::File(file))) => Some(match &file.bytes {
                    Some(bytes) => Ok(Book::of_text(bytes, &options)),
                    None => Err(Error::TooLarge.to_string()),
                }),
                (_, Ok(Data::Cells(text))) => {
                    (!text.trim().is_empty()).then(|| Ok(Book::of_text(text.as_bytes(), &options)))
                }
            }
        });
        Self { page, name, kept, notices: expect_context(), data, cells, file, unpacker, opened }
    }

    /// Takes the data along from one part of the page to another that has none.
    pub fn share_among_parts(self) {
        let Page { address, part, params, .. } = self.page;
        Effect::new(move |before: Option<(String, Params)>| {
            let (part, keys) = (part.get(), params.read().only(&is_data_key));
            if let Some((_, mut old)) = before.filter(|old| old.0 != part && keys.0.is_empty()) {
                address.correct(|| address.edit(|params| params.0.append(&mut old.0)));
            }
            (part, keys)
        });
    }

    /// What was chosen for other data must not be applied to these.
    fn put_in_link(self, data: Data, keeps_choices: bool) {
        let mark = data.mark();
        let is_missing_one = untrack(|| self.page.value(FILE_MARK)) == mark;
        let keys = match &data {
            Data::Cells(text) if text.len() <= LINKED => Params::default().with(CELLS, text),
            Data::Cells(_) => Params::default().with(FILE_MARK, &mark),
            Data::File(file) => Params::default().with(FILE, &file.name).with(FILE_MARK, &mark),
        };
        if keys.get(FILE_MARK).is_some() {
            self.kept.keep(self.name, mark, data);
        }
        self.page.address.edit(|params| {
            params.retain(|key| {
                !is_data_key(key) && (keeps_choices || is_missing_one || !is_choice(key))
            });
            params.0.extend(keys.0);
            // The numbers of the rows may now mean others.
            if !is_missing_one && params.get(file_form::SKIP).is_some() {
                params.remove(file_form::SKIP);
                self.notices.say("The data have changed, so no row is left out now.");
            }
        });
    }

    pub fn type_in(self, text: String) {
        let has_same_header = self.file.read_untracked().is_none()
            && self.cells.read_untracked().lines().next() == text.lines().next();
        let put = || self.put_in_link(Data::Cells(text), has_same_header);
        match self.file.get_untracked() {
            Some(file) => self.page.undoably(&format!("Closed {}.", excerpt(&file.name)), put),
            None => put(),
        }
    }

    pub fn use_file(self, name: String, bytes: Option<Vec<u8>>) {
        // The page may have been left while the file was read.
        let Some(before) = self.data.try_get_untracked() else { return };
        let message = format!("{} has replaced your earlier data.", excerpt(&name));
        let is_own = !self.page.params.read_untracked().only(&is_data_key).0.is_empty();
        let put = || self.put_in_link(Data::File(File { name, bytes: bytes.map(Arc::new) }), false);
        if is_own && before.is_ok() { self.page.undoably(&message, put) } else { put() }
    }

    /// Keeps the app told how these data would travel, while the calling component lasts.
    pub fn follow_travel(self, reading: Memo<Option<FileReading>>) {
        let travel = self.kept.travel;
        Effect::new(move || {
            let is_linked = self.page.value(FILE_MARK).is_empty();
            let as_cells = || self.as_cells(reading.read().as_ref()?);
            travel.set_value(if is_linked {
                Travel::AsItIs
            } else {
                as_cells().unwrap_or(Travel::Stays)
            });
        });
        on_cleanup(move || travel.set_value(Travel::AsItIs));
    }

    /// A file that has been read, if it has few cells.
    fn as_cells(self, reading: &FileReading) -> Option<Travel> {
        let (sheet, layout) = reading.plan.as_ref()?;
        let text = match (&sheet.origin, self.unpacker.state()) {
            (Origin::Sheet(name), Some(Unpacked::Done(Ok(sheets)))) => {
                let sheet = sheets.iter().find(|sheet| sheet.name == *name)?;
                (sheet.text.len() <= LINKED).then(|| sheet.text.clone())?
            }
            (Origin::Text { encoding, .. }, _) => {
                // UTF-16 takes two bytes for a letter.
                let bytes = self.file.get()?.bytes.filter(|bytes| bytes.len() <= 2 * LINKED)?;
                decode(&bytes, encoding, Some(browser::decode)).ok()?
            }
            _ => return None,
        };
        let mut changes = file_form::as_pasted(sheet, layout);
        changes.extend([FILE, FILE_MARK].map(|key| (key.to_owned(), None)));
        let text = Some(text).filter(|text| text.len() <= LINKED)?;
        changes.push((CELLS.to_owned(), Some(text)));
        Some(Travel::AsCells(changes))
    }
}
