// The host's side of the stream protocol. Its twin in the worker is stream.ts.
import { PassThrough, type Readable } from "node:stream";
import { formatByteJson } from "../codecs/json";
import { codeOf } from "../faults/errors";
import { Failure, failureOf } from "../faults/failure";
import {
  EVENT_OVERHEAD,
  EventType,
  type Operation,
  ownCopy,
  type Scope,
  type StreamError,
  type StreamEvent,
  type StreamMessage,
  type StreamSpec,
} from "./protocol";

/** One streaming operation, as the function that performs it sees it. */
export class Flow {
  /** What the guest writes, starting with the spec's `input`. */
  readonly input = new PassThrough();
  private readonly closed = new AbortController();
  /** Aborted when the guest closes the handle, or goes. */
  readonly signal = this.closed.signal;
  private readonly paused = new Set<Readable>();

  constructor(
    readonly scope: Scope,
    private room: number,
  ) {
    // Whoever reads it hears of the cause by another way.
    this.input.on("error", () => {});
  }

  /** Each string of the value is a `byteString`, or ASCII. */
  start(value: unknown): void {
    this.emit(EventType.start, formatByteJson(value));
  }

  /** Sends what a stream gives as events, no faster than the guest takes them. It ends when the stream does. */
  pour(source: Readable, type: number = EventType.data): Promise<void> {
    return new Promise((resolve, reject) => {
      if (source.errored) reject(source.errored);
      source.on("error", reject).on("end", resolve).on("close", resolve);
      source.on("data", (chunk: Buffer) => {
        this.emit(type, chunk);
        if (this.room <= 0) this.paused.add(source.pause());
      });
    });
  }

  makeRoom(bytes: number): void {
    this.room += bytes;
    if (this.room <= 0) return;
    for (const source of this.paused) source.resume();
    this.paused.clear();
  }

  emit(type: number, bytes: Uint8Array): void {
    const value = ownCopy(bytes);
    this.room -= value.length + EVENT_OVERHEAD;
    this.scope.emit({ type, value } satisfies StreamEvent, [value.buffer]);
  }

  write(bytes: Uint8Array): void {
    const written = bytes.length;
    if (written === 0) this.input.end();
    else this.input.write(bytes, () => this.scope.emit({ written } satisfies StreamEvent));
  }

  close(): void {
    this.closed.abort();
    this.input.destroy();
  }
}

function errorOf(error: unknown): Buffer {
  const { code, cause } = failureOf(error);
  const described: StreamError = {
    code: (!(error instanceof Failure) && codeOf(error)) || code,
    message: cause,
  };
  return Buffer.from(JSON.stringify(described));
}

/** Makes a kind of operation from a function. What that gives is the `end` event, and what it throws the `error`. */
export function streaming<S extends StreamSpec>(perform: (spec: S, flow: Flow) => Promise<unknown>) {
  return (spec: S, scope: Scope): Operation => {
    const flow = new Flow(scope, spec.window);
    if (spec.input?.length) flow.input.write(spec.input);
    if (!spec.more) flow.input.end();
    perform(spec, flow).then(
      (value) => flow.emit(EventType.end, formatByteJson(value ?? null)),
      (error: unknown) => flow.emit(EventType.error, errorOf(error)),
    );
    return {
      message: (message: StreamMessage) =>
        "write" in message ? flow.write(message.write) : flow.makeRoom(message.taken),
      close: () => flow.close(),
    };
  };
}
