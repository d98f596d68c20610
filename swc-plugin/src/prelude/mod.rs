mod choose_loading;
mod inline_runtime;
mod insert_prelude;
mod plan_prelude;
mod specifiers;

pub use insert_prelude::insert_prelude;
pub use plan_prelude::Prelude;
