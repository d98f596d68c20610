use std::cell::OnceCell;

use swc_core::ecma::ast::{Expr, Program};

use super::{
    declarations::bindings_of, installed_methods::Installs, lowered_calls::LoweredCalls,
    outline::Outliner, references::Uses, resolver::Resolver, scope::Bindings, value::Resolved,
};
use crate::{syntax::role::Place, util::source::Source};

/// All that can be asked about one file. Each part is worked out when it is first asked for.
pub struct Analysis<'a> {
    pub program: &'a Program,
    pub source: &'a Source<'a>,
    pub lowered_calls: LoweredCalls,
    resolver: OnceCell<Resolver<'a>>,
    installs: OnceCell<Installs>,
    uses: OnceCell<Uses>,
}

impl<'a> Analysis<'a> {
    pub fn new(program: &'a Program, source: &'a Source<'a>) -> Self {
        let (lowered_calls, resolver, installs, uses) = Default::default();
        Self { program, source, lowered_calls, resolver, installs, uses }
    }

    fn resolver(&self) -> &Resolver<'a> {
        self.resolver
            .get_or_init(|| Resolver::new(bindings_of(self.program, self.source), self.source))
    }

    pub fn bindings(&self) -> &Bindings {
        &self.resolver().bindings
    }

    pub fn resolve(&self, expr: &Expr, place: Place) -> Resolved {
        let outliner = Outliner { source: self.source, may_hide_names: place.may_hide_names() };
        self.resolver().resolve(&outliner.of(expr))
    }

    pub fn installs(&self) -> &Installs {
        self.installs.get_or_init(|| {
            Installs::of(self.program, self.bindings(), &|expr| self.resolve(expr, Place(&[])))
        })
    }

    pub fn uses(&self) -> &Uses {
        self.uses.get_or_init(|| Uses::of(self.program))
    }
}
