//! browserslist-rs, with what it would answer wrongly inside Wasm mended or refused.

use browserslist::{Error, Opts};

use crate::{
    catalogue::tables::OLDEST_NODE,
    util::error::{Result, USE_HELPER},
};

/// `described` is the query and its origin, for errors.
pub fn run_query(query: &str, described: &str) -> Result<Vec<String>> {
    let query = map_terms(query, |term| mend(term, described))?;
    let mut found = resolve(&query);
    // Any known version of a browser lacks all that a newer one does, which spares most searches.
    let is_served =
        |name: &str| found.iter().flatten().any(|id| id.split(' ').next() == Some(name));
    let aged = map_terms(&query, |term| Ok(within_the_data(term, is_served)))?;
    if aged != query {
        found = resolve(&aged);
    }
    found.map_err(|why| {
        format!(
            "Invalid browserslist query {described}: {why}\n\
             Write a query such as \"safari >= 12, ie 11\"."
        )
    })
}

/// Replaces each part between commas, `and` and `or`.
fn map_terms(query: &str, replace: impl Fn(&str) -> Result<String>) -> Result<String> {
    let is_joint = |word: &&str| ["and", "or"].iter().any(|own| word.eq_ignore_ascii_case(own));
    let mut clauses = Vec::new();
    for clause in query.split(',').filter(|clause| !clause.trim().is_empty()) {
        let words: Vec<_> = clause.split_whitespace().collect();
        let mut parts = Vec::new();
        for part in words.split_inclusive(is_joint) {
            match part {
                [term @ .., joint] if is_joint(joint) => {
                    parts.extend([replace(&term.join(" "))?, joint.to_string()]);
                }
                term => parts.push(replace(&term.join(" "))?),
            }
        }
        clauses.push(parts.join(" "));
    }
    Ok(clauses.join(", "))
}

fn resolve(query: &str) -> std::result::Result<Vec<String>, Error> {
    let found =
        browserslist::resolve([query], &Opts { mobile_to_desktop: true, ..Opts::default() })?;
    Ok(found.iter().map(ToString::to_string).collect())
}

fn mend(term: &str, described: &str) -> Result<String> {
    let lower = term.to_ascii_lowercase();
    let (not, plain) = lower.strip_prefix("not ").map_or(("", &*lower), |rest| ("not ", rest));
    if plain.starts_with("extends ") || plain.ends_with(" stats") || plain == "browserslist config"
    {
        return Err(format!(
            "\"{term}\" in the targets {described} needs other files, which Wasm cannot load. \
             Write the browsers out in the \"targets\" option. {USE_HELPER}"
        ));
    }
    // The Node that runs the build is out of sight, but no older than the package allows.
    Ok(if plain == "current node" { format!("{not}node {OLDEST_NODE}") } else { term.to_owned() })
}

/// A version that is newer than the data stands for the newest known one.
fn within_the_data(term: &str, is_served: impl Fn(&str) -> bool) -> String {
    let lower = term.to_ascii_lowercase();
    let negated = lower.strip_prefix("not ");
    match newer_than_the_data(negated.unwrap_or(&lower), is_served) {
        Some((name, version)) if negated.is_some() => format!("not {name} > {version}"),
        Some((name, _)) => format!("last 1 {name} version"),
        None => term.to_owned(),
    }
}

/// The browser and the version of "chrome 999" or "chrome >= 999". A dead one gets no new version.
fn newer_than_the_data(term: &str, is_served: impl Fn(&str) -> bool) -> Option<(&str, &str)> {
    let (name, rest) = term.split_at(term.find([' ', '>'])?);
    let version = rest.trim_start_matches([' ', '>', '=']).split(['-', ' ']).next()?;
    version.split('.').try_for_each(|part| part.parse::<u32>().ok().map(drop))?;
    let sign = if rest.contains('>') && !rest.contains('=') { ">" } else { ">=" };
    let is_newer = !is_served(name)
        && resolve(&format!("{name} {sign} {version}")).ok()?.is_empty()
        && !resolve(&format!("last 1 {name} version, not dead")).ok()?.is_empty();
    is_newer.then_some((name, version))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn takes_a_newer_version_for_the_newest() {
        let newest = resolve("last 1 chrome version").unwrap();
        for query in ["chrome 999", "Chrome >= 999", "chrome>999", "chrome 998-999 and not dead"] {
            assert_eq!(run_query(query, "").unwrap(), newest, "{query}");
        }
        assert_eq!(run_query("ie 11, not chrome 999", "").unwrap(), ["ie 11"]);
        assert!(run_query("ie 12", "").is_err());
    }

    #[test]
    fn refuses_by_name_what_needs_other_files() {
        for term in ["extends @acme/browserslist-config", "> 5% in my stats"] {
            assert!(run_query(&format!("ie 11 or {term}"), "").unwrap_err().contains(term));
        }
    }
}
