use swc_core::ecma::ast::{Id, UnaryOp};

use super::{
    annotations::has_erased_annotation,
    outline::Value,
    scope::{Binding, Kind, Scope},
};
use crate::catalogue::tables::{GLOBAL_OBJECTS, RETURN_STRINGS};

/// What the source alone shows a value to be.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Evidence {
    String,
    StringConstructor,
    StringPrototype,
    GlobalObject,
    Array,
    Other,
}

/// Bounds the work for each site, so that a long chain or a circle of constants stays cheap.
const MOST_STEPS: usize = 24;
const MOST_GUESSES: usize = 6;

/// None if it could be anything.
pub fn evidence_of(value: &Value, scope: Scope) -> Option<Evidence> {
    Inquiry { steps: MOST_STEPS }.of(value, scope)
}

struct Inquiry {
    steps: usize,
}

impl Inquiry {
    fn of(&mut self, value: &Value, scope: Scope) -> Option<Evidence> {
        use Evidence::*;
        self.steps = self.steps.checked_sub(1)?;
        let mut is = |value, evidence| self.of(value, scope) == Some(evidence);
        match value {
            Value::Text(_) | Value::Template | Value::Unary(UnaryOp::TypeOf, _) => Some(String),
            Value::Array => Some(Array),
            Value::Number(_) | Value::Object | Value::Unary(..) => Some(Other),
            Value::Member(owner, Some(name)) if name == "prototype" => {
                is(owner, StringConstructor).then_some(StringPrototype)
            }
            Value::Member(owner, Some(name)) => {
                global_named(name).filter(|_| is(owner, GlobalObject))
            }
            Value::Sum(terms) => terms.iter().rev().any(|term| is(term, String)).then_some(String),
            Value::Call(callee, _) | Value::New(callee) => {
                self.returns_string(callee, scope).then_some(String)
            }
            Value::Choice(branches) => {
                let first = self.of(&branches[0], scope)?;
                self.of(&branches[1], scope).filter(|second| *second == first)
            }
            Value::LastOfSequence(last) => self.of(last, scope),
            // A cast may lie, so it can add a guard but never take one away.
            Value::CastToString(inner) => self.of(inner, scope).or(Some(String)),
            Value::Name(id) => self.of_name(id, scope),
            _ => None,
        }
    }

    fn of_name(&mut self, id: &Id, scope: Scope) -> Option<Evidence> {
        let Some(binding) = scope.look_up(id) else { return global_named(&id.0) };
        let evidence = self.of_binding(binding, scope).or_else(|| {
            let is_plain = matches!(binding.kind, Kind::Const | Kind::Variable);
            (is_plain && has_erased_annotation(&id.0, binding.start, scope.source))
                .then_some(Evidence::String)
        })?;
        // A wrong guess at a string only adds a guard.
        let may_change = matches!(evidence, Evidence::Other | Evidence::Array)
            && scope.shares_with_other_scripts(binding);
        (!may_change && scope.bindings.is_constant(id, binding)).then_some(evidence)
    }

    fn of_binding(&mut self, binding: &Binding, scope: Scope) -> Option<Evidence> {
        match (binding.kind, &binding.init) {
            (Kind::Namespace | Kind::Callable, _) => Some(Evidence::Other),
            (Kind::Rest, _) => Some(Evidence::Array),
            // A name that starts as nothing is there to be assigned, if only by another script.
            (_, Some(init)) if !binding.starts_as_nothing => {
                self.of(init, scope.at(binding)).or(binding.annotation)
            }
            _ => binding.annotation,
        }
    }

    fn returns_string(&mut self, callee: &Value, scope: Scope) -> bool {
        match callee {
            Value::Member(receiver, Some(name)) if RETURN_STRINGS.contains(&&**name) => matches!(
                self.of(receiver, scope),
                Some(Evidence::String | Evidence::StringConstructor)
            ),
            _ => self.of(callee, scope) == Some(Evidence::StringConstructor),
        }
    }
}

/// Whether the value may well be `String` or its prototype, though nothing proves it. A guard
/// tests its value, so this can add one, but must not take one away.
pub fn guess_of(value: &Value, scope: Scope) -> Option<Evidence> {
    guess_within(value, scope, MOST_GUESSES)
}

fn guess_within(value: &Value, scope: Scope, steps: usize) -> Option<Evidence> {
    let steps = steps.checked_sub(1)?;
    let of = |inner| guess_within(inner, scope, steps);
    match value.uncast() {
        Value::Member(_, Some(name)) if name == "String" => Some(Evidence::StringConstructor),
        Value::Member(owner, Some(name)) if name == "prototype" => {
            (of(owner)? == Evidence::StringConstructor).then_some(Evidence::StringPrototype)
        }
        Value::Assigned(_, right) => of(right),
        Value::Logical(sides) => sides.iter().find_map(of),
        Value::Name(id) => {
            let binding = scope.look_up(id);
            if binding.is_some_and(|own| own.kind == Kind::Callable) {
                return None;
            }
            match binding.and_then(|own| own.given.as_ref().or(own.init.as_ref())) {
                Some(first) => of(first),
                None => (id.0 == "String").then_some(Evidence::StringConstructor),
            }
        }
        _ => None,
    }
}

fn global_named(name: &str) -> Option<Evidence> {
    if name == "String" {
        return Some(Evidence::StringConstructor);
    }
    GLOBAL_OBJECTS.contains(&name).then_some(Evidence::GlobalObject)
}
