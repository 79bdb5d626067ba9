//! A problem whose values may be ranges.

use super::answer_key::{AnswerKey, Detail};
use crate::app::form::range::{self, Range, is_range};
use crate::app::form::{Control, Form, error::FieldError};
use crate::app::link::unknown::{EQUALS, SOLVE};
use crate::app::link::{Params, answers, keys};
use crate::app::pages::worksheets::page::form::SheetForm;
use crate::app::pages::worksheets::page::unknown::Problem;
use crate::app::pages::worksheets::prelude::Worksheet;
use crate::app::pages::worksheets::{own, sheet_key};
use crate::equations::names::{Name, is_name};
use crate::numerals::format;
use crate::numerics::pausing::pause;
use crate::units::notation::Notation;
use crate::units::unit::Unit;

/// An input that is a range.
#[derive(Clone, Debug, PartialEq)]
pub struct Ranged {
    /// The key of its field, or the other side of its equation.
    pub name: String,
    pub label: String,
    pub range: Range,
    /// The symbol of the unit that a bare number has there.
    pub bare: &'static str,
}

impl Ranged {
    /// A name for the unit of the range's own numbers, which converts nothing.
    pub fn unit(&self) -> Unit {
        Unit::label(if self.range.unit.is_empty() { self.bare } else { self.range.unit })
    }
}

/// The index of one value in each range.
pub type Pick = Vec<usize>;

#[derive(Clone, PartialEq)]
pub enum Kind {
    /// A worksheet with fields, whose values are in the link.
    Sheet(&'static Worksheet),
    /// The statements of the user's own problem.
    Equations(Vec<String>),
}

#[derive(Clone, PartialEq)]
pub struct Template {
    pub kind: Kind,
    /// Without the keys that leave the problem as it is.
    pub link: Params,
    pub notation: Notation,
    pub ranges: Vec<Ranged>,
    /// The inputs whose ranges cannot be read, by their names.
    pub faults: Vec<(String, range::Error)>,
}

/// Whether a key says only who works a problem, or what is shown of it.
fn leaves_problem_alone(key: &str) -> bool {
    answers::is_students(key)
        || keys::is_view_key(key)
        || keys::is_among("answers within plot diagram model text units digits formulas", key)
}

/// The other side of an equation that has a range for one side, and that range.
pub fn range_in(statement: &str) -> Option<(&str, &str)> {
    let (left, right) = statement.split_once('=')?;
    let (other, range) = if is_range(left) { (right, left) } else { (left, right) };
    is_range(range).then(|| (other.trim(), range.trim()))
}

/// `t_1` and `T1` are one name, and spaces do not count in a formula.
fn usual_name(side: &str) -> String {
    if is_name(side) { Name::parse(side).to_string() } else { side.replace(' ', "") }
}

impl Template {
    fn new(kind: Kind, link: &Params, notation: Notation) -> Self {
        let link = link.only(&|key| !leaves_problem_alone(key));
        Self { kind, link, notation, ranges: Vec::new(), faults: Vec::new() }
    }

    fn add(&mut self, name: &str, label: &str, text: &str, bare: &'static str) {
        match Range::parse(text) {
            Ok(range) => self.ranges.push(Ranged {
                name: name.to_owned(),
                label: label.to_owned(),
                range,
                bare,
            }),
            Err(error) => self.faults.push((name.to_owned(), error)),
        }
    }

    /// The link has the keys that the fields have. The ranges come in the order of those.
    pub fn of_sheet(worksheet: &'static Worksheet, link: &Params, notation: Notation) -> Self {
        let mut template = Self::new(Kind::Sheet(worksheet), link, notation);
        if !link.0.iter().any(|(_, text)| is_range(text)) {
            return template;
        }
        // Which fields a sheet has can depend on the values of others.
        let mut definite = link.clone();
        for (_, text) in definite.0.iter_mut().filter(|(_, text)| is_range(text)) {
            *text = Range::parse(text).map_or(text.clone(), |range| range.text(middle(&range)));
        }
        let mut form = SheetForm::new(&definite, notation);
        (worksheet.ask)(&mut form);
        let unknown = link.get(SOLVE).filter(|key| !key.is_empty());
        let typed_range =
            |key: &str| link.get(key).filter(|text| is_range(text) && unknown != Some(key));
        if let Some(text) = unknown.and(typed_range(EQUALS)) {
            // Its field is there only once the sheet has been solved.
            let form = Problem::read(worksheet, &definite, notation).form.plain;
            let bare = form
                .find(EQUALS)
                .and_then(|field| field.typed.first())
                .map_or("", |typed| typed.unit.symbol);
            template.add(EQUALS, "Known result", text, bare);
        }
        for field in &form.plain.fields {
            if let (Control::Quantity { bare, .. }, Some(text)) =
                (&field.control, typed_range(&field.key))
            {
                template.add(&field.key, &field.label, text, bare.symbol);
            }
        }
        template
    }

    pub fn of_equations(statements: &[String], link: &Params, notation: Notation) -> Self {
        let mut template = Self::new(Kind::Equations(statements.to_vec()), link, notation);
        for (side, text) in statements.iter().filter_map(|statement| range_in(statement)) {
            let name = is_name(side).then(|| Name::parse(side));
            let property = name.as_ref().and_then(Name::property);
            let bare = property.map_or("", |property| property.dimension().usual_unit().symbol);
            let label = name.as_ref().map_or(side.to_owned(), own::label);
            template.add(&usual_name(side), &label, text, bare);
        }
        template
    }

    pub fn has_ranges(&self) -> bool {
        !(self.ranges.is_empty() && self.faults.is_empty())
    }

    /// Why a range cannot be read, if one cannot.
    pub fn fault(&self) -> Option<String> {
        self.faults.first().map(|(name, error)| format!("{}: {error}", format::excerpt(name)))
    }

    /// The problem in the middle of the ranges.
    pub fn middle(&self) -> Pick {
        self.ranges.iter().map(|ranged| middle(&ranged.range)).collect()
    }

    /// How many problems there are, or else the largest number there is.
    pub fn count(&self) -> usize {
        self.ranges.iter().fold(1, |count, ranged| count.saturating_mul(ranged.range.count))
    }

    /// Every combination, with the first range changing the slowest.
    pub fn all(&self) -> impl Iterator<Item = Pick> {
        (0..self.count()).map(|mut rest| {
            let mut pick = vec![0; self.ranges.len()];
            for (index, ranged) in pick.iter_mut().zip(&self.ranges).rev() {
                (*index, rest) = (rest % ranged.range.count, rest / ranged.range.count);
            }
            pick
        })
    }

    /// A sheet's link, with one value in the place of each range.
    pub fn link_with(&self, link: &Params, pick: &[usize]) -> Params {
        let put = |link: Params, (ranged, &index): (&Ranged, &usize)| {
            link.with(&ranged.name, &ranged.range.text(index))
        };
        self.ranges.iter().zip(pick).fold(link.clone(), put)
    }

    /// Likewise the statements of the user's own problem.
    pub fn statements_with(&self, pick: &[usize]) -> Vec<String> {
        let Kind::Equations(statements) = &self.kind else { return Vec::new() };
        let mut values =
            self.ranges.iter().zip(pick).map(|(ranged, &index)| ranged.range.text(index));
        let mut definite = |statement: &String| {
            let (side, _) = range_in(statement).filter(|(_, text)| Range::parse(text).is_ok())?;
            Some(format!("{side} = {}", values.next()?))
        };
        statements
            .iter()
            .map(|statement| definite(statement).unwrap_or_else(|| statement.clone()))
            .collect()
    }

    /// Has a form that was made from one pick show the ranges again, so that no edit replaces them.
    pub fn restore(&self, form: &mut Form, link: &Params) {
        for Ranged { name, .. } in &self.ranges {
            let text = link.get(name).unwrap_or_default();
            form.params.set(name, text);
            form.conversions.retain(|(key, _)| key != name);
            let Some(field) = form.find_mut(name) else { continue };
            text.clone_into(&mut field.value);
            field.typed.clear();
            field.error.iter_mut().for_each(|error| error.readings.clear());
        }
        for (name, error) in &self.faults {
            if let Some(field) = form.find_mut(name) {
                field.error = Some(FieldError::new(&error.to_string()));
            }
        }
        if self.has_ranges() {
            form.fields.iter_mut().for_each(|field| field.remark = None);
        }
    }

    /// The key of one problem, or why that is impossible.
    pub async fn solve(&self, pick: &[usize], detail: Detail) -> Result<AnswerKey, String> {
        if let Some(why) = self.fault() {
            return Err(why);
        }
        pause().await;
        match self.kind {
            Kind::Sheet(worksheet) => sheet_key::answer_key(
                worksheet,
                &self.link_with(&self.link, pick),
                self.notation,
                detail,
            ),
            Kind::Equations(_) => {
                own::answer_key(&self.statements_with(pick), &self.link, self.notation, detail)
                    .await
            }
        }
    }
}

/// Of two middle values, the earlier.
fn middle(range: &Range) -> usize {
    (range.count - 1) / 2
}
