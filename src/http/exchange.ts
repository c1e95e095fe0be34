// One request and its response. It is not `fetch`, which follows a browser's rules: that hides a 407, refuses
// a GET with a body, and gives a decompressed body under the headers of the compressed one.
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";
import { messageOf } from "../faults/errors";
import type { HttpRequest } from "./request";

export type Header = HttpRequest["headers"][number];

export interface Outgoing {
  method: string;
  headers: Header[];
  body: Uint8Array | Readable | undefined;
}

const USUAL = { accept: "*/*", "accept-encoding": "gzip, deflate, br", "user-agent": "node" };
const CODINGS = 5;

export function send(url: URL, { method, headers, body }: Outgoing, signal: AbortSignal) {
  // A program or a timer needs neither of these.
  const { request } = (
    url.protocol === "https:" ? require("node:https") : require("node:http")
  ) as typeof import("node:http");
  const target = Object.assign(new URL(url), { username: "", password: "" });
  return new Promise<IncomingMessage>((resolve, reject) => {
    const outgoing = request(target, { method, signal }, resolve).on("error", reject);
    outgoing.on("close", () => reject(new Error("the request failed: the server gave no HTTP response")));
    try {
      for (const [name, value] of headers) outgoing.appendHeader(name, value);
    } catch (error) {
      outgoing.destroy(error as Error);
      return;
    }
    for (const [name, value] of Object.entries(USUAL))
      if (!outgoing.hasHeader(name)) outgoing.setHeader(name, value);
    if (body instanceof Readable) {
      outgoing.setHeader("transfer-encoding", "chunked").flushHeaders();
      body.pipe(outgoing);
      return;
    }
    if (body) outgoing.setHeader("content-length", body.length);
    outgoing.end(body);
  });
}

/** The first bytes of a stream, which stay in it; none if it is empty. */
async function peek(source: Readable): Promise<Buffer | undefined> {
  const ended = once(source, "end").catch(() => {});
  while (!source.readableEnded) {
    const chunk = source.read() as Buffer | null;
    if (chunk) {
      source.unshift(chunk);
      return chunk;
    }
    if (source.errored) throw source.errored;
    await new Promise((resolve) => {
      source.once("readable", resolve);
      ended.then(resolve);
    });
  }
  return undefined;
}

async function undo(source: Readable, coding: string): Promise<Readable> {
  const zlib = require("node:zlib") as typeof import("node:zlib");
  const first = await peek(source);
  if (!first) return source;
  // Some servers leave out the zlib header that "deflate" calls for.
  const inflate = ((first[0] ?? 0) & 0x0f) === 8 ? zlib.createInflate : zlib.createInflateRaw;
  const decoder =
    coding === "br" ? zlib.createBrotliDecompress() : coding === "deflate" ? inflate() : zlib.createGunzip();
  let cause: Error | undefined;
  source.on("error", (error) => {
    cause = error;
    decoder.destroy(error);
  });
  // The first listener, so that all the others hear the new words.
  decoder.on("error", (error) => {
    if (error !== cause)
      Object.assign(error, {
        code: undefined,
        message: `the response is not valid ${coding}: ${messageOf(error)}`,
      });
  });
  return source.pipe(decoder);
}

/** A response's headers, and its body with any known `content-encoding` undone. */
export async function readResponse(response: IncomingMessage) {
  // A cookie's date has a comma in it, and no value can have a line break.
  const headers = Object.fromEntries(
    Object.entries(response.headersDistinct).map(([name, all = []]) => [
      name,
      all.join(name === "set-cookie" ? "\n" : ", "),
    ]),
  );
  const codings = (headers["content-encoding"] ?? "")
    .toLowerCase()
    .split(",")
    .map((coding) => coding.trim());
  let body: Readable = response;
  if (codings.length <= CODINGS && codings.every((coding) => /^((x-)?gzip|deflate|br)$/.test(coding)))
    for (const coding of codings.reverse()) body = await undo(body, coding);
  if (body !== response) {
    delete headers["content-encoding"];
    delete headers["content-length"];
  }
  return { headers, body };
}
