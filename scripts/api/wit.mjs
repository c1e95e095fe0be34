// The editor API as a WIT interface, and the TypeScript and Python that wrap it.
import { readFileSync } from "node:fs";
import { BANNER } from "./functions.mjs";
import { options, typescriptOptions } from "./options.mjs";

/** Each kind in WIT, TypeScript and Python. The others cross as JSON. */
const TYPED = {
  void: ["_", "void", "None"],
  boolean: ["bool", "boolean", "bool"],
  integer: ["s32", "number", "int"],
  float: ["f64", "number", "float"],
  string: ["string", "string", "str"],
  buffer: ["buffer", "Buffer", "Buffer"],
  window: ["window", "Window", "Window"],
  tabpage: ["tabpage", "Tabpage", "Tabpage"],
  strings: ["list<string>", "string[]", "list[str]"],
  pair: ["tuple<s32, s32>", "[number, number]", "tuple[int, int]"],
  buffers: ["list<buffer>", "Buffer[]", "list[Buffer]"],
  windows: ["list<window>", "Window[]", "list[Window]"],
  tabpages: ["list<tabpage>", "Tabpage[]", "list[Tabpage]"],
};
const AS_JSON = {
  any: ["json", "any", "Any"],
  list: ["json", "any[]", "list[Any]"],
  dict: ["json", "Record<string, any>", "dict[str, Any]"],
  function: ["json", "Callback", "Callable[..., Any]"],
};
const [WIT, TYPESCRIPT, PYTHON] = [0, 1, 2];
const typeOf = (kind, language) => (TYPED[kind] ?? AS_JSON[kind])[language];

const TABLES = options().parameters;
const LEVELS = JSON.parse(
  readFileSync(new URL("../../lua/wasm_nvim/editor/levels.json", import.meta.url), "utf8"),
);

/** It may be queued, and is called for its effect. */
const isQueued = ({ name, result, pending }) =>
  LEVELS.queued.includes(`nvim_${name}`) && (pending || result === "void");

const checkOf = (kind) => (/^(buffer|window|tabpage)$/.test(kind) ? "integer" : kind);

const WIT_KEYWORDS = /^(type|func|list|string|flags|result|option|from|use|include|stream|future|map|async)$/;
const kebab = (name) => name.replace(/_$/, "").replaceAll("_", "-").replace(WIT_KEYWORDS, "%$&");
/** JavaScript cannot declare `eval`, so its bindings generators fail on that name. */
const witName = (name) => (name === "eval" ? "eval_expr" : name);
const isOptional = (parameters, index) =>
  index === parameters.length - 1 && parameters[index].kind === "dict";

function witFunction({ name, parameters, result, doc }) {
  const list = parameters.map(({ kind, name }) => `${kebab(name)}: ${typeOf(kind, WIT)}`);
  return `  /// ${doc}\n  ${kebab(witName(name))}: func(${list.join(", ")}) -> result<${typeOf(result, WIT)}, string>;`;
}

function typescriptCall({ name, parameters }) {
  const list = parameters.map(({ kind, name: parameter }, index) => {
    const table = TABLES[`${name}.${index}`];
    const type = table ? `options.${table}` : typeOf(kind, TYPESCRIPT);
    return `${parameter}: ${type}${isOptional(parameters, index) ? " = {}" : ""}`;
  });
  const args = parameters.map(({ kind, name }) =>
    TYPED[kind] ? `is.${checkOf(kind)}("${name}", ${name})` : name,
  );
  return { list: list.join(", "), args: `[${args.join(", ")}]` };
}

function typescriptFunction(entry) {
  const { name, result, doc } = entry;
  const { list, args } = typescriptCall(entry);
  const call = `ask({ target: "nvim_${name}", args: ${args}${result === "void" ? ', results: "none"' : ""} });`;
  const body = result === "void" ? call : `return ${call}`;
  const declared = `function ${witName(name)}(${list}): ${typeOf(result, TYPESCRIPT)} { ${body} }`;
  return `/** ${doc} */\n${name === "eval" ? `${declared}\nexport { eval_expr as eval };` : `export ${declared}`}`;
}

function typescriptQueued(entry) {
  const { list, args } = typescriptCall(entry);
  return `  /** ${entry.doc} */\n  ${entry.name}(${list}): void { enqueue("nvim_${entry.name}", encode(${args})); },`;
}

function pythonCall({ parameters }) {
  const named = parameters.map(({ kind, name }) => ({
    kind,
    name: name.replace(/^(from|str|list)$/, "$&_"),
  }));
  const list = named.map(
    ({ kind, name }, index) => `${name}: ${typeOf(kind, PYTHON)}${isOptional(named, index) ? " = {}" : ""}`,
  );
  const args = named.map(({ kind, name }) =>
    TYPED[kind] ? `_checked("${checkOf(kind)}", "${name}", ${name})` : name,
  );
  return { list: list.join(", "), args: `[${args.join(", ")}]` };
}

function pythonFunction(entry) {
  const { name, result, doc } = entry;
  const { list, args } = pythonCall(entry);
  const call = `_wire.api("nvim_${name}", ${args}${result === "void" ? ', "none"' : ""})`;
  const body = result === "void" ? call : `return ${result === "pair" ? `tuple(${call})` : call}`;
  return `def ${name}(${list}) -> ${typeOf(result, PYTHON)}:\n    """${doc}"""\n    ${body}\n`;
}

export function wit(functions) {
  const api = `// ${BANNER}

/// The functions of vim.api, each checked against the module's permissions when it is called.
interface nvim {
  /// JSON text, in which a function is a reference from \`host.callback\`.
  type json = string;
  type buffer = s32;
  type window = s32;
  type tabpage = s32;

${functions.map(witFunction).join("\n")}
}
`;
  const whole = `${readFileSync(new URL("../../wasm/wit/plugin.wit", import.meta.url), "utf8")}\n${api}`;
  return {
    "../wit/nvim.wit": api,
    "typescript/generated/plugin.wit": whole,
    "python/generated/plugin.wit": whole,
    "typescript/generated/nvim.ts": `// ${BANNER}
import * as is from "../checks";
import { enqueue } from "../host";
import { ask } from "../services";
import { type Callback, encode } from "../wire";
import type * as options from "./options";

export type * from "./options";

export type Buffer = number;
export type Window = number;
export type Tabpage = number;

${functions.map(typescriptFunction).join("\n")}

/** These give no result and do not wait for the editor. A failure is thrown by a later editor call, or fails the call. */
export const queue = {
${functions.filter(isQueued).map(typescriptQueued).join("\n")}
};
`,
    "typescript/generated/options.ts": typescriptOptions(),
    "python/wasm_nvim/nvim.py": `# ${BANNER}
from typing import Any, Callable

from . import _wire
from ._checks import checked as _checked

Buffer = int
Window = int
Tabpage = int


${functions.map(pythonFunction).join("\n\n")}`,
  };
}
