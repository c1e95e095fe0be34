import { BANNER } from "./functions.mjs";

const TYPES = {
  boolean: "bool",
  integer: "i32",
  float: "f64",
  string: "string",
  buffer: "Buffer",
  window: "Window",
  tabpage: "Tabpage",
  function: "Ref",
  strings: "string[]",
  pair: "i32[]",
  buffers: "Buffer[]",
  windows: "Window[]",
  tabpages: "Tabpage[]",
};

function declare({ name, parameters, result }) {
  const id = parameters.length > 0 ? "id: u32" : "";
  return `export declare function nvim_${name}(${id}): ${result === "void" ? "void" : "u32"};`;
}

function define({ name, parameters, result, pending, doc }) {
  const generics = [];
  const list = parameters.map(({ kind, name }, index) => {
    if (kind === "dict") return `${name}: Value | null${index === parameters.length - 1 ? " = null" : ""}`;
    if (TYPES[kind]) return `${name}: ${TYPES[kind]}`;
    generics.push("TUV"[generics.length]);
    return `${name}: ${generics.at(-1)}`;
  });
  const signature = `${generics.length > 0 ? `<${generics.join(", ")}>` : ""}(${list.join(", ")})`;
  const writes = parameters.map(({ kind, name }) =>
    kind === "dict" ? `options(w, ${name});` : `w.item(${name});`,
  );
  const type = TYPES[result] ?? "Value";
  const call = `host.nvim_${name}(${parameters.length > 0 ? "sendList(w)" : ""})`;
  const [returns, last] =
    result === "void"
      ? ["void", `${call};`]
      : pending
        ? [`Pending<${type}>`, `return pending<${type}>(${call});`]
        : [type, `return receive(${call}).expect<${type}>();`];
  const direct = [...(parameters.length > 0 ? ["const w = beginList();"] : []), ...writes, last];
  const checked = [
    "const w = beginList();",
    `w.item("nvim_${name}");`,
    ...writes,
    `return attempt<${type}>(w);`,
  ];
  // `eval` cannot be declared in a module, but it can be exported.
  const [open, close] =
    name === "eval"
      ? ["function evaluate", "\nexport { evaluate as eval };"]
      : [`export function ${name}`, ""];
  return `/** ${doc} */
${open}${signature}: ${returns} { ${direct.join(" ")} }${close}
/** Like \`${name}\`, but waits for the editor and gives a failure as a result. */
export function try_${name}${signature}: Result<${type}> { ${checked.join(" ")} }
`;
}

// A keyword needs a decorator, which TypeScript's linters cannot parse. They pass over generated files.
const YIELD = '@external("host", "yield") export declare function host_yield(): bool;';

export function assemblyscript(functions) {
  return {
    "assemblyscript/generated/host.ts": `// ${BANNER}\n${functions.map(declare).join("\n")}\n${YIELD}\n`,
    "assemblyscript/generated/nvim.ts": `// ${BANNER}
import { Ref } from "../callbacks";
import { Value } from "../value";
import { attempt, beginList, options, Pending, pending, Result, receive, sendList } from "../wire";
import * as host from "./host";

export type Buffer = i32;
export type Window = i32;
export type Tabpage = i32;

${functions.map(define).join("\n")}`,
  };
}
