import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tempFolder } from "../support/editor.mjs";
import {
  APPEND,
  CREATE,
  DATA,
  DIRECTORY,
  EXCLUSIVE,
  FOLLOW,
  READ,
  RESULT,
  SEEK,
  startGuest,
  TRUNCATE,
  TYPE,
  WRITE,
  writable,
} from "../support/wasi.mjs";

const ROOT = 3;
const [SET, CURRENT, END] = [0, 1, 2];
const [ATIME, MTIME, MTIME_NOW] = [1, 4, 8];
const linux = process.platform === "linux";

async function start(files, options) {
  const folder = tempFolder(files);
  const guest = await startGuest({ fs: { "/": writable(folder) } }, options);
  const at = (name) => join(folder, name);
  return { guest, folder, at, text: (name) => fs.readFileSync(at(name), "utf8") };
}

describe("files", () => {
  test("are written, read and sought through several buffers", async () => {
    const { guest, text } = await start();
    const fd = await guest.create(ROOT, "new");
    expect(await guest.write(fd, "hello", "", " world")).toBe(11);
    expect(await guest.u64("fd_seek", fd, -5, CURRENT)).toBe(6n);
    expect(await guest.data(await guest.u32("fd_read", fd, ...(await guest.iovecs(2, 0, 50))))).toBe("world");
    expect(await guest.read(fd)).toBe("");

    await guest.poke(DATA, "EL");
    expect(await guest.u32("fd_pwrite", fd, ...(await guest.iovecs(1, 1)), 1)).toBe(2);
    expect(await guest.data(await guest.u32("fd_pread", fd, ...(await guest.iovecs(2, 3)), 0))).toBe("hELlo");
    expect(await guest.u64("fd_tell", fd)).toBe(11n);
    expect(await guest.u64("fd_seek", fd, 2, END)).toBe(13n);
    await guest.write(fd, "!");
    for (const name of ["fd_sync", "fd_datasync", "fd_close"]) expect(await guest.call(name, fd)).toBe("OK");
    expect(text("new")).toBe("hELlo world\0\0!");
    expect(await guest.call("fd_close", fd)).toBe("BADF");
  });

  test("have positions past 4 GiB, but none below zero or beyond exact numbers", async () => {
    const { guest, at } = await start();
    const fd = await guest.create(ROOT, "sparse");
    await guest.u64("fd_seek", fd, 2n ** 32n, SET);
    await guest.write(fd, "x");
    expect(fs.statSync(at("sparse")).size).toBe(2 ** 32 + 1);
    for (const offset of [-1n, 2n ** 53n, 2n ** 63n - 1n]) {
      expect(await guest.u64("fd_seek", fd, offset, SET)).toBe("INVAL");
      expect(await guest.u32("fd_pwrite", fd, ...(await guest.iovecs(1)), offset)).toBe("INVAL");
      expect(await guest.call("fd_filestat_set_size", fd, offset)).toBe("INVAL");
    }
    expect(await guest.u64("fd_seek", fd, 0, 3)).toBe("INVAL");
  });

  test("open as the flags say", async () => {
    const { guest, text } = await start({ old: "old", "dir/file": "" });
    expect(await guest.open(ROOT, "missing")).toBe("NOENT");
    expect(await guest.create(ROOT, "missing/new")).toBe("NOENT");
    expect(await guest.create(ROOT, "old", EXCLUSIVE)).toBe("EXIST");
    expect(await guest.create(ROOT, "new/")).toBe("ISDIR");
    expect(await guest.create(ROOT, "new", DIRECTORY)).toBe("INVAL");
    expect(await guest.open(ROOT, "old", { how: DIRECTORY })).toBe("NOTDIR");
    for (const path of ["old/", "old/.", "old/../old"]) expect(await guest.open(ROOT, path)).toBe("NOTDIR");
    expect(await guest.open(ROOT, "dir", { rights: WRITE })).toBe("ISDIR");
    expect(await guest.write(await guest.open(ROOT, "old"), "x")).toBe("BADF");
    expect(await guest.read(await guest.open(ROOT, "old", { rights: WRITE }))).toBe("BADF");
    expect(await guest.read(await guest.create(ROOT, "old"))).toBe("old");
    await guest.create(ROOT, "old", TRUNCATE);
    expect(text("old")).toBe("");
  });

  test("append after what others wrote, until the flag is cleared", async () => {
    const { guest, at, text } = await start({ log: "a" });
    const fd = await guest.open(ROOT, "log", { rights: WRITE, flags: APPEND });
    fs.appendFileSync(at("log"), "b");
    await guest.write(fd, "c");
    expect(await guest.u64("fd_tell", fd)).toBe(3n);
    await guest.call("fd_fdstat_set_flags", fd, 0);
    await guest.u64("fd_seek", fd, 0, SET);
    await guest.write(fd, "A");
    await guest.call("fd_fdstat_set_flags", fd, APPEND);
    await guest.write(fd, "d");
    expect(text("log")).toBe("Abcd");
    expect(await guest.ask(4, (fdstat) => fdstat[2], "fd_fdstat_get", fd)).toBe(APPEND);
  });

  test("grow and shrink", async () => {
    const { guest, text } = await start({ file: "abcdef" });
    const fd = await guest.create(ROOT, "file");
    await guest.call("fd_filestat_set_size", fd, 2);
    await guest.call("fd_allocate", fd, 1, 3);
    await guest.call("fd_allocate", fd, 0, 1);
    expect(text("file")).toBe("ab\0\0");
    expect([await guest.call("fd_advise", fd, 0, 0, 5), await guest.call("fd_advise", fd, 0, 0, 6)]).toEqual([
      "OK",
      "INVAL",
    ]);
  });

  test("report what the host does", async () => {
    const { guest, at } = await start({ file: "abc" });
    const { dev, ino, atimeNs, mtimeNs, ctimeNs } = fs.statSync(at("file"), { bigint: true });
    const stat = {
      dev,
      ino,
      type: TYPE.FILE,
      nlink: 1n,
      size: 3n,
      atime: atimeNs,
      mtime: mtimeNs,
      ctime: ctimeNs,
    };
    expect(await guest.stat(ROOT, "file")).toEqual(stat);
    expect(await guest.stat(await guest.open(ROOT, "file"))).toEqual(stat);
  });

  test("take times to the microsecond on disk, and the guest reads back the nanosecond", async () => {
    const { guest, at } = await start({ file: "" });
    const disk = () => fs.statSync(at("file"), { bigint: true });
    const fd = await guest.open(ROOT, "file");
    const { atime } = await guest.stat(fd);
    for (const nanos of [0n, 1000n, 123_456_789n, 999_999_999n, 700_001_000n, 300_003_000n]) {
      const mtime = 1_700_000_000_000_000_000n + nanos;
      expect(await guest.call("fd_filestat_set_times", fd, 0, mtime, MTIME)).toBe("OK");
      expect(await guest.stat(ROOT, "file")).toMatchObject({ atime, mtime });
      expect(disk().mtimeNs / 1000n).toBe(mtime / 1000n);
    }
    fs.utimesSync(at("file"), 5, 6);
    expect(await guest.stat(fd)).toMatchObject({ atime: 5_000_000_000n, mtime: 6_000_000_000n });

    const before = BigInt(Date.now());
    await guest.call("path_filestat_set_times", ROOT, FOLLOW, "file", 7e9, 0, ATIME | MTIME_NOW);
    expect(disk().atimeNs).toBe(7_000_000_000n);
    expect(disk().mtimeMs).toBeGreaterThanOrEqual(before);
    expect(await guest.call("fd_filestat_set_times", fd, 0, 0, MTIME | MTIME_NOW)).toBe("INVAL");
  });

  test("have the old whence values and filestat in wasi_unstable", async () => {
    const { guest, at } = await start({ file: "0123456789" }, { abi: "wasi_unstable" });
    const fd = await guest.open(ROOT, "file");
    expect(await guest.u64("fd_seek", fd, 3, 2)).toBe(3n);
    expect(await guest.u64("fd_seek", fd, 1, 0)).toBe(4n);
    expect(await guest.u64("fd_seek", fd, -1, 1)).toBe(9n);

    const { dev, ino, atimeNs, mtimeNs, ctimeNs } = fs.statSync(at("file"), { bigint: true });
    const untouched = 2n ** 64n - 1n;
    const words = [dev, ino, BigInt(TYPE.FILE) | (1n << 32n), 10n, atimeNs, mtimeNs, ctimeNs, untouched];
    for (const call of [
      ["fd_filestat_get", fd],
      ["path_filestat_get", ROOT, 0, "file"],
    ]) {
      await guest.poke(RESULT, Buffer.alloc(64, 255));
      expect(await guest.ask(64, (bytes) => bytes, ...call)).toEqual(
        Buffer.from(new BigUint64Array(words).buffer),
      );
    }
  });
});

describe("directories", () => {
  test("are made, renamed and removed", async () => {
    const { guest, folder } = await start({ "full/file": "" });
    expect(await guest.call("path_create_directory", ROOT, "a/")).toBe("OK");
    expect(await guest.call("path_create_directory", ROOT, "a")).toBe("EXIST");
    expect(await guest.call("path_rename", ROOT, "a", ROOT, "full")).toBe("NOTEMPTY");
    expect(await guest.call("path_rename", ROOT, "a/", ROOT, "b/")).toBe("OK");
    expect(await guest.call("path_rename", ROOT, "full/file", ROOT, "c/")).toBe("NOTDIR");
    expect(await guest.call("path_remove_directory", ROOT, "full")).toBe("NOTEMPTY");
    expect(await guest.call("path_unlink_file", ROOT, "full")).toBe("ISDIR");
    expect(await guest.call("path_unlink_file", ROOT, "full/file")).toBe("OK");
    expect(await guest.call("path_remove_directory", ROOT, "full")).toBe("OK");
    expect(await guest.call("fd_sync", ROOT)).toBe("OK");
    expect(fs.readdirSync(folder)).toEqual(["b"]);
  });

  test("are listed in byte order, with types and inodes", async () => {
    const { guest, at } = await start({ "d/b": "", "d/B/file": "" });
    fs.symlinkSync("b", at("d/a"));
    const entry = (name, type) => ({ name, type, ino: fs.lstatSync(at(`d/${name}`), { bigint: true }).ino });
    expect(await guest.entries(await guest.open(ROOT, "d"))).toMatchObject([
      entry(".", TYPE.DIRECTORY),
      entry("..", TYPE.DIRECTORY),
      entry("B", TYPE.DIRECTORY),
      entry("a", TYPE.SYMLINK),
      entry("b", TYPE.FILE),
    ]);
    const [self, parent] = await guest.entries(ROOT);
    expect(parent.ino).toBe(self.ino);
    expect(await guest.u32("fd_readdir", ROOT, DATA, 30, 0)).toBe(30);
    expect(await guest.entries(ROOT, 2n ** 64n - 1n)).toEqual([]);
  });

  test("can be emptied while they are read", async () => {
    const { guest, folder } = await start(
      Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`f${n}`, ""])),
    );
    for (let page = await guest.entries(ROOT, 0n, 100); page.length > 0; ) {
      for (const { name } of page) await guest.call("path_unlink_file", ROOT, name);
      page = await guest.entries(ROOT, page.at(-1).next, 100);
    }
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test.runIf(linux)("keep names that are not UTF-8", async () => {
    const { guest, folder } = await start();
    const name = Buffer.from([0x66, 0xff, 0xc3]);
    await guest.write(await guest.create(ROOT, name), "kept");
    await guest.call("path_symlink", name, ROOT, "link");
    expect(fs.readdirSync(folder, "buffer")).toContainEqual(name);
    expect(await guest.names(ROOT)).toEqual([".", "..", "f\xff\xc3", "link"]);
    expect([await guest.readlink(ROOT, "link"), await guest.readFile(ROOT, "link")]).toEqual([
      "f\xff\xc3",
      "kept",
    ]);
  });
});

describe("links", () => {
  test("a symlink is followed only when asked", async () => {
    const { guest, at, text } = await start({ "a/file": "text", "b/keep": "" });
    expect(await guest.call("path_symlink", "../a/file", ROOT, "b/link")).toBe("OK");
    expect(text("b/link")).toBe("text");
    expect(await guest.readFile(ROOT, "b/link")).toBe("text");
    expect(await guest.open(ROOT, "b/link", { lookup: 0 })).toBe("LOOP");
    expect(await guest.stat(ROOT, "b/link", 0)).toMatchObject({ type: TYPE.SYMLINK });
    expect(await guest.readlink(ROOT, "b/link", 4)).toBe("../a");
    expect(await guest.readlink(ROOT, "a/file")).toBe("INVAL");
    await guest.call("path_unlink_file", ROOT, "b/link");
    expect([fs.readdirSync(at("b")), text("a/file")]).toEqual([["keep"], "text"]);
  });

  test('".." after a symlink is the parent of its target', async () => {
    const { guest, at } = await start({ "a/b/keep": "", "a/file": "inner", file: "outer" });
    fs.symlinkSync("a/b", at("link"));
    expect(await guest.readFile(ROOT, "link/../file")).toBe("inner");
  });

  test("a hard link shares its file", async () => {
    const { guest, text } = await start({ file: "old", "dir/keep": "" });
    expect(await guest.call("path_link", ROOT, 0, "file", ROOT, "dir/twin")).toBe("OK");
    await guest.write(await guest.create(ROOT, "dir/twin"), "new");
    expect([text("file"), (await guest.stat(ROOT, "file")).nlink]).toEqual(["new", 2n]);
    expect(await guest.call("path_link", ROOT, 0, "dir", ROOT, "other")).toBe("PERM");
  });
});

describe("descriptors", () => {
  test("are renumbered, also over stdout", async () => {
    const { guest, text } = await start();
    const fd = await guest.create(ROOT, "out");
    expect(await guest.call("fd_renumber", fd, 99)).toBe("BADF");
    expect(await guest.call("fd_renumber", fd, fd)).toBe("OK");
    expect(await guest.call("fd_renumber", fd, 1)).toBe("OK");
    expect([await guest.write(1, "moved"), await guest.write(fd, "x"), text("out")]).toEqual([
      5,
      "BADF",
      "moved",
    ]);
  });

  test("lose rights for good, as do those opened through them", async () => {
    const { guest } = await start({ file: "text" });
    const fd = await guest.create(ROOT, "file");
    expect(await guest.call("fd_fdstat_set_rights", fd, READ, 0)).toBe("OK");
    expect([await guest.read(fd), await guest.write(fd, "x")]).toEqual(["text", "BADF"]);
    expect(await guest.u64("fd_seek", fd, 0, SET)).toBe("NOTCAPABLE");
    expect(await guest.call("fd_fdstat_set_rights", fd, READ | SEEK, 0)).toBe("NOTCAPABLE");

    const PATH_OPEN = 1 << 13;
    await guest.call("fd_fdstat_set_rights", ROOT, PATH_OPEN, READ);
    expect(await guest.readFile(ROOT, "file")).toBe("text");
    expect(await guest.open(ROOT, "file", { rights: WRITE })).toBe("NOTCAPABLE");
    expect(await guest.open(ROOT, "new", { how: CREATE })).toBe("NOTCAPABLE");
    expect(await guest.call("path_unlink_file", ROOT, "file")).toBe("NOTCAPABLE");
  });

  test.runIf(linux)("are closed on the host when the guest goes, however it goes", async () => {
    const { guest, at } = await start({ file: "" }, { timeout: 2000 });
    const host = await guest.editor.lua("return vim.api.nvim_get_proc_children(vim.fn.getpid())[1]");
    const held = `(function(folder, file)
      for _, fd in ipairs(vim.fn.readdir(folder)) do
        if vim.loop.fs_readlink(folder .. fd) == file then return true end
      end
      return false
    end)(...)`;
    const where = [`/proc/${host}/fd/`, at("file")];
    const trap = "guest.peek(-1)";
    const sleepForever = "guest.poke(4096 + 31, 127); guest.poll_oneoff(4096, 0, 1, 0)";
    for (const end of [trap, sleepForever]) {
      await guest.open(ROOT, "file");
      expect(await guest.editor.lua(`return ${held}`, ...where)).toBe(true);
      await guest.editor.error(end);
      await guest.editor.until(`not ${held}`, ...where);
    }
  });
});

describe("limits", () => {
  test("1,024 descriptors", async () => {
    const { guest, folder } = await start();
    await guest.poke(DATA, ".");
    const open = "guest.path_open(3, 0, ..., 1, 0, 0, 0, 0, 0)";
    await guest.editor.lua(`for _ = 4, 1022 do assert(${open} == 0) end`, DATA);
    expect([await guest.open(ROOT, "."), await guest.create(ROOT, "new")]).toEqual([1023, "MFILE"]);
    expect(fs.readdirSync(folder)).toEqual([]);
    await guest.call("fd_close", 500);
    expect(await guest.create(ROOT, "new")).toBe(500);
  });

  test("1,024 buffers in a read or write", async () => {
    const { guest } = await start();
    const fd = await guest.create(ROOT, "file");
    const write = (count) => guest.u32("fd_write", fd, DATA, count);
    expect([await write(1024), await write(1025), await write(-1)]).toEqual([0, "INVAL", "INVAL"]);
  });

  test("40 symlinks in a path", async () => {
    const { guest, at } = await start({ 0: "end" });
    for (let n = 1; n <= 41; n++) fs.symlinkSync(`${n - 1}`, at(`${n}`));
    expect([await guest.readFile(ROOT, "40"), await guest.readFile(ROOT, "41")]).toEqual(["end", "LOOP"]);
  });

  test("4,096 bytes in a path, and 256 levels", async () => {
    const [deep, deeper] = [`${"d/".repeat(255)}f`, `${"d/".repeat(256)}f`];
    const { guest } = await start({ file: "text", [deep]: "deep", [deeper]: "deeper" });
    expect(await guest.readFile(ROOT, `${"./".repeat(2046)}file`)).toBe("text");
    expect(await guest.readFile(ROOT, `${"./".repeat(2046)}/file`)).toBe("NAMETOOLONG");
    expect([await guest.readFile(ROOT, deep), await guest.readFile(ROOT, deeper)]).toEqual([
      "deep",
      "NAMETOOLONG",
    ]);
    expect(await guest.create(ROOT, "x".repeat(300))).toBe("NAMETOOLONG");
  });
});
