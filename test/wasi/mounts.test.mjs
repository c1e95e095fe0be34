import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { startGuest, TYPE, writable } from "../support/wasi.mjs";
import { BOTH_TIMES, changes, expectAll, ROOT, reads, start } from "../support/wasi-jail.mjs";

describe("mounts", () => {
  test("there are none by default", async () => {
    const guest = await startGuest();
    expect([await guest.mounts(), await guest.open(ROOT, ".")]).toEqual([[], "BADF"]);
  });

  test.each(["/", "."])("a single one at %s is the guest's root", async (name) => {
    const { guest } = await start({}, (at) => ({ [name]: at("jail") }));
    expect(await guest.mounts()).toEqual(["/"]);
    expect([await guest.readFile(ROOT, "file"), await guest.open(ROOT, "..")]).toEqual(["inside", "PERM"]);
  });

  test('others come in order, then a read-only "/" that leads only to them', async () => {
    const { guest, at } = await start({}, (at) => ({ "/x/é/": at("jail/a"), "/w": writable(at("jail")) }));
    expect(await guest.mounts()).toEqual(["/w", "/x/é", "/"]);
    const top = 5;
    expect(await guest.names(top)).toEqual([".", "..", "w", "x"]);
    expect(await guest.names(await guest.open(top, "x"))).toEqual([".", "..", "\xc3\xa9"]);
    expect(await guest.stat(top, "x/")).toMatchObject({ type: TYPE.DIRECTORY });
    expect((await guest.stat(top, "x")).ino).not.toBe((await guest.stat(top)).ino);
    expect(await guest.readFile(top, "x/../x/é/b/file")).toBe("deep");
    expect(await guest.call("path_create_directory", top, "w/made")).toBe("OK");
    expect(fs.existsSync(at("jail/made"))).toBe(true);

    expect(await guest.stat(top, at("jail").slice(1))).toBe("NOENT");
    for (const path of ["..", "x/../..", "w/../jail-not"]) expect(await guest.open(top, path)).toBe("PERM");
    expect(await guest.create(top, "new")).toBe("ROFS");
    expect(await guest.create(top, "x/é/new")).toBe("ROFS");
    expect(await guest.call("path_create_directory", top, "new")).toBe("ROFS");
    expect(await guest.call("path_remove_directory", top, "x")).toBe("ROFS");
    expect(await guest.call("path_rename", top, "w", top, "v")).toBe("BUSY");
    expect(await guest.call("fd_filestat_set_times", top, 1, 1, BOTH_TIMES)).toBe("ROFS");
  });

  test.each([
    [(at) => ({ "/data": at("nope") }), /\/data.*nope does not exist; create that folder/],
    [(at) => ({ "/data": at("jail/file") }), /\/data.*file is not a folder; grant the folder/],
    [(at) => ({ "/a/../b": at("jail") }), /\/a\/\.\.\/b.*cannot hold "\.\."/],
    [(at) => ({ "/a": at("jail"), "/a/": at("jail") }), /two keys mean the guest's \/a; remove one/],
  ])("a bad one is refused with the fix (%#)", async (mounts, message) => {
    await expect(start({}, mounts).then(({ guest }) => guest.mounts())).rejects.toThrow(message);
  });

  test("one survives its folder being made again, but not being replaced by a symlink", async () => {
    const { guest, at } = await start();
    expect(await guest.readFile(ROOT, "file")).toBe("inside");
    fs.renameSync(at("jail"), at("old"));
    fs.symlinkSync("jail-not", at("jail"));
    expectAll(await reads(guest, ROOT, "."), "NOENT");
    fs.unlinkSync(at("jail"));
    fs.renameSync(at("old/a/b"), at("jail"));
    expect(await guest.readFile(ROOT, "file")).toBe("deep");
  });
});

describe("read-only", () => {
  test("a mount can be read and nothing more, even with a writable one at hand", async () => {
    const mounts = (at) => ({ "/r": at("jail-not"), "/w": writable(at("jail")) });
    const { guest, expectOutsideUntouched } = await start({}, mounts);
    expect(await guest.readFile(3, "secret")).toBe("secret");
    expectAll(await changes(guest, 3, ".", 4), "ROFS");
    expectAll(await changes(guest, await guest.open(3, "."), ".", 4), "ROFS");
    const fd = await guest.open(3, "secret");
    expect(await guest.write(fd, "x")).toBe("BADF");
    expect(await guest.call("fd_filestat_set_size", fd, 0)).toBe("ROFS");
    expect(await guest.call("fd_allocate", fd, 0, 99)).toBe("ROFS");
    for (const each of [3, fd])
      expect(await guest.call("fd_filestat_set_times", each, 1, 1, BOTH_TIMES)).toBe("ROFS");
    expectOutsideUntouched();
  });

  test("a mount inside a writable one stays so through both", async () => {
    const mounts = (at) => ({ "/": writable(at("")), "/r": at("jail-not") });
    const { guest, expectOutsideUntouched } = await start({ alias: "jail-not", file: "jail/file" }, mounts);
    for (const way of ["jail-not", "alias"]) expectAll(await changes(guest, ROOT, way), "ROFS");
    expectAll(await changes(guest, await guest.open(ROOT, "jail-not"), ".", ROOT), "ROFS");
    expect(await guest.call("path_rename", ROOT, "jail-not", ROOT, "free")).toBe("ROFS");
    expect(await guest.call("path_create_directory", ROOT, "jail/new")).toBe("OK");
    expectOutsideUntouched();
  });

  test("a writable mount inside it is writable through itself", async () => {
    const { guest } = await start({}, (at) => ({ "/": at("jail"), "/a": writable(at("jail/a")) }));
    expect(await guest.call("path_create_directory", 4, "new")).toBe("OK");
    expect(await guest.call("path_create_directory", 3, "new")).toBe("ROFS");
  });

  test("the folders and symlinks on the way to another mount stay in place", async () => {
    const mounts = (at) => ({ "/": writable(at("jail")), "/r": at("jail/first") });
    const { guest } = await start({ "jail/first": "second", "jail/second": "a/b" }, mounts);
    for (const name of ["a", "first", "second"]) {
      expect(await guest.call("path_rename", ROOT, name, ROOT, "moved")).toBe("BUSY");
      expect(await guest.call("path_rename", ROOT, "file", ROOT, name)).toBe("BUSY");
    }
    expect(await guest.call("path_unlink_file", ROOT, "second")).toBe("BUSY");
  });

  test("nothing is renamed or linked from one mount to another", async () => {
    const { guest } = await start({}, (at) => ({
      "/a": writable(at("jail")),
      "/b": writable(at("jail-not")),
    }));
    expect(await guest.call("path_rename", 3, "file", 4, "file")).toBe("XDEV");
    expect(await guest.call("path_link", 3, 0, "file", 4, "file")).toBe("XDEV");
  });
});
