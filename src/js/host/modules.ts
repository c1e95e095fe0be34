// The source that QuickJS gets for each `import` and `require`.
import nodeModule from "node:module";
import { parse } from "cjs-module-lexer";
import { codeOf } from "../../faults/errors";
import { LOADER, SPECIAL } from "../contract";
import { catchably } from "./arguments";
import { Catchable, type ModuleLoader } from "./engine";
import type { Files } from "./files";
import { nodeModules, Resolver, type Way } from "./resolve";

/**
 * wasm-bindgen's glue copies a string into the guest one character at a time until it meets one that is not ASCII,
 * and then encodes the rest at once. That is quick in a compiling engine; here each character would cross on its own.
 */
const ASCII_LOOP =
  /(\.charCodeAt\([\w$]{1,40}\);\s{0,200}if\s?\()[\w$]{1,40}\s?>\s?(?:0x7f|127)\)(?=\s{0,200}\{?\s{0,200}break)/gi;
const MAY_BE_MODULE =
  /(^|[\s;}])(export\s*[{*]|export\s+[a-z]|import\s*[{*"']|import\s+[\w$]+\s*(,|from\b))|import\.meta/;
const MOST_REEXPORTS = 100;

const loader = `globalThis[${JSON.stringify(LOADER)}]`;

/** An ES module that stands for what `require` gives. */
function standIn(path: string, names: Iterable<string>): string {
  const named = [...new Set(names)].filter((name) => name !== "default").map((name) => JSON.stringify(name));
  return [
    `const all = ${loader}.load(${JSON.stringify(path)}); export default all;`,
    ...named.map((name, index) => `const e${index} = all?.[${name}]; export { e${index} as ${name} };`),
  ].join("\n");
}

function withoutTypes(path: string, source: string): string {
  const strip = Reflect.get(nodeModule, "stripTypeScriptTypes") as ((source: string) => string) | undefined;
  if (strip) return catchably(() => strip(source));
  throw new Catchable(
    `${path} is TypeScript, which needs Node 22.13; point setup({ node = ... }) at a newer Node`,
  );
}

function hasModuleSyntax(source: string): boolean {
  if (!MAY_BE_MODULE.test(source)) return false;
  try {
    parse(source);
    return false;
  } catch (error) {
    return codeOf(error) === "ERR_LEXER_ESM_SYNTAX";
  }
}

export class Modules implements ModuleLoader {
  readonly resolver: Resolver;
  /** The scripts that have been read, and their lengths. */
  readonly loaded = new Map<string, number>();

  /** `guestExports` is for the glue of a module that runs already. */
  constructor(
    private readonly files: Files,
    private readonly guestExports?: string[],
  ) {
    this.resolver = new Resolver(files);
  }

  resolve(importer: string, specifier: string, way: Way = "import"): string {
    if (this.guestExports && specifier.endsWith(".wasm")) return SPECIAL.guest;
    try {
      return this.resolver.resolve(importer, specifier, way);
    } catch (error) {
      // Such as "env", whose functions the guest gets from the host and not through the glue.
      if (this.guestExports && /^[\w@][^:]*$/.test(specifier)) return SPECIAL.empty;
      throw error;
    }
  }

  source(path: string): string {
    if (path === SPECIAL.empty) return "";
    if (path === SPECIAL.guest) return standIn(path, this.guestExports ?? []);
    if (path.startsWith("node:")) return standIn(path, nodeModules.get(path.slice("node:".length)) ?? []);
    if (path.endsWith(".json")) return standIn(path, []);
    const source = this.read(path);
    if (!this.isModule(path, source)) return standIn(path, this.namesOf(path, source, new Set()));
    // It stays on the first line, so that errors name the right ones.
    const meta = source.includes("import.meta")
      ? `${loader}.describe(import.meta, ${JSON.stringify(path)}); `
      : "";
    // QuickJS would end the module at a NUL, and Emscripten writes those into a string that holds its wasm.
    return meta + source.replaceAll("\0", "\\x00");
  }

  /** The source of a function for CommonJS, or nothing for an ES module. */
  commonJs(path: string): string | undefined {
    const source = this.read(path);
    if (this.isModule(path, source)) return undefined;
    // wasm-bindgen's no-modules target leaves its work in this variable.
    const end = this.guestExports
      ? ';if (typeof wasm_bindgen === "function") module.exports = wasm_bindgen;'
      : "";
    return `(function (exports, require, module, __filename, __dirname) {${source}\n${end}})`;
  }

  private read(path: string): string {
    if (path.endsWith(".node"))
      throw new Catchable(`${path} is a native Node-API (napi) addon, which cannot run in the sandbox`);
    const text = this.files
      .read(path)
      .toString()
      .replace(/^\uFEFF?(#!.*)?/, "");
    this.loaded.set(path, text.length);
    if (/\.[cm]?ts$/.test(path)) return withoutTypes(path, text);
    return text.includes("__wbindgen") ? text.replace(ASCII_LOOP, "$1true)") : text;
  }

  private isModule(path: string, source: string): boolean {
    if (/\.[cm][jt]s$/.test(path)) return /\.m.s$/.test(path);
    // Glue is often copied into a package of the other type.
    const type = this.guestExports ? undefined : this.resolver.scopeOf(path)?.manifest.type;
    return type === "module" || hasModuleSyntax(source);
  }

  /** As in Node, a CommonJS file offers the names that can be seen without running it. */
  private namesOf(path: string, source: string, seen: Set<string>): string[] {
    try {
      const { exports, reexports } = parse(source);
      const others = reexports
        .map((specifier) => this.resolver.resolve(path, specifier, "require"))
        .filter(
          (other) => /\.c?js$/.test(other) && !seen.has(other) && seen.add(other).size < MOST_REEXPORTS,
        );
      return [...exports, ...others.flatMap((other) => this.namesOf(other, this.read(other), seen))];
    } catch {
      // QuickJS gives the better error when it runs the file.
      return [];
    }
  }
}
