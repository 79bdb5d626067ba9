//! A straight line for the latent heat around an operating temperature.

use super::work::{Against, Work};
use crate::app::form::Form;
use crate::app::reports::about_model;
use crate::app::reports::error_figures::Plotted;
use crate::correlations::closed_form::FormulaUnits;
use crate::correlations::models::handy;
use crate::correlations::statistics::Comparison;
use crate::correlations::{ClosedForm, Observation, Relation};
use crate::if97::{T_CRITICAL, T_TRIPLE};
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::units::Property::{LatentHeat, Temperature};
use crate::units::notation::Notation;
use crate::units::unit::{CELSIUS, Dimension, KJ_PER_KG, MPA, Unit};

const INTERVALS: usize = 40;
/// Below this half-width, in K, the slope is lost in rounding.
const NARROWEST: f64 = 0.01;
const PER_DEGREE: Unit = Unit::label("kJ/(kg·°C)");

/// What the line is fitted to.
#[derive(Clone, Copy, PartialEq)]
enum Target {
    Handy,
    If97,
}

impl Target {
    fn name(self) -> &'static str {
        match self {
            Self::Handy => "A short formula",
            Self::If97 => "IF97",
        }
    }

    fn temperatures(self) -> (f64, f64) {
        match self {
            Self::Handy => handy::full_range().temperatures(),
            Self::If97 => (T_TRIPLE, T_CRITICAL),
        }
    }

    /// Its own values at IF97's points.
    fn at(self, if97: &[Observation]) -> Vec<Observation> {
        let model = handy::full_range();
        let own = |point: &Observation| match self {
            Self::Handy => Some(Observation {
                value: model.evaluate(LatentHeat, point.t, point.p).ok()?,
                ..*point
            }),
            Self::If97 => Some(*point),
        };
        if97.iter().filter_map(own).collect()
    }
}

/// The target, the operating temperature, and the span around it.
fn ask(form: &mut Form, notation: Notation) -> Option<(Target, f64, (f64, f64))> {
    let centre = form.quantity("T", "Operating temperature", Dimension::Temperature, "240 °C");
    let reach = form.step("range", "Range, plus and minus", Dimension::Temperature, "20 K");
    let options = [(Target::Handy, "handy"), (Target::If97, "if97")]
        .map(|(target, id)| (target, id, target.name()));
    let target = form.choice("against", "Fit the line to", &options);
    let valid = target.temperatures();
    let message = format!(
        "{} gives the latent heat from {}.",
        target.name(),
        notation.span(Temperature, valid)
    );
    form.require((valid.0..=valid.1).contains(&centre?), "T", &message)?;
    form.require(reach? >= NARROWEST, "range", "The range must be at least 0.01 K.")?;
    let [low, high] = [centre? - reach?, centre? + reach?].map(|t| format::round_to_digits(t, 12));
    form.require(
        low >= valid.0 && high <= valid.1,
        "range",
        &format!("The range reaches too far. {message}"),
    )?;
    Some((target, centre?, (low, high)))
}

pub fn work(work: &mut Work) -> Option<()> {
    let notation = work.document.notation;
    let (target, centre, span) = ask(&mut work.document.form, notation)?;
    let if97: Vec<Observation> =
        steps(span, INTERVALS).filter_map(|t| Observation::of_if97(LatentHeat, t, 0.0)).collect();
    let points = target.at(&if97);
    work.document.heading("Least squares");
    work.document.text(&format!(
        "{} at {} even steps, with ⟨t⟩ in °C and the operating temperature ⟨t_0⟩ in the middle.",
        target.name(),
        points.len()
    ));
    if target == Target::Handy {
        work.document.text("The short formula is that of the blog post cited below.");
    }
    let line = least_squares(work, &points, centre, if97.get(INTERVALS / 2)?.value)?;
    work.document.push(about_model::spreadsheet(&line, notation));

    let relation = Relation::closed(line);
    let against_target = Comparison::new(&relation, &points);
    let against_if97 = Comparison::new(&relation, &if97);
    let mut comparisons = vec![("Against IF97", &against_if97)];
    if target == Target::Handy {
        comparisons.insert(0, ("Against the short formula", &against_target));
    }
    for ((label, comparison), key) in comparisons.iter().zip(["", "-if97"]) {
        let error = comparison.summary()?;
        let percent = Unit::label("%");
        work.answer(
            &format!("{label}: mean error"),
            &format!("aape{key}"),
            error.mean,
            percent,
            Against::Nothing,
        );
        work.answer(
            &format!("{label}: worst error"),
            &format!("worst{key}"),
            error.worst,
            percent,
            Against::Nothing,
        );
    }
    let plotted =
        |comparisons| Plotted { property: LatentHeat, comparisons, marked: None, notation };
    work.document.figure(plotted(&comparisons[..1]).values(target.name()));
    plotted(&comparisons).errors().into_iter().for_each(|figure| work.document.figure(figure));
    Some(())
}

/// The line through the points, with its constants as they are shown.
fn least_squares(
    work: &mut Work,
    points: &[Observation],
    centre: f64,
    if97_at_centre: f64,
) -> Option<ClosedForm> {
    let sum = |term: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|point| term(CELSIUS.express(point.t), point.value)).sum::<f64>()
    };
    let middle = CELSIUS.express(centre);
    work.set(&[
        ("N", points.len() as f64),
        ("t_0", middle),
        ("S", sum(&|_, h| h)),
        ("S_th", sum(&|t, h| (t - middle) * h)),
        ("S_tt", sum(&|t, _| (t - middle).powi(2))),
    ]);
    work.step_showing("Mean latent heat", "h_mean = SUM(h)/N", "S/N", KJ_PER_KG)?;
    let slope = work.step_showing(
        "Slope",
        "b = SUM((t - t_0)*h)/SUM((t - t_0)^2)",
        "S_th/S_tt",
        PER_DEGREE,
    )?;
    let intercept = work.step("Intercept", "a = h_mean - b*t_0", KJ_PER_KG)?;
    let at_centre =
        work.step("The line at the operating temperature", "h_fg = a + b*t_0", KJ_PER_KG)?;

    let unconverted = Unit::label(KJ_PER_KG.symbol);
    work.answer(
        "Intercept ⟨a⟩ of ⟨h_fg⟩ = ⟨a⟩ + ⟨bt⟩",
        "intercept",
        intercept,
        unconverted,
        Against::Nothing,
    );
    work.answer("Slope ⟨b⟩, with ⟨t⟩ in °C", "slope", slope, PER_DEGREE, Against::Nothing);
    work.answer(
        "At the operating temperature",
        "hfg",
        at_centre,
        KJ_PER_KG,
        Against::If97(if97_at_centre),
    );
    let [a, b] = [intercept, slope].map(|value| format::round_to_digits(value, work.digits));
    let units = FormulaUnits { t: CELSIUS, p: MPA, result: KJ_PER_KG };
    Some(ClosedForm::builtin(LatentHeat, "a + b*t", &[("a", a), ("b", b)], units))
}
