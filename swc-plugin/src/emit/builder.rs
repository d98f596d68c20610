use swc_core::ecma::ast::Expr;

use crate::{
    catalogue::{built_ins::Helper, tables::DESTRUCTURED},
    config::rules::Guard,
    plan::prelude::plan_prelude::Prelude,
    syntax::build::{array, assignment, call, text},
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

    /// `value` becomes `_withTrim(value)`, or `_extension(value, "fulltrim", _fulltrim)`.
    pub fn guard(self, value: Box<Expr>, guards: &[&Guard]) -> Box<Expr> {
        guards.iter().fold(value, |inner, guard| match self.0.extension(guard) {
            Some(extension) => {
                self.call(guard.row.helper, vec![inner, text(&*guard.name), extension])
            }
            None => self.call(guard.row.helper, vec![inner]),
        })
    }

    /// `source` becomes `_destructured(source, ["trim", _withTrim])`.
    pub fn view(self, source: Box<Expr>, guards: &[&Guard]) -> Box<Expr> {
        let entry = |guard: &&Guard| {
            let own = [text(&*guard.name), self.0.helper(guard.row.helper)];
            array(own.into_iter().chain(self.0.extension(guard)).collect())
        };
        self.call(&DESTRUCTURED, std::iter::once(source).chain(guards.iter().map(entry)).collect())
    }
}
