import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { WorkerData } from "../worker/boot";

function shared(bytes: Buffer): Uint8Array {
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}

/** The workers' code, read once: an update may replace or remove the files while the host runs. */
export class Bundle {
  readonly boot = readFileSync(join(__dirname, "boot.js"), "utf8");
  private readonly filename = join(__dirname, "worker.js");
  private readonly source = shared(readFileSync(this.filename));
  private bytecode: Uint8Array | undefined;

  constructor() {
    try {
      this.bytecode = readFileSync(`${this.filename}.cache`);
    } catch {
      // The source alone will do.
    }
  }

  /** Bytecode saves about 10 ms and holds half a megabyte, which pays only for the first call from cold. */
  forWorker(): Omit<WorkerData, "signals"> {
    const { filename, source, bytecode } = this;
    this.bytecode = undefined;
    return { filename, source, bytecode };
  }
}
