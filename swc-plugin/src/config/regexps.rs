//! What a build serves of regular expressions: the features that a stated target is known to lack.
use super::{options::Options, targets::browser::Browser};
use crate::catalogue::{
    built_ins::{BuiltIn, look_up},
    tables::{EVERY_CALL, LATER_PROPERTIES, REGEXP_FEATURES, SYMBOL_REPLACE, UNICODE_PROPERTIES},
    unicode_properties::{UnicodeProperty, property_named},
};

/// Each feature, with the targets that it is served for.
pub fn features_for(stated: &[Browser], options: &Options) -> Vec<(&'static BuiltIn, Vec<String>)> {
    let served = |row: &'static BuiltIn| {
        let has_data = |own: &Browser| {
            own.edition().is_some()
                || own.engine.and_then(|name| look_up(row.sound_from, name)).is_some()
        };
        let mut ids = Vec::new();
        for browser in stated.iter().filter(|own| has_data(own) && own.lacks(row)) {
            if !browser.lacks(&SYMBOL_REPLACE) && !ids.iter().any(|id| id == browser.id) {
                ids.push(browser.id.to_owned());
            }
        }
        let is_included = options.include.iter().any(|own| own == row.name);
        (is_included || (!ids.is_empty() && !is_excluded(row.name, options))).then_some((row, ids))
    };
    REGEXP_FEATURES.iter().filter_map(served).collect()
}

/// "unicode-properties" stands for the later properties too.
fn is_excluded(feature: &str, options: &Options) -> bool {
    let has = |name: &str| options.exclude.iter().any(|own| own == name);
    has(feature) || (LATER_PROPERTIES.contains(&feature) && has(UNICODE_PROPERTIES))
}

/// What `include` has each call bring beside the helper. None if it does not ask for that.
pub fn included_by(options: &Options) -> Option<Vec<UnicodeProperty>> {
    let properties: Vec<_> = options.include.iter().filter_map(|own| property_named(own)).collect();
    let is_asked_for = options.include.iter().any(|own| own == EVERY_CALL);
    (is_asked_for || !properties.is_empty()).then_some(properties)
}
