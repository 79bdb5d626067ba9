//! A part whose numbers change at every keystroke, in markup that seldom does. Making and comparing
//! the whole of it each time would take longer than writing the numbers.

use super::{Kind, Node, live, set_attribute};
use leptos::prelude::document;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// In place of an attribute's name, for an element's only text.
pub const TEXT: &str = "";

/// One attribute or text in the page, with what was last written there.
struct Outlet {
    target: web_sys::Node,
    name: &'static str,
    shown: Option<String>,
}

impl Outlet {
    fn new(element: &Element, name: &'static str) -> Self {
        let text = || element.append_child(&document().create_text_node("")).ok();
        let target = match name {
            TEXT => element.first_child().or_else(text).unwrap_throw(),
            _ => element.clone().into(),
        };
        Self { target, name, shown: None }
    }

    fn show(&mut self, value: String) {
        if self.shown.as_ref() != Some(&value) {
            match self.name {
                TEXT => self.target.set_node_value(Some(&value)),
                name => set_attribute(self.target.unchecked_ref(), name, Some(&value)),
            }
            self.shown = Some(value);
        }
    }
}

type Read<T> = Box<dyn Fn(&T) -> String>;
type Dial<T> = (Outlet, Read<T>);

/// The places of a panel that follow its data.
pub struct Dials<T>(Rc<RefCell<Vec<Dial<T>>>>);

impl<T: 'static> Dials<T> {
    /// Gives an element an attribute that follows the data or, if it has no children, a [`TEXT`].
    pub fn add(
        &self,
        node: Node,
        name: &'static str,
        read: impl Fn(&T) -> String + 'static,
    ) -> Node {
        self.add_boxed(node, name, Box::new(read))
    }

    fn add_boxed(&self, mut node: Node, name: &'static str, read: Read<T>) -> Node {
        let dials = Rc::clone(&self.0);
        if let Some(tag) = node.tag() {
            let connect = move |element: &Element| {
                dials.borrow_mut().push((Outlet::new(element, name), read))
            };
            tag.dials.push((name, Box::new(connect)));
        }
        node
    }

    fn show(&self, data: &T) {
        self.0.borrow_mut().iter_mut().for_each(|(outlet, read)| outlet.show(read(data)));
    }
}

/// Like [`live`], but `view` runs again only when the new data are not `alike` to the last. All
/// that may differ between data that are alike must be shown through the dials.
pub fn panel<T: 'static>(
    data: Box<dyn Fn() -> T>,
    alike: fn(&T, &T) -> bool,
    view: impl Fn(&T, &Dials<T>) -> Node + 'static,
) -> Node {
    let (dials, last) = (Dials(Rc::default()), RefCell::new(None::<Rc<T>>));
    live(move || {
        let data = Rc::new(data());
        let is_alike = last.replace(Some(Rc::clone(&data))).is_some_and(|last| alike(&last, &data));
        let markup = (!is_alike).then(|| {
            dials.0.take();
            view(&data, &dials)
        });
        let dials = Dials(Rc::clone(&dials.0));
        Node::new(Kind::Panel(markup, Box::new(move || dials.show(&data))))
    })
}
