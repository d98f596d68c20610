//! What an earlier rewrite has left in a file. A library that was built with us may hold its own
//! copy of the helper, which no pattern of the app can reach. Its guards then get ours inside them:
//!
//! ```text
//! own.ponyfillRegExp(RegExp)  becomes  own.ponyfillRegExp(constructor(RegExp))
//! ```

use swc_core::ecma::ast::*;

use crate::{
    catalogue::{
        built_ins::Helper,
        tables::{
            LITERAL_MARK, REGEXP_CONSTRUCTOR, REGEXP_GUARDS_PATH, REGEXP_MATCH_ALL, TEXT_MARK,
        },
        unicode_properties::UnicodeProperty,
    },
    config::rules::Rules,
    syntax::{
        node::{Call, ExprView, Named},
        role::{Place, Role},
    },
};

/// It learns from the nodes of one file, in the order of the text.
pub struct EarlierRewrite<'a> {
    /// Tells whether this build can give the file the helper that all modules share.
    can_import: &'a dyn Fn() -> bool,
    /// The properties that have been brought so far. None until the helper has been.
    brought: Option<Vec<String>>,
    is_shared: bool,
}

impl<'a> EarlierRewrite<'a> {
    pub fn new(can_import: &'a dyn Fn() -> bool) -> Self {
        Self { can_import, brought: None, is_shared: false }
    }

    pub fn note_text(&mut self, text: &str) {
        self.is_shared |= text.contains(REGEXP_GUARDS_PATH);
    }

    pub fn note_call(&mut self, call: Call) {
        if call.method() == Some(TEXT_MARK) && !self.is_own_copy() {
            let keys = call.argument(1).map(keys_of_table).unwrap_or_default();
            self.brought.get_or_insert_default().extend(keys.into_iter().map(String::from));
        }
    }

    /// Whether a text has all that it needs already.
    pub fn serves(&self, text: Place, properties: &[UnicodeProperty]) -> bool {
        if is_given_to_literal(text) {
            return !self.is_own_copy();
        }
        let has_all =
            |brought: &Vec<_>| properties.iter().all(|own| brought.contains(&own.written));
        self.brought.as_ref().is_some_and(has_all)
    }

    /// The guard to put inside this call, if it is a guard of the file's own copy.
    pub fn guard_within(&self, call: Call, place: Place, rules: &Rules) -> Option<&'static Helper> {
        let mark = call.method().filter(|_| call.args.len() == 1)?;
        let method = if let Role::Object(member) = place.outer().0 { member.name() } else { None };
        [&REGEXP_CONSTRUCTOR, &REGEXP_MATCH_ALL, rules.receiver_guard_of(method).row.helper]
            .into_iter()
            .find(|helper| helper.mark == Some(mark) && self.is_own_copy())
    }

    fn is_own_copy(&self) -> bool {
        !self.is_shared && (self.can_import)()
    }
}

/// Of `[["L", data]]`, or from an earlier release `{ "L": data }`.
fn keys_of_table(table: &Expr) -> Vec<&str> {
    fn key_of(entry: &Option<ExprOrSpread>) -> Option<&str> {
        entry.as_ref()?.expr.as_array()?.elems.first()?.as_ref()?.expr.literal_text()
    }
    match table {
        Expr::Object(own) => own.props.iter().filter_map(|one| one.as_prop()?.name()).collect(),
        Expr::Array(own) => own.elems.iter().filter_map(key_of).collect(),
        _ => Vec::new(),
    }
}

fn is_given_to_literal(value: Place) -> bool {
    match value.outer() {
        (Role::Element(..), list) => is_given_to_literal(list),
        (Role::Argument(call), _) => call.method() == Some(LITERAL_MARK),
        _ => false,
    }
}
