use regress::Regex;
use serde_json::Value;

use super::options::{Expressions, Options};
use crate::{
    catalogue::tables::RUNTIME_PACKAGES,
    util::{
        json::items_of,
        print::print,
        project::{Project, below, is_absolute, resolve},
    },
};

pub fn passes_filter(options: &Options, project: &Project) -> bool {
    let file = &project.filename;
    if RUNTIME_PACKAGES.iter().any(|name| file.contains(&format!("/node_modules/{name}/"))) {
        return false;
    }
    if let Some(resolved) = &options.resolved {
        let covers = |Expressions { plain, negated }: &Expressions| {
            let matches = |(source, flags): &(String, String)| {
                Regex::with_flags(source, flags.as_str()).is_ok_and(|own| own.find(file).is_some())
            };
            cover(plain.iter().map(matches), negated.iter().map(matches))
        };
        let filter = &resolved.filter;
        return !covers(&filter.exclude) && filter.include.as_ref().is_none_or(covers);
    }

    let covers = |key: &str| {
        let globs = || items_of(&options.files[key]).iter().filter_map(Value::as_str);
        let matches = |glob: &str| matches_glob(&absolute_glob(glob, project), file);
        let plain = globs().filter(|glob| !glob.starts_with('!')).map(matches);
        cover(plain, globs().filter_map(|glob| glob.strip_prefix('!')).map(matches))
    };
    let is_included = options.files["include"].is_null() || covers("include");
    if !is_included {
        warn_of_missing_folders(&options.files["include"], project);
    }
    is_included && !covers("exclude")
}

/// Each item tells whether one matcher has matched. Negated ones alone stand for all other files.
fn cover(plain: impl Iterator<Item = bool>, negated: impl Iterator<Item = bool>) -> bool {
    let (plain, negated): (Vec<_>, Vec<_>) = (plain.collect(), negated.collect());
    let is_listed = if plain.is_empty() { !negated.is_empty() } else { plain.contains(&true) };
    is_listed && !negated.contains(&true)
}

fn absolute_glob(glob: &str, project: &Project) -> String {
    // A backslash parts folders, as Windows writes them, unless it escapes a bracket.
    let unescape = |glob: String, mark| glob.replace(&format!("\\{mark}"), mark);
    let glob = ["(", ")", "[", "]"].into_iter().fold(glob.to_owned(), unescape).replace('\\', "/");
    resolve(if glob.starts_with("**") && !is_absolute(&glob) { "**" } else { &project.root }, &glob)
}

/// A glob also covers what is inside a folder that it names, and "[id]" the folder of that name.
fn matches_glob(glob: &str, file: &str) -> bool {
    let (first, rest) = glob.split_once('/').unwrap_or((glob, "**"));
    fast_glob::glob_match(glob, file)
        || fast_glob::glob_match(format!("{glob}/**"), file)
        || below(first, file).is_some_and(|inside| {
            (inside.is_empty() && first == glob) || matches_glob(rest, inside)
        })
}

fn warn_of_missing_folders(include: &Value, project: &Project) {
    for glob in items_of(include).iter().filter_map(Value::as_str) {
        let plain: Vec<_> =
            glob.split('/').take_while(|part| !part.contains(['*', '?', '[', '{', '!'])).collect();
        let path = resolve(&project.root, &plain.join("/"));
        if project.can_see(&path) && !project.exists(&path) {
            print(&format!(
                "files.include has \"{glob}\", but {path} does not exist. Check the path."
            ));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_globs_from_a_root_with_brackets() {
        let project = Project::new("/a [1]", None, "src/[id]/b.ts", || "");
        let matches = |glob| matches_glob(&absolute_glob(glob, &project), &project.filename);
        for glob in ["src", "./src/", "src/[id]", "src/[id]/*.{js,ts}", "**/b.ts", r"src\**"] {
            assert!(matches(glob), "{glob}");
        }
        for glob in ["sr", "*.ts", "src/*.ts", "**/*.js", "../src"] {
            assert!(!matches(glob), "{glob}");
        }
    }
}
