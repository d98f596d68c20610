//! Whether a use of a built-in is guarded, left or reported.

pub mod bare_name;
pub mod destructuring;
pub mod find_sites;
pub mod member_access;
pub mod patterns;
pub mod regexp_features;
pub mod site;
pub mod surroundings;
pub mod unguardable;
pub mod verdict;
pub mod worklets;
