//! The rules for regular expressions. What needs Unicode's data is left to the other rewriters.
use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use swc_core::{
    atoms::Atom,
    ecma::{
        ast::*,
        visit::{AstParentNodeRef as Parent, Visit, VisitWith, fields::TryStmtField},
    },
};

use super::regexp_features::{features_in_text, features_of_regexp, with_names};
use crate::{
    analysis::{analyze_file::Analysis, own_guards::is_inline_runtime, value::Type},
    config::rules::{Guard, Rules},
    syntax::{
        node::{Call, ExprView, Named},
        role::{Place, Role, is_function},
    },
};

pub struct PatternRules<'a, 'r> {
    file: &'a Analysis<'a>,
    rules: &'r Rules,
    holds_pattern: OnceCell<bool>,
}

impl<'a, 'r> PatternRules<'a, 'r> {
    pub fn new(file: &'a Analysis<'a>, rules: &'r Rules) -> Self {
        Self { file, rules, holds_pattern: OnceCell::new() }
    }

    pub fn judge_literal(&self, literal: &Regex) -> Option<&'r Guard> {
        // The helper gives no `indices`.
        self.lacking(&features_of_regexp(&literal.exp, &literal.flags))
            .filter(|_| !literal.flags.contains('d'))
    }

    /// The callee or the argument that gets a guard.
    pub fn judge_call<'e>(&self, node: &'e Expr, place: Place) -> Option<(&'e Expr, &'r Guard)> {
        let (call, name) = named_call(node)?;
        let guard = self.rules.take_patterns.iter().find(|own| own.row.name == name)?;
        if call.args.is_empty() || !self.holds_pattern() {
            return None;
        }
        if name != "RegExp" {
            let argument =
                call.argument(0).filter(|_| call.method().is_some() && !node.is_new())?;
            let values = self.file.resolve(argument, place).values;
            let may_need_it = values
                .iter()
                .any(|own| own.is_string() && own.text().is_none_or(|text| self.in_text(text)));
            return may_need_it.then_some((argument, guard));
        }
        let is_constructor = call.callee.dotted_path().is_some()
            && self
                .file
                .resolve(call.callee, place)
                .values
                .iter()
                .any(|own| own.global() == Some(name));
        let is_plain =
            call.argument(0).and_then(Expr::literal_text).is_some_and(|text| !self.in_text(text))
                && (call.args.len() == 1 || call.argument(1).and_then(Expr::literal).is_some())
                && !self.in_flags(call);
        (is_constructor && !is_plain && !self.is_feature_test(place))
            .then_some((call.callee, guard))
    }

    fn lacking(&self, features: &[&str]) -> Option<&'r Guard> {
        self.rules.patterns.iter().find(|own| features.contains(&own.row.name))
    }

    fn in_text(&self, text: &str) -> bool {
        self.lacking(&features_in_text(text)).is_some()
    }

    fn in_flags(&self, call: Call) -> bool {
        let has_s = |of: &Type| matches!(of, Type::String(Some(text)) if text.to_string_lossy().contains('s'));
        let flags = call.argument(1).filter(|_| self.lacking(&["flag-s"]).is_some());
        flags.is_some_and(|own| {
            self.file.resolve(own, Place(&[])).values.iter().any(|value| has_s(&value.of))
        })
    }

    /// Any pattern of the file may reach any of its calls.
    fn holds_pattern(&self) -> bool {
        *self.holds_pattern.get_or_init(|| {
            let mut search =
                PatternSearch { rules: self, is_found: self.rules.guards_every_pattern };
            self.file.program.visit_with(&mut search);
            search.is_found
        })
    }

    /// In a `try` with a `catch`, where only its success counts or none of the program's data is read.
    fn is_feature_test(&self, call: Place) -> bool {
        let mut around = call.0.iter().rev().take_while(|parent| !is_function(parent));
        let attempt = around.find_map(|parent| match parent {
            Parent::TryStmt(own, TryStmtField::Block) => Some(own),
            _ => None,
        });
        let Some(attempt) = attempt.filter(|own| own.handler.is_some()) else { return false };
        if matches!(
            call.outer().0,
            Role::Discarded | Role::InSequence { is_last: false } | Role::Unary(op!("!"))
        ) {
            return true;
        }
        let mut names =
            Names { file: self.file, read: FxHashSet::default(), own: FxHashSet::default() };
        attempt.block.visit_with(&mut names);
        names.read.is_subset(&names.own)
    }
}

/// A call or a `new`, with the last name of its callee.
fn named_call(node: &Expr) -> Option<(Call<'_>, &str)> {
    let call = match node {
        Expr::New(own) => Call { callee: &own.callee, args: own.args.as_deref()? },
        _ => node.invocation()?,
    };
    let callee = call.callee.bare();
    Some((call, callee.as_ident().map(|own| &*own.sym).or_else(|| callee.access()?.name())?))
}

/// Babel and SWC write `_wrapRegExp(/(a)/, { name: 1 })`, which would copy the pattern natively.
/// Gives that call, and the pattern with its names.
pub fn with_given_names<'p>(literal: &Regex, place: Place<'p>) -> Option<(&'p Expr, String)> {
    let (Role::Argument(call), whole) = place.step() else { return None };
    let callee = call.callee.bare();
    let (name, _) =
        callee.as_seq().and_then(|own| own.exprs.get(1)).map_or(callee, |own| own).dotted_path()?;
    if !name.replace('_', "").to_lowercase().contains("wrapregexp") {
        return None;
    }
    let entries = call.argument(1)?.as_object()?.props.iter().map(|property| {
        let entry = property.as_prop()?.as_key_value()?;
        Some((entry.value.as_lit()?.as_num()?.value as usize, entry.key.name()?))
    });
    Some((whole.expr()?, with_names(&literal.exp, &entries.collect::<Option<Vec<_>>>()?)))
}

struct PatternSearch<'s, 'a, 'r> {
    rules: &'s PatternRules<'a, 'r>,
    is_found: bool,
}

impl Visit for PatternSearch<'_, '_, '_> {
    fn visit_fn_decl(&mut self, node: &FnDecl) {
        if !is_inline_runtime(&node.ident.sym) {
            node.visit_children_with(self);
        }
    }

    fn visit_regex(&mut self, node: &Regex) {
        self.is_found |= self.rules.judge_literal(node).is_some();
    }

    fn visit_str(&mut self, node: &Str) {
        self.is_found |= self.rules.in_text(&node.value.to_string_lossy());
    }

    fn visit_tpl_element(&mut self, node: &TplElement) {
        self.is_found |= self.rules.in_text(&node.raw);
    }

    fn visit_expr(&mut self, node: &Expr) {
        self.is_found |= named_call(node)
            .is_some_and(|(call, name)| name == "RegExp" && self.rules.in_flags(call));
        if !self.is_found {
            node.visit_children_with(self);
        }
    }
}

/// The names that a block reads, and those that are built in or that it sets itself.
struct Names<'a> {
    file: &'a Analysis<'a>,
    read: FxHashSet<Atom>,
    own: FxHashSet<Atom>,
}

impl Visit for Names<'_> {
    fn visit_this_expr(&mut self, _: &ThisExpr) {
        self.read.insert("this".into());
    }

    fn visit_binding_ident(&mut self, node: &BindingIdent) {
        self.own.insert(node.sym.clone());
    }

    fn visit_ident(&mut self, node: &Ident) {
        if !node.sym.starts_with(char::is_uppercase)
            || self.file.bindings().get(&node.to_id()).is_some()
        {
            self.read.insert(node.sym.clone());
        }
    }
}
