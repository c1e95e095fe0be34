// What `import` and `require` find, inside the sandbox.
import { posix } from "node:path";
import { NODE_MODULES, STAND_INS } from "../contract";
import type { Modules } from "./engine";
import type { GluePackage } from "./package";

/**
 * Glue copies a string into the guest one character at a time until it meets one that is not ASCII, and then
 * encodes the rest at once. That is quick in a compiling engine; here each character would cross on its own.
 */
const ASCII_LOOP =
  /(\.charCodeAt\([\w$]{1,40}\);\s{0,200}if\s?\()[\w$]{1,40}\s?>\s?(?:0x7f|127)\)(?=\s{0,200}\{?\s{0,200}break)/gi;

function standIn(name: string, exports: readonly string[]): string {
  const named = exports.filter((key) => /^(?!default$)[A-Za-z_$][\w$]*$/.test(key));
  return [
    `const all = globalThis["${STAND_INS}"].${name}; export default all;`,
    ...named.map((key, index) => `const e${index} = all.${key}; export { e${index} as ${key} };`),
  ].join("\n");
}

export function modulesOf(files: GluePackage, guestExports: string[]): Modules {
  return {
    resolve: (importer, specifier) =>
      /^\.{0,2}\//.test(specifier)
        ? posix.resolve("/", posix.dirname(importer), specifier)
        : specifier.replace(/^node:/, ""),

    source(path) {
      if (path.endsWith(".wasm")) return standIn("guest", guestExports);
      if (Object.hasOwn(NODE_MODULES, path))
        return standIn(path, NODE_MODULES[path as keyof typeof NODE_MODULES]);
      // Such as "env", whose functions the guest gets from the host and not through the glue.
      if (!path.startsWith("/")) return "";
      const missing = `throw new Error(${JSON.stringify(`${path} is not a script of its package`)});`;
      return files.source(path)?.replace(ASCII_LOOP, "$1true)") ?? missing;
    },
  };
}
