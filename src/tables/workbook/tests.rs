//! `tests/data/README.md` says how the sample workbooks were made. Expected enthalpies are the check
//! values of IAPWS R7-97.

use super::*;
use crate::tables::{Options, batch, batch_with};
use crate::testing::column;
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

const FORMATS: [&str; 3] = ["xlsx", "xls", "ods"];

fn sample(name: &str, format: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/data/workbooks/{name}.{format}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
}

fn run(format: &str, sheet: &str) -> String {
    batch_with(&sample("states", format), &Options::default().sheet(sheet)).unwrap().csv
}

/// An ods file whose one sheet has these rows.
fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:spreadsheet><table:table table:name='A'>{rows}</table:table></office:spreadsheet>"
    );
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    for (name, text) in
        [("mimetype", kind), ("META-INF/manifest.xml", ""), ("content.xml", &content)]
    {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A row of an ods file. What reads as a number is stored as one.
fn row(cells: &[&str]) -> String {
    let cell = |text: &&str| match text.parse::<f64>() {
        Ok(_) => format!("<table:table-cell office:value='{text}'/>"),
        Err(_) => format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>"),
    };
    format!("<table:table-row>{}</table:table-row>", cells.iter().map(cell).collect::<String>())
}

#[test]
fn the_first_visible_sheet_with_states_is_read_as_it_was_meant() {
    for format in FORMATS {
        let output = batch(&sample("states", format), &[]).unwrap();
        assert!(output.summary.contains("from the sheet “Log”"), "{format}");
        let own: Vec<String> = output
            .csv
            .lines()
            .map(|line| line.split(',').take(6).collect::<Vec<_>>().join(","))
            .collect();
        assert_eq!(
            own,
            [
                "Day,Time,Feed water T (°C),Feed water p (MPa),Load,Flow",
                "2024-03-01,08:30:00,26.85,3,7%,1.23456789012345",
                "2024-03-02 14:45:10,23:05:00,226.85,3,-85.5%,#DIV/0!",
            ],
            "{format}"
        );
        assert_eq!(column(&output.csv, "if97 h (kJ/kg)"), ["115.331273", "975.542239"]);
    }
}

#[test]
fn another_sheet_can_be_chosen() {
    for format in FORMATS {
        assert_eq!(column(&run(format, "old"), "if97 h (kJ/kg)"), ["2631.49474"]);
        let saturation = run(format, "Saturation");
        assert!(saturation.starts_with("T (°C),Enthalpy Liquid (kJ/kg),Enthalpy Vapour (kJ/kg),"));
        assert_eq!(column(&saturation, "message"), [""; 8]);
        let unknown = batch_with(&sample("states", format), &Options::default().sheet("Z"));
        assert_eq!(unknown, Err(Error::NoSuchSheet("Z".to_owned())));
    }
}

#[test]
fn a_percentage_keeps_its_meaning_and_a_stray_cell_is_just_a_cell() {
    for format in FORMATS {
        let sheets = sheets(&sample("states", format), &|_| ()).unwrap();
        let wet = sheets.iter().find(|sheet| sheet.name == "Wet").unwrap();
        assert_eq!(
            wet.text, "p (MPa)\tQuality (%)\n1\t100%\n1\t100\n1,0\t0%\n\t\tstray\n",
            "{format}"
        );
        assert_eq!(column(&run(format, "Wet"), "if97 x"), ["1.00000000", "1.00000000", "0", ""]);
    }
}

#[test]
fn a_stored_number_is_never_taken_for_thousands() {
    let file =
        ods(&[row(&["T (K)", "p (MPa)"]), row(&["500", "1.013"]), row(&["500", "1,5"])].concat());
    assert_eq!(
        column(&batch(&file, &[]).unwrap().csv, "if97 p (MPa)"),
        ["1.01300000", "1.50000000"]
    );
}

#[test]
fn a_quoted_percent_sign_is_no_percentage() {
    assert!(cell::is_percent_format("0.0%") && cell::is_percent_format("\"x\" 0%"));
    assert!(!cell::is_percent_format("0.0\"%\"") && !cell::is_percent_format("0\\%"));
}

#[test]
fn protected_and_damaged_workbooks_are_named() {
    for format in FORMATS {
        assert_eq!(
            batch(&sample("protected", format), &[]),
            Err(Error::ProtectedWorkbook),
            "{format}"
        );
        let whole = sample("states", format);
        assert_eq!(batch(&whole[..whole.len() / 2], &[]), Err(Error::DamagedWorkbook), "{format}");
    }
    assert_eq!(batch(&ods(""), &[]), Err(Error::Empty));
}

/// Some of these make calamine panic.
#[test]
fn a_changed_byte_gives_a_result_or_a_named_error() {
    let mut random = fastrand::Rng::with_seed(7);
    for format in FORMATS {
        let whole = sample("states", format);
        for _ in 0..300 {
            let mut file = whole.clone();
            file[random.usize(4..whole.len())] = random.u8(..);
            let outcome = sheets(&file, &|_| ()).map(drop);
            let is_named = matches!(
                outcome,
                Ok(())
                    | Err(Error::DamagedWorkbook
                        | Error::ProtectedWorkbook
                        | Error::TooLargeUnpacked)
            );
            assert!(is_named, "{format}: {outcome:?}");
        }
    }
}

#[test]
fn past_a_limit_a_workbook_is_refused() {
    let everywhere = "<table:table-row table:number-rows-repeated='1000000'>\
                      <table:table-cell table:number-columns-repeated='16000' office:value='1'/></table:table-row>";
    assert_eq!(batch(&ods(everywhere), &[]), Err(Error::TooMuchInWorkbook));

    // A part's size stands 24 bytes into its entry in the archive's directory.
    let declaring = |size: u32| {
        let mut file = ods(&row(&["T (K)", "p (MPa)"]));
        let entry = file.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
        file[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
        batch(&file, &[])
    };
    assert_eq!(declaring(250_000_001), Err(Error::TooLargeUnpacked));
    assert_eq!(declaring(20), Err(Error::DamagedWorkbook));
}
