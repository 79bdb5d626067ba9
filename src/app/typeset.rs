//! Formulas as MathML. Only markup written here comes out: names hold no `<` or `&`.

use crate::formula::{Formula, Function, Node, Operator};
use crate::numerals::format;

/// A tower of fractions or powers taller than this cannot be read, and is slow to lay out.
const MAX_HEIGHT: usize = 16;
/// A line may break inside brackets that hold more terms and factors than this, and no fraction.
const MOST_UNBROKEN: usize = 4;

/// How tightly a piece binds, which decides where brackets go.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Fraction,
    Atom,
}

#[derive(Clone)]
struct Piece {
    /// Markup, cut where a line may break.
    parts: Vec<String>,
    binding: Binding,
    starts_with_digit: bool,
    ends_with_unit: bool,
    height: usize,
}

impl Piece {
    fn new(markup: String, binding: Binding) -> Self {
        Self {
            parts: vec![markup],
            binding,
            starts_with_digit: false,
            ends_with_unit: false,
            height: 0,
        }
    }

    fn row(&self) -> String {
        format!("<mrow>{}</mrow>", self.parts.concat())
    }

    fn fenced(&self, open: char, close: char) -> String {
        // A subscript alone would make a bracket jump to its next size.
        let row = self.row();
        let fence = if row.contains("<mfrac>") { "<mo>" } else { "<mo stretchy=\"false\">" };
        format!("<mrow>{fence}{open}</mo>{row}{fence}{close}</mo></mrow>")
    }

    /// The piece, in brackets if it binds more loosely than `least`.
    fn bound(self, least: Binding) -> Self {
        if self.binding >= least {
            return self;
        }
        let is_tall = self.parts.iter().any(|part| part.contains("<mfrac>"));
        if is_tall || self.parts.len() <= MOST_UNBROKEN {
            return Self::new(self.fenced('(', ')'), Binding::Atom);
        }
        let mut parts = self.parts;
        parts[0].insert_str(0, "<mo form=\"prefix\" stretchy=\"false\">(</mo>");
        let last = parts.len() - 1;
        parts[last].push_str("<mo form=\"postfix\" stretchy=\"false\">)</mo>");
        Self { parts, ..Self::new(String::new(), Binding::Atom) }
    }
}

/// One of the library's equations, such as `h = u + p*v`.
pub fn equation(text: &str) -> String {
    let sides: Vec<_> = text.split('=').map(|side| symbolic(&Formula::builtin(side))).collect();
    lines(sides)
}

/// `left = formula`.
pub fn defining(left: &str, formula: &Formula) -> String {
    lines(vec![symbolic(&Formula::builtin(left)), symbolic(formula)])
}

/// What stands in the place of a name.
pub enum Leaf {
    Symbol(String),
    Quantity { number: f64, digits: usize, unit: &'static str },
}

/// `left = formula`, or without `left` only `= formula`, with each name as the caller wants it.
pub fn with_leaves(left: Option<&str>, formula: &Formula, leaf: &dyn Fn(usize) -> Leaf) -> String {
    let piece = |name| match leaf(name) {
        Leaf::Symbol(name) => Piece::new(symbol(&name), Binding::Atom),
        Leaf::Quantity { number: value, digits, unit: "" } => number(value, digits),
        Leaf::Quantity { number: value, digits, unit } => {
            let mut piece = number(value, digits);
            piece.parts[0] += &format!("{THIN_SPACE}<mtext>{unit}</mtext>");
            let binding = if value < 0.0 { Binding::Sum } else { Binding::Product };
            Piece { binding, ends_with_unit: true, ..piece }
        }
    };
    lines(vec![Vec::from_iter(left.map(symbol)), parts(formula, &piece)])
}

/// A name on its own.
pub fn alone(name: &str) -> String {
    lines(vec![vec![symbol(name)]])
}

fn symbolic(formula: &Formula) -> Vec<String> {
    parts(formula, &|name| Piece::new(symbol(&formula.names()[name]), Binding::Atom))
}

/// Browsers do not break a `<math>` across lines, so each term gets its own.
fn lines(sides: Vec<Vec<String>>) -> String {
    let mut markup = String::new();
    for (side, parts) in sides.iter().enumerate() {
        for (i, part) in parts.iter().enumerate() {
            let equals = if side > 0 && i == 0 { "<mo>=</mo>" } else { "" };
            markup.push_str(&format!("<math displaystyle=\"true\">{equals}{part}</math>"));
        }
    }
    markup
}

fn parts(formula: &Formula, of_name: &dyn Fn(usize) -> Piece) -> Vec<String> {
    let mut pieces: Vec<Option<Piece>> = Vec::new();
    for node in formula.nodes() {
        let mut take = |i: usize| pieces[i].take().unwrap_or_else(|| number(f64::NAN, 1));
        let piece = match *node {
            Node::Number(value) => number(value, 15),
            Node::Name(name) => of_name(name),
            Node::Unary(function, a) => unary(function, take(a)),
            Node::Binary(operator, a, b) => binary(operator, take(a), take(b)),
        };
        if piece.height > MAX_HEIGHT {
            return vec!["<mtext>(nested too deeply to typeset)</mtext>".to_owned()];
        }
        pieces.push(Some(piece));
    }
    pieces.pop().flatten().map(|piece| piece.parts).unwrap_or_default()
}

fn number(value: f64, digits: usize) -> Piece {
    let text = format::short(value, digits);
    let binding = match () {
        () if value < 0.0 => Binding::Sum,
        () if text.contains('×') => Binding::Product,
        () => Binding::Atom,
    };
    Piece { starts_with_digit: true, ..Piece::new(format!("<mn>{text}</mn>"), binding) }
}

/// `T_b` and `A1` get subscripts. Single letters are italic, and so is the H of `ΔH`.
fn symbol(name: &str) -> String {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let (stem, subscript) = name.split_once('_').unwrap_or((stem, &name[stem.len()..]));
    let upright = |text: &str| format!("<mi mathvariant=\"normal\">{text}</mi>");
    // In a plain `<mi>`, browsers swap in italic letters that few fonts have, and WebKit slants those again.
    let italic =
        |text: &str| format!("<mi mathvariant=\"normal\" style=\"font-style:italic\">{text}</mi>");
    let letters = stem.trim_start_matches(['Δ', '∂']);
    let stem = match &stem[..stem.len() - letters.len()] {
        "" => italic(letters),
        prefix => format!("<mrow>{}{}</mrow>", upright(prefix), italic(letters)),
    };
    if subscript.is_empty() { stem } else { format!("<msub>{stem}{}</msub>", upright(subscript)) }
}

const THIN_SPACE: &str = "<mspace width=\"0.17em\"></mspace>";

fn unary(function: Function, a: Piece) -> Piece {
    let height = a.height + 1;
    let named = |name: &str| {
        let argument = if a.binding == Binding::Atom {
            format!("{THIN_SPACE}{}", a.row())
        } else {
            a.fenced('(', ')')
        };
        (format!("<mi mathvariant=\"normal\">{name}</mi>{argument}"), Binding::Product)
    };
    let (markup, binding) = match function {
        Function::Ln => named("ln"),
        Function::Log10 => named("log₁₀"),
        Function::Exp => named("exp"),
        Function::Negate => {
            (format!("<mrow><mo>−</mo>{}</mrow>", a.bound(Binding::Product).row()), Binding::Sum)
        }
        Function::Sqrt => (format!("<msqrt>{}</msqrt>", a.row()), Binding::Fraction),
        Function::Abs => (a.fenced('|', '|'), Binding::Atom),
        Function::IsNegative => {
            let test = Piece::new(a.row() + "<mo>&lt;</mo><mn>0</mn>", Binding::Sum);
            (test.fenced('[', ']'), Binding::Atom)
        }
        Function::Sum => {
            (format!("<mo>∑</mo>{}", a.bound(Binding::Product).row()), Binding::Product)
        }
    };
    Piece { height, ..Piece::new(markup, binding) }
}

fn binary(operator: Operator, a: Piece, b: Piece) -> Piece {
    let flat = a.height.max(b.height);
    let beside = |mut left: Piece, sign: &str, mut right: Piece, binding| {
        right.parts[0].insert_str(0, sign);
        left.parts.append(&mut right.parts);
        Piece { binding, height: flat, ends_with_unit: right.ends_with_unit, ..left }
    };
    match operator {
        Operator::Add => {
            beside(a, "<mo form=\"infix\">+</mo>", b.bound(Binding::Product), Binding::Sum)
        }
        Operator::Subtract => {
            beside(a, "<mo form=\"infix\">−</mo>", b.bound(Binding::Product), Binding::Sum)
        }
        Operator::Multiply => {
            let (a, b) = (a.bound(Binding::Product), b.bound(Binding::Product));
            // Side by side, 2 and ½ would read as a mixed number.
            let needs_sign = b.starts_with_digit
                || a.ends_with_unit
                || a.starts_with_digit && b.binding == Binding::Fraction;
            let sign = if needs_sign { "<mo form=\"infix\">×</mo>" } else { THIN_SPACE };
            beside(a, sign, b, Binding::Product)
        }
        Operator::Divide => {
            let markup = format!("<mfrac>{}{}</mfrac>", a.row(), b.row());
            Piece {
                height: flat + 1,
                starts_with_digit: a.starts_with_digit,
                ..Piece::new(markup, Binding::Fraction)
            }
        }
        Operator::Power => {
            let base = a.bound(Binding::Atom);
            let markup = format!("<msup>{}{}</msup>", base.row(), b.row());
            Piece {
                height: flat + 1,
                starts_with_digit: base.starts_with_digit,
                ..Piece::new(markup, Binding::Fraction)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::tests::fuzzed_texts;

    /// The visible characters of some MathML.
    fn visible(markup: &str) -> String {
        markup.split('<').filter_map(|part| part.split_once('>')).map(|(_, text)| text).collect()
    }

    #[test]
    fn typesetting_keeps_the_brackets_that_matter() {
        assert_eq!(visible(&equation("y = (a-(b-c))*(d*e) + -x^2")), "y=(a−(b−c))de+(−x)2");
        let formula = Formula::builtin("a*b-b^2");
        let leaf = |name: usize| Leaf::Quantity { number: [2.0, -3.0][name], digits: 6, unit: "" };
        assert_eq!(visible(&with_leaves(None, &formula, &leaf)), "=2(−3)−(−3)2");
    }

    #[test]
    fn a_line_may_break_inside_long_brackets_but_not_inside_short_ones() {
        let places_to_break = |text| equation(text).matches("</math><math").count();
        assert_eq!(places_to_break("(a + b)*x"), 1);
        assert_eq!(places_to_break("(a + b + c + d + f)*x"), 5);
        assert_eq!(places_to_break("(a + b + c + d + f)^2"), 0);
    }

    #[test]
    fn fuzzed_text_makes_no_markup_of_its_own() {
        for text in fuzzed_texts() {
            let markup =
                Formula::parse(&text).map(|formula| defining("y", &formula)).unwrap_or_default();
            assert!(
                markup.split('<').skip(1).all(|tag| tag.trim_start_matches('/').starts_with('m')),
                "{text}"
            );
        }
    }
}
