//! SWC's nodes, and a node's role in its parent.

pub mod build;
pub mod codec;
pub mod comments;
pub mod node;
pub mod role;
