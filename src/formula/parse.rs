//! Recursive descent over spreadsheet notation.

use super::{Formula, Function, Node, Operator};
use crate::numerals::format;
use crate::numerals::number::{self, Marks};

const MAX_LENGTH: usize = 2000;
const MAX_DEPTH: usize = 64;
/// What may end a name in an equation, as in y′.
pub const PRIMES: &str = "'′″’";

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
    Stored,
    /// The library's own, which may use SUM.
    Builtin,
    /// A side of an equation. Powers are read as in a textbook, and any number may have a unit.
    Textbook,
}

/// Tells how many bytes at the start of a text are the unit of the number before it.
pub type UnitLength<'a> = &'a dyn Fn(&str) -> usize;

/// A number that was written with a unit. In its formula it stands as a name.
#[derive(Clone, Debug, PartialEq)]
pub struct WithUnit {
    pub number: f64,
    pub unit: String,
}

/// What [`Formula::parse_side`] has read.
pub struct Side<'a> {
    pub formula: Formula,
    /// For each of the formula's names, what it is if it is a number with a unit.
    pub quantities: Vec<Option<WithUnit>>,
    /// What follows the formula.
    pub rest: &'a str,
}

impl Formula {
    /// Reads a formula by Excel's rules, in which −2^2 is 4 and 2^3^2 is 64.
    pub fn parse(text: &str) -> Result<Self, SyntaxError> {
        whole(text, Dialect::Typed)
    }

    /// Reads a formula that was stored. In those a comma in LOG always separates its arguments.
    pub fn parse_stored(text: &str) -> Result<Self, SyntaxError> {
        whole(text, Dialect::Stored)
    }

    /// Reads the formula at the start of a text, and returns it with what follows, such as a unit.
    pub fn parse_start(text: &str) -> Result<(Self, &str), SyntaxError> {
        let side = start(text, Dialect::Typed, &|_| 0)?;
        Ok((side.formula, side.rest))
    }

    /// Likewise for a side of an equation, in which −2^2 is −4 and 2^3^2 is 512.
    pub fn parse_side<'a>(text: &'a str, unit_length: UnitLength) -> Result<Side<'a>, SyntaxError> {
        start(text, Dialect::Textbook, unit_length)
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

fn start<'a>(
    text: &'a str,
    dialect: Dialect,
    unit_length: UnitLength,
) -> Result<Side<'a>, SyntaxError> {
    let mut parser = Parser::read(text, dialect, Some(unit_length))?;
    if parser.peek() == Some(')') {
        return parser.fail("this bracket closes nothing.");
    }
    Ok(Side { formula: parser.formula, quantities: parser.quantities, rest: &text[parser.at..] })
}

fn whole(text: &str, dialect: Dialect) -> Result<Formula, SyntaxError> {
    let mut parser = Parser::read(text, dialect, None)?;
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
    /// Set if a unit may follow the formula, so that a % after a space is that unit.
    unit_length: Option<UnitLength<'a>>,
    formula: Formula,
    quantities: Vec<Option<WithUnit>>,
}

/// The index of the node that was read.
type Parsed = Result<usize, SyntaxError>;

impl<'a> Parser<'a> {
    /// Reads as far as the text is a formula.
    fn read(
        text: &'a str,
        dialect: Dialect,
        unit_length: Option<UnitLength<'a>>,
    ) -> Result<Self, SyntaxError> {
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
            unit_length,
            quantities: Vec::new(),
            formula: Formula { nodes: Vec::new(), names: Vec::new() },
        };
        parser.take('=');
        parser.binary(0)?;
        Ok(parser)
    }

    fn take_percent(&mut self) -> bool {
        let is_unit = self.unit_length.is_some()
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
        // The minus of −10 °C belongs to the number, since that scale does not start at zero.
        let mut node = match self.with_unit(negative) {
            Some(quantity) => {
                negative = false;
                quantity
            }
            None => self.operand()?,
        };
        while self.take_percent() {
            let hundred = self.push(Node::Number(100.0));
            node = self.push(Node::Binary(Operator::Divide, node, hundred));
        }
        if self.dialect == Dialect::Textbook && self.take('^') {
            let exponent = self.deeper(Self::signed)?;
            node = self.push(Node::Binary(Operator::Power, node, exponent));
        }
        Ok(if negative { self.push(Node::Unary(Function::Negate, node)) } else { node })
    }

    /// Reads a number with its unit, if that is what comes next.
    fn with_unit(&mut self, is_negative: bool) -> Option<usize> {
        let unit_length = self.unit_length.filter(|_| self.dialect == Dialect::Textbook)?;
        self.peek().filter(|&c| c.is_ascii_digit() || c == '.')?;
        let start = self.at;
        let read = self.number().ok().and_then(|number| {
            let digits = &self.text[start..self.at];
            self.peek()?;
            let unit = &self.text[self.at..][..unit_length(&self.text[self.at..])];
            (!unit.is_empty()).then_some((number, digits, unit))
        });
        let Some((number, digits, unit)) = read else {
            self.at = start;
            return None;
        };
        self.at += unit.len();
        let (number, sign) = if is_negative { (-number, "−") } else { (number, "") };
        let quantity = WithUnit { number, unit: unit.to_owned() };
        Some(self.push_name(&format!("{sign}{digits} {unit}"), Some(quantity)))
    }

    fn deeper<T>(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<T, SyntaxError>,
    ) -> Result<T, SyntaxError> {
        if self.depth == MAX_DEPTH {
            return self.fail(&format!("brackets can nest at most {MAX_DEPTH} deep."));
        }
        self.depth += 1;
        let inner = read(self);
        self.depth -= 1;
        inner
    }

    fn operand(&mut self) -> Parsed {
        match self.peek() {
            Some('(') => Ok(self.bracketed(1, Comma::Decimal)?.0),
            Some(c) if c.is_ascii_digit() || c == '.' => {
                let number = self.number()?;
                Ok(self.push(Node::Number(number)))
            }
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
        let opening = self.at;
        let outer = self.comma;
        self.comma = if self.text.contains(';') { Comma::Decimal } else { comma };
        let (first, second) = self.deeper(|parser| {
            parser.take('(');
            let first = parser.binary(0)?;
            let has_second = most > 1 && (parser.take(',') || parser.take(';'));
            Ok((first, if has_second { Some(parser.binary(0)?) } else { None }))
        })?;
        self.comma = outer;
        match self.peek() {
            _ if self.take(')') => Ok((first, second)),
            Some(',' | ';') => self.fail("there is one argument too many."),
            Some(c) => self.unexpected(c),
            None => self.fail_at(opening, "this bracket is never closed."),
        }
    }

    fn number(&mut self) -> Result<f64, SyntaxError> {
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
            Ok((value, _)) => Ok(value),
            Err(error) => self.fail_at(start, &error.to_string()),
        }
    }

    fn name_or_call(&mut self) -> Parsed {
        let text = self.text;
        let start = self.at;
        self.take_while(&|c| c.is_alphanumeric() && !"²³".contains(c) || "_∂°".contains(c));
        if self.dialect == Dialect::Textbook {
            self.take_while(&|c| PRIMES.contains(c));
        }
        let name = &text[start..self.at];
        if self.peek() == Some('(') {
            return self.call(name, start);
        }
        Ok(self.push_name(name, None))
    }

    fn push_name(&mut self, name: &str, quantity: Option<WithUnit>) -> usize {
        let index = self.formula.index_of(name);
        if index == self.quantities.len() {
            self.quantities.push(quantity);
        }
        self.push(Node::Name(index))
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
        let is_typed = matches!(self.dialect, Dialect::Typed | Dialect::Textbook);
        let comma = match self.marks {
            Marks::Comma if is_typed => Comma::Decimal,
            Marks::Unknown if is_typed => Comma::InDoubt,
            _ => Comma::Separator,
        };
        let (argument, base) = self.bracketed(2, comma)?;
        let Some(base) = base else { return Ok(self.push(Node::Unary(Function::Log10, argument))) };
        let [above, below] =
            [argument, base].map(|node| self.push(Node::Unary(Function::Ln, node)));
        Ok(self.push(Node::Binary(Operator::Divide, above, below)))
    }
}
