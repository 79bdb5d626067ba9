//! The printed steam tables as an entry of the catalogue.

use super::saturation_families::WHOLE_LINE;
use crate::booklet::entries::TABULATED;
use crate::booklet::look_up::Question;
use crate::booklet::{Reader, TABLES};
use crate::correlations::data_set::DataSet;
use crate::correlations::model::{Origin, SaturationPart};
use crate::correlations::range::celsius;
use crate::correlations::{Error, Model, ModelPhase, Range, Relation, Source};
use crate::if97::{State, T_CRITICAL, T_TRIPLE};
use crate::units::Property::{self, *};

static SOURCE: Source = Source {
    name: "Steam tables",
    kind: "The textbook method",
    citation: "Linear interpolation in tables that are laid out as in most textbooks. Steamlab computes their \
               entries from IF97, and copies them from no book.",
    read_in: None,
    caveat: "",
    errata: &[],
};

fn relation(reader: Option<&Reader>, property: Property) -> Relation {
    let reader = reader.cloned();
    let read = move |question| {
        reader.as_ref().and_then(|reader| reader.value(question, property)).ok_or(Error::NoEntries)
    };
    let by_state = read.clone();
    let at = move |t, p| {
        let question = match property {
            SaturationTemperature => Question::Saturation((Pressure, p)),
            _ if property.is_saturation() => Question::Saturation((Temperature, t)),
            _ => Question::State((Temperature, t), (Pressure, p)),
        };
        read(question)
    };
    let of_state = move |state: &State| by_state(Question::of_state(state));
    let relation = Relation::computed(property, at);
    if property.is_saturation() { relation } else { relation.by_phase(of_state) }
}

/// Without a reader it has no values.
pub fn model(reader: Option<Reader>) -> Model {
    let properties = TABULATED.into_iter().chain(Property::SATURATED);
    let relations = properties.map(|property| relation(reader.as_ref(), property)).collect();
    let range = Range::of_temperature(celsius(0.0, 1300.0)).with_pressure(0.0, 60.0);
    Model {
        origin: Origin::Tables,
        reader,
        borrows: true,
        saturation: Some(SaturationPart {
            range: Range::of_temperature((T_TRIPLE, T_CRITICAL)),
            data: vec![DataSet::saturation_line(WHOLE_LINE, 1.0)],
        }),
        remark: "This is no formula, but a straight line between the entries of a table. Its error is greatest where \
                 the entries lie far apart. A book’s last digit may differ, since books use other standards.",
        ..Model::published(TABLES, "Steam tables", &SOURCE, ModelPhase::Fluid, range, relations)
    }
}
