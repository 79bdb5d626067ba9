//! Recursive descent over spreadsheet notation.

use super::{Formula, Function, Node, Operator};
use crate::numerals::format;
use crate::numerals::number::{self, Marks};

const MAX_LENGTH: usize = 2000;
const MAX_DEPTH: usize = 64;

/// The binary operators, loosest first. In Excel all of them group from the left.
const LEVELS: [&[(char, Operator)]; 3] = [
    &[('+', Operator::Add), ('-', Operator::Subtract)],
    &[('*', Operator::Multiply), ('/', Operator::Divide)],
    &[('^', Operator::Power)],
];

/// Where and why a formula cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[error("At character {position}: {problem}")]
pub struct SyntaxError {
    /// Counted in characters, from 1.
    pub position: usize,
    /// What is wrong there.
    pub problem: String,
}

/// The keyboard's form of a typographic sign.
fn plain_sign(c: char) -> char {
    match c {
        '−' | '–' => '-',
        '×' | '·' | '⋅' => '*',
        '÷' => '/',
        c => c,
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Dialect {
    Typed,
    /// A comma directly inside LOG separates its arguments, whatever the rest of the text shows.
    #[cfg(feature = "app")]
    Stored,
    /// The library's own, which may use SUM.
    Builtin,
}

impl Formula {
    /// Reads a formula by Excel's rules, in which −2^2 is 4 and 2^3^2 is 64.
    pub fn parse(text: &str) -> Result<Self, SyntaxError> {
        whole(text, Dialect::Typed)
    }

    /// Reads a formula that was stored. In those a comma in LOG always separates its arguments.
    #[cfg(feature = "app")]
    pub fn parse_stored(text: &str) -> Result<Self, SyntaxError> {
        whole(text, Dialect::Stored)
    }

    /// Reads the formula at the start of a text, and returns it with what follows, such as a unit.
    pub fn parse_start(text: &str) -> Result<(Self, &str), SyntaxError> {
        let mut parser = Parser::read(text, Dialect::Typed, true)?;
        match parser.peek() {
            Some(')') => parser.fail("this bracket closes nothing."),
            _ => Ok((parser.formula, &text[parser.at..])),
        }
    }

    /// Reads one of the library's own formulas, which may use `SUM` and `NEGATIVE`. A mistake in it gives a
    /// formula without a value, which the tests of its owner catch.
    pub fn builtin(text: &str) -> Self {
        whole(text, Dialect::Builtin).unwrap_or_else(|error| {
            debug_assert!(false, "{text}: {error}");
            Self { nodes: vec![Node::Number(f64::NAN)], names: Vec::new() }
        })
    }
}

fn whole(text: &str, dialect: Dialect) -> Result<Formula, SyntaxError> {
    let mut parser = Parser::read(text, dialect, false)?;
    match parser.peek() {
        None => Ok(parser.formula),
        Some(')') => parser.fail("this bracket closes nothing."),
        Some(c) => parser.unexpected(c),
    }
}

/// The decimal mark that a formula shows itself to use. Commas directly inside LOG and POWER show
/// nothing, since they may separate arguments.
fn evident_marks(text: &str) -> Marks {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let mut takes_two = Vec::new();
    let mut has_comma = text.contains(';');
    for (at, letter) in text.char_indices() {
        match letter {
            '(' => {
                let before = text[..at].trim_end().to_ascii_uppercase();
                takes_two.push(before.ends_with("LOG") || before.ends_with("POWER"));
            }
            ')' => drop(takes_two.pop()),
            ',' if at > 0
                && is_digit(at - 1)
                && is_digit(at + 1)
                && takes_two.last() != Some(&true) =>
            {
                let start = text[..at].trim_end_matches(|c: char| c.is_ascii_digit()).len();
                has_comma |= number::evident_mark(&text[start..]) == Some(',');
            }
            _ => {}
        }
    }
    match (text.contains('.'), has_comma) {
        (true, false) => Marks::Point,
        (false, true) => Marks::Comma,
        _ => Marks::Unknown,
    }
}

/// What a comma between two digits means at the place that is being read.
#[derive(Clone, Copy, PartialEq)]
enum Comma {
    Decimal,
    Separator,
    InDoubt,
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    depth: usize,
    marks: Marks,
    comma: Comma,
    dialect: Dialect,
    /// Whether a unit may follow, so that a % after a space is that unit.
    has_unit: bool,
    formula: Formula,
}

/// The index of the node that was read.
type Parsed = Result<usize, SyntaxError>;

impl<'a> Parser<'a> {
    /// Reads as far as the text is a formula.
    fn read(text: &'a str, dialect: Dialect, has_unit: bool) -> Result<Self, SyntaxError> {
        if text.chars().nth(MAX_LENGTH).is_some() {
            let problem =
                format!("a formula can have at most {} characters.", format::count(MAX_LENGTH));
            return Err(SyntaxError { position: MAX_LENGTH + 1, problem });
        }
        let mut parser = Self {
            text,
            at: 0,
            depth: 0,
            marks: if text.contains(',') { evident_marks(text) } else { Marks::Point },
            comma: Comma::Decimal,
            dialect,
            has_unit,
            formula: Formula { nodes: Vec::new(), names: Vec::new() },
        };
        parser.take('=');
        parser.binary(0)?;
        Ok(parser)
    }

    fn take_percent(&mut self) -> bool {
        let is_unit = self.has_unit
            && self.peek() == Some('%')
            && self.text[..self.at].ends_with(' ')
            && !self.text[self.at..].contains(['+', '-', '*', '/', ')', '×']);
        !is_unit && self.take('%')
    }
    fn fail<T>(&self, problem: &str) -> Result<T, SyntaxError> {
        Err(SyntaxError {
            position: self.text[..self.at].chars().count() + 1,
            problem: problem.to_owned(),
        })
    }

    fn fail_at<T>(&mut self, at: usize, problem: &str) -> Result<T, SyntaxError> {
        self.at = at;
        self.fail(problem)
    }

    fn unexpected<T>(&self, c: char) -> Result<T, SyntaxError> {
        match c {
            '(' => self.fail("an operator is missing. To multiply, write *."),
            c if c.is_alphanumeric() => self.fail("an operator is missing. To multiply, write *."),
            '=' => self.fail("type only what stands to the right of the equals sign."),
            c => self.fail(&format!("“{c}” has no meaning here.")),
        }
    }

    fn peek(&mut self) -> Option<char> {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest.chars().next().map(plain_sign)
    }

    fn take(&mut self, sign: char) -> bool {
        let found = self.peek() == Some(sign);
        if found {
            self.at += self.text[self.at..].chars().next().map_or(0, char::len_utf8);
        }
        found
    }

    fn take_while(&mut self, belongs: &dyn Fn(char) -> bool) {
        let rest = &self.text[self.at..];
        self.at += rest.find(|c| !belongs(c)).unwrap_or(rest.len());
    }

    fn push(&mut self, node: Node) -> usize {
        self.formula.nodes.push(node);
        self.formula.nodes.len() - 1
    }

    fn binary(&mut self, level: usize) -> Parsed {
        let Some(operators) = LEVELS.get(level) else { return self.signed() };
        let mut left = self.binary(level + 1)?;
        while let Some(&(_, operator)) = operators.iter().find(|(sign, _)| self.take(*sign)) {
            let right = self.binary(level + 1)?;
            left = self.push(Node::Binary(operator, left, right));
        }
        Ok(left)
    }

    fn signed(&mut self) -> Parsed {
        let mut negative = false;
        loop {
            if self.take('-') {
                negative = !negative;
            } else if !self.take('+') {
                break;
            }
        }
        let mut node = self.operand()?;
        while self.take_percent() {
            let hundred = self.push(Node::Number(100.0));
            node = self.push(Node::Binary(Operator::Divide, node, hundred));
        }
        Ok(if negative { self.push(Node::Unary(Function::Negate, node)) } else { node })
    }

    fn operand(&mut self) -> Parsed {
        match self.peek() {
            Some('(') => Ok(self.bracketed(1, Comma::Decimal)?.0),
            Some(c) if c.is_ascii_digit() || c == '.' => self.number(),
            Some(c) if c.is_alphabetic() || c == '∂' => self.name_or_call(),
            Some(c) => self.fail(&format!("a number or a name should stand here, not “{c}”.")),
            None => self.fail("the formula ends where a number or a name should follow."),
        }
    }

    /// Reads brackets that hold up to `most` arguments, which is one or two.
    fn bracketed(
        &mut self,
        most: usize,
        comma: Comma,
    ) -> Result<(usize, Option<usize>), SyntaxError> {
        if self.depth == MAX_DEPTH {
            return self.fail(&format!("brackets can nest at most {MAX_DEPTH} deep."));
        }
        let opening = self.at;
        let outer = self.comma;
        self.take('(');
        self.depth += 1;
        self.comma = if self.text.contains(';') { Comma::Decimal } else { comma };
        let first = self.binary(0)?;
        let has_second = most > 1 && (self.take(',') || self.take(';'));
        let second = if has_second { Some(self.binary(0)?) } else { None };
        self.depth -= 1;
        self.comma = outer;
        match self.peek() {
            _ if self.take(')') => Ok((first, second)),
            Some(',' | ';') => self.fail("there is one argument too many."),
            Some(c) => self.unexpected(c),
            None => self.fail_at(opening, "this bracket is never closed."),
        }
    }

    fn number(&mut self) -> Parsed {
        let start = self.at;
        let starts_digit = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
        self.take_while(&|c| c.is_ascii_digit() || c == '.');
        if self.comma != Comma::Separator
            && self.text[self.at..].strip_prefix(',').is_some_and(starts_digit)
        {
            if self.comma == Comma::InDoubt {
                return self.fail(
                    "this comma is ambiguous. For a decimal mark write a point, and for the base of the logarithm put a space after it.",
                );
            }
            self.at += 1;
            self.take_while(&|c| c.is_ascii_digit());
        }
        let exponent = self.text[self.at..].strip_prefix(['e', 'E']);
        let digits = exponent.map(|rest| rest.strip_prefix(['+', '-', '−']).unwrap_or(rest));
        if let Some(digits) = digits.filter(|digits| starts_digit(digits)) {
            self.at = self.text.len() - digits.len();
            self.take_while(&|c| c.is_ascii_digit());
        }
        // A formula never groups thousands.
        let marks = if self.marks == Marks::Comma { Marks::Comma } else { Marks::Unknown };
        match number::split(&self.text[start..self.at], marks) {
            Ok((value, _)) => Ok(self.push(Node::Number(value))),
            Err(error) => self.fail_at(start, &error.to_string()),
        }
    }

    fn name_or_call(&mut self) -> Parsed {
        let text = self.text;
        let start = self.at;
        self.take_while(&|c| c.is_alphanumeric() && !"²³".contains(c) || "_∂°".contains(c));
        let name = &text[start..self.at];
        if self.peek() == Some('(') {
            return self.call(name, start);
        }
        let names = &mut self.formula.names;
        let index = names.iter().position(|known| known == name).unwrap_or_else(|| {
            names.push(name.to_owned());
            names.len() - 1
        });

        Ok(self.push(Node::Name(index)))
    }

    fn call(&mut self, name: &str, start: usize) -> Parsed {
        let function = match name.to_ascii_uppercase().as_str() {
            "LN" => Function::Ln,
            "LOG10" => Function::Log10,
            "EXP" => Function::Exp,
            "SQRT" => Function::Sqrt,
            "ABS" => Function::Abs,
            "SUM" if self.dialect == Dialect::Builtin => Function::Sum,
            "NEGATIVE" if self.dialect == Dialect::Builtin => Function::IsNegative,
            "LOG" => return self.logarithm(),
            "POWER" => {
                return match self.bracketed(2, Comma::Separator)? {
                    (base, Some(exponent)) => {
                        Ok(self.push(Node::Binary(Operator::Power, base, exponent)))
                    }
                    _ => self.fail_at(start, "POWER needs a base and an exponent."),
                };
            }
            "PI" if self.take('(') && self.take(')') => {
                return Ok(self.push(Node::Number(std::f64::consts::PI)));
            }
            _ => {
                let problem = format!(
                    "“{}” is not a function. There are LN, LOG, LOG10, EXP, SQRT, ABS, POWER and PI. To multiply, write *.",
                    format::excerpt(name)
                );
                return self.fail_at(start, &problem);
            }
        };
        let (argument, _) = self.bracketed(1, Comma::Decimal)?;
        Ok(self.push(Node::Unary(function, argument)))
    }

    fn logarithm(&mut self) -> Parsed {
        let comma = match self.marks {
            Marks::Comma if self.dialect == Dialect::Typed => Comma::Decimal,
            Marks::Unknown if self.dialect == Dialect::Typed => Comma::InDoubt,
            _ => Comma::Separator,
        };
        let (argument, base) = self.bracketed(2, comma)?;
        let Some(base) = base else { return Ok(self.push(Node::Unary(Function::Log10, argument))) };
        let [above, below] =
            [argument, base].map(|node| self.push(Node::Unary(Function::Ln, node)));
        Ok(self.push(Node::Binary(Operator::Divide, above, below)))
    }
}
