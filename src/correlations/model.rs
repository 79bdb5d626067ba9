//! One entry of the catalogue.

use super::claim::Basis;
use super::data_set::DataSet;
use super::paper::Paper;
use super::relation::PressureEquation;
use super::statistics::{Comparison, MeasuredError, percent_error};
use super::{
    Claim, ClosedForm, DefinitionError, Erratum, Error, ModelPhase, Range, Relation, Source,
    Statistic,
};
use crate::booklet::Reader;
use crate::if97::limits::{P_MAX, T_MAX, T_MIN};
use crate::if97::{self, Saturation, State, T_CRITICAL, T_TRIPLE};
use crate::units::Property;
use crate::units::notation::Notation;
use crate::units::symbols::plain;

/// A pressure this close to the saturation pressure, relatively, is a table's rounding of it.
const ON_THE_LINE: f64 = 0.005;
/// Where a range that is open below starts on a plot, in MPa.
const LOWEST_PLOTTED: f64 = 1e-3;

static OWN: Source = Source {
    name: "Your formulas",
    kind: "Typed by a user",
    citation: "A formula typed into Steamlab by one of its users.",
    read_in: None,
    caveat: "",
    errata: &[],
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Published,
    /// The model of this id, as its source misprints it.
    Misprint {
        of: &'static str,
    },
    /// Our constants for the form of the model of this id.
    Refit {
        of: &'static str,
    },
    /// Another standard, which is no short formula and competes with none.
    Standard,
    /// Interpolation in the printed tables, which competes with no formula either.
    Tables,
    Own,
}

/// What differs for the properties of saturation, in a model that also serves one phase.
#[derive(Clone, Debug)]
pub struct SaturationPart {
    pub range: Range,
    pub data: Vec<DataSet>,
}

/// A short correlation, with its source, range, claims and errata.
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) id: String,
    pub(crate) name: String,
    pub(crate) source: &'static Source,
    /// The source from which we took it, if that only teaches someone else's equation.
    pub(crate) taught_in: Option<&'static Source>,
    /// How its source prints it.
    pub(crate) paper: Option<&'static Paper>,
    pub(crate) origin: Origin,
    pub(crate) phase: ModelPhase,
    pub(crate) range: Range,
    pub(crate) relations: Vec<Relation>,
    pub(crate) pressure: Option<PressureEquation>,
    pub(crate) equations: &'static [&'static str],
    pub(crate) remark: &'static str,
    /// What it can be measured against. The first is the source's whole data set.
    pub(crate) data: Vec<DataSet>,
    pub(crate) saturation: Option<SaturationPart>,
    /// Whether it takes values from IF97, and so has a head start in any comparison with it.
    pub(crate) borrows: bool,
    /// For the model of the printed tables. The app has none until its later part has arrived.
    pub(crate) reader: Option<Reader>,
    pub(crate) claims: Vec<Claim>,
    pub(crate) errata: &'static [Erratum],
}

impl Model {
    /// A model of your own. Its error is measured against IF97 on an even mesh over its range.
    ///
    /// ```
    /// use steamlab::correlations::{Catalogue, ClosedForm, Model, ModelPhase, Range, Relation};
    /// use steamlab::units::Property::Enthalpy;
    ///
    /// let form = ClosedForm::parse(Enthalpy, "c*t", &[("c", 4.19)], ["°C", "MPa", "kJ/kg"])?;
    /// let range = Range::default().with_temperature(293.15, 363.15).with_pressure(0.1, 0.2);
    /// let relations = vec![Relation::closed(form)];
    /// let model = Model::own("warm-water", "Warm water", ModelPhase::Liquid, range, relations)?;
    /// assert!(model.measured_error(Enthalpy).unwrap().mean < 0.2);
    ///
    /// Catalogue::standard().add(model)?;
    /// # Ok::<(), steamlab::correlations::DefinitionError>(())
    /// ```
    ///
    /// # Errors
    /// There is no relation, a property does not belong to the phase, or the range is empty.
    pub fn own(
        id: &str,
        name: &str,
        phase: ModelPhase,
        range: Range,
        relations: Vec<Relation>,
    ) -> Result<Self, DefinitionError> {
        if relations.is_empty() {
            return Err(DefinitionError::NoRelations);
        }
        if let Some(stray) = relations.iter().find(|relation| !phase.has(relation.property)) {
            return Err(DefinitionError::PhaseMismatch { phase, property: stray.property });
        }
        if range.is_empty() {
            return Err(DefinitionError::EmptyRange);
        }
        let model = Self::published(id, name, &OWN, phase, range, relations);
        Ok(Self { origin: Origin::Own, data: vec![model.mesh_over_range()], ..model })
    }

    /// A model without claims or errata, measured against IF97 in its phase and range.
    pub(crate) fn published(
        id: &str,
        name: &str,
        source: &'static Source,
        phase: ModelPhase,
        range: Range,
        relations: Vec<Relation>,
    ) -> Self {
        let mut model = Self {
            id: id.to_owned(),
            name: name.to_owned(),
            source,
            taught_in: None,
            paper: None,
            origin: Origin::Published,
            phase,
            range,
            relations,
            pressure: None,
            equations: &[],
            remark: "",
            data: Vec::new(),
            saturation: None,
            borrows: false,
            reader: None,
            claims: Vec::new(),
            errata: &[],
        };
        model.data.push(match phase {
            ModelPhase::Saturation => DataSet::saturation_line(model.temperatures(), 5.0),
            ModelPhase::Vapour => DataSet::superheated_grid().within(range),
            ModelPhase::Liquid | ModelPhase::Fluid => model.mesh_over_range(),
        });
        model
    }

    /// IF97 on an even mesh over the model's range.
    pub(crate) fn mesh_over_range(&self) -> DataSet {
        let range = Range { t: Some(self.temperatures()), p: Some(self.pressures()), ..self.range };
        DataSet::mesh(self.phase, range)
    }

    /// Adds its authors' claims of a mean error, one for each relation in order, on the source's data.
    pub(crate) fn claiming(mut self, percents: &[f64], basis: Basis) -> Self {
        let claim = |(property, &percent)| Claim {
            statistic: Statistic::Mean,
            ..Claim::bound(property, percent, "the source", &self.data[0]).on(basis)
        };
        self.claims = self.properties().zip(percents).map(claim).collect();
        self
    }

    pub(crate) fn measured_on(self, data: DataSet) -> Self {
        Self { data: vec![data], ..self }
    }

    pub(crate) fn remarking(self, remark: &'static str) -> Self {
        Self { remark, ..self }
    }

    /// Credits it to the author of its equation, whom its source only teaches.
    pub(crate) fn due_to(self, author: &'static Source) -> Self {
        Self { source: author, taught_in: Some(self.source), ..self }
    }

    /// The source that we took it from, with whose claims and errata it is listed.
    pub(crate) fn taken_from(&self) -> &'static Source {
        self.taught_in.unwrap_or(self.source)
    }

    /// The id used in links, markup and CSV headers.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The name shown to users.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The phase that it is for.
    pub fn phase(&self) -> ModelPhase {
        self.phase
    }

    /// The range that its source states.
    pub fn range(&self) -> Range {
        self.range
    }

    /// The phase for one property. A model of one phase may give properties of saturation too.
    pub fn phase_for(&self, property: Property) -> ModelPhase {
        if property.is_saturation() { ModelPhase::Saturation } else { self.phase }
    }

    /// The range for one property.
    pub fn range_for(&self, property: Property) -> Range {
        self.part_of(property).map_or(self.range, |part| part.range)
    }

    /// Whether it is a standard like IF97, and not a short formula.
    pub fn is_standard(&self) -> bool {
        self.origin == Origin::Standard
    }

    pub(crate) fn is_tables(&self) -> bool {
        self.origin == Origin::Tables
    }

    /// Whether it competes with the other short formulas, as neither a standard nor the printed tables do.
    pub(crate) fn is_formula(&self) -> bool {
        !self.is_standard() && !self.is_tables()
    }

    /// Whether it has a meaning for a state. Only the printed tables have one for wet steam.
    pub(crate) fn serves(&self, state: &State) -> bool {
        self.phase.includes(state) || self.is_tables()
    }

    /// Whether it takes some of its values from IF97.
    pub fn borrows_from_if97(&self) -> bool {
        self.borrows
    }

    /// Where it comes from.
    pub fn source(&self) -> &Source {
        self.source
    }

    /// The misprints in its source that concern it.
    pub fn errata(&self) -> &[Erratum] {
        self.errata
    }

    /// The errors that are claimed for it.
    pub fn claims(&self) -> &[Claim] {
        &self.claims
    }

    /// What else one should know before using it. It may be empty.
    pub fn remark(&self) -> String {
        plain(self.remark)
    }

    /// The properties that it gives.
    pub fn properties(&self) -> impl Iterator<Item = Property> {
        self.relations.iter().map(|relation| relation.property)
    }

    /// Its formula for a property, if it has a closed one.
    pub fn formula(&self, property: Property) -> Option<&ClosedForm> {
        self.relation(property)?.form.as_ref()
    }

    /// The equations that define it, in spreadsheet notation, where they are not simply its formulas.
    pub fn equations(&self) -> &[&str] {
        self.equations
    }

    /// A property in base units, at a temperature in K and a pressure in MPa. The stated range is
    /// not checked. A model of saturation needs a temperature with its own saturation pressure.
    ///
    /// # Errors
    /// The model does not give the property, or has no finite value here.
    pub fn evaluate(
        &self,
        property: Property,
        temperature: f64,
        pressure: f64,
    ) -> Result<f64, Error> {
        self.relation(property).ok_or(Error::NotGiven(property))?.at(temperature, pressure)
    }

    /// Like [`Self::evaluate`], but it refuses to extrapolate.
    ///
    /// ```
    /// use steamlab::correlations::{Catalogue, Error, ModelPhase};
    /// use steamlab::units::Property::{Enthalpy, Pressure};
    ///
    /// let catalogue = Catalogue::standard();
    /// let model = catalogue.get("al-hamdi").unwrap();
    /// let enthalpy = |t, p| model.evaluate_in_range(Enthalpy, t, p);
    /// assert!(enthalpy(573.15, 1.0).is_ok());
    /// assert_eq!(enthalpy(900.0, 80.0), Err(Error::OutOfRange(Pressure)));
    /// assert_eq!(enthalpy(400.0, 1.0), Err(Error::WrongPhase(ModelPhase::Vapour)));
    /// ```
    ///
    /// # Errors
    /// Also outside the stated range, and where water is not in the model's phase. A model of
    /// saturation takes a pressure within 0.5 % of the saturation pressure.
    pub fn evaluate_in_range(
        &self,
        property: Property,
        temperature: f64,
        pressure: f64,
    ) -> Result<f64, Error> {
        let relation = self.relation(property).ok_or(Error::NotGiven(property))?;
        if let Some(input) = self.range_for(property).standing(temperature, pressure).broken_limit()
        {
            return Err(Error::OutOfRange(input));
        }
        let is_in_phase = match self.phase_for(property) {
            ModelPhase::Saturation => Saturation::at_temperature(temperature)
                .is_ok_and(|line| (pressure / line.pressure() - 1.0).abs() <= ON_THE_LINE),
            phase => match State::from_temperature_pressure(temperature, pressure) {
                Ok(state) => phase.includes(&state),
                Err(if97::Error::Saturated { .. }) => true,
                // Past the limits of IF97, whatever is hotter than the critical point is still gas.
                Err(_) => phase == ModelPhase::Vapour && temperature > T_CRITICAL && pressure > 0.0,
            },
        };
        if !is_in_phase {
            return Err(Error::WrongPhase(self.phase_for(property)));
        }
        relation.at(temperature, pressure)
    }

    /// Its error in a property, measured now: on the source's own data where it lists any, and
    /// otherwise against IF97 over the range. `None` if there is no point to compare.
    pub fn measured_error(&self, property: Property) -> Option<MeasuredError> {
        let observations = self.data_for(property).first()?.observations(property);
        Comparison::new(self.relation(property)?, &observations).summary()
    }

    /// Its error on the points that answer one of its [claims](Self::claims), in that claim's unit.
    pub fn measured_for(&self, claim: &Claim) -> Option<MeasuredError> {
        claim.measured(self.relation(claim.property)?)
    }

    /// Its error against IF97 at one state, in percent. `None` in another phase, where either has no
    /// value, and where IF97's is too near zero for a percent to mean anything.
    pub fn error_at(&self, property: Property, state: &State) -> Option<f64> {
        let relation = self.relation(property).filter(|_| self.serves(state))?;
        percent_error(property, relation.at_state(state).ok()?, state.get(property)?)
    }

    fn part_of(&self, property: Property) -> Option<&SaturationPart> {
        self.saturation.as_ref().filter(|_| property.is_saturation())
    }

    pub(crate) fn data_for(&self, property: Property) -> &[DataSet] {
        self.part_of(property).map_or(&self.data, |part| &part.data)
    }

    /// The model with only what it gives in one phase, if that is anything.
    pub(crate) fn part_for(&self, phase: ModelPhase) -> Option<Self> {
        let mut part = self.clone();
        part.relations.retain(|relation| self.phase_for(relation.property).serves(phase));
        (!part.relations.is_empty()).then_some(part)
    }

    /// Whether it has something to say about a property at a state, in its range or not.
    pub(crate) fn applies_to(&self, property: Property, at: &State) -> bool {
        self.relation(property).is_some() && (property.is_saturation() || self.serves(at))
    }

    /// Why it should not be used at a state: the limit that this breaks, or else why it has no value.
    pub(crate) fn objection(
        &self,
        property: Property,
        at: &State,
        has_value: bool,
        notation: Notation,
    ) -> Option<String> {
        let (t, p) = (at.temperature(), at.pressure());
        match self.range_for(property).describe_breach(t, p, notation) {
            None if !has_value => {
                self.evaluate(property, t, p).err().map(|error| error.to_string())
            }
            breach => breach,
        }
    }

    pub(crate) fn relation(&self, property: Property) -> Option<&Relation> {
        self.relations.iter().find(|relation| relation.property == property)
    }

    /// The temperatures of its range at which IF97 has something to compare.
    pub(crate) fn temperatures(&self) -> (f64, f64) {
        let (low, high) = self.range.t.unwrap_or((T_TRIPLE, T_MAX));
        let hottest = if self.phase.serves(ModelPhase::Vapour) { T_MAX } else { T_CRITICAL };
        (low.max(T_MIN), high.min(hottest))
    }

    /// The temperatures at which an isobar lies within its range and in its phase.
    pub(crate) fn temperatures_at(&self, p: f64) -> Option<(f64, f64)> {
        self.phase.temperatures_at(p, self.temperatures())
    }

    /// The pressures of its range, or those of common use.
    pub(crate) fn pressures(&self) -> (f64, f64) {
        let (low, high) = self.range.p.unwrap_or((0.01, 20.0));
        (if low > 0.0 { low } else { LOWEST_PLOTTED }, high.min(P_MAX))
    }
}
