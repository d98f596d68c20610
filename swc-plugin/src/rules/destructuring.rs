use swc_core::{
    common::{Span, Spanned},
    ecma::{
        ast::*,
        visit::{AstParentNodeRef as Parent, fields::AssignPatField},
    },
};

use super::{
    member_access::{doubt_if_installed, guard_for_evident},
    types::{File, Guard, Rules, Wrap},
};
use crate::{
    analysis::evidence::{evidence_of, guess_of},
    catalogue::tables::VALUE_DOUBT,
    syntax::{
        node::Named,
        role::{Place, Role},
    },
};

pub struct PatternVerdict<'a, 'r> {
    pub source: &'a Expr,
    pub wrap: Wrap<'r>,
    pub properties: Vec<(Span, &'r Guard)>,
    pub doubt: Option<&'static str>,
}

/// Applies the rules to `{ name } = source`.
#[inline(never)]
pub fn judge_pattern<'a, 'r>(
    pattern: &ObjectPat,
    place: Place<'a>,
    file: &File,
    rules: &'r Rules,
) -> Option<PatternVerdict<'a, 'r>> {
    pattern.props.iter().filter_map(Named::name).find(|name| rules.has(name))?;
    let (source, leaks) = match place.parent()? {
        (Parent::VarDeclarator(declarator, _), _) => (declarator.init.as_deref()?, false),
        (Parent::AssignPat(default, AssignPatField::Left), _) => (&*default.right, false),
        (Parent::AssignExpr(assignment, _), whole) => (&*assignment.right, is_value_used(whole)),
        _ => return None,
    };
    let scope = file.scope_at(place);
    let value = scope.value_of(source);
    let evidence = evidence_of(&value, scope).or_else(|| guess_of(&value, scope))?;

    let guard_of = |property: &ObjectPatProp| {
        Some((key_span(property), guard_for_evident(property.name()?, evidence, rules)?))
    };
    let properties: Vec<_> = pattern.props.iter().filter_map(guard_of).collect();
    let mut guards: Vec<&Guard> = Vec::new();
    for (_, guard) in &properties {
        if guards.iter().all(|other| other.name != guard.name) {
            guards.push(guard);
        }
    }
    let if_installed = || guards.iter().find_map(|guard| doubt_if_installed(guard, file));
    let doubt = if leaks { Some(VALUE_DOUBT) } else { if_installed() };
    // A stand-in has only its one method, so a pattern that reads more needs a view.
    let wrap = if pattern.props.len() > 1 { Wrap::View(guards) } else { Wrap::Guards(guards) };
    Some(PatternVerdict { source, wrap, properties, doubt })
}

fn key_span(property: &ObjectPatProp) -> Span {
    match property.as_key_value().map(|own| &own.key) {
        Some(PropName::Computed(key)) => key.expr.span(),
        _ => property.span(),
    }
}

fn is_value_used(expression: Place) -> bool {
    match expression.outer() {
        (Role::InSequence { is_last }, sequence) => is_last && is_value_used(sequence),
        (role, _) => !matches!(role, Role::Discarded | Role::Unary(UnaryOp::Void)),
    }
}
