//! The outline of an expression, which a binding can keep after the visitor has moved on.

use swc_core::{
    atoms::{Atom, Wtf8Atom},
    ecma::ast::*,
};

use super::annotations::{cast_to_string, has_erased_cast};
use crate::{
    syntax::node::{ExprView, Named},
    util::source::Source,
};

/// What lies deeper is unknown, and so gets every guard. The resolver would not look there anyway.
const MOST_DEPTH: usize = 66;

pub enum Outline {
    Text(Wtf8Atom),
    /// A template, a sum or a `typeof`.
    String,
    Number(f64),
    Array,
    RegExp,
    Nullish,
    /// Any other literal, a function, or what an operator gives.
    Other,
    /// With whether a `with` statement or a namespace may hide it.
    Name(Id, bool),
    Member(Box<Outline>, Option<Atom>),
    Call(Box<Outline>, Vec<Outline>),
    New(Box<Outline>),
    /// A tag, and the raw text of a template without substitutions.
    Tagged(Box<Outline>, Option<Atom>),
    /// What it extends.
    Class(Box<Outline>),
    /// A conditional, logical, sequence or assignment expression.
    AnyOf(Vec<Outline>),
    CastToString(Box<Outline>),
    Unknown,
}

impl Outline {
    pub fn uncast(&self) -> &Self {
        if let Self::CastToString(inner) = self { inner.uncast() } else { self }
    }

    /// A variable's name, or a member's.
    pub fn name(&self) -> Option<&str> {
        match self {
            Self::Name((name, _), _) | Self::Member(_, Some(name)) => Some(name),
            _ => None,
        }
    }
}

/// Draws the expressions of one place.
#[derive(Clone, Copy)]
pub struct Outliner<'a> {
    pub source: &'a Source<'a>,
    pub may_hide_names: bool,
}

impl Outliner<'_> {
    pub fn of(self, expr: &Expr) -> Outline {
        self.within(expr, MOST_DEPTH)
    }

    pub fn of_class(self, class: &Class) -> Outline {
        Outline::Class(Box::new(
            class.super_class.as_ref().map_or(Outline::Unknown, |base| self.of(base)),
        ))
    }

    pub fn of_assignment(self, assignment: &AssignExpr) -> Outline {
        assigned(assignment, self.of(&assignment.right))
    }

    fn within(self, expr: &Expr, depth: usize) -> Outline {
        let Some(depth) = depth.checked_sub(1) else { return Outline::Unknown };
        let outline = self.uncast(expr, &|inner| self.within(inner, depth));
        if cast_to_string(expr) || has_erased_cast(expr, self.source) {
            return Outline::CastToString(Box::new(outline));
        }
        outline
    }

    fn uncast(self, expr: &Expr, of: &dyn Fn(&Expr) -> Outline) -> Outline {
        let boxed = |inner: &Expr| Box::new(of(inner));
        if let Some(inner) = expr.wrapped() {
            return of(inner);
        }
        if let Some(member) = expr.access() {
            return Outline::Member(boxed(&member.obj), member.name().map(Atom::from));
        }
        if let Some(call) = expr.invocation() {
            let given =
                (0..call.args.len()).map(|at| call.argument(at).map_or(Outline::Unknown, of));
            return Outline::Call(boxed(call.callee), given.collect());
        }
        match expr {
            Expr::Ident(name) => Outline::Name(name.to_id(), self.may_hide_names),
            Expr::New(new) => Outline::New(boxed(&new.callee)),
            Expr::TaggedTpl(TaggedTpl { tag, tpl, .. }) => {
                let only = tpl.quasis.first().filter(|_| tpl.exprs.is_empty());
                Outline::Tagged(boxed(tag), only.map(|own| own.raw.clone()))
            }
            Expr::Class(own) => Outline::Class(Box::new(
                own.class.super_class.as_deref().map_or(Outline::Unknown, of),
            )),
            Expr::Bin(binary) if binary.op.may_short_circuit() => {
                Outline::AnyOf(vec![of(&binary.left), of(&binary.right)])
            }
            Expr::Cond(choice) => Outline::AnyOf(vec![of(&choice.cons), of(&choice.alt)]),
            Expr::Seq(own) => {
                Outline::AnyOf(own.exprs.last().map(|last| of(last)).into_iter().collect())
            }
            Expr::Assign(assignment) => assigned(assignment, of(&assignment.right)),
            _ => literal(expr),
        }
    }
}

fn assigned(assignment: &AssignExpr, right: Outline) -> Outline {
    let is_plain = assignment.op == AssignOp::Assign;
    Outline::AnyOf(if is_plain { vec![right] } else { vec![Outline::Unknown, right] })
}

/// What an expression gives by its form alone, whatever its operands are.
fn literal(expr: &Expr) -> Outline {
    if let Some(text) = expr.literal() {
        return Outline::Text(text.clone());
    }
    let sets_prototype = |property: &PropOrSpread| {
        let key = property.as_prop().and_then(|own| own.as_key_value()).map(|own| &own.key);
        key.and_then(Named::name) == Some("__proto__")
    };
    match expr {
        _ if expr.is_nullish() => Outline::Nullish,
        Expr::Lit(Lit::Num(number)) => Outline::Number(number.value),
        Expr::Unary(UnaryExpr { op: UnaryOp::Minus, arg, .. })
            if let Expr::Lit(Lit::Num(number)) = arg.bare() =>
        {
            Outline::Number(-number.value)
        }
        // A sum may be a number instead, which has none of the methods.
        Expr::Tpl(_)
        | Expr::Unary(UnaryExpr { op: UnaryOp::TypeOf, .. })
        | Expr::Bin(BinExpr { op: BinaryOp::Add, .. }) => Outline::String,
        Expr::Array(_) => Outline::Array,
        Expr::Lit(Lit::Regex(_)) => Outline::RegExp,
        Expr::Object(own) if own.props.iter().any(sets_prototype) => Outline::Unknown,
        Expr::Lit(_)
        | Expr::Object(_)
        | Expr::Fn(_)
        | Expr::Arrow(_)
        | Expr::Unary(_)
        | Expr::Bin(_) => Outline::Other,
        _ => Outline::Unknown,
    }
}
