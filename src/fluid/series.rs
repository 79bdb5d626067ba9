//! The double power series Σ n xᴵ yᴶ of which IF97 is made.

/// A row of a coefficient table: (I, J, n).
pub type Term = (i32, i32, f64);

pub struct PowerSeries {
    pub terms: &'static [Term],
    pub evaluate: fn(f64, f64) -> Derivatives,
}

/// A function f(x, y) with its derivatives, each multiplied by its variables: `x` is x·∂f/∂x,
/// `xy` is xy·∂²f/∂x∂y. In this form all six come from one product per term.
#[derive(Clone, Copy, Debug, Default)]
pub struct Derivatives {
    pub f: f64,
    pub x: f64,
    pub xx: f64,
    pub y: f64,
    pub yy: f64,
    pub xy: f64,
}

/// Expands the rows into straight-line code, so that the compiler shares the powers between terms.
macro_rules! series {
    ($(($i:literal, $j:literal, $n:literal),)*) => {
        $crate::fluid::series::PowerSeries {
            terms: &[$(($i, $j, $n)),*],
            evaluate: |x, y| {
                let mut sums = $crate::fluid::series::Derivatives::default();
                $(sums.add_term(($i, $j, $n), x, y);)*
                sums
            },
        }
    };
}
pub(crate) use series;

/// A power below the 64th, by squaring. With a constant exponent it folds to a few products.
#[inline(always)]
pub fn power(base: f64, exponent: i32) -> f64 {
    let x = if exponent < 0 { 1.0 / base } else { base };
    let (x2, bits) = (x * x, exponent.unsigned_abs());
    let x4 = x2 * x2;
    let x8 = x4 * x4;
    let x16 = x8 * x8;
    let factor = |bit: u32, square: f64| if bits & bit == 0 { 1.0 } else { square };
    (factor(32, x16 * x16) * factor(16, x16) * factor(8, x8))
        * (factor(4, x4) * factor(2, x2) * factor(1, x))
}

impl Derivatives {
    #[inline(always)]
    pub(crate) fn add_term(&mut self, (i, j, n): Term, x: f64, y: f64) {
        let term = n * power(x, i) * power(y, j);
        // The compiler may not drop a product with zero by itself.
        let share = |weight: i32| if weight == 0 { -0.0 } else { f64::from(weight) * term };
        self.f += term;
        self.x += share(i);
        self.xx += share(i * (i - 1));
        self.y += share(j);
        self.yy += share(j * (j - 1));
        self.xy += share(i * j);
    }

    /// Changes to variables of which x and y are linear functions, given d ln x and d ln y per
    /// logarithmic step of the new variables.
    #[inline]
    pub(crate) fn chain(self, a: f64, b: f64) -> Self {
        let Self { f, x, xx, y, yy, xy } = self;
        Self { f, x: a * x, xx: a * a * xx, y: b * y, yy: b * b * yy, xy: a * b * xy }
    }

    /// Adds n·ln x.
    #[inline]
    pub(crate) fn plus_log(self, n: f64, x: f64) -> Self {
        Self { f: self.f + n * x.ln(), x: self.x + n, xx: self.xx - n, ..self }
    }

    /// Adds a function of y alone.
    #[inline]
    pub(crate) fn plus_ideal(self, ideal: Self) -> Self {
        Self { f: self.f + ideal.f, y: self.y + ideal.y, yy: self.yy + ideal.yy, ..self }
    }
}
