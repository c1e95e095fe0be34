import type { FunctionImport } from "../../binary/types";
import { lookUp } from "../../codecs/look-up";
import { isQueued, levelOf } from "../../config/levels";
import type { Offer } from "../abi";
import type { Editor } from "../services";
import { setExtmarks } from "./extmarks";
import type { Values } from "./values";

const NO_ARGUMENTS = Buffer.from("[]");
const PURPOSES = {
  none: "",
  read: "look at buffers, windows and the cursor",
  edit: "change text, highlights and the cursor, or show messages",
  full: "control the editor as a Lua plugin can",
};

/** Return types differ between Neovim's versions, so the module's own declaration decides. */
function apiFunction({ name, signature }: FunctionImport, editor: Editor, values: Values): Offer {
  const takes = signature.params.length > 0;
  const gives = signature.results.length > 0;
  const index = editor.indexOf(name);
  const argumentsOf = (id: number) => (takes ? values.take(id) : NO_ARGUMENTS);

  function queued(id: number): number {
    const args = argumentsOf(id);
    const result = gives ? values.promise() : 0;
    editor.queue(index, args, values, result);
    return result;
  }

  function direct(id: number): number {
    const result = editor.api(index, argumentsOf(id), gives);
    return gives ? values.add(result) : 0;
  }

  const level = levelOf(name);
  return {
    run: isQueued(name) ? queued : direct,
    signature: `(${takes ? "i32" : ""})${gives ? " -> i32" : ""}`,
    level,
    purpose: PURPOSES[level],
  };
}

/** The imports that reach the editor. */
export function editorImports(editor: Editor, values: Values): (entry: FunctionImport) => Offer | undefined {
  const lua = { level: "full", purpose: "run Lua" } as const;
  const references = { purpose: "exchange functions with Lua" };
  const tasks = { purpose: "work in the background" };
  const fixed: Record<string, Offer> = {
    lua_exec: { ...lua, signature: "(i32)", run: (id: number) => editor.ask("exec", values.take(id)) },
    lua_eval: {
      ...lua,
      signature: "(i32) -> i32",
      run: (id: number) => values.add(editor.ask("eval", values.take(id))),
    },
    nvim_create_autocmd_wasm: {
      level: "full",
      purpose: PURPOSES.full,
      signature: "(i32) -> i64",
      run: (id: number) => BigInt(editor.ask("autocmd", values.take(id)).toString()),
    },
    call: {
      purpose: "call editor functions by name, each checked against its permissions",
      signature: "(i32) -> i32",
      run: (id: number) => values.add(editor.ask("call", values.take(id))),
    },
    callback: {
      ...references,
      signature: "(i32) -> i32",
      run: (id: number) => values.add(editor.ask("callback", values.take(id))),
    },
    spawn: { ...tasks, signature: "(i32)", run: (id: number) => editor.ask("spawn", values.take(id)) },
    yield: { ...tasks, signature: "() -> i32", run: () => Number(editor.yield()) },
    set_extmarks: {
      level: "edit",
      purpose: PURPOSES.edit,
      signature: "(i32) -> i32",
      run: (id: number) => values.add(setExtmarks(editor, values.take(id))),
    },
    drop_ref: {
      ...references,
      signature: "(i32)",
      run: (id: number) => editor.ask("dropRef", values.take(id)),
    },
  };
  return (entry) =>
    lookUp(fixed, entry.name) ??
    (/^(nvim|vim|buffer|window|tabpage|ui)_/.test(entry.name)
      ? apiFunction(entry, editor, values)
      : undefined);
}
