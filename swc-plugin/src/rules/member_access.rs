//! The rules for `receiver.name`. docs/rules.md says the same in words.

use swc_core::ecma::ast::Expr;

use super::verdict::{Need, Verdict};
use crate::{
    analysis::{
        analyze_file::Analysis,
        feature_tests::is_known_present,
        usage::{Use, use_of},
        value::{Type, Value},
    },
    catalogue::{
        built_ins::{Kind, OnUnknown},
        tables::{INSTANCE_DOUBT, STATIC_DOUBT},
    },
    config::rules::{Guard, Rules},
    syntax::{
        node::ExprView,
        role::{Access, Place, Role},
    },
};

pub fn judge_member<'r>(site: &Access, rules: &'r Rules, file: &Analysis) -> Verdict<'r> {
    let usage = use_of(site.place);
    if matches!(usage, Use::Write | Use::Construct) {
        return Verdict::default();
    }
    // A large ponyfill is left out where the program has its own fallback.
    let mut untested = rules.guards(site.name);
    untested.retain(|guard| {
        guard.row.takes.is_empty() || !is_known_present(site.place, guard.row, file)
    });
    let mut need = Need::of(&file.resolve(&site.member.obj, site.place), untested);
    if need.owner.is_some() {
        return judge_evident(site, usage, need, file);
    }
    // A bare read from anything else is one of data.
    if need.guards.is_empty() || (!usage.is_call() && !file.lowered_calls.has(site, file.program)) {
        return Verdict::default();
    }
    need.guards.retain(|guard| guard.on_unknown_receiver != OnUnknown::Leave);
    match need.guards.iter().find(|guard| guard.on_unknown_receiver == OnUnknown::Report) {
        Some(reported) => judge_by_argument(site.place, reported, file),
        None => need.verdict(None),
    }
}

fn judge_evident<'r>(site: &Access, usage: Use, need: Need<'r>, file: &Analysis) -> Verdict<'r> {
    // To look at a built-in or a literal is to ask about the engine, and a polyfill needs the truth.
    let is_literal = matches!(site.member.obj.bare(), Expr::Lit(_) | Expr::Tpl(_) | Expr::Array(_));
    if !is_literal && need.owner.as_ref().and_then(Value::global).is_none() {
        return need.verdict(None);
    }
    if usage == Use::Test && !(is_literal && file.lowered_calls.has(site, file.program)) {
        return Verdict::default();
    }
    let row = need.guards.first().map(|guard| guard.row).filter(|row| row.kind != Kind::Instance);
    if row.is_some_and(|row| is_known_present(site.place, row, file)) {
        return Verdict::default();
    }
    let doubt = need.doubt_if_installed(!usage.is_call() || site.place.is_in_try(), file);
    need.verdict(doubt.filter(|_| !is_saved_for_wrapper(site.place, file)))
}

/// A method that is saved only to be called and put back is wrapped, not asked about.
fn is_saved_for_wrapper(member: Place, file: &Analysis) -> bool {
    file.uses()
        .of_variable_holding(member)
        .is_some_and(|uses| uses.borrowed > 0 && uses.borrowed + uses.in_assignments == uses.all)
}

/// `x.normalize("NFC")` is a string's, `x.normalize("a/b")` is not, and `x.normalize()` may be.
fn judge_by_argument<'r>(member: Place, guard: &'r Guard, file: &Analysis) -> Verdict<'r> {
    let doubt = if guard.row.kind == Kind::Instance { INSTANCE_DOUBT } else { STATIC_DOUBT };
    let doubtful = Verdict { guards: vec![guard], doubt: Some(doubt) };
    let first = match member.outer().0 {
        Role::Callee(call) if !guard.row.takes.is_empty() => call.argument(0),
        _ => None,
    };
    let Some(first) = first.map(|first| file.resolve(first, member)) else { return doubtful };
    if first.values.iter().filter_map(Value::text).any(|text| guard.row.takes.contains(&text)) {
        return Verdict { guards: vec![guard], doubt: None };
    }
    let may_be_taken = |value: &Value| matches!(value.of, Type::Nullish | Type::String(None));
    if !first.is_certain || first.values.iter().any(may_be_taken) {
        doubtful
    } else {
        Verdict::default()
    }
}
