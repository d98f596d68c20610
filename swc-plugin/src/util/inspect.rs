use serde_json::Value;

use super::identifier::is_identifier;

/// A value as Node prints it, so that an error reads the same in every host.
pub fn inspect(value: &Value) -> String {
    let enclose = |open, items: Vec<String>, close| match items.join(", ") {
        inside if inside.is_empty() => format!("{open}{close}"),
        inside => format!("{open} {inside} {close}"),
    };
    let entry = |(key, item): (&String, &Value)| {
        let key = if is_identifier(key) { key.clone() } else { inspect(&key.as_str().into()) };
        format!("{key}: {}", inspect(item))
    };
    match value {
        Value::String(text) if !text.contains(['\'', '\\', '\n']) => format!("'{text}'"),
        Value::Array(items) => enclose('[', items.iter().map(inspect).collect(), ']'),
        Value::Object(entries) => enclose('{', entries.iter().map(entry).collect(), '}'),
        other => other.to_string(),
    }
}
