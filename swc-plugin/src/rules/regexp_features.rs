//! The features that a regular expression uses, by their names in the catalogue.

use crate::catalogue::{tables::UNICODE_PROPERTIES, unicode_properties::properties_in};

/// The offset after each parenthesis that opens a group.
pub fn group_starts(source: &str) -> impl Iterator<Item = usize> {
    let (mut is_escaped, mut is_in_class) = (false, false);
    source.bytes().enumerate().filter_map(move |(index, byte)| {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = true,
            b'[' | b']' => is_in_class = byte == b'[',
            b'(' if !is_in_class => return Some(index + 1),
            _ => {}
        }
        None
    })
}

/// For what follows a parenthesis. In a piece of a pattern, the rest may be in the next piece.
fn features_of_group(rest: &str) -> &'static [&'static str] {
    let starts_name =
        |own: char| own.is_ascii_alphabetic() || !own.is_ascii() || "_$\\".contains(own);
    if let Some(after) = rest.strip_prefix("?<") {
        return match after.chars().next() {
            None => &["lookbehind", "named-groups"],
            Some('=' | '!') => &["lookbehind"],
            Some(first) if starts_name(first) => &["named-groups"],
            Some(_) => &[],
        };
    }
    let letters = rest.strip_prefix('?').unwrap_or_default();
    let after = letters.trim_start_matches(['i', 'm', 's', '-']);
    if after.len() < letters.len() && after.starts_with(':') { &["modifiers"] } else { &[] }
}

pub fn features_of_flags(flags: &str) -> Vec<&'static str> {
    let served = [('s', "flag-s"), ('v', "flag-v")];
    served.iter().filter(|(flag, _)| flags.contains(*flag)).map(|(_, name)| *name).collect()
}

fn features_of_properties(text: &str) -> impl Iterator<Item = &'static str> {
    properties_in(text).into_iter().map(|property| property.feature)
}

/// What a text shows that may become a part of a pattern.
pub fn features_in_text(text: &str) -> Vec<&'static str> {
    let groups = text.match_indices('(').flat_map(|(at, _)| features_of_group(&text[at + 1..]));
    groups.copied().chain(features_of_properties(text)).collect()
}

/// Without `u` a property is plain text, but `source` may hand it to another pattern.
pub fn features_of_literal(source: &str, flags: &str) -> Vec<&'static str> {
    let groups = group_starts(source).flat_map(|start| features_of_group(&source[start..]));
    let mut properties: Vec<_> = features_of_properties(source).collect();
    let has_escape = source.contains("\\p{") || source.contains("\\P{");
    // The name may be one of a property of strings.
    if properties.is_empty() && has_escape && flags.contains(['u', 'v']) {
        properties.push(UNICODE_PROPERTIES);
    }
    groups.copied().chain(features_of_flags(flags)).chain(properties).collect()
}
