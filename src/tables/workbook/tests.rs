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

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// An ods file whose sheets have these names and rows.
fn ods_of(sheets: &[(&str, &str)]) -> Vec<u8> {
    let sheet = |(name, rows): &(&str, &str)| {
        format!("<table:table table:name='{name}'>{rows}</table:table>")
    };
    let content = format!(
        "<office:spreadsheet>{}</office:spreadsheet>",
        String::from_iter(sheets.iter().map(sheet))
    );
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    zipped(&[("mimetype", kind), ("META-INF/manifest.xml", ""), ("content.xml", &content)])
}

fn ods(rows: &str) -> Vec<u8> {
    ods_of(&[("A", rows)])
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
fn a_quoted_percent_sign_does_not_scale() {
    use cell::Percent::{Appended, No, Scaled};
    let codes = ["0.0%", "\"x\" 0%", "0.0\"%\"", "0\\%", "0\" %\"", "0_%", "0\\x"];
    assert_eq!(
        codes.map(cell::percent_in_format),
        [Scaled, Scaled, Appended, Appended, Appended, No, No]
    );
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

/// An xlsx file as a script writes it, with a row at 300 °C for each of these cells of pressure.
fn scripted_xlsx(setting: &str, pressures: &[&str]) -> Vec<u8> {
    let text = |text: &str| format!("<c t='inlineStr'><is><t>{text}</t></is></c>");
    let row = |cell: &&str| format!("<row><c><v>300</v></c><c>{cell}</c></row>");
    let rows: String = pressures.iter().map(row).collect();
    let sheet = format!(
        "<worksheet><sheetData><row>{}{}</row>{rows}</sheetData></worksheet>",
        text("T (C)"),
        text("p (barg)")
    );
    let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind: &str, target: &str| {
        format!(
            "<Relationships><Relationship Id='rId1' Type='{kinds}/{kind}' Target='{target}'/></Relationships>"
        )
    };
    let book = format!(
        "<workbook xmlns:r='{kinds}'><sheets><sheet name='A' sheetId='1' r:id='rId1'/></sheets><calcPr {setting}/></workbook>"
    );
    zipped(&[
        ("_rels/.rels", &relation("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", &book),
        ("xl/_rels/workbook.xml.rels", &relation("worksheet", "worksheets/sheet1.xml")),
        ("xl/worksheets/sheet1.xml", &sheet),
    ])
}

#[test]
fn a_formula_that_was_never_worked_out_is_no_zero() {
    let (zero, empty, known) = ("<f>2*5</f><v>0</v>", "<f>2*5</f><v></v>", "<f>2*5</f><v>10</v>");
    let run = |setting, cells: &[&str]| {
        batch(&scripted_xlsx(setting, cells), &[]).map(|output| output.csv)
    };
    let asking = "fullCalcOnLoad=\"1\"";
    for cell in [zero, empty] {
        assert_eq!(
            run(asking, &[cell; 3]),
            Err(Error::FormulasWithoutValues("p (barg)".to_owned()))
        );
    }
    let mixed = run(asking, &["<v>0</v>", zero]).unwrap();
    assert_eq!(column(&mixed, "phase"), ["Superheated vapour", ""]);
    assert_eq!(column(&mixed, "p (barg)"), ["0", "'=2*5"]);
    // Here the zeros are results.
    for csv in [run("", &[zero, zero]), run(asking, &[zero, known])] {
        assert_eq!(column(&csv.unwrap(), "if97 p (MPa)")[0], "0.101325000");
    }
}

#[test]
fn an_ods_cell_is_read_as_it_is_shown() {
    let cell = |attributes: &str, text: &str| {
        format!("<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>")
    };
    let float = |value: &str, text| {
        cell(&format!("office:value-type='float' office:value='{value}'"), text)
    };
    let rows = [
        "<table:table-cell office:string-value='p (barg)'/><table:table-cell office:string-value='x'/>".to_owned(),
        float("9", "9") + &float("1", "1%"),
        float("0", "#N/A") + &float("1", "1"),
        cell("table:formula='of:=[.A2]'", "") + &float("1", "###"),
    ];
    let rows = rows.map(|cells| format!("<table:table-row>{cells}</table:table-row>")).concat();
    let csv = batch(&ods(&rows), &[]).unwrap().csv;
    assert_eq!(column(&csv, "if97 x"), ["0.0100000000", "", ""]);
    let messages = column(&csv, "message");
    assert!(
        messages[1].contains("#N/A") && messages[2].contains("not been worked out"),
        "{messages:?}"
    );
}

#[test]
fn other_sheets_with_states_are_named_until_one_is_chosen() {
    let states = [row(&["T (K)", "p (MPa)"]), row(&["300", "3"])].concat();
    let file = ods_of(&[("Read me", &states), ("Notes", &row(&["None"])), ("Data", &states)]);
    assert!(batch(&file, &[]).unwrap().summary.contains("There are also states on “Data”."));
    let chosen = batch_with(&file, &Options::default().sheet("Read me")).unwrap();
    assert!(!chosen.summary.contains("“Data”"));
}
