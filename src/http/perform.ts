import type { HttpPolicy, HttpRequest, HttpResponse } from "../abi/services";
import { formatBytes } from "../config/limits";
import { codeOf, messageOf } from "../faults/errors";
import { BODY_BYTES, type Header, readResponse, send } from "./exchange";

const SECONDS = 60;
const REDIRECTS = 10;
const CREDENTIALS = ["authorization", "cookie", "proxy-authorization"];
/** With these a request could name another host, or hide a second request in its body. */
const FRAMING = [
  "host",
  "content-length",
  "transfer-encoding",
  "connection",
  "keep-alive",
  "upgrade",
  "expect",
];
const OF_THE_BODY = ["content-type", "content-encoding", "content-language", "content-location"];

// A header's value has one character for each byte.
const escapeBytes = (text: string) =>
  text.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
const unescapeBytes = (text: string) =>
  text.replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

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

/** `user:password@` in a URL stands for Basic authentication, unless the request has its own. */
function withLogin(headers: Header[], { username, password }: URL): Header[] {
  if (!(username || password) || headers.some(([name]) => name.toLowerCase() === "authorization"))
    return headers;
  const login = Buffer.from(unescapeBytes(`${username}:${password}`), "latin1");
  return [...headers, ["authorization", `Basic ${login.toString("base64")}`]];
}

async function follow(request: HttpRequest, policy: HttpPolicy, signal: AbortSignal): Promise<HttpResponse> {
  let { method, headers, body } = request;
  let url = permitted(request.url, undefined, policy);
  // A tunnel through an allowed host would reach any other.
  if (method === "CONNECT" || method === "TRACE") throw new Error(`the method ${method} is not allowed`);
  if (body && body.length > BODY_BYTES)
    throw new Error(`the request is over the limit of ${formatBytes(BODY_BYTES)}`);
  const without = (names: string[]) => headers.filter(([name]) => !names.includes(name.toLowerCase()));
  headers = without(FRAMING);

  for (let redirects = 0; redirects <= REDIRECTS; redirects++) {
    headers = withLogin(headers, url);
    const response = await send(url, { method, headers, body }, signal);
    const {
      statusCode: status = 0,
      headers: { location },
    } = response;
    if (location === undefined || ![301, 302, 303, 307, 308].includes(status)) return readResponse(response);
    response.destroy();
    const next = permitted(escapeBytes(location), url, policy);
    if (next.origin !== url.origin) headers = without(CREDENTIALS);
    if (status === 303 ? method !== "HEAD" : status < 303 && method === "POST") {
      [method, headers, body] = ["GET", without(OF_THE_BODY), undefined];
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
    if (stopped.signal.aborted) throw stopped.signal.reason;
    // A refusal of all of a host's addresses has a code, and no message.
    const code = codeOf(error);
    throw code ? new Error(`the request failed: ${messageOf(error) || code}`) : error;
  } finally {
    clearTimeout(timer);
  }
}
