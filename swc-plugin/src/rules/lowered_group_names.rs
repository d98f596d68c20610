//! Babel and SWC lower `/(?<name>a)/` to `wrapRegExp(/(a)/, { name: 1 })`. That helper asks the
//! engine's own `exec`, which an imitation cannot answer, so the imitation is given the names itself.
//! The helper may have any name after a minifier, and is known by its arguments.

use super::regexp_features::group_starts;
use crate::{
    syntax::{
        node::Named,
        role::{Place, Role},
    },
    util::identifier::is_identifier,
};

/// With the names that the call around the literal gives its groups. None if it gives none.
pub fn with_lowered_names(source: &str, literal: Place) -> Option<String> {
    let mut names = names_given_with(literal).filter(|names| !names.is_empty())?;
    let starts: Vec<_> =
        group_starts(source).filter(|start| !source[*start..].starts_with('?')).collect();
    names.sort_by_key(|(group, _)| std::cmp::Reverse(*group));
    names.dedup_by_key(|(group, _)| *group);
    let mut named = source.to_owned();
    for (group, name) in names {
        named.insert_str(*starts.get(group.checked_sub(1)?)?, &format!("?<{name}>"));
    }
    Some(named)
}

/// Each with its group's number.
fn names_given_with(literal: Place<'_>) -> Option<Vec<(usize, &str)>> {
    let (Role::Argument(call), _) = literal.step() else { return None };
    let table = call.argument(1).filter(|_| call.args.len() == 2)?.as_object()?;
    let entries = table.props.iter().map(|property| {
        let entry = property.as_prop()?.as_key_value()?;
        let name = entry.key.name().filter(|name| is_identifier(name))?;
        Some((entry.value.as_lit()?.as_num()?.value as usize, name))
    });
    entries.collect()
}
