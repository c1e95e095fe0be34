// Calls on which operating systems disagree. The outcomes are Linux's, and every platform must give them.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "../support/editor.mjs";
import {
  APPEND,
  CREATE,
  DIRECTORY,
  EXCLUSIVE,
  READ,
  startGuest,
  TRUNCATE,
  WRITE,
  writable,
} from "../support/wasi.mjs";

const ROOT = 3;
const SET_MODIFIED = 4;

test("files and folders behave as on Unix", async () => {
  const files = { file: "text", other: "", log: "old", "full/file": "", "a/b/file": "deep", "c/file": "" };
  const folder = tempFolder(files);
  const guest = await startGuest({ fs: { "/": writable(folder) } });
  const rename = (from, to) => guest.call("path_rename", ROOT, from, ROOT, to);
  const on = (name, path) => guest.call(name, ROOT, path);
  const text = (name) => readFileSync(join(folder, name), "utf8");

  const outcomes = [
    ["a folder over a full one", await rename("a", "full"), "NOTEMPTY"],
    ["a folder over a file", await rename("a", "other"), "NOTDIR"],
    ["a file over a folder", await rename("other", "full"), "ISDIR"],
    ["a folder into itself", await rename("a", "a/b/inner"), "INVAL"],
    ["a folder to its own name", await rename("a", "a"), "OK"],
    ["a file over a file", await rename("c/file", "other"), "OK"],
    ["a folder over an empty one", await rename("a", "c"), "OK"],
    ["its file", await guest.readFile(ROOT, "c/b/file"), "deep"],
    ["removing a full folder", await on("path_remove_directory", "full"), "NOTEMPTY"],
    ["removing a file as a folder", await on("path_remove_directory", "file"), "NOTDIR"],
    ["unlinking a folder", await on("path_unlink_file", "full"), "ISDIR"],
    ["a folder below a file", await on("path_create_directory", "file/x"), "NOTDIR"],
    ["a folder below nothing", await on("path_create_directory", "no/x"), "NOENT"],
    ["a file as a folder", await guest.open(ROOT, "file", { how: DIRECTORY }), "NOTDIR"],
    ["a folder for writing", await guest.open(ROOT, "full", { rights: WRITE }), "ISDIR"],
    ["a second creation", await guest.open(ROOT, "file", { how: CREATE | EXCLUSIVE }), "EXIST"],
    ["a long name", await guest.create(ROOT, "x".repeat(300)), "NAMETOOLONG"],
  ];

  const reader = await guest.open(ROOT, "file");
  const log = await guest.open(ROOT, "log", { how: TRUNCATE, rights: READ | WRITE, flags: APPEND });
  outcomes.push(
    ["syncing a file that is open to read", await guest.call("fd_sync", reader), "OK"],
    [
      "setting its time",
      await guest.call("fd_filestat_set_times", reader, 0, 10n ** 18n, SET_MODIFIED),
      "OK",
    ],
    ["that time", statSync(join(folder, "file")).mtimeMs, 1e12],
    ["truncating to append", [await guest.write(log, "abcdef"), text("log")], [6, "abcdef"]],
    ["shortening what appends", await guest.call("fd_filestat_set_size", log, 2), "OK"],
    ["appending again", [await guest.write(log, "z"), text("log")], [1, "abz"]],
    ["lengthening what appends", await guest.call("fd_allocate", log, 0, 5), "OK"],
    ["unlinking an open file", await on("path_unlink_file", "file"), "OK"],
    ["reading it", await guest.read(reader), "text"],
  );
  const column = (index) => Object.fromEntries(outcomes.map((row) => [row[0], row[index]]));
  expect(column(1)).toEqual(column(2));
});
