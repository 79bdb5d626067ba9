//! "Continue with these states" leads from one page to another, which must then agree with it.

use super::diagrams::Solution;
use super::worksheets::sheet_in;
use crate::app::document::Block;
use crate::app::link::Link;
use crate::app::link::state_list::StateList;
use crate::units::notation::{Notation, SYSTEMS};

const LARGEST: &str =
    "T1=600&p1=25&condenser=5kPa&closed=8;3;1;0.1&ttd=9 °F&reheat-p=4&eta-turbine=0.9&eta-pump=0.8";

/// A sheet, a link, one of its answers, and the line that must give the same.
#[rustfmt::skip]
const CASES: [(&str, &str, &str, &str); 27] = [
    ("turbine", "", "second-law", "eta_II"),
    ("turbine", "eta=1&power=5MW&T1=50 K superheat&p1=30 barg&atm=90", "flow", "m"),
    ("turbine", "p2=0.01&x2=0.9", "eta", "eta"),
    ("turbine", "p2=0.02&x2=0.95&q=-30&V1=20&V2=80&surroundings=-5", "second-law", "eta_II"),
    ("turbine", "solve=p2&goal=T2&equals=200", "power", "P"),
    ("turbine", "p2=0.02&x2=0.92&solve=q&goal=work&equals=700&surroundings=15", "destroyed", "x_dest"),
    ("pump", "eta=70%", "second-law", "eta_II"),
    ("pump", "p2=3&T2=93&q=-1&V1=2&V2=9", "work", "w"),
    ("nozzle", "", "area", "A2"),
    ("nozzle", "eta=0.9&V1=200", "area", "A2"),
    ("throttle", "", "destroyed", "x_dest"),
    ("throttle", "p1=1.2&T2=150", "generated", "s_gen"),
    ("mixer", "p1=0.5", "destroyed", "x_dest"),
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
    ("exchanger", "", "duty", "Q"),
    ("exchanger", "find=flow&inlet=saturated&x=0.9&Tout=0 K subcooling", "flow", "m"),
];

fn continued(blocks: &[Block]) -> Link {
    let href = blocks.iter().find_map(|block| match block {
        Block::Link(_, href) => Some(href),
        _ => None,
    });
    Link::parse(href.unwrap())
}

#[test]
fn the_list_reaches_the_answer_of_its_sheet_in_every_system_of_units() {
    for (id, query, key, name) in CASES {
        for system in SYSTEMS {
            let notation = Notation { system, ..Notation::default() };
            let sheet = sheet_in(id, query, notation);
            let link = continued(&sheet.blocks).params;
            let (list, solution) = (StateList::read(&link), Solution::new(&link, notation));
            let case = format!("{id}?{query} in {}: {link:?}", system.id);
            assert!(!StateList::overflows(&link), "{case}");
            assert!(solution.pins.iter().all(|pin| pin.state().is_some()), "{case}");
            assert!(solution.lines.iter().all(Result::is_ok), "{case}");
            let line = list.lines.iter().position(|line| line.starts_with(&format!("{name} =")));
            let own = solution.lines[line.unwrap()].clone().unwrap().unwrap().measure.base();
            assert!((own / sheet.datum(id, key) - 1.0).abs() < 1e-7, "{own}, {case}");
        }
    }
}

#[test]
fn the_gibbs_sheet_hands_on_its_three_states_in_kelvin() {
    let link = continued(&sheet_in("gibbs", "T3=450", Notation::default()).blocks).params;
    let pins = Solution::new(&link, Notation::default()).pins;
    let temperatures: Vec<f64> =
        pins.iter().map(|pin| pin.state().unwrap().temperature()).collect();
    assert_eq!(temperatures, [300.0, 300.0, 450.0]);
}
