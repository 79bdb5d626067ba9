//! A document as the projector shows it: a sequence of slides, each of which fits the screen.
//!
//! The room is counted in lines, and not measured, so that a slide has the same content and the
//! same name on every screen.

use super::table::Room;
use super::table_parts;
use super::{Block, Document};
use crate::app::text;
use std::sync::Arc;

/// How many lines of text a slide holds under its heading.
const LINES: usize = 19;
const CHARACTERS_PER_LINE: usize = 85;
/// The answer repeats a problem of up to this many characters.
const LONGEST_REMINDER: usize = 600;

const PROBLEM: &str = "problem";
const ANSWER: &str = "answer";
/// Steps and tables are named by these words and their number on the page, as in `step-3`.
pub const STEP: &str = "step";
pub const TABLE: &str = "table";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slide {
    /// Its name in a link.
    pub id: String,
    /// The heading that it stands under on the page.
    pub section: String,
    /// The problem in prose, if it is stated here.
    pub task: String,
    pub blocks: Vec<Block>,
    /// How many of the last blocks wait for a later press. They keep their room.
    pub waiting: usize,
}

impl Slide {
    /// What a list of the slides calls it.
    pub fn title(&self) -> String {
        let shown = &self.blocks[..self.blocks.len() - self.waiting];
        let own = shown.iter().rev().find_map(|block| match block {
            Block::Figure(figure) => Some(&figure.title),
            Block::Drawing(drawing) => Some(&drawing.title),
            Block::Table(table) if self.id != ANSWER => Some(&table.caption),
            Block::Step(step) => Some(&step.title),
            Block::Verdict(title, _) => Some(title),
            _ => None,
        });
        match own.unwrap_or(&self.section) {
            title if title.is_empty() => "Text".to_owned(),
            title => text::plain(title),
        }
    }

    /// Whether it goes on with the table of the slide before.
    pub fn continues(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Table(table) if table.continues))
    }

    pub fn has_figure(&self) -> bool {
        self.blocks.iter().any(|block| matches!(block, Block::Figure(_)))
    }
}

/// A problem comes first, then its diagram, its working and its answer. Any other document keeps
/// its order. There is always a slide, though it may be empty.
pub fn slides(document: &Document) -> Vec<Slide> {
    let mut answer = named(document);
    let mut rest = answer.split_off(document.answer.len());
    let mut footnote = rest.split_off(document.working.len());
    rest.retain(|(_, block)| is_projected(block));
    answer.retain(|(_, block)| is_projected(block));
    let mut packer = Packer::default();
    if !document.task.is_empty() {
        packer.slides.push(problem(&document.task, &mut rest, footnote.pop()));
        take_pictures(&mut rest).into_iter().for_each(|picture| packer.add(picture));
    }
    rest.into_iter().chain(footnote).for_each(|block| packer.add(block));
    packer.begin_section("The answer");
    let first_of_answer = packer.slides.len();
    answer.into_iter().for_each(|block| packer.add(block));
    packer.end_slide();

    let mut slides = packer.slides;
    slides.chunk_by_mut(|_, next| next.continues()).for_each(number_parts);
    if let Some(slide) = slides.get_mut(first_of_answer) {
        ANSWER.clone_into(&mut slide.id);
        if document.task.chars().count() <= LONGEST_REMINDER {
            slide.task.clone_from(&document.task);
        }
    }
    if slides.is_empty() {
        slides.push(Slide::default());
    }
    slides
}

/// Gives the slides of one table their numbers, if it has several.
fn number_parts(slides: &mut [Slide]) {
    let count = slides.len();
    for (number, slide) in (1..).zip(slides).filter(|_| count > 1) {
        for block in &mut slide.blocks {
            if let Block::Table(table) = block {
                let caption =
                    format!("{}, part {number} of {count}", table.caption.trim_end_matches('.'));
                Arc::make_mut(table).caption = caption;
            }
        }
    }
}

/// The slide that stands for the whole page: a problem's answer, or else the first figure.
pub fn gist(slides: &[Slide]) -> usize {
    let is_problem = slides.first().is_some_and(|first| first.id == PROBLEM);
    let is_gist = |slide: &Slide| if is_problem { slide.id == ANSWER } else { slide.has_figure() };
    slides.iter().position(is_gist).unwrap_or(0)
}

/// The first part of a table has the table's name. The next is called `table-1-2`, and so on.
fn part_name(table: &str, index: usize) -> String {
    if index == 0 { table.to_owned() } else { format!("{table}-{}", index + 1) }
}

/// Whether a slide's name is that of a table's second part, or of a later one.
pub fn is_further_part(id: &str) -> bool {
    matches!(id.split('-').collect::<Vec<_>>()[..], [TABLE, _table, _part])
}

/// A block, with the name of a slide that shows it.
type Named = (String, Block);

fn named(document: &Document) -> Vec<Named> {
    let (mut steps, mut tables, mut texts) = (0, 0, 0);
    let numbered = |word: &str, count: &mut usize| {
        *count += 1;
        format!("{word}-{count}")
    };
    let name = |block: &Block| match block {
        Block::Figure(figure) => figure.id.clone(),
        Block::Drawing(_) => "drawing".to_owned(),
        Block::Verdict(..) => "verdict".to_owned(),
        Block::Step(_) => numbered(STEP, &mut steps),
        Block::Table(_) => numbered(TABLE, &mut tables),
        _ => numbered("text", &mut texts),
    };
    // Later steps need the result of a fold that has working in it, and its summary gives that.
    let on_wall = |block: &Block| match block {
        Block::Fold(summary, blocks) if blocks.iter().any(is_step) => Block::Text(summary.clone()),
        other => other.clone(),
    };
    document.blocks().map(name).zip(document.blocks().map(on_wall)).collect()
}

/// What is there to be clicked, copied or looked up has no use on a wall.
fn is_projected(block: &Block) -> bool {
    match block {
        Block::Copyable(..)
        | Block::Python(_)
        | Block::Link(..)
        | Block::Offer(_)
        | Block::Fold(..)
        | Block::Unseen(_) => false,
        Block::Table(table) => table.room != Room::LookedUp,
        _ => true,
    }
}

/// The slide of the problem. It takes the remarks before the working, and the footnote after it.
fn problem(task: &str, rest: &mut Vec<Named>, footnote: Option<Named>) -> Slide {
    let is_remark = |(_, block): &&Named| matches!(block, Block::Text(_) | Block::Refusal(_));
    let count = rest.iter().take_while(is_remark).count();
    let remarks = rest.drain(..count).chain(footnote);
    Slide {
        id: PROBLEM.to_owned(),
        section: "The problem".to_owned(),
        task: task.to_owned(),
        blocks: remarks.map(|(_, block)| block).collect(),
        waiting: 0,
    }
}

/// Takes out the drawing of a problem, and its first figure.
fn take_pictures(rest: &mut Vec<Named>) -> Vec<Named> {
    let drawing = rest.iter().position(|(_, block)| matches!(block, Block::Drawing(_)));
    let drawing = drawing.map(|place| rest.remove(place));
    let figure = rest.iter().position(|(_, block)| matches!(block, Block::Figure(_)));
    drawing.into_iter().chain(figure.map(|place| rest.remove(place))).collect()
}

fn is_step(block: &Block) -> bool {
    matches!(block, Block::Step(_))
}

/// Whether a block is the one thing on its slide, apart from a few lines of text.
fn is_exhibit(block: &Block) -> bool {
    matches!(block, Block::Figure(_) | Block::Drawing(_) | Block::Table(_))
}

/// In lines, with the gap that follows.
fn height(block: &Block) -> usize {
    let of_text = |length: usize| length.div_ceil(CHARACTERS_PER_LINE) + 1;
    match block {
        Block::Figure(_) | Block::Drawing(_) => LINES - 3,
        Block::Table(table) => table_parts::height(table),
        Block::Step(_) => 5,
        Block::Text(text) | Block::Refusal(text) => of_text(text.chars().count()),
        Block::Note(title, text) | Block::Verdict(title, text) => {
            of_text(title.chars().count() + text.chars().count())
        }
        _ => 3,
    }
}

/// Fills one slide after another.
#[derive(Default)]
struct Packer {
    slides: Vec<Slide>,
    section: String,
    /// The blocks of the slide that is being filled.
    filled: Vec<Named>,
}

impl Packer {
    fn add(&mut self, (name, block): Named) {
        match block {
            Block::Heading(text) => self.begin_section(&text),
            Block::Table(table) => {
                for (index, part) in table_parts::parts(&table).into_iter().enumerate() {
                    self.place((part_name(&name, index), Block::Table(part.into())));
                }
            }
            _ => self.place((name, block)),
        }
    }

    fn begin_section(&mut self, heading: &str) {
        self.end_slide();
        heading.clone_into(&mut self.section);
    }

    fn place(&mut self, (name, block): Named) {
        let filled = || self.filled.iter().map(|(_, block)| block);
        let is_full = filled().map(height).sum::<usize>() + height(&block) > LINES;
        let clashes = |other: &Block| {
            is_exhibit(other) && (is_exhibit(&block) || is_step(&block))
                || is_step(other) && is_exhibit(&block)
        };
        if is_full || filled().any(clashes) {
            self.end_slide();
        }
        self.filled.push((name, block));
    }

    /// Blocks with steps among them give a slide for each step, which shows one more than the last.
    fn end_slide(&mut self) {
        let (names, blocks): (Vec<String>, Vec<Block>) = self.filled.drain(..).unzip();
        let mut stops: Vec<usize> = (0..blocks.len())
            .filter(|&place| is_step(&blocks[place]) || is_exhibit(&blocks[place]))
            .collect();
        if stops.is_empty() && !blocks.is_empty() {
            stops.push(0);
        }
        for &stop in &stops {
            self.slides.push(Slide {
                id: names[stop].clone(),
                section: self.section.clone(),
                task: String::new(),
                blocks: blocks.clone(),
                waiting: if stops.last() == Some(&stop) { 0 } else { blocks.len() - stop - 1 },
            });
        }
    }
}
