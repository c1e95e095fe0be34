import { BANNER } from "./functions.mjs";

const TYPES = {
  boolean: "bool",
  integer: "int",
  float: "float64",
  string: "string",
  buffer: "Buffer",
  window: "Window",
  tabpage: "Tabpage",
  function: "Ref",
  any: "any",
  dict: "Dict",
  list: "[]any",
  strings: "[]string",
  pair: "[2]int",
  buffers: "[]Buffer",
  windows: "[]Window",
  tabpages: "[]Tabpage",
};

const capital = (word) =>
  word === "id" || word === "ui" ? word.toUpperCase() : word[0].toUpperCase() + word.slice(1);
const exported = (name) => name.split("_").map(capital).join("");
const KEYWORDS = { type: "kind", chan: "channel" };
const local = (name) => KEYWORDS[name] ?? name.replace(/_([a-z]+)/g, (_, word) => capital(word));

function importOf({ name, parameters, result }) {
  return `func nvim${exported(name)}(${parameters.length > 0 ? "id uint32" : ""})${result === "void" ? "" : " uint32"}`;
}

function define({ name, parameters, result, pending, doc }) {
  const title = exported(name);
  const list = parameters.map(({ kind, name }) => `${local(name)} ${TYPES[kind]}`).join(", ");
  const values = parameters.map(({ name }) => local(name));
  const call = `nvim${title}(${values.length > 0 ? `sendList(${values.join(", ")})` : ""})`;
  const request = [`"nvim_${name}"`, ...values].join(", ");
  const type = TYPES[result];
  const [direct, checked] = type
    ? [
        pending
          ? `Pending[${type}] {\n\treturn pending[${type}](${call})`
          : `${type} {\n\treturn expect[${type}](${call})`,
        `(${type}, error) {\n\treturn attempt[${type}](${request})`,
      ]
    : [`{\n\t${call}`, `error {\n\treturn attemptVoid(${request})`];
  return `// ${title} calls nvim_${name}. ${doc}
func ${title}(${list}) ${direct}
}

// Try${title} is like [${title}], but waits for the editor and gives a failure as an error.
func Try${title}(${list}) ${checked}
}
`;
}

export function go(functions) {
  const file = (header, each) => `// ${BANNER}\n\n${header}package nvim\n\n${functions.map(each).join("\n")}`;
  return {
    "go/nvim/generated.go": file("", define),
    "go/nvim/generated_wasm.go": file(
      "",
      (entry) => `//go:wasmimport host nvim_${entry.name}\n${importOf(entry)}\n`,
    ),
    "go/nvim/generated_other.go": file(
      "//go:build !wasm\n\n",
      (entry) => `${importOf(entry)} { panic(outside) }\n`,
    ),
  };
}
