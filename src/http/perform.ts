import type { HttpPolicy, HttpRequest, HttpResponse } from "../abi/services";
import { formatBytes, MiB } from "../config/limits";
import { messageOf } from "../faults/errors";

const BODY_BYTES = 64 * MiB;
const SECONDS = 60;
const REDIRECTS = 10;
const CREDENTIALS = ["authorization", "cookie", "proxy-authorization"];

/** A pattern is a host or `*.domain`, with a port or for any port. */
function allows(pattern: string, url: URL): boolean {
  const [, wild, host, port] = /^(\*\.)?(.*?)(?::(\d+))?$/.exec(pattern) ?? [];
  if (!URL.canParse(`http://${host}`)) return false;
  // The same parser spells both sides, so case, punycode and forms of an address cannot differ.
  const { hostname } = new URL(`http://${host}`);
  const portOfUrl = url.port || (url.protocol === "https:" ? "443" : "80");
  if (port !== undefined && Number(port) !== Number(portOfUrl)) return false;
  return wild ? url.hostname.endsWith(`.${hostname}`) : url.hostname === hostname;
}

function permitted(address: string, from: URL | undefined, policy: HttpPolicy): URL {
  if (!URL.canParse(address, from?.href)) throw new Error(`${JSON.stringify(address)} is not a URL`);
  const url = new URL(address, from);
  const what = from ? `the redirect from ${from.host} to` : "HTTP to";
  if (url.protocol !== "http:" && url.protocol !== "https:") {
    throw new Error(`${what} a ${url.protocol} URL is not allowed; only http: and https: are`);
  }
  if (!policy.hosts.some((pattern) => allows(pattern, url))) {
    const grant = policy.grant.replace('{ "HOST" }', () => `{ ${JSON.stringify(url.host)} }`);
    throw new Error(`${what} ${url.host} is not allowed; to allow it, use ${grant}`);
  }
  return url;
}

async function readResponse(response: Response): Promise<HttpResponse> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > BODY_BYTES) throw new Error(`the response is over the limit of ${formatBytes(BODY_BYTES)}`);
    chunks.push(chunk);
  }
  const headers = new Map<string, string>();
  response.headers.forEach((_, name) => {
    headers.set(name, response.headers.get(name) ?? "");
  });
  return { status: response.status, headers: Object.fromEntries(headers), body: Buffer.concat(chunks) };
}

async function follow(request: HttpRequest, policy: HttpPolicy, signal: AbortSignal): Promise<HttpResponse> {
  let { method, headers, body } = request;
  let url = permitted(request.url, undefined, policy);
  if (body && body.length > BODY_BYTES)
    throw new Error(`the request is over the limit of ${formatBytes(BODY_BYTES)}`);
  const without = (names: string[]) => headers.filter(([name]) => !names.includes(name.toLowerCase()));
  headers = without(["host", "content-length"]);

  for (let redirects = 0; redirects <= REDIRECTS; redirects++) {
    const response = await fetch(url, {
      method,
      headers,
      body: body as BodyInit,
      signal,
      redirect: "manual",
    });
    const location = response.headers.get("location");
    if (location === null || ![301, 302, 303, 307, 308].includes(response.status))
      return readResponse(response);
    await response.body?.cancel();
    const next = permitted(location, url, policy);
    if (next.origin !== url.origin) headers = without(CREDENTIALS);
    if (response.status === 303 ? method !== "HEAD" : response.status < 303 && method === "POST") {
      [method, headers, body] = ["GET", without(["content-type"]), undefined];
    }
    url = next;
  }
  throw new Error(`the request was redirected more than ${REDIRECTS} times`);
}

/** Makes a guest's request. `stopped` ends it when the guest goes. */
export async function performHttp(request: HttpRequest, policy: HttpPolicy, stopped: AbortController) {
  const timer = setTimeout(
    () => stopped.abort(new Error(`the request took more than ${SECONDS} s`)),
    SECONDS * 1000,
  );
  try {
    return await follow(request, policy, stopped.signal);
  } catch (error) {
    // fetch says only "fetch failed", and keeps the reason beneath.
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
    throw new Error(cause ? `the request failed: ${cause.message || cause.code}` : messageOf(error));
  } finally {
    clearTimeout(timer);
  }
}
