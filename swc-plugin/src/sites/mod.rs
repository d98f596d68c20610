//! Which member accesses get a guard. The modules are named as their twins in `src/sites` are.

mod annotations;
pub mod comments;
mod constant_value;
mod declarations;
mod earlier_guards;
mod evidence;
pub mod find_sites;
mod installed_methods;
mod judge_member;
mod judge_pattern;
mod judge_unspelled;
mod lowered_calls;
pub mod module_signs;
pub mod node;
mod place;
pub mod plan_chains;
mod plan_folds;
mod plan_loops;
pub mod scope;
mod string_calls;
pub mod surroundings;
pub mod types;
mod use_of;
mod uses_of;
mod value;
pub mod worklets;
