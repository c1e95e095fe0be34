import type { Session } from "../abi/abi";
import type { Editor, Services } from "../abi/services";
import type { Settings, Source } from "../config/settings";
import type { GuestMemory } from "../memory/memory";
import { Program } from "./program";
import type { Stdio, Surroundings } from "./unit";

/** Each lent instance has a `memory_limit` of its own, so their number is bounded too. */
const LENT_INSTANCES = 16;

/** A module's program under one set of permissions, and the short-lived instances that its ABI asks for. */
export class Runtime implements Surroundings {
  readonly editor: Editor;
  readonly http: Services["http"];
  readonly waits: Services["waits"];
  readonly stdio: Stdio;
  readonly program: Program;
  /** What `wasm.memory` reads and writes. */
  memory: GuestMemory;
  private lent = 0;

  constructor(
    readonly settings: Settings,
    services: Services,
    stdio?: Stdio,
  ) {
    this.editor = services.editor;
    this.http = services.http;
    this.waits = services.waits;
    this.stdio = stdio ?? {
      args: [Buffer.from(settings.name)],
      stdin: new Uint8Array(),
      output: (stream, bytes) => this.editor.output(stream, bytes),
    };
    this.program = new Program(settings, this);
    this.memory = this.program.root.memory;
  }

  /** A new copy of the program with other standard streams, for one run of a command. */
  programWith(stdio: Stdio): Program {
    const [showing, withInstance] = [this.showing.bind(this), this.withInstance.bind(this)];
    return new Program(this.settings, { ...this, stdio, showing, withInstance });
  }

  showing<T>(memory: GuestMemory, run: () => T): T {
    const outer = this.memory;
    this.memory = memory;
    try {
      return run();
    } finally {
      this.memory = outer;
    }
  }

  withInstance(source: Source, use: (session: Session) => unknown): unknown {
    if (this.lent >= LENT_INSTANCES)
      throw new Error(`invocations may nest ${LENT_INSTANCES} deep, and no deeper`);
    const program = new Program(source, this);
    this.lent++;
    try {
      program.instantiate();
      return use(program.root.session);
    } finally {
      this.lent--;
      program.close();
    }
  }
}
