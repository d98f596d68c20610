use swc_core::ecma::ast::{Expr, MemberExpr, UnaryOp};

use super::types::{Arrays, File, Guard, Rules, Verdict};
use crate::{
    analysis::{
        earlier_guards::earlier_guards,
        evidence::{Evidence, evidence_of, guess_of},
        outline::Value,
        scope::Scope,
        usage::{Use, use_of},
    },
    catalogue::{built_ins::Owner, tables::*},
    syntax::{
        node::ExprView,
        role::{Place, Role},
    },
};

/// `receiver.name`, and where it stands.
pub struct Site<'a> {
    pub member: &'a MemberExpr,
    pub name: &'a str,
    pub place: Place<'a>,
}

/// The guard for reading `name` from what is evidently `String`, its prototype or a string.
pub fn guard_for_evident<'r>(
    name: &str,
    evidence: Evidence,
    rules: &'r Rules,
) -> Option<&'r Guard> {
    match evidence {
        Evidence::StringConstructor => rules.guard(name, Owner::Static),
        Evidence::String | Evidence::StringPrototype => rules.guard(name, Owner::String),
        _ => None,
    }
}

/// A file that installs a method must see whether the engine has it, and what it does.
pub fn doubt_if_installed(guard: &Guard, file: &File) -> Option<&'static str> {
    let owner = match guard.owner {
        Owner::Static => Evidence::StringConstructor,
        _ => Evidence::StringPrototype,
    };
    file.installs().has(owner, &guard.name).then_some(INSTALLED_DOUBT)
}

pub fn judge_member<'r>(site: &Site, file: &File, rules: &'r Rules) -> Verdict<'r> {
    let scope = file.scope_at(site.place);
    let receiver = scope.value_of(&site.member.obj);
    let (earlier, inner) = earlier_guards(&receiver, scope);
    let mut verdict = judge_receiver(inner, site, scope, file, rules);
    let needed = verdict.guards.len();
    verdict.guards.retain(|guard| !earlier.contains(&guard.helper));
    // The earlier run may have known the receiver's type, which compiling has since erased.
    if verdict.guards.len() < needed && rules.arrays == Arrays::Auto {
        verdict.doubt.get_or_insert(HALF_DOUBT);
    }
    verdict
}

fn judge_receiver<'r>(
    receiver: &Value,
    site: &Site,
    scope: Scope,
    file: &File,
    rules: &'r Rules,
) -> Verdict<'r> {
    let left = Verdict::default();
    let usage = use_of(site.place);
    if matches!(usage, Use::Write | Use::Construct) {
        return left;
    }
    let is_lowered_call = || file.lowered_calls.has(site, file.program);

    let evidence = evidence_of(receiver, scope);
    let likely = evidence.or_else(|| guess_of(receiver, scope));
    if let Some(evident) = likely.and_then(|likely| guard_for_evident(site.name, likely, rules)) {
        let is_string = evidence == Some(Evidence::String);
        // Testing any other asks about the engine, and a hand-written polyfill needs the truth.
        if is_string && !matches!(receiver.uncast(), Value::Text(_) | Value::Template) {
            return Verdict::of([evident], None);
        }
        if usage == Use::Test && !(is_string && is_lowered_call()) {
            return left;
        }
        let doubt = doubt_if_installed(evident, file);
        return Verdict::of([evident], doubt.filter(|_| !is_kept_to_wrap(site.place, file)));
    }
    if !matches!(usage, Use::Call | Use::Borrow) && !is_lowered_call() {
        return left;
    }

    let guard = |owner| rules.guard(site.name, owner);
    match (evidence, guard(Owner::Array)) {
        (Some(Evidence::Array), Some(array)) if rules.arrays == Arrays::Always => {
            Verdict::of([array], None)
        }
        // A name that was only forced casts no doubt on arrays.
        (Some(Evidence::Array), Some(array)) if !array.browsers.is_empty() => {
            Verdict::of([array], Some(ARRAY_DOUBT))
        }
        (Some(_), _) => left,
        // `raw` is a common name, but hardly anything else has a `fromCodePoint`.
        _ if site.name == "fromCodePoint" => Verdict::of(guard(Owner::Static), Some(STATIC_DOUBT)),
        _ if site.name == "normalize" && !rules.always_normalize => {
            judge_normalize(guard(Owner::String), site.place, scope)
        }
        (None, array) => {
            let array = array.filter(|_| rules.arrays != Arrays::Never);
            Verdict::of(array.into_iter().chain(guard(Owner::String)), None)
        }
    }
}

/// A method that is saved only to be called and put back is wrapped, not asked about.
fn is_kept_to_wrap(member: Place, file: &File) -> bool {
    file.uses()
        .of_holder(member)
        .is_some_and(|uses| uses.borrowed > 0 && uses.borrowed + uses.in_assignments == uses.all)
}

fn judge_normalize<'r>(guard: Option<&'r Guard>, member: Place, scope: Scope) -> Verdict<'r> {
    let form = match member.outer().0 {
        Role::Callee(call) => call.argument(0),
        _ => None,
    };
    let Some(form) = form else { return Verdict::of(guard, Some(NORMALIZE_DOUBT)) };
    if form.literal().is_some() {
        let is_form = form.literal_text().is_some_and(|text| NORMAL_FORMS.contains(&text));
        return Verdict::of(guard.filter(|_| is_form), None);
    }
    let could_be_form = matches!(form, Expr::Unary(unary) if unary.op == UnaryOp::Void)
        || matches!(evidence_of(&scope.value_of(form), scope), None | Some(Evidence::String));
    Verdict::of(guard.filter(|_| could_be_form), Some(NORMALIZE_DOUBT))
}
