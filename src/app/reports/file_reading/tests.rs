use super::*;
use crate::app::link::params;
use crate::tables::reading::selection;
use crate::tables::reading::spreadsheet::SheetText;
use crate::units::Property::{SaturationPressure, SaturationTemperature};

/// A user in front of a file.
struct Visit {
    open: Box<dyn Fn(&Params) -> Opened>,
    link: Params,
}

impl Visit {
    fn to(text: &'static str) -> Self {
        Self { open: Box::new(move |link| opened(text, link)), link: Params::default() }
    }

    fn reading(&self) -> FileReading {
        let roles = [&Property::INPUTS[..], &[SaturationTemperature, SaturationPressure]].concat();
        let purpose = Purpose { roles: &roles, propose: &selection::propose, explain: &|_| None };
        FileReading::new(&self.link, Notation::default(), &(self.open)(&self.link), &purpose)
    }

    fn menu(&self, label: &str) -> Menu {
        let FileReading { sheets, pairs, shape, columns, .. } = self.reading();
        let over_columns =
            columns.into_iter().flat_map(|column| [Some(column.role), column.unit]).flatten();
        let mut all = sheets.into_iter().chain(pairs).chain(shape).chain(over_columns);
        all.find(|menu| menu.label == label).unwrap_or_else(|| panic!("no menu “{label}”"))
    }

    fn shown(&self, menu: &str) -> String {
        let menu = self.menu(menu);
        menu.options[menu.chosen].label.clone()
    }

    fn take(&mut self, offers: Vec<Offer>, label: &str) -> &mut Self {
        let offer = offers.iter().find(|offer| offer.label == label);
        self.link.apply(&offer.unwrap_or_else(|| panic!("no “{label}” in {offers:?}")).changes);
        self
    }

    fn choose(&mut self, menu: &str, option: &str) -> &mut Self {
        self.take(self.menu(menu).options, option)
    }

    fn press(&mut self, button: &str) -> &mut Self {
        self.take(self.reading().answers, button)
    }

    #[track_caller]
    fn assert_reads(&self, words: &str) {
        let reading = self.reading();
        assert!(reading.summary().contains(words), "{} {}", reading.question, reading.summary());
    }
}

#[test]
fn one_answer_settles_the_columns_and_their_units() {
    let mut visit = Visit::to("Steam temp,Stage pressure\n100,101.42\n200,1554.9");
    let question = visit.reading().question;
    assert!(
        question.contains("one state?")
            && question.contains("Which units")
            && question.contains("in kPa")
    );
    assert_eq!(visit.shown("What “Steam temp” holds"), "Temperature");
    assert_eq!(visit.shown("Unit of “Stage pressure”"), "kPa");
    visit
        .press("Use these columns")
        .assert_reads("“Steam temp” as temperature in °C and “Stage pressure” as pressure in kPa");
}

#[test]
fn a_file_of_unknown_words_is_no_dead_end() {
    let mut visit = Visit::to("Alpha,Beta,Gamma\nfirst,second,third\n1,200,10");
    visit.choose("Header", "Alpha, Beta, Gamma").choose("What “Beta” holds", "Temperature");
    visit.choose("What “Gamma” holds", "Pressure").choose("Unit of “Beta”", "°F");
    assert_eq!(visit.reading().question, "Which unit is the column “Gamma” in? Choose below.");
    visit
        .choose("Unit of “Gamma”", "psig")
        .assert_reads("“Beta” as temperature in °F and “Gamma” as pressure in psig");
    assert_eq!(visit.reading().plan.unwrap().1.rows, 1);
    // The unit was that of the other column.
    visit.choose("What “Alpha” holds", "Pressure");
    assert_eq!(visit.shown("Unit of “Alpha”"), "Which unit?");
    assert_eq!(visit.shown("What “Gamma” holds"), "Not used");
}

#[test]
fn the_likely_pairs_stay_on_offer() {
    let mut visit = Visit::to("T1 (C),p1 (bar),T2 (C),p2 (bar)\n90,1,200,10");
    assert_eq!(visit.menu("Likely columns").options.len(), 2);
    visit.choose("Likely columns", "T2 (C) and p2 (bar)").assert_reads("“p2 (bar)”");
    visit.choose("Likely columns", "T1 (C) and p1 (bar)").assert_reads("“p1 (bar)”");
}

#[test]
fn a_liquid_is_offered_a_pressure() {
    let liquid = || Visit::to("T (°C),Density (kg/m3)\n20,998.2\n60,983.2");
    liquid().press("Use this pressure").assert_reads("one pressure of 101.325 kPa for all rows");
    liquid().press("Take the rows as saturated").assert_reads("as saturation temperature");
    liquid().press("Solve from these digits anyway").assert_reads("as density");
}

#[test]
fn a_choice_of_header_stays_with_its_sheet() {
    let sheet = |name: &str, text: &str| SheetText { name: name.to_owned(), text: text.to_owned() };
    let sheets = [
        sheet("Notes", "Run\t7\n"),
        sheet("A", "T (K)\tp (MPa)\n300\t3\n"),
        sheet("B", "Title\nT (C)\tp (bar)\n90\t3\n"),
    ];
    let open = move |link: &Params| Ok(Book::of_workbook(&sheets, &file_form::options(link, &[])));
    let mut visit = Visit { open: Box::new(open), link: Params::default() };
    assert_eq!(visit.shown("Sheet"), "A");
    assert_eq!(visit.choose("Header", "300, 3").shown("Sheet"), "A");
    visit.choose("Sheet", "B").assert_reads("“T (C)”");
}

#[test]
fn released_keys_keep_their_meaning() {
    let mut visit = Visit::to("T;a;p (bar)\n300;3,5;1");
    visit.link = params(
        "column-T=K&column-p-from=2&column-p-unit=MPa&column-all=1&column-decimal=comma&column-separator=semicolons",
    );
    visit.assert_reads("“T” as temperature in K and “a” as pressure in MPa");
    for refused in [
        "column-T=K&column-p-from=two",
        "column-T=K&column-p-from=9",
        "column-T=K&column-separator=x",
    ] {
        visit.link = params(refused);
        assert_eq!(visit.reading().plan, None, "{refused}");
    }
}

#[test]
fn each_rival_of_a_guess_is_one_click_away() {
    for (file, button, summary) in [
        (
            "Main steam temperature,Main steam pressure (MPa),Temp (°C),Pressure (kPa)\n540,12.5,120,99.2",
            "Use “Main steam temperature” in °C and “Main steam pressure (MPa)”",
            "“Main steam temperature” as temperature in °C and “Main steam pressure (MPa)” as",
        ),
        (
            "p (bar),hf,hg\n12.35,209.3,2591.3\n101.42,419.1,2675.6",
            "Read it in kPa",
            "pressure in kPa",
        ),
        ("T (°C),Pressure (10 bar)\n300,8", "Read it in bar", "pressure in bar"),
        ("p (MPa),T (°C)\n0.5,151.8\n0.7,165.0", "Read each row as one state", "Read “T (°C)” as"),
    ] {
        let mut visit = Visit::to(file);
        let [guess] = &visit.reading().guesses[..] else { panic!("{file}") };
        assert_eq!(guess.rivals.len(), 1);
        let reading = visit.take(guess.rivals.clone(), button).reading();
        assert!(reading.summary().contains(summary), "{}", reading.summary());
        assert_eq!(reading.guesses, []);
    }
}
