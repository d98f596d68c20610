/** Why a site was left, and how to have it guarded. */
export const DOUBTS = {
  array: "the targets lack it on arrays; remove arrays: false",
  computed: "the method is chosen as the program runs; call each one by its name",
  installed: "this file installs the method; call it only after that",
  nested: "it is in a nested pattern; destructure it in a statement of its own",
  instance:
    'the receiver may be no string; name the form, as in normalize("NFC"), or set normalize: "always"',
  static: "the receiver may be String; if it is, call it by that name",
  super: "super cannot be guarded; call the built-in's method with .call(this)",
  text: "this code may run from its text, where it could not reach a guard; move the call into a function's body",
  value: "the assignment's value is used; make the assignment a statement of its own",
  with: "the object of a with statement could hide the guard; move the call out of it",
  worklet: "a worklet cannot call a guard; use an older method there"
};
