// What the engine lacks fails with its name. A missing global does so by itself, and `typeof` can still test for it.
import type { Value } from "../wire";

export const lacking = (name: string) =>
  new ReferenceError(
    `${name} is not available in a wasm_nvim plugin: see "What is missing" in its TypeScript page`,
  );

/** Using any member of it throws. */
export const missing = (name: string): object =>
  new Proxy(
    {},
    {
      get() {
        throw lacking(name);
      },
    },
  );

/** A class that cannot be made. Packages test a request's body with `instanceof`, without asking whether it exists. */
export const missingClass = (name: string) =>
  class {
    constructor() {
      throw lacking(name);
    }
  };

/** The engine would ignore a locale or options from the argument at `first` on, and give a wrong result. */
function refuseLocale(methods: Value, name: string, first: number): void {
  const plain = methods[name];
  methods[name] = function (this: unknown, ...args: unknown[]) {
    if (args.some((value, index) => index >= first && value !== undefined))
      throw lacking(`Intl, which ${name} needs for a locale or options,`);
    return plain.apply(this, args);
  };
}

export function refuseLocales(): void {
  for (const kind of ["", "Date", "Time"]) refuseLocale(Date.prototype, `toLocale${kind}String`, 0);
  refuseLocale(Number.prototype, "toLocaleString", 0);
  refuseLocale(String.prototype, "localeCompare", 2);
}
