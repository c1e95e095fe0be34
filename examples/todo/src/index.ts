// Highlights TODO and FIXME notes as you type, and lists them with :Todo.
import { call, callback, dict, list, nvim, storage, Value } from "../../../wasm/sdk/assemblyscript";
import { isHighlighting, setHighlighting, startHighlighting } from "./highlight";
import { findNotes, isFile, setKeywords } from "./notes";

export const manifest = { description: "Highlights and lists TODO notes", requires: "0.3.0" };

class Config {
  keywords: string[] = ["TODO"];
  urgent: string[] = ["FIXME"];
  /** "" for none. */
  mapping: string = "<Leader>td";
}

const ACTIONS = ["buffer", "off", "on", "toggle"];

function say(text: string, group: string = "Normal"): void {
  nvim.echo([[text, group]], false);
}

function listNotes(buffers: i32[]): void {
  const items = list();
  let count = 0;
  for (let i = 0; i < buffers.length; i++) {
    if (!isFile(buffers[i])) continue;
    const notes = findNotes(nvim.buf_get_lines(buffers[i], 0, -1, false), 0);
    for (let n = 0; n < notes.length; n++, count++) {
      const note = notes[n];
      // A quickfix entry's text ends at a NUL.
      const text = note.text.trimEnd().replaceAll("\0", " ");
      items.add(
        dict()
          .set("bufnr", buffers[i])
          .set("lnum", note.row + 1)
          .set("col", note.start + 1)
          .set("text", text),
      );
    }
  }
  const shown = call<Value>("vim.fn.getqflist", list().add(dict().set("title", 0)))
    .value.get("title")
    .or("");
  // An earlier list of notes is brought up to date; any other list stays within reach of :colder.
  if (count || shown === "Todo") {
    const contents = dict().set("title", "Todo").set("items", items);
    call(
      "vim.fn.setqflist",
      list()
        .add(list())
        .add(shown === "Todo" ? "r" : " ")
        .add(contents),
    ).value;
  }
  if (count) nvim.command("botright copen");
  else say("Todo: no notes");
}

function run(action: string): void {
  if (action === "") listNotes(nvim.list_bufs());
  else if (action === "buffer") listNotes([nvim.get_current_buf()]);
  else if (!ACTIONS.includes(action))
    say(`Todo: unknown action "${action}"; use ${ACTIONS.join(", ")} or none`, "ErrorMsg");
  else {
    const on = action === "toggle" ? !isHighlighting() : action === "on";
    setHighlighting(on);
    storage.set("highlight", on);
  }
}

function complete(args: Value): string[] {
  const typed = args.at(0).as<string>();
  const actions: string[] = [];
  for (let i = 0; i < ACTIONS.length; i++) if (ACTIONS[i].startsWith(typed)) actions.push(ACTIONS[i]);
  return actions;
}

/** Starts the plugin. wasm_nvim calls it after each load. */
export function init(config: Config): void {
  setKeywords(config.keywords, config.urgent);
  const desc = "List TODO and FIXME notes";
  const command = callback((args: Value): void => run(args.at(0).get("args").as<string>().trim()));
  nvim.create_user_command(
    "Todo",
    command,
    dict().set("nargs", "?").set("complete", callback(complete)).set("desc", desc),
  );
  if (config.mapping !== "") {
    // `unique` makes this fail, harmlessly, if the keys are taken.
    const options = dict()
      .set("unique", true)
      .set("desc", desc)
      .set(
        "callback",
        callback((_: Value): void => run("")),
      );
    nvim.try_set_keymap("n", config.mapping, "", options);
  }
  startHighlighting(storage.get("highlight", true));
}

/** Removes the highlights. wasm_nvim calls it before an unload. */
export function deinit(): void {
  setHighlighting(false);
}
