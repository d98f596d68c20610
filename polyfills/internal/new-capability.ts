import callable from "./callable.js";

export interface Capability {
  promise: unknown;
  resolve: (value: unknown) => unknown;
  reject: (reason: unknown) => unknown;
}

/** https://tc39.es/ecma262/#sec-newpromisecapability */
export default function newCapability(constructor: unknown): Capability {
  let resolve: unknown, reject: unknown;
  const promise = new (constructor as new (executor: unknown) => unknown)(function (
    onValue: unknown,
    onReason: unknown
  ) {
    if (resolve !== undefined || reject !== undefined) throw TypeError("Called twice");
    resolve = onValue;
    reject = onReason;
  });
  return { promise: promise, resolve: callable(resolve), reject: callable(reject) };
}
