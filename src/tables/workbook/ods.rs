//! OpenDocument spreadsheets, cell by cell.
//!
//! calamine's reader for these tells neither percentages nor merged cells, and one stray cell makes
//! it fill gigabytes with empty ones. So this one reads the XML itself.

use super::cell::{self, Percent};
use super::damaged;
use super::grid::{Grids, Place};
use super::progress::WatchedFile;
use crate::tables::Error;
use calamine::Dimensions;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};
use std::io::{BufRead, BufReader, Read};
use zip::ZipArchive;

pub fn read(mut archive: ZipArchive<WatchedFile>, grids: &mut Grids) -> Result<(), Error> {
    let mut text_of = |name| {
        let mut text = String::new();
        archive.by_name(name).map_err(damaged)?.read_to_string(&mut text).map_err(damaged)?;
        Ok::<_, Error>(text)
    };
    if !text_of("mimetype")?.contains("opendocument.spreadsheet") {
        return Err(Error::DamagedWorkbook);
    }
    if text_of("META-INF/manifest.xml")?.contains("encryption-data") {
        return Err(Error::ProtectedWorkbook);
    }
    let content = archive.by_name("content.xml").map_err(damaged)?;
    read_content(Reader::from_reader(BufReader::new(content)), grids)
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let attribute = element.try_get_attribute(name).ok()??;
    Some(attribute.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

/// How often something is repeated, or how far it spans.
fn count(text: &str) -> u32 {
    text.parse().unwrap_or(1).max(1)
}

/// The sheet that is being read.
#[derive(Default)]
struct Sheet {
    name: String,
    is_hidden: bool,
    merged: Vec<Dimensions>,
    /// That of the next cell.
    place: Place,
    /// How many equal rows the current one stands for.
    equal_rows: u32,
}

impl Sheet {
    fn add(&mut self, cell: &Cell, grids: &mut Grids) -> Result<(), Error> {
        let (top, left) = self.place;
        self.place.1 = left.saturating_add(cell.repeats);
        if cell.text.trim().is_empty() {
            return Ok(());
        }
        if cell.span != (1, 1) {
            let end = (top.saturating_add(cell.span.0 - 1), left.saturating_add(cell.span.1 - 1));
            self.merged.push(Dimensions::new((top, left), end));
        }
        for row in top..top.saturating_add(self.equal_rows) {
            (left..self.place.1).try_for_each(|column| grids.add((row, column), &cell.text))?;
        }
        Ok(())
    }
}

fn read_content(mut reader: Reader<impl BufRead>, grids: &mut Grids) -> Result<(), Error> {
    reader.config_mut().expand_empty_elements = true;
    let (mut buffer, mut inner) = (Vec::new(), Vec::new());
    let mut sheet = Sheet::default();
    let (mut style, mut hidden_styles) = (None, Vec::new());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(element) => match element.name().as_ref() {
                "table:table-cell" | "table:covered-table-cell" => {
                    sheet.add(&Cell::read(&element, &mut reader, &mut inner)?, grids)?;
                }
                "table:table-row" => {
                    let repeats = attribute(&element, "table:number-rows-repeated");
                    sheet.equal_rows = repeats.map_or(1, |text| count(&text));
                }
                "table:table" => {
                    sheet = Sheet {
                        name: attribute(&element, "table:name").unwrap_or_default(),
                        is_hidden: hidden_styles.contains(&attribute(&element, "table:style-name")),
                        ..Sheet::default()
                    };
                }
                "style:style" => style = attribute(&element, "style:name"),
                "style:table-properties"
                    if attribute(&element, "table:display").as_deref() == Some("false") =>
                {
                    hidden_styles.push(style.take());
                }
                _ => {}
            },
            Event::End(element) => match element.name().as_ref() {
                "table:table-row" => {
                    sheet.place = (sheet.place.0.saturating_add(sheet.equal_rows), 0)
                }
                "table:table" => grids.finish_sheet(&sheet.name, sheet.is_hidden, &sheet.merged)?,
                "office:spreadsheet" => return Ok(()),
                _ => {}
            },
            Event::Eof => return Err(Error::DamagedWorkbook),
            _ => {}
        }
    }
}

struct Cell {
    text: String,
    /// How many equal cells it stands for in its row.
    repeats: u32,
    /// The rows and the columns that it is merged over.
    span: (u32, u32),
}

impl Cell {
    /// Reads up to the end of the cell that `element` starts.
    fn read(
        element: &BytesStart,
        reader: &mut Reader<impl BufRead>,
        buffer: &mut Vec<u8>,
    ) -> Result<Self, Error> {
        let mut this = Self { text: String::new(), repeats: 1, span: (1, 1) };
        let (mut number, mut is_percentage, mut is_error) = (None, false, false);
        let (mut has_formula, mut has_type) = (false, false);
        for attribute in element.attributes().with_checks(false) {
            let attribute = attribute.map_err(damaged)?;
            let value = &*attribute.value;
            match attribute.key.as_ref() {
                "office:value" => number = value.parse().ok(),
                "office:value-type" => (has_type, is_percentage) = (true, value == "percentage"),
                "office:date-value" => this.text = cell::iso_date(value),
                "office:time-value" => {
                    this.text = seconds(value).map(cell::clock).unwrap_or_default()
                }
                "office:boolean-value" => this.text = value.to_ascii_uppercase(),
                "office:string-value" => {
                    this.text = self::attribute(element, "office:string-value").unwrap_or_default()
                }
                "table:formula" => has_formula = true,
                "calcext:value-type" => is_error = value == "error",
                "table:number-columns-repeated" => this.repeats = count(value),
                "table:number-rows-spanned" => this.span.0 = count(value),
                "table:number-columns-spanned" => this.span.1 = count(value),
                _ => {}
            }
        }
        let shown = shown_text(reader, buffer)?;
        // Excel stores an error as a 0, and only its text tells.
        is_error |=
            shown.strip_prefix('#').is_some_and(|name| name.starts_with(char::is_alphabetic));
        if let Some(number) = number.filter(|_| !is_error) {
            let percent = match shown.trim_end().ends_with('%') {
                _ if is_percentage => Percent::Scaled,
                true => Percent::Appended,
                false => Percent::No,
            };
            this.text = cell::number(number, percent);
        } else if this.text.is_empty() || is_error {
            this.text = shown;
        }
        if has_formula && !has_type && this.text.is_empty() {
            let formula = attribute(element, "table:formula").unwrap_or_default();
            this.text = cell::formula(formula.split_once('=').map_or(&formula, |(_, rest)| rest));
        }
        Ok(this)
    }
}

/// The seconds in a duration such as `PT08H30M00S`.
fn seconds(duration: &str) -> Option<f64> {
    let mut total = 0.0;
    for part in duration.split_inclusive(['D', 'H', 'M', 'S']) {
        let mut letters = part.trim_start_matches(['-', 'P', 'T']).chars();
        let size = match letters.next_back()? {
            'D' => 86_400.0,
            'H' => 3600.0,
            'M' => 60.0,
            _ => 1.0,
        };
        total += size * letters.as_str().parse::<f64>().ok()?;
    }
    Some(if duration.starts_with('-') { -total } else { total })
}

/// The paragraphs of the current cell, without a comment or a drawing that is tied to it.
fn shown_text(reader: &mut Reader<impl BufRead>, buffer: &mut Vec<u8>) -> Result<String, Error> {
    let mut text = String::new();
    let mut depth = 0;
    let mut is_in_paragraph = false;
    loop {
        buffer.clear();
        match reader.read_event_into(buffer).map_err(damaged)? {
            Event::Start(element) => {
                let name = element.name();
                if depth == 0 {
                    is_in_paragraph = name.as_ref() == "text:p";
                }
                let is_gap =
                    matches!(name.as_ref(), "text:p" | "text:s" | "text:tab" | "text:line-break");
                if is_in_paragraph && is_gap && !text.is_empty() {
                    text.push(if depth == 0 { '\n' } else { ' ' });
                }
                depth += 1;
            }
            Event::End(_) if depth == 0 => return Ok(text),
            Event::End(_) => {
                depth -= 1;
                is_in_paragraph &= depth > 0;
            }
            Event::Text(letters) if is_in_paragraph => text += &letters.xml10_content(),
            Event::GeneralRef(entity) if is_in_paragraph => {
                text.extend(entity.resolve_char_ref().map_err(damaged)?);
                text.extend(resolve_xml_entity(&entity));
            }
            Event::Eof => return Err(Error::DamagedWorkbook),
            _ => {}
        }
    }
}
