// URLs, which the host parses.
import type { UrlParts } from "../contract";
import { query } from "./natives";

export class URLSearchParams {
  private readonly pairs: [string, string][];

  constructor(search = "") {
    const decoded = (text: string) => decodeURIComponent(text.replaceAll("+", " "));
    const parts = String(search).replace(/^\?/, "").split("&").filter(Boolean);
    this.pairs = parts.map((part) => {
      const [name = "", ...value] = part.split("=");
      return [decoded(name), decoded(value.join("="))];
    });
  }

  get(name: string): string | null {
    return this.pairs.find(([key]) => key === name)?.[1] ?? null;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    return this.pairs.values();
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
    return new URLSearchParams(this.search);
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
