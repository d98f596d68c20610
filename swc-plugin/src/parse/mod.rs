//! The tree as SWC sends it.

pub mod survey;
