import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, resolve } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { APPEND, CREATE, EXCLUSIVE, FOLLOW, TYPE, writable } from "../support/wasi.mjs";
import { BOTH_TIMES, changes, expectAll, ROOT, reads, start } from "../support/wasi-jail.mjs";

describe("no call leads outside", () => {
  test.each([
    ["..", "../jail-not"],
    [".. after a descent", "a/b/../../../jail-not"],
    [".. among dots and slashes", ".//a/.././/../jail-not"],
    ["an absolute path", "@/jail-not"],
    ["a relative symlink", "relative"],
    ["an absolute symlink", "absolute"],
    ["an absolute symlink that starts inside", "detour"],
    ["a chain of symlinks", "a/chain"],
    [".. after a symlink that rises", "a/b/top/../jail-not"],
  ])("by %s", async (_, way) => {
    const { guest, at, expectOutsideUntouched } = await start({
      "jail/relative": "../jail-not",
      "jail/absolute": "@/jail-not",
      "jail/detour": "@/jail/../jail-not",
      "jail/a/chain": "../relative",
      "jail/a/b/top": "../..",
    });
    const folder = way.replace("@", at(""));
    expect(fs.readFileSync(`${way.startsWith("@") ? "" : at("jail/")}${folder}/secret`, "utf8")).toBe(
      "secret",
    );
    expectAll({ ...(await reads(guest, ROOT, folder)), ...(await changes(guest, ROOT, folder)) }, "PERM");
    expectOutsideUntouched();
  });

  test("by a symlink at the end of a path", async () => {
    const { guest, at, expectOutsideUntouched } = await start({
      "jail/out": "../jail-not/secret",
      "jail/dangling": "../jail-not/new",
      "jail/folder": "../jail-not/empty",
    });
    expect(await guest.open(ROOT, "out")).toBe("PERM");
    expect(await guest.stat(ROOT, "out")).toBe("PERM");
    expect(await guest.create(ROOT, "dangling")).toBe("PERM");
    expect(await guest.create(ROOT, "dangling", EXCLUSIVE)).toBe("EXIST");
    expect(await guest.open(ROOT, "dangling", { how: CREATE, lookup: 0 })).toBe("LOOP");
    expect(await guest.call("path_create_directory", ROOT, "dangling/")).toBe("EXIST");
    expect(await guest.call("path_remove_directory", ROOT, "folder/")).toBe("NOTDIR");
    expect(await guest.call("path_rename", ROOT, "folder/", ROOT, "taken")).toBe("NOTDIR");
    for (const lookup of [0, FOLLOW]) {
      expect(await guest.call("path_link", ROOT, lookup, "out", ROOT, "taken")).toBe("PERM");
      expect(await guest.call("path_filestat_set_times", ROOT, lookup, "folder/", 1, 1, BOTH_TIMES)).toBe(
        "PERM",
      );
    }
    // These change the symlink itself.
    expect(await guest.call("path_filestat_set_times", ROOT, 0, "out", 1, 1, BOTH_TIMES)).toBe("OK");
    expect(await guest.call("path_rename", ROOT, "file", ROOT, "out")).toBe("OK");
    expect(await guest.call("path_unlink_file", ROOT, "folder")).toBe("OK");
    expect(fs.readdirSync(at("jail")).sort()).toEqual(["a", "dangling", "out"]);
    expectOutsideUntouched();
  });

  test("but an absolute symlink that stays inside works", async () => {
    const { guest } = await start({ "jail/a/link": "@/jail/a/b" });
    expect([
      await guest.readFile(ROOT, "a/link/file"),
      await guest.readFile(ROOT, "a/link/../../file"),
    ]).toEqual(["deep", "inside"]);
  });

  test("by NUL or an empty path", async () => {
    const { guest } = await start();
    expect([await guest.open(ROOT, "..\0/jail-not"), await guest.open(ROOT, "")]).toEqual(["INVAL", "NOENT"]);
    expect(await guest.call("path_symlink", "..\0", ROOT, "link")).toBe("INVAL");
  });

  test("by removing or renaming the mount itself", async () => {
    const { guest, at } = await start({}, (at) => ({ "/": writable(at("jail-not/empty")) }));
    await guest.call("path_symlink", ".", ROOT, "self");
    for (const path of [".", "./", "self/."]) {
      expect(await guest.call("path_rename", ROOT, path, ROOT, "moved")).toBe("BUSY");
      expect(await guest.call("path_remove_directory", ROOT, path)).toBe("INVAL");
    }
    expect(fs.readdirSync(at("jail-not/empty"))).toEqual(["self"]);
  });

  test("by an open directory, which follows the guest's renames and is a jail of its own", async () => {
    const { guest } = await start({ "jail/out": "../jail-not" });
    const fd = await guest.open(ROOT, "a/b");
    await guest.call("path_rename", ROOT, "a", ROOT, "c");
    expect(await guest.readFile(fd, "file")).toBe("deep");
    await guest.call("path_rename", ROOT, "c/b", ROOT, "b");
    await guest.call("path_rename", ROOT, "out", ROOT, "a");
    expect([await guest.names(fd), await guest.open(fd, "../file")]).toEqual([[".", "..", "file"], "PERM"]);
    expect(await guest.call("path_symlink", "../../jail-not", fd, "link")).toBe("PERM");
  });

  test.each(["a", "a/b"])("by an open directory whose %s has become a symlink", async (replaced) => {
    const { guest, at, expectOutsideUntouched } = await start({ b: "jail-not" });
    const fd = await guest.open(ROOT, "a/b");
    fs.rmSync(at(`jail/${replaced}`), { recursive: true });
    fs.symlinkSync(at(replaced === "a" ? "" : "b"), at(`jail/${replaced}`));
    expect(fs.readFileSync(at("jail/a/b/secret"), "utf8")).toBe("secret");
    expectAll({ ...(await reads(guest, fd, ".")), ...(await changes(guest, fd, ".", ROOT)) }, "NOENT");
    const times = await guest.call("fd_filestat_set_times", fd, 1, 1, BOTH_TIMES);
    expectAll({ names: await guest.names(fd), stat: await guest.stat(fd), times }, "NOENT");
    expectOutsideUntouched();
  });

  test("by an open file that is reopened for a change of flags", async () => {
    const { guest, expectOutsideUntouched } = await start({ "jail/out": "../jail-not/secret" });
    const fd = await guest.create(ROOT, "file");
    await guest.call("path_rename", ROOT, "out", ROOT, "file");
    expect(await guest.call("fd_fdstat_set_flags", fd, APPEND)).toBe("NOTSUP");
    expect(await guest.write(fd, "x")).toBe(1);
    expectOutsideUntouched();
  });

  test("by a FIFO, which would also block for ever", async () => {
    const { guest, at } = await start();
    execFileSync("mkfifo", [at("jail/fifo")]);
    expect([await guest.open(ROOT, "fifo"), await guest.create(ROOT, "fifo")]).toEqual(["NOTSUP", "NOTSUP"]);
    expect(await guest.stat(ROOT, "fifo")).toMatchObject({ type: TYPE.UNKNOWN });
  });
});

describe("a guest's symlink never points outside", () => {
  test("when it is made", async () => {
    const { guest, at } = await start({ "jail/out": "../jail-not" });
    for (const target of ["/", at("jail/file"), "../..", "./../../jail/file", "b/..", "../out/secret"]) {
      expect(await guest.call("path_symlink", target, ROOT, "a/link"), target).toBe("PERM");
    }
  });

  test("when it or its folder is moved, or it is linked", async () => {
    const { guest } = await start();
    expect(await guest.call("path_symlink", "../..", ROOT, "a/b/link")).toBe("OK");
    expect(await guest.call("path_rename", ROOT, "a/b/link", ROOT, "a/link")).toBe("PERM");
    expect(await guest.call("path_link", ROOT, 0, "a/b/link", ROOT, "a/link")).toBe("PERM");
    expect(await guest.call("path_rename", ROOT, "a/b", ROOT, "b")).toBe("PERM");
    expect(await guest.call("path_rename", ROOT, "a/b", ROOT, "a/c")).toBe("OK");
  });

  test("after any series of calls", async () => {
    const { guest, at, expectOutsideUntouched } = await start();
    const entriesIn = (folder) =>
      fs.readdirSync(at(`jail/${folder}`), { withFileTypes: true }).flatMap((entry) => {
        const path = `${folder}/${entry.name}`;
        return [{ path, entry }, ...(entry.isDirectory() ? entriesIn(path) : [])];
      });
    // Paths are picked from what exists by then; most that are drawn blindly would just be missing.
    const step = fc.record({
      call: fc.constantFrom("symlink", "symlink", "rename", "rename", "link", "mkdir"),
      target: fc.array(fc.constantFrom("..", "..", ".", "a", "b"), { minLength: 1, maxLength: 3 }),
      source: fc.nat(),
      folder: fc.nat(),
      name: fc.constantFrom("a", "b", "c"),
    });
    function argumentsOf({ call, target, source, folder, name }) {
      const entries = entriesIn(".");
      const folders = [".", ...entries.filter(({ entry }) => !entry.isFile()).map(({ path }) => path)];
      const from = entries[source % entries.length].path;
      const to = `${folders[folder % folders.length]}/${name}`;
      return {
        symlink: ["path_symlink", target.join("/"), ROOT, to],
        rename: ["path_rename", ROOT, from, ROOT, to],
        link: ["path_link", ROOT, 0, from, ROOT, to],
        mkdir: ["path_create_directory", ROOT, to],
      }[call];
    }

    let checked = 0;
    const lists = fc.array(step, { minLength: 40, maxLength: 40 });
    for (const series of fc.sample(lists, { seed: 7, numRuns: 20, unbiased: true })) {
      fs.rmSync(at("jail"), { recursive: true });
      fs.mkdirSync(at("jail/a/b/c"), { recursive: true });
      for (const each of series) {
        if ((await guest.call(...argumentsOf(each))) !== "OK") continue;
        for (const { path } of entriesIn(".").filter(({ entry }) => entry.isSymbolicLink())) {
          const link = at(`jail/${path}`);
          const end = fs.existsSync(link)
            ? fs.realpathSync.native(link)
            : resolve(dirname(link), fs.readlinkSync(link));
          expect(`${end}/`.startsWith(at("jail/")), `${link} leads to ${end}`).toBe(true);
          checked++;
        }
      }
    }
    expect(checked).toBeGreaterThan(100);
    expectOutsideUntouched();
  });
});
