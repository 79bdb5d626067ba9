//! The user's data that do not fit in a link. The link names them by a mark, and the tab keeps them.

use crate::app::browser::tab_storage;
use crate::app::link::{Changes, fingerprint};
use leptos::prelude::*;
use std::sync::Arc;

/// Larger data are kept in memory only, since browsers give a tab's storage about 5 MB in all.
const MOST_STORED_BYTES: usize = 1_000_000;
/// How much of the data before the latest stays in memory, for Back and Undo.
const MOST_EARLIER_BYTES: usize = 25_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct File {
    pub name: String,
    /// `None` for one that is too large to read.
    pub bytes: Option<Arc<Vec<u8>>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Data {
    /// They are in the box, and can be edited.
    Cells(String),
    /// A file, or a long paste.
    File(File),
}

impl Data {
    fn bytes(&self) -> &[u8] {
        match self {
            Self::Cells(text) => text.as_bytes(),
            Self::File(file) => file.bytes.as_deref().map_or(&[], Vec::as_slice),
        }
    }

    /// It depends on the content alone, so that a file is known again on any computer.
    pub fn mark(&self) -> String {
        fingerprint(self.bytes().iter().copied())
    }

    /// A file's name on the first line, and then a character for each byte.
    fn to_text(&self) -> Option<String> {
        let name = match self {
            _ if self.bytes().len() > MOST_STORED_BYTES => return None,
            Self::Cells(text) => return Some(format!("\n{text}")),
            Self::File(file) => file.bytes.as_ref().map(|_| file.name.replace('\n', " "))?,
        };
        Some(format!("{name}\n{}", String::from_iter(self.bytes().iter().copied().map(char::from))))
    }

    fn from_text(text: &str) -> Option<Self> {
        let (name, content) = text.split_once('\n')?;
        if name.is_empty() {
            return Some(Self::Cells(content.to_owned()));
        }
        let bytes = content.chars().map(|c| u8::try_from(c).ok()).collect::<Option<_>>()?;
        Some(Self::File(File { name: name.to_owned(), bytes: Some(Arc::new(bytes)) }))
    }
}

/// What becomes of the data on show when their view is shared.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Travel {
    /// They are in the link already, or there are none.
    #[default]
    AsItIs,
    /// These edits put them into the link.
    AsCells(Changes),
    Stays,
}

#[derive(Clone, Copy)]
pub struct UnlinkedData {
    /// Each with its mark, the latest last.
    held: RwSignal<Vec<(String, Data)>>,
    pub travel: StoredValue<Travel>,
}

impl UnlinkedData {
    pub(super) fn new() -> Self {
        Self { held: RwSignal::default(), travel: StoredValue::default() }
    }

    /// After a reload, only the latest of each page are left.
    pub fn find(self, page: &str, mark: &str) -> Option<Data> {
        let held = self.held.read().iter().find(|held| held.0 == mark).map(|held| held.1.clone());
        let stored = || Data::from_text(&tab_storage::load(&format!("{page}.file"))?);
        held.or_else(|| stored().filter(|data| data.mark() == mark))
    }

    pub fn keep(self, page: &str, mark: String, data: Data) {
        tab_storage::save(&format!("{page}.file"), data.to_text().as_deref());
        self.held.update(|held| {
            held.retain(|old| old.0 != mark);
            while held.iter().map(|old| old.1.bytes().len()).sum::<usize>() > MOST_EARLIER_BYTES {
                held.remove(0);
            }
            held.push((mark, data));
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_data_come_back_from_their_text() {
        let file =
            File { name: "Données.csv".to_owned(), bytes: Some(Arc::new((0..=255).collect())) };
        for data in [Data::File(file), Data::Cells("温度\n20".to_owned())] {
            assert_eq!(Data::from_text(&data.to_text().unwrap()), Some(data));
        }
    }
}
