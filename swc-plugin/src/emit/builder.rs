use std::iter::once;

use swc_core::{common::source_map::PURE_SP, ecma::ast::Expr};

use crate::{
    catalogue::{
        built_ins::Helper,
        tables::{DESTRUCTURED, REGEXP_LITERAL, REGEXP_TEXT},
    },
    config::rules::Guard,
    plan::prelude::plan_prelude::Prelude,
    rules::regexp_verdict::{Bring, Fallback, Literal, Needs},
    syntax::build::{array, assignment, call, quoted_object, text},
};

/// Builds calls to the prelude's helpers.
#[derive(Clone, Copy)]
pub struct Builder<'a>(pub &'a Prelude);

impl Builder<'_> {
    pub fn temporary(self) -> Box<Expr> {
        self.0.temporary.clone().into()
    }

    pub fn keep(self, value: Box<Expr>) -> Box<Expr> {
        assignment(self.0.temporary.clone(), value)
    }

    pub fn call(self, helper: &Helper, values: Vec<Box<Expr>>) -> Box<Expr> {
        call(self.0.helper(helper), values)
    }

    /// `value` becomes `_trim.ponyfill(value)`, or `_extension.ponyfill(value, "fulltrim", _fulltrim)`.
    pub fn guard(self, value: Box<Expr>, guards: &[&Guard]) -> Box<Expr> {
        guards.iter().fold(value, |inner, guard| match self.0.extension(guard) {
            Some(extension) => {
                self.call(guard.row.helper, vec![inner, text(&*guard.name), extension])
            }
            None => self.call(guard.row.helper, vec![inner]),
        })
    }

    /// `literal("source", "flags", needs)`
    pub fn literal(self, Literal { source, flags, needs }: &Literal) -> Box<Expr> {
        let values = [text(&**source), text(&**flags)].into_iter().chain(self.needs(needs));
        self.call(&REGEXP_LITERAL, values.collect())
    }

    /// `value` becomes `text(value, needs)`.
    pub fn bring(self, value: Box<Expr>, Bring { needs, is_pure }: &Bring) -> Box<Expr> {
        let mut brought = self.call(&REGEXP_TEXT, once(value).chain(self.needs(needs)).collect());
        if let Some(call) = brought.as_mut_call().filter(|_| *is_pure) {
            call.span = PURE_SP;
        }
        brought
    }

    fn needs(self, Needs { properties, fallback }: &Needs) -> Vec<Box<Expr>> {
        let imported =
            properties.iter().filter_map(|own| Some((&*own.written, self.0.property(own)?)));
        let entries: Vec<_> = imported.collect();
        match fallback {
            None if entries.is_empty() => Vec::new(),
            None => vec![quoted_object(entries)],
            Some(Fallback { key, source, flags }) => {
                let older = array(vec![text(&**source), text(&**flags)]);
                vec![quoted_object(entries), quoted_object(vec![(key, older)])]
            }
        }
    }

    /// `source` becomes `_destructured(source, ["trim", _trim.ponyfill])`.
    pub fn view(self, source: Box<Expr>, guards: &[&Guard]) -> Box<Expr> {
        let entry = |guard: &&Guard| {
            let own = [text(&*guard.name), self.0.helper(guard.row.helper)];
            array(own.into_iter().chain(self.0.extension(guard)).collect())
        };
        self.call(&DESTRUCTURED, once(source).chain(guards.iter().map(entry)).collect())
    }
}
