import { BANNER } from "./functions.mjs";

const TYPES = {
  void: "void",
  boolean: "bool",
  integer: "i64",
  float: "f64",
  string: "[]const u8",
  buffer: "Buffer",
  window: "Window",
  tabpage: "Tabpage",
  function: "sdk.Ref",
  strings: "[]const []const u8",
  pair: "[2]i64",
  buffers: "[]const Buffer",
  windows: "[]const Window",
  tabpages: "[]const Tabpage",
};

function tuple(items) {
  return items.length === 1 ? `.{${items[0]}}` : `.{ ${items.join(", ")} }`;
}

function declare({ name, parameters, result }) {
  return `    const nvim_${name} = import("nvim_${name}", ${parameters.length > 0 ? 1 : 0}, ${result === "void" ? "void" : "u32"});`;
}

function define({ name, parameters, result, pending, doc }, taken) {
  // Zig lets no parameter shadow a keyword, a type or a declaration.
  const local = (name) => (taken.has(name) ? `${name}_` : name);
  const list = parameters.map(({ kind, name }) => `${local(name)}: ${TYPES[kind] ?? "anytype"}`).join(", ");
  const values = parameters.map(({ kind, name }) =>
    kind === "dict" ? `encode.dict(${local(name)})` : local(name),
  );
  const type = TYPES[result] ?? (result === "list" ? "[]const sdk.Value" : "sdk.Value");
  const call = `host.nvim_${name}(${values.length > 0 ? `wire.sendJson(${tuple(values)})` : ""})`;
  const body =
    result === "void" ? call : pending ? `return .init(${call})` : `return wire.expect(${type}, ${call})`;
  return `/// ${doc}
pub fn ${name}(${list}) ${pending ? `sdk.Pending(${type})` : type} {
    ${body};
}
/// Like \`${name}\`, but waits for the editor and gives a failure as an error.
pub fn try_${name}(${list}) sdk.Error!${type} {
    return wire.attempt(${type}, ${tuple([`"nvim_${name}"`, ...values])});
}
`;
}

export function zig(functions) {
  const taken = new Set(["fn", "type", ...functions.map(({ name }) => name)]);
  return {
    "zig/generated/nvim.zig": `// ${BANNER}
const encode = @import("../encode.zig");
const import = @import("../host.zig").import;
const sdk = @import("../wasm_nvim.zig");
const wire = @import("../wire.zig");

pub const Buffer = i64;
pub const Window = i64;
pub const Tabpage = i64;

${functions.map((entry) => define(entry, taken)).join("\n")}
const host = struct {
${functions.map(declare).join("\n")}
};
`,
  };
}
