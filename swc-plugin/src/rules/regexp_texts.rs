//! The rule for a string or a template that may become a pattern. Other compilers read such texts,
//! so it stays as it is, and its module brings what the pattern needs:
//!
//! ```text
//! "\\p{L}+"  puts  text("", [["L", letter]])  at the top of the module
//! ```

use swc_core::{common::Span, ecma::ast::*};

use super::{
    earlier_rewrite::EarlierRewrite,
    regexp_features::features_in_text,
    regexp_tests::is_feature_test,
    regexp_verdict::{RegExpContext, RegExpVerdict},
};
use crate::{
    catalogue::tables::SERVED_AT_RUN_TIME,
    syntax::{
        node::{Call, ExprView},
        role::{Place, Role},
    },
};

/// A string, or the parts of a template.
pub struct Text<'a> {
    pub span: Span,
    pub parts: &'a [&'a str],
    pub place: Place<'a>,
}

pub fn judge_text<'r>(
    Text { span, parts, place }: Text,
    earlier: &EarlierRewrite,
    context: RegExpContext<'_, 'r>,
) -> Option<RegExpVerdict<'static, 'r>> {
    let mut features: Vec<_> = parts.iter().flat_map(|part| features_in_text(part)).collect();
    features.retain(|name| SERVED_AT_RUN_TIME.contains(name));
    if place.expr().is_some_and(|node| is_dot_all_flags(node, place)) {
        features.push("flag-s");
    }
    let guard = context.lacking_among(&features)?;
    let properties = context.lacking_properties_in(&parts.join(" "));
    if is_in_test(place, context) || earlier.serves(place, &properties) {
        return None;
    }
    Some(RegExpVerdict { span, guard, changes: Vec::new(), brings: Some(properties) })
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
    let (mut role, mut user) = text.outer();
    while matches!(role, Role::Left(own) | Role::Right(own) if !own.op.may_short_circuit()) {
        (role, user) = user.outer();
    }
    let call = user.expr().and_then(Call::or_new);
    call.is_some_and(|own| own.callee.last_name() == Some("RegExp"))
        && is_feature_test(user, context.file)
}
