use std::hash::{DefaultHasher, Hasher};

use swc_core::{
    common::{BytePos, DUMMY_SP, Mark, Span},
    ecma::{
        ast::*,
        parser::{Parser, StringInput, Syntax},
        transforms::base::resolver,
        visit::{VisitMut, VisitMutWith},
    },
};

use crate::{
    error::Result,
    methods::Helper,
    tables::{GLOBAL_OBJECT, RUNTIME_DECLARATION, RUNTIME_MODULES},
};

/// A function body that returns these helpers. `is_shadowed` tells which built-ins' names the
/// surrounding file has taken for itself.
pub fn runtime_body(helpers: &[&Helper], is_shadowed: impl Fn(&str) -> bool) -> String {
    let is_needed = |index: &usize| helpers.iter().any(|helper| helper.modules.contains(index));
    let modules =
        || (0..RUNTIME_MODULES.len()).filter(is_needed).map(|index| RUNTIME_MODULES[index]);
    let mut shadowed: Vec<_> =
        modules().flat_map(|(_, globals)| globals).filter(|name| is_shadowed(name)).collect();
    shadowed.sort();
    shadowed.dedup();

    let mut body: String =
        shadowed.iter().map(|name| format!("var {name}={GLOBAL_OBJECT}.{name};")).collect();
    body.extend(modules().map(|(code, _)| code));
    let members: Vec<_> =
        helpers.iter().map(|own| format!("{}:{}", own.member, own.variable)).collect();
    format!("{body}return{{{}}}", members.join(","))
}

/// Classic scripts share one scope, so helpers that differ need names that differ.
pub fn runtime_name(body: &str) -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(body.as_bytes());
    format!("_stringPonyfills_{:08x}", hasher.finish() >> 32)
}

pub fn declare_runtime(name: &str, body: &str, unresolved: Mark, own: Mark) -> Result<Stmt> {
    let code = RUNTIME_DECLARATION.replace("NAME", name).replace("BODY", body);
    let input = StringInput::new(&code, BytePos(1), BytePos(1 + code.len() as u32));
    let parsed = Parser::new(Syntax::default(), input, None).parse_script().ok();
    let statement = parsed.and_then(|mut script| {
        script.visit_mut_with(&mut WithoutPositions);
        script.visit_mut_with(&mut resolver(unresolved, own, false));
        script.body.pop()
    });
    statement
        .ok_or_else(|| "The plugin's own inline helpers do not parse. Reinstall it.".to_owned())
}

/// They would point into the user's file.
struct WithoutPositions;

impl VisitMut for WithoutPositions {
    fn visit_mut_span(&mut self, span: &mut Span) {
        *span = DUMMY_SP;
    }
}
