import type { HttpRequest } from "../abi/services";
import { byteString, isRecord, parseByteJson } from "../codecs/json";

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
