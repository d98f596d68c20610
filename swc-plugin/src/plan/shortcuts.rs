//! The tests and values that let a bundler fold a guarded call.

use swc_core::{
    atoms::{Wtf8Atom, wtf8::Wtf8Buf},
    common::DUMMY_SP,
    ecma::ast::*,
};

use super::rewrite::Fold;
use crate::{
    analysis::{analyze_file::Analysis, value::Constant},
    catalogue::tables::ENVIRONMENTS,
    syntax::{
        build::{binary, method_call, number, text, unary},
        node::{ExprView, Named, before},
        role::{Access, Place},
    },
};

/// For an expression whose value is known, as long as each name in it is what we take it to be.
pub fn constant_shortcut(
    value: Constant,
    target: &Expr,
    place: Place,
    file: &Analysis,
) -> Option<Fold> {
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

/// For a search in a receiver whose value the bundler may know, though we do not.
pub fn search_shortcut(site: &Access, target: &Expr, file: &Analysis) -> Option<Fold> {
    let call = target.invocation().filter(|call| call.args.len() == 1)?;
    let part = call.argument(0)?.literal().filter(|part| !part.is_empty())?;
    let (receiver, case_change) = without_case_change(site.member.obj.bare());
    if !may_be_known_to_bundler(receiver, file) {
        return None;
    }
    let copy = || Box::new(receiver.clone());
    let subject = case_change.map_or_else(copy, |name| method_call(copy(), name, Vec::new()));
    let test = binary(unary(UnaryOp::TypeOf, copy()), op!("==="), text("string"));
    Some(Fold::Shortcut { test, value: search_in_es3(site.name, subject, part)? })
}

/// `mode.toLowerCase()` gives `mode` and "toLowerCase".
fn without_case_change(node: &Expr) -> (&Expr, Option<&str>) {
    let method =
        node.invocation().filter(|call| call.args.is_empty()).and_then(|call| call.callee.access());
    match method {
        Some(own) if matches!(own.name(), Some("toLowerCase" | "toUpperCase")) => {
            (own.obj.bare(), own.name())
        }
        _ => (node, None),
    }
}

/// The shortcut reads the receiver twice, so it must be an import or a variable of the environment.
/// Any other global could be a getter.
fn may_be_known_to_bundler(receiver: &Expr, file: &Analysis) -> bool {
    let Some((path, root)) = receiver.dotted_path() else { return false };
    match root.and_then(|root| file.bindings().get(&root.to_id())) {
        Some(binding) => binding.is_import() && receiver.is_ident(),
        None => ENVIRONMENTS.iter().any(|start| path.starts_with(start)),
    }
}

fn search_in_es3(method: &str, subject: Box<Expr>, part: &Wtf8Atom) -> Option<Box<Expr>> {
    let index_in = |subject| method_call(subject, "indexOf", vec![text(part.clone())]);
    match method {
        "startsWith" => Some(binary(index_in(subject), op!("==="), number(0.0))),
        "includes" => Some(binary(index_in(subject), op!("!=="), number(-1.0))),
        "endsWith" => {
            let from = number(-(part.to_ill_formed_utf16().count() as f64));
            Some(binary(method_call(subject, "slice", vec![from]), op!("==="), text(part.clone())))
        }
        _ => None,
    }
}
