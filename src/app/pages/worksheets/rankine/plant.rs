//! The plant as a drawing, with the table's state numbers.
//!
//! Steam runs to the right along the top, with a column for each section of the turbine and for the
//! reheater. A heater stands below its bleed, so the feed returns along the bottom in its true order.

use super::steps::heaters;
use crate::app::document::drawing::{Drawing, Place};
use crate::processes::{Cycle, Device, HeaterKind, Part};

const COLUMN: i32 = 150;
/// The boiler's place across, and the heights of the steam, the feed and the drains.
const BOILER: i32 = 42;
const STEAM: i32 = 52;
const FEED: i32 = 160;
const DRAIN: i32 = 212;
/// Half the width and half the height of a box.
const BOX: Place = (38, 17);

struct Plant {
    drawing: Drawing,
    /// Where across each state of the steam line lies, by its index.
    columns: Vec<i32>,
    /// Where the feed line has got to.
    feed_end: i32,
}

pub fn drawing(cycle: &Cycle) -> Drawing {
    let drawing = Drawing::new("The plant, with the numbers of its states");
    let mut plant = Plant { drawing, columns: vec![BOILER], feed_end: 0 };
    for part in cycle.parts() {
        match part.device {
            Device::Turbine { .. } | Device::Reheater => plant.steam_part(part),
            Device::Condenser => plant.condenser(part),
            Device::Pump { .. } => plant.pump(part),
            Device::FeedHeater(kind) => plant.heater(cycle, part, kind),
            Device::Boiler => plant.boiler(),
            Device::Valve => plant.valve(cycle, part),
        }
    }
    let has_drains = cycle.parts().iter().any(|part| part.device == Device::Valve);
    plant.drawing.size =
        (plant.last_column() + BOX.0 + 4, if has_drains { DRAIN + 24 } else { FEED + 36 });
    plant.drawing
}

impl Plant {
    fn last_column(&self) -> i32 {
        self.columns.last().copied().unwrap_or(BOILER)
    }

    fn number(&mut self, at: Place, state: usize) {
        self.drawing.numbers.push((at, (state + 1).to_string()));
    }

    fn name(&mut self, at: Place, name: &str) {
        self.drawing.names.push((at, name.to_owned()));
    }

    fn named_box(&mut self, (x, y): Place, name: &str) {
        let (across, up) = BOX;
        self.drawing.body(&[
            (x - across, y - up),
            (x + across, y - up),
            (x + across, y + up),
            (x - across, y + up),
        ]);
        self.name((x, y), name);
    }

    fn steam_part(&mut self, part: &Part) {
        let start = self.last_column();
        // The first column is wider, to leave room for the last pump.
        let end = start + COLUMN + if start == BOILER { 30 } else { 0 };
        let middle = end - COLUMN / 2 - 4;
        let (left, right) = (middle - BOX.0, middle + BOX.0);
        self.drawing.pipe(&[(start, STEAM), (left, STEAM)]);
        self.drawing.line(&[(right, STEAM), (end, STEAM)]);
        if part.device == Device::Reheater {
            self.named_box((middle, STEAM), "Reheater");
        } else {
            self.drawing.body(&[
                (left, STEAM - 16),
                (right, STEAM - 34),
                (right, STEAM + 34),
                (left, STEAM + 16),
            ]);
            self.name((middle, STEAM), "Turbine");
        }
        self.number((right + 20, STEAM - 12), part.exits[0].state);
        self.columns.push(end);
    }

    /// A box on the feed line, with steam from the column above it.
    fn below(&mut self, x: i32, name: &str, part: &Part) {
        self.drawing.pipe(&[(x, STEAM), (x, FEED - BOX.1)]);
        self.named_box((x, FEED), name);
        self.feed_end = x - BOX.0;
        self.number((self.feed_end - 14, FEED - 13), part.exits[0].state);
    }

    fn condenser(&mut self, part: &Part) {
        self.below(self.last_column(), "Condenser", part);
    }

    fn heater(&mut self, cycle: &Cycle, part: &Part, kind: HeaterKind) {
        let x = self.columns[part.inlets[1].state];
        self.drawing.pipe(&[(self.feed_end, FEED), (x + BOX.0, FEED)]);
        self.below(x, if kind == HeaterKind::Open { "Open" } else { "Closed" }, part);
        let place = heaters(cycle).position(|heater| heater == part);
        let fraction = place.and_then(|place| ["y₁", "y₂", "y₃", "y₄"].get(place));
        self.name((x - 32, FEED - BOX.1 - 32), &format!("bleed {}", fraction.unwrap_or(&"")));
    }

    fn pump(&mut self, part: &Part) {
        const RADIUS: i32 = 10;
        let x = self.feed_end - 36;
        self.drawing.line(&[(self.feed_end, FEED), (x + RADIUS, FEED)]);
        self.drawing.round_body((x, FEED), RADIUS);
        self.drawing.body(&[(x - RADIUS, FEED), (x + 5, FEED - 8), (x + 5, FEED + 8)]);
        self.name((x, FEED + 22), "Pump");
        self.feed_end = x - RADIUS;
        self.number((self.feed_end - 12, FEED - 13), part.exits[0].state);
    }

    fn boiler(&mut self) {
        let middle = (STEAM + FEED) / 2;
        self.drawing.pipe(&[(self.feed_end, FEED), (BOILER, FEED), (BOILER, middle + BOX.1)]);
        self.named_box((BOILER, middle), "Boiler");
        self.drawing.line(&[(BOILER, middle - BOX.1), (BOILER, STEAM)]);
        self.number((BOILER + 28, STEAM - 12), 0);
    }

    fn valve(&mut self, cycle: &Cycle, valve: &Part) {
        let [before, after] = [valve.inlets[0], valve.exits[0]];
        let column_of = |part: &Part| {
            let steam = part.inlets[usize::from(part.device != Device::Condenser)];
            self.columns[steam.state]
        };
        let others = || cycle.parts().iter().filter(|part| part.device != Device::Valve);
        let from = others().find(|part| part.exits.contains(&before)).map(column_of);
        let to = others().find(|part| part.inlets.contains(&after)).map(column_of);
        let Some((from, to)) = from.zip(to) else { return };
        let (from, to, x) = (from + 14, to - 14, (from + to) / 2);
        let bottom = FEED + BOX.1;
        self.drawing.pipe(&[(from, bottom), (from, DRAIN), (to, DRAIN), (to, bottom)]);
        self.drawing.body(&[
            (x - 10, DRAIN - 7),
            (x + 10, DRAIN + 7),
            (x + 10, DRAIN - 7),
            (x - 10, DRAIN + 7),
        ]);
        self.number((x - 32, DRAIN + 13), before.state);
        self.number((x + 32, DRAIN + 13), after.state);
    }
}
