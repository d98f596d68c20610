//! Ignore comments, read from the source text: not every host hands a plugin its comments.

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::{
    common::{BytePos, Span},
    ecma::{
        ast::*,
        visit::{Visit, VisitWith},
    },
};

use crate::{catalogue::tables::IGNORE_MARK, util::source::Source};

#[derive(Default)]
pub struct Ignores {
    pub whole_file: bool,
    /// Where the token after each ignore comment starts.
    starts: FxHashSet<BytePos>,
}

impl Ignores {
    pub fn of(program: &Program, source: &Source) -> Self {
        if !source.text().contains(IGNORE_MARK) {
            return Self::default();
        }
        let mut literals = Literals::default();
        program.visit_with(&mut literals);
        Self::scan(source.text(), source.start(), &literals)
    }

    fn scan(text: &str, start: BytePos, literals: &Literals) -> Self {
        let (mut ignores, mut is_pending, mut offset) = (Self::default(), false, 0);
        while let Some(rest) = text.get(offset..)
            && let Some(first) = rest.chars().next()
        {
            let position = start + BytePos(offset as u32);
            let literal = literals.0.get(&position).copied();
            if let (None, Some((comment, length))) = (literal, comment_at(rest)) {
                ignores.whole_file |= says(comment, "-file");
                is_pending |= ignores_next(comment);
                offset += length;
                continue;
            }
            if is_pending && !first.is_whitespace() {
                is_pending = false;
                ignores.starts.insert(position);
            }
            offset += literal.or_else(|| string_at(rest, first)).unwrap_or(first.len_utf8());
        }
        ignores
    }

    pub fn has_any(&self) -> bool {
        !self.starts.is_empty()
    }

    pub fn covers(&self, node_start: BytePos) -> bool {
        self.starts.contains(&node_start)
    }
}

pub fn ignores_next(comment: &str) -> bool {
    says(comment, "")
}

/// Whether the comment starts with our mark and this ending, as a whole word.
fn says(comment: &str, ending: &str) -> bool {
    let words = comment.trim_start_matches(|mark: char| mark == '*' || mark.is_whitespace());
    let goes_on = |next: char| next.is_ascii_alphanumeric() || matches!(next, '_' | '-');
    let rest = words.strip_prefix(IGNORE_MARK).and_then(|rest| rest.strip_prefix(ending));
    rest.is_some_and(|rest| !rest.starts_with(goes_on))
}

/// The comment's own text, and its whole length.
fn comment_at(text: &str) -> Option<(&str, usize)> {
    if let Some(rest) = text.strip_prefix("//") {
        let comment = rest.split(['\n', '\r', '\u{2028}', '\u{2029}']).next()?;
        return Some((comment, "//".len() + comment.len()));
    }
    let (comment, _) = text.strip_prefix("/*")?.split_once("*/")?;
    Some((comment, "/*".len() + comment.len() + "*/".len()))
}

/// The length of a string that an earlier pass has dropped from the tree.
fn string_at(text: &str, quote: char) -> Option<usize> {
    let inside = text.strip_prefix(['"', '\''])?;
    inside.find([quote, '\n']).map(|length| length + 2 * quote.len_utf8())
}

/// The length, by its start, of each piece of text that may look like a comment.
#[derive(Default)]
struct Literals(FxHashMap<BytePos, usize>);

impl Literals {
    fn note(&mut self, span: Span) {
        if span.hi > span.lo {
            self.0.insert(span.lo, (span.hi - span.lo).0 as usize);
        }
    }
}

impl Visit for Literals {
    fn visit_str(&mut self, node: &Str) {
        self.note(node.span);
    }

    fn visit_regex(&mut self, node: &Regex) {
        self.note(node.span);
    }

    fn visit_tpl_element(&mut self, node: &TplElement) {
        self.note(node.span);
    }

    fn visit_jsx_text(&mut self, node: &JSXText) {
        self.note(node.span);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn scan(text: &str) -> Ignores {
        Ignores::scan(text, BytePos(0), &Literals::default())
    }

    #[test]
    fn covers_the_next_token_past_other_comments() {
        let text = "é; /** string-ponyfills-ignore: why */ // more\n  next; last";
        let start = BytePos(text.find("next").unwrap() as u32);
        assert_eq!(scan(text).starts, FxHashSet::from_iter([start]));
    }

    #[test]
    fn takes_no_look_alike() {
        let ignores = scan("'// string-ponyfills-ignore-file'; // string-ponyfills-ignored\na");
        assert!(!ignores.whole_file && !ignores.has_any());
    }
}
