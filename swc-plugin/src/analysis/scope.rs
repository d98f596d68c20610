//! What the source says of each name. SWC's resolver has already told same-named ones apart.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::{
    atoms::Atom,
    common::BytePos,
    ecma::{ast::*, visit::VisitWith},
};

use super::{declarations::Declarations, evidence::Evidence, outline::Value};
use crate::util::source::Source;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Const,
    Variable,
    Callable,
    Namespace,
    Import,
    Rest,
    Unknown,
}

pub struct Binding {
    pub kind: Kind,
    pub start: BytePos,
    pub scope: ScopeId,
    pub in_function: bool,
    pub init: Option<Value>,
    pub starts_as_nothing: bool,
    pub annotation: Option<Evidence>,
    /// What a pattern takes for it, or a function that is called where it stands is passed.
    pub given: Option<Value>,
    /// The module that an import names.
    pub source: Option<Atom>,
}

/// Blocks and functions are numbered as they open.
pub type ScopeId = usize;
pub const TOP_LEVEL: ScopeId = 0;

#[derive(Default)]
pub struct Bindings {
    pub by_id: FxHashMap<Id, Binding>,
    pub written: FxHashSet<Id>,
    pub scopes_with_eval: FxHashSet<ScopeId>,
    pub has_module_syntax: bool,
}

impl Bindings {
    pub fn of(program: &Program, source: &Source) -> Self {
        let mut declarations = Declarations::new(source);
        program.visit_with(&mut declarations);
        declarations.bindings
    }

    pub fn get(&self, id: &Id) -> Option<&Binding> {
        self.by_id.get(id)
    }

    /// Whether the name can hold nothing but its first value.
    pub fn is_constant(&self, id: &Id, binding: &Binding) -> bool {
        matches!(binding.kind, Kind::Const | Kind::Import | Kind::Namespace)
            || !(self.written.contains(id) || self.scopes_with_eval.contains(&binding.scope))
    }

    pub fn is_at_top_level(&self, name: &str) -> bool {
        self.by_id.iter().any(|((own, _), binding)| binding.scope == TOP_LEVEL && own == name)
    }
}

/// The bindings as seen from one place.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub bindings: &'a Bindings,
    pub source: &'a Source<'a>,
    pub in_function: bool,
}

impl<'a> Scope<'a> {
    pub fn look_up(self, id: &Id) -> Option<&'a Binding> {
        self.bindings.get(id)
    }

    pub fn at(self, binding: &Binding) -> Self {
        Self { in_function: binding.in_function, ..self }
    }

    pub fn value_of(self, expr: &Expr) -> Value {
        Value::of(expr, self.source)
    }

    /// Whether this is in a function, which another script may call after it has set the name.
    pub fn shares_with_other_scripts(self, binding: &Binding) -> bool {
        let is_global = binding.scope == TOP_LEVEL && !self.bindings.has_module_syntax;
        self.in_function && is_global && binding.kind == Kind::Variable
    }
}
