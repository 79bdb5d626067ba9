//! Fields that choose among options. An option is a value, its name in the link, and its label.

use super::{Control, Field, Form};
use crate::app::link::unknown::SOLUTION;
use crate::app::text;
use crate::numerals::format;
use crate::units::Property::{self, Density, Volume};
use crate::units::unit::Unit;

/// A choice with no more options and letters than this shows them all at once.
const MOST_RADIOS: usize = 6;
const MOST_RADIO_LETTERS: usize = 44;

fn is_short(options: &[(String, String)]) -> bool {
    let letters: usize = options.iter().map(|(_, label)| text::plain(label).chars().count()).sum();
    options.len() <= MOST_RADIOS && letters <= MOST_RADIO_LETTERS
}

/// The message for a link that asks for an unknown option.
pub fn not_on_offer(asked: &str) -> String {
    format!("The link asks for “{}”, which is not on offer.", format::excerpt(asked))
}

impl Form {
    /// The chosen value, which at first is the first. There must be an option.
    pub fn choice<T: Clone>(
        &mut self,
        key: &str,
        label: &str,
        options: &[(T, impl AsRef<str>, impl AsRef<str>)],
    ) -> T {
        self.choice_with(key, label, options, "", &[])
    }

    /// A choice that starts at the option named `default`, or else at the first. When it changes,
    /// the fields in `resets` return to their own defaults.
    pub fn choice_with<T: Clone>(
        &mut self,
        key: &str,
        label: &str,
        options: &[(T, impl AsRef<str>, impl AsRef<str>)],
        default: &str,
        resets: &[&str],
    ) -> T {
        let texts = options
            .iter()
            .map(|(_, name, label)| (name.as_ref().to_owned(), label.as_ref().to_owned()));
        options[self.choose(key, label, texts.collect(), default, resets)].0.clone()
    }

    /// Like [`Self::choice_with`], but always a drop-down, however few its options.
    pub fn menu<T: Clone>(
        &mut self,
        key: &str,
        label: &str,
        options: &[(T, impl AsRef<str>, impl AsRef<str>)],
        default: &str,
        resets: &[&str],
    ) -> T {
        let chosen = self.choice_with(key, label, options, default, resets);
        self.show_as_menu(key, true);
        chosen
    }

    /// Which of a problem's solutions is shown. There must be one, and with no more there is no field.
    pub fn solution<T: Clone>(&mut self, options: &[(T, String, String)]) -> T {
        if let [(only, ..)] = options {
            return only.clone();
        }
        // An edit may have left fewer solutions than there were.
        if !options.iter().any(|option| self.params.get(SOLUTION) == Some(&option.1)) {
            self.params.remove(SOLUTION);
        }
        self.choice(SOLUTION, "Solution shown", options)
    }

    /// Makes a choice a drop-down, or else a row of buttons, whatever the count of its options.
    pub fn show_as_menu(&mut self, key: &str, as_menu: bool) {
        if let Some(Field { control: Control::Choice { is_menu, .. }, .. }) = self.find_mut(key) {
            *is_menu = as_menu;
        }
    }

    /// The index of the chosen option. An unknown name in the link is pointed out.
    fn choose(
        &mut self,
        key: &str,
        label: &str,
        options: Vec<(String, String)>,
        default: &str,
        resets: &[&str],
    ) -> usize {
        // Letter case counts only where it tells two options apart, as `V1` from `v1`.
        let named = |name: &str| {
            let exact = options.iter().position(|option| option.0 == name);
            exact.or(options.iter().position(|option| option.0.eq_ignore_ascii_case(name)))
        };
        let default = named(default).unwrap_or(0);
        let asked = self.params.get(key).unwrap_or(&options[default].0).to_owned();
        let index = named(&asked);
        if let Some(index) = index.filter(|&index| options[index].0 != asked) {
            self.params.set(key, &options[index].0);
        }
        let resets = resets.iter().map(|&key| key.to_owned()).collect();
        self.field(
            key,
            label,
            Control::Choice { is_menu: !is_short(&options), options, resets },
            &asked,
        );
        self.require(index.is_some(), key, &not_on_offer(&asked));
        index.unwrap_or(default)
    }

    /// Whether a choice has an option of this name.
    pub fn offers(&self, key: &str, name: &str) -> bool {
        let Some(Field { control: Control::Choice { options, .. }, .. }) = self.find(key) else {
            return false;
        };
        options.iter().any(|option| option.0 == name)
    }

    /// Whether the link asks for an option that is not on offer.
    pub fn has_refused_choice(&self) -> bool {
        let is_refused = |field: &Field| {
            matches!(field.control, Control::Choice { .. }) && field.error.is_some()
        };
        self.fields.iter().any(is_refused)
    }

    /// A choice among the absolute units of a dimension.
    pub fn unit(&mut self, key: &str, label: &str, default: Unit) -> Unit {
        let units = default.dimension.units();
        let options: Vec<_> = units.map(|unit| (unit, unit.symbol, unit.symbol)).collect();
        if options.len() > 1 {
            self.choice_with(key, label, &options, default.symbol, &[])
        } else {
            default
        }
    }

    /// The field `property`, by symbols. `None` if the link asks for one that is not on offer.
    pub fn property(&mut self, offered: &[Property]) -> Option<Property> {
        self.take_equivalent_property(offered);
        let asked = self.params.get("property");
        if let [only] = offered
            && asked.is_none_or(|id| id.eq_ignore_ascii_case(only.id()))
        {
            return Some(*only);
        }
        let options: Vec<_> = offered
            .iter()
            .map(|&property| (property, property.id(), text::symbol(property)))
            .collect();
        let chosen = (!options.is_empty()).then(|| self.choice("property", "Property", &options));
        chosen.filter(|_| !self.is_flagged("property"))
    }

    /// Like [`Self::property`], as a menu of names.
    pub fn property_by_name(
        &mut self,
        offered: &[Property],
        default: Property,
        resets: &[&str],
    ) -> Option<Property> {
        self.take_equivalent_property(offered);
        let options: Vec<_> = offered
            .iter()
            .map(|&property| (property, property.id(), text::titled(property)))
            .collect();
        let chosen = self.menu("property", "Property", &options, default.id(), resets);
        (!self.is_flagged("property")).then_some(chosen)
    }

    /// Where the link's property is not on offer, `v` will do for `rho`, and `hg` for `h`.
    fn take_equivalent_property(&mut self, offered: &[Property]) {
        let Some(asked) = self.params.get("property") else { return };
        let by_volume = if asked.eq_ignore_ascii_case(Density.id()) { Volume.id() } else { asked };
        let named =
            |id: &str| offered.iter().find(|property| property.id().eq_ignore_ascii_case(id));
        let meant = [asked, by_volume, &format!("{by_volume}g")].into_iter().find_map(named);
        if let Some(meant) = meant {
            self.params.set("property", meant.id());
        }
    }
}
