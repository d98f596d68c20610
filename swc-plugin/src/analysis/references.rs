use rustc_hash::FxHashMap;
use swc_core::ecma::{
    ast::*,
    visit::{Visit, VisitWith},
};

use super::usage::is_borrower;
use crate::syntax::{
    node::ExprView,
    role::{Place, Role},
};

/// How often a variable is used, and in which of the ways that matter to a rule.
#[derive(Default)]
pub struct Tally {
    pub all: usize,
    pub looped_over: usize,
    pub in_assignments: usize,
    /// Through `call`, `apply` or `bind`, and outside any `try`.
    pub borrowed: usize,
}

#[derive(Default)]
pub struct Uses {
    tallies: FxHashMap<Id, Tally>,
    in_try: bool,
}

impl Uses {
    pub fn of(program: &Program) -> Self {
        let mut uses = Self::default();
        program.visit_with(&mut uses);
        uses
    }

    /// The uses of the variable whose first value stands at `place`.
    pub fn of_variable_holding(&self, place: Place) -> Option<&Tally> {
        let Role::Init(declarator) = place.outer().0 else { return None };
        self.tallies.get(&declarator.name.as_ident()?.to_id())
    }

    fn count(&mut self, name: Option<&Ident>, way: fn(&mut Tally) -> &mut usize) {
        if let Some(name) = name {
            *way(self.tallies.entry(name.to_id()).or_default()) += 1;
        }
    }

    fn visit_with_try(&mut self, in_try: bool, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.in_try, in_try);
        visit(self);
        self.in_try = outer;
    }
}

impl Visit for Uses {
    fn visit_ts_type(&mut self, _: &TsType) {}

    fn visit_ident(&mut self, name: &Ident) {
        self.count(Some(name), |tally| &mut tally.all);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        if !declarator.name.is_ident() {
            declarator.name.visit_with(self);
        }
        declarator.init.visit_with(self);
    }

    fn visit_for_of_stmt(&mut self, node: &ForOfStmt) {
        self.count(node.right.bare().as_ident(), |tally| &mut tally.looped_over);
        node.visit_children_with(self);
    }

    fn visit_assign_expr(&mut self, node: &AssignExpr) {
        for side in [node.left.as_ident().map(|name| &name.id), node.right.as_ident()] {
            self.count(side, |tally| &mut tally.in_assignments);
        }
        node.visit_children_with(self);
    }

    fn visit_member_expr(&mut self, node: &MemberExpr) {
        if !self.in_try && is_borrower(node) {
            self.count(node.obj.bare().as_ident(), |tally| &mut tally.borrowed);
        }
        node.visit_children_with(self);
    }

    fn visit_try_stmt(&mut self, node: &TryStmt) {
        self.visit_with_try(true, |this| node.block.visit_with(this));
        node.handler.visit_with(self);
        node.finalizer.visit_with(self);
    }

    fn visit_function(&mut self, node: &Function) {
        self.visit_with_try(false, |this| node.visit_children_with(this));
    }

    fn visit_arrow_expr(&mut self, node: &ArrowExpr) {
        self.visit_with_try(false, |this| node.visit_children_with(this));
    }
}
