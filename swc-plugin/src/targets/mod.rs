mod browser;
mod browsers_of;
mod browserslist_config;
mod choose_targets;
mod run_query;
mod swc_targets;

pub use browser::Browser;
pub use choose_targets::choose_targets;
pub use swc_targets::SwcConfig;
