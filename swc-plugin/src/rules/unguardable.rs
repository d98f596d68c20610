//! Calls that no guard can be put on, and that must not be passed over in silence.

use swc_core::ecma::{ast::*, visit::AstParentNodeRef as Parent};

use super::verdict::{Need, Verdict};
use crate::{
    analysis::{
        analyze_file::Analysis,
        usage::{Use, use_of},
        value::Value,
    },
    catalogue::{
        built_ins::OnUnknown,
        tables::{COMPUTED_DOUBT, SUPER_DOUBT},
    },
    config::rules::Rules,
    syntax::role::Place,
};

/// `s[left ? "padStart" : "padEnd"](4)`: a verdict for each name that the key may be.
pub fn judge_computed<'r>(
    receiver: &Expr,
    key: &Expr,
    place: Place,
    rules: &'r Rules,
    file: &Analysis,
) -> Vec<Verdict<'r>> {
    if !use_of(place).is_call() {
        return Vec::new();
    }
    let verdict_for = |name| {
        let mut need = Need::of(&file.resolve(receiver, place), rules.guards(name));
        let is_evident = need.owner.is_some();
        need.guards.retain(|guard| is_evident || guard.on_unknown_receiver != OnUnknown::Leave);
        need.verdict(Some(COMPUTED_DOUBT))
    };
    let key = file.resolve(key, place);
    key.values
        .iter()
        .filter_map(Value::text)
        .filter(|name| rules.has(name))
        .map(verdict_for)
        .collect()
}

/// `super.at(0)`, in a class that extends a built-in.
pub fn judge_super<'r>(name: &str, place: Place, rules: &'r Rules, file: &Analysis) -> Verdict<'r> {
    let class = place.ancestors().find_map(|(parent, _)| match parent {
        Parent::Class(class, _) => Some(class),
        _ => None,
    });
    let base = class.and_then(|class| class.super_class.as_ref());
    let Some(base) = base.filter(|_| !matches!(use_of(place), Use::Write | Use::Construct)) else {
        return Verdict::default();
    };
    let bases = file.resolve(base, place).values;
    let mut guards = rules.guards(name);
    guards.retain(|guard| bases.iter().any(|base| base.holder() == Some(guard.row.owner)));
    Verdict { guards, doubt: Some(SUPER_DOUBT) }
}
