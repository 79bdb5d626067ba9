//! Puts things in order.

use std::cmp::Ordering;

/// A stable sort by a key that may hold floats. Each use of the standard library's sorts adds a copy
/// of it to the app, of about 2 kB gzipped, where all uses of this one share a copy.
pub fn sort_by_key<T, K: PartialOrd>(items: &mut Vec<T>, key: impl Fn(&T) -> K) {
    let keys: Vec<K> = items.iter().map(key).collect();
    let order = indices_in_order(keys.len(), &|a, b| keys[a].partial_cmp(&keys[b]));
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(order.into_iter().filter_map(|index| unsorted[index].take()));
}

fn indices_in_order(
    count: usize,
    compare: &dyn Fn(usize, usize) -> Option<Ordering>,
) -> Vec<usize> {
    // A NaN cannot even be compared with itself, and goes last.
    let (mut indices, nans): (Vec<usize>, Vec<usize>) =
        (0..count).partition(|&index| compare(index, index).is_some());
    indices.sort_unstable_by(|&a, &b| compare(a, b).unwrap_or(Ordering::Equal).then(a.cmp(&b)));
    [indices, nans].concat()
}

/// The middle value, or the mean of the two in the middle. `None` without values.
pub fn median(values: impl Iterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<f64> = values.collect();
    values.sort_unstable_by(f64::total_cmp);
    let upper = values.get(values.len() / 2)?;
    Some(0.5 * (values[(values.len() - 1) / 2] + upper))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_keys_keep_their_order() {
        let mut items = vec![('a', 2.0), ('b', f64::NAN), ('c', 1.0), ('d', 2.0), ('e', 1.0)];
        sort_by_key(&mut items, |item| item.1);
        assert_eq!(items.iter().map(|item| item.0).collect::<String>(), "ceadb");
    }

    #[test]
    fn the_median_of_an_even_count_lies_between_two() {
        assert_eq!(median([9.0, 1.0, 4.0, 2.0].into_iter()), Some(3.0));
        assert_eq!(median([9.0, 1.0, 4.0].into_iter()), Some(4.0));
        assert_eq!(median(std::iter::empty()), None);
    }
}
