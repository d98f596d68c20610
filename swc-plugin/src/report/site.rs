use serde::Serialize;

use crate::{
    rules::site::{Action, Finding},
    util::source::Source,
};

/// A finding as the other hosts report it. Lines and columns count from 1, the latter in UTF-16.
#[derive(Serialize)]
pub struct Site<'a> {
    pub method: &'a str,
    pub action: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<&'static str>,
    pub browsers: Vec<&'a str>,
    pub line: usize,
    pub column: usize,
}

/// The findings are in the order of the text, so it is read once.
pub fn sites_of<'a>(findings: &[Finding<'a>], source: &Source) -> Vec<Site<'a>> {
    let mut letters = source.text().char_indices().peekable();
    let (mut line, mut column) = (1, 1);
    let site_of = |finding: &Finding<'a>| {
        let offset = source.offset_of(finding.span.lo).unwrap_or(0);
        while let Some((_, letter)) = letters.next_if(|(index, _)| *index < offset) {
            (line, column) = match letter {
                '\r' if matches!(letters.peek(), Some((_, '\n'))) => (line, column),
                '\n' | '\r' | '\u{2028}' | '\u{2029}' => (line + 1, 1),
                _ => (line, column + letter.len_utf16()),
            };
        }
        let (action, reason) = match finding.action {
            Action::Guarded => ("guarded", None),
            Action::Doubtful(reason) => ("doubtful", Some(reason)),
            Action::Ignored => ("ignored", None),
        };
        let mut browsers = Vec::new();
        for id in finding.guards.iter().flat_map(|guard| &guard.browsers) {
            if !browsers.contains(&id.as_str()) {
                browsers.push(id);
            }
        }
        let method = finding.guards.first().map_or("", |guard| guard.label());
        Site { method, action, reason, browsers, line, column }
    };
    findings.iter().map(site_of).collect()
}
