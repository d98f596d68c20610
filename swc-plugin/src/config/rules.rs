//! Which guards a build hands out: the catalogue's rows that its targets lack, as its options
//! change them.

use super::{options::Options, targets::browser::Browser};
use crate::catalogue::{
    built_ins::{BuiltIn, Kind, OnUnknown},
    tables::{BUILT_INS, EXTENSION},
};

/// What all of the user's own methods share.
static EXTENSION_ROW: BuiltIn = BuiltIn {
    owner: "String",
    name: "",
    kind: Kind::Instance,
    holder: "String.prototype",
    helper: &EXTENSION,
    edition: 0,
    on_unknown_receiver: OnUnknown::Guard,
    takes: &[],
    gives_iterator: false,
    alias_of: None,
    sound_from: &[],
};

pub struct Guard {
    pub name: String,
    pub row: &'static BuiltIn,
    pub on_unknown_receiver: OnUnknown,
    /// The targets that lack it; none for an extension, or for what only `include` asks for.
    pub browsers: Vec<String>,
    /// Under `arrays: false`, an array's guard is never used, and only tells what is lacking.
    pub is_off: bool,
}

pub struct Rules {
    guards: Vec<Guard>,
    pub may_lack_symbol: bool,
}

impl Rules {
    pub fn new(targets: &[Browser], extensions: Vec<String>, options: &Options) -> Self {
        let extension = |name| Guard {
            name,
            row: &EXTENSION_ROW,
            on_unknown_receiver: OnUnknown::Guard,
            browsers: Vec::new(),
            is_off: false,
        };
        let built_ins = BUILT_INS.iter().filter_map(|row| guard_for(row, targets, options));
        let guards: Vec<_> = built_ins.chain(extensions.into_iter().map(extension)).collect();
        // No engine had this method before it had `Symbol`.
        let may_lack_symbol = guards.iter().any(|guard| guard.name == "codePointAt")
            || options.include.iter().any(|name| name == "matchAll");
        Self { guards, may_lack_symbol }
    }

    pub fn has(&self, name: &str) -> bool {
        self.guards.iter().any(|guard| guard.name == name)
    }

    /// Innermost first: `_withAt(_withArrayAt(x))`.
    pub fn guards(&self, name: &str) -> Vec<&Guard> {
        self.guards.iter().rev().filter(|guard| guard.name == name).collect()
    }
}

fn guard_for(row: &'static BuiltIn, targets: &[Browser], options: &Options) -> Option<Guard> {
    let lacking = targets.iter().filter(|browser| browser.lacks(row));
    let browsers: Vec<_> = lacking.map(|browser| browser.id.to_owned()).collect();
    let asked = |name: &str| {
        let has = |names: &[String]| names.iter().any(|own| own == name);
        has(&options.include).then_some(true).or(has(&options.exclude).then_some(false))
    };
    // A method's own name outranks that of the method it is an alias of.
    let is_wanted =
        asked(row.name).or(row.alias_of.and_then(asked)).unwrap_or(!browsers.is_empty());
    let is_off = row.owner == "Array" && options.arrays == false;
    if !is_wanted || is_off && browsers.is_empty() {
        return None;
    }
    let is_always = !row.takes.is_empty() && options.normalize == "always";
    let on_unknown_receiver = if is_always { OnUnknown::Guard } else { row.on_unknown_receiver };
    Some(Guard { name: row.name.to_owned(), row, on_unknown_receiver, browsers, is_off })
}
