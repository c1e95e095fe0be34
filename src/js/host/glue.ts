// A package's own JavaScript, running in QuickJS beside its natively compiled module. This is a bundle of its own.
import { readFileSync } from "node:fs";
import type { Action, Tool, ToolOutcome, ToolRequest } from "../../abi/tool";
import type { Export, FunctionImport } from "../../binary/types";
import type { GuestMemory } from "../../memory/memory";
import type { Layout, Surface } from "../contract";
import { Engine, type Handle } from "./engine";
import { GuestLink } from "./guest";
import { modulesOf } from "./modules";
import { nativesOf } from "./natives";
import type { GluePackage } from "./package";

export interface GlueOptions {
  files: GluePackage;
  imports: FunctionImport[];
  declared: Export[];
  exports: WebAssembly.Exports;
  memory: GuestMemory;
  log(text: string): void;
  bundlePath(name: string): string;
  memoryLimit: number;
  /** The error for when that is used up. */
  outOfMemory: string;
}

const ACTIONS: Action[] = ["format", "lint", "fix", "organize", "describe"];
const FAILED = "!".charCodeAt(0);

/** The list goes to the editor, and was made where glue could have changed it. */
function checkedSurface({ members, actions }: Surface): Surface {
  const text = (value: unknown) => (typeof value === "string" ? value : undefined);
  return {
    actions: ACTIONS.filter((action) => actions.includes(action)),
    members: members.map(({ name, owner, constant, doc }) => ({
      name: `${name}`,
      owner: text(owner),
      doc: text(doc),
      constant:
        constant && Object.fromEntries(Object.entries(constant).map(([key, value]) => [key, Number(value)])),
    })),
  };
}

export class Glue {
  surface: Surface = { members: [], actions: [] };
  private readonly engine: Engine;
  private readonly link: GuestLink;
  private readonly entries: Record<"start" | "serve" | "invoke" | "act", Handle>;
  /** A Rust panic is printed through the glue, and then traps. */
  private lastError: string | undefined;

  constructor(private readonly options: GlueOptions) {
    const { files, declared, memory, bundlePath } = options;
    const modules = modulesOf(
      files,
      declared.map(({ name }) => name),
    );
    const engine = new Engine(bundlePath, options.memoryLimit, options.outOfMemory, modules);
    const link = new GuestLink(engine, declared, options.exports, memory);
    const log = (text: string, isError: boolean) => {
      if (isError) this.lastError = text;
      options.log(text);
    };
    const sandbox = engine.evaluate(readFileSync(bundlePath("glue-sandbox.js"), "utf8"), "wasm_nvim");
    const entries = engine.call(
      sandbox,
      nativesOf({ engine, link, memory, files, modules, log }),
      link.shared,
    );
    const entry = (name: string) => engine.property(entries, name);
    this.engine = engine;
    this.link = link;
    this.entries = {
      start: entry("start"),
      serve: entry("serve"),
      invoke: entry("invoke"),
      act: entry("act"),
    };
  }

  get memoryInUse(): number {
    return this.engine.heap.length;
  }

  start(): void {
    const { files, imports, declared } = this.options;
    const layout: Layout = { entry: files.entry, imports, exports: declared };
    const outcome = this.enter(this.entries.start, this.json(layout));
    if (typeof outcome === "string") throw new Error(`its glue ${files.file} did not start: ${outcome}`);
    this.surface = checkedSurface(JSON.parse(outcome.toString()));
  }

  serve(index: number, args: unknown[]): unknown {
    return this.link.callImport(
      this.entries.serve,
      index,
      this.options.imports[index] as FunctionImport,
      args,
    );
  }

  invoke(name: string, payload: Buffer): Buffer | string {
    return this.enter(this.entries.invoke, this.json(name), this.engine.newBytes(payload)[0]);
  }

  /** Nothing unless the package is a formatter or a linter. */
  tool(refuse: (cause: string) => Error): Tool | undefined {
    const perform = (action: Action) => (text: string, request: ToolRequest) => {
      const input = this.engine.newString(Buffer.from(text));
      const answer = this.enter(this.entries.act, this.json([action, request]), input);
      if (typeof answer === "string") throw refuse(answer);
      const end = answer.indexOf("\n");
      const { changed, ...outcome } = JSON.parse(answer.toString("utf8", 0, end));
      return { ...outcome, text: changed ? answer.toString("utf8", end + 1) : undefined } as ToolOutcome;
    };
    const { actions } = this.surface;
    return actions.length > 0
      ? Object.fromEntries(actions.map((action) => [action, perform(action)]))
      : undefined;
  }

  private json(value: unknown): Handle {
    return this.engine.newString(Buffer.from(JSON.stringify(value)));
  }

  /** Gives the result, or the text of what the glue threw. The first byte of the answer tells which. */
  private enter(entry: Handle, ...args: Handle[]): Buffer | string {
    this.lastError = undefined;
    this.link.noteMemorySize();
    try {
      const result = this.engine.call(entry, ...args);
      const answer = this.engine.bytes(result);
      this.engine.free(result);
      return answer[0] === FAILED ? answer.toString("utf8", 1) : answer.subarray(1);
    } catch (error) {
      throw this.explained(error);
    }
  }

  /** QuickJS's own frames are wasm too, so the stack keeps only the guest's innermost run of frames. */
  private explained(error: unknown): unknown {
    if (!(error instanceof Error)) return error;
    const frames = error.stack?.split("\n").filter((line) => /^\s+at /.test(line)) ?? [];
    const end = frames.findIndex((line) => !line.includes("wasm://"));
    const stack = frames.slice(0, end < 0 ? undefined : end).join("\n");
    const panic = error instanceof WebAssembly.RuntimeError && this.lastError?.split("\n\nStack:")[0];
    const told = panic ? new Error(`${panic.slice(0, 1000)} (trap: ${error.message})`) : error;
    return Object.assign(told, { stack });
  }
}
