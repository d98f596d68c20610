//! Whether code runs only after the program has seen that a built-in is there:
//!
//! ```js
//! typeof globalThis === "object" ? globalThis : self
//! Object.hasOwn && Object.hasOwn(a, b)
//! ```

use swc_core::ecma::{
    ast::*,
    visit::{AstParentNodeRef as Parent, fields::*},
};

use super::{analyze_file::Analysis, value::Value};
use crate::{
    catalogue::built_ins::BuiltIn,
    syntax::{
        node::{ExprView, Named},
        role::Place,
    },
};

/// Each site in a long `else if` has all the earlier tests above it. Further ones excuse no site.
const MOST_TESTS: usize = 16;

/// Only a test that the rules leave unguarded counts, as any other sees the ponyfill.
pub fn is_known_present(place: Place, row: &BuiltIn, file: &Analysis) -> bool {
    let proves = |test: &Expr, outcome| {
        shown_defined_by(test, outcome).is_some_and(|(subject, by_type)| {
            let is_named = match subject {
                Expr::Ident(own) => {
                    by_type && own.sym == row.name && file.bindings().get(&own.to_id()).is_none()
                }
                _ => subject.access().and_then(Named::name) == Some(row.name),
            };
            if subject.access().is_some_and(|member| member.obj.literal().is_some()) {
                return is_named && row.holder == "String.prototype";
            }
            is_named
                && file.resolve(subject, place).sole().and_then(Value::global)
                    == Some(row.full_name)
        })
    };
    let tests = place.ancestors().filter_map(|(parent, _)| test_above(parent));
    tests.take(MOST_TESTS).any(|(test, outcome)| implies(test, outcome, &proves))
}

/// The test that leads into this part of the parent, and the outcome that it had.
fn test_above<'a>(parent: &Parent<'a>) -> Option<(&'a Expr, bool)> {
    Some(match *parent {
        Parent::CondExpr(own, field @ (CondExprField::Cons | CondExprField::Alt)) => {
            (&*own.test, field == CondExprField::Cons)
        }
        Parent::IfStmt(own, field @ (IfStmtField::Cons | IfStmtField::Alt)) => {
            (&*own.test, field == IfStmtField::Cons)
        }
        Parent::BinExpr(own, BinExprField::Right) if matches!(own.op, op!("&&") | op!("||")) => {
            (&*own.left, own.op == op!("&&"))
        }
        _ => return None,
    })
}

/// Sees through `!`, `&&` and `||` to the simple tests.
fn implies(test: &Expr, outcome: bool, proves: &dyn Fn(&Expr, bool) -> bool) -> bool {
    match test.bare() {
        Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) => implies(arg, !outcome, proves),
        Expr::Bin(BinExpr { op: op @ (op!("&&") | op!("||")), left, right, .. }) => {
            let mut sides = [left, right].into_iter().map(|side| implies(side, outcome, proves));
            // If `a && b` was true, or `a || b` was false, then so was each side.
            let all_had_it = if *op == op!("&&") { outcome } else { !outcome };
            if all_had_it { sides.any(|holds| holds) } else { sides.all(|holds| holds) }
        }
        simple => proves(simple, outcome),
    }
}

/// The expression that a simple test shows to be defined, and whether it asks with `typeof`.
fn shown_defined_by(test: &Expr, outcome: bool) -> Option<(&Expr, bool)> {
    let Expr::Bin(BinExpr { op, left, right, .. }) = test else {
        return outcome.then_some((test, false));
    };
    let is_mirrored = left.literal().is_some() || left.is_nullish();
    let (subject, other) =
        if is_mirrored { (right.bare(), left.bare()) } else { (left.bare(), right.bare()) };
    // The comparison is turned so that its literal is on the right.
    let op = match op {
        op!("<") if is_mirrored => op!(">"),
        op!(">") if is_mirrored => op!("<"),
        same => *same,
    };
    match subject {
        Expr::Unary(UnaryExpr { op: op!("typeof"), arg, .. }) => {
            rules_out_type_undefined(op, other.literal_text()?, outcome).then(|| (arg.bare(), true))
        }
        _ => rules_out_undefined(op, other, outcome).then_some((subject, false)),
    }
}

fn shows_equal(op: BinaryOp, outcome: bool) -> bool {
    if outcome {
        matches!(op, op!("==") | op!("==="))
    } else {
        matches!(op, op!("!=") | op!("!=="))
    }
}

fn shows_unequal(op: BinaryOp, outcome: bool) -> bool {
    shows_equal(op, !outcome)
}

/// `x != null` and `x !== undefined` do, but `x !== null` does not.
fn rules_out_undefined(op: BinaryOp, other: &Expr, outcome: bool) -> bool {
    let is_loose = matches!(op, op!("==") | op!("!="));
    other.is_nullish() && (is_loose || !other.is_lit()) && shows_unequal(op, outcome)
}

fn rules_out_type_undefined(op: BinaryOp, type_name: &str, outcome: bool) -> bool {
    match (op, type_name) {
        // Minifiers write `typeof x < "u"` for `typeof x !== "undefined"`.
        (op!("<"), "u") => outcome,
        (op!(">"), "u") => !outcome,
        (_, "undefined") => shows_unequal(op, outcome),
        _ => shows_equal(op, outcome),
    }
}
