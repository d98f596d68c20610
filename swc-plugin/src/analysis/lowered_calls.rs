//! A compiler turns `s.at?.(-1)` into `(_a = s.at) == null ? void 0 : _a.call(s, -1)`, or into
//! `s.at == null ? void 0 : s.at(-1)`. The read in those looks like one of data.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::ecma::{
    ast::*,
    visit::{AstParentNodeRef as Parent, Visit, VisitWith},
};

use crate::syntax::{
    node::{Call, ExprView, Named, NodeId},
    role::{Access, Place, Role},
};

/// The calls in each function that has been asked about.
#[derive(Default)]
pub struct LoweredCalls(RefCell<FxHashMap<NodeId, Calls>>);

impl LoweredCalls {
    /// Whether a member access is the callee of an optional call that was lowered.
    pub fn has(&self, site: &Access, program: &Program) -> bool {
        let receiver = || spelling(&site.member.obj);
        let borrowed_from = |holder: Option<&BindingIdent>| {
            holder.map(|temporary| format!("{}.call({})", temporary.sym, receiver()))
        };
        let signature = match user_of(site.place) {
            (Role::ArrowBody, arrow) => return is_step_of_sucrase(arrow),
            (Role::Left(BinExpr { op, right: other, .. }), _)
            | (Role::Right(BinExpr { op, left: other, .. }), _) => (!op.may_short_circuit()
                && other.is_nullish())
            .then(|| format!("{}.{}()", receiver(), site.name)),
            (Role::Assigned(assignment), _) => borrowed_from(assignment.left.as_ident()),
            (Role::Init(declarator), _) => borrowed_from(declarator.name.as_ident()),
            _ => None,
        };
        signature.is_some_and(|signature| {
            let found = site.place.ancestors().find_map(|(parent, _)| match *parent {
                Parent::Function(owner, _) => Some(self.holds(owner, &signature)),
                Parent::ArrowExpr(owner, _) => Some(self.holds(owner, &signature)),
                Parent::Constructor(owner, _) => Some(self.holds(owner, &signature)),
                _ => None,
            });
            found.unwrap_or_else(|| self.holds(program, &signature))
        })
    }

    fn holds(&self, owner: &impl VisitWith<Calls>, signature: &str) -> bool {
        let read = || {
            let mut calls = Calls::default();
            owner.visit_children_with(&mut calls);
            calls
        };
        self.0.borrow_mut().entry(NodeId::of(owner)).or_insert_with(read).0.contains(signature)
    }
}

/// The role of the expression whose value this one's may become, as in `a == null ? void 0 : a.at`.
fn user_of(place: Place) -> (Role, Place) {
    match place.outer() {
        (Role::Branch | Role::InSequence { is_last: true }, whole) => user_of(whole),
        found => found,
    }
}

/// `_optionalChain([s, "access", (_) => _.at, "optionalCall", (_) => _(-1)])`
fn is_step_of_sucrase(arrow: Place) -> bool {
    let Role::Element(steps, index) = arrow.step().0 else { return false };
    let next = steps.elems.get(index + 1).and_then(|step| step.as_ref()?.expr.literal_text());
    matches!(next, Some("optionalCall" | "call"))
}

/// How a later part of the expression would name this receiver.
fn spelling(receiver: &Expr) -> String {
    let own = |member: &MemberExpr| {
        let name = member.name().filter(|_| member.obj.bare().is_this())?;
        Some(format!("this.{name}"))
    };
    let spelled = match receiver.bare() {
        Expr::This(_) => Some("this".into()),
        Expr::Assign(AssignExpr { left: AssignTarget::Simple(target), .. }) => {
            Some(spelling(&Box::<Expr>::from(target.clone())))
        }
        other => other.access().and_then(own).or_else(|| Some(other.dotted_path()?.0)),
    };
    spelled.unwrap_or_else(|| "?".into())
}

/// `f.call(receiver)` and `receiver.name()` for each call in a function, but not in its inner ones.
#[derive(Default)]
struct Calls(FxHashSet<String>);

impl Calls {
    fn note(&mut self, call: Call) -> Option<()> {
        let callee = call.callee.access()?;
        let direct =
            |member: &MemberExpr| Some(format!("{}.{}()", spelling(&member.obj), member.name()?));
        let borrowed = |method: &Expr, receiver: &Expr| {
            format!("{}.call({})", spelling(method), spelling(receiver))
        };
        let inner = callee.obj.access();
        match (callee.name()?, call.args) {
            // `f.call.apply(f, [receiver].concat(rest))`, for spread arguments.
            ("call" | "apply", [_, list, ..]) if inner.and_then(Named::name) == Some("call") => {
                let method = inner?.obj.bare();
                let method = method.as_assign().map_or(method, |assignment| &assignment.right);
                self.0.insert(borrowed(method, first_item_of(&list.expr)));
            }
            ("call" | "apply", [receiver, ..]) => {
                self.0.insert(borrowed(&callee.obj, &receiver.expr));
                self.0.extend(inner.and_then(direct));
            }
            _ => self.0.extend(direct(callee)),
        }
        Some(())
    }
}

impl Visit for Calls {
    fn visit_function(&mut self, _: &Function) {}
    fn visit_arrow_expr(&mut self, _: &ArrowExpr) {}
    fn visit_constructor(&mut self, _: &Constructor) {}
    fn visit_ts_type(&mut self, _: &TsType) {}

    fn visit_expr(&mut self, expr: &Expr) {
        if let Some(call) = expr.invocation() {
            self.note(call);
        }
        expr.visit_children_with(self);
    }
}

fn first_item_of(list: &Expr) -> &Expr {
    if let Expr::Array(array) = list {
        return array.elems.first().and_then(Option::as_ref).map_or(list, |first| &first.expr);
    }
    let Some(call) = list.invocation() else { return list };
    first_item_of(match call.callee.access() {
        Some(member) if member.name() == Some("concat") => &member.obj,
        _ => call.argument(0).unwrap_or(call.callee),
    })
}
