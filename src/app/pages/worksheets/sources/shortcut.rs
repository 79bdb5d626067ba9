//! A straight line for the latent heat around an operating temperature.

use crate::app::form::Form;
use crate::app::pages::worksheets::sheet::{Against, Footnote, Sheet, Worksheet};
use crate::app::reports::about_model;
use crate::app::reports::error_figures::Plotted;
use crate::correlations::closed_form::FormulaUnits;
use crate::correlations::models::handy;
use crate::correlations::statistics::Comparison;
use crate::correlations::worst::Worst;
use crate::correlations::{ClosedForm, Observation, Relation};
use crate::if97::{T_CRITICAL, T_TRIPLE};
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::units::Property::{LatentHeat, Temperature};
use crate::units::dimension::Dimension;
use crate::units::notation::phrase;
use crate::units::unit::{CELSIUS, KELVIN_STEP, KJ_PER_KG, MPA, NONE, Unit};

pub static WORKSHEET: Worksheet = Worksheet {
    id: "shortcut",
    title: "A local line for the latent heat",
    summary: "Fit a straight line near one temperature.",
    picture: "M8 4V42H58M8 12Q50 16 54 42M18 8L56 29",
    task: "Fit a straight line to the latent heat of water at {T}, plus and minus {range}, and find its error.",
    footnote: Footnote::BlogPost(handy::SOURCE.citation),
    ask,
    solve,
};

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

const TARGETS: [(Target, &str, &str); 2] =
    [(Target::Handy, "handy", Target::Handy.name()), (Target::If97, "if97", Target::If97.name())];

impl Target {
    const fn name(self) -> &'static str {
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

fn ask(form: &mut Form) {
    form.keeps_source_units = true;
    form.quantity("T", "Operating temperature", CELSIUS, "240 °C");
    form.difference("range", "Range, plus and minus", KELVIN_STEP, "20 K");
    form.choice("against", "Fit the line to", &TARGETS);
}

/// The temperatures around the operating one, if the target has them all.
fn span(sheet: &mut Sheet, target: Target, centre: f64) -> Option<(f64, f64)> {
    let (valid, notation) = (target.temperatures(), sheet.notation());
    let message = format!(
        "{} gives the latent heat from {}.",
        target.name(),
        notation.span(Temperature, valid)
    );
    sheet.form().require((valid.0..=valid.1).contains(&centre), "T", &message)?;
    let reach = sheet.inputs.get("range")?;
    let least = phrase(NARROWEST, notation.unit(Dimension::TemperatureDifference), 2);
    let too_narrow = format!("The range must be at least {least}.");
    sheet.form().require(reach >= NARROWEST, "range", &too_narrow)?;
    let [low, high] = [centre - reach, centre + reach].map(|t| format::round_to_digits(t, 12));
    let too_far = format!("The range reaches too far. {message}");
    sheet.form().require(low >= valid.0 && high <= valid.1, "range", &too_far)?;
    Some((low, high))
}

fn solve(sheet: &mut Sheet) -> Option<()> {
    let notation = sheet.notation();
    let (target, centre) = (sheet.inputs.choice("against", &TARGETS)?, sheet.inputs.get("T")?);
    let span = span(sheet, target, centre)?;
    let if97: Vec<Observation> =
        steps(span, INTERVALS).filter_map(|t| Observation::of_if97(LatentHeat, t, 0.0)).collect();
    let points = target.at(&if97);
    sheet.document.heading("Least squares");
    sheet.document.text(&format!(
        "{} at {} even steps, with ⟨t⟩ in °C and the operating temperature ⟨t_0⟩ in the middle.",
        target.name(),
        points.len()
    ));
    if target == Target::Handy {
        sheet.document.text("The short formula is that of the blog post cited below.");
    }
    let line = least_squares(sheet, &points, centre, if97.get(INTERVALS / 2)?.value)?;
    sheet.document.push(about_model::spreadsheet(&line, notation));

    let relation = Relation::closed(line);
    let against_target = Comparison::new(&relation, &points);
    let against_if97 = Comparison::new(&relation, &if97);
    let mut comparisons = vec![("Against IF97", &against_if97)];
    if target == Target::Handy {
        comparisons.insert(0, ("Against the short formula", &against_target));
    }
    for ((label, comparison), (key, target)) in
        comparisons.iter().zip([("", target), ("-if97", Target::If97)])
    {
        let observe = |t| target.at(&[Observation::of_if97(LatentHeat, t, 0.0)?]).pop();
        let worst = Worst::along_saturation(&relation, span, &observe)?.percent;
        for (name, id, value) in
            [("mean", "aape", comparison.summary()?.mean), ("worst", "worst", worst)]
        {
            let label = format!("{label}: {name} error");
            sheet.answer(&label, &format!("{id}{key}"), value, Unit::label("%"));
        }
    }
    let plotted = |comparisons| Plotted {
        property: LatentHeat,
        comparisons,
        model: None,
        marked: None,
        notation,
    };
    sheet.document.figure(plotted(&comparisons[..1]).values(target.name()));
    plotted(&comparisons).errors(None).into_iter().for_each(|figure| sheet.document.figure(figure));
    Some(())
}

/// The line through the points, with its constants as they are shown.
fn least_squares(
    sheet: &mut Sheet,
    points: &[Observation],
    centre: f64,
    if97_at_centre: f64,
) -> Option<ClosedForm> {
    let sum = |term: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|point| term(CELSIUS.express(point.t), point.value)).sum::<f64>()
    };
    let middle = CELSIUS.express(centre);
    sheet.set("N", points.len() as f64, NONE);
    sheet.set("t_0", centre, CELSIUS);
    sheet.set("S", sum(&|_, h| h), NONE);
    sheet.set("S_th", sum(&|t, h| (t - middle) * h), NONE);
    sheet.set("S_tt", sum(&|t, _| (t - middle).powi(2)), NONE);
    sheet.step_showing("Mean latent heat", "h_mean = SUM(h)/N", "S/N", KJ_PER_KG)?;
    let shown = "b = SUM((t - t_0)*h)/SUM((t - t_0)^2)";
    let slope = sheet.step_showing("Slope", shown, "S_th/S_tt", PER_DEGREE)?;
    let intercept = sheet.step("Intercept", "a = h_mean - b*t_0", KJ_PER_KG)?;
    let at_centre =
        sheet.step("The line at the operating temperature", "h_fg = a + b*t_0", KJ_PER_KG)?;

    let unconverted = Unit::label(KJ_PER_KG.symbol);
    sheet.main_answer("Intercept ⟨a⟩ of ⟨h_fg⟩ = ⟨a⟩ + ⟨bt⟩", "intercept", intercept, unconverted);
    sheet.main_answer("Slope ⟨b⟩, with ⟨t⟩ in °C", "slope", slope, PER_DEGREE);
    sheet.answer("At the operating temperature", "hfg", at_centre, KJ_PER_KG);
    sheet.compare(Against::If97(if97_at_centre));
    let [a, b] = [intercept, slope].map(|value| format::round_to_digits(value, sheet.digits));
    let units = FormulaUnits { t: CELSIUS, p: MPA, result: KJ_PER_KG };
    Some(ClosedForm::builtin(LatentHeat, "a + b*t", &[("a", a), ("b", b)], units))
}
