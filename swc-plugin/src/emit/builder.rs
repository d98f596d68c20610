use std::iter::once;

use swc_core::{
    common::DUMMY_SP,
    ecma::ast::{Expr, ExprStmt, ModuleItem, Stmt},
};

use crate::{
    catalogue::{
        built_ins::Helper,
        tables::{DESTRUCTURED, REGEXP_LITERAL, REGEXP_TEXT},
        unicode_properties::UnicodeProperty,
    },
    config::rules::Guard,
    plan::{prelude::plan_prelude::Prelude, regexps::Bring},
    rules::regexp_verdict::{Fallback, Literal},
    syntax::build::{array, assignment, call, number, object, text},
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

    /// `value` becomes `_trim.ponyfill(value)`, or `_extension.ponyfill(value, "fulltrim", …)`.
    pub fn guard(self, value: Box<Expr>, guards: &[&Guard]) -> Box<Expr> {
        guards.iter().fold(value, |inner, guard| match self.extension(guard) {
            Some([function, as_key]) => {
                self.call(guard.row.helper, vec![inner, text(&*guard.name), function, as_key])
            }
            None => self.call(guard.row.helper, vec![inner]),
        })
    }

    /// The user's function, and its name as a key, which follows the call through a mangler.
    fn extension(self, guard: &Guard) -> Option<[Box<Expr>; 2]> {
        Some([self.0.extension(guard)?, object(once((&*guard.name, number(0.0))))])
    }

    /// `literal("source", "flags", needs)`
    pub fn literal(self, Literal { source, flags, properties, fallback }: &Literal) -> Box<Expr> {
        let needs = self.needs(properties, fallback.as_ref());
        self.call(
            &REGEXP_LITERAL,
            [text(&**source), text(&**flags)].into_iter().chain(needs).collect(),
        )
    }

    /// `text("reason", needs);`
    pub fn bring(self, Bring { reason, properties }: &Bring) -> ModuleItem {
        let values = once(text(*reason)).chain(self.needs(properties, None));
        Stmt::from(ExprStmt { span: DUMMY_SP, expr: self.call(&REGEXP_TEXT, values.collect()) })
            .into()
    }

    /// They are lists, as a mangler would rename an object's keys.
    fn needs(self, properties: &[UnicodeProperty], fallback: Option<&Fallback>) -> Vec<Box<Expr>> {
        let pair = |key: &str, value| array(vec![text(key), value]);
        let imported = |own: &UnicodeProperty| Some(pair(&own.written, self.0.property(own)?));
        let data: Vec<_> = properties.iter().filter_map(imported).collect();
        let older =
            fallback.map(|Fallback { key, source, flags }| pair(key, pair(source, text(&**flags))));
        match (older, self.0.refused.as_deref()) {
            (None, None) if data.is_empty() => Vec::new(),
            (None, None) => vec![array(data)],
            (older, refused) => {
                let lists = [array(data), array(older.into_iter().collect())];
                lists.into_iter().chain(refused.map(text)).collect()
            }
        }
    }

    /// `source` becomes `_destructured(source, ["trim", _trim.ponyfill])`.
    pub fn view(self, source: Box<Expr>, guards: &[&Guard]) -> Box<Expr> {
        let entry = |guard: &&Guard| {
            let own = [text(&*guard.name), self.0.helper(guard.row.helper)];
            array(own.into_iter().chain(self.extension(guard).into_iter().flatten()).collect())
        };
        self.call(&DESTRUCTURED, once(source).chain(guards.iter().map(entry)).collect())
    }
}
