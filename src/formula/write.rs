//! Formulas as text for a spreadsheet, or for Python.
//!
//! A spreadsheet's text uses only functions that have the same name in the usual languages, and none with two
//! arguments. So the decimal mark is all that differs from one country to the next.

use super::{Formula, Function, Node, Operator};
use crate::numerals::{DecimalMark, format};

/// How tightly a piece binds, which decides where brackets go.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    /// Spreadsheets and people read −x^2 differently, so a negative operand always gets brackets.
    Negative,
    Sum,
    Product,
    Power,
    Atom,
}

/// What a name is replaced by.
pub enum Term {
    Text(String),
    Number(f64),
}

#[derive(Clone, Copy, PartialEq)]
enum Language {
    Spreadsheet(DecimalMark),
    Python,
}

#[derive(Clone)]
struct Piece(String, Binding);

impl Piece {
    fn number(value: f64, language: Language) -> Self {
        let mark = match language {
            Language::Spreadsheet(mark) => mark,
            Language::Python => DecimalMark::Point,
        };
        Self(
            mark.write(format::exact(value)),
            if value < 0.0 { Binding::Negative } else { Binding::Atom },
        )
    }

    /// The text, in brackets if it binds more loosely than `least`.
    fn bound(&self, least: Binding) -> String {
        if self.1 >= least { self.0.clone() } else { format!("({})", self.0) }
    }
}

impl Formula {
    /// The text of a cell, with its `=`.
    pub fn for_spreadsheet(&self, term: &dyn Fn(usize) -> Term, mark: DecimalMark) -> String {
        format!("={}", self.write(term, Language::Spreadsheet(mark)))
    }

    /// An expression that needs `import math`.
    pub fn for_python(&self, term: &dyn Fn(usize) -> Term) -> String {
        self.write(term, Language::Python)
    }

    fn write(&self, term: &dyn Fn(usize) -> Term, language: Language) -> String {
        let mut pieces: Vec<Piece> = Vec::new();
        for node in &self.nodes {
            pieces.push(match *node {
                Node::Number(value) => Piece::number(value, language),
                Node::Name(name) => match term(name) {
                    Term::Text(text) => Piece(text, Binding::Atom),
                    Term::Number(value) => Piece::number(value, language),
                },
                Node::Unary(function, a) => unary(function, &pieces[a], language),
                Node::Binary(operator, a, b) => binary(operator, &pieces[a], &pieces[b], language),
            });
        }
        pieces.pop().map(|piece| piece.0).unwrap_or_default()
    }
}

fn unary(function: Function, a: &Piece, language: Language) -> Piece {
    let (in_spreadsheet, in_python) = match function {
        Function::Negate => {
            return Piece(format!("-{}", a.bound(Binding::Atom)), Binding::Negative);
        }
        Function::Sqrt => {
            return binary(Operator::Power, a, &Piece::number(0.5, language), language);
        }
        // Both languages count a true comparison as 1.
        Function::IsNegative => return Piece(format!("({}<0)", a.0), Binding::Atom),
        Function::Ln => ("LN", "math.log"),
        Function::Log10 => ("LOG10", "math.log10"),
        Function::Exp => ("EXP", "math.exp"),
        Function::Abs => ("ABS", "abs"),
        Function::Sum => ("SUM", "sum"),
    };
    let name = if language == Language::Python { in_python } else { in_spreadsheet };
    Piece(format!("{name}({})", a.0), Binding::Atom)
}

fn binary(operator: Operator, a: &Piece, b: &Piece, language: Language) -> Piece {
    // The right side keeps brackets of its own level, so that the order of rounding stays too.
    let (sign, own, left, right) = match operator {
        Operator::Add => ('+', Binding::Sum, Binding::Negative, Binding::Product),
        Operator::Subtract => ('-', Binding::Sum, Binding::Negative, Binding::Product),
        Operator::Multiply => ('*', Binding::Product, Binding::Product, Binding::Power),
        Operator::Divide => ('/', Binding::Product, Binding::Product, Binding::Power),
        Operator::Power => ('^', Binding::Power, Binding::Atom, Binding::Atom),
    };
    let sign = match (language, sign) {
        (Language::Spreadsheet(_), _) => sign.to_string(),
        (Language::Python, '^') => "**".to_owned(),
        (Language::Python, _) => format!(" {sign} "),
    };
    Piece(format!("{}{sign}{}", a.bound(left), b.bound(right)), own)
}
