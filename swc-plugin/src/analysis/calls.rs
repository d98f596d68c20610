//! What a call gives, for the few callees of which that is known.

use super::{
    globals::prototype_of,
    outline::Outline,
    string_calls,
    value::{Constant, Resolved, Type, Value},
};
use crate::catalogue::tables::{ASK_THEIR_PATTERN, RETURN_STRINGS};

type Resolve<'a> = &'a dyn Fn(&Outline) -> Resolved;

/// `name` is the callee's as written. `receiver` is given for a method.
pub fn result_of(
    call: &Outline,
    name: &str,
    callee: &Resolved,
    receiver: Option<&Resolved>,
    resolve: Resolve,
) -> Resolved {
    let first = if let Outline::Call(_, given) = call { given.first() } else { None };
    let is_new = matches!(call, Outline::New(_));
    if let Some(string) =
        gives(callee, |value| value.global() == Some("String"), Type::String(None))
    {
        // A `String` object can be given methods of its own.
        return string.unsure_if(is_new);
    }
    let array = gives(callee, |value| value.global() == Some("Array"), Type::Array);
    let Some(receiver) = receiver.filter(|_| array.is_none() && !is_new) else {
        return array.unwrap_or_else(Resolved::unknown);
    };

    if let Some(first) =
        first.filter(|_| callee.sole().and_then(Value::global) == Some("Object.getPrototypeOf"))
    {
        return prototype_of(&resolve(first));
    }
    let is_owner = |value: &Value| value.is_string() || value.global() == Some("String");
    let string =
        gives(receiver, is_owner, Type::String(None)).filter(|_| RETURN_STRINGS.contains(&name));
    let result = string.unwrap_or_else(Resolved::unknown);
    let may_differ = result.is_certain
        && ASK_THEIR_PATTERN.contains(&name)
        && !first.is_some_and(|pattern| is_plain_pattern(pattern, resolve));
    result.unsure_if(may_differ).with_constant(constant_of(call, name, receiver, resolve))
}

/// A value of this type, as sure as it is that the source passes the test.
fn gives(source: &Resolved, test: fn(&Value) -> bool, of: Type) -> Option<Resolved> {
    source.present().find(|value| test(value))?;
    if !source.present().all(test) {
        return Some(Resolved::unknown().with_guess(of));
    }
    Some(Resolved::only(of).unsure_if(!source.is_certain))
}

fn is_plain_pattern(pattern: &Outline, resolve: Resolve) -> bool {
    let resolved = resolve(pattern);
    matches!(pattern.uncast(), Outline::RegExp)
        || (resolved.is_certain && resolved.values.iter().all(Value::is_string))
}

fn constant_of(
    call: &Outline,
    name: &str,
    receiver: &Resolved,
    resolve: Resolve,
) -> Option<Constant> {
    let is_static = receiver.is_certain && receiver.sole()?.global() == Some("String");
    match call {
        Outline::Tagged(_, Some(raw)) if is_static && name == "raw" => Some(Constant::Text(
            raw.replace("\r\n", "\n").replace('\r', "\n").encode_utf16().collect(),
        )),
        Outline::Call(_, given) if is_static || receiver.constant.is_some() => {
            let given: Vec<_> =
                given.iter().map(|one| resolve(one).constant).collect::<Option<_>>()?;
            match &receiver.constant {
                Some(receiver) => string_calls::call(receiver, name, &given),
                None => string_calls::call_static(name, &given),
            }
        }
        _ => None,
    }
}
