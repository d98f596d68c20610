/// The error names the cause and the fix.
pub type Result<T> = std::result::Result<T, String>;

/// The way out of all that Wasm cannot see.
pub const USE_HELPER: &str = "If your config is JavaScript, you can instead list the plugin with \
    swcPlugin(options) from string-ponyfills/swc.";

pub fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub fn unknown_name<'a>(what: &str, name: &str, known: impl Iterator<Item = &'a str>) -> String {
    let closest = known.min_by_key(|one| strsim::levenshtein(name, one)).unwrap_or_default();
    format!("Unknown {what} {}. Did you mean \"{closest}\"?", quote(name))
}
