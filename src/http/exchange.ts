// One request and its response. It is not `fetch`, which follows a browser's rules: that hides a 407, refuses
// a GET with a body, and gives a decompressed body under the headers of the compressed one.
import type { IncomingMessage } from "node:http";
import type { HttpRequest, HttpResponse } from "../abi/services";
import { formatBytes, MiB } from "../config/limits";
import { codeOf, messageOf } from "../faults/errors";

export const BODY_BYTES = 64 * MiB;
export type Header = HttpRequest["headers"][number];

const USUAL = { accept: "*/*", "accept-encoding": "gzip, deflate, br", "user-agent": "node" };
const CODINGS = 5;

const tooLarge = () => new Error(`the response is over the limit of ${formatBytes(BODY_BYTES)}`);

export function send(url: URL, { method, headers, body }: Omit<HttpRequest, "url">, signal: AbortSignal) {
  // Loading these would add to the start of every host.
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
    if (body) outgoing.setHeader("content-length", body.length);
    outgoing.end(body);
  });
}

/** Undoes a `content-encoding`; gives nothing if it has a coding that is not known. */
async function decoded(body: Buffer, encoding: string): Promise<Buffer | undefined> {
  const zlib = require("node:zlib") as typeof import("node:zlib");
  const codings = encoding
    .toLowerCase()
    .split(",")
    .map((coding) => coding.trim());
  if (codings.length > CODINGS || !codings.every((coding) => /^((x-)?gzip|deflate|br)$/.test(coding)))
    return undefined;
  let bytes = body;
  for (const coding of codings.reverse()) {
    // Some servers leave out the zlib header that "deflate" calls for.
    const inflate = ((bytes[0] ?? 0) & 0x0f) === 8 ? zlib.inflate : zlib.inflateRaw;
    const undo: typeof zlib.gunzip =
      coding === "br" ? zlib.brotliDecompress : coding === "deflate" ? inflate : zlib.gunzip;
    bytes = await new Promise<Buffer>((resolve, reject) =>
      undo(bytes, { maxOutputLength: BODY_BYTES }, (error, result) => {
        if (!error) resolve(result);
        else if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") reject(tooLarge());
        else reject(new Error(`the response is not valid ${coding}: ${messageOf(error)}`));
      }),
    );
  }
  return bytes;
}

export async function readResponse(response: IncomingMessage): Promise<HttpResponse> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > BODY_BYTES) throw tooLarge();
    chunks.push(chunk);
  }
  // A cookie's date has a comma in it, and no value can have a line break.
  const headers = Object.fromEntries(
    Object.entries(response.headersDistinct).map(([name, all = []]) => [
      name,
      all.join(name === "set-cookie" ? "\n" : ", "),
    ]),
  );
  const body = Buffer.concat(chunks);
  const encoding = headers["content-encoding"];
  const plain = encoding && size > 0 ? await decoded(body, encoding) : undefined;
  if (plain) {
    delete headers["content-encoding"];
    delete headers["content-length"];
  }
  return { status: response.statusCode ?? 0, headers, body: plain ?? body };
}
