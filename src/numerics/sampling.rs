//! Evenly spaced values.

/// `steps` + 1 evenly spaced values, with both ends exact.
pub fn steps((from, to): (f64, f64), steps: usize) -> impl Iterator<Item = f64> + Clone {
    (0..=steps)
        .map(move |i| if i == steps { to } else { from + (to - from) * i as f64 / steps as f64 })
}

/// Like [`steps`], evenly spaced in the logarithm. No value lies beyond either end.
pub fn log_steps((from, to): (f64, f64), count: usize) -> impl Iterator<Item = f64> + Clone {
    steps((from.ln(), to.ln()), count).enumerate().map(move |(i, log)| match i {
        _ if i == count => to,
        0 => from,
        _ => log.exp().max(from.min(to)).min(from.max(to)),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn log_steps_start_and_end_exactly_whether_they_rise_or_fall() {
        for (from, to) in [(5.0, 50.0), (50.0, 5.0), (0.003, 0.7), (0.7, 0.003)] {
            let values: Vec<f64> = log_steps((from, to), 2).collect();
            assert_eq!((values[0], values[2]), (from, to));
            assert!((values[1] / (from * to).sqrt() - 1.0).abs() < 1e-14);
        }
        assert!(log_steps((0.101325, 0.101325), 20).all(|p| p == 0.101325));
    }
}
