//! What `debug` prints.

pub mod debug_report;
pub mod findings;
pub mod site;
