import { viewOf } from "../bytes";
import { Operation } from "../waiting/operation";
import { Body, contentOf, duplicate, isStream, take } from "./body";
import { Headers } from "./headers";

const ASKED = Symbol();
const WITHOUT_BODY = [101, 103, 204, 205, 304];

export class Request extends Body {
  readonly url: string;
  readonly method: string;
  readonly headers: Headers;
  readonly signal: AbortSignal;
  readonly redirect = "follow";

  constructor(input: Request | URL | string, init: RequestInit = {}) {
    const from = input instanceof Request ? input : undefined;
    const headers = new Headers(init.headers ?? from?.headers);
    super(from && init.body === undefined ? take(from) : contentOf(init.body, headers));
    if ((init.redirect ?? "follow") !== "follow")
      throw new TypeError(`fetch always follows redirects here, so redirect cannot be "${init.redirect}"`);
    if (init.integrity) throw new TypeError("fetch cannot check integrity here");
    const method = init.method ?? from?.method ?? "GET";
    this.url = from?.url ?? String(input);
    this.method = /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
    this.headers = headers;
    this.signal = init.signal ?? from?.signal ?? new AbortController().signal;
  }

  clone(): Request {
    const { method, headers, signal } = this;
    return new Request(this.url, {
      method,
      headers: [...headers],
      signal,
      body: duplicate(this) as BodyInit,
    });
  }
}

export class Response extends Body {
  readonly status: number;
  readonly statusText: string;
  readonly headers: Headers;
  readonly url: string = "";
  /** The URL of its request. */
  readonly [ASKED]: string = "";
  readonly type = "default";

  constructor(body?: unknown, init: ResponseInit | Response = {}) {
    const headers = new Headers(init.headers);
    super(contentOf(body, headers));
    this.status = init.status ?? 200;
    this.statusText = init.statusText ?? "";
    this.headers = headers;
  }

  get redirected(): boolean {
    if (this.url === this[ASKED]) return false;
    const [asked, reached] = [this[ASKED], this.url].map((text) => {
      const { origin, pathname, search } = new URL(text);
      return origin + pathname + search;
    });
    return asked !== reached;
  }

  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  clone(): Response {
    return Object.assign(new Response(duplicate(this), this), { url: this.url, [ASKED]: this[ASKED] });
  }

  static json(value: unknown, init: ResponseInit = {}): Response {
    const headers = new Headers(init.headers);
    if (!headers.has("content-type")) headers.set("content-type", "application/json");
    return new Response(JSON.stringify(value), { ...init, headers: [...headers] });
  }
}

async function upload(body: ReadableStream<Uint8Array>, operation: Operation): Promise<void> {
  try {
    for await (const chunk of body) await operation.write(viewOf(chunk));
    operation.endInput();
  } catch (error) {
    operation.abort(error);
  }
}

/** As on the web, a failure is a TypeError. Its `code` is the host's, such as "denied" or "ECONNREFUSED". */
export async function fetch(input: Request | URL | string, init?: RequestInit): Promise<Response> {
  const request = new Request(input, init);
  const { url, method, signal } = request;
  const headers = Object.fromEntries(request.headers);
  const body = take(request);
  const more = isStream(body);
  const bytes = body instanceof Uint8Array ? body : undefined;
  const operation = new Operation({ kind: "http", url, method, headers, more }, bytes, signal);
  if (more) upload(body, operation);
  const start = await operation.started().catch((error) => {
    if (signal.aborted || typeof error?.code !== "string") throw error;
    throw Object.assign(new TypeError(`fetch failed: ${error.message}`, { cause: error }), {
      code: error.code,
    });
  });
  const pairs = Object.entries<string>(start.headers).flatMap(([name, joined]) =>
    joined.split("\n").map((value): [string, string] => [name, value]),
  );
  const isEmpty = method === "HEAD" || WITHOUT_BODY.includes(start.status);
  const response = new Response(isEmpty ? null : operation, { ...start, headers: pairs });
  return Object.assign(response, { url: start.url, [ASKED]: url });
}
