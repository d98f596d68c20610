//! The rules for a global that is read by its name alone.

use swc_core::ecma::ast::{Ident, UnaryOp};

use super::verdict::{Need, Verdict};
use crate::{
    analysis::{
        analyze_file::Analysis,
        feature_tests::is_known_present,
        globals::{GLOBAL_OBJECT, global_named},
    },
    config::rules::Rules,
    syntax::role::{Place, Role},
};

pub fn judge_bare_name<'r>(
    name: &Ident,
    place: Place,
    rules: &'r Rules,
    file: &Analysis,
) -> Verdict<'r> {
    let need = Need::of(&global_named(GLOBAL_OBJECT), rules.guards(&name.sym));
    let Some(guard) = need.guards.first() else { return Verdict::default() };
    // Of all ways to test a name, only `typeof` does not throw where it is missing.
    if matches!(place.outer().0, Role::Written | Role::Unary(UnaryOp::TypeOf | UnaryOp::Delete))
        || file.bindings().get(&name.to_id()).is_some()
        || is_known_present(place, guard.row, file)
    {
        return Verdict::default();
    }
    let doubt = need.doubt_if_installed(false, file);
    need.verdict(doubt)
}
