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

/// No rule looks deeper.
const MOST_DEPTH: usize = 32;

#[derive(Clone)]
pub enum Value {
    Text(Wtf8Atom),
    Template,
    Number(f64),
    Array,
    /// Any other literal, a function, a class or an element.
    Object,
    Name(Id),
    Member(Box<Value>, Option<Atom>),
    Call(Box<Value>, Vec<Value>),
    New(Box<Value>),
    /// A tag, and the raw text of a template without substitutions.
    Tagged(Box<Value>, Atom),
    Unary(UnaryOp, Box<Value>),
    Sum(Box<[Value; 2]>),
    Logical(Box<[Value; 2]>),
    Choice(Box<[Value; 2]>),
    LastOfSequence(Box<Value>),
    Assigned(AssignOp, Box<Value>),
    CastToString(Box<Value>),
    Unknown,
}

impl Value {
    pub fn of(expr: &Expr, source: &Source) -> Self {
        outline(expr, source, MOST_DEPTH)
    }

    pub fn uncast(&self) -> &Self {
        if let Self::CastToString(inner) = self { inner.uncast() } else { self }
    }

    pub fn is_named(&self, name: &str) -> bool {
        matches!(self, Self::Name((own, _)) if own == name)
    }
}

fn outline(expr: &Expr, source: &Source, depth: usize) -> Value {
    let Some(depth) = depth.checked_sub(1) else { return Value::Unknown };
    let value = outline_uncast(expr, &|inner| outline(inner, source, depth));
    if cast_to_string(expr) || has_erased_cast(expr, source) {
        return Value::CastToString(Box::new(value));
    }
    value
}

fn outline_uncast(expr: &Expr, of: &dyn Fn(&Expr) -> Value) -> Value {
    let boxed = |inner: &Expr| Box::new(of(inner));
    let both = |one: &Expr, other: &Expr| Box::new([of(one), of(other)]);
    if let Some(inner) = expr.wrapped() {
        return of(inner);
    }
    if let Some(text) = expr.literal() {
        return Value::Text(text.clone());
    }
    if let Some(member) = expr.access() {
        return Value::Member(boxed(&member.obj), member.name().map(Atom::from));
    }
    if let Some(call) = expr.invocation() {
        let given = (0..call.args.len()).map(|at| call.argument(at).map_or(Value::Unknown, of));
        return Value::Call(boxed(call.callee), given.collect());
    }
    match expr {
        Expr::Ident(name) => Value::Name(name.to_id()),
        Expr::Tpl(_) => Value::Template,
        Expr::Lit(Lit::Num(number)) => Value::Number(number.value),
        Expr::Array(_) => Value::Array,
        Expr::Lit(_)
        | Expr::Object(_)
        | Expr::Fn(_)
        | Expr::Arrow(_)
        | Expr::Class(_)
        | Expr::JSXElement(_)
        | Expr::JSXFragment(_) => Value::Object,
        Expr::New(new) => Value::New(boxed(&new.callee)),
        Expr::TaggedTpl(TaggedTpl { tag, tpl, .. }) => match &tpl.quasis[..] {
            [only] => Value::Tagged(boxed(tag), only.raw.clone()),
            _ => Value::Unknown,
        },
        Expr::Unary(unary) => Value::Unary(unary.op, boxed(&unary.arg)),
        Expr::Bin(BinExpr { op: op!(bin, "+"), left, right, .. }) => Value::Sum(both(left, right)),
        Expr::Bin(binary) if binary.op.may_short_circuit() => {
            Value::Logical(both(&binary.left, &binary.right))
        }
        Expr::Cond(choice) => Value::Choice(both(&choice.cons, &choice.alt)),
        Expr::Seq(SeqExpr { exprs, .. }) => {
            exprs.last().map_or(Value::Unknown, |last| Value::LastOfSequence(boxed(last)))
        }
        Expr::Assign(assignment) => Value::Assigned(assignment.op, boxed(&assignment.right)),
        _ => Value::Unknown,
    }
}
