//! Pages that set all the models of one property side by side.

use super::gas_figures;
use crate::app::document::figure::{Extent, Figure};
use crate::app::document::table::Cell;
use crate::app::document::{Block, Content};
use crate::app::form::Form;
use crate::app::reports::error_table;
use crate::app::reports::line_choice::LineChoice;
use crate::app::reports::sweep_figures::Swept;
use crate::app::text;
use crate::correlations::models::equations_of_state::IDEAL_GAS;
use crate::correlations::statistics::Comparison;
use crate::correlations::sweep::Sweep;
use crate::correlations::{Catalogue, ModelPhase, Observation};
use crate::if97::limits::max_pressure;
use crate::if97::{P_CRITICAL, T_CRITICAL, region4};
use crate::numerals::format;
use crate::numerics::sampling::steps;
use crate::units::Property::{self, Compressibility, LatentHeat};
use crate::units::unit::{CELSIUS, FAHRENHEIT, MPA};

/// About one to a kelvin on the saturation line.
const STEPS: usize = 374;

/// Adds the figures, and between them every model's statistics, with a box that switches its line.
fn add(content: &mut Content, swept: &Swept, [first, second]: [Figure; 2]) {
    let Swept { property, .. } = *swept;
    let mut table =
        error_table::table("Errors along these curves, each formula within its range", "Formula");
    for (model, line) in swept.lines() {
        let Some(relation) = model.relation(property) else { continue };
        let name = Cell { line: Some(Box::new(line)), ..Cell::verbatim(&text::named(model)) }
            .linked(format!("#/plots/{}?property={}", model.id, property.id()));
        let comparison = Comparison::new(relation, &swept.inside(model));
        table.rows.push(error_table::row(
            &comparison,
            property,
            name,
            Some(&model.id),
            content.form.notation,
        ));
    }
    content.figure(first.wide());
    content.table(table);
    content.text(error_table::KEY);
    content.figure(second.wide());
}

/// The phase, among those in which a short formula gives the property.
pub fn ask_phase(
    form: &mut Form,
    catalogue: &Catalogue,
    property: Property,
    resets: &[&str],
) -> ModelPhase {
    if property.is_saturation() {
        return ModelPhase::Saturation;
    }
    let phases =
        [(ModelPhase::Vapour, "vapour", "Vapour"), (ModelPhase::Liquid, "liquid", "Liquid")];
    let has_formula = |phase| catalogue.serving(property, phase).any(|model| model.is_formula());
    let default = phases.iter().find(|phase| has_formula(phase.0)).map_or("", |phase| phase.1);
    form.choice_with("phase", "Phase", &phases, default, resets)
}

pub fn any_property(content: &mut Content, catalogue: &Catalogue) -> Option<()> {
    // A link may still ask for a property that only the other standard gives.
    let asked = content.form.params.get("property").and_then(Property::from_id);
    let mut offered = catalogue.properties();
    let with_formulas = catalogue.properties_with_formulas();
    offered.retain(|property| with_formulas.contains(property) || Some(*property) == asked);
    let property = content.form.property_by_name(&offered, LatentHeat, &["phase", "p"])?;
    content.document.title = format!("All formulas for {}", property.name());
    content.document.subject = content.document.title.clone();
    let sweep = match ask_phase(&mut content.form, catalogue, property, &["p"]) {
        ModelPhase::Saturation => Sweep::Saturation,
        phase => {
            let default = if phase == ModelPhase::Liquid { "0.1 MPa" } else { "1 MPa" };
            Sweep::isobar(content.form.quantity("p", "Pressure", MPA, default)?, phase)
        }
    };
    all_along(content, catalogue, property, sweep)
}

pub fn latent_heat(content: &mut Content, catalogue: &Catalogue) -> Option<()> {
    all_along(content, catalogue, LatentHeat, Sweep::Saturation)
}

fn all_along(
    content: &mut Content,
    catalogue: &Catalogue,
    property: Property,
    sweep: Sweep,
) -> Option<()> {
    let choice = LineChoice::read(&content.form.params);
    let swept = Swept::new(catalogue, property, sweep, STEPS, &choice);
    let message = format!("IF97 has no {} at this pressure.", sweep.phase().name());
    content.form.require(!swept.reference.is_empty(), "p", &message)?;
    if swept.models.is_empty() {
        content.refuse(&format!(
            "No formula gives the {} of {}.",
            property.name(),
            sweep.phase().name()
        ));
        return None;
    }
    // The values lie on top of each other, and only the errors tell the formulas apart.
    let [values, errors] = swept.figures(content.form.notation);
    add(content, &swept, [errors, values]);
    if property == LatentHeat {
        content.text("The latent heat falls to zero at the critical point, so percent errors grow without bound there.");
    }
    Some(())
}

pub fn equations_of_state(content: &mut Content, catalogue: &Catalogue) -> Option<()> {
    let notation = content.form.notation;
    let (bare, example) =
        if notation.is_us() { (FAHRENHEIT, "750 °F") } else { (CELSIUS, "400 °C") };
    let t = content.form.quantity("T", "Temperature", bare, example)?;
    content.form.write_out_units(&["T"]);
    content.form.require_temperature("T", t)?;
    let highest = if t < T_CRITICAL { region4::pressure(t) } else { max_pressure(t).min(60.0) };
    let reference =
        steps((0.0, highest), 200).filter_map(|p| Observation::of_if97(Compressibility, t, p));
    let choice = LineChoice::read(&content.form.params);
    let swept =
        Swept::new(catalogue, Compressibility, Sweep::isotherm(t, ModelPhase::Vapour), 1, &choice);
    let swept = Swept { reference: reference.collect(), ..swept };
    // Just above Tc the truncated series run wild at high pressure.
    let is_wild = (T_CRITICAL..1.3 * T_CRITICAL).contains(&t);
    let mut figures = swept.figures(notation);
    for (figure, tamed) in
        figures.iter_mut().zip([Extent::Fixed(0.0, 1.1), Extent::Fixed(-50.0, 100.0)])
    {
        figure.x.log = false;
        figure.y.extent = if is_wild { tamed } else { Extent::AllData };
    }
    add(content, &swept, figures);
    content.text(&format!(
        "The vapour at a reduced temperature ⟨T_r⟩ of {}, up to a reduced pressure ⟨p_r⟩ of {}. A curve ends where its \
         equation has no solution for vapour.",
        format::fixed(t / T_CRITICAL, 3),
        format::significant(highest / P_CRITICAL, 3),
    ));
    let equation = gas_figures::ask_equation(&mut content.form, catalogue);
    content.figure(gas_figures::compressibility_chart(equation));
    let text = "The ideal gas’s error over the T–v diagram".to_owned();
    content.push(Block::Link(text, format!("#/plots/{IDEAL_GAS}?figure=Tv")));
    Some(())
}
