import { Exit, Refusal } from "../faults/errors";
import type { Program } from "../loader/program";
import type { Stdio } from "../loader/unit";
import type { Pipes } from "./pipes";

/** How a run's standard streams are to behave: see lua/wasm_nvim/modules/run.lua. */
export interface StreamOptions {
  /** More input follows what came with the run. */
  open: boolean;
  /** Nobody reads the output before the end, so it crosses in large pieces. */
  buffered: boolean;
  terminal?: boolean;
}

const LAST_WORDS = 1000;

/** One run of a WASI command. */
export class Command implements Stdio {
  readonly refill: Stdio["refill"];
  readonly terminal: boolean | undefined;
  private lastWords = Buffer.alloc(0);

  constructor(
    readonly args: Uint8Array[],
    readonly stdin: Uint8Array,
    private readonly pipes: Pipes,
    private readonly options: StreamOptions,
  ) {
    this.refill = options.open ? (ms) => pipes.read(ms) : undefined;
    this.terminal = options.terminal;
    pipes.reset();
  }

  readonly output = (stream: "stdout" | "stderr", bytes: Uint8Array): void => {
    this.pipes.write(stream, bytes);
    if (!this.options.buffered) this.pipes.flush();
    else if (stream === "stderr") {
      this.lastWords = Buffer.concat([this.lastWords, bytes.subarray(-LAST_WORDS)]).subarray(-LAST_WORDS);
    }
  };

  readonly closeOutput = (stream: "stdout" | "stderr"): void => this.pipes.end(stream);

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
      if (error instanceof Error && this.lastWords.length > 0) {
        error.message += `\nIts last output: ${this.lastWords.toString().trim()}`;
      }
      throw error;
    } finally {
      program.close();
      this.pipes.flush();
    }
  }
}
