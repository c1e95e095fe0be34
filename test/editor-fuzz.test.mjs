import { expect, test } from "vitest";
import { fuzzEditor } from "./support/editor-fuzz.mjs";

// For a long run: FUZZ_SEEDS=200 npx vitest run test/editor-fuzz.test.mjs
const FIRST = Number(process.env.FUZZ_FIRST_SEED ?? 1);
const seeds = Array.from({ length: Number(process.env.FUZZ_SEEDS ?? 2) }, (_, index) => FIRST + index);

test.each(seeds)("5,000 calls of the allow-lists leave the editor alive (seed %i)", async (seed) => {
  const accepted = await fuzzEditor(seed, 5000);
  // This one has no Lua binding in some versions.
  const never = Object.keys(accepted).filter(
    (name) => accepted[name] === 0 && name !== "nvim_buf_get_number",
  );
  expect(never).toEqual([]);
});
