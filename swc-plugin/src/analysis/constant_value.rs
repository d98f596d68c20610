//! Evaluates literals, constants and String's own methods on them, as a bundler may.

use swc_core::ecma::ast::{Id, UnaryOp};

use super::{outline::Value, scope::Scope, string_calls};

const MOST_STEPS: usize = 32;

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

/// What an expression gives, and each name that it reads with the value taken for it.
pub fn constant_of(value: &Value, scope: Scope) -> Option<(Constant, Vec<(Id, Constant)>)> {
    let mut evaluation = Evaluation { scope, steps: MOST_STEPS, assumed: Vec::new() };
    Some((evaluation.evaluate(value)?, evaluation.assumed))
}

struct Evaluation<'a> {
    scope: Scope<'a>,
    steps: usize,
    assumed: Vec<(Id, Constant)>,
}

impl Evaluation<'_> {
    fn evaluate(&mut self, value: &Value) -> Option<Constant> {
        self.steps = self.steps.checked_sub(1)?;
        match value.uncast() {
            Value::Text(text) => Some(Constant::Text(text.to_ill_formed_utf16().collect())),
            Value::Number(number) => Some(Constant::Number(*number)),
            Value::Unary(UnaryOp::Minus, inner) => match self.evaluate(inner)? {
                Constant::Number(number) => Some(Constant::Number(-number)),
                _ => None,
            },
            Value::Member(owner, Some(name)) if name == "length" => match self.evaluate(owner)? {
                Constant::Text(text) => Some(Constant::Number(text.len() as f64)),
                _ => None,
            },
            Value::Tagged(tag, raw) if self.static_name(tag) == Some("raw") => {
                let text = raw.replace("\r\n", "\n").replace('\r', "\n");
                Some(Constant::Text(text.encode_utf16().collect()))
            }
            Value::Call(callee, given) => self.called(callee, given),
            Value::Name(id) => self.named(id),
            _ => None,
        }
    }

    fn named(&mut self, id: &Id) -> Option<Constant> {
        let bindings = self.scope.bindings;
        let binding = bindings.get(id).filter(|binding| bindings.is_constant(id, binding))?;
        let known = self.assumed.len();
        let value = self.evaluate(binding.init.as_ref()?)?;
        // Only what the expression itself spells out can be tested where it stands.
        self.assumed.truncate(known);
        if self.assumed.iter().all(|(other, _)| other != id) {
            self.assumed.push((id.clone(), value.clone()));
        }
        Some(value)
    }

    fn called(&mut self, callee: &Value, given: &[Value]) -> Option<Constant> {
        let Value::Member(receiver, Some(name)) = callee else { return None };
        let receiver = match self.static_name(callee) {
            Some(_) => None,
            None => Some(self.evaluate(receiver)?),
        };
        let given: Vec<_> = given.iter().map(|one| self.evaluate(one)).collect::<Option<_>>()?;
        match receiver {
            Some(receiver) => string_calls::call(&receiver, name, &given),
            None => string_calls::call_static(name, &given),
        }
    }

    /// The `name` of `String.name`.
    fn static_name<'v>(&self, member: &'v Value) -> Option<&'v str> {
        let Value::Member(owner, Some(name)) = member else { return None };
        let is_global = matches!(&**owner, Value::Name(id) if self.scope.look_up(id).is_none());
        (is_global && owner.is_named("String")).then_some(name)
    }
}
