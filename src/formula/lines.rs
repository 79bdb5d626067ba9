//! Formulas in several lines, such as `x = 1 - T/T_c` and then `p = EXP(x)`.

use super::{Formula, Node};

/// One definition: a name, and the formula that gives its value.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub name: &'static str,
    pub formula: Formula,
}

impl Line {
    /// Reads the library's own lines. Each may use the names of those before it.
    pub fn read_all(texts: &[&'static str]) -> Vec<Self> {
        let read = |text: &&'static str| {
            let (name, formula) = text.split_once(" = ").unwrap_or_default();
            Self { name, formula: Formula::builtin(formula) }
        };
        texts.iter().map(read).collect()
    }

    /// The line that defines `name`, after all the lines that it depends on.
    pub fn needed_for(lines: &[Self], name: &str) -> Vec<Self> {
        let mut wanted = vec![name];
        let mut needed = Vec::new();
        for line in lines.iter().rev() {
            if wanted.contains(&line.name) {
                wanted.extend(line.formula.names.iter().map(String::as_str));
                needed.push(line.clone());
            }
        }
        needed.reverse();
        needed
    }
}

impl Formula {
    /// The last line as one formula. An earlier line is still evaluated only once.
    pub fn of_lines(lines: &[Line]) -> Self {
        let mut whole = Self { nodes: Vec::new(), names: Vec::new() };
        let mut defined: Vec<(&str, usize)> = Vec::new();
        for line in lines {
            // Where each of the line's nodes stands in the whole.
            let mut places: Vec<usize> = Vec::new();
            for &node in &line.formula.nodes {
                let moved = match node {
                    Node::Name(index) => {
                        let name = &line.formula.names[index];
                        if let Some(&(_, place)) = defined.iter().find(|known| known.0 == name) {
                            places.push(place);
                            continue;
                        }
                        Node::Name(whole.index_of(name))
                    }
                    Node::Unary(function, a) => Node::Unary(function, places[a]),
                    Node::Binary(operator, a, b) => Node::Binary(operator, places[a], places[b]),
                    Node::Number(_) => node,
                };
                places.push(whole.nodes.len());
                whole.nodes.push(moved);
            }
            defined.extend(places.last().map(|&place| (line.name, place)));
        }
        whole
    }

    pub(super) fn index_of(&mut self, name: &str) -> usize {
        self.names.iter().position(|known| known == name).unwrap_or_else(|| {
            self.names.push(name.to_owned());
            self.names.len() - 1
        })
    }
}
