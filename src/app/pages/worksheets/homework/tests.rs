use super::assignment::{Task, as_homework};
use super::class_list::{ClassList, Error, NameIn, Reading};
use super::key_file::{csv, draw_all};
use crate::app::link::Link;
use crate::app::link::lesson::{Lesson, View};
use crate::app::pages::worksheets::tests::sheet;
use crate::numerals::format::round_to_digits;
use crate::numerics::pausing::finish;
use crate::testing::{assert_prints, reference};
use crate::units::DecimalMark;

const RANGED: &str = "worksheets/turbine?T1=400..550 by 10&p1=3..6 by 0.5";

fn views(links: &[&str]) -> Vec<View> {
    links.iter().map(|link| View::new(Link::parse(link), "")).collect()
}

fn names(text: &str, reading: Reading) -> Vec<String> {
    ClassList::read(text, reading)
        .unwrap()
        .students
        .into_iter()
        .map(|student| student.name)
        .collect()
}

fn key(links: &[&str], class: &str) -> Result<Vec<Vec<String>>, String> {
    let (tasks, list) =
        (Task::all(&views(links)), ClassList::read(class, Reading::default()).unwrap());
    let mut drawn = Vec::new();
    finish(draw_all(&tasks, &names(class, Reading::default()), |_, problems| {
        drawn.push(problems)
    }))?;
    let text = csv(&tasks, &list, &drawn, DecimalMark::Point);
    let mut reader = ::csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes());
    Ok(reader.records().map(|row| row.unwrap().iter().map(str::to_owned).collect()).collect())
}

#[test]
fn a_class_list_is_read_as_it_is_pasted() {
    for text in [
        "a1\nb2",
        "\u{feff} a1 \r\n\r\nb2\r\n",
        "Student ID\na1\nb2",
        "a1\tAnn\n\t\nb2\tBo",
        "id,Name\n\"a1\",\"A, Ann\"\nb2,Bo",
        "a1;Ann\nb2;Bo",
    ] {
        assert_eq!(names(text, Reading::default()), ["a1", "b2"], "{text:?}");
    }
    assert_eq!(
        names("Curie, Marie\nWatt, James", Reading::default()),
        ["Curie, Marie", "Watt, James"]
    );
    assert_eq!(
        names(
            "Name\ta1\nBo\tb2",
            Reading { name: Some(NameIn::Column(1)), has_heading: Some(false) }
        ),
        ["a1", "b2"]
    );
    assert_eq!(names("Name\nCurie, Marie", Reading::default()), ["Curie, Marie"]);
    assert_eq!(names("123\tNo\tMin", Reading::default()), ["123"]);
    let summary = ClassList::read("a1\tAnn\n\tBo\nA1\tCy", Reading::default()).unwrap().summary();
    assert!(
        summary.contains("no name: 1 row") && summary.contains("“A1” is there twice"),
        "{summary}"
    );
    assert_eq!(
        ClassList::read(&"a\n".repeat(1001), Reading::default()),
        Err(Error::TooManyStudents)
    );
}

#[test]
fn the_key_has_each_student_s_givens_and_answers() {
    let links = [
        "calculator",
        RANGED,
        &format!("{RANGED}&figure=answer"),
        "worksheets/own?text=T1=275%0Ap1=1.3%0Afind h1&digits=8",
    ];
    let rows = key(&links, "Number\tName\nS1042\t=1+1\n@x\tBo").unwrap();
    let cell = |title: &str| {
        rows[1][rows[0].iter().position(|own| own == title).expect(title)].parse::<f64>().unwrap()
    };
    assert_eq!(
        (&rows[1][..2], &rows[2][0]),
        (&["S1042".to_owned(), "'=1+1".to_owned()][..], &"'@x".to_owned())
    );
    assert_prints(cell("Problem 2 given T1 (°C)"), reference("draws: °C for s1042"));
    assert_prints(cell("Problem 2 given flow (kg/s)"), "10");
    let own_page = sheet("turbine", "T1=400..550 by 10&p1=3..6 by 0.5&student=s1042&model=tables");
    for (title, model) in
        [("Problem 2 work (kJ/kg)", "turbine"), ("Problem 2 work by the tables (kJ/kg)", "tables")]
    {
        assert_eq!(cell(title), round_to_digits(own_page.datum(model, "work"), 6), "{title}");
    }
    assert_prints(
        cell("Problem 4 h1 by the tables (kJ/kg)"),
        reference("tables si: h at 275 and 1.3"),
    );
    assert!(key(&["worksheets/gibbs"], "a").unwrap()[1].contains(&"115.331273".to_owned()));
    assert!(!rows[0].concat().contains("Problem 3"));
    assert!(
        key(&["worksheets/turbine?p2=9"], "a").unwrap_err().starts_with("Problem 1 is impossible.")
    );
}

#[test]
fn homework_asks_on_every_worksheet_and_is_a_lesson_of_its_own() {
    let lesson = Lesson {
        id: "mine".to_owned(),
        views: views(&[
            "plots",
            "worksheets",
            "worksheets/tank?answers=show&student=me&my-heat=1&figure=answer",
        ]),
        ..Lesson::default()
    };
    let homework = as_homework(&lesson);
    assert_eq!(
        (&homework.views[..2], homework.views[2].link.as_str()),
        (&lesson.views[..2], "worksheets/tank?answers=ask")
    );
    assert_ne!(homework.id, lesson.id);
}

#[test]
fn a_student_s_paper_has_their_numbers_and_no_answer() {
    for link in [
        RANGED,
        "worksheets/own?text=%23 From {T1}, find h.%0AT1=400..550 by 10 °C%0Ap1=3%0Ap2=0.9*p1%0As2=s1%0Afind h2",
    ] {
        let tasks = Task::all(&views(&[link]));
        finish(draw_all(&tasks, &["s1042".to_owned()], |_, problems| {
            let paper = tasks[0].on_paper(&problems[0].0, &problems[0].1);
            let text = paper.prose() + &paper.document.task;
            assert!(
                text.contains(&format!("{} °C", reference("draws: °C for s1042")))
                    && text.contains("____"),
                "{text}"
            );
            let is_own = text.contains("Given");
            assert!(
                !is_own
                    || text.contains("From 550 °C,")
                        && text.contains("0.9*p1")
                        && !text.contains("s2"),
                "{text}"
            );
            assert_eq!(paper.document.results().count(), 0);
        }))
        .unwrap();
    }
}
