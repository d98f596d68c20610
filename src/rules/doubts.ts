/** Why a site was left, and how to have it guarded. */
export const DOUBTS = {
  array: "the targets lack it on arrays; set arrays: true",
  computed: "the method is chosen as the program runs; call each one by its name",
  half: "it is guarded for strings or for arrays, and the receiver may be the other",
  installed: "this file installs the method; call it only after that",
  normalize:
    'the receiver may be no string; name the form, as in normalize("NFC"), or set normalize: "always"',
  static: "the receiver may be String; if it is, call it by that name",
  super: "super cannot be guarded; call String.prototype's method with .call(this)",
  value: "the assignment's value is used; make the assignment a statement of its own",
  with: "the object of a with statement could hide the guard; move the call out of it",
  worklet: "a worklet cannot call a guard; use an older method there"
};
