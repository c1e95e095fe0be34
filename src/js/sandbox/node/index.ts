// The modules of Node that tools use. Every other name that Node exports can be imported, and throws when called.
import { performance } from "../console";
import { crypto, getRandomValues } from "../globals";
import { host, query } from "../natives";
import { fileURLToPath, pathOf, pathToFileURL, URL, URLSearchParams } from "../url";
import { Buffer, from } from "./buffer";
import { EventEmitter } from "./events";
import { constants, makeFs, writeSync } from "./fs";
import { makeAssert, makeUtil } from "./util";

type Namespace = Record<string, unknown>;
export type CreateRequire = (path: string) => { resolve(specifier: string): string };

/** Code that catches the refusal of one of these goes on without a result that it would have had in Node. */
const DOES_WORK = /^(child_process|worker_threads|vm|net|https?)\./;

/** A class may extend it, which an arrow function would not allow. */
function unavailable(name: string) {
  return function refuse() {
    const cause = `${name} is not available in the sandbox`;
    if (DOES_WORK.test(name)) console.error(cause);
    throw Object.assign(new Error(cause), { code: "ERR_ACCESS_DENIED" });
  };
}

/** Loaders such as jiti compile a config themselves, and run it by these. */
function makeVm(): object {
  // biome-ignore lint/security/noGlobalEval: the code stays in the sandbox, as its caller is
  const runInThisContext = (code: string) => globalThis.eval(code);
  class Script {
    constructor(private readonly code: string) {}
    runInThisContext = () => runInThisContext(this.code);
  }
  const compileFunction = (code: string, parameters: string[] = []) => new Function(...parameters, code);
  return { runInThisContext, Script, compileFunction };
}

const emitter = (members: object) => Object.assign(Object.create(EventEmitter.prototype), members);

function makePath(flavour: "posix" | "win32" | ""): Namespace {
  const names = "basename dirname extname format isAbsolute join normalize parse relative resolve".split(" ");
  const sep = query("path", flavour, "normalize", ["/"]);
  return {
    ...Object.fromEntries(
      names.map((name) => [name, (...args: unknown[]) => query("path", flavour, name, args)]),
    ),
    sep,
    delimiter: sep === "/" ? ":" : ";",
    toNamespacedPath: (path: string) => path,
  };
}

function makeProcess(): object {
  const { env, platform, version } = query("process");
  const output = (fd: number) =>
    emitter({ fd, isTTY: false, write: (data: string) => writeSync(fd, data) >= 0 });
  const nanoseconds = () => BigInt(Math.round(host.now() * 1e6));
  const hrtime = ([seconds, rest] = [0, 0]) => {
    const passed = host.now() * 1e6 - seconds * 1e9 - rest;
    return [Math.floor(passed / 1e9), Math.floor(passed % 1e9)];
  };
  return emitter({
    [Symbol.toStringTag]: "process",
    env,
    platform,
    arch: "wasm32",
    pid: 1,
    version: `v${version}`,
    versions: { node: version },
    release: { name: "node" },
    features: {},
    argv: [],
    execArgv: [],
    exitCode: undefined,
    stdout: output(1),
    stderr: output(2),
    cwd: () => query("process").cwd,
    nextTick: (run: (...args: unknown[]) => void, ...args: unknown[]) => queueMicrotask(() => run(...args)),
    hrtime: Object.assign(hrtime, { bigint: nanoseconds }),
    uptime: () => host.now() / 1000,
    umask: () => 0o22,
    emitWarning() {},
  });
}

function makeModule(createRequire: CreateRequire): object {
  const requireAt = (path: unknown) =>
    createRequire(pathOf(String(path).startsWith("file:") ? new URL(path) : path));
  function Module(this: object, id = "", parent?: object) {
    Object.assign(this, { id, parent, exports: {}, children: [], paths: [], loaded: false });
  }
  return Object.assign(Module, {
    Module,
    createRequire: requireAt,
    wrap: (code: string) => `(function (exports, require, module, __filename, __dirname) { ${code}\n});`,
    builtinModules: query("nodeExports"),
    isBuiltin: (name: string) => query("nodeExports").includes(name.replace(/^node:/, "")),
    // These two are private in Node, but the much-used resolve-from calls them.
    _nodeModulePaths: () => [],
    _resolveFilename: (specifier: string, parent: { filename: string }) =>
      requireAt(parent.filename).resolve(specifier),
  });
}

function createHash(algorithm: string) {
  let bytes = "";
  return {
    update(data: string, encoding?: string) {
      bytes += from(data, encoding).toString("latin1");
      return this;
    },
    digest(encoding?: string) {
      const digest = from(query("hash", algorithm, bytes), "latin1");
      return encoding ? digest.toString(encoding) : digest;
    },
  };
}

/** Gives the function that makes each module once. */
export function nodeModules(createRequire: CreateRequire): (name: string) => unknown {
  const made = new Map<string, Namespace>();
  const makers: Record<string, () => object> = {
    assert: makeAssert,
    "assert/strict": makeAssert,
    buffer: () => ({ Buffer, atob, btoa, constants: {} }),
    console: () => console,
    constants: () => ({ ...constants }),
    crypto: () => ({
      ...crypto,
      createHash,
      getHashes: () => ["md5", "sha1", "sha256", "sha512"],
      webcrypto: crypto,
      randomFillSync: getRandomValues,
      randomBytes: (size: number) => getRandomValues(Buffer.alloc(size)),
    }),
    events: () => EventEmitter,
    fs: makeFs,
    "fs/promises": () => moduleNamed("fs").promises as object,
    module: () => makeModule(createRequire),
    os: () => ({
      EOL: query("process").platform === "win32" ? "\r\n" : "\n",
      platform: () => query("process").platform,
      homedir: () => "/nonexistent",
      tmpdir: () => "/nonexistent",
      release: () => "",
      type: () => "",
      cpus: () => [],
      availableParallelism: () => 1,
      endianness: () => "LE",
    }),
    path: () => ({ ...makePath(""), posix: moduleNamed("path/posix"), win32: moduleNamed("path/win32") }),
    "path/posix": () => makePath("posix"),
    "path/win32": () => makePath("win32"),
    perf_hooks: () => ({ performance }),
    process: makeProcess,
    stream: () => unavailable("stream"),
    timers: () => ({ setTimeout, setInterval, setImmediate, clearTimeout, clearInterval, clearImmediate }),
    tty: () => ({ isatty: () => false }),
    url: () => ({ URL, URLSearchParams, fileURLToPath, pathToFileURL }),
    util: makeUtil,
    "util/types": () => moduleNamed("util").types as object,
    v8: () => ({ startupSnapshot: { isBuildingSnapshot: () => false } }),
    vm: makeVm,
    worker_threads: () => ({ isMainThread: true, parentPort: null, workerData: null }),
  };

  function moduleNamed(name: string): Namespace {
    let module = made.get(name);
    if (!module) {
      module = (makers[name]?.() ?? {}) as Namespace;
      // Code tests `process` for a key to learn what it may use.
      for (const key of name === "process" ? ["exit", "kill", "chdir"] : query("nodeExports", name))
        if (!(key in module)) module[key] = unavailable(`${name}.${key}`);
      made.set(name, module);
    }
    return module;
  }
  return moduleNamed;
}
