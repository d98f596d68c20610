mod apply_rewrites;
mod builder;
mod lower_chain;

pub use apply_rewrites::apply_rewrites;
