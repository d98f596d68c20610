//! The edits that guard the sites.

pub mod chains;
pub mod folds;
pub mod loops;
pub mod plan_rewrites;
pub mod prelude;
pub mod regexps;
pub mod rewrite;
mod shortcuts;
