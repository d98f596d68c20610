//! A bundler drops an unused `"-".repeat(40)`, and a branch behind `MODE.startsWith("dev")`, but
//! not once the receiver is guarded. These rewrites let it do so again.

use swc_core::{
    atoms::{Wtf8Atom, wtf8::Wtf8Buf},
    common::DUMMY_SP,
    ecma::{ast::*, visit::AstParentNodeRef as Parent},
};

use super::rewrite::Fold;
use crate::{
    analysis::{
        analyze_file::Analysis,
        usage::{Use, use_of},
        value::Constant,
    },
    catalogue::{built_ins::BuiltIn, tables::ENVIRONMENTS},
    rules::regexp_features::features_in_text,
    syntax::{
        build::{binary, method_call, number, text, unary},
        node::{ExprView, Named, before},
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

    let role = place.outer().0;
    let is_operand = match role {
        _ if !place.can_be_marked_pure() => return None,
        Role::Discarded | Role::Unary(UnaryOp::Delete) => return None,
        Role::Test | Role::Branch | Role::Left(_) | Role::Right(_) => true,
        _ => matches!(role, Role::Unary(_) | Role::InTemplate),
    };
    let is_call = target.invocation().is_some();
    let fold = match longest {
        None if is_call
            && is_top_level(call)
            && (row.is_pure || is_plain_string_call(site, call)) =>
        {
            Some(Fold::Pure)
        }
        None => search_shortcut(site, target, file),
        // A shortcut would skip the call that brings what such a pattern needs.
        Some((_, Constant::Text(units)))
            if !features_in_text(&String::from_utf16_lossy(&units)).is_empty() =>
        {
            None
        }
        Some((_, value)) => {
            let shortcut =
                (is_operand || !is_call).then(|| shortcut(value, target, place, file)).flatten();
            let is_returned = matches!(role, Role::Returned | Role::ArrowBody);
            shortcut.or((is_call && !is_returned).then_some(Fold::Pure))
        }
    };
    Some((target, fold?))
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
    let (target, path) = longest?;
    let rest = path.strip_prefix("globalThis.")?;
    let key = rest.trim_start_matches("__").split('.').next()?;
    let is_shouted = key.len() > 1
        && key.starts_with(|first: char| first.is_ascii_uppercase())
        && key.chars().all(|one| matches!(one, 'A'..='Z' | '0'..='9' | '_'));
    let test = binary(unary(UnaryOp::TypeOf, name.clone().into()), op!("==="), text("object"));
    (is_shouted || rest.starts_with("process.env."))
        .then(|| (target, Fold::Shortcut { test, value: Box::new(target.clone()) }))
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

fn shortcut(value: Constant, target: &Expr, place: Place, file: &Analysis) -> Option<Fold> {
    let mut names = Vec::new();
    add_names(target, &mut names);
    let holds = |name: Ident| {
        let name = Box::new(Expr::from(Ident { span: DUMMY_SP, ..name }));
        let assumed = file.resolve(&name, place).constant?;
        Some(printed(assumed).map(|assumed| binary(name, op!("==="), assumed)))
    };
    let tests: Vec<_> = names.into_iter().filter_map(holds).collect::<Option<_>>()?;
    let test = tests.into_iter().reduce(|all, next| binary(all, op!("&&"), next));
    Some(Fold::Shortcut { test: test.unwrap_or_else(|| true.into()), value: printed(value)? })
}

/// The variables that a constant expression reads. The shortcut tests each.
fn add_names(expr: &Expr, names: &mut Vec<Ident>) {
    let expr = expr.bare();
    if let Some(name) = expr.as_ident().filter(|name| names.iter().all(|own| own.sym != name.sym)) {
        names.push(name.clone());
    }
    let given = expr.invocation().into_iter().flat_map(|call| call.args).map(|one| &*one.expr);
    before(expr).into_iter().chain(given).for_each(|part| add_names(part, names));
}

fn printed(constant: Constant) -> Option<Box<Expr>> {
    match constant {
        Constant::Text(units) => Some(text(Wtf8Atom::from(Wtf8Buf::from_ill_formed_utf16(&units)))),
        Constant::Number(value) => value.is_finite().then(|| number(value)),
        Constant::Boolean(value) => Some(value.into()),
        Constant::OpaqueText | Constant::Opaque => None,
    }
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
        && !matches!(site.name, "replaceAll" | "matchAll" | "split")
        && call
            .expr()
            .and_then(Expr::invocation)
            .is_some_and(|own| !own.args.iter().any(is_function))
}

/// For a receiver whose value the bundler may know though we do not. The shortcut reads it twice,
/// so it must be an import or a variable of the environment: any other global could be a getter.
fn search_shortcut(site: &Access, target: &Expr, file: &Analysis) -> Option<Fold> {
    let call = target.invocation().filter(|call| call.args.len() == 1)?;
    let part = call.argument(0)?.literal().filter(|part| !part.is_empty())?;

    let mut receiver = site.member.obj.bare();
    let case = receiver.invocation().filter(|inner| inner.args.is_empty()).and_then(|inner| {
        inner
            .callee
            .access()
            .filter(|own| matches!(own.name(), Some("toLowerCase" | "toUpperCase")))
    });
    if let Some(case) = case {
        receiver = case.obj.bare();
    }
    let (path, root) = receiver.dotted_path()?;
    let may_be_known = match root.and_then(|root| file.bindings().get(&root.to_id())) {
        Some(binding) => binding.is_import() && receiver.is_ident(),
        None => ENVIRONMENTS.iter().any(|start| path.starts_with(start)),
    };

    let copy = || Box::new(receiver.clone());
    let subject = match case.and_then(Named::name) {
        Some(change) => method_call(copy(), change, Vec::new()),
        None => copy(),
    };
    let search = |subject| method_call(subject, "indexOf", vec![text(part.clone())]);
    let value = match site.name {
        _ if !may_be_known => return None,
        "startsWith" => binary(search(subject), op!("==="), number(0.0)),
        "includes" => binary(search(subject), op!("!=="), number(-1.0)),
        "endsWith" => {
            let from = number(-(part.to_ill_formed_utf16().count() as f64));
            binary(method_call(subject, "slice", vec![from]), op!("==="), text(part.clone()))
        }
        _ => return None,
    };
    let test = binary(unary(UnaryOp::TypeOf, copy()), op!("==="), text("string"));
    Some(Fold::Shortcut { test, value })
}
