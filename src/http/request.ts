import { byteString, isRecord, parseByteJson } from "../codecs/json";

export interface HttpRequest {
  url: string;
  method: string;
  headers: [string, string][];
  body: Uint8Array | undefined;
}

export interface HttpResponse {
  status: number;
  /** Names in lower case. Values are bytes, one to a character. */
  headers: Record<string, string>;
  body: Uint8Array;
}

/** The hosts that a module may reach, and how its user would add one: `grant` has HOST in the host's place. */
export interface HttpPolicy {
  hosts: string[];
  grant: string;
}

/** Checks and reads a guest's `{"url","method","headers","body"}`. */
export function parseHttpRequest(json: Buffer): HttpRequest {
  const { value, bytesOf } = parseByteJson(json, "the HTTP request");
  if (!isRecord(value) || typeof value.url !== "string")
    throw new Error('an HTTP request needs a string "url"');
  const method = value.method ?? "GET";
  const body = value.body ?? "";
  // An empty Lua table arrives as [].
  const headers = Array.isArray(value.headers) && value.headers.length === 0 ? {} : (value.headers ?? {});
  if (typeof method !== "string") throw new Error('the "method" of an HTTP request must be a string');
  if (typeof body !== "string") throw new Error('the "body" of an HTTP request must be a string');
  if (!isRecord(headers) || Object.values(headers).some((text) => typeof text !== "string")) {
    throw new Error('the "headers" of an HTTP request must be an object of strings');
  }
  return {
    url: bytesOf(value.url).toString(),
    method: method.toUpperCase() || "GET",
    headers: Object.entries(headers).map(([name, text]) => [name, byteString(bytesOf(text as string))]),
    body: body === "" ? undefined : bytesOf(body),
  };
}
