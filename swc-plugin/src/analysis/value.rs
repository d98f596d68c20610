//! What the resolver answers, and the ways in which answers combine.

use swc_core::atoms::Wtf8Atom;

use crate::catalogue::tables::TYPED_ARRAYS;

/// A longer list of values or of assignments ends in an unknown value, and so gets every guard.
pub const MOST_VALUES: usize = 32;

#[derive(Clone, PartialEq)]
pub enum Type {
    /// With its text, if that is known.
    String(Option<Wtf8Atom>),
    Array,
    Nullish,
    /// Known to be none of the rest.
    Other,
    /// By its dotted path, such as "String.prototype".
    Global(String),
    Unknown,
}

/// One thing that an expression may give.
#[derive(Clone, PartialEq)]
pub struct Value {
    pub of: Type,
    /// Only a type, a cast or a name suggests it.
    pub is_guess: bool,
    /// The marks of the guards that it has been through.
    pub guards: Vec<&'static str>,
}

impl Value {
    pub fn global(&self) -> Option<&str> {
        if let Type::Global(path) = &self.of { Some(path) } else { None }
    }

    pub fn is_string(&self) -> bool {
        matches!(self.of, Type::String(_))
    }

    pub fn text(&self) -> Option<&str> {
        if let Type::String(Some(text)) = &self.of { text.as_str() } else { None }
    }

    /// The object that it finds its built-ins on: "String.prototype" for a string.
    pub fn holder(&self) -> Option<&str> {
        Some(match &self.of {
            Type::String(_) => "String.prototype",
            Type::Array => "Array.prototype",
            Type::Global(path) => match path.split_once('.') {
                Some((owner, "prototype")) if TYPED_ARRAYS.contains(&owner) => "Array.prototype",
                None if TYPED_ARRAYS.contains(&path.as_str()) => "Array",
                _ => path,
            },
            _ => return None,
        })
    }
}

#[derive(Clone)]
pub enum Constant {
    Text(Vec<u16>),
    Number(f64),
    Boolean(bool),
    /// A string that is not worked out here, from a call that cannot throw.
    OpaqueText,
    /// The same for any other result.
    Opaque,
}

#[derive(Clone)]
pub struct Resolved {
    /// All that the file's own code can make it.
    pub values: Vec<Value>,
    /// The language guarantees that it is one of them. Only this may remove or narrow a guard.
    pub is_certain: bool,
    /// Its value, where that can be worked out and getting it has no effect.
    pub constant: Option<Constant>,
}

impl Resolved {
    pub fn only(of: Type) -> Self {
        let is_certain = of != Type::Unknown;
        let values = vec![Value { of, is_guess: false, guards: Vec::new() }];
        Self { values, is_certain, constant: None }
    }

    pub fn unknown() -> Self {
        Self::only(Type::Unknown)
    }

    pub fn union(all: Vec<Self>) -> Self {
        let is_certain = all.iter().all(|one| one.is_certain);
        let mut values = Vec::new();
        for value in all.into_iter().flat_map(|one| one.values) {
            if values.len() == MOST_VALUES {
                values.splice(MOST_VALUES - 1.., Self::unknown().values);
                return Self { values, is_certain: false, constant: None };
            }
            if !values.contains(&value) {
                values.push(value);
            }
        }
        Self { values, is_certain, constant: None }
    }

    pub fn unsure_if(self, is_unsure: bool) -> Self {
        Self { is_certain: self.is_certain && !is_unsure, ..self }
    }

    pub fn with_constant(self, constant: Option<Constant>) -> Self {
        Self { constant, ..self }
    }

    /// A guess adds a value to what is unsure. It takes none away, and changes nothing known.
    pub fn with_guess(mut self, of: Type) -> Self {
        if !self.is_certain && self.constant.is_none() {
            self.values.push(Value { of, is_guess: true, guards: Vec::new() });
        }
        self
    }

    /// Its one possible value, as far as the file shows.
    pub fn sole(&self) -> Option<&Value> {
        if let [only] = &self.values[..] { Some(only) } else { None }
    }

    /// Those that have properties to read.
    pub fn present(&self) -> impl Iterator<Item = &Value> {
        self.values.iter().filter(|value| value.of != Type::Nullish)
    }

    pub fn is_wholly_unknown(&self) -> bool {
        self.values.iter().any(|value| value.of == Type::Unknown && value.guards.is_empty())
    }
}
