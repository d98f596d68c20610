//! Where a literal or a text cannot become a call, or need not.

use swc_core::ecma::visit::AstParentNodeRef as Parent;

use crate::{
    catalogue::tables::{LITERAL_MARK, READ_BY_BUNDLERS, TEXT_MARK},
    syntax::{
        node::{Call, ExprView},
        role::{Place, Role, is_function},
    },
};

/// False for a string that is a directive, a specifier or an enum's value.
pub fn can_become_call(text: Place) -> bool {
    match with_wrappers(text).parent() {
        Some((Parent::TsEnumMember(..), _)) => false,
        Some((Parent::CallExpr(call, _), _)) => !call.callee.is_import(),
        _ => !matches!(text.outer().0, Role::Discarded),
    }
}

/// The expression with the parentheses and casts around it. `as const` takes no call.
pub fn with_wrappers(place: Place) -> Place {
    match place.step() {
        (Role::Wrapped, parent) => with_wrappers(parent),
        _ => place,
    }
}

/// The call that is given this value, be it in an object or a list.
fn call_taking(value: Place<'_>) -> Option<Call<'_>> {
    match value.outer() {
        (Role::Argument(call), _) => Some(call),
        (Role::Element(..), list) => call_taking(list),
        (Role::PropertyValue, property) => call_taking(property.parent()?.1),
        _ => None,
    }
}

/// In code that we have rewritten before.
pub fn is_given_to_helper(value: Place) -> bool {
    matches!(call_taking(value).and_then(Call::method), Some(LITERAL_MARK | TEXT_MARK))
}

/// As in `require.context(".", true, /\.js$/)`, which never runs.
pub fn is_read_by_bundler(literal: Place) -> bool {
    let callee = call_taking(literal).and_then(|call| call.callee.dotted_path());
    callee.is_some_and(|(path, _)| READ_BY_BUNDLERS.contains(&path.as_str()))
}

/// It runs as the module loads and nothing catches it, so a build that works has seen that it does
/// not throw.
pub fn runs_uncaught_on_load(place: Place) -> bool {
    !place.0.iter().any(|parent| is_function(parent) || matches!(parent, Parent::TryStmt(..)))
}
