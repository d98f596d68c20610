//! The rule for a regular expression that a target cannot parse:
//!
//! ```text
//! /(?<=a)b/g  becomes  literal("(?<=a)b", "g")
//! ```
//!
//! Only regexpu-core can work out a fallback for the `v` flag or for modifiers, so there is none here.

use swc_core::ecma::ast::*;

use super::{
    lowered_group_names::with_lowered_names,
    regexp_features::features_of_literal,
    regexp_verdict::{Fallback, Literal, RegExpChange, RegExpContext, RegExpVerdict},
};
use crate::{
    catalogue::tables::READ_BY_BUNDLERS,
    syntax::{
        node::{Call, ExprView},
        role::{Place, Role},
    },
};

pub fn judge_literal<'e, 'r>(
    node: &'e Expr,
    literal: &Regex,
    place: Place,
    context: RegExpContext<'_, 'r>,
) -> Option<RegExpVerdict<'e, 'r>> {
    let (source, flags) = (literal.exp.to_string(), literal.flags.to_string());
    let guard = context.lacking_among(&features_of_literal(&source, &flags))?;
    if is_read_by_bundler(place) {
        return None;
    }
    // `d`, `g` and `y` do not change what a pattern matches.
    let meaning: String = "imsuv".chars().filter(|flag| flags.contains(*flag)).collect();
    let fallback = with_lowered_names(&source, place).map(|named| Fallback {
        key: format!("/{source}/{meaning}"),
        source: named,
        flags: meaning,
    });
    let properties = context.lacking_properties_in(&source);
    let mut changes =
        vec![(node, RegExpChange::Literal(Literal { source, flags, properties, fallback }))];
    if place.can_be_marked_pure() {
        changes.push((node, RegExpChange::Droppable));
    }
    Some(RegExpVerdict { span: literal.span, guard, changes, brings: None })
}

/// As in `require.context(".", true, /\.js$/)`, which never runs.
fn is_read_by_bundler(literal: Place) -> bool {
    let callee = call_taking(literal).and_then(|call| call.callee.dotted_path());
    callee.is_some_and(|(path, _)| READ_BY_BUNDLERS.contains(&path.as_str()))
}

/// The call that is given this value, be it in an object.
fn call_taking(value: Place<'_>) -> Option<Call<'_>> {
    match value.outer() {
        (Role::Argument(call), _) => Some(call),
        (Role::PropertyValue, property) => call_taking(property.parent()?.1),
        _ => None,
    }
}
