//! Applies a plan to SWC's tree.

pub mod apply_rewrites;
pub mod builder;
pub mod insert_prelude;
pub mod lower_chain;
