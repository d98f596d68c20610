use swc_core::ecma::ast::AssignOp;

use super::{outline::Value, scope::Scope};
use crate::catalogue::{built_ins::Helper, tables::HELPERS};

const MOST_STEPS: usize = 8;
const GUARD_FOLDERS: [&str; 3] =
    ["/string-ponyfills", "/dist/esm/polyfills", "/dist/cjs/polyfills"];

/// Whether a function of this name holds a file's inline helpers.
pub fn is_inline_runtime(name: &str) -> bool {
    name.trim_start_matches("mock").starts_with("_stringPonyfills")
}

/// The guards that an earlier run has put around a receiver, and what is inside them.
pub fn earlier_guards<'a>(receiver: &'a Value, scope: Scope) -> (Vec<&'static Helper>, &'a Value) {
    let (mut guards, mut guarded, mut current) = (Vec::new(), receiver, receiver);
    for _ in 0..MOST_STEPS {
        current = match current.uncast() {
            Value::Assigned(AssignOp::Assign, inner) | Value::LastOfSequence(inner) => inner,
            Value::Call(callee, given) => {
                let found = given.first().zip(helper_of(callee, scope, MOST_STEPS));
                let Some((inner, helper)) = found else { break };
                guards.push(helper);
                guarded = inner;
                inner
            }
            _ => break,
        };
    }
    (guards, guarded)
}

/// Follows an import, a `require`, or what a compiler made of either, to the guard.
fn helper_of(value: &Value, scope: Scope, steps: usize) -> Option<&'static Helper> {
    let steps = steps.checked_sub(1)?;
    let of = |inner| helper_of(inner, scope, steps);
    match value {
        Value::Name(id) => {
            let binding = scope.look_up(id)?;
            binding.init.as_ref().map_or_else(|| helper_in_path(binding.source.as_ref()?), of)
        }
        Value::LastOfSequence(last) => of(last),
        Value::Member(module, Some(name)) if name == "default" => of(module),
        Value::Member(runtime, Some(name)) => {
            let Value::Call(callee, _) = &**runtime else { return None };
            let is_inline = matches!(&**callee, Value::Name((own, _)) if is_inline_runtime(own));
            HELPERS.iter().copied().find(|helper| is_inline && name == helper.member)
        }
        Value::Call(callee, given) => match given.first()? {
            Value::Text(path) if callee.is_named("require") => helper_in_path(path.as_str()?),
            module => of(module),
        },
        _ => None,
    }
}

fn helper_in_path(specifier: &str) -> Option<&'static Helper> {
    let (folder, file) = specifier.rsplit_once("/guards/")?;
    let is_ours =
        folder == "string-ponyfills" || GUARD_FOLDERS.iter().any(|own| folder.ends_with(own));
    HELPERS.iter().copied().find(|helper| is_ours && helper.slug == file.trim_end_matches(".js"))
}
