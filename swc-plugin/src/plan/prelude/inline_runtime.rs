use std::hash::{DefaultHasher, Hash, Hasher};

use swc_core::{
    common::{DUMMY_SP, Mark},
    ecma::{
        ast::*,
        transforms::base::resolver,
        visit::{VisitMut, VisitMutWith},
    },
};

use crate::{
    catalogue::{built_ins::Helper, tables::RUNTIME_GLOBALS},
    syntax::{
        build::{member, object, variable},
        codec::decode,
    },
    util::error::Result,
};

// `DECLARATION`, `GLOBAL_OBJECT` and `MODULES`, which build.rs has parsed.
include!(concat!(env!("OUT_DIR"), "/runtime.rs"));

/// A function that returns the helpers, for a file that cannot import them.
pub struct Runtime<'a> {
    helpers: &'a [&'a Helper],
    modules: Vec<&'static [u8]>,
    /// The built-ins whose names the surrounding file has taken for itself.
    shadowed: Vec<&'static str>,
}

impl<'a> Runtime<'a> {
    // The modules are loaded as soon as a function that names them runs.
    #[inline(never)]
    pub fn of(helpers: &'a [&Helper], is_shadowed: impl Fn(&str) -> bool) -> Self {
        let is_needed = |index: &usize| helpers.iter().any(|helper| helper.modules.contains(index));
        let needed = || (0..MODULES.len()).filter(is_needed);
        let mut shadowed: Vec<_> =
            needed().flat_map(|index| RUNTIME_GLOBALS[index]).copied().collect();
        shadowed.sort_unstable();
        shadowed.dedup();
        shadowed.retain(|name| is_shadowed(name));
        Self { helpers, modules: needed().map(|index| MODULES[index]).collect(), shadowed }
    }

    /// Classic scripts share one scope, so helpers that differ need names that differ.
    pub fn name(&self) -> String {
        let mut hasher = DefaultHasher::new();
        (&self.modules, &self.shadowed).hash(&mut hasher);
        self.helpers.iter().for_each(|helper| helper.slug.hash(&mut hasher));
        format!("_stringPonyfills_{:08x}", hasher.finish() >> u32::BITS)
    }

    pub fn declare(&self, name: &str, unresolved: Mark, own: Mark) -> Result<Stmt> {
        let declared = self.body().and_then(|body| {
            let mut script: Script = decode(DECLARATION).ok()?;
            script.visit_mut_with(&mut Template { name, body });
            script.visit_mut_with(&mut resolver(unresolved, own, false));
            script.body.pop()
        });
        declared.ok_or_else(|| "The plugin's own inline helpers are damaged. Reinstall it.".into())
    }

    fn body(&self) -> Option<Vec<Stmt>> {
        let global_object = decode::<Script>(GLOBAL_OBJECT).ok()?.body.pop()?.expr()?.expr;
        let unshadow =
            |&name: &&str| variable(name.into(), Some(member(global_object.clone(), name)));
        let mut body: Vec<_> = self.shadowed.iter().map(unshadow).collect();
        for module in &self.modules {
            body.extend(decode::<Script>(module).ok()?.body);
        }
        let members = self.helpers.iter().map(|own| (own.member, Ident::from(own.variable).into()));
        body.push(ReturnStmt { span: DUMMY_SP, arg: Some(object(members)) }.into());
        Some(body)
    }
}

/// Fills in the declaration's `NAME` and `BODY`.
struct Template<'a> {
    name: &'a str,
    body: Vec<Stmt>,
}

impl VisitMut for Template<'_> {
    fn visit_mut_ident(&mut self, ident: &mut Ident) {
        if ident.sym == "NAME" {
            ident.sym = self.name.into();
        }
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        let is_body =
            |last: &mut Stmt| last.as_expr().is_some_and(|own| own.expr.is_ident_ref_to("BODY"));
        match statements.pop_if(is_body) {
            Some(_) => statements.append(&mut self.body),
            None => statements.visit_mut_children_with(self),
        }
    }
}
