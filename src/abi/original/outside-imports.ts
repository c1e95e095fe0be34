import { byteString, formatByteJson, parseByteJson, parseJson } from "../../codecs/json";
import { messageOf } from "../../faults/errors";
import { parseHttpRequest } from "../../http/request";
import { Store } from "../../store/store";
import type { Context, Offer } from "../abi";
import type { Values } from "./values";

const NULL = Buffer.from("null");
const QUOTE = 0x22;

/** A key is a JSON string, however it is escaped; other bytes are a key as they stand. */
function keyOf(bytes: Buffer): Buffer {
  if (bytes[0] !== QUOTE) return bytes;
  const { value, bytesOf } = parseByteJson(bytes, "the store's key");
  return bytesOf(value as string);
}

/** The imports that reach past the editor: storage, HTTP and programs. */
export function outsideImports(context: Context, values: Values): Record<string, Offer> {
  const { editor, settings } = context;
  const store = new Store(settings.store, (text) => editor.output("warning", Buffer.from(text)));
  const purpose = "keep data of its own between sessions";

  function get(keyId: number): number {
    editor.settle();
    return values.add(store.get(keyOf(values.take(keyId))) ?? NULL);
  }

  function set(keyId: number, valueId: number): void {
    editor.settle();
    const key = keyOf(values.take(keyId));
    const value = values.take(valueId);
    if (parseJson(value, "store_set: the value") === null) store.delete(key);
    else store.set(key, value);
  }

  function http(id: number): number {
    editor.settle();
    const json = values.take(id);
    try {
      const { status, headers, body } = context.http(parseHttpRequest(json));
      return values.add(formatByteJson({ ok: { status, headers, body: byteString(body) } }));
    } catch (error) {
      return values.add(Buffer.from(JSON.stringify({ error: messageOf(error) })));
    }
  }

  return {
    store_get: { purpose, signature: "(i32) -> i32", run: get },
    store_set: { purpose, signature: "(i32, i32)", run: set },
    exec: {
      purpose: "run the programs that it is allowed",
      signature: "(i32) -> i32",
      run: (id: number) => values.add(editor.exec(values.take(id), settings)),
    },
    http: { purpose: "make HTTP requests", signature: "(i32) -> i32", run: http },
  };
}
