import type { Binary, FunctionImport } from "../binary/types";
import { formatBytes, MiB } from "../config/limits";
import { Refusal } from "../faults/errors";
import type { Member } from "../js/contract";
import type { Glue } from "../js/host/glue";
import { GluePackage, isGlueImport } from "../js/host/package";
import { checkWeight } from "../worker/weight";
import type { Abi, Context, GuestFunction, Offer, Session } from "./abi";
import { bundlePath, loadBundle } from "./bundles";
import type { Tool } from "./tool";

/** QuickJS starts with this much. */
const LEAST_GLUE_BYTES = 16 * MiB;

const packages = new WeakMap<Binary, GluePackage>();

class BindgenSession implements Session {
  readonly reservedBytes: number;
  private readonly imports: FunctionImport[] = [];
  private exports: WebAssembly.Exports = {};
  private glue: Glue | undefined;

  constructor(private readonly context: Context) {
    this.reservedBytes = Math.max(LEAST_GLUE_BYTES, context.settings.memoryLimit / 4);
  }

  get ownBytes(): number {
    return this.glue?.memoryInUse ?? 0;
  }

  offer(entry: FunctionImport): Offer | undefined {
    if (!isGlueImport(entry)) return undefined;
    const index = this.imports.push(entry) - 1;
    return {
      run: (...args: unknown[]) => this.started.serve(index, args),
      purpose: "call its own JavaScript glue, which runs in a sandbox",
    };
  }

  attach(exports: WebAssembly.Exports): void {
    this.exports = exports;
  }

  initialise(): void {
    const { binary, memory, editor, settings } = this.context;
    const { Glue } = loadBundle<typeof import("../js/host/glue")>("glue-host.js");
    this.glue = new Glue({
      files: packages.get(binary) as GluePackage,
      imports: this.imports,
      declared: [...binary.exports.values()],
      exports: this.exports,
      memory,
      log: (text) => editor.output("log", Buffer.from(`${text}\n`)),
      bundlePath,
      memoryLimit: this.reservedBytes,
      outOfMemory: `its glue ran out of memory, of which it has ${formatBytes(this.reservedBytes)} of the memory_limit of ${formatBytes(settings.memoryLimit)}; raise that option`,
    });
    this.glue.start();
  }

  functions(): GuestFunction[] {
    const glue = this.started;
    const bind = (member: Member): GuestFunction => ({
      ...member,
      hidden: member.name.startsWith("wasm_nvim:"),
      params: "values",
      returns: "values",
      call: (payload) => {
        const outcome = glue.invoke(member.name, payload);
        if (typeof outcome === "string") throw new Refusal(outcome);
        if (this.context.settings.editor !== "full")
          checkWeight(outcome.subarray(0, outcome.indexOf("\n")), "json", Refusal);
        return outcome;
      },
    });
    return glue.surface.members.map(bind);
  }

  tool(): Tool | undefined {
    return this.started.tool((cause) => new Refusal(cause));
  }

  private get started(): Glue {
    if (!this.glue) throw new Error("its start function calls the glue, which is not ready until later");
    return this.glue;
  }
}

/** Modules made by wasm-bindgen, with the JavaScript that it wrote for them. */
export const bindgen: Abi = {
  id: "bindgen",
  describe: (binary) => `wasm-bindgen, with the glue ${packages.get(binary)?.file}`,
  speaks(binary, { path }, { luaImports }) {
    const names = [...binary.imports, ...binary.exports.values()];
    if (!names.some(({ name }) => name.startsWith("__wb"))) return false;
    // One who writes the glue's imports in Lua means to drive the raw exports.
    if (luaImports.some(([module, name]) => isGlueImport({ module, name }))) return false;
    const found = GluePackage.of(binary, path);
    if (found) packages.set(binary, found);
    return found !== undefined;
  },
  open: (context) => new BindgenSession(context),
};
