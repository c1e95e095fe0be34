// Components against core modules, and a new plugin in each language.
import { execFileSync, execSync } from "node:child_process";
import { appendFileSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { loadavg } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ALLOCATOR, component } from "../test/support/components.mjs";
import { wat } from "../test/support/wat.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";
import { ROOT } from "./rig.mjs";

const CALLS = 2000;
const STEPS = 1_000_000;
const ADD = '(func (export "add") (param i32 i32) (result i32) (i32.add (local.get 0) (local.get 1)))';

/** Each takes a number of steps, and gives where x = (x * 31 + step) % 1000003 ends up. */
const LOOPS = {
  assemblyscript:
    "export function mix(n: i32): i32 { let x = 0; for (let i = 0; i < n; i++) x = (x * 31 + i) % 1000003; return x; }",
  rust: "#[export] fn mix(n: i32) -> i32 { (0..n).fold(0, |x, i| (x * 31 + i) % 1000003) }",
  zig: "pub fn mix(n: u32) u32 { var x: u32 = 0; var i: u32 = 0; while (i < n) : (i += 1) x = (x * 31 + i) % 1000003; return x; }",
  c: 'static int64_t mix(int64_t n) { int x = 0; for (int i = 0; i < n; i++) x = (x * 31 + i) % 1000003; return x; }\nWN_EXPORT(mix, int, int, "");',
  go: "//nvim:export\nfunc Mix(n int32) int32 { var x int32; for i := range n { x = (x*31 + i) % 1000003 }; return x }",
  typescript:
    "export function mix(n: number) { let x = 0; for (let i = 0; i < n; i++) x = (x * 31 + i) % 1000003; return x; }",
  python:
    "@export\ndef mix(n):\n    x = 0\n    for i in range(n):\n        x = (x * 31 + i) % 1000003\n    return x",
};

/** A side that gives the milliseconds of a Lua statement, and the `result` that it sets. */
export const timed =
  (editor, statement, ...args) =>
  () =>
    editor.lua(
      `local wasm, name, result = require("wasm_nvim"), ..., nil
    local start = vim.loop.hrtime()
    ${statement}
    return { (vim.loop.hrtime() - start) / 1e6, result }`,
      ...args,
    );
const repeated = (call) => `local m = Loaded[name]; for _ = 1, ${CALLS} do result = m.${call} end`;
const LOAD =
  "Loaded = Loaded or {}; Loaded[name] = wasm.load(name, { permissions = { editor = 'edit' } }); result = true";

export const loading = (editor, path) => async () => {
  await editor.lua("if Loaded and Loaded[...] then require('wasm_nvim').unload(Loaded[...]) end", path);
  // The guest before it takes a while to end, which is no part of a load.
  await setTimeout(300);
  return timed(editor, LOAD, path)();
};

export async function benchComponents(rig) {
  const [core, typed] = ["core", "typed"].map((name) => join(rig.folder, `${name}.wasm`));
  writeFileSync(core, wat(`(module ${ADD})`));
  const world =
    "package a:b; world w { export add: func(a: s32, b: s32) -> s32; export echo: func(a: string) -> string; }";
  writeFileSync(typed, await component(world, `${ALLOCATOR} ${ADD} (export "echo" (func $pair))`));
  await rig.using([{}], async (editor) => {
    const loads = await interleave({ core: loading(editor, core), typed: loading(editor, typed) }, 11);
    const side = (path, call) => timed(editor, repeated(call), path);
    const sums = await interleave({ core: side(core, "add(1, 2)"), typed: side(typed, "add(1, 2)") }, 31, 5);
    const texts = await interleave({ typed: side(typed, 'echo("some text")') }, 31, 5);
    printTable(
      "A small component",
      ["", "Component", "Core module", "Ratio"],
      [
        ["two numbers", time(sums.typed, CALLS), time(sums.core, CALLS), ratio(sums.typed, sums.core)],
        ["a short string", time(texts.typed, CALLS), "", ""],
        [
          "a load, with the host running",
          time(loads.typed),
          time(loads.core),
          ratio(loads.typed, loads.core),
        ],
      ],
    );
  });
}

/** Builds a new plugin, and again with the loop. Gives its module, and the seconds of that second build. */
export function built(language, parent) {
  const cwd = join(parent, `in_${language}`);
  const { prepare, build, source, output } = JSON.parse(
    readFileSync(join(ROOT, "wasm/templates", language, "toolchain.json"), "utf8"),
  );
  execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), "new", language, cwd]);
  for (const command of [prepare, build].filter(Boolean)) execSync(command, { cwd, stdio: "pipe" });
  appendFileSync(join(cwd, source), `\n${LOOPS[language]}\n`);
  const start = performance.now();
  execSync(build, { cwd, stdio: "pipe" });
  return {
    language,
    path: join(cwd, output, `in_${language}.wasm`),
    seconds: (performance.now() - start) / 1000,
  };
}

export async function compareLanguages(rig, plugins) {
  await rig.using([{}], async (editor) => {
    const each = (side, rounds) =>
      interleave(Object.fromEntries(plugins.map(({ language, path }) => [language, side(path)])), rounds);
    const loads = await each((path) => loading(editor, path), 11);
    const calls = await each((path) => timed(editor, repeated('greet("you")'), path), 11);
    const loops = await each((path) => timed(editor, `result = Loaded[name].mix(${STEPS})`, path), 7);
    printTable(
      `A new plugin in each language (load average ${loadavg()[0].toFixed(1)})`,
      ["Language", "Size", "Build after an edit", "Load", "Small call", "A million steps"],
      plugins.map(({ language, path, seconds }) => [
        language,
        `${Math.round(statSync(path).size / 1000)} KB`,
        `${seconds.toFixed(1)} s`,
        time(loads[language]),
        time(calls[language], CALLS),
        time(loops[language]),
      ]),
    );
  });
}

export async function benchLanguages(rig) {
  const plugins = Object.keys(LOOPS).flatMap((language) => {
    try {
      return built(language, rig.folder);
    } catch (error) {
      console.log(`\n${language} is left out, as it did not build: ${error.message.trim()}`);
      return [];
    }
  });
  await compareLanguages(rig, plugins);
}
