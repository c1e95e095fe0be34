// Lua would round a number or take it for a string, so the plain arguments of editor calls are checked here.
function refuse(name: string, wanted: string, value: unknown): never {
  throw new TypeError(`${name} must be ${wanted}, not ${JSON.stringify(value)?.slice(0, 60)}`);
}

export const boolean = (name: string, value: boolean) =>
  typeof value === "boolean" ? value : refuse(name, "a boolean", value);

export const integer = (name: string, value: number) =>
  typeof value === "number" && (value | 0) === value ? value : refuse(name, "a 32-bit integer", value);

export const float = (name: string, value: number) =>
  typeof value === "number" ? value : refuse(name, "a number", value);

export const string = (name: string, value: string) =>
  typeof value === "string" ? value : refuse(name, "a string", value);

export const strings = (name: string, value: string[]) =>
  Array.isArray(value) && value.findIndex((item) => typeof item !== "string") < 0
    ? value
    : refuse(name, "an array of strings", value);

export const pair = (name: string, value: [number, number]) =>
  Array.isArray(value) && value.length === 2 && Number.isInteger(value[0]) && Number.isInteger(value[1])
    ? value
    : refuse(name, "two integers", value);
