// What typing costs the editor while examples/lint checks a long file, beside an editor without it.
import { ok, strictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { printTable, ratio, summarise, time } from "./measure.mjs";
import { ROOT } from "./rig.mjs";

const EXAMPLE = join(ROOT, "examples/lint");
const LINES = 10_000;
const KEYS = 60;

/** Milliseconds before each key. The example checks after a pause of 200 ms, and the last row races that. */
const PACES = {
  "every 100 ms": () => 100,
  "every 300 ms": () => 300,
  "every 200 to 229 ms": (key) => 200 + ((key * 7) % 30),
};

const PREPARE = `local count = ...
local lines = {}
for i = 1, count do
  lines[i] = ("local value_%d = compute(%d, options.name)%s"):format(i, i, i % 500 == 250 and " " or "")
end
vim.api.nvim_buf_set_lines(0, 0, -1, true, lines)
vim.api.nvim_win_set_cursor(0, { 1, 0 })

-- Each key adds or removes the first line's trailing blank, and makes the line longer.
Sets = { all = 0, stale = 0 }
local set = vim.diagnostic.set
vim.diagnostic.set = function(namespace, buffer, list)
  local line = vim.api.nvim_buf_get_lines(buffer, 0, 1, true)[1]
  local said = list[1].lnum == 0 and list[1].end_col
  Sets.all, Sets.tick = Sets.all + 1, vim.b[buffer].changedtick
  Sets.stale = Sets.stale + (said == (line:sub(-1) == " " and #line) and 0 or 1)
  return set(namespace, buffer, list)
end`;

const CPU = `local used = vim.loop.getrusage()
return (used.utime.sec + used.stime.sec) * 1e3 + (used.utime.usec + used.stime.usec) / 1e3`;

// The request is answered once the key and its autocommands are done.
const press = (editor, keys) =>
  editor.lua("vim.api.nvim_input(...)", keys).then(() => editor.lua("return 0"));

async function untilChecked(editor) {
  const deadline = Date.now() + 60_000;
  while (!(await editor.lua("return Sets.tick == vim.b.changedtick"))) {
    ok(Date.now() < deadline, "the last text was never checked");
    await sleep(100);
  }
}

async function type(editor, pace, linted) {
  await press(editor, "<Esc>Sx");
  if (linted) await untilChecked(editor);
  await editor.lua("Sets.all = 0");
  const before = await editor.lua(CPU);
  const waits = [];
  for (let key = 0; key < KEYS; key++) {
    await sleep(pace(key));
    const began = performance.now();
    await press(editor, key % 2 === 0 ? " " : `${key % 10}`);
    waits.push(performance.now() - began);
  }
  if (linted) await untilChecked(editor);
  const cpu = ((await editor.lua(CPU)) - before) / KEYS;
  strictEqual(await editor.lua("return #vim.api.nvim_get_current_line()"), KEYS + 1);
  return { wait: summarise(waits), cpu, sets: await editor.lua("return Sets") };
}

export async function benchLint(rig) {
  const build = spawnSync("cargo", ["wasm"], { cwd: EXAMPLE, encoding: "utf8" });
  if (build.status !== 0) {
    console.log(
      `\nThe section "lint" needs Rust and its WASI target: ${build.error?.message ?? build.stderr}`,
    );
    return;
  }
  await rig.using([{}, {}], async (plain, linted) => {
    await linted.lua('vim.opt.runtimepath:append(...) require("wasm_nvim").lint.check()', EXAMPLE);
    for (const editor of [plain, linted]) await editor.lua(PREPARE, LINES);
    const rows = [];
    for (const [name, pace] of Object.entries(PACES)) {
      const [base, ours] = [await type(plain, pace, false), await type(linted, pace, true)];
      strictEqual(ours.sets.stale, 0, "stale diagnostics landed");
      const times = [time(base.wait), time(ours.wait), ratio(ours.wait, base.wait)];
      rows.push([name, ...times, `${(ours.cpu - base.cpu).toFixed(2)} ms`, ours.sets.all, ours.sets.stale]);
    }
    printTable(
      `${KEYS} keys in a file of ${LINES.toLocaleString("en")} lines`,
      [
        "A key",
        "Its wait without lint",
        "With lint",
        "Ratio",
        "Editor's added CPU a key",
        "Checks landed",
        "Stale",
      ],
      rows,
    );
  });
}
