//! Released links vary one input with the keys `sweep`, `from` and `to`. They become a range, whose plots
//! stand beside the cycle itself.

use super::WORKSHEET;
use crate::app::document::figure::{Axis, Series};
use crate::app::document::table::{Room, Table};
use crate::app::document::{Block, Content, Offer};
use crate::app::form::choice::not_on_offer;
use crate::app::form::range::Range;
use crate::app::form::{Control, Form};
use crate::app::link::{Changes, answers, unknown};
use crate::app::notation::value_as_typed;
use crate::app::pages::worksheets::exercise::answer_key::Expected;
use crate::app::pages::worksheets::exercise::sweep::Sweep;
use crate::app::pages::worksheets::exercise::template::{Ranged, Template};
use crate::numerics::pausing::finish;
use crate::units::dimension::Dimension;
use crate::units::unit::{FRACTION, PERCENT, Unit};

const KEYS: [&str; 3] = ["sweep", "from", "to"];
const POINTS: usize = 100;
/// The id of each figure, and its result with a name and a unit.
const FIGURES: [(&str, &str, &str, Unit); 2] = [
    ("sweep-efficiency", "efficiency", "Thermal efficiency", PERCENT),
    ("sweep-quality", "exit-quality", "Exit quality", FRACTION),
];

/// The input that is varied.
struct Swept {
    key: String,
    label: String,
    unit: Unit,
    /// As it stands in the plant.
    value: f64,
    ends: (f64, f64),
}

/// A result on the page, or else what a field holds.
fn value_of(name: &str, Content { form, document }: &Content) -> Option<f64> {
    let mut results = document.results().filter_map(|cell| cell.datum.as_ref());
    let result = results.find(|datum| datum.model == WORKSHEET.id && datum.property == name);
    result.map(|datum| datum.value).or_else(|| Some(form.find(name)?.typed.first()?.base()))
}

fn swept(asked: &str, content: &Content) -> Result<Swept, String> {
    let of = |name: &str| value_of(name, content).unwrap_or_default();
    let mut fields =
        content.form.fields.iter().filter(|field| field.key.eq_ignore_ascii_case(asked));
    let found = fields.find_map(|field| match field.control {
        Control::Quantity { bare, .. } => Some((field, bare.dimension)),
        _ => None,
    });
    let (field, dimension) = found.ok_or_else(|| not_on_offer(&format!("sweep={asked}")))?;
    // An empty reheat returns to the first temperature.
    let value = value_of(&field.key, content).unwrap_or(of("T1"));
    let usual = match dimension {
        Dimension::Pressure if ["p1", "condenser"].contains(&&*field.key) => {
            (0.3 * value, 2.0 * value)
        }
        Dimension::Pressure => (1.5 * of("condenser"), 0.9 * of("p1")),
        Dimension::Temperature => (value - 100.0, value + 200.0),
        Dimension::Fraction | Dimension::Ratio => (0.6, 1.0),
        _ => (0.9 * value, 1.1 * value),
    };
    let mut form = Form::new(&content.form.params, content.form.notation);
    let unit = form.notation.unit(dimension);
    let [from, to] = [(KEYS[1], usual.0), (KEYS[2], usual.1)].map(|(key, end)| {
        form.signed(key, key, dimension.usual_unit(), &value_as_typed(end, unit, 3))
    });
    let ends = from.zip(to).filter(|(from, to)| from != to);
    let ends = ends
        .ok_or_else(|| form.first_fault().unwrap_or("to: The two ends must differ.".to_owned()))?;
    Ok(Swept { key: field.key.clone(), label: field.label.clone(), unit, value, ends })
}

/// Adds the plots after the cycle's diagram, and their table at the end.
pub fn add_released_sweep(content: &mut Content) {
    let asked = content.form.params.get(KEYS[0]).filter(|key| !key.eq_ignore_ascii_case("none"));
    let diagram =
        content.document.working.iter().position(|block| matches!(block, Block::Figure(_)));
    let Some((asked, diagram)) =
        asked.zip(diagram).filter(|_| !answers::are_hidden(&content.form.params))
    else {
        return;
    };
    let removal: Changes = KEYS.map(|key| (key.to_owned(), None)).into();
    let mut blocks = match swept(asked, content) {
        Ok(swept) => plots(&swept, &removal, content),
        Err(why) => vec![Block::Refusal(why)],
    };
    blocks.push(Block::Offer(Offer::new("Remove the sweep", removal)));
    content.document.working.splice(diagram + 1..diagram + 1, blocks);
}

fn plots(swept: &Swept, removal: &Changes, content: &mut Content) -> Vec<Block> {
    let (Swept { key, label, unit, .. }, form) = (swept, &content.form);
    let ends = (unit.express(swept.ends.0), unit.express(swept.ends.1));
    // An unknown keeps the value that was found for it.
    let mut link = form.params.clone();
    link.apply(&form.found);
    unknown::stop_solving(&mut link);
    let mut template = Template::of_sheet(&WORKSHEET, &link, form.notation);
    let range = Range::evenly(ends, POINTS, *unit);
    template.ranges = vec![Ranged { name: key.clone(), label: label.clone(), range, bare: "" }];
    let sweep = finish(Sweep::of(&template));

    let figure = |(id, name, title, result_unit): (&str, &str, &str, Unit)| {
        let (mut figure, _) = sweep.figure(id, &Expected::new(name, title, None, result_unit));
        // A released zoom is in base units.
        figure.x = Axis::new(label, *unit);
        figure
            .series
            .iter_mut()
            .flat_map(|series| &mut series.points)
            .for_each(|point| point.0 = unit.to_base(point.0));
        figure.series.extend(
            value_of(name, content).map(|own| Series::pin("Your cycle", (swept.value, own))),
        );
        figure.names_lines = false;
        figure.subject.clone_from(&content.document.subject);
        Block::Figure(figure.into())
    };
    let mut blocks = Vec::from(FIGURES.map(figure));
    blocks.extend(sweep.failures().map(Block::Text));
    let as_range =
        [removal.clone(), vec![(key.clone(), Some(Range::text_for(ends, *unit)))]].concat();
    blocks.push(Block::Offer(Offer::new("Edit the sweep as a range", as_range)));
    let table = sweep.table(form.notation.digits);
    content.table(Table {
        caption: "The sweep as a table".to_owned(),
        room: Room::LookedUp,
        ..table
    });
    blocks
}
