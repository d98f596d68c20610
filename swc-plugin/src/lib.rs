//! string-ponyfills as a plugin for SWC. Its modules are named as their twins in `src/` are.

mod analysis;
mod catalogue;
mod config;
mod emit;
#[cfg(any(target_arch = "wasm32", clippy))]
mod entry;
mod parse;
mod plan;
mod report;
mod rules;
mod syntax;
pub mod transform;
mod util;
