import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor, tempFolder } from "../support/editor.mjs";
import {
  CREATE,
  copier,
  DIRECTORY,
  EXCLUSIVE,
  SEEK,
  startGuest,
  TRUNCATE,
  TYPE,
  writable,
} from "../support/wasi.mjs";

const ROOT = 3;

test('a command with no mounts has an empty, read-only "/"', async () => {
  const guest = await startGuest(undefined, { command: true });
  expect([await guest.mounts(), await guest.names(ROOT)]).toEqual([["/"], [".", ".."]]);
  expect(await guest.stat(ROOT, ".")).toMatchObject({ type: TYPE.DIRECTORY });
  expect([await guest.open(ROOT, "etc"), await guest.open(ROOT, "dev/zero")]).toEqual(["NOENT", "NOENT"]);
  expect([await guest.create(ROOT, "new"), await guest.open(ROOT, "..")]).toEqual(["ROFS", "PERM"]);
  const dev = await guest.open(ROOT, "dev");
  expect([await guest.names(dev), await guest.readFile(dev, "null")]).toEqual([[".", "..", "null"], ""]);
});

test.each([
  ["no mount", () => ({}), 3],
  ["a mount beside it", (folder) => ({ "/data": folder }), 4],
  ["a mount over it", (folder) => ({ "/": writable(folder) }), 3],
])("with %s, its /dev/null reads as empty and forgets what is written", async (_, mounts, top) => {
  const folder = tempFolder({ "dev/null": "on disk" });
  const guest = await startGuest({ fs: mounts(folder) }, { command: true });
  const fd = await guest.create(top, "dev/null", TRUNCATE);
  expect([await guest.write(fd, "some", "thing"), await guest.u64("fd_seek", fd, 5, 0)]).toEqual([9, 0n]);
  expect([await guest.read(fd), await guest.readFile(top, "./dev//null")]).toEqual(["", ""]);
  expect(await guest.stat(fd)).toMatchObject({ type: TYPE.CHARACTER, size: 0n });
  expect(await guest.stat(top, "dev/null")).toEqual(await guest.stat(fd));
  // What wasi-libc's isatty() looks at.
  expect(await guest.ask(24, (bytes) => bytes[8] & SEEK, "fd_fdstat_get", fd)).toBe(SEEK);

  expect(await guest.open(top, "dev/null", { how: CREATE | EXCLUSIVE })).toBe("EXIST");
  expect(await guest.open(top, "dev/null", { how: DIRECTORY })).toBe("NOTDIR");
  expect(await guest.call("path_unlink_file", top, "dev/null")).toBe("ROFS");
  expect(await guest.call("path_rename", top, "dev/null", top, "moved")).toBe("ROFS");
  expect([readdirSync(folder), readFileSync(join(folder, "dev/null"), "utf8")]).toEqual([["dev"], "on disk"]);
});

test("wasm.run gives a command both", async () => {
  const editor = await startEditor({ modules: { copier } });
  expect(await editor.lua("return wasm.run('copier', { args = { 'dev/null', 'dev/null' } }).code")).toBe(0);
});
