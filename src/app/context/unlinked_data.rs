//! The user's data that do not fit in a link, kept for each page while the tab lasts.

use crate::app::browser::tab_storage;
use leptos::prelude::*;
use std::sync::Arc;

/// A larger file is kept in memory only, since browsers give a tab's storage about 5 MB in all.
const MOST_STORED_BYTES: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct File {
    pub name: String,
    /// `None` for one that is too large to read.
    pub bytes: Option<Arc<Vec<u8>>>,
}

impl File {
    /// Its name on the first line, and then a character for each byte.
    fn to_text(&self) -> Option<String> {
        let bytes = self.bytes.as_ref().filter(|bytes| bytes.len() <= MOST_STORED_BYTES)?;
        let content: String = bytes.iter().copied().map(char::from).collect();
        Some(format!("{}\n{content}", self.name.replace('\n', " ")))
    }

    fn from_text(text: &str) -> Option<Self> {
        let (name, content) = text.split_once('\n')?;
        let bytes = content.chars().map(|c| u8::try_from(c).ok()).collect::<Option<_>>()?;
        Some(Self { name: name.to_owned(), bytes: Some(Arc::new(bytes)) })
    }
}

#[derive(Clone, Copy)]
pub struct UnlinkedData {
    /// Each with the name of its page.
    files: StoredValue<Vec<(&'static str, File)>>,
}

impl UnlinkedData {
    pub(super) fn new() -> Self {
        Self { files: StoredValue::new(Vec::new()) }
    }

    pub fn cells(self, page: &str) -> Option<String> {
        tab_storage::load(&format!("{page}.cells"))
    }

    pub fn keep_cells(self, page: &str, cells: Option<&str>) {
        tab_storage::save(&format!("{page}.cells"), cells);
    }

    pub fn file(self, page: &str) -> Option<File> {
        let held = self.files.read_value().iter().find(|held| held.0 == page).cloned();
        let stored = || File::from_text(&tab_storage::load(&format!("{page}.file"))?);
        held.map(|(_, file)| file).or_else(stored)
    }

    pub fn keep_file(self, page: &'static str, file: Option<File>) {
        let text = file.as_ref().and_then(File::to_text);
        tab_storage::save(&format!("{page}.file"), text.as_deref());
        self.files.update_value(|files| {
            files.retain(|held| held.0 != page);
            files.extend(file.map(|file| (page, file)));
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_of_any_bytes_comes_back_from_its_text() {
        let file =
            File { name: "Données.csv".to_owned(), bytes: Some(Arc::new((0..=255).collect())) };
        assert_eq!(File::from_text(&file.to_text().unwrap()), Some(file));
    }
}
