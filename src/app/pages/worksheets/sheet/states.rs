//! A problem's states: their table, and the steps that read or find their properties.

use super::{Detail, Lookup, Origin, Point, Sheet, blank};
use crate::app::document::Block;
use crate::app::document::state_table::{FurtherColumn, StateRow, state_table};
use crate::app::document::table::Cell;
use crate::app::text;
use crate::if97::{Saturation, State};
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;

impl Sheet {
    /// Adds a state to the table.
    pub fn point(&mut self, name: &str, state: State) -> Point {
        self.points.push(Point::new(name, state));
        Point::new(name, state)
    }

    /// Adds a state that is an input, if it is sound.
    pub fn given_point(&mut self, number: &str) -> Option<Point> {
        Some(self.point(number, self.inputs.state(number)?))
    }

    /// Adds a state's temperature to the answers, and its quality if it has one.
    pub fn answer_state(&mut self, place: &str, point: &Point) {
        for property in [Temperature, Quality] {
            let label = format!("{place} {} ⟨{}⟩", property.name(), point.symbol(property));
            let (value, units) = (point.state.get(property), property.dimension().into());
            self.answer_if_any(&label, &point.key(property), value, units);
        }
    }

    /// The table of states, in the order in which they were added. With the answers hidden it is blank.
    pub fn show_states(&mut self, properties: &[Property], further: Option<FurtherColumn>) {
        if self.detail == Detail::Numbers {
            return;
        }
        let row = |point: &Point| StateRow {
            label: Cell::words(&point.name),
            state: point.state.into(),
            model: self.id.to_owned(),
            suffix: point.name.clone(),
        };
        let rows: Vec<StateRow> = self.points.iter().map(row).collect();
        let mut table = state_table(&rows, properties, further, self.notation());
        if self.detail == Detail::Task {
            table.rows.iter_mut().for_each(|row| row[1..].fill(blank()));
            table.exportable = false;
        }
        // A value has its markup only once.
        for cell in table.rows.iter_mut().flatten() {
            cell.datum
                .take_if(|datum| self.answers.iter().any(|answer| answer.key == datum.property));
        }
        self.add_to_task(|| Block::Table(table.into()));
    }

    /// Takes properties of a known state from the table of states, without a step.
    pub fn read(&mut self, point: &Point, properties: &[Property]) {
        properties.iter().for_each(|&property| self.take(point, property, None));
    }

    /// Like [`Self::read`], for a state that a short formula would have to look up anew.
    pub fn take(&mut self, point: &Point, property: Property, lookup: Option<Lookup>) {
        let origin = if self.inputs.has(&point.key(property)) {
            Origin::Given
        } else {
            Origin::Table(Box::new(point.clone()), property, lookup)
        };
        let units = property.dimension().into();
        self.define(&point.symbol(property), point.value(property), units, origin);
    }

    /// Finds a property of a state: by its quality under the dome, and else straight from IF97.
    pub fn look_up(&mut self, point: &Point, wanted: Property, lookup: Lookup) -> Option<()> {
        let stated = |property| {
            let value = self.notation().phrase(property, point.value(property));
            format!("{} = {value}", text::symbol(property))
        };
        let known = format!("{} and {}", stated(lookup.given), stated(lookup.by));
        let is_wet = point.state.quality().is_some_and(|x| 0.0 < x && x < 1.0);
        if is_wet && wanted != Temperature && [Pressure, Temperature].contains(&lookup.given) {
            let title = format!("State {} has {known}, so it is wet", point.name);
            self.by_quality(&title, point, wanted, &lookup)?;
        } else {
            let title = format!("State {}, from IF97 at {known}", point.name);
            let (symbol, units) = (point.symbol(wanted), wanted.dimension().into());
            self.write_step([&title, &symbol, &symbol], String::new(), point.value(wanted), units);
        }
        self.take(point, wanted, Some(lookup));
        Some(())
    }

    /// Finds the quality of a wet state from its enthalpy, or else its temperature. Returns which.
    pub fn locate(&mut self, point: &Point) -> Option<Property> {
        let wanted = if point.state.quality().is_some() { Quality } else { Temperature };
        self.look_up(point, wanted, Lookup::by(Enthalpy, point)).map(|()| wanted)
    }

    fn by_quality(
        &mut self,
        title: &str,
        point: &Point,
        wanted: Property,
        lookup: &Lookup,
    ) -> Option<()> {
        let line = Saturation::at_pressure(point.state.pressure()).ok()?;
        for property in [lookup.by, wanted] {
            for (side, state) in [("f", line.liquid()), ("g", line.vapour())] {
                let symbol = format!("{}_{side}", property.id());
                self.set(&symbol, state.get(property)?, property.dimension());
            }
        }
        let (x, by) = (point.symbol(Quality), lookup.by.id());
        let quality = format!("{x} = ({} - {by}_f)/({by}_g - {by}_f)", lookup.symbol);
        self.step(title, &quality, Dimension::Fraction)?;
        if wanted != Quality {
            let id = wanted.id();
            let mixture = format!("{} = {id}_f + {x}*({id}_g - {id}_f)", point.symbol(wanted));
            self.step(&format!("Its {}", wanted.name()), &mixture, wanted.dimension())?;
        }
        Some(())
    }

    /// The exit's enthalpy, for a turbine or a pump. The efficiency is a symbol and its value.
    pub fn through_machine(
        &mut self,
        [inlet, exit]: [&Point; 2],
        ideal_exit: State,
        (symbol, efficiency): (&str, f64),
    ) -> Option<()> {
        if efficiency == 1.0 {
            return self.look_up(exit, Enthalpy, Lookup::by(Entropy, inlet));
        }
        let ideal = Point::new(&format!("{}s", exit.name), ideal_exit);
        self.look_up(&ideal, Enthalpy, Lookup::by(Entropy, inlet))?;
        self.set(symbol, efficiency, Dimension::Ratio);
        let [h_in, h_ideal, h_out] = [inlet, &ideal, exit].map(|point| point.symbol(Enthalpy));
        let equation = if exit.state.pressure() < inlet.state.pressure() {
            format!("{h_out} = {h_in} - {symbol}*({h_in} - {h_ideal})")
        } else {
            format!("{h_out} = {h_in} + ({h_ideal} - {h_in})/{symbol}")
        };
        let title = format!("The real state {}, from the efficiency", exit.name);
        self.step(&title, &equation, Dimension::Energy).map(drop)
    }
}
