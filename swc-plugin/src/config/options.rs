use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use super::validate_options::validate_options;
use crate::util::error::Result;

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
        if given == Value::Null {
            return Ok(Self::default());
        }
        validate_options(&given)?;
        serde_json::from_value(given).map_err(unreadable)
    }

    pub fn reports(&self) -> bool {
        self.debug || self.emits_sites
    }
}
