//! The tree as SWC sends it.

mod cbor;
pub mod survey;
