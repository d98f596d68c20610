/** Keeps `this` for a call that a lowered optional chain separates from its receiver. */
export default function boundMethod<Value>(receiver: unknown, method: Value): Value {
  // Not `method.bind`: ES3 has none, and a function such as lodash's `_` has its own.
  return method == null
    ? method
    : (function (): unknown {
        return Function.prototype.apply.call(
          method as unknown as () => unknown,
          receiver,
          arguments
        );
      } as Value);
}
