//! The rule for the methods of strings that make a regular expression of a text. Only the receiver
//! is touched, as another object's `search` must get the text itself:
//!
//! ```text
//! text.match(source)  becomes  receiver(text).match(source)
//! ```

use super::{
    regexp_verdict::RegExpContext,
    verdict::{Need, Verdict},
};
use crate::{
    analysis::value::Type,
    syntax::role::{Access, Role},
};

/// `verdict` is what the other rules have made of the member.
pub fn with_pattern_guard<'r>(
    site: &Access,
    verdict: Verdict<'r>,
    context: RegExpContext<'_, 'r>,
) -> Verdict<'r> {
    let is_served = context.lacking_among(&["lookbehind", "named-groups"]).is_some();
    if !is_served || !may_be_given_newer_text(site, context) {
        return verdict;
    }
    if !verdict.guards.is_empty() {
        return Verdict { guards: context.rules.regexp_match_all.iter().collect(), ..verdict };
    }
    let receiver = context.file.resolve(&site.member.obj, site.place);
    Verdict {
        guards: Need::of(&receiver, vec![context.rules.receiver_guard_of(Some(site.name))]).guards,
        doubt: None,
    }
}

fn may_be_given_newer_text(site: &Access, context: RegExpContext) -> bool {
    let Role::Callee(call) = site.place.outer().0 else { return false };
    let [text] = call.args else { return false };
    if text.spread.is_some() || text.expr.is_new() {
        return text.spread.is_some();
    }
    context.file.resolve(&text.expr, site.place).values.iter().any(|value| match &value.of {
        Type::String(known) => {
            known.as_ref().is_none_or(|own| own.to_string_lossy().contains("(?<"))
        }
        other => matches!(other, Type::Unknown | Type::Global(_)),
    })
}
