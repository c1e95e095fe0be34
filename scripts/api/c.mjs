import { BANNER } from "./functions.mjs";

// For each kind: its C type, its place in wn_sendf's format, and the wn_to_* that reads it.
const INTEGER = { type: "int64_t", format: "%l", reader: "int" };
const INTEGERS = { type: "wn_ints", reader: "ints" };
const JSON_TEXT = { type: "wn_json", format: "%j" };
const KINDS = {
  boolean: { type: "bool", format: "%b", reader: "bool" },
  integer: INTEGER,
  buffer: INTEGER,
  window: INTEGER,
  tabpage: INTEGER,
  float: { type: "double", format: "%f", reader: "float" },
  string: { type: "wn_str", format: "%S", reader: "string" },
  strings: { type: "wn_lines", format: "%L", reader: "lines" },
  pair: { type: "wn_pair", format: "[%l,%l]", reader: "pair" },
  buffers: INTEGERS,
  windows: INTEGERS,
  tabpages: INTEGERS,
  function: JSON_TEXT,
  any: JSON_TEXT,
  dict: JSON_TEXT,
  list: JSON_TEXT,
};

function argument({ kind, name }) {
  if (kind === "pair") return `${name}.row, ${name}.col`;
  return kind === "dict" ? `wn_or(${name}, "{}")` : kind === "list" ? `wn_or(${name}, "[]")` : name;
}

function send(parameters, first = []) {
  const format = [...first, ...parameters.map(({ kind }) => KINDS[kind].format)].join(",");
  return `wn_sendf(${[`"[${format}]"`, ...parameters.map(argument)].join(", ")})`;
}

function direct(call, result, pending) {
  if (result === "void") return ["void", `${call};`];
  if (pending) return ["wn_pending", `return wn_defer(${call});`];
  const { type, reader } = KINDS[result];
  if (!reader) return [type, `return wn_receive(${call});`];
  return [
    type,
    `${type} result = {0}; wn_expect(wn_to_${reader}(wn_receive(${call}), &result)); return result;`,
  ];
}

function checked(request, result) {
  const reader = KINDS[result]?.reader;
  if (!reader) return `return wn_attempt(${request}, ${result === "void" ? "NULL" : "result"});`;
  const read = `if (!error && result) { wn_expect(wn_to_${reader}(json, result)); }`;
  return `wn_json json; wn_error error = wn_attempt(${request}, &json); ${read} return error;`;
}

function define({ name, parameters, result, pending, doc }) {
  const list = parameters.map(({ kind, name }) => `${KINDS[kind].type} ${name}`);
  const takes = parameters.length > 0;
  const [type, body] = direct(`wn_host_nvim_${name}(${takes ? send(parameters) : ""})`, result, pending);
  const outs = result === "void" ? [] : [`${KINDS[result].type} *result`];
  return `WN_HOST(${result === "void" ? "void" : "uint32_t"}, nvim_${name}, ${takes ? "WN_ID" : "void"});
// ${doc}
static inline ${type} nvim_${name}(${list.join(", ") || "void"}) { ${body} }
// Like nvim_${name}, but waits for the editor and gives a failure as an error.
static inline wn_error nvim_try_${name}(${[...list, ...outs].join(", ") || "void"}) { ${checked(send(parameters, [`\\"nvim_${name}\\"`]), result)} }
`;
}

export function c(functions) {
  return {
    "c/generated/nvim.h": `// ${BANNER}
// clang-format off

${functions.map(define).join("\n")}`,
  };
}
