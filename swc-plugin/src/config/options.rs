use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::{Value, json};

use super::validate_options::validate_options;
use crate::util::{error::Result, project::read_in_cwd};

const PACKAGE_KEY: &str = "string-ponyfills";

/// The options of every host, and two keys that only the package's own code writes.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    pub targets: Value,
    pub config_path: Option<String>,
    pub browserslist_env: Option<String>,
    pub ignore_browserslist_config: bool,
    pub beyond_strings: bool,
    pub include: Vec<String>,
    pub exclude: Vec<String>,
    pub normalize: String,
    pub helpers: String,
    pub arrays: Value,
    pub extensions: BTreeMap<String, String>,
    pub files: Value,
    pub rehearse: bool,
    pub debug: bool,
    #[serde(rename = "$resolved")]
    pub resolved: Option<Resolved>,
    /// Hands the sites to the host as JSON, for tests to compare with those of the other rewriters.
    #[serde(rename = "$sites")]
    pub emits_sites: bool,
}

/// What `swcPlugin()` has worked out in Node.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Resolved {
    pub root: String,
    pub browsers: Vec<String>,
    /// As reports show them.
    pub sources: Vec<String>,
    /// No config that is nearer to a file counts.
    pub is_final: bool,
    pub filter: CompiledFilter,
    pub extension_files: BTreeMap<String, String>,
    pub absolute_package: Option<String>,
    pub module_type: Option<String>,
}

#[derive(Deserialize)]
pub struct CompiledFilter {
    pub include: Option<Expressions>,
    pub exclude: Expressions,
}

/// Each is the source and the flags of a regular expression.
#[derive(Deserialize)]
pub struct Expressions {
    pub plain: Vec<(String, String)>,
    pub negated: Vec<(String, String)>,
}

impl Options {
    pub fn parse(json: Option<&str>) -> Result<Self> {
        let unreadable = |why| format!("The options cannot be read: {why}");
        let given = serde_json::from_str(json.unwrap_or("null")).map_err(unreadable)?;
        let given = if given == Value::Null { json!({}) } else { given };
        validate_options(&given)?;
        // `swcPlugin()` has read package.json already.
        let is_resolved = given.get("$resolved").is_some();
        let complete = if is_resolved { given } else { with_package_options(given)? };
        serde_json::from_value(complete).map_err(unreadable)
    }

    pub fn reports(&self) -> bool {
        self.debug || self.emits_sites
    }
}

/// Adds the options of package.json. Wasm can read none above the process's folder.
fn with_package_options(passed: Value) -> Result<Value> {
    let mentions_key = |text: &String| text.contains(&format!("\"{PACKAGE_KEY}\""));
    let Some(text) = read_in_cwd("package.json").filter(mentions_key) else { return Ok(passed) };
    let mut manifest: Value = serde_json::from_str(&text)
        .map_err(|why| format!("package.json is not JSON ({why}). Mend that file."))?;
    let Some(mut options) = manifest.get_mut(PACKAGE_KEY).map(Value::take) else {
        return Ok(passed);
    };
    if let Some((stated, passed)) = options.as_object_mut().zip(passed.as_object()) {
        stated.extend(passed.clone());
    }
    validate_options(&options)
        .map_err(|why| format!("In the key \"{PACKAGE_KEY}\" of package.json: {why}"))?;
    Ok(options)
}
