// Between the lane's JSON and Polywrap's msgpack. It is decoded here, so that no guest's bytes reach the editor's C.
import { isUtf8 } from "node:buffer";
import { decode, ExtData, encode } from "@msgpack/msgpack";
import { byteString, formatByteJson, isRecord, parseByteJson } from "../../codecs/json";
import { messageOf, Refusal } from "../../faults/errors";
import type { Manifest, Typed } from "./manifest";

/** The extension type of a `Map<K, V>`; a plain msgpack map is an object. */
const GENERIC_MAP = 1;

/** By hand, since the keys of a JavaScript object cannot be numbers. */
function genericMap(entries: [unknown, unknown][]): ExtData {
  const header = Buffer.alloc(5, 0xdf);
  header.writeUInt32BE(entries.length, 1);
  return new ExtData(GENERIC_MAP, Buffer.concat([header, ...entries.flat().map((item) => encode(item))]));
}

/** Packs a JSON object whose fields have these types. Lua cannot mark bytes, maps or empty objects; types do. */
export function pack(
  json: Buffer,
  fields: Typed[],
  manifest: Manifest | undefined,
  what: string,
): Uint8Array {
  const { value: root, bytesOf } = parseByteJson(json, what);
  const textOf = (text: string) => bytesOf(text).toString();

  function object(value: object, properties: Typed[]): object {
    const typeOf = (key: string) => properties.find(({ name }) => name === key);
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [textOf(key), convert(item, typeOf(key))]),
    );
  }

  function convert(value: unknown, typed: Typed | undefined): unknown {
    if (typeof value === "string") {
      return typed?.type === "Bytes" || !isUtf8(bytesOf(value)) ? bytesOf(value) : textOf(value);
    }
    if (typeof value !== "object" || value === null) return value;
    if (typed?.map) {
      const { key, value: item } = typed.map;
      const keyOf = (text: string) =>
        key?.type === "String" ? textOf(text) : Number(text) + Number(Array.isArray(value));
      return genericMap(Object.entries(value).map(([text, entry]) => [keyOf(text), convert(entry, item)]));
    }
    const properties = manifest?.objects.get(typed?.object?.type ?? typed?.type);
    if (!Array.isArray(value) || (properties && value.length === 0)) return object(value, properties ?? []);
    return value.map((item) =>
      convert(item, typed?.array && { ...typed.array.item, ...nested(typed.array) }),
    );
  }

  const empty = root === null || (Array.isArray(root) && root.length === 0);
  if (!empty && !isRecord(root))
    throw new Refusal(`${what} must be a table of named values, as in { a = 1 }`);
  return encode(object(empty ? {} : (root as object), fields), { maxDepth: 1000 });
}

/** An array's type describes its items twice: as `item`, and under the key of their kind. */
function nested({ array, map, object }: Typed): Typed {
  return { ...(array && { array }), ...(map && { map }), ...(object && { object }) };
}

function toJson(value: unknown): unknown {
  if (value instanceof Uint8Array) return byteString(value);
  if (value instanceof ExtData) {
    if (value.type !== GENERIC_MAP) throw new Error(`it has the unknown extension type ${value.type}`);
    return toJson(decode(value.data as Uint8Array, { rawStrings: true }));
  }
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`it holds ${value}`);
  if (Array.isArray(value)) return value.map(toJson);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [byteString(Buffer.from(key)), toJson(item)]),
  );
}

export function unpack(packed: Buffer): Buffer {
  try {
    return formatByteJson(packed.length > 0 ? toJson(decode(packed, { rawStrings: true })) : null);
  } catch (error) {
    throw new Refusal(`its result is not msgpack that Lua can take (${messageOf(error)})`);
  }
}
