import { Socket } from "node:net";
import { dirname, join } from "node:path";
import { encode } from "@msgpack/msgpack";
import type { Services } from "../abi/services";
import { type ByteStream, FrameWriter, Kind, NO_BYTES } from "../lane/frames";
import { detachedSettings } from "../loader/detached";
import { Calls } from "./calls";

/** A lane on which an editor loads a module, lacks none of its imports, calls its first function and leaves. */
function scriptedLane(path: string): ByteStream {
  let script = NO_BYTES;
  const editor = new FrameWriter({
    write(bytes, length) {
      script = Buffer.from(bytes.subarray(0, length));
    },
  });
  editor.put(Kind.load, 0, NO_BYTES, encode({ ...detachedSettings(path), args: [] }));
  editor.put(Kind.answer, 0, NO_BYTES, encode([]));
  editor.put(Kind.call, 0, Buffer.from('""'));
  editor.flush();
  return {
    read(into, offset, length) {
      const count = script.copy(into, offset, 0, Math.min(length, script.length));
      script = script.subarray(count);
      return count;
    },
    write() {},
    watch() {},
  };
}

/** Runs the bundled `hello` and drops it, as most of a worker's first load goes into compiling our own code. */
export function rehearse(bundle: string, services: Required<Omit<Services, "editor">>): void {
  new Socket().destroy();
  try {
    new Calls(scriptedLane(join(dirname(bundle), "../wasm/hello.wasm")), services).serve();
  } catch {
    // That is how serving ends, also when an update has taken the file away.
  }
}
