// The functions of the interface `host` that no core module imports: see wasm/wit/plugin.wit.
import type { Offer } from "../abi/abi";
import type { Sink } from "../abi/editor";
import type { Editor } from "../abi/services";
import { isQueued } from "../config/levels";
import { messageOf } from "../faults/errors";

const [NEWLINE, SPACE] = [0x0a, 0x20];
const DONE = Buffer.from('{"ok":null}');
const UNWANTED: Sink = { wants: () => false, fulfil() {} };

export const OWN_IMPORTS = ["print", "queue", "utc_offset"];

export function ownImports(editor: Editor): Record<string, Offer> {
  const indices = new Map<string, number>();

  function indexOf(name: string): number {
    let index = indices.get(name);
    if (index === undefined) {
      if (!isQueued(name)) throw new Error(`${name.slice(0, 60)} cannot be queued; use call`);
      index = editor.indexOf(name);
      editor.bind();
      indices.set(name, index);
    }
    return index;
  }

  /** It waits for the calls, so that a failure is its own result and never unwinds the guest from a later import. */
  function queue(calls: Buffer): Buffer {
    try {
      try {
        for (let start = 0; start < calls.length; ) {
          const found = calls.indexOf(NEWLINE, start);
          const end = found < 0 ? calls.length : found;
          const space = calls.indexOf(SPACE, start);
          const name = calls.toString("latin1", start, space < 0 ? end : Math.min(space, end));
          editor.queue(indexOf(name), calls.subarray(start + name.length + 1, end), UNWANTED, 0);
          start = end + 1;
        }
      } finally {
        editor.settle();
      }
      return DONE;
    } catch (error) {
      return Buffer.from(JSON.stringify({ error: messageOf(error) }));
    }
  }

  return {
    print: {
      purpose: "print",
      run: (text: Buffer, toStderr: boolean) => editor.output(toStderr ? "stderr" : "stdout", text),
    },
    queue: { purpose: "call editor functions by name, each checked against its permissions", run: queue },
    utc_offset: {
      purpose: "know the time zone",
      run: (time: number) => new Date(time).getTimezoneOffset() * -60_000 || 0,
    },
  };
}
