//! Which guards a build hands out: the catalogue's rows that its targets lack, as its options
//! change them.

use super::{
    options::Options,
    regexps::{features_for, included_by},
    targets::browser::Browser,
};
use crate::catalogue::{
    built_ins::{BuiltIn, Helper, Kind, OnUnknown},
    tables::{
        BUILT_INS, EXTENSION, LATER_PROPERTIES, REGEXP_CALL, REGEXP_GLOBAL_RECEIVER_ROW,
        REGEXP_MATCH_ALL_ROW, REGEXP_RECEIVER_ROW,
    },
    unicode_properties::UnicodeProperty,
};

/// What all of the user's own methods share.
static EXTENSION_ROW: BuiltIn = BuiltIn {
    full_name: "",
    owner: "String",
    name: "",
    kind: Kind::Instance,
    holder: "String.prototype",
    helper: &EXTENSION,
    edition: None,
    is_beyond_strings: false,
    is_pure: false,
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

impl Guard {
    /// What options and reports call it.
    pub fn label(&self) -> &str {
        if self.row.is_beyond_strings { self.row.full_name } else { &self.name }
    }
}

pub struct Rules {
    guards: Vec<Guard>,
    /// The features of regular expressions that are served.
    pub regexp_features: Vec<Guard>,
    /// For a call that may be given any of them.
    pub regexp_call: Guard,
    /// For the receiver of `match` or `search`, which may be given the text of one.
    regexp_receiver: Guard,
    /// The same for `matchAll`.
    regexp_global_receiver: Guard,
    /// The same, if the targets lack `matchAll` too.
    pub regexp_match_all: Option<Guard>,
    /// What `include` has each such call bring beside the helper, if it asks for that.
    pub included_properties: Option<Vec<UnicodeProperty>>,
    pub may_lack_symbol: bool,
}

impl Rules {
    pub fn new(
        targets: &[Browser],
        stated: &[Browser],
        extensions: Vec<String>,
        options: &Options,
    ) -> Self {
        let extension = |name| Guard {
            name,
            row: &EXTENSION_ROW,
            on_unknown_receiver: OnUnknown::Guard,
            browsers: Vec::new(),
            is_off: false,
        };
        let built_ins = rows_under(options).filter_map(|row| guard_for(row, targets, options));
        let guards: Vec<_> = built_ins.chain(extensions.into_iter().map(extension)).collect();
        // No engine had this method before it had `Symbol`.
        let may_lack_symbol = guards.iter().any(|guard| guard.name == "codePointAt")
            || BUILT_INS
                .iter()
                .any(|row| row.gives_iterator && override_of(row, options) == Some(true));
        let guard = |(row, browsers): (&'static BuiltIn, _)| Guard {
            name: row.name.to_owned(),
            row,
            on_unknown_receiver: OnUnknown::Leave,
            browsers,
            is_off: false,
        };
        let regexp_features: Vec<_> =
            features_for(stated, options).into_iter().map(guard).collect();
        let all: Vec<_> = regexp_features.iter().flat_map(|own| own.browsers.clone()).collect();
        let match_all = guards.iter().find(|own| own.name == REGEXP_MATCH_ALL_ROW.name);
        Self {
            regexp_call: guard((&REGEXP_CALL, all.clone())),
            regexp_receiver: guard((&REGEXP_RECEIVER_ROW, all.clone())),
            regexp_global_receiver: guard((&REGEXP_GLOBAL_RECEIVER_ROW, all)),
            regexp_match_all: match_all
                .map(|own| guard((&REGEXP_MATCH_ALL_ROW, own.browsers.clone()))),
            included_properties: included_by(options),
            guards,
            regexp_features,
            may_lack_symbol,
        }
    }

    pub fn serves_regexps(&self) -> bool {
        self.included_properties.is_some() || !self.regexp_features.is_empty()
    }

    /// Whether a call is guarded for the patterns of other modules. A few new scripts are not worth that.
    pub fn guards_unknown_patterns(&self) -> bool {
        self.included_properties.is_some()
            || self.regexp_features.iter().any(|own| !LATER_PROPERTIES.contains(&own.row.name))
    }

    /// For a method that the targets have.
    pub fn receiver_guard_of(&self, method: Option<&str>) -> &Guard {
        if method == Some("matchAll") {
            &self.regexp_global_receiver
        } else {
            &self.regexp_receiver
        }
    }

    /// The features of regular expressions that a target lacks. What only `include` asks for is none.
    pub fn lacking_features(&self) -> Vec<&str> {
        let lacking = self.regexp_features.iter().filter(|own| !own.browsers.is_empty());
        lacking.map(|own| own.row.name).collect()
    }

    /// Whether the helper serves something that a target lacks.
    pub fn serves_lack(&self, helper: &Helper) -> bool {
        if helper.slug.starts_with("regexp-") {
            return !self.lacking_features().is_empty();
        }
        self.guards.iter().any(|own| own.row.helper == helper && !own.browsers.is_empty())
    }

    pub fn has(&self, name: &str) -> bool {
        self.guards.iter().any(|guard| guard.name == name)
    }

    /// Innermost first: `_at.ponyfill(_arrayAt.ponyfillArray(x))`.
    pub fn guards(&self, name: &str) -> Vec<&Guard> {
        self.guards.iter().rev().filter(|guard| guard.name == name).collect()
    }
}

/// What `include` and `exclude` say of a row. The most exact name counts.
fn override_of(row: &BuiltIn, options: &Options) -> Option<bool> {
    let asked = |name: &str| {
        let has = |names: &[String]| names.iter().any(|own| own == name);
        has(&options.include).then_some(true).or(has(&options.exclude).then_some(false))
    };
    let short = (!row.is_beyond_strings).then_some(row.name);
    [Some(row.full_name), short, row.alias_of].into_iter().flatten().find_map(asked)
}

/// The rows that these options serve, given targets that lack them.
pub fn rows_under(options: &Options) -> impl Iterator<Item = &'static BuiltIn> {
    let by_default = |row: &BuiltIn| options.beyond_strings || !row.is_beyond_strings;
    BUILT_INS.iter().filter(move |row| override_of(row, options).unwrap_or(by_default(row)))
}

fn guard_for(row: &'static BuiltIn, targets: &[Browser], options: &Options) -> Option<Guard> {
    let lacking = targets.iter().filter(|browser| browser.lacks(row));
    let browsers: Vec<_> = lacking.map(|browser| browser.id.to_owned()).collect();
    let is_off = row.owner == "Array" && !row.is_beyond_strings && options.arrays == false;
    if browsers.is_empty() && (is_off || override_of(row, options).is_none()) {
        return None;
    }
    let is_always = !row.takes.is_empty() && options.normalize == "always";
    let on_unknown_receiver = if is_always { OnUnknown::Guard } else { row.on_unknown_receiver };
    Some(Guard { name: row.name.to_owned(), row, on_unknown_receiver, browsers, is_off })
}
