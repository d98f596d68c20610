//! The rules for the text of a pattern, which brings what the pattern needs:
//!
//! ```text
//! /(?<=a)b/g  becomes  literal("(?<=a)b", "g")
//! "\\p{L}+"   becomes  text("\\p{L}+", { "L": letter })
//! ```
//!
//! Only regexpu-core can work out a fallback for the `v` flag or for modifiers, so there is none here.

use swc_core::{
    common::Span,
    ecma::{ast::*, visit::AstParentNodeRef as Parent},
};

use super::{
    lowered_group_names::with_lowered_names,
    regexp_features::{features_in_text, features_of_literal},
    regexp_places::{can_become_call, is_given_to_helper, is_read_by_bundler, with_wrappers},
    regexp_tests::is_feature_test,
    regexp_verdict::{Bring, Fallback, Literal, Needs, RegExpChange, RegExpContext, RegExpVerdict},
};
use crate::{
    catalogue::{
        tables::SERVED_AT_RUN_TIME,
        unicode_properties::{UnicodeProperty, properties_in},
    },
    syntax::{
        node::{Call, ExprView},
        role::{Place, Role},
    },
};

pub fn judge_literal<'e, 'r>(
    node: &'e Expr,
    literal: &Regex,
    place: Place,
    context: RegExpContext<'_, 'r>,
) -> Option<RegExpVerdict<'e, 'r>> {
    let (source, flags) = (literal.exp.to_string(), literal.flags.to_string());
    let guard = context.lacking_among(&features_of_literal(&source, &flags))?;
    if is_read_by_bundler(place) {
        return None;
    }
    // `d`, `g` and `y` do not change what a pattern matches.
    let meaning: String = "imsuv".chars().filter(|flag| flags.contains(*flag)).collect();
    let fallback = with_lowered_names(&source, place).map(|named| Fallback {
        key: format!("/{source}/{meaning}"),
        source: named,
        flags: meaning,
    });
    let needs = Needs { properties: lacking_properties_in(&source, context), fallback };
    let mut changes = vec![(node, RegExpChange::Literal(Literal { source, flags, needs }))];
    if place.can_be_marked_pure() {
        changes.push((node, RegExpChange::Droppable));
    }
    Some(RegExpVerdict { span: literal.span, guard, changes })
}

/// For a string or a template, with or without a tag.
pub fn judge_text<'e, 'r>(
    node: &'e Expr,
    place: Place<'e>,
    context: RegExpContext<'_, 'r>,
) -> Option<RegExpVerdict<'e, 'r>> {
    let (span, parts) = parts_of(node)?;
    let mut features: Vec<_> = parts.iter().flat_map(|part| features_in_text(part)).collect();
    features.retain(|name| SERVED_AT_RUN_TIME.contains(name));
    if is_dot_all_flags(node, place) {
        features.push("flag-s");
    }
    let guard = context.lacking_among(&features)?;

    // A tag may make the pattern itself, so what that needs must be there before the tag is called.
    // A method as a tag has to keep its `this`, and is most likely `String.raw`.
    let tag = node.as_tagged_tpl().map(|own| &*own.tag).filter(|own| own.is_ident());
    let is_left =
        || !can_become_call(place) || is_given_to_helper(place) || is_in_test(place, context);
    if tag.is_none() && is_left() {
        return None;
    }
    let target = tag.or_else(|| with_wrappers(place).expr()).unwrap_or(node);
    let needs =
        Needs { properties: lacking_properties_in(&parts.join(" "), context), fallback: None };
    let bring = Bring { needs, is_pure: tag.is_none() && place.can_be_marked_pure() };
    Some(RegExpVerdict { span, guard, changes: vec![(target, RegExpChange::Bring(bring))] })
}

fn parts_of(node: &Expr) -> Option<(Span, Vec<String>)> {
    let template = match node {
        Expr::Lit(Lit::Str(text)) => {
            return Some((text.span, vec![text.value.to_string_lossy().into_owned()]));
        }
        // A tag that has been given its needs is a call.
        Expr::TaggedTpl(tagged) if !tagged.tag.is_call() => &*tagged.tpl,
        _ => node.as_tpl()?,
    };
    Some((template.span, template.quasis.iter().map(|part| part.raw.to_string()).collect()))
}

fn lacking_properties_in(text: &str, context: RegExpContext) -> Vec<UnicodeProperty> {
    let mut properties = properties_in(text);
    properties.retain(|own| context.lacking_among(&[own.feature]).is_some());
    properties
}

/// `make("a.b", "s")` or `make(source, "gs")`, where the function may hand them on to `RegExp`.
fn is_dot_all_flags(text: &Expr, place: Place) -> bool {
    let (Some(flags), Role::Argument(call)) = (text.literal_text(), place.outer().0) else {
        return false;
    };
    // In the order in which engines print them. "msg" is more likely a word.
    let others = "gimsuy".chars().fold(flags, |rest, flag| rest.strip_prefix(flag).unwrap_or(rest));
    let is_second = call.argument(1).is_some_and(|own| std::ptr::eq(own.bare(), text));
    let has_dot = || match call.argument(0) {
        Some(Expr::Lit(Lit::Regex(literal))) => literal.exp.contains('.'),
        first => first.and_then(Expr::literal_text).is_some_and(|own| own.contains('.')),
    };
    others.is_empty()
        && flags.contains('s')
        && is_second
        && call.callee.last_name() != Some("RegExp")
        && (flags.starts_with('g') || has_dot())
}

fn is_in_test(text: Place, context: RegExpContext) -> bool {
    let mut user = text.outer().1;
    let mut parent = with_wrappers(text).parent();
    while let Some((Parent::BinExpr(..), sum)) = parent {
        user = sum.outer().1;
        parent = with_wrappers(sum).parent();
    }
    let call = user.expr().and_then(Call::or_new);
    call.is_some_and(|own| own.callee.last_name() == Some("RegExp"))
        && is_feature_test(user, context.file)
}
