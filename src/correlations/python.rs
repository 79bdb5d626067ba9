//! A model's formula as a Python function.

use super::closed_form::Role;
use super::{ClosedForm, Model};
use crate::formula::write::Term;
use crate::units::Property;

impl Model {
    /// A Python function for a property, with its units and source, if it has a closed formula
    /// whose constants are all finite. The function is named after the property's id, with `_` for `-`.
    ///
    /// ```
    /// use steamlab::{correlations::Catalogue, units::Property::LatentHeat};
    ///
    /// let code = Catalogue::standard().get("regnault").unwrap().python(LatentHeat).unwrap();
    /// assert!(code.contains("def hfg(T):") && code.contains("3335 - 2.91 * T"));
    /// ```
    pub fn python(&self, property: Property) -> Option<String> {
        let form = self.formula(property)?;
        form.constants.iter().all(|constant| constant.is_finite()).then_some(())?;
        let inputs = [(Role::Temperature, "T", form.units.t), (Role::Pressure, "p", form.units.p)];
        let inputs: Vec<_> = inputs.iter().filter(|input| form.roles.contains(&input.0)).collect();
        let arguments: Vec<&str> = inputs.iter().map(|input| input.1).collect();

        let mut notes = vec![format!("{} of water: {}.", property.title(), self.name)];
        notes.extend(inputs.iter().map(|(_, name, unit)| format!("{name} is in {}.", unit.symbol)));
        if !form.units.result.symbol.is_empty() {
            notes.push(format!("The result is in {}.", form.units.result.symbol));
        }
        notes.push(format!("Source: {}", self.source.citation));

        let name = property.id().replace('-', "_");
        let mut code = format!("import math\n\n\ndef {name}({}):\n", arguments.join(", "));
        for note in notes {
            // A user names their own model, and a line break must not end the comment.
            code += &format!("    # {}\n", note.replace(char::is_control, " "));
        }
        for statement in statements(form) {
            code += &format!("    {statement}\n");
        }
        Some(code)
    }
}

fn statements(form: &ClosedForm) -> Vec<String> {
    let Some(last) = form.lines.last() else {
        let term = |name: usize| match form.roles[name] {
            Role::Temperature => Term::Text("T".to_owned()),
            Role::Pressure => Term::Text("p".to_owned()),
            Role::Constant(index) => Term::Number(form.constants[index]),
        };
        return vec![format!("return {}", form.formula.for_python(&term))];
    };
    let statement = |line: &crate::formula::Line| {
        let term = |index: usize| match line.formula.names()[index].as_str() {
            "t" => Term::Text("T".to_owned()),
            name => Term::Text(name.to_owned()),
        };
        let value = line.formula.for_python(&term);
        if line == last { format!("return {value}") } else { format!("{} = {value}", line.name) }
    };
    form.lines.iter().map(statement).collect()
}
