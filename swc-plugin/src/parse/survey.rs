//! The tree as the host sends it, in CBOR. Decoding costs more than all else that the plugin does
//! and takes stack, so one flat pass first tells whether it is needed and whether it is safe.

use super::cbor::{Head, UNTIL_BREAK, read_head};

pub struct Survey {
    /// For each name that was looked for, whether some identifier or string is just that.
    pub mentions: Vec<bool>,
    /// Some text may be a newer regular expression or its flags, or may name what makes one.
    pub has_regexp: bool,
    /// The deepest nesting of lists.
    pub depth: usize,
    /// The first number, which is the position at which the program starts.
    pub start: Option<u32>,
}

/// None if the bytes are no CBOR.
pub fn survey(mut bytes: &[u8], names: &[&str]) -> Option<Survey> {
    let mut survey =
        Survey { mentions: vec![false; names.len()], has_regexp: false, depth: 0, start: None };
    let is_initial = initials_of(names);
    // How many items the innermost list still holds, and the same for each list around it.
    let mut left = UNTIL_BREAK;
    let mut outer = Vec::new();
    let mut was_text = false;
    while let Some((&first, rest)) = bytes.split_first() {
        let (head, rest) = read_head(first, rest)?;
        bytes = rest;
        let is_after_text = was_text;
        was_text = matches!(head, Head::Text(_));
        match head {
            Head::Tag => continue,
            Head::Unsigned(number) if survey.start.is_none() => {
                survey.start = number.try_into().ok()
            }
            Head::Text(length) => {
                let (text, rest) = bytes.split_at_checked(length.try_into().ok()?)?;
                bytes = rest;
                survey.has_regexp = survey.has_regexp || may_concern_regexp(text, is_after_text);
                if text.first().is_some_and(|initial| is_initial[usize::from(*initial)])
                    && let Some(index) = names.iter().position(|name| name.as_bytes() == text)
                {
                    survey.mentions[index] = true;
                }
            }
            Head::List(items) if items > 0 => {
                outer.push(left);
                survey.depth = survey.depth.max(outer.len());
                left = items;
                continue;
            }
            Head::Break => left = 1,
            _ => {}
        }
        // The last item of a list ends that list, which is itself an item of the one around it.
        while left == 1 {
            left = outer.pop()?;
        }
        left -= 1;
    }
    Some(survey)
}

const BYTE_VALUES: usize = 1 << u8::BITS;

/// For each byte, whether one of the names starts with it. Most texts are ruled out by that.
fn initials_of(names: &[&str]) -> [bool; BYTE_VALUES] {
    let mut is_initial = [false; BYTE_VALUES];
    for first in names.iter().filter_map(|name| name.bytes().next()) {
        is_initial[usize::from(first)] = true;
    }
    is_initial
}

fn may_concern_regexp(text: &[u8], is_after_text: bool) -> bool {
    let is_newer_flags = |letters: &[u8]| {
        letters.iter().all(|letter| b"dgimsuvy".contains(letter))
            && letters.iter().any(|letter| b"sv".contains(letter))
    };
    let is_newer_syntax = |start: &[u8]| {
        matches!(start, [b'(', b'?', b'<' | b'i' | b'm' | b's' | b'-'] | [b'\\', b'p' | b'P', b'{'])
    };
    match text {
        b"match" | b"matchAll" | b"search" | [.., b'R', b'e', b'g', b'E', b'x', b'p'] => true,
        // A string comes with its quotes too, which tells it from a variable named `s`.
        [b'"' | b'\'', letters @ .., _] if is_newer_flags(letters) => true,
        // A literal's flags follow its source.
        _ => {
            (is_after_text && is_newer_flags(text))
                || text.windows("(?<".len()).any(is_newer_syntax)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_whole_names_only() {
        let found = survey(b"\x83\x62at\x65trims\x43raw", &["at", "trim", "raw"]).unwrap();
        assert_eq!(found.mentions, [true, false, true]);
    }

    #[test]
    fn measures_nesting_and_not_length() {
        assert_eq!(survey(b"\x83\x81\x01\xc1\x81\x18\x81\x81\x80", &[]).unwrap().depth, 2);
        assert_eq!(survey(b"\x82\x9f\x81\x01\xff\xa1\x01\x01", &[]).unwrap().depth, 3);
    }

    #[test]
    fn refuses_a_cut_text() {
        assert!(survey(b"\x65at", &[]).is_none());
    }
}
