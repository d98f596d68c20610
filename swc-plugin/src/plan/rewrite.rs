//! The changes that guard a file.

use swc_core::ecma::ast::Expr;

use crate::{
    catalogue::built_ins::Helper, config::rules::Guard, rules::regexp_verdict::Literal,
    syntax::node::NodeId,
};

/// One member access, call or TypeScript `!` of a chain. Its edits apply in this order.
pub struct Link<'r> {
    pub before: NodeId,
    /// `before?.link` becomes `(temp = before) == null ? void 0 : temp.link`. A plain link is
    /// lowered only to flatten a very long chain, with a test that never holds.
    pub lowered: bool,
    /// `before.link` becomes `guard(before).link`.
    pub guards: Vec<&'r Guard>,
    /// `temp.link` becomes `identity(temp).link`. A compiler takes a plain name for unchanging, and
    /// may read it again after an `await`, a key or a getter has let other code use the temporary.
    pub captures: bool,
    /// `before.link` becomes `boundMethod(temp = before, temp.link)`.
    pub bound: bool,
}

/// A chain that wrapping alone cannot serve.
pub struct Chain<'r> {
    /// From the innermost link to the outermost.
    pub links: Vec<Link<'r>>,
    /// The `delete` before it must move into the lowered chain's last branch.
    pub is_deleted: bool,
    /// Lower with `unlessNullish(temp = before)?.(temp.link)`, which adds no parenthesis.
    pub as_calls: bool,
}

pub enum Fold {
    /// The call is marked as one that a bundler may drop if its value is unused.
    Pure,
    /// The expression becomes `test ? value : expression`, which a bundler can fold.
    Shortcut { test: Box<Expr>, value: Box<Expr> },
}

pub enum Wrap<'r> {
    /// `value` becomes `guard(value)`.
    Guards(Vec<&'r Guard>),
    /// `source` becomes `destructured(source, ["name", guard])`.
    View(Vec<&'r Guard>),
    /// `value` becomes `helper(value)`.
    Helper(&'static Helper),
    /// `super.f` becomes `boundMethod(this, super.f)`.
    BoundToThis,
    /// `delete chain` becomes `chain`, which has taken the `delete` in.
    Undelete,
}

/// All that is done to one expression, from the inside out.
#[derive(Default)]
pub struct Rewrite<'r> {
    /// A global's bare name becomes `guard()`.
    pub rename: Option<&'r Guard>,
    /// A regular expression becomes `literal(source, flags, needs)`.
    pub literal: Option<Literal>,
    pub chain: Option<Chain<'r>>,
    pub fold: Option<Fold>,
    pub wrap: Option<Wrap<'r>>,
}
