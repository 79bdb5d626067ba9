//! Every public item of each release, with its signature and its traits. A change that would break a
//! program written against one does not compile here. Add to this file, and never edit what is in it.

use std::fmt::Debug;
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

fn is_value<T: Clone + Debug + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
fn is_copy<T: Copy>() {}
fn is_eq<T: Eq>() {}
fn is_hash<T: Hash>() {}
fn is_error<T: std::error::Error + 'static>() {}
fn is_shared<T: Clone + Debug + Send + Sync + Unpin>() {}

mod release_1 {
    use super::*;
    use steamlab::correlations::{self, Catalogue, Model};
    use steamlab::if97::{self, Phase, Region, Saturation, State};
    use steamlab::tables;
    use steamlab::units::{ParseError, Property};

    type Input = (Property, f64);
    type Units<'a> = &'a [(Property, &'a str)];

    #[test]
    fn units() {
        use Property::*;
        is_value::<(Property, ParseError)>();
        is_copy::<Property>();
        is_eq::<Property>();
        is_hash::<Property>();
        is_error::<ParseError>();
        let id: fn(Property) -> &'static str = Property::id;
        let from_id: fn(&str) -> Option<Property> = Property::from_id;
        let parse: fn(Property, &str) -> Result<f64, ParseError> = Property::parse;
        #[rustfmt::skip]
        let all = [
            Temperature, Pressure, Quality, Volume, Density, InternalEnergy, Enthalpy, Entropy,
            IsobaricHeatCapacity, IsochoricHeatCapacity, SpeedOfSound, Compressibility, Viscosity,
            Conductivity, Prandtl, SaturationTemperature, SaturationPressure, LiquidVolume,
            VapourVolume, LiquidInternalEnergy, VapourInternalEnergy, LiquidEnthalpy, VapourEnthalpy,
            LatentHeat, LiquidEntropy, VapourEntropy, SurfaceTension,
        ];
        let ids = "T p x v rho u h s cp cv w Z viscosity conductivity Pr Tsat psat vf vg uf ug hf hg hfg sf sg sigma";
        for (number, (property, name)) in all.into_iter().zip(ids.split(' ')).enumerate() {
            assert_eq!(
                (property as usize, id(property), from_id(name)),
                (number, name, Some(property))
            );
        }
        let ambiguous = ParseError::Ambiguous {
            text: "1,013".to_owned(),
            decimal: "1.013".to_owned(),
            thousands: "1013".to_owned(),
        };
        assert_eq!(parse(Pressure, "1,013"), Err(ambiguous));
        assert_eq!(parse(Pressure, ""), Err(ParseError::Empty));
        assert_eq!(parse(Pressure, "high"), Err(ParseError::NotANumber("high".to_owned())));
        assert_eq!(parse(Pressure, "1e999"), Err(ParseError::TooLarge));
        let Err(ParseError::UnknownUnit { unit, hint }) = parse(Pressure, "1 K") else { panic!() };
        assert!(unit == "K" && hint.contains("MPa"));
    }

    #[test]
    fn if97() {
        is_value::<(State, Saturation, Phase, Region, if97::Error)>();
        is_copy::<(State, Saturation, Phase, Region, if97::Error)>();
        is_eq::<(Phase, Region)>();
        is_error::<if97::Error>();
        let solve: fn(Input, Input) -> Result<Vec<State>, if97::Error> = if97::solve;
        let at: fn(f64, f64) -> Result<State, if97::Error> = State::from_temperature_pressure;
        let _: fn(&State) -> Region = State::region;
        let _: fn(&State) -> Phase = State::phase;
        let _: fn(&State, Property) -> Option<f64> = State::get;
        let boiling: fn(f64) -> Result<Saturation, if97::Error> = Saturation::at_temperature;
        let _: fn(f64) -> Result<Saturation, if97::Error> = Saturation::at_pressure;
        let _: [fn(&Saturation) -> State; 2] = [Saturation::liquid, Saturation::vapour];
        let _: fn(&Saturation, Property) -> Option<f64> = Saturation::get;

        let phases =
            [Phase::Liquid, Phase::Saturated, Phase::Vapour, Phase::Supercritical, Phase::Critical];
        assert_eq!(phases.map(|phase| phase as u8), [0, 1, 2, 3, 4]);
        // `Region` may be matched without a wildcard.
        let number = |region| match region {
            Region::One | Region::Two | Region::Three | Region::Four | Region::Five => region as u8,
        };
        assert_eq!([Region::One, Region::Five].map(number), [1, 5]);

        use Property::{Density, Prandtl, Pressure, Temperature};
        use if97::Error::*;
        assert_eq!(at(f64::NAN, 1.0), Err(NotFinite(Temperature)));
        assert_eq!(solve((Density, 1.0), (Prandtl, 1.0)), Err(UnsupportedPair(Density, Prandtl)));
        assert_eq!(at(300.0, 0.003_536_589_41), Err(Saturated { temperature: 300.0 }));
        let given = Some((Temperature, 300.0));
        assert_eq!(
            at(300.0, 200.0),
            Err(OutOfRange { property: Pressure, value: 200.0, range: (1e-18, 100.0), given })
        );
        assert_eq!(
            boiling(700.0),
            Err(NoSaturation { property: Temperature, value: 700.0, range: (273.15, 647.096) })
        );
    }

    #[test]
    fn correlations() {
        is_shared::<(Catalogue, Model)>();
        is_value::<correlations::Error>();
        is_copy::<correlations::Error>();
        is_eq::<correlations::Error>();
        is_error::<correlations::Error>();
        let standard: fn() -> Catalogue = Catalogue::standard;
        let _: fn(&Catalogue) -> &[Model] = Catalogue::models;
        let get: for<'a> fn(&'a Catalogue, &str) -> Option<&'a Model> = Catalogue::get;
        let _: [fn(&Model) -> &str; 2] = [Model::id, Model::name];
        let _: fn(&Model, Property, f64, f64) -> Result<f64, correlations::Error> = Model::evaluate;
        use correlations::Error::{NoVapourRoot, NotGiven, Undefined};
        let _ = [NotGiven(Property::Volume), Undefined, NoVapourRoot];

        let catalogue = standard();
        let ids = "al-hamdi al-hamdi-printed al-hamdi-refit ideal-gas van-der-waals virial-pressure \
                   virial-volume al-janabi al-janabi-printed al-janabi-refit handy handy-reduced \
                   handy-linear clapeyron clausius-clapeyron watson chen riedel antoine";
        for id in ids.split(' ') {
            let properties: Vec<Property> = get(&catalogue, id).unwrap().properties().collect();
            assert!(!properties.is_empty(), "{id}");
        }
    }

    #[test]
    fn tables() {
        is_value::<(tables::Output, tables::Error)>();
        is_eq::<tables::Output>();
        is_error::<tables::Error>();
        let batch: fn(&[u8], Units) -> Result<tables::Output, tables::Error> = tables::batch;
        use tables::Error::*;
        let pair = if97::Error::NotFinite(Property::Volume);
        assert_eq!(tables::Error::from(pair), Pair(pair));
        let _ = [TooLarge, TooManyRows, NotText, Empty, NoHeader, NoRows, OpenQuote(1_usize)];
        let file = b"T,p (MPa)\n300,3\n";
        assert_eq!(
            batch(file, &[]),
            Err(MissingUnit { header: "T".to_owned(), property: Property::Temperature })
        );

        let tables::Output { csv, summary, .. } =
            batch(file, &[(Property::Temperature, "K")]).unwrap();
        assert!(summary.contains("1 row"));
        assert_eq!(
            csv.lines().next(),
            include_str!("data/release-1-batch-header.csv").lines().next()
        );
    }
}

/// What the second release added to the first.
mod release_2 {
    use super::*;
    use steamlab::if97::{self, Phase, Saturation, State};
    use steamlab::units::{DecimalMark, ParseError, Property};
    use steamlab::{iapws95, ice};

    type Span = (f64, f64);

    fn is_default<T: Default>() {}
    fn converts<Source, Target: From<Source>>() {}

    #[test]
    fn units() {
        use Property::*;
        is_value::<DecimalMark>();
        is_copy::<DecimalMark>();
        is_eq::<DecimalMark>();
        let (DecimalMark::Point | DecimalMark::Comma) = DecimalMark::default();
        let _ = [ParseError::Arithmetic(String::new()), ParseError::FromBoiling];
        let _: fn(Property, f64, &str) -> Result<f64, ParseError> = Property::convert;
        let _: [fn(Property) -> &'static str; 2] = [Property::symbol, Property::name];
        let _: &'static [Property] = Property::MORE;
        #[rustfmt::skip]
        let added = [
            GibbsEnergy, HelmholtzEnergy, KinematicViscosity, ThermalDiffusivity, Expansion,
            IsothermalCompressibility, JouleThomson, IsentropicExponent, Fugacity, Permittivity,
            Ionization, VaporisationVolume, VaporisationInternalEnergy, VaporisationEntropy,
        ];
        let ids = "g helmholtz nu diffusivity expansion kappa joule-thomson exponent fugacity permittivity pKw vfg ufg sfg";
        let all: Vec<Property> = Property::all().collect();
        for (number, (property, id)) in (27..).zip(added.into_iter().zip(ids.split(' '))) {
            assert_eq!((property as usize, property.id(), all[number]), (number, id, property));
        }
    }

    /// The methods that the states of both standards have.
    macro_rules! has_the_accessors_of_a_fluid {
        ($state:ty) => {
            let _: fn(&$state) -> Phase = <$state>::phase;
            let _: fn(&$state, Property) -> Option<f64> = <$state>::get;
            let _: [fn(&$state) -> f64; 11] = [
                <$state>::temperature,
                <$state>::pressure,
                <$state>::specific_volume,
                <$state>::density,
                <$state>::internal_energy,
                <$state>::enthalpy,
                <$state>::entropy,
                <$state>::gibbs_energy,
                <$state>::helmholtz_energy,
                <$state>::compressibility_factor,
                <$state>::fugacity,
            ];
            let _: [fn(&$state) -> Option<f64>; 15] = [
                <$state>::quality,
                <$state>::isobaric_heat_capacity,
                <$state>::isochoric_heat_capacity,
                <$state>::speed_of_sound,
                <$state>::viscosity,
                <$state>::thermal_conductivity,
                <$state>::prandtl_number,
                <$state>::kinematic_viscosity,
                <$state>::thermal_diffusivity,
                <$state>::expansion_coefficient,
                <$state>::isothermal_compressibility,
                <$state>::joule_thomson_coefficient,
                <$state>::isentropic_exponent,
                <$state>::relative_permittivity,
                <$state>::ionization_constant,
            ];
        };
    }

    #[test]
    fn if97() {
        use if97::{MetastableError, P_CRITICAL, RHO_CRITICAL, T_CRITICAL, T_TRIPLE};
        has_the_accessors_of_a_fluid!(State);
        is_value::<MetastableError>();
        is_copy::<MetastableError>();
        is_error::<MetastableError>();
        let _ = [MetastableError::Pressure, MetastableError::Temperature { range: (1.0, 2.0) }];
        let _: fn(f64, f64) -> Result<State, MetastableError> = State::metastable_vapour;
        let _: [fn(&Saturation) -> f64; 4] = [
            Saturation::temperature,
            Saturation::pressure,
            Saturation::surface_tension,
            Saturation::latent_heat,
        ];
        let _: fn(&Saturation, f64) -> Result<State, if97::Error> = Saturation::with_quality;
        let property: fn(&if97::Error) -> Option<Property> = if97::Error::property;
        assert_eq!(property(&if97::Error::NoPressure), Some(Property::Temperature));
        const CONSTANTS: [f64; 4] = [T_CRITICAL, P_CRITICAL, RHO_CRITICAL, T_TRIPLE];
        assert_eq!(CONSTANTS, [647.096, 22.064, 322.0, 273.16]);
        let pairs: &'static [(Property, Property)] = if97::PAIRS;
        assert!(pairs.len() >= 21);
    }

    #[test]
    fn iapws95() {
        use iapws95::{Error, Saturation, State};
        has_the_accessors_of_a_fluid!(State);
        is_value::<(State, Saturation, Error)>();
        is_copy::<(State, Saturation, Error)>();
        is_error::<Error>();
        let _: fn(f64, f64) -> Result<State, Error> = State::from_temperature_pressure;
        let _: fn(f64, f64) -> Result<State, Error> = State::from_temperature_density;
        let _: [fn(f64) -> Result<Saturation, Error>; 2] =
            [Saturation::at_temperature, Saturation::at_pressure];
        let _: [fn(&Saturation) -> f64; 3] =
            [Saturation::temperature, Saturation::pressure, Saturation::latent_heat];
        let _: [fn(&Saturation) -> State; 2] = [Saturation::liquid, Saturation::vapour];
        let _: fn(&Saturation, Property) -> Option<f64> = Saturation::get;
        let _: fn(&Saturation, f64) -> Result<State, Error> = Saturation::with_quality;
        let _: fn(&Error) -> Option<Property> = Error::property;
        let (property, value, range) = (Property::Pressure, 1.0_f64, (2.0_f64, 3.0_f64));
        let _ = [
            Error::NotFinite(property),
            Error::OutOfRange { property, value, range },
            Error::NoSaturation { property, value, range },
            Error::Saturated { temperature: value },
        ];
        assert_eq!(State::from_temperature_pressure(250.0, 0.1), Err(Error::Ice(ice::Form::Ih)));
    }

    #[test]
    fn ice() {
        use ice::{Curve, Error, Form, Stable, State, Sublimation};
        is_value::<(Curve, Error, Form, Stable, State, Sublimation)>();
        is_copy::<(Curve, Error, Form, Stable, State, Sublimation)>();
        is_eq::<(Curve, Form)>();
        is_error::<Error>();
        let _: fn(f64, f64) -> Result<State, Error> = State::from_temperature_pressure;
        let _: fn(&State, Property) -> Option<f64> = State::get;
        let _: [fn(&State) -> f64; 13] = [
            State::temperature,
            State::pressure,
            State::specific_volume,
            State::density,
            State::internal_energy,
            State::enthalpy,
            State::entropy,
            State::gibbs_energy,
            State::helmholtz_energy,
            State::isobaric_heat_capacity,
            State::isochoric_heat_capacity,
            State::expansion_coefficient,
            State::isothermal_compressibility,
        ];
        let _: fn(f64) -> Result<Sublimation, Error> = Sublimation::at_temperature;
        let _: [fn(&Sublimation) -> f64; 3] =
            [Sublimation::temperature, Sublimation::pressure, Sublimation::latent_heat];
        let _: fn(&Sublimation) -> State = Sublimation::ice;
        let _: fn(&Sublimation) -> iapws95::State = Sublimation::vapour;
        let _ = [
            Error::NotFinite(Property::Pressure),
            Error::NotIce,
            Error::OtherIce(Form::V),
            Error::NoSublimation { temperature: 1.0, range: (2.0, 3.0) },
        ];

        let _: fn(Curve) -> Span = Curve::temperatures;
        let _: fn(Curve, f64) -> Option<f64> = Curve::pressure;
        let points: Vec<(f64, f64)> = Curve::Sublimation.points(2_usize).collect();
        assert_eq!(points.len(), 3);
        use Curve::{MeltingIII, MeltingIh, MeltingV, MeltingVI, MeltingVII};
        assert_eq!(Curve::MELTING, [MeltingIh, MeltingIII, MeltingV, MeltingVI, MeltingVII]);

        let _: fn(f64, f64) -> Option<Form> = Form::stable_at;
        let _: fn(Form) -> &'static str = Form::name;
        let forms = [Form::Ih, Form::II, Form::III, Form::V, Form::VI, Form::VII, Form::Other];
        assert_eq!(forms.map(|form| form as u8), [0, 1, 2, 3, 4, 5, 6]);

        let _: fn(f64, f64) -> Result<Stable, iapws95::Error> = ice::stable_phase;
        let _: fn(iapws95::State) -> Stable = Stable::Fluid;
        let _: fn(State) -> Stable = Stable::Ice;
        // `Stable` may be matched without a wildcard.
        let (Stable::Fluid(_) | Stable::Ice(_) | Stable::OtherIce(_)) = Stable::OtherIce(Form::V);
    }

    mod correlations {
        use super::*;
        use steamlab::correlations::*;

        type Definition<T> = Result<T, DefinitionError>;
        type Constants<'a> = &'a [(&'a str, f64)];

        fn is_static<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}

        #[test]
        fn models() {
            is_shared::<(Claim, Relation)>();
            is_static::<(Source, Erratum)>();
            let _: fn(&mut Catalogue, Model) -> Definition<()> = Catalogue::add;
            let _: [for<'a> fn(&'a Catalogue, &Model) -> Option<&'a Model>; 2] =
                [Catalogue::as_printed, Catalogue::refit_of];
            let catalogue = Catalogue::standard();
            let giving: Vec<&Model> = catalogue.giving(Property::Enthalpy).collect();
            assert!(giving.iter().any(|model| model.id() == "al-hamdi"));

            let _: fn(&str, &str, ModelPhase, Range, Vec<Relation>) -> Definition<Model> =
                Model::own;
            let _: fn(&Model) -> ModelPhase = Model::phase;
            let _: fn(&Model) -> Range = Model::range;
            let _: fn(&Model, Property) -> ModelPhase = Model::phase_for;
            let _: fn(&Model, Property) -> Range = Model::range_for;
            let _: [fn(&Model) -> bool; 2] = [Model::is_standard, Model::borrows_from_if97];
            let _: fn(&Model) -> &Source = Model::source;
            let _: fn(&Model) -> &[Erratum] = Model::errata;
            let _: fn(&Model) -> &[Claim] = Model::claims;
            let _: fn(&Model) -> String = Model::remark;
            let _: fn(&Model, Property) -> Option<&ClosedForm> = Model::formula;
            let _: fn(&Model) -> &[&str] = Model::equations;
            let _: fn(&Model, Property, f64, f64) -> Result<f64, Error> = Model::evaluate_in_range;
            let _: fn(&Model, Property) -> Option<MeasuredError> = Model::measured_error;
            let _: fn(&Model, &Claim) -> Option<MeasuredError> = Model::measured_for;
            let _: fn(&Model, Property, &State) -> Option<f64> = Model::error_at;
            let _: fn(&Model, Property) -> Option<String> = Model::python;

            let _: [fn(&Source) -> &str; 3] = [Source::name, Source::citation, Source::caveat];
            let _: fn(&Source) -> Option<&str> = Source::read_in;
            let _: fn(&Source) -> &[Erratum] = Source::errata;
            let _: [fn(&Erratum) -> String; 2] = [Erratum::title, Erratum::evidence];
            let _: fn(&Erratum) -> bool = Erratum::is_inferred;
        }

        #[test]
        fn formulas_and_ranges() {
            is_value::<(ClosedForm, Range, ModelPhase, DefinitionError, SyntaxError)>();
            is_copy::<(Range, ModelPhase)>();
            is_eq::<ModelPhase>();
            is_default::<Range>();
            is_error::<DefinitionError>();
            is_error::<SyntaxError>();
            converts::<SyntaxError, DefinitionError>();
            converts::<ParseError, DefinitionError>();
            let parse: fn(Property, &str, Constants, [&str; 3]) -> Definition<ClosedForm> =
                ClosedForm::parse;
            let _: fn(&ClosedForm) -> [&'static str; 3] = ClosedForm::units;
            let _: fn(&ClosedForm, DecimalMark) -> String = ClosedForm::spreadsheet;
            let _: fn(ClosedForm) -> Relation = Relation::closed;
            let _: Relation = Relation::computed(Property::Enthalpy, |t: f64, p: f64| Ok(t + p));
            let (property, units) = (Property::Enthalpy, ["°C", "MPa", "kJ/kg"]);
            let form = parse(property, "a*t", &[("a", 4.2)], units).unwrap();
            assert_eq!(form.constants().collect::<Vec<(&str, f64)>>(), [("a", 4.2)]);
            let Err(DefinitionError::Syntax(SyntaxError { position, problem, .. })) =
                parse(property, "t+", &[], units)
            else {
                panic!()
            };
            let _: (usize, String) = (position, problem);

            let _: [fn(Range, f64, f64) -> Range; 2] =
                [Range::with_temperature, Range::with_pressure];
            let _: [fn(&Range) -> Option<Span>; 3] =
                [Range::temperature, Range::pressure, Range::excluded_temperatures];
            let _: fn(&Range, f64, f64) -> bool = Range::contains;
            let [phase, ..] =
                [ModelPhase::Vapour, ModelPhase::Liquid, ModelPhase::Saturation, ModelPhase::Fluid];
            let _ = [Error::OutOfRange(property), Error::WrongPhase(phase)];
            let _ = [
                DefinitionError::Unit(ParseError::Empty),
                DefinitionError::MissingConstant(String::new()),
                DefinitionError::NoRelations,
                DefinitionError::PhaseMismatch { phase, property },
                DefinitionError::EmptyRange,
                DefinitionError::IdTaken(String::new()),
            ];
        }

        #[test]
        fn claims_and_errors() {
            is_value::<(Statistic, Verdict, MeasuredError, Observation)>();
            is_copy::<(Statistic, Verdict, MeasuredError, Observation)>();
            is_eq::<(Statistic, Verdict)>();
            let _: fn(&Claim) -> (Property, Statistic, f64, &'static str) =
                |claim| (claim.property, claim.statistic, claim.size, claim.by);
            let _: fn(&Claim) -> &'static str = Claim::unit;
            let _: fn(&Claim, &MeasuredError) -> f64 = Claim::answer;
            let _: fn(&Claim, f64) -> Verdict = Claim::verdict;
            let _ = [Statistic::Mean, Statistic::Bound];
            use Verdict::{Fails, Holds, NotReproduced, RoughlyHolds, Withheld};
            let _ = [Holds, RoughlyHolds, NotReproduced, Fails, Withheld("")];
            let _: fn(MeasuredError) -> [f64; 4] = |e| [e.mean, e.bias, e.rms, e.worst];
            let _: fn(MeasuredError) -> (Observation, usize, usize) =
                |e| (e.worst_at, e.points, e.skipped);
            let _: fn(Property, f64, f64) -> Option<Observation> = Observation::of_if97;
            let Observation { t, p, value, printed, .. } = Observation::new(1.0, 2.0, 3.0);
            assert_eq!((t, p, value, printed), (1.0_f64, 2.0_f64, 3.0_f64, None::<f64>));
        }
    }

    mod processes {
        use super::*;
        use steamlab::processes::*;

        type Solved<T> = Result<T, Error>;
        type Until = (Property, f64);

        #[test]
        fn devices_and_closed_systems() {
            type All = (Turbine, Pump, Nozzle, Throttle, Mixer, Flash, Heater, Tank, Piston, Path);
            is_value::<All>();
            is_copy::<All>();
            let _: fn(State, f64, f64) -> Solved<Turbine> = Turbine::new;
            let _: fn(State, State) -> Solved<Turbine> = Turbine::between;
            let _: fn(&Turbine) -> f64 = Turbine::work;
            let _: fn(Turbine) -> ([State; 3], f64) =
                |it| ([it.inlet, it.ideal_exit, it.exit], it.efficiency);
            let _: fn(State, f64, f64) -> Solved<Pump> = Pump::new;
            let _: fn(State, State) -> Solved<Pump> = Pump::between;
            let _: fn(&Pump) -> f64 = Pump::work;
            let _: fn(Pump) -> ([State; 3], f64) =
                |it| ([it.inlet, it.ideal_exit, it.exit], it.efficiency);
            let _: fn(State, f64, f64, f64) -> Solved<Nozzle> = Nozzle::new;
            let _: fn(Nozzle) -> ([State; 3], f64) =
                |it| ([it.inlet, it.ideal_exit, it.exit], it.exit_speed);
            let _: fn(State, f64) -> Solved<Throttle> = Throttle::new;
            let _: fn(f64, State) -> Solved<Throttle> = Throttle::from_exit;
            let _: fn(Throttle) -> [State; 2] = |it| [it.inlet, it.exit];
            let _: fn([(State, f64); 2], f64) -> Solved<Mixer> = Mixer::new;
            let _: fn(Mixer) -> (State, f64) = |it| (it.exit, it.flow);
            let _: fn(State, f64) -> Solved<Flash> = Flash::new;
            let _: fn(Flash) -> (State, Saturation, f64) =
                |it| (it.mixture, it.phases, it.fraction);
            let _: fn(State, f64, f64) -> Solved<Heater> = Heater::new;
            let _: fn(State, State) -> Solved<Heater> = Heater::between;
            let _: fn(&Heater) -> f64 = Heater::heat;
            let _: fn(Heater) -> [State; 2] = |it| [it.inlet, it.exit];
            let _: fn(f64, State, Until) -> Solved<Tank> = Tank::new;
            let _: fn(Tank) -> (State, f64, f64) = |it| (it.end, it.mass, it.heat);
            let _: fn(f64, State, Path, Until) -> Solved<Piston> = Piston::new;
            let _: fn(Piston) -> (State, f64, f64) = |it| (it.end, it.work, it.heat);
            let _ = [Path::Isobaric, Path::Isothermal, Path::Isentropic, Path::Polytropic(1.0_f64)];
            let exergy: fn(&State, &State) -> f64 = flow_exergy;
            let state = State::from_temperature_pressure(300.0, 1.0).unwrap();
            assert_eq!(exergy(&state, &state), 0.0);
        }

        #[test]
        fn cycles() {
            is_value::<(Rankine, Cycle, Part, Stream, Device, FeedHeater, HeaterKind, Reheat)>();
            is_copy::<(Stream, Device, FeedHeater, HeaterKind, Reheat)>();
            is_eq::<HeaterKind>();
            let new: fn(State, f64) -> Rankine = Rankine::new;
            let solve: fn(&Rankine) -> Solved<Cycle> = Rankine::solve;
            let _: fn(&Rankine) -> (State, [f64; 3]) =
                |it| (it.inlet, [it.condenser, it.turbine_efficiency, it.pump_efficiency]);
            let steam = State::from_temperature_pressure(800.0, 10.0).unwrap();
            let mut plant = new(steam, 0.01);
            // These three may be built and matched in full.
            let kind @ (HeaterKind::Open | HeaterKind::Closed) = HeaterKind::Open;
            plant.heaters = vec![FeedHeater { kind, pressure: 1.0_f64 }];
            plant.reheat = Some(Reheat { pressure: 2.0_f64, temperature: 800.0_f64 });
            assert!(solve(&plant).is_ok());

            let _: fn(&Cycle) -> &[State] = Cycle::states;
            let _: fn(&Cycle) -> &[Part] = Cycle::parts;
            let _: fn(&Cycle) -> State = Cycle::exhaust;
            let _: fn(&Cycle) -> Vec<f64> = Cycle::bled_fractions;
            let _: fn(&Cycle) -> Span = Cycle::temperatures;
            let _: fn(&Cycle, f64, f64) -> Solved<Vec<f64>> = Cycle::exergy_destroyed;
            let _: [fn(&Cycle) -> f64; 9] = [
                Cycle::turbine_work,
                Cycle::pump_work,
                Cycle::net_work,
                Cycle::heat_in,
                Cycle::heat_out,
                Cycle::efficiency,
                Cycle::carnot_efficiency,
                Cycle::back_work_ratio,
                Cycle::heat_rate,
            ];
            let _: fn(Part) -> (Device, [Vec<Stream>; 2]) = |it| (it.device, [it.inlets, it.exits]);
            let _: fn(Stream) -> (usize, f64) = |it| (it.state, it.flow);
            let _ = [
                Device::Turbine { ideal_exit: steam },
                Device::Reheater,
                Device::Condenser,
                Device::Pump { ideal_exit: steam },
                Device::FeedHeater(kind),
                Device::Valve,
                Device::Boiler,
            ];
        }

        #[test]
        fn errors() {
            use {Cause::*, Input::*};
            is_value::<(Error, Input, Cause)>();
            is_copy::<(Error, Input, Cause)>();
            is_eq::<Input>();
            is_error::<Error>();
            let (index, value) = (0_usize, 1.0_f64);
            #[rustfmt::skip]
            let inputs = [
                Inlet, Exit, ExpansionEfficiency, PumpEfficiency, Speed, Flow(index), Heat, Size, Exponent,
                Condenser, ReheatPressure, ReheatTemperature, Input::FeedHeater(index), Source, Surroundings,
            ];
            #[rustfmt::skip]
            let causes = [
                NoState(if97::Error::NoPressure), NotFinite, NotPositive, Negative, NotAnEfficiency,
                PressureMustFall(value), PressureCannotRise(value), PressureMustExceed(value), EntropyFalls,
                NoWork, NotOnPath, HeldConstant, NotSteam, OutsideTurbine(value, value), SharedBleed(value),
                NegativeBleed(value), TooCold(value), TooHot(value),
            ];
            let steam = State::from_temperature_pressure(600.0, value).unwrap();
            let Error { input, cause, .. } = Throttle::new(steam, 2.0).unwrap_err();
            assert_eq!((input, cause), (inputs[1], causes[5]));
        }
    }

    #[test]
    fn tables() {
        use steamlab::tables::{Decoder, Error, Options, Output, Separator, batch_with};
        is_shared::<Options>();
        is_default::<Options>();
        is_value::<Separator>();
        is_copy::<Separator>();
        is_eq::<Separator>();
        let _: fn(&[u8], &Options) -> Result<Output, Error> = batch_with;
        let decoder: fn(&str, &[u8]) -> Option<String> = |_, _| None;
        let _: Decoder = decoder;
        let _: fn(Options, Property, Option<usize>) -> Options = Options::column;
        let _: [fn(Options, Property, &str) -> Options; 2] = [Options::unit, Options::missing_unit];
        let _: fn(Options, Separator) -> Options = Options::separator;
        let _: [fn(Options, DecimalMark) -> Options; 2] =
            [Options::decimal_mark, Options::output_mark];
        let _: [fn(Options, &str) -> Options; 2] = [Options::encoding, Options::model];
        let _: fn(Options, Decoder) -> Options = Options::decoder;
        let _: fn(Options, f64) -> Options = Options::atmosphere;
        let _: fn(Separator) -> &'static str = Separator::name;
        use Separator::{Bar, Comma, Semicolon, Spaces, Tab};
        let all: &'static [Separator] = Separator::ALL;
        assert!([Tab, Semicolon, Bar, Comma, Spaces].iter().all(|each| all.contains(each)));
        let _ = [
            Error::TooManyColumns,
            Error::TooManyCells,
            Error::SeveralColumns { property: Property::Pressure, headers: vec![String::new()] },
            Error::NoSuchColumn(0_usize),
            Error::Unit(ParseError::Empty),
            Error::UnknownEncoding(String::new()),
            Error::UnknownModel(String::new()),
        ];
        converts::<if97::Error, Error>();
    }

    #[test]
    #[cfg(feature = "fit")]
    fn fit() {
        use steamlab::correlations::{ClosedForm, Observation};
        use steamlab::fit::{Aim, Error};
        is_value::<(Aim, Error)>();
        is_copy::<Aim>();
        is_eq::<Aim>();
        is_error::<Error>();
        let fit: fn(&ClosedForm, &[Observation], Aim) -> Result<ClosedForm, Error> =
            steamlab::fit::fit;
        use Error::*;
        let _ =
            [TooLarge, Undefined, Singular(String::new()), NoConvergence, ZeroObserved, Cancelled];
        let units = ["°C", "MPa", "kJ/kg"];
        let form = ClosedForm::parse(Property::Enthalpy, "a*t", &[("a", 1.0)], units).unwrap();
        for aim in [Aim::Squares, Aim::RelativeSquares, Aim::Aape] {
            assert_eq!(fit(&form, &[], aim), Err(TooFewPoints { points: 0, constants: 1 }));
        }
    }

    #[test]
    #[cfg(feature = "serde")]
    fn serialised() {
        use steamlab::correlations::{MeasuredError, ModelPhase, Observation, Range};
        fn is_written<T: serde::Serialize>() {}
        fn is_read<T: serde::Serialize + serde::de::DeserializeOwned>() {}
        is_written::<(State, Saturation, iapws95::State)>();
        is_read::<(Property, Phase, if97::Region, ModelPhase, Range, Observation, MeasuredError)>();
        let range = Range::default().with_temperature(300.0, 400.0);
        assert_eq!(
            serde_json::to_string(&(Property::Enthalpy, Phase::Vapour, range)).unwrap(),
            r#"["h","Vapour",{"t":[300.0,400.0],"p":null,"excluded":null}]"#
        );
    }
}

/// What the third release added to the second.
mod release_3 {
    use super::*;
    use steamlab::units::Property;

    #[test]
    fn ice() {
        use steamlab::ice::{Curve, Error, Sublimation};
        let _: fn(Curve, f64) -> Option<f64> = Curve::temperature;
        let _: fn(f64) -> Result<Sublimation, Error> = Sublimation::at_pressure;
        let _ = Error::NoSublimationAtPressure { pressure: 1.0_f64, range: (2.0_f64, 3.0_f64) };
    }

    #[test]
    fn processes() {
        use steamlab::processes::{Cause, Input, Nozzle, Rankine};
        let _: fn(&Nozzle, f64) -> f64 = Nozzle::exit_area;
        let _: fn(&mut Rankine) -> &mut f64 = |plant| &mut plant.terminal_difference;
        let _ = [Input::ExitSpeed, Input::TerminalDifference];
        let _ = [Cause::Metastable, Cause::FeedNotWarmed(1.0_f64), Cause::NeedsNoWork];
    }

    #[test]
    fn tables() {
        use steamlab::tables::{Error, Guess, Options, guess};
        is_value::<Guess>();
        let _: fn(&[u8], &Options) -> Result<Vec<Guess>, Error> = guess;
        let _: fn(Guess) -> (usize, Property, String) = |it| (it.column, it.property, it.header);
        let _: fn(Guess) -> (bool, Option<&'static str>) = |it| (it.lacks_unit, it.likely_unit);
        let _: fn(Options, f64) -> Options = Options::pressure;
        let _: fn(Options) -> Options = Options::trust_digits;
        let _: fn(Options, &str) -> Options = Options::sheet;
        let _: fn(Options, Option<usize>) -> Options = Options::header_row;
        let _: fn(Options, bool) -> Options = Options::sideways;
        let _ = [
            Error::ImpossibleAtmosphere,
            Error::UnrelatedColumns(String::new(), String::new()),
            Error::UncertainColumns(vec![String::new()]),
            Error::OneColumn { header: String::new(), property: Property::Pressure },
            Error::LiquidWithoutPressure(String::new()),
            Error::ImpossiblePressure,
            Error::NoSuchRow(0_usize),
            Error::Blocks(String::new()),
            Error::NoSuchSheet(String::new()),
            Error::DamagedWorkbook,
            Error::ProtectedWorkbook,
            Error::TooLargeUnpacked,
            Error::TooMuchInWorkbook,
        ];
    }

    #[test]
    #[cfg(feature = "workbook")]
    fn the_feature_workbook() {
        let file = include_bytes!("data/workbooks/states.xlsx");
        assert!(steamlab::tables::batch(file, &[]).unwrap().csv.contains("115.331273"));
    }
}
