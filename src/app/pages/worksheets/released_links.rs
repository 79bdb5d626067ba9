//! What a bare number means in each field of each released worksheet. Add to this list, and never
//! edit what is in it.

use super::content::{GROUPS, unused_keys};
use super::tests::sheet_in;
use crate::app::document::{Block, Content};
use crate::units::notation::{Notation, SYSTEMS};

/// A worksheet and a link. The unit in brackets is the one that the bare number is taken in.
#[rustfmt::skip]
const LINKS: &[(&str, &str)] = &[
    ("turbine", "T1=450[°C]&p1=5[MPa]&p2=0.02[MPa]&eta=0.8&flow=3[kg/s]"),
    ("turbine", "h1=3300[kJ/kg]&s1=6.8[kJ/(kg·K)]&p2=0.02[MPa]&x2=0.95&power=900[kW]"),
    ("turbine", "v1=0.06[m³/kg]&u1=3000[kJ/kg]&T2=80[°C]&rho2=0.2[kg/m³]"),
    ("pump", "T1=40[°C]&p1=0.2[MPa]&p2=8[MPa]&eta=0.7&flow=3[kg/s]"),
    ("nozzle", "T1=350[°C]&p1=2[MPa]&V1=40[m/s]&p2=1[MPa]&eta=0.9"),
    ("throttle", "p1=2[MPa]&x1=0.9&p2=0.2[MPa]"),
    ("throttle", "p1=1[MPa]&T2=120[°C]&p2=0.1[MPa]"),
    ("mixer", "T1=30[°C]&p1=0.5[MPa]&m1=3[kg/s]&T2=250[°C]&p2=0.6[MPa]&m2=0.1[kg/s]&p3=0.4[MPa]"),
    ("flash", "p1=1[MPa]&x1=0&flow=2[kg/s]&p2=0.2[MPa]"),
    ("heater", "T1=30[°C]&p1=2[MPa]&T2=300[°C]&p2=1.9[MPa]&flow=2[kg/s]"),
    ("heater", "p2=0.9[MPa]&q=500[kJ/kg]&power=100[kW]"),
    ("tank", "volume=2[m³]&p1=0.2[MPa]&x1=0.4&p2=0.4[MPa]"),
    ("tank", "T2=120[°C]"),
    ("piston", "mass=2[kg]&T1=250[°C]&p1=0.5[MPa]&T2=400[°C]"),
    ("piston", "process=polytropic&n=1.2&p2=0.2[MPa]"),
    ("rankine", "T1=550[°C]&p1=12[MPa]&condenser=0.01[MPa]&eta-turbine=0.9&eta-pump=0.8&flow=50[kg/s]"),
    ("rankine", "reheat-p=1[MPa]&reheat-T=340[°C]&open=0.5[MPa]&closed=2;0.2[MPa]&power=5000[kW]"),
    ("rankine", "source=900[°C]&surroundings=15[°C]&sweep=T1&from=300[°C]&to=500[°C]"),
    ("rankine", "open=1[MPa]&sweep=open1&from=0.2[MPa]&to=2[MPa]"),
    ("gibbs", "T1=310[K]&p1=2[MPa]&T2=700[K]&p2=1[MPa]&T3=400[K]&p3=9[MPa]"),
    ("latent-heat", "M=60[g/mol]&Tb=330[K]&Tc=510[K]&pc=48[atm]&dHv=31[kJ/mol]&B=2900&C=-35"),
    ("latent-heat", "T1=300[K]&p1=0.4[atm]&T2=320[K]&p2=0.8[atm]&Tw=330[K]&dHw=500[kJ/kg]&T=400[K]"),
    ("latent-heat", "substance=Water&Tx=450[K]"),
    ("heat-capacity", "T1=600[°F]&T2=100[°F]&gases=2&x1=0.6&x2=0.4&cp1=7;0.001&cp=70;0.2"),
    ("heating", "T1=-10[°C]&T2=150[°C]&m=2[kg]&M=18[g/mol]&Tm=-1[°C]&Tb=110[°C]"),
    ("heating", "cp-solid=37[J/(mol·K)]&cp-liquid=75[J/(mol·K)]&cp-vapour=34[J/(mol·K)]&dHm=6[kJ/mol]&dHv=40[kJ/mol]"),
    ("interpolation", "T=312[K]&column=psat"),
    ("interpolation", "table=gases&T1=350[K]&T2=950[K]"),
    ("interpolation", "table=superheated&T1=650[°F]&p1=93[psia]&T2=470[°F]&p2=51[psia]"),
    ("exchanger", "flow=2[kg/s]&p=0.5[MPa]&T=200[°C]&Tout=70[°C]"),
    ("exchanger", "find=flow&duty=500[kW]&inlet=saturated&x=0.9"),
    ("shortcut", "T=150[°C]&range=10[K]"),
    // The third release.
    ("turbine", "p2=0.1[MPa]&x2=1&q=-10[kJ/kg]&V1=50[m/s]&V2=120[m/s]&surroundings=15[°C]"),
    ("turbine", "solve=p2&goal=work&equals=700[kJ/kg]"),
    ("turbine", "solve=flow&goal=power&equals=5000[kW]"),
    ("nozzle", "flow=5[kg/s]&surroundings=10[°C]&eta=0.9&solve=p2&goal=area&equals=0.003[m²]"),
    ("mixer", "solve=m2&goal=T3&equals=60[°C]"),
    ("rankine", "open1=0.5[MPa]&closed1=2[MPa]&ttd=3[K]"),
    // Added since.
    ("turbine", "z=60[m]"),
];

/// Every marked value, and the ends of every line that is plotted.
fn numbers(content: &Content) -> Vec<f64> {
    let of_block = |block: &Block| -> Vec<f64> {
        match block {
            Block::Figure(figure) => {
                figure.series.iter().filter_map(|series| Some(series.points.first()?.0)).collect()
            }
            _ => block.results().filter_map(|cell| Some(cell.datum.as_ref()?.value)).collect(),
        }
    };
    content.document.blocks().flat_map(of_block).filter(|value| !value.is_nan()).collect()
}

#[test]
fn a_bare_number_keeps_its_released_unit_under_every_menu() {
    for (id, link) in LINKS {
        let with_units = link.replace('[', " ").replace(']', "");
        let bare: String = link.split(['[', ']']).step_by(2).collect();
        for system in SYSTEMS {
            let notation = Notation { system, ..Notation::default() };
            let [bare, with_units, example] =
                [&bare, &with_units, ""].map(|query| sheet_in(id, query, notation));
            let case = format!("{id}?{link} in {}", system.id);
            assert_eq!(bare.problems(), [""; 0], "{case}");
            assert_eq!(numbers(&bare), numbers(&with_units), "{case}");
            assert_ne!(numbers(&bare), numbers(&example), "{case}");
        }
    }
}

#[test]
fn every_released_key_counts_as_used_and_another_does_not() {
    for (id, link) in LINKS {
        let bare: String = link.split(['[', ']']).step_by(2).collect();
        for answers in ["show", "hide"] {
            let sheet =
                sheet_in(id, &format!("{bare}&answers={answers}&typo=1"), Notation::default());
            assert_eq!(unused_keys(&sheet).query(), "typo=1", "{id}?{bare}");
        }
    }
}

#[test]
fn every_worksheet_is_listed() {
    for sheet in GROUPS.iter().flat_map(|group| group.1) {
        assert!(LINKS.iter().any(|link| link.0 == sheet.id), "{}", sheet.id);
    }
}
