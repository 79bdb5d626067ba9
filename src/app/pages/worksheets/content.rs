//! The list of worksheets. Each opens on a solved example.

use super::process::{Working, closed, machines, rankine, switch, vessels};
use super::work::Work;
use super::{exchanger, gibbs, heat_capacity, heating, interpolation, latent_heat, shortcut};
use crate::app::document::Document;
use crate::app::link::Params;
use crate::correlations::Catalogue;
use crate::correlations::models::{enthalpy_changes, handy};
use crate::numerals::format;
use crate::units::notation::Notation;

pub struct Worksheet {
    pub id: &'static str,
    pub tab: &'static str,
    title: &'static str,
    pub task: &'static str,
    method: Method,
}

/// The function stops at a field that has a problem, or at a step without a value.
#[derive(Clone, Copy)]
enum Method {
    /// With the assumptions that it makes.
    Process(fn(&mut Working) -> Option<()>, &'static str),
    Exercise(fn(&mut Work) -> Option<()>, Source),
}

#[derive(Clone, Copy)]
enum Source {
    CourseExercise,
    CourseNotes,
    Blog,
}

impl Source {
    fn sentence(self) -> String {
        match self {
            Self::CourseExercise => format!("Source: {}", gibbs::SOURCE),
            Self::CourseNotes => format!("Source: {}", enthalpy_changes::SOURCE.citation),
            Self::Blog => {
                format!("Source, a post on an engineer’s blog: {}", handy::SOURCE.citation)
            }
        }
    }
}

const ADIABATIC: &str =
    "The flow is steady, no heat is lost, and changes of speed and height are left out.";

/// The menu.
pub static GROUPS: [(&str, &[Worksheet]); 4] = [
    ("Devices", &DEVICES),
    ("Closed systems", &CLOSED_SYSTEMS),
    ("Cycles", &CYCLES),
    ("Exercises from the sources", &EXERCISES),
];

static DEVICES: [Worksheet; 7] = [
    Worksheet {
        id: "turbine",
        tab: "Turbine",
        title: "Steam turbine",
        task: "Steam expands through a turbine. Find the work, and the exit state or the efficiency.",
        method: Method::Process(machines::turbine, ADIABATIC),
    },
    Worksheet {
        id: "pump",
        tab: "Pump",
        title: "Pump",
        task: "A pump raises the pressure of water. Find the work, and the exit state or the efficiency.",
        method: Method::Process(machines::pump, ADIABATIC),
    },
    Worksheet {
        id: "nozzle",
        tab: "Nozzle",
        title: "Nozzle",
        task: "Steam speeds up through a nozzle. Find its velocity and its state at the exit.",
        method: Method::Process(
            machines::nozzle,
            "The flow is steady, and no heat is lost. The efficiency is the kinetic energy at the exit over that at the isentropic exit.",
        ),
    },
    Worksheet {
        id: "throttle",
        tab: "Throttle",
        title: "Throttle and calorimeter",
        task: "Steam passes through a valve. From its state on one side, find its state on the other.",
        method: Method::Process(vessels::throttle, ADIABATIC),
    },
    Worksheet {
        id: "mixer",
        tab: "Mixer",
        title: "Mixing chamber",
        task: "Two streams of water mix. Find the state of the stream that leaves.",
        method: Method::Process(vessels::mixer, ADIABATIC),
    },
    Worksheet {
        id: "flash",
        tab: "Flash vessel",
        title: "Flash vessel",
        task: "Hot water passes through a valve into a vessel at a lower pressure. Find how much of it turns to steam.",
        method: Method::Process(vessels::flash, ADIABATIC),
    },
    Worksheet {
        id: "heater",
        tab: "Heater",
        title: "Heater, boiler or condenser",
        task: "A stream of water is heated or cooled. Find the heat, or the state in which it leaves.",
        method: Method::Process(
            vessels::heater,
            "The flow is steady, there is no work, and changes of speed and height are left out.",
        ),
    },
];

static CLOSED_SYSTEMS: [Worksheet; 2] = [
    Worksheet {
        id: "tank",
        tab: "Rigid tank",
        title: "Rigid tank",
        task: "Water in a closed, rigid tank is heated or cooled. Find its mass, its final state and the heat.",
        method: Method::Process(
            closed::tank,
            "The walls store no energy. Heat that leaves is negative.",
        ),
    },
    Worksheet {
        id: "piston",
        tab: "Piston",
        title: "Piston and cylinder",
        task: "Water in a cylinder moves a piston. Find the work, the heat and the final state.",
        method: Method::Process(
            closed::piston,
            "The piston moves slowly and without friction. Work that goes in, and heat that leaves, are negative.",
        ),
    },
];

static CYCLES: [Worksheet; 1] = [Worksheet {
    id: "rankine",
    tab: "Rankine",
    title: "Rankine cycle",
    task: "A steam power plant runs on the Rankine cycle. Find its states, its net work and its thermal efficiency.",
    method: Method::Process(
        rankine::rankine,
        "There are no pressure losses. The condenser and an open heater deliver saturated liquid, and a pump follows \
         each. A closed heater warms the feed to the boiling point of its bleed. Its drain is saturated liquid, and is \
         throttled to the next lower heater or the condenser. A bleed at the reheat pressure is taken before the \
         reheater. The turbine’s efficiency applies to each section.",
    ),
}];

pub static EXERCISES: [Worksheet; 7] = [
    Worksheet {
        id: "gibbs",
        tab: "Gibbs function",
        title: "The Gibbs generating function",
        task: "From IF97’s equation for the Gibbs energy, find ⟨v⟩, ⟨h⟩, ⟨u⟩ and ⟨s⟩ at three states, to nine digits.",
        method: Method::Exercise(gibbs::work, Source::CourseExercise),
    },
    Worksheet {
        id: "latent-heat",
        tab: "Latent heat",
        title: "Estimating latent heat",
        task: "Estimate the latent heat of a substance at its boiling point by several methods, then at another temperature.",
        method: Method::Exercise(latent_heat::work, Source::CourseNotes),
    },
    Worksheet {
        id: "heat-capacity",
        tab: "Heat capacity",
        title: "Heat capacity",
        task: "Find the enthalpy change of a gas mixture from polynomials for ⟨C_p⟩. Then write a polynomial in other units.",
        method: Method::Exercise(heat_capacity::work, Source::CourseNotes),
    },
    Worksheet {
        id: "heating",
        tab: "Heating",
        title: "Heating through phase changes",
        task: "Find the heat that takes a substance from one temperature to another, through melting and boiling.",
        method: Method::Exercise(heating::work, Source::CourseNotes),
    },
    Worksheet {
        id: "interpolation",
        tab: "Interpolation",
        title: "Interpolating in tables",
        task: "Find a value that lies between the entries of a table, along a straight line between them.",
        method: Method::Exercise(interpolation::work, Source::CourseNotes),
    },
    Worksheet {
        id: "exchanger",
        tab: "Exchanger",
        title: "Duty of a steam heater",
        task: "Steam cools and condenses in a heat exchanger. Find the rate of heat (the duty), or the steam that it needs.",
        method: Method::Exercise(exchanger::work, Source::Blog),
    },
    Worksheet {
        id: "shortcut",
        tab: "Shortcut line",
        title: "A local line for the latent heat",
        task: "Fit a straight line to the latent heat of water near an operating temperature, and find its error.",
        method: Method::Exercise(shortcut::work, Source::Blog),
    },
];

/// Released links reach the Gibbs sheet without an id.
pub fn find(id: &str) -> Option<&'static Worksheet> {
    let id = if id.is_empty() { "gibbs" } else { id };
    GROUPS.iter().flat_map(|group| group.1).find(|sheet| sheet.id == id)
}

/// The page `#/worksheets/<id>`. Its form holds the link with any [request](switch) met.
pub fn page(id: &str, params: &Params, notation: Notation, catalogue: &Catalogue) -> Document {
    let Some(sheet) = find(id) else {
        let mut document = Document::new("Worksheets", params, notation);
        document.refuse(&format!(
            "There is no worksheet called “{}”. Choose one from the list.",
            format::excerpt(id)
        ));
        return document;
    };
    let begin = |params: &Params| Work::new(sheet.id, Document::new(sheet.title, params, notation));
    let mut work = begin(&switch::tidied(params));
    let closing = match sheet.method {
        Method::Exercise(exercise, source) => {
            exercise(&mut work);
            source.sentence()
        }
        Method::Process(solve, assumptions) => {
            let mut working = Working::new(&mut work, catalogue);
            solve(&mut working);
            let request = params.0.iter().find(|(key, _)| switch::is_request(key));
            if let Some(switched) =
                request.and_then(|(key, value)| switch::carry_out(&working, key, value))
            {
                work = begin(&switched);
                solve(&mut Working::new(&mut work, catalogue));
            }
            format!(
                "Assumptions: {assumptions} The properties are IF97’s, the industrial standard for steam."
            )
        }
    };
    let mut document = work.finish();
    document.text(&closing);
    document
}
