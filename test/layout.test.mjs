import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/editor.mjs";

const LUA = join(ROOT, "lua/wasm_nvim");
/** A file may require those of its own folder and of later ones. The first stands for the public modules. */
const LAYERS =
  ". commands formatting tools packages processes modules calls editor service guest host lane codecs config report platform";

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

function cycleFrom(path, cleared) {
  for (const next of cleared.has(path.at(-1)) ? [] : (modules.get(path.at(-1))?.requires ?? [])) {
    const cycle = path.includes(next) ? [...path, next] : cycleFrom([...path, next], cleared);
    if (cycle) return cycle;
  }
  cleared.add(path.at(-1));
}

test("no require of the Lua runs in a circle, lazy ones included", () => {
  expect(modules.get("wasm_nvim.modules.module").requires).toContain("wasm_nvim.calls.scheduler");
  const cleared = new Set();
  expect([...modules.keys()].map((name) => cycleFrom([name], cleared)).find(Boolean)).toBeUndefined();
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
