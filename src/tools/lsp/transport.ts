// The protocol's messages travel inside one long request to the service: see lua/wasm_nvim/tools/rpc.lua.
import { createConnection } from "vscode-languageserver";
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  createProtocolConnection,
  type DataCallback,
  type Message,
} from "vscode-languageserver/node";
import type { Request } from "../../lane/method";

/** Unlike the library's own for Node, this connection never ends the process. */
export function connectionOver(request: Request, onExit: () => void) {
  class Reader extends AbstractMessageReader {
    listen(take: DataCallback) {
      request.onInput = (bytes) => take(JSON.parse(bytes.toString()));
      return { dispose() {} };
    }
  }
  class Writer extends AbstractMessageWriter {
    async write(message: Message): Promise<void> {
      // Lua's decoder refuses half of a surrogate pair, which a tool's message may hold.
      const json = JSON.stringify(message).replace(/\\\\|\\ud[89a-f]../g, (found) =>
        found.length > 2 ? "?" : found,
      );
      request.progress(undefined, Buffer.from(json));
    }
    end(): void {}
  }
  const watchDog = { shutdownReceived: false, initialize() {}, exit: onExit };
  return createConnection((logger) => createProtocolConnection(new Reader(), new Writer(), logger), watchDog);
}
