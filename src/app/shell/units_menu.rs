//! The menu of units, digits and the decimal mark.

use crate::app::components::choices::Select;
use crate::app::components::menu::Menu;
use crate::app::components::words::Words;
use crate::app::context::Preferences;
use crate::units::DecimalMark;
use crate::units::Property::{Pressure, Temperature};
use crate::units::notation::{DIGITS, Notation, SYSTEMS};
use leptos::prelude::*;

#[component]
pub fn UnitsMenu() -> impl IntoView {
    let preferences = expect_context::<Preferences>();
    let in_use = move || {
        let notation = preferences.notation();
        [Temperature, Pressure].map(|property| notation.unit_of(property).symbol).join(", ")
    };
    let face = move || {
        view! { <span class="unseen">"Units and digits: "</span> <span translate="no">{in_use}</span> }
    };
    let systems = SYSTEMS.map(|system| (system.id.to_owned(), system.label.to_owned()));
    let counts = DIGITS.map(|digits| (digits.to_string(), format!("{digits} significant digits")));
    let marks = [(".", "A point, as in 1.5"), (",", "A comma, as in 1,5")]
        .map(|(mark, label)| (mark.to_owned(), label.to_owned()));
    let choose_mark = move |mark: String| {
        let decimal = if mark == "," { DecimalMark::Comma } else { DecimalMark::Point };
        preferences.choose(|old| Notation { decimal, ..old });
    };
    view! {
        <Menu id="units" face>
            <Setting
                label="Units"
                options=systems.to_vec()
                value=Signal::derive(move || preferences.notation().system.id.to_owned())
                on_change=Callback::new(move |id: String| preferences.choose(|old| old.with(Some(&id), None)))
            />
            <Setting
                label="Digits"
                options=counts.collect()
                value=Signal::derive(move || preferences.notation().digits.to_string())
                on_change=Callback::new(move |digits: String| preferences.choose(|old| old.with(None, digits.parse().ok())))
            />
            <Setting
                label="Decimal mark for spreadsheets"
                options=marks.to_vec()
                value=Signal::derive(move || preferences.notation().decimal.write(".".to_owned()))
                on_change=Callback::new(choose_mark)
            />
            <small><Words text="The mark is used in what you copy or download. You can type either." /></small>
        </Menu>
    }
}

#[component]
fn Setting(
    label: &'static str,
    options: Vec<(String, String)>,
    value: Signal<String>,
    on_change: Callback<String>,
) -> impl IntoView {
    view! {
        <div class="setting">
            <span aria-hidden="true">{label}</span>
            <Select label options value on_change />
        </div>
    }
}
