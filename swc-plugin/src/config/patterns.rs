//! Which features of regular expressions a build serves: those that a stated target is known to lack.
use super::{options::Options, targets::browser::Browser};
use crate::catalogue::{
    built_ins::{BuiltIn, look_up},
    tables::{PATTERNS, SYMBOL_REPLACE},
};

/// Each feature, with the targets that it is served for.
pub fn patterns_for(stated: &[Browser], options: &Options) -> Vec<(&'static BuiltIn, Vec<String>)> {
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
        let is_in = |names: &[String]| names.iter().any(|own| own == row.name);
        (is_in(&options.include) || !ids.is_empty() && !is_in(&options.exclude))
            .then_some((row, ids))
    };
    PATTERNS.iter().filter_map(served).collect()
}
