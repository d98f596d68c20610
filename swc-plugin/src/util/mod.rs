//! Errors, paths and text.

pub mod error;
pub mod identifier;
pub mod inspect;
pub mod json;
pub mod print;
pub mod project;
pub mod source;
