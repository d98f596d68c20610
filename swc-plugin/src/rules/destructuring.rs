//! The rules for `{ name } = source`.

use swc_core::{
    common::{Span, Spanned},
    ecma::{
        ast::*,
        visit::{AstParentNodeRef as Parent, fields::AssignPatField},
    },
};

use super::verdict::{Need, Verdict};
use crate::{
    analysis::{analyze_file::Analysis, globals::read_property},
    catalogue::tables::{NESTED_DOUBT, VALUE_DOUBT},
    config::rules::Rules,
    syntax::{
        node::Named,
        role::{Place, Role},
    },
};

/// What the destructuring, or the one that it is nested in, is given, and a verdict for each property.
pub fn judge_destructuring<'a, 'r>(
    node: &ObjectPat,
    place: Place<'a>,
    rules: &'r Rules,
    file: &Analysis,
) -> Option<(&'a Expr, Vec<(Span, Verdict<'r>)>)> {
    if !node.props.iter().filter_map(Named::name).any(|name| rules.has(name)) {
        return None;
    }
    let Taken { source, keys, leaks } = taken_by(place)?;
    let given =
        keys.iter().rfold(file.resolve(source, place), |owner, key| read_property(&owner, *key));
    let need_of = |property: &ObjectPatProp| {
        let need = Need::of(&given, rules.guards(property.name()?));
        need.owner.is_some().then(|| (key_span(property), need))
    };
    let needs: Vec<_> = node.props.iter().filter_map(need_of).collect();
    // One guard goes around the source for all of them, so a doubt of one is a doubt of all.
    let doubt = if !keys.is_empty() {
        Some(NESTED_DOUBT)
    } else if leaks {
        Some(VALUE_DOUBT)
    } else {
        needs.iter().find_map(|(_, need)| need.doubt_if_installed(true, file))
    };
    Some((source, needs.into_iter().map(|(span, need)| (span, need.verdict(doubt))).collect()))
}

/// Where a destructuring takes its properties from.
struct Taken<'a> {
    source: &'a Expr,
    /// The properties that lead from the source to a nested one, innermost first.
    keys: Vec<Option<&'a str>>,
    /// The source is also the value of an assignment that is used.
    leaks: bool,
}

fn taken_by(mut place: Place<'_>) -> Option<Taken<'_>> {
    let mut keys = Vec::new();
    while let (Parent::KeyValuePatProp(property, _), around) = place.parent()? {
        keys.push(property.key.name());
        // Past the enum that holds the property, and the destructuring that has it.
        place = around.parent()?.1.parent()?.1;
    }
    let (source, leaks) = match place.parent()? {
        (Parent::VarDeclarator(declarator, _), _) => (declarator.init.as_deref()?, false),
        (Parent::AssignPat(default, AssignPatField::Left), _) => (&*default.right, false),
        (Parent::AssignExpr(assignment, _), whole) => (&*assignment.right, is_value_used(whole)),
        _ => return None,
    };
    Some(Taken { source, keys, leaks })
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
