//! The tree as the host sends it, in CBOR. Decoding costs more than all else that the plugin does
//! and takes stack, so one flat pass first tells whether it is needed and whether it is safe.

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
    const UNTIL_BREAK: u64 = u64::MAX;
    let mut survey =
        Survey { mentions: vec![false; names.len()], has_regexp: false, depth: 0, start: None };
    // How many items the innermost list still holds, and the same for each list around it.
    let (mut left, mut outer) = (UNTIL_BREAK, Vec::new());
    let mut follows_text = false;
    let mut is_initial = [false; 256];
    names
        .iter()
        .filter_map(|name| name.bytes().next())
        .for_each(|first| is_initial[usize::from(first)] = true);
    while let Some((&head, rest)) = bytes.split_first() {
        let (size, rest) = match head & 31 {
            small @ ..24 => (u64::from(small), rest),
            25 => rest
                .split_first_chunk()
                .map(|(digits, rest)| (u16::from_be_bytes(*digits).into(), rest))?,
            wide @ 24..28 => {
                let (digits, rest) = rest.split_at_checked(1 << (wide - 24))?;
                (digits.iter().fold(0, |size, &digit| size << 8 | u64::from(digit)), rest)
            }
            _ => (UNTIL_BREAK, rest),
        };
        bytes = rest;
        let is_after_text = std::mem::replace(&mut follows_text, matches!(head >> 5, 2 | 3));
        match head >> 5 {
            // A tag belongs to the item after it.
            6 => continue,
            0 if survey.start.is_none() => survey.start = size.try_into().ok(),
            2 | 3 => {
                let (text, rest) = bytes.split_at_checked(size.try_into().ok()?)?;
                bytes = rest;
                survey.has_regexp = survey.has_regexp || may_concern_regexp(text, is_after_text);
                if text.first().is_some_and(|first| is_initial[usize::from(*first)])
                    && let Some(index) = names.iter().position(|name| name.as_bytes() == text)
                {
                    survey.mentions[index] = true;
                }
            }
            kind @ (4 | 5) if size > 0 => {
                outer.push(left);
                survey.depth = survey.depth.max(outer.len());
                left = if kind == 5 { size.saturating_mul(2) } else { size };
                continue;
            }
            7 if head == 0xff => left = 1,
            _ => {}
        }
        while left == 1 {
            left = outer.pop()?;
        }
        left -= 1;
    }
    Some(survey)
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
        b"RegExp" | b"match" | b"matchAll" | b"search" => true,
        // A string comes with its quotes too, which tells it from a variable named `s`.
        [b'"' | b'\'', letters @ .., _] if is_newer_flags(letters) => true,
        // A literal's flags follow its source.
        _ => is_after_text && is_newer_flags(text) || text.windows(3).any(is_newer_syntax),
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
