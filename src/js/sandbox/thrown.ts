// What a package has thrown, in words.

/** wasm-bindgen's glue says these for an object that is gone, and gives its errors no other mark. */
const FREED = /^(null pointer passed to rust|Attempt to use a moved value)$/;

export function describeThrown(error: unknown): string {
  const { message, fileName, lineNumber } = Object(error);
  if (FREED.test(message))
    return "an object was freed, or was taken over by an earlier call that it was passed to; make a new one";
  // QuickJS gives these to the error of a script that does not compile.
  if (error instanceof SyntaxError && /\.[cm]?[jt]s$/.test(fileName))
    return `${fileName}:${lineNumber}: ${message}`;
  if (typeof message === "string") return message;
  return typeof error === "object" && !(error instanceof String) ? JSON.stringify(error) : String(error);
}
