//! The tree as SWC sends it.

pub mod encoded_tree;
