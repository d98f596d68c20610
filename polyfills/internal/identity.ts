export default function identity<Value>(value: Value): Value {
  return value;
}
