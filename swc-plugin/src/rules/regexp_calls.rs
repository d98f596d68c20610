//! The rules for calls that make a regular expression, of a text that may come from any module:
//!
//! ```text
//! new RegExp(source)  becomes  new (constructor(RegExp))(source)
//! ```

use swc_core::{
    common::Spanned,
    ecma::{ast::*, visit::AstParentNodeRef as Parent},
};

use super::{
    earlier_rewrite::EarlierRewrite,
    regexp_features::{features_in_text, features_of_flags},
    regexp_tests::is_feature_test,
    regexp_verdict::{RegExpChange, RegExpContext, RegExpVerdict},
};
use crate::{
    analysis::{scope::First, value::Type},
    catalogue::tables::REGEXP_CONSTRUCTOR,
    syntax::{
        node::{Call, ExprView, Named},
        role::{Place, is_function},
    },
};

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
    let needs_helper = context.lacking_among(&["flag-s"]).is_some()
        && call.argument(1).is_some_and(|flags| may_have_s(flags, place, context));
    if is_surely_built_in(call, place, context)
        && runs_uncaught_on_load(place)
        && place.can_be_marked_pure()
    {
        changes.push((node, RegExpChange::Droppable));
    }
    let brings = needs_helper.then(Vec::new);
    Some(RegExpVerdict { span: node.span(), guard: &context.rules.regexp_call, changes, brings })
}

/// `new value.constructor(value.source)`, as lodash clones. An imitation's `constructor` is `RegExp`.
pub fn judge_copy<'e, 'r>(
    node: &'e Expr,
    context: RegExpContext<'_, 'r>,
) -> Option<RegExpVerdict<'e, 'r>> {
    let call = Call::or_new(node).filter(|own| node.is_new() && !own.args.is_empty())?;
    let is_member = call.callee.bare().access().and_then(Named::name) == Some("constructor");
    let is_copy = context.rules.guards_unknown_patterns()
        && (is_member || is_alias_of("constructor", call.callee, context))
        && call.callee.dotted_path().is_some()
        // Code that clones a regular expression has that word somewhere, if only in a name.
        && context.file.has_word_regexp();
    let changes = vec![(call.callee, RegExpChange::Guard(&REGEXP_CONSTRUCTOR))];
    let guard = &context.rules.regexp_call;
    is_copy.then(|| RegExpVerdict { span: node.span(), guard, changes, brings: None })
}

/// For a call that an earlier rewrite may have made.
pub fn judge_earlier_guard<'e, 'r>(
    node: &'e Expr,
    place: Place,
    earlier: &mut EarlierRewrite,
    RegExpContext { rules, .. }: RegExpContext<'_, 'r>,
) -> Option<RegExpVerdict<'e, 'r>> {
    let call = node.invocation()?;
    earlier.note_call(call);
    let helper = earlier.guard_within(call, place, rules)?;
    let changes = vec![(call.argument(0)?, RegExpChange::Guard(helper))];
    Some(RegExpVerdict { span: node.span(), guard: &rules.regexp_call, changes, brings: None })
}

/// It runs as the module loads and nothing catches it, so a build that works has seen that it does
/// not throw.
fn runs_uncaught_on_load(place: Place) -> bool {
    !place.0.iter().any(|parent| is_function(parent) || matches!(parent, Parent::TryStmt(..)))
}

fn is_surely_built_in(call: Call, at: Place, context: RegExpContext) -> bool {
    let values = context.file.resolve(call.callee, at).values;
    values.iter().all(|value| value.global() == Some("RegExp") && !value.is_guess)
}

/// It is named `RegExp`, or is a variable whose first value is.
fn mentions_constructor(callee: &Expr, context: RegExpContext) -> bool {
    callee.last_name() == Some("RegExp") || is_alias_of("RegExp", callee, context)
}

/// Whether it is a variable whose first value has this name.
fn is_alias_of(name: &str, callee: &Expr, context: RegExpContext) -> bool {
    let binding =
        callee.bare().as_ident().and_then(|own| context.file.bindings().get(&own.to_id()));
    binding.iter().flat_map(|own| &own.declarations).any(|own| {
        matches!(&own.first, First::Init(value, keys) if keys.is_empty() && value.name() == Some(name))
    })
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
