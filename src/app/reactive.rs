//! Leptos's signals and memos with their value's type erased, so that the download holds their
//! code once and not once for each type.

use super::node::{Node, live};
use leptos::prelude::*;
use leptos::reactive::graph::{AnySubscriber, Subscriber, ToAnySubscriber};
use std::any::Any;
use std::marker::PhantomData;
use std::sync::Arc;

type Erased = Arc<dyn Any + Send + Sync>;
/// Given the last value, makes the next, or `None` to keep it.
type Compute = Box<dyn Fn(Option<&Erased>) -> Option<Erased> + Send + Sync>;

pub trait Value: Send + Sync + 'static {}
impl<T: Send + Sync + 'static> Value for T {}

/// A signal's value at one moment.
pub struct Snapshot<T>(Erased, PhantomData<T>);

impl<T: Value> std::ops::Deref for Snapshot<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0.downcast_ref().expect("a typed handle holds only its own type")
    }
}

/// State that can be set.
pub struct Var<T>(RwSignal<Erased>, PhantomData<T>);

/// A value that follows others.
pub struct Derived<T>(Memo<Erased>, PhantomData<T>);

macro_rules! readable {
    ($handle:ident) => {
        impl<T> Clone for $handle<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $handle<T> {}

        impl<T: Value> $handle<T> {
            /// Reads the value, and follows it.
            pub fn get(self) -> Snapshot<T> {
                Snapshot(self.0.get(), PhantomData)
            }

            /// Reads the value without following it.
            pub fn peek(self) -> Snapshot<T> {
                Snapshot(self.0.get_untracked(), PhantomData)
            }
        }
    };
}
readable!(Var);
readable!(Derived);

impl<T: Value> Var<T> {
    pub fn new(value: T) -> Self {
        Self(RwSignal::new(Arc::new(value)), PhantomData)
    }

    /// Does nothing once its page is gone.
    pub fn set(self, value: T) {
        self.0.try_set(Arc::new(value));
    }

    pub fn is_gone(self) -> bool {
        self.0.is_disposed()
    }
}

impl<T: Value + PartialEq> Var<T> {
    /// Like [`Self::set`], but wakes no one if the value is the same.
    pub fn change(self, value: T) {
        if *self.peek() != value {
            self.set(value);
        }
    }
}

impl Var<bool> {
    pub fn flip(self) {
        self.set(!*self.peek());
    }
}

/// Takes a reader that is about to go off the lists of all that it follows. Leptos leaves it there,
/// so a signal that outlives pages and seldom changes would gather readers without end.
pub fn unsubscribe(reader: &AnySubscriber) {
    reader.clear_sources(reader);
}

fn unsubscribe_on_cleanup(reader: AnySubscriber) {
    on_cleanup(move || unsubscribe(&reader));
}

fn memo(compute: Compute) -> Memo<Erased> {
    let memo = ArcMemo::new_owning(move |last: Option<Erased>| match compute(last.as_ref()) {
        Some(next) => (next, true),
        None => (last.unwrap_or_else(|| Arc::new(())), false),
    });
    unsubscribe_on_cleanup(memo.to_any_subscriber());
    memo.into()
}

/// A value that wakes its readers only when it differs.
pub fn derive<T: Value + PartialEq>(compute: impl Fn() -> T + Value) -> Derived<T> {
    let changed = move |last: Option<&Erased>| {
        let next = compute();
        (last.and_then(|last| last.downcast_ref()) != Some(&next)).then(|| Arc::new(next) as Erased)
    };
    Derived(memo(Box::new(changed)), PhantomData)
}

/// Like [`derive`], for what is too large to compare: every new value counts as a change.
pub fn compute<T: Value>(compute: impl Fn() -> T + Value) -> Derived<T> {
    Derived(memo(Box::new(move |_| Some(Arc::new(compute())))), PhantomData)
}

/// Runs soon, and again when a signal that it reads changes.
pub fn effect(run: impl Fn() + 'static) {
    fn boxed(run: Box<dyn Fn()>) {
        unsubscribe_on_cleanup(Effect::new(run).to_any_subscriber());
    }
    boxed(Box::new(run));
}

/// A part that is made anew only when `key` changes. What it reads while it is made does not count.
pub fn keyed<K: Value + PartialEq, N: Into<Node>>(
    key: impl Fn() -> K + Value,
    view: impl Fn(&K) -> N + 'static,
) -> Node {
    let key = derive(key);
    live(move || {
        let key = key.get();
        apart(&|| view(&key).into())
    })
}

fn apart(view: &dyn Fn() -> Node) -> Node {
    untrack(view)
}

/// A part that is there while a condition holds.
pub fn show(holds: impl Fn() -> bool + Value, view: impl Fn() -> Node + 'static) -> Node {
    keyed(holds, move |&holds| holds.then(&view))
}

pub type Identity = Arc<dyn Fn(usize) -> Option<String> + Send + Sync>;

/// A list that ends at the first index without an identity. An item stays, with its focus and its
/// canvas, for as long as its identity does.
pub fn list(
    from: usize,
    identity: Identity,
    item: Arc<dyn Fn(usize) -> Node + Send + Sync>,
) -> Node {
    let (rest_identity, rest_item) = (Arc::clone(&identity), Arc::clone(&item));
    let own = derive(move || identity(from));
    let first = keyed(move || own.get().clone(), move |own| own.as_ref().map(|_| item(from)));
    let rest = show(
        move || own.get().is_some(),
        move || list(from + 1, Arc::clone(&rest_identity), Arc::clone(&rest_item)),
    );
    vec![first, rest].into()
}

/// Numbers the runs of a long task, so that each can stop when it is no longer the latest.
#[derive(Clone, Copy)]
pub struct Runs(Var<u32>);

impl Runs {
    pub fn new() -> Self {
        Self(Var::new(0))
    }

    /// Ends the current run, and returns the test of whether the next may go on.
    pub fn next(self) -> impl Fn() -> bool + Copy + use<> {
        let number = *self.0.peek() + 1;
        self.0.set(number);
        move || !self.0.is_gone() && *self.0.peek() == number
    }
}
