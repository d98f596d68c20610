use std::cmp::Ordering;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Instance,
    Static,
    Global,
}

/// What becomes of a call on a receiver that could be anything.
#[derive(Clone, Copy, PartialEq)]
pub enum OnUnknown {
    Guard,
    Leave,
    Report,
}

/// One module of `string-ponyfills/guards/`.
pub struct Helper {
    pub slug: &'static str,
    /// Its name where it is imported.
    pub local: &'static str,
    /// Its name on the object that the inline runtime returns.
    pub member: &'static str,
    /// The member of itself by which it is called.
    pub mark: Option<&'static str>,
    /// Its name inside the inline runtime, and the modules of that which it needs.
    pub variable: &'static str,
    pub modules: &'static [usize],
}

impl PartialEq for Helper {
    fn eq(&self, other: &Self) -> bool {
        self.slug == other.slug
    }
}

/// A row of `src/catalogue/built-ins.ts`, which explains its fields.
pub struct BuiltIn {
    pub full_name: &'static str,
    pub owner: &'static str,
    pub name: &'static str,
    pub kind: Kind,
    pub holder: &'static str,
    pub helper: &'static Helper,
    pub edition: Option<u32>,
    pub is_beyond_strings: bool,
    pub is_pure: bool,
    pub on_unknown_receiver: OnUnknown,
    pub takes: &'static [&'static str],
    pub gives_iterator: bool,
    pub alias_of: Option<&'static str>,
    /// For each engine, the first version that has the method with no known defect.
    pub sound_from: &'static [(&'static str, Option<&'static str>)],
}

/// A row of `PROPERTY_KINDS` in `src/catalogue/unicode-properties.ts`.
pub struct PropertyKind {
    pub keys: &'static [&'static str],
    pub start: &'static str,
    /// The names of each property with spaces between them, and commas between the properties.
    pub rows: &'static str,
}

pub fn look_up<T: Copy>(table: &[(&str, T)], key: &str) -> Option<T> {
    table.iter().find(|(own, _)| *own == key).map(|(_, value)| *value)
}

/// Orders dotted versions. A preview such as Safari's "TP" is newer than any release.
pub fn compare_versions(left: &str, right: &str) -> Ordering {
    fn parts(version: &str) -> [u32; 3] {
        let mut parts = version.split('.').map(|part| part.parse().unwrap_or(u32::MAX));
        std::array::from_fn(|_| parts.next().unwrap_or(0))
    }
    parts(left).cmp(&parts(right))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn orders_versions_by_number() {
        assert!(compare_versions("9.1", "10").is_lt());
        assert!(compare_versions("12", "12.0").is_eq());
        assert!(compare_versions("TP", "99").is_gt());
    }
}
