//! The range of IF97, in K and MPa, and the temperatures at which its regions meet.

pub const T_MIN: f64 = 273.15;
/// Where region 3 takes over from region 1.
pub const T_REGION_3: f64 = 623.15;
/// Where region 3 ends, at the highest pressure.
pub const T_REGION_3_END: f64 = 863.15;
/// Where region 5 takes over from region 2.
pub const T_REGION_5: f64 = 1073.15;
pub const T_MAX: f64 = 2273.15;
/// IF97 holds for any p > 0. A search needs an end, and this is far below any laboratory vacuum.
pub const P_MIN: f64 = 1e-18;
pub const P_MAX: f64 = 100.0;
pub const P_MAX_REGION_5: f64 = 50.0;

pub fn max_pressure(t: f64) -> f64 {
    if t > T_REGION_5 { P_MAX_REGION_5 } else { P_MAX }
}

/// Whether IF97 holds at a temperature and a pressure.
#[inline]
pub fn holds_at(t: f64, p: f64) -> bool {
    (T_MIN..=T_MAX).contains(&t) && (P_MIN..=max_pressure(t)).contains(&p)
}
