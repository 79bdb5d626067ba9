//! IAPWS-95, ice and metastable vapour against their releases' check values, and the further
//! properties against the Python package `iapws` and numerical derivatives.

mod common;

use common::{assert_close, assert_prints, reference};
use std::collections::HashMap;
use steamlab::iapws95::{self, Saturation, State};
use steamlab::ice::{self, Curve, Form, Stable, Sublimation, stable_phase};
use steamlab::if97::{self, MetastableError, P_CRITICAL, Phase, T_CRITICAL, T_TRIPLE};
use steamlab::units::Property::{self, *};

/// A row of check values, by column.
struct Row(HashMap<String, String>);

impl Row {
    fn all(csv: &str, count: usize) -> Vec<Self> {
        let mut reader = csv::Reader::from_reader(csv.as_bytes());
        let rows: Vec<Self> = reader.deserialize().map(|row| Self(row.unwrap())).collect();
        assert_eq!(rows.len(), count);
        rows
    }

    fn number(&self, column: &str) -> f64 {
        self.0[column].parse().unwrap()
    }

    /// Asserts that `actual` rounds to the column's figure, which may have an exponent.
    #[track_caller]
    fn check(&self, column: &str, actual: f64) {
        let (figure, exponent) = self.0[column].split_once('e').unwrap_or((&self.0[column], "0"));
        assert_prints(actual / 10_f64.powi(exponent.parse().unwrap()), figure);
    }
}

#[test]
fn single_phases_have_the_check_values() {
    for row in Row::all(include_str!("data/iapws95-table7.csv"), 11) {
        let (t, rho) = (row.number("T_K"), row.number("rho_kg_m3"));
        let state = State::from_temperature_density(t, rho).unwrap();
        row.check("p_MPa", state.pressure());
        row.check("cv_kJ_kgK", state.isochoric_heat_capacity().unwrap());
        row.check("w_m_s", state.speed_of_sound().unwrap());
        row.check("s_kJ_kgK", state.entropy());
        let again = State::from_temperature_pressure(t, state.pressure()).unwrap();
        assert_close(again.density(), rho, 1e-11);
    }
}

#[test]
fn saturation_has_the_check_values() {
    for row in Row::all(include_str!("data/iapws95-table8.csv"), 3) {
        let line = Saturation::at_temperature(row.number("T_K")).unwrap();
        for line in [line, Saturation::at_pressure(line.pressure()).unwrap()] {
            assert_close(line.temperature(), row.number("T_K"), 1e-13);
            row.check("p_MPa", line.pressure());
            row.check("rho_f_kg_m3", line.liquid().density());
            row.check("rho_g_kg_m3", line.vapour().density());
            row.check("h_f_kJ_kg", line.get(LiquidEnthalpy).unwrap());
            row.check("h_g_kJ_kg", line.get(VapourEnthalpy).unwrap());
            row.check("s_f_kJ_kgK", line.get(LiquidEntropy).unwrap());
            row.check("s_g_kJ_kgK", line.get(VapourEntropy).unwrap());
            let vfg = 1.0 / row.number("rho_g_kg_m3") - 1.0 / row.number("rho_f_kg_m3");
            let hfg = row.number("h_g_kJ_kg") - row.number("h_f_kJ_kg");
            let ufg = hfg - 1e3 * row.number("p_MPa") * vfg;
            assert_close(line.get(VaporisationVolume).unwrap(), vfg, 1e-8);
            assert_close(line.get(VaporisationInternalEnergy).unwrap(), ufg, 2e-8);
            assert_close(line.get(VaporisationEntropy).unwrap(), hfg / line.temperature(), 2e-8);
        }
    }
}

#[test]
fn saturation_runs_from_the_triple_point_to_the_critical_point() {
    let triple = Saturation::at_temperature(T_TRIPLE).unwrap();
    assert_prints(1e6 * triple.pressure(), "611.654771");
    assert_close(
        Saturation::at_pressure(triple.pressure()).unwrap().temperature(),
        T_TRIPLE,
        1e-13,
    );
    let top = Saturation::at_pressure(P_CRITICAL).unwrap();
    assert_eq!((top.temperature(), top.latent_heat()), (T_CRITICAL, 0.0));
    let critical = State::from_temperature_pressure(T_CRITICAL, P_CRITICAL).unwrap();
    assert_eq!((critical.phase(), critical.density()), (Phase::Critical, 322.0));
    assert_eq!(critical.isobaric_heat_capacity(), None);
    let beside = State::from_temperature_density(T_CRITICAL, 322.001).unwrap();
    assert_prints(beside.pressure(), "22.064000");
}

#[test]
fn iapws95_names_what_it_refuses() {
    use iapws95::Error::*;
    let at = State::from_temperature_pressure;
    assert_eq!(at(f64::NAN, 1.0), Err(NotFinite(Temperature)));
    assert_eq!(at(200.0, f64::INFINITY), Err(NotFinite(Pressure)));
    assert_eq!(at(263.15, 0.101_325), Err(Ice(Form::Ih)));
    assert_eq!(at(280.0, 900.0), Err(Ice(Form::VI)));
    assert_eq!(at(450.0, 0.932_203_564), Err(Saturated { temperature: 450.0 }));
    assert_eq!(
        at(500.0, 1001.0).unwrap_err().to_string(),
        "Pressure 1001 MPa is above the range of IAPWS-95, which is 1×10⁻¹⁸ to 1000 MPa."
    );
    for (t, p, property) in
        [(1274.0, 1.0, Temperature), (-1.0, 1.0, Temperature), (300.0, 0.0, Pressure)]
    {
        assert_eq!(at(t, p).unwrap_err().property(), Some(property));
    }
    let dense = State::from_temperature_density;
    assert_eq!(dense(260.0, 500.0), Err(Ice(Form::Ih)));
    assert_eq!(dense(260.0, 1010.0), Err(Ice(Form::Ih)));
    assert_eq!(dense(260.0, 1170.0), Err(Ice(Form::V)));
    for rho in [-1.0, 0.0, 1250.0, f64::NAN] {
        assert_eq!(dense(500.0, rho).unwrap_err().property(), Some(Density));
    }
    assert!(matches!(Saturation::at_temperature(273.15), Err(NoSaturation { .. })));
    assert!(matches!(Saturation::at_pressure(22.1), Err(NoSaturation { .. })));
}

#[test]
fn transport_takes_its_scientific_form() {
    for (t, rho, viscosity, conductivity) in [
        (
            298.15,
            998.0,
            reference("IAPWS-95 viscosity at 298.15 K, 998 kg/m³, in µPa·s"),
            reference("IAPWS-95 conductivity at 298.15 K, 998 kg/m³, in mW/(m·K)"),
        ),
        (
            647.35,
            122.0,
            reference("IAPWS-95 viscosity at 647.35 K, 122 kg/m³, in µPa·s"),
            reference("IAPWS-95 conductivity at 647.35 K, 122 kg/m³, in mW/(m·K)"),
        ),
        (
            647.35,
            322.0,
            reference("IAPWS-95 viscosity at 647.35 K, 322 kg/m³, in µPa·s"),
            reference("IAPWS-95 conductivity at 647.35 K, 322 kg/m³, in mW/(m·K)"),
        ),
        (
            647.35,
            422.0,
            reference("IAPWS-95 viscosity at 647.35 K, 422 kg/m³, in µPa·s"),
            reference("IAPWS-95 conductivity at 647.35 K, 422 kg/m³, in mW/(m·K)"),
        ),
        (
            647.35,
            750.0,
            reference("IAPWS-95 viscosity at 647.35 K, 750 kg/m³, in µPa·s"),
            reference("IAPWS-95 conductivity at 647.35 K, 750 kg/m³, in mW/(m·K)"),
        ),
    ] {
        let state = State::from_temperature_density(t, rho).unwrap();
        assert_prints(1e6 * state.viscosity().unwrap(), viscosity);
        assert_prints(1e3 * state.thermal_conductivity().unwrap(), conductivity);
    }
}

#[test]
fn further_properties_agree_with_iapws() {
    let scientific = State::from_temperature_pressure(600.0, 5.0).unwrap();
    let industrial = common::at(600.0, 5.0);
    for (property, unit, figure) in [
        (GibbsEnergy, "kJ/kg", reference("IAPWS-95 g at 600 K, 5 MPa")),
        (HelmholtzEnergy, "kJ/kg", reference("IAPWS-95 Helmholtz energy at 600 K, 5 MPa")),
        (
            KinematicViscosity,
            "mm²/s",
            reference("IAPWS-95 kinematic viscosity in mm²/s at 600 K, 5 MPa"),
        ),
        (
            ThermalDiffusivity,
            "mm²/s",
            reference("IAPWS-95 thermal diffusivity in mm²/s at 600 K, 5 MPa"),
        ),
        (Expansion, "1/K", reference("IAPWS-95 expansion at 600 K, 5 MPa")),
        (
            IsothermalCompressibility,
            "1/MPa",
            reference("IAPWS-95 isothermal compressibility at 600 K, 5 MPa"),
        ),
        (JouleThomson, "K/MPa", reference("IAPWS-95 Joule-Thomson coefficient at 600 K, 5 MPa")),
        (IsentropicExponent, "", reference("IAPWS-95 isentropic exponent at 600 K, 5 MPa")),
        (Fugacity, "MPa", reference("IAPWS-95 fugacity at 600 K, 5 MPa")),
        (Permittivity, "", reference("IAPWS-95 permittivity at 600 K, 5 MPa")),
    ] {
        let value = scientific.get(property).unwrap();
        assert_prints(property.convert(value, unit).unwrap(), figure);
        assert_close(industrial.get(property).unwrap(), value, 3e-3);
    }
    let water = State::from_temperature_density(300.0, 1000.0).unwrap();
    assert_prints(water.ionization_constant().unwrap(), "13.906672");
}

#[test]
fn each_property_ends_with_its_range() {
    let at = |t, p| State::from_temperature_pressure(t, p).unwrap();
    for (property, inside, outside) in [
        (Viscosity, at(873.0, 350.0), at(874.0, 350.0)),
        (KinematicViscosity, at(373.0, 1000.0), at(374.0, 1000.0)),
        (Viscosity, at(260.0, 200.0), at(260.0, 1e-5)),
        (ThermalDiffusivity, at(1173.0, 100.0), at(1173.0, 101.0)),
        (Permittivity, at(873.0, 1.0), at(874.0, 1.0)),
        (Permittivity, at(238.0, 1e-6), at(237.0, 1e-6)),
        (Ionization, at(273.15, 200.0), at(273.0, 200.0)),
        (JouleThomson, at(500.0, 1e-6), at(500.0, 1e-15)),
    ] {
        assert!(inside.get(property).is_some(), "{property:?}");
        assert_eq!(outside.get(property), None, "{property:?}");
    }
    assert_eq!(common::at(1300.0, 1.0).ionization_constant(), None);
    let wet = if97::Saturation::at_pressure(1.0).unwrap().with_quality(0.5).unwrap();
    let given: Vec<_> = Property::MORE.iter().filter(|&&key| wet.get(key).is_some()).collect();
    assert_eq!(given, [&GibbsEnergy, &HelmholtzEnergy, &Fugacity]);
}

/// Checks each derived property that `get` gives at (T, p) by central differences.
fn check_derivatives(get: impl Fn(f64, f64, Property) -> Option<f64>, t: f64, p: f64) {
    let at = |t, p, property| get(t, p, property).unwrap();
    let (dt, dp) = (1e-6 * t, 1e-5 * p);
    let by_t = |property| (at(t + dt, p, property) - at(t - dt, p, property)) / (2.0 * dt);
    let by_p = |property| (at(t, p + dp, property) - at(t, p - dp, property)) / (2.0 * dp);
    let v = at(t, p, Volume);
    let isentropic = by_p(Volume) - by_t(Volume) * by_p(Entropy) / by_t(Entropy);
    for (property, numerical) in [
        (Entropy, -by_t(GibbsEnergy)),
        (Volume, 1e-3 * by_p(GibbsEnergy)),
        (HelmholtzEnergy, at(t, p, GibbsEnergy) - p * by_p(GibbsEnergy)),
        (IsobaricHeatCapacity, by_t(Enthalpy)),
        (
            IsochoricHeatCapacity,
            by_t(InternalEnergy) - by_p(InternalEnergy) * by_t(Volume) / by_p(Volume),
        ),
        (Expansion, by_t(Volume) / v),
        (IsothermalCompressibility, -by_p(Volume) / v),
        (JouleThomson, -by_p(Enthalpy) / by_t(Enthalpy)),
        (IsentropicExponent, -v / (p * isentropic)),
        (SpeedOfSound, 1e3 * v / (-isentropic).sqrt()),
    ] {
        if let Some(value) = get(t, p, property) {
            assert!((value / numerical - 1.0).abs() < 2e-5, "{property:?} at {t} K, {p} MPa");
        }
    }
    if let Some(fugacity) = get(t, p, Fugacity) {
        assert_close(p * by_p(Fugacity) / fugacity, at(t, p, Compressibility), 2e-5);
    }
}

#[test]
fn derived_properties_match_numerical_derivatives() {
    let scientific = |t, p, key| State::from_temperature_pressure(t, p).unwrap().get(key);
    let industrial = |t, p, key| common::at(t, p).get(key);
    for (t, p) in
        [(300.0, 10.0), (500.0, 50.0), (400.0, 0.1), (640.0, 25.0), (660.0, 25.0), (1200.0, 30.0)]
    {
        check_derivatives(scientific, t, p);
        check_derivatives(industrial, t, p);
    }
    for (t, p) in [(260.0, 250.0), (700.0, 900.0), (250.0, 5e-5)] {
        check_derivatives(scientific, t, p);
    }
    check_derivatives(
        |t, p, key| if97::State::metastable_vapour(t, p).unwrap().get(key),
        440.0,
        1.0,
    );
    for (t, p) in [(263.15, 20.0), (100.0, 100.0)] {
        check_derivatives(
            |t, p, key| ice::State::from_temperature_pressure(t, p).unwrap().get(key),
            t,
            p,
        );
    }
}

#[test]
fn fugacity_is_the_pressure_in_a_thin_gas() {
    for t in [300.0, 900.0, 1200.0] {
        assert_close(State::from_temperature_pressure(t, 1e-9).unwrap().fugacity(), 1e-9, 1e-8);
        assert_close(common::at(t, 1e-9).fugacity(), 1e-9, 1e-8);
    }
}

#[test]
fn metastable_vapour_has_the_check_values() {
    for row in Row::all(include_str!("data/if97-metastable-checks.csv"), 3) {
        let state = if97::State::metastable_vapour(row.number("T_K"), row.number("p_MPa")).unwrap();
        row.check("v_m3_kg", state.specific_volume());
        row.check("h_kJ_kg", state.enthalpy());
        row.check("u_kJ_kg", state.internal_energy());
        row.check("s_kJ_kgK", state.entropy());
        row.check("cp_kJ_kgK", state.isobaric_heat_capacity().unwrap());
        row.check("w_m_s", state.speed_of_sound().unwrap());
    }
}

#[test]
fn metastable_vapour_runs_from_boiling_to_five_percent_moisture() {
    let at = if97::State::metastable_vapour;
    for p in [611.657e-6, 0.002, 0.01, 0.1, 0.5, 1.0, 3.0, 6.0, 10.0] {
        let line = if97::Saturation::at_pressure(p).unwrap();
        let Err(MetastableError::Temperature { range }) = at(f64::NAN, p) else { panic!("{p}") };
        let [coldest, hottest] = [range.0, range.1].map(|t| at(t, p).unwrap());
        assert_close(coldest.enthalpy(), line.with_quality(0.95).unwrap().enthalpy(), 1e-12);
        assert!(coldest.speed_of_sound().unwrap() > 0.0);
        // The release's own bound on the gap to region 2.
        assert!((hottest.enthalpy() - line.vapour().enthalpy()).abs() < 0.0435, "{p}");
        assert!(at(range.0 - 0.01, p).is_err() && at(range.1 + 0.01, p).is_err());
    }
    assert_eq!(at(584.0, 10.1), Err(MetastableError::Pressure));
}

#[test]
fn ice_has_the_check_values() {
    for row in Row::all(include_str!("data/ice-ih-checks.csv"), 3) {
        let (t, p) = (row.number("T_K"), 1e-6 * row.number("p_Pa"));
        let state = ice::State::from_temperature_pressure(t, p).unwrap();
        let get = |property| state.get(property).unwrap();
        let (v, alpha) = (get(Volume), get(Expansion));
        let cp = 1e3 * get(IsobaricHeatCapacity);
        let kappa = 1e-6 * get(IsothermalCompressibility);
        for (column, value) in [
            ("g", 1e3 * get(GibbsEnergy)),
            ("f", 1e3 * get(HelmholtzEnergy)),
            ("g_p", v),
            ("g_T", -1e3 * get(Entropy)),
            ("g_pp", -kappa * v),
            ("g_Tp", alpha * v),
            ("g_TT", -cp / t),
            ("h", 1e3 * get(Enthalpy)),
            ("u", 1e3 * get(InternalEnergy)),
            ("s", 1e3 * get(Entropy)),
            ("cp", cp),
            ("rho", get(Density)),
            ("alpha", alpha),
            ("beta", alpha / kappa),
            ("kappa_T", kappa),
            ("kappa_s", kappa * 1e3 * get(IsochoricHeatCapacity) / cp),
        ] {
            row.check(column, value);
        }
    }
}

#[test]
fn the_curves_have_the_check_values_and_join_up() {
    let rows = Row::all(include_str!("data/melting-sublimation-checks.csv"), 6);
    for (row, curve) in rows.iter().zip(Curve::MELTING.into_iter().chain([Curve::Sublimation])) {
        row.check("p_MPa", curve.pressure(row.number("T_K")).unwrap());
    }
    let mut end = Curve::Sublimation.points(10).last().unwrap();
    for curve in Curve::MELTING {
        let start = curve.points(10).next().unwrap();
        assert_eq!(start.0, end.0);
        assert_close(start.1, end.1, 1e-4);
        end = curve.points(10).last().unwrap();
    }
}

/// Three separate standards meet on the curves.
#[test]
fn ice_and_fluid_have_the_same_gibbs_energy_on_the_curves() {
    for t in [252.0, 260.0, 273.0] {
        let p = Curve::MeltingIh.pressure(t).unwrap();
        let ice = ice::State::from_temperature_pressure(t, p).unwrap();
        let water = State::from_temperature_pressure(t, p).unwrap();
        assert!((ice.gibbs_energy() - water.gibbs_energy()).abs() < 1e-3, "{t} K");
    }
    // The sublimation curve is a fit, and `iapws` finds the same small gaps.
    for (t, gap) in [
        (130.0, reference("g of ice less g of vapour at 130 K")),
        (200.0, reference("g of ice less g of vapour at 200 K")),
        (T_TRIPLE, reference("g of ice less g of vapour at 273.16 K")),
    ] {
        let line = Sublimation::at_temperature(t).unwrap();
        assert_prints(line.ice().gibbs_energy() - line.vapour().gibbs_energy(), gap);
    }
    let line = Sublimation::at_temperature(253.15).unwrap();
    assert_prints(line.ice().enthalpy(), reference("h of ice at -20 °C"));
    assert_prints(line.vapour().specific_volume(), reference("v of vapour at -20 °C"));
    assert_prints(line.latent_heat(), reference("heat of sublimation at -20 °C"));
    for t in [129.0, 273.17, f64::NAN] {
        assert!(Sublimation::at_temperature(t).is_err());
    }
}

#[test]
fn the_curves_of_ice_are_read_by_pressure_too() {
    for curve in Curve::MELTING.into_iter().chain([Curve::Sublimation]) {
        for (t, p) in curve.points(7) {
            assert_close(curve.temperature(p).unwrap(), t, 1e-12);
        }
        for p in [f64::NAN, f64::INFINITY, -1.0, 0.0, 1e6] {
            assert_eq!(curve.temperature(p), None);
        }
    }
    // R14-08, table 3
    assert_prints(Sublimation::at_pressure(8.94735e-6).unwrap().temperature(), "230.000");
    for p in [1e-20, 0.001] {
        assert!(matches!(
            Sublimation::at_pressure(p),
            Err(ice::Error::NoSublimationAtPressure { .. })
        ));
    }
}

#[test]
fn the_stable_phase_is_named_where_if97_ends() {
    for (t, p, expected) in [
        (263.15, 0.101_325, "ice"),
        (20.0, 0.1, "ice"),
        (263.15, 2e-4, "Vapour"),
        (263.15, 200.0, "Liquid"),
        (300.0, 990.0, "Liquid"),
        (1000.0, 1000.0, "Supercritical"),
        // SeaFreeze has the border with ice II at 110, 145, 180 and 196 MPa.
        (100.0, 108.0, "ice"),
        (100.0, 112.0, "ice II"),
        (150.0, 143.0, "ice"),
        (150.0, 180.0, "ice II"),
        (200.0, 178.0, "ice"),
        (200.0, 182.0, "ice II"),
        (220.0, 194.0, "ice"),
        (220.0, 198.0, "ice II"),
        (240.0, 208.0, "ice"),
        (150.0, 400.0, "ice II"),
        (220.0, 300.0, "ice II"),
        (250.0, 300.0, "ice III"),
        (260.0, 500.0, "ice V"),
        (260.0, 900.0, "ice VI"),
        (400.0, 5000.0, "ice VII"),
        (100.0, 1000.0, "a high-pressure ice"),
        (400.0, 1500.0, "p"),
        (1500.0, 200.0, "T"),
        (-5.0, 0.1, "T"),
        (250.0, -1.0, "p"),
    ] {
        let found = match stable_phase(t, p) {
            Ok(Stable::Fluid(state)) => format!("{:?}", state.phase()),
            Ok(Stable::Ice(_)) => "ice".to_owned(),
            Ok(Stable::OtherIce(form)) => form.name().to_owned(),
            Err(error) => error.property().unwrap().id().to_owned(),
        };
        assert_eq!(found, expected, "{t} K, {p} MPa");
        assert!(if97::solve((Temperature, t), (Pressure, p)).is_err());
    }
    let ice = ice::State::from_temperature_pressure;
    assert_eq!(ice(280.0, 0.1), Err(ice::Error::NotIce));
    assert_eq!(ice(260.0, 500.0), Err(ice::Error::OtherIce(Form::V)));
}

#[cfg(feature = "serde")]
#[test]
fn the_further_properties_stay_out_of_serialised_states() {
    let state = serde_json::to_value(common::at(300.0, 3.0)).unwrap();
    assert_eq!(state.as_object().unwrap().len(), 14);
    let line = serde_json::to_value(if97::Saturation::at_pressure(1.0).unwrap()).unwrap();
    assert_eq!(line.as_object().unwrap().len(), 12);
}

#[test]
fn a_file_keeps_columns_that_are_named_like_the_further_properties() {
    let file = b"T (K),p (MPa),g,nu,kappa\n300,3,9.81,7,8\n";
    let output = steamlab::tables::batch(file, &[]).unwrap();
    let row = output.csv.lines().nth(1).unwrap();
    assert!(row.starts_with("300,3,9.81,7,8,Compressed liquid,1,,"), "{row}");
}
