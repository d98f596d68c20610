use swc_core::{
    common::{BytePos, Spanned},
    ecma::visit::{
        AstParentNodeRef as Parent,
        fields::{ArrowExprField, CallExprField, ConstructorField, FunctionField, WithStmtField},
    },
};

use super::worklets::is_worklet;
use crate::{
    analysis::analyze_file::Analysis,
    catalogue::tables::{WITH_DOUBT, WORKLET_DOUBT},
    syntax::{
        comments::Ignores,
        node::{Call, ExprView, Named, NodeId},
        role::{Place, Role},
    },
};

/// The test runner that moves code above the file's imports.
#[derive(Clone, Copy, PartialEq)]
pub enum Hoister {
    Jest,
    Vitest,
}

/// What the code around a site forbids or demands.
#[derive(Default)]
pub struct Surroundings {
    pub ignored: bool,
    /// Why a guard could not be called from here.
    pub doubt: Option<&'static str>,
    pub hoisted_by: Option<Hoister>,
    /// Set in code that may run from its text.
    pub enclosure: Option<Enclosure>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Enclosure {
    /// The function that must hold the helpers.
    Function(NodeId),
    /// No function's body is around the site, as in a parameter's default.
    Missing,
}

pub fn surroundings_of(site: Place, ignores: &Ignores, file: &Analysis) -> Surroundings {
    let mut around = Surroundings::default();
    let mut owner_of_body = None;
    for (parent, place) in site.ancestors() {
        match *parent {
            Parent::Function(own, FunctionField::Body) => owner_of_body = Some(NodeId::of(own)),
            Parent::ArrowExpr(own, ArrowExprField::Body) => owner_of_body = Some(NodeId::of(own)),
            Parent::Constructor(own, ConstructorField::Body) => {
                owner_of_body = Some(NodeId::of(own))
            }
            _ => {}
        }
        if around.enclosure.is_none() && file.may_run_from_text(parent) {
            around.enclosure = Some(owner_of_body.map_or(Enclosure::Missing, Enclosure::Function));
        }
        around.ignored |=
            ignores.has_any() && start_of(parent).is_some_and(|at| ignores.covers(at));
        match *parent {
            Parent::WithStmt(_, WithStmtField::Body) => around.doubt = Some(WITH_DOUBT),
            Parent::CallExpr(call, CallExprField::Args(_)) => {
                around.hoisted_by = Call::plain(call).and_then(hoister).or(around.hoisted_by);
            }
            _ if is_worklet(parent, place) => around.doubt = Some(WORKLET_DOUBT),
            _ => {}
        }
    }
    around
}

/// Whether a call put at the start of the site would be no decorator any more.
pub fn opens_decorator(mut site: Place) -> bool {
    loop {
        site = match site.step() {
            (Role::Object(_) | Role::Callee(_) | Role::Tag, whole) => whole,
            (role, _) => return matches!(role, Role::Decorator),
        };
    }
}

/// For the nodes that a comment can stand before.
fn start_of(node: &Parent) -> Option<BytePos> {
    Some(match *node {
        Parent::Expr(own, _) => own.span_lo(),
        Parent::Stmt(own, _) => own.span_lo(),
        Parent::Decl(own, _) => own.span_lo(),
        Parent::ModuleDecl(own, _) => own.span_lo(),
        Parent::ClassMember(own, _) => own.span_lo(),
        Parent::PropOrSpread(own, _) => own.span_lo(),
        Parent::ExprOrSpread(own, _) => own.span_lo(),
        Parent::VarDeclarator(own, _) => own.span.lo,
        Parent::SwitchCase(own, _) => own.span.lo,
        Parent::CatchClause(own, _) => own.span.lo,
        Parent::BlockStmt(own, _) => own.span.lo,
        Parent::FunctionBody(own, _) => own.span.lo,
        Parent::Pat(own, _) => own.span_lo(),
        Parent::ObjectPatProp(own, _) => own.span_lo(),
        Parent::JSXAttrOrSpread(own, _) => own.span_lo(),
        _ => return None,
    })
}

fn hoister(call: Call) -> Option<Hoister> {
    let callee = call.callee.access()?;
    let is_vitest = || ["vi", "vitest"].iter().any(|name| callee.obj.is_ident_ref_to(name));
    match callee.name()? {
        // Jest's object has many names once it is imported or chained; a wrong guess only renames.
        "mock" if call.args.len() > 1 => Some(Hoister::Jest),
        "hoisted" if is_vitest() => Some(Hoister::Vitest),
        _ => None,
    }
}
