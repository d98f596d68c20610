use swc_core::common::Span;

use crate::config::rules::Guard;

#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Guarded,
    Doubtful(&'static str),
    Ignored,
}

/// A use of a lacking method.
pub struct Finding<'r> {
    /// That of the method's name.
    pub span: Span,
    pub action: Action,
    pub guards: Vec<&'r Guard>,
}
