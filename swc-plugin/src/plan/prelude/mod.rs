//! What goes at the top of a file: imports or inline helpers.

pub mod choose_loading;
pub mod inline_runtime;
pub mod plan_prelude;
pub mod specifiers;
