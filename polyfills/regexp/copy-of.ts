/** A new object for one of the engine's own regular expressions, with nothing compiled again. */
export default function copyOf(regexp: RegExp): RegExp {
  return new (Object(regexp).constructor as RegExpConstructor)(regexp);
}
