// The blocking `http` and `exec`: an operation that the worker waits for, and whose output it gathers.

import { byteString, formatByteJson } from "../codecs/json";
import { formatBytes } from "../config/limits";
import { Failure } from "../faults/failure";
import type { HttpPolicy, HttpRequest, HttpResponse } from "../http/request";
import type { Waits } from "./client";
import { EXEC_OUTPUT, HTTP, READ_AHEAD } from "./limits";
import { EventType, type StreamError, type StreamSpec } from "./protocol";
import { type Asker, httpSpec, specOf } from "./specs";
import { isLast, Stream } from "./stream";

interface Bounds {
  ms?: number;
  bytes: number;
  tooLarge: string;
  /** Asked whenever the doorbell rings. It throws to end the wait. */
  check?(): void;
}

/** Gives the values of an operation's events by their type, or nothing if the time ran out. */
function gather(waits: Waits, spec: StreamSpec, bounds: Bounds): ((type: number) => Buffer) | undefined {
  const stream = new Stream();
  const values: Buffer[][] = [];
  let size = 0;
  function isDone(): boolean {
    for (let event = stream.take(); event; event = stream.take()) {
      const { type, value } = event;
      if (type === EventType.error) {
        const { code, message } = JSON.parse(`${value}`) as StreamError;
        throw new Failure({ code, cause: message });
      }
      size += type === EventType.data || type === EventType.stderr ? value.length : 0;
      if (size > bounds.bytes) throw new Failure({ code: "limit", cause: bounds.tooLarge });
      values[type] ??= [];
      values[type].push(value);
      if (isLast(type)) return true;
    }
    bounds.check?.();
    return false;
  }
  stream.start(waits, spec);
  try {
    return waits.until(isDone, bounds.ms) ? (type) => Buffer.concat(values[type] ?? []) : undefined;
  } finally {
    stream.close();
  }
}

export function blockingHttp(waits: Waits, request: HttpRequest, policy: HttpPolicy): HttpResponse {
  const limit = `is over the limit of ${formatBytes(HTTP.bodyBytes)}`;
  if (request.body && request.body.length > HTTP.bodyBytes) throw new Error(`the request ${limit}`);
  const spec = { ...httpSpec(request, policy), window: READ_AHEAD.first };
  const bounds = { ms: HTTP.seconds * 1000, bytes: HTTP.bodyBytes, tooLarge: `the response ${limit}` };
  const gathered = gather(waits, spec, bounds);
  if (!gathered) throw new Error(`the request took more than ${HTTP.seconds} s`);
  const { status, headers } = JSON.parse(byteString(gathered(EventType.start))) as HttpResponse;
  return { status, headers, body: gathered(EventType.data) };
}

/** Gives the answer of the `exec` import. `isStopped` is asked whenever the doorbell rings. */
export function blockingExec(waits: Waits, json: Buffer, asker: Asker, isStopped: () => boolean): Buffer {
  const bytes = Math.min(Math.max(asker.settings.memoryLimit, EXEC_OUTPUT.least), EXEC_OUTPUT.most);
  const tooLarge = `its output is over the limit of ${formatBytes(bytes)}; raise memory_limit, ask for less, or read it as it comes`;
  function check(): void {
    if (isStopped()) throw new Failure({ code: "cancelled", cause: "its call was asked to stop" });
  }
  try {
    const spec = { ...specOf(json, asker, "exec"), window: READ_AHEAD.first };
    const gathered = gather(waits, spec, { bytes, tooLarge, check });
    const text = (type: number) => byteString(gathered?.(type) as Buffer);
    const { code } = JSON.parse(text(EventType.end)) as { code: number };
    const answer = formatByteJson({
      ok: { code, stdout: text(EventType.data), stderr: text(EventType.stderr) },
    });
    // JSON may take six bytes for one.
    if (answer.length > bytes) throw new Failure({ code: "limit", cause: tooLarge });
    return answer;
  } catch (error) {
    // A string that is too long for the engine is a RangeError.
    if (!(error instanceof Failure || error instanceof RangeError)) throw error;
    return Buffer.from(
      JSON.stringify({ error: `exec: ${error instanceof Failure ? error.message : tooLarge}` }),
    );
  }
}
