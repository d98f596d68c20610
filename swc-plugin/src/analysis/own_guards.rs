//! How this package's guards appear in code that it has rewritten before.

use super::value::Resolved;

/// Whether a function of this name holds a file's inline helpers.
pub fn is_inline_runtime(name: &str) -> bool {
    name.trim_start_matches("mock").starts_with("_stringPonyfills")
}

/// `_at.ponyfill(x)` is `x`, with a note of the guard's marks.
pub fn through_guard(mut resolved: Resolved, marks: &[&'static str]) -> Resolved {
    resolved.values.iter_mut().for_each(|value| value.guards.extend(marks));
    resolved.with_constant(None)
}
