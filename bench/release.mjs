// This checkout beside a built one of an earlier release, in turns within one run.
import { join, resolve } from "node:path";
import { FORMATTERS, pathOf, SAMPLES } from "../test/support/published-formatters.mjs";
import { cold, writePackages } from "./footprint.mjs";
import { OURS, ROUNDS, stallOf, TIMED, WARM_UPS } from "./format.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";

const CALLS = 2000;

export async function benchRelease(rig, folder) {
  if (!folder) return console.log('\nThe section "release" needs --release with a built checkout.');
  const root = resolve(folder);
  const rows = [];
  const add = (title, { ours, theirs }, calls) =>
    rows.push([title, time(ours, calls), time(theirs, calls), ratio(ours, theirs)]);
  const inTurns = (run, rounds, warmUps, prepare) =>
    rig.using([{}, { root }], async (now, before) => {
      for (const editor of [now, before]) await prepare?.(editor);
      return interleave({ ours: () => run(now), theirs: () => run(before) }, rounds, warmUps);
    });
  const fromCold = (side, given, rounds) =>
    interleave({ ours: () => cold(rig, side, given), theirs: () => cold(rig, side, given, root) }, rounds);

  add("`pack.add` of ten installed packages", await fromCold("ten_packages", writePackages(rig), 31));
  add("A module's first call", await fromCold("first_call", 0, 21));
  add("A small call", await inTurns((editor) => editor.side("small_wasm", CALLS), 21, 3), CALLS);
  for (const [name, formatter] of Object.entries(FORMATTERS)) {
    const [text, path] = [SAMPLES[formatter.language](), join(rig.folder, `sample.${formatter.language}`)];
    const load = (editor) =>
      editor.lua('require("wasm_nvim").load(..., { name = "tool" })', pathOf(formatter));
    add(
      `A warm format with ${name}`,
      await inTurns((editor) => editor.lua(TIMED, OURS, text, path), ROUNDS, WARM_UPS, load),
    );
  }
  add("The longest stall while 14,000 lines are formatted", {
    ours: await stallOf(rig),
    theirs: await stallOf(rig, root),
  });
  printTable("Beside an earlier release", ["Work", "Now", "Then", "Now to then"], rows);
}
