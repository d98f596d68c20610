use rustc_hash::FxHashSet;
use swc_core::{
    common::{DUMMY_SP, source_map::PURE_SP, util::take::Take},
    ecma::{
        ast::*,
        visit::{VisitMut, VisitMutWith},
    },
};

use super::{builder::Builder, lower_chain::lower_chain};
use crate::{
    catalogue::tables::BOUND_METHOD,
    plan::{
        chains::Rewrites,
        prelude::plan_prelude::Prelude,
        rewrite::{Fold, Rewrite, Wrap},
    },
    rules::worklets::directive_in,
    syntax::{build::conditional, node::NodeId},
};

pub fn apply_rewrites(
    program: &mut Program,
    rewrites: Rewrites,
    enclosures: FxHashSet<NodeId>,
    prelude: &Prelude,
) {
    program.visit_mut_with(&mut Rewriter { rewrites, enclosures, build: Builder(prelude) });
}

struct Rewriter<'a, 'r> {
    rewrites: Rewrites<'r>,
    enclosures: FxHashSet<NodeId>,
    build: Builder<'a>,
}

impl VisitMut for Rewriter<'_, '_> {
    fn visit_mut_ts_type(&mut self, _: &mut TsType) {}

    fn visit_mut_function(&mut self, node: &mut Function) {
        node.visit_mut_children_with(self);
        if self.enclosures.remove(&NodeId::of(node))
            && let Some(body) = &mut node.body
        {
            self.repeat_helpers(body);
        }
    }

    fn visit_mut_constructor(&mut self, node: &mut Constructor) {
        node.visit_mut_children_with(self);
        if self.enclosures.remove(&NodeId::of(node))
            && let Some(body) = &mut node.body
        {
            self.repeat_helpers(body);
        }
    }

    fn visit_mut_arrow_expr(&mut self, node: &mut ArrowExpr) {
        node.visit_mut_children_with(self);
        if !self.enclosures.remove(&NodeId::of(node)) {
            return;
        }
        if let ArrowFunctionBody::Expr(value) = &mut *node.body {
            let stmts = vec![ReturnStmt { span: DUMMY_SP, arg: Some(value.take()) }.into()];
            *node.body = ArrowFunctionBody::FunctionBody(FunctionBody { span: DUMMY_SP, stmts });
        }
        if let ArrowFunctionBody::FunctionBody(body) = &mut *node.body {
            self.repeat_helpers(body);
        }
    }

    fn visit_mut_prop(&mut self, property: &mut Prop) {
        let Prop::Shorthand(name) = property else { return property.visit_mut_children_with(self) };
        if let Some(guard) = self.rewrites.remove(&NodeId::of(name)).and_then(|own| own.rename) {
            let value = self.build.call(guard.row.helper, Vec::new());
            *property = KeyValueProp { key: IdentName::from(name.clone()).into(), value }.into();
        }
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        if self.rewrites.is_empty() {
            return;
        }
        let rewrite = self.rewrites.remove(&NodeId::of(expr));
        // The links of a chain must stay links until it is lowered.
        for link in
            rewrite.iter().flat_map(|own| &own.chain).flat_map(|own| own.links.iter().skip(1))
        {
            self.rewrites.remove(&link.before);
        }
        expr.visit_mut_children_with(self);
        if let Some(rewrite) = rewrite {
            self.apply(expr, rewrite);
        }
    }
}

impl Rewriter<'_, '_> {
    fn repeat_helpers(&self, body: &mut FunctionBody) {
        let directives = body.stmts.iter().map_while(directive_in).count();
        body.stmts.splice(directives..directives, self.build.0.without_imports());
    }

    // Kept out of the visitor's frame, of which the stack holds one for each level of nesting.
    #[inline(never)]
    fn apply(&self, expr: &mut Expr, rewrite: Rewrite) {
        let Rewrite { rename, literal, chain, fold, wrap } = rewrite;
        let build = self.build;
        let mut value = Box::new(expr.take());
        if let Some(guard) = rename {
            value = build.call(guard.row.helper, Vec::new());
        }
        if let Some(literal) = literal {
            value = build.literal(&literal);
        }
        if let Some(chain) = chain {
            value = lower_chain(value, &chain, build);
        }
        match (fold, &mut *value) {
            (Some(Fold::Shortcut { test, value: known }), _) => {
                value = conditional(test, known, value)
            }
            (Some(Fold::Pure), Expr::Call(call)) => call.span = PURE_SP,
            (Some(Fold::Pure), Expr::New(call)) => call.span = PURE_SP,
            _ => {}
        }
        *expr = *match wrap {
            Some(Wrap::Guards(guards)) => build.guard(value, &guards),
            Some(Wrap::View(guards)) => build.view(value, &guards),
            Some(Wrap::Helper(helper)) => build.call(helper, vec![value]),
            Some(Wrap::BoundToThis) => {
                build.call(&BOUND_METHOD, vec![ThisExpr { span: DUMMY_SP }.into(), value])
            }
            Some(Wrap::Undelete) if let Expr::Unary(deletion) = &mut *value => deletion.arg.take(),
            _ => value,
        };
    }
}
