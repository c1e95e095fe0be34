// All that the sandbox can reach: its wasm, the files that it is granted, a clock, random bytes and the log.
import { createHash, randomBytes } from "node:crypto";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { lookUp } from "../../codecs/look-up";
import type { Natives, Queries } from "../contract";
import type { Declarations } from "../declarations";
import { Arguments, catchably, Made, type NativesOf } from "./arguments";
import { Catchable, type Engine, type Handle } from "./engine";
import type { Files } from "./files";
import { decodeUtf8, memoryNatives } from "./memory";
import type { Modules } from "./modules";
import { nodeModules } from "./resolve";
import type { Wasm } from "./wasm";

const MOST_RANDOM_BYTES = 65536;
const PATH_FUNCTIONS =
  "basename dirname extname format isAbsolute join normalize parse relative resolve".split(" ");
const URL_PARTS = "href origin protocol username password host hostname port pathname search hash".split(" ");

export interface Reach {
  engine: Engine;
  wasm: Wasm;
  files: Files;
  modules: Modules;
  declarations: Declarations;
  env: Record<string, string>;
  subpath: Queries["subpath"];
  log(text: string, isError: boolean): void;
}

function queriesOf({ files, modules, declarations, env, subpath }: Reach): Queries {
  const collators = new Map<string, Intl.Collator>();
  return {
    resolve: (importer, specifier, way) => modules.resolve(importer, specifier, way),
    subpath,
    nodeExports: (name) => (name ? (nodeModules.get(name) ?? []) : [...nodeModules.keys()]),
    stat: (path) => files.stat(path),
    list: (path) => files.list(path),
    realPath: (path) => files.realPath(path),
    process: () => ({ cwd: files.cwd, env, platform: process.platform, version: process.versions.node }),
    path(flavour, name, args) {
      if (!PATH_FUNCTIONS.includes(name)) throw new TypeError(`path has no function ${name}`);
      const functions = flavour === "posix" ? path.posix : flavour === "win32" ? path.win32 : path;
      // These two would look at the host's own folder.
      if (name === "resolve") return functions.resolve(files.cwd, ...(args as string[]));
      const given =
        name === "relative" ? args.map((arg) => functions.resolve(files.cwd, arg as string)) : args;
      return Reflect.get(functions, name)(...given.map((arg) => arg ?? undefined));
    },
    url(href, base, part, value) {
      const url = new URL(href, base);
      if (part && URL_PARTS.includes(part)) Reflect.set(url, part, value);
      return Object.fromEntries(URL_PARTS.map((name) => [name, Reflect.get(url, name)]));
    },
    urlToPath: (href) => fileURLToPath(href),
    pathToUrl: (name) => pathToFileURL(path.isAbsolute(name) ? name : path.join(files.cwd, name)).href,
    hash: (algorithm, bytes) => createHash(algorithm).update(bytes, "latin1").digest().toString("latin1"),
    segments: (text, locale, options) =>
      Array.from(new Intl.Segmenter(locale, options).segment(text), ({ segment }) => segment),
    compare(a, b, locale, options) {
      const key = JSON.stringify([locale, options]);
      const collator = collators.get(key) ?? new Intl.Collator(locale, options);
      if (collators.size < 16) collators.set(key, collator);
      return collator.compare(a, b);
    },
    declaredType: (property) => declarations.typeOf(property),
    declaresConfig: (name) => declarations.describes(name),
  };
}

/** A list of the natives' names, and then the natives. */
export function nativesOf(reach: Reach): Handle {
  const { engine, wasm, files, modules, log } = reach;
  const queries = queriesOf(reach) as unknown as Record<string, (...args: unknown[]) => unknown>;
  const natives: NativesOf<Natives> = {
    ...wasm.natives(),
    ...memoryNatives(engine, wasm.memoryAt),
    decode(args) {
      const [bytes, encoding] = [args.bytes(0), args.string(1) as BufferEncoding];
      return encoding === "utf8"
        ? decodeUtf8(engine, bytes, args.flag(2))
        : catchably(() => bytes.toString(encoding));
    },
    encode(args) {
      const [text, encoding] = [args.string(0), args.string(1) as BufferEncoding];
      return catchably(() => Buffer.from(text, encoding));
    },
    random: (args) => randomBytes(Math.min(args.number(0) >>> 0, MOST_RANDOM_BYTES)),
    now: () => performance.now(),
    log: (args) => log(args.string(0), args.flag(1)),
    runJobs: () => engine.runJobs(),
    readFile: (args) => files.read(args.string(0)),
    script(args) {
      const file = args.string(0);
      if (file.endsWith(".json")) return files.read(file).toString().trimStart();
      const source = modules.commonJs(file);
      return source && new Made(engine.evaluate(source, file));
    },
    query(args) {
      const [run, json] = [lookUp(queries, args.string(0)), args.string(1)];
      if (!run) throw new Catchable("there is no such query");
      // JSON has made each `undefined` a null.
      return catchably(() =>
        JSON.stringify([run(...JSON.parse(json).map((arg: unknown) => arg ?? undefined))]),
      );
    },
  };
  const functions = Object.entries(natives).map(([name, run]) =>
    engine.newFunction(name, (argv, count) => {
      const result = run(new Arguments(engine, argv, count));
      if (result === undefined) return 0;
      return result instanceof Made ? result.handle : engine.toSandbox(result);
    }),
  );
  return engine.newArray([engine.toSandbox(Object.keys(natives).join()), ...functions]);
}
