//! The list of states, in which each can be edited, named, moved, recalled and removed.

use super::solution::{Solution, SolvedPin, pick_options};
use super::{joins, tables};
use crate::app::browser;
use crate::app::components::boiling_note::BoilingNote;
use crate::app::components::choices::Select;
use crate::app::components::entry::{Entry, Label, Message, QuantityInput, TextInput};
use crate::app::components::layout::Refusal;
use crate::app::components::words::{LiveWords, Rich};
use crate::app::context::Page;
use crate::app::form::atmosphere;
use crate::app::link::state_keys::{PICK, is_state_key, with_state};
use crate::app::link::state_list::joins::KEY as JOIN;
use crate::app::link::state_list::{MOST_STATES, Pin, StateList};
use crate::units::Property;
use leptos::prelude::*;

/// What the parts of the list share.
#[derive(Clone, Copy)]
pub struct List {
    page: Page,
    pub typed: Memo<StateList>,
    pub solution: Memo<Solution>,
    /// The arrival since which the user has typed into a state's field.
    typed_after: RwSignal<Option<u32>>,
}

impl List {
    pub fn new(page: Page) -> Self {
        let typed = Memo::new(move |_| StateList::read(&page.params.read()));
        let typed_after = RwSignal::new(None);
        // A formula that is typed into a field is refused there, and does not take the fields away.
        let is_problem = Memo::new(move |_| {
            let has_typed = typed_after.get() == Some(page.arrivals.get());
            typed.with(|list| if has_typed { list.asks_for_results() } else { list.is_problem() })
        });
        // The current state moves at every drag, and the list does not depend on it.
        let params = Memo::new(move |_| page.params.read().only(&|key| !is_state_key(key)));
        let solution = Memo::new(move |_| {
            Solution::new(&params.read(), page.notation.get(), is_problem.get())
        });
        let list = Self { page, typed, solution, typed_after };
        page.on_new_units(move || {
            for solved in solution.get_untracked().pins {
                list.edit_pin(solved.number, &|pin| pin.apply(&solved.conversions));
            }
        });
        list
    }

    pub fn edit(self, change: &dyn Fn(&mut StateList)) {
        self.page.address.edit(|params| StateList::edit(params, change));
    }

    fn type_in(self, number: usize, index: usize, text: &str) {
        self.typed_after.set(Some(self.page.arrivals.get_untracked()));
        self.edit_pin(number, &|pin| pin.set_text(index, text));
    }

    /// An edit that removes something, and says so with Undo.
    fn discard(self, message: &str, change: &dyn Fn(&mut StateList)) {
        // Any edit writes the whole list anew, with its units, and that is no part of the removal.
        self.page.address.correct(|| self.edit(&|_| {}));
        self.page.undoably(message, || self.edit(change));
    }

    pub fn clear(self) {
        self.discard("Cleared your states.", &|typed| *typed = StateList::default());
        browser::focus_soon("#undo".to_owned());
    }

    fn edit_pin(self, number: usize, change: &dyn Fn(&mut Pin)) {
        self.edit(&|list| list.pins.iter_mut().filter(|pin| pin.number == number).for_each(change));
    }
}

#[component]
pub fn PinnedStates(list: List) -> impl IntoView {
    let numbers = move || list.typed.read().pins.iter().map(|pin| pin.number).collect::<Vec<_>>();
    let is_empty = move || list.typed.read().is_empty();
    let is_full = move || list.typed.read().is_full();
    let add = move |_| {
        if !is_full() {
            list.edit(&StateList::add_blank);
            browser::focus_soon(".states > :last-child .quantity input".to_owned());
        }
    };
    let count = move || match list.typed.read().pins.len() {
        MOST_STATES => format!("{MOST_STATES} states is the limit. Remove one to add another."),
        count => format!("{count} of {MOST_STATES}"),
    };
    view! {
        <div class="states">
            <p class="columns" aria-hidden="true" hidden=move || numbers().is_empty()>
                <span>"State"</span> <span>"One property"</span> <span>"Another"</span>
            </p>
            <For each=numbers key=|&number| number let:number><StateRow list number /></For>
        </div>
        <p class="actions">
            <button type="button" id="add-state" aria-disabled=move || is_full().then_some("true") on:click=add>"Add a state"</button>
            <button type="button" hidden=is_empty on:click=move |_| list.clear()>"Clear all"</button>
            <small><LiveWords text=count /></small>
        </p>
        <JoinField list />
    }
}

#[component]
fn JoinField(list: List) -> impl IntoView {
    let entry = Entry::new(
        JOIN,
        move || joins::text(&list.typed.read(), &list.solution.read()),
        move |text| list.edit(&|typed| typed.settings.set(JOIN, &text)),
        move || joins::read(&list.typed.read(), &list.solution.read()).err(),
    );
    view! {
        <div class="field" hidden=move || { list.typed.read().pins.len() < 2 }>
            <Label entry text="Join on the diagram" />
            <TextInput entry attr:placeholder="1-3-5, 1-2" />
            <Message entry />
        </div>
    }
}

#[component]
fn StateRow(list: List, number: usize) -> impl IntoView {
    let solved = Memo::new(move |_| list.solution.read().pin(number).cloned().unwrap_or_default());
    let name = Entry::new(
        &format!("name-{number}"),
        move || list.typed.read().pin(number).map(|pin| pin.name.clone()).unwrap_or_default(),
        move |name| list.edit_pin(number, &|pin| pin.name.clone_from(&name)),
        || None,
    );
    let refusal = Memo::new(move |_| solved.read().refusal.clone());
    let summary = Memo::new(move |_| {
        let notation = atmosphere::notation(list.page.notation.get(), &list.page.params.read());
        solved.read().state().map(|state| tables::summary(&state, notation)).unwrap_or_default()
    });
    let remark = Memo::new(move |_| solved.read().remark.clone());
    let saturate = Callback::new(move |changes| list.edit_pin(number, &|pin| pin.apply(&changes)));
    let value = |text: String| view! { <Rich text /> };
    view! {
        <div class="own-state" id=format!("state-{number}") role="group" aria-label=format!("State {number}")>
            <div class="title">
                <strong translate="no">{number}</strong>
                <span class="unseen"><Label entry=name text=format!("Name of state {number}") /></span>
                <TextInput entry=name attr:placeholder="Name" />
            </div>
            <GivenField list number index=0 solved />
            <GivenField list number index=1 solved />
            {move || refusal.get().map(|message| view! { <Refusal message /> })}
            <BoilingNote remark on_choose=saturate />
            <PickMenu list number solved />
            <p class="summary">{move || summary.get().into_iter().map(value).collect_view()}</p>
            <div class="buttons"><RowButtons list number solved /></div>
        </div>
    }
}

#[component]
fn RowButtons(list: List, number: usize, solved: Memo<SolvedPin>) -> impl IntoView {
    let recall = move |_| {
        let keys = &solved.read_untracked().keys.clone();
        list.page.undoably(&format!("State {number} is now the current state."), || {
            list.page.address.edit(|params| *params = with_state(params, keys));
        });
    };
    let remove = move |_| {
        // The last row is the one that leaves the page, and the focus must not go with it.
        if list.typed.read().neighbour(number, 1).is_none() {
            browser::focus("#add-state");
        }
        list.discard(&format!("Removed state {number}."), &|typed| typed.remove(number));
    };
    let mover = move |direction: &'static str, arrow: &'static str, places: isize| {
        let neighbour = move || list.typed.read().neighbour(number, places);
        let swap = move |_| {
            if let Some(other) = neighbour() {
                list.edit(&|typed| typed.swap(number, other));
                browser::focus(&format!("#state-{other} .{direction}"));
            }
        };
        view! {
            <button
                type="button"
                class=direction
                aria-label=format!("Move state {number} {direction}")
                aria-disabled=move || neighbour().is_none().then_some("true")
                on:click=swap
            >
                {arrow}
            </button>
        }
    };
    view! {
        <button
            type="button"
            title="Make this the current state"
            aria-label=format!("Recall state {number}")
            disabled=move || solved.read().state().is_none()
            on:click=recall
        >
            "Recall"
        </button>
        {mover("up", "↑", -1)}
        {mover("down", "↓", 1)}
        <button type="button" aria-label=format!("Remove state {number}") on:click=remove>"×"</button>
    }
}

/// One of a state's two properties, and its value.
#[component]
fn GivenField(list: List, number: usize, index: usize, solved: Memo<SolvedPin>) -> impl IntoView {
    let input = Memo::new(move |_| {
        let input = list.typed.read().pin(number).map(|pin| pin.inputs[index].clone());
        input.unwrap_or((Property::Temperature, String::new()))
    });
    let entry = Entry::new(
        &format!("given-{number}-{index}"),
        move || input.get().1,
        move |text| list.type_in(number, index, &text),
        move || solved.read().errors[index].clone(),
    );
    let choose = move |id: String| {
        if let Some(property) = Property::from_id(&id) {
            let notation = list.page.notation.get_untracked();
            list.edit_pin(number, &|pin| pin.set_property(index, property, notation));
        }
    };
    let option = |property: Property| (property.id().to_owned(), property.symbol().to_owned());
    // The field is drawn again only when its property or the user's unit changes.
    let kind =
        Memo::new(move |_| (input.read().0, list.page.notation.get().unit_of(input.read().0)));
    let field = move |(property, bare): (Property, _)| {
        let name = format!("{} of state {number}", property.id());
        view! {
            <span class="unseen"><Label entry text=name.clone() /></span>
            <QuantityInput entry name bare beside_pressure=true />
        }
    };
    view! {
        <div class="given-field">
            <Select
                label=format!("{} property of state {number}", ["First", "Second"][index])
                options=Property::INPUTS.map(option).into()
                value=Memo::new(move |_| input.read().0.id().to_owned())
                on_change=Callback::new(choose)
            />
            <For each=move || [kind.get()] key=|(property, unit)| (*property, unit.symbol) children=field />
            <Message entry />
        </div>
    }
}

/// Lets the user say which of several states is meant.
#[component]
fn PickMenu(list: List, number: usize, solved: Memo<SolvedPin>) -> impl IntoView {
    let options = Memo::new(move |_| pick_options(&solved.read().states).collect::<Vec<_>>());
    let value = Memo::new(move |_| (solved.read().pick + 1).to_string());
    let on_change = Callback::new(move |pick: String| {
        list.edit_pin(number, &|pin| pin.details.set(PICK, &pick))
    });
    move || {
        let options = Some(options.get()).filter(|options| options.len() > 1)?;
        Some(view! {
            <p>"Several states have these values. Take " <Select label=format!("Which state {number} is") options value on_change /></p>
        })
    }
}
