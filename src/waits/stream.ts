// The worker's side of the stream protocol. Its twin in the host is flow.ts.
import type { Running, Waits } from "./client";
import {
  EVENT_OVERHEAD,
  EventType,
  ownCopy,
  type StreamError,
  type StreamEvent,
  type StreamMessage,
  type StreamSpec,
} from "./protocol";

export interface GuestEvent {
  type: number;
  value: Buffer;
}

/** Pieces of output that have piled up become one event of about this size at most. */
const JOINED_BYTES = 256 * 1024;

export const isLast = (type: number) => type === EventType.end || type === EventType.error;
const isOutput = (type: number) => type === EventType.data || type === EventType.stderr;

/** An operation's events, in order, and a count of the input that it has yet to pass on. */
export class Stream {
  unwritten = 0;
  private events: GuestEvent[] = [];
  private running: Running | undefined;
  private takesInput = false;

  /** `changed` is told when there is a new event, or less that is unwritten. */
  constructor(private readonly changed: () => void = () => {}) {}

  get hasEvent(): boolean {
    return this.events.length > 0;
  }

  start(waits: Waits, spec: StreamSpec): void {
    const input = spec.input && ownCopy(spec.input);
    this.takesInput = spec.more === true;
    const hear = (event: StreamEvent) => this.hear(event);
    this.running = waits.start({ ...spec, input } as StreamSpec, hear, input && [input.buffer]);
  }

  /** Ends it with an error, in the place of whatever it had yet to give. */
  fail(error: StreamError): void {
    this.events = [];
    this.hear({ type: EventType.error, value: Buffer.from(JSON.stringify(error)) });
  }

  take(): GuestEvent | undefined {
    const { events } = this;
    const [first] = events;
    if (!first) return undefined;
    const { type } = first;
    let [count, size] = [1, first.value.length];
    while (isOutput(type) && events[count]?.type === type && size < JOINED_BYTES)
      size += events[count++]?.value.length ?? 0;
    const pieces = events.splice(0, count).map(({ value }) => value);
    this.running?.send({ taken: size + count * EVENT_OVERHEAD } satisfies StreamMessage);
    return count === 1 ? first : { type, value: Buffer.concat(pieces, size) };
  }

  /** No bytes end the input. What comes after that, or after the operation's end, is dropped. */
  write(bytes: Uint8Array): void {
    if (!this.takesInput) return;
    const write = ownCopy(bytes);
    this.takesInput = write.length > 0;
    this.unwritten += write.length;
    this.running?.send({ write } satisfies StreamMessage, [write.buffer]);
  }

  watch(call: number): void {
    this.running?.watch(call);
  }

  close(): void {
    this.running?.close();
    this.running = undefined;
    this.takesInput = false;
    this.unwritten = 0;
  }

  private hear(event: StreamEvent): void {
    if ("written" in event) this.unwritten -= event.written;
    else {
      const { type, value } = event;
      this.events.push({ type, value: Buffer.from(value.buffer, value.byteOffset, value.length) });
      if (isLast(type)) this.close();
    }
    this.changed();
  }
}
