//! A program's own test for a feature of regular expressions, which must keep the engine's answer:
//!
//! `try { new RegExp("(?<=a)"); return true; } catch { return false; }`

use rustc_hash::FxHashSet;
use swc_core::{
    atoms::Atom,
    ecma::{
        ast::*,
        visit::{AstParentNodeRef as Parent, Visit, VisitWith, fields::TryStmtField},
    },
};

use crate::{
    analysis::analyze_file::Analysis,
    syntax::role::{Place, Role, is_function},
};

/// It is in a `try` with a `catch`, where only its success counts or none of the program's data is read.
pub fn is_feature_test<'a>(call: Place, file: &'a Analysis<'a>) -> bool {
    let mut around = call.0.iter().rev().take_while(|parent| !is_function(parent));
    let attempt = around.find_map(|parent| match parent {
        Parent::TryStmt(own, TryStmtField::Block) => Some(own),
        _ => None,
    });
    let Some(attempt) = attempt.filter(|own| own.handler.is_some()) else { return false };
    counts_only_its_success(call) || !reads_program_data(&attempt.block, file)
}

fn counts_only_its_success(call: Place) -> bool {
    matches!(
        call.outer().0,
        Role::Discarded | Role::InSequence { is_last: false } | Role::Unary(op!("!"))
    )
}

/// Whether the block reads `this`, or a name that is neither a built-in nor set by the block itself.
fn reads_program_data<'a>(block: &BlockStmt, file: &'a Analysis<'a>) -> bool {
    let mut names = Names { file, read: FxHashSet::default(), set: FxHashSet::default() };
    block.visit_with(&mut names);
    !names.read.is_subset(&names.set)
}

struct Names<'a> {
    file: &'a Analysis<'a>,
    read: FxHashSet<Atom>,
    set: FxHashSet<Atom>,
}

impl Visit for Names<'_> {
    fn visit_this_expr(&mut self, _: &ThisExpr) {
        self.read.insert("this".into());
    }

    fn visit_binding_ident(&mut self, node: &BindingIdent) {
        self.set.insert(node.sym.clone());
    }

    fn visit_ident(&mut self, node: &Ident) {
        let is_built_in = node.sym.starts_with(char::is_uppercase)
            && self.file.bindings().get(&node.to_id()).is_none();
        if !is_built_in {
            self.read.insert(node.sym.clone());
        }
    }
}
