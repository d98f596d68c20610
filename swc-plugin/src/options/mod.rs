mod file_filter;
mod inspect;
mod settings;
mod types;
mod validate_options;

pub use file_filter::passes_filter;
pub use settings::Settings;
pub use types::{Options, items_of};
