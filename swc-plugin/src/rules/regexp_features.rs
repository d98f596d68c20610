//! The features that a regular expression uses, by their names in the catalogue.

/// The offset after each parenthesis that opens a group.
fn group_starts(pattern: &str) -> impl Iterator<Item = usize> {
    let (mut is_escaped, mut is_in_class) = (false, false);
    pattern.bytes().enumerate().filter_map(move |(index, byte)| {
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

fn feature_before(rest: &str) -> &'static str {
    if rest.starts_with(['=', '!']) { "lookbehind" } else { "named-groups" }
}

pub fn features_of_regexp(pattern: &str, flags: &str) -> Vec<&'static str> {
    let opened = group_starts(pattern).filter_map(|start| pattern[start..].strip_prefix("?<"));
    opened.map(feature_before).chain(flags.contains('s').then_some("flag-s")).collect()
}

/// What a piece of a pattern shows of lookbehind and named groups.
pub fn features_in_text(text: &str) -> Vec<&'static str> {
    text.split("(?<").skip(1).map(feature_before).collect()
}

/// Gives each capturing group the name that `names` has for its number.
pub fn with_names(pattern: &str, names: &[(usize, &str)]) -> String {
    let starts: Vec<_> =
        group_starts(pattern).filter(|start| !pattern[*start..].starts_with('?')).collect();
    let mut named = pattern.to_owned();
    for (index, start) in starts.into_iter().enumerate().rev() {
        if let Some((_, name)) = names.iter().find(|(group, _)| *group == index + 1) {
            named.insert_str(start, &format!("?<{name}>"));
        }
    }
    named
}
