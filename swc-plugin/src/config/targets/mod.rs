//! What the user has stated, joined into a list of browsers.

pub mod browser;
pub mod browsers_of;
pub mod browserslist_config;
pub mod choose_targets;
pub mod run_query;
pub mod swc_targets;
