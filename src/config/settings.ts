import type { Level } from "./levels";

/** A host folder that the guest sees under another path. */
export interface Mount {
  guest: string;
  /** Absolute. */
  host: string;
  write: boolean;
  /** It stands for the editor's current folder: see `followProject`. */
  project?: boolean;
}

/** What belongs to one module even when another links to it. */
export interface Source {
  name: string;
  path: string;
  sha256?: string;
  /** The `config` option, as JSON; empty if it cannot be. */
  config: string;
  /** Polywrap URIs, each with the module that it stands for. */
  uris: [string, string][];
}

/** A module's resolved options, as lua/wasm_nvim/guest/settings.lua sends them. */
export interface Settings extends Source {
  /** Loaded by `wasm.load` or run by path, so `setup()` cannot grant it anything. */
  byPath: boolean;
  /** The source of its package, if it is one. */
  origin?: string;
  timeout: number | false;
  memoryLimit: number;
  editor: Level;
  mounts: Mount[];
  /** "original" leaves the editor's variables to modules of that ABI alone. */
  envFrom: "table" | "editor" | "original";
  env: Uint8Array[];
  http: string[];
  /** Patterns such as "db.example:5432": see src/net/policy.ts. */
  net?: { connect: string[]; listen: string[] };
  /** For :Wasm info; the editor runs the programs. */
  exec?: string[];
  /** The module and name of each import written in Lua; its position is its index on the lane. */
  luaImports: [string, string][];
  /** False lets a package's JavaScript run on Node's own engine. */
  sandbox?: boolean;
  /** Our folder for what can be made again. */
  cache?: string;
  store: { folder: string; limit: number };
}

export function configOf({ config }: Source): Buffer {
  if (config === "")
    throw new Error("the config option must be plain data, with no functions, and under 8 MiB");
  return Buffer.from(config);
}

/** The line of Lua that gives a module this option. */
export function configLine(settings: Pick<Settings, "name" | "byPath" | "origin">, option: string): string {
  if (settings.byPath && settings.origin) return `${option} in its spec for require("wasm_nvim.pack").add()`;
  return settings.byPath
    ? `{ ${option} } as the options of wasm.load() or wasm.run()`
    : `require("wasm_nvim").setup({ modules = { [${JSON.stringify(settings.name)}] = { ${option} } } })`;
}
