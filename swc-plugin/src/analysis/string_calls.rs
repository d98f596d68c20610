//! The results of String's methods on constants. None where a call may throw, or is not known.

use super::value::Constant::{self, *};
use crate::catalogue::tables::{BUILT_INS, RETURN_STRINGS, STRING_MEMBERS};

/// A call with a longer result is not worked out, and keeps its guard.
const MOST_LENGTH: f64 = 10_000.0;
/// These take a string for a regular expression, which may be invalid.
const MAY_THROW: [&str; 3] = ["match", "matchAll", "search"];

pub fn call(receiver: &Constant, name: &str, given: &[Constant]) -> Option<Constant> {
    let is_safe = match (name, given) {
        _ if given.iter().any(|one| matches!(one, Opaque)) => false,
        ("repeat", [Number(count), ..]) => (0.0..=MOST_LENGTH).contains(count),
        ("padStart" | "padEnd", [Number(length), ..]) => *length <= MOST_LENGTH,
        ("normalize", [Text(form), ..]) => {
            BUILT_INS.iter().any(|row| row.takes.contains(&&*String::from_utf16_lossy(form)))
        }
        ("repeat" | "padStart" | "padEnd" | "normalize", [_, ..]) => false,
        _ => is_plain_method(name),
    };
    let opaque = if RETURN_STRINGS.contains(&name) { OpaqueText } else { Opaque };
    match receiver {
        Text(text) if is_safe => worked_out(text, name, given).or(Some(opaque)),
        OpaqueText if is_safe && name != "repeat" => Some(opaque),
        _ => None,
    }
}

pub fn call_static(name: &str, given: &[Constant]) -> Option<Constant> {
    let code_points = 0.0..=f64::from(u32::from(char::MAX));
    let is_code_point = |one: &Constant| match one {
        Number(number) => number.fract() == 0.0 && code_points.contains(number),
        _ => false,
    };
    let is_safe =
        matches!(name, "fromCharCode" | "fromCodePoint") && given.iter().all(is_code_point);
    is_safe.then_some(OpaqueText)
}

fn is_plain_method(name: &str) -> bool {
    STRING_MEMBERS.contains(&name)
        && !MAY_THROW.contains(&name)
        && !["Locale", "locale", "constructor", "length", "__"]
            .iter()
            .any(|part| name.contains(part))
}

/// The calls that conditions on constants are made of.
fn worked_out(text: &[u16], name: &str, given: &[Constant]) -> Option<Constant> {
    let changed = |change: fn(&str) -> String| {
        let ascii = String::from_utf16(text).ok().filter(|text| text.is_ascii())?;
        Some(Text(change(&ascii).encode_utf16().collect()))
    };
    Some(match (name, given) {
        ("startsWith", [Text(part)]) => Boolean(text.starts_with(part)),
        ("endsWith", [Text(part)]) => Boolean(text.ends_with(part)),
        ("includes", [Text(part)]) => {
            Boolean((0..=text.len()).any(|at| text[at..].starts_with(part)))
        }
        ("toLowerCase", _) => changed(str::to_ascii_lowercase)?,
        ("toUpperCase", _) => changed(str::to_ascii_uppercase)?,
        ("trim", _) => changed(|own| own.trim().into())?,
        ("trimStart" | "trimLeft", _) => changed(|own| own.trim_start().into())?,
        ("trimEnd" | "trimRight", _) => changed(|own| own.trim_end().into())?,
        ("repeat", [Number(count)]) if text.len() as f64 * count <= MOST_LENGTH => {
            Text(text.repeat(*count as usize))
        }
        ("at", [Number(index)]) => {
            let from = if index.trunc() < 0.0 { text.len() as f64 } else { 0.0 };
            let at = usize::try_from((from + index.trunc()) as i64).ok()?;
            Text(vec![*text.get(at)?])
        }
        ("padStart" | "padEnd", [Number(length), filler @ ..]) => {
            let filler = match filler {
                [] => &[u16::from(b' ')][..],
                [Text(filler)] => filler,
                _ => return None,
            };
            let missing = (*length as usize).saturating_sub(text.len());
            let padding: Vec<_> = filler.iter().copied().cycle().take(missing).collect();
            Text(if name == "padEnd" { [text, &padding] } else { [&padding, text] }.concat())
        }
        _ => return None,
    })
}
