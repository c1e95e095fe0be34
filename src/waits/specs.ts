// Turns what a guest asks for into the spec of an operation, within the guest's permissions.

import type { EditorRequests } from "../abi/editor";
import { byteString, formatByteJson, isRecord, parseByteJson } from "../codecs/json";
import { lookUp } from "../codecs/look-up";
import { loadBundle } from "../config/bundles";
import { configLine, type Settings } from "../config/settings";
import { messageOf } from "../faults/errors";
import { Failure } from "../faults/failure";
import type { HttpPolicy, HttpRequest } from "../http/request";
import { parseHttpRequest } from "../http/request";
import type * as Sockets from "../wasi/sockets";
import type { StreamError, StreamSpec } from "./protocol";

export type Unstarted = Omit<StreamSpec, "window">;

export interface Asker {
  editor: EditorRequests;
  settings: Settings;
}

/** A guest's JSON, as bytes and parsed. */
interface Asked {
  json: Buffer;
  fields: Record<string, unknown>;
  bytesOf(text: string): Buffer;
}

const LONGEST_TIMER = 2 ** 31 - 1;
const invalid = (cause: string) => new Failure({ code: "invalid", cause });

export function httpSpec({ body, ...request }: HttpRequest, policy: HttpPolicy) {
  return { kind: "http", request, policy, input: body };
}

function timer({ fields: { ms } }: Asked) {
  if (typeof ms !== "number" || ms < 0 || ms > LONGEST_TIMER)
    throw invalid(`the "ms" of a timer must be a number from 0 to ${LONGEST_TIMER}`);
  // Node counts whole milliseconds, and a timer may be late but not early.
  return { kind: "timer", ms: Math.ceil(ms) };
}

function http({ json }: Asked, { settings }: Asker) {
  const grant = configLine(settings, 'permissions = { http = { "HOST" } }');
  try {
    return httpSpec(parseHttpRequest(json), { hosts: settings.http, grant });
  } catch (error) {
    throw invalid(messageOf(error));
  }
}

/** The editor checks the permission, and supplies its PATH, its variables and its folder as they are now. */
function exec({ fields: { cmd, cwd, stdin }, bytesOf }: Asked, { editor }: Asker) {
  const isWord = (word: unknown): word is string => typeof word === "string" && !word.includes("\0");
  const spelled = (word: string) => byteString(bytesOf(word));
  if (!Array.isArray(cmd) || cmd.length === 0 || !cmd.every(isWord))
    throw invalid('it takes {"cmd":["program","argument"],"stdin":text,"cwd":folder}');
  const [folder, input] = [cwd ?? "", stdin ?? ""];
  if (!isWord(folder) || typeof input !== "string") throw invalid('"stdin" and "cwd" must be strings');
  const asked = formatByteJson({ cmd: cmd.map(spelled), cwd: spelled(folder) });
  const answer = editor.ask("program", asked);
  const { code, message } = JSON.parse(`${answer}`) as Partial<StreamError>;
  if (code) throw new Failure({ code, cause: `${message}` });
  return { kind: "exec", command: JSON.parse(byteString(answer)), input: bytesOf(input) };
}

function tcp({ fields: { host, port }, bytesOf }: Asked, { editor, settings }: Asker) {
  const name = typeof host === "string" ? `${bytesOf(host)}` : host;
  const checked = loadBundle<typeof Sockets>("sockets").checkTcp(name, port, settings);
  if ("policy" in checked) return { kind: "tcp", ...checked, more: true };
  if (checked.code === "denied") editor.output("log", Buffer.from(checked.cause));
  throw new Failure(checked);
}

/** The kinds that a guest may name. */
const BUILDERS: Record<string, (asked: Asked, asker: Asker) => Unstarted> = { timer, http, exec, tcp };

/** @param kind where the guest's JSON does not say it */
export function specOf(json: Buffer, asker: Asker, kind?: string): Unstarted {
  let parsed: ReturnType<typeof parseByteJson>;
  try {
    parsed = parseByteJson(json, "its argument");
  } catch (error) {
    throw invalid(messageOf(error));
  }
  const fields = isRecord(parsed.value) ? parsed.value : {};
  const build = lookUp(BUILDERS, kind ?? `${fields.kind}`);
  if (!build) throw invalid(`the "kind" of a handle must be one of ${Object.keys(BUILDERS).join(", ")}`);
  return { more: !kind && fields.more === true, ...build({ json, fields, bytesOf: parsed.bytesOf }, asker) };
}
