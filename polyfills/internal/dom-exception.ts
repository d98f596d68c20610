/** Where a program cannot make a `DOMException`, it is an error of that name. */
export default function domException(message: string, name: string): Error {
  let error = Error(message);
  try {
    error = new DOMException(message, name);
  } catch (_noConstructor) {
    error.name = name;
  }
  return error;
}
