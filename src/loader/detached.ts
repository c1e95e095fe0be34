// A module outside any editor: no permissions, and nothing to link to but the files beside it.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Editor, Services } from "../abi/services";
import { MiB } from "../config/limits";
import type { Settings, Source } from "../config/settings";

function sourceOf(file: string): Source {
  const path = resolve(file);
  const name = basename(path) === "wrap.wasm" ? basename(dirname(path)) : basename(path, ".wasm");
  return { name, path, config: "null", uris: [] };
}

/** What the module would have on runtimepath by default, less the editor's variables. */
export function detachedSettings(file: string): Settings {
  return {
    ...sourceOf(file),
    byPath: false,
    timeout: 10_000,
    memoryLimit: 512 * MiB,
    editor: "full",
    mounts: [],
    envFrom: "original",
    env: [],
    http: [],
    luaImports: [],
    store: { folder: "", limit: 64 * MiB },
  };
}

function refuseAtStart(): never {
  throw new Error("it calls the editor while it starts, so it can be loaded only in Neovim");
}

/** @param refuse stands in for all that needs an editor */
export function detachedServices(settings: Settings, refuse = refuseAtStart): Services {
  const editor: Editor = {
    indexOf: () => 0,
    bind: () => [],
    api: refuse,
    queue: refuse,
    ask: refuse,
    handles: refuse,
    exec: refuse,
    luaImport: refuse,
    yield: () => false,
    settle() {},
    output() {},
    locate(name) {
      const path = join(dirname(settings.path), `${name}.wasm`);
      return basename(name) === name && existsSync(path) ? sourceOf(path) : undefined;
    },
  };
  return { editor, http: refuse };
}
