// A granted folder, one that is not, and every call that could reach the second.
import * as fs from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { tempFolder } from "./editor.mjs";
import { CREATE, startGuest, TRUNCATE, WRITE, writable } from "./wasi.mjs";

export const ROOT = 3;
export const BOTH_TIMES = 5;

/** Everything at and below a path that a change would show in. */
function snapshot(path) {
  const stats = fs.lstatSync(path, { bigint: true });
  const state = { ctime: stats.ctimeNs, mtime: stats.mtimeNs, links: stats.nlink };
  if (stats.isSymbolicLink()) return { ...state, target: fs.readlinkSync(path) };
  if (stats.isFile()) return { ...state, text: fs.readFileSync(path, "utf8") };
  return { ...state, entries: fs.readdirSync(path).map((name) => [name, snapshot(join(path, name))]) };
}

/** `jail` is granted, and `jail-not` lies beside it, with a name that starts the same. */
export async function start(links = {}, mounts = (at) => ({ "/": writable(at("jail")) })) {
  const folder = tempFolder({ "jail/file": "inside", "jail/a/b/file": "deep", "jail-not/secret": "secret" });
  const at = (name) => join(folder, name);
  fs.mkdirSync(at("jail-not/empty"));
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target.replace("@", folder), at(name));
  const before = snapshot(at("jail-not"));
  const guest = await startGuest({ fs: mounts(at) });
  return { guest, at, expectOutsideUntouched: () => expect(snapshot(at("jail-not"))).toEqual(before) };
}

/** The outcome of every call that changes something, aimed at a folder that holds `secret` and `empty`. */
export async function changes(guest, fd, folder, own = fd) {
  const [file, empty, fresh] = ["secret", "empty", "new"].map((name) => `${folder}/${name}`);
  return {
    write: await guest.open(fd, file, { rights: WRITE }),
    truncate: await guest.open(fd, file, { how: TRUNCATE }),
    create: await guest.open(fd, fresh, { how: CREATE }),
    mkdir: await guest.call("path_create_directory", fd, fresh),
    rmdir: await guest.call("path_remove_directory", fd, empty),
    unlink: await guest.call("path_unlink_file", fd, file),
    times: await guest.call("path_filestat_set_times", fd, 0, file, 1, 1, BOTH_TIMES),
    symlink: await guest.call("path_symlink", "file", fd, fresh),
    renameFrom: await guest.call("path_rename", fd, file, own, "taken"),
    renameTo: await guest.call("path_rename", own, "file", fd, fresh),
    linkFrom: await guest.call("path_link", fd, 0, file, own, "taken"),
    linkTo: await guest.call("path_link", own, 0, "file", fd, fresh),
  };
}

export async function reads(guest, fd, folder) {
  return {
    read: await guest.readFile(fd, `${folder}/secret`),
    list: await guest.open(fd, `${folder}/`, { lookup: 0 }),
    stat: await guest.stat(fd, `${folder}/secret`),
    probe: await guest.stat(fd, `${folder}/missing`),
    readlink: await guest.readlink(fd, `${folder}/secret`),
  };
}

export function expectAll(outcomes, errno) {
  expect(outcomes).toEqual(Object.fromEntries(Object.keys(outcomes).map((name) => [name, errno])));
}
