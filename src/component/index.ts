// A component, presented to the loader as a module. This folder is a bundle of its own: see src/loader/component.ts.
import type { Context, Session } from "../abi/abi";
import { Malformed, Truncated } from "../binary/cursor";
import type { Binary, Export, FunctionImport, Signature } from "../binary/types";
import type { CoreModule, Func, Graph, Imported, Instance } from "./link/graph";
import { readGraph } from "./link/read";
import { Annotations, type Spelling } from "./lua/annotations";
import { type Exported, exportedFunctions, importKeys } from "./lua/names";
import { coreImportOf, pluginInterface } from "./plugin";
import { ComponentSession, type Description, type Errors, type Source } from "./session";
import type { FunctionType } from "./types";
import { wasiInterface } from "./wasi";
import { formatMember, formatType, formatWorld } from "./wit";

const COMMAND = /^wasi:cli\/run@0\.2\.\d+$/;
const NO_SIGNATURE: Signature = { params: [], results: [] };

const signatureOf = ({ params, result }: FunctionType): Signature => ({
  params: params.map(formatMember),
  results: result ? [formatType(result)] : [],
});

/** A WASI interface is one import to the loader, as nobody could grant or supply a part of one. */
function placeOf(imported: Imported): { source: Source; module: string; name: string } {
  const [wasi, core] = [wasiInterface(imported.from), coreImportOf(imported)];
  if (wasi) return { source: "wasi", module: "wasi", name: wasi };
  return core ? { source: "plugin", module: "host", name: core } : { source: "lua", ...importKeys(imported) };
}

const isKnown = (name: string) => Boolean(wasiInterface(name) ?? pluginInterface(name)) || COMMAND.test(name);

export class Component implements Description {
  readonly binary: Binary;
  readonly entries = new Map<Imported, FunctionImport>();
  readonly sources = new Map<FunctionImport, Source>();
  readonly exported: Exported[];
  readonly command: Func | undefined;
  readonly guest: Instance | undefined;

  constructor(
    bytes: Buffer,
    readonly graph: Graph,
  ) {
    const byKey = new Map<string, FunctionImport>();
    for (const imported of graph.imported) {
      const { source, module, name } = placeOf(imported);
      const signature = source === "lua" ? signatureOf(imported.type) : NO_SIGNATURE;
      const entry = byKey.get(`${module} ${name}`) ?? { module, name, kind: "function", signature };
      if ((this.sources.get(entry) ?? source) !== source)
        throw new Error(
          `imports ${module}.${name}, which is a name that wasm_nvim reserves; rename its interface`,
        );
      byKey.set(`${module} ${name}`, entry);
      this.entries.set(imported, entry);
      this.sources.set(entry, source);
    }

    const exports = [...graph.exports];
    const instance = (matches: (name: string) => boolean) =>
      exports.flatMap(([name, item]) => (matches(name) && item.kind === "instance" ? item : []))[0];
    const run = instance((name) => COMMAND.test(name))?.items.get("run");
    this.command = run?.kind === "function" ? run : undefined;
    this.guest = instance((name) => pluginInterface(name) === "guest");
    this.exported = exportedFunctions(exports.filter(([name]) => !isKnown(name)));

    const start: Export = { name: "_start", kind: "function", index: -1, signature: NO_SIGNATURE };
    this.binary = {
      bytes,
      sections: [],
      imports: [...byKey.values()],
      exports: new Map(this.command ? [[start.name, start]] : []),
      memories: graph.cores.flatMap(({ module }) => module.binary.memories),
      tables: graph.cores.flatMap(({ module }) => module.binary.tables),
      segments: [],
      start: undefined,
      custom: graph.custom,
      dylink: undefined,
      usesGc: false,
    };
  }

  describe(): string {
    return `component${this.guest ? " (wasm-nvim:plugin)" : this.command ? " (WASI command)" : ""}`;
  }

  wit(): string[] {
    return formatWorld(this.graph, isKnown);
  }

  /** @param prefix of the names of its LuaCATS types */
  annotations(prefix: string, spelling: Spelling): { declarations: string[]; stubs: string[] } {
    const writer = new Annotations(prefix, this.exported, spelling);
    const stubs = writer.stubs(this.graph.imported.filter((imported) => placeOf(imported).source === "lua"));
    return { declarations: writer.declarations(), stubs };
  }

  open(context: Context, errors: Errors): Session {
    return new ComponentSession(this, context, errors);
  }
}

/** Its errors are phrases that follow the file's path, but for those of `readCore`. */
export function readComponent(bytes: Buffer, readCore: (bytes: Buffer) => CoreModule): Component {
  try {
    return new Component(bytes, readGraph(bytes, readCore));
  } catch (error) {
    if (error instanceof Truncated)
      throw new Error(`is cut off (${error.message}); let the build or download finish, or repeat it`);
    if (error instanceof Malformed || error instanceof RangeError)
      throw new Error(`is not a valid component (${error.message}); build or download it again`);
    throw error;
  }
}
