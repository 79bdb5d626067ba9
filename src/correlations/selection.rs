//! The few formulas with which a comparison of many opens.

use super::Model;
use super::model::Origin;
use crate::numerics::order;

/// One figure has room for this many lines.
const MOST: usize = 6;

/// One of each kind, from the crude to the nearly exact.
const TYPICAL: [&str; 15] = [
    // Equations of state, and fits for the vapour
    "ideal-gas",
    "van-der-waals",
    "peng-robinson",
    "pitzer-abbott",
    "al-hamdi",
    "irvine-liley",
    // Latent heat
    "regnault",
    "clausius-clapeyron",
    "watson",
    "handy",
    // Vapour pressure
    "duperray",
    "lee-kesler",
    "antoine",
    "buck",
    "wagner-pruss",
];

/// Typical formulas come first, and then the others in their order. The user's own are always added, and
/// the printed tables never.
pub fn opening<'a>(models: &[&'a Model]) -> Vec<&'a Model> {
    let (own, mut others): (Vec<&Model>, Vec<&Model>) =
        models.iter().partition(|model| model.origin == Origin::Own);
    others.retain(|model| !model.is_tables());
    order::sort_by_key(&mut others, |model| {
        (!TYPICAL.contains(&model.id()), !model.is_independent())
    });
    others.truncate(MOST);
    let is_kept = |model: &&Model| others.iter().chain(&own).any(|kept| kept.id == model.id);
    models.iter().copied().filter(is_kept).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::correlations::Catalogue;

    #[test]
    fn the_typical_formulas_exist_and_none_is_crowded_out() {
        let catalogue = Catalogue::standard();
        for id in TYPICAL {
            let model = catalogue.get(id).unwrap();
            for property in model.properties() {
                let rivals: Vec<&Model> =
                    catalogue.serving(property, model.phase_for(property)).collect();
                let shown = opening(&rivals);
                let count = rivals.iter().filter(|model| !model.is_tables()).count();
                assert_eq!(shown.len(), count.min(MOST));
                assert!(shown.iter().any(|model| model.id == id), "{id} {property:?}");
            }
        }
    }
}
