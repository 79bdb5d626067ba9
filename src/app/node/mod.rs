//! One view type for the whole app, in Leptos's builder style.
//!
//! `view!` gives every shape of markup a type and code of its own. Here that alone would take a
//! quarter of the download's budget, so Leptos renders this one type instead.

mod panel;
mod render;

pub use panel::{Dials, TEXT, panel};

use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

/// Boxed, so that a chain of builder calls hands on one pointer.
pub struct Node(Box<Kind>);

enum Kind {
    Text(String),
    List(Vec<Node>),
    Live(Box<dyn Fn() -> Node>),
    Element(Tag),
    /// New markup, or `None` to keep what stands, and what fills it in afterwards.
    Panel(Option<Node>, Box<dyn FnOnce()>),
}

/// Kept among the attributes, so that it too is rewritten only when it changes.
const MARKUP: &str = "innerHTML";

type Attributes = Vec<(&'static str, String)>;
type Handler = (&'static str, Box<dyn Fn(Event)>);
type Watcher = Box<dyn Fn(&Element)>;
/// What a panel writes on an element, and how it learns of that element.
type Dial = (&'static str, Box<dyn FnOnce(&Element)>);

#[derive(Default)]
struct Tag {
    name: &'static str,
    attributes: Attributes,
    children: Vec<Node>,
    handlers: Vec<Handler>,
    watchers: Vec<Watcher>,
    dials: Vec<Dial>,
}

/// An element. `"td.number"` is a `td` of the class `number`.
pub fn el(selector: &'static str) -> Node {
    let (name, class) = selector.split_once('.').unwrap_or((selector, ""));
    Node(Box::new(Kind::Element(Tag { name, ..Tag::default() })))
        .attr_if("class", Some(class).filter(|class| !class.is_empty()))
}

/// A part that follows the signals that it reads. Its plain elements are patched in place.
pub fn live<N: Into<Node>>(view: impl Fn() -> N + 'static) -> Node {
    Node::new(Kind::Live(Box::new(move || view().into())))
}

impl Node {
    fn new(kind: Kind) -> Self {
        Self(Box::new(kind))
    }

    fn tag(&mut self) -> Option<&mut Tag> {
        if let Kind::Element(tag) = &mut *self.0 { Some(tag) } else { None }
    }

    pub fn attr(self, name: &'static str, value: &str) -> Self {
        self.attr_if(name, Some(value))
    }

    pub fn attr_if(mut self, name: &'static str, value: Option<&str>) -> Self {
        if let (Some(tag), Some(value)) = (self.tag(), value) {
            tag.attributes.push((name, value.to_owned()));
        }
        self
    }

    /// Content from markup that the app itself has written.
    pub fn markup(self, markup: &str) -> Self {
        self.attr(MARKUP, markup)
    }

    pub fn child(mut self, child: Self) -> Self {
        if let Some(tag) = self.tag() {
            tag.children.push(child);
        }
        self
    }

    pub fn children(self, children: Vec<Self>) -> Self {
        children.into_iter().fold(self, Self::child)
    }

    pub fn text(self, text: &str) -> Self {
        self.child(text.into())
    }

    pub fn on<E: JsCast>(self, event: &'static str, handler: impl Fn(E) + 'static) -> Self {
        self.hook(Some((event, Box::new(move |event| handler(event.unchecked_into())))), None)
    }

    /// Runs with the element when it is made, and again when a signal that it reads changes.
    pub fn watch(self, watcher: impl Fn(&Element) + 'static) -> Self {
        self.hook(None, Some(Box::new(watcher)))
    }

    fn hook(mut self, handler: Option<Handler>, watcher: Option<Watcher>) -> Self {
        if let Some(tag) = self.tag() {
            tag.handlers.extend(handler);
            tag.watchers.extend(watcher);
        }
        self
    }

    /// An attribute that follows signals.
    pub fn bind(self, name: &'static str, value: impl Fn() -> Option<String> + 'static) -> Self {
        self.watch(move |element| set_attribute(element, name, value().as_deref()))
    }

    /// An attribute that has this value while a condition holds.
    pub fn flag(
        self,
        name: &'static str,
        value: &'static str,
        holds: impl Fn() -> bool + 'static,
    ) -> Self {
        self.watch(move |element| set_attribute(element, name, holds().then_some(value)))
    }

    /// An ARIA state that reads "true" or "false".
    pub fn aria(self, name: &'static str, holds: impl Fn() -> bool + 'static) -> Self {
        self.watch(move |element| {
            set_attribute(element, name, Some(if holds() { "true" } else { "false" }))
        })
    }

    /// A DOM property that follows signals.
    pub fn prop<V: Into<JsValue>>(
        self,
        name: &'static str,
        value: impl Fn() -> V + 'static,
    ) -> Self {
        self.watch(move |element| {
            drop(js_sys::Reflect::set(element, &name.into(), &value().into()))
        })
    }
}

impl From<&str> for Node {
    fn from(text: &str) -> Self {
        Self::new(Kind::Text(text.to_owned()))
    }
}

impl From<String> for Node {
    fn from(text: String) -> Self {
        Self::new(Kind::Text(text))
    }
}

impl From<Vec<Node>> for Node {
    fn from(nodes: Vec<Node>) -> Self {
        Self::new(Kind::List(nodes))
    }
}

impl From<Option<Node>> for Node {
    fn from(node: Option<Node>) -> Self {
        node.unwrap_or_else(|| Vec::new().into())
    }
}

fn set_attribute(element: &Element, name: &str, value: Option<&str>) {
    if name == MARKUP {
        return element.set_inner_html(value.unwrap_or_default());
    }
    let _ = value
        .map_or_else(|| element.remove_attribute(name), |value| element.set_attribute(name, value));
}
