use rustc_hash::FxHashSet;
use swc_core::{
    atoms::Atom,
    ecma::{
        ast::*,
        visit::{Visit, VisitWith},
    },
};

use super::{
    evidence::{Evidence, guess_of},
    scope::Scope,
};
use crate::syntax::node::{Call, ExprView, Named, wrapped_target};

/// Which methods a file installs on `String` or its prototype: by a plain assignment, or by naming
/// one and also handing the owner to a function or a computed assignment.
#[derive(Default)]
pub struct Installs {
    assigned: FxHashSet<(Evidence, Atom)>,
    /// What a file takes away, it only puts back.
    deleted: FxHashSet<(Evidence, Atom)>,
    named: FxHashSet<Atom>,
    handed_over: FxHashSet<Evidence>,
}

impl Installs {
    pub fn of(program: &Program, scope: Scope) -> Self {
        let mut finder = Finder { installs: Self::default(), scope };
        program.visit_with(&mut finder);
        finder.installs
    }

    pub fn has(&self, owner: Evidence, name: &str) -> bool {
        let method = (owner, Atom::from(name));
        let is_handed_over = self.handed_over.contains(&owner) && self.named.contains(&method.1);
        !self.deleted.contains(&method) && (self.assigned.contains(&method) || is_handed_over)
    }
}

struct Finder<'a> {
    installs: Installs,
    scope: Scope<'a>,
}

impl Finder<'_> {
    fn owner(&self, expr: &Expr) -> Option<Evidence> {
        guess_of(&self.scope.value_of(expr), self.scope)
    }

    fn note_name(&mut self, name: Option<&str>) {
        self.installs.named.extend(name.map(Atom::from));
    }

    fn note_write(&mut self, target: Option<&MemberExpr>, deletes: bool) {
        let Some(member) = target else { return };
        self.note_name(member.name());
        let Some(owner) = self.owner(&member.obj) else { return };
        match member.name() {
            Some(name) if deletes => self.installs.deleted.insert((owner, name.into())),
            Some(name) => self.installs.assigned.insert((owner, name.into())),
            None => !deletes && self.installs.handed_over.insert(owner),
        };
    }
}

impl Visit for Finder<'_> {
    fn visit_ts_type(&mut self, _: &TsType) {}

    fn visit_expr(&mut self, expr: &Expr) {
        self.note_name(expr.literal_text());
        if let Some(call @ Call { args: [_, _, ..], .. }) = expr.invocation() {
            let owner = call.argument(0).and_then(|first| self.owner(first));
            self.installs.handed_over.extend(owner);
        } else if let Expr::Unary(UnaryExpr { op: UnaryOp::Delete, arg, .. }) = expr {
            self.note_write(arg.bare().access(), true);
        }
        expr.visit_children_with(self);
    }

    fn visit_member_prop(&mut self, key: &MemberProp) {
        if key.as_computed().is_some_and(|key| key.expr.literal().is_none()) {
            key.visit_children_with(self);
        }
    }

    fn visit_simple_assign_target(&mut self, target: &SimpleAssignTarget) {
        self.note_write(target.as_member().or_else(|| wrapped_target(target)?.access()), false);
        target.visit_children_with(self);
    }

    fn visit_pat(&mut self, target: &Pat) {
        self.note_write(target.as_expr().and_then(|expr| expr.bare().access()), false);
        target.visit_children_with(self);
    }

    fn visit_prop(&mut self, property: &Prop) {
        self.note_name(match property {
            Prop::Shorthand(name) => Some(&name.sym),
            Prop::KeyValue(KeyValueProp { key, .. })
            | Prop::Method(MethodProp { key, .. })
            | Prop::Getter(GetterProp { key, .. }) => key.name(),
            _ => None,
        });
        property.visit_children_with(self);
    }
}
