//! Calls that no guard can be put on, and that must not be passed over in silence.

use swc_core::ecma::{ast::*, visit::AstParentNodeRef as Parent};

use super::types::{File, Rules, Verdict};
use crate::{
    analysis::{
        evidence::{Evidence, evidence_of},
        outline::Value,
        scope::Scope,
        usage::{Use, use_of},
    },
    catalogue::{
        built_ins::Owner,
        tables::{COMPUTED_DOUBT, SUPER_DOUBT},
    },
    syntax::{
        node::{ExprView, Named},
        role::Place,
    },
};

const MOST_STEPS: usize = 8;

/// `s[left ? "padStart" : "padEnd"](4)`: a verdict for each name that the key may be.
pub fn judge_computed<'r>(
    receiver: &Expr,
    key: &Expr,
    place: Place,
    file: &File,
    rules: &'r Rules,
) -> Vec<Verdict<'r>> {
    if !matches!(use_of(place), Use::Call | Use::Borrow) {
        return Vec::new();
    }
    let scope = file.scope_at(place);
    let (key, mut names) = (scope.value_of(key), Vec::new());
    add_names(&key, scope, MOST_STEPS, &mut names);
    let owner = match evidence_of(&scope.value_of(receiver), scope) {
        Some(Evidence::Other) => return Vec::new(),
        Some(Evidence::StringConstructor) => Owner::Static,
        Some(Evidence::Array) => Owner::Array,
        _ => Owner::String,
    };
    names.iter().map(|name| Verdict::of(rules.guard(name, owner), Some(COMPUTED_DOUBT))).collect()
}

fn add_names<'a>(key: &'a Value, scope: Scope<'a>, steps: usize, names: &mut Vec<&'a str>) {
    match (key.uncast(), steps.checked_sub(1)) {
        (Value::Text(text), _) => names.extend(text.as_str().filter(|name| !names.contains(name))),
        (Value::Choice(both) | Value::Logical(both), Some(steps)) => {
            both.iter().for_each(|one| add_names(one, scope, steps, names));
        }
        (Value::Name(id), Some(steps)) => {
            if let Some(init) = scope.look_up(id).and_then(|binding| binding.init.as_ref()) {
                add_names(init, scope, steps, names);
            }
        }
        _ => {}
    }
}

/// `super.at(0)`, in a class that extends `String` or `Array`.
pub fn judge_super<'r>(name: &str, place: Place, rules: &'r Rules) -> Verdict<'r> {
    let class = place.ancestors().find_map(|(parent, _)| match parent {
        Parent::Class(class, _) => Some(class),
        _ => None,
    });
    let base = class.and_then(|class| match class.super_class.as_ref()?.bare() {
        Expr::Ident(base) => Some(&*base.sym),
        other => other.access()?.name(),
    });
    let guard = match base.filter(|_| !matches!(use_of(place), Use::Write | Use::Construct)) {
        Some("String") => rules.guard(name, Owner::String).or(rules.guard(name, Owner::Static)),
        Some("Array") => rules.guard(name, Owner::Array),
        _ => None,
    };
    Verdict::of(guard, Some(SUPER_DOUBT))
}
