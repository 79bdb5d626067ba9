//! How Leptos builds a [`Node`], and patches it when it changes.

use super::{Attributes, Kind, Node, Tag, set_attribute};
use crate::app::reactive::unsubscribe;
use leptos::prelude::{Mountable, Render, RenderEffect, document};
use leptos::reactive::graph::ToAnySubscriber;
use leptos::tachys::view::iterators::VecState;
use leptos::tachys::view::strings::StringState;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

/// A node as it stands in the page.
pub enum Built {
    Text(StringState),
    List(VecState<Built>),
    Live(RenderEffect<Built>),
    Element(BuiltTag),
}

pub struct BuiltTag {
    name: &'static str,
    element: Element,
    attributes: Attributes,
    children: Vec<Built>,
    listeners: Vec<Listener>,
    effects: Vec<RenderEffect<()>>,
    dials: Vec<&'static str>,
}

struct Listener(Element, &'static str, Closure<dyn Fn(Event)>);

impl Drop for Listener {
    fn drop(&mut self) {
        let _ = self.0.remove_event_listener_with_callback(self.1, self.2.as_ref().unchecked_ref());
    }
}

impl Drop for Built {
    /// Stops the effects inside at once. Left to themselves they could run one last time, on
    /// signals that are already gone.
    fn drop(&mut self) {
        match self {
            Self::Live(effect) => {
                unsubscribe(&effect.to_any_subscriber());
                effect.take_value();
            }
            Self::Element(tag) => {
                tag.effects.iter().for_each(|effect| unsubscribe(&effect.to_any_subscriber()));
            }
            _ => {}
        }
    }
}

impl BuiltTag {
    fn new(name: &'static str) -> Self {
        let namespace = if matches!(name, "svg" | "path" | "text") {
            "http://www.w3.org/2000/svg"
        } else {
            "http://www.w3.org/1999/xhtml"
        };
        let element = document().create_element_ns(Some(namespace), name).unwrap_throw();
        Self {
            name,
            element,
            attributes: Vec::new(),
            children: Vec::new(),
            listeners: Vec::new(),
            effects: Vec::new(),
            dials: Vec::new(),
        }
    }

    /// A watcher may have left anything on its element, and a dial what it has written.
    fn can_become(&self, tag: &Tag) -> bool {
        let has_same_dials = self.dials.iter().eq(tag.dials.iter().map(|dial| &dial.0));
        self.name == tag.name && self.effects.is_empty() && has_same_dials
    }

    fn patch(&mut self, tag: Tag) {
        let element = &self.element;
        for (name, _) in
            self.attributes.iter().filter(|old| tag.attributes.iter().all(|new| new.0 != old.0))
        {
            set_attribute(element, name, None);
        }
        for (name, value) in tag.attributes.iter().filter(|new| !self.attributes.contains(new)) {
            set_attribute(element, name, Some(value));
        }
        self.attributes = tag.attributes;
        while self.children.len() > tag.children.len() {
            self.children.pop().unmount();
        }
        for (index, child) in tag.children.into_iter().enumerate() {
            if let Some(built) = self.children.get_mut(index) {
                child.rebuild(built);
            } else {
                self.children.push(child.build());
                self.children[index].mount(element, None);
            }
        }
        self.listeners.clear();
        for (event, handler) in tag.handlers {
            let closure = Closure::wrap(handler);
            let _ =
                element.add_event_listener_with_callback(event, closure.as_ref().unchecked_ref());
            self.listeners.push(Listener(element.clone(), event, closure));
        }
        for watcher in tag.watchers {
            let element = element.clone();
            self.effects.push(RenderEffect::new(move |_| watcher(&element)));
        }
        self.dials.clear();
        for (name, connect) in tag.dials {
            self.dials.push(name);
            connect(element);
        }
    }
}

impl Render for Node {
    type State = Built;

    fn build(self) -> Built {
        match *self.0 {
            Kind::Text(text) => Built::Text(text.build()),
            Kind::List(nodes) => Built::List(nodes.build()),
            Kind::Live(view) => {
                Built::Live(RenderEffect::new(move |built: Option<Built>| match built {
                    Some(mut built) => {
                        view().rebuild(&mut built);
                        built
                    }
                    None => view().build(),
                }))
            }
            Kind::Element(tag) => {
                let mut built = BuiltTag::new(tag.name);
                built.patch(tag);
                Built::Element(built)
            }
            Kind::Panel(markup, fill) => {
                let built = Self::from(markup).build();
                fill();
                built
            }
        }
    }

    fn rebuild(self, built: &mut Built) {
        match (*self.0, &mut *built) {
            (Kind::Text(text), Built::Text(old)) => text.rebuild(old),
            (Kind::List(nodes), Built::List(old)) => nodes.rebuild(old),
            (Kind::Element(tag), Built::Element(old)) if old.can_become(&tag) => old.patch(tag),
            (Kind::Panel(markup, fill), _) => {
                if let Some(markup) = markup {
                    markup.rebuild(built);
                }
                fill();
            }
            (kind, _) => {
                let mut new = Self::new(kind).build();
                built.insert_before_this(&mut new);
                built.unmount();
                *built = new;
            }
        }
    }
}

impl Built {
    fn inner(&self) -> &dyn Mountable {
        match self {
            Self::Text(text) => text,
            Self::List(list) => list,
            Self::Live(effect) => effect,
            Self::Element(tag) => &tag.element,
        }
    }

    fn inner_mut(&mut self) -> &mut dyn Mountable {
        match self {
            Self::Text(text) => text,
            Self::List(list) => list,
            Self::Live(effect) => effect,
            Self::Element(tag) => &mut tag.element,
        }
    }
}

impl Mountable for Built {
    fn unmount(&mut self) {
        self.inner_mut().unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&web_sys::Node>) {
        self.inner_mut().mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.inner().insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.inner().elements()
    }
}
