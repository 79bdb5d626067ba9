//! What is known of the substance: its fields, and their values.

use crate::app::notation::value_as_typed;
use crate::app::pages::worksheets::prelude::{Against, Choice, FieldKey, Inputs, Prose, SheetForm};
use crate::correlations::data_set::rows;
use crate::correlations::models::enthalpy_changes::{ACETONE_ANTOINE, WATER_ANTOINE};
use crate::if97::{Saturation, T_CRITICAL};
use crate::numerals::format;
use crate::processes::heating::is_molar_mass_of_water;
use crate::units::Property::Temperature;
use crate::units::notation::{self, Notation};
use crate::units::unit::{ATM, G_PER_MOL, KELVIN, KJ_PER_KG, KJ_PER_MOL, NONE, Unit};

pub const WATER: &str = "Water";
pub const ACETONE: &str = "Acetone";
/// The chapter's example: known at 373 K in kJ/kg, and wanted at 600 K.
const WATSON_FOR_WATER: [f64; 3] = [373.0, 2256.1, 600.0];

/// What another substance resets.
const KEYS: [&str; 15] =
    ["M", "Tb", "dHv", "Tc", "pc", "B", "C", "T1", "p1", "T2", "p2", "Tw", "dHw", "T", "Tx"];

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    All,
    /// The three estimates of the chapter's example.
    AtBoiling,
    Watson,
}

const PARTS: [(Part, &str, &str); 3] = [
    (Part::All, "all", "Every estimate"),
    (Part::AtBoiling, "boiling", "At boiling (example 23.2)"),
    (Part::Watson, "watson", "At another temperature (Watson)"),
];

pub struct LatentHeatSheet {
    pub part: Part,
    substance: Choice<&'static str>,
    molar_mass: FieldKey,
    boiling: FieldKey,
    critical_t: FieldKey,
    critical_p: FieldKey,
    tabulated: FieldKey,
    /// B and C.
    antoine: [FieldKey; 2],
    /// A temperature and its vapour pressure, twice.
    two_points: [[FieldKey; 2]; 2],
    known_at: FieldKey,
    known: FieldKey,
    wanted_at: FieldKey,
    clapeyron: Option<FieldKey>,
}

/// A latent heat in kJ/kg that is known at one temperature, and wanted at another.
#[derive(Clone, Copy)]
pub struct Watson {
    pub known_at: f64,
    pub known: f64,
    pub wanted_at: f64,
}

/// In base units. Table D.1 has gaps, and the user may leave more.
pub struct Data {
    pub name: &'static str,
    pub molar_mass: Option<f64>,
    pub boiling: Option<f64>,
    pub tabulated: Option<f64>,
    pub critical_t: Option<f64>,
    pub critical_p: Option<f64>,
    pub antoine: Option<(f64, f64)>,
    pub two_points: Option<[(f64, f64); 2]>,
    pub watson: Option<Watson>,
    pub clapeyron: Option<f64>,
}

impl Data {
    /// Another substance's constants may have been typed over water's.
    fn is_water(&self) -> bool {
        const CRITICAL_RANGE: f64 = 3.0;
        self.name == WATER
            && self.molar_mass.is_none_or(is_molar_mass_of_water)
            && self.critical_t.is_none_or(|t| (t - T_CRITICAL).abs() < CRITICAL_RANGE)
    }

    /// IF97's latent heat, if the substance is water.
    pub fn if97(&self, t: f64) -> Option<f64> {
        let line = Saturation::at_temperature(t).ok().filter(|_| self.is_water())?;
        Some(line.latent_heat())
    }

    pub fn against_table(&self) -> Option<Against> {
        self.tabulated.map(Against::Tabulated)
    }
}

/// A field that may stay empty, with its default in base units.
fn optional(
    form: &mut SheetForm,
    key: &str,
    label: &str,
    unit: Unit,
    default: Option<f64>,
) -> Choice<Option<f64>> {
    let default = default.map(|value| value_as_typed(value, unit, 6));
    form.choose(|form| form.optional(key, label, unit, &default.unwrap_or_default()))
}

fn ask_antoine(form: &mut SheetForm, name: &str) -> [FieldKey; 2] {
    form.group("Antoine’s constants, for ln ⟨p⟩ and K");
    let known = match name {
        ACETONE => Some(ACETONE_ANTOINE),
        WATER => Some([WATER_ANTOINE[1], WATER_ANTOINE[2]]),
        _ => None,
    };
    let default_c = known.map(|[_, c]| format::exact(c)).unwrap_or_default();
    [
        optional(form, "B", "Antoine ⟨B⟩", NONE, known.map(|[b, _]| b)).key,
        form.optional_signed("C", "Antoine ⟨C⟩", NONE, &default_c),
    ]
}

/// Each example is a temperature and its vapour pressure.
fn ask_two_points(
    form: &mut SheetForm,
    examples: [(Option<f64>, Option<f64>); 2],
) -> [[FieldKey; 2]; 2] {
    form.group("Two vapour pressures");
    [1, 2].map(|number| {
        let (t, p) = examples[number - 1];
        let t = optional(form, &format!("T{number}"), &format!("Temperature {number}"), KELVIN, t);
        [t.key, optional(form, &format!("p{number}"), &format!("Pressure {number}"), ATM, p).key]
    })
}

/// A temperature for a sentence, in the unit of the fields.
pub fn phrase(t: f64, notation: Notation) -> String {
    let unit = if notation.system.id == Notation::default().system.id {
        KELVIN
    } else {
        notation.unit_of(Temperature)
    };
    notation::phrase(t, unit, 6)
}

impl LatentHeatSheet {
    pub fn ask(form: &mut SheetForm) -> Self {
        form.plain.keeps_source_units = true;
        form.plain.notation = form.plain.notation.per_mass();
        // The chapter's table D.1.
        let mut table: Vec<Vec<&str>> = rows(include_str!("../data/substances.csv")).collect();
        table.push(vec!["Another substance", "", "", "", "", ""]);
        let options: Vec<_> = table.iter().map(|row| (row, row[0], row[0])).collect();
        let Choice { value: row, key } = form
            .choose(|form| form.choice_with("substance", "Substance", &options, ACETONE, &KEYS));
        let name = row[0];
        let listed =
            |column: usize, unit: Unit| row[column].parse().ok().map(|number| unit.to_base(number));

        let part = form.plain.choice("part", "Work out", &PARTS);
        let is_at_boiling = part != Part::Watson;

        let molar_mass = optional(form, "M", "Molar mass", G_PER_MOL, listed(1, G_PER_MOL));
        form.plain.molar_mass = Some(molar_mass.value);
        let boiling = form.part(is_at_boiling, |form| {
            optional(form, "Tb", "Boiling point ⟨T_b⟩", KELVIN, listed(2, KELVIN))
        });
        let critical_t = optional(form, "Tc", "Critical ⟨T_c⟩", KELVIN, listed(4, KELVIN));
        let (critical_p, tabulated, antoine) = form.part(is_at_boiling, |form| {
            let critical_p = optional(form, "pc", "Critical ⟨p_c⟩", ATM, listed(5, ATM));
            let tabulated =
                optional(form, "dHv", "Tabulated latent heat", KJ_PER_MOL, listed(3, KJ_PER_MOL));
            (critical_p, tabulated, ask_antoine(form, name))
        });
        let points = [
            (boiling.value, boiling.value.map(|_| ATM.scale)),
            (critical_t.value, critical_p.value),
        ];
        let two_points = form.part(part == Part::All, |form| ask_two_points(form, points));

        let per_kilogram = tabulated.value.zip(molar_mass.value).map(|(heat, mass)| heat / mass);
        let midway =
            boiling.value.zip(critical_t.value).map(|(low, high)| (0.5 * (low + high)).round());
        let [known_at, heat, wanted_at] = if name == WATER {
            WATSON_FOR_WATER.map(Some)
        } else {
            [boiling.value, per_kilogram, midway]
        };
        form.group("Watson’s equation");
        let [known_at, known, wanted_at] = form.part(part != Part::AtBoiling, |form| {
            [
                ("Tw", "Known at", KELVIN, known_at),
                ("dHw", "Known latent heat", KJ_PER_KG, heat),
                ("T", "Wanted at", KELVIN, wanted_at),
            ]
            .map(|(key, label, unit, example)| optional(form, key, label, unit, example).key)
        });
        let sheet = Self {
            part,
            substance: Choice { value: name, key },
            molar_mass: molar_mass.key,
            boiling: boiling.key,
            critical_t: critical_t.key,
            critical_p: critical_p.key,
            tabulated: tabulated.key,
            antoine,
            two_points,
            known_at,
            known,
            wanted_at,
            clapeyron: (name == WATER && part == Part::All).then(|| {
                form.group("The exact Clapeyron equation");
                form.quantity("Tx", "Temperature", KELVIN, "373.15 K")
            }),
        };
        sheet.check(form);
        sheet
    }

    pub fn data(&self, inputs: &Inputs) -> Data {
        let get = |key| inputs.get(key);
        let pair = |[a, b]: &[FieldKey; 2]| inputs.get(a).zip(inputs.get(b));
        let watson = || {
            Some(Watson {
                known_at: get(&self.known_at)?,
                known: get(&self.known)?,
                wanted_at: get(&self.wanted_at)?,
            })
        };
        Data {
            name: self.substance.value,
            molar_mass: get(&self.molar_mass),
            boiling: get(&self.boiling),
            tabulated: get(&self.tabulated),
            critical_t: get(&self.critical_t),
            critical_p: get(&self.critical_p),
            antoine: pair(&self.antoine),
            two_points: pair(&self.two_points[0]).zip(pair(&self.two_points[1])).map(Into::into),
            watson: watson(),
            clapeyron: self.clapeyron.as_ref().and_then(get),
        }
    }

    /// Flags what is impossible, which takes it out of the inputs.
    fn check(&self, form: &mut SheetForm) {
        let data = self.data(&form.inputs());
        let [[first_t, _], [second_t, second_p]] = &self.two_points;
        if let Some(tc) = data.critical_t {
            let message = format!(
                "There is no latent heat at or above the critical temperature, {}.",
                phrase(tc, form.plain.notation)
            );
            for (key, t) in [
                (&self.boiling, data.boiling),
                (&self.known_at, data.watson.map(|watson| watson.known_at)),
                (&self.wanted_at, data.watson.map(|watson| watson.wanted_at)),
            ] {
                form.require(t.is_none_or(|t| t < tc), key, &message);
            }
            let message = "There is no vapour pressure above the critical temperature.";
            for (key, (t, _)) in
                [first_t, second_t].into_iter().zip(data.two_points.into_iter().flatten())
            {
                form.require(t <= tc, key, message);
            }
        }
        let message = "A liquid that boils at 1 atm has a higher critical pressure.";
        form.require(data.critical_p.is_none_or(|p| p > ATM.scale), &self.critical_p, message);
        if let Some([(t1, p1), (t2, p2)]) = data.two_points {
            form.require(t1 != t2, second_t, "The two temperatures must differ.");
            let rises = t1 == t2 || (t2 - t1) * (p2 - p1) > 0.0;
            form.require(rises, second_p, "Vapour pressure rises with temperature.");
        }
        if let Some(((_, c), t)) = data.antoine.zip(data.boiling) {
            form.require(
                c + t > 0.0,
                &self.antoine[1],
                "C + T must be above zero at the boiling point.",
            );
        }
        if let Some((key, t)) = self.clapeyron.as_ref().zip(data.clapeyron) {
            form.plain.accept_state(key.name(), Saturation::at_temperature(t));
        }
    }

    pub fn state(&self, prose: &mut Prose) {
        prose.add("{} is to be vaporised.", &[&self.substance]);
        prose.say(match self.part {
            Part::All => " Estimate its latent heat at its boiling point, by each method that the data allow.",
            Part::AtBoiling => " Estimate its latent heat at its boiling point, by the equations of Clausius and Clapeyron, of Chen and of Riedel.",
            Part::Watson => "",
        });
        prose.add(" Its molar mass is {}.", &[&self.molar_mass]);
        prose.add(" It boils at {}.", &[&self.boiling]);
        prose.add(" Its critical temperature is {}.", &[&self.critical_t]);
        prose.add(" Its critical pressure is {}.", &[&self.critical_p]);
        prose.add(" Antoine’s ⟨B⟩ is {}, and ⟨C⟩ is {}.", &[&self.antoine[0], &self.antoine[1]]);
        let [[t1, p1], [t2, p2]] = &self.two_points;
        prose.add(" Its vapour pressure is {} at {}, and {} at {}.", &[p1, t1, p2, t2]);
        let find = if self.part == Part::Watson { "Find" } else { "Then find" };
        prose.add(
            &format!(" {find} the latent heat at {{}}, from {{}} at {{}}."),
            &[&self.wanted_at, &self.known, &self.known_at],
        );
        prose.add(" Use Clapeyron’s equation at {}.", &[&self.clapeyron]);
    }
}
