// Packages whose JavaScript is in charge: those with no .wasm file, and those whose glue starts their wasm itself.
import { join, resolve } from "node:path";
import type { Binary } from "../binary/types";
import { configLine } from "../config/settings";
import { dependenciesBeside, isScript, runtimeGlueOf, type Scripts, scriptsOf } from "../js/host/package";
import type { Abi, Context, Offer, Session } from "./abi";
import { ScriptSession } from "./scripts";

const packages = new WeakMap<Binary, Scripts>();

class JavaScriptSession extends ScriptSession implements Session {
  constructor(context: Context) {
    super(context, context.settings.memoryLimit);
  }

  offer(): Offer {
    return { run() {}, purpose: "call its own JavaScript glue" };
  }

  /** The glue makes the instance, when it pleases. */
  instantiate(): WebAssembly.Exports {
    return {};
  }

  attach(): void {}

  initialise(): void {
    const { binary, source, settings } = this.context;
    const { entry, root } = packages.get(binary) as Scripts;
    const sandbox = settings.sandbox !== false;
    if (sandbox && settings.mounts.some(({ write }) => write)) {
      const fix = configLine(settings, "permissions = { fs = { ... } }");
      throw new Error(`JavaScript in the sandbox cannot write files; take write = true out of ${fix}`);
    }
    // The folder around a lone file may be the user's own project, with more in it than the module.
    const isPackage = settings.origin !== undefined || resolve(source.path) === resolve(root, "package.json");
    const variables =
      settings.envFrom === "original" ? [] : settings.env.map((bytes) => Buffer.from(bytes).toString());
    this.start({
      entry,
      wasm: isScript(source.path) ? undefined : source.path,
      own: [{ path: root, codeOnly: !isPackage }, ...dependenciesBeside(root).map((path) => ({ path }))],
      mounts: settings.mounts.map(({ guest, host }) => ({ path: guest, real: host })),
      env: Object.fromEntries(variables.map((line) => line.split(/=(.*)/s))),
      sandbox,
      cache: settings.cache && join(settings.cache, "javascript"),
    });
  }
}

export const javascript: Abi = {
  id: "javascript",
  describe: (binary) => `JavaScript, from ${packages.get(binary)?.entry}`,
  speaks(binary, { path }, { luaImports }) {
    // One who writes imports in Lua means to drive the raw exports.
    const found = isScript(path)
      ? scriptsOf(path)
      : luaImports.length === 0
        ? runtimeGlueOf(binary, path)
        : undefined;
    if (found) packages.set(binary, found);
    return found !== undefined;
  },
  open: (context) => new JavaScriptSession(context),
};
