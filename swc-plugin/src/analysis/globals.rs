//! Globals, and what is read from them, by their dotted paths.

use super::value::{Resolved, Type, Value};
use crate::catalogue::tables::{GLOBAL_OBJECTS, OWNERS, TYPED_ARRAYS};

pub const GLOBAL_OBJECT: &str = "globalThis";

/// No built-in has a longer path than `Intl.Locale.prototype`. What lies deeper is unknown.
const MOST_KEYS: usize = 3;

/// The built-ins that own a row are taken to be what they are. Any other global could be anything.
pub fn global_named(name: &str) -> Resolved {
    if name == "undefined" {
        return Resolved::only(Type::Nullish);
    }
    let path = if GLOBAL_OBJECTS.contains(&name) { GLOBAL_OBJECT } else { name };
    Resolved::only(Type::Global(path.into()))
        .unsure_if(name != GLOBAL_OBJECT && !OWNERS.contains(&name))
}

/// `owner[key]`.
pub fn read_property(owner: &Resolved, key: Option<&str>) -> Resolved {
    let Some(key) = key else { return Resolved::unknown() };
    let all = owner.values.iter().map(|value| property_of(value, key)).collect();
    let read = Resolved::union(all).unsure_if(!owner.is_certain);
    // A UMD file's `root.String`.
    if OWNERS.contains(&key) && read.values.iter().all(|value| value.global() != Some(key)) {
        return read.with_guess(Type::Global(key.into()));
    }
    read
}

fn property_of(value: &Value, key: &str) -> Resolved {
    match &value.of {
        Type::Global(path) if key.contains('.') || path.split('.').count() == MOST_KEYS => {
            Resolved::unknown()
        }
        Type::Global(path) if path == GLOBAL_OBJECT => global_named(key),
        Type::Global(path) => Resolved {
            values: vec![Value {
                of: Type::Global(format!("{path}.{key}")),
                is_guess: value.is_guess,
                guards: Vec::new(),
            }],
            is_certain: key == "prototype" && OWNERS.contains(&path.as_str()),
            constant: None,
        },
        _ => Resolved::unknown(),
    }
}

/// A class has the static methods of the built-in that it extends.
pub fn subclass_of(base: &Resolved) -> Resolved {
    let own = Resolved::only(Type::Other);
    match base.values.iter().filter_map(Value::global).find(|path| OWNERS.contains(path)) {
        Some(owner) => own.unsure_if(true).with_guess(Type::Global(owner.into())),
        None => own,
    }
}

/// `Object.getPrototypeOf(value)`, which is the only way to what the typed arrays share.
pub fn prototype_of(value: &Resolved) -> Resolved {
    let path = value.values.iter().find_map(Value::global).unwrap_or_default();
    let (owner, rest) = path.split_at(path.find('.').unwrap_or(path.len()));
    if !TYPED_ARRAYS.contains(&owner) {
        return Resolved::unknown();
    }
    Resolved::unknown().with_guess(Type::Global(format!("TypedArray{rest}")))
}
