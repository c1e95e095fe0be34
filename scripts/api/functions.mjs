// Reads the editor API from a Neovim, in the form that the SDKs' writers use.
import { execFileSync } from "node:child_process";
import { decode } from "@msgpack/msgpack";

/** The minor version of Neovim that the SDKs are generated from. */
export const MINOR = 12;

// The API level of the oldest Neovim that wasm_nvim supports, and the version that brought each later one.
const OLDEST_LEVEL = 9;
const VERSIONS = { 10: "0.8", 11: "0.9", 12: "0.10", 13: "0.11", 14: "0.12" };

// Called for their effect. Reading a result means waiting for the editor, so theirs are read only on request.
const RESULT_ON_REQUEST = new Set([
  "buf_add_highlight",
  "buf_attach",
  "buf_del_extmark",
  "buf_del_mark",
  "buf_set_extmark",
  "buf_set_mark",
  "buf_set_virtual_text",
  "create_autocmd",
  "del_mark",
  "echo",
  "input",
  "load_context",
  "notify",
  "paste",
]);

const KINDS = {
  void: "void",
  Boolean: "boolean",
  Integer: "integer",
  Float: "float",
  String: "string",
  Buffer: "buffer",
  Window: "window",
  Tabpage: "tabpage",
  LuaRef: "function",
  Object: "any",
  "ArrayOf(String)": "strings",
  "ArrayOf(Integer, 2)": "pair",
  "ArrayOf(Buffer)": "buffers",
  "ArrayOf(Window)": "windows",
  "ArrayOf(Tabpage)": "tabpages",
};

function kindOf(type) {
  const kind =
    KINDS[type] ?? (type.startsWith("Array") ? "list" : type.startsWith("Dict") ? "dict" : undefined);
  if (!kind) throw new Error(`The API has a new type, ${type}. Add it to KINDS and to each SDK's writer.`);
  return kind;
}

/** One line for each function, such as `buf_get_name(buffer buf) string since=1`, sorted by name. */
export function readSignatures(neovim) {
  const { version, functions } = decode(execFileSync(neovim, ["--api-info"]));
  if (version.major !== 0 || version.minor !== MINOR) {
    throw new Error(
      `${neovim} is Neovim ${version.major}.${version.minor}. Set NVIM_BIN to a Neovim 0.${MINOR}.`,
    );
  }
  // The host calls through vim.api, which lacks the functions that only make sense over RPC.
  const script = "lua io.stdout:write(table.concat(vim.tbl_keys(vim.api), ' '))";
  const inLua = execFileSync(neovim, ["--clean", "--headless", "-c", script, "-c", "quit"], {
    encoding: "utf8",
  });
  const callable = new Set(inLua.split(" "));
  return functions
    .filter(({ name }) => callable.has(name))
    .map(({ name, parameters, return_type, since, deprecated_since }) => {
      const list = parameters.map(([type, parameter]) => `${kindOf(type)} ${parameter}`).join(", ");
      return `${name.slice(5)}(${list}) ${kindOf(return_type)} since=${since}${deprecated_since ? " deprecated" : ""}`;
    })
    .sort();
}

export function parseSignature(line) {
  const [, name, list, result, since, deprecated] = /^(\w+)\((.*)\) (\w+) since=(\d+)( deprecated)?$/.exec(
    line,
  );
  const parameters = list ? list.split(", ").map((pair) => pair.split(" ")) : [];
  const notes = [`See \`:help nvim_${name}()\`.`];
  if (since > OLDEST_LEVEL) notes.push(`Needs Neovim ${VERSIONS[since]}.`);
  if (deprecated) notes.push("Neovim has deprecated it.");
  return {
    name,
    parameters: parameters.map(([kind, name]) => ({ kind, name })),
    result,
    pending: RESULT_ON_REQUEST.has(name),
    doc: notes.join(" "),
  };
}

export const BANNER = `Code generated from the API of Neovim 0.${MINOR} by wasm_nvim's scripts/api/generate.mjs. DO NOT EDIT.`;
