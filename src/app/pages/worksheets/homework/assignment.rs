//! An assignment is a lesson whose worksheets are set as exercises.

use crate::app::document::Content;
use crate::app::link::answers::{self, ASK};
use crate::app::link::lesson::{Lesson, View};
use crate::app::link::{FIGURE, Link, Params, own_problem};
use crate::app::pages::worksheets::exercise::answer_key::AnswerKey;
use crate::app::pages::worksheets::exercise::template::{Kind, Template};
use crate::app::pages::worksheets::exercise::{Drawer, blank_tables};
use crate::app::pages::worksheets::{content, own};
use crate::equations;
use crate::equations::reading::script::Script;
use crate::numerals::format;
use crate::units::notation::Notation;

fn is_worksheet(link: &Link) -> bool {
    let (page, id) = link.route();
    page == "worksheets" && (id == own_problem::ID || !id.is_empty() && content::find(id).is_some())
}

/// A worksheet's link as the class gets it.
pub fn as_exercise(mut link: Link) -> Link {
    link.params.retain(|key| !answers::is_students(key) && key != FIGURE);
    link.params.set(answers::KEY, ASK);
    link
}

/// It has an id of its own, so that its link does not open the instructor's form of it.
pub fn as_homework(lesson: &Lesson) -> Lesson {
    let set = |view: &View| match view.target() {
        link if is_worksheet(&link) => View::new(as_exercise(link), &view.caption),
        _ => view.clone(),
    };
    Lesson { views: lesson.views.iter().map(set).collect(), ..lesson.clone() }.set_apart()
}

/// One problem of an assignment.
#[derive(Clone, PartialEq)]
pub struct Task {
    /// That of its view in the lesson, counted from 1.
    pub number: usize,
    pub caption: String,
    pub template: Template,
    /// Empty on a sheet with fields.
    script: Script,
}

impl Task {
    /// One for each worksheet among the views. Several slides of one problem count once.
    pub fn all(views: &[View]) -> Vec<Self> {
        let mut tasks: Vec<Self> = Vec::new();
        for task in (1..).zip(views).filter_map(|(number, view)| Self::of(number, view)) {
            if tasks.iter().all(|other| other.template != task.template) {
                tasks.push(task);
            }
        }
        tasks
    }

    fn of(number: usize, view: &View) -> Option<Self> {
        let link = Some(view.target()).filter(is_worksheet)?;
        let params = &link.params;
        let notation = Notation::default()
            .with(params.get("units"), params.get("digits").and_then(|digits| digits.parse().ok()));
        let (template, script) = match content::find(link.route().1) {
            Some(sheet) => (
                Template::of_sheet(
                    sheet,
                    &content::completed_link(sheet, params, notation),
                    notation,
                ),
                Script::default(),
            ),
            None => {
                let script = Script::read(&own::text(params)).unwrap_or_default();
                (Template::of_equations(&script.statements, params, notation), script)
            }
        };
        Some(Self { number, caption: view.caption.clone(), template, script })
    }

    /// What the instructor should know before it goes out.
    pub async fn warnings(&self) -> Vec<String> {
        let of_words = own::notes_on_ranges(&self.script)
            .into_iter()
            .filter(|note| note.kind == equations::Kind::Caution);
        let of_ranges = self.template.fault().or(Drawer::new(&self.template).await.warning().await);
        let all = of_ranges.into_iter().chain(of_words.map(|note| note.to_string()));
        all.map(|text| format!("Problem {}. {text}", self.number)).collect()
    }

    /// With a student's numbers, and blanks for their answers.
    pub fn on_paper(&self, pick: &[usize], key: &AnswerKey) -> Content {
        let template = &self.template;
        let mut content = match template.kind {
            Kind::Sheet(sheet) => content::handed_out(
                sheet,
                &template.link_with(&template.link, pick),
                template.notation,
            ),
            Kind::Equations(_) => {
                own::handed_out(&self.script, &template.statements_with(pick), template.notation)
            }
        };
        // On paper the data come before the room to write.
        content
            .document
            .working
            .extend(blank_tables(key, &Params::default().with(answers::KEY, ASK)));
        content
    }
}

/// What a class will get of some tasks.
pub fn description(tasks: &[Task]) -> String {
    let count = |task: &Task| match task.template.count() {
        count @ ..1_000_000 => format::count(count),
        _ => "over a million".to_owned(),
    };
    let counts: Vec<String> = tasks.iter().map(count).collect();
    let mut text = if tasks.iter().all(|task| task.template.ranges.is_empty()) {
        "With no range, every student gets the same numbers.".to_owned()
    } else {
        format!(
            "Sets of numbers to draw from: {}. The fewer there are, the more students share one.",
            format::listed(&counts)
        )
    };
    if tasks.iter().any(|task| !task.script.words.is_empty()) {
        text += " Of your equations they get the words and each line with a number. The rest is a hint on the screen.";
    }
    text
}
