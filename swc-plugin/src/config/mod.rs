//! Options and targets, resolved into settings.

pub mod file_filter;
pub mod options;
pub mod regexps;
pub mod rules;
pub mod settings;
pub mod targets;
pub mod validate_options;
