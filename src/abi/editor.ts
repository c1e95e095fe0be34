import type { Settings, Source } from "../config/settings";

/** JSON; a small whole number may stand for its digits. An Error if the call failed, or was dropped after one had. */
export type Result = Buffer | number | Error;

/** Where the result of a queued call goes, once the editor has run it. */
export interface Sink {
  wants(id: number): boolean;
  fulfil(id: number, result: Result): void;
}

export type Errand =
  | "exec"
  | "eval"
  | "call"
  | "callback"
  | "dropRef"
  | "autocmd"
  | "spawn"
  | "program"
  | "stopping"
  | "wait"
  | "extmarks";

/** The editor as a guest's imports see it. All but `queue` first run what is queued, and throw on failure. */
export interface EditorRequests {
  /** The index under which an API function is called, once `bind` has run. */
  indexOf(name: string): number;
  /** Looks up the API functions named so far, and gives those that this Neovim lacks. */
  bind(): string[];
  api(index: number, args: Uint8Array, wanted: boolean): Buffer;
  queue(index: number, args: Uint8Array, sink: Sink, id: number): void;
  /** Waits until every queued call has run. */
  settle(): void;
  ask(errand: Errand, payload: Uint8Array): Buffer;
  /** Lets waiting calls in, and says whether this one was asked to stop. It does nothing unless the editor asks. */
  yield(): boolean;
  /** Runs a program to its end. The result is that of the `exec` import. */
  exec(json: Buffer, settings: Settings): Buffer;
  /** Calls an import written in Lua, with numbers, a JSON array of strings, or a component's values. */
  luaImport(index: number, as: "numbers" | "strings" | "wit", payload: Uint8Array): Buffer;
  /** "log" goes to :Wasm log alone, and "warning" is shown as one. */
  output(stream: "stdout" | "stderr" | "log" | "warning", bytes: Uint8Array): void;
  /** Finds a module on runtimepath. */
  locate(name: string): Source | undefined;
}
