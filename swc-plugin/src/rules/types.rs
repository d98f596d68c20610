use std::cell::OnceCell;

use swc_core::{
    common::Span,
    ecma::ast::{Expr, Program},
};

use crate::{
    analysis::{
        installed_methods::Installs,
        lowered_calls::LoweredCalls,
        references::Uses,
        scope::{Bindings, Scope},
    },
    catalogue::built_ins::{Helper, Owner},
    syntax::{node::NodeId, role::Place},
    util::source::Source,
};

pub struct Guard {
    pub name: String,
    pub owner: Owner,
    pub helper: &'static Helper,
    /// The targets that lack the method; none for an extension, or a method forced by `include`.
    pub browsers: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Arrays {
    Never,
    Auto,
    Always,
}

pub struct Rules {
    /// An array's guard is here even with `arrays` off, for reports.
    pub guards: Vec<Guard>,
    pub arrays: Arrays,
    pub always_normalize: bool,
    pub may_lack_symbol: bool,
}

impl Rules {
    pub fn has(&self, name: &str) -> bool {
        self.guards.iter().any(|guard| guard.name == name)
    }

    pub fn guard(&self, name: &str, owner: Owner) -> Option<&Guard> {
        self.guards.iter().find(|guard| guard.owner == owner && guard.name == name)
    }
}

/// What judging a site needs to know of its whole file. Each part is read when first asked for.
pub struct File<'a> {
    pub program: &'a Program,
    pub source: &'a Source<'a>,
    pub lowered_calls: LoweredCalls,
    bindings: OnceCell<Bindings>,
    installs: OnceCell<Installs>,
    uses: OnceCell<Uses>,
}

impl<'a> File<'a> {
    pub fn new(program: &'a Program, source: &'a Source<'a>) -> Self {
        let (lowered_calls, bindings, installs, uses) = Default::default();
        Self { program, source, lowered_calls, bindings, installs, uses }
    }

    pub fn scope_at(&self, place: Place) -> Scope<'_> {
        let bindings = self.bindings.get_or_init(|| Bindings::of(self.program, self.source));
        Scope { bindings, source: self.source, in_function: place.is_in_function() }
    }

    pub fn top_scope(&self) -> Scope<'_> {
        self.scope_at(Place(&[]))
    }

    pub fn installs(&self) -> &Installs {
        self.installs.get_or_init(|| Installs::of(self.program, self.top_scope()))
    }

    pub fn uses(&self) -> &Uses {
        self.uses.get_or_init(|| Uses::of(self.program))
    }
}

/// The guards that a site needs. With a `doubt`, they are withheld, and the site is reported.
#[derive(Default)]
pub struct Verdict<'r> {
    pub guards: Vec<&'r Guard>,
    pub doubt: Option<&'static str>,
}

impl<'r> Verdict<'r> {
    pub fn of(guards: impl IntoIterator<Item = &'r Guard>, doubt: Option<&'static str>) -> Self {
        Self { guards: guards.into_iter().collect(), doubt }
    }
}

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

/// One member access, call or TypeScript `!` of a chain. Its edits apply in this order.
pub struct Link<'r> {
    pub before: NodeId,
    /// `before?.link` becomes `(temp = before) == null ? void 0 : temp.link`. A plain link is
    /// lowered only to flatten a very long chain, with a test that never holds.
    pub lowered: bool,
    /// `before.link` becomes `guard(before).link`.
    pub guards: Vec<&'r Guard>,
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
    /// `matches` becomes `forOf(matches)`.
    Loop,
    /// `super.f` becomes `boundMethod(this, super.f)`.
    BoundToThis,
    /// `delete chain` becomes `chain`, which has taken the `delete` in.
    Undelete,
}

/// All that is done to one expression, from the inside out.
#[derive(Default)]
pub struct Rewrite<'r> {
    pub chain: Option<Chain<'r>>,
    pub fold: Option<Fold>,
    pub wrap: Option<Wrap<'r>>,
}
