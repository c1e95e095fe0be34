import { formatBytes, PAYLOAD_BYTES } from "../config/limits";
import { Exit, Refusal } from "../faults/errors";
import type { Program } from "../loader/program";
import type { Stdio } from "../loader/unit";

/** One growing buffer, as a command may write millions of single bytes. */
class Capture {
  private buffer = Buffer.alloc(0);
  length = 0;

  append(bytes: Uint8Array): void {
    const end = this.length + bytes.length;
    if (end > this.buffer.length) this.buffer = Buffer.concat([this.bytes], Math.max(end, this.length * 2));
    this.buffer.set(bytes, this.length);
    this.length = end;
  }

  get bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }
}

/** One run of a WASI command, with its output kept for the caller. */
export class Command implements Stdio {
  readonly stdout = new Capture();
  readonly stderr = new Capture();

  constructor(
    readonly args: Uint8Array[],
    readonly stdin: Uint8Array,
  ) {}

  readonly output = (stream: "stdout" | "stderr", bytes: Uint8Array): void => {
    if (this.stdout.length + this.stderr.length + bytes.length > PAYLOAD_BYTES) {
      throw new Error(
        `its output is over the limit of ${formatBytes(PAYLOAD_BYTES)}; have it write to a file`,
      );
    }
    this[stream].append(bytes);
  };

  /** Gives the exit code. */
  run(program: Program): number {
    try {
      if (!program.root.file.binary.exports.get("_start")?.signature) {
        throw new Refusal("it is not a WASI command, as it exports no _start; call its functions instead");
      }
      program.instantiate();
      program.root.runExport("_start");
      return 0;
    } catch (error) {
      if (error instanceof Exit) return error.code;
      if (error instanceof Error && this.stderr.length > 0) {
        error.message += `\nIts last output: ${this.stderr.bytes.subarray(-1000).toString().trim()}`;
      }
      throw error;
    } finally {
      program.close();
    }
  }
}
