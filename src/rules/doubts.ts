/** Why a site was left, and how to have it guarded. */
export const DOUBTS = {
  array:
    "The targets lack this method on arrays too. To have those served, remove arrays: false from the options.",
  computed: "The method is chosen as the program runs. Call each one by its own name instead.",
  installed:
    "This file installs the method, so it must see what the engine has. Call the method only after it is installed.",
  nested: "It is in a nested destructuring. Destructure it in a statement of its own.",
  instance:
    'The receiver may not be a string, and this ponyfill is large. Either name the form, as in normalize("NFC"), or set normalize: "always" in the options.',
  static: "The receiver may be String. If it is, call the method on String by that name.",
  super:
    "A call through super cannot be guarded. Call the built-in's method with .call(this) instead.",
  text: "This code may run from its text, where it could not reach a guard. Move the call into a function's body.",
  value:
    "The assignment's value is used, and a guard would change that value. Make the assignment a statement of its own.",
  with: "The object of a with statement could hide the guard. Move the call out of that statement.",
  worklet: "A worklet cannot call a guard. Use an older method there."
};
