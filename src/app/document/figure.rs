//! What a chart shows. Points are in base units; `charts` turns them into pixels.

use crate::app::link::{Params, Switch};
use crate::app::text;
use crate::units::Property::{self, Pressure, Temperature};
use crate::units::notation::Notation;
use crate::units::unit::Unit;
use std::sync::Arc;

/// Breaks a line.
pub const GAP: (f64, f64) = (f64::NAN, f64::NAN);
/// Beyond the edge of any plot.
const FAR: f64 = 1e30;

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    /// It may hold symbols; see [`text`].
    pub name: String,
    pub unit: Unit,
    pub log: bool,
    pub extent: Extent,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    AllData,
    /// The data without its outliers.
    MostData,
    Fixed(f64, f64),
}

impl Axis {
    pub fn new(name: &str, unit: Unit) -> Self {
        Self { name: name.to_owned(), unit, log: false, extent: Extent::AllData }
    }

    pub fn named(self, name: &str) -> Self {
        Self { name: name.to_owned(), ..self }
    }

    /// The axis of a property. Volume spans decades, so its axis is logarithmic.
    pub fn of(property: Property, notation: Notation) -> Self {
        Self::new(&text::titled(property), notation.unit_of(property))
            .log(property.dimension() == Property::Volume.dimension())
    }

    pub fn percent_error() -> Self {
        Self::new("Error", Unit::label("%")).spanning(Extent::MostData)
    }

    pub fn log(self, log: bool) -> Self {
        // A gauge pressure can be negative.
        Self { log, unit: if log { self.unit.absolute() } else { self.unit }, ..self }
    }

    pub fn spanning(self, extent: Extent) -> Self {
        Self { extent, ..self }
    }

    /// The name and the unit as plain text.
    pub fn title(&self) -> String {
        text::plain(&self.title_with_symbols())
    }

    pub fn title_with_symbols(&self) -> String {
        if self.unit.symbol.is_empty() {
            self.name.clone()
        } else {
            format!("{}, {}", self.name, self.unit.symbol)
        }
    }
}

/// The number in a mark picks its dash pattern or its shape, so that colour is never alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Line(usize),
    /// A thin line in the background.
    Guide(usize),
    Dots(usize),
    /// A shaded polygon.
    Area,
    /// The user's own state.
    Pin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Palette(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    /// Series of one name share a legend entry. One without a name has none.
    pub name: String,
    /// The name of the series that it is a part of, under which a file of the data has it.
    pub part_of: Option<String>,
    /// What the legend adds to the name of a formula.
    pub caveat: &'static str,
    pub mark: Mark,
    pub ink: Ink,
    pub points: Vec<(f64, f64)>,
    /// Written on the plot, beside the series.
    pub label: String,
    /// What the read-out adds for each point.
    pub notes: Vec<String>,
    /// The T and p of each point, where the axes do not tell both.
    pub places: Vec<(f64, f64)>,
    /// Scenery neither sets the axes nor counts as clipped.
    pub scenery: bool,
    /// An aid to the eye is no data, so a file of the data leaves it out.
    pub is_aid: bool,
}

impl Series {
    pub fn new(name: &str, mark: Mark, ink: Ink, points: Vec<(f64, f64)>) -> Self {
        let scenery = matches!(mark, Mark::Guide(_));
        Self {
            name: text::plain(name),
            part_of: None,
            caveat: "",
            mark,
            ink,
            points,
            label: String::new(),
            notes: Vec::new(),
            places: Vec::new(),
            scenery,
            is_aid: false,
        }
    }

    /// The `index`th of several lines.
    pub fn line(name: &str, index: usize, points: Vec<(f64, f64)>) -> Self {
        Self::new(name, Mark::Line(index), Ink::Palette(index), points)
    }

    /// The `index`th of several sets of dots.
    pub fn dots(name: &str, index: usize, points: Vec<(f64, f64)>) -> Self {
        Self::new(name, Mark::Dots(index), Ink::Palette(index), points)
    }

    pub fn pin(name: &str, point: (f64, f64)) -> Self {
        Self::new(name, Mark::Pin, Ink::Text, vec![point])
    }

    /// A label alone, centred on a point.
    pub fn name_at(label: &str, point: (f64, f64)) -> Self {
        Self::new("", Mark::Guide(0), Ink::Text, vec![point]).labelled(label)
    }

    /// A thin line from the bottom of the plot to its top.
    pub fn upright(x: f64) -> Self {
        Self::new("", Mark::Guide(2), Ink::Muted, vec![(x, -FAR), (x, FAR)])
    }

    /// A shade between two values of x, from the bottom of the plot to its top.
    pub fn upright_band(name: &str, (from, to): (f64, f64)) -> Self {
        let corners = vec![(from, -FAR), (to, -FAR), (to, FAR), (from, FAR)];
        Self::new(name, Mark::Area, Ink::Muted, corners).scenery().aid()
    }

    pub fn labelled(self, label: &str) -> Self {
        Self { label: label.to_owned(), ..self }
    }

    pub fn scenery(self) -> Self {
        Self { scenery: true, ..self }
    }

    pub fn aid(self) -> Self {
        Self { is_aid: true, ..self }
    }
}

/// A function sampled for drawing, with gaps where it has no value.
pub fn curve(xs: impl Iterator<Item = f64>, f: &dyn Fn(f64) -> Option<f64>) -> Vec<(f64, f64)> {
    xs.map(|x| f(x).map_or(GAP, |y| (x, y))).collect()
}

/// A function of a point of the plot.
pub struct At<T>(pub Arc<dyn Fn(f64, f64) -> Option<T> + Send + Sync>);

impl<T> Clone for At<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> PartialEq for At<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> std::fmt::Debug for At<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("At")
    }
}

/// The percent errors at which a map changes colour.
pub const ERROR_BANDS: [f64; 10] = [-10.0, -3.0, -1.0, -0.3, -0.1, 0.1, 0.3, 1.0, 3.0, 10.0];

/// How many of [`ERROR_BANDS`] lie below a percent error.
pub fn error_band(percent: f64) -> usize {
    ERROR_BANDS.iter().filter(|&&band| band < percent).count()
}

/// What one colour of a map stands for, or a formula whose line a figure can have.
#[derive(Clone, Debug, PartialEq)]
pub struct Category {
    pub name: String,
    pub caveat: &'static str,
    /// Whether it takes part, if the user can choose that.
    pub switch: Option<Switch>,
}

/// Whether a formula's line is on a plot, and its ink there.
#[derive(Clone, Debug, PartialEq)]
pub struct LineSwitch {
    pub switch: Switch,
    pub ink: Ink,
    /// The formula's name, if the link hides its line by that.
    pub hidden_as: Option<String>,
}

/// Colour over the whole plot.
#[derive(Clone, Debug, PartialEq)]
pub struct Map {
    /// The class of a point, and the percent error there. A class is an index among the categories
    /// or, without any, the [band](error_band) of the error.
    pub class: At<(u8, f64)>,
    pub categories: Vec<Category>,
    /// What [`ERROR_BANDS`] are multiplied by.
    pub band_scale: f64,
    /// Whether it takes long enough to be worth showing coarsely first.
    pub is_slow: bool,
}

/// What is at a point of a map or a diagram.
pub struct Readout {
    pub text: String,
    /// The state there, as the calculator's keys.
    pub state: Params,
}

/// What a click does with the state under the pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    OpensCalculator,
    SetsState,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// Names the figure in links and downloads.
    pub id: String,
    pub title: String,
    /// That of its document.
    pub subject: String,
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    pub map: Option<Map>,
    pub probe: Option<(Pick, At<Readout>)>,
    /// Whether it needs the page's full width.
    pub wide: bool,
    /// Whether every line with a label gets it, beside the plot if need be. It then needs no legend.
    pub names_lines: bool,
    /// The formulas that the user can choose among, whether they are drawn now or not.
    pub offered: Vec<Category>,
    /// The columns for its series' [places](Series::places) in a file, if they have any.
    pub place_columns: Option<[Axis; 2]>,
    /// A larger plot above this one, on the same x axis.
    pub above: Option<Arc<Figure>>,
}

impl Figure {
    pub fn new(id: &str, title: &str, x: Axis, y: Axis) -> Self {
        Self {
            id: id.to_owned(),
            title: title.to_owned(),
            subject: String::new(),
            x,
            y,
            series: Vec::new(),
            map: None,
            probe: None,
            wide: false,
            names_lines: false,
            offered: Vec::new(),
            place_columns: None,
            above: None,
        }
    }

    /// A name for its downloads, such as `al-hamdi-enthalpy-map`.
    pub fn file_name(&self) -> String {
        let words = format!("{} {}", self.subject.split(',').next().unwrap_or_default(), self.id)
            .to_ascii_lowercase();
        words
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join("-")
    }

    pub fn wide(self) -> Self {
        Self { wide: true, ..self }
    }

    pub fn with_places(self, notation: Notation) -> Self {
        let columns = [Temperature, Pressure].map(|property| Axis::of(property, notation));
        Self { place_columns: Some(columns), ..self }
    }

    pub fn add(&mut self, series: Series) {
        self.series.push(series);
    }
}
