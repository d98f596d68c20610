use swc_core::{
    common::{DUMMY_SP, Span, Spanned, util::take::Take},
    ecma::ast::*,
};

use super::builder::Builder;
use crate::{
    catalogue::tables::{BOUND_METHOD, IDENTITY, UNLESS_NULLISH},
    plan::rewrite::Chain,
    syntax::{
        build::{binary, boolean, conditional, number, optional_call, unary},
        node::ExprView,
    },
};

/// A link, cut off from all that came before it.
struct Step {
    span: Span,
    is_optional: bool,
    /// None for TypeScript's `!`, which is dropped.
    base: Option<OptChainBase>,
}

/// `a?.b.trim()` becomes
/// `(_chain = a) === null || _chain === void 0 ? void 0 : _trim.ponyfill(_chain.b).trim()`
/// or, as calls, `_unlessNullish(_chain = a)?.(_trim.ponyfill(_chain.b).trim())`.
pub fn lower_chain(root: Box<Expr>, chain: &Chain, build: Builder) -> Box<Expr> {
    let mut current = root;
    let steps: Vec<_> = chain.links.iter().map(|_| cut_last(&mut current)).collect();

    let mut short_circuits = Vec::new();
    let mut is_in_optional_chain = false;
    for (link, step) in chain.links.iter().zip(steps.into_iter().rev()) {
        let Some(base) = step.base else { continue };
        if link.lowered {
            short_circuits.push(short_circuit(current, step.is_optional, chain, build));
            current = build.temporary();
        }
        current = build.guard(current, &link.guards);
        let mut receiver = None;
        if link.bound {
            receiver = Some(build.keep(current));
            current = build.temporary();
        }
        if link.captures {
            current = build.call(&IDENTITY, vec![current]);
        }

        let optional = step.is_optional && !link.lowered;
        is_in_optional_chain = optional || (is_in_optional_chain && !link.lowered);
        current = match relink(base, current) {
            OptChainBase::Member(member) if !is_in_optional_chain => member.into(),
            OptChainBase::Call(call) if !is_in_optional_chain => CallExpr::from(call).into(),
            base => OptChainExpr { span: step.span, optional, base: Box::new(base) }.into(),
        };
        if let Some(receiver) = receiver {
            current = build.call(&BOUND_METHOD, vec![receiver, current]);
            is_in_optional_chain = false;
        }
    }

    let last = if chain.is_deleted { unary(UnaryOp::Delete, current) } else { current };
    let when_skipped = || if chain.is_deleted { boolean(true) } else { nothing() };
    short_circuits.into_iter().rfold(last, |rest, test| {
        if chain.as_calls {
            optional_call(test, rest)
        } else {
            conditional(test, when_skipped(), rest)
        }
    })
}

/// Keeps the value before a lowered link, and tells whether the rest of the chain is skipped.
fn short_circuit(value: Box<Expr>, is_optional: bool, chain: &Chain, build: Builder) -> Box<Expr> {
    let kept = build.keep(value);
    if chain.as_calls {
        build.call(&UNLESS_NULLISH, vec![kept])
    } else if is_optional {
        is_nullish(kept, build)
    } else {
        SeqExpr { span: DUMMY_SP, exprs: vec![kept, boolean(false)] }.into()
    }
}

fn nothing() -> Box<Expr> {
    unary(UnaryOp::Void, number(0.0))
}

fn is_nullish(kept: Box<Expr>, build: Builder) -> Box<Expr> {
    let is_null = binary(kept, BinaryOp::EqEqEq, Null { span: DUMMY_SP }.into());
    binary(is_null, BinaryOp::LogicalOr, binary(build.temporary(), BinaryOp::EqEqEq, nothing()))
}

/// Leaves in `chain` all that came before its last link.
fn cut_last(chain: &mut Box<Expr>) -> Step {
    let (span, is_optional) = (chain.span(), chain.is_optional_link());
    let mut base = match *chain.take() {
        Expr::OptChain(link) => Some(*link.base),
        Expr::Member(member) => Some(member.into()),
        Expr::Call(CallExpr { span, ctxt, callee: Callee::Expr(callee), args, type_args }) => {
            Some(OptCall { span, ctxt, callee, args, type_args }.into())
        }
        Expr::TsNonNull(TsNonNullExpr { expr, .. })
        | Expr::TsInstantiation(TsInstantiation { expr, .. }) => {
            *chain = expr;
            None
        }
        other => {
            **chain = other;
            None
        }
    };
    if let Some(previous) = base.as_mut().and_then(previous_of) {
        *chain = previous.take();
    }
    Step { span, is_optional, base }
}

fn relink(mut link: OptChainBase, previous: Box<Expr>) -> OptChainBase {
    if let Some(slot) = previous_of(&mut link) {
        *slot = previous;
    }
    link
}

fn previous_of(link: &mut OptChainBase) -> Option<&mut Box<Expr>> {
    match link {
        OptChainBase::Member(member) => Some(&mut member.obj),
        OptChainBase::Call(call) => Some(&mut call.callee),
        _ => None,
    }
}
