// Runs the component model's own tests in a real Neovim. Those that use async, which is not supported, count apart.
// Usage: node scripts/component-suite.mjs FOLDER, where FOLDER is a checkout of WebAssembly/component-model.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { print } from "@bytecodealliance/jco-transpile/wasm-tools";
import { assemble } from "../test/support/components.mjs";
import { runSuite } from "./suite.mjs";

const TOKEN = /;;.*|\(;[\s\S]*?;\)|"(?:\\.|[^"\\])*"|[()]|[^\s()";]+/g;
const ASYNC = /\s(async|error-context)\b|\((stream|future)\b|\(canon (?!lift|lower|resource\.)/;
const ESCAPES = { n: "\n", r: "\r", t: "\t" };

/** `require("wasm_nvim").load` reads a component and runs it. `:Wasm info` only reads it. */
const RUN = `(function()
  local wasm = require("wasm_nvim")
  local function read() vim.cmd("silent Wasm info " .. vim.fn.fnameescape(case.path)) end
  if vim.fn.exists(":Wasm") == 0 then vim.cmd("runtime plugin/wasm_nvim.lua") end
  local function load()
    if Loaded then wasm.unload(Loaded) end
    Loaded, Guest = nil, nil
    Guest = wasm.load(case.path, { timeout = false })
    Loaded = vim.fn.fnamemodify(case.path, ":t:r")
  end
  local function value(given)
    if type(given) ~= "table" then return given end
    return given["$bytes"] and string.char(unpack(given["$bytes"])) or vim.tbl_map(value, given)
  end
  local function invoke()
    local result = Guest[case.export](unpack(value(case.args)))
    -- Only the flags that are set are written out.
    for name, value in pairs(case.flags and result or {}) do result[name] = value or nil end
    assert(case.traps or vim.deep_equal(result, value(case.result)), "it gave " .. vim.inspect(result))
  end
  if case.export then assert(Guest, "its component did not load") end
  local run = case.export and invoke or case.runs and load or read
  if case.traps then assert(not pcall(run), "there was no error") else run() end
  return { code = 0 }
end)()`;

/** The lists of a script. Each has its own `text`, and the `line` on which it starts. */
function parse(source) {
  const open = [[]];
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    if (token === "(") open.push(Object.assign([], { start: index }));
    else if (token === ")") {
      const list = open.pop();
      open.at(-1).push(Object.assign(list, { text: source.slice(list.start, index + 1) }));
    } else if (!/^\(?;/.test(token)) open.at(-1).push(token);
  }
  return open[0].map((list) => Object.assign(list, { line: source.slice(0, list.start).split("\n").length }));
}

function stringOf(literal) {
  const bytes = (text) => Buffer.from(text).toString("latin1");
  const text = bytes(literal.slice(1, -1)).replace(
    /\\(?:u\{(\w+)\}|([\da-f]{2})|(.))/gi,
    (_, point, hex, other) => {
      if (point) return bytes(String.fromCodePoint(Number.parseInt(point, 16)));
      return hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[other] ?? other);
    },
  );
  return Buffer.from(text, "latin1").toString();
}

const nameOf = (literal) => stringOf(literal).replaceAll("-", "_");

/** A script gives no types, so an empty list in a tuple is of bytes if another tuple has bytes in that place. */
function withEmptyBytes(items) {
  const typed = (part, at) =>
    part?.length === 0 && items.some((other) => other?.[at]?.$bytes) ? { $bytes: [] } : part;
  return items.map((item) => (Array.isArray(item) ? item.map(typed) : item));
}

/** A value as docs/components.md says that Lua has it. */
function luaValue([head, ...parts]) {
  const [type, form] = head.split(".");
  const inner = (part) => part && luaValue(part);
  if (type === "str" || type === "char") return stringOf(parts[0]);
  if (type === "bool") return parts[0] === "true";
  if (type === "enum") return nameOf(parts[0]);
  if (type === "flags") return Object.fromEntries(parts.map((name) => [nameOf(name), true]));
  if (type === "record")
    return Object.fromEntries(parts.map(([, name, ...value]) => [nameOf(name), luaValue(value)]));
  if (type === "variant") return { tag: nameOf(parts[0]), value: inner(parts[1]) };
  if (type === "result") return { tag: form, value: inner(parts[0]) };
  if (type === "option") return inner(parts[0]) ?? null;
  if (type === "list" && parts[0]?.[0] === "u8.const") return { $bytes: parts.map(luaValue) };
  if (type === "tuple") return parts.map(luaValue);
  if (type === "list") return withEmptyBytes(parts.map(luaValue));
  const digits = parts[0].replaceAll("_", "");
  const number = digits.startsWith("-") ? -Number(digits.slice(1)) : Number(digits);
  return /^[su]64/.test(type) && Math.abs(number) > 2 ** 53 ? `${BigInt(digits)}` : number;
}

/** Gives nothing for a case that only an assembler can fail. */
async function caseOf(form, path, definitions) {
  const [kind, subject, expected] = form;
  async function written(component) {
    writeFileSync(path, await assemble(component.text.replace(/^\(component\s+definition/, "(component")));
    return path;
  }
  const instance = async (list) => (list[1] === "instance" ? definitions.get(list[3]) : written(list));
  if (kind === "component" && subject === "definition") {
    definitions.set(form[2], await written(form));
    return { path };
  }
  if (kind === "component") return { path: await instance(form), runs: true };
  if (subject[0] === "invoke") {
    const [name, ...args] = subject.slice(subject[1].startsWith("$") ? 2 : 1);
    const result = kind === "assert_return" && expected ? luaValue(expected) : undefined;
    return {
      export: nameOf(name),
      args: args.map(luaValue),
      result,
      flags: expected?.[0] === "flags.const",
      traps: kind === "assert_trap",
    };
  }
  if (kind === "assert_trap") return { path: await instance(subject), runs: true, traps: true };
  if (subject[1] === "quote") return undefined;
  // One that has imports would be refused for lack of them, whether or not it is invalid.
  const runs = subject[1] !== "binary" && !subject.some((field) => field[0] === "import");
  const tally = "invalid components are refused";
  return { path: await written(subject), runs, traps: true, tally, reason: expected };
}

async function casesOf(file, scratch) {
  const [cases, definitions] = [[], new Map()];
  let tally;
  for (const form of parse(readFileSync(join(folder, file), "utf8"))) {
    const name = `${file}:${form.line}`;
    try {
      const found = await caseOf(form, join(scratch, `${name.replace(/\W/g, "_")}.wasm`), definitions);
      if (found?.path && !found.tally)
        tally = ASYNC.test(await print(readFileSync(found.path))) ? "cases that use async pass" : undefined;
      if (found) cases.push({ tally, ...found, name: `${name} ${found.reason ?? ""}`.trim(), spec: {} });
    } catch (error) {
      console.log(`SKIP ${name}: wasm-tools cannot assemble it (${`${error.message}`.split("\n")[0]})`);
    }
  }
  return cases;
}

const folder = resolve(process.argv[2] ?? "", "test");
const files = (process.argv[2] && existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
  .filter((file) => file.endsWith(".wast") && !file.startsWith("async"))
  .sort();
if (files.length === 0) {
  console.error(`Usage: node scripts/component-suite.mjs FOLDER
FOLDER must be a checkout of https://github.com/WebAssembly/component-model.`);
  process.exit(2);
}

await runSuite(async (scratch) => {
  const cases = [];
  for (const file of files) cases.push(...(await casesOf(file, scratch)));
  return cases;
}, RUN);
