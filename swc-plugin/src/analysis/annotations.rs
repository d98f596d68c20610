//! Whether a type says `string`. A type may lie, so that is only ever a guess. SWC erases types
//! before a plugin runs, unless `runPluginFirst` is set, so the source is read too.

use swc_core::{
    common::{BytePos, Spanned},
    ecma::ast::*,
};

use crate::util::source::Source;

pub fn says_string(annotation: &TsType) -> bool {
    match annotation {
        TsType::TsParenthesizedType(own) => says_string(&own.type_ann),
        TsType::TsKeywordType(own) => own.kind == TsKeywordTypeKind::TsStringKeyword,
        _ => false,
    }
}

pub fn cast_to_string(expr: &Expr) -> bool {
    match expr {
        Expr::TsAs(TsAsExpr { type_ann, .. })
        | Expr::TsSatisfies(TsSatisfiesExpr { type_ann, .. })
        | Expr::TsTypeAssertion(TsTypeAssertion { type_ann, .. }) => says_string(type_ann),
        _ => false,
    }
}

/// Whether the source has `value as string` or `<string>value`.
pub fn has_erased_cast(expr: &Expr, source: &Source) -> bool {
    if !source.is_typescript() {
        return false;
    }
    let span = expr.span();
    let after = source.after(span.hi).trim_start();
    let cast = after.strip_prefix("as ").or_else(|| after.strip_prefix("satisfies "));
    let is_whole_cast = || source.after(span.lo).strip_prefix('(');
    cast.is_some_and(is_string_type)
        || is_whole_cast().is_some_and(|inside| inside.starts_with("<string>"))
}

/// Whether the source has `name: string`.
pub fn has_erased_annotation(name: &str, start: BytePos, source: &Source) -> bool {
    let after = || source.after(start).strip_prefix(name);
    let written = || after()?.trim_start_matches(['?', '!', ' ']).strip_prefix(':');
    source.is_typescript() && written().is_some_and(is_string_type)
}

fn is_string_type(text: &str) -> bool {
    let next =
        text.trim_start().strip_prefix("string").map(|rest| rest.trim_start().chars().next());
    matches!(next, Some(None | Some(',' | ')' | ';' | '=')))
}
