// Putting a result into a buffer: how its cost grows under each fold method, and how long the editor stalls.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { wasmFmt } from "../test/support/formatters.mjs";
import { printTable, summarise, time } from "./measure.mjs";
import { ROOT } from "./rig.mjs";

const METHODS = ["none", "manual", "indent", "marker", "expr", "syntax", "diff", "tree-sitter"];
/** Lines, and the rounds at that size. */
const SIZES = [
  [1_000, 5],
  [10_000, 3],
  [100_000, 3],
];
/** A round that takes longer than this, in ms, is not repeated. */
const LONG = 500;

/** Ten times the lines may take this many times as long, or grow as nvim_buf_set_lines does. */
const MOST_GROWTH = 15;
/** Undo may take this many times the text. */
const MOST_COPIES = 20;

const growth = (times) => times.slice(1).map((ms, index) => ms / times[index]);
const factors = (all) => all.map((factor) => `${factor.toFixed(1)}×`).join(", ");

async function measure(editor, method) {
  const [ours, whole, undo] = [[], [], []];
  for (const [lines, rounds] of SIZES) {
    const samples = [[], []];
    for (let turn = 0; turn < 2 * rounds; turn++) {
      const [ms, copies] = await editor.lua("return Edits.apply(...)", method, lines, turn % 2 === 1);
      samples[turn % 2].push(ms);
      if (turn % 2 === 0) undo.push(copies);
      else if (samples[0][0] > LONG) break;
    }
    ours.push(summarise(samples[0]).median);
    whole.push(summarise(samples[1]).median);
  }
  const shown = ours.map((ms, index) => `${ms.toFixed(0)} ms (${whole[index].toFixed(0)})`);
  const copies = Math.max(...undo);
  const allowed = growth(whole).map((factor) => Math.max(factor, MOST_GROWTH));
  const holds = growth(ours).every((factor, index) => factor <= allowed[index]) && copies < MOST_COPIES;
  return [method, ...shown, ...[growth(ours), growth(whole), [copies]].map(factors), holds ? "yes" : "NO"];
}

export async function benchEdits(rig) {
  const tool = join(rig.folder, "capitals.wasm");
  writeFileSync(tool, wasmFmt);
  await rig.using([{}], async (editor) => {
    await editor.lua("Edits = dofile(...)", join(ROOT, "bench/edits.lua"));
    await editor.lua("require('wasm_nvim').load(...)", tool);
    const stalls = [];
    for (let round = 0; round < 12; round++) stalls.push(await editor.lua("return Edits.stall(14000)"));
    const warm = (column) => time(summarise(stalls.slice(1).map((times) => times[column])));
    printTable(
      "Formatting 14,000 lines in the background, changing every word",
      ["Longest stall before the edits go in", "The same at the first format", "The edits"],
      [[warm(0), `${stalls[0][0].toFixed(1)} ms`, warm(1)]],
    );

    const hasParser = await editor.lua(
      "return vim.treesitter.foldexpr ~= nil and pcall(vim.treesitter.language.add, 'c')",
    );
    const rows = [];
    for (const method of METHODS)
      if (hasParser || method !== "tree-sitter") rows.push(await measure(editor, method));
    printTable(
      "Applying a result that changes every line: CPU time (in brackets, nvim_buf_set_lines of the same text)",
      [
        "Folds",
        ...SIZES.map(([lines]) => `${lines.toLocaleString("en")} lines`),
        "Growth",
        "That of set_lines",
        "Undo to text",
        `Within ${MOST_GROWTH}× and ${MOST_COPIES}×`,
      ],
      rows,
    );
  });
}
