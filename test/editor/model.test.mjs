// A result arrives in the middle of whatever the user is doing. The oracle is the same keys typed with no
// formatter: once both texts are formatted, they must be the same.
// For a long run: MODEL_ROUNDS=3000 MODEL_SEED=2 npx vitest run test/editor/model
import { once } from "node:events";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ROOT } from "../support/editor.mjs";
import { startWithFormatter } from "../support/lua-formatter.mjs";

const ROUNDS = Number(process.env.MODEL_ROUNDS ?? 60);
const SEED = Number(process.env.MODEL_SEED ?? 1);

/**
 * Keys before the result and after it, from the start of a word. Then what a save must do there: carry the user's
 * state along, or either that or leave the text alone. Neovim runs nothing while it waits for a `key`.
 */
const MOMENTS = [
  ["", "de", "carries"],
  ["2", "x", "key"],
  ['"a', "de", "carries"],
  ["g", "Ue", "key"],
  ["r", "Z", "key"],
  ["d", "e", "either"],
  ["dv", "e", "either"],
  ["c", "enew", "either"],
  ["di", "w", "key"],
  ["d/next01", "<CR>", "either"],
  ["/next01", "<CR>de", "either"],
  [":.s/spot01/new/", "<CR>", "either"],
  ["q:is/spot01/new/", "<CR>", "either"],
  ["v/next01<CR>", "d", "carries"],
  ["/next01<CR>v?spot01<CR>", "d", "carries"],
  ["V", "d", "carries"],
  ["V/next01<CR>", "d", "carries"],
  ["<C-v>e", "d", "carries"],
  ["ve<C-g>", "new", "carries"],
  ["v/next01<CR><C-g>", "new", "carries"],
  ["V<C-g>", "new;", "carries"],
  ["ve<Esc>", "gvd", "carries"],
  ["iab", "cd", "carries"],
  ["eaab", "<BS>cd", "carries"],
  ["ea ", "cd", "either"],
  ["Aab", "cd", "carries"],
  ["o", "cd", "either"],
  ["eaab<C-o>", "zzcd", "carries"],
  ["Aab<C-o>", "zzcd", "either"],
  ["Aab;<C-o>", "zzcd", "carries"],
  ["ea,", "cd", "either"],
  ["ea ne<C-n>", "<C-y>cd", "either"],
  ["i<C-r>", "=12<CR>", "key"],
  ["Rab", "cd", "carries"],
  ["gRab", "cd", "carries"],
];

const blank = fc.constantFrom("", " ", "   ");
const statement = fc.tuple(
  fc.constantFrom("a=b;", "c  d ;", "if x{", "e{f;}", "}", "g= h;"),
  blank,
  fc.nat(3),
);
const filler = fc
  .array(statement, { maxLength: 5 })
  .map((all) =>
    all.map(([code, pad, breaks]) => code + "\n".repeat(Math.min(breaks, 2) - (breaks === 2)) + pad).join(""),
  );
const lines = fc
  .tuple(filler, filler, filler, filler)
  .map(([a, b, c, d]) => `top=mark01;${a}\n${b}u=spot01  v;${c}w=next01;\n${d}\nlast01=z;`.split("\n"));

const draw = fc.record({
  lines,
  moment: fc.noBias(fc.constantFrom(...MOMENTS)),
  folds: fc.constantFrom("manual", "indent", "marker", "expr", "syntax", "diff"),
  split: fc.boolean(),
  autosave: fc.constantFrom(false, false, true),
  change: fc.constantFrom("", "GAmine;<Esc>", "ggAmine=1;<Esc>", "GAgone<Esc>u"),
  trigger: fc.constantFrom("save", "save as autosave plugins do", "background"),
  // CTRL-C comes while the formatter runs (0), or with one of the edits.
  interrupt: fc.constantFrom(0, 1, 2, 3, ...Array(8).fill(false)),
});

const options = { timeout: 120_000 + 2000 * ROUNDS };

test("a result never changes what the user's keys do (seeded)", options, async () => {
  const editor = await startWithFormatter();
  editor.nvim.on("notification", (name) => name === "arrived" && editor.nvim.emit("arrived"));
  await editor.nvim.request("nvim_ui_attach", [100, 40, { ext_linegrid: true }]);
  const model = join(ROOT, "test/editor/model.lua");
  await editor.lua("Model = loadfile((...))(select(2, ...))", model, await editor.nvim.channelId);
  /** A request is answered only once the keys before it have been acted on. */
  const type = (keys) => editor.type(keys).then(() => editor.lua(""));
  let formatted = 0;

  async function trigger(round) {
    const arrived = round.trigger === "background" && once(editor.nvim, "arrived");
    await editor.lua("Model.trigger()");
    await arrived;
    const seen = await editor.lua("return Model.check()");
    expect(seen.whole, "the buffer and the file are wholly old or wholly new").toBe(true);
    // Neovim has no other way to move a selection's start, and 0.7 none to delete folds in Insert mode.
    expect(seen.typed.replace(/\W/g, "")).toMatch(editor.minor < 11 ? /^[vV]?(o|zE)*$/ : /^o?$/);
    if (round.interrupt !== false) return;
    expect(seen.same_mode, "the mode stays").toBe(true);
    if (round.moment[2] === "carries" && !arrived && !round.change.endsWith("u"))
      expect(seen.formatted, "the save formats").toBe(true);
    if (seen.formatted) formatted++;
  }

  async function play(round, formats) {
    const [before, after, kind] = round.moment;
    await editor.lua("Model.begin(...)", round);
    for (const keys of [round.change, "gg/spot01<CR>"]) await type(keys);
    await editor.lua("Model.formats = ...", formats);
    await editor.type(before);
    if (formats && kind === "key") editor.nvim.notify("nvim_exec_lua", ["Model.trigger()", []]);
    else if (formats) await trigger(round);
    else if (kind !== "key") await editor.lua("");
    // CTRL-C ends whatever was being typed.
    if (round.interrupt === false) await editor.type(after);
    await type("<Esc><C-\\><C-n>");
    if (await editor.lua("return vim.fn.getcmdwintype() ~= ''")) await type(":quit<CR>");
    await editor.until("not Model.pending");
    return editor.lua("return Model.outcome()");
  }

  for (const [index, round] of fc.sample(draw, { seed: SEED, numRuns: ROUNDS, unbiased: true }).entries()) {
    // The first rounds take each moment in turn.
    round.moment = MOMENTS[index] ?? round.moment;
    if (round.moment[2] === "key") round.interrupt = false;
    try {
      const outcome = await play(round, true);
      for (let undos = 0; !(await editor.lua("return Model.is_original()")); undos++) {
        expect(undos, "u gets back to the start").toBeLessThan(12);
        await type("u");
      }
      expect(outcome).toEqual(await play(round, false));
    } catch (error) {
      error.message += `\nin round ${index}: ${JSON.stringify(round)}`;
      throw error;
    }
  }
  expect(formatted).toBeGreaterThan(ROUNDS / 5);
});
