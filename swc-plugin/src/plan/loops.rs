use swc_core::ecma::ast::Expr;

use crate::{
    analysis::analyze_file::Analysis,
    syntax::{
        node::ExprView,
        role::{Place, Role},
    },
};

/// The call of this `matchAll`, if its result is only looped over.
///
/// `for (match of text.matchAll(pattern))`
/// becomes
/// `for (match of _forOf(_matchAll.ponyfill(text).matchAll(pattern)))`
///
/// Without `Symbol`, one iterator cannot serve both a lowered spread and a lazy lowered loop.
pub fn looped_call<'a>(member: Place<'a>, file: &Analysis) -> Option<&'a Expr> {
    let (Role::Callee(_), place) = member.step() else { return None };
    let is_looped_over = matches!(place.outer().0, Role::LoopedOver)
        || file.uses().of_variable_holding(place).is_some_and(|uses| uses.looped_over == uses.all);
    place.expr().filter(|call| is_looped_over && !call.is_optional_link())
}
