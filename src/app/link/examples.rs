//! Worked problems for the list of states. Each is no more than a link to the Diagrams page.

use super::Params;
use super::state_list::starting_at_first_state;

/// The title and the keys of each. In the file a blank line ends an example, its first line is the
/// title, and each other line is `key=value`.
pub fn all() -> impl Iterator<Item = (&'static str, Params)> {
    include_str!("examples.txt").split("\n\n").filter_map(|example| {
        let (title, keys) = example.split_once('\n')?;
        let pairs = keys.lines().filter_map(|line| line.split_once('='));
        let keys = Params(pairs.map(|(key, text)| (key.to_owned(), text.to_owned())).collect());
        Some((title, starting_at_first_state(keys)))
    })
}
