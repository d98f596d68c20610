use swc_core::ecma::{ast::*, visit::AstParentNodeRef as Parent};

use crate::{
    catalogue::tables::{GESTURE_CALLBACKS, TAKE_WORKLETS},
    syntax::{
        node::before,
        role::{Place, Role},
    },
};

/// Whether this function or file runs on another thread, which cannot call what it captures.
pub fn is_worklet(node: &Parent, place: Place) -> bool {
    match node {
        Parent::Module(file, _) => has_directive(file.body.iter().map_while(ModuleItem::as_stmt)),
        Parent::Script(Script { body, .. }, _)
        | Parent::FunctionBody(FunctionBody { stmts: body, .. }, _) => has_directive(body.iter()),
        Parent::Function(..) | Parent::ArrowExpr(..) => is_worklet_argument(place),
        _ => false,
    }
}

pub fn directive_in(statement: &Stmt) -> Option<&Str> {
    statement.as_expr()?.expr.as_lit()?.as_str()
}

fn has_directive<'a>(body: impl Iterator<Item = &'a Stmt>) -> bool {
    body.map_while(directive_in).any(|directive| directive.value == "worklet")
}

fn is_worklet_argument(function: Place) -> bool {
    // Scroll and gesture handlers come as an object of functions.
    let argument = match function.parent() {
        Some((Parent::KeyValueProp(..) | Parent::MethodProp(..), property)) => property.step().1,
        _ => function,
    };
    let Role::Argument(call) = argument.step().0 else { return false };
    let name = call.callee.as_ident().map(|callee| &*callee.sym).or(call.method());
    name.is_some_and(|name| {
        TAKE_WORKLETS.contains(&name)
            || (GESTURE_CALLBACKS.contains(&name) && starts_at_gesture(call.callee))
    })
}

fn starts_at_gesture(mut chain: &Expr) -> bool {
    while let Some(before) = before(chain) {
        chain = before;
    }
    chain.is_ident_ref_to("Gesture")
}
