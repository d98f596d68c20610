//! Whether a use of a built-in is guarded, left or reported.

pub mod bare_name;
pub mod destructuring;
pub mod earlier_rewrite;
pub mod find_sites;
mod lowered_group_names;
pub mod member_access;
pub mod regexp_calls;
pub mod regexp_features;
pub mod regexp_literals;
mod regexp_receivers;
mod regexp_tests;
pub mod regexp_texts;
pub mod regexp_verdict;
pub mod site;
pub mod surroundings;
pub mod unguardable;
pub mod verdict;
pub mod worklets;
