// What the editor can ask of the service: see lua/wasm_nvim/service/.

/** What crosses in either direction: JSON, and bytes beside it, so that a text is never escaped. */
export interface Message<T = unknown> {
  data?: T;
  bytes?: Uint8Array;
}

/** One request, for as long as it is being served. */
export interface Request {
  bytes: Buffer;
  /** Aborted when the editor cancels the request. */
  signal: AbortSignal;
  /** Tells the editor something before the result. */
  progress(data: unknown, bytes?: Uint8Array): void;
  /** Asks the editor for something that only it knows or can do. */
  ask(data: unknown, bytes?: Uint8Array): Promise<Message>;
  /** Set by a method that takes more input while it runs. */
  onInput?: (bytes: Buffer) => void;
  /** Adds a line to :Wasm log. */
  log(name: string, text: string): void;
}

/** A method's result that has bytes. Any other result is sent as JSON alone. */
export class WithBytes<T = unknown> implements Message<T> {
  constructor(
    readonly data: T,
    readonly bytes: Uint8Array,
  ) {}
}

/** It throws a `Failure` to say why it has no result. */
export type Method = (params: never, request: Request) => unknown;
