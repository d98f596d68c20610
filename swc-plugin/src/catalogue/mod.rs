//! The built-ins, and who has them.

pub mod built_ins;
pub mod unicode_properties;
#[rustfmt::skip]
#[path = "tables.generated.rs"]
pub mod tables;
