//! Functions and classes that may run from their text, where nothing around them exists:
//!
//! `new Worker(URL.createObjectURL(new Blob(["(" + task + ")()"])))`
//!
//! A wrong guess only costs a copy of the helpers.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::{
    common::{Span, Spanned},
    ecma::{
        ast::*,
        visit::{
            AstNodePath, AstParentNodeRef as Parent, Visit, VisitAstPath, VisitWith,
            VisitWithAstPath,
        },
    },
};

use super::scope::Bindings;
use crate::{
    catalogue::tables::{MAKE_CODE, RUN_BLOBS, TAKE_FUNCTION_TEXT},
    syntax::{
        node::{ExprView, Named},
        role::{Place, Role},
    },
};

/// What becomes of a value. Of one that is listed or handed on, the text may be taken later.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Flow {
    ToText,
    Listed,
    HandedOn,
}

/// A place among the parameters of the function with this name.
type Slot = (Id, usize);

#[derive(Default)]
pub struct TextFunctions {
    makes_code: bool,
    flows: FxHashSet<(Id, Flow)>,
    /// The variables that are passed for each slot.
    arguments: FxHashMap<Slot, Vec<Id>>,
    slots_of_parameters: FxHashMap<Id, Vec<Slot>>,
    slots_to_text: FxHashSet<Slot>,
    closed: RefCell<FxHashMap<Span, bool>>,
}

impl TextFunctions {
    pub fn of(program: &Program, code: &str) -> Self {
        let has = |text: &&str| code.contains(text);
        let makes_code =
            MAKE_CODE.iter().any(has) || (has(&"createObjectURL") && RUN_BLOBS.iter().any(has));
        let mut found = Self { makes_code, ..Default::default() };
        program.visit_with_ast_path(&mut found, &mut AstNodePath::default());
        found.follow_arguments();
        found
    }

    /// What is passed for a parameter that becomes text becomes text too.
    fn follow_arguments(&mut self) {
        let to_text = self.flows.iter().filter(|(_, flow)| *flow == Flow::ToText);
        let mut open: Vec<Id> = to_text.map(|(name, _)| name.clone()).collect();
        while let Some(name) = open.pop() {
            for slot in self.slots_of_parameters.remove(&name).unwrap_or_default() {
                for argument in self.arguments.remove(&slot).unwrap_or_default() {
                    self.flows.insert((argument.clone(), Flow::ToText));
                    open.push(argument);
                }
                self.slots_to_text.insert(slot);
            }
        }
    }

    fn note_parameters<'a>(&mut self, function: &Ident, parameters: impl Iterator<Item = &'a Pat>) {
        for (index, parameter) in parameters.enumerate() {
            if let Some(name) = parameter.as_ident() {
                let slots = self.slots_of_parameters.entry(name.to_id()).or_default();
                slots.push((function.to_id(), index));
            }
        }
    }

    /// Whether this ancestor of a site is such a function or class.
    pub fn has(&self, node: &Parent, place: Place, bindings: &Bindings) -> bool {
        let Some(span) = span_of(node) else { return false };
        let (own_name, place) = match place.0.split_last() {
            Some((Parent::FnDecl(own, _), _)) => (Some(&own.ident), place),
            Some((Parent::ClassDecl(own, _), _)) => (Some(&own.ident), place),
            Some((Parent::FnExpr(own, _), _)) => (own.ident.as_ref(), place),
            Some((Parent::ClassExpr(own, _), outer)) => (own.ident.as_ref(), Place(outer)),
            _ => (None, place),
        };
        let holder = match place.outer().0 {
            Role::Init(declarator) => declarator.name.as_ident().map(|name| &name.id),
            _ => None,
        };
        let is_method = matches!(
            place.parent(),
            Some((Parent::MethodProp(..) | Parent::GetterProp(..) | Parent::SetterProp(..), _))
        );
        let direct = if is_method { Some(Flow::HandedOn) } else { flow_of(place) };
        let flows = |flow| {
            direct == Some(flow)
                || own_name
                    .iter()
                    .chain(&holder)
                    .any(|name| self.flows.contains(&(name.to_id(), flow)))
        };
        let is_closed = || {
            self.needs_nothing_around(node, Closure { span, own_name, bindings, is_closed: true })
        };
        let may_become_text = || flows(Flow::Listed) || (flows(Flow::HandedOn) && is_closed());
        flows(Flow::ToText)
            || slot_of(place).is_some_and(|slot| self.slots_to_text.contains(&slot))
            || (self.makes_code && may_become_text())
    }

    fn needs_nothing_around(&self, node: &Parent, mut check: Closure) -> bool {
        *self.closed.borrow_mut().entry(check.span).or_insert_with(|| {
            match node {
                Parent::Function(own, _) => own.visit_with(&mut check),
                Parent::ArrowExpr(own, _) => own.visit_with(&mut check),
                Parent::Class(own, _) => own.visit_with(&mut check),
                _ => {}
            }
            check.is_closed
        })
    }
}

impl VisitAstPath for TextFunctions {
    fn visit_ident<'ast: 'p, 'p>(&mut self, name: &'ast Ident, path: &mut AstNodePath<'p>) {
        let flow = match path.last() {
            Some(Parent::Expr(..)) => flow_of(Place(path)),
            Some(Parent::Prop(..)) => Some(Flow::HandedOn),
            _ => None,
        };
        self.flows.extend(flow.map(|flow| (name.to_id(), flow)));
        if let Some(slot) = flow.and_then(|_| slot_of(Place(path))) {
            self.arguments.entry(slot).or_default().push(name.to_id());
        }
    }

    fn visit_fn_decl<'ast: 'p, 'p>(&mut self, node: &'ast FnDecl, path: &mut AstNodePath<'p>) {
        self.note_parameters(&node.ident, node.function.params.iter().map(|own| &own.pat));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_var_declarator<'ast: 'p, 'p>(
        &mut self,
        node: &'ast VarDeclarator,
        path: &mut AstNodePath<'p>,
    ) {
        match node.name.as_ident().zip(node.init.as_deref().map(Expr::bare)) {
            Some((name, Expr::Arrow(own))) => self.note_parameters(name, own.params.iter()),
            Some((name, Expr::Fn(own))) => {
                self.note_parameters(name, own.function.params.iter().map(|own| &own.pat));
            }
            _ => {}
        }
        node.visit_children_with_ast_path(self, path);
    }
}

/// None for what is no function or class.
fn span_of(node: &Parent) -> Option<Span> {
    match node {
        Parent::Function(own, _) => Some(own.span),
        Parent::ArrowExpr(own, _) => Some(own.span),
        Parent::Class(own, _) => Some(own.span),
        _ => None,
    }
}

/// For an argument of a function that is called by its name.
fn slot_of(place: Place) -> Option<Slot> {
    let Role::Argument(call) = place.outer().0 else { return None };
    let span = place.expr()?.span();
    let index = call.args.iter().position(|own| own.expr.bare().span() == span)?;
    Some((call.callee.as_ident()?.to_id(), index))
}

fn flow_of(place: Place) -> Option<Flow> {
    let (role, _) = place.outer();
    match role {
        Role::Object(member) if member.name() == Some("toString") => Some(Flow::ToText),
        Role::Left(sum) | Role::Right(sum) if sum.op == op!(bin, "+") => Some(Flow::ToText),
        Role::InTemplate => Some(Flow::ToText),
        Role::Argument(call) => {
            let owner = call.callee.access().and_then(|own| own.obj.access()?.name());
            let name = call.callee.as_ident().map(|own| &*own.sym).or(call.method())?;
            let is_first = call
                .argument(0)
                .zip(place.expr())
                .is_some_and(|(first, own)| first.bare().span() == own.span());
            if is_first
                && (TAKE_FUNCTION_TEXT.contains(&name)
                    || (owner == Some("toString") && name == "call"))
            {
                return Some(Flow::ToText);
            }
            call.callee.is_ident().then_some(Flow::HandedOn)
        }
        Role::Element(..) => Some(Flow::Listed),
        Role::PropertyValue => Some(Flow::HandedOn),
        Role::Assigned(own) => own.left.as_simple()?.is_member().then_some(Flow::HandedOn),
        _ => None,
    }
}

/// Looks for a variable from outside the span.
struct Closure<'a> {
    span: Span,
    own_name: Option<&'a Ident>,
    bindings: &'a Bindings,
    is_closed: bool,
}

impl Visit for Closure<'_> {
    fn visit_ts_type(&mut self, _: &TsType) {}

    fn visit_simple_assign_target(&mut self, target: &SimpleAssignTarget) {
        if !target.is_ident() {
            target.visit_children_with(self);
        }
    }

    fn visit_ident(&mut self, name: &Ident) {
        let declared = self.bindings.get(&name.to_id()).and_then(|own| own.declarations.first());
        self.is_closed &= self.own_name.is_some_and(|own| own.sym == name.sym)
            || declared.is_none_or(|own| (self.span.lo..self.span.hi).contains(&own.start));
    }
}
