// The body of a Request or a Response. No stream is made until one is asked for, as most bodies are read whole.
import { type Bytes, joined, viewOf } from "../bytes";
import { EVENT } from "../waiting/calls";
import { Operation } from "../waiting/operation";
import type { Headers } from "./headers";
import { lacking } from "./missing";

export type Content = Bytes | ReadableStream<Bytes> | Operation | null;

export const isStream = (value: unknown): value is ReadableStream<Bytes> =>
  typeof (value as ReadableStream | null)?.getReader === "function";

/** It gives the headers a content type, if the body has one and they lack it. */
export function contentOf(body: unknown, headers: Headers): Content {
  if (body === undefined || body === null) return null;
  if (body instanceof Operation || isStream(body)) return body;
  if (body instanceof ArrayBuffer || ArrayBuffer.isView(body)) return viewOf(body).slice();
  const isForm = typeof body === "object" && body instanceof URLSearchParams;
  if (!headers.has("content-type"))
    headers.set(
      "content-type",
      `${isForm ? "application/x-www-form-urlencoded" : "text/plain"};charset=UTF-8`,
    );
  return viewOf(String(body));
}

/** Takes the content, which then counts as used. */
export let take: (body: Body) => Content;
/** The same content for a second reader. */
export let duplicate: (body: Body) => Content;

export class Body {
  #content: Content;
  #used = false;

  static {
    take = (body) => {
      body.#checkUnused();
      body.#used = body.#content !== null;
      return body.#content;
    };
    duplicate = (body) => {
      body.#checkUnused();
      if (body.#content === null || body.#content instanceof Uint8Array) return body.#content;
      const [own, other] = (body.body as ReadableStream<Bytes>).tee();
      body.#content = own;
      return other;
    };
  }

  constructor(content: Content) {
    this.#content = content;
  }

  get body(): ReadableStream<Bytes> | null {
    const content = this.#content;
    if (content === null || isStream(content)) return content;
    const start = (controller: ReadableStreamDefaultController) => {
      controller.enqueue(content);
      controller.close();
    };
    this.#content =
      content instanceof Operation ? content.readable(EVENT.data) : new ReadableStream({ start });
    return this.#content;
  }

  get bodyUsed(): boolean {
    return this.#used || (isStream(this.#content) && this.#content.locked);
  }

  async bytes(): Promise<Bytes> {
    const content = take(this);
    if (content instanceof Operation) return content.rest(EVENT.data);
    if (!isStream(content)) return content?.slice() ?? new Uint8Array();
    const chunks: Bytes[] = [];
    for await (const chunk of content) chunks.push(viewOf(chunk));
    return joined(chunks);
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.bytes()).buffer;
  }

  async text(): Promise<string> {
    return new TextDecoder().decode(await this.bytes());
  }

  async json(): Promise<unknown> {
    return JSON.parse(await this.text());
  }

  async blob(): Promise<never> {
    throw lacking("Blob");
  }

  async formData(): Promise<never> {
    throw lacking("FormData");
  }

  #checkUnused(): void {
    if (this.bodyUsed) throw new TypeError("the body has already been read");
  }
}
