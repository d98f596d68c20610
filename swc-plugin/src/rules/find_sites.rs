//! Asks the rules about each place that names a lacking built-in, and keeps what they find.

use rustc_hash::FxHashSet;
use swc_core::{
    common::{Span, Spanned},
    ecma::ast::*,
};

use super::{
    bare_name::judge_bare_name,
    destructuring::judge_destructuring,
    member_access::judge_member,
    regexp_receivers::with_pattern_guard,
    regexp_verdict::RegExpContext,
    site::{Action, Finding},
    surroundings::{Enclosure, Hoister, opens_decorator, surroundings_of},
    unguardable::{judge_computed, judge_super},
    verdict::Verdict,
};
use crate::{
    analysis::analyze_file::Analysis,
    catalogue::tables::{EXTENSION, TAKE_PATTERN_TEXT, TEXT_DOUBT},
    config::rules::{Guard, Rules},
    syntax::{
        node::{Named, NodeId},
        role::{Access, Place},
    },
};

pub struct Sites<'a, 'r> {
    pub file: &'a Analysis<'a>,
    pub rules: &'r Rules,
    pub findings: Vec<Finding<'r>>,
    pub hoisted_by: Vec<Hoister>,
    pub enclosures: FxHashSet<NodeId>,
}

impl<'a, 'r> Sites<'a, 'r> {
    pub fn new(file: &'a Analysis<'a>, rules: &'r Rules) -> Self {
        let (findings, hoisted_by, enclosures) = Default::default();
        Self { file, rules, findings, hoisted_by, enclosures }
    }

    pub fn is_file_ignored(&self) -> bool {
        !self.findings.is_empty() && self.file.ignores().whole_file
    }

    /// The guards to put around the receiver.
    pub fn at_member(&mut self, member: &MemberExpr, place: Place) -> Vec<&'r Guard> {
        let key = member.prop.as_computed().map(|key| &*key.expr);
        match (member.name(), key) {
            (Some(name), _) if self.rules.has(name) || TAKE_PATTERN_TEXT.contains(&name) => {
                let verdict = self.judge(&Access { member, name, place });
                return self.note(
                    place,
                    key.map_or_else(|| member.prop.span(), Expr::span),
                    verdict,
                );
            }
            (None, Some(key)) => {
                for verdict in judge_computed(&member.obj, key, place, self.rules, self.file) {
                    self.note(place, key.span(), verdict);
                }
            }
            _ => {}
        }
        Vec::new()
    }

    fn judge(&self, site: &Access) -> Verdict<'r> {
        let Self { file, rules, .. } = *self;
        let verdict =
            if rules.has(site.name) { judge_member(site, rules, file) } else { Verdict::default() };
        if !TAKE_PATTERN_TEXT.contains(&site.name) {
            return verdict;
        }
        with_pattern_guard(site, verdict, RegExpContext { file, rules })
    }

    /// The guard whose call takes the place of a bare name.
    pub fn at_name(&mut self, name: &Ident, place: Place) -> Option<&'r Guard> {
        self.note(place, name.span, judge_bare_name(name, place, self.rules, self.file)).pop()
    }

    pub fn at_super(&mut self, node: &SuperPropExpr, place: Place) {
        if let Some(name) = node.name().filter(|name| self.rules.has(name)) {
            self.note(place, node.prop.span(), judge_super(name, place, self.rules, self.file));
        }
    }

    /// What the destructuring is given, and the guards to put around that.
    pub fn at_destructuring<'p>(
        &mut self,
        node: &ObjectPat,
        place: Place<'p>,
    ) -> Option<(&'p Expr, Vec<&'r Guard>)> {
        let (source, properties) = judge_destructuring(node, place, self.rules, self.file)?;
        let mut guards: Vec<&Guard> = Vec::new();
        for guard in
            properties.into_iter().flat_map(|(span, verdict)| self.note(place, span, verdict))
        {
            if !guards.iter().any(|known| std::ptr::eq(*known, guard)) {
                guards.push(guard);
            }
        }
        (!guards.is_empty()).then_some((source, guards))
    }

    /// Whether a pattern's guard can be used here.
    pub fn at_regexp(&mut self, span: Span, guard: &'r Guard, place: Place) -> bool {
        !self.note(place, span, Verdict { guards: vec![guard], doubt: None }).is_empty()
    }

    /// Whether a text counts. It stays as it is, so nothing has to be called from where it stands.
    pub fn at_text(&mut self, span: Span, guard: &'r Guard, place: Place) -> bool {
        let is_ignored = surroundings_of(place, self.file.ignores(), self.file).ignored;
        let action = if is_ignored { Action::Ignored } else { Action::Guarded };
        self.findings.push(Finding { span, action, guards: vec![guard] });
        !is_ignored
    }

    /// Gives the verdict's guards, unless they are withheld.
    fn note(&mut self, place: Place, span: Span, verdict: Verdict<'r>) -> Vec<&'r Guard> {
        if verdict.guards.is_empty() || opens_decorator(place) {
            return Vec::new();
        }
        let around = surroundings_of(place, self.file.ignores(), self.file);
        let is_extension = verdict.guards[0].row.helper == &EXTENSION;
        let cannot_reach =
            around.enclosure.is_some_and(|own| own == Enclosure::Missing || is_extension);
        let action = match verdict.doubt.or(around.doubt).or(cannot_reach.then_some(TEXT_DOUBT)) {
            _ if around.ignored => Action::Ignored,
            Some(doubt) => Action::Doubtful(doubt),
            None => Action::Guarded,
        };
        self.findings.push(Finding { span, action, guards: verdict.guards.clone() });
        if action != Action::Guarded {
            return Vec::new();
        }
        self.hoisted_by.extend(around.hoisted_by);
        if let Some(Enclosure::Function(owner)) = around.enclosure {
            self.enclosures.insert(owner);
        }
        verdict.guards
    }
}
