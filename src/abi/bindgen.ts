import type { Binary, FunctionImport } from "../binary/types";
import { MiB } from "../config/limits";
import { bindgenGlueOf, isBindgenImport, type Scripts } from "../js/host/package";
import type { Abi, Context, Offer, Session } from "./abi";
import { ScriptSession } from "./scripts";

/** QuickJS starts with this much. */
const LEAST_GLUE_BYTES = 16 * MiB;

const glues = new WeakMap<Binary, Scripts>();

class BindgenSession extends ScriptSession implements Session {
  readonly reservedBytes = this.share;
  private readonly imports: FunctionImport[] = [];
  private exports: WebAssembly.Exports = {};

  constructor(context: Context) {
    super(context, Math.max(LEAST_GLUE_BYTES, context.settings.memoryLimit / 4));
  }

  offer(entry: FunctionImport): Offer | undefined {
    if (!isBindgenImport(entry)) return undefined;
    this.imports.push(entry);
    const index = this.context.binary.imports.indexOf(entry);
    return {
      run: (...args: unknown[]) => this.started.guestImport(index)(...args),
      purpose: "call its own JavaScript glue, which runs in a sandbox",
    };
  }

  attach(exports: WebAssembly.Exports): void {
    this.exports = exports;
  }

  initialise(): void {
    const { binary } = this.context;
    const { entry, root } = glues.get(binary) as Scripts;
    const guest = { binary, exports: this.exports, imports: this.imports };
    this.start({ entry, guest, own: [{ path: root, codeOnly: true }], mounts: [], env: {}, sandbox: true });
  }
}

/** Modules made by wasm-bindgen, with the JavaScript that it wrote for them. */
export const bindgen: Abi = {
  id: "bindgen",
  describe: (binary) => `wasm-bindgen, with the glue ${glues.get(binary)?.entry}`,
  speaks(binary, { path }, { luaImports }) {
    const names = [...binary.imports, ...binary.exports.values()];
    if (!names.some(({ name }) => name.startsWith("__wb"))) return false;
    // One who writes the glue's imports in Lua means to drive the raw exports.
    if (luaImports.some(([module, name]) => isBindgenImport({ module, name }))) return false;
    const found = bindgenGlueOf(binary, path);
    if (found) glues.set(binary, found);
    return found !== undefined;
  },
  open: (context) => new BindgenSession(context),
};
