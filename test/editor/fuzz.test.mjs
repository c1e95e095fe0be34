// For a long run: FUZZ_SEEDS=100 FUZZ_CALLS=20000 npx vitest run test/editor/fuzz.test.mjs
import { expect, test } from "vitest";
import { fuzzEditor } from "../support/editor-fuzz.mjs";

const { FUZZ_FIRST_SEED = 1, FUZZ_SEEDS = 2, FUZZ_CALLS = 5000 } = process.env;
const seeds = Array.from({ length: Number(FUZZ_SEEDS) }, (_, index) => Number(FUZZ_FIRST_SEED) + index);

test.each(seeds)(`${FUZZ_CALLS} calls of the allow-lists leave the editor alive (seed %i)`, async (seed) => {
  const accepted = await fuzzEditor(seed, Number(FUZZ_CALLS));
  // This one has no Lua binding in some versions.
  const never = Object.keys(accepted).filter(
    (name) => accepted[name] === 0 && name !== "nvim_buf_get_number",
  );
  expect(never).toEqual([]);
});
