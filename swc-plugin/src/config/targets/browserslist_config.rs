//! Configs, read as browserslist reads them. browserslist-rs reads none inside Wasm.

use serde_json::{Map, Value};

use crate::{
    catalogue::tables::CONFIG_NAMES,
    util::{
        error::Result,
        json::items_of,
        project::{Project, folders_up_from},
    },
};

const UNNAMED: &str = "defaults";

pub struct Config {
    pub origin: String,
    sections: Map<String, Value>,
}

impl Config {
    /// The config that applies to `start`, a folder or a config file.
    pub fn find(start: &str, project: &Project) -> Result<Option<Self>> {
        let names_config = start.rsplit('/').next().is_some_and(|own| own.contains("browserslist"));
        if names_config && project.is_file(start) {
            return Self::read(start.to_owned(), project).map_err(|why| unreadable(start, &why));
        }
        Self::first_in(folders_up_from(start).take_while(|folder| project.can_see(folder)), project)
    }

    pub fn first_in<'a>(
        folders: impl Iterator<Item = &'a str>,
        project: &Project,
    ) -> Result<Option<Self>> {
        for folder in folders {
            let read = |name| Self::read(format!("{folder}/{name}"), project).transpose();
            let found: Result<Vec<_>> = CONFIG_NAMES.iter().filter_map(read).collect();
            let mut found = found.map_err(|why| unreadable(folder, &why))?;
            if let [one, other, ..] = &found[..] {
                return Err(unreadable(
                    folder,
                    &format!("both {} and {} hold one", one.origin, other.origin),
                ));
            }
            if !found.is_empty() {
                return Ok(found.pop());
            }
        }
        Ok(None)
    }

    /// The variable that would pick a section is out of sight, so without `env` they all count.
    pub fn queries(&self, env: Option<&str>) -> Vec<&Value> {
        match env {
            Some(env) => {
                self.sections.get(env).or(self.sections.get(UNNAMED)).into_iter().collect()
            }
            None => self.sections.values().collect(),
        }
    }

    /// Whether a build for production would fall back to browserslist's own `defaults`.
    pub fn leaves_production_out(&self) -> bool {
        !self.queries(Some("production")).into_iter().any(super::browsers_of::is_set)
    }

    fn read(origin: String, project: &Project) -> Result<Option<Self>> {
        let Some(text) = project.read(&origin)? else { return Ok(None) };
        let is_manifest = origin.ends_with("/package.json");
        let sections = if is_manifest {
            sections_of_manifest(&text, &origin)?
        } else {
            Some(sections_of(&text)?)
        };
        Ok(sections.map(|sections| Self { origin, sections }))
    }
}

fn unreadable(start: &str, why: &str) -> String {
    format!(
        "Cannot read the browserslist config for {start}: {why}\n\
         Mend that config, or set the targets option."
    )
}

fn sections_of_manifest(text: &str, file: &str) -> Result<Option<Map<String, Value>>> {
    if !text.contains("\"browserslist\"") && !text.contains("\"browserlist\"") {
        return Ok(None);
    }
    let mut manifest: Value =
        serde_json::from_str(text).map_err(|why| format!("{file} is not JSON: {why}"))?;
    let sections = match manifest.get_mut("browserslist").map(Value::take) {
        Some(Value::Object(sections)) => sections,
        Some(query) if !query.is_null() && query != "" => {
            Map::from_iter([(UNNAMED.to_owned(), query)])
        }
        _ if manifest.get("browserlist").is_some() => {
            return Err(format!("{file} has \"browserlist\" for \"browserslist\""));
        }
        _ => return Ok(None),
    };
    if !sections.values().flat_map(items_of).all(Value::is_string) {
        return Err(format!("each query in {file} must be a string"));
    }
    Ok(Some(sections))
}

fn sections_of(text: &str) -> Result<Map<String, Value>> {
    let mut groups = vec![(vec![UNNAMED], vec![])];
    let lines = text.lines().filter_map(|line| line.split('#').next());
    for entry in lines.flat_map(|line| line.split(',')).map(str::trim).filter(|own| !own.is_empty())
    {
        match (entry.strip_prefix('[').and_then(|own| own.strip_suffix(']')), groups.last_mut()) {
            (None, Some((_, queries))) => queries.push(entry),
            (names, _) => {
                groups.push((names.unwrap_or_default().split_whitespace().collect(), vec![]))
            }
        }
    }
    let mut sections = Map::new();
    for (names, queries) in groups {
        for name in names {
            if sections.insert(name.to_owned(), queries.clone().into()).is_some() {
                return Err(format!("Duplicate section {name} in Browserslist config"));
            }
        }
    }
    Ok(sections)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn reads_sections_and_comments() {
        let sections = sections_of("ie 11, ie 10 # old\r\n\n[a b]\nchrome 80\n").unwrap();
        let expected =
            json!({ "defaults": ["ie 11", "ie 10"], "a": ["chrome 80"], "b": ["chrome 80"] });
        assert_eq!(Value::Object(sections), expected);
        assert!(sections_of("[a]\n[a]").is_err());
    }
}
