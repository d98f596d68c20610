use std::cell::OnceCell;

use swc_core::ecma::{
    ast::{Expr, Program},
    visit::AstParentNodeRef as Parent,
};

use super::{
    declarations::bindings_of, flows::code_of, installed_methods::Installs,
    lowered_calls::LoweredCalls, outline::Outliner, references::Uses, resolver::Resolver,
    scope::Bindings, text_functions::TextFunctions, value::Resolved,
};
use crate::{
    syntax::{comments::Ignores, role::Place},
    util::source::Source,
};

/// All that can be asked about one file. Each part is worked out when it is first asked for.
pub struct Analysis<'a> {
    pub program: &'a Program,
    pub source: &'a Source<'a>,
    pub lowered_calls: LoweredCalls,
    resolver: OnceCell<Resolver<'a>>,
    installs: OnceCell<Installs>,
    uses: OnceCell<Uses>,
    text_functions: OnceCell<TextFunctions>,
    ignores: OnceCell<Ignores>,
    has_word_regexp: OnceCell<bool>,
}

impl<'a> Analysis<'a> {
    pub fn new(program: &'a Program, source: &'a Source<'a>) -> Self {
        let (lowered_calls, resolver, installs, uses, text_functions, ignores) = Default::default();
        Self {
            program,
            source,
            lowered_calls,
            resolver,
            installs,
            uses,
            text_functions,
            ignores,
            has_word_regexp: OnceCell::new(),
        }
    }

    pub fn has_word_regexp(&self) -> bool {
        *self.has_word_regexp.get_or_init(|| self.source.text().contains("RegExp"))
    }

    /// Each part walks the whole tree. To start that from the bottom of a deep one would need twice the stack.
    pub fn work_out_every_part(&self) {
        self.installs();
        self.uses();
        self.text_functions();
        self.ignores();
    }

    pub fn ignores(&self) -> &Ignores {
        self.ignores.get_or_init(|| Ignores::of(self.program, self.source))
    }

    fn text_functions(&self) -> &TextFunctions {
        self.text_functions.get_or_init(|| TextFunctions::of(self.program, self.source.text()))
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

    pub fn may_run_from_text(&self, node: &Parent) -> bool {
        code_of(node).is_some_and(|code| self.text_functions().has(code))
    }

    pub fn uses(&self) -> &Uses {
        self.uses.get_or_init(|| Uses::of(self.program))
    }
}
