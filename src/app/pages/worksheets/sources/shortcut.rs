//! A straight line for the latent heat around an operating temperature.

use crate::app::document::Block;
use crate::app::pages::worksheets::prelude::*;
use crate::app::reports::about_model;
use crate::app::reports::error_figures::Plotted;
use crate::app::typeset;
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
    kind: Kind::Exercise,
    ask: |form| Box::new(ShortcutSheet::ask(form)),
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

struct ShortcutSheet {
    centre: FieldKey,
    reach: FieldKey,
    target: Target,
}

struct Solved {
    steps: Vec<WorkedStep>,
    line: ClosedForm,
    /// The line against what it was fitted to, and then against IF97 if that is another.
    comparisons: Vec<(&'static str, Comparison)>,
}

impl ShortcutSheet {
    fn ask(form: &mut SheetForm) -> Self {
        form.plain.keeps_source_units = true;
        Self {
            centre: form.quantity("T", "Operating temperature", CELSIUS, "240 °C"),
            reach: form.declare(|form| {
                form.difference("range", "Range, plus and minus", KELVIN_STEP, "20 K")
            }),
            target: form.plain.choice("against", "Fit the line to", &TARGETS),
        }
    }

    /// The temperatures around the operating one, if the target has them all.
    fn span(&self, centre: f64, inputs: &Inputs, results: &mut SheetResults) -> Option<(f64, f64)> {
        let (valid, notation) = (self.target.temperatures(), inputs.notation);
        let message = format!(
            "{} gives the latent heat from {}.",
            self.target.name(),
            notation.span(Temperature, valid)
        );
        results.require((valid.0..=valid.1).contains(&centre), &self.centre, &message)?;
        let reach = inputs.get(&self.reach)?;
        let least = phrase(NARROWEST, notation.unit(Dimension::TemperatureDifference), 2);
        let too_narrow = format!("The range must be at least {least}.");
        results.require(reach >= NARROWEST, &self.reach, &too_narrow)?;
        let [low, high] = [centre - reach, centre + reach].map(|t| format::round_to_digits(t, 12));
        let too_far = format!("The range reaches too far. {message}");
        results.require(low >= valid.0 && high <= valid.1, &self.reach, &too_far)?;
        Some((low, high))
    }
}

impl Sheet for ShortcutSheet {
    type Solved = Solved;

    fn task(&self, prose: &mut Prose) {
        let words = "Fit a straight line to the latent heat of water at {}, plus and minus {}, and find its error.";
        prose.add(words, &[&self.centre, &self.reach]);
    }

    fn footnote(&self) -> Footnote {
        Footnote::BlogPost(handy::SOURCE.citation)
    }

    fn solve(&self, inputs: &Inputs, results: &mut SheetResults) -> Option<Solved> {
        let centre = inputs.get(&self.centre)?;
        let span = self.span(centre, inputs, results)?;
        let if97: Vec<Observation> = steps(span, INTERVALS)
            .filter_map(|t| Observation::of_if97(LatentHeat, t, 0.0))
            .collect();
        let line =
            least_squares(&self.target.at(&if97), centre, if97.get(INTERVALS / 2)?.value, results)?;
        let relation = Relation::closed(line.clone());
        let mut references = vec![("Against IF97", Target::If97)];
        if self.target == Target::Handy {
            references.insert(0, ("Against the short formula", Target::Handy));
        }
        let mut comparisons = Vec::new();
        for ((label, reference), suffix) in references.into_iter().zip(["", "-if97"]) {
            let comparison = Comparison::new(&relation, &reference.at(&if97));
            let observe = |t| reference.at(&[Observation::of_if97(LatentHeat, t, 0.0)?]).pop();
            let worst = Worst::along_saturation(&relation, span, &observe)?.percent;
            for (name, key, value) in
                [("mean", "aape", comparison.summary()?.mean), ("worst", "worst", worst)]
            {
                results
                    .answer(
                        &format!("{label}: {name} error"),
                        &format!("{key}{suffix}"),
                        value,
                        Unit::label("%"),
                    )
                    .at(if reference == self.target { Place::Asked } else { Place::Listed });
            }
            comparisons.push((label, comparison));
        }
        Some(Solved { steps: results.working.take_steps(), line, comparisons })
    }

    fn write(
        &self,
        Solved { steps, line, comparisons }: Solved,
        page: &mut SheetPage,
    ) -> Option<()> {
        let notation = page.notation();
        page.give(Block::Text(format!(
            "Fit it by least squares to {} at {} even steps. The errors are the mean size and the greatest size of the percent error.",
            if self.target == Target::Handy { "the short formula below" } else { "the steam tables" },
            INTERVALS + 1
        )));
        if self.target == Target::Handy {
            page.give(Block::Equation(typeset::equation(&format!("h_fg = {}", handy::FORMULA))));
            page.give(Block::Text("It gives the latent heat in kJ/kg, with ⟨t⟩ in °C.".to_owned()));
        }
        page.heading("Least squares");
        page.text(&format!(
            "{} at {} even steps, with ⟨t⟩ in °C and the operating temperature ⟨t_0⟩ in the middle.",
            self.target.name(),
            INTERVALS + 1
        ));
        if self.target == Target::Handy {
            page.text("The short formula is that of the blog post cited below.");
        }
        page.steps(&steps);
        page.push(about_model::spreadsheet(&line, notation));
        let comparisons: Vec<_> = comparisons.iter().map(|(label, each)| (*label, each)).collect();
        let plotted = |comparisons| Plotted {
            property: LatentHeat,
            comparisons,
            model: None,
            marked: None,
            notation,
        };
        page.figure(plotted(&comparisons[..1]).values(self.target.name()));
        plotted(&comparisons).errors(None).into_iter().for_each(|figure| page.figure(figure));
        Some(())
    }
}

/// The line through the points, with its constants as they are shown.
fn least_squares(
    points: &[Observation],
    centre: f64,
    if97_at_centre: f64,
    results: &mut SheetResults,
) -> Option<ClosedForm> {
    let sum = |term: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|point| term(CELSIUS.express(point.t), point.value)).sum::<f64>()
    };
    let (middle, working) = (CELSIUS.express(centre), &mut results.working);
    working.set("N", points.len() as f64, NONE);
    working.set("t_0", centre, CELSIUS);
    working.set("S", sum(&|_, h| h), NONE);
    working.set("S_th", sum(&|t, h| (t - middle) * h), NONE);
    working.set("S_tt", sum(&|t, _| (t - middle).powi(2)), NONE);
    working.step_showing("Mean latent heat", "h_mean = SUM(h)/N", "S/N", KJ_PER_KG)?;
    let shown = "b = SUM((t - t_0)*h)/SUM((t - t_0)^2)";
    let slope = working.step_showing("Slope", shown, "S_th/S_tt", PER_DEGREE)?;
    let intercept = working.numerical_step("Intercept", "a = h_mean - b*t_0", KJ_PER_KG)?;
    let at_centre = working.numerical_step(
        "The line at the operating temperature",
        "h_fg = a + b*t_0",
        KJ_PER_KG,
    )?;

    let unconverted = Unit::label(KJ_PER_KG.symbol);
    results
        .answer("Intercept ⟨a⟩ of ⟨h_fg⟩ = ⟨a⟩ + ⟨bt⟩", "intercept", intercept, unconverted)
        .at(Place::Headline);
    results.answer("Slope ⟨b⟩, with ⟨t⟩ in °C", "slope", slope, PER_DEGREE).at(Place::Headline);
    results
        .answer("At the operating temperature", "hfg", at_centre, KJ_PER_KG)
        .against(Against::If97(if97_at_centre));
    let digits = results.working.digits();
    let [a, b] = [intercept, slope].map(|value| format::round_to_digits(value, digits));
    let units = FormulaUnits { t: CELSIUS, p: MPA, result: KJ_PER_KG };
    Some(ClosedForm::builtin(LatentHeat, "a + b*t", &[("a", a), ("b", b)], units))
}
