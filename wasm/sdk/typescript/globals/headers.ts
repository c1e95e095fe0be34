function nameOf(name: string): string {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw new TypeError(`"${name}" is not a valid header name`);
  return String(name).toLowerCase();
}

function checkedValue(given: string): string {
  const value = String(given).trim();
  if (/[\0\r\n]/.test(value)) throw new TypeError(`${JSON.stringify(value)} is not a valid header value`);
  return value;
}

export class Headers {
  readonly #values = new Map<string, string[]>();

  constructor(init: Iterable<string[]> | Record<string, string> | HeadersInit = []) {
    const pairs = Symbol.iterator in init ? (init as Iterable<string[]>) : Object.entries(init);
    for (const [name, value] of pairs) this.append(name as string, value as string);
  }

  append(name: string, value: string): void {
    this.#values.set(nameOf(name), [...(this.#values.get(nameOf(name)) ?? []), checkedValue(value)]);
  }

  set(name: string, value: string): void {
    this.#values.set(nameOf(name), [checkedValue(value)]);
  }

  get(name: string): string | null {
    return this.#values.get(nameOf(name))?.join(", ") ?? null;
  }

  getSetCookie(): string[] {
    return [...(this.#values.get("set-cookie") ?? [])];
  }

  has(name: string): boolean {
    return this.#values.has(nameOf(name));
  }

  delete(name: string): void {
    this.#values.delete(nameOf(name));
  }

  *entries(): Generator<[string, string]> {
    for (const name of [...this.#values.keys()].sort()) {
      for (const value of name === "set-cookie" ? this.getSetCookie() : [this.get(name) as string])
        yield [name, value];
    }
  }

  *keys(): Generator<string> {
    for (const [name] of this) yield name;
  }

  *values(): Generator<string> {
    for (const [, value] of this) yield value;
  }

  forEach(each: (value: string, name: string, headers: Headers) => void, self?: unknown): void {
    for (const [name, value] of this) each.call(self, value, name, this);
  }

  [Symbol.iterator]() {
    return this.entries();
  }
}
