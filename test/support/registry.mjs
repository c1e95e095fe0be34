// An npm registry for one test, and editors whose user has chosen it.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { Header } from "tar";
import { startEditor, tempFolder, writeFiles } from "./editor.mjs";
import { basics, guest } from "./guests.mjs";
import { startServer } from "./server.mjs";
import { startService } from "./service.mjs";

const saying = (word) => guest(({ json }) => ({ ...basics, say: json(word) }));
/** Two versions of a module, whose `say()` gives "one" and "two". */
export const [ONE, TWO] = [saying("one"), saying("two")];

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

/** `{ path: contents }`, where contents may also be the fields of a header. Paths are taken as they are. */
export function tarball(entries) {
  const blocks = Object.entries(entries).flatMap(([path, contents]) => {
    const plain = typeof contents === "string" || Buffer.isBuffer(contents);
    const body = Buffer.from(plain ? contents : "");
    const header = new Header({
      path,
      type: "File",
      mode: 0o644,
      size: body.length,
      ...(!plain && contents),
    });
    header.encode();
    return [header.block, body, Buffer.alloc(-body.length & 511)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

/** Each run of npm takes a test most of a second. */
function pathWithoutNpm() {
  const folder = tempFolder();
  symlinkSync(process.execPath, join(folder, "node"));
  symlinkSync("/bin/sh", join(folder, "sh"));
  return folder;
}

/** `files` maps further paths to bytes, or to a function that answers. `gate` may take any request over. */
export async function startRegistry({ npm = true } = {}) {
  const packages = new Map();
  const registry = await startServer((request, response) => {
    const path = decodeURIComponent(request.url.slice(1)).replace(/\?.*/, "");
    const found =
      registry.files[path] ?? (packages.has(path) ? JSON.stringify(packages.get(path)) : undefined);
    if (registry.gate?.(request, response)) return;
    if (typeof found === "function") found(response);
    else response.writeHead(found === undefined ? 404 : 200).end(found ?? "{}");
  });
  registry.files = {};

  /** Serves the start of a module, and gives the response once it has been asked for. */
  registry.stall = (path) =>
    new Promise((resolve) => {
      registry.files[path] = (response) => {
        response.writeHead(200, { "content-length": 1000 }).write("\0asm");
        resolve(response);
      };
    });

  /** The last version to be published is the latest. `files` may also be a whole archive. */
  registry.publish = (name, version, files, manifest = {}) => {
    const about = { name, version, ...manifest };
    const inside = Object.entries({ "package.json": JSON.stringify(about), ...files });
    const bytes = Buffer.isBuffer(files)
      ? files
      : tarball(Object.fromEntries(inside.map(([path, contents]) => [`package/${path}`, contents])));
    const integrity = `sha512-${createHash("sha512").update(bytes).digest("base64")}`;
    const path = `${name}/-/${version}.tgz`;
    registry.files[path] = bytes;
    const release = { ...about, dist: { tarball: `${registry.url}/${path}`, integrity } };
    const versions = { ...packages.get(name)?.versions, [version]: release };
    packages.set(name, { name, versions, "dist-tags": { latest: version } });
    return bytes;
  };

  /** A machine of its own, unless `home` is an earlier one. In its Lua, `pack` is wasm_nvim.pack. */
  registry.editor = async ({ home, lock, npmrc = "", ...options } = {}) => {
    if (!home) home = tempFolder({ ".npmrc": `registry=${registry.url}/\n${npmrc}` });
    const lockfile = join(home, ".config/nvim/wasm_nvim-lock.json");
    if (lock) writeFiles(home, { ".config/nvim/wasm_nvim-lock.json": lock });
    const editor = await startEditor({ home, ...(!npm && { env: { PATH: pathWithoutNpm() } }), ...options });
    await editor.lua(`pack, notices = require("wasm_nvim.pack"), {}
      vim.notify = function(text) notices[#notices + 1] = text end`);
    const packageRoot = join(home, ".local/share/nvim/wasm_nvim/packages");
    return Object.assign(editor, {
      lockfile,
      packageRoot,
      lock: () => readFileSync(lockfile, "utf8"),
      pins: () => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {}),
      onDisk: (below = "") => (existsSync(packageRoot) ? readdirSync(join(packageRoot, below)).sort() : []),
      add: (...specs) => editor.lua("pack.add(...)", specs),
      refusal: (...specs) => editor.error("pack.add(...)", specs),
    });
  };
  return registry;
}

/** The variables under which npm knows only this registry, and the path of the tests' own npm. */
export function npmFor(registry, npmrc = "") {
  const PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);
  const paths = PATH.split(delimiter).map((folder) => join(folder, "npm"));
  const HOME = tempFolder({ ".npmrc": `registry=${registry.url}/\n${npmrc}` });
  return { env: { PATH, HOME }, npm: paths.find(existsSync) };
}

/** The service, asked for packages as lua/wasm_nvim/packages/requests.lua does. `add` gives its answer. */
export async function startInstaller(registry, machine = {}) {
  const service = await startService();
  const places = { root: join(service.folder, "packages"), lockfile: join(service.folder, "lock.json") };
  const wanted = (src) => {
    const [, npm, range] = /^npm:(.[^@]*)(?:@(.*))?$/.exec(src) ?? [];
    return { name: (npm ?? src).replace(/.*\/|\.wasm$/g, ""), label: src, src, npm, range };
  };
  const params = { action: "add", pid: process.pid, ...places, ...npmFor(registry), ...machine };
  return {
    ...places,
    add: (...sources) => service.request("pack", { ...params, packages: sources.map(wanted) }),
    pins: () => JSON.parse(readFileSync(places.lockfile, "utf8")).packages,
  };
}
