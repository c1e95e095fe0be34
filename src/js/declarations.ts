// Most formatters pass over a config key that they do not know. Their package's .d.ts files tell which there are.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const literally = (text: string) => text.replace(/\W/g, "\\$&");

/** The .d.ts files of one folder. */
export class Declarations {
  private read: string | undefined;

  constructor(private readonly folder: string) {}

  /** The name of a property's type: "" if it has none, and nothing if there is no such property. */
  typeOf(property: string): string | undefined {
    return new RegExp(`(?<![\\w$-])${literally(property)}["']?\\??\\s*:\\s*(\\w*)`).exec(this.text)?.[1];
  }

  /** Whether they give the function's parameters types that list their keys. */
  describes(name: string): boolean {
    const params = new RegExp(`function ${literally(name)}\\(([^)]*)`).exec(this.text)?.[1];
    return params !== undefined && !/\b(any|unknown|object|Record)\b/.test(params);
  }

  /** Without comments. */
  private get text(): string {
    this.read ??= readdirSync(this.folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && /(?<!\.wasm)\.d\.[cm]?ts$/.test(entry.name))
      .map(({ name }) => readFileSync(join(this.folder, name), "utf8").replace(/\/\*[\s\S]*?(\*\/|$)/g, ""))
      .join("\n");
    return this.read;
  }
}
