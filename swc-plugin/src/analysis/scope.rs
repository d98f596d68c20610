//! What the source says of each name. SWC's resolver has already told same-named ones apart.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use swc_core::{atoms::Atom, common::BytePos, ecma::ast::Id};

use super::outline::Outline;

/// What a name holds before anything is assigned to it.
#[derive(Clone)]
pub enum First {
    /// An expression, and the properties that a pattern takes from it.
    Init(Rc<Outline>, Vec<Atom>),
    /// A function or a class.
    Function(Rc<Outline>),
    /// What a function that is called where it stands is passed.
    Argument(Rc<Outline>),
    Import {
        is_namespace: bool,
    },
    Rest,
    Nothing,
    Unknown,
}

pub struct Declaration {
    pub first: First,
    /// Nothing can assign to it.
    pub is_constant: bool,
    pub start: BytePos,
    pub says_string: bool,
}

#[derive(Default)]
pub struct Binding {
    pub declarations: Vec<Declaration>,
    pub is_top_level: bool,
}

impl Binding {
    pub fn is_function(&self) -> bool {
        matches!(self.declarations[..], [Declaration { first: First::Function(_), .. }, ..])
    }

    pub fn is_import(&self) -> bool {
        matches!(self.declarations[..], [Declaration { first: First::Import { .. }, .. }])
    }
}

#[derive(Default)]
pub struct Bindings {
    pub by_id: FxHashMap<Id, Binding>,
    pub writes: FxHashMap<Id, Vec<Outline>>,
    /// `eval` can declare or assign any name.
    pub calls_eval: bool,
    pub has_module_syntax: bool,
}

impl Bindings {
    pub fn get(&self, id: &Id) -> Option<&Binding> {
        self.by_id.get(id)
    }

    pub fn writes_to(&self, id: &Id) -> &[Outline] {
        self.writes.get(id).map_or(&[], Vec::as_slice)
    }

    /// Whether `window.name = …` or another script may set it.
    pub fn may_be_global(&self, binding: &Binding) -> bool {
        binding.is_top_level && !self.has_module_syntax
    }

    pub fn is_at_top_level(&self, name: &str) -> bool {
        self.by_id.iter().any(|((own, _), binding)| binding.is_top_level && own == name)
    }
}
