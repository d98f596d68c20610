//! What types say of a value. SWC erases them before a plugin runs, unless `runPluginFirst` is set.

use swc_core::{
    common::{BytePos, Spanned},
    ecma::ast::*,
};

use super::evidence::Evidence;
use crate::{catalogue::tables::ARRAY_TYPE_NAMES, util::source::Source};

pub fn annotated(annotation: &TsType) -> Option<Evidence> {
    match annotation {
        TsType::TsParenthesizedType(TsParenthesizedType { type_ann, .. })
        | TsType::TsTypeOperator(TsTypeOperator {
            op: TsTypeOperatorOp::ReadOnly, type_ann, ..
        }) => annotated(type_ann),
        TsType::TsKeywordType(TsKeywordType {
            kind: TsKeywordTypeKind::TsStringKeyword, ..
        }) => Some(Evidence::String),
        TsType::TsTypeRef(reference) => {
            let name = reference.type_name.as_ident()?;
            ARRAY_TYPE_NAMES.contains(&&*name.sym).then_some(Evidence::Array)
        }
        TsType::TsArrayType(_) | TsType::TsTupleType(_) => Some(Evidence::Array),
        _ => None,
    }
}

pub fn cast_to_string(expr: &Expr) -> bool {
    match expr {
        Expr::TsAs(TsAsExpr { type_ann, .. })
        | Expr::TsSatisfies(TsSatisfiesExpr { type_ann, .. })
        | Expr::TsTypeAssertion(TsTypeAssertion { type_ann, .. }) => {
            annotated(type_ann) == Some(Evidence::String)
        }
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
