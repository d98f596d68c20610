//! Walks a file once. SWC's visitor knows a node's place only while it is there, so each site is
//! judged and planned in one visit.

use rustc_hash::FxHashSet;
use swc_core::ecma::{
    ast::*,
    visit::{AstNodePath, AstParentNodeRef as Parent, VisitAstPath, VisitWithAstPath},
};

use super::{
    chains::{Guarded, Rewrites, is_root, plan_chain},
    folds::{plan_fold, plan_name_fold},
    loops::looped_call,
    regexps::{Bring, plan_brings},
    rewrite::{Fold, Rewrite, Wrap},
};
use crate::{
    analysis::{analyze_file::Analysis, own_guards::is_inline_runtime},
    catalogue::{
        tables::{BARE_NAMES, EXTENSION, FOR_OF},
        unicode_properties::UnicodeProperty,
    },
    config::rules::Rules,
    rules::{
        earlier_rewrite::EarlierRewrite,
        find_sites::Sites,
        regexp_calls::{judge_construction, judge_copy, judge_earlier_guard},
        regexp_literals::judge_literal,
        regexp_texts::{Text, judge_text},
        regexp_verdict::{RegExpChange, RegExpContext, RegExpVerdict},
        site::Finding,
        surroundings::Hoister,
    },
    syntax::{
        node::{Named, NodeId, before},
        role::{Access, Place},
    },
};

#[derive(Default)]
pub struct Plan<'r> {
    /// In the order of the text.
    pub findings: Vec<Finding<'r>>,
    pub rewrites: Rewrites<'r>,
    pub brings: Vec<Bring>,
    pub hoisted_by: Vec<Hoister>,
    /// The functions that each get a copy of the inline helpers.
    pub enclosures: FxHashSet<NodeId>,
}

/// `can_import` tells whether the file can be given imports of guards.
pub fn plan_rewrites<'a, 'r>(
    file: &'a Analysis<'a>,
    rules: &'r Rules,
    can_import: &'a dyn Fn() -> bool,
) -> Plan<'r> {
    let (rewrites, guarded, brought) = Default::default();
    let (sites, earlier) = (Sites::new(file, rules), EarlierRewrite::new(can_import));
    let mut planner = Planner { sites, earlier, rewrites, guarded, brought };
    file.program.visit_with_ast_path(&mut planner, &mut AstNodePath::default());
    let Planner { sites, mut rewrites, guarded, brought, .. } = planner;
    if sites.is_file_ignored() {
        return Plan::default();
    }

    let chains = rewrites.values().filter_map(|rewrite| rewrite.chain.as_ref());
    let in_chains: FxHashSet<_> =
        chains.flat_map(|own| &own.links).map(|link| link.before).collect();
    for (receiver, guards) in guarded.into_iter().filter(|(own, _)| !in_chains.contains(own)) {
        rewrites.entry(receiver).or_default().wrap = Some(Wrap::Guards(guards));
    }
    let Sites { mut findings, hoisted_by, enclosures, .. } = sites;
    findings.sort_by_key(|finding| finding.span.lo);
    let brings = plan_brings(brought, &findings, rules);
    Plan { findings, rewrites, brings, hoisted_by, enclosures }
}

struct Planner<'a, 'r> {
    sites: Sites<'a, 'r>,
    rewrites: Rewrites<'r>,
    earlier: EarlierRewrite<'a>,
    guarded: Guarded<'r>,
    /// What the texts need. None while none needs the helper.
    brought: Option<Vec<UnicodeProperty>>,
}

// These are kept out of the visitor's frames, of which the stack holds one for each level of nesting.
impl<'r> Planner<'_, 'r> {
    fn rewrite_of(&mut self, target: &Expr) -> &mut Rewrite<'r> {
        self.rewrites.entry(NodeId::of(target)).or_default()
    }

    #[inline(never)]
    fn plan_member(&mut self, member: &MemberExpr, place: Place) {
        let guards = self.sites.at_member(member, place);
        let Some((guard, name)) = guards.first().zip(member.name()) else { return };
        let Sites { file, rules, .. } = self.sites;
        if guard.row.helper != &EXTENSION
            && let Some((target, fold)) =
                plan_fold(&Access { member, name, place }, guard.row, file)
        {
            self.rewrite_of(target).fold = Some(fold);
        }
        if guard.row.gives_iterator
            && rules.may_lack_symbol
            && let Some(call) = looped_call(place, file)
        {
            self.rewrite_of(call).wrap = Some(Wrap::Helper(&FOR_OF));
        }
        self.guarded.insert(NodeId::of(&*member.obj), guards);
    }

    #[inline(never)]
    fn plan_name(&mut self, node: &Expr, name: &Ident, place: Place) {
        let Some(guard) = self.sites.at_name(name, place) else { return };
        self.rewrite_of(node).rename = Some(guard);
        if let Some((target, fold)) = plan_name_fold(node, name, place) {
            self.rewrite_of(target).fold = Some(fold);
        }
    }

    #[inline(never)]
    fn plan_regexp<'e>(&mut self, node: &'e Expr, place: Place<'e>) {
        let context = RegExpContext { file: self.sites.file, rules: self.sites.rules };
        let verdict = match node {
            Expr::Lit(Lit::Regex(literal)) => judge_literal(node, literal, place, context),
            _ => judge_construction(node, place, context)
                .or_else(|| judge_copy(node, context))
                .or_else(|| judge_earlier_guard(node, place, &mut self.earlier, context)),
        };
        let Some(RegExpVerdict { span, guard, changes, brings }) = verdict else { return };
        if !self.sites.at_regexp(span, guard, place) {
            return;
        }
        self.bring(brings);
        for (target, change) in changes {
            let rewrite = self.rewrite_of(target);
            match change {
                RegExpChange::Literal(literal) => rewrite.literal = Some(literal),
                RegExpChange::Guard(helper) => rewrite.wrap = Some(Wrap::Helper(helper)),
                RegExpChange::Droppable => rewrite.fold = Some(Fold::Pure),
            }
        }
    }

    #[inline(never)]
    fn plan_text(&mut self, text: Text) {
        let context = RegExpContext { file: self.sites.file, rules: self.sites.rules };
        let place = text.place;
        if let Some(verdict) = judge_text(text, &self.earlier, context)
            && self.sites.at_text(verdict.span, verdict.guard, place)
        {
            self.bring(verdict.brings);
        }
    }

    /// A tag may read the parts as they are written, so both forms count.
    #[inline(never)]
    fn plan_template(&mut self, node: &Tpl, place: Place) {
        let forms = node
            .quasis
            .iter()
            .flat_map(|part| [Some(&*part.raw), part.cooked.as_ref().and_then(|own| own.as_str())]);
        self.plan_text(Text {
            span: node.span,
            parts: &forms.flatten().collect::<Vec<_>>(),
            place,
        });
    }

    fn bring(&mut self, properties: Option<Vec<UnicodeProperty>>) {
        if let Some(more) = properties {
            self.brought.get_or_insert_default().extend(more);
        }
    }

    #[inline(never)]
    fn plan_destructuring(&mut self, node: &ObjectPat, place: Place) {
        let Some((source, guards)) = self.sites.at_destructuring(node, place) else { return };
        // A stand-in has only its one method, so a destructuring that reads more needs a view.
        let wrap = if node.props.len() > 1 { Wrap::View(guards) } else { Wrap::Guards(guards) };
        self.rewrite_of(source).wrap = Some(wrap);
    }
}

impl VisitAstPath for Planner<'_, '_> {
    fn visit_ts_type<'ast: 'p, 'p>(&mut self, _: &'ast TsType, _: &mut AstNodePath<'p>) {}

    fn visit_ts_expr_with_type_args<'ast: 'p, 'p>(
        &mut self,
        _: &'ast TsExprWithTypeArgs,
        _: &mut AstNodePath<'p>,
    ) {
    }

    fn visit_ts_interface_body<'ast: 'p, 'p>(
        &mut self,
        _: &'ast TsInterfaceBody,
        _: &mut AstNodePath<'p>,
    ) {
    }

    fn visit_str<'ast: 'p, 'p>(&mut self, node: &'ast Str, path: &mut AstNodePath<'p>) {
        if !self.sites.rules.serves_regexps() {
            return;
        }
        let place = match path.split_last() {
            Some((Parent::Lit(..), of_expression)) => Place(of_expression),
            _ => Place(path),
        };
        let text = node.value.to_string_lossy();
        self.earlier.note_text(&text);
        self.plan_text(Text { span: node.span, parts: &[&text], place });
    }

    fn visit_tpl<'ast: 'p, 'p>(&mut self, node: &'ast Tpl, path: &mut AstNodePath<'p>) {
        if self.sites.rules.serves_regexps() {
            self.plan_template(node, Place(path));
        }
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_prop<'ast: 'p, 'p>(&mut self, node: &'ast Prop, path: &mut AstNodePath<'p>) {
        match node {
            Prop::Shorthand(name) if BARE_NAMES.contains(&&*name.sym) => {
                if let Some(guard) = self.sites.at_name(name, Place(path)) {
                    self.rewrites.entry(NodeId::of(name)).or_default().rename = Some(guard);
                }
            }
            _ => node.visit_children_with_ast_path(self, path),
        }
    }

    // Leaves hold no site, and each step costs an entry in the path.
    fn visit_ident<'ast: 'p, 'p>(&mut self, _: &'ast Ident, _: &mut AstNodePath<'p>) {}
    fn visit_ident_name<'ast: 'p, 'p>(&mut self, _: &'ast IdentName, _: &mut AstNodePath<'p>) {}

    fn visit_fn_decl<'ast: 'p, 'p>(&mut self, node: &'ast FnDecl, path: &mut AstNodePath<'p>) {
        if !is_inline_runtime(&node.ident.sym) {
            node.visit_children_with_ast_path(self, path);
        }
    }

    fn visit_expr<'ast: 'p, 'p>(&mut self, node: &'ast Expr, path: &mut AstNodePath<'p>) {
        match node {
            Expr::Ident(name) if BARE_NAMES.contains(&&*name.sym) => {
                return self.plan_name(node, name, Place(path));
            }
            Expr::Lit(Lit::Str(_)) if self.sites.rules.serves_regexps() => {}
            Expr::Lit(Lit::Regex(_)) | Expr::Call(_) | Expr::New(_) | Expr::OptChain(_)
                if self.sites.rules.serves_regexps() =>
            {
                self.plan_regexp(node, Place(path))
            }
            Expr::Ident(_) | Expr::Lit(_) | Expr::This(_) => return,
            _ => {}
        }
        let known = self.guarded.len();
        node.visit_children_with_ast_path(self, path);
        if self.guarded.len() > known && before(node).is_some() && is_root(node, Place(path)) {
            plan_chain(node, Place(path), &self.guarded, &mut self.rewrites);
        }
    }

    fn visit_member_expr<'ast: 'p, 'p>(
        &mut self,
        node: &'ast MemberExpr,
        path: &mut AstNodePath<'p>,
    ) {
        self.plan_member(node, Place(path));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_super_prop_expr<'ast: 'p, 'p>(
        &mut self,
        node: &'ast SuperPropExpr,
        path: &mut AstNodePath<'p>,
    ) {
        self.sites.at_super(node, Place(path));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_object_pat<'ast: 'p, 'p>(
        &mut self,
        node: &'ast ObjectPat,
        path: &mut AstNodePath<'p>,
    ) {
        self.plan_destructuring(node, Place(path));
        node.visit_children_with_ast_path(self, path);
    }
}
