//! One axis: its window, its ticks, and the mapping to pixels. Every range that reaches plotters
//! is checked here, since it hangs on infinite bounds and panics on NaN.

use crate::app::document::figure::{Axis, Extent};
use crate::numerals::format;
use crate::units::unit::Unit;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::types::RangedCoordf64;

/// Data further from their middle 80 % than this many times its width are outliers.
const FENCE: f64 = 2.0;
/// They are left out only if they would squeeze the rest by more than this factor.
const SQUEEZE: f64 = 3.0;
const PADDING: f64 = 0.04;

#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    unit: Unit,
    log: bool,
    /// In the user's unit, or its logarithm.
    window: (f64, f64),
    pixels: (f64, f64),
    /// Pixels, with their labels.
    pub ticks: Vec<(f64, String)>,
}

impl Scale {
    /// `data` set the window unless the axis or a zoom does. `pins` are never outliers.
    pub fn new(
        axis: &Axis,
        zoom: Option<(f64, f64)>,
        mut data: Vec<f64>,
        pins: &[f64],
    ) -> Option<Self> {
        let mut scale = Self {
            unit: axis.unit,
            log: axis.log,
            window: (0.0, 1.0),
            pixels: (0.0, 1.0),
            ticks: Vec::new(),
        };
        let is_sound = |&(low, high): &(f64, f64)| {
            high - low > 1e-9 * low.abs().max(high.abs()).max(1e-20) && high - low < 1e100
        };
        let along = |(low, high)| (scale.along(low), scale.along(high));
        let fixed =
            if let Extent::Fixed(low, high) = axis.extent { Some((low, high)) } else { None };
        if let Some(window) = [zoom, fixed].into_iter().flatten().map(along).find(is_sound) {
            return Some(Self { window, ..scale });
        }
        data.iter_mut().for_each(|value| *value = scale.along(*value));
        data.retain(|value| value.abs() < 1e90);
        if axis.extent == Extent::MostData && data.len() >= 10 {
            data.sort_unstable_by(f64::total_cmp);
            let (low, high) = (data[data.len() / 10], data[data.len() - 1 - data.len() / 10]);
            let fence = low - FENCE * (high - low)..=high + FENCE * (high - low);
            let inside: Vec<f64> =
                data.iter().copied().filter(|value| fence.contains(value)).collect();
            let width = |sorted: &[f64]| sorted[sorted.len() - 1] - sorted[0];
            if high > low && width(&data) > SQUEEZE * width(&inside) {
                data = inside;
            }
        }
        data.extend(
            pins.iter().map(|&value| scale.along(value)).filter(|value| value.abs() < 1e90),
        );
        let (low, high) =
            (data.iter().copied().reduce(f64::min)?, data.iter().copied().reduce(f64::max)?);
        let padding = if is_sound(&(low, high)) {
            PADDING * (high - low)
        } else {
            (0.05 * high.abs()).max(1e-6)
        };
        scale.window = (low - padding, high + padding);
        Some(scale)
    }

    fn along(&self, base: f64) -> f64 {
        let value = self.unit.express(base);
        // On a logarithmic axis, a value that is not positive lies far below.
        if self.log { if value <= 0.0 { -1e99 } else { value.log10() } } else { value }
    }

    pub fn pixel(&self, base: f64) -> f64 {
        self.pixel_along(self.along(base))
    }

    fn pixel_along(&self, along: f64) -> f64 {
        let share = (along - self.window.0) / (self.window.1 - self.window.0);
        self.pixels.0 + share.clamp(-1e6, 1e6) * (self.pixels.1 - self.pixels.0)
    }

    pub fn value(&self, pixel: f64) -> f64 {
        let along = self.window.0
            + (pixel - self.pixels.0) / (self.pixels.1 - self.pixels.0)
                * (self.window.1 - self.window.0);
        self.unit.to_base(if self.log { 10f64.powf(along) } else { along })
    }

    /// Spreads the window between two pixels, with ticks at least `spacing` apart.
    pub fn fit(&mut self, pixels: (f64, f64), spacing: f64) {
        self.pixels = pixels;
        let most = (((pixels.1 - pixels.0).abs() / spacing) as usize).clamp(2, 12) + 1;
        let (low, high) = self.window;
        let linear = |low: f64, high: f64| {
            let values = if (high - low).is_finite() && high > low {
                RangedCoordf64::from(low..high).key_points(most)
            } else {
                Vec::new()
            };
            values
                .into_iter()
                .map(move |value| if value.abs() < 1e-9 * (high - low) { 0.0 } else { value })
        };
        let values: Vec<f64> = match high - low {
            _ if !self.log => linear(low, high).collect(),
            decades if decades < 1.0 => linear(10f64.powf(low), 10f64.powf(high)).collect(),
            decades => {
                let steps: &[f64] =
                    if 3.0 * decades < most as f64 { &[1.0, 2.0, 5.0] } else { &[1.0] };
                let every = (decades / most as f64).ceil() as i32;
                let powers = (low.floor().max(-300.0) as i32..=high.ceil().min(300.0) as i32)
                    .filter(|power| power % every == 0);
                powers
                    .flat_map(|power| steps.iter().map(move |step| step * 10f64.powi(power)))
                    .collect()
            }
        };
        let ticks =
            values.into_iter().map(|value| (if self.log { value.log10() } else { value }, value));
        let slack = 1e-9 * (high - low);
        let inside = ticks.filter(|tick| (low - slack..=high + slack).contains(&tick.0));
        self.ticks = inside.map(|(along, value)| (self.pixel_along(along), label(value))).collect();
    }
}

fn label(value: f64) -> String {
    let text = format::short(value, 9);
    text.strip_prefix("1×").unwrap_or(&text).to_owned()
}
