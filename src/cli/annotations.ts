// `wasm-nvim types`: LuaCATS for a module's functions, and stubs for the imports that it needs from Lua.
import { runInNewContext } from "node:vm";
import type { GuestFunction } from "../abi/abi";
import { type FunctionImport, formatSignature, type Signature } from "../binary/types";
import type { Codec } from "../codecs/codec";
import { isNumeric } from "../codecs/numbers";
import { detachedServices, detachedSettings } from "../loader/detached";
import { describeFault } from "../loader/fault";
import { Runtime } from "../loader/runtime";

const KEYWORDS =
  /^(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;
const LUA_TYPES: Partial<Record<Codec, string>> = { json: "any", bytes: "string", lines: "string[]" };

const isName = (name: string) => /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.test(name);
/** Names come from the module, so all but the plainest bytes are escaped. */
const quoted = (text: string) =>
  `"${Buffer.from(text)
    .toString("latin1")
    .replace(/[^\w .:/$-]/g, (char) => `\\${`${char.charCodeAt(0)}`.padStart(3, "0")}`)}"`;
const key = (name: string) => (isName(name) ? name : `[${quoted(name)}]`);
const field = (path: string[]) => `M${path.map((name) => (isName(name) ? `.${name}` : key(name))).join("")}`;
const comment = (text: string) => `--- ${text.replace(/\p{Cc}/gu, " ")}`;
const numberType = (type: string) =>
  ({ i32: "integer", i64: "integer|string", externref: "number?", funcref: "nil", ref: "nil" })[type] ??
  "number";

function numbered({ params, results }: Signature): { notes: string[]; names: string } {
  return {
    notes: [
      ...params.map((type, index) => `---@param p${index + 1} ${numberType(type)}`),
      ...results.map((type) => `---@return ${numberType(type)}`),
    ],
    names: params.map((_, index) => `p${index + 1}`).join(", "),
  };
}

function valued({ params, returns }: GuestFunction): { notes: string[]; names: string } {
  if (params === "values") return { notes: ["---@param ... any", "---@return any"], names: "..." };
  const takes = params === "text" ? "string|table|nil" : LUA_TYPES[params];
  const gives = returns === "text" ? "string" : LUA_TYPES[returns];
  return {
    notes: [...(takes ? [`---@param value ${takes}`] : []), ...(gives ? [`---@return ${gives}`] : [])],
    names: takes ? "value" : "",
  };
}

function declaration(entry: GuestFunction, signature: Signature | undefined): string {
  const { notes, names } = entry.params === "numbers" && signature ? numbered(signature) : valued(entry);
  const path = entry.owner ? [entry.owner, entry.name.slice(entry.owner.length + 1)] : [entry.name];
  const head = path.every(isName) ? `function ${field(path)}` : `${field(path)} = function`;
  const values = Object.entries(entry.constant ?? {}).map(([name, value]) => `${key(name)} = ${value}`);
  if (entry.constant) return `${field(path)} = { ${values.join(", ")} }`;
  return [...(entry.doc ? [comment(entry.doc)] : []), ...notes, `${head}(${names}) end`].join("\n");
}

function stubs(imports: FunctionImport[]): string[] {
  const lines: string[] = [];
  for (const module of new Set(imports.map((entry) => entry.module))) {
    lines.push(`  ${key(module)} = {`);
    for (const entry of imports.filter((candidate) => candidate.module === module)) {
      const { notes, names } = numbered(entry.signature);
      const body = `  error(${quoted(`${module}.${entry.name} is not written yet`)})`;
      const stub = [
        comment(formatSignature(entry.signature)),
        ...notes,
        `${key(entry.name)} = function(${names})`,
        body,
        "end,",
      ];
      lines.push(...stub.map((line) => `    ${line}`));
    }
    lines.push("  },");
  }
  return lines;
}

/** Only a module that lists its functions itself is run, with no editor, files or network. */
function functionsOf(runtime: Runtime): GuestFunction[] {
  const { session, abi, file } = runtime.program.root;
  if (abi.id !== "original" && abi.id !== "bindgen" && !file.component?.guest) {
    session.attach({});
    return session.functions();
  }
  function list(): GuestFunction[] {
    runtime.program.instantiate();
    return session.functions();
  }
  try {
    return runInNewContext("list()", { list }, { timeout: runtime.settings.timeout || undefined });
  } catch (error) {
    throw new Error(`${runtime.settings.name}: ${describeFault(error, runtime)}`);
  }
}

export function annotations(file: string): string {
  const settings = detachedSettings(file);
  const services = detachedServices(settings);
  const missing = [...new Runtime(settings, services).program.root.bindings].flatMap(([entry, { from }]) =>
    from === "nowhere" && entry.kind === "function" && isNumeric(entry.signature) ? [entry] : [],
  );
  settings.luaImports = missing.map(({ module, name }) => [module, name]);
  const runtime = new Runtime(settings, services);
  const { binary, component } = runtime.program.root.file;
  const type = `wasm_nvim.modules.${settings.name.replace(/\W/g, "_")}`;

  const typed = component?.annotations(type, { isName, key, field });
  const needed = typed?.stubs ?? stubs(missing);
  const request = `What ${settings.name} needs from Lua. Fill these in, and pass them as its \`imports\` option.`;
  const imports = [comment(request), "local imports = {", ...needed, "}"].join("\n");

  const functions = functionsOf(runtime).filter(({ hidden, params }) => !hidden && params !== "wit");
  const classes = new Set(functions.flatMap(({ owner }) => owner ?? []));
  const parts = [
    `---@meta\n${comment(`Generated by \`wasm-nvim types\` from ${settings.name}.`)}`,
    `---@class ${type}\nlocal M = {}`,
    ...[...classes].map((name) => `${field([name])} = {}`),
    ...(typed?.declarations ?? []),
    ...functions.map((entry) => declaration(entry, binary.exports.get(entry.name)?.signature)),
    `---@class wasm_nvim\n---@field ${key(settings.name)} ${type}`,
    ...(needed.length > 0 ? [imports, "return M, imports"] : ["return M"]),
  ];
  return parts.join("\n\n");
}
