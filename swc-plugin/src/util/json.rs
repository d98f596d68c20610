use serde_json::Value;

/// The items of a value that may be one item, a list or absent.
pub fn items_of(value: &Value) -> &[Value] {
    match value {
        Value::Null => &[],
        Value::Array(items) => items,
        one => std::slice::from_ref(one),
    }
}
