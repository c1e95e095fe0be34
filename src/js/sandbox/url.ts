// URLs, which the host parses.
import type { UrlParts } from "../contract";
import { query } from "./natives";

type Pair = [name: string, value: string];

const decoded = (text: string) => decodeURIComponent(text.replaceAll("+", " "));
const encoded = (text: string) => encodeURIComponent(text).replaceAll("%20", "+");

function pairsOf(search: string): Pair[] {
  const parts = search.replace(/^\?/, "").split("&").filter(Boolean);
  return parts.map((part) => {
    const [name = "", ...value] = part.split("=");
    return [decoded(name), decoded(value.join("="))];
  });
}

export class URLSearchParams {
  /** Without a `url`, the parameters are on their own. */
  constructor(
    given: string | Iterable<Pair> | Record<string, string> = "",
    private readonly url = { search: "" },
  ) {
    if (typeof given !== "string") this.write(Symbol.iterator in given ? [...given] : Object.entries(given));
    else if (given) url.search = given;
  }

  getAll(name: string): string[] {
    return [...this].flatMap(([key, value]) => (key === name ? [value] : []));
  }

  get(name: string): string | null {
    return this.getAll(name)[0] ?? null;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  append(name: string, value: string): void {
    this.write([...this, [name, value]]);
  }

  delete(name: string): void {
    this.write([...this].filter(([key]) => key !== name));
  }

  set(name: string, value: string): void {
    this.delete(name);
    this.append(name, value);
  }

  toString(): string {
    return this.url.search.replace(/^\?/, "");
  }

  [Symbol.iterator](): Iterator<Pair> {
    return pairsOf(this.url.search).values();
  }

  private write(pairs: Pair[]): void {
    this.url.search = pairs.map((pair) => pair.map(encoded).join("=")).join("&");
  }
}

export class URL {
  declare href: string;
  declare search: string;
  private parts: UrlParts;

  constructor(href: unknown, base?: unknown) {
    this.parts = query("url", String(href), base === undefined ? base : String(base));
  }

  static {
    for (const part of Object.keys(query("url", "file:"))) {
      Object.defineProperty(URL.prototype, part, {
        get(this: URL) {
          return this.parts[part];
        },
        set(this: URL, value: unknown) {
          this.parts = query("url", this.href, undefined, part, String(value));
        },
      });
    }
  }

  static parse(href: unknown, base?: unknown): URL | null {
    try {
      return new URL(href, base);
    } catch {
      return null;
    }
  }

  static canParse = (href: unknown, base?: unknown) => URL.parse(href, base) !== null;

  get searchParams(): URLSearchParams {
    return new URLSearchParams("", this);
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }
}

export const fileURLToPath = (url: unknown) => query("urlToPath", String(url));
export const pathToFileURL = (path: string) => new URL(query("pathToUrl", path));
/** The path that a function of fs means. */
export const pathOf = (path: unknown) => (path instanceof URL ? fileURLToPath(path) : String(path));
