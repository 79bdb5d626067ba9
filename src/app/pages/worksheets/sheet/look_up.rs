//! The part of the working that reads or finds the properties of states.

use super::inputs::FieldKey;
use super::point::{Lookup, Point, symbol_of};
use super::working::{Origin, WorkedStep, Working};
use crate::app::text;
use crate::if97::Saturation;
use crate::units::Property::{self, Enthalpy, Entropy, Pressure, Quality, Temperature};
use crate::units::dimension::Dimension;
use crate::water::{BeyondIf97, State};

impl Working {
    /// Takes properties of a known state from the table of states, without a step.
    pub fn read(&mut self, point: &Point, properties: &[Property]) {
        properties.iter().for_each(|&property| self.read_by(point, property, None));
    }

    /// Like [`Self::read`], for a state that a short formula would have to look up anew.
    pub fn read_by(&mut self, point: &Point, property: Property, lookup: Option<Lookup>) {
        let is_typed = self.inputs.has(&point.key(property));
        if is_typed {
            return self.read_exact(point, property);
        }
        self.define_property(point, property, Origin::Table(point.clone(), property, lookup));
    }

    /// Like [`Self::read`], for a property that no short formula is asked for.
    pub fn read_exact(&mut self, point: &Point, property: Property) {
        self.define_property(point, property, Origin::OfState(point.clone(), property));
    }

    fn define_property(&mut self, point: &Point, property: Property, origin: Origin) {
        let units = property.dimension().into();
        self.define(&point.symbol(property), point.value(property), units, origin);
    }

    /// Finds a property of a state: by its quality under the dome, and else straight from its standard.
    pub fn look_up(&mut self, point: &Point, wanted: Property, lookup: Lookup) -> Option<()> {
        let notation = self.inputs.notation;
        let stated = |property| {
            let value = notation.phrase(property, point.value(property));
            format!("{} = {value}", text::symbol(property))
        };
        let known = format!("{} and {}", stated(lookup.given), stated(lookup.by));
        let quality = point.state.of_if97().and_then(|state| state.quality());
        let is_wet = quality.is_some_and(|x| 0.0 < x && x < 1.0);
        if is_wet && wanted != Temperature && [Pressure, Temperature].contains(&lookup.given) {
            let title = format!("State {} has {known}, so it is wet", point.id);
            self.by_quality(&title, point, wanted, &lookup)?;
        } else {
            let standard = point.state.standard()?.name;
            self.steps.push(WorkedStep {
                title: format!("State {}, from {standard} at {known}", point.id),
                name: point.symbol(wanted),
                equation: point.symbol(wanted),
                value: point.state.get(wanted),
                unit: notation.unit_of(wanted).absolute(),
                calculation: None,
                conversions: Vec::new(),
            });
            self.find_melted_share(point, &lookup)?;
        }
        self.read_by(point, wanted, Some(lookup));
        Some(())
    }

    /// Finds the quality of a wet state from its enthalpy, or else its temperature. Returns which.
    pub fn locate(&mut self, point: &Point) -> Option<Property> {
        let wanted = if point.state.get(Quality).is_some() { Quality } else { Temperature };
        self.look_up(point, wanted, Lookup::by(Enthalpy, point)).map(|()| wanted)
    }

    /// These steps only spell out a look-up, so their symbols do not stay in the record.
    fn by_quality(
        &mut self,
        title: &str,
        point: &Point,
        wanted: Property,
        lookup: &Lookup,
    ) -> Option<()> {
        let (line, count) =
            (Saturation::at_pressure(point.value(Pressure)).ok()?, self.symbols.len());
        for property in [lookup.by, wanted] {
            for (side, state) in [("f", line.liquid()), ("g", line.vapour())] {
                let symbol = format!("{}_{side}", property.id());
                self.set(&symbol, state.get(property)?, property.dimension());
            }
        }
        let (x, by) = (point.symbol(Quality), lookup.by.id());
        let quality = format!("{x} = ({} - {by}_f)/({by}_g - {by}_f)", lookup.symbol());
        self.step(title, &quality, Dimension::Fraction)?;
        if wanted != Quality {
            let id = wanted.id();
            let mixture = format!("{} = {id}_f + {x}*({id}_g - {id}_f)", point.symbol(wanted));
            self.step(&format!("Its {}", wanted.name()), &mixture, wanted.dimension())?;
        }
        self.symbols.truncate(count);
        Some(())
    }

    /// Where ice is melting, the lever rule gives the liquid's share.
    fn find_melted_share(&mut self, point: &Point, lookup: &Lookup) -> Option<()> {
        let State::Beyond(BeyondIf97::IceAndLiquid { phases, .. }) = &point.state else {
            return Some(());
        };
        let (by, count) = (lookup.by, self.symbols.len());
        let [ice, liquid] = ["ice", "liquid"].map(|phase| symbol_of(by, phase));
        self.set_each(&[(&ice, phases.0.get(by)?), (&liquid, phases.1.get(by)?)], by.dimension());
        let equation = format!("y = ({} - {ice})/({liquid} - {ice})", lookup.symbol());
        self.step("The ice is melting. The share that is liquid", &equation, Dimension::Fraction)?;
        self.symbols.truncate(count);
        Some(())
    }

    /// The step that says why a device's ideal exit has the inlet's entropy.
    pub fn keep_entropy(&mut self, inlet: &Point, ideal: &Point) -> Option<f64> {
        let title = "An ideal device exchanges no heat and has no friction, so the entropy stays";
        let equation = format!("{} = {}", ideal.symbol(Entropy), inlet.symbol(Entropy));
        self.step(title, &equation, Dimension::Entropy)
    }

    /// Finds the enthalpy of a device's ideal exit, at the pressure of the real one.
    pub fn look_up_ideal(&mut self, [inlet, ideal, exit]: [&Point; 3]) -> Option<()> {
        if ideal.id != exit.id {
            self.fix(ideal, Pressure, &exit.symbol(Pressure));
        }
        self.look_up(ideal, Enthalpy, Lookup::by(Entropy, inlet))
    }

    /// Finds the enthalpy after a turbine or a pump, by the symbol and the field of its efficiency.
    pub fn through_machine(
        &mut self,
        points: [&Point; 3],
        (eta, key): (&str, &FieldKey),
    ) -> Option<()> {
        let [inlet, ideal, exit] = points;
        self.look_up_ideal(points)?;
        if ideal.id == exit.id {
            return Some(());
        }
        self.given(eta, key)?;
        let [h_in, h_ideal, h_out] = points.map(|point| point.symbol(Enthalpy));
        let equation = if exit.value(Pressure) < inlet.value(Pressure) {
            format!("{h_out} = {h_in} - {eta}*({h_in} - {h_ideal})")
        } else {
            format!("{h_out} = {h_in} + ({h_ideal} - {h_in})/{eta}")
        };
        let title = format!("The real state {}, from the efficiency", exit.id);
        self.step(&title, &equation, Dimension::Energy).map(drop)
    }
}
