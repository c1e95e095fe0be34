import { Readable } from "node:stream";
import { codeOf, messageOf } from "../faults/errors";
import { Failure } from "../faults/failure";
import type { Flow } from "../waits/flow";
import type { StreamSpec } from "../waits/protocol";
import { type Header, type Outgoing, readResponse, send } from "./exchange";
import type { HttpPolicy, HttpRequest } from "./request";

interface HttpSpec extends StreamSpec {
  request: Omit<HttpRequest, "body">;
  policy: HttpPolicy;
}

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

const denied = (cause: string) => new Failure({ code: "denied", cause });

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
  if (!URL.canParse(address, from?.href))
    throw new Failure({ code: "invalid", cause: `${JSON.stringify(address)} is not a URL` });
  const url = new URL(address, from);
  const what = from ? `the redirect from ${from.host} to` : "HTTP to";
  if (url.protocol !== "http:" && url.protocol !== "https:") {
    throw denied(`${what} a ${url.protocol} URL is not allowed; only http: and https: are`);
  }
  if (!policy.hosts.some((pattern) => allows(pattern, url))) {
    const grant = policy.grant.replace('{ "HOST" }', () => `{ ${JSON.stringify(url.host)} }`);
    throw denied(`${what} ${url.host} is not allowed; to allow it, use ${grant}`);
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

async function follow({ request, policy, input, more }: HttpSpec, flow: Flow) {
  let { method, headers } = request;
  let body: Outgoing["body"] = more ? flow.input : input;
  let url = permitted(request.url, undefined, policy);
  // A tunnel through an allowed host would reach any other.
  if (method === "CONNECT" || method === "TRACE") throw denied(`the method ${method} is not allowed`);
  const without = (names: string[]) => headers.filter(([name]) => !names.includes(name.toLowerCase()));
  headers = without(FRAMING);

  for (let redirects = 0; redirects <= REDIRECTS; redirects++) {
    headers = withLogin(headers, url);
    const response = await send(url, { method, headers, body }, flow.signal);
    const {
      statusCode: status = 0,
      headers: { location },
    } = response;
    if (location === undefined || ![301, 302, 303, 307, 308].includes(status)) return { url, response };
    response.destroy();
    const next = permitted(escapeBytes(location), url, policy);
    if (next.origin !== url.origin) headers = without(CREDENTIALS);
    if (status === 303 ? method !== "HEAD" : status < 303 && method === "POST") {
      [method, headers, body] = ["GET", without(OF_THE_BODY), undefined];
    }
    if (body instanceof Readable)
      throw new Error(`the request was redirected to ${next.host}, and a streamed body cannot be sent twice`);
    if (more) flow.input.unpipe().resume();
    url = next;
  }
  throw new Error(`the request was redirected more than ${REDIRECTS} times`);
}

/** Makes a guest's request. */
export async function performHttp(spec: HttpSpec, flow: Flow): Promise<void> {
  try {
    const { url, response } = await follow(spec, flow);
    const { headers, body } = await readResponse(response);
    const shown = Object.assign(new URL(url), { username: "", password: "" });
    flow.start({ status: response.statusCode, headers, url: shown.href });
    if (!body.readableEnded) await flow.pour(body);
  } catch (error) {
    // A refusal of all of a host's addresses has a code, and no message.
    const code = codeOf(error);
    throw code ? new Failure({ code, cause: `the request failed: ${messageOf(error) || code}` }) : error;
  }
}
