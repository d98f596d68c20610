/** https://tc39.es/ecma262/#sec-object.hasown */
export default {
  hasOwn: function (object: unknown, key: unknown): boolean {
    if (object === undefined || object === null) throw TypeError("Called on " + object);
    return {}.hasOwnProperty.call(object, key as PropertyKey);
  }
};
