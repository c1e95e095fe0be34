// Line tables written by hand. test/toolchains/dwarf.test.mjs has those of real compilers.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Cursor } from "../../src/binary/cursor.ts";
import { leb, section, sized } from "../../src/binary/write.ts";
import { sourceLines } from "../../src/dwarf/index.ts";
import { startEditor } from "../support/editor.mjs";
import { wat } from "../support/wat.mjs";

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const u32 = (value) => Buffer.from(new Uint32Array([value]).buffer);
const custom = (name, contents) => section(0, [sized(Buffer.from(name)), contents]);

// The host moves this code by bounding the memory, and lengthens _initialize as there is a start function.
const MODULE = wat(`(module (memory (export "memory") 1)
  (func $begin) (start $begin)
  (func $setup (export "_initialize") nop nop (if (global.get $armed) (then (call $inner))) nop)
  (func $outer (export "outer") (global.set $armed (i32.const 1)) (call $setup))
  (func $inner nop unreachable nop)
  (global $armed (mut i32) (i32.const 0)))`);

const CODE = (() => {
  for (const from = new Cursor(MODULE, 8); ; ) {
    const [id, contents] = [from.byte(), from.sized()];
    if (id === 10) return contents;
  }
})();
const addressOf = (...instructions) => MODULE.indexOf(Buffer.from(instructions), CODE.at) - CODE.at;
const TRAP = addressOf(0x01, 0x00, 0x01) + 1;

/** The sequence in which each byte of code, from `address` on, has the line of its own address. */
const sequence = (address, line = address) =>
  bytes(
    [0, 5, 2],
    u32(address),
    [3, line - 1, 5, 7, 1],
    // The special opcode that adds 1 to the address and to the line.
    Buffer.alloc(CODE.end - CODE.at, 13 + 14 + 6),
    [0, 1, 1],
  );

const TABLES = {
  4: (name) => bytes("src\0\0", name, [0, 1, 0, 0, 0]),
  // The folders lie in .debug_line_str, and the files have a path, a folder and an MD5.
  5: (name) =>
    bytes(
      [1, 1, 0x1f, 2],
      u32(0),
      u32(7),
      [3, 1, 8, 2, 0x0f, 5, 0x1e, 2],
      ...["first.c", name].flatMap((path) => [path, [0, 1], Buffer.alloc(16)]),
    ),
};

function lineTable(version, tables, program = bytes(sequence(0, 60), sequence(1))) {
  const header = bytes([1, 1, 1, -5, 14, 13, 0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1], tables);
  const unit = bytes([version, 0], version === 5 ? [4, 0] : [], u32(header.length), header, program);
  return bytes(u32(unit.length), unit);
}

const withTable = (table) =>
  bytes(MODULE, custom(".debug_line", table), custom(".debug_line_str", Buffer.from("/build\0src\0")));

function placeOfTrap(table) {
  const module = withTable(table);
  return sourceLines(module, () => module, [CODE.at + TRAP]).get(CODE.at + TRAP);
}

test.each([4, 5])(
  "a trap shows the lines of DWARF %d, though the host has moved the code",
  async (version) => {
    const editor = await startEditor({
      modules: { lined: withTable(lineTable(version, TABLES[version]("é.c"))) },
    });
    expect(await editor.error("wasm.lined.outer()")).toContain(
      [
        `  at inner (src/é.c:${TRAP}:7)`,
        `  at setup (src/é.c:${addressOf(0x10, 3)}:7)`,
        `  at outer (src/é.c:${addressOf(0x10, 1)}:7)`,
      ].join("\n"),
    );
  },
);

test("a broken table leaves the trap's message as it is without one", async () => {
  const broken = withTable(lineTable(4, TABLES[4]("a.c")).subarray(0, 40));
  const editor = await startEditor({ modules: { broken } });
  expect(await editor.error("wasm.broken.outer()")).toContain("trap: unreachable\n  at inner\n  at setup\n");
});

test("a unit of an unknown version is passed over", () => {
  const units = [lineTable(6, TABLES[4]("new.c")), lineTable(4, TABLES[4]("a.c"))];
  expect(placeOfTrap(bytes(...units))).toBe(`src/a.c:${TRAP}:7`);
});

test("a path is cut short, and cannot break its line", () => {
  const place = placeOfTrap(lineTable(5, TABLES[5](`/a\n\x1b${"b".repeat(100_000)}`)));
  expect(place).toBe(`/a??${"b".repeat(1020)}:${TRAP}:7`);
});

test("a false count of entries ends at once", () => {
  const endless = bytes([0], Buffer.alloc(8, 0xff), [1]);
  expect(placeOfTrap(lineTable(5, bytes(endless, endless)))).toBeUndefined();
  expect(placeOfTrap(lineTable(5, bytes([1, 1, 8], leb(2 ** 31))))).toBeUndefined();
});

test.each([4, 5])("no damage to a table of DWARF %d makes the reader throw", (version) => {
  const table = lineTable(version, TABLES[version]("a.c"));
  const changes = fc.array(fc.tuple(fc.nat(table.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const places = fc.sample(changes, { seed: 7, numRuns: 3000 }).map((changed) => {
    const damaged = Buffer.from(table);
    for (const [at, byte] of changed) damaged[at] = byte;
    return placeOfTrap(damaged) ?? "none";
  });
  expect(places.filter((place) => !/^(none|.+:\d.*)$/.test(place))).toEqual([]);
  expect(places).toEqual(expect.arrayContaining(["none", `src/a.c:${TRAP}:7`]));
});
