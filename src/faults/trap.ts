/** What the engine says of a guest's own fault. Nothing, for an error of the host's. */
export function trapOf(error: unknown): string | undefined {
  if (error instanceof WebAssembly.RuntimeError) return error.message;
  if (error instanceof Error)
    return error instanceof RangeError && error.message.includes("call stack") ? "stack overflow" : undefined;
  return String(error).includes("WebAssembly.Exception") ? "uncaught exception" : undefined;
}
