//! "Continue with these states" leads from a worksheet to its equations, which must then agree with it.

use super::worksheets::sheet_in;
use crate::app::document::Block;
use crate::app::form::atmosphere;
use crate::app::link::Link;
use crate::equations::Outcome;
use crate::units::notation::{Notation, SYSTEMS};

const LARGEST: &str =
    "T1=600&p1=25&condenser=5kPa&closed=8;3;1;0.1&ttd=9 °F&reheat-p=4&eta-turbine=0.9&eta-pump=0.8";

/// A sheet, a link, one of its answers, and the line that must give the same.
#[rustfmt::skip]
const CASES: [(&str, &str, &str, &str); 38] = [
    ("turbine", "surroundings=25", "second-law", "eta_II"),
    ("turbine", "eta=1&power=5MW&T1=50 K superheat&p1=30 barg&atm=90", "flow", "m"),
    ("turbine", "p2=0.01&x2=0.9", "eta", "eta"),
    ("turbine", "p2=0.02&x2=0.95&q=-30&V1=20&V2=80&surroundings=-5", "second-law", "eta_II"),
    ("turbine", "solve=p2&goal=T2&equals=200", "power", "P"),
    ("turbine", "p2=0.02&x2=0.92&solve=q&goal=work&equals=700&surroundings=15", "destroyed", "x_dest"),
    ("pump", "eta=70%&surroundings=25", "second-law", "eta_II"),
    ("pump", "p2=3&T2=93&q=-1&V1=2&V2=9", "work", "w"),
    ("nozzle", "", "area", "A2"),
    ("nozzle", "eta=0.9&V1=200", "area", "A2"),
    ("throttle", "surroundings=25", "destroyed", "x_dest"),
    ("throttle", "p1=1.2&T2=150", "generated", "s_gen"),
    ("mixer", "p1=0.5&surroundings=25", "destroyed", "x_dest"),
    ("flash", "", "liquid", "m4"),
    ("heater", "T1=100&p1=0.101418&quality1=0.5&p2=0.1", "power", "Q"),
    ("heater", "q=500&p2=0.9&power=100", "flow", "m"),
    ("tank", "", "heat", "Q"),
    ("tank", "h2=2000", "heat", "Q"),
    ("piston", "", "heat", "Q"),
    ("piston", "process=isothermal&u2=2000", "heat", "Q"),
    ("piston", "process=isentropic&x2=0.9", "work", "W"),
    ("piston", "process=polytropic&T2=150", "heat", "Q"),
    ("rankine", "", "efficiency", "eta_th"),
    ("rankine", LARGEST, "power", "P_net"),
    ("rankine", "T1=600&p1=15&open=5;2;0.8;0.1&reheat-p=2&reheat-T=500&eta-turbine=0.9&eta-pump=0.8", "heat-out", "q_out"),
    ("rankine", "open=0.5&reheat-p=1", "carnot", "eta_C"),
    ("turbine", "p2=0.1&x2=1&q=-20kW&flow=2&z=6&V2=50", "power", "P"),
    ("turbine", "p2=0.1&x2=1&q=-20kW&power=1000", "flow", "m"),
    ("pump", "z=30 ft&eta=0.8&flow=", "work", "w"),
    ("heater", "T1=-10&p1=0.1&p2=0.1&q=400kW&flow=2", "T2", "T2"),
    ("heater", "T1=-10&p1=0.1&T2=60&p2=0.1", "heat", "q"),
    ("tank", "T1=-10&x1=0.01&T2=20", "heat", "Q"),
    ("tank", "T1=20&x1=0.5&T2=-10", "heat", "Q"),
    ("tank", "T1=20&x1=0.5&p2=200Pa", "heat", "Q"),
    ("piston", "process=polytropic&n=1&p2=0.2", "work", "W"),
    ("piston", "process=isentropic&u2=2500", "work", "W"),
    ("exchanger", "", "duty", "Q"),
    ("exchanger", "find=flow&inlet=saturated&x=0.9&Tout=0 K subcooling", "flow", "m"),
];

fn continued(blocks: &[Block]) -> Outcome {
    let href = blocks.iter().find_map(|block| match block {
        Block::Link(_, href) => Some(href),
        _ => None,
    });
    let link = Link::parse(href.unwrap()).params;
    Outcome::of(link.get("text").unwrap(), atmosphere::read(&link).unwrap()).unwrap()
}

#[test]
fn the_equations_reach_the_answer_of_their_sheet_in_every_system_of_units() {
    for (id, query, key, name) in CASES {
        for system in SYSTEMS {
            let sheet = sheet_in(id, query, Notation { system, ..Notation::default() });
            let outcome = continued(&sheet.document.working);
            let case = format!(
                "{id}?{query} in {}: {:?} {:?}",
                system.id,
                outcome.script,
                outcome.notes()
            );
            assert!(outcome.is_complete() && outcome.solutions().count() == 1, "{case}");
            let own = outcome.solutions().next().unwrap().get(name).unwrap();
            assert!((own / sheet.datum(id, key) - 1.0).abs() < 1e-7, "{own}, {case}");
        }
    }
}

#[test]
fn the_gibbs_sheet_hands_on_its_three_states_in_kelvin() {
    let outcome = continued(&sheet_in("gibbs", "T3=450", Notation::default()).document.working);
    let solution = outcome.solutions().next().unwrap();
    assert_eq!(["T1", "T2", "T3"].map(|name| solution.get(name).unwrap()), [300.0, 300.0, 450.0]);
}
