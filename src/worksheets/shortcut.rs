//! A straight line for the latent heat around an operating temperature.

use super::work::{Against, Work};
use crate::accuracy::describe;
use crate::accuracy::figures::Plotted;
use crate::accuracy::statistics::Comparison;
use crate::correlations::closed_form::{ClosedForm, Units};
use crate::correlations::data_set::Observation;
use crate::correlations::handy;
use crate::correlations::model::Output;
use crate::document::figure::steps;
use crate::if97::{T_CRITICAL, T_TRIPLE};
use crate::units::Property::{LatentHeat, Temperature};
use crate::units::format;
use crate::units::unit::{CELSIUS, Dimension, KJ_PER_KG, MPA, Unit};

const INTERVALS: usize = 40;
/// Below this half-width, in K, the slope is lost in rounding.
const NARROWEST: f64 = 0.01;

pub fn work(work: &mut Work) -> Option<()> {
    let (style, form) = (work.document.style, &mut work.document.form);
    let centre = form.quantity("T", "Operating temperature", Dimension::Temperature, "240 °C");
    let reach = form.step("range", "Range, plus and minus", Dimension::Temperature, "20 K");
    let from_handy = form.choice(
        "against",
        "Fit the line to",
        &[("handy", "The handy equation"), ("if97", "IF97")],
    ) == 0;
    let full = handy::full_range();
    let valid = if from_handy { full.temperatures() } else { (T_TRIPLE, T_CRITICAL) };
    let name = if from_handy { "The handy equation" } else { "IF97" };
    let message = format!("{name} gives the latent heat from {}.", style.span(Temperature, valid));
    form.require((valid.0..=valid.1).contains(&centre?), "T", &message)?;
    form.require(reach? >= NARROWEST, "range", "The range must be at least 0.01 K.")?;
    let [low, high] = [centre? - reach?, centre? + reach?].map(|t| format::round_to_digits(t, 12));
    form.require(
        low >= valid.0 && high <= valid.1,
        "range",
        &format!("The range reaches too far. {message}"),
    )?;

    let if97: Vec<Observation> = steps((low, high), INTERVALS)
        .filter_map(|t| Observation::of_if97(LatentHeat, t, 0.0))
        .collect();
    let by_handy = |point: &Observation| {
        Some(Observation { value: full.evaluate(LatentHeat, point.t, point.p).ok()?, ..*point })
    };
    let points: Vec<Observation> =
        if from_handy { if97.iter().filter_map(by_handy).collect() } else { if97.clone() };
    let sum = |f: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|point| f(CELSIUS.express(point.t), point.value)).sum::<f64>()
    };
    let middle = CELSIUS.express(centre?);
    work.document.heading("Least squares");
    work.document.text(&format!("{name} at {} even steps, with ⟨t⟩ in °C and the operating temperature ⟨t_0⟩ in the middle.", points.len()));
    work.set(&[
        ("N", points.len() as f64),
        ("t_0", middle),
        ("S", sum(&|_, h| h)),
        ("S_th", sum(&|t, h| (t - middle) * h)),
        ("S_tt", sum(&|t, _| (t - middle).powi(2))),
    ]);
    let per_degree = Unit::label("kJ/(kg·°C)");
    work.step_showing("Mean latent heat", "h_mean = SUM(h)/N", "S/N", KJ_PER_KG)?;
    let slope = work.step_showing(
        "Slope",
        "b = SUM((t - t_0)*h)/SUM((t - t_0)^2)",
        "S_th/S_tt",
        per_degree,
    )?;
    let intercept = work.step("Intercept", "a = h_mean - b*t_0", KJ_PER_KG)?;
    let at_centre =
        work.step("The line at the operating temperature", "h_fg = a + b*t_0", KJ_PER_KG)?;

    let [a, b] = [intercept, slope].map(|value| format::round_to_digits(value, work.digits));
    let line = ClosedForm::builtin(
        "a + b*t",
        &[("a", a), ("b", b)],
        Units { t: CELSIUS, p: MPA, result: KJ_PER_KG },
    );
    work.document.blocks.push(describe::spreadsheet(LatentHeat, &line));
    let output = Output::closed(LatentHeat, line);
    let (fitted, against_if97) =
        (Comparison::new(&output, &points), Comparison::new(&output, &if97));
    let percent = Unit::label("%");
    work.answer(
        "Intercept ⟨a⟩ of ⟨h_fg⟩ = ⟨a⟩ + ⟨bt⟩",
        "intercept",
        intercept,
        Unit::label(KJ_PER_KG.symbol),
        Against::Nothing,
    );
    work.answer("Slope ⟨b⟩, with ⟨t⟩ in °C", "slope", slope, per_degree, Against::Nothing);
    work.answer(
        "At the operating temperature",
        "hfg",
        at_centre,
        KJ_PER_KG,
        Against::If97(if97.get(INTERVALS / 2)?.value),
    );
    let mut comparisons = vec![("Against IF97", &against_if97)];
    if from_handy {
        comparisons.insert(0, ("Against the handy equation", &fitted));
    }
    for ((label, comparison), key) in comparisons.iter().zip(["", "-if97"]) {
        let summary = comparison.summary()?;
        work.answer(
            &format!("{label}: mean error"),
            &format!("aape{key}"),
            summary.aape,
            percent,
            Against::Nothing,
        );
        work.answer(
            &format!("{label}: worst error"),
            &format!("worst{key}"),
            summary.worst.percent,
            percent,
            Against::Nothing,
        );
    }
    let plotted = |comparisons| Plotted { property: LatentHeat, comparisons, marked: None, style };
    work.document.figure(plotted(&comparisons[..1]).values(name));
    plotted(&comparisons).errors().into_iter().for_each(|figure| work.document.figure(figure));
    Some(())
}
