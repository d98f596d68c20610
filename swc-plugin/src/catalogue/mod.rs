//! The built-ins, and who has them.

pub mod built_ins;
#[rustfmt::skip]
#[path = "tables.generated.rs"]
pub mod tables;
