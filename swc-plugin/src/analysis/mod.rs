//! Scopes, and the resolver, which tells what an expression is and how sure that is.

pub mod annotations;
pub mod constant_value;
pub mod declarations;
pub mod earlier_guards;
pub mod evidence;
pub mod installed_methods;
pub mod lowered_calls;
pub mod module_signs;
pub mod outline;
pub mod references;
pub mod scope;
pub mod string_calls;
pub mod usage;
