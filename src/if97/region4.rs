//! Region 4, the saturation line: one quadratic, solved for either variable.

/// R7-97, table 34.
const N: [f64; 10] = [
    1167.0521452767,
    -724213.16703206,
    -17.073846940092,
    12020.82470247,
    -3232555.0322333,
    14.91510861353,
    -4823.2657361591,
    405113.40542057,
    -0.23855557567849,
    650.17534844798,
];

/// θ, and the coefficients of A β² + B β + C = 0, where β = p^¼.
fn quadratic(t: f64) -> [f64; 4] {
    let theta = t + N[8] / (t - N[9]);
    let a = (theta + N[0]) * theta + N[1];
    let b = (N[2] * theta + N[3]) * theta + N[4];
    let c = (N[5] * theta + N[6]) * theta + N[7];
    [theta, a, b, c]
}

pub fn pressure(t: f64) -> f64 {
    let [_, a, b, c] = quadratic(t);
    let beta = 2.0 * c / (-b + (b * b - 4.0 * a * c).sqrt());
    (beta * beta) * (beta * beta)
}

pub fn temperature(p: f64) -> f64 {
    let beta = p.sqrt().sqrt();
    let e = (beta + N[2]) * beta + N[5];
    let f = (N[0] * beta + N[3]) * beta + N[6];
    let g = (N[1] * beta + N[4]) * beta + N[7];
    let d = 2.0 * g / (-f - (f * f - 4.0 * e * g).sqrt());
    // The release writes the root as (n₁₀ + D)² − 4(n₉ + n₁₀D), which loses digits near Tc.
    0.5 * (N[9] + d - ((N[9] - d).powi(2) - 4.0 * N[8]).sqrt())
}

/// dp/dT along the line, in MPa/K, by implicit differentiation.
pub fn slope(t: f64) -> f64 {
    let [theta, a, b, _] = quadratic(t);
    let beta = pressure(t).sqrt().sqrt();
    let by_theta = (2.0 * theta + N[0]) * beta * beta
        + (2.0 * N[2] * theta + N[3]) * beta
        + (2.0 * N[5] * theta + N[6]);
    let dtheta_dt = 1.0 - N[8] / (t - N[9]).powi(2);
    -4.0 * beta.powi(3) * by_theta / (2.0 * a * beta + b) * dtheta_dt
}
