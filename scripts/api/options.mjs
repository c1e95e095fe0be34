// The keys of the API's option tables, which `nvim --api-info` lacks and Neovim's own type annotations have.
// Running this file reads them from a Neovim into options.json, from which generate.mjs writes the TypeScript.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findNeovim } from "../neovim.mjs";
import { BANNER } from "./functions.mjs";

const SNAPSHOT = new URL("options.json", import.meta.url);
const PLAIN = { integer: "number", number: "number", boolean: "boolean | 0 | 1", string: "string" };

const pascal = (name) => name.replace(/(?:^|[_.])(.)/g, (_, letter) => letter.toUpperCase());

/** `tables` has each table's keys with their Lua types, and `parameters` the table of each "function.position". */
function readOptions(neovim) {
  const script = "lua io.stdout:write(vim.env.VIMRUNTIME)";
  const runtime = execFileSync(neovim, ["--clean", "--headless", "-c", script, "-c", "quit"], {
    encoding: "utf8",
  });
  const read = (name) => readFileSync(join(runtime, "lua/vim/_meta", name), "utf8");
  const [tables, parameters] = [{}, {}];
  for (const [, name, body] of read("api_keysets.gen.lua").matchAll(
    /@class vim\.api\.keyset\.(\w+)\n((?:.+\n)+)/g,
  )) {
    const fields = [...body.matchAll(/@field ([a-z]\w*)\? (.+)/g)];
    tables[pascal(name)] = Object.fromEntries(
      fields.map(([, key, type]) => [key, type.replace(/fun\(.*/, "function")]),
    );
  }
  for (const [, comment, name, list] of read("api.gen.lua").matchAll(
    /((?:^---.*\n)+)function vim\.api\.nvim_([a-z]\w*)\((.*)\)/gm,
  )) {
    for (const [, parameter, table] of comment.matchAll(/@param (\w+) vim\.api\.keyset\.(\w+)/g)) {
      if (tables[pascal(table)]) parameters[`${name}.${list.split(", ").indexOf(parameter)}`] = pascal(table);
    }
  }
  return { parameters, tables };
}

export const options = () => JSON.parse(readFileSync(SNAPSHOT, "utf8"));

/** Other strings than the listed ones pass too, as a variable's type is seldom so narrow. */
function typescriptType(luaType, tables) {
  const types = luaType.split("|").flatMap((part) => {
    const table = pascal(part.replace("vim.api.keyset.", ""));
    if (part.startsWith('"')) return [part, "(string & {})"];
    if (part === "function") return ["Callback", "Ref"];
    if (part.startsWith("vim.api.keyset.events")) return part.endsWith("[]") ? "readonly string[]" : "string";
    if (part.endsWith("[]")) return `readonly ${PLAIN[part.slice(0, -2)] ?? "any"}[]`;
    return PLAIN[part] ?? (tables[table] ? table : "any");
  });
  return types.includes("any") ? "any" : [...new Set(types), "null"].join(" | ");
}

export function typescriptOptions() {
  const { tables } = options();
  // Neovim takes numbers and booleans here too, though its annotation has only strings.
  tables.Cmd.args = "any[]";
  const declared = Object.entries(tables).map(([name, keys]) => {
    const lines = Object.entries(keys).map(([key, type]) => `  ${key}?: ${typescriptType(type, tables)};\n`);
    return `export interface ${name} {\n${lines.join("")}}\n`;
  });
  return `// ${BANNER}\nimport type { Callback, Ref } from "../wire";\n\n${declared.join("\n")}`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(SNAPSHOT, `${JSON.stringify(readOptions(findNeovim()), null, 2)}\n`);
