//! How this package's guards appear in code that it has rewritten before.

use super::{
    outline::Outline,
    value::{Resolved, Type},
};
use crate::catalogue::{built_ins::Helper, tables::HELPERS};

const GUARD_FOLDERS: [&str; 3] =
    ["/string-ponyfills", "/dist/esm/polyfills", "/dist/cjs/polyfills"];

/// Whether a function of this name holds a file's inline helpers.
pub fn is_inline_runtime(name: &str) -> bool {
    name.trim_start_matches("mock").starts_with("_stringPonyfills")
}

/// The guard in `_stringPonyfills_1a2b().withAt`.
pub fn guard_in_runtime(owner: &Outline, key: Option<&str>) -> Option<&'static Helper> {
    let Outline::Call(callee, _) = owner else { return None };
    let is_inline = matches!(&**callee, Outline::Name((own, _), _) if is_inline_runtime(own));
    HELPERS.iter().copied().find(|helper| is_inline && key == Some(helper.member))
}

/// The guard that this is.
pub fn guard_in(resolved: &Resolved) -> Option<&'static Helper> {
    if let Type::Guard(helper) = resolved.sole()?.of { Some(helper) } else { None }
}

/// `_withAt(x)` is `x`, with a note of the guard.
pub fn through_guard(mut resolved: Resolved, helper: &'static Helper) -> Resolved {
    resolved.values.iter_mut().for_each(|value| value.guards.push(helper));
    resolved.with_constant(None)
}

/// The guard that an import names.
pub fn guard_in_path(specifier: &str) -> Option<&'static Helper> {
    let (folder, file) = specifier.rsplit_once("/guards/")?;
    let is_ours =
        folder == "string-ponyfills" || GUARD_FOLDERS.iter().any(|own| folder.ends_with(own));
    HELPERS.iter().copied().find(|helper| is_ours && helper.slug == file.trim_end_matches(".js"))
}
