//! Whether the units in a formula agree, and by which factors they differ.

use super::dimension::Powers;
use super::unit::{NONE, Unit};
use crate::formula::{Formula, Function, Node, Operator};

/// A product of units, such as MPa·(m³/kg).
#[derive(Clone)]
struct Product {
    /// In coherent SI.
    size: f64,
    powers: Powers,
    /// Each symbol with its exponent.
    factors: Vec<(&'static str, f64)>,
}

/// One `larger` is `count` of `smaller`. A plain number has an empty name.
#[derive(Clone, Debug, PartialEq)]
pub struct Conversion {
    pub larger: String,
    pub count: f64,
    pub smaller: String,
}

/// What it takes to get a `result` from a formula whose names are in `units`. It is `None` if the
/// dimensions do not fit, and empty if the bare numbers give the result.
pub fn conversions(formula: &Formula, units: &[Unit], result: Unit) -> Option<Vec<Conversion>> {
    let (mut products, mut needed) = (Vec::<Product>::new(), Vec::new());
    let mut common = |a: &Product, b: &Product| {
        needed.extend(Conversion::between(a, b).filter(|new| !needed.contains(new)));
        a.powers.is_like(b.powers).then(|| a.clone())
    };
    let number = Product::of(NONE);
    for node in formula.nodes() {
        let product = match *node {
            Node::Number(_) => number.clone(),
            Node::Name(name) => Product::of(units[name]),
            Node::Unary(Function::Negate | Function::Abs, a) => products[a].clone(),
            Node::Unary(Function::Sqrt, a) => number.times(&products[a], 0.5),
            Node::Unary(_, a) => common(&number, &products[a])?,
            Node::Binary(Operator::Add | Operator::Subtract, a, b) => {
                common(&products[a], &products[b])?
            }
            Node::Binary(Operator::Multiply, a, b) => products[a].times(&products[b], 1.0),
            Node::Binary(Operator::Divide, a, b) => products[a].times(&products[b], -1.0),
            Node::Binary(Operator::Power, a, b) => match formula.nodes()[b] {
                Node::Number(exponent) => number.times(&products[a], exponent),
                _ => common(&number, &products[a])?,
            },
        };
        products.push(product);
    }
    common(products.last()?, &Product::of(result))?;
    Some(needed)
}

impl Product {
    fn of(unit: Unit) -> Self {
        Self {
            size: unit.scale * unit.dimension.base_size(),
            powers: unit.dimension.powers(),
            factors: Vec::from_iter((!unit.symbol.is_empty()).then_some((unit.symbol, 1.0))),
        }
    }

    /// Times another, raised to an exponent.
    fn times(&self, other: &Self, exponent: f64) -> Self {
        let mut factors = self.factors.clone();
        for &(symbol, power) in &other.factors {
            match factors.iter_mut().find(|factor| factor.0 == symbol) {
                Some(factor) => factor.1 += power * exponent,
                None => factors.push((symbol, power * exponent)),
            }
        }
        factors.retain(|factor| factor.1 != 0.0);
        Self {
            size: self.size * other.size.powf(exponent),
            powers: self.powers + other.powers * exponent as f32,
            factors,
        }
    }

    fn name(&self) -> String {
        if let [(symbol, 1.0)] = self.factors[..] {
            return symbol.to_owned();
        }
        let (above, below): (Vec<_>, Vec<_>) =
            self.factors.iter().partition(|factor| factor.1 > 0.0);
        let written = |&(symbol, power): &(&str, f64)| {
            let base = if symbol.contains('/') { format!("({symbol})") } else { symbol.to_owned() };
            match power.abs() {
                1.0 => base,
                2.0 => base + "²",
                power => format!("{base}^{power}"),
            }
        };
        let above: Vec<String> = above.iter().map(written).collect();
        below.iter().fold(above.join("·"), |name, factor| format!("{name}/{}", written(factor)))
    }
}

impl Conversion {
    /// `None` for two of one size.
    fn between(a: &Product, b: &Product) -> Option<Self> {
        let (larger, smaller) = if a.size > b.size { (a, b) } else { (b, a) };
        let count = larger.size / smaller.size;
        (count > 1.0 + 1e-9).then(|| Self { larger: larger.name(), count, smaller: smaller.name() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_prints;
    use crate::units::unit::*;

    fn of(text: &str, units: &[Unit], result: Unit) -> Option<Vec<Conversion>> {
        conversions(&Formula::builtin(text), units, result)
    }

    /// The two factors that every textbook in US units prints inside its cover.
    #[test]
    fn it_finds_the_factors_of_a_kinetic_energy_and_of_a_boundary_work() {
        let kinetic = of("SQRT(V^2 + 2*h)", &[FT_PER_S, BTU_LB], FT_PER_S).unwrap();
        assert_eq!((&*kinetic[0].larger, &*kinetic[0].smaller), ("Btu/lb", "(ft/s)²"));
        assert_prints(kinetic[0].count, "25037");
        let work = of("p*V", &[PSIA, CUBIC_FOOT], BTU_TOTAL).unwrap();
        assert_eq!((&*work[0].larger, &*work[0].smaller), ("Btu", "psia·ft³"));
        assert_prints(work[0].count, "5.40395");
    }

    #[test]
    fn units_that_agree_need_nothing_and_other_dimensions_are_refused() {
        assert_eq!(of("m*(a - b)", &[LB_PER_H, BTU_LB, BTU_LB], BTU_PER_H), Some(vec![]));
        assert_eq!(of("h + s", &[KJ_PER_KG, KJ_PER_KG_K], KJ_PER_KG), None);
        assert_eq!(of("LN(p)", &[MPA], NONE), None);
        assert_eq!(of("m*h", &[KG, KJ_PER_KG], KW), None);
    }
}
