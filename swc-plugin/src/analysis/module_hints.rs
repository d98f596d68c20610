use swc_core::ecma::{
    ast::*,
    visit::{Visit, VisitWith},
};

use super::scope::Bindings;
use crate::{
    catalogue::tables::SCRIPT_GLOBALS,
    syntax::node::{ExprView, is_module_statement},
};

/// What a file's own text shows of the module system that it runs in.
#[derive(Clone, Copy, PartialEq)]
pub enum Syntax {
    Module,
    /// It cannot run without that system.
    CommonJs,
    /// It only hints at CommonJS, as a UMD file does.
    Script,
}

pub fn syntax_of(program: &Program, bindings: &Bindings) -> Option<Syntax> {
    let items = program.as_module().map_or(&[][..], |module| &module.body);
    if items.iter().filter_map(ModuleItem::as_module_decl).any(is_module_statement) {
        return Some(Syntax::Module);
    }
    let mut first = FirstSign { bindings, syntax: None, in_function: false, binds_this: false };
    program.visit_with(&mut first);
    let mut unconditional = Unconditional { bindings, needs_common_js: false };
    if first.syntax == Some(Syntax::Script) {
        program.visit_with(&mut unconditional);
    }
    if unconditional.needs_common_js { Some(Syntax::CommonJs) } else { first.syntax }
}

fn is_global(name: &Ident, among: &[&str], bindings: &Bindings) -> bool {
    among.contains(&&*name.sym) && bindings.get(&name.to_id()).is_none()
}

struct FirstSign<'a> {
    bindings: &'a Bindings,
    syntax: Option<Syntax>,
    in_function: bool,
    binds_this: bool,
}

impl FirstSign<'_> {
    fn note(&mut self, is_shown: bool, syntax: Syntax) {
        self.syntax = self.syntax.or(is_shown.then_some(syntax));
    }

    fn visit_inside(&mut self, node: &impl VisitWith<Self>, binds_this: bool) {
        let outer = (self.in_function, self.binds_this);
        (self.in_function, self.binds_this) = (true, outer.1 || binds_this);
        node.visit_children_with(self);
        (self.in_function, self.binds_this) = outer;
    }
}

impl Visit for FirstSign<'_> {
    fn visit_ts_type(&mut self, _: &TsType) {}

    fn visit_ident(&mut self, name: &Ident) {
        self.note(is_global(name, SCRIPT_GLOBALS, self.bindings), Syntax::Script);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        let at_top = !self.in_function;
        match statement {
            Stmt::With(_) => self.note(true, Syntax::Script),
            Stmt::Return(_) => self.note(at_top, Syntax::Script),
            Stmt::ForOf(own) => self.note(at_top && own.is_await, Syntax::Module),
            _ => {}
        }
        if self.syntax.is_none() {
            statement.visit_children_with(self);
        }
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::This(_) => self.note(!self.binds_this, Syntax::Script),
            Expr::MetaProp(own) => self.note(own.kind == MetaPropKind::ImportMeta, Syntax::Module),
            Expr::Await(_) => self.note(!self.in_function, Syntax::Module),
            _ => {}
        }
        expr.visit_children_with(self);
    }

    fn visit_ts_export_assignment(&mut self, _: &TsExportAssignment) {
        self.note(true, Syntax::CommonJs);
    }

    fn visit_ts_external_module_ref(&mut self, _: &TsExternalModuleRef) {
        self.note(true, Syntax::CommonJs);
    }

    fn visit_function(&mut self, function: &Function) {
        self.visit_inside(function, true);
    }

    fn visit_class(&mut self, class: &Class) {
        self.visit_inside(class, true);
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.visit_inside(arrow, false);
    }
}

/// Reads only what is evaluated whenever the file is.
struct Unconditional<'a> {
    bindings: &'a Bindings,
    needs_common_js: bool,
}

impl Visit for Unconditional<'_> {
    fn visit_function(&mut self, _: &Function) {}

    fn visit_stmt(&mut self, statement: &Stmt) {
        if matches!(statement, Stmt::Expr(_) | Stmt::Decl(Decl::Var(_))) {
            statement.visit_children_with(self);
        }
    }

    fn visit_expr(&mut self, expr: &Expr) {
        let is = |name: &Ident, among: &[&str]| is_global(name, among, self.bindings);
        if let Some(call) = expr.invocation() {
            self.needs_common_js |= call.callee.as_ident().is_some_and(|own| is(own, &["require"]))
                && call.argument(0).is_some_and(|path| path.literal().is_some());
        }
        match expr {
            Expr::Ident(name) => self.needs_common_js |= is(name, &["module", "exports"]),
            Expr::Member(_)
            | Expr::Call(_)
            | Expr::Assign(_)
            | Expr::Seq(_)
            | Expr::Paren(_)
            | Expr::Object(_) => expr.visit_children_with(self),
            _ => {}
        }
    }
}
