// This checkout beside a built one of an earlier release, in turns within one run.
import { join, resolve } from "node:path";
import { FORMATTERS, pathOf, SAMPLES } from "../test/support/published-formatters.mjs";
import { cold, writePackages } from "./footprint.mjs";
import { OURS, ROUNDS, stallOf, TIMED, WARM_UPS } from "./format.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";

const CALLS = 2000;

/** Here the result is also compared with the buffer, and put into it. */
const IN_BUFFER = `local text, path = ...
  local clock = (vim.uv or vim.loop).hrtime
  vim.o.undolevels = -1
  if vim.api.nvim_buf_get_name(0) == "" then vim.api.nvim_buf_set_name(0, path) end
  vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.split(text, "\\n", { trimempty = true }))
  local began = clock()
  require("wasm_nvim.format").buffer({ name = "tool" })
  return { (clock() - began) / 1e6, vim.api.nvim_buf_get_lines(0, 0, -1, true) }`;

export async function benchRelease(rig, folder) {
  if (!folder) return console.log('\nThe section "release" needs --release with a built checkout.');
  const root = resolve(folder);
  const rows = [];
  const add = (title, { ours, theirs }, calls) =>
    rows.push([title, time(ours, calls), time(theirs, calls), ratio(ours, theirs)]);
  const inTurns = (run, rounds, warmUps) =>
    rig.using([{}, { root }], (now, before) =>
      interleave({ ours: () => run(now), theirs: () => run(before) }, rounds, warmUps),
    );
  const fromCold = (side, given, rounds) =>
    interleave({ ours: () => cold(rig, side, given), theirs: () => cold(rig, side, given, root) }, rounds);

  add("`pack.add` of ten installed packages", await fromCold("ten_packages", writePackages(rig), 31));
  add("A module's first call", await fromCold("first_call", 0, 21));
  add("A small call", await inTurns((editor) => editor.side("small_wasm", CALLS), 21, 3), CALLS);
  for (const [name, formatter] of Object.entries(FORMATTERS)) {
    const [text, path] = [SAMPLES[formatter.language](), join(rig.folder, `sample.${formatter.language}`)];
    const load = (editor) =>
      editor.lua('require("wasm_nvim").load(..., { name = "tool" })', pathOf(formatter));
    await rig.using([{}, { root }], async (now, before) => {
      for (const editor of [now, before]) await load(editor);
      const both = (...args) => ({ ours: () => now.lua(...args), theirs: () => before.lua(...args) });
      add(
        `${name}: a warm format of a string`,
        await interleave(both(TIMED, OURS, text, path), ROUNDS, WARM_UPS),
      );
      add(`${name}: a warm format of a buffer`, await interleave(both(IN_BUFFER, text, path), 15, 5));
    });
  }
  add("The longest stall while 14,000 lines are formatted", {
    ours: await stallOf(rig),
    theirs: await stallOf(rig, root),
  });
  printTable("Beside an earlier release", ["Work", "Now", "Then", "Now to then"], rows);
}
