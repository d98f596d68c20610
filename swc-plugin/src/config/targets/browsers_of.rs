use serde_json::{Map, Value};

use super::{browser::Browser, run_query::run_query};
use crate::{
    catalogue::{
        built_ins::{compare_versions, look_up},
        tables::{ENGINES, ES_MODULES, OLDEST_NODE},
    },
    util::{
        error::{Result, quote, unknown_name},
        json::items_of,
    },
};

/// Targets as a user writes them: a query, a list of them, or Babel's object form.
pub struct Targets<'a> {
    pub value: &'a Value,
    /// The file that they came from, for errors.
    pub origin: Option<&'a str>,
    /// SWC may know engines that we do not, which then have no data.
    pub takes_any_engine: bool,
}

pub fn is_set(targets: &Value) -> bool {
    match targets {
        Value::Object(entries) => entries.values().any(|value| !value.is_null()),
        other => other != "" && !items_of(other).is_empty(),
    }
}

fn text_of(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(text_of).collect::<Vec<_>>().join(", "),
        other => other.to_string(),
    }
}

impl Targets<'_> {
    pub fn browsers(&self) -> Result<Vec<String>> {
        let ids = match self.value {
            Value::Object(entries) => self.resolve_object(entries)?,
            query => run_query(&text_of(query), &self.quoted(query))?,
        };
        if ids.is_empty() {
            return Err(format!(
                "The targets {} match no browser. Widen the query.",
                self.quoted(self.value)
            ));
        }
        Ok(ids)
    }

    pub fn describe(&self) -> String {
        let Value::Object(entries) = self.value else { return text_of(self.value) };
        let describe = |(name, value): (&String, &Value)| match name.as_str() {
            "browsers" => text_of(value),
            _ => format!("{name} {}", text_of(value)),
        };
        entries.iter().map(describe).collect::<Vec<_>>().join(", ")
    }

    fn quoted(&self, value: &Value) -> String {
        let text = if value.is_object() { value.to_string() } else { quote(&text_of(value)) };
        self.origin.map_or_else(|| text.clone(), |origin| format!("{text} in {origin}"))
    }

    fn resolve_object(&self, entries: &Map<String, Value>) -> Result<Vec<String>> {
        let (query, modules) = (&self.value["browsers"], &self.value["esmodules"]);
        let mut ids =
            if is_set(query) { run_query(&text_of(query), &self.quoted(query))? } else { vec![] };
        if modules == true || modules == "intersect" {
            ids = with_modules(if modules == true { &[] } else { &ids });
        }
        let named = || {
            entries.iter().filter(|(name, value)| {
                !["browsers", "esmodules"].contains(&name.as_str()) && !value.is_null()
            })
        };
        // As in Babel, a named engine replaces what the query gave for it.
        ids.retain(|id| {
            let engine = look_up(ENGINES, Browser::parse(id).family);
            engine.is_none() || named().all(|(name, _)| look_up(ENGINES, name) != engine)
        });
        for (name, version) in named() {
            ids.push(self.id_of(name, version)?);
        }
        Ok(ids)
    }

    fn id_of(&self, name: &str, value: &Value) -> Result<String> {
        let known =
            || ENGINES.iter().map(|(id, _)| *id).chain(["electron", "browsers", "esmodules"]);
        if !self.takes_any_engine && !known().any(|own| own == name) {
            return Err(unknown_name("target", name, known()));
        }
        let is_current_node = name == "node" && (value == "current" || value == true);
        let written = if is_current_node { OLDEST_NODE.to_owned() } else { text_of(value) };
        let version = written.strip_prefix('v').unwrap_or(&written).trim_end_matches(".0");
        let parts: Vec<_> = version.split('.').collect();
        let is_dotted = parts.len() <= 3 && parts.iter().all(|part| part.parse::<u32>().is_ok());
        if !is_dotted && !version.eq_ignore_ascii_case("tp") {
            return Err(format!(
                "Invalid version {value} for the target \"{name}\". Write one such as \"12.1\"."
            ));
        }
        if name != "electron" {
            return Ok(format!("{name} {version}"));
        }
        let query = format!("electron >= {}", parts[..parts.len().min(2)].join("."));
        Ok(run_query(&query, &quote(&query))?.pop().unwrap_or(query))
    }
}

/// The browsers, each raised to its first version that loads ES modules; with none, all of those.
fn with_modules(ids: &[String]) -> Vec<String> {
    let firsts = || ES_MODULES.iter().filter(|(name, _)| look_up(ENGINES, name).is_some());
    if ids.is_empty() {
        return firsts()
            .filter(|(name, _)| *name != "node")
            .map(|(name, first)| format!("{name} {first}"))
            .collect();
    }
    let raise = |id: &String| {
        let Browser { family, engine, version, .. } = Browser::parse(id);
        let (_, first) = firsts().find(|(name, _)| look_up(ENGINES, name) == engine)?;
        let is_older = compare_versions(version, first).is_lt();
        Some(if is_older { format!("{family} {first}") } else { id.clone() })
    };
    ids.iter().filter_map(raise).collect()
}
