// What every kind of formatter shows to lua/wasm_nvim/formatting/. A request and its outcome are each a line of
// JSON followed by the text, which so crosses without being escaped.
import { isUtf8 } from "node:buffer";
import { isRecord } from "../codecs/json";
import { Refusal } from "../faults/errors";
import type { GuestFunction } from "./abi";

/** A part of a file, such as a code block, that a formatter wants another to format. */
export interface Embedded {
  path: string;
  text: string;
  /** JSON: what the other's config must become for this part. */
  override: string;
  /** The editor's answer, if it has one. */
  formatted?: string;
  error?: string;
}

export interface FormatRequest {
  /** The name that the tool sees. */
  path?: string;
  /** The absolute path of the file whose project decides the config. */
  origin?: string;
  /** The module's `config` option. */
  defaults: Record<string, unknown>;
  /** This call's own, which wins over all else. */
  config: Record<string, unknown>;
  /** Set for an embedded part. */
  override?: string;
  answers?: Embedded[];
}

export interface FormatOutcome {
  /** None if the text stays as it is. */
  text?: Uint8Array;
  error?: string;
  /** Why the file is left alone on purpose. */
  skipped?: string;
  /** The parts that had no answer, and were taken as they are. */
  asks?: Embedded[];
}

const NEWLINE = 10;

function parseRequest(line: Buffer | string): FormatRequest {
  const request = JSON.parse(line.toString());
  for (const key of ["defaults", "config"]) {
    const value = request[key] ?? [];
    // Lua's empty table arrives as a list.
    if (!isRecord(value) && JSON.stringify(value) !== "[]")
      throw new Refusal("a formatter's config must be a table of keys and values");
    request[key] = { ...value };
  }
  return request;
}

function placeOf(text: Buffer, offset: number): string {
  const lines = text.toString("utf8", 0, offset).split("\n");
  return `line ${lines.length}, column ${[...(lines.at(-1) as string)].length + 1}`;
}

/** Some tools give only a byte offset, and some colour their messages. */
function readable(message: string, text: Buffer): string {
  return (
    message
      .slice(0, 4000)
      // biome-ignore lint/suspicious/noControlCharactersInRegex: it is a terminal's escape
      .replace(/\x1b\[[\d;]{0,40}m/g, "")
      .replace(/(?:byte range|\boffset:?) (\d+)(?:\.\.\d+)?/, (_, offset) => placeOf(text, Number(offset)))
      .trim()
  );
}

function firstBadByte(text: Buffer): number {
  const repaired = Buffer.from(text.toString());
  return text.findIndex((byte, index) => byte !== repaired[index]);
}

export function formatFunction(
  format: (text: Buffer, request: FormatRequest) => FormatOutcome,
): GuestFunction {
  function call(payload: Buffer): Buffer {
    const end = payload.indexOf(NEWLINE);
    const input = payload.subarray(end + 1);
    // Tools would put U+FFFD in place of the user's bytes.
    if (!isUtf8(input)) throw new Refusal(`the text is not UTF-8 at ${placeOf(input, firstBadByte(input))}`);
    const { text, error, ...rest } = format(input, parseRequest(payload.subarray(0, end)));
    const said = error === undefined ? undefined : readable(error, input) || "it failed, and gave no reason";
    const head = JSON.stringify({ ...rest, changed: text !== undefined, error: said });
    return Buffer.concat([Buffer.from(`${head}\n`), ...(text ? [text] : [])]);
  }
  return { name: "wasm_nvim:format", params: "bytes", returns: "bytes", hidden: true, call };
}

/**
 * For a formatter that knows its files. It takes requests of one origin, one to a line, and gives for each 0 if
 * the file is another's, and more the more specific its claim is.
 */
export function claimFunction(claims: (requests: FormatRequest[]) => number[]): GuestFunction {
  const call = (lines: Buffer) =>
    Buffer.from(JSON.stringify(claims(lines.toString().split("\n").map(parseRequest))));
  return { name: "wasm_nvim:claim", params: "bytes", returns: "bytes", hidden: true, call };
}
