//! Expected values are the check values of IAPWS R7-97.

use super::*;
use crate::testing::column;
use crate::units::DecimalMark;

fn batch(file: &[u8], units: &[(Property, &str)]) -> Result<String, Error> {
    super::batch(file, units).map(|output| output.csv)
}

pub(super) fn enthalpies(file: &[u8]) -> Vec<String> {
    column(
        &batch(file, &[])
            .unwrap_or_else(|error| panic!("{}: {error}", String::from_utf8_lossy(file))),
        "if97 h (kJ/kg)",
    )
}

#[test]
fn files_as_people_save_them() {
    let plain = "Tag,T (°C),p (bar)\na,26.85,30\nb,226.85,30\n";
    let utf16 = |bom: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{bom}{plain}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let texts = [
        plain,
        "\u{feff}T (°C),p (bar)\r\n26.85,30\r\n\r\n,\r\n226.85,30",
        "sep=;\nSteam temperature, pressure\n\nTemperature [degC];Pressure [bar];\n26,85;30;\n226,85;30,000;\n",
        "t_K\tp_kPa\r300\t3,000.0\r500\t3 000\r",
        "Temp, Pressure\nK, MPa\n300, 3\n500, 3\n",
        "Temperature, K\tPressure, bar\n300\t30\n500\t30\n",
        "Temperature, °C;Pressure, bar\n26,85;30\n226,85;30\n",
        "# Run 7\n# T (K),p (bar)\n300,30\n# 400,30\n500,30\n",
        "# T(K)  p(bar)\n  300     30\n  500     30\n",
        "Steam temperature (K) Pressure (bar)\n300 30\n500 30\n",
        "T p\nK kPa\n300 3000\n500 3000\n",
        "Place          T (K)   p (MPa)\nFeed pump      300     3\nHeater 2       500     3\n",
        "Date;2024\nTI-101 [K];PT-102 [barg];Time\n300;28,98675;12:00\n500;28,98675;12:01\n",
        "| T (K) | p (MPa) |\n|---|---|\n| 300 | 3 |\n| 500 | 3 |\n",
        "Ｔ（Ｋ）,p (MPa)\n-,-\n３００,3\n500,3\n```",
        "P,T\n3 MPa,300 K\n30 bar,440.33 F\n",
        "Inlet temperature in K;Gauge pressure (bar)\n300;28,98675\n500;28,98675\n",
        "\"T / K\",\"p, Pa\"\n\"300\",\"3,000,000\"\n5e2,3E+06\n",
    ];
    let mut files: Vec<Vec<u8>> = texts.map(|text| text.as_bytes().to_vec()).into();
    files.extend([
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
    ]);
    files.push(plain.replace("a,", &format!("a{},", "\0".repeat(200))).into_bytes());
    files.push(plain.chars().map(|c| c as u8).collect());
    files.push([plain.as_bytes(), b"\n\x96"].concat());
    for file in files {
        assert_eq!(
            enthalpies(&file),
            ["115.331273", "975.542239"],
            "{}",
            String::from_utf8_lossy(&file)
        );
    }
}

#[test]
fn a_bad_row_gets_its_own_message() {
    let csv =
        batch(b"T (K),p (MPa)\nwarm,3\n200,3\n300,\n300,1,5\n300,\"1,013\"\n300,3\n", &[]).unwrap();
    let messages = column(&csv, "message");
    for (message, cause) in
        messages.iter().zip(["not a number", "ice", "missing", "more cells", "ambiguous"])
    {
        assert!(message.contains(cause), "{message}");
    }
    assert_eq!(column(&csv, "if97 h (kJ/kg)"), ["", "", "", "", "", "115.331273"]);
}

#[test]
fn each_row_uses_the_pair_that_it_fills() {
    let csv =
        batch(b"t (s),T1 (K),P1 (MPa),x\n1,300,3,-\n2,,17,1\n3,453.04,1,0\n4,700,30,1\n", &[])
            .unwrap();
    assert_eq!(
        column(&csv, "phase"),
        ["Compressed liquid", "Saturated vapour", "Saturated liquid", "Supercritical fluid"]
    );
    assert!(column(&csv, "message")[3].contains("quality was not used"));
}

#[test]
fn guesses_are_declared() {
    let output = super::batch(b"T (\xB0C),p (atm)\n100,1\n", &[]).unwrap();
    assert!(
        output.summary.contains("“T (°C)” as temperature in °C")
            && output.summary.contains("Windows-1252")
    );
    assert!(column(&output.csv, "message")[0].contains("check the phase"));
}

#[test]
fn two_states_get_two_rows() {
    let csv = batch(b"T (K),h (kJ/kg)\n300,120\n", &[]).unwrap();
    assert_eq!(column(&csv, "phase"), ["Wet steam", "Compressed liquid"]);
}

#[test]
fn a_missing_unit_is_asked_for() {
    let file = b"T,p (MPa)\n300,3\n";
    assert_eq!(
        batch(file, &[]),
        Err(Error::MissingUnit { header: "T".to_owned(), property: Property::Temperature })
    );
    assert!(batch(file, &[(Property::Temperature, "K")]).unwrap().contains("115.331273"));
}

#[test]
fn whole_files_are_refused_with_the_cause() {
    let error = |file: &[u8]| batch(file, &[]).unwrap_err();
    assert_eq!(error(&vec![b'1'; 20_000_001]), Error::TooLarge);
    assert_eq!(error(&[b'\n'; 10]), Error::Empty);
    // Only in a checkout do the tests always have the feature.
    let cause = if cfg!(feature = "workbook") { Error::DamagedWorkbook } else { Error::NotText };
    assert_eq!(error(b"PK\x03\x04 workbook"), cause);
    for foreign in [&b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01\x02"[..], b"%PDF-1.7\n", b"<html><table>"]
    {
        assert_eq!(error(foreign), Error::NotText);
    }
    assert_eq!(error(b"T (K),p (MPa)\n"), Error::NoRows);
    assert_eq!(
        error(b"T (K),p (MPa),note\n300,3,ok\n300,3,\"oops\n400,3,lost\n"),
        Error::OpenQuote(3)
    );
    assert!(matches!(error(b"300,3\n"), Error::NoHeader));
    assert!(error(b"v (m3/kg),s (kJ/kgK)\n1,7\n").to_string().contains("not offered"));
}

#[test]
fn limits_on_the_width() {
    let wide = |columns: usize, rows: usize| {
        format!("T (K),p (MPa){}\n{}", ",note".repeat(columns - 2), "300,3\n".repeat(rows))
    };
    assert_eq!(enthalpies(wide(1000, 1).as_bytes()), ["115.331273"]);
    assert_eq!(batch(wide(1001, 1).as_bytes(), &[]), Err(Error::TooManyColumns));
    assert_eq!(batch(wide(300_000, 2000).as_bytes(), &[]), Err(Error::TooManyColumns));
    assert_eq!(batch(wide(1000, 20_001).as_bytes(), &[]), Err(Error::TooManyCells));
}

#[test]
fn a_doubtful_point_is_not_guessed() {
    for separator in [";", "\t"] {
        let file = "T (°C);p (kPa)\n300;1.013\n300;500\n".replace(';', separator);
        let output = super::batch(file.as_bytes(), &[]).unwrap();
        assert!(
            output.summary.contains("ambiguous")
                && column(&output.csv, "message")[0].contains("ambiguous")
        );
        for (mark, pressure) in
            [(DecimalMark::Point, "0.00101300000"), (DecimalMark::Comma, "1.01300000")]
        {
            let output =
                batch_with(file.as_bytes(), &Options::default().decimal_mark(mark)).unwrap();
            assert_eq!(column(&output.csv, "if97 p (MPa)")[0], pressure);
        }
    }
    // Another column shows the mark, and 101,325 kPa would be beyond IF97.
    for file in ["T (°C);p (kPa);flow\n300;101.325;2.5\n", "T (°C)\tp (kPa)\n300\t101.325\n"] {
        assert_eq!(column(&batch(file.as_bytes(), &[]).unwrap(), "if97 p (MPa)"), ["0.101325000"]);
    }
}

#[test]
fn a_code_page_is_found_by_its_header() {
    let decoder: Decoder = |label, bytes| {
        Some(encoding_rs::Encoding::for_label(label.as_bytes())?.decode(bytes).0.into_owned())
    };
    for (encoding, name, header) in [
        (encoding_rs::WINDOWS_1251, "Windows-1251", "Температура, К;Давление, МПа"),
        (encoding_rs::GBK, "GBK", "主蒸汽温度(K);主蒸汽压力(MPa)"),
        (encoding_rs::SHIFT_JIS, "Shift-JIS", "温度 [K];圧力 [MPa]"),
    ] {
        let file = encoding.encode(&format!("{header}\n300;3\n")).0.into_owned();
        let output = batch_with(&file, &Options::default().decoder(decoder)).unwrap();
        assert!(
            output.summary.contains(name) && output.csv.contains("115.331273"),
            "{}",
            output.summary
        );
        assert!(output.csv.contains(header.split(';').next().unwrap()));
    }
    let unknown = batch_with(b"T,p", &Options::default().encoding("gbk"));
    assert_eq!(unknown, Err(Error::UnknownEncoding("gbk".to_owned())));
}

/// LibreOffice in German takes 206.140 as 206140, and 1.5 as text.
#[test]
fn with_a_decimal_comma_no_number_has_a_point() {
    let options = Options::default().output_mark(DecimalMark::Comma);
    let csv =
        batch_with(b"T (K),p (MPa),flow,day\n300.0,3.5,206.140,1.2.2024\n", &options).unwrap().csv;
    let row = csv.lines().nth(1).unwrap();
    assert!(row.starts_with("300,0;3,5;206,140;1.2.2024;Compressed liquid;1;"), "{row}");
    assert_eq!(row.matches('.').count(), 2);
}

#[test]
fn text_stays_text_wherever_a_spreadsheet_splits_it() {
    let csv = batch(b"T (K),p (MPa),note\n300,3,\"a;=1+1;b,@x\t-1+1, +A1;\"\"=2\"\n", &[]).unwrap();
    for piece in csv.split([',', ';', '\t']) {
        let start = piece.trim_start_matches(['"', ' ']);
        assert!(
            !start.starts_with(['=', '+', '-', '@']) || start.parse::<f64>().is_ok(),
            "{piece}"
        );
    }
}

#[test]
fn text_never_becomes_a_formula() {
    let csv = batch(b"=head,T (K),p (MPa)\n=1+1,300,3\n@SUM(A1),300,3\n-2+3,300,3\n-1.5,300,3\n\"a,\"\"b\"\"\",=T,3\n", &[]).unwrap();
    assert_eq!(column(&csv, "'=head"), ["'=1+1", "'@SUM(A1)", "'-2+3", "-1.5", "a,\"b\""]);
    assert_eq!(column(&csv, "T (K)")[4], "'=T");
}
