//! A bundler drops an unused `"-".repeat(40)`, and a branch behind `MODE.startsWith("dev")`, but
//! not once the receiver is guarded. These rewrites let it do so again.

use swc_core::ecma::{ast::*, visit::AstParentNodeRef as Parent};

use super::{
    rewrite::Fold,
    shortcuts::{constant_shortcut, search_shortcut},
};
use crate::{
    analysis::{
        analyze_file::Analysis,
        usage::{Use, use_of},
        value::Constant,
    },
    catalogue::built_ins::BuiltIn,
    syntax::{
        build::{binary, text, unary},
        node::{ExprView, Named},
        role::{Access, Place, Role},
    },
    util::identifier::is_identifier,
};

/// The fold, and the expression that it applies to.
pub fn plan_fold<'a>(
    site: &Access<'a>,
    row: &BuiltIn,
    file: &Analysis,
) -> Option<(&'a Expr, Fold)> {
    let call = call_of(site.place)?;
    let evaluated = |place: Place<'a>| Some((place, file.resolve(place.expr()?, place).constant?));
    let longest = std::iter::successors(Some(call), continuation_of).map_while(evaluated).last();
    let place = longest.as_ref().map_or(call, |(place, _)| *place);
    let target = place.expr()?;

    let is_dropped = matches!(place.outer().0, Role::Discarded | Role::Unary(UnaryOp::Delete));
    if is_dropped || !place.can_be_marked_pure() {
        return None;
    }
    let runs_on_load = target.invocation().is_some() && is_top_level(call);
    let fold = match longest {
        Some((_, value)) => fold_of_constant(value, target, place, file)?,
        None if runs_on_load && (row.is_pure || is_plain_string_call(site, call)) => Fold::Pure,
        None => search_shortcut(site, target, file)?,
    };
    Some((target, fold))
}

fn fold_of_constant(value: Constant, target: &Expr, place: Place, file: &Analysis) -> Option<Fold> {
    let role = place.outer().0;
    let is_call = target.invocation().is_some();
    let is_operand = matches!(
        role,
        Role::Test
            | Role::Branch
            | Role::Left(_)
            | Role::Right(_)
            | Role::Unary(_)
            | Role::InTemplate
    );
    if (is_operand || !is_call)
        && let Some(shortcut) = constant_shortcut(value, target, place, file)
    {
        return Some(shortcut);
    }
    let is_returned = matches!(role, Role::Returned | Role::ArrowBody);
    (is_call && !is_returned).then_some(Fold::Pure)
}

/// An unused `const root = globalThis` can still be dropped, and `globalThis.__DEV__` still be
/// replaced by a `define`:
///
/// `typeof globalThis === "object" ? globalThis.__DEV__ : _globalThis.ponyfill().__DEV__`
pub fn plan_name_fold<'a>(
    node: &'a Expr,
    name: &Ident,
    place: Place<'a>,
) -> Option<(&'a Expr, Fold)> {
    if matches!(place.outer().0, Role::Init(_)) {
        return Some((node, Fold::Pure));
    }
    let (target, path) = longest_read_from(name, place)?;
    let test = binary(unary(UnaryOp::TypeOf, name.clone().into()), op!("==="), text("object"));
    looks_defined(&path).then(|| (target, Fold::Shortcut { test, value: Box::new(target.clone()) }))
}

/// The longest dotted path from the name that is only read or tested, and its text.
fn longest_read_from<'a>(name: &Ident, place: Place<'a>) -> Option<(&'a Expr, String)> {
    let (mut own, mut text_so_far, mut is_optional) = (place, name.sym.to_string(), false);
    let mut longest = None;
    while let (Role::Object(member), outer) = own.outer()
        && let Some(key) = member.name().filter(|key| is_identifier(key))
        && let Some(read) = outer.expr()
    {
        (own, text_so_far) = (outer, format!("{text_so_far}.{key}"));
        is_optional |= read.is_optional_link();
        // The shortcut's parentheses would end a chain that skips the next link.
        let (role, next) = own.outer();
        let skips_next = is_optional
            && matches!(role, Role::Object(_) | Role::Callee(_))
            && !next.expr().is_some_and(Expr::is_optional_link);
        if !skips_next && matches!(use_of(own), Use::Read | Use::Test) {
            longest = Some((read, text_so_far.clone()));
        }
    }
    longest
}

/// A variable of the environment, or a name in capitals such as `__DEV__`.
fn looks_defined(path: &str) -> bool {
    let Some(rest) = path.strip_prefix("globalThis.") else { return false };
    let key = rest.trim_start_matches("__").split('.').next().unwrap_or_default();
    let is_in_capitals = key.len() > 1
        && key.starts_with(|first: char| first.is_ascii_uppercase())
        && key.chars().all(|one| matches!(one, 'A'..='Z' | '0'..='9' | '_'));
    is_in_capitals || rest.starts_with("process.env.")
}

fn call_of(member: Place) -> Option<Place> {
    let (role, call) = member.step();
    matches!(role, Role::Callee(_) | Role::Tag).then_some(call)
}

/// `call.length` or `call.method()`.
fn continuation_of<'a>(call: &Place<'a>) -> Option<Place<'a>> {
    let (Role::Object(_), member) = call.step() else { return None };
    call_of(member).or(Some(member))
}

/// Such a call runs as the module loads, so a build that works has seen that it does not throw.
fn is_top_level(call: Place) -> bool {
    let (Role::Init(_), declarator) = call.outer() else { return false };
    let is_nested = |parent: &Parent| matches!(parent, Parent::Stmt(own, _) if !own.is_decl());
    !declarator.is_in_function()
        && !declarator.0.iter().any(|one| is_nested(one) || matches!(one, Parent::BlockStmt(..)))
}

/// It calls none of the program's functions.
fn is_plain_string_call(site: &Access, call: Place) -> bool {
    let is_function = |given: &ExprOrSpread| given.expr.is_fn_expr() || given.expr.is_arrow();
    site.member.obj.literal().is_some()
        && !matches!(site.name, "replaceAll" | "split" | "match" | "matchAll" | "search")
        && call
            .expr()
            .and_then(Expr::invocation)
            .is_some_and(|own| !own.args.iter().any(is_function))
}
