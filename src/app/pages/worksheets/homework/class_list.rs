//! The students' names, as they are pasted from a spreadsheet or a mail.

use crate::app::pages::worksheets::exercise::identity;
use crate::numerals::format;
use std::collections::BTreeSet;

pub const MOST_STUDENTS: usize = 1000;
const MOST_COLUMNS: usize = 30;
/// A first line is taken for a heading if a cell of it is made of these words, and none has a digit.
const HEADING_WORDS: &str = "student students name names number id no first last surname full email e mail login username class list";

/// How a list is read, where the user has overruled the guess.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Reading {
    pub name: Option<NameIn>,
    pub has_heading: Option<bool>,
}

/// Which part of a line a student types.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NameIn {
    WholeLine,
    /// Counted from 0.
    Column(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Student {
    pub name: String,
    /// The line's other cells, which go into the key.
    pub others: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClassList {
    pub students: Vec<Student>,
    /// The titles of the other cells.
    pub titles: Vec<String>,
    pub name: NameIn,
    /// What else could be the name, each with an example. It is empty if the lines have no columns.
    pub choices: Vec<(NameIn, String)>,
    pub has_heading: bool,
    /// How many lines have no name in the chosen column.
    nameless: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("A class list has at most {} students.", format::count(MOST_STUDENTS))]
    TooManyStudents,
    #[error("A class list has at most {MOST_COLUMNS} columns.")]
    TooManyColumns,
}

/// A comma may be part of a name, so it separates cells only if the first line has one too.
fn separator(lines: &[&str]) -> u8 {
    let separates = |&mark: &u8| {
        let telling = if mark == b',' { 1 } else { lines.len() };
        lines.iter().take(telling).any(|line| line.contains(char::from(mark)))
    };
    "\t;,".bytes().find(separates).unwrap_or(b'\t')
}

fn cells(line: &str, separator: u8) -> Vec<String> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(separator)
        .from_reader(line.as_bytes());
    let record = reader.records().next().and_then(Result::ok).unwrap_or_default();
    record.iter().map(|cell| cell.trim().to_owned()).collect()
}

fn is_heading(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let mut words =
        cell.split([' ', '-', '_', '.', ':', '#']).filter(|word| !word.is_empty()).peekable();
    words.peek().is_some() && words.all(|word| HEADING_WORDS.split(' ').any(|known| known == word))
}

impl ClassList {
    pub fn read(text: &str, reading: Reading) -> Result<Self, Error> {
        let is_empty = |line: &&str| {
            line.trim_matches(|c: char| c.is_whitespace() || ",;".contains(c)).is_empty()
        };
        let lines =
            text.trim_start_matches('\u{feff}').split(['\n', '\r']).filter(|line| !is_empty(line));
        let lines: Vec<&str> = lines.take(MOST_STUDENTS + 2).collect();
        let separator = separator(&lines);
        let rows: Vec<Vec<String>> = lines.iter().map(|line| cells(line, separator)).collect();
        let width = rows.iter().map(Vec::len).max().unwrap_or(1);
        let is_titled = rows.first().is_some_and(|row| {
            row.iter().any(|cell| is_heading(cell)) && !row.concat().contains(char::is_numeric)
        });
        let has_heading = reading.has_heading.unwrap_or(is_titled);
        let start = usize::from(has_heading).min(lines.len());
        if lines.len() - start > MOST_STUDENTS {
            return Err(Error::TooManyStudents);
        }
        if width > MOST_COLUMNS {
            return Err(Error::TooManyColumns);
        }

        // Without a heading, a comma may be that of "Curie, Marie".
        let is_one_name = width > 1 && separator == b',' && !has_heading;
        let guess = if is_one_name { NameIn::WholeLine } else { NameIn::Column(0) };
        let name = reading
            .name
            .filter(|&name| !matches!(name, NameIn::Column(column) if column >= width))
            .unwrap_or(guess);
        let cell = |row: &[String], column: usize| row.get(column).cloned().unwrap_or_default();
        let name_of = |index: usize, name| match name {
            NameIn::WholeLine => lines[index].split_whitespace().collect::<Vec<_>>().join(" "),
            NameIn::Column(column) => cell(&rows[index], column),
        };
        let others = || {
            (0..width).filter(move |&column| {
                !matches!(name, NameIn::WholeLine) && name != NameIn::Column(column)
            })
        };
        let student = |index| Student {
            name: name_of(index, name),
            others: others().map(|column| cell(&rows[index], column)).collect(),
        };
        let (students, nameless): (Vec<_>, Vec<_>) = (start..lines.len())
            .map(student)
            .partition(|student| !identity(&student.name).is_empty());
        let title = |column| {
            Some(cell(rows.first()?, column)).filter(|title| has_heading && !title.is_empty())
        };
        let choices = (0..width)
            .map(NameIn::Column)
            .chain([NameIn::WholeLine])
            .filter(|_| width > 1 && start < lines.len());
        let example = |choice| {
            (start..lines.len()).map(|index| name_of(index, choice)).find(|name| !name.is_empty())
        };
        Ok(Self {
            students,
            titles: others()
                .map(|column| title(column).unwrap_or(format!("Column {}", column + 1)))
                .collect(),
            name,
            choices: choices
                .filter_map(|choice| Some((choice, format::excerpt(&example(choice)?))))
                .collect(),
            has_heading,
            nameless: nameless.len(),
        })
    }

    /// How it was read, and what was not used.
    pub fn summary(&self) -> String {
        let quoted = |student: &Student| format!("“{}”", format::excerpt(&student.name));
        let mut text = match &self.students[..] {
            [] => "No students yet.".to_owned(),
            [only] => format!("One student, {}.", quoted(only)),
            [first, .., last] => format!(
                "{} students, from {} to {}.",
                format::count(self.students.len()),
                quoted(first),
                quoted(last)
            ),
        };
        if !self.students.is_empty() {
            text +=
                " Each must type that. Capitals, accents and the order of the words do not count.";
        }
        if self.nameless > 0 {
            text += &format!(" Left out for having no name: {}.", format::rows(self.nameless));
        }
        let mut seen = BTreeSet::new();
        if let Some(twin) =
            self.students.iter().find(|student| !seen.insert(identity(&student.name)))
        {
            text += &format!(" {} is there twice, and both get the same numbers.", quoted(twin));
        }
        text
    }
}
