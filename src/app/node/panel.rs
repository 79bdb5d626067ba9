//! A part whose numbers change at every keystroke, in markup that seldom does. Making and comparing
//! the whole of it each time would take longer than writing the numbers.

use super::{Kind, Node, live};
use js_sys::JsString;
use leptos::prelude::document;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::Element;

/// In place of an attribute's name, for an element's only text.
pub const TEXT: &str = "";

/// Stands between the texts that go to the browser together.
const SEPARATOR: &str = "\u{1f}";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(extends = web_sys::Node)]
    type Target;

    // These take JavaScript's strings. Those of `web_sys` would decode ours, one at a time.
    #[wasm_bindgen(method, js_name = setAttribute)]
    fn set_attribute(this: &Target, name: &JsValue, value: &JsValue);
    #[wasm_bindgen(method, setter = nodeValue)]
    fn set_text(this: &Target, value: &JsValue);
}

/// One attribute or text in the page, with what was last written there.
struct Outlet {
    target: Target,
    attribute: Option<JsValue>,
    shown: Option<String>,
}

impl Outlet {
    fn new(element: &Element, name: &str) -> Self {
        let text = || element.append_child(&document().create_text_node("")).ok();
        let (target, attribute) = match name {
            TEXT => (element.first_child().or_else(text).unwrap_throw(), None),
            _ => (element.clone().into(), Some(name.into())),
        };
        Self { target: target.unchecked_into(), attribute, shown: None }
    }
}

/// Writes what each outlet is to show. Decoding one long text is much quicker than many short ones.
fn write(outlets: &[&Outlet]) {
    let texts: Vec<&str> = outlets.iter().flat_map(|outlet| outlet.shown.as_deref()).collect();
    let values = JsString::from(texts.join(SEPARATOR)).split(SEPARATOR);
    for (index, outlet) in (0..).zip(outlets) {
        match &outlet.attribute {
            Some(name) => outlet.target.set_attribute(name, &values.get(index)),
            None => outlet.target.set_text(&values.get(index)),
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
        let (mut dials, mut changed) = (self.0.borrow_mut(), Vec::new());
        for (outlet, read) in dials.iter_mut() {
            let value = Some(read(data));
            if outlet.shown != value {
                outlet.shown = value;
                changed.push(&*outlet);
            }
        }
        write(&changed);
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
