import { workerData } from "node:worker_threads";
import { decode } from "@msgpack/msgpack";
import { faults, waits } from "../../lua/wasm_nvim/config/constants.json";
import type { GuestFunction } from "../abi/abi";
import type { Services } from "../abi/services";
import { checkPayload } from "../config/limits";
import type { Settings } from "../config/settings";
import { BadPointer, Refusal } from "../faults/errors";
import { trapOf } from "../faults/trap";
import { type ByteStream, type Frame, Kind, LaneClosed, NO_BYTES } from "../lane/frames";
import { QueuedFailure } from "../lane/queue";
import { detachedServices } from "../loader/detached";
import { describeFault } from "../loader/fault";
import type { Program } from "../loader/program";
import { report, type Standing } from "../loader/report";
import { Runtime } from "../loader/runtime";
import { recycle } from "../memory/bytes";
import { toolFunction } from "../tools/worker/serve";
import type { WorkerData } from "./boot";
import { Command, type StreamOptions } from "./command";
import { LaneEditor } from "./editor";
import { noteGarbage } from "./garbage";

interface Outcome {
  payload?: Uint8Array;
  meta?: unknown;
}

type MemoryRequest = { op: "read" | "write" | "size"; pointer: number; length: number };

/** What comes with the settings of a run or an inspection. */
type Extras = { args: Uint8Array[]; standing: Standing; streams: StreamOptions };

/** Arguments and variables need not be UTF-8, so they are read a second time, as bytes. */
function decodeSettings(meta: Buffer): Settings & Extras {
  const { env, args } = decode(meta, { rawStrings: true }) as { env: Uint8Array[]; args: Uint8Array[] };
  return { ...(decode(meta) as Settings & Extras), env, args };
}

function imports({ units }: Program, names: string[]): boolean {
  return units.some(({ file }) =>
    file.binary.imports.some(({ module, name }) => module === "host" && names.includes(name)),
  );
}

/** Whether it can make requests that depend on the current window, or change it. */
function reachesEditor(program: Program): boolean {
  const bindings = program.units.flatMap((unit) => [...unit.bindings.values()]);
  return (
    bindings.some((binding) => binding.from === "host" && binding.offer.level) ||
    imports(program, ["call", "spawn"])
  );
}

const describe = ({ call: _, ...entry }: GuestFunction) => entry;

/** The editor knows the failure of a queued call already, and gives a process that traps its own exit code. */
function faultKindOf(error: unknown): number {
  if (error instanceof QueuedFailure) return faults.queued;
  return trapOf(error) === undefined ? faults.other : faults.trap;
}

/** Carries out the calls that the editor makes of one worker. */
export class Calls {
  private readonly editor: LaneEditor;
  private readonly services: Services;
  private runtime: Runtime | undefined;
  private functions: GuestFunction[] = [];
  private reported = 0;

  constructor(stream: ByteStream, services: Required<Omit<Services, "editor">>) {
    const { signals } = workerData as WorkerData;
    this.editor = new LaneEditor(stream, (frame) => this.take(frame), signals, services.waits);
    this.services = { ...services, editor: this.editor };
  }

  serve(): never {
    return this.editor.serve();
  }

  private take(frame: Frame): void {
    const began = performance.now() - this.editor.waited;
    const microseconds = () =>
      Math.min(Math.round(Math.max(performance.now() - this.editor.waited - began, 0) * 1000), 2 ** 31);
    try {
      const { payload = NO_BYTES, meta } = this.performNested(frame);
      checkPayload(payload.length, "a result");
      this.editor.finish(Kind.returned, microseconds(), payload, meta);
      if (frame.kind === Kind.call) recycle(payload);
    } catch (error) {
      if (error instanceof LaneClosed) throw error;
      const kept = error instanceof Refusal;
      const text = kept ? error.message : describeFault(error, this.runtime);
      if (kept) this.editor.finish(Kind.refused, microseconds(), Buffer.from(text));
      else this.editor.finish(Kind.faulted, faultKindOf(error), Buffer.from(text));
    }
    if (frame.kind === Kind.run) this.forgetRun();
  }

  private forgetRun(): void {
    const bytes = this.runtime?.program.memoryInUse ?? 0;
    this.runtime = undefined;
    noteGarbage(bytes);
  }

  /** The handles hear of each call's end, also if it fails. */
  private performNested(frame: Frame): Outcome {
    const entry = frame.kind === Kind.call ? this.functionOf(frame) : undefined;
    this.editor.depth++;
    try {
      return entry ? this.call(entry, frame.payload) : this.perform(frame);
    } finally {
      this.editor.openHandles?.leave(entry?.returns ?? "void");
      this.editor.depth--;
    }
  }

  private call(entry: GuestFunction, argument: Buffer): Outcome {
    const payload = entry.call(argument);
    if (payload) this.editor.checkResult(payload, entry.returns);
    return { payload, meta: this.grownMemory() };
  }

  private perform(frame: Frame): Outcome {
    switch (frame.kind) {
      case Kind.wake:
        this.editor.handles().wake(Math.floor(frame.word / waits.codes), frame.word % waits.codes);
        return { meta: this.grownMemory() };
      case Kind.load:
        return this.load(frame);
      case Kind.run:
        return this.run(frame);
      case Kind.memory:
        return this.memory(decode(frame.meta) as MemoryRequest, frame.payload);
      case Kind.inspect: {
        const settings = decodeSettings(frame.meta);
        if (frame.word === 1) return this.listSealed(settings);
        const { program } = new Runtime(settings, this.services);
        return { payload: Buffer.from(report(program, settings, settings.standing)) };
      }
      default:
        throw new Error(`the editor sent a frame of the unexpected kind ${frame.kind}`);
    }
  }

  private functionOf({ word, meta }: Frame): GuestFunction {
    const found =
      meta.length > 0
        ? this.runtime?.program.root.session.anyFunction?.(decode(meta) as string)
        : this.functions[word];
    if (!found) throw new Refusal("the module has no such function");
    return found;
  }

  /** The bytes in use, if the editor has yet to hear of that many. */
  private grownMemory(): number | undefined {
    const earlier = this.reported;
    this.reported = this.runtime?.program.memoryInUse ?? 0;
    return this.reported === earlier ? undefined : this.reported;
  }

  /** Lists the functions of a guest that can reach nothing: no editor, files, variables, hosts or store. */
  private listSealed(settings: Settings): Outcome {
    const sealed = {
      ...settings,
      editor: "full",
      mounts: [],
      env: [],
      http: [],
      net: undefined,
      config: "null",
    } satisfies Settings;
    sealed.store = { folder: "", limit: 0 };
    const { program } = new Runtime(sealed, detachedServices(sealed));
    if (program.root.abi.id !== "original" && !program.root.file.component) return { meta: [] };
    program.instantiate();
    return { meta: program.root.session.functions().map(describe) };
  }

  private adopt(meta: Buffer) {
    const settings = decodeSettings(meta);
    this.editor.guarded = settings.editor !== "full";
    return settings;
  }

  private load({ meta }: Frame): Outcome {
    this.runtime = new Runtime(this.adopt(meta), this.services);
    const { program, settings } = this.runtime;
    program.instantiate();
    const { session, file } = program.root;
    const own = session.functions();
    this.functions = [...own, toolFunction(this.runtime, own)];
    const any = session.anyFunction?.("");
    return {
      meta: {
        functions: this.functions.map(describe),
        any: any && describe(any),
        command: file.binary.exports.has("_start"),
        memory: program.memoryInUse,
        yields: imports(program, ["yield", "defer"]),
        reachesEditor: settings.luaImports.length > 0 || reachesEditor(program),
      },
    };
  }

  private run({ meta, payload }: Frame): Outcome {
    const settings = this.adopt(meta);
    const args = [Buffer.from(settings.name), ...settings.args];
    const command = new Command(args, payload, this.editor.pipes, settings.streams);
    this.runtime = new Runtime(settings, this.services, command);
    return { meta: command.run(this.runtime.program) };
  }

  private memory({ op, pointer, length }: MemoryRequest, bytes: Buffer): Outcome {
    const memory = this.runtime?.memory;
    if (!memory) throw new Refusal("the module is not running");
    try {
      if (op === "size") return { meta: memory.size };
      if (op === "read") return { payload: memory.bytes(pointer, length) };
      memory.write(pointer, bytes);
      return {};
    } catch (error) {
      throw error instanceof BadPointer ? new Refusal(error.message) : error;
    }
  }
}
