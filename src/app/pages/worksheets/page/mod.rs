//! A worksheet's page, which is written from its numbers: the form, the prose, the answer and the working.

mod answer;
mod answer_key;
pub mod diagram;
pub mod form;
mod from_tables;
pub mod prose;
pub mod question;
pub mod short_formula;
mod state_field;
mod steps;
pub mod switch;
pub mod unknown;

use super::sheet::by_hand::ByHand;
use super::sheet::inputs::Inputs;
use super::sheet::point::Point;
use super::sheet::results::{Answer, SheetResults};
use super::sheet::working::{WorkedStep, Working};
use crate::app::document::figure::Figure;
use crate::app::document::state_table::{FurtherColumn, StateRow, state_table};
use crate::app::document::table::Cell;
use crate::app::document::{Block, Content};
use crate::app::form::{Form, atmosphere};
use crate::app::link::answers::{self, HIDE, SHOW};
use crate::app::link::{Params, own_problem};
use crate::app::typeset;
use crate::booklet::entries::PROPERTIES;
use crate::equations::reading::script::Join;
use crate::units::Property;
use crate::units::notation::Notation;
use diagram::{Leg, Plane};

/// The group of the fields that only say what the page shows.
pub const VIEW: &str = "On this page";

/// A set exercise has no such switch.
pub fn ask_whether_answers_show(form: &mut Form) {
    if answers::are_asked(&form.params) {
        return;
    }
    form.group(VIEW);
    form.choice(answers::KEY, "Answers", &[((), SHOW, "Show"), ((), HIDE, "Hide")]);
}

/// A page as it is being written. With the answers hidden, only what belongs to the task gets onto it.
pub struct SheetPage {
    pub id: &'static str,
    pub content: Content,
    pub results: SheetResults,
    pub shows_answers: bool,
    /// Significant digits in the steps.
    pub digits: usize,
    /// Where "Continue" goes once the working is complete, and the paths that it hands on.
    continuation: Option<(usize, Vec<Join>)>,
    /// The columns of the table of states.
    columns: Vec<Property>,
    /// The answers to work out again: each one's key, and its symbol.
    retried: Vec<(String, String)>,
    /// Answers that are a state's property under another key: each one's key, and that of the property.
    aliases: Vec<(String, String)>,
}

impl SheetPage {
    pub fn new(id: &'static str, content: Content, results: SheetResults) -> Self {
        Self {
            id,
            shows_answers: !answers::are_hidden(&content.form.params),
            digits: results.working.digits(),
            content,
            results,
            continuation: None,
            columns: Vec::new(),
            retried: Vec::new(),
            aliases: Vec::new(),
        }
    }

    pub fn notation(&self) -> Notation {
        self.content.form.notation
    }

    pub fn inputs(&self) -> Inputs {
        self.results.working.inputs.clone()
    }

    /// Each step that is taken here comes onto the page in its turn.
    pub fn working(&mut self) -> &mut Working {
        &mut self.results.working
    }

    /// Shows steps that were taken while the sheet was solved.
    pub fn steps(&mut self, steps: &[WorkedStep]) {
        for step in steps.iter().filter(|step| self.shows_answers || step.value.is_none()) {
            self.content.push(steps::block(step, self.id, self.digits, self.content.form.notation));
        }
    }

    fn show_new_steps(&mut self) {
        let steps = self.working().take_steps();
        self.steps(&steps);
    }

    /// Adds to the working, unless the answers are hidden.
    pub fn show(&mut self, add: impl FnOnce(&mut Content)) {
        self.show_new_steps();
        if self.shows_answers {
            add(&mut self.content);
        }
    }

    pub fn push(&mut self, block: Block) {
        self.show(|content| content.push(block));
    }

    pub fn heading(&mut self, text: &str) {
        self.push(Block::Heading(text.to_owned()));
    }

    pub fn text(&mut self, text: &str) {
        self.push(Block::Text(text.to_owned()));
    }

    pub fn note(&mut self, title: &str, text: &str) {
        self.push(Block::Note(title.to_owned(), text.to_owned()));
    }

    pub fn figure(&mut self, figure: Figure) {
        self.show(|content| content.figure(figure));
    }

    /// A note that stands with the answer.
    pub fn caution(&mut self, title: &str, text: &str) {
        if self.shows_answers {
            self.content.push_answer(Block::Note(title.to_owned(), text.to_owned()));
        }
    }

    /// Adds a block that belongs to the task, and so stays while the answers are hidden.
    pub fn add_to_task(&mut self, block: Block) {
        self.show_new_steps();
        self.content.push(block);
    }

    /// Adds what a student needs once the working is hidden, and only then.
    pub fn give(&mut self, block: Block) {
        if !self.shows_answers {
            self.add_to_task(block);
        }
    }

    /// Likewise the formulas of some steps, each under its title.
    pub fn give_formulas(&mut self, steps: &[WorkedStep]) {
        for step in steps {
            self.give(Block::Text(format!("{}:", step.title)));
            self.give(Block::Equation(typeset::equation(&step.equation)));
        }
    }

    /// Writes a part that the user may not have added. If not, its results are only in the markup.
    pub fn optional_part(&mut self, is_added: bool, write: impl FnOnce(&mut Self) -> Option<()>) {
        self.show_new_steps();
        let (blocks, symbols) = (self.content.document.working.len(), self.working().symbols.len());
        write(self);
        self.show_new_steps();
        if !is_added {
            self.working().symbols.truncate(symbols);
            let unseen = self.content.document.working.split_off(blocks);
            self.push(Block::Unseen(unseen.iter().flat_map(Block::results).cloned().collect()));
        }
    }

    /// The table of states. It is part of the answer, and a student fills it in while that is hidden.
    pub fn states(&mut self, properties: &[Property], further: Option<FurtherColumn>) {
        self.columns = properties.to_vec();
        if !self.shows_answers {
            return;
        }
        let row = |point: &Point| StateRow {
            label: Cell::words(&point.id.to_string()),
            state: point.state.clone(),
            model: self.id.to_owned(),
            suffix: point.id.to_string(),
        };
        let rows: Vec<StateRow> = self.results.points.iter().map(row).collect();
        let mut table = state_table(&rows, properties, further, self.notation());
        // A value has its markup only once.
        let is_answer = |key: &str| self.results.answers.iter().any(|answer| answer.key == key);
        for cell in table.rows.iter_mut().flatten() {
            cell.datum.take_if(|datum| is_answer(&datum.property));
        }
        self.content.push_answer(Block::Table(table.into()));
    }

    /// What stands between a device's answers and its steps: the states, "Continue", and the diagram.
    pub fn begin_working(&mut self, columns: &[Property], plane: Plane, legs: &[Leg]) {
        self.states(columns, None);
        self.offer_to_continue(legs);
        self.diagram(plane, legs);
        self.heading("Step by step");
    }

    /// Asks which diagram, and draws the table's states on it with the path.
    pub fn diagram(&mut self, usual: Plane, legs: &[Leg]) {
        let points = self.results.points.clone();
        self.show(|content| diagram::draw(content, usual, legs, &points));
    }

    /// Has the link to the equations of the whole working stand here.
    pub fn offer_to_continue(&mut self, legs: &[Leg]) {
        let place = self.content.document.working.len();
        self.continuation = Some((place, legs.iter().map(Leg::join).collect()));
    }

    /// The link to some equations, which keeps the sheet's atmosphere and its diagram.
    pub fn link_to(&self, equations: &Params) -> Block {
        let is_kept = |key: &str| [atmosphere::KEY, diagram::KEY].contains(&key);
        let params =
            Params([self.content.form.params.only(&is_kept).0, equations.0.clone()].concat());
        Block::Link("Continue with these states".to_owned(), params.href(own_problem::PATH))
    }

    /// Names the answers to work out again, with a short formula or from the tables: each one's key, and the
    /// symbol of its step.
    pub fn retry(&mut self, answers: &[(&str, &str)]) {
        self.retried.extend(answers.iter().map(|&(key, symbol)| (key.into(), symbol.into())));
    }

    /// Says that the answer with this key is a property of a state, so that the tables can give it too.
    pub fn alias(&mut self, key: &str, point: &Point, property: Property) {
        self.aliases.push((key.to_owned(), point.key(property)));
    }

    fn symbol_of(&self, answer: &Answer) -> Option<&str> {
        Some(&self.retried.iter().find(|(key, _)| *key == answer.key)?.1)
    }

    /// An answer as the tables give it: by its step, or as a property of its state. It is NaN if that step fails.
    fn by_tables(&self, answer: &Answer, by_hand: &mut ByHand) -> Option<f64> {
        let in_step =
            self.symbol_of(answer).map(|symbol| by_hand.value(symbol).unwrap_or(f64::NAN));
        in_step.or_else(|| {
            let (point, property) = self.property_of_state(answer)?;
            Some(by_hand.property(point, property, &self.results.working))
        })
    }

    fn property_of_state(&self, answer: &Answer) -> Option<(&Point, Property)> {
        let key = self
            .aliases
            .iter()
            .find(|(key, _)| *key == answer.key)
            .map_or(&answer.key, |alias| &alias.1);
        let mut all = self
            .results
            .points
            .iter()
            .flat_map(|point| PROPERTIES.map(|property| (point, property)));
        all.find(|(point, property)| point.key(*property) == *key)
    }

    /// Adds what had to wait for the sheet's last step.
    pub fn end_working(&mut self, is_complete: bool) {
        self.show_new_steps();
        if let Some((place, joins)) = self.continuation.take()
            && is_complete
            && self.shows_answers
        {
            let link = self.link_to(&self.results.working.as_equations(&joins));
            self.content.document.working.insert(place, link);
        }
    }
}
