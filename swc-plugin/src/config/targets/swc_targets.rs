use regress::Regex;
use serde_json::Value;

use super::browser::ES5;
use crate::util::{
    error::Result,
    json::items_of,
    project::{Project, folders_up_from},
};

/// The sixth edition is ES2015, and there has been one each year since.
const YEAR_LESS_EDITION: u32 = 2009;

/// The config in a .swcrc that applies to the file. SWC tells a plugin nothing of it.
pub struct SwcConfig(Value);

impl SwcConfig {
    pub fn of(project: &Project) -> Result<Self> {
        for folder in project.own_folders().chain(folders_up_from(&project.root)) {
            let Some(text) = project.read(&format!("{folder}/.swcrc"))? else { continue };
            // SWC itself refuses one that is no JSON, if it reads it at all.
            let all: Value =
                jsonc_parser::parse_to_serde_value(&text, &Default::default()).unwrap_or_default();
            let own = items_of(&all).iter().find(|config| applies_to(config, project));
            return Ok(Self(own.cloned().unwrap_or_default()));
        }
        Ok(Self(Value::Null))
    }

    pub fn targets(&self) -> &Value {
        &self.0["env"]["targets"]
    }

    /// `jsc.target`, and its number. None for "esnext".
    pub fn edition(&self) -> Option<(&str, u32)> {
        let target = self.0["jsc"]["target"].as_str()?;
        let number = target.get("es".len()..)?.parse().ok()?;
        let is_numbered = number > ES5 && number < YEAR_LESS_EDITION;
        Some((target, if is_numbered { YEAR_LESS_EDITION + number } else { number }))
    }

    pub fn module_type(&self) -> Option<&str> {
        self.0["module"]["type"].as_str()
    }
}

fn applies_to(config: &Value, project: &Project) -> bool {
    // SWC matches the name as it was given, which may have been either.
    let names = [project.filename.clone(), project.shown(&project.filename)];
    let matches = |key: &str| {
        let patterns =
            items_of(&config[key]).iter().filter_map(|own| Regex::new(own.as_str()?).ok());
        patterns.into_iter().any(|pattern| names.iter().any(|name| pattern.find(name).is_some()))
    };
    (config["test"].is_null() || matches("test")) && !matches("exclude")
}
