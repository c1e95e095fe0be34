import { type Bytes, fromBytes, viewOf } from "../bytes";
import { EVENT } from "./calls";
import { Operation } from "./operation";

export interface ProgramOptions {
  cwd?: string;
  /** All of its input, or `true` to keep `stdin` open for writing. */
  stdin?: string | Uint8Array | true;
  /** Aborting it kills the program. */
  signal?: AbortSignal;
}

/** A running program. If it could not start, whatever waits for it rejects. */
export class Program {
  private readonly operation: Operation;
  private readonly isOpen: boolean;
  private input: WritableStream<string | Uint8Array> | undefined;
  private readonly outputs = new Map<number, ReadableStream<Bytes>>();

  constructor(cmd: string[], { cwd, stdin, signal }: ProgramOptions) {
    this.isOpen = stdin === true;
    const input = stdin === true || stdin === undefined ? undefined : viewOf(stdin);
    this.operation = new Operation({ kind: "exec", cmd, cwd, more: this.isOpen }, input, signal);
  }

  get stdin(): WritableStream<string | Uint8Array> {
    if (!this.isOpen) throw new TypeError("the program's input is closed; start it with { stdin: true }");
    this.input ??= this.operation.writable();
    return this.input;
  }

  /** Cancelling it kills the program, as closing a pipe does. */
  get stdout(): ReadableStream<Bytes> {
    return this.stream(EVENT.data, () => this.kill());
  }

  get stderr(): ReadableStream<Bytes> {
    return this.stream(EVENT.stderr, () => this.operation.ignore(EVENT.stderr));
  }

  async pid(): Promise<number> {
    return (await this.operation.started()).pid;
  }

  /** Waits for its exit code. What it prints meanwhile is kept in memory until it is read. */
  async wait(): Promise<number> {
    return (await this.operation.ended()).code;
  }

  /** Waits for its end, and gives the output that has not been read. */
  async output(): Promise<{ code: number; stdout: string; stderr: string }> {
    const code = await this.wait();
    const stdout = fromBytes(await this.operation.rest(EVENT.data));
    return { code, stdout, stderr: fromBytes(await this.operation.rest(EVENT.stderr)) };
  }

  /** Kills it, and whatever waits for it rejects with an AbortError. */
  kill(): void {
    this.operation.abort();
  }

  private stream(channel: typeof EVENT.data | typeof EVENT.stderr, cancel: () => void) {
    const stream = this.outputs.get(channel) ?? this.operation.readable(channel, cancel);
    this.outputs.set(channel, stream);
    return stream;
  }
}

/** Starts a program that `permissions.exec` allows, and returns at once. */
export const start = (cmd: string[], options: ProgramOptions = {}): Program => new Program(cmd, options);
