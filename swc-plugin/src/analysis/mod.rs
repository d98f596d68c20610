//! Scopes, and the resolver, which tells what an expression is and how sure that is.

pub mod analyze_file;
pub mod annotations;
pub mod calls;
pub mod declarations;
pub mod feature_tests;
mod flows;
pub mod globals;
pub mod installed_methods;
pub mod lowered_calls;
pub mod module_hints;
pub mod outline;
pub mod own_guards;
pub mod references;
pub mod resolver;
pub mod scope;
pub mod string_calls;
pub mod text_functions;
pub mod usage;
pub mod value;
