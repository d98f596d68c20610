//! What `\p{…}` can name. The code points are in modules that rewritten code imports, and not here.

use super::{
    built_ins::look_up,
    tables::{LATER_NAMES, PROPERTY_KINDS, PROPERTY_PREFIX, UNICODE_PROPERTIES},
};

#[derive(Clone)]
pub struct UnicodeProperty {
    /// What stands between the braces.
    pub written: String,
    pub slug: String,
    /// The feature that an engine needs in order to know it.
    pub feature: &'static str,
}

fn property_spelled(written: &str) -> Option<UnicodeProperty> {
    let (key, name) = written.split_at(written.find('=').map_or(0, |index| index + 1));
    PROPERTY_KINDS.iter().filter(|kind| kind.keys.contains(&key)).find_map(|kind| {
        let names = kind.rows.split(',').find(|row| row.split(' ').any(|own| own == name))?;
        let long_name = names.split(' ').next()?.to_ascii_lowercase().replace('_', "-");
        Some(UnicodeProperty {
            written: written.to_owned(),
            slug: format!("{PROPERTY_PREFIX}{}{long_name}", kind.start),
            feature: look_up(LATER_NAMES, name).unwrap_or(UNICODE_PROPERTIES),
        })
    })
}

/// The properties that a text names, each spelling once.
pub fn properties_in(text: &str) -> Vec<UnicodeProperty> {
    let mut found: Vec<UnicodeProperty> = Vec::new();
    for escape in text.split('\\').skip(1) {
        let inside = escape.strip_prefix("p{").or_else(|| escape.strip_prefix("P{"));
        if let Some((written, _)) = inside.and_then(|rest| rest.split_once('}'))
            && found.iter().all(|known| known.written != written)
        {
            found.extend(property_spelled(written));
        }
    }
    found
}

/// For an item of `include` such as `\p{L}`.
pub fn property_named(escape: &str) -> Option<UnicodeProperty> {
    property_spelled(escape.strip_prefix("\\p{")?.strip_suffix('}')?)
}
