//! string-ponyfills as a plugin for SWC. docs/architecture.md shows how it mirrors `src/`.

mod encoded_tree;
#[cfg(any(target_arch = "wasm32", clippy))]
mod entry;
mod error;
mod methods;
mod options;
mod prelude;
mod project;
mod report;
mod rewrite;
mod sites;
mod source;
mod syntax;
#[rustfmt::skip]
mod tables;
mod targets;
pub mod transform;
