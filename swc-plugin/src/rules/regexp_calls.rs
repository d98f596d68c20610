//! The rules for calls that make a regular expression, of a text that may come from any module:
//!
//! ```text
//! new RegExp(source)  becomes  new (constructor(RegExp))(source)
//! text.match(source)  becomes  text.match(argument(source))
//! ```

use swc_core::{common::Spanned, ecma::ast::*};

use super::{
    regexp_features::{features_in_text, features_of_flags},
    regexp_places::runs_uncaught_on_load,
    regexp_tests::is_feature_test,
    regexp_verdict::{Bring, Needs, RegExpChange, RegExpContext, RegExpVerdict},
};
use crate::{
    analysis::{scope::First, value::Type},
    catalogue::{
        built_ins::look_up,
        tables::{ARGUMENT_GUARDS, ARGUMENT_MARK, REGEXP_CONSTRUCTOR},
        unicode_properties::UnicodeProperty,
    },
    syntax::{
        node::{Call, ExprView},
        role::Place,
    },
};

fn bring(properties: Vec<UnicodeProperty>, is_pure: bool) -> RegExpChange {
    RegExpChange::Bring(Bring { needs: Needs { properties, fallback: None }, is_pure })
}

pub fn judge_construction<'e, 'r>(
    node: &'e Expr,
    place: Place,
    context: RegExpContext<'_, 'r>,
) -> Option<RegExpVerdict<'e, 'r>> {
    let call = Call::or_new(node).filter(|own| !own.args.is_empty())?;
    let is_needed = calls_constructor(node, call, place, context)
        && may_be_refused(call, place, context)
        && !is_feature_test(place, context.file);
    if !is_needed {
        return None;
    }
    let mut changes = vec![(call.callee, RegExpChange::Guard(&REGEXP_CONSTRUCTOR))];
    if let Some(included) = &context.rules.included_properties {
        changes.push((call.callee, bring(included.clone(), false)));
    }
    if let Some(flags) = call.argument(1)
        && context.lacking_among(&["flag-s"]).is_some()
        && may_have_s(flags, place, context)
    {
        changes.push((flags, bring(Vec::new(), true)));
    }
    if is_surely_built_in(call, place, context)
        && runs_uncaught_on_load(place)
        && place.can_be_marked_pure()
    {
        changes.push((node, RegExpChange::Droppable));
    }
    Some(RegExpVerdict { span: node.span(), guard: &context.rules.regexp_call, changes })
}

/// For a call of `match`, `matchAll` or `search`. Their text has no flags, and so no `\p`.
pub fn judge_argument<'e, 'r>(
    node: &'e Expr,
    place: Place,
    context: RegExpContext<'_, 'r>,
) -> Option<RegExpVerdict<'e, 'r>> {
    let call = node.invocation().filter(|own| own.args.len() == 1)?;
    let helper = look_up(ARGUMENT_GUARDS, call.method()?)?;
    context.lacking_among(&["lookbehind", "named-groups"])?;
    let text = call.argument(0).filter(|own| may_be_newer_text(own, place, context))?;
    let mut changes = vec![(text, RegExpChange::Guard(helper))];
    if context.rules.included_properties.is_some() {
        changes.push((text, bring(Vec::new(), true)));
    }
    Some(RegExpVerdict { span: text.span(), guard: &context.rules.regexp_call, changes })
}

fn may_be_newer_text(node: &Expr, at: Place, context: RegExpContext) -> bool {
    if node.is_new() || node.invocation().and_then(Call::method) == Some(ARGUMENT_MARK) {
        return false;
    }
    context.file.resolve(node, at).values.iter().any(|value| match &value.of {
        Type::String(text) => text.as_ref().is_none_or(|own| own.to_string_lossy().contains("(?<")),
        other => matches!(other, Type::Unknown | Type::Global(_)),
    })
}

fn is_surely_built_in(call: Call, at: Place, context: RegExpContext) -> bool {
    let values = context.file.resolve(call.callee, at).values;
    values.iter().all(|value| value.global() == Some("RegExp") && !value.is_guess)
}

/// It is named `RegExp`, or is a variable whose first value is.
fn mentions_constructor(callee: &Expr, context: RegExpContext) -> bool {
    let is_alias = |name: &Ident| {
        let binding = context.file.bindings().get(&name.to_id());
        binding.iter().flat_map(|own| &own.declarations).any(|own| {
            matches!(&own.first, First::Init(value, keys) if keys.is_empty() && value.name() == Some("RegExp"))
        })
    };
    callee.last_name() == Some("RegExp") || callee.bare().as_ident().is_some_and(is_alias)
}

/// A guard hands any other value back, but around `library.RegExp` it would take a method's `this`.
fn calls_constructor(node: &Expr, call: Call, at: Place, context: RegExpContext) -> bool {
    if !mentions_constructor(call.callee, context) || call.callee.dotted_path().is_none() {
        return false;
    }
    if !node.is_new() && call.callee.bare().access().is_some() {
        return is_surely_built_in(call, at, context);
    }
    context.file.resolve(call.callee, at).values.iter().any(|own| own.global() == Some("RegExp"))
}

fn may_be_refused(call: Call, at: Place, context: RegExpContext) -> bool {
    let texts_at = |index: usize| match call.argument(index) {
        Some(argument) => texts_of(argument, at, context),
        None => Texts { texts: Vec::new(), are_all: index >= call.args.len() },
    };
    let (source, flags) = (texts_at(0), texts_at(1));
    let of_source = source.texts.iter().flat_map(|text| features_in_text(text));
    let of_flags = flags.texts.iter().flat_map(|text| features_of_flags(text));
    let is_known = source.are_all && flags.are_all;
    context.lacking_among(&of_source.chain(of_flags).collect::<Vec<_>>()).is_some()
        || (!is_known && context.rules.guards_unknown_patterns())
}

/// The texts that an argument may be, and whether it certainly is one of them.
struct Texts {
    texts: Vec<String>,
    are_all: bool,
}

fn texts_of(node: &Expr, at: Place, context: RegExpContext) -> Texts {
    let resolved = context.file.resolve(node, at);
    let known = resolved.values.iter().filter_map(|value| match &value.of {
        Type::String(Some(text)) => Some(text.to_string_lossy().into_owned()),
        _ => None,
    });
    let texts: Vec<_> = known.collect();
    Texts { are_all: resolved.is_certain && texts.len() == resolved.values.len(), texts }
}

/// `"gs"`, `all ? "gs" : "g"`, `flags + "s"`, or a variable that holds a text with `s`.
fn may_have_s(flags: &Expr, at: Place, context: RegExpContext) -> bool {
    let has_s = |part: &Expr| may_have_s(part, at, context);
    match flags.bare() {
        Expr::Cond(choice) => has_s(&choice.cons) || has_s(&choice.alt),
        Expr::Bin(operation) => has_s(&operation.left) || has_s(&operation.right),
        Expr::Tpl(template) => {
            template.quasis.iter().any(|part| part.raw.contains('s'))
                || template.exprs.iter().any(|part| has_s(part))
        }
        other => texts_of(other, at, context).texts.iter().any(|text| text.contains('s')),
    }
}
