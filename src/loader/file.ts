import { closeSync, constants, fstatSync, openSync, readFileSync } from "node:fs";
import { readBinary } from "../binary/read";
import { type Headroom, rewrite } from "../binary/rewrite";
import { type Binary, SECTION } from "../binary/types";
import { sha256 } from "../codecs/sha256";
import { formatBytes, MODULE_BYTES } from "../config/limits";
import { codeOf, messageOf } from "../faults/errors";
import { isScript } from "../js/host/package";
import { type Component, isComponent, readComponent } from "./component";
import { diagnoseCompileError, diagnosePreamble, diagnoseUnreadable } from "./diagnose";
import { compileModule } from "./engine";

/** An interpreter has tens of thousands of these entries, and reading them would be most of its load. */
const UNREAD_IN_COMPONENTS = [SECTION.function, SECTION.export, SECTION.data];

/** What the loader links and instantiates for a module that is JavaScript. */
const EMPTY_MODULE = Buffer.from("0061736d01000000", "hex");

/** One reading of a module's file: what is hashed, checked and compiled is always these bytes. */
export class ModuleFile {
  readonly binary: Binary;
  /** Its `binary` then describes it as one module. */
  readonly component: Component | undefined;
  private digest: string | undefined;
  private compiled: { key: string; headroom: Headroom; module: WebAssembly.Module } | undefined;

  constructor(
    readonly path: string,
    bytes: Buffer,
    inner = false,
  ) {
    if (!inner && isComponent(bytes)) {
      this.component = readComponent(path, bytes, (core) => new ModuleFile(path, core, true));
      this.binary = this.component.binary;
      return;
    }
    if (!inner && isScript(path)) {
      this.digest = sha256(bytes);
      this.binary = readBinary(EMPTY_MODULE, []);
      return;
    }
    const impostor = diagnosePreamble(bytes);
    if (impostor) throw new Error(`${path} ${impostor}`);
    try {
      this.binary = readBinary(bytes, inner ? UNREAD_IN_COMPONENTS : []);
    } catch (error) {
      throw new Error(`${path} ${diagnoseUnreadable(error)}`);
    }
  }

  get sha256(): string {
    this.digest ??= sha256(this.binary.bytes);
    return this.digest;
  }

  compile(headroom: Headroom): WebAssembly.Module {
    const key = `${headroom.pages} ${headroom.entries}`;
    if (this.compiled?.key !== key) {
      try {
        this.compiled = {
          key,
          headroom,
          module: compileModule(rewrite(this.binary, headroom), this.binary.usesGc),
        };
      } catch (error) {
        throw new Error(`${this.path} ${diagnoseCompileError(error)}`);
      }
    }
    return this.compiled.module;
  }

  /** What the engine's offsets count from. It is made again, as only a trap needs it. */
  compiledBytes(): Buffer {
    return this.compiled ? rewrite(this.binary, this.compiled.headroom) : this.binary.bytes;
  }
}

/** Kept for the worker's life, so that a command is compiled once for all its runs. */
const known = new Map<string, { stamp: string; file: ModuleFile }>();

function open(path: string): number {
  try {
    // Opening a FIFO would otherwise block where nothing can stop the worker.
    return openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  } catch (error) {
    if (codeOf(error) === "ENOENT")
      throw new Error(`${path} does not exist; check the path, or build the module`);
    throw new Error(`${path} cannot be read (${messageOf(error)})`);
  }
}

export function readModule(path: string): ModuleFile {
  const descriptor = open(path);
  try {
    const stat = fstatSync(descriptor);
    if (!stat.isFile()) throw new Error(`${path} is not a file; give the path of a .wasm file`);
    if (stat.size > MODULE_BYTES) {
      throw new Error(
        `${path} is ${formatBytes(stat.size)}, over the limit of ${formatBytes(MODULE_BYTES)}; strip its debug information`,
      );
    }
    const stamp = `${stat.ino} ${stat.size} ${stat.mtimeMs} ${stat.ctimeMs}`;
    const earlier = known.get(path);
    if (earlier?.stamp === stamp) return earlier.file;
    const file = new ModuleFile(path, readFileSync(descriptor));
    known.set(path, { stamp, file });
    return file;
  } finally {
    closeSync(descriptor);
  }
}
