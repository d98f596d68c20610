use rustc_hash::FxHashMap;
use swc_core::{common::Spanned, ecma::ast::*};

use super::rewrite::{Chain, Link, Rewrite, Wrap};
use crate::{
    catalogue::tables::IDENTITY,
    config::rules::Guard,
    syntax::{
        node::{ExprView, Named, NodeId, before},
        role::{Place, Role},
    },
};

/// Guards nest, and later tools overflow their stacks at a few hundred. A chain is cut after this many.
const MOST_NESTED_GUARDS: usize = 50;

/// The guards of each member access, by its receiver.
pub type Guarded<'r> = FxHashMap<NodeId, Vec<&'r Guard>>;
pub type Rewrites<'r> = FxHashMap<NodeId, Rewrite<'r>>;

/// An optional chain ends where a plain link follows it, as it does after parentheses.
fn continues(link: &Expr, previous: &Expr) -> bool {
    before(previous).is_some()
        && (!previous.is_opt_chain() || link.is_opt_chain() || link.wrapped().is_some())
}

pub fn is_root(expr: &Expr, place: Place) -> bool {
    let next = place.step().1.expr();
    let follows = |next: &Expr| before(next).is_some_and(|own| std::ptr::eq(own, expr));
    !next.is_some_and(|next| follows(next) && continues(next, expr))
}

/// Plans the chain that ends at `root`, if wrapping receivers cannot serve it.
#[inline(never)]
pub fn plan_chain<'r>(root: &Expr, place: Place, guarded: &Guarded<'r>, out: &mut Rewrites<'r>) {
    let (nodes, links) = links_of(root, guarded);
    if !has_site_after_optional(&nodes, &links) && !links.iter().any(|link| link.lowered) {
        return;
    }
    let (role, user) = place.outer();
    let deletion = user.expr().filter(|_| matches!(role, Role::Unary(UnaryOp::Delete)));
    if let Some(deletion) = deletion {
        out.entry(NodeId::of(deletion)).or_default().wrap = Some(Wrap::Undelete);
    }
    let as_calls = deletion.is_none() && opens_export(root, place);
    let chain = Chain { links, is_deleted: deletion.is_some(), as_calls };
    // `(a?.b.trim)()` passes `this`, and a conditional expression would not.
    lower(&nodes, chain, matches!(role, Role::Callee(_) | Role::Tag), guarded, out);
}

fn lower<'r>(
    nodes: &[&Expr],
    mut chain: Chain<'r>,
    keeps_this: bool,
    guarded: &Guarded<'r>,
    out: &mut Rewrites<'r>,
) {
    let (Some(first), Some(root)) = (nodes.first(), nodes.last()) else { return };
    if keeps_this {
        bind_callee(nodes, &mut chain.links, nodes.len());
    }
    let base_keeps_this = lower_links(nodes, &mut chain.links);
    capture_temporaries(nodes, &mut chain.links);
    let lowered: Vec<_> = nodes.iter().zip(&chain.links).filter(|(_, link)| link.lowered).collect();
    chain.as_calls &= lowered.len() < MOST_NESTED_GUARDS
        && lowered.iter().all(|(node, _)| node.is_optional_link());
    out.entry(NodeId::of(*root)).or_default().chain = Some(chain);

    match before(first).map(Expr::bare) {
        // An anonymous function would be named after the temporary.
        Some(base @ (Expr::Fn(_) | Expr::Arrow(_) | Expr::Class(_))) => {
            out.entry(NodeId::of(base)).or_default().wrap = Some(Wrap::Helper(&IDENTITY));
        }
        Some(callee @ Expr::SuperProp(_)) if base_keeps_this => {
            out.entry(NodeId::of(callee)).or_default().wrap = Some(Wrap::BoundToThis);
        }
        Some(callee) if base_keeps_this && callee.access().is_some() => {
            let (nodes, links) = links_of(callee, guarded);
            lower(&nodes, Chain { links, is_deleted: false, as_calls: false }, true, guarded, out);
        }
        _ => {}
    }
}

/// From the innermost link to the outermost.
fn links_of<'a, 'r>(root: &'a Expr, guarded: &Guarded<'r>) -> (Vec<&'a Expr>, Vec<Link<'r>>) {
    let previous = |link: &&'a Expr| before(link).filter(|previous| continues(link, previous));
    let mut nodes: Vec<_> = std::iter::successors(Some(root), previous).collect();
    let mut sites = 0;
    let link_of = |node: &&Expr| {
        let before = NodeId::of(before(node).unwrap_or(node));
        let guards = guarded.get(&before);
        if guards.is_some() {
            sites += 1;
        }
        let lowered = guards.is_some() && sites % MOST_NESTED_GUARDS == 0;
        Link {
            before,
            lowered,
            guards: guards.cloned().unwrap_or_default(),
            bound: false,
            captures: false,
        }
    };
    let mut links: Vec<_> = nodes.iter().map(link_of).collect();
    nodes.reverse();
    links.reverse();
    (nodes, links)
}

fn has_site_after_optional(nodes: &[&Expr], links: &[Link]) -> bool {
    let mut after = nodes.iter().zip(links).skip_while(|(node, _)| !node.is_optional_link());
    after.any(|(node, link)| !node.is_optional_link() && !link.guards.is_empty())
}

/// A guard needs the value before its link, so the nearest optional link before that is lowered.
/// Returns whether a lowered call has its callee in the chain's base, as `(a.f)?.().trim()` has.
fn lower_links(nodes: &[&Expr], links: &mut [Link]) -> bool {
    let (mut base_keeps_this, mut value_needed) = (false, false);
    for (index, node) in nodes.iter().enumerate().rev() {
        let link = &mut links[index];
        if node.is_optional_link() {
            link.lowered |= value_needed;
            value_needed = false;
            if link.lowered && node.invocation().is_some() {
                base_keeps_this |= !bind_callee(nodes, links, index);
            }
        } else if !link.guards.is_empty() || link.bound {
            value_needed = true;
        }
    }
    base_keeps_this
}

/// A bare temporary is safe only before a name that is read at once, and not called.
fn capture_temporaries(nodes: &[&Expr], links: &mut [Link]) {
    let mut steps = nodes.iter().zip(links).filter(|(node, _)| node.wrapped().is_none()).peekable();
    while let Some((node, link)) = steps.next() {
        let is_called =
            !link.bound && steps.peek().is_some_and(|(next, _)| next.invocation().is_some());
        let is_read_at_once =
            !is_called && node.access().is_some_and(|own| !own.prop.is_computed());
        link.captures =
            (link.bound || (link.lowered && link.guards.is_empty())) && !is_read_at_once;
    }
}

/// Binds the callee of a call at `index` if it is a member access. False if it is no link.
fn bind_callee(nodes: &[&Expr], links: &mut [Link], index: usize) -> bool {
    let Some(callee) = nodes[..index].iter().rposition(|node| node.wrapped().is_none()) else {
        return false;
    };
    links[callee].bound = nodes[callee].access().is_some();
    true
}

/// Node takes `name` in `module.exports = { name: value }` for an export only if a word follows.
fn opens_export(root: &Expr, mut place: Place) -> bool {
    let property = loop {
        place = match place.step() {
            (Role::PropertyValue, property) => break property,
            (_, whole) if whole.expr().is_some_and(|own| own.span_lo() == root.span_lo()) => whole,
            _ => return false,
        };
    };
    let Role::Assigned(assignment) = property.step().1.step().0 else { return false };
    let target = assignment.left.as_simple().and_then(SimpleAssignTarget::as_member);
    target.is_some_and(|own| own.name() == Some("exports") && own.obj.is_ident_ref_to("module"))
}
