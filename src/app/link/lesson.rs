//! A lesson: views of the app in order, each with a caption.

use super::{FIGURE, Link, fingerprint, keys};
use crate::numerals::format;
use crate::units::notation::Notation;
use serde::{Deserialize, Serialize};

pub const MOST_VIEWS: usize = 40;
/// In characters, for a title or a caption.
pub const LONGEST_TEXT: usize = 200;
/// In bytes, for one view.
const LONGEST_LINK: usize = 30_000;

/// The key that holds a lesson in a link.
pub const KEY: &str = "lesson";
/// The key of the view that is on show, counted from 1.
pub const VIEW_KEY: &str = "lesson-view";
/// What stands for the lesson that comes with the app.
pub const TOUR: &str = "short-formulas";
pub const TOUR_LINK: &str = "#/calculator?lesson=short-formulas";

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("A lesson holds at most {MOST_VIEWS} views.")]
    TooManyViews,
    #[error("A title or a caption has at most {LONGEST_TEXT} characters.")]
    TextTooLong,
    #[error("A view’s link has at most {LONGEST_LINK} characters.")]
    LinkTooLong,
    #[error("“{0}” is not a page of Steamlab.")]
    Foreign(String),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct View {
    /// What follows `#/` in its address.
    pub link: String,
    pub caption: String,
}

/// Some links have changed their meaning since lessons were first stored. Without the key, a view
/// means what it meant then. A new view therefore has the key.
struct ChangedMeaning {
    key: &'static str,
    then: &'static str,
    now: &'static str,
}

impl ChangedMeaning {
    fn of(link: &Link) -> Option<Self> {
        let has = |key: &&str| link.params.get(key).is_some();
        let (key, then, now) = match link.route() {
            ("worksheets", "") => (FIGURE, "", "devices"),
            ("plots", "closest") => ("by", "closest", "shortest"),
            ("plots", "all" | "latent-heat") => (FIGURE, "values", "errors"),
            ("plots", "" | "choose" | "equations-of-state") => return None,
            // A formula of saturation has neither figure, and still opens on its first.
            ("plots", _) => (FIGURE, "isobars", "map"),
            ("calculator", _) if [FIGURE, "open", "outside", "sat"].iter().any(has) => return None,
            ("calculator", _) if has(&"T") && ["v", "rho"].iter().any(has) => ("plot", "h", "p"),
            _ => return None,
        };
        (!has(&key)).then_some(Self { key, then, now })
    }
}

impl View {
    pub fn new(mut link: Link, caption: &str) -> Self {
        if let Some(ChangedMeaning { key, now, .. }) = ChangedMeaning::of(&link) {
            link.params.set(key, now);
        }
        Self {
            link: link.href().trim_start_matches("#/").to_owned(),
            caption: caption.chars().take(LONGEST_TEXT).collect(),
        }
    }

    /// Where it leads. That is always inside the app, and never starts another lesson.
    pub fn target(&self) -> Link {
        let mut link = Link::parse(&self.link);
        link.params.retain(|key| key != KEY && key != VIEW_KEY);
        // Views once had their units always, and their digits only if those were not the usual ones.
        if link.params.get("units").is_some() && link.params.get("digits").is_none() {
            link.params.set("digits", &Notation::default().digits.to_string());
        }
        as_first_stored(link)
    }

    /// Whether it shows data that are not in its link.
    pub fn needs_file(&self) -> bool {
        self.target().params.get(keys::FILE_MARK).is_some()
    }

    /// The name of its slide, unless it stands for a whole page.
    pub fn slide(&self) -> Option<String> {
        self.target().params.get(FIGURE).map(str::to_owned)
    }

    #[cfg(test)]
    pub fn href(&self) -> String {
        self.target().href()
    }
}

fn as_first_stored(mut link: Link) -> Link {
    match ChangedMeaning::of(&link) {
        // The gallery has taken the place of that sheet.
        Some(_) if link.path == "worksheets" => "worksheets/gibbs".clone_into(&mut link.path),
        Some(ChangedMeaning { key, then, .. }) => link.params.set(key, then),
        None => {}
    }
    link
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    /// It stays the same through every edit. Version 1 has none.
    #[serde(default)]
    pub id: String,
    /// When it was last edited, in milliseconds since 1970.
    #[serde(default)]
    pub changed: f64,
    pub title: String,
    pub views: Vec<View>,
}

#[rustfmt::skip]
const TOUR_VIEWS: [(&str, &str); 11] = [
    ("calculator?T=300C&p=1MPa", "One state of steam. The industrial standard gives the enthalpy to use, and under it each short formula shows its error."),
    ("calculator?T=450C&p=20MPa&plot=v&along=p&zoom-errors=1_30_-12_36", "Squeeze the steam, and the formulas for its volume drift apart. The ideal gas goes first."),
    ("plots/ideal-gas?property=v&figure=map", "The ideal gas is good in hot, thin steam (pale). It fails near the boiling line and at high pressure (dark)."),
    ("plots/equations-of-state?figure=values", "An ideal gas keeps to the top line. Better equations follow the standard into its dip, but none all the way."),
    ("plots/al-janabi?property=hg&figure=values", "A paper on saturated steam shows its formula like this. The calculated line seems to follow the observed dots."),
    ("plots/al-janabi?property=hg&figure=error-T&zoom-error-T=263_658_-4_10", "The same points as errors. A small average hides large errors at the hot end of the range."),
    ("plots/al-hamdi?property=h&figure=parity", "A paper on superheated steam, as we read its misprint. Most calculated values lie close to the observed ones."),
    ("plots/al-hamdi?property=h&form=printed&figure=parity", "The same formula as it was printed: some enthalpies even fall below zero. Always try a formula against a table."),
    ("plots?figure=claims", "Each mark is an accuracy that someone claims. The higher it lies above the line, the worse the claim."),
    ("plots/iapws95?property=v&figure=map", "The industrial standard is itself a fit to the scientific one. The colours look strong, but the scale is tiny."),
    ("plots/choose?figure=choice", "So say what range and error you need. Then take the shortest formula below the dashed line."),
];

impl Lesson {
    pub fn tour() -> Self {
        let view = |(link, caption): (&str, &str)| View {
            link: link.to_owned(),
            caption: caption.to_owned(),
        };
        Self {
            id: TOUR.to_owned(),
            changed: 0.0,
            title: "How good are short steam formulas?".to_owned(),
            views: TOUR_VIEWS.map(view).into(),
        }
    }

    pub fn is_tour(&self) -> bool {
        self.id == TOUR
    }

    /// What a list calls it.
    pub fn name(&self) -> &str {
        if self.title.trim().is_empty() { "Untitled" } else { &self.title }
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.title == other.title && self.views == other.views
    }

    /// As a lesson of its own, whose id comes from its content and so is the same wherever it is made.
    pub fn set_apart(&self) -> Self {
        let views = self.views.iter().flat_map(|view| [&view.link, &view.caption]);
        let texts = [&self.id, &self.title].into_iter().chain(views);
        Self { id: fingerprint(texts.flat_map(|text| text.bytes().chain([0]))), ..self.clone() }
    }

    /// With a number after its title, if one of the others has that.
    pub fn titled_unlike(self, others: &[Self]) -> Self {
        let start: String = self.title.chars().take(LONGEST_TEXT - 6).collect();
        let numbered = (2..).map(|number| format!("{start} ({number})"));
        let mut titles = [self.title.clone()].into_iter().chain(numbered);
        let title = titles.find(|title| others.iter().all(|other| other.title != *title));
        Self { title: title.unwrap_or_default(), ..self }
    }

    /// Like [`Self::entry`], for a link that holds an older form of it. A view may have moved or gone.
    pub fn entry_from(&self, older: &Self, link: &Link) -> Option<(usize, Option<Link>)> {
        if link.params.get(VIEW_KEY).is_none() {
            return self.entry(link);
        }
        let (index, instead) = older.entry(link)?;
        let is_it = |view: &View| view.link == older.views[index].link;
        let unmoved = self.views.get(index).is_some_and(is_it).then_some(index);
        Some((unmoved.or_else(|| self.views.iter().position(is_it))?, instead))
    }

    /// Where a link enters it: the index of a view, and the link to show if that is another.
    fn entry(&self, link: &Link) -> Option<(usize, Option<Link>)> {
        let number = link.params.get(VIEW_KEY).and_then(|number| number.parse::<usize>().ok());
        let asked = number.and_then(|number| number.checked_sub(1));
        let Some((index, view)) = asked.and_then(|index| Some((index, self.views.get(index)?)))
        else {
            return Some((0, Some(self.views.first()?.target())));
        };
        // The tour gains views, so in an older link its number may be that of another. A later
        // view of the same page has more keys, and is the better match.
        let is_shown = |view: &View| {
            let target = view.target();
            target.path == link.path
                && target.params.0.iter().all(|pair| link.params.0.contains(pair))
        };
        if self.is_tour() {
            return Some((self.views.iter().rposition(is_shown).unwrap_or(index), None));
        }
        let stored = Link::parse(&view.link);
        let has_changed_meaning =
            stored.path == link.path && stored != as_first_stored(stored.clone());
        Some((index, has_changed_meaning.then(|| as_first_stored(link.clone()))))
    }

    /// Whether it keeps to the limits, and every view is on one of the app's pages.
    pub fn check(&self) -> Result<(), Error> {
        let mut texts = self.views.iter().map(|view| &view.caption).chain([&self.title]);
        if self.views.len() > MOST_VIEWS {
            Err(Error::TooManyViews)
        } else if texts.any(|text| text.chars().count() > LONGEST_TEXT) {
            Err(Error::TextTooLong)
        } else if self.views.iter().any(|view| view.link.len() > LONGEST_LINK) {
            Err(Error::LinkTooLong)
        } else {
            let is_foreign = |view: &&View| !keys::is_page(Link::parse(&view.link).route().0);
            let foreign = self.views.iter().find(is_foreign);
            foreign.map_or(Ok(()), |view| Err(Error::Foreign(format::excerpt(&view.link))))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lesson(links: &[&str]) -> Lesson {
        let view = |link: &&str| View { link: (*link).to_owned(), ..View::default() };
        Lesson { views: links.iter().map(view).collect(), ..Lesson::default() }
    }

    #[test]
    fn the_tour_is_sound_and_states_no_figures() {
        let tour = Lesson::tour();
        assert_eq!(tour.check(), Ok(()));
        assert!(!tour.views.iter().any(|view| view.caption.contains(|c: char| c.is_ascii_digit())));
    }

    #[test]
    fn a_lesson_stays_inside_the_app_and_its_limits() {
        for link in ["https://example.org/", "javascript:alert(1)", "//example.org", "../plots"] {
            assert_eq!(lesson(&[link]).check(), Err(Error::Foreign(link.to_owned())));
        }
        assert_eq!(lesson(&["fit?lesson=short-formulas&N=3"]).views[0].href(), "#/fit?N=3");
        assert_eq!(lesson(&["fit"; MOST_VIEWS + 1]).check(), Err(Error::TooManyViews));
    }

    #[test]
    fn a_view_keeps_the_meaning_that_its_link_had_when_it_was_stored() {
        let old = lesson(&["worksheets?units=US", "plots/closest?property=h"]).views;
        assert_eq!(old[0].href(), "#/worksheets/gibbs?units=US&digits=6");
        assert_eq!(old[1].href(), "#/plots/closest?property=h&by=closest");
        for (link, key) in [
            ("plots/al-hamdi?property=h", "figure=isobars"),
            ("plots/all?property=v", "figure=values"),
            ("calculator?T=500&rho=24", "plot=h"),
        ] {
            assert_eq!(lesson(&[link]).views[0].href(), format!("#/{link}&{key}"));
        }
        let new = |link| View::new(Link::parse(link), "").href();
        assert_eq!(new("worksheets"), "#/worksheets?figure=devices");
        assert_eq!(new("plots/closest"), "#/plots/closest?by=shortest");
    }

    #[test]
    fn an_older_link_finds_its_view_after_that_has_moved() {
        let (older, newer) = (lesson(&["fit", "tables", "plots"]), lesson(&["plots", "fit"]));
        let entry = |link| newer.entry_from(&older, &Link::parse(link)).map(|entry| entry.0);
        assert_eq!(
            ["fit?lesson-view=1", "tables?lesson-view=2", "calculator"].map(entry),
            [Some(1), None, Some(0)]
        );
    }

    #[test]
    fn a_link_enters_a_lesson_at_the_view_that_it_showed() {
        let entry = |lesson: &Lesson, link| {
            let (index, instead) = lesson.entry(&Link::parse(link)).unwrap();
            (index + 1, instead.map(|link| link.href()))
        };
        let own = lesson(&["fit", "worksheets"]);
        assert_eq!(entry(&own, "calculator?lesson-view=3"), (1, Some("#/fit".to_owned())));
        assert_eq!(entry(&own, "tables?lesson-view=2"), (2, None));
        let gibbs = "#/worksheets/gibbs?lesson-view=2".to_owned();
        assert_eq!(entry(&own, "worksheets?lesson-view=2"), (2, Some(gibbs)));
        assert_eq!(lesson(&[]).entry(&Link::bare("fit")), None);

        // Two links from when the tour had ten views, and one of today.
        let tour = Lesson::tour();
        let printed = "plots/al-hamdi?property=h&form=printed&figure=parity&lesson-view=7";
        assert_eq!(entry(&tour, printed), (8, None));
        assert_eq!(entry(&tour, "plots/choose?figure=choice&lesson-view=10"), (11, None));
        assert_eq!(
            entry(&tour, "plots/al-hamdi?property=h&figure=parity&lesson-view=7"),
            (7, None)
        );
    }
}
