//! The cycle as equations, to be continued as the user's own problem.

use super::{heaters, steps};
use crate::app::pages::worksheets::sheet::{Relations, rate};
use crate::processes::{Cycle, Device, HeaterKind, Part, is_same_pressure};

pub fn relate(list: &mut Relations, cycle: &Cycle) {
    list.given_state(1);
    for part in cycle.parts() {
        relate_exits(list, cycle, part);
    }
    let balances = steps::heater_balances(cycle).into_iter().map(|(_, equation)| equation);
    for equation in balances.chain(steps::totals(cycle).map(|(_, equation)| equation)) {
        list.line(&equation.replace("h_", "h"));
    }
    list.line("eta_th = w_net/q_in %");
    rate::relate(list, ["P_net", "w_net"]);
}

/// A state's pressure: that of the first state which has it, or else as it was typed.
fn pressure(list: &Relations, cycle: &Cycle, index: usize) -> String {
    let is_own = |p| is_same_pressure(p, cycle.states()[index].pressure());
    if let Some(earlier) = cycle.states()[..index].iter().position(|state| is_own(state.pressure()))
    {
        return format!("p{}", earlier + 1);
    }
    let heaters = heaters::rows(&|key| list.inputs.has(key));
    let mut keys = heaters.iter().map(|(_, key)| key.as_str()).chain(["reheat-p", "condenser"]);
    list.typed(keys.find(|key| list.inputs.get(key).is_some_and(is_own)).unwrap_or_default())
}

fn relate_exits(list: &mut Relations, cycle: &Cycle, part: &Part) {
    let [inlet, exit] = [part.inlets[0], part.exits[0]].map(|stream| stream.state + 1);
    let p = pressure(list, cycle, exit - 1);
    let other = match part.device {
        Device::Turbine { .. } => {
            return list.through_machine([inlet, exit], &p, "eta-turbine", true);
        }
        Device::Pump { .. } => return list.through_machine([inlet, exit], &p, "eta-pump", false),
        Device::Boiler => return list.join(inlet, exit),
        // A reheat to the boiling point itself gives saturated steam.
        Device::Reheater if cycle.states()[exit - 1].quality().is_some() => "x=1".to_owned(),
        Device::Reheater => match list.typed("reheat-T") {
            typed if typed.is_empty() => "T=T1".to_owned(),
            typed => format!("T={typed}"),
        },
        Device::Valve => format!("h=h{inlet}"),
        Device::Condenser | Device::FeedHeater(HeaterKind::Open) => "x=0".to_owned(),
        Device::FeedHeater(HeaterKind::Closed) => {
            let [bleed, drain] = [part.inlets[1], part.exits[1]].map(|stream| stream.state + 1);
            list.state(drain, &format!("p=p{bleed};x=0"));
            list.given("ttd", "ttd");
            format!("T=Tsat{bleed}-ttd")
        }
    };
    list.state(exit, &format!("p={p};{other}"));
    list.join(inlet, exit);
    // A bleed ends as saturated liquid: the open heater's one exit, or the closed heater's drain.
    if let (Device::FeedHeater(_), Some(condensed)) = (part.device, part.exits.last()) {
        list.join(part.inlets[1].state + 1, condensed.state + 1);
    }
}
