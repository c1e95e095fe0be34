// A TypeScript plugin: many extmarks against Lua, and what five npm packages cost in size, load and build time.
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loading, timed } from "./components.mjs";
import { interleave, printTable, ratio, summarise, time } from "./measure.mjs";
import { ROOT } from "./rig.mjs";

const MARKS = 10_000;
const SAVES = 3;
const PACKAGES = ["date-fns@4.4.0", "lodash-es@4.18.1", "marked@18.4.2", "yaml@2.9.1", "zod@4.6.7"];

const PLAIN = `import { nvim, setExtmarks } from "../sdk";
export function single(namespace: number) {
  for (let row = 0; row < ${MARKS}; row++)
    nvim.buf_set_extmark(0, namespace, row, 0, { end_row: row, end_col: 2, hl_group: "Search" });
}
export function many(namespace: number) {
  const marks: number[] = [];
  for (let row = 0; row < ${MARKS}; row++) marks.push(row, 0, row, 2, 0);
  setExtmarks({ buffer: 0, namespace, styles: [{ hl_group: "Search" }], marks });
}`;

const withPackages = (version) => `import { addDays, format } from "date-fns";
import { groupBy } from "lodash-es";
import { marked } from "marked";
import YAML from "yaml";
import { z } from "zod";
const Note = z.object({ title: z.string(), tags: z.array(z.string()) });
export function show(text: string) {
  const { title, tags } = Note.parse(YAML.parse(text));
  return [marked.parse(title), groupBy(tags, "length"), format(addDays(new Date(), 1), "PP")];
}
export const version = () => ${version};`;

const IN_LUA = `for row = 0, ${MARKS - 1} do
  vim.api.nvim_buf_set_extmark(0, Namespace, row, 0, { end_row = row, end_col = 2, hl_group = "Search" })
end`;

async function benchMarks(editor, path) {
  await editor.lua(`Namespace = vim.api.nvim_create_namespace("")
    vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.fn["repeat"]({ "some text" }, ${MARKS}))`);
  const side = (statement) => async () => {
    await editor.lua("vim.api.nvim_buf_clear_namespace(0, Namespace, 0, -1)");
    const [milliseconds] = await timed(editor, statement, path)();
    return [milliseconds, await editor.lua("return #vim.api.nvim_buf_get_extmarks(0, Namespace, 0, -1, {})")];
  };
  const calls = { many: "Loaded[name].many(Namespace)", single: "Loaded[name].single(Namespace)" };
  const times = await interleave(
    { lua: side(IN_LUA), many: side(calls.many), single: side(calls.single) },
    15,
  );
  printTable(
    `${MARKS.toLocaleString("en")} extmarks from TypeScript`,
    ["", "TypeScript", "Lua", "Ratio"],
    [
      ["setExtmarks", time(times.many), time(times.lua), ratio(times.many, times.lua)],
      ["one call for each", time(times.single), time(times.lua), ratio(times.single, times.lua)],
    ],
  );
}

/** The time from each save to running its code, with the watch command and `watch = true`. */
async function timeSaves(editor, cwd, path) {
  const watcher = spawn(process.execPath, ["sdk/tools/build.mjs", "--watch"], { cwd });
  const closed = once(watcher, "close");
  try {
    await once(watcher.stdout, "data");
    await editor.lua("Watched = require('wasm_nvim').load(..., { watch = true })", path);
    const samples = [];
    for (let version = 1; version <= SAVES; version++) {
      const start = performance.now();
      writeFileSync(join(cwd, "src/index.ts"), withPackages(version));
      await editor.lua(`assert(vim.wait(120000, function() return Watched.version() == ${version} end, 20))`);
      samples.push(performance.now() - start);
    }
    return summarise(samples);
  } finally {
    watcher.kill();
    await closed;
  }
}

export async function benchTypescript(rig) {
  const cwd = join(rig.folder, "packaged");
  const output = join(cwd, "plugin/packaged.wasm");
  execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), "new", "typescript", cwd]);
  execSync(`npm install --ignore-scripts --no-audit ${PACKAGES.join(" ")}`, { cwd, stdio: "pipe" });
  const [plain, large] = [PLAIN, withPackages(0)].map((source, index) => {
    const path = join(rig.folder, `typescript_${index}.wasm`);
    writeFileSync(join(cwd, "src/index.ts"), source);
    execSync("npm run dev", { cwd, stdio: "pipe" });
    copyFileSync(output, path);
    return path;
  });
  await rig.using([{}], async (editor) => {
    const loads = await interleave({ plain: loading(editor, plain), large: loading(editor, large) }, 7, 1);
    await benchMarks(editor, plain);
    const size = (path) => `${(statSync(path).size / 1e6).toFixed(2)} MB`;
    printTable(
      "A TypeScript plugin with npm packages",
      ["Packages", "Size", "Load", "From a save to the new code"],
      [
        ["none", size(plain), time(loads.plain), ""],
        [PACKAGES.join(", "), size(large), time(loads.large), time(await timeSaves(editor, cwd, output))],
      ],
    );
  });
}
