//! A state as it is read from the tables: an entry, or a point on the line between two others.

use super::Value;
use super::entries::{Address, Column, Values};
use crate::units::Property;

/// A value this close to an entry's, relatively, is that entry's.
const ON_ENTRY: f64 = 1e-8;

#[derive(Clone, Debug)]
pub struct Estimate {
    pub values: Values,
    pub basis: Basis,
}

#[derive(Clone, Debug)]
pub enum Basis {
    Entry(Address),
    /// The value of `by` says how far along the line it lies. The lever rule is one such line.
    Between {
        by: Property,
        ends: Box<[Estimate; 2]>,
    },
}

pub fn is_same(a: f64, b: f64) -> bool {
    (a - b).abs() <= ON_ENTRY * a.abs().max(b.abs())
}

impl Estimate {
    pub fn get(&self, property: Property) -> f64 {
        self.values.get(property)
    }

    /// The point with a value between two others. `None` if that would be extrapolation.
    pub fn between(a: Self, b: Self, (by, value): Value) -> Option<Self> {
        let (from, to) = (a.get(by), b.get(by));
        if is_same(from, value) {
            return Some(a);
        }
        if is_same(to, value) {
            return Some(b);
        }
        let share =
            Some((value - from) / (to - from)).filter(|share| (0.0..=1.0).contains(share))?;
        let (low, high) = (a.values.0, b.values.0);
        let values =
            Values(std::array::from_fn(|index| low[index] + share * (high[index] - low[index])));
        Some(Self { values, basis: Basis::Between { by, ends: Box::new([a, b]) } })
    }

    /// The point with a value on a line through several, some of which may be missing.
    pub fn among(points: &[Option<Self>], value: Value) -> Option<Self> {
        let is_on = |point: &&Self| is_same(point.get(value.0), value.1);
        let between =
            |pair: &[Option<Self>]| Self::between(pair[0].clone()?, pair[1].clone()?, value);
        // Cold water shrinks as it warms, and the warmer of its two states is the usual one.
        points
            .iter()
            .flatten()
            .find(is_on)
            .cloned()
            .or_else(|| points.windows(2).rev().find_map(between))
    }
}

impl Column {
    pub fn entry(&self, row: usize) -> Estimate {
        Estimate { values: self.values(row), basis: Basis::Entry(self.addresses[row]) }
    }

    pub fn entries(&self) -> impl Iterator<Item = Estimate> {
        (0..self.addresses.len()).map(|row| self.entry(row))
    }

    /// The point with a value of a property that rises down the column.
    pub fn at(&self, (by, value): Value) -> Option<Estimate> {
        let (mut low, mut high) = (0, self.addresses.len().checked_sub(1)?);
        while high - low > 1 {
            let middle = low.midpoint(high);
            if self.values(middle).get(by) <= value { low = middle } else { high = middle }
        }
        Estimate::between(self.entry(low), self.entry(high), (by, value))
    }
}
