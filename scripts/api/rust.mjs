import { BANNER } from "./functions.mjs";

const PLAIN = { boolean: "bool", integer: "i64", float: "f64", pair: "[i64; 2]" };
const HANDLES = { buffer: "Buffer", window: "Window", tabpage: "Tabpage" };
const PARAMETERS = {
  ...PLAIN,
  ...HANDLES,
  string: "impl AsRef<[u8]>",
  strings: "&[impl AsRef<[u8]>]",
  function: "&Ref",
};
const RESULTS = {
  ...PLAIN,
  ...HANDLES,
  void: "()",
  string: "String",
  strings: "Vec<String>",
  list: "Vec<Value>",
  buffers: "Vec<Buffer>",
  windows: "Vec<Window>",
  tabpages: "Vec<Tabpage>",
};
// Results that are often not UTF-8, and that a String would spoil.
const RAW = {
  buf_get_lines: "Lines",
  buf_get_text: "Lines",
  get_current_line: "Bytes",
  replace_termcodes: "Bytes",
};

const identifier = (name) => (name === "fn" || name === "type" ? `r#${name}` : name);

function write({ kind, name }) {
  if (kind === "dict" || kind === "list")
    return `.table(${identifier(name)}, b"${kind === "dict" ? "{}" : "[]"}")`;
  return `.${kind.startsWith("string") ? kind : "value"}(${identifier(name)})`;
}

function declare({ name, parameters, result }) {
  return `        pub safe fn nvim_${name}(${parameters.length > 0 ? "id: u32" : ""})${result === "void" ? "" : " -> u32"};`;
}

function define({ name, parameters, result, pending, doc }) {
  const list = parameters
    .map(({ kind, name }) => `${identifier(name)}: ${PARAMETERS[kind] ?? "impl Serialize"}`)
    .join(", ");
  const writes = parameters.map(write).join("");
  const type = RAW[name] ?? RESULTS[result] ?? "Value";
  const call = `host::nvim_${name}(${parameters.length > 0 ? `Args::new()${writes}.send()` : ""})`;
  const direct =
    result === "void"
      ? `{ ${call} }`
      : pending
        ? `-> Pending<${type}> { Pending::new(${call}) }`
        : `-> ${type} { expect(${call}) }`;
  return `/// ${doc}
pub fn ${name}(${list}) ${direct}
/// Like [\`${name}\`], but waits for the editor and gives a failure as an error.
pub fn try_${name}(${list}) -> Result<${type}> { Args::new().value("nvim_${name}")${writes}.attempt() }
`;
}

export function rust(functions) {
  return {
    "rust/src/generated/nvim.rs": `// ${BANNER}
use serde::Serialize;

use crate::wire::{Args, expect};
use crate::{Buffer, Bytes, Lines, Pending, Ref, Result, Tabpage, Value, Window};

${functions.map(define).join("\n")}
mod host {
    crate::host::imports! {
${functions.map(declare).join("\n")}
    }
}
`,
  };
}
