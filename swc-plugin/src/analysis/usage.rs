use swc_core::ecma::ast::*;

use crate::{
    catalogue::tables::BORROWERS,
    syntax::{
        node::{ExprView, Named},
        role::{Place, Role},
    },
};

/// What the code around a member access does with it.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Call,
    Borrow,
    Write,
    Construct,
    Test,
    Read,
}

impl Use {
    pub fn is_call(self) -> bool {
        matches!(self, Self::Call | Self::Borrow)
    }
}

pub fn use_of(member: Place) -> Use {
    match member.outer().0 {
        Role::Callee(_) | Role::Tag => Use::Call,
        Role::Constructor => Use::Construct,
        Role::Object(outer) if is_borrower(outer) => Use::Borrow,
        Role::Written | Role::Unary(UnaryOp::Delete) => Use::Write,
        _ if is_tested(member) => Use::Test,
        _ => Use::Read,
    }
}

pub fn is_borrower(member: &MemberExpr) -> bool {
    member.name().is_some_and(|name| BORROWERS.contains(&name))
}

fn is_tested(place: Place) -> bool {
    match place.outer() {
        (Role::Test | Role::Unary(op!("!")), _) => true,
        (Role::Left(binary), _) if binary.op.may_short_circuit() => true,
        // `own ?? String.raw` is a value, unless the whole is tested.
        (Role::Right(binary), whole) if binary.op.may_short_circuit() => {
            (binary.op == op!("&&") && is_operation(binary.left.bare())) || is_tested(whole)
        }
        (Role::Left(BinExpr { op, right: other, .. }), _)
        | (Role::Right(BinExpr { op, left: other, .. }), _) => {
            is_equality(*op) && other.is_nullish()
        }
        (Role::Argument(call), _) => call.callee.is_ident_ref_to("Boolean"),
        (Role::Unary(op!("typeof")), type_of) => match type_of.outer().0 {
            Role::Discriminant => true,
            Role::Left(binary) | Role::Right(binary) => {
                binary.op.as_str().starts_with(['!', '=', '<', '>'])
            }
            _ => false,
        },
        _ => false,
    }
}

fn is_equality(op: BinaryOp) -> bool {
    matches!(op, op!("==") | op!("!=") | op!("===") | op!("!=="))
}

fn is_operation(expr: &Expr) -> bool {
    expr.is_unary() || expr.as_bin().is_some_and(|binary| !binary.op.may_short_circuit())
}
