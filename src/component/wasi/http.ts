// The outgoing half of wasi:http. A request is made whole, by the host's one client, once its body is finished.
import type { Context } from "../../abi/abi";
import { formatBytes } from "../../config/limits";
import { failureOf } from "../../faults/failure";
import type { Tagged } from "../types";
import { FIELDS, Fields } from "./http-fields";
import type { InputStream, OutputStream, Pollable } from "./io";
import { Failed, type Functions } from "./preview1";

/** What a chunk costs the host beyond its bytes. */
const CHUNK_COST = 128;

/** Bytes that the host holds for the guest. They count as its memory until the last holder drops them. */
class Body {
  chunks: Buffer[] = [];
  /** Of an outgoing one. */
  state: "unused" | "open" | "finished" | "abandoned" = "unused";
  finished: (() => void) | undefined;
  private bytes = 0;
  private holders = 0;

  constructor(private readonly held: { bytes: number; most: number }) {}

  add(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.bytes += chunk.length + CHUNK_COST;
    this.held.bytes += chunk.length + CHUNK_COST;
    if (this.held.bytes > this.held.most)
      throw new Error(
        `its HTTP bodies are over its memory_limit of ${formatBytes(this.held.most)}; it must drop some`,
      );
  }

  /** Gives the holder's `drop`. */
  hold(): () => void {
    this.holders++;
    return () => {
      if (--this.holders > 0) return;
      this.held.bytes -= this.bytes;
      [this.chunks, this.bytes] = [[], 0];
    };
  }
}

interface Holder {
  body: Body;
  drop(): void;
  /** Its body or its stream, which it gives only once, has been asked for. */
  taken?: boolean;
}

interface Request extends Holder {
  headers: Fields;
  method: Tagged;
  scheme?: Tagged;
  authority?: Buffer;
  "path-with-query"?: Buffer;
}

interface Response extends Holder {
  status: number;
  headers: Fields;
}

interface Future {
  outcome?: Tagged;
  taken?: boolean;
  send(): void;
  drop(): void;
}

const holderOf = (body: Body): Holder => ({ body, drop: body.hold() });
const wordOf = ({ tag, value }: Tagged) => (tag === "other" ? `${value}` : tag);

function once(holder: { taken?: boolean }): void {
  if (holder.taken) throw new Failed();
  holder.taken = true;
}

/** A getter and a setter, which refuses text that would change another part of the URL. */
function property(key: string, valid: RegExp): Functions {
  return {
    [`[method]outgoing-request.${key}`]: (request: Record<string, unknown>) => request[key],
    [`[method]outgoing-request.set-${key}`](request: Record<string, unknown>, value?: Tagged | Buffer) {
      if (value && !valid.test(value instanceof Buffer ? `${value}` : wordOf(value as Tagged)))
        throw new Failed();
      request[key] = value;
    },
  };
}

/** The host has one time limit for all requests, so these are only remembered. */
function timeout(key: string): Functions {
  return {
    [`[method]request-options.${key}`]: (options: Record<string, unknown>) => options[key],
    [`[method]request-options.set-${key}`](options: Record<string, unknown>, value: unknown) {
      options[key] = value;
    },
  };
}

export function httpInterfaces({ http, editor, settings }: Context): Record<string, Functions> {
  const held = { bytes: 0, most: settings.memoryLimit };

  function perform(request: Request): Tagged {
    const { method, scheme = { tag: "https" }, authority, headers, body } = request;
    if (body.state === "abandoned") return { tag: "err", value: { tag: "HTTP-protocol-error" } };
    let answer: ReturnType<Context["http"]>;
    try {
      answer = http({
        url: `${wordOf(scheme).toLowerCase()}://${authority}${request["path-with-query"] ?? ""}`,
        method: wordOf(method).toUpperCase(),
        headers: headers.entries,
        body: body.chunks.length > 0 ? Buffer.concat(body.chunks) : undefined,
      });
    } catch (error) {
      const { code, cause: text } = failureOf(error);
      if (code !== "denied")
        return { tag: "err", value: { tag: "internal-error", value: Buffer.from(text) } };
      // The code has no room for the line that would allow it.
      editor.output("warning", Buffer.from(text));
      return { tag: "err", value: { tag: "HTTP-request-denied" } };
    }
    const entries = Object.entries(answer.headers).flatMap(([name, joined]) =>
      joined.split("\n").map((value): [string, string] => [name, value]),
    );
    const response: Response = {
      ...holderOf(new Body(held)),
      status: answer.status,
      headers: new Fields(entries, true),
    };
    response.body.add(Buffer.from(answer.body.buffer, answer.body.byteOffset, answer.body.length));
    return { tag: "ok", value: response };
  }

  function handle(request: Request): Future {
    const future: Future = {
      send() {
        if (future.outcome) return;
        future.outcome = perform(request);
        request.drop();
      },
      drop() {
        if (!future.outcome) request.drop();
        else if (!future.taken) (future.outcome.value as Partial<Holder>).drop?.();
        request.body.finished = undefined;
      },
    };
    if (!request.authority?.length) {
      request.drop();
      throw new Failed({ tag: "HTTP-request-URI-invalid" });
    }
    if (request.body.state === "open") request.body.finished = future.send;
    else future.send();
    return future;
  }

  function end(holder: Holder, state: Body["state"]): void {
    holder.body.state = state;
    holder.body.finished?.();
  }

  const types: Functions = {
    ...FIELDS,
    ...property("method", /^[\w!#$%&'*+.^`|~-]+$/),
    ...property("scheme", /^[a-z][a-z0-9+.-]*$/i),
    ...property("authority", /^[^\s/?#\\]{0,1024}$/),
    ...property("path-with-query", /^([/?]\S{0,65535})?$/),
    ...timeout("connect-timeout"),
    ...timeout("first-byte-timeout"),
    ...timeout("between-bytes-timeout"),
    "http-error-code": () => undefined,
    "[constructor]request-options": () => ({}),
    "[constructor]outgoing-request": ({ entries }: Fields): Request => ({
      ...holderOf(new Body(held)),
      headers: new Fields(entries, true),
      method: { tag: "get" },
    }),
    "[method]outgoing-request.headers": ({ headers }: Request) => headers,
    "[method]outgoing-request.body"(request: Request) {
      once(request);
      request.body.state = "open";
      const holder = holderOf(request.body);
      function drop(): void {
        if (holder.body.state === "open")
          end(holder, holder.body.chunks.length > 0 ? "abandoned" : "finished");
        holder.drop();
      }
      return { ...holder, drop };
    },
    "[method]outgoing-body.write"(holder: Holder): OutputStream {
      once(holder);
      return { write: (bytes) => holder.body.add(bytes), drop: holder.body.hold() };
    },
    "[static]outgoing-body.finish"(holder: Holder) {
      end(holder, "finished");
      holder.drop();
    },
    "[method]future-incoming-response.subscribe": (future: Future): Pollable => ({
      pending: () => !future.outcome,
    }),
    "[method]future-incoming-response.get"(future: Future): Tagged {
      future.send();
      const taken = future.taken;
      future.taken = true;
      return taken ? { tag: "err" } : { tag: "ok", value: future.outcome };
    },
    "[method]incoming-response.status": ({ status }: Response) => status,
    "[method]incoming-response.headers": ({ headers }: Response) => headers,
    "[method]incoming-response.consume"(response: Response) {
      once(response);
      return holderOf(response.body);
    },
    "[method]incoming-body.stream"(holder: Holder): InputStream {
      once(holder);
      let at = 0;
      function read(most: number): Buffer {
        const bytes = (holder.body.chunks[0] as Buffer).subarray(at, at + most);
        at += bytes.length;
        return bytes;
      }
      return { read, drop: holder.body.hold() };
    },
    "[static]incoming-body.finish"(holder: Holder) {
      holder.drop();
      return {};
    },
    "[method]future-trailers.subscribe": () => ({}),
    "[method]future-trailers.get"(future: { taken?: boolean }): Tagged {
      const taken = future.taken;
      future.taken = true;
      return taken ? { tag: "err" } : { tag: "ok", value: { tag: "ok" } };
    },
  };
  return { "http/types": types, "http/outgoing-handler": { handle } };
}
