use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use swc_core::{
    common::{Span, Spanned},
    ecma::{
        ast::*,
        visit::{AstNodePath, VisitAstPath, VisitWithAstPath},
    },
};

use super::{
    destructuring::judge_pattern,
    member_access::{Site, judge_member},
    surroundings::{Hoister, opens_decorator, surroundings_of},
    types::{Action, File, Finding, Rewrite, Rules, Verdict, Wrap},
    unguardable::{judge_computed, judge_super},
};
use crate::{
    analysis::earlier_guards::is_inline_runtime,
    catalogue::tables::EXTENSION,
    plan::{
        chains::{Guarded, Rewrites, before, is_root, plan_chain},
        folds::plan_fold,
        loops::looped_call,
    },
    syntax::{
        comments::Ignores,
        node::{Named, NodeId},
        role::Place,
    },
};

#[derive(Default)]
pub struct Found<'r> {
    pub findings: Vec<Finding<'r>>,
    pub rewrites: Rewrites<'r>,
    pub hoisted_by: Vec<Hoister>,
}

pub fn find_sites<'r>(file: &File, rules: &'r Rules) -> Found<'r> {
    let (found, guarded, ignores) = Default::default();
    let mut finder = Finder { file, rules, found, guarded, ignores };
    file.program.visit_with_ast_path(&mut finder, &mut AstNodePath::default());
    let Finder { mut found, guarded, ignores, .. } = finder;
    if ignores.get().is_some_and(|ignores| ignores.whole_file) {
        return Found::default();
    }

    let chains = found.rewrites.values().filter_map(|rewrite| rewrite.chain.as_ref());
    let in_chains: FxHashSet<_> =
        chains.flat_map(|own| &own.links).map(|link| link.before).collect();
    for (receiver, guards) in guarded.into_iter().filter(|(own, _)| !in_chains.contains(own)) {
        found.rewrites.entry(receiver).or_default().wrap = Some(Wrap::Guards(guards));
    }
    found.findings.sort_by_key(|finding| finding.span.lo);
    found
}

struct Finder<'a, 'r> {
    file: &'a File<'a>,
    rules: &'r Rules,
    found: Found<'r>,
    guarded: Guarded<'r>,
    ignores: OnceCell<Ignores>,
}

impl<'r> Finder<'_, 'r> {
    /// Notes the site, and returns whether it is to be guarded.
    fn report(&mut self, place: Place, span: Span, verdict: &Verdict<'r>) -> bool {
        if verdict.guards.is_empty() || opens_decorator(place) {
            return false;
        }
        let ignores = self.ignores.get_or_init(|| Ignores::of(self.file.program, self.file.source));
        let around = surroundings_of(place, ignores);
        let action = match verdict.doubt.or(around.doubt) {
            _ if around.ignored => Action::Ignored,
            Some(doubt) => Action::Doubtful(doubt),
            None => Action::Guarded,
        };
        self.found.findings.push(Finding { span, action, guards: verdict.guards.clone() });
        self.found.hoisted_by.extend(around.hoisted_by.filter(|_| action == Action::Guarded));
        action == Action::Guarded
    }

    fn rewrite_of(&mut self, target: &Expr) -> &mut Rewrite<'r> {
        self.found.rewrites.entry(NodeId::of(target)).or_default()
    }

    // Kept out of the visitor's frames, of which the stack holds one for each level of nesting.
    #[inline(never)]
    fn judge_access(&mut self, node: &MemberExpr, place: Place) {
        match (node.name(), &node.prop) {
            (Some(name), _) if self.rules.has(name) => {
                self.judge(&Site { member: node, name, place })
            }
            (None, MemberProp::Computed(key)) => {
                for verdict in judge_computed(&node.obj, &key.expr, place, self.file, self.rules) {
                    self.report(place, key.expr.span(), &verdict);
                }
            }
            _ => {}
        }
    }

    fn judge(&mut self, site: &Site) {
        let verdict = judge_member(site, self.file, self.rules);
        let key = &site.member.prop;
        let span = key.as_computed().map_or_else(|| key.span(), |key| key.expr.span());
        if !self.report(site.place, span, &verdict) {
            return;
        }
        if verdict.guards.iter().all(|guard| guard.helper != &EXTENSION)
            && let Some((target, fold)) = plan_fold(site, self.file.scope_at(site.place))
        {
            self.rewrite_of(target).fold = Some(fold);
        }
        if site.name == "matchAll"
            && self.rules.may_lack_symbol
            && let Some(call) = looped_call(site.place, self.file)
        {
            self.rewrite_of(call).wrap = Some(Wrap::Loop);
        }
        self.guarded.insert(NodeId::of(&*site.member.obj), verdict.guards);
    }
}

impl VisitAstPath for Finder<'_, '_> {
    fn visit_ts_type<'ast: 'p, 'p>(&mut self, _: &'ast TsType, _: &mut AstNodePath<'p>) {}

    // Leaves hold no site, and each step costs an entry in the path.
    fn visit_ident<'ast: 'p, 'p>(&mut self, _: &'ast Ident, _: &mut AstNodePath<'p>) {}
    fn visit_ident_name<'ast: 'p, 'p>(&mut self, _: &'ast IdentName, _: &mut AstNodePath<'p>) {}

    fn visit_fn_decl<'ast: 'p, 'p>(&mut self, node: &'ast FnDecl, path: &mut AstNodePath<'p>) {
        if !is_inline_runtime(&node.ident.sym) {
            node.visit_children_with_ast_path(self, path);
        }
    }

    fn visit_expr<'ast: 'p, 'p>(&mut self, node: &'ast Expr, path: &mut AstNodePath<'p>) {
        if matches!(node, Expr::Ident(_) | Expr::Lit(_) | Expr::This(_)) {
            return;
        }
        let known = self.guarded.len();
        node.visit_children_with_ast_path(self, path);
        if self.guarded.len() > known && before(node).is_some() && is_root(node, Place(path)) {
            plan_chain(node, Place(path), &self.guarded, &mut self.found.rewrites);
        }
    }

    fn visit_member_expr<'ast: 'p, 'p>(
        &mut self,
        node: &'ast MemberExpr,
        path: &mut AstNodePath<'p>,
    ) {
        self.judge_access(node, Place(path));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_super_prop_expr<'ast: 'p, 'p>(
        &mut self,
        node: &'ast SuperPropExpr,
        path: &mut AstNodePath<'p>,
    ) {
        if let Some(name) = node.name().filter(|name| self.rules.has(name)) {
            self.report(Place(path), node.prop.span(), &judge_super(name, Place(path), self.rules));
        }
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_object_pat<'ast: 'p, 'p>(
        &mut self,
        node: &'ast ObjectPat,
        path: &mut AstNodePath<'p>,
    ) {
        if let Some(verdict) = judge_pattern(node, Place(path), self.file, self.rules) {
            let mut is_guarded = false;
            for (span, guard) in verdict.properties {
                is_guarded |= self.report(Place(path), span, &Verdict::of([guard], verdict.doubt));
            }
            if is_guarded {
                self.rewrite_of(verdict.source).wrap = Some(verdict.wrap);
            }
        }
        node.visit_children_with_ast_path(self, path);
    }
}
