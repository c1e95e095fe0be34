// The globals that npm packages supply. tools/libraries.mjs gives each as text, which is run when it is first needed.
// @ts-expect-error: only the build can resolve it
import libraries from "wasm-nvim:libraries";

interface Library {
  names: string[];
  /** The body of a function that gives them. */
  source: string;
}

const define = (name: string, value: unknown) =>
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });

function load({ names, source }: Library): Record<string, unknown> {
  // A library looks for a native version of what it supplies.
  for (const name of names) define(name, undefined);
  try {
    const supplied = new Function(source)();
    for (const name of names) define(name, supplied[name]);
    return supplied;
  } catch (error) {
    offer({ names, source });
    throw error;
  }
}

function offer(library: Library): void {
  for (const name of library.names) {
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get: () => load(library)[name],
      set: (value) => define(name, value),
    });
  }
}

export function offerLibraries(): void {
  for (const library of libraries as Library[]) offer(library);
}
