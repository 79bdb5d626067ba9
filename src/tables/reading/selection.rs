//! Which columns of a file fix its states, and which of the rest can be checked against them.

use super::header::{self, Heading, Side};
use super::spreadsheet::Spreadsheet;
use crate::if97::{self, PAIRS};
use crate::numerals::format::excerpt;
use crate::tables::{Error, Options};
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::dimension::Dimension;
use crate::units::unit::{Reference, Unit};

/// A column that is read as a property.
#[derive(Clone, Debug, PartialEq)]
pub struct InputColumn {
    pub index: usize,
    pub property: Property,
    pub side: Side,
    /// `None` where every cell gives its own.
    pub unit: Option<Unit>,
    /// What the header's words count it from.
    pub reference: Reference,
    /// The property under which the options name it.
    pub serves: Property,
    /// Whether the header gives a unit.
    pub has_own_unit: bool,
    qualifiers: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    /// At most one column for each property. A row uses the first offered pair that it fills.
    pub inputs: Vec<InputColumn>,
    /// How many of the inputs, from the first, the header itself offers as the pair. In a table of
    /// saturation it is one.
    pub leading: usize,
    /// Further columns that a result can be compared with.
    pub evidence: Vec<InputColumn>,
    /// The column that gives the phase in words.
    pub phase_words: Option<usize>,
    /// Whether there are columns for both saturated phases.
    pub has_both_phases: bool,
}

impl InputColumn {
    pub fn of(index: usize, heading: &Heading) -> Self {
        let Heading { property, side, unit, reference, .. } = *heading;
        let qualifiers = heading.qualifiers.clone();
        Self {
            index,
            property,
            side,
            unit,
            reference,
            serves: property,
            has_own_unit: unit.is_some(),
            qualifiers,
        }
    }

    /// A column that was chosen for a property, whatever its header says.
    pub fn chosen(sheet: &Spreadsheet, index: usize, property: Property) -> Result<Self, Error> {
        let title = sheet.headers.get(index).ok_or(Error::NoSuchColumn(index))?;
        Ok(match &sheet.headings[index] {
            Some(heading) if heading.property == property => {
                Self { side: Side::Own, ..Self::of(index, heading) }
            }
            _ => {
                let unit = header::unit_in(title, property.dimension());
                Self::of(index, &Heading::plain(property, unit))
            }
        })
    }

    /// With the unit that the options give for a property, where they give one.
    pub fn with_unit_for(mut self, property: Property, options: &Options) -> Result<Self, Error> {
        let dimension = self.property.dimension();
        let named = |list: &[(Property, String)]| {
            list.iter().find(|each| each.0 == property).map(|each| each.1.clone())
        };
        if let Some(text) = named(&options.units) {
            self.unit = Some(
                dimension.find_unit(&text).ok_or_else(|| Error::Unit(dimension.unknown(&text)))?,
            );
        }
        let answer = named(&options.missing_units).and_then(|text| dimension.read_unit(&text));
        let answer =
            answer.map(
                |(unit, is_explicit)| {
                    if is_explicit { unit } else { unit.with_reference(self.reference) }
                },
            );
        self.unit = self.unit.or(answer);
        self.serves = property;
        Ok(self)
    }

    /// Whether the two headers speak of the same place.
    fn belongs_with(&self, other: &Self) -> bool {
        self.qualifiers == other.qualifiers || self.shared_words(other) > 0
    }

    fn shared_words(&self, other: &Self) -> usize {
        self.qualifiers.iter().filter(|word| other.qualifiers.contains(word)).count()
    }

    /// Whether it is the same measurement in another unit.
    fn repeats(&self, other: &Self) -> bool {
        (self.property, &self.qualifiers) == (other.property, &other.qualifiers)
            && self.unit.zip(other.unit).is_some_and(|(a, b)| a != b)
    }

    /// How likely it is to be meant, on its own.
    fn standing(&self) -> usize {
        let is_steam =
            self.qualifiers.iter().any(|word| word.contains("steam") || word.contains("dampf"));
        100 * usize::from(self.unit.is_some()) + usize::from(is_steam || self.qualifiers.is_empty())
    }
}

/// The columns that could hold a property on a side. Those with a name go before those that only
/// their unit shows, and a repeat in another unit is left out.
pub fn candidates(sheet: &Spreadsheet, property: Property, side: Side) -> Vec<InputColumn> {
    let fitting = |is_named: bool| {
        let fits = move |heading: &&Heading| {
            (heading.property, heading.side, heading.is_named, heading.is_aside)
                == (property, side, is_named, false)
        };
        let headings = sheet.headings.iter().enumerate();
        headings.filter_map(move |(index, heading)| {
            Some(InputColumn::of(index, heading.as_ref().filter(fits)?))
        })
    };
    let mut found: Vec<InputColumn> = Vec::new();
    for column in fitting(fitting(true).next().is_some()) {
        if !found.iter().any(|earlier| earlier.repeats(&column)) {
            found.push(column);
        }
    }
    found
}

/// The candidates for an input: the chosen column, or else those of the row's own state.
pub fn offered(
    sheet: &Spreadsheet,
    property: Property,
    side: Side,
    options: &Options,
) -> Result<Vec<InputColumn>, Error> {
    let mut columns = match options.column_for(property) {
        Some(Some(index)) if side == Side::Own => {
            return Ok(vec![InputColumn::chosen(sheet, index, property)?]);
        }
        Some(_) => Vec::new(),
        None => candidates(sheet, property, side),
    };
    columns.retain(|column| options.columns.iter().all(|choice| choice.1 != Some(column.index)));
    Ok(columns)
}

/// The one column that goes best with one of `partners`, or with none is best on its own.
pub fn best(
    sheet: &Spreadsheet,
    columns: &[InputColumn],
    partners: &[InputColumn],
) -> Result<InputColumn, Error> {
    let score = |column: &InputColumn| {
        let with = |partner: &InputColumn| {
            // The same words, as in "steam inlet" twice, say more than one shared word.
            let kinship = usize::from(column.belongs_with(partner))
                + usize::from(column.qualifiers == partner.qualifiers);
            partner.standing()
                + 10 * kinship
                + column.shared_words(partner).saturating_sub(1).min(usize::from(kinship == 1)) * 5
        };
        column.standing() + partners.iter().map(with).max().unwrap_or(0)
    };
    let top = columns.iter().map(score).max();
    match columns.iter().filter(|column| Some(score(column)) == top).collect::<Vec<_>>()[..] {
        [only] => Ok(only.clone()),
        [] => Err(Error::NoHeader),
        ref tied => Err(Error::SeveralColumns {
            property: tied[0].property,
            headers: tied
                .iter()
                .take(6)
                .map(|column| excerpt(&sheet.headers[column.index]))
                .collect(),
        }),
    }
}

/// The columns that the header offers first: a pair, or the T or p of a table of saturation.
fn leading(sheet: &Spreadsheet, options: &Options) -> Result<Vec<InputColumn>, Error> {
    let own = |property| offered(sheet, property, Side::Own, options);
    let on_line = |property| offered(sheet, property, Side::Line, options);
    let pair = |first: Vec<InputColumn>, second: Vec<InputColumn>| {
        let a = best(sheet, &first, &second)?;
        let b = best(sheet, &second, std::slice::from_ref(&a))?;
        Ok(vec![a, b])
    };
    for &(a, b) in PAIRS {
        if !own(a)?.is_empty() && !own(b)?.is_empty() {
            return pair(own(a)?, own(b)?);
        }
    }
    for &(a, b) in PAIRS.iter().filter(|pair| pair.1 != Pressure) {
        if !on_line(a)?.is_empty() && !own(b)?.is_empty() {
            return pair(on_line(a)?, own(b)?);
        }
    }
    let is_of_saturation = sheet.headings.iter().flatten().any(|heading| heading.side != Side::Own);
    let mut keys = [own(Temperature)?, own(Pressure)?, on_line(Temperature)?, on_line(Pressure)?];
    keys.sort_by_key(|columns| {
        columns.first().map(|column| (column.side == Side::Line, column.index))
    });
    if let Some(key) = keys.iter().find(|columns| is_of_saturation && !columns.is_empty()) {
        return Ok(vec![best(sheet, key, &[])?]);
    }
    let named: Vec<Property> = Property::INPUTS
        .into_iter()
        .filter(|&input| own(input).is_ok_and(|own| !own.is_empty()))
        .collect();
    Err(match named[..] {
        [a, b, ..] => if97::Error::UnsupportedPair(a, b).into(),
        _ => Error::NoHeader,
    })
}

pub fn select(sheet: &Spreadsheet, options: &Options) -> Result<Selection, Error> {
    let leading = leading(sheet, options)?;
    let is_related = |column: &InputColumn| {
        let is_of_water = |word: &String| word == "steam" || word == "water";
        column.qualifiers.iter().all(is_of_water)
            || leading.iter().any(|lead| lead.belongs_with(column))
    };
    let mut inputs = leading.clone();
    for property in Property::INPUTS
        .into_iter()
        .filter(|&input| leading.iter().all(|lead| lead.property != input))
    {
        let other = best(sheet, &offered(sheet, property, Side::Own, options)?, &leading).ok();
        let is_chosen = options.column_for(property).is_some();
        inputs.extend(
            other.filter(|column| is_chosen || column.unit.is_some() && is_related(column)),
        );
    }
    let can_be_checked = |column: &InputColumn| {
        let is_further = column.side != Side::Own
            || !Property::INPUTS.contains(&column.property)
            || inputs.iter().any(|input| input.repeats(column));
        let is_free = inputs.iter().all(|input| input.index != column.index)
            && options.column_for(column.property) != Some(None);
        is_further
            && is_free
            && is_related(column)
            && column
                .unit
                .is_some_and(|unit| unit.dimension != Dimension::Number && !unit.is_from_boiling())
    };
    let headings = sheet.headings.iter().enumerate();
    let named = headings.filter_map(|(index, heading)| {
        Some(InputColumn::of(index, heading.as_ref().filter(|heading| !heading.is_aside)?))
    });
    let evidence = named.filter(can_be_checked).collect();
    let has = |side| sheet.headings.iter().flatten().any(|heading| heading.side == side);
    let with_unit = |column: InputColumn| {
        let property = column.property;
        column.with_unit_for(property, options)
    };
    Ok(Selection {
        leading: leading.len(),
        inputs: inputs.into_iter().map(with_unit).collect::<Result<_, _>>()?,
        evidence,
        phase_words: sheet.headers.iter().position(|title| header::names_phase(title)),
        has_both_phases: has(Side::Evaporation) || has(Side::Liquid) && has(Side::Vapour),
    })
}
