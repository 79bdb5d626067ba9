//! The state on a small p–T sketch. Its plot is 150 wide and 96 high.

use super::answer_ref::AnswerRef;
use crate::ice::Curve;
use crate::if97::{P_CRITICAL, T_CRITICAL, T_TRIPLE, region4};
use crate::numerics::sampling::steps;
use leptos::attr::custom::custom_attribute;
use leptos::prelude::*;

/// The temperatures that it spans, in K.
const TEMPERATURES: (f64, f64) = (130.0, 930.0);
/// The powers of ten of the pressures that it spans, in MPa.
const DECADES: (f64, f64) = (-6.0, 3.0);

#[component]
pub fn Sketch(answer_ref: AnswerRef) -> impl IntoView {
    let untranslated = || custom_attribute("translate", "no");
    view! {
        <svg
            class="sketch"
            role="img"
            aria-label="The state on a sketch of log pressure against temperature"
            viewBox="-12 0 172 109"
        >
            <path class="axes" d="M0 0V96H150" />
            <path class="line" d=line(steps((T_TRIPLE, T_CRITICAL), 24).map(|t| (t, region4::pressure(t)))) />
            <path class="line" d=line(Curve::Sublimation.points(30).filter(|point| point.1.log10() > DECADES.0)) />
            <path class="line" d=line(Curve::MELTING[..4].iter().flat_map(|curve| curve.points(30)).filter(|point| point.1.log10() < DECADES.1)) />
            <path class="critical" d=dot((T_CRITICAL, P_CRITICAL)) />
            <text x="4" y="42">"ice"</text>
            <text x="36" y="19">"liquid"</text>
            <text x="76" y="68">"vapour"</text>
            <text x="-11" y="9" {..untranslated()}>"p"</text>
            <text x="141" y="108" {..untranslated()}>"T"</text>
            <path class="dot" d=move || answer_ref.with(|answer| answer.place).map(dot) />
        </svg>
    }
}

/// A state beyond the sketch sits on its edge.
fn place(t: f64, p: f64) -> String {
    let across = ((t - TEMPERATURES.0) / (TEMPERATURES.1 - TEMPERATURES.0)).clamp(0.0, 1.0);
    let down = ((DECADES.1 - p.log10()) / (DECADES.1 - DECADES.0)).clamp(0.0, 1.0);
    format!(" {:.1} {:.1}", 5.0 + 140.0 * across, 5.0 + 86.0 * down)
}

/// A line of no length, which a round cap makes a dot.
fn dot((t, p): (f64, f64)) -> String {
    format!("M{}h0", place(t, p))
}

fn line(points: impl Iterator<Item = (f64, f64)>) -> String {
    points.fold("M".to_owned(), |path, (t, p)| path + &place(t, p))
}
