// The engine's bindings trap on an argument of the wrong type, or round it, so each is checked first.
const isInteger = (value: unknown) => typeof value === "number" && (value | 0) === value;
const isString = (value: unknown) => typeof value === "string" && value.isWellFormed();

const KINDS = {
  boolean: ["a boolean", (value) => typeof value === "boolean"],
  integer: ["a 32-bit integer", isInteger],
  float: ["a number", (value) => typeof value === "number"],
  string: ["a well-formed string", isString],
  strings: [
    "an array of well-formed strings",
    (value) => Array.isArray(value) && Array.from(value).every(isString),
  ],
  pair: [
    "two integers",
    (value) => Array.isArray(value) && value.length === 2 && Array.from(value).every(isInteger),
  ],
} satisfies Record<string, [string, (value: unknown) => boolean]>;

export function checked<T>(kind: keyof typeof KINDS, name: string, value: T): T {
  const [wanted, passes] = KINDS[kind];
  if (!passes(value))
    throw new TypeError(`${name} must be ${wanted}, not ${JSON.stringify(value)?.slice(0, 60)}`);
  return value;
}
