import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/editor.mjs";

const LUA = join(ROOT, "lua/wasm_nvim");
/** A file may require those of its own folder and of later ones. The first stands for the public modules. */
const LAYERS =
  ". commands tools packages processes modules calls editor service guest host lane codecs config report platform";

const nameOf = (file) => `wasm_nvim/${file}`.replace(/(\/init)?\.lua$/, "").replaceAll("/", ".");
const files = readdirSync(LUA, { recursive: true }).filter((file) => file.endsWith(".lua"));
const modules = new Map(
  files.map((file) => {
    const code = readFileSync(join(LUA, file), "utf8").replace(/^\s*--.*$|'.*'/gm, "");
    const requires = [...code.matchAll(/\brequire\("(wasm_nvim(?:\.\w+)+)"\)/g)].map((match) => match[1]);
    return [
      nameOf(file),
      { layer: LAYERS.split(" ").indexOf(file.includes("/") ? file.split("/")[0] : "."), requires },
    ];
  }),
);

function cycleFrom(modules, path, cleared) {
  for (const next of cleared.has(path.at(-1)) ? [] : (modules.get(path.at(-1))?.requires ?? [])) {
    const cycle = path.includes(next) ? [...path, next] : cycleFrom(modules, [...path, next], cleared);
    if (cycle) return cycle;
  }
  cleared.add(path.at(-1));
}

test("no require of the Lua runs in a circle, lazy ones included", () => {
  expect(modules.get("wasm_nvim.modules.module").requires).toContain("wasm_nvim.calls.scheduler");
  const cleared = new Set();
  expect(
    [...modules.keys()].map((name) => cycleFrom(modules, [name], cleared)).find(Boolean),
  ).toBeUndefined();
});

test("each require names a file that is not in a higher folder", () => {
  const wrong = [...modules].flatMap(([name, { layer, requires }]) =>
    layer < 0
      ? [`${name} is in an unknown folder`]
      : requires
          .filter((other) => !(modules.get(other)?.layer >= layer))
          .map((other) => `${name} -> ${other}`),
  );
  expect(wrong).toEqual([]);
});

test("only the public modules lie at the top", () => {
  const PUBLIC = ["format", "health", "init", "lsp", "pack", "plugin", "process"].map(
    (name) => `${name}.lua`,
  );
  expect(files.filter((file) => !file.includes("/") && !PUBLIC.includes(file))).toEqual([]);
});

const SRC = join(ROOT, "src");
/** As for the Lua. A type may come from any folder, as it is gone once the code is built. */
const SOURCE_LAYERS =
  "cli host service worker tools pack loader component abi js threads wasi waits net http store lane dwarf memory codecs binary config faults";

const paths = readdirSync(SRC, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"));
const sources = new Map(
  paths.map((path) => {
    const code = readFileSync(join(SRC, path), "utf8");
    const imports = [
      ...code.matchAll(/^(?:im|ex)port (type )?(?:[^;"]*from )?"(\.[^"]*)"|\bimport\("(\.[^"]*)"\)/gm),
    ].flatMap(([, type, named, lazy]) => {
      const target = posix.join(posix.dirname(path), named ?? lazy);
      const file = [`${target}.ts`, `${target}/index.ts`].find((it) => paths.includes(it));
      return file ? { file, type } : [];
    });
    return [path, { imports, requires: imports.map(({ file }) => file) }];
  }),
);

test("no import of the TypeScript runs in a circle, types and lazy ones included", () => {
  expect(sources.get("service/methods.ts").requires).toContain("tools/pool.ts");
  const cleared = new Set();
  expect(paths.map((path) => cycleFrom(sources, [path], cleared)).find(Boolean)).toBeUndefined();
});

test("each import of code names a file that is not in a higher folder", () => {
  const layerOf = (path) => SOURCE_LAYERS.split(" ").indexOf(path.split("/")[0]);
  const wrong = [...sources].flatMap(([path, { imports }]) =>
    layerOf(path) < 0
      ? [`${path} is in an unknown folder`]
      : imports
          .filter(({ file, type }) => !type && layerOf(file) < layerOf(path))
          .map(({ file }) => `${path} -> ${file}`),
  );
  expect(wrong).toEqual([]);
});
