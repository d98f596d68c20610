//! What a module brings at its top for its patterns.

use crate::{
    catalogue::{
        tables::{EVERY_CALL, REGEXP_MATCH_ALL},
        unicode_properties::UnicodeProperty,
    },
    config::rules::Rules,
    rules::site::{Action, Finding},
};

/// `text("reason", properties)`
pub struct Bring {
    /// The item of `include` that asks for it, or else empty. It tells `check` what the call is for.
    pub reason: &'static str,
    pub properties: Vec<UnicodeProperty>,
}

/// One call for all of a module's texts, and one for what `include` has each call of `RegExp` bring.
pub fn plan_brings(
    of_texts: Option<Vec<UnicodeProperty>>,
    findings: &[Finding],
    rules: &Rules,
) -> Vec<Bring> {
    let included = rules.included_properties.clone().filter(|_| findings.iter().any(makes_pattern));
    let bring = |(reason, all): (_, Option<_>)| Some(Bring { reason, properties: each_once(all?) });
    [("", of_texts), (EVERY_CALL, included)].into_iter().filter_map(bring).collect()
}

fn makes_pattern(Finding { action, guards, .. }: &Finding) -> bool {
    *action == Action::Guarded
        && guards.iter().any(|own| own.name == EVERY_CALL || own.row.helper == &REGEXP_MATCH_ALL)
}

fn each_once(all: Vec<UnicodeProperty>) -> Vec<UnicodeProperty> {
    let mut kept: Vec<UnicodeProperty> = Vec::new();
    for property in all {
        if kept.iter().all(|own| own.written != property.written) {
            kept.push(property);
        }
    }
    kept
}
