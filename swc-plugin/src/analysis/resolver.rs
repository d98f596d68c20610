//! The one place that tells what an expression is, and how sure that is:
//!
//! ```js
//! const a = [];         // a is an array, certainly
//! let b = ""; b = [];   // b is a string or an array, certainly
//! (c: string) => c      // c is unknown, and by a guess a string
//! ```
//!
//! The order of statements is never looked at, so a variable may be whatever is assigned to it.

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashMap;
use swc_core::ecma::ast::Id;

use super::{
    annotations::has_erased_annotation,
    calls::result_of,
    globals::{global_named, read_property, subclass_of},
    outline::Outline,
    own_guards::through_guard,
    scope::{Binding, Bindings, Declaration, First},
    value::{Constant, MOST_VALUES, Resolved, Type},
};
use crate::{
    catalogue::{
        built_ins::look_up,
        tables::{LITERAL_MARK, RECEIVER_MARKS, TAKEN_BY_NAME, TEXT_MARK},
    },
    util::source::Source,
};

/// Past this depth a value is unknown, and so gets every guard. That keeps a long chain cheap.
const MOST_DEPTH: usize = 32;

pub struct Resolver<'a> {
    pub bindings: Bindings,
    source: &'a Source<'a>,
    /// A variable that is made from itself finds itself unknown here.
    variables: RefCell<FxHashMap<Id, Resolved>>,
    depth: Cell<usize>,
}

impl<'a> Resolver<'a> {
    pub fn new(bindings: Bindings, source: &'a Source<'a>) -> Self {
        Self { bindings, source, variables: RefCell::default(), depth: Cell::new(0) }
    }

    pub fn resolve(&self, outline: &Outline) -> Resolved {
        let depth = self.depth.get();
        if let Outline::CastToString(inner) = outline {
            return self.resolve(inner).with_guess(Type::String(None));
        }
        if depth == MOST_DEPTH {
            return Resolved::unknown();
        }
        self.depth.set(depth + 1);
        let resolved = self.expression(outline);
        self.depth.set(depth);
        resolved
    }

    fn expression(&self, outline: &Outline) -> Resolved {
        match outline {
            Outline::Text(text) => Resolved::only(Type::String(Some(text.clone())))
                .with_constant(Some(Constant::Text(text.to_ill_formed_utf16().collect()))),
            Outline::Number(number) => {
                Resolved::only(Type::Other).with_constant(Some(Constant::Number(*number)))
            }
            Outline::String => Resolved::only(Type::String(None)),
            Outline::Array => Resolved::only(Type::Array),
            Outline::Nullish => Resolved::only(Type::Nullish),
            Outline::RegExp | Outline::Other => Resolved::only(Type::Other),
            Outline::Name(id, may_be_hidden) => {
                let binding = self.bindings.get(id);
                let resolved =
                    binding.map_or_else(|| global_named(&id.0), |own| self.variable(id, own));
                resolved.unsure_if(*may_be_hidden || self.bindings.calls_eval)
            }
            Outline::AnyOf(all) => {
                Resolved::union(all.iter().map(|one| self.resolve(one)).collect())
            }
            Outline::Member(owner, key) => member(&self.resolve(owner), key.as_deref()),
            Outline::Call(target, _) | Outline::New(target) | Outline::Tagged(target, _) => {
                self.call(outline, target.uncast())
            }
            Outline::Class(base) => subclass_of(&self.resolve(base)),
            Outline::CastToString(_) | Outline::Unknown => Resolved::unknown(),
        }
    }

    fn call(&self, call: &Outline, target: &Outline) -> Resolved {
        if let (Outline::Call(_, given), Outline::Member(_, Some(mark))) = (call, target)
            && let Some(first) = given.first()
        {
            if let Some(guards) = look_up(RECEIVER_MARKS, mark) {
                return through_guard(self.resolve(first), guards);
            }
            match &**mark {
                TEXT_MARK => return self.resolve(first).with_constant(None),
                LITERAL_MARK => return Resolved::only(Type::Other),
                _ => {}
            }
        }
        let (callee, receiver) = match target {
            Outline::Member(owner, key) => {
                let receiver = self.resolve(owner);
                (member(&receiver, key.as_deref()), Some(receiver))
            }
            Outline::Name(id, _) if self.bindings.get(id).is_some_and(Binding::is_function) => {
                (Resolved::unknown(), None)
            }
            _ => (self.resolve(target), None),
        };
        let name = target.name().unwrap_or_default();
        result_of(call, name, &callee, receiver.as_ref(), &|other| self.resolve(other))
    }

    fn variable(&self, id: &Id, binding: &Binding) -> Resolved {
        if let Some(known) = self.variables.borrow().get(id) {
            return known.clone();
        }
        self.variables.borrow_mut().insert(id.clone(), Resolved::unknown());
        let resolved = self.every_value_of(id, binding);
        self.variables.borrow_mut().insert(id.clone(), resolved.clone());
        resolved
    }

    fn every_value_of(&self, id: &Id, binding: &Binding) -> Resolved {
        let declarations = &binding.declarations;
        let mut all: Vec<_> =
            declarations.iter().take(MOST_VALUES).map(|one| self.first_value_of(one)).collect();
        let is_fixed = declarations.iter().all(|one| one.is_constant);
        let is_worth_reading = !is_fixed && !all.iter().any(Resolved::is_wholly_unknown);
        let writes = if is_worth_reading { self.bindings.writes_to(id) } else { &[] };
        all.extend(writes.iter().take(MOST_VALUES).map(|write| self.resolve(write)));
        if declarations.len().max(writes.len()) > MOST_VALUES {
            all.push(Resolved::unknown());
        }

        let mut resolved = match &all[..] {
            [only] if !matches!(only.constant, Some(Constant::Opaque)) => only.clone(),
            _ => Resolved::union(all),
        };
        // A name that holds nothing is there to be assigned, if only by a component's template.
        let is_empty = resolved.present().next().is_none();
        resolved =
            resolved.unsure_if(is_empty || (!is_fixed && self.bindings.may_be_global(binding)));
        if TAKEN_BY_NAME.contains(&&*id.0) && resolved.is_wholly_unknown() {
            resolved = resolved.with_guess(Type::Global(id.0.to_string()));
        }
        let says_string = |one: &Declaration| {
            one.says_string || has_erased_annotation(&id.0, one.start, self.source)
        };
        if declarations.iter().any(says_string) {
            resolved.with_guess(Type::String(None))
        } else {
            resolved
        }
    }

    fn first_value_of(&self, declaration: &Declaration) -> Resolved {
        match &declaration.first {
            First::Init(init, keys) => {
                keys.iter().fold(self.resolve(init), |owner, key| read_property(&owner, Some(key)))
            }
            First::Function(own) => self.resolve(own),
            First::Argument(given) => self.resolve(given).unsure_if(true).with_constant(None),
            First::Import { is_namespace: true } => Resolved::only(Type::Other),
            First::Import { is_namespace: false } => Resolved::unknown(),
            First::Rest => Resolved::only(Type::Array),
            First::Nothing => Resolved::only(Type::Nullish),
            First::Unknown => Resolved::unknown(),
        }
    }
}

fn member(owner: &Resolved, key: Option<&str>) -> Resolved {
    match (&owner.constant, key) {
        (Some(Constant::Text(text)), Some("length")) => {
            Resolved::only(Type::Other).with_constant(Some(Constant::Number(text.len() as f64)))
        }
        _ => read_property(owner, key),
    }
}
