//! Finds a file's own polyfills. Such a file must see what the engine has, or it would not install
//! them.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::{
    atoms::Atom,
    ecma::{
        ast::*,
        visit::{Visit, VisitWith},
    },
};

use super::{globals::GLOBAL_OBJECT, scope::Bindings, value::Resolved};
use crate::{
    catalogue::tables::{BARE_NAMES, DEFINERS},
    syntax::node::{Call, ExprView, Named, wrapped_target},
};

/// Of two that hold, the later one counts.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Install {
    /// The file hands the holder to a function or a computed assignment, and names the method.
    Perhaps,
    Surely,
    /// What a file takes away, it only puts back.
    Never,
}

#[derive(Default)]
pub struct Installs {
    /// By the method's full name.
    defined: FxHashMap<String, Install>,
    named: FxHashSet<Atom>,
    handed_over: FxHashSet<String>,
}

impl Installs {
    pub fn of(program: &Program, bindings: &Bindings, resolve: &dyn Fn(&Expr) -> Resolved) -> Self {
        let mut finder = Finder { installs: Self::default(), bindings, resolve };
        program.visit_with(&mut finder);
        finder.installs
    }

    pub fn get(&self, holder: &str, name: &str) -> Install {
        let is_handed_over =
            self.handed_over.contains(holder) && self.named.contains(&Atom::from(name));
        let otherwise = if is_handed_over { Install::Perhaps } else { Install::Never };
        self.defined.get(&format!("{holder}.{name}")).copied().unwrap_or(otherwise)
    }
}

struct Finder<'a> {
    installs: Installs,
    bindings: &'a Bindings,
    resolve: &'a dyn Fn(&Expr) -> Resolved,
}

impl Finder<'_> {
    fn note_name(&mut self, name: Option<&str>) {
        self.installs.named.extend(name.map(Atom::from));
    }

    /// Without a name, the target is only handed over.
    fn note(&mut self, target: &Expr, name: Option<&str>, deletes: bool) {
        self.note_name(name);
        for value in (self.resolve)(target).values {
            let Some(holder) = value.global() else { continue };
            let Some(name) = name else {
                if !deletes {
                    self.installs.handed_over.insert(holder.to_owned());
                }
                continue;
            };
            let install = if deletes {
                Install::Never
            } else if value.is_guess {
                Install::Perhaps
            } else {
                Install::Surely
            };
            let known = self.installs.defined.entry(format!("{holder}.{name}")).or_insert(install);
            if install > *known {
                *known = install;
            }
        }
    }

    fn note_write(&mut self, target: Option<&MemberExpr>, deletes: bool) {
        if let Some(member) = target {
            self.note(&member.obj, member.name(), deletes);
        }
    }

    /// `define(a, "name", f)` and `assign(a, { name: f })`.
    fn note_call(&mut self, call: Call) {
        let Some(target) = call.argument(0).filter(|_| call.args.len() > 1) else { return };
        self.note(target, None, false);
        let callee =
            call.method().or(call.callee.as_ident().map(|own| &*own.sym)).unwrap_or_default();
        if !DEFINERS.iter().any(|word| callee.to_ascii_lowercase().contains(word)) {
            return;
        }
        let names: Vec<_> = match call.argument(1) {
            Some(Expr::Object(own)) => {
                own.props.iter().filter_map(|one| one.as_prop()?.name()).collect()
            }
            Some(second) if call.args.len() > 2 => second.literal_text().into_iter().collect(),
            _ => return,
        };
        names.into_iter().for_each(|name| self.note(target, Some(name), false));
    }
}

impl Visit for Finder<'_> {
    fn visit_ts_type(&mut self, _: &TsType) {}

    fn visit_expr(&mut self, expr: &Expr) {
        self.note_name(expr.literal_text());
        if let Some(call) = expr.invocation() {
            self.note_call(call);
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
        // A bare name that no scope declares is a property of the global object.
        if let Some(name) = target.as_ident().filter(|name| BARE_NAMES.contains(&&*name.sym))
            && self.bindings.get(&name.to_id()).is_none()
        {
            self.installs
                .defined
                .entry(format!("{GLOBAL_OBJECT}.{}", name.sym))
                .or_insert(Install::Surely);
        }
        self.note_write(target.as_member().or_else(|| wrapped_target(target)?.access()), false);
        target.visit_children_with(self);
    }

    fn visit_pat(&mut self, target: &Pat) {
        self.note_write(target.as_expr().and_then(|expr| expr.bare().access()), false);
        target.visit_children_with(self);
    }

    fn visit_prop(&mut self, property: &Prop) {
        self.note_name(property.name());
        property.visit_children_with(self);
    }
}
