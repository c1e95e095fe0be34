// Seeded mutations of what the host and the editor parse: the outcome is a value or a known error.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Malformed, Truncated } from "../../src/binary/cursor";
import { readBinary } from "../../src/binary/read";
import { rewrite } from "../../src/binary/rewrite";
import { FrameReader, FrameWriter, LaneClosed } from "../../src/lane/frames";
import { ROOT, startEditor } from "../support/editor.mjs";
import { puppet } from "../support/guests.mjs";
import { wat } from "../support/wat.mjs";

const SEED = 20_261_221;
const small = wat(`(module (import "env" "g" (global $g i32)) (import "env" "t" (table 1 funcref))
  (memory (export "memory") 1) (table 2 9 funcref) (func $s) (start $s) (data (global.get $g) "x") (data "y")
  (func (export "f") (param i64) (result f32 f32) unreachable))`);
const MODULES = [small, puppet, readFileSync(join(ROOT, "wasm/hello.wasm"))];

/** Overwrites, inserts and cuts, mostly near the start, where the structure is. */
const mutationsOf = (originals, keep = 0) =>
  fc
    .tuple(
      fc.constantFrom(...originals),
      fc.array(
        fc.tuple(
          fc.nat(9),
          fc.oneof(fc.nat(400), fc.nat()),
          fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 127, 128, 255)),
        ),
        { minLength: 1, maxLength: 4 },
      ),
    )
    .map(([original, changes]) =>
      changes.reduce((bytes, [kind, place, byte]) => {
        const at = keep + (place % (bytes.length - keep + 1));
        const rest = kind === 0 ? [] : [Buffer.of(byte), bytes.subarray(kind < 3 ? at : at + 1)];
        return Buffer.concat([bytes.subarray(0, at), ...rest]);
      }, original),
    );

test("the binary reader refuses only invalid modules, and its rewrite of a valid one is valid and bounded", () => {
  const outcomes = { refused: 0, valid: 0 };
  const property = fc.property(mutationsOf(MODULES, 8), (bytes) => {
    let binary;
    try {
      binary = readBinary(bytes);
    } catch (error) {
      expect(error instanceof Malformed || error instanceof Truncated).toBe(true);
      expect(WebAssembly.validate(bytes)).toBe(false);
      outcomes.refused++;
      return;
    }
    const rewritten = rewrite(binary, { pages: 3, entries: 3 });
    if (!WebAssembly.validate(bytes)) return;
    outcomes.valid++;
    expect(WebAssembly.validate(rewritten)).toBe(true);
    const { memories, tables, start } = readBinary(rewritten);
    expect([...memories, ...tables].every(({ min, max }) => max <= min + 3) && start === undefined).toBe(
      true,
    );
  });
  fc.assert(property, { seed: SEED, numRuns: 10_000 });
  expect(Math.min(outcomes.refused, outcomes.valid)).toBeGreaterThan(200);
});

test("in the editor, a mutated module loads or is an error that names it", async () => {
  const mutants = fc.sample(mutationsOf([puppet]), { seed: SEED, numRuns: 25 });
  const editor = await startEditor({
    modules: Object.fromEntries(mutants.map((bytes, index) => [`m${index}`, bytes])),
  });
  const unnamed = `local unnamed = {}
    for index = 0, 24 do
      local ok, problem = pcall(wasm.module, "m" .. index)
      if not ok and not problem:find("^wasm_nvim: m" .. index .. ": ") or not ok and problem:find("host process") then unnamed[#unnamed + 1] = problem end
    end
    return unnamed`;
  expect(await editor.lua(unnamed)).toEqual([]);
});

function framed(frames) {
  const written = [];
  const writer = new FrameWriter({
    write: (bytes, length) => written.push(Buffer.from(bytes.subarray(0, length))),
  });
  for (const { kind, word, payload, meta } of frames) writer.put(kind, word, payload, meta);
  writer.flush();
  return Buffer.concat(written);
}

/** The frames that the host reads from these bytes when they arrive in pieces, and how the reading ends. */
function readFrames(bytes, piece) {
  let at = 0;
  const reader = new FrameReader({
    read(into, offset, length) {
      const count = bytes.copy(into, offset, at, Math.min(at + Math.min(piece, length), bytes.length));
      at += count;
      return count;
    },
  });
  const frames = [];
  try {
    for (;;) frames.push(reader.next());
  } catch (error) {
    if (!(error instanceof LaneClosed)) expect(error.message).toContain("malformed frame");
    return { frames, malformed: !(error instanceof LaneClosed) };
  }
}

const FRAMES = [
  { kind: 2, word: 7, meta: Buffer.alloc(0), payload: Buffer.from('"hi"') },
  { kind: 22, word: 2 ** 31, meta: Buffer.from("meta"), payload: Buffer.alloc(300, 10) },
  { kind: 6, word: 0, meta: Buffer.alloc(0), payload: Buffer.alloc(0) },
];

test("frames survive any cut into pieces", () => {
  const frames = [...FRAMES, { ...FRAMES[1], payload: Buffer.alloc(70_000, 1) }, ...FRAMES];
  for (const piece of [1, 5, 12, 13, 65_536])
    expect(readFrames(framed(frames), piece)).toEqual({ frames, malformed: false });
});

test("the host and the editor read mutated frames alike", async () => {
  const editor = await startEditor();
  const cases = fc.sample(fc.tuple(mutationsOf([framed(FRAMES)]), fc.integer({ min: 1, max: 400 })), {
    seed: SEED,
    numRuns: 1000,
  });
  const inEditor = await editor.lua(
    `return vim.tbl_map(function(case)
      local bytes, piece, decoder, seen = string.char(unpack(case[1])), case[2], require("wasm_nvim.lane.frames").decoder(), {}
      for at = 1, #bytes, piece do
        decoder:push(bytes:sub(at, at + piece - 1))
        repeat
          local kind, word, payload, meta = decoder:next()
          if kind == false then return { seen, true } end
          seen[#seen + 1] = kind and { kind, word, #payload, #meta }
        until not kind
      end
      return { seen, false }
    end, ...)`,
    cases.map(([bytes, piece]) => [[...bytes], piece]),
  );
  const inHost = cases
    .map(([bytes, piece]) => readFrames(bytes, piece))
    .map(({ frames, malformed }) => [
      frames.map(({ kind, word, payload, meta }) => [kind, word, payload.length, meta.length]),
      malformed,
    ]);
  expect(inEditor).toEqual(inHost);
  expect(inHost.filter(([, malformed]) => malformed).length).toBeGreaterThan(30);
});
